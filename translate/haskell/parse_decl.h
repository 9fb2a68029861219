/* parse_decl.h: the declarations at the top level of a module. */
#pragma once

#include "translate/haskell/parse_binding.h"

/* Reads one, adding it to `values` or to `decls`. */
void parse_top_declaration(Parser *parser, Values *values, Decls *decls);
