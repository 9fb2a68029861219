/* guard.h: a model of Coq's guard checker. It accepts no more than Coq 8.16 does.
 *
 * Like Coq, it first checks each argument and each `let` by itself. One whose recursive calls cannot be
 * judged there, because they lack an argument or are made on a variable of its own, is checked again
 * wherever it is used, and the function that receives it is unfolded to find those uses. */
#pragma once

#include "translate/recursion/resolver.h"

/* As the decreasing argument of a member, makes calls to it pass unchecked. */
enum { GUARD_IGNORED = -1 };

/* A `fix` that takes as its own argument a function that it only passes on to itself. */
typedef struct {
    Term *fix;
    uint32_t position;
    Term *gate; /* The call that leads to it if it is another module's, else NULL. */
} Obstacle;
typedef VEC(Obstacle) Obstacles;

typedef struct {
    uint32_t faults;
    const Term *call;    /* The first call that does not decrease; NULL if the effort ran out. */
    Obstacles obstacles; /* The verdict assumes that these arguments are moved out of their `fix`. */
} Verdict;

/* For the Var of each member of a block, the position of its decreasing argument. */
typedef MAP(int32_t *) Positions;

/* Checks an open function of such a block. Its own argument is `position`, even if calls to it are ignored.
 */
Verdict guard_check(Resolver *resolver, const Positions *positions, const Function *function,
                    int32_t position);
