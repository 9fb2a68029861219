/* archive.h: bytes that hold records under sorted keys, and can be searched without being decoded.
 *
 * The layout is a checksum of all that follows, the number of entries, an entry for each key (the offsets of
 * its text and of its record, and a tag), and then the texts and records. Several keys may share a record. */
#pragma once

#include "support/codec.h"
#include "support/vec.h"

typedef struct {
    const char *key;
    uint32_t record, tag;
} ArchiveKey;

/* Start one as `ArchiveWriter writer = {.records = {.arena = arena}};`. */
typedef struct {
    Buffer records;
    VEC(ArchiveKey) keys;
} ArchiveWriter;

/* Adds a key for what is written to `records` next. Keys must differ. */
void archive_add_key(ArchiveWriter *writer, const char *key, uint32_t tag);
Bytes archive_finish(ArchiveWriter *writer, Arena *arena);

/* A zeroed one is empty. */
typedef struct {
    const char *entries;
    uint32_t count;
    Bytes heap;
} Archive;

typedef struct {
    Decoder record; /* It runs on to the end of the archive. */
    uint32_t tag;
} ArchiveEntry;

/* False if the bytes are damaged. */
bool archive_open(Bytes bytes, Archive *out);
bool archive_find(const Archive *archive, const char *key, ArchiveEntry *out);
/* The position of the first key that is not less than `key`. */
uint32_t archive_seek(const Archive *archive, const char *key);
/* False unless there is a key at `position`, and it starts with `prefix`. */
bool archive_read(const Archive *archive, uint32_t position, const char *prefix, ArchiveEntry *out);
