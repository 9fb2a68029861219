#include "cache/upkeep.h"

#include "cache/blob.h"
#include "support/file.h"

static int64_t number(Database *database, const char *sql) {
    return database_number(database, database_query(database, sql, ""));
}

static int64_t size_in_use(Database *database) {
    return (number(database, "PRAGMA page_count") - number(database, "PRAGMA freelist_count")) *
           number(database, "PRAGMA page_size");
}

CacheStats upkeep_measure(Database *database) {
    return (CacheStats){
        .size = size_in_use(database),
        .blobs = number(database, "SELECT count(*) FROM blob"),
        .blob_bytes = number(database, "SELECT sum(size) FROM blob"),
        .packed_bytes = number(database, "SELECT sum(length(data)) FROM blob_data"),
        .actions = number(database, "SELECT count(*) FROM action"),
        .projects = number(database, "SELECT count(*) FROM project"),
    };
}

typedef enum { ENTRY_BLOB, ENTRY_ACTION, ENTRY_PROJECT } EntryKind;

typedef struct {
    EntryKind kind;
    int64_t id;
} Entry;
typedef VEC(Entry) Entries;

static bool evict(Database *database, Entry entry) {
    static const char *const statements[] = {"DELETE FROM blob WHERE id = ?",
                                             "DELETE FROM action WHERE rowid = ?",
                                             "DELETE FROM project WHERE id = ?"};
    return database_finish(database, database_query(database, statements[entry.kind], "i", entry.id));
}

/* Commits, and gives freed pages back to the file system. */
static void commit_evictions(Database *database) {
    database_finish(database, database_query(database, "PRAGMA incremental_vacuum", ""));
    if (database_commit(database)) {
        number(database, "PRAGMA wal_checkpoint(PASSIVE)");
    }
}

void upkeep_trim(Database *database, int64_t limit, const char *root) {
    if (size_in_use(database) <= limit || !database_begin(database)) {
        return;
    }
    Arena *arena = arena_open();
    Entries oldest_first = {0};
    sqlite3_stmt *query =
        database_query(database,
                       "SELECT 0, id, used FROM blob UNION ALL SELECT 1, rowid, used FROM action"
                       " UNION ALL SELECT 2, id, used FROM project WHERE root IS NOT ?"
                       " ORDER BY 3, 1, 2",
                       "t", root);
    while (database_next(database, query)) {
        vec_push(arena, &oldest_first,
                 (Entry){(EntryKind)sqlite3_column_int(query, 0), sqlite3_column_int64(query, 1)});
    }
    int64_t goal = limit - limit / 10;
    EACH (entry, oldest_first) {
        if (size_in_use(database) <= goal || !evict(database, *entry)) {
            break;
        }
    }
    commit_evictions(database);
    arena_close(arena);
}

static void evict_all(Database *database, Entries entries) {
    if (entries.count && database_begin(database)) {
        EACH (entry, entries) {
            evict(database, *entry);
        }
        commit_evictions(database);
    }
}

void upkeep_forget_missing_projects(Database *database) {
    Arena *arena = arena_open();
    Entries missing = {0};
    sqlite3_stmt *query = database_query(database, "SELECT id, root FROM project", "");
    while (database_next(database, query)) {
        const char *root = (const char *)sqlite3_column_text(query, 1);
        if (!root || !file_is_folder(root)) {
            vec_push(arena, &missing, (Entry){ENTRY_PROJECT, sqlite3_column_int64(query, 0)});
        }
    }
    evict_all(database, missing);
    arena_close(arena);
}

static bool blob_is_intact(sqlite3_stmt *query) {
    Arena *scratch = arena_open();
    Bytes content;
    bool intact = blob_unpack(scratch, database_bytes(query, 2), database_digest(query, 1), &content);
    arena_close(scratch);
    return intact;
}

static bool action_is_intact(sqlite3_stmt *query) {
    return digest_equal(database_digest(query, 3),
                        digest_mix(database_digest(query, 1), digest_of(database_bytes(query, 2))));
}

/* False too if the check could not run, as under another process's lock. */
static bool structure_is_damaged(Database *database) {
    sqlite3_stmt *query = database_query(database, "PRAGMA integrity_check(1)", "");
    bool damaged = false;
    while (database_next(database, query)) {
        damaged = !bytes_equal(database_bytes(query, 0), bytes_of("ok"));
    }
    return damaged;
}

Verification upkeep_verify(Database *database) {
    if (structure_is_damaged(database)) {
        database_condemn(database, "it fails SQLite's integrity check");
        return (Verification){.damaged = 1};
    }
    Arena *arena = arena_open();
    Verification result = {0};
    Entries damaged = {0};
    for (EntryKind kind = ENTRY_BLOB; kind <= ENTRY_ACTION; kind++) {
        sqlite3_stmt *query = database_query(
            database,
            kind == ENTRY_BLOB ? "SELECT id, digest, data FROM blob LEFT JOIN blob_data USING (id)"
                               : "SELECT rowid, key, value, checksum FROM action",
            "");
        for (; database_next(database, query); result.checked++) {
            if (!(kind == ENTRY_BLOB ? blob_is_intact(query) : action_is_intact(query))) {
                vec_push(arena, &damaged, (Entry){kind, sqlite3_column_int64(query, 0)});
            }
        }
    }
    result.damaged = damaged.count;
    evict_all(database, damaged);
    arena_close(arena);
    return result;
}
