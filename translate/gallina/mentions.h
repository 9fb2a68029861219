/* mentions.h: what sentences need from outside themselves. */
#pragma once

#include "support/map.h"
#include "translate/gallina/syntax.h"

typedef struct {
    CoqNames list; /* Each global once, from terms and from patterns. */
    Names bare;    /* What an edit wrote without a module, with repeats. mentions_join leaves these out. */
    bool number_literal, string_literal, equations;
} Mentions;

Mentions mentions_of(Arena *arena, Sentences sentences);

/* The union of several. A zeroed one is empty. */
typedef struct {
    Mentions all;
    MAP(Name) seen; /* By base and module. */
} MentionSet;

/* Leaves out the names of the module `ignored`, unless that is NULL. */
void mentions_join(Arena *arena, MentionSet *set, const Mentions *more, Name ignored);

/* The numeral of `GHC.Num.fromInteger n`, or NULL for any other term. */
const char *term_literal_digits(const Term *term);
