/* models.h: how the functions of Coq's library, and a few of base whose shape is fixed, use their arguments.
 */
#pragma once

#include "translate/recursion/resolver.h"

/* A term that the guard checker treats as it does the real definition, or NULL. A hole in it is some
 * unknown function. */
Term *model_find(Resolver *resolver, const Term *global);
