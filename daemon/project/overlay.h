/* overlay.h: variants of the base library, which hold only what differs from it.
 *
 * An overlay is a folder of `overlays/` in the base library. Its `A/B.hs.amend` changes the library's
 * `A/B.hs`, and likewise for Coq files and edits: see amendment.h. Its `exports.txt` is for
 * gallina/export_lists.h. The amended files exist only in the Disk, where the rest of the build takes them
 * for sources. */
#pragma once

#include "daemon/project/project.h"

/* The names of the overlays that the settings ask for. */
Strings overlays_chosen(Arena *arena, const Config *config);
/* Gives the base library's units their amended files. */
bool overlays_apply(Arena *arena, Disk *disk, Strings overlays, Diags *diags, Project *project);
