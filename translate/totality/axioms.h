/* axioms.h: whether the type of an axiom is known to have a value. If it has none, everything is provable. */
#pragma once

#include "translate/program/program.h"

void axioms_note_inhabited(Program *program, Definition *definition);
