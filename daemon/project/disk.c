#include "daemon/project/disk.h"

#include "daemon/project/layout.h"
#include "daemon/project/listing.h"
#include "daemon/project/vo.h"
#include "support/file.h"
#include "support/map.h"
#include "support/path.h"

#include <dirent.h>
#include <errno.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>

struct Disk {
    Arena *arena, *epoch_arena;
    NameTable *names;
    MAP(File *) by_path;
    Files all, used;
    Watcher *watcher;
    uint32_t epoch;
    bool torn;
};

Disk *disk_open(Watcher *watcher) {
    Arena *arena = arena_open();
    return NEW(arena, Disk, .arena = arena, .epoch_arena = arena_open(), .names = name_table_new(arena),
               .watcher = watcher, .epoch = 1);
}

void disk_close(Disk *disk) {
    arena_close(disk->epoch_arena);
    arena_close(disk->arena);
}

NameTable *disk_names(Disk *disk) {
    return disk->names;
}

void disk_begin_epoch(Disk *disk) {
    arena_close(disk->epoch_arena);
    disk->epoch_arena = arena_open();
    disk->used = (Files){0};
    disk->epoch++;
    disk->torn = false;
}

static File *find_or_add(Disk *disk, Bytes path) {
    Name key = name_intern(disk->names, path);
    File *file = map_get(&disk->by_path, key);
    if (file) {
        return file;
    }
    file = NEW(disk->arena, File, .path = key->text, .name = path_name(key->text),
               .output = path_within(key->text, OUTPUT_FOLDER) != NULL);
    map_put(disk->arena, &disk->by_path, key, file);
    vec_push(disk->arena, &disk->all, file);
    /* A longer path names no file, and its folders would take quadratic space. */
    if (path.size < PATH_MAX && *file->name && strcmp(file->name, ".") != 0 &&
        strcmp(file->name, "..") != 0) {
        size_t length = (size_t)(file->name - file->path);
        file->parent =
            find_or_add(disk, length ? (Bytes){file->path, length > 1 ? length - 1 : 1} : bytes_of("."));
    }
    return file;
}

File *disk_file(Disk *disk, const char *path) {
    return find_or_add(disk, bytes_of(path));
}

File *disk_child(Disk *disk, File *folder, const char *name) {
    char path[PATH_MAX];
    if (strcmp(folder->path, ".") == 0) {
        return disk_file(disk, name);
    }
    if (!*folder->name || strlen(folder->path) + strlen(name) + 2 > sizeof path) {
        return disk_file(disk, path_join(disk->epoch_arena, folder->path, name));
    }
    char *end = stpcpy(stpcpy(stpcpy(path, folder->path), "/"), name);
    return find_or_add(disk, (Bytes){path, (size_t)(end - path)});
}

static bool looks_the_same(const File *file, const Sighting *sighting) {
    if (sighting->kind != file->kind) {
        return false;
    }
    if (file->kind == FILE_FOLDER && (file->watched || !file->listed)) {
        return stamp_is_same_file(&sighting->stamp, &file->stamp);
    }
    return memcmp(&sighting->stamp, &file->stamp, sizeof(Stamp)) == 0;
}

/* A write through another name of a file sends no event to this folder. */
static bool is_plain_watched_entry(const File *file, const Sighting *sighting) {
    return file->parent && file->parent->watched && !sighting->link && !sighting->shared;
}

/* Nor does giving it another name, which only a watch on the file itself tells. Outputs are spared one. */
static bool needs_tap(const File *file, const Sighting *sighting) {
    return sighting->kind == FILE_REGULAR && !file->output;
}

static bool sends_events(const File *file, const Sighting *sighting) {
    return is_plain_watched_entry(file, sighting) &&
           (needs_tap(file, sighting) ? file->tapped : file->watched || !file->listed);
}

