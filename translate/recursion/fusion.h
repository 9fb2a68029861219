/* fusion.h: recursion over a list that is made from a list of subterms.
 *
 * Coq loses track of subterms in the result of `reverse`, `filter`, `map` or `zip`. So the recursive function
 * is applied first, to the original list, and the rest is done to its results:
 *     all f (reverse ts)     becomes     all id (reverse (map f ts))
 * This is sound for any consumer whose type shows that it can do nothing with an element but pass it to `f`.
 */
#pragma once

#include "translate/recursion/unfoldings.h"

typedef enum {
    FUSE_NOTHING,
    FUSE_FIRST_LIST, /* Where a consumer has several lists, as `zipWith` does. */
    FUSE_LAST_LIST,
} Fusion;

/* Rewrites the bodies of a group. False if there is nothing to do. */
bool fusion_apply(Program *program, Unfoldings *unfoldings, Functions group, Fusion fusion);
