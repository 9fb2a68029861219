/* report.h: what became of each definition of a module, and where it is in the Haskell and in the Coq. */
#pragma once

#include "support/cause.h"
#include "support/codec.h"
#include "support/vec.h"

/* From most to least trustworthy. */
typedef enum {
    STANDING_TOTAL,
    STANDING_PARTIAL,
    STANDING_FUELLED,
    STANDING_DEFERRED,
    STANDING_AXIOM,
    STANDING_SKIPPED,
} Standing;

#define WIDTH_NOTE "depends on the width of Int or Word, which are unbounded in Coq"

typedef enum { ROLE_TYPE, ROLE_CLASS, ROLE_FUNCTION, ROLE_INSTANCE, ROLE_METHOD } Role;

/* All names are qualified Coq names unless said otherwise. */
typedef struct {
    const char *name;
    const char *haskell; /* For people: `insert`, `instance Eq (Tree a)`. */
    Role role;
    uint32_t line, column;        /* In the Haskell source; 0 for what an edit added. */
    uint32_t coq_first, coq_last; /* Lines of the Coq text; 0 if there is none. */
    const char *hint;             /* An edit that may help if Coq rejects the text, or NULL. */

    Standing standing;  /* Of this definition alone, whatever it uses. */
    const char *reason; /* NULL if it is total. */
    Cause cause;        /* If it is an axiom or skipped, and no edit asked for that. */
    bool asked;         /* An edit, or a `deriving` clause, asked for this standing. */
    bool inhabited;     /* If it is an axiom: its type is known to have a value. */
    Strings notes;      /* Caveats that leave the standing alone: a lost override, a dependence on width. */

    Strings uses; /* Definitions that it mentions, and lifted methods that it selects from known instances. */
    Strings instances;             /* Every instance that Coq will find for it. */
    const char *instance, *method; /* ROLE_METHOD: the instance, and the class method that this implements. */
    const char
        *library;  /* The package that its module models, or NULL. The engine sets it; it is not encoded. */
    Bytes summary; /* See summary.h. Empty for Coq text. */
} Record;
typedef VEC(Record) Records;

void report_encode(Buffer *out, Records records);
/* Strings point into `bytes`. */
bool report_decode(Arena *arena, Bytes bytes, Records *out);
/* The record whose Coq text holds that line, or NULL. */
const Record *report_find_line(Records records, uint32_t coq_line);
