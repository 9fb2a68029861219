#include "daemon/build/ledger.h"

#include "cache/rows.h"
#include "daemon/build/format.h"
#include "support/file.h"
#include "support/map.h"

#include <stdlib.h>
#include <string.h>

struct Ledger {
    Arena *arena;
    MAP(Entry *) by_source;
    VEC(Entry *) entries;
    VEC(const char *) retired;
};

Entry *ledger_entry(Ledger *ledger, File *source) {
    Entry *entry = map_get(&ledger->by_source, source);
    if (!entry) {
        entry = NEW(ledger->arena, Entry, .source = source);
        map_put(ledger->arena, &ledger->by_source, source, entry);
        vec_push(ledger->arena, &ledger->entries, entry);
    }
    return entry;
}

Bytes ledger_set(Ledger *ledger, Entry *entry, Slot slot, Bytes value) {
    Bytes *stored = &entry->slots[slot];
    if (bytes_equal(*stored, value)) {
        return *stored;
    }
    if (stored->size) {
        vec_push(ledger->arena, &ledger->retired, stored->data);
    }
    *stored = (Bytes){0};
    if (value.size) {
        char *copy = malloc(value.size);
        if (!copy) {
            support_abort(__FILE__, __LINE__, "out of memory");
        }
        *stored = (Bytes){memcpy(copy, value.data, value.size), value.size};
    }
    entry->unsaved = entry->unsaved || slot != SLOT_REJECTION;
    return *stored;
}

Ledger *ledger_open(Database *database, const char *root, Disk *disk) {
    Arena *arena = arena_open();
    Ledger *ledger = NEW(arena, Ledger, .arena = arena);
    if (!database) {
        return ledger;
    }
    Row row;
    for (RowReader files = rows_read(database, root, ROWS_FILES); rows_next(&files, &row);) {
        disk_decode_facts(disk_file(disk, row.path), format_open(row.data).rest);
    }
    for (RowReader modules = rows_read(database, root, ROWS_MODULES); rows_next(&modules, &row);) {
        Entry *entry = ledger_entry(ledger, disk_file(disk, row.path));
        Decoder in = format_open(row.data);
        for (Slot slot = 0; slot < SLOT_REJECTION; slot++) {
            ledger_set(ledger, entry, slot, decode_bytes(&in));
        }
        entry->unsaved = false;
    }
    return ledger;
}

static void clear(Ledger *ledger, Entry *entry) {
    for (Slot slot = 0; slot < SLOT_COUNT; slot++) {
        ledger_set(ledger, entry, slot, (Bytes){0});
    }
}

void ledger_close(Ledger *ledger) {
    EACH (entry, ledger->entries) {
        clear(ledger, *entry);
    }
    ledger_end_attempt(ledger);
    arena_close(ledger->arena);
}

void ledger_end_attempt(Ledger *ledger) {
    EACH (bytes, ledger->retired) {
        free((char *)*bytes);
    }
    ledger->retired.count = 0;
    EACH (entry, ledger->entries) {
        (*entry)->present = false;
        (*entry)->name = NULL;
        (*entry)->needs = (Strings){0};
    }
}

static void save_entry(RowWriter *writer, Buffer *data, Entry *entry) {
    data->size = 0;
    if (entry->present) {
        format_begin(data);
    }
    for (Slot slot = 0; slot < SLOT_REJECTION && entry->present; slot++) {
        encode_bytes(data, entry->slots[slot]);
    }
    rows_put_module(writer, (Row){entry->source->path, buffer_bytes(data)}, entry->name, entry->needs);
    entry->unsaved = false;
}

/* False if there is nothing to keep. */
static bool encode_file(Buffer *data, const File *file) {
    data->size = 0;
    format_begin(data);
    size_t empty = data->size;
    disk_encode_facts(data, file);
    return data->size > empty;
}

static void save_files(RowWriter *writer, Buffer *data, Disk *disk, bool prune) {
    Files files = disk_all_files(disk);
    EACH (each, files) {
        File *file = *each;
        bool known = (file->unsaved || prune) && encode_file(data, file);
        bool gone = prune && (disk_was_used(disk, file) ? file->kind == FILE_MISSING
                                                        : known && !file_exists(file->path));
        if (file->unsaved || gone) {
            rows_put_file(writer, (Row){file->path, known && !gone ? buffer_bytes(data) : (Bytes){0}});
        }
        file->unsaved = false;
    }
}

void ledger_save(Ledger *ledger, Database *database, const char *root, Disk *disk, bool prune) {
    Arena *scratch = arena_open();
    Buffer data = {.arena = scratch};
    RowWriter writer = {.database = database, .root = root};
    bool dropped = false;
    EACH (entry, ledger->entries) {
        if (prune && !(*entry)->present) {
            clear(ledger, *entry);
            dropped = dropped || (*entry)->unsaved;
        }
        if ((*entry)->unsaved && (prune || (*entry)->present)) {
            save_entry(&writer, &data, *entry);
        }
    }
    save_files(&writer, &data, disk, dropped);
    rows_commit(&writer);
    arena_close(scratch);
}

void ledger_forget_work(Ledger *ledger) {
    EACH (entry, ledger->entries) {
        (*entry)->work = 0;
    }
}

void ledger_forget_rejections(Ledger *ledger) {
    EACH (entry, ledger->entries) {
        ledger_set(ledger, *entry, SLOT_REJECTION, (Bytes){0});
    }
}
