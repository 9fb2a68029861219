/* skip.h: the `skip equation` and `skip case pattern` edits. */
#pragma once

#include "translate/lower/lowerer.h"

/* `function` is zeroed for an alternative of a `case`. */
bool skip_drops_row(Lowerer *lowerer, CoqName function, Patterns patterns);
