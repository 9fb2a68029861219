/* units.h: from the files of a tree to units: names, dialects and companion files. */
#pragma once

#include "daemon/project/project.h"

/* Appends the tree's units to the project's. `others` are the folders of the other trees. */
bool units_find(Arena *arena, Disk *disk, Project *project, Tree *tree, Strings others, Diags *diags);
static inline bool unit_is_in_base(const Unit *unit) {
    return unit->tree->origin == ORIGIN_BASE && !unit->adopted;
}
/* The unit with the files of `module-edits` added, which go by the module's real name. */
Unit unit_with_module_edits(Arena *arena, Disk *disk, const Project *project, const Unit *unit, Name module);
/* Whether a `.cabal` file, if one covers the unit, would have GHC take it for that module. */
bool unit_may_define(const Unit *unit, Name module);
/* Whether it is Haskell that `cabal build` would pass over: a test's, a benchmark's, an unlisted file
 * beside a library's example program, or one that is only an extra file. Packages ship such files broken. */
bool unit_is_incidental(const Unit *unit);

typedef enum { REACH_PROGRAM, REACH_LIBRARY, REACH_ALL } Reach;

/* How far GHC lets the module be imported. */
Reach unit_reach(const Unit *unit);
