#include "support/file.h"

#include "support/path.h"

#include <errno.h>
#include <fcntl.h>
#include <ftw.h>
#include <linux/magic.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/vfs.h>
#include <unistd.h>

enum { LARGEST_FILE = 1 << 30, OPEN_FOLDERS = 16, ERROR_TEXT_SIZE = 128 };

/* Reads to the end, since the file may have grown since `expected` was taken. */
static bool read_to_end(Arena *arena, int descriptor, size_t expected, Bytes *out) {
    size_t capacity = expected + 1;
    char *data = arena_reserve(arena, capacity);
    for (size_t size = 0;;) {
        ssize_t count = read(descriptor, data + size, capacity - size);
        if (count == 0) {
            data[size] = '\0';
            *out = (Bytes){data, size};
            return true;
        }
        if (count < 0 && errno != EINTR) {
            return false;
        }
        size += count > 0 ? (size_t)count : 0;
        if (size > LARGEST_FILE) {
            errno = EFBIG;
            return false;
        }
        if (size == capacity) {
            capacity = 2 * capacity + BUFSIZ;
            data = memcpy(arena_reserve(arena, capacity), data, size);
        }
    }
}

static bool read_regular(Arena *arena, int descriptor, Bytes *out) {
    struct stat status;
    if (fstat(descriptor, &status) != 0) {
        return false;
    }
    if (!S_ISREG(status.st_mode)) {
        errno = S_ISDIR(status.st_mode) ? EISDIR : EINVAL;
        return false;
    }
    if (status.st_size > LARGEST_FILE) {
        errno = EFBIG;
        return false;
    }
    return read_to_end(arena, descriptor, (size_t)status.st_size, out);
}

/* Returns `ok`, and keeps errno. */
static bool close_after(int descriptor, bool ok) {
    int cause = errno;
    close(descriptor);
    errno = cause;
    return ok;
}

bool file_read(Arena *arena, const char *path, Bytes *out) {
    int descriptor = open(path, O_RDONLY | O_CLOEXEC | O_NONBLOCK);
    return descriptor >= 0 && close_after(descriptor, read_regular(arena, descriptor, out));
}

bool file_read_stream(Arena *arena, const char *path, Bytes *out) {
    int descriptor = open(path, O_RDONLY | O_CLOEXEC);
    return descriptor >= 0 && close_after(descriptor, read_to_end(arena, descriptor, 0, out));
}

bool file_exists(const char *path) {
    return access(path, F_OK) == 0;
}

bool file_is_folder(const char *path) {
    struct stat status;
    return stat(path, &status) == 0 && S_ISDIR(status.st_mode);
}

bool file_is_link(const char *path) {
    struct stat status;
    return lstat(path, &status) == 0 && S_ISLNK(status.st_mode);
}

bool file_is_remote(const char *path) {
    enum { /* The kernel's header lacks these. */
           GFS2 = 0x01161970,
           GPFS = 0x47504653,
           LUSTRE = 0x0BD00BD0,
           BEEGFS = 0x19830326,
           ORANGEFS = 0x20030528,
           VIRTUALBOX = 0x786F4256,
           PARALLELS = 0x7C7C6673,
           WSL_DRIVE = 0x53464846,
    };
    /* virtiofs counts as FUSE. */
    static const uint32_t kinds[] = {NFS_SUPER_MAGIC,
                                     SMB_SUPER_MAGIC,
                                     CIFS_SUPER_MAGIC,
                                     SMB2_SUPER_MAGIC,
                                     AFS_SUPER_MAGIC,
                                     AFS_FS_MAGIC,
                                     CEPH_SUPER_MAGIC,
                                     CODA_SUPER_MAGIC,
                                     OCFS2_SUPER_MAGIC,
                                     V9FS_MAGIC,
                                     FUSE_SUPER_MAGIC,
                                     GFS2,
                                     GPFS,
                                     LUSTRE,
                                     BEEGFS,
                                     ORANGEFS,
                                     VIRTUALBOX,
                                     PARALLELS,
                                     WSL_DRIVE};
    struct statfs system;
    bool known = statfs(path, &system) == 0;
    for (size_t i = 0; known && i < COUNT_OF(kinds); i++) {
        if ((uint32_t)system.f_type == kinds[i]) {
            return true;
        }
    }
    return false;
}

static bool make_parent(const char *path) {
    Arena *arena = arena_open();
    const char *parent = path_folder(arena, path);
    bool ok = strcmp(parent, path) != 0 && file_make_folders(parent);
    int cause = errno;
    arena_close(arena);
    errno = cause;
    return ok;
}

bool file_make_folders(const char *path) {
    if (mkdir(path, ACCESSPERMS) == 0 ||
        (errno == ENOENT && make_parent(path) && mkdir(path, ACCESSPERMS) == 0)) {
        return true;
    }
    int cause = errno == EEXIST ? ENOTDIR : errno;
    bool present = file_is_folder(path);
    errno = cause;
    return present;
}

bool file_write_all(int descriptor, Bytes bytes) {
    while (bytes.size) {
        ssize_t count = write(descriptor, bytes.data, bytes.size);
        if (count < 0 && errno != EINTR) {
            return false;
        }
        if (count > 0) {
            bytes = (Bytes){bytes.data + count, bytes.size - (size_t)count};
        }
    }
    return true;
}

static bool remove_after_failure(const char *path) {
    int cause = errno;
    unlink(path);
    errno = cause;
    return false;
}

bool file_write(const char *path, Bytes bytes) {
    const int flags = O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC;
    int descriptor = open(path, flags, DEFFILEMODE);
    if (descriptor < 0 && errno == ENOENT && make_parent(path)) {
        descriptor = open(path, flags, DEFFILEMODE);
    }
    if (descriptor < 0) {
        return false;
    }
    bool written = file_write_all(descriptor, bytes);
    bool closed = close(descriptor) == 0;
    return (written && closed) || remove_after_failure(path);
}

bool file_move(const char *from, const char *to) {
    return rename(from, to) == 0 || (errno == ENOENT && make_parent(to) && rename(from, to) == 0);
}

bool file_replace(const char *path, Bytes bytes) {
    Arena *arena = arena_open();
    const char *draft = arena_format(arena, "%s.%d.tmp", path, (int)gettid());
    bool ok = file_write(draft, bytes) && (file_move(draft, path) || remove_after_failure(draft));
    int cause = errno;
    arena_close(arena);
    errno = cause;
    return ok;
}

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *walk) {
    (void)status, (void)kind, (void)walk;
    return remove(path) == 0 || errno == ENOENT ? 0 : -1;
}

bool file_remove_tree(const char *path) {
    return nftw(path, remove_entry, OPEN_FOLDERS, FTW_DEPTH | FTW_PHYS) == 0 || errno == ENOENT;
}

const char *file_error(Arena *arena) {
    char text[ERROR_TEXT_SIZE];
    return arena_string(arena, strerror_r(errno, text, sizeof text));
}
