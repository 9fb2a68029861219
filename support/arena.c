#include "support/arena.h"

#include "support/block.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Most arenas stay small, so chunks come from malloc and double in size, until they would pass this. */
enum { FIRST_CHUNK = 4096, LARGEST_SMALL_CHUNK = 1 << 16, SHORT_TEXT = 256 };
/* Anything larger is alone in its chunk. */
enum { LARGEST_SHARED = BLOCK_SIZE / 2 };

struct Chunk {
    Chunk *previous;
    size_t size;   /* With this header. A chunk of BLOCK_SIZE or more is a block. */
    size_t number; /* Counted from 1, in the order in which they were made. */
    char data[];
};

_Noreturn void support_abort(const char *file, int line, const char *what) {
    fprintf(stderr, "hs2coq: internal error at %s:%d: %s\n", file, line, what);
    abort();
}

static void *present(void *memory) {
    if (!memory) {
        support_abort(__FILE__, __LINE__, "out of memory");
    }
    return memory;
}

Arena *arena_open(void) {
    Arena *arena = present(malloc(sizeof *arena));
    *arena = (Arena){.chunk_size = FIRST_CHUNK};
    return arena;
}

Arena *arena_open_scratch(void) {
    Arena *arena = arena_open();
    arena->chunk_size = BLOCKS_ARE_REUSED ? BLOCK_SIZE : FIRST_CHUNK;
    return arena;
}

static void free_chunk(Chunk *chunk) {
    if (chunk->size >= BLOCK_SIZE) {
        block_give_back(chunk, chunk->size);
    } else {
        free(chunk);
    }
}

static void free_chunks(Chunk *chunk) {
    while (chunk) {
        Chunk *previous = chunk->previous;
        free_chunk(chunk);
        chunk = previous;
    }
}

void arena_close(Arena *arena) {
    if (arena) {
        arena_close(arena->annex);
        free_chunks(arena->chunks);
        free(arena);
    }
}

Arena *arena_swap_annex(Arena *arena, Arena *annex) {
    Arena *before = arena->annex;
    arena->annex = annex;
    return before;
}

void arena_clear(Arena *arena) {
    arena_close(arena_swap_annex(arena, NULL));
    Chunk *kept = BLOCKS_ARE_REUSED ? arena->chunks : NULL;
    if (kept && !kept->previous && kept->size == BLOCK_SIZE) {
        arena->next = kept->data;
        arena->room = kept->size - sizeof(Chunk);
    } else {
        free_chunks(arena->chunks);
        *arena = (Arena){.chunk_size = BLOCKS_ARE_REUSED ? arena->chunk_size : FIRST_CHUNK};
    }
}

static char *add_chunk(Arena *arena, size_t size) {
    Chunk *chunk = present(size >= BLOCK_SIZE ? block_take(size) : malloc(size));
    *chunk = (Chunk){arena->chunks, size, ++arena->chunks_made};
    arena->chunks = chunk;
    return chunk->data;
}

void *arena_grow(Arena *arena, size_t size) {
    if (size > LARGEST_SHARED) {
        return add_chunk(arena, block_size_for(sizeof(Chunk) + size));
    }
    if (size > arena->chunk_size / 2) {
        return add_chunk(arena, sizeof(Chunk) + size);
    }
    char *memory = add_chunk(arena, arena->chunk_size);
    arena->current = arena->chunks_made;
    arena->next = memory + size;
    arena->room = arena->chunk_size - sizeof(Chunk) - size;
    arena->chunk_size = arena->chunk_size < LARGEST_SMALL_CHUNK ? 2 * arena->chunk_size : BLOCK_SIZE;
    return memory;
}

/* Returns `link`, which then leads to the chunk before. */
static Chunk **remove_chunk(Chunk **link) {
    Chunk *chunk = *link;
    *link = chunk->previous;
    free_chunk(chunk);
    return link;
}

