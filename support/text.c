#include "support/text.h"

#include <stdio.h>
#include <string.h>

enum { FIRST_CAPACITY = 64 };

Bytes bytes_copy(Arena *arena, Bytes bytes) {
    return (Bytes){arena_substring(arena, bytes.data, bytes.size), bytes.size};
}

bool bytes_equal(Bytes left, Bytes right) {
    return left.size == right.size && (left.size == 0 || memcmp(left.data, right.data, left.size) == 0);
}

size_t bytes_count_lines(Bytes bytes) {
    size_t count = 0;
    const char *end = bytes.data + bytes.size;
    for (const char *at = bytes.data; at < end && (at = memchr(at, '\n', (size_t)(end - at))); at++) {
        count++;
    }
    return count;
}

bool text_starts_with(const char *text, const char *prefix) {
    return strncmp(text, prefix, strlen(prefix)) == 0;
}

bool text_ends_with(const char *text, const char *suffix) {
    size_t length = strlen(text);
    size_t suffix_length = strlen(suffix);
    return length >= suffix_length && strcmp(text + length - suffix_length, suffix) == 0;
}

bool text_is_among(const char *text, const char *const *choices, size_t count) {
    for (size_t i = 0; i < count; i++) {
        if (text[0] == choices[i][0] && strcmp(text, choices[i]) == 0) {
            return true;
        }
    }
    return false;
}

void buffer_grow(Buffer *buffer, size_t extra) {
    const size_t capacity = 2 * buffer->size + extra + FIRST_CAPACITY;
    char *larger = buffer->data ? arena_enlarge(buffer->arena, buffer->data, buffer->capacity, capacity)
                                : arena_reserve(buffer->arena, capacity);
    buffer->capacity = capacity;
    larger[buffer->size] = '\0';
    buffer->data = larger;
}

void buffer_format(Buffer *buffer, const char *format, ...) {
    buffer_reserve(buffer, 0);
    for (;;) {
        const size_t room = buffer->capacity - buffer->size;
        va_list arguments;
        va_start(arguments, format);
        const int length = vsnprintf(buffer->data + buffer->size, room, format, arguments);
        va_end(arguments);
        if (length < 0 || (size_t)length < room) {
            buffer->size += length < 0 ? 0 : (size_t)length;
            buffer->data[buffer->size] = '\0';
            return;
        }
        buffer_grow(buffer, (size_t)length);
    }
}

const char *buffer_text(const Buffer *buffer) {
    return buffer->data ? buffer->data : "";
}

Bytes buffer_bytes(const Buffer *buffer) {
    return (Bytes){buffer_text(buffer), buffer->size};
}
