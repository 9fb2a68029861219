/* blob.h: content in the form in which caches keep it. */
#pragma once

#include "support/digest.h"

Bytes blob_pack(Arena *arena, Bytes content);
/* False unless `packed` unpacks to content with that digest. A NUL follows the bytes. */
bool blob_unpack(Arena *arena, Bytes packed, Digest digest, Bytes *out);
