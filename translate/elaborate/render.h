/* render.h: writes implicit arguments into the terms. It decides nothing. */
#pragma once

#include "translate/elaborate/elaborate.h"

/* Writes what the model has marked in `program->elaboration`, which is then used up. */
void render_readable(Program *program, Definition *definition);
/* Writes every argument. Only superclasses and `Default`s, which Haskell does not choose, are left to Coq. */
void render_explicit(Program *program, const Elaboration *elaboration);
