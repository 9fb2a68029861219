/* lower.h: from typed Haskell to Gallina, applying the edits that concern one definition at a time. */
#pragma once

#include "translate/program/program.h"

/* Fills program->definitions, in the shape that program.h describes. */
void lower_module(Program *program, Module *module);
