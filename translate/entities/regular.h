/* regular.h: whether an instance is known to keep its class's laws exactly.
 *
 * A regular order has no ties between different values, and its methods agree with each other; regular
 * arithmetic is associative. Two ways to write a function then give the same value, so Coq may keep the one
 * that proofs know. The base library's instances are regular unless it says otherwise, derived ones are as
 * their fields are, and nothing is known of a written one. */
#pragma once

#include "translate/entities/instance.h"

/* From best to worst. */
typedef enum {
    REGULAR,
    REGULAR_OPEN, /* It is as the instances for its type variables are. */
    IRREGULAR,
} Regularity;

static inline Regularity regularity_worse(Regularity a, Regularity b) {
    return a > b ? a : b;
}

Regularity constraint_regularity(World *world, Type *constraint);
/* That of the worst. */
Regularity constraints_regularity(World *world, Types constraints);
/* The same, where only an instance that writes all of `methods` counts as irregular. Blanks separate them. */
Regularity constraint_regularity_in(World *world, Type *constraint, const char *methods);
/* The same of one instance, apart from what it rests on. `methods` may be NULL. */
bool instance_is_irregular(const Entity *instance, const char *methods);
/* Whether the first of `methods` belongs to the class. */
bool class_has_method(const Entity *class, const char *methods);

/* The constraint that a `deriving newtype` or `via` instance hands its methods on to, or NULL. */
Type *evidence_forwarded(Arena *arena, const Evidence *evidence);
