/* comparison.h: has Coq check the model.
 *
 * Each definition is rendered a second time, with every type and instance written out. The comparison is a
 * Coq file that holds the module's own text, and after each definition its explicit copy and a check that the
 * two are the same term, up to conversion. The copy stands in the same place, so that it sees the same
 * instances and notations, and the file compiles in place of the module. */
#pragma once

#include "translate/program/program.h"

/* Sets `explicit_copy`, or counts the definition as one that cannot be compared. Call it before rendering. */
void comparison_copy(Program *program, Definition *definition);
/* Sets `program->output->comparison`, given the module's finished file. */
void comparison_print(Program *program, const CoqFile *file);
