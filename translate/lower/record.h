/* record.h: what field labels give: accessors and updates. */
#pragma once

#include "translate/lower/lowerer.h"

/* `fun arg_0__ => match arg_0__ with ... end` */
Term *record_lower_accessor(Lowerer *lowerer, Entity *field, Type *type);
Term *record_lower_update(Lowerer *lowerer, const Expr *expr);
