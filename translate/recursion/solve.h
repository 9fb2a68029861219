/* solve.h: decides how Coq gets each recursive group: by its edits, structurally, or by the setting. */
#pragma once

#include "translate/recursion/solution.h"

/* The steps that the search may spend on one group: a fixed number, and more for each node of its terms. */
enum { SOLVE_EFFORT = 1000000, SOLVE_EFFORT_PER_NODE = 200 };

typedef enum {
    MEANS_ANY,        /* Follows edits and the setting, and reports. */
    MEANS_STRUCTURAL, /* A trial within a larger search: it says nothing, and may fail. */
} Means;

/* The bodies must hold no TERM_LETREC. Members that became axioms are left out of the solution. */
bool solve_group(Resolver *resolver, Functions group, Means means, Solution *solution);
/* Replaces a TERM_LETREC that holds no other by `let`s. */
bool solve_letrec(Resolver *resolver, Term *letrec, Means means);
/* Replaces every TERM_LETREC in a term of `resolver->current`. */
bool solve_locals(Resolver *resolver, Term *term, Means means);
