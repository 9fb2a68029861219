#include "support/block.h"

#include <stdlib.h>

#if !BLOCKS_ARE_REUSED

#include <sanitizer/asan_interface.h>

void *block_take(size_t size) {
    return malloc(size);
}

void *block_enlarge(void *block, size_t size, size_t larger) {
    (void)size;
    return realloc(block, larger);
}

void block_give_back(void *block, size_t size) {
    (void)size;
    free(block);
}

void block_forbid(const void *memory, size_t size) {
    ASAN_POISON_MEMORY_REGION(memory, size);
}

#else

#include <pthread.h>
#include <signal.h>
#include <stdbool.h>
#include <stdint.h>
#include <sys/mman.h>

/* So many are kept at rest. Busy threads take and give back all the time, so half of `lent` is added. */
enum { MOST_KEPT = 12 };
/* Once so many are lent, more are likely to be wanted, and a few are made ready ahead of need. */
enum { MANY_LENT = 24, FEW_KEPT = 2, REFILL = 3 };

typedef struct Spare {
    struct Spare *next;
} Spare;

static struct {
    pthread_mutex_t lock;
    Spare *spares;
    size_t kept, lent;
    bool refilling;
    /* NOLINTNEXTLINE(cppcoreguidelines-avoid-non-const-global-variables): no result depends on it. */
} stock = {.lock = PTHREAD_MUTEX_INITIALIZER};

/* Call it with the lock held, and only if one is kept. */
static Spare *pop_spare(void) {
    Spare *spare = stock.spares;
    stock.spares = spare->next;
    stock.kept--;
    return spare;
}

static void push_spare(Spare *spare) {
    spare->next = stock.spares;
    stock.spares = spare;
    stock.kept++;
}

/* A huge page must be aligned to its size, so this maps one more and trims both ends. */
static void *map_block(size_t size) {
    char *start = mmap(NULL, size + BLOCK_SIZE, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (start == MAP_FAILED) {
        return NULL;
    }
    size_t before = BLOCK_SIZE - (uintptr_t)start % BLOCK_SIZE;
    char *block = start + before;
    munmap(start, before);
    if (before < BLOCK_SIZE) {
        munmap(block + size, BLOCK_SIZE - before);
    }
    madvise(block, size, MADV_HUGEPAGE);
    return block;
}

/* The first write to a block makes the kernel find and clear it. In a virtual machine that can take as long
 * as filling it does, so it is done here, on another processor. */
static void *refill(void *unused) {
    for (unsigned i = 1; i <= REFILL; i++) {
        Spare *spare = map_block(BLOCK_SIZE);
        if (spare) {
            spare->next = NULL;
        }
        pthread_mutex_lock(&stock.lock);
        if (spare) {
            push_spare(spare);
        }
        stock.refilling = i < REFILL;
        pthread_mutex_unlock(&stock.lock);
    }
    return unused;
}

/* The thread takes no signals, and nobody waits for it. */
static bool start_refill(void) {
    sigset_t all, usual;
    sigfillset(&all);
    pthread_sigmask(SIG_SETMASK, &all, &usual);
    pthread_t thread;
    const bool started = pthread_create(&thread, NULL, refill, NULL) == 0;
    pthread_sigmask(SIG_SETMASK, &usual, NULL);
    if (started) {
        pthread_detach(thread);
    }
    return started;
}

/* Unmaps spare blocks until no more than `most` are kept. Call it with the lock held. */
static void trim_stock(size_t most) {
    while (stock.kept > most) {
        Spare *spare = pop_spare();
        pthread_mutex_unlock(&stock.lock);
        munmap(spare, BLOCK_SIZE);
        pthread_mutex_lock(&stock.lock);
    }
}

/* A large block cannot be made of spare ones, so as many of those go back to the system. */
static void make_room_for(size_t size) {
    pthread_mutex_lock(&stock.lock);
    const size_t count = size / BLOCK_SIZE;
    trim_stock(stock.kept > count + FEW_KEPT ? stock.kept - count : FEW_KEPT);
    pthread_mutex_unlock(&stock.lock);
}

void *block_enlarge(void *block, size_t size, size_t larger) {
    make_room_for(larger - size);
    void *moved = mremap(block, size, larger, MREMAP_MAYMOVE);
    return moved == MAP_FAILED ? NULL : moved;
}

void *block_take(size_t size) {
    if (size != BLOCK_SIZE) {
        make_room_for(size);
        return map_block(size);
    }
    pthread_mutex_lock(&stock.lock);
    void *block = stock.kept ? pop_spare() : NULL;
    stock.lent++;
    if (stock.lent >= MANY_LENT && stock.kept < FEW_KEPT && !stock.refilling) {
        stock.refilling = start_refill();
    }
    pthread_mutex_unlock(&stock.lock);
    return block ? block : map_block(size);
}

void block_give_back(void *block, size_t size) {
    if (size != BLOCK_SIZE) {
        munmap(block, size);
        return;
    }
    pthread_mutex_lock(&stock.lock);
    push_spare(block);
    stock.lent--;
    trim_stock(MOST_KEPT + stock.lent / 2);
    pthread_mutex_unlock(&stock.lock);
}

void block_forbid(const void *memory, size_t size) {
    (void)memory;
    (void)size;
}

#endif
