/* rows.h: one project's rows in the cache: its files, modules and dependency graph. */
#pragma once

#include "cache/database.h"
#include "support/vec.h"

typedef struct {
    const char *path;
    Bytes data;
} Row;

typedef enum { ROWS_FILES, ROWS_MODULES } RowTable;

typedef struct {
    Database *database;
    RowTable table;
    sqlite3_stmt *query;
} RowReader;

/* When any of them was last written; 0 if there are none. */
int64_t rows_last_write(Database *database, const char *root);

RowReader rows_read(Database *database, const char *root, RowTable table);
/* Call it until it is false. A row is valid until the next; damaged ones are passed over. */
bool rows_next(RowReader *reader, Row *out);

/* Drops the modules of every project whose steps hold these bytes. That counts as a write to the project. */
void rows_forget_modules_with(Database *database, Bytes part);

typedef struct {
    Database *database;
    const char *root;
    int64_t project;
    bool begun, failed;
} RowWriter;

/* Start one as `RowWriter writer = {.database = database, .root = root};`. The first write begins a
 * transaction. Empty `data` removes a row. */
void rows_put_file(RowWriter *writer, Row row);
void rows_put_module(RowWriter *writer, Row row, const char *name, Strings needs);
void rows_commit(RowWriter *writer);
