#include "daemon/project/stamp.h"

#include "support/clock.h"

#include <errno.h>
#include <fcntl.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>

/* Kernels stamp files from a clock that ticks at least every 10 ms. Some file systems keep only seconds. */
#define FINE_TICK (30 * MILLISECOND)
#define COARSE_TICK (3 * SECOND)

static uint64_t nanoseconds(struct statx_timestamp time) {
    return (uint64_t)clock_nanoseconds((struct timespec){time.tv_sec, time.tv_nsec});
}

static Sighting sighting_of(mode_t mode, uint64_t links, Stamp stamp) {
    return (Sighting){.kind = S_ISREG(mode)   ? FILE_REGULAR
                              : S_ISDIR(mode) ? FILE_FOLDER
                                              : FILE_OTHER,
                      .stamp = stamp,
                      .link = S_ISLNK(mode),
                      .shared = S_ISREG(mode) && links > 1};
}

static bool means_missing(int error) {
    return error == ENOENT || error == ENOTDIR;
}

/* Plain `stat` may answer from what the kernel remembers, which on NFS can be a minute old. It remains for
 * the sandboxes that forbid `statx`. */
static bool look(const char *path, int flags, Sighting *out) {
    struct statx fresh;
    if (statx(AT_FDCWD, path, flags | AT_STATX_FORCE_SYNC, STATX_BASIC_STATS, &fresh) == 0) {
        *out = sighting_of(fresh.stx_mode, fresh.stx_nlink,
                           (Stamp){nanoseconds(fresh.stx_mtime), nanoseconds(fresh.stx_ctime), fresh.stx_size,
                                   fresh.stx_ino, makedev(fresh.stx_dev_major, fresh.stx_dev_minor)});
        return true;
    }
    struct stat status;
    if (means_missing(errno) || fstatat(AT_FDCWD, path, &status, flags) != 0) {
        return false;
    }
    *out = sighting_of(status.st_mode, status.st_nlink,
                       (Stamp){(uint64_t)clock_nanoseconds(status.st_mtim),
                               (uint64_t)clock_nanoseconds(status.st_ctim), (uint64_t)status.st_size,
                               status.st_ino, status.st_dev});
    return true;
}

Sighting stamp_look_at(const char *path) {
    Sighting sighting;
    if (!look(path, AT_SYMLINK_NOFOLLOW, &sighting)) {
        return (Sighting){.kind = means_missing(errno) ? FILE_MISSING : FILE_OTHER};
    }
    if (sighting.link) {
        if (!look(path, 0, &sighting)) {
            sighting = (Sighting){.kind = FILE_MISSING};
        }
        sighting.link = true;
    }
    return sighting;
}

bool stamp_is_same_file(const Stamp *left, const Stamp *right) {
    return left->inode == right->inode && left->device == right->device;
}

Bytes stamp_bytes(const Stamp *stamp) {
    return (Bytes){(const char *)stamp, sizeof *stamp};
}

bool stamp_has_settled(const Stamp *stamp) {
    int64_t changed = (int64_t)stamp->changed;
    return clock_wall() - (changed % MILLISECOND ? FINE_TICK : COARSE_TICK) > changed;
}

uint64_t stamp_mark(const char *path) {
    int64_t mark = clock_wall() | 1; /* Odd, so that any rounding shows. */
    utimensat(AT_FDCWD, path, (struct timespec[]){{.tv_nsec = UTIME_OMIT}, {mark / SECOND, mark % SECOND}},
              0);
    return (uint64_t)mark;
}
