/* packages.h: the Haskell packages of a tree, by its `.cabal` files, `package.yaml` files and package lists.
 */
#pragma once

#include "daemon/project/walk.h"

typedef struct {
    File *file; /* Its description. */
    CabalComponents components;
    bool hpack;
    bool unlisted; /* A package list above it leaves it out. */
} Package;
typedef VEC(Package) Packages;

/* Also fills the tree's `descriptions` and `listed`. Errors go to `diags`. */
Packages packages_read(Arena *arena, Disk *disk, Tree *tree, const Finds *finds, Diags *diags);
