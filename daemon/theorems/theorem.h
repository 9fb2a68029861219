/* theorem.h: what is known of a theorem, as plain data that can cross a socket. */
#pragma once

#include "translate/report/report.h"

/* From best to worst. */
typedef enum { PROOF_PROVED, PROOF_ASSUMES, PROOF_ADMITTED } ProofStatus;

typedef enum { ASSUMPTION_AXIOM, ASSUMPTION_ADMITTED, ASSUMPTION_UNCHECKED } AssumptionKind;

typedef struct {
    AssumptionKind kind;
    const char *name;   /* NULL for a check that is off everywhere. */
    const char *remark; /* ASSUMPTION_UNCHECKED: Coq's words, such as `is assumed to be guarded`. */
    bool allowed;
} Assumption;
typedef VEC(Assumption) Assumptions;

/* A Haskell definition that is not total. */
typedef struct {
    const char *name;
    Standing standing;
} Caveat;
typedef VEC(Caveat) Caveats;

typedef struct {
    const char *name, *module, *path;
    uint32_t line; /* Or 0. */
    ProofStatus status;
    Assumptions assumptions; /* By name. */
    Caveats caveats;         /* Those in its statement. */
} Theorem;
typedef VEC(Theorem) Theorems;

const char *proof_status_name(ProofStatus status);
/* Its name, and Coq's remark if there is one. */
const char *assumption_text(Arena *arena, const Assumption *assumption);

void theorems_encode(Buffer *out, Theorems theorems);
/* Strings point into the input. */
Theorems theorems_decode(Arena *arena, Decoder *in);
