/* cpp_condition.h: the value of the expression after `#if`. */
#pragma once

#include "translate/haskell/cpp_macros.h"

/* `text` has had its macros expanded. False after reporting an error at `span`. */
bool cpp_condition_evaluate(Macros *macros, const char *text, Span span, bool *out);
