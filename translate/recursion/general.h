/* general.h: recursion that is not structural, through the fixpoint combinators of the base library. */
#pragma once

#include "translate/recursion/solution.h"

/* Appends every member of a strongly connected group whose members are all functions, or wrap one. `mode` is
 * deferred or fuel. Returns NULL, or else appends nothing and says what holds of each member. */
const char *general_solve(Resolver *resolver, Functions group, RecursionMode mode, Solution *solution);

/* The same on fuel, for a mutual group with generics, which general_solve would repeat in each member. It is
 * written once, but its members must delay their own calls. Returns false if it is no such group. */
bool general_solve_boxed(Resolver *resolver, Functions group, Solution *solution);

/* A local function whose `decrease` is a measure or a well-founded relation. Reports what it cannot do. */
void general_well_founded(Resolver *resolver, const Function *function, Span edit, Solution *solution);
