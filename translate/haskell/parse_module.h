/* parse_module.h: a module's header, its imports, and the block that holds its declarations. */
#pragma once

#include "translate/haskell/parser.h"

Module *parse_whole_module(Parser *parser, bool header_only);
/* Fails unless all of the text has been read. */
void parse_expect_end(Parser *parser);
