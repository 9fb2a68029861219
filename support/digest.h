/* digest.h: XXH3-128 digests, which name content. They guard against accident, not against forgery. */
#pragma once

#include "support/codec.h"

enum { DIGEST_SIZE = 16 };

/* A zeroed digest stands for "nothing": no file, no answer. */
typedef struct {
    unsigned char bytes[DIGEST_SIZE];
} Digest;

Digest digest_of(Bytes bytes);
bool digest_equal(Digest left, Digest right);
bool digest_is_zero(Digest digest);
/* Borrows from `digest`. */
Bytes digest_bytes(const Digest *digest);
const char *digest_hex(Arena *arena, Digest digest);

/* These extend a digest with one more item. Order matters, and items cannot run into each other. */
Digest digest_mix(Digest digest, Digest other);
Digest digest_mix_number(Digest digest, uint64_t number);
/* NULL differs from the empty string. */
Digest digest_mix_text(Digest digest, const char *text);

void encode_digest(Buffer *out, Digest digest);
Digest decode_digest(Decoder *in);
