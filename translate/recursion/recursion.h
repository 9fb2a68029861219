/* recursion.h: the passes that make every cycle among definitions into something that Coq accepts. They run
 * in this order, and share `program->recursion`. */
#pragma once

#include "translate/program/program.h"

typedef struct Recursion Recursion;

void recursion_collapse(Program *program);
/* An analysis: records each body as it was written. */
void recursion_keep_sources(Program *program);
/* Afterwards no instance is used by what it depends on. */
void recursion_untie(Program *program);
/* Turns each recursive group, top-level or local, into a `fix`, or into what its `termination` edit or the
 * recursion setting asks for. Afterwards there is no TERM_LETREC, and no cycle through names or instances. */
void recursion_resolve(Program *program);
/* An analysis: writes the module's PART_UNFOLDINGS, the bodies that importers need to do the same. */
void recursion_write_unfoldings(Program *program);
/* Writes as a `Fixpoint` each definition that can be one. */
void recursion_finish(Program *program);

/* Frees what the passes share, if they were stopped before the last. */
void recursion_close(Program *program);
