/* compilation_run.h: running a compilation that is due. The first of these to have the result gives it: a
 * rejection of the same inputs, the local cache, an orphan, the remote cache, a new coqc. */
#pragma once

#include "daemon/build/results.h"
#include "daemon/build/run.h"

void compilation_run(Run *run, Step *step);
/* For a step that is done, whether or not it ran: reports what coqc printed, and shares the result. */
void compilation_publish(Run *run, Module *module);
/* For `--verify`: no build is to take the result for these inputs from a cache. */
void compilation_refute(Run *run, Module *module);

/* Each of these takes a running step on. */
void compilation_take_success(Run *run, Module *module, Compiled compiled, Bytes object);
void compilation_take_failure(Run *run, Module *module, Compiled compiled, int exit_code);
/* `record` is empty if the remote cache had nothing. */
void compilation_take_download(Run *run, Module *module, Bytes record, Bytes object);
