/* arena.h: memory that is allocated piecemeal and released whole. */
#pragma once

#include <stdarg.h>
#include <stddef.h>

typedef struct Arena Arena;

/* Running out of memory aborts with a message, so no allocation here returns NULL. */
Arena *arena_open(void);
void arena_close(Arena *arena);

/* Zeroed, and aligned for pointers and 64-bit numbers. */
void *arena_alloc(Arena *arena, size_t size) __attribute__((returns_nonnull));
void *arena_copy(Arena *arena, const void *data, size_t size) __attribute__((returns_nonnull));
char *arena_string(Arena *arena, const char *text) __attribute__((returns_nonnull));
/* Copies `length` bytes and adds a NUL. */
char *arena_substring(Arena *arena, const char *text, size_t length) __attribute__((returns_nonnull));
char *arena_format(Arena *arena, const char *format, ...)
    __attribute__((format(printf, 2, 3), returns_nonnull));

char *arena_vformat(Arena *arena, const char *format, va_list arguments)
    __attribute__((format(printf, 2, 0), returns_nonnull));

/* NEW(arena, Pat, .kind = PAT_WILD) is an initialised object in the arena. */
#define NEW(arena, Type, ...) ((Type *)arena_copy(arena, &(Type){__VA_ARGS__}, sizeof(Type)))
#define NEW_ARRAY(arena, Type, count) ((Type *)arena_alloc(arena, sizeof(Type) * (count)))

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

/* For our own bugs only: bad input gets a diagnostic. */
_Noreturn void support_abort(const char *file, int line, const char *what);
#define UNREACHABLE() support_abort(__FILE__, __LINE__, "unreachable code")
