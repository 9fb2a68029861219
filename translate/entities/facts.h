/* facts.h: what the translator knows of a function of the base library, beyond its type. The library states
 * it beside the function, in a pragma that is a comment anywhere else:
 *
 *     {-# FACT quot, rem, (/) :: kind 2; other-kind "text" #-}
 *
 * The pragma stands at the top level, in a class or in an instance, and names what is defined there. `type T`
 * names a type or class. A fact about a method holds at every instance; one about an instance's method holds
 * at that instance. Facts travel in interfaces, on the Entity. */
#pragma once

#include "support/name.h"

/* To add a kind of fact, add a row: its name here and in the pragma, how many numbers follow it, and whether
 * a word or a quoted text follows those. Arguments count from 1. */
#define FACT_KINDS(X)                                                                                        \
    /* The result is an infinite list; the word is the function of HsToCoq.Endless that gives it. */         \
    X(ENDLESS, "endless", 0, true)

#define FACT_ENUMERATOR(id, word, numbers, text) FACT_##id,
typedef enum { FACT_KINDS(FACT_ENUMERATOR) FACT_KIND_COUNT } FactKind;

enum { FACT_NUMBER_LIMIT = 3 };

typedef struct {
    FactKind kind;
    uint32_t numbers[FACT_NUMBER_LIMIT];
    Name text; /* Or NULL. */
} Fact;
typedef VEC(Fact) Facts;

/* The first of that kind, or NULL. A kind may be stated several times. */
static inline const Fact *facts_find(Facts facts, FactKind kind) {
    EACH (fact, facts) {
        if (fact->kind == kind) {
            return fact;
        }
    }
    return NULL;
}

typedef struct {
    Name name;
    bool is_type;
} FactSubject;

typedef struct {
    VEC(FactSubject) subjects;
    Facts facts;
} FactPragma;

/* Reads what stands between `FACT` and `#-}`. Returns what is wrong with it, or NULL. */
const char *facts_read_pragma(Arena *arena, NameTable *names, Bytes text, FactPragma *out);
