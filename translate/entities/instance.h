/* instance.h: which instance a constraint uses. */
#pragma once

#include "translate/entities/world.h"

typedef struct {
    Entity *instance;     /* NULL if none matches, as for a constraint that is given. */
    Types type_arguments; /* One per variable of the instance's type. */
    Types context;        /* What it needs in turn. */
} Evidence;

/* The most specific instance that matches. Variables in `constraint` are rigid.
 */
Evidence instance_find(World *world, Type *constraint);

/* Whether `other` matches every constraint that `instance` matches. */
bool instance_is_as_specific(Arena *arena, const Entity *instance, const Entity *other);

bool constraints_contain(Types constraints, Type *constraint);
/* The constraints, and then all their superclasses. */
Types constraints_closure(Arena *arena, Types constraints);
/* Those of the constraints that are not among the superclasses of another. */
Types constraints_without_implied(Arena *arena, Types context);
/* The direct superclasses of a constraint, at its types. */
Types constraint_superclasses(Arena *arena, Type *constraint);
/* Appends the superclasses of the constraints that are arguments within `type`, as in `Dict (Ord a)`. */
void constraints_within(Arena *arena, Type *type, Types *out);
/* Whether `constraint` follows from `givens`, their superclasses and the
 * instances. */
bool constraint_holds(World *world, Types givens, Type *constraint);
