/* check.h: running coqc.
 *
 * Each run has a folder of its own, with a copy of the very bytes that were hashed, so neither a save during
 * the run nor a coqc that outlives us can put a wrong `.vo` in place. Paths are relative, since Coq stores
 * them in the `.vo`. A run outlives an interrupted attempt as an orphan, for the next attempt to adopt. */
#pragma once

#include "daemon/build/run.h"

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
