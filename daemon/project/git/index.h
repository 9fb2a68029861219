/* index.h: the files that a git repository tracks. */
#pragma once

#include "support/vec.h"

typedef enum {
    TRACKED_PLAINLY,
    TRACKED_ASSUMED, /* Git assumes it unchanged, and does not look. */
    TRACKED_SKIPPED, /* Git does not look either, and takes it for absent, as in a sparse checkout. */
} Tracking;

typedef struct {
    const char *path; /* From the top of the work tree. A submodule is one entry. */
    Tracking tracking;
} IndexEntry;

typedef VEC(IndexEntry) GitIndex;
