/* reads.h: the files that a coqc reads where they lie, and checking afterwards that its key told the truth.
 *
 * They are found by walking the same lists that the key's digests are made of. */
#pragma once

#include "daemon/build/attempt.h"

Files reads_in_place(Attempt *attempt, const Module *module, Arena *arena);
/* False if one of them is no longer what was hashed, which tears the disk's view. */
bool reads_are_unchanged(Attempt *attempt, const Module *module, Arena *arena);
/* The name of a library that the new `.vo` says was loaded, and that is none of them; or NULL. A wrapper or a
 * plugin can load one. */
const char *reads_find_unforeseen(Attempt *attempt, const Module *module, Bytes object, Arena *arena);
