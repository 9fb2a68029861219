#include "translate/entities/archive.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <xxhash.h>

enum { WORD_SIZE = 4, CHECKSUM_SIZE = 8, HEADER_SIZE = CHECKSUM_SIZE + WORD_SIZE };
enum { ENTRY_KEY, ENTRY_RECORD, ENTRY_TAG, ENTRY_WORDS, ENTRY_SIZE = ENTRY_WORDS * WORD_SIZE };

/* Returns the end of what it wrote. */
static char *put_fixed(char *out, uint64_t number, unsigned size) {
    for (unsigned i = 0; i < size; i++) {
        *out++ = (char)(number >> (CHAR_BIT * i));
    }
    return out;
}

static uint64_t get_fixed(const char *bytes, unsigned size) {
    uint64_t number = 0;
    for (unsigned i = 0; i < size; i++) {
        number |= (uint64_t)(unsigned char)bytes[i] << (CHAR_BIT * i);
    }
    return number;
}

void archive_add_key(ArchiveWriter *writer, const char *key, uint32_t tag) {
    vec_push(writer->records.arena, &writer->keys, (ArchiveKey){key, (uint32_t)writer->records.size, tag});
}

static int compare_keys(const void *left, const void *right) {
    return strcmp(((const ArchiveKey *)left)->key, ((const ArchiveKey *)right)->key);
}

Bytes archive_finish(ArchiveWriter *writer, Arena *arena) {
    const Bytes records = buffer_bytes(&writer->records);
    if (writer->keys.count) {
        qsort(writer->keys.items, writer->keys.count, sizeof(ArchiveKey), compare_keys);
    }
    const size_t heap_start = HEADER_SIZE + (size_t)writer->keys.count * ENTRY_SIZE;
    size_t size = heap_start + records.size;
    EACH (key, writer->keys) {
        size += strlen(key->key) + 1;
    }
    char *out = arena_reserve(arena, size);
    char *heap = out + heap_start;
    char *entry = put_fixed(out + CHECKSUM_SIZE, writer->keys.count, WORD_SIZE);
    char *text = mempcpy(heap, records.data, records.size);
    EACH (key, writer->keys) {
        entry = put_fixed(entry, (uint64_t)(text - heap), WORD_SIZE);
        entry = put_fixed(entry, key->record, WORD_SIZE);
        entry = put_fixed(entry, key->tag, WORD_SIZE);
        text = stpcpy(text, key->key) + 1;
    }
    put_fixed(out, XXH3_64bits(out + CHECKSUM_SIZE, size - CHECKSUM_SIZE), CHECKSUM_SIZE);
    return (Bytes){out, size};
}

bool archive_open(Bytes bytes, Archive *out) {
    if (bytes.size < HEADER_SIZE || get_fixed(bytes.data, CHECKSUM_SIZE) !=
                                        XXH3_64bits(bytes.data + CHECKSUM_SIZE, bytes.size - CHECKSUM_SIZE)) {
        return false;
    }
    uint64_t count = get_fixed(bytes.data + CHECKSUM_SIZE, WORD_SIZE);
    uint64_t heap_start = HEADER_SIZE + count * ENTRY_SIZE;
    /* The last byte ends a key, so no comparison of keys can run past it. */
    if (heap_start > bytes.size || bytes.data[bytes.size - 1] != '\0') {
        return false;
    }
    *out = (Archive){
        bytes.data + HEADER_SIZE, (uint32_t)count, {bytes.data + heap_start, bytes.size - heap_start}};
    return true;
}

static uint32_t entry_word(const Archive *archive, uint32_t position, size_t word) {
    return (uint32_t)get_fixed(archive->entries + (size_t)position * ENTRY_SIZE + word * WORD_SIZE,
                               WORD_SIZE);
}

static const char *key_at(const Archive *archive, uint32_t position) {
    uint32_t offset = entry_word(archive, position, ENTRY_KEY);
    return offset < archive->heap.size ? archive->heap.data + offset : "";
}

uint32_t archive_seek(const Archive *archive, const char *key) {
    uint32_t low = 0;
    uint32_t high = archive->count;
    while (low < high) {
        uint32_t middle = low + (high - low) / 2;
        if (strcmp(key_at(archive, middle), key) < 0) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low;
}

bool archive_read(const Archive *archive, uint32_t position, const char *prefix, ArchiveEntry *out) {
    if (position >= archive->count || !text_starts_with(key_at(archive, position), prefix)) {
        return false;
    }
    uint32_t offset = entry_word(archive, position, ENTRY_RECORD);
    if (offset > archive->heap.size) {
        return false;
    }
    *out = (ArchiveEntry){{.rest = {archive->heap.data + offset, archive->heap.size - offset}},
                          entry_word(archive, position, ENTRY_TAG)};
    return true;
}

bool archive_find(const Archive *archive, const char *key, ArchiveEntry *out) {
    uint32_t position = archive_seek(archive, key);
    return archive_read(archive, position, key, out) && strcmp(key_at(archive, position), key) == 0;
}
