/* probing.h: taking inquiries to their end, with answers from the cache or from coqc. */
#pragma once

#include "daemon/build/run.h"
#include "daemon/theorems/inquiry.h"

typedef struct {
    Module *module; /* It is compiled. */
    Inquiry *inquiry;
    bool inside; /* Its scripts are copies of the module's text. */
    bool exact;
    bool failed; /* The module's `diags` say why. */
} Hearing;
typedef VEC(Hearing *) Hearings;

/* Runs several at a time. False if the attempt must stop. */
bool probing_run(Run *run, Hearings hearings);
