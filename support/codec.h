/* codec.h: the numbers and strings that our binary formats are made of. Numbers are LEB128. */
#pragma once

#include "support/text.h"

#include <stdint.h>

/* For encode_number. */
void encode_long_number(Buffer *out, uint64_t number);

static inline void encode_number(Buffer *out, uint64_t number) {
    if (number <= INT8_MAX) {
        buffer_add_char(out, (char)number);
    } else {
        encode_long_number(out, number);
    }
}

void encode_bytes(Buffer *out, Bytes bytes);
/* NULL is kept apart from the empty string. */
void encode_string(Buffer *out, const char *text);

/* Reading past the end, or anything malformed, sets `failed` and yields zeros from then on. */
typedef struct {
    Bytes rest;
    bool failed;
} Decoder;

/* For decode_number. */
uint64_t decode_long_number(Decoder *in);

static inline uint64_t decode_number(Decoder *in) {
    if (!in->rest.size || (uint8_t)*in->rest.data > INT8_MAX) {
        return decode_long_number(in);
    }
    in->rest.size--;
    return (uint8_t)*in->rest.data++;
}

/* A number less than `limit`, such as an index or a member of an enumeration. */
uint32_t decode_below(Decoder *in, uint32_t limit);
/* A count of items that take at least a byte each, so that damage cannot ask for a huge allocation. */
uint32_t decode_count(Decoder *in);
/* Both results point into the input. */
Bytes decode_bytes(Decoder *in);
const char *decode_string(Decoder *in);
