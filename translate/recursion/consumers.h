/* consumers.h: uses of an endless list that look at a known number of its elements. */
#pragma once

#include "translate/program/program.h"

/* If `term` is such a use, gives it just those elements. */
void consumer_bound(Program *program, Term *term);
