/* endless.h: Coq's lists are finite. Where Haskell looks at a known part of an infinite one, as in
 * `zip [0 ..] xs`, the list becomes a stream, of which exactly that part is taken. */
#pragma once

#include "translate/program/program.h"

/* A definition with any other use of an infinite list becomes an axiom. */
void endless_bound(Program *program);
