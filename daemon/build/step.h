/* step.h: steps waiting for each other. A step counts what it still waits for, and is queued at zero. */
#pragma once

#include "daemon/build/pass.h"

void step_want(Pass *pass, Step *step);
/* Wants `other`, and is true if it has finished. Otherwise `step` is advanced again once it has. */
bool step_await(Pass *pass, Step *step, Step *other);
void step_queue(Pass *pass, Step *step);
void step_finish(Pass *pass, Step *step, StepState state);
void step_finish_stale(Pass *pass, Step *step, const char *reason);
/* Ends `step` because `other`, which it needs, did not succeed. `verb` is `imports` or `requires`. */
void step_finish_after(Pass *pass, Step *step, const Step *other, const char *verb);

/* Resolves each cycle of waiting steps, by dropping its optional waits or else with an error. */
void steps_break_cycles(Pass *pass);
/* Sets every unfinished step's weight. */
void steps_weigh(Pass *pass);
