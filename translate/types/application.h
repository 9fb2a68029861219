/* application.h: names and annotated expressions, with all the values and types that they are applied to. */
#pragma once

#include "translate/types/checker.h"

/* `expected` has no leading quantifier, or is NULL. Sets `expr->type` either way. */
void application_check(Checker *checker, Expr *expr, Type *expected);
