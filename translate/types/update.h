/* update.h: record update, which may change the type of the record. */
#pragma once

#include "translate/types/checker.h"

void update_check(Checker *checker, const Expr *expr, Type *type);
