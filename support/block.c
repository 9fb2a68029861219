#include "support/block.h"

#include <stdlib.h>

#if !BLOCKS_ARE_REUSED

void *block_take(void) {
    return malloc(BLOCK_SIZE);
}

void block_give_back(void *block) {
    free(block);
}

#else

#include <pthread.h>
#include <stdint.h>
#include <sys/mman.h>

enum { MOST_KEPT = 12 };

static struct {
    pthread_mutex_t lock;
    void *blocks[MOST_KEPT];
    unsigned count;
    /* NOLINTNEXTLINE(cppcoreguidelines-avoid-non-const-global-variables): no result depends on it. */
} stock = {.lock = PTHREAD_MUTEX_INITIALIZER};

/* A huge page must be aligned to its size, so this maps twice as much and trims both ends. */
static void *map_block(void) {
    char *start =
        mmap(NULL, 2 * (size_t)BLOCK_SIZE, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (start == MAP_FAILED) {
        return NULL;
    }
    size_t before = BLOCK_SIZE - (uintptr_t)start % BLOCK_SIZE;
    char *block = start + before;
    munmap(start, before);
    if (before < BLOCK_SIZE) {
        munmap(block + BLOCK_SIZE, BLOCK_SIZE - before);
    }
    madvise(block, BLOCK_SIZE, MADV_HUGEPAGE);
    return block;
}

void *block_take(void) {
    pthread_mutex_lock(&stock.lock);
    void *block = stock.count ? stock.blocks[--stock.count] : NULL;
    pthread_mutex_unlock(&stock.lock);
    return block ? block : map_block();
}

void block_give_back(void *block) {
    pthread_mutex_lock(&stock.lock);
    if (stock.count < MOST_KEPT) {
        stock.blocks[stock.count++] = block;
        block = NULL;
    }
    pthread_mutex_unlock(&stock.lock);
    if (block) {
        munmap(block, BLOCK_SIZE);
    }
}

#endif
