#include "support/codec.h"

#include <string.h>

enum { DIGIT_BITS = 7, MORE = 1 << DIGIT_BITS };

void encode_long_number(Buffer *out, uint64_t number) {
    for (; number >= MORE; number >>= DIGIT_BITS) {
        buffer_add_char(out, (char)(number | MORE));
    }
    buffer_add_char(out, (char)number);
}

void encode_bytes(Buffer *out, Bytes bytes) {
    encode_number(out, bytes.size);
    buffer_add(out, bytes.data, bytes.size);
}

void encode_string(Buffer *out, const char *text) {
    encode_bytes(out, (Bytes){text, text ? strlen(text) + 1 : 0});
}

static uint32_t fail(Decoder *in) {
    in->failed = true;
    in->rest.size = 0;
    return 0;
}

uint64_t decode_long_number(Decoder *in) {
    uint64_t number = 0;
    for (unsigned shift = 0; in->rest.size && shift < 64; shift += DIGIT_BITS) {
        unsigned char byte = (unsigned char)*in->rest.data++;
        in->rest.size--;
        number |= (uint64_t)(byte & (MORE - 1)) << shift;
        if (byte < MORE) {
            return number;
        }
    }
    return fail(in);
}

uint32_t decode_below(Decoder *in, uint32_t limit) {
    uint64_t number = decode_number(in);
    return number < limit ? (uint32_t)number : fail(in);
}

uint32_t decode_count(Decoder *in) {
    uint64_t count = decode_number(in);
    return count <= in->rest.size && count <= UINT32_MAX ? (uint32_t)count : fail(in);
}

Bytes decode_bytes(Decoder *in) {
    uint32_t size = decode_count(in);
    if (!size) {
        return (Bytes){"", 0};
    }
    Bytes bytes = {in->rest.data, size};
    in->rest = (Bytes){in->rest.data + size, in->rest.size - size};
    return bytes;
}

const char *decode_string(Decoder *in) {
    Bytes bytes = decode_bytes(in);
    if (bytes.size && bytes.data[bytes.size - 1] != '\0') {
        fail(in);
        return NULL;
    }
    return bytes.size ? bytes.data : NULL;
}
