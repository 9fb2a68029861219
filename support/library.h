/* library.h: shared libraries loaded on first use.
 *
 * Loading libgit2 or libcurl, with their TLS stacks, takes longer than a whole build with nothing to do.
 * List the functions once, as `#define FUNCTIONS(X) X(name) ...`; then `struct { FUNCTIONS(LIBRARY_FIELD) }`
 * has a pointer for each, typed by the library's own header. */
#pragma once

#include "support/arena.h"

#include <stdbool.h>

#define LIBRARY_FIELD(name) __typeof__(name) *name;
#define LIBRARY_NAME(name) #name,

/* Fills `table`, a struct of `count` function pointers, in the order of `names`. The library stays loaded.
 * Returns NULL, or why it failed. */
const char *library_load(Arena *arena, const char *file, const char *const *names, size_t count, void *table);
