/* coercible.h: solves `Coercible` by unwrapping newtypes. Role annotations and the visibility of
 * constructors are not checked, so it accepts more than GHC does. */
#pragma once

#include "translate/types/checker.h"

/* One step. False if the constraint is stuck. */
bool coercible_solve(Checker *checker, const Wanted *wanted, Type *from, Type *to);
