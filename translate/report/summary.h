/* summary.h: what a definition may call, with which dictionaries, and what is known of the numbers it passes.
 *
 * A summary says nothing of the definitions that it names, so it holds until its own module changes. The
 * audit puts the summaries of a project together. All names are qualified Coq names, but for those of
 * instances: Haskell types may share a Coq instance and still differ in what throws, as Word and Natural do.
 */
#pragma once

#include "support/vec.h"
#include "translate/report/range.h"

typedef enum {
    NUMBER_NONE,     /* The type is no number, as far as we know. */
    NUMBER_EXACT,    /* Integer, Natural, Char, an enumeration: a result is right, or there is none. */
    NUMBER_MACHINE,  /* Int, Word: theorems assume that arithmetic stays within the bounds. */
    NUMBER_WRAPPING, /* Int8 to Word64 */
    NUMBER_FRACTION,
    NUMBER_ROUNDED, /* Fixed */
    NUMBER_TEXT,    /* A text or byte string, by its place in the order: only the empty one is 0. */
} NumberKind;

typedef struct {
    NumberKind kind;
    Range bounds;
} NumberType;

#define NO_NUMBER ((NumberType){NUMBER_NONE, RANGE_ALL})

static inline bool number_is_whole(NumberType type) {
    return type.kind == NUMBER_EXACT || type.kind == NUMBER_MACHINE || type.kind == NUMBER_WRAPPING ||
           type.kind == NUMBER_TEXT;
}

typedef enum {
    DICTIONARY_HIDDEN,     /* A constructor held it, or a function of higher rank took it. */
    DICTIONARY_GIVEN,      /* For the constraint `index` of the body. */
    DICTIONARY_SUPERCLASS, /* Superclass `index` of its one part. */
    DICTIONARY_INSTANCE,   /* `instance`, applied to its parts. */
} DictionaryKind;

typedef struct DictionaryForm DictionaryForm;
typedef VEC(const DictionaryForm *) DictionaryForms;
struct DictionaryForm {
    DictionaryKind kind;
    uint32_t index;
    const char *instance;
    DictionaryForms parts;
};

/* What is known of a number. If its type is a variable, `range` holds only where that turns out to be a
 * number type that has all the `constants`, and that neither wraps nor rounds if the number is `computed`. */
typedef struct {
    Range range;
    Range constants;
    const DictionaryForm *type; /* One for the type variable, or NULL. */
    bool computed;
    uint8_t parameter;  /* It is also that argument of the definition, counting from 1; else 0. */
    const char *global; /* It is also that constant of another module; or NULL. */
} Estimate;

#define ESTIMATE_OF(numbers) ((Estimate){.range = (numbers), .constants = RANGE_EMPTY})

/* A call has estimates of its first arguments, then of the first less the second. */
enum { ESTIMATED_ARGUMENTS = 3, ESTIMATE_GAP = ESTIMATED_ARGUMENTS, ESTIMATE_COUNT };

typedef struct {
    const char *name; /* A definition or a class method. NULL for another body of this summary, */
    uint32_t body;    /* namely this. */
    bool vouched;     /* The base library knows that this call does not fail in the library itself. */
    bool textual;     /* An edit wrote it, so it means what it means in Coq. */
    DictionaryForms dictionaries; /* One for each constraint of the callee. */
    Estimate *estimates;          /* ESTIMATE_COUNT of them, or NULL. */
} SummaryCall;

/* The first body is the definition's. Others are its overloaded locals, or the methods of a class. */
typedef struct {
    const char *method, *haskell; /* The two names of a class's method. */
    uint32_t inherited;           /* A local's own constraints follow this many of the body around it. */
    Strings safe_if;  /* Conditions, as in condition.h: it may fail unless all hold, and cannot if they do. */
    Strings exact_if; /* Unless all hold, it may differ from Haskell through the width of Int or Word. */
    VEC(SummaryCall) calls;
    DictionaryForms escapes; /* Those that become hidden. */
} Body;

typedef struct {
    bool in_base, derived;
    bool is_text;                 /* It is Coq text, which calls whatever its record says that it uses. */
    const char *instance;         /* Of an instance and of its methods. */
    NumberType type;              /* The instance's. */
    DictionaryForms superclasses; /* Of an instance. */
    const Estimate *value;        /* Of a constant of a number type; else NULL. */
    VEC(Body) bodies;
} Summary;

void summary_encode(Buffer *out, const Summary *summary);
/* Strings point into `bytes`. False if they are damaged. */
bool summary_decode(Arena *arena, Bytes bytes, Summary *out);
