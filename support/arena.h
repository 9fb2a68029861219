/* arena.h: memory that is allocated piecemeal and released whole. */
#pragma once

#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>
#include <string.h>

typedef struct Chunk Chunk;

/* The members are private. They are here so that allocation, which is most of what a pass does, is inline. */
typedef struct Arena {
    char *next;
    size_t room, chunk_size;
    Chunk *chunks;
    size_t chunks_made, current; /* `next` is in the chunk of that number. */
    struct Arena *annex;         /* See arena_annex. */
} Arena;

/* Running out of memory aborts with a message, so no allocation here returns NULL. */
Arena *arena_open(void);
/* For work that ends soon. It starts with a large block, most likely one that is still in the cache. */
Arena *arena_open_scratch(void);
void arena_close(Arena *arena);
/* Ends the life of all that was allocated, and keeps the arena. */
void arena_clear(Arena *arena);

/* For arena_reserve, when the current chunk is full. */
void *arena_grow(Arena *arena, size_t size) __attribute__((returns_nonnull));

/* Aligned for pointers and 64-bit numbers, with arbitrary contents. */
__attribute__((returns_nonnull)) static inline void *arena_reserve(Arena *arena, size_t size) {
    enum { ALIGNMENT = 8 };
    size = size ? (size + ALIGNMENT - 1) & ~(size_t)(ALIGNMENT - 1) : ALIGNMENT;
    if (__builtin_expect(size > arena->room, 0)) {
        return arena_grow(arena, size);
    }
    char *memory = arena->next;
    arena->next += size;
    arena->room -= size;
    return memory;
}

/* Says that an allocation will not be used again. A large one goes back to the system at once, and the latest
 * is reused. */
void arena_release(Arena *arena, void *memory, size_t size);
/* Moves an allocation to one of the size `larger`, and releases it. A large one is never held twice. */
void *arena_enlarge(Arena *arena, void *memory, size_t size, size_t larger);

/* A copy of just the first `used` bytes of an object. Under AddressSanitizer a use of the rest is a fault. */
void *arena_copy_start(Arena *arena, const void *object, size_t used, size_t size);

/* For one sort of object that its owner can drop before the rest: the annex, or the arena if it has none. */
static inline Arena *arena_annex(Arena *arena) {
    return arena->annex ? arena->annex : arena;
}
/* Returns the one before. Either may be NULL. Closing or clearing an arena closes its annex. */
Arena *arena_swap_annex(Arena *arena, Arena *annex);

/* Embed this as the first member of what decides. */
typedef struct ChunkFilter ChunkFilter;
struct ChunkFilter {
    bool (*is_unused)(const ChunkFilter *filter, const char *start, size_t size);
};
/* Frees the chunks that the filter chooses. Nothing more may be allocated in the arena. */
void arena_release_chunks(Arena *arena, const ChunkFilter *filter);

/* A moment in the life of an arena. */
typedef struct {
    size_t chunks_made, current;
} ArenaMark;
ArenaMark arena_mark(const Arena *arena);
/* Says that nothing that was allocated between the two will be used again. */
void arena_release_between(Arena *arena, ArenaMark from, ArenaMark to);

/* Zeroed. */
__attribute__((returns_nonnull)) static inline void *arena_alloc(Arena *arena, size_t size) {
    return memset(arena_reserve(arena, size), 0, size);
}

__attribute__((returns_nonnull)) static inline void *arena_copy(Arena *arena, const void *data, size_t size) {
    void *copy = arena_reserve(arena, size);
    return size ? memcpy(copy, data, size) : copy;
}

char *arena_string(Arena *arena, const char *text) __attribute__((returns_nonnull));
/* Copies `length` bytes and adds a NUL. */
char *arena_substring(Arena *arena, const char *text, size_t length) __attribute__((returns_nonnull));
char *arena_format(Arena *arena, const char *format, ...)
    __attribute__((format(printf, 2, 3), returns_nonnull));

char *arena_vformat(Arena *arena, const char *format, va_list arguments)
    __attribute__((format(printf, 2, 0), returns_nonnull));

char *arena_decimal(Arena *arena, size_t number) __attribute__((returns_nonnull));
/* The texts one after another. It is much quicker than formatting them. */
char *arena_join(Arena *arena, const char *const *texts, size_t count) __attribute__((returns_nonnull));
#define ARENA_JOIN(arena, ...)                                                                               \
    arena_join(arena, (const char *[]){__VA_ARGS__}, sizeof((const char *[]){__VA_ARGS__}) / sizeof(char *))

/* NEW(arena, Pat, .kind = PAT_WILD) is an initialised object in the arena. */
#define NEW(arena, Type, ...) ((Type *)arena_copy(arena, &(Type){__VA_ARGS__}, sizeof(Type)))
#define NEW_ARRAY(arena, Type, count) ((Type *)arena_alloc(arena, sizeof(Type) * (count)))

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

/* For our own bugs only: bad input gets a diagnostic. */
_Noreturn void support_abort(const char *file, int line, const char *what);
#define UNREACHABLE() support_abort(__FILE__, __LINE__, "unreachable code")
