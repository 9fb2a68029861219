/* ledger.h: the last result of each step for each module, in memory and in the cache's `module` table.
 *
 * An entry only ever says "these inputs gave those outputs", and is checked against the disk before use. So
 * an old or lost entry, or one that another process wrote, can cost time but cannot give a wrong answer. */
#pragma once

#include "cache/database.h"
#include "daemon/project/disk.h"

typedef enum {
    SLOT_SCAN,
    SLOT_TRANSLATION,
    SLOT_REQUIRES,
    SLOT_COMPILATION,
    SLOT_UPLOAD,
    SLOT_REJECTION, /* What coqc last refused. It is not saved: a new process tries again. */
    SLOT_COUNT,
} Slot;

typedef struct {
    File *source;
    Bytes slots[SLOT_COUNT];
    bool unsaved;
    bool present;     /* The current attempt has a module for it. */
    unsigned work;    /* Done since the last build that ran to its end. */
    uint64_t written; /* When we last changed its `.vo`, by Engine.ticks. */
    /* For the cache's graph. Set them before each save. */
    const char *name;
    Strings needs;
} Entry;

typedef struct Ledger Ledger;

/* Also gives `disk` what was known of the project's files. A NULL `database` starts from nothing. */
Ledger *ledger_open(Database *database, const char *root, Disk *disk);
void ledger_close(Ledger *ledger);

/* Lives as long as the ledger. */
Entry *ledger_entry(Ledger *ledger, File *source);
/* Copies `value`, and returns the copy. The bytes that it replaces stay valid until `ledger_end_attempt`. */
Bytes ledger_set(Ledger *ledger, Entry *entry, Slot slot, Bytes value);
/* Saves what has changed. With `prune`, entries that are not present are dropped. */
void ledger_save(Ledger *ledger, Database *database, const char *root, Disk *disk, bool prune);
void ledger_end_attempt(Ledger *ledger);

void ledger_forget_work(Ledger *ledger);
void ledger_forget_rejections(Ledger *ledger);
