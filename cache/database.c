#include "cache/database.h"

#include "support/clock.h"
#include "support/file.h"
#include "support/map.h"
#include "support/path.h"
#include "support/process.h"

#include <arpa/inet.h>
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* The text of schema.sql, which the Makefile embeds. */
extern const char database_schema[];

/* Entry i takes the schema from version i to i + 1. To change the schema, append a script. */
static const char *const migrations[] = {database_schema};

enum { SCHEMA_VERSION = COUNT_OF(migrations), PATIENCE_SECONDS = 5, RETRY_MILLISECONDS = 5 };
enum { TROUBLE_SIZE = 4608 };

struct Database {
    Arena *arena;
    const char *folder, *path;
    sqlite3 *connection;
    DatabaseMode mode;
    MAP(sqlite3_stmt *) statements;
    int failure; /* The last failed call's code, cleared when a transaction begins. */
    bool damaged;
    bool unsynced;  /* We made the file, and do not yet wait for the disk. */
    bool newer;     /* The file has a later schema than ours. */
    bool shut_out;  /* We are in memory because the file was newer or locked, which may pass. */
    int64_t waited; /* For locks, since the last write to the file that succeeded. */
    char trouble[TROUBLE_SIZE];
};

const char *database_folder(Arena *arena) {
    static const char *const choices[][2] = {
        {"HS2COQ_CACHE", "."}, {"XDG_CACHE_HOME", "hs2coq"}, {"HOME", ".cache/hs2coq"}};
    for (size_t i = 0; i < COUNT_OF(choices); i++) {
        const char *value = getenv(choices[i][0]);
        const char *here = value && *value == '/' ? "/" : path_real(arena, ".");
        if (value && *value && here) {
            return path_join(arena, path_join(arena, here, value), choices[i][1]);
        }
    }
    return NULL;
}

const char *database_path(Arena *arena, const char *folder) {
    return path_join(arena, folder, "cache.db");
}

int64_t database_now(void) {
    return clock_wall() / MILLISECOND;
}

static void note_trouble(Database *database, const char *what, const char *cause, const char *remedy) {
    if (!database->trouble[0]) {
        snprintf(database->trouble, sizeof database->trouble, "the cache %s %s (%s); %s",
                 database->path ? database->path : "in memory", what, cause, remedy);
    }
}

void database_note_damage(Database *database, const char *what) {
    note_trouble(database, "is partly damaged", what, "what was lost is built again");
}

/* -1 if it cannot be read. This needs none of the tables, and judges no failure. */
static int64_t version_of(sqlite3 *connection) {
    sqlite3_stmt *query = NULL;
    sqlite3_prepare_v2(connection, "PRAGMA user_version", -1, &query, NULL);
    int64_t version = query && sqlite3_step(query) == SQLITE_ROW ? sqlite3_column_int64(query, 0) : -1;
    sqlite3_finalize(query);
    return version;
}

/* From then on nothing is written through this connection, not even as it closes. */
static bool is_newer(Database *database, int64_t version) {
    if (version > SCHEMA_VERSION) {
        database->newer = true;
        if (database->connection) {
            sqlite3_db_config(database->connection, SQLITE_DBCONFIG_NO_CKPT_ON_CLOSE, 1, NULL);
        }
        note_trouble(database, "belongs to a newer hs2coq",
                     arena_format(database->arena, "schema version %lld, and ours is %d", (long long)version,
                                  SCHEMA_VERSION),
                     "leaving it untouched");
    }
    return database->newer;
}

/* The version in the file's header, which damage elsewhere leaves readable; or -1. */
static int64_t version_in_header(const char *path) {
    static const char magic[] = "SQLite format 3";
    enum { VERSION_WORD = 15 };
    uint32_t header[VERSION_WORD + 1];
    int file = open(path, O_RDONLY | O_CLOEXEC);
    bool found = file >= 0 && read(file, header, sizeof header) == sizeof header &&
                 memcmp(header, magic, sizeof magic) == 0;
    close(file);
    return found ? (int32_t)ntohl(header[VERSION_WORD]) : -1;
}

