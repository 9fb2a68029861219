/* cpp_builtin.h: what CPP would learn from an installation of GHC 9.0.2 on x86-64 Linux. It is the same on
 * every machine, so that a translation is too. */
#pragma once

#include "support/vec.h"

/* As for -D. */
Strings cpp_builtin_defines(Arena *arena);
/* The text of a header that comes with GHC, or NULL. */
const char *cpp_builtin_header(Arena *arena, const char *name);
