#include "cache/store.h"

#include "cache/blob.h"

#include <pthread.h>

enum { FLUSH_SIZE = 1 << 23, MOST_VALUES = 16 };

typedef enum { WRITE_BLOB, WRITE_BLOB_USE, WRITE_BLOB_LOSS, WRITE_ACTION } WriteKind;

typedef struct {
    WriteKind kind;
    Digest name;
    Bytes data;
    size_t size;  /* WRITE_BLOB: before packing. */
    int64_t kept; /* WRITE_ACTION: how many of the key's values. */
} Write;

struct Store {
    Arena *arena;
    pthread_mutex_t lock; /* Guards all below. */
    Database *database;
    Arena *pending_arena;
    VEC(Write) pending;
    size_t pending_size;
};

Store *store_open(const char *folder) {
    Arena *arena = arena_open();
    Store *store =
        NEW(arena, Store, .arena = arena, .database = database_open(folder), .pending_arena = arena_open());
    pthread_mutex_init(&store->lock, NULL);
    return store;
}

void store_close(Store *store) {
    store_flush(store);
    database_close(store->database);
    pthread_mutex_destroy(&store->lock);
    arena_close(store->pending_arena);
    arena_close(store->arena);
}

Database *store_database(Store *store) {
    return store->database;
}

static void save_blob(Database *database, const Write *write, int64_t now) {
    /* The bytes are written even if the blob is known, which heals damage. */
    database_finish(database, database_query(database,
                                             "INSERT INTO blob (digest, size, used) VALUES (?1, ?2, ?3)"
                                             " ON CONFLICT (digest) DO UPDATE SET used = ?3",
                                             "dii", &write->name, (int64_t)write->size, now));
    database_finish(
        database, database_query(database, "REPLACE INTO blob_data SELECT id, ?2 FROM blob WHERE digest = ?1",
                                 "db", &write->name, &write->data));
}

static void save_action(Database *database, const Write *write, int64_t now) {
    Digest checksum = digest_mix(write->name, digest_of(write->data));
    database_finish(database, database_query(database, "REPLACE INTO action VALUES (?, ?, ?, ?)", "ddib",
                                             &write->name, &checksum, now, &write->data));
    database_finish(database, database_query(database,
                                             "DELETE FROM action WHERE rowid IN (SELECT rowid FROM action"
                                             " WHERE key = ? ORDER BY rowid DESC LIMIT -1 OFFSET ?)",
                                             "di", &write->name, write->kept));
}

static void save(Database *database, const Write *write, int64_t now) {
    switch (write->kind) {
    case WRITE_BLOB:
        save_blob(database, write, now);
        return;
    case WRITE_BLOB_USE:
        database_finish(database, database_query(database, "UPDATE blob SET used = ? WHERE digest = ?", "id",
                                                 now, &write->name));
        return;
    case WRITE_BLOB_LOSS:
        database_finish(database,
                        database_query(database, "DELETE FROM blob WHERE digest = ?", "d", &write->name));
        return;
    case WRITE_ACTION:
        save_action(database, write, now);
        return;
    }
}

static void flush_locked(Store *store) {
    if (!store->pending.count) {
        return;
    }
    if (database_begin(store->database)) {
        int64_t now = database_now();
        EACH (write, store->pending) {
            save(store->database, write, now);
        }
        database_commit(store->database);
    }
    arena_close(store->pending_arena);
    store->pending_arena = arena_open();
    store->pending = (__typeof__(store->pending)){0};
    store->pending_size = 0;
}

void store_flush(Store *store) {
    pthread_mutex_lock(&store->lock);
    flush_locked(store);
    pthread_mutex_unlock(&store->lock);
}

static void enqueue(Store *store, Write write) {
    pthread_mutex_lock(&store->lock);
    if (write.kind == WRITE_BLOB_LOSS) {
        database_note_damage(store->database, "a blob does not match its digest");
    }
    write.data.data = arena_copy(store->pending_arena, write.data.data, write.data.size);
    vec_push(store->pending_arena, &store->pending, write);
    store->pending_size += sizeof write + write.data.size;
    if (store->pending_size > FLUSH_SIZE) {
        flush_locked(store);
    }
    pthread_mutex_unlock(&store->lock);
}

static Bytes copy_column(Arena *arena, sqlite3_stmt *query, int column) {
    Bytes bytes = database_bytes(query, column);
    return (Bytes){arena_copy(arena, bytes.data, bytes.size), bytes.size};
}

bool store_get(Store *store, Digest digest, Arena *arena, Bytes *out) {
    Arena *scratch = arena_open();
    Bytes packed = {0};
    pthread_mutex_lock(&store->lock);
    sqlite3_stmt *query = database_query(
        store->database, "SELECT data FROM blob JOIN blob_data USING (id) WHERE digest = ?", "d", &digest);
    while (database_next(store->database, query)) {
        packed = copy_column(scratch, query, 0);
    }
    pthread_mutex_unlock(&store->lock);
    bool intact = packed.data && blob_unpack(arena, packed, digest, out);
    if (packed.data) {
        enqueue(store, (Write){.kind = intact ? WRITE_BLOB_USE : WRITE_BLOB_LOSS, .name = digest});
    }
    arena_close(scratch);
    return intact;
}

Digest store_put(Store *store, Bytes content) {
    Arena *scratch = arena_open_scratch();
    Digest digest = digest_of(content);
    enqueue(store, (Write){WRITE_BLOB, digest, blob_pack(scratch, content), content.size, 0});
    arena_close(scratch);
    return digest;
}

Values store_find_action(Store *store, Digest key, Arena *arena) {
    Values values = {0};
    pthread_mutex_lock(&store->lock);
    sqlite3_stmt *query = database_query(
        store->database, "SELECT checksum, value FROM action WHERE key = ? ORDER BY rowid DESC", "d", &key);
    while (database_next(store->database, query)) {
        Bytes value = copy_column(arena, query, 1);
        if (digest_equal(database_digest(query, 0), digest_mix(key, digest_of(value)))) {
            vec_push(arena, &values, value);
        } else {
            database_note_damage(store->database, "an action does not match its checksum");
        }
    }
    pthread_mutex_unlock(&store->lock);
    return values;
}

void store_put_action(Store *store, Digest key, Bytes value) {
    enqueue(store, (Write){.kind = WRITE_ACTION, .name = key, .data = value, .kept = MOST_VALUES});
}

void store_replace_action(Store *store, Digest key, Bytes value) {
    enqueue(store, (Write){.kind = WRITE_ACTION, .name = key, .data = value, .kept = 1});
}
