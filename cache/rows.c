#include "cache/rows.h"

int64_t rows_last_write(Database *database, const char *root) {
    return database_number(database,
                           database_query(database, "SELECT used FROM project WHERE root = ?", "t", root));
}

RowReader rows_read(Database *database, const char *root, RowTable table) {
    const char *sql =
        table == ROWS_FILES
            ? "SELECT path, facts FROM file WHERE project = (SELECT id FROM project WHERE root = ?)"
            : "SELECT path, steps, checksum FROM module"
              " WHERE project = (SELECT id FROM project WHERE root = ?)";
    return (RowReader){database, table, database_query(database, sql, "t", root)};
}

bool rows_next(RowReader *reader, Row *out) {
    while (database_next(reader->database, reader->query)) {
        *out = (Row){(const char *)sqlite3_column_text(reader->query, 0), database_bytes(reader->query, 1)};
        /* A file's facts need no checksum: damaged ones match nothing, so the file is read again. */
        if (out->path && (reader->table == ROWS_FILES ||
                          digest_equal(digest_of(out->data), database_digest(reader->query, 2)))) {
            return true;
        }
    }
    return false;
}

void rows_forget_modules_with(Database *database, Bytes part) {
    if (!database_begin(database)) {
        return;
    }
    database_finish(database,
                    database_query(database,
                                   "UPDATE project SET used = used + 1"
                                   " WHERE id IN (SELECT project FROM module WHERE instr(steps, ?))",
                                   "b", &part));
    database_finish(database,
                    database_query(database, "DELETE FROM module WHERE instr(steps, ?)", "b", &part));
    database_commit(database);
}

static bool begin(RowWriter *writer) {
    Database *database = writer->database;
    if (!writer->begun && !writer->failed) {
        writer->begun = database_begin(database);
        writer->failed = !writer->begun;
        if (writer->begun) {
            writer->project = database_number(
                database, database_query(database,
                                         "INSERT INTO project (root, used) VALUES (?1, ?2)"
                                         " ON CONFLICT (root) DO UPDATE SET used = ?2 RETURNING id",
                                         "ti", writer->root, database_now()));
        }
    }
    return writer->begun;
}

void rows_put_file(RowWriter *writer, Row row) {
    Database *database = writer->database;
    if (!begin(writer)) {
        return;
    }
    database_finish(
        database, row.data.size ? database_query(database, "REPLACE INTO file VALUES (?, ?, ?)", "itb",
                                                 writer->project, row.path, &row.data)
                                : database_query(database, "DELETE FROM file WHERE project = ? AND path = ?",
                                                 "it", writer->project, row.path));
}

void rows_put_module(RowWriter *writer, Row row, const char *name, Strings needs) {
    Database *database = writer->database;
    if (!begin(writer)) {
        return;
    }
    database_finish(database, database_query(database, "DELETE FROM module WHERE project = ? AND path = ?",
                                             "it", writer->project, row.path));
    if (!row.data.size) {
        return;
    }
    Digest checksum = digest_of(row.data);
    database_finish(database, database_query(database, "INSERT INTO module VALUES (?, ?, ?, ?, ?)", "ittdb",
                                             writer->project, row.path, name, &checksum, &row.data));
    EACH (need, needs) {
        database_finish(database,
                        database_query(database, "INSERT OR IGNORE INTO dependency VALUES (?, ?, ?)", "itt",
                                       writer->project, row.path, *need));
    }
}

void rows_commit(RowWriter *writer) {
    if (writer->begun) {
        database_commit(writer->database);
    }
}
