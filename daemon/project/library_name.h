/* library_name.h: the Coq library that a `.v` file, a program or a folder is by its path. */
#pragma once

#include "daemon/project/project.h"

/* Without the last folder that Coq cannot name, and all before it: `my-proofs/Queue.v` is `Queue`. NULL if
 * Coq cannot name the file itself. */
const char *library_name_short(Arena *arena, const Tree *tree, const File *file);
/* With every part, respelled where Coq needs that: `2024/day-1/Main.hs` is `_2024.day_1.Main`. */
const char *library_name_full(Arena *arena, const Tree *tree, const File *file);
/* The same for a relative path, as it is. */
const char *library_name_respell(Arena *arena, const char *path);
