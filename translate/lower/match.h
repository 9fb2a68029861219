/* match.h: equations and alternatives, with Haskell's fall-through, as nested Coq matches. */
#pragma once

#include "translate/lower/lowerer.h"

/* `fun arguments => ...` for clauses of that (monomorphic) type; without patterns, just the value.
 * `name` is what `skip equation` calls the function; it is zeroed for a lambda. */
Term *match_function(Lowerer *lowerer, Clauses clauses, Type *type, CoqName name, Span span);

Term *match_case(Lowerer *lowerer, const Expr *expr);

/* Sets `*name` to what a match on `source`, lowered as `scrutinee`, should look at. Unless the result is
 * NULL, that is a new variable, which the caller binds with sink_let. */
Var *match_name_scrutinee(Lowerer *lowerer, const Expr *source, Term *scrutinee, Term **name);
