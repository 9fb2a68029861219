/* cpp_builtin.h: what CPP would learn from an installation of GHC 9.0.2 on x86-64 Linux. It is the same on
 * every machine, so that a translation is too. */
#pragma once

#include "support/vec.h"

/* As for -D. */
Strings cpp_builtin_defines(Arena *arena);
/* What follows `#define` for `MIN_VERSION_base`, `VERSION_text` and the like, or NULL for any other name.
 * They are many and seldom used, so each is defined when it is first met. */
const char *cpp_builtin_package_macro(Arena *arena, const char *name);
/* The text of a header that comes with GHC, or NULL. */
const char *cpp_builtin_header(Arena *arena, const char *name);
