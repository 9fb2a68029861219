/* disk.h: the build's view of the file system, remembered between builds.
 *
 * Time passes in epochs, one per build. Within an epoch a file is examined once, so every decision rests on
 * the same view. A digest is reused while the file's stamp is unchanged, but only if the file had settled
 * when it was read: a later write in the same clock tick would leave the stamp as it was. In a watched folder
 * even the stamp is taken on trust until an event arrives.
 *
 * Paths are tidy, and absolute or relative to the project's root. For one thread. */
#pragma once

#include "daemon/project/stamp.h"
#include "support/digest.h"
#include "support/name.h"

typedef struct File File;
typedef VEC(File *) Files;

struct File { /* Lives as long as its Disk. */
    const char *path, *name;
    File *parent;
    bool output;    /* It is under `_hs2coq`. */
    Digest verdict; /* Kept for ignore.c. */
    bool unsaved;   /* What `disk_encode_facts` writes has changed. */

    Digest origin; /* See disk_supply. */

    /* The rest is disk.c's, and valid after `disk_kind`. */
    FileKind kind;
    Stamp stamp;
    bool link;
    bool settled, hashed, listed;
    bool sought;             /* A folder whose listing has been asked for. */
    bool watched;            /* A folder whose entries send events. */
    bool tapped;             /* A regular file that sends events of its own, whatever name is used for it. */
    bool followed;           /* Any change to it sends an event. */
    unsigned char entry;     /* Its type as its folder last listed it. */
    uint32_t examined, used; /* Epochs. `examined` is 0 once the file is in doubt. */
    uint32_t changes;        /* How often it has been found to differ. */
    Digest digest, library;
    Files children;
    Bytes supplied;
};

/* Embed this as the first member of your own state. */
typedef struct Watcher Watcher;
struct Watcher {
    /* Asks for events on a folder's entries. False unless every change will send one. */
    bool (*watch)(Watcher *watcher, File *folder);
    /* The same for a regular file itself. */
    bool (*tap)(Watcher *watcher, File *file);
};

typedef struct Disk Disk;

/* `watcher` may be NULL. */
Disk *disk_open(Watcher *watcher);
void disk_close(Disk *disk);
NameTable *disk_names(Disk *disk);
void disk_begin_epoch(Disk *disk);

/* These two do not touch the file system. */
File *disk_file(Disk *disk, const char *path);
File *disk_child(Disk *disk, File *folder, const char *name);

/* Follows symbolic links. */
FileKind disk_kind(Disk *disk, File *file);
/* For an entry of a listed folder, where it usually costs no system call. */
bool disk_is_folder(Disk *disk, File *file);
/* The same, but false for a link to one. */
bool disk_is_real_folder(Disk *disk, File *file);
/* Sorted by name. Valid until the folder is listed again. With `watch`, asks for events first. */
Files disk_list(Disk *disk, File *folder, bool watch);
/* The entry of that name in a listing, or NULL. */
File *files_find(Files listing, const char *name);

/* Zero if the file is missing or cannot be read. */
Digest disk_digest(Disk *disk, File *file);
/* For a `.vo` file, the digest that its dependents rest on. */
Digest disk_library_digest(Disk *disk, File *file);
/* Afterwards `disk_digest` is that of these very bytes. False with errno set. */
bool disk_read(Disk *disk, File *file, Arena *arena, Bytes *out);

/* Makes `file` one that exists in this view alone. `origin` stands for what the content was made from. */
void disk_supply(Disk *disk, File *file, Bytes content, Digest origin);

/* True if a file has turned out to differ from what this epoch saw before, so the build must start again. */
bool disk_is_torn(const Disk *disk);
/* Reports such a file. */
void disk_tear(Disk *disk, File *file);

/* These report our own change to an output. `mark` is from `stamp_mark`. */
void disk_note_change(Disk *disk, File *file);
void disk_note_write(Disk *disk, File *file, Bytes content, uint64_t mark);

typedef enum {
    EVENT_CONTENT, /* The entry was written, or its attributes changed. */
    EVENT_ENTRY,   /* It appeared, vanished or was replaced. */
} DiskEvent;

/* Takes an event for an entry of a watched folder. `notable` says that a new entry of this name could matter.
 * Returns the file if the last epoch's view may no longer hold, else NULL. */
File *disk_note_event(Disk *disk, File *folder, const char *name, DiskEvent event, bool notable);
/* After watches or events were lost: nothing is taken on trust. */
void disk_distrust(Disk *disk);
/* After a change that sends no events, such as a mount: every file is looked at once more. */
void disk_look_again(Disk *disk);
/* Looks again, even within an epoch, and leaves the view as it is. */
bool disk_file_has_changed(File *file);
/* Whether anything that the last epoch used may have changed. Examines what no watch covers. */
bool disk_has_changed(Disk *disk, bool outputs_too);

Files disk_all_files(const Disk *disk);
/* By this epoch. */
Files disk_used_files(const Disk *disk);
bool disk_was_used(const Disk *disk, const File *file);
/* What is worth keeping for the next process; nothing if there is none. */
void disk_encode_facts(Buffer *out, const File *file);
void disk_decode_facts(File *file, Bytes facts);
