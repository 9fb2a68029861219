/* search.h: finds a decreasing argument for each member of a block of open functions. */
#pragma once

#include "translate/recursion/guard.h"

typedef struct {
    bool found;
    /* If found: */
    const int32_t *positions; /* For each member, among its explicit binders. */
    Obstacles obstacles;
    /* Otherwise: */
    Indices culprits; /* Members that do not decrease, whichever arguments the others decrease on. */
    const Term *call; /* A call that shows it, or NULL. */
    uint32_t caller;
} DecreasingArguments;

/* A member whose `decrease` names an argument keeps that one. */
DecreasingArguments search_arguments(Resolver *resolver, Functions block);
/* Whether its type may be an inductive one. */
bool binder_may_decrease(const Binder *binder);
