/* calls.h: writes the summary of each definition (see report/summary.h) into its record. */
#pragma once

#include "translate/program/program.h"

/* It reads definitions as lowering leaves them, so it runs before the recursion pass. */
void calls_summarise(Program *program);
