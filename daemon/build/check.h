/* check.h: running coqc.
 *
 * Each coqc has a workspace of its own. Its result counts only if all that it read in place is still what was
 * hashed. It outlives an interrupted attempt as an orphan, for the next attempt to adopt. */
#pragma once

#include "daemon/build/workspace.h"
#include "support/process.h"

#include <poll.h>

typedef VEC(struct pollfd) Descriptors;

void check_start(Run *run, Module *module);
/* True if an orphan is making just what the module needs. */
bool check_adopt(Run *run, Module *module);

/* Takes in output, and ends the steps whose runs have ended. */
void checks_advance(Run *run);
void checks_add_descriptors(const Engine *engine, Arena *arena, Descriptors *descriptors);
/* Those that the current attempt waits for. */
uint32_t checks_count(const Engine *engine);
void checks_make_orphans(Engine *engine);
void checks_kill_orphans(Engine *engine);

/* The run is the caller's to wait for and to discard. NULL after a failure, which is reported. */
Check *check_start_probe(Run *run, Module *module, const Probe *probe);
Process *check_process(Check *check);
void check_discard(Check *check);
/* Whether what a run for the module read in place is still what its key says. If not, the attempt is torn. */
bool check_saw_what_was_hashed(Attempt *attempt, const Module *module);
