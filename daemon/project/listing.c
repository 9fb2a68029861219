#include "daemon/project/listing.h"

#include "daemon/project/layout.h"

#include <dirent.h>
#include <string.h>

/* In any order. The output folder is left out, since a first build makes it after listing the root. */
static Digest add_entry(Digest listing, const char *name, unsigned char type) {
    if (strcmp(name, ".") == 0 || strcmp(name, "..") == 0 || strcmp(name, OUTPUT_FOLDER) == 0) {
        return listing;
    }
    Digest entry = digest_mix_number(digest_of(bytes_of(name)), type);
    for (size_t i = 0; i < DIGEST_SIZE; i++) {
        listing.bytes[i] ^= entry.bytes[i];
    }
    return listing;
}

Digest listing_digest(const File *folder) {
    Digest listing = {0};
    EACH (child, folder->children) {
        listing = add_entry(listing, (*child)->name, (*child)->entry);
    }
    return listing;
}

bool listing_holds(const char *folder, Digest digest) {
    DIR *stream = opendir(folder);
    if (!stream) {
        return false;
    }
    Digest listing = {0};
    for (const struct dirent *entry; (entry = readdir(stream));) {
        listing = add_entry(listing, entry->d_name, entry->d_type);
    }
    closedir(stream);
    return digest_equal(listing, digest);
}