static void examine(Disk *disk, File *file) {
    Sighting sighting = stamp_look_at(file->path);
    file->tapped = is_plain_watched_entry(file, &sighting) && needs_tap(file, &sighting) &&
                   disk->watcher->tap(disk->watcher, file);
    if (file->tapped) {
        sighting = stamp_look_at(file->path); /* It may have changed before the tap was in place. */
    }
    bool same = looks_the_same(file, &sighting);
    file->changes += !same;
    if (!same || !(file->settled || file->watched)) {
        file->hashed = file->listed = file->settled = false;
    }
    if (file->watched &&
        !same) { /* The folder was swapped, and the watches under it went with the old one. */
        disk_distrust(disk);
        disk->torn = true;
    }
    file->kind = sighting.kind;
    file->stamp = sighting.stamp;
    file->link = sighting.link;
    file->followed = sends_events(file, &sighting);
    file->examined = disk->epoch;
}

FileKind disk_kind(Disk *disk, File *file) {
    if (file->supplied.data) {
        return FILE_REGULAR;
    }
    if (file->used != disk->epoch) {
        file->used = disk->epoch;
        vec_push(disk->epoch_arena, &disk->used, file);
    }
    if (file->examined != disk->epoch && !(file->examined && file->followed)) {
        examine(disk, file);
    }
    return file->kind;
}

bool disk_is_folder(Disk *disk, File *file) {
    if (file->entry == DT_LNK || file->entry == DT_UNKNOWN) {
        return disk_kind(disk, file) == FILE_FOLDER;
    }
    return file->entry == DT_DIR;
}

bool disk_is_real_folder(Disk *disk, File *file) {
    return disk_is_folder(disk, file) && disk_kind(disk, file) == FILE_FOLDER && !file->link;
}

static int compare_names(const void *left, const void *right) {
    return strcmp((*(File *const *)left)->name, (*(File *const *)right)->name);
}

static bool read_listing(Disk *disk, File *folder) {
    folder->children.count = 0;
    DIR *stream = opendir(folder->path);
    if (!stream) {
        return false;
    }
    for (struct dirent *entry; (entry = readdir(stream));) {
        if (strcmp(entry->d_name, ".") != 0 && strcmp(entry->d_name, "..") != 0) {
            File *child = disk_child(disk, folder, entry->d_name);
            child->entry = entry->d_type;
            vec_push(disk->arena, &folder->children, child);
        }
    }
    closedir(stream);
    if (folder->children.count) {
        qsort(folder->children.items, folder->children.count, sizeof(File *), compare_names);
    }
    return true;
}

Files disk_list(Disk *disk, File *folder, bool watch) {
    if (disk_kind(disk, folder) != FILE_FOLDER) {
        return (Files){0};
    }
    folder->sought = true;
    if (watch && disk->watcher && !folder->watched) {
        folder->watched = disk->watcher->watch(disk->watcher, folder);
        folder->listed = folder->listed && !folder->watched;
    }
    if (!folder->listed) {
        folder->followed = folder->followed && folder->watched;
        folder->settled = stamp_has_settled(&folder->stamp);
        folder->listed = read_listing(disk, folder);
    }
    return folder->children;
}

File *files_find(Files listing, const char *name) {
    const File *key = &(File){.name = name};
    File **found =
        listing.count ? bsearch(&key, listing.items, listing.count, sizeof(File *), compare_names) : NULL;
    return found ? *found : NULL;
}

static void record_content(File *file, Bytes content, bool settled) {
    file->digest = digest_of(content);
    file->library = text_ends_with(file->name, ".vo") ? vo_library_digest(content) : (Digest){0};
    file->unsaved = file->unsaved || (settled && !(file->hashed && file->settled));
    file->hashed = true;
    file->settled = settled;
}

void disk_supply(Disk *disk, File *file, Bytes content, Digest origin) {
    file->supplied = bytes_copy(disk->arena, content);
    file->origin = origin;
    file->kind = FILE_REGULAR;
    file->digest = digest_of(content);
    file->changes++;
}

