/* probes.h: running probes (see workspace.h) on compiled modules, several at a time. */
#pragma once

#include "daemon/build/check.h"

/* A series of probes, each of which may depend on the one before. Embed it as a first member. */
typedef struct ProbeJob ProbeJob;
struct ProbeJob {
    Module *module;
    /* False when there are no more. */
    bool (*next)(Attempt *attempt, ProbeJob *job, Probe *out);
    /* The process has ended, and saw what was hashed. It is NULL if it did not start, which is reported. */
    void (*take)(Attempt *attempt, ProbeJob *job, Process *process);
};
typedef VEC(ProbeJob *) ProbeJobs;

/* Progress is shown as `activity`, then a module's name. False if the attempt must stop. */
bool probes_run(Run *run, ProbeJobs jobs, const char *activity);
/* A clause, for a process that has failed. */
const char *probes_explain_failure(Arena *arena, const Process *process);
