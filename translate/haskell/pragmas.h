/* pragmas.h: the LANGUAGE and OPTIONS_GHC pragmas that come before a module's first token. */
#pragma once

#include "translate/haskell/code.h"

/* Updates `code->extensions`. False after reporting an error. */
bool pragmas_read(Arena *arena, Diags *diags, Code *code);

/* For text that CPP has yet to see, so it passes over what it does not understand. Appends the arguments
 * of -D and -U options. */
void pragmas_read_for_cpp(Arena *arena, const Code *code, Extensions *extensions, Strings *defines,
                          Strings *undefines);