bool disk_read(Disk *disk, File *file, Arena *arena, Bytes *out) {
    if (file->supplied.data) {
        *out = bytes_copy(arena, file->supplied);
        return true;
    }
    disk_kind(disk, file);
    bool known = file->hashed;
    Digest before = file->digest;
    bool settled = (known && file->settled) || stamp_has_settled(&file->stamp); /* Asked before reading. */
    if (!file_read(arena, file->path, out)) {
        if (known || (errno == ENOENT && file->kind != FILE_MISSING)) {
            disk_tear(disk, file);
        }
        return false;
    }
    record_content(file, *out, settled);
    if (file->kind != FILE_REGULAR || (known && !digest_equal(before, file->digest))) {
        disk->torn = true;
        file->settled = file->followed = false;
    }
    return true;
}

Digest disk_digest(Disk *disk, File *file) {
    if (file->supplied.data) {
        return file->digest;
    }
    if (disk_kind(disk, file) == FILE_REGULAR && !file->hashed) {
        Arena *scratch = arena_open();
        Bytes content;
        disk_read(disk, file, scratch, &content);
        arena_close(scratch);
    }
    return file->hashed ? file->digest : (Digest){0};
}

Digest disk_library_digest(Disk *disk, File *file) {
    return digest_is_zero(disk_digest(disk, file)) ? (Digest){0} : file->library;
}

bool disk_is_torn(const Disk *disk) {
    return disk->torn;
}

static void doubt(File *file) {
    file->examined = 0;
    file->settled = file->hashed = false;
}

void disk_tear(Disk *disk, File *file) {
    disk->torn = true;
    if (file) {
        doubt(file);
    }
}

void disk_note_change(Disk *disk, File *file) {
    doubt(file);
    disk_kind(disk, file);
    for (File *folder = file->parent; folder && folder->output; folder = folder->parent) {
        folder->listed = false;
        if (folder->kind == FILE_FOLDER) {
            break;
        }
        folder->examined = 0; /* The write has made it. */
    }
}

void disk_note_write(Disk *disk, File *file, Bytes content, uint64_t mark) {
    disk_note_change(disk, file);
    if (file->kind == FILE_REGULAR) {
        record_content(file, content, file->stamp.modified == mark);
    }
}

static bool is_known(const Disk *disk, const File *folder, const char *name) {
    Arena *scratch = arena_open();
    Name path = name_find(disk->names, bytes_of(path_join(scratch, folder->path, name)));
    arena_close(scratch);
    return path && map_get(&disk->by_path, path);
}

File *disk_note_event(Disk *disk, File *folder, const char *name, DiskEvent event, bool notable) {
    /* Editors and tools make up names without end, and a File is never freed. */
    if (!notable && !is_known(disk, folder, name)) {
        folder->listed = folder->listed && event != EVENT_ENTRY;
        return NULL;
    }
    File *file = disk_child(disk, folder, name);
    if (event == EVENT_ENTRY && file->output && file->examined) {
        Sighting sighting = stamp_look_at(file->path);
        if (looks_the_same(file, &sighting)) {
            return NULL; /* The echo of our own change. */
        }
    }
    /* Such an event interrupts nothing, so a running pass could take the new content as checked. */
    disk->torn = disk->torn || (file->output && file->kind == FILE_REGULAR && file->used == disk->epoch);
    folder->listed = folder->listed && event != EVENT_ENTRY;
    doubt(file);
    /* The last epoch may have been a narrow request, so what an earlier one used counts too. */
    if ((file->used || (event == EVENT_ENTRY && notable)) && file->used != disk->epoch) {
        file->used = disk->epoch;
        vec_push(disk->epoch_arena, &disk->used, file);
    }
    return file->used == disk->epoch ? file : NULL;
}

void disk_distrust(Disk *disk) {
    EACH (each, disk->all) {
        File *file = *each;
        file->examined = 0;
        file->listed = file->watched = file->followed = false;
    }
}

