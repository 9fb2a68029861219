/* explicit.h: spells out the implicit arguments that Coq would fail to find, or would find wrongly. */
#pragma once

#include "translate/program/program.h"

typedef struct Speller Speller;

void explicit_spell(Program *program, Definition *definition);
