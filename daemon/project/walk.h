/* walk.h: the source files under a folder. */
#pragma once

#include "daemon/project/project.h"

typedef struct {
    Files haskell, coq;
    Files descriptions;  /* `.cabal` files and `package.yaml`. */
    Files package_lists; /* `cabal.project` and `stack.yaml`. */
    Files companions;    /* `A.edits`, `A.preamble.v` and `A.midamble.v`. */
} Finds;

/* Lists in the order of their paths, watching each folder before it is read. Stays out of the folders in
 * `others`. Git's rules apply to the project's own tree alone, since packages are often ignored. */
Finds walk_tree(Arena *arena, Disk *disk, const Project *project, const Tree *tree, Strings others,
                Diags *diags);

/* Whether a file of this name describes a package or lists some. */
bool walk_tells_of_packages(const char *name);
/* Whether a new file or folder of this name could change what a walk, or a search for libraries, finds. */
bool walk_cares_for(const char *name, bool is_folder);
