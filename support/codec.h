/* codec.h: the numbers and strings that our binary formats are made of. Numbers are LEB128. */
#pragma once

#include "support/text.h"

#include <stdint.h>

void encode_number(Buffer *out, uint64_t number);
void encode_bytes(Buffer *out, Bytes bytes);
/* NULL is kept apart from the empty string. */
void encode_string(Buffer *out, const char *text);

/* Reading past the end, or anything malformed, sets `failed` and yields zeros from then on. */
typedef struct {
    Bytes rest;
    bool failed;
} Decoder;

uint64_t decode_number(Decoder *in);
/* A number less than `limit`, such as an index or a member of an enumeration. */
uint32_t decode_below(Decoder *in, uint32_t limit);
/* A count of items that take at least a byte each, so that damage cannot ask for a huge allocation. */
uint32_t decode_count(Decoder *in);
/* Both results point into the input. */
Bytes decode_bytes(Decoder *in);
const char *decode_string(Decoder *in);