void database_condemn(Database *database, const char *why) {
    why = arena_string(database->arena, why);
    /* Another process may have migrated it under us, and to our statements that looks like damage. */
    if (!is_newer(database, version_of(database->connection))) {
        database->damaged = true;
        note_trouble(database, "is corrupt", why, "starting a new one");
    }
}

static bool check(Database *database, int code) {
    if (code == SQLITE_OK || code == SQLITE_ROW || code == SQLITE_DONE) {
        return true;
    }
    database->failure = code;
    /* Our statements are right for our schema, so a plain error means that the tables are not ours. */
    if (code == SQLITE_CORRUPT || code == SQLITE_NOTADB || code == SQLITE_ERROR ||
        code == SQLITE_CONSTRAINT) {
        database_condemn(database, sqlite3_errmsg(database->connection));
    } else if (code == SQLITE_BUSY) {
        note_trouble(database, "is locked", "another process is holding it", "new results are not saved");
    } else {
        note_trouble(database, "cannot be written", sqlite3_errstr(code), "new results are not saved");
    }
    return false;
}

/* SQLite's busy handler: sleeps a moment, or returns 0 to give up. All waits draw on one allowance, so a lock
 * that stays costs it once. */
static int wait_for_lock(void *context, int attempts) {
    (void)attempts;
    Database *database = context;
    if (database->waited >= PATIENCE_SECONDS * SECOND || process_pending_signal()) {
        return 0;
    }
    int64_t start = clock_steady();
    sqlite3_sleep(RETRY_MILLISECONDS);
    database->waited += clock_steady() - start;
    return 1;
}

/* SQLite does not wait by itself where waiting could deadlock, as when two processes turn on WAL. */
static bool execute(Database *database, const char *sql) {
    int code;
    while ((code = sqlite3_exec(database->connection, sql, NULL, NULL, NULL)) == SQLITE_BUSY &&
           wait_for_lock(database, 0)) {
    }
    return check(database, code);
}

static void disconnect(Database *database) {
    sqlite3_stmt *statement;
    while (database->connection && (statement = sqlite3_next_stmt(database->connection, NULL))) {
        sqlite3_finalize(statement);
    }
    sqlite3_close(database->connection);
    database->connection = NULL;
    database->statements.raw = (RawMap){0};
}

static int64_t read_version(Database *database) {
    return database_number(database, database_query(database, "PRAGMA user_version", ""));
}

static bool migrate(Database *database) {
    if (!database_begin(database)) {
        return false;
    }
    int64_t version = read_version(database); /* Another process may have come first. */
    for (; version >= 0 && version < SCHEMA_VERSION && !database->failure; version++) {
        execute(database, migrations[version]);
        execute(database, arena_format(database->arena, "PRAGMA user_version = %d", (int)version + 1));
    }
    return database_commit(database) && version == SCHEMA_VERSION;
}

static bool prepare_for_writing(Database *database, int64_t version) {
    /* Setting auto_vacuum writes, and has effect only before the first table. A new file has
     * nothing to lose but one build's results, so until database_rest it is not worth waiting for the disk.
     */
    if (version == 0 && !execute(database, "PRAGMA synchronous = OFF; PRAGMA auto_vacuum = INCREMENTAL")) {
        return false;
    }
    /* WAL needs memory that is shared between processes, which a network does not give across machines. */
    if (database->mode == DATABASE_SHARED &&
        !execute(database, file_is_remote(database->folder) ? "PRAGMA journal_mode = DELETE"
                                                            : "PRAGMA journal_mode = WAL")) {
        return false;
    }
    database->unsynced = version == 0;
    return (database->unsynced || execute(database, "PRAGMA synchronous = NORMAL")) &&
           execute(database, "PRAGMA foreign_keys = ON; PRAGMA journal_size_limit = 4000000") &&
           (version == SCHEMA_VERSION || migrate(database));
}

