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
    /* When it fails. A condition is as in report/condition.h. A class states those of all its number types. \
     */                                                                                                      \
    X(FAILS_UNLESS, "fails-unless", 0, true) /* It may throw unless this holds, and else cannot. */          \
    X(EXACT_IF, "exact-if", 0, true)         /* Unless this holds, the width of Int or Word matters. */      \
    X(HANDS_ON, "hands-on", 0, false)        /* It passes its arguments to something that has conditions. */ \
    X(TOTAL, "total", 0, false)              /* Nothing in the library fails when it runs. */                \
    X(PARTIAL, "partial", 0, true)           /* The reason that `audit` gives. */                            \
    X(FUELLED, "fuelled", 0, true)           /* The same. */                                                 \
    /* The methods that it calls, where no Haskell body shows that: some that cannot fail there, or one that \
     * can. */                                                                                               \
    X(CALLS, "calls", 0, true)                                                                               \
    X(FAILS_AS, "fails-as", 0, true) /* The method, then for each argument `#n`, `nonzero` or `_`. */        \
    /* Numbers: see totality/numbers.h. A range is two bounds, either of which may be `*`. */                \
    X(NUMBER, "number", 0, true)     /* Of a type: its kind and range. Of a class: `whole`. */               \
    X(COMPUTES, "computes", 0, true) /* The operation. */                                                    \
    X(GIVES, "gives", 0, true)       /* The range of its result. */                                          \
    X(ACCEPTS, "accepts", 0, true)   /* A range that holds all that the test accepts. */                     \
    /* Of other types. */                                                                                    \
    X(STOPS, "stops", 0, true) /* The constructor after which `>>` goes no further. */                       \
    X(VIEWS, "views", 0, true) /* Two constructors without fields: of the first, it gives the second. */     \
    X(HAS_DEFAULT, "has-default", 0, false) /* Hand-written Coq gives it a Default. */                       \
    X(OPAQUE, "opaque", 0, true)            /* The Coq constructor that makes one of `GHC.Types.unknown`. */ \
    X(EMPTY, "empty", 0, false)             /* It has no value. */                                           \
    /* What it does with lists. At most one of these is stated, and an overloaded function does it at lists. \
     */                                                                                                      \
    X(SELECTS, "selects", 0,                                                                                 \
      false) /* It gives some elements of its list, chosen without looking at them. */                       \
    X(CONSES, "conses", 0, false)                                                                            \
    X(APPENDS, "appends", 0, false)                                                                          \
    X(MAPS, "maps", 0, false)                                                                                \
    X(FILTERS, "filters", 0, false)                                                                          \
    X(BINDS, "binds", 0, false) /* As `concatMap`. */                                                        \
    X(CONCATENATES, "concatenates", 0, false)                                                                \
    X(ZIPS, "zips", 0, false)               /* It walks its lists in step, and stops at the shortest. */     \
    X(VISITS, "visits", 0, false)           /* It applies its function to elements, and no more is said. */  \
    X(FOLDS_RIGHT, "folds-right", 0, false) /* As Coq's `fold_right` and `fold_left`, */                     \
    X(FOLDS_LEFT, "folds-left", 0, false)   /* with their order of arguments. */                             \
    X(LISTS, "lists", 0, false) /* Of an instance's `toList`: it agrees with that instance's `foldr`. */     \
    X(CYCLES, "cycles", 0, false)                                                                            \
    X(ENUMERATES, "enumerates", 0, false) /* A range without an upper bound. */                              \
    /* Its counterpart in HsToCoq.Endless. If it takes no list, its result is always infinite. */            \
    X(STREAM, "stream", 0, true)                                                                             \
    /* How much of a list it needs: as `head`, `take`, `splitAt` and `!!` do. */                             \
    X(NEEDS_HEAD, "needs-head", 0, false)                                                                    \
    X(TAKES, "takes", 0, false)                                                                              \
    X(SPLITS, "splits", 0, false)                                                                            \
    X(FILLS, "fills", 0, false) /* One element for each place that a count, or a pair of bounds, has. */     \
    X(INDEXES, "indexes", 0, false)                                                                          \
    /* Of a shared method (see dispatch/choice.h), or of an instance's: the function that gives GHC's value. \
     */                                                                                                      \
    X(EXACT, "exact", 0, true)                                                                               \
    /* That, or the instance's own definition, is needed only at an irregular instance of this class, or at  \
     * one that writes all these methods. Without either fact it is always needed. */                        \
    X(RESTS_ON, "rests-on", 0, true)                                                                         \
    X(DIFFERS_WITH, "differs-with", 0, true)                                                                 \
    X(OFTEN_DIFFERS, "often-differs", 0, false) /* A type variable counts as irregular. */                   \
    X(AGREES_UP_TO, "agrees-up-to", 2, false) /* It is not needed if that argument is at most this digit, */ \
    X(AGREES_ABOVE_ZERO, "agrees-above-zero", 1, false) /* or is positive, at a regular instance. */         \
    X(SHARED, "shared", 0, false)       /* Of an instance's method: the shared one is exact. */              \
    X(IRREGULAR, "irregular", 0, false) /* Of any method of an instance: see regular.h. */                   \
    X(TERMINATES_BY_EDIT, "terminates-by-edit", 0, false) /* So a copy of it would not. */                   \
    X(ENDLESS, "endless", 0, false) /* A range whose list may be infinite, for its caller to bound. */       \
    /* GHC 9.0 lacks it, or one of its exports. Any other meaning of its name in a scope wins. */            \
    X(RECENT, "recent", 0, false)                                                                            \
    /* Where Coq differs. */                                                                                 \
    X(ASKS_MORE, "asks-more", 0, false)           /* Its type has a constraint that GHC's lacks. */          \
    X(FIXED_UNIVERSE, "fixed-universe", 0, false) /* It is used at the types that functors hold. */          \
    X(WRAPS_AS, "wraps-as", 0, true) /* What stands for it where a signed number becomes a Word. */          \
    /* Its hand-written Coq takes that many kinds, implicitly, before its types. */                          \
    X(TAKES_KINDS, "takes-kinds", 1, false)                                                                  \
    /* Combinators: `id`, `.`, `flip`, and that part of a pair. */                                           \
    X(IDENTITY, "identity", 0, false)                                                                        \
    X(COMPOSES, "composes", 0, false)                                                                        \
    X(FLIPS, "flips", 0, false)                                                                              \
    X(PROJECTS, "projects", 1, false)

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
