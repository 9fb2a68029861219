/* ambiguity.h: what is still open once the whole module has been seen. */
#pragma once

#include "translate/types/checker.h"

/* Applies defaulting, blames the constraints that remain, and solves every meta. */
void ambiguity_resolve(Checker *checker);
