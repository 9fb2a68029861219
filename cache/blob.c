#include "cache/blob.h"

#include <zstd.h>

enum { LEVEL = 1, LARGEST_BLOB = 1 << 30 };

Bytes blob_pack(Arena *arena, Bytes content) {
    size_t capacity = ZSTD_compressBound(content.size);
    char *packed = arena_reserve(arena, capacity);
    size_t size = ZSTD_compress(packed, capacity, content.data, content.size, LEVEL);
    if (ZSTD_isError(size)) {
        support_abort(__FILE__, __LINE__, ZSTD_getErrorName(size));
    }
    return (Bytes){packed, size};
}

bool blob_unpack(Arena *arena, Bytes packed, Digest digest, Bytes *out) {
    unsigned long long size = ZSTD_getFrameContentSize(packed.data, packed.size);
    if (size > LARGEST_BLOB) { /* The codes for an unknown size and for a bad frame are larger still. */
        return false;
    }
    char *content = arena_reserve(arena, size + 1);
    content[size] = '\0';
    if (ZSTD_decompress(content, size, packed.data, packed.size) != size ||
        !digest_equal(digest_of((Bytes){content, size}), digest)) {
        return false;
    }
    *out = (Bytes){content, size};
    return true;
}
