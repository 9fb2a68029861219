/* judge.h: which of the things that a theorem rests on are admitted, and which are allowed. */
#pragma once

#include "daemon/theorems/inquiry.h"
#include "daemon/theorems/theorem.h"
#include "support/diag.h"

typedef enum { PROVIDER_COQ, PROVIDER_BASE, PROVIDER_OTHER } Provider;

/* Embed this as the first member of your own state. */
typedef struct Providers Providers;
struct Providers {
    /* Whose a library is. One that merely has the name of Coq's or the base library's is PROVIDER_OTHER. */
    Provider (*of)(Providers *providers, const char *library);
};

typedef struct Judge Judge;

/* It lives in `arena`. */
Judge *judge_open(Arena *arena, Providers *providers);
/* First, tell it of every inquiry that has nothing more to ask: one library may hide what another rests on.
 */
void judge_hear(Judge *judge, const Inquiry *inquiry, const Outline *outline);
/* Then give it the `assume` setting. It warns at `setting` of a name that could mean several axioms. */
void judge_deliberate(Judge *judge, Strings assume, Span setting, Diags *diags);

/* Fills in the name, the status and the assumptions, in `arena`. False if the constant is no theorem. */
bool judge_finding(Judge *judge, const Finding *finding, Arena *arena, Theorem *out);
