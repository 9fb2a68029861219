#include "cache/action_result.h"

#include <sha2.h>
#include <string.h>

#define BUNDLE_PATH "hs2coq.bundle"

/* Protobuf's wire format: a field is a number for its tag and type, then its value. Numbers are LEB128. */
typedef enum { WIRE_NUMBER = 0, WIRE_64_BITS = 1, WIRE_BYTES = 2, WIRE_32_BITS = 5, WIRE_TYPES = 8 } WireType;
enum { RESULT_OUTPUT_FILES = 2, FILE_PATH = 1, FILE_DIGEST = 2, DIGEST_HASH = 1, DIGEST_SIZE_BYTES = 2 };

ContentName content_name_of(Bytes content) {
    ContentName name = {.size = content.size};
    SHA256Data((const uint8_t *)content.data, content.size, name.hash);
    return name;
}

static void add_field(Buffer *out, unsigned tag, Bytes value) {
    encode_number(out, tag * WIRE_TYPES + WIRE_BYTES);
    encode_bytes(out, value);
}

Bytes action_result_encode(Arena *arena, const ContentName *bundle) {
    Buffer digest = {.arena = arena};
    add_field(&digest, DIGEST_HASH, bytes_of(bundle->hash));
    encode_number(&digest, DIGEST_SIZE_BYTES * WIRE_TYPES + WIRE_NUMBER);
    encode_number(&digest, bundle->size);
    Buffer file = {.arena = arena};
    add_field(&file, FILE_PATH, bytes_of(BUNDLE_PATH));
    add_field(&file, FILE_DIGEST, buffer_bytes(&digest));
    Buffer result = {.arena = arena};
    add_field(&result, RESULT_OUTPUT_FILES, buffer_bytes(&file));
    return buffer_bytes(&result);
}

/* A decoder at the value of the first such field; a failed one if there is none. */
static Decoder find_field(Bytes message, unsigned tag, WireType type) {
    Decoder in = {.rest = message};
    while (in.rest.size) {
        uint64_t header = decode_number(&in);
        if (header == tag * WIRE_TYPES + type) {
            return in;
        }
        uint64_t found = header % WIRE_TYPES;
        size_t fixed = found == WIRE_64_BITS   ? sizeof(uint64_t)
                       : found == WIRE_32_BITS ? sizeof(uint32_t)
                                               : 0;
        if (found == WIRE_NUMBER) {
            decode_number(&in);
        } else if (found == WIRE_BYTES) {
            decode_bytes(&in);
        } else if (fixed && fixed <= in.rest.size) {
            in.rest = (Bytes){in.rest.data + fixed, in.rest.size - fixed};
        } else {
            break;
        }
    }
    return (Decoder){.failed = true};
}

static Bytes bytes_field(Bytes message, unsigned tag) {
    Decoder in = find_field(message, tag, WIRE_BYTES);
    return decode_bytes(&in);
}

bool action_result_decode(Bytes message, ContentName *bundle) {
    Bytes file = bytes_field(message, RESULT_OUTPUT_FILES);
    Bytes digest = bytes_field(file, FILE_DIGEST);
    Bytes hash = bytes_field(digest, DIGEST_HASH);
    Decoder size = find_field(digest, DIGEST_SIZE_BYTES, WIRE_NUMBER);
    *bundle = (ContentName){.size = decode_number(&size)};
    if (size.failed || hash.size != SHA256_HEX_SIZE ||
        !bytes_equal(bytes_field(file, FILE_PATH), bytes_of(BUNDLE_PATH))) {
        return false;
    }
    memcpy(bundle->hash, hash.data, hash.size);
    return strspn(bundle->hash, "0123456789abcdef") == SHA256_HEX_SIZE;
}
