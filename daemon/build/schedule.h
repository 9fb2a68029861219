/* schedule.h: the loop that draws out the plan, and keeps threads and processes busy with what is due.
 *
 * - It sleeps only when no step can be planned, and wakes for the observer, a thread or a process.
 * - coqc starts only when no step can be planned, so that the heaviest of all that are ready goes first.
 * - With nothing running and nothing to plan, the steps that are left are in a cycle or behind one. */
#pragma once

#include "daemon/build/run.h"

/* False if the attempt was cut short; either way no thread is left using it. */
bool schedule_run(Run *run);
