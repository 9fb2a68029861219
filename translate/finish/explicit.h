/* explicit.h: spells out the implicit arguments that Coq would fail to find, or would find wrongly. */
#pragma once

#include "translate/program/program.h"

typedef struct Speller Speller;

Speller *explicit_new(Program *program);
void explicit_spell(Speller *speller, Definition *definition);
