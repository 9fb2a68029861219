/* notifier.h: inotify events, turned into doubts in a Disk.
 *
 * The kernel queues an event before the call that caused it returns. So once `notifier_drain` has emptied the
 * queue, every earlier change is known, and a query cannot outrun one: no cookie file is needed. That takes
 * reading the queue ourselves, on the engine's thread; libinotifytools keeps the folders' watches. It has
 * global state, so there can be one Notifier, on one thread. */
#pragma once

#include "daemon/project/disk.h"

#define NOTIFIER_BLIND "inotify misses changes on a network, shared or FUSE file system"

typedef struct Notifier Notifier;

typedef struct {
    bool changed;    /* A source of the last build has. */
    bool unfinished; /* The last such event was only part of a save, such as a removal or a write. */
} Notice;

/* Where inotify is not to be had, or is blind, the Disk examines files instead. */
Notifier *notifier_open(void);
void notifier_close(Notifier *notifier);
Watcher *notifier_watcher(Notifier *notifier);

/* Readable when there are events; or -1. It changes with `notifier_reset`. */
int notifier_descriptor(const Notifier *notifier);
Notice notifier_drain(Notifier *notifier, Disk *disk);

/* True after an overflow, or once a watched folder has moved or gone. Reset it, and distrust the Disk. */
bool notifier_is_lost(const Notifier *notifier);
void notifier_reset(Notifier *notifier);
/* Why a folder could not be watched, the first time that it happens; else NULL. */
const char *notifier_take_trouble(Notifier *notifier);

typedef struct {
    int watches, instances;
} NotifierLimits;

/* The system's limits for each user; -1 where they cannot be read. */
NotifierLimits notifier_limits(void);
