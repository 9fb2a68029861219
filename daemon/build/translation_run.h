/* translation_run.h: running a translation that is due: from the cache if it can, else on a thread.
 *
 * A thread sees only modules that are already translated. If the translator asks about another, the result is
 * dropped, and the step waits for that module and is planned again. */
#pragma once

#include "daemon/build/run.h"

/* Ends the step, makes it wait, or puts it in Run.to_translate. */
void translation_run(Run *run, Step *step);
/* Starts a step of Run.to_translate on a thread. */
void translation_start(Run *run, Step *step);
