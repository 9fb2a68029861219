/* universes.h: definitions that use a type at its own level, which Haskell allows and Coq does not.
 *
 * Coq is told not to check their universes. They still compute, but like an axiom that can be unsound, and
 * both `audit` and `Print Assumptions` say so. */
#pragma once

#include "translate/program/program.h"

void universes_excuse(Program *program);
