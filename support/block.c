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

/* So many are kept at rest, and half as many more as are lent: busy threads take and give back all the time.
 */
enum { MOST_KEPT = 12 };

typedef struct Spare {
    struct Spare *next;
} Spare;

static struct {
    pthread_mutex_t lock;
    Spare *spares;
    size_t kept, lent;
    /* NOLINTNEXTLINE(cppcoreguidelines-avoid-non-const-global-variables): no result depends on it. */
} stock = {.lock = PTHREAD_MUTEX_INITIALIZER};

/* Call it with the lock held, and only if one is kept. */
static Spare *pop_spare(void) {
    Spare *spare = stock.spares;
    stock.spares = spare->next;
    stock.kept--;
    return spare;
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

void *block_take(size_t size) {
    if (size != BLOCK_SIZE) {
        return map_block(size);
    }
    pthread_mutex_lock(&stock.lock);
    void *block = stock.kept ? pop_spare() : NULL;
    stock.lent++;
    pthread_mutex_unlock(&stock.lock);
    return block ? block : map_block(size);
}

void block_give_back(void *block, size_t size) {
    if (size != BLOCK_SIZE) {
        munmap(block, size);
        return;
    }
    Spare *spare = block;
    pthread_mutex_lock(&stock.lock);
    spare->next = stock.spares;
    stock.spares = spare;
    stock.kept++;
    stock.lent--;
    while (stock.kept > MOST_KEPT + stock.lent / 2) {
        spare = pop_spare();
        pthread_mutex_unlock(&stock.lock);
        munmap(spare, BLOCK_SIZE);
        pthread_mutex_lock(&stock.lock);
    }
    pthread_mutex_unlock(&stock.lock);
}

void block_forbid(const void *memory, size_t size) {
    (void)memory;
    (void)size;
}

#endif
