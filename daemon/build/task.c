#include "daemon/build/task.h"

void task_finish(Attempt *attempt, Job *job) {
    Task *task = (Task *)job;
    task->finish(attempt, task);
    arena_close(task->arena);
}

bool tasks_have_room(const Engine *engine) {
    return pool_load(engine->translators) < 2 * engine->jobs;
}

void tasks_finish_all(Attempt *attempt, Pool *pool) {
    for (Job *job; (job = pool_collect(pool, true));) {
        task_finish(attempt, job);
    }
}
