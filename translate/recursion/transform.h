/* transform.h: changes to typed terms that keep their meaning. */
#pragma once

#include "translate/entities/world.h"
#include "translate/gallina/term.h"

bool binder_is_explicit(const Binder *binder);
/* The binders that take written arguments. They share their Vars and types with `binders`. */
Binders binders_explicit(Arena *arena, Binders binders);
Binder binder_typed(Arena *arena, Var *var, Type *type);

/* The Haskell type that a term stands for, or NULL. `term` may be NULL. */
Type *term_haskell_type(const Term *term);
/* The arguments that are not named. Empty unless it is an application. */
Terms term_arguments(Arena *arena, const Term *term);
uint32_t term_size(Term *term);
/* What remains of a function body after its leading type and class binders. It shares its subterms. */
Term *term_without_generics(Arena *arena, Term *body);

/* What remains of a function type after `count` arguments, or NULL. `type` may be NULL. */
Type *type_after(Type *type, uint32_t count);

/* Whether inference chose part of it in a way that Coq cannot repeat, as by defaulting. */
bool type_holds_guess(const Type *type);
/* The same type, as a guess of its own. */
Type *type_as_guess(Arena *arena, Type *type);

/* The entity whose scheme the type arguments of a LOCAL or GLOBAL are for, or NULL. */
Entity *name_entity(const Term *name);
/* One for each of `variables`: those of the name, or the variables themselves if it lacks them. */
Types name_type_arguments(Arena *arena, const Term *name, TypeVars variables);

/* Replaces type variables throughout a fresh copy. Locals that it binds get entities of their own,
 * and guessed types are guessed anew, since Coq must be told of them once in each copy. */
void term_retype(Arena *arena, Term *term, TypeVars variables, Types replacements);
/* The same, leaving the function's own variable. */
void function_retype(Arena *arena, Function *function, TypeVars variables, Types replacements);
/* Also in its mentions within `scope`. */
void var_set_entity(Var *var, Entity *entity, Term *scope);

/* Applies `function`, whose type may be NULL, and contracts the redexes that this makes. An argument that
 * is not a variable is bound by a typed `let`, so it is still evaluated once and at its own type. */
Term *term_reduce(Arena *arena, Term *function, Type *type, Terms arguments);
