#include "support/block.h"

#include <stdlib.h>

#if !BLOCKS_ARE_REUSED

#include <sanitizer/asan_interface.h>

void *block_take(size_t size) {
    return malloc(size);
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
#include <stdint.h>
#include <sys/mman.h>

enum { MOST_KEPT = 12 };

static struct {
    pthread_mutex_t lock;
    void *blocks[MOST_KEPT];
    unsigned count;
    /* NOLINTNEXTLINE(cppcoreguidelines-avoid-non-const-global-variables): no result depends on it. */
} stock = {.lock = PTHREAD_MUTEX_INITIALIZER};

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

void *block_take(size_t size) {
    pthread_mutex_lock(&stock.lock);
    void *block = size == BLOCK_SIZE && stock.count ? stock.blocks[--stock.count] : NULL;
    pthread_mutex_unlock(&stock.lock);
    return block ? block : map_block(size);
}

void block_give_back(void *block, size_t size) {
    pthread_mutex_lock(&stock.lock);
    if (size == BLOCK_SIZE && stock.count < MOST_KEPT) {
        stock.blocks[stock.count++] = block;
        block = NULL;
    }
    pthread_mutex_unlock(&stock.lock);
    if (block) {
        munmap(block, size);
    }
}

void block_forbid(const void *memory, size_t size) {
    (void)memory;
    (void)size;
}

#endif
