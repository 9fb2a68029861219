/* search.h: finds a decreasing argument for each member of a block of open functions. */
#pragma once

#include "translate/recursion/guard.h"

typedef struct {
    bool found;
    Obstacles obstacles; /* If found. */
    /* Otherwise: */
    Indices culprits; /* Members that do not decrease, whichever arguments the others decrease on. */
    const Term *call; /* A call that shows it, or NULL. */
    uint32_t caller;
} DecreasingArguments;

/* On success each member's `decrease.subject` is the variable of its argument. One that is given is kept. */
DecreasingArguments search_arguments(Resolver *resolver, Functions block);
/* Whether its type may be an inductive one. */
bool binder_may_decrease(const Binder *binder);
