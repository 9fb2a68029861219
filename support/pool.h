/* pool.h: threads that run jobs and hand them back to the one thread that owns the pool. */
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* Embed this as the first member of your own job, which the pool borrows until it is collected. */
typedef struct Job Job;
struct Job {
    void (*run)(Job *job);
    Job *next;
};

typedef struct Pool Pool;

/* Threads start when there is work for them. A `stack_size` of 0 is the system's default. */
Pool *pool_open(uint32_t most_threads, size_t stack_size);
/* Every job must have been collected. */
void pool_close(Pool *pool);

void pool_submit(Pool *pool, Job *job);
/* A finished job, or NULL. With `wait`, NULL means that no job is left. */
Job *pool_collect(Pool *pool, bool wait);
/* Jobs submitted and not yet collected. */
uint32_t pool_load(const Pool *pool);
/* Readable when a job may have finished since `pool_collect` last returned NULL. */
int pool_descriptor(const Pool *pool);
