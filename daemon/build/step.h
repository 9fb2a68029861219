/* step.h: steps waiting for each other. A step counts what it still waits for, and is queued at zero. */
#pragma once

#include "daemon/build/attempt.h"

void step_want(Attempt *attempt, Step *step);
/* Wants `other`, and is true if it has finished. Otherwise `step` is planned again once it has. */
bool step_await(Attempt *attempt, Step *step, Step *other);
void step_queue(Attempt *attempt, Step *step);
void step_finish(Attempt *attempt, Step *step, StepState state);
void step_set_due(Step *step, const char *reason);
/* For a step whose module has been given the error. */
void step_fail(Attempt *attempt, Step *step);
/* Ends `step` because `other`, which it needs, did not end as done. That is the reason, unless the step has
 * one of its own. */
void step_finish_after(Attempt *attempt, Step *step, const Step *other, const char *own_reason);

/* Resolves each cycle of waiting steps, by dropping its optional waits or else with an error. */
void steps_break_cycles(Attempt *attempt);
/* Sets every unfinished step's weight. */
void steps_weigh(Attempt *attempt);
