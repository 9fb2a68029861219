/* losses.h: which root cause each lost definition is charged to, and which definitions the project reaches.
 *
 * A definition is lost if `audit` calls it an axiom or skipped. Each is charged to one cause: the first that
 * its translation met, or else that of the nearest axiom under it. */
#pragma once

#include "daemon/build/attempt.h"

typedef struct {
    const Record *record;
    Module *module;
    bool own;     /* It is the project's. */
    bool reached; /* The project, or a module that the request names, has it or leads to it. */
    Cause charge; /* None unless it is lost. */
} Loss;

typedef struct {
    VEC(Loss) list; /* The definitions of the modules that a warning of a loss can bear on. */
    NameTable *names;
    MAP(const Loss *) by_name;
} Losses;

/* Reads no report unless a warning has a cause. Sets `attempt->lost` if the cache has lost one. */
Losses losses_find(Attempt *attempt);
/* The definition that the warning is about. NULL if there is none, or it is not listed. */
const Loss *losses_look_up(const Losses *losses, const Diag *diag);
/* Whether the user cares for all of the module's definitions, used or not. */
bool losses_concern_whole(const Attempt *attempt, const Module *module);
