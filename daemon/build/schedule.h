/* schedule.h: the loop that advances steps and keeps threads and processes busy. */
#pragma once

#include "daemon/build/pass.h"

/* Builds the targets. False if the pass was cut short; either way no thread is left using it. */
bool schedule_run(Pass *pass);

/* Whether another task may start. Each holds its inputs, so few are let wait. */
bool schedule_has_room(const Pass *pass);
/* Finishes and frees a collected job. `pass` may be NULL, as for Task.finish. */
void schedule_finish_task(Pass *pass, Job *job);
