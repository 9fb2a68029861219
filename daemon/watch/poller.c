#include "daemon/watch/poller.h"

#include "support/clock.h"

#include <sys/timerfd.h>
#include <unistd.h>

#define INTERVAL (1 * SECOND)

typedef struct {
    File *file;
    uint32_t changes;
} Polled;

struct Poller {
    Arena *arena;
    int timer;
    int64_t due;
    VEC(Polled) files;
};

Poller *poller_open(void) {
    Arena *arena = arena_open();
    Poller *poller =
        NEW(arena, Poller, .arena = arena, .timer = timerfd_create(CLOCK_MONOTONIC, TFD_CLOEXEC));
    poller_rest(poller);
    return poller;
}

void poller_close(Poller *poller) {
    close(poller->timer);
    arena_close(poller->arena);
}

int poller_descriptor(const Poller *poller) {
    return poller->timer;
}

bool poller_is_due(const Poller *poller) {
    return clock_steady() >= poller->due;
}

void poller_rest(Poller *poller) {
    poller->due = clock_steady() + INTERVAL;
    timerfd_settime(poller->timer, TFD_TIMER_ABSTIME,
                    &(struct itimerspec){.it_value = {poller->due / SECOND, poller->due % SECOND}}, NULL);
}

void poller_remember(Poller *poller, const Disk *disk) {
    Files used = disk_used_files(disk);
    poller->files.count = 0;
    EACH (file, used) {
        if (!(*file)->followed && !(*file)->output) {
            vec_push(poller->arena, &poller->files, (Polled){*file, (*file)->changes});
        }
    }
}

bool poller_finds_change(const Poller *poller) {
    EACH (polled, poller->files) {
        if (polled->file->changes != polled->changes || disk_file_has_changed(polled->file)) {
            return true;
        }
    }
    return false;
}
