/* upkeep.h: measuring, trimming and checking the cache. */
#pragma once

#include "cache/database.h"

typedef struct {
    int64_t size; /* Of the pages in use. */
    int64_t blobs, blob_bytes, packed_bytes, actions, projects;
} CacheStats;

CacheStats upkeep_measure(Database *database);

/* If the cache is over `limit` bytes, evicts what was used least recently, with room to spare. The rows of
 * the project at `root`, which may be NULL, stay. */
void upkeep_trim(Database *database, int64_t limit, const char *root);
/* Drops the rows of projects whose folders are gone. */
void upkeep_forget_missing_projects(Database *database);

typedef struct {
    int64_t checked, damaged;
} Verification;

/* Checks the file's structure and every blob and action, and removes the damaged ones. */
Verification upkeep_verify(Database *database);
