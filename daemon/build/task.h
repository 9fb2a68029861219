/* task.h: work that an attempt gives to a pool of threads. */
#pragma once

#include "daemon/build/attempt.h"

/* `finish` runs on the engine's thread, with a NULL `attempt` if the result is no longer wanted. The task
 * lives in `arena`, which is closed after that. */
typedef struct Task Task;
struct Task {
    Job job;
    Arena *arena;
    Module *module;
    void (*finish)(Attempt *attempt, Task *task);
};

/* Finishes and frees a collected job. `attempt` may be NULL. */
void task_finish(Attempt *attempt, Job *job);
/* Whether the translators may be given another. Each holds its inputs, so few are let wait. */
bool tasks_have_room(const Engine *engine);
/* Waits for all of a pool's tasks, and finishes them. */
void tasks_finish_all(Attempt *attempt, Pool *pool);