static bool connect_to(Database *database, const char *name, DatabaseMode mode) {
    disconnect(database);
    database->mode = mode;
    database->failure = 0;
    database->newer = false;
    int flags = mode == DATABASE_READ_ONLY ? SQLITE_OPEN_READONLY | SQLITE_OPEN_URI
                                           : SQLITE_OPEN_READWRITE | SQLITE_OPEN_CREATE;
    if (!check(database, sqlite3_open_v2(name, &database->connection, flags | SQLITE_OPEN_NOMUTEX, NULL))) {
        return false;
    }
    sqlite3_busy_handler(database->connection, wait_for_lock, database);
    int64_t version = read_version(database);
    if (is_newer(database, version)) {
        return false;
    }
    if (database->failure || mode == DATABASE_READ_ONLY) {
        return !database->failure && version == SCHEMA_VERSION;
    }
    return prepare_for_writing(database, version);
}

/* `immutable` lets SQLite read a WAL database where it cannot make its index file. */
static const char *read_only_uri(Arena *arena, const char *path) {
    Buffer uri = {.arena = arena};
    buffer_add_text(&uri, "file:");
    for (; *path; path++) {
        buffer_format(&uri, "%%%02x", (unsigned char)*path);
    }
    buffer_add_text(&uri, "?immutable=1");
    return buffer_text(&uri);
}

/* False if it turns out to be a newer hs2coq's, which is not ours to judge. */
static bool discard_file(Database *database) {
    static const char *const suffixes[] = {"-wal", "-shm", "-journal", ""};
    database->damaged = false;
    bool newer = database->connection && is_newer(database, version_of(database->connection));
    disconnect(database); /* First, since closing any descriptor of a file drops our locks on it. */
    if (newer || is_newer(database, version_in_header(database->path))) {
        return false;
    }
    for (size_t i = 0; i < COUNT_OF(suffixes); i++) {
        unlink(arena_format(database->arena, "%s%s", database->path, suffixes[i]));
    }
    return true;
}

static bool connect_to_file(Database *database) {
    if (!file_make_folders(database->folder) || access(database->folder, W_OK) != 0 ||
        (access(database->path, W_OK) != 0 && errno != ENOENT)) {
        note_trouble(database, "cannot be written", file_error(database->arena), "new results are not saved");
        return connect_to(database, read_only_uri(database->arena, database->path), DATABASE_READ_ONLY);
    }
    if (!database->damaged && connect_to(database, database->path, DATABASE_SHARED)) {
        return true;
    }
    return database->damaged && discard_file(database) &&
           connect_to(database, database->path, DATABASE_SHARED);
}

static void reconnect(Database *database) {
    const bool connected = database->folder && connect_to_file(database);
    database->damaged = false; /* A damaged file that could not be replaced is left behind. */
    database->shut_out =
        database->folder && !connected && (database->newer || database->failure == SQLITE_BUSY);
    if (!connected && !connect_to(database, ":memory:", DATABASE_IN_MEMORY)) {
        support_abort(__FILE__, __LINE__, "cannot make a database in memory");
    }
}

Database *database_open(const char *folder) {
    Arena *arena = arena_open();
    Database *database = NEW(arena, Database, .arena = arena);
    if (folder) {
        database->folder = arena_string(arena, folder);
        database->path = database_path(arena, folder);
    }
    reconnect(database);
    return database;
}

Database *database_open_shipped(const char *path) {
    Arena *arena = arena_open();
    Database *database = NEW(arena, Database, .arena = arena);
    if (!connect_to(database, read_only_uri(arena, path), DATABASE_READ_ONLY)) {
        reconnect(database);
    }
    return database;
}

static bool has_moved(Database *database) {
    int moved = 0;
    sqlite3_file_control(database->connection, "main", SQLITE_FCNTL_HAS_MOVED, &moved);
    return database->mode == DATABASE_SHARED && moved;
}

/* Asks on another connection, so that what is in memory is not given up in vain. */
static bool has_become_usable(const Database *database) {
    sqlite3 *connection = NULL;
    int64_t version = 0;
    if (file_exists(database->path)) {
        version = sqlite3_open_v2(database->path, &connection, SQLITE_OPEN_READONLY, NULL) == SQLITE_OK
                      ? version_of(connection)
                      : -1;
    }
    sqlite3_close(connection);
    return version >= 0 && version <= SCHEMA_VERSION;
}

