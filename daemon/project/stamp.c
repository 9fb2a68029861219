#include "daemon/project/stamp.h"

#include "support/clock.h"

#include <errno.h>
#include <fcntl.h>
#include <sys/stat.h>

/* Kernels stamp files from a clock that ticks at least every 10 ms. Some file systems keep only seconds. */
#define FINE_TICK (30 * MILLISECOND)
#define COARSE_TICK (3 * SECOND)

Sighting stamp_look_at(const char *path) {
    struct stat status;
    if (lstat(path, &status) != 0) {
        return (Sighting){.kind = errno == ENOENT || errno == ENOTDIR ? FILE_MISSING : FILE_OTHER};
    }
    Sighting sighting = {.link = S_ISLNK(status.st_mode)};
    if (sighting.link && stat(path, &status) != 0) {
        return sighting;
    }
    sighting.kind = S_ISREG(status.st_mode)   ? FILE_REGULAR
                    : S_ISDIR(status.st_mode) ? FILE_FOLDER
                                              : FILE_OTHER;
    sighting.shared = sighting.kind == FILE_REGULAR && status.st_nlink > 1;
    sighting.stamp =
        (Stamp){(uint64_t)clock_nanoseconds(status.st_mtim), (uint64_t)clock_nanoseconds(status.st_ctim),
                (uint64_t)status.st_size, status.st_ino, status.st_dev};
    return sighting;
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