/* The link to the chunk that an allocation has to itself, if it is so large. Else NULL. */
static Chunk **find_large(Arena *arena, const void *memory, size_t size) {
    for (Chunk **link = &arena->chunks; size > LARGEST_SHARED && *link; link = &(*link)->previous) {
        if ((*link)->data == memory) {
            return link;
        }
    }
    return NULL;
}

void arena_release(Arena *arena, void *memory, size_t size) {
    if (BLOCKS_ARE_REUSED && memory && size <= LARGEST_SMALL_CHUNK && (char *)memory + size == arena->next) {
        arena->next = memory;
        arena->room += size;
        return;
    }
    block_forbid(memory, size);
    Chunk **link = find_large(arena, memory, size);
    if (link) {
        remove_chunk(link);
    }
}

void *arena_enlarge(Arena *arena, void *memory, size_t size, size_t larger) {
    Chunk **link = find_large(arena, memory, size);
    if (link && (*link)->size > BLOCK_SIZE) {
        const size_t chunk_size = block_size_for(sizeof(Chunk) + larger);
        *link = present(block_enlarge(*link, (*link)->size, chunk_size));
        (*link)->size = chunk_size;
        return (*link)->data;
    }
    void *copy = memcpy(arena_reserve(arena, larger), memory, size);
    arena_release(arena, memory, size);
    return copy;
}

void *arena_copy_start(Arena *arena, const void *object, size_t used, size_t size) {
    char *copy = arena_copy(arena, object, BLOCKS_ARE_REUSED ? used : size);
    block_forbid(copy + used, size - used);
    return copy;
}

ArenaMark arena_mark(const Arena *arena) {
    return (ArenaMark){arena->chunks_made, arena->current};
}

void arena_release_between(Arena *arena, ArenaMark from, ArenaMark to) {
    for (Chunk **link = &arena->chunks; *link && (*link)->number > from.chunks_made;) {
        link = (*link)->number < to.current ? remove_chunk(link) : &(*link)->previous;
    }
}

void arena_release_chunks(Arena *arena, const ChunkFilter *filter) {
    for (Chunk **link = &arena->chunks; *link;) {
        const bool unused = filter->is_unused(filter, (*link)->data, (*link)->size - sizeof(Chunk));
        link = unused ? remove_chunk(link) : &(*link)->previous;
    }
}

char *arena_string(Arena *arena, const char *text) {
    return arena_substring(arena, text, strlen(text));
}

char *arena_substring(Arena *arena, const char *text, size_t length) {
    char *copy = arena_reserve(arena, length + 1);
    copy[length] = '\0';
    if (length) {
        memcpy(copy, text, length);
    }
    return copy;
}

char *arena_decimal(Arena *arena, size_t number) {
    char digits[3 * sizeof number];
    size_t start = sizeof digits;
    do {
        digits[--start] = (char)('0' + number % 10);
        number /= 10;
    } while (number);
    return arena_substring(arena, digits + start, sizeof digits - start);
}

char *arena_join(Arena *arena, const char *const *texts, size_t count) {
    size_t size = 1;
    for (size_t i = 0; i < count; i++) {
        size += strlen(texts[i]);
    }
    char *joined = arena_reserve(arena, size);
    char *end = joined;
    *end = '\0';
    for (size_t i = 0; i < count; i++) {
        end = stpcpy(end, texts[i]);
    }
    return joined;
}

char *arena_vformat(Arena *arena, const char *format, va_list arguments) {
    va_list again;
    va_copy(again, arguments);
    char short_text[SHORT_TEXT];
    int length = vsnprintf(short_text, sizeof short_text, format, again);
    va_end(again);
    if (length < SHORT_TEXT) {
        return arena_substring(arena, short_text, length < 0 ? 0 : (size_t)length);
    }
    size_t size = (size_t)length + 1;
    char *text = arena_reserve(arena, size);
    vsnprintf(text, size, format, arguments);
    return text;
}

char *arena_format(Arena *arena, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    char *text = arena_vformat(arena, format, arguments);
    va_end(arguments);
    return text;
}
