#include "support/arena.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { ALIGNMENT = 8, FIRST_CHUNK = 4096, LARGEST_CHUNK = 1 << 20 };

typedef struct Chunk {
    struct Chunk *previous;
    char data[];
} Chunk;

struct Arena {
    Chunk *chunks;
    char *next;
    size_t room, chunk_size;
};

_Noreturn void support_abort(const char *file, int line, const char *what) {
    fprintf(stderr, "hs2coq: internal error at %s:%d: %s\n", file, line, what);
    abort();
}

static void *allocate_zeroed(size_t size) {
    void *memory = calloc(1, size);
    if (!memory) {
        support_abort(__FILE__, __LINE__, "out of memory");
    }
    return memory;
}

Arena *arena_open(void) {
    Arena *arena = allocate_zeroed(sizeof *arena);
    arena->chunk_size = FIRST_CHUNK;
    return arena;
}

void arena_close(Arena *arena) {
    if (!arena) {
        return;
    }
    while (arena->chunks) {
        Chunk *previous = arena->chunks->previous;
        free(arena->chunks);
        arena->chunks = previous;
    }
    free(arena);
}

static char *add_chunk(Arena *arena, size_t size) {
    Chunk *chunk = allocate_zeroed(sizeof *chunk + size);
    chunk->previous = arena->chunks;
    arena->chunks = chunk;
    return chunk->data;
}

void *arena_alloc(Arena *arena, size_t size) {
    size = size ? (size + ALIGNMENT - 1) & ~(size_t)(ALIGNMENT - 1) : ALIGNMENT;
    if (size > arena->room) {
        if (size > arena->chunk_size / 4) {
            return add_chunk(arena, size);
        }
        arena->next = add_chunk(arena, arena->chunk_size);
        arena->room = arena->chunk_size;
        if (arena->chunk_size < LARGEST_CHUNK) {
            arena->chunk_size *= 2;
        }
    }
    char *memory = arena->next;
    arena->next += size;
    arena->room -= size;
    return memory;
}

void *arena_copy(Arena *arena, const void *data, size_t size) {
    void *copy = arena_alloc(arena, size);
    if (size) {
        memcpy(copy, data, size);
    }
    return copy;
}

char *arena_string(Arena *arena, const char *text) {
    return arena_substring(arena, text, strlen(text));
}

char *arena_substring(Arena *arena, const char *text, size_t length) {
    char *copy = arena_alloc(arena, length + 1);
    if (length) {
        memcpy(copy, text, length);
    }
    return copy;
}

char *arena_vformat(Arena *arena, const char *format, va_list arguments) {
    va_list again;
    va_copy(again, arguments);
    int length = vsnprintf(NULL, 0, format, again);
    va_end(again);
    size_t size = length < 0 ? 1 : (size_t)length + 1;
    char *text = arena_alloc(arena, size);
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
