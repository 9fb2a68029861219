/* rivals.h: instances that Coq cannot tell apart.
 *
 * Int and Integer are one type in Coq; so are Word, Char and Natural; and (a, b, c) is ((a, b), c). Coq also
 * knows nothing of overlap. Where its search could end at another instance than Haskell's, we name ours. */
#pragma once

#include "translate/program/evidence.h"

/* Start one as `{.program = program}`. */
typedef struct {
    Program *program;
    bool all;    /* Every instance is to be written out. */
    bool paused; /* The current definition's types are not to be trusted, so no instance is named. */
    MAP(Type *) erased_heads;
    Set examined, contested; /* Needs, and instances without type variables. */
} Rivals;

/* A quick test. If it is false, no dictionary of those constraints needs to be spelled out. */
bool rivals_may_matter(Rivals *rivals, const Needs *needs);
/* The dictionary for `constraint`, spelled out as far as it must be; NULL if Coq will find the right one. */
Term *rivals_dictionary(Rivals *rivals, Type *constraint);
