/* run.h: running the plan, which is what tells a build from a query. All that writes outputs, starts coqc or
 * uses the remote cache takes a Run. */
#pragma once

#include "daemon/build/attempt.h"

typedef struct Rendering Rendering;

struct Run {
    Attempt *attempt;
    uint64_t serial;                /* Tells it from other runs, by Engine.ticks. */
    Steps to_translate, to_compile; /* In line for a thread, and for a process. */
    uint32_t to_translate_start;
    uint32_t published; /* How many of Plan.finished. */
    uint32_t transfer_count;
    VEC(Bytes) refuted;          /* The inputs of results that `--verify` could not confirm. */
    VEC(Rendering *) renderings; /* See renderings.h. */
    bool swept;                  /* Outputs of modules that are gone have been removed. */
    bool unwritable;             /* A failure to write has been reported. */
    const Step *latest;
    int64_t next_progress;
};

/* Builds the targets, then makes the checks that the request asks for. Findings of the audit go to `out`.
 * False if it could not begin. */
bool run_plan(Attempt *attempt, Outcome *out);
