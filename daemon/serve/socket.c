#include "daemon/serve/socket.h"

#include "daemon/serve/protocol.h"
#include "support/file.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <stdio.h>
#include <sys/file.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/un.h>
#include <unistd.h>

/* A caller that stops reading may hold up the daemon for this long. */
enum { SEND_SECONDS = 5 };
enum { LOCK_TRIES = 100, LOCK_RETRY_MILLISECONDS = 20 };

static const char *socket_folder(Arena *arena) {
    return arena_format(arena, "/tmp/hs2coq-%u", (unsigned)geteuid());
}

static const char *path_for(Arena *arena, const char *root, const char *extension) {
    return arena_format(arena, "%s/%s%s", socket_folder(arena), digest_hex(arena, digest_of(bytes_of(root))),
                        extension);
}

static bool is_private(const char *folder) {
    struct stat status;
    return lstat(folder, &status) == 0 && S_ISDIR(status.st_mode) && status.st_uid == geteuid() &&
           !(status.st_mode & (S_IRWXG | S_IRWXO));
}

static struct sockaddr_un address_of(const char *path) {
    struct sockaddr_un address = {.sun_family = AF_UNIX};
    snprintf(address.sun_path, sizeof address.sun_path, "%s", path);
    return address;
}

static bool peer_is_us(int socket) {
    struct ucred peer;
    socklen_t size = sizeof peer;
    return getsockopt(socket, SOL_SOCKET, SO_PEERCRED, &peer, &size) == 0 && peer.uid == geteuid();
}

/* A child that a killed daemon had just forked holds its lock until it runs `exec`, so this waits a moment.
 */
static bool lock_patiently(int lock) {
    for (int tries = 0; flock(lock, LOCK_EX | LOCK_NB) != 0; tries++) {
        if (errno != EWOULDBLOCK || tries == LOCK_TRIES) {
            return false;
        }
        poll(NULL, 0, LOCK_RETRY_MILLISECONDS);
    }
    return true;
}

/* A daemon removes its lock file as it ends, so a lock counts only on the file that is still there. */
static int take_lock(const char *path) {
    for (;;) {
        int lock = open(path, O_RDWR | O_CREAT | O_CLOEXEC, S_IRUSR | S_IWUSR);
        struct stat status;
        bool locked = lock >= 0 && lock_patiently(lock) && fstat(lock, &status) == 0;
        if (locked && status.st_nlink) {
            return lock;
        }
        int cause = errno;
        close(lock);
        errno = cause;
        if (!locked) {
            return -1;
        }
    }
}

bool socket_listen(Arena *arena, const char *root, Diags *diags, Listener *out) {
    const char *folder = socket_folder(arena);
    mkdir(folder, S_IRWXU);
    if (!is_private(folder)) {
        diag_error(diags, (Span){0}, "%s must be a folder that is yours alone, to hold the daemon's socket",
                   folder);
        return false;
    }
    *out = (Listener){.path = path_for(arena, root, ".socket"), .lock_path = path_for(arena, root, ".lock")};
    out->lock = take_lock(out->lock_path);
    if (out->lock < 0) {
        if (errno == EWOULDBLOCK) {
            diag_error(diags, (Span){0}, "a daemon is already watching %s; `hs2coq stop` ends it", root);
        } else {
            diag_error(diags, (Span){0}, "cannot lock %s: %s", out->lock_path, file_error(arena));
        }
        return false;
    }
    unlink(out->path);
    struct sockaddr_un address = address_of(out->path);
    out->socket = socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC | SOCK_NONBLOCK, 0);
    if (out->socket < 0 || bind(out->socket, (const struct sockaddr *)&address, sizeof address) != 0 ||
        chmod(out->path, S_IRUSR | S_IWUSR) != 0 || listen(out->socket, SOMAXCONN) != 0) {
        diag_error(diags, (Span){0}, "cannot listen at %s: %s", out->path, file_error(arena));
        socket_stop_listening(out);
        return false;
    }
    return true;
}

void socket_stop_listening(Listener *listener) {
    unlink(listener->path);
    unlink(listener->lock_path);
    close(listener->socket);
    close(listener->lock);
}

int socket_accept(const Listener *listener) {
    for (int caller; (caller = accept4(listener->socket, NULL, NULL, SOCK_CLOEXEC)) >= 0; close(caller)) {
        struct timeval patience = {.tv_sec = SEND_SECONDS};
        if (peer_is_us(caller) &&
            setsockopt(caller, SOL_SOCKET, SO_SNDTIMEO, &patience, sizeof patience) == 0) {
            return caller;
        }
    }
    return -1;
}

int socket_connect(Arena *arena, const char *root) {
    struct sockaddr_un address = address_of(path_for(arena, root, ".socket"));
    int daemon = is_private(socket_folder(arena)) ? socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0) : -1;
    if (daemon >= 0 &&
        (connect(daemon, (const struct sockaddr *)&address, sizeof address) != 0 || !peer_is_us(daemon))) {
        close(daemon);
        return -1;
    }
    return daemon;
}

bool socket_send(int socket, Bytes bytes) {
    while (bytes.size) {
        ssize_t count = send(socket, bytes.data, bytes.size, MSG_NOSIGNAL);
        if (count < 0 && errno != EINTR) {
            return false;
        }
        bytes = count > 0 ? (Bytes){bytes.data + count, bytes.size - (size_t)count} : bytes;
    }
    return true;
}

static bool receive_exactly(int socket, char *data, size_t size) {
    while (size) {
        ssize_t count = recv(socket, data, size, 0);
        if (count == 0 || (count < 0 && errno != EINTR)) {
            return false;
        }
        data += count > 0 ? count : 0;
        size -= count > 0 ? (size_t)count : 0;
    }
    return true;
}

bool socket_receive(Arena *arena, int socket, Bytes *payload) {
    char header[FRAME_HEADER_SIZE];
    if (!receive_exactly(socket, header, sizeof header)) {
        return false;
    }
    size_t size = frame_payload_size(header);
    char *data = arena_alloc(arena, size);
    *payload = (Bytes){data, size};
    return receive_exactly(socket, data, size);
}
