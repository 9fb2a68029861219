/* plan.h: deciding which steps must run, and why.
 *
 * Each module has two steps: its translation and its compilation. A step is planned when something wants it,
 * and says what it must wait for as it finds out, since imports come from the source, `Require`s from the
 * translation, and the translator may ask about any module. So the plan cannot be made beforehand. It is
 * drawn out a step at a time, and whoever draws it decides what becomes of a step that is due.
 *
 * - A step is done only if the ledger's result has today's inputs, and its output is on the disk.
 * - A step is due only once all that it needs is done, and it always has a reason.
 * - Planning writes no output, starts no coqc, and does not know whether the plan will be run. */
#pragma once

#include "daemon/build/attempt.h"

/* Steps between two looks at the outside world. Few enough that inotify's queue does not fill. */
enum { PLAN_BATCH = 256 };

/* Wants the targets' steps. */
void plan_begin(Attempt *attempt);
/* Whether there is a step to plan. If not, those that are unfinished are running or waiting. */
bool plan_can_advance(const Plan *plan);
/* Plans one step, and returns it if it is due. The caller must then finish it or run it. */
Step *plan_advance(Attempt *attempt);
bool plan_is_finished(const Plan *plan);

/* Draws out the whole plan and runs none of it: what is due, and all that needs it, ends as stale. */
void plan_without_running(Attempt *attempt);
