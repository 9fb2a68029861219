#include "support/pool.h"

#include "support/vec.h"

#include <assert.h>
#include <poll.h>
#include <pthread.h>
#include <sys/eventfd.h>
#include <unistd.h>

enum { SMALLEST_STACK = 1 << 23 };

typedef struct {
    Job *first, *last;
} Queue;

struct Pool {
    Arena *arena;
    VEC(pthread_t) threads;
    uint32_t most_threads, load;
    size_t stack_size;
    int event;

    pthread_mutex_t lock; /* Guards all below. */
    pthread_cond_t wake;
    Queue waiting, finished;
    bool closing;
};

static void queue_push(Queue *queue, Job *job) {
    job->next = NULL;
    *(queue->first ? &queue->last->next : &queue->first) = job;
    queue->last = job;
}

static Job *queue_pop(Queue *queue) {
    Job *job = queue->first;
    if (job) {
        queue->first = job->next;
    }
    return job;
}

static void *work(void *argument) {
    Pool *pool = argument;
    pthread_mutex_lock(&pool->lock);
    while (!pool->closing) {
        Job *job = queue_pop(&pool->waiting);
        if (!job) {
            pthread_cond_wait(&pool->wake, &pool->lock);
            continue;
        }
        pthread_mutex_unlock(&pool->lock);
        job->run(job);
        pthread_mutex_lock(&pool->lock);
        queue_push(&pool->finished, job);
        eventfd_write(pool->event, 1);
    }
    pthread_mutex_unlock(&pool->lock);
    return NULL;
}

Pool *pool_open(uint32_t most_threads, size_t stack_size) {
    Arena *arena = arena_open();
    Pool *pool = NEW(arena, Pool, .arena = arena, .most_threads = most_threads, .stack_size = stack_size,
                     .event = eventfd(0, EFD_CLOEXEC | EFD_NONBLOCK));
    if (pool->event < 0) {
        support_abort(__FILE__, __LINE__, "out of file descriptors");
    }
    pthread_mutex_init(&pool->lock, NULL);
    pthread_cond_init(&pool->wake, NULL);
    return pool;
}

void pool_close(Pool *pool) {
    if (!pool) {
        return;
    }
    assert(pool->load == 0);
    pthread_mutex_lock(&pool->lock);
    pool->closing = true;
    pthread_cond_broadcast(&pool->wake);
    pthread_mutex_unlock(&pool->lock);
    EACH (thread, pool->threads) {
        pthread_join(*thread, NULL);
    }
    pthread_cond_destroy(&pool->wake);
    pthread_mutex_destroy(&pool->lock);
    close(pool->event);
    arena_close(pool->arena);
}

static bool start_thread(Pool *pool, size_t stack_size) {
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    if (stack_size) {
        pthread_attr_setstacksize(&attributes, stack_size);
    }
    pthread_t thread;
    bool started = pthread_create(&thread, &attributes, work, pool) == 0;
    pthread_attr_destroy(&attributes);
    if (started) {
        vec_push(pool->arena, &pool->threads, thread);
    }
    return started;
}

/* Where address space is limited, makes do with the threads that there are, or with a smaller stack. */
static void grow(Pool *pool) {
    for (size_t size = pool->stack_size; !start_thread(pool, size); size /= 4) {
        pool->most_threads = pool->threads.count ? pool->threads.count : 1;
        if (pool->threads.count) {
            return;
        }
        if (size < SMALLEST_STACK) {
            support_abort(__FILE__, __LINE__, "cannot start a thread");
        }
    }
}

void pool_submit(Pool *pool, Job *job) {
    pool->load++;
    if (pool->threads.count < pool->load && pool->threads.count < pool->most_threads) {
        grow(pool);
    }
    pthread_mutex_lock(&pool->lock);
    queue_push(&pool->waiting, job);
    pthread_cond_signal(&pool->wake);
    pthread_mutex_unlock(&pool->lock);
}

Job *pool_collect(Pool *pool, bool wait) {
    while (pool->load) {
        pthread_mutex_lock(&pool->lock);
        Job *job = queue_pop(&pool->finished);
        if (!pool->finished.first) {
            eventfd_t count;
            eventfd_read(pool->event, &count);
        }
        pthread_mutex_unlock(&pool->lock);
        if (job || !wait) {
            pool->load -= job != NULL;
            return job;
        }
        poll(&(struct pollfd){pool->event, POLLIN, 0}, 1, -1);
    }
    return NULL;
}

uint32_t pool_load(const Pool *pool) {
    return pool->load;
}

int pool_descriptor(const Pool *pool) {
    return pool->event;
}