void disk_look_again(Disk *disk) {
    EACH (file, disk->all) {
        (*file)->followed = false;
    }
}

/* Its stamp also changes with files that come and go, and may be too young to trust. */
static bool listing_has_changed(File *folder, const Sighting *sighting) {
    if (folder->settled && looks_the_same(folder, sighting)) {
        return false;
    }
    bool settled = stamp_has_settled(&sighting->stamp); /* Asked before reading. */
    if (!stamp_is_same_file(&sighting->stamp, &folder->stamp) ||
        !listing_holds(folder->path, listing_digest(folder))) {
        return true;
    }
    folder->stamp = sighting->stamp;
    folder->settled = settled;
    return false;
}

static bool content_is_the_same(const File *file) {
    Arena *scratch = arena_open();
    Bytes content;
    bool same = file_read(scratch, file->path, &content) && digest_equal(digest_of(content), file->digest);
    arena_close(scratch);
    return same;
}

bool disk_file_has_changed(File *file) {
    if (!file->examined || file->followed) {
        return !file->examined;
    }
    Sighting sighting = stamp_look_at(file->path);
    if (file->listed && !file->watched) {
        return listing_has_changed(file, &sighting);
    }
    if (!looks_the_same(file, &sighting)) {
        return true;
    }
    if (file->hashed && !file->settled) {
        bool settled = stamp_has_settled(&file->stamp);
        if (!content_is_the_same(file)) {
            return true;
        }
        file->settled = settled;
        file->unsaved = file->unsaved || settled;
    }
    file->followed = sends_events(file, &sighting);
    return false;
}

bool disk_has_changed(Disk *disk, bool outputs_too) {
    EACH (file, disk->used) {
        if ((outputs_too || !(*file)->output) && disk_file_has_changed(*file)) {
            return true;
        }
    }
    return outputs_too && disk->torn;
}

Files disk_used_files(const Disk *disk) {
    return disk->used;
}

Files disk_all_files(const Disk *disk) {
    return disk->all;
}

bool disk_was_used(const Disk *disk, const File *file) {
    return file->used == disk->epoch;
}

enum { FACT_CONTENT = 1, FACT_LIBRARY = 2, FACT_VERDICT = 4 };

void disk_encode_facts(Buffer *out, const File *file) {
    bool content = file->hashed && file->settled;
    unsigned facts = (content ? FACT_CONTENT : 0U) |
                     (content && !digest_is_zero(file->library) ? FACT_LIBRARY : 0U) |
                     (digest_is_zero(file->verdict) ? 0U : FACT_VERDICT);
    if (facts) {
        encode_number(out, facts);
    }
    if (facts & FACT_CONTENT) {
        encode_bytes(out, stamp_bytes(&file->stamp));
        encode_digest(out, file->digest);
    }
    if (facts & FACT_LIBRARY) {
        encode_digest(out, file->library);
    }
    if (facts & FACT_VERDICT) {
        encode_digest(out, file->verdict);
    }
}

void disk_decode_facts(File *file, Bytes facts) {
    Decoder in = {.rest = facts};
    uint64_t present = decode_number(&in);
    Bytes stamp = present & FACT_CONTENT ? decode_bytes(&in) : (Bytes){0};
    Digest digest = present & FACT_CONTENT ? decode_digest(&in) : (Digest){0};
    Digest library = present & FACT_LIBRARY ? decode_digest(&in) : (Digest){0};
    Digest verdict = present & FACT_VERDICT ? decode_digest(&in) : (Digest){0};
    if (in.failed) {
        return;
    }
    file->verdict = verdict;
    if (stamp.size == sizeof file->stamp && !file->examined) {
        memcpy(&file->stamp, stamp.data, stamp.size);
        file->kind = FILE_REGULAR;
        file->digest = digest;
        file->library = library;
        file->hashed = file->settled = true;
    }
}
