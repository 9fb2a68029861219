/* elaborate.h: every implicit argument of a definition, as Haskell chose it.
 *
 * Inference has left the type arguments on each name. This pass adds the dictionaries, and lists each place
 * where Coq would have to find either. It changes no term: the model (model.h) then marks what must be
 * written, and rendering (render.h) writes it. */
#pragma once

#include "translate/elaborate/dictionary.h"

typedef enum {
    SITE_NAME,       /* A use of a polymorphic name. */
    SITE_DICTIONARY, /* A dictionary that is passed as an ordinary argument: see evidence_hole. */
    SITE_CONSTRAINT, /* The type of a dictionary that is being built, whose superclasses are implicit. */
} SiteKind;

typedef struct {
    SiteKind kind;
    Term *term;                /* `head`, or the application of it. */
    Term *head;                /* The name, the hole or the type. */
    Dictionaries dictionaries; /* One for each constraint that Coq sees. */
    bool regular;              /* NAME: its implicit arguments in Coq are those of signature_slots. */
    /* Set by the model: */
    Types written;  /* Type arguments that Coq must be told, */
    bool by_cast;   /* for which a cast of the name will do. */
    bool annotated; /* A literal whose type must be stated. */
    bool named;     /* It needs the form `@f`, even if every argument is then a hole. */
} Site;

/* Sites are in the order of the text, except that a name comes after its arguments. */
typedef struct Elaboration {
    Sentence *sentence;
    VEC(Site) sites;
} Elaboration;

/* The result lives in `arena`, and points into `sentence`. */
Elaboration *elaborate_sentence(Program *program, Arena *arena, Sentence *sentence);
/* Whether the definition has a sentence of ours that will be printed. */
bool elaborate_applies(const Program *program, const Definition *definition);
/* Sets `program->elaboration`, to NULL where there is nothing to elaborate. */
void elaborate_definition(Program *program, Definition *definition);
