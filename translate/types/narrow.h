/* narrow.h: takes back the polymorphism of local bindings that their uses do not need.
 *
 * Haskell's meaning depends on generalising first. Coq reads better, and proves more easily, without it. */
#pragma once

#include "translate/types/checker.h"

/* Call it when every meta is solved. */
void narrow_locals(Checker *checker);
