/* text.h: borrowed byte ranges, and text that grows in an arena. */
#pragma once

#include "support/arena.h"

#include <stdbool.h>

typedef struct {
    const char *data;
    size_t size;
} Bytes;

static inline Bytes bytes_of(const char *text) {
    return (Bytes){text, strlen(text)};
}

/* A NUL follows the copy. */
Bytes bytes_copy(Arena *arena, Bytes bytes);
bool bytes_equal(Bytes left, Bytes right);
/* The number of newlines. */
size_t bytes_count_lines(Bytes bytes);

bool text_starts_with(const char *text, const char *prefix);
bool text_ends_with(const char *text, const char *suffix);
bool text_is_among(const char *text, const char *const *choices, size_t count);

/* Start one as `Buffer out = {.arena = arena};`. It may hold NULs, and always ends with one more.
 * Adding to it ends the life of every pointer into it. */
typedef struct {
    Arena *arena;
    char *data;
    size_t size, capacity;
} Buffer;

/* For buffer_reserve. */
void buffer_grow(Buffer *buffer, size_t extra);

/* Makes room for that many more bytes. */
static inline void buffer_reserve(Buffer *buffer, size_t extra) {
    if (!buffer->data || buffer->size + extra >= buffer->capacity) {
        buffer_grow(buffer, extra);
    }
}

static inline void buffer_add(Buffer *buffer, const char *data, size_t size) {
    buffer_reserve(buffer, size);
    if (size) {
        memcpy(buffer->data + buffer->size, data, size);
    }
    buffer->size += size;
    buffer->data[buffer->size] = '\0';
}

static inline void buffer_add_char(Buffer *buffer, char c) {
    buffer_add(buffer, &c, 1);
}

static inline void buffer_add_text(Buffer *buffer, const char *text) {
    buffer_add(buffer, text, strlen(text));
}

void buffer_format(Buffer *buffer, const char *format, ...) __attribute__((format(printf, 2, 3)));
const char *buffer_text(const Buffer *buffer);
Bytes buffer_bytes(const Buffer *buffer);
