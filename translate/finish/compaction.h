/* compaction.h: gives back the memory of terms as their definitions are finished, so that what the last
 * passes make can take its place. */
#pragma once

#include "translate/program/program.h"

/* Makes its sentences compact (see gallina/compact.h). It must be the last pass over each definition, and be
 * given them all in order. From the first on, no pass may look at the terms of an earlier one. */
void compaction_run(Program *program, Definition *definition);
/* Drops the sentences altogether, once they are printed. */
void compaction_drop(Program *program);
