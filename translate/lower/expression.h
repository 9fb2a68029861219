/* expression.h: Haskell's expressions as Gallina, with `rewrite` edits applied from the inside out. */
#pragma once

#include "translate/lower/lowerer.h"

Term *expression_lower(Lowerer *lowerer, Expr *expr);
/* `if`, folded if the condition is a constant. */
Term *expression_if(Lowerer *lowerer, Term *condition, Term *then, Term *otherwise);
