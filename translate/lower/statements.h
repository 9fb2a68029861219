/* statements.h: `do` blocks and list comprehensions. */
#pragma once

#include "translate/lower/lowerer.h"

Term *statements_lower_do(Lowerer *lowerer, const Expr *expr);
Term *statements_lower_comprehension(Lowerer *lowerer, const Expr *expr);
