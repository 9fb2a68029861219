/* stamp.h: what `stat` says of a file, and when that is enough to tell that it has not changed. */
#pragma once

#include "support/text.h"

#include <stdint.h>

typedef enum { FILE_MISSING, FILE_REGULAR, FILE_FOLDER, FILE_OTHER } FileKind;

typedef struct {
    uint64_t modified, changed, size, inode, device;
} Stamp;

typedef struct {
    FileKind kind; /* This and the stamp are those of a link's target. */
    Stamp stamp;
    bool link;
    bool shared; /* It has another hard link. */
} Sighting;

Sighting stamp_look_at(const char *path);
bool stamp_is_same_file(const Stamp *left, const Stamp *right);
/* Borrows from `stamp`. */
Bytes stamp_bytes(const Stamp *stamp);

/* Whether the clock has ticked since the last change, so that a write from now on must alter the stamp. */
bool stamp_has_settled(const Stamp *stamp);
/* Gives a new file the exact time as its mtime, which no later write will repeat, and returns that. A stamp
 * that bears it needs no time to settle. Where times are too coarse to hold it, none will. */
uint64_t stamp_mark(const char *path);
