/* inquiry.h: asking Coq what the theorems of one library are, and what they rest on.
 *
 * An inquiry runs nothing. It writes a script, reads what coqc printed for it, and writes the next. Each
 * script follows from the earlier replies alone, so replies may be cached by script. */
#pragma once

#include "daemon/theorems/outline.h"
#include "support/name.h"

typedef struct {
    const char *name;   /* Full. NULL for a remark on Coq's whole theory. */
    const char *remark; /* Such as `is assumed to be guarded`; NULL for an axiom. */
    bool admitted;
    Strings libraries; /* The loaded ones that it may be from, going by its name. Seldom more than one. */
} Premise;
typedef VEC(const Premise *) Premises;

/* Why a constant is of interest. */
typedef enum {
    CLAIM_NONE,
    CLAIM_AXIOM,       /* It is assumed, but seen from inside a sealed module it may be admitted. */
    CLAIM_INSTANCE,    /* It is a term, whose fields may be proofs. */
    CLAIM_PROPOSITION, /* Its type is one. */
    CLAIM_THEOREM,     /* It is stated as one, made by tactics, or admitted. */
} Claim;

typedef struct {
    const char *name;
    Claim claim;
    bool admitted;
    /* What it rests on, less the parameters of functors and module types. Unless the inquiry was exact, this
     * may also hold what its neighbours rest on. */
    Premises premises;
    Strings mentions; /* The globals in its statement, by full name. */
    Strings words;    /* The statement's other words. Coq prints a global that is imported as one. */
    bool enclosed;    /* It was seen from inside, with the imports of its file. */
} Finding;
typedef VEC(const Finding *) Findings;

typedef struct Inquiry Inquiry;

/* About the compiled library, in scripts that require it. All lives in `arena`. */
Inquiry *inquiry_from_outside(Arena *arena, const char *library, const Outline *outline);
/* About its enclosures, in copies of its text, which must be compiled under the library's name. */
Inquiry *inquiry_from_inside(Arena *arena, const char *library, const Outline *outline);

/* False if there is nothing more to ask. It may be called again, with `exact`. */
bool inquiry_next_script(Inquiry *inquiry, bool exact, Bytes *script);
/* Takes what coqc printed for the last script. Returns what is wrong with that, or NULL. */
const char *inquiry_take_output(Inquiry *inquiry, Bytes output);

/* For when there is nothing more to ask. A name may come twice: first from the innermost enclosure. */
Findings inquiry_findings(const Inquiry *inquiry);
/* Every admitted proof that Coq has met, in any library, by the names that it printed. */
Strings inquiry_admitted(const Inquiry *inquiry);
