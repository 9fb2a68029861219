/* exhaustive.h: whether equations cover every argument, going by their Haskell patterns.
 *
 * Coq's matches can show less: a constructor with indices is matched by itself, and each such match needs a
 * branch for the values that earlier equations have taken. */
#pragma once

#include "translate/lower/lowerer.h"

/* Equations with a literal, or with guards that may all fail, cover nothing. Views through the same named
 * function cover its argument if they cover its result. */
bool exhaustive_clauses(Lowerer *lowerer, Clauses clauses);
