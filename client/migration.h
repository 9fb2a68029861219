/* migration.h: what `hs2coq init` tells a project that was written for hs-to-coq. */
#pragma once

#include "daemon/project/project.h"

/* The file that names hs-to-coq's base library, or NULL. */
const char *migration_evidence(Arena *arena, const Project *project);
/* Prints what would stand in the way of a build. `project` has its units. */
void migration_advise(Arena *arena, const Project *project);
