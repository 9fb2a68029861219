/* block.h: the large blocks that arenas are cut from.
 *
 * Fresh memory costs a page fault for every few objects, which is more than the work done on them. So a block
 * is one huge page, where the system has those, and a few that were given back are kept for the next taker.
 * That stock is shared by all threads, as malloc's is. */
#pragma once

#include <stddef.h>

/* AddressSanitizer finds leaks and late uses only in what comes from malloc. */
#if defined(__SANITIZE_ADDRESS__)
#define BLOCKS_ARE_REUSED 0
#elif defined(__has_feature)
#define BLOCKS_ARE_REUSED !__has_feature(address_sanitizer)
#else
#define BLOCKS_ARE_REUSED 1
#endif

enum { BLOCK_SIZE = 1 << 21 };

/* The smallest block that holds so much: BLOCK_SIZE, or more in whole pages of any system. */
static inline size_t block_size_for(size_t size) {
    enum { LARGEST_PAGE = 1 << 16 };
    return size < BLOCK_SIZE ? BLOCK_SIZE : (size + LARGEST_PAGE - 1) / LARGEST_PAGE * LARGEST_PAGE;
}

/* `size` is one that block_size_for gives. The contents are arbitrary. NULL if memory has run out. */
void *block_take(size_t size);
/* As realloc, for a block of more than BLOCK_SIZE. */
void *block_enlarge(void *block, size_t size, size_t larger);
void block_give_back(void *block, size_t size);
/* Under AddressSanitizer, makes any later use of that memory a fault. */
void block_forbid(const void *memory, size_t size);
