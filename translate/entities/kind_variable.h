/* kind_variable.h: the variables of kinds that a `polykinds` edit has made general.
 *
 * One is a synonym of `Type`, so whatever does not look for it takes it for that. A bound one is an implicit
 * argument, in Coq, of the type or value in whose kinds it occurs. A candidate may become one: see
 * finish/polykinds.h. */
#pragma once

#include "translate/entities/world.h"

typedef enum { KIND_CANDIDATE, KIND_BOUND } KindStatus;

Type *kind_variable_new(World *world, Name name, KindStatus status);
/* Makes it a candidate again, wherever it occurs. */
void kind_variable_unbind(World *world, Type *variable);
bool kind_is_variable(Type *kind);
bool kind_is_bound_variable(Type *kind);
Name kind_variable_name(World *world, Type *variable);
/* Bound variables are the same if their names are. */
bool kind_variables_equal(Type *left, Type *right);

/* Appends the variables of `kind` that `found` lacks: all, or only the bound ones. */
void kind_find_variables(Arena *arena, Type *kind, KindStatus least, Types *found);
/* The bound variables of the kinds of `vars`, in order. */
Types kind_bound_variables(Arena *arena, TypeVars vars);
Type *kind_substitute(Arena *arena, Type *kind, Types variables, Types replacements);
