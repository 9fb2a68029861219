/* structural.h: looks for a way to write a recursive group as a `fix` that Coq accepts.
 *
 * It tries the functions as they are written, then with all their arguments, then with those members that
 * do not decrease bound inside the others, and last, for one function, an inner `fix` for the calls that
 * keep an argument. If all that fails it tries the same after fusion. */
#pragma once

#include "translate/recursion/solution.h"

typedef struct {
    const bool *inlined; /* For each member, whether it must be bound inside the others. Or NULL. */
    bool polymorphic;    /* Generics must stay inside the `fix`. */
    bool trusted;        /* An edit gives the argument, so there is a `fix` even if the model doubts it. */
    bool corecursive;
} StructuralOptions;

/* `group` is strongly connected. Appends at least one of its members to `solution`; those that it leaves
 * out are to be resolved next, with the others known. */
bool structural_solve(Resolver *resolver, Functions group, StructuralOptions options, Solution *solution,
                      Blame *blame);
