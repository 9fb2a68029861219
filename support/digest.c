#include "support/digest.h"

#include <string.h>

#define XXH_INLINE_ALL
#include <xxhash.h>

Digest digest_of(Bytes bytes) {
    XXH128_canonical_t canonical;
    XXH128_canonicalFromHash(&canonical, XXH3_128bits(bytes.data, bytes.size));
    Digest digest;
    memcpy(digest.bytes, canonical.digest, DIGEST_SIZE);
    return digest;
}

bool digest_equal(Digest left, Digest right) {
    return memcmp(left.bytes, right.bytes, DIGEST_SIZE) == 0;
}

bool digest_is_zero(Digest digest) {
    return digest_equal(digest, (Digest){0});
}

Bytes digest_bytes(const Digest *digest) {
    return (Bytes){(const char *)digest->bytes, DIGEST_SIZE};
}

const char *digest_hex(Arena *arena, Digest digest) {
    Buffer out = {.arena = arena};
    for (size_t i = 0; i < DIGEST_SIZE; i++) {
        buffer_format(&out, "%02x", digest.bytes[i]);
    }
    return buffer_text(&out);
}

Digest digest_mix(Digest digest, Digest other) {
    Digest pair[] = {digest, other};
    return digest_of((Bytes){(const char *)pair, sizeof pair});
}

Digest digest_mix_number(Digest digest, uint64_t number) {
    Digest other = {0};
    for (size_t i = 0; i < sizeof number; i++) {
        other.bytes[i] = (unsigned char)(number >> (8 * i));
    }
    return digest_mix(digest, other);
}

Digest digest_mix_text(Digest digest, const char *text) {
    return digest_mix(digest, text ? digest_of(bytes_of(text)) : (Digest){0});
}

void encode_digest(Buffer *out, Digest digest) {
    buffer_add(out, (const char *)digest.bytes, DIGEST_SIZE);
}

Digest decode_digest(Decoder *in) {
    Digest digest = {0};
    if (in->rest.size < DIGEST_SIZE) {
        *in = (Decoder){.failed = true};
        return digest;
    }
    memcpy(digest.bytes, in->rest.data, DIGEST_SIZE);
    in->rest = (Bytes){in->rest.data + DIGEST_SIZE, in->rest.size - DIGEST_SIZE};
    return digest;
}
