/* cause.h: the root cause of a warning about a definition. Equal kinds and texts mean the same cause, in
 * whatever module, so a build can report it once. */
#pragma once

#include "support/codec.h"

typedef enum {
    CAUSE_NONE,
    CAUSE_MODULE,    /* The text is a missing module, or several with spaces between if any may be it. */
    CAUSE_NAME,      /* The base library lacks it: `value M.f`, or just a name if `rename` cannot help. */
    CAUSE_EDIT,      /* The text is what an edit skips. */
    CAUSE_CONSTRUCT, /* The text says what Coq cannot express. */
    CAUSE_RECURSION, /* The text says what stands in for structural recursion. No definition is lost. */
} CauseKind;

typedef struct {
    CauseKind kind;
    bool indirect; /* It has come through another definition, and the message names only that one. */
    const char *text;
} Cause;

void cause_encode(Buffer *out, Cause cause);
/* The text points into the input. */
Cause cause_decode(Decoder *in);
