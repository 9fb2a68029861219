/* text.h: borrowed byte ranges, and text that grows in an arena. */
#pragma once

#include "support/arena.h"

#include <stdbool.h>

typedef struct {
    const char *data;
    size_t size;
} Bytes;

Bytes bytes_of(const char *text);
/* A NUL follows the copy. */
Bytes bytes_copy(Arena *arena, Bytes bytes);
bool bytes_equal(Bytes left, Bytes right);

bool text_starts_with(const char *text, const char *prefix);
bool text_ends_with(const char *text, const char *suffix);
bool text_is_among(const char *text, const char *const *choices, size_t count);

/* Start one as `Buffer out = {.arena = arena};`. It may hold NULs, and always ends with one more. */
typedef struct {
    Arena *arena;
    char *data;
    size_t size, capacity;
} Buffer;

void buffer_add(Buffer *buffer, const char *data, size_t size);
void buffer_add_char(Buffer *buffer, char c);
void buffer_add_text(Buffer *buffer, const char *text);
void buffer_format(Buffer *buffer, const char *format, ...) __attribute__((format(printf, 2, 3)));
const char *buffer_text(const Buffer *buffer);
Bytes buffer_bytes(const Buffer *buffer);
