/* audit.h: what each definition rests on, through everything that it uses.
 *
 * An axiom, `deferredFix` among them, taints all that mentions it, as Print Assumptions would see it: so it
 * passes through every method of every instance. Partiality, fuel and notes matter only if the code may run,
 * so they follow the call graph. */
#pragma once

#include "translate/report/report.h"

typedef struct {
    const Record *origin; /* The definition that has the standing itself; NULL if there is none. */
    const Record *via;    /* The next on the shortest way to it; NULL if this is the origin. */
    Standing standing;    /* The origin's, where it is called in that way. */
    const char *reason;
    bool asked; /* An edit or a `deriving` clause asked for it. */
} Taint;

typedef struct {
    Standing standing;      /* The worst of its own and those that reach it. */
    Taint taint;            /* The reason for `standing`. */
    Taint unasked;          /* The worst that no edit asked for, which fails `--total`. */
    const Record *doubtful; /* An axiom under it whose type is not known to have a value, or NULL. */
    Strings notes;          /* Its own, then those that reach it. */
    Indices users;          /* The records that mention it. */
} Verdict;

/* A verdict for each record. A name with no record is hand-written Coq, and is taken to be total. */
Verdict *audit_records(Arena *arena, Records records);
/* Only the `users` of each verdict, which takes far less time. */
Indices *audit_users(Arena *arena, Records records);
const char *standing_name(Standing standing);
