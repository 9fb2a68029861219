/* expression.h: checks expressions against the types that their places expect. */
#pragma once

#include "translate/types/checker.h"

/* `type` may be quantified. */
void expression_check(Checker *checker, Expr *expr, Type *type);
/* The result has no leading quantifier. */
Type *expression_infer(Checker *checker, Expr *expr);

void expression_check_literal(Checker *checker, Span span, const Literal *literal, Type *type);
/* The equations of a function, or of a variable, that has `type`. */
void expression_check_clauses(Checker *checker, Clauses clauses, Type *type);
