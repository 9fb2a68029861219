/* action_result.h: the part of Bazel's ActionResult message that we use: one output file. */
#pragma once

#include "support/codec.h"

enum { SHA256_HEX_SIZE = 64 };

typedef struct {
    char hash[SHA256_HEX_SIZE + 1]; /* Lower-case hex digits, so it is safe in a URL. */
    uint64_t size;
} ContentName;

ContentName content_name_of(Bytes content);
Bytes action_result_encode(Arena *arena, const ContentName *bundle);
/* Passes over the fields that a server may add. */
bool action_result_decode(Bytes message, ContentName *bundle);
