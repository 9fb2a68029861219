/* show.h: syntax as text, with every grouping made explicit. It is for people, and is not Haskell. */
#pragma once

#include "translate/haskell/ast.h"

/* `separator` goes between the outermost declarations, each of which takes one line. */
void show_module(Buffer *out, const Module *module, const char *separator);
void show_values(Buffer *out, const Block *block, const char *separator);