void database_recover(Database *database) {
    if (has_moved(database)) {
        database->damaged = false; /* Whatever is there now is not the file that was damaged. */
        reconnect(database);
    } else if (database->shut_out ? has_become_usable(database)
                                  : database->damaged || is_newer(database, read_version(database))) {
        reconnect(database);
    }
}

void database_rest(Database *database) {
    if (database->unsynced) {
        database->unsynced = !execute(database, "PRAGMA synchronous = NORMAL");
    }
}

void database_close(Database *database) {
    if (database->damaged && database->mode == DATABASE_SHARED && !has_moved(database)) {
        discard_file(database);
    }
    disconnect(database);
    arena_close(database->arena);
}

DatabaseMode database_mode(const Database *database) {
    return database->mode;
}

const char *database_take_trouble(Database *database, Arena *arena) {
    const char *trouble = database->trouble[0] ? arena_string(arena, database->trouble) : NULL;
    database->trouble[0] = '\0';
    return trouble;
}

static int bind_next(sqlite3_stmt *query, int index, char type, va_list *arguments) {
    switch (type) {
    case 'i':
        return sqlite3_bind_int64(query, index, va_arg(*arguments, int64_t));
    case 't':
        return sqlite3_bind_text(query, index, va_arg(*arguments, const char *), -1, SQLITE_STATIC);
    case 'd':
        return sqlite3_bind_blob(query, index, va_arg(*arguments, const Digest *), DIGEST_SIZE,
                                 SQLITE_STATIC);
    case 'b': {
        const Bytes *bytes = va_arg(*arguments, const Bytes *);
        return sqlite3_bind_blob64(query, index, bytes->size ? bytes->data : "", bytes->size, SQLITE_STATIC);
    }
    default:
        UNREACHABLE();
    }
}

sqlite3_stmt *database_query(Database *database, const char *sql, const char *types, ...) {
    sqlite3_stmt *query = map_get(&database->statements, sql);
    if (!query) {
        if (!check(database, sqlite3_prepare_v2(database->connection, sql, -1, &query, NULL))) {
            return NULL;
        }
        map_put(database->arena, &database->statements, sql, query);
    }
    va_list arguments;
    va_start(arguments, types);
    bool bound = true;
    for (int i = 0; bound && types[i]; i++) {
        bound = check(database, bind_next(query, i + 1, types[i], &arguments));
    }
    va_end(arguments);
    return bound ? query : NULL;
}

bool database_next(Database *database, sqlite3_stmt *query) {
    int code = query ? sqlite3_step(query) : SQLITE_DONE;
    if (code != SQLITE_ROW) {
        check(database, code);
        sqlite3_reset(query);
    }
    return code == SQLITE_ROW;
}

bool database_finish(Database *database, sqlite3_stmt *query) {
    /* A failure may have ended the transaction, and what follows must not run outside it. */
    while (!database->failure && database_next(database, query)) {
    }
    return !database->failure;
}

int64_t database_number(Database *database, sqlite3_stmt *query) {
    int64_t number = database_next(database, query) ? sqlite3_column_int64(query, 0) : 0;
    sqlite3_reset(query);
    return number;
}

Bytes database_bytes(sqlite3_stmt *query, int column) {
    const char *data = sqlite3_column_blob(query, column);
    return data ? (Bytes){data, (size_t)sqlite3_column_bytes(query, column)} : (Bytes){"", 0};
}

Digest database_digest(sqlite3_stmt *query, int column) {
    return decode_digest(&(Decoder){.rest = database_bytes(query, column)});
}

static void roll_back(Database *database) {
    sqlite3_exec(database->connection, "ROLLBACK", NULL, NULL, NULL);
}

bool database_begin(Database *database) {
    database->failure = 0;
    if (database->mode == DATABASE_READ_ONLY || database->damaged || database->newer ||
        !execute(database, "BEGIN IMMEDIATE")) {
        return false;
    }
    /* While we hold the lock, no one can migrate it. */
    if (is_newer(database, read_version(database))) {
        roll_back(database);
    }
    return !database->newer;
}

bool database_commit(Database *database) {
    if (!database->failure && execute(database, "COMMIT")) {
        database->waited = database->mode == DATABASE_SHARED ? 0 : database->waited;
        return true;
    }
    roll_back(database);
    return false;
}
