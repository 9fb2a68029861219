#include "daemon/watch/notifier.h"

#include "daemon/project/walk.h"
#include "support/file.h"
#include "support/map.h"
#include "support/path.h"

#include <errno.h>
#include <fcntl.h>
#include <inotifytools/inotifytools.h>
#include <poll.h>
#include <stdalign.h>
#include <sys/inotify.h>
#include <sys/ioctl.h>
#include <unistd.h>

#define ENTRY_EVENTS (IN_CREATE | IN_DELETE | IN_MOVED_FROM | IN_MOVED_TO)
#define CONTENT_EVENTS (IN_MODIFY | IN_CLOSE_WRITE | IN_ATTRIB)
#define SELF_EVENTS (IN_DELETE_SELF | IN_MOVE_SELF)
#define LOSS_EVENTS (SELF_EVENTS | IN_IGNORED | IN_UNMOUNT | IN_Q_OVERFLOW)
/* A new link shows as a change of attributes. If a folder has just taken the path, its own events stay. */
#define TAP_EVENTS (IN_MODIFY | IN_ATTRIB | IN_DONT_FOLLOW | IN_MASK_ADD)
#define FINISHED_EVENTS (IN_CLOSE_WRITE | IN_MOVED_TO)

enum { READ_SIZE = 1 << 16 };

struct Notifier {
    Watcher watcher;
    Arena *arena;
    Arena *watch_arena;    /* Until the next reset. */
    Files folders, tapped; /* By watch number. */
    Set watched;
    Set blind; /* Watched folders that may also change without an event. */
    int taps_left;
    int descriptor, mounts;
    bool lost, outdated;
    const char *trouble;
    bool troubled;
};

static void note_trouble(Notifier *notifier, const char *trouble) {
    if (!notifier->troubled) {
        notifier->troubled = true;
        notifier->trouble = trouble;
    }
}

static void note_error(Notifier *notifier, int error) {
    if (error == ENOSPC) {
        note_trouble(notifier, "there are no inotify watches left (raise fs.inotify.max_user_watches)");
    } else if (error == EMFILE || error == ENOSYS) {
        note_trouble(notifier, "inotify cannot start (raise fs.inotify.max_user_instances)");
    }
}

static File *file_at(Files table, int number) {
    return number >= 0 && (uint32_t)number < table.count ? table.items[number] : NULL;
}

static void put_at(Notifier *notifier, Files *table, int number, File *file) {
    while (table->count <= (uint32_t)number) {
        vec_push(notifier->watch_arena, table, NULL);
    }
    table->items[number] = file;
}

static bool tap(Watcher *watcher, File *file) {
    Notifier *notifier = (Notifier *)watcher;
    if (notifier->taps_left <= 0) {
        return false;
    }
    int number = inotify_add_watch(notifier->descriptor, file->path, TAP_EVENTS);
    if (number < 0) {
        note_error(notifier, errno);
        return false;
    }
    notifier->taps_left -= !file_at(notifier->tapped, number);
    put_at(notifier, &notifier->tapped, number, file); /* A file that is renamed keeps its number. */
    return true;
}

static bool watch(Watcher *watcher, File *folder) {
    Notifier *notifier = (Notifier *)watcher;
    if (notifier->descriptor < 0 || notifier->lost || set_has(&notifier->blind, folder)) {
        return false;
    }
    if (set_has(&notifier->watched, folder)) { /* Another folder has taken its path. */
        notifier->lost = notifier->outdated = true;
        return false;
    }
    Arena *scratch = arena_open();
    const char *name = arena_format(scratch, "%s/", folder->path);
    int number = inotifytools_watch_file(name, ENTRY_EVENTS | CONTENT_EVENTS | SELF_EVENTS | IN_ONLYDIR)
                     ? inotifytools_wd_from_filename(name)
                     : -1;
    arena_close(scratch);
    if (number < 0) {
        note_error(notifier, inotifytools_error());
        return false;
    }
    if (file_at(notifier->folders, number)) {
        return false; /* It is watched under another name, which would get its events. */
    }
    put_at(notifier, &notifier->folders, number, folder);
    if (file_is_remote(folder->path)) { /* The watch stays, since saves on this machine do send events. */
        note_trouble(notifier, NOTIFIER_BLIND);
        set_add(notifier->watch_arena, &notifier->blind, folder);
        return false;
    }
    return set_add(notifier->watch_arena, &notifier->watched, folder);
}

