/* flow.h: where the values in one definition come from, and which tests lead to each call.
 *
 * - An Identity stands for a value: expressions that have the same one are equal wherever both are in scope.
 *   A newtype has the identity of what it wraps.
 * - Evaluation is lazy, so the value of a `let` is computed only where it is used, after the tests that lead
 *   there. That is also how an equation learns that those before it failed. */
#pragma once

#include "translate/totality/dictionaries.h"

typedef const void *Identity;
typedef struct LocalValue LocalValue;
typedef struct Actual Actual;

typedef struct {
    Identity identity;
    Term *term; /* One that has this value, or NULL. */
} KnownValue;
typedef VEC(KnownValue) KnownValues;

typedef enum {
    PATH_TEST,   /* `term` is `truth`. */
    PATH_BRANCH, /* The match `term` takes that `branch`. */
    PATH_ENTRY,  /* One of the uses of `local` is reached. */
} PathKind;

/* The last thing that is known on the way to a term. NULL is the start of the definition. */
typedef struct Path Path;
struct Path {
    PathKind kind;
    Path *before;
    Term *term;
    bool truth;
    uint32_t branch;
    KnownValues scrutinees;
    LocalValue *local;
    uint32_t query; /* `answer` is remembered for this. */
    Range answer;
};

typedef enum {
    ACTUAL_UNKNOWN,
    ACTUAL_TERM,
    ACTUAL_PARAMETER, /* Argument `position` of the definition, from 0, */
    ACTUAL_OF_LOCAL,  /* or of `local`, */
    ACTUAL_OF_CALL,   /* or of the function that is argument `argument` of the name `term`. */
} ActualKind;

/* The arguments that a term is applied to, as a list. NULL is any. */
struct Actual {
    ActualKind kind;
    Term *term;
    Path *path;
    LocalValue *local;
    const Actual *call; /* Those of `term`. */
    uint32_t argument, position;
    bool linked; /* Otherwise the next is the same at the next position. */
    const Actual *next;
};

typedef struct {
    Path *path;
    const Actual *operands;
    bool recursive; /* It is in the local's own body. */
} CallSite;

/* A local definition, or the value of a lazy pattern binding. */
struct LocalValue {
    Function *function; /* NULL for the latter. */
    VEC(CallSite) uses;
    bool mutual; /* Its uses tell nothing. */
    bool strict; /* It is computed even where it is not used. */
    bool open;   /* Its body is being read. */
};

/* One of the three is set, but a lazy pattern's variable has both a `local` and a `part`. */
typedef struct {
    LocalValue *local;
    const Actual *operand;
    KnownValue part; /* Of a scrutinee. */
} ValueOrigin;

typedef struct {
    DictionaryTable *table;
    Arena *arena;
    MAP(const CallSite *) sites;      /* By the name at the head of a call. */
    MAP(const ValueOrigin *) origins; /* By variable. */
    MAP(Identity) identities;         /* By term. */
    MAP(Identity) pairs;
    Set tested; /* The identities that some test or comparison is applied to. */
} Flow;

/* Fills a zeroed flow that has a table and an arena. `forced` is the definition's. */
void flow_read(Flow *flow, Term *body, Terms forced);

Identity flow_identity(Flow *flow, Term *term);
/* The term without casts and newtype constructors, or what it names if it is a variable that `let` or a
 * pattern gives a term. */
Term *flow_resolve(const Flow *flow, Term *term);
/* The field at that position of a value that matches the constructor pattern. */
KnownValue flow_field(Flow *flow, KnownValue whole, const Pattern *pattern, uint32_t position);
const Actual *flow_operand(Flow *flow, const Actual *operands, uint32_t position);

static inline Term *term_operand(const Term *call, uint32_t position) {
    return call->as.app.arguments.items[position].value;
}
