/* socket.h: where a project's daemon listens, and who may reach it.
 *
 * A socket's path holds only 107 bytes, and `_hs2coq` may be removed at any time. So the socket is named by a
 * digest of the root, in a folder under /tmp that is the user's alone. Both ends check the other's user. */
#pragma once

#include "support/diag.h"

typedef struct {
    int socket, lock;
    const char *path, *lock_path;
} Listener;

/* Fails, with a message, if the project already has a daemon. */
bool socket_listen(Arena *arena, const char *root, Diags *diags, Listener *out);
void socket_stop_listening(Listener *listener);
/* The next caller, or -1. */
int socket_accept(const Listener *listener);

/* -1 if no daemon of this user listens. */
int socket_connect(Arena *arena, const char *root);
bool socket_send(int socket, Bytes bytes);
/* Waits for one frame. */
bool socket_receive(Arena *arena, int socket, Bytes *payload);
