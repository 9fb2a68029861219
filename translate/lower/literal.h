/* literal.h: numbers, characters and strings. */
#pragma once

#include "translate/lower/lowerer.h"

Term *literal_lower(Lowerer *lowerer, const Literal *literal, Type *type, Span span);
/* A Haskell string of our own making, from UTF-8. */
Term *literal_message(Lowerer *lowerer, const char *text);
/* False if a string literal of this type goes through `fromString`. */
bool literal_is_plain_string(Lowerer *lowerer, Type *type);
