/* convert.h: from types as written to types, checking their kinds.
 *
 * Variables are looked up in `checker->type_names`. Kinds stay open until kind_settle. */
#pragma once

#include "translate/types/checker.h"

Type *convert_type(Checker *checker, const TypeExpr *expr, Type *kind);
/* Flat: tuples and synonyms are expanded, and what has no meaning in Coq is dropped. */
Types convert_context(Checker *checker, TypeExprs context);
/* Brings the new variables into scope. */
TypeVars convert_binders(Checker *checker, TypeBinders binders);
/* Brings into scope a new variable for each one that `parts` mention freely, in order of occurrence. */
TypeVars convert_implicit_binders(Checker *checker, TypeExprs parts);

/* Quantifies over the free variables that are not in scope. */
Type *convert_quantified(Checker *checker, const TypeExpr *expr, Type *kind);
/* The same for the type of a value, with its kinds settled. */
Type *convert_signature(Checker *checker, const TypeExpr *expr);
/* The variables of a converted signature that scope over what it describes. */
TypeVars convert_scoped_vars(const Checker *checker, const TypeExpr *expr, Type *type);

/* A type argument, with its kinds settled. A wildcard is a meta. */
Type *convert_argument(Checker *checker, const TypeExpr *expr, Type *kind);
/* The same in a pattern, where a new name is a meta too, and stays in scope. */
Type *convert_in_pattern(Checker *checker, const TypeExpr *expr, Type *kind);

/* The types that `expr` is directly made of, without the kinds of binders. */
TypeExprs convert_children(Arena *arena, const TypeExpr *expr);