/* The library hides its descriptor, but like any other it gets the lowest free number. */
static void start(Notifier *notifier) {
    notifier->watch_arena = arena_open();
    notifier->folders = notifier->tapped = (Files){0};
    notifier->watched = notifier->blind = (Set){0};
    notifier->taps_left = notifier_limits().watches / 2; /* The rest are for folders, and other programs. */
    notifier->lost = notifier->outdated = false;
    int lowest = open("/", O_RDONLY | O_CLOEXEC);
    close(lowest);
    int queued;
    bool started = inotifytools_initialize();
    bool found = started && ioctl(lowest, FIONREAD, &queued) == 0 &&
                 fcntl(lowest, F_SETFD, FD_CLOEXEC) == 0 && fcntl(lowest, F_SETFL, O_NONBLOCK) == 0;
    notifier->descriptor = found ? lowest : -1;
    if (!found) {
        note_error(notifier, EMFILE);
    }
}

static void stop(Notifier *notifier) {
    inotifytools_cleanup();
    arena_close(notifier->watch_arena);
}

Notifier *notifier_open(void) {
    Arena *arena = arena_open();
    Notifier *notifier = NEW(arena, Notifier, .watcher = {watch, tap}, .arena = arena,
                             .mounts = open("/proc/self/mountinfo", O_RDONLY | O_CLOEXEC));
    start(notifier);
    return notifier;
}

void notifier_close(Notifier *notifier) {
    stop(notifier);
    close(notifier->mounts);
    arena_close(notifier->arena);
}

void notifier_reset(Notifier *notifier) {
    stop(notifier);
    start(notifier);
}

Watcher *notifier_watcher(Notifier *notifier) {
    return &notifier->watcher;
}

int notifier_descriptor(const Notifier *notifier) {
    return notifier->descriptor;
}

bool notifier_is_lost(const Notifier *notifier) {
    return notifier->lost;
}

const char *notifier_take_trouble(Notifier *notifier) {
    const char *trouble = notifier->trouble;
    notifier->trouble = NULL;
    return trouble;
}

/* An event does not tell a link, which may lead to a folder, from a file. */
static bool is_notable(const File *folder, const struct inotify_event *event) {
    if (walk_cares_for(event->name, event->mask & IN_ISDIR)) {
        return true;
    }
    Arena *scratch = arena_open();
    bool notable = (event->mask & (IN_CREATE | IN_MOVED_TO)) && walk_cares_for(event->name, true) &&
                   file_is_link(path_join(scratch, folder->path, event->name));
    arena_close(scratch);
    return notable;
}

/* Whether a save is finished is left to the folder's events. */
static void take_tap_event(Notifier *notifier, Disk *disk, const struct inotify_event *event,
                           Notice *notice) {
    const File *file = notifier->tapped.items[event->wd];
    if (event->mask & IN_IGNORED) {
        notifier->tapped.items[event->wd] = NULL;
        notifier->taps_left++;
    } else if (disk_note_event(disk, file->parent, file->name, EVENT_CONTENT, false)) {
        notice->changed = true;
    }
}

static void take_event(Notifier *notifier, Disk *disk, const struct inotify_event *event, Notice *notice) {
    File *folder = file_at(notifier->folders, event->wd);
    const File *affected = NULL;
    if (event->mask & LOSS_EVENTS) {
        notifier->lost = true;
        notice->changed = notice->changed || !folder;
        affected = folder;
    } else if (folder && event->len) {
        affected = disk_note_event(disk, folder, event->name,
                                   event->mask & ENTRY_EVENTS ? EVENT_ENTRY : EVENT_CONTENT,
                                   is_notable(folder, event));
    }
    /* A change to an output starts no build, or `rm -r _hs2coq` would race with us. */
    if (affected && !affected->output) {
        notice->changed = true;
        notice->unfinished = !(event->mask & FINISHED_EVENTS);
    }
}

Notice notifier_drain(Notifier *notifier, Disk *disk) {
    alignas(struct inotify_event) char events[READ_SIZE];
    Notice notice = {.changed = notifier->outdated};
    notifier->outdated = false;
    if (poll(&(struct pollfd){notifier->mounts, POLLPRI, 0}, 1, 0) > 0) {
        disk_look_again(disk); /* A file system may have been mounted over a watched folder. */
    }
    for (ssize_t size;
         notifier->descriptor >= 0 && (size = read(notifier->descriptor, events, sizeof events)) > 0;) {
        for (size_t at = 0; at < (size_t)size;) {
            const struct inotify_event *event = (const struct inotify_event *)(events + at);
            if (file_at(notifier->tapped, event->wd) && !file_at(notifier->folders, event->wd)) {
                take_tap_event(notifier, disk, event, &notice);
            } else {
                take_event(notifier, disk, event, &notice);
            }
            at += sizeof *event + event->len;
        }
    }
    return notice;
}

NotifierLimits notifier_limits(void) {
    return (NotifierLimits){inotifytools_get_max_user_watches(), inotifytools_get_max_user_instances()};
}
