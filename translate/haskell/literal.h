/* literal.h: the values of numbers, characters and strings (Report, sections 2.5 and 2.6). */
#pragma once

#include "translate/haskell/ast.h"

typedef struct {
    Arena *arena;
    Extensions extensions;
    const char *at;      /* Moves past the literal, or to the place of the problem. */
    const char *problem; /* Set if the literal is malformed. */
} LiteralReader;

/* Each starts at the first digit or the opening quote, and leaves any `#` to the caller. */
Literal literal_read_number(LiteralReader *reader);
Literal literal_read_character(LiteralReader *reader);
Literal literal_read_string(LiteralReader *reader);
