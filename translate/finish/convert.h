/* convert.h: replaces the Haskell types that terms still hold by Gallina. */
#pragma once

#include "translate/program/program.h"

/* What Coq has no name for here (an unknown or absent type) becomes a hole. */
void convert_types(Program *program, Definition *definition);
