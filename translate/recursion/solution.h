/* solution.h: a recursive group as a sequence of definitions that are not recursive. */
#pragma once

#include "translate/recursion/resolver.h"

typedef struct {
    Function function; /* Closed, and with the member's own Var. It mentions only earlier ones. */
    /* If its body is a `fix` whose members keep their generics: the members that those stand for. At the top
     * level they must become one `Fixpoint`, and until then they share the block, and only the first lists
     * them all. */
    Vars joint;
    bool structural;
} Solved;
typedef VEC(Solved) Solution;

/* A call that stands in the way of a `fix`. */
typedef struct {
    uint32_t caller;
    const Term *call; /* Or NULL. */
} Blame;
