/* facts.h: what a result was made from, as a list of labelled digests.
 *
 * Equal lists mean that the result still holds; the first difference is the reason why it does not. Labels
 * hold nothing that differs between clones, so the digest of a list can key the shared cache. */
#pragma once

#include "support/digest.h"

typedef enum {
    FACT_TRANSLATOR,
    FACT_SETTINGS,
    FACT_FILE, /* name: a path. */
    FACT_COQ,
    FACT_FLAGS,
    FACT_TEXT,    /* name: the logical name under which the text is compiled. */
    FACT_LIBRARY, /* name: a library that is required. */
    /* Answers to what the translator asked. */
    FACT_INCLUDE,    /* name: as written in the file `from`. */
    FACT_MERGED,     /* name: a module that edits merge with this one. */
    FACT_INTERFACE,  /* name: a module. */
    FACT_UNFOLDINGS, /* name: a module. */
} FactKind;

typedef struct {
    FactKind kind;
    const char *name, *from; /* Or NULL. */
    Digest digest;
} Fact;

void facts_add(Buffer *facts, Fact fact);
/* Takes the next fact off the front of `*facts`. Its strings point into them. */
bool facts_next(Bytes *facts, Fact *out);

/* Says how `now` differs from `before`. `text_label` is what to call FACT_TEXT. */
const char *facts_explain(Arena *arena, Bytes before, Bytes now, const char *text_label);
const char *fact_explain(Arena *arena, const Fact *fact, const char *text_label);
