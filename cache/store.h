/* store.h: immutable blobs named by their digests, and the results of actions named by keys.
 *
 * Threads may share a Store, and processes its file. Writes are gathered in memory and saved in short
 * transactions. Anything may be lost at any time, to eviction or damage: that is a miss. */
#pragma once

#include "cache/database.h"
#include "support/vec.h"

typedef struct Store Store;
typedef VEC(Bytes) Values;

/* A NULL `folder` gives a store that is forgotten on closing. */
Store *store_open(const char *folder);
/* Has the store also read from the database at `path`, which it never writes, and opens only on a miss. */
void store_fall_back_on(Store *store, const char *path);
void store_close(Store *store);

/* On a hit, `*out` lives as long as `arena`. */
bool store_get(Store *store, Digest digest, Arena *arena, Bytes *out);
Digest store_put(Store *store, Bytes content);

/* The values recorded for `key`, the last used first. */
Values store_find_action(Store *store, Digest key, Arena *arena);
/* Records a value, or marks its use. */
void store_put_action(Store *store, Digest key, Bytes value);
/* The same, dropping the key's other values. */
void store_replace_action(Store *store, Digest key, Bytes value);

/* Saves what was put. An action can be found only after this. */
void store_flush(Store *store);
/* For a moment when a processor is idle. */
void store_flush_if_much(Store *store);
/* The connection, for use while no other thread uses the store. */
Database *store_database(Store *store);
