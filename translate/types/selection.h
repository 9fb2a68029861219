/* selection.h: `record.field`, where the record's type says which field of that name is meant. */
#pragma once

#include "translate/types/checker.h"

void selection_check(Checker *checker, const Expr *expr, Type *type);
