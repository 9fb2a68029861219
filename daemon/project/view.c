#include "daemon/project/view.h"

#include "daemon/project/listing.h"

#include <string.h>

typedef enum {
    TEST_STAMP,   /* Anything but a folder. */
    TEST_INODE,   /* A folder that was not listed. */
    TEST_SETTLED, /* A listed one: its stamp will do, and failing that its entries. */
    TEST_ENTRIES, /* One that was listed too soon after a change, as outputs' folders are. */
} Test;

static bool encode_file(File *file, Buffer *out) {
    /* It may have settled while the build ran. */
    if (!file->examined ||
        (file->hashed && !file->settled && (disk_file_has_changed(file) || !file->settled)) ||
        (file->sought && !file->listed)) {
        return false;
    }
    Test test = file->kind != FILE_FOLDER ? TEST_STAMP
                : !file->listed           ? TEST_INODE
                : file->settled           ? TEST_SETTLED
                                          : TEST_ENTRIES;
    encode_string(out, file->path);
    encode_number(out, file->kind);
    encode_bytes(out, stamp_bytes(&file->stamp));
    encode_number(out, test);
    if (test >= TEST_SETTLED) {
        encode_digest(out, listing_digest(file));
    }
    return true;
}

bool view_encode(Disk *disk, Buffer *out) {
    Files files = disk_used_files(disk);
    EACH (file, files) {
        if (!encode_file(*file, out)) {
            return false;
        }
    }
    return true;
}

static bool file_holds(Decoder *in) {
    const char *path = decode_string(in);
    uint64_t kind = decode_number(in);
    Bytes recorded = decode_bytes(in);
    Test test = (Test)decode_below(in, TEST_ENTRIES + 1);
    Digest listing = test >= TEST_SETTLED ? decode_digest(in) : (Digest){0};
    Stamp stamp;
    if (!path || in->failed || recorded.size != sizeof stamp) {
        return false;
    }
    memcpy(&stamp, recorded.data, sizeof stamp);
    Sighting now = stamp_look_at(path);
    if (now.kind != kind || !stamp_is_same_file(&now.stamp, &stamp)) {
        return false;
    }
    bool same = bytes_equal(recorded, stamp_bytes(&now.stamp));
    switch (test) {
    case TEST_STAMP:
        return same;
    case TEST_INODE:
        return true;
    case TEST_SETTLED:
        return same || listing_holds(path, listing);
    case TEST_ENTRIES:
        return listing_holds(path, listing);
    }
    UNREACHABLE();
}

bool view_holds(Bytes view) {
    for (Decoder in = {.rest = view}; in.rest.size;) {
        if (!file_holds(&in)) {
            return false;
        }
    }
    return true;
}
