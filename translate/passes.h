/* passes.h: the translator's passes, in order. */
#pragma once

#include "translate/program/program.h"

/* Fills `program->output`, unless it reports errors or sets `program->stopped`. */
void passes_run(Program *program);
