/* cpp.h: the C preprocessor as GHC runs it, which is `gcc -E -undef -traditional -x assembler-with-cpp`.
 *
 * So a directive starts in the first column, an unknown one is text, and `#` and `##` are no operators. */
#pragma once

#include "translate/haskell/code.h"

/* Replaces `code->text` and fills `code->origins`. `defines` are as for -D, and `undefines` as for -U.
 * False after reporting an error. */
bool cpp_run(const ParseContext *context, Strings defines, Strings undefines, Code *code);
