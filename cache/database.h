/* database.h: the connection to the cache's SQLite file, and what to do when it fails.
 *
 * The cache only saves work, so no failure here stops a build. The first one is kept as `trouble`, and the
 * connection falls back: to a fresh file if the old one is damaged, to reading alone if it cannot be
 * written, and otherwise to a database in memory.
 *
 * A file with a newer schema is never written or removed. Another process may migrate it at any time, so the
 * version is read again in each transaction, and before a file is taken for damaged. Waiting for locks is
 * bounded in all, and ends when a signal is pending. For one thread at a time. */
#pragma once

#include "support/digest.h"

#include <sqlite3.h>

typedef struct Database Database;

typedef enum {
    DATABASE_SHARED,
    DATABASE_READ_ONLY, /* Writes are dropped. */
    DATABASE_IN_MEMORY,
} DatabaseMode;

/* The cache's folder by the environment, or NULL if that names none. */
const char *database_folder(Arena *arena);
const char *database_path(Arena *arena, const char *folder);

/* A NULL `folder` asks for a database in memory. */
Database *database_open(const char *folder);
/* A file that nothing changes. If it cannot be read, the result is empty. */
Database *database_open_shipped(const char *path);
void database_close(Database *database);
/* Reconnects if the file was damaged, moved, removed or migrated, or can be used again. No statement may be
 * in use. */
void database_recover(Database *database);
/* Call it between builds, if there may be another. From then on a power failure cannot damage a new file. */
void database_rest(Database *database);
DatabaseMode database_mode(const Database *database);
/* Describes the first failure since the last call, or returns NULL. */
const char *database_take_trouble(Database *database, Arena *arena);
/* Has the file replaced by a new one. */
void database_condemn(Database *database, const char *why);
/* For damage to one entry, which SQLite itself cannot see. */
void database_note_damage(Database *database, const char *what);

/* `sql` must be a literal: its statement is kept. Binds a parameter for each letter of `types`: `i` for an
 * int64_t, `t` for text, `b` for a `const Bytes *` and `d` for a `const Digest *`; all are borrowed. */
sqlite3_stmt *database_query(Database *database, const char *sql, const char *types, ...);
/* True for a row. Call it until it is false, or end the query early with sqlite3_reset. */
bool database_next(Database *database, sqlite3_stmt *query);
/* Runs a query to its end. False if it failed. */
bool database_finish(Database *database, sqlite3_stmt *query);
/* The first column of the first row, or 0. */
int64_t database_number(Database *database, sqlite3_stmt *query);
/* Valid until the next row. */
Bytes database_bytes(sqlite3_stmt *query, int column);
Digest database_digest(sqlite3_stmt *query, int column);

/* False if the database cannot be written. Otherwise follow it with `database_commit`, which rolls back
 * instead if anything failed in between. */
bool database_begin(Database *database);
bool database_commit(Database *database);

/* The value for a `used` column. */
int64_t database_now(void);
