/* mentions.h: what sentences need from outside themselves. */
#pragma once

#include "support/map.h"
#include "translate/gallina/syntax.h"

typedef struct {
    CoqName name;
    bool required; /* Some occurrence needs its module to be loaded. */
} Mention;

/* A zeroed one is empty. */
typedef struct {
    VEC(Mention *) list; /* Each global once, from terms and from patterns. */
    MAP(Mention *) by_name;
    bool number_literal, string_literal, equations;
} Mentions;

void mentions_add(Arena *arena, Mentions *mentions, Sentences sentences);

/* The numeral of `GHC.Num.fromInteger n`, or NULL for any other term. */
const char *term_literal_digits(const Term *term);
