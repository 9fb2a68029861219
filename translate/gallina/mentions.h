/* mentions.h: what sentences need from outside themselves. */
#pragma once

#include "support/map.h"
#include "translate/gallina/syntax.h"

/* A zeroed one is empty. */
typedef struct {
    CoqNames list;  /* Each global once, from terms and from patterns. */
    MAP(Name) seen; /* By base and module. */
    bool number_literal, string_literal, equations;
} Mentions;

void mentions_add(Arena *arena, Mentions *mentions, Sentences sentences);

/* The numeral of `GHC.Num.fromInteger n`, or NULL for any other term. */
const char *term_literal_digits(const Term *term);
