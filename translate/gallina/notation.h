/* notation.h: which operators have notations, and at what level.
 *
 * The answer depends on the name alone, so a module and its importers agree without being told. */
#pragma once

#include "translate/gallina/name.h"

/* Levels of Coq's grammar. */
enum { LEVEL_ATOM = 0, LEVEL_ARGUMENT = 9, LEVEL_APPLICATION = 10, LEVEL_OPERATOR = 99, LEVEL_ANY = 200 };

typedef enum { NESTS_NEITHER, NESTS_LEFT, NESTS_RIGHT } Nesting;

typedef struct {
    uint32_t level;
    Nesting nesting;
} Precedence;

typedef struct {
    const char *symbol; /* NULL if there is no notation at all. */
    bool bare;          /* `<+>` is declared as well as `M.<+>`. */
    bool printed;       /* If not, it is there for proofs, and our own text says `op_..__`. */
    Precedence bare_precedence, qualified_precedence;
} Notation;

/* A bare name is taken to be one of Coq's operators. */
Notation notation_of(Arena *arena, CoqName name);
Precedence notation_coq_precedence(const char *symbol);

/* The sentences that declare the bare or the qualified form, without a final newline. */
const char *notation_declare(Arena *arena, CoqName name, const Notation *notation, bool qualified);
