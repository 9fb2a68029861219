/* universes.h: types that are used at their own level, which Haskell allows and Coq does not.
 *
 * Coq is told not to check their universes. What uses them still computes, but like an axiom that can be
 * unsound, and both `audit` and `Print Assumptions` say so. */
#pragma once

#include "translate/program/program.h"

void universes_relax(Program *program);
