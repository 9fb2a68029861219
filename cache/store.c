#include "cache/store.h"

#include "cache/blob.h"

#include <pthread.h>

enum { FLUSH_SIZE = 1 << 23, MUCH_PENDING = 1 << 18, MOST_VALUES = 16 };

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
    const char *shipped_path; /* Or NULL. */
    Database *shipped;        /* NULL until it is needed. */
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

void store_fall_back_on(Store *store, const char *path) {
    store->shipped_path = arena_string(store->arena, path);
}

/* Call it with the lock held. NULL if there is none. */
static Database *shipped_database(Store *store) {
    if (store->shipped_path && !store->shipped) {
        store->shipped = database_open_shipped(store->shipped_path);
    }
    return store->shipped;
}

void store_close(Store *store) {
    store_flush(store);
    database_close(store->database);
    if (store->shipped) {
        database_close(store->shipped);
    }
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

void store_flush_if_much(Store *store) {
    pthread_mutex_lock(&store->lock);
    if (store->pending_size > MUCH_PENDING) {
        flush_locked(store);
    }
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

static Bytes read_blob(Database *database, Digest digest, Arena *arena) {
    Bytes packed = {0};
    sqlite3_stmt *query = database_query(
        database, "SELECT data FROM blob JOIN blob_data USING (id) WHERE digest = ?", "d", &digest);
    while (database_next(database, query)) {
        packed = copy_column(arena, query, 0);
    }
    return packed;
}

/* Call it with the lock held. It saves them all, so that each of many look-ups need not search them. */
static Bytes read_pending_blob(Store *store, Digest digest, Arena *arena) {
    flush_locked(store);
    return read_blob(store->database, digest, arena);
}

bool store_get(Store *store, Digest digest, Arena *arena, Bytes *out) {
    Arena *scratch = arena_open();
    pthread_mutex_lock(&store->lock);
    Bytes packed = read_blob(store->database, digest, scratch);
    bool own = packed.data != NULL;
    if (!own && shipped_database(store)) {
        packed = read_blob(store->shipped, digest, scratch);
    }
    if (!packed.data) {
        packed = read_pending_blob(store, digest, scratch);
        own = packed.data != NULL;
    }
    pthread_mutex_unlock(&store->lock);
    bool intact = packed.data && blob_unpack(arena, packed, digest, out);
    if (own) {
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

static Values read_action(Database *database, Digest key, Arena *arena) {
    Values values = {0};
    sqlite3_stmt *query = database_query(
        database, "SELECT checksum, value FROM action WHERE key = ? ORDER BY rowid DESC", "d", &key);
    while (database_next(database, query)) {
        Bytes value = copy_column(arena, query, 1);
        if (digest_equal(database_digest(query, 0), digest_mix(key, digest_of(value)))) {
            vec_push(arena, &values, value);
        } else {
            database_note_damage(database, "an action does not match its checksum");
        }
    }
    return values;
}

Values store_find_action(Store *store, Digest key, Arena *arena) {
    pthread_mutex_lock(&store->lock);
    Values values = read_action(store->database, key, arena);
    if (!values.count && shipped_database(store)) {
        values = read_action(store->shipped, key, arena);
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
