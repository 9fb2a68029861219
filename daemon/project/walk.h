/* walk.h: the source files under a folder. */
#pragma once

#include "daemon/project/project.h"

typedef struct {
    Files haskell, coq, cabal;
    Files companions; /* `A.edits`, `A.preamble.v` and `A.midamble.v`. */
} Finds;

/* Lists in the order of their paths, watching each folder before it is read. Stays out of the folders in
 * `others`. Git's rules apply to the project's own tree alone, since packages are often ignored. */
Finds walk_tree(Arena *arena, Disk *disk, const Project *project, const Tree *tree, Strings others,
                Diags *diags);

/* Whether a new file or folder of this name could change what a walk, or a search for libraries, finds. */
bool walk_cares_for(const char *name, bool is_folder);
