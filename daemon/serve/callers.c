#include "daemon/serve/callers.h"

#include <errno.h>
#include <poll.h>
#include <sys/epoll.h>
#include <sys/socket.h>
#include <unistd.h>

enum { LARGEST_CALL = 1 << 22, READ_SIZE = 1 << 14 };

static void hang_up(Callers *callers, Caller *caller) {
    if (caller->state != CALLER_DONE) {
        epoll_ctl(callers->epoll, EPOLL_CTL_DEL, caller->socket, NULL);
        close(caller->socket);
        caller->state = CALLER_DONE;
    }
}

/* False if the caller has gone, or makes no sense. */
static bool read_from(Caller *caller) {
    char chunk[READ_SIZE];
    ssize_t count;
    while ((count = recv(caller->socket, chunk, sizeof chunk, MSG_DONTWAIT)) > 0) {
        if (caller->state != CALLER_READING || caller->received.size > LARGEST_CALL) {
            return false;
        }
        buffer_add(&caller->received, chunk, (size_t)count);
    }
    if (count == 0 || (errno != EAGAIN && errno != EINTR)) {
        return false;
    }
    Bytes bytes = buffer_bytes(&caller->received);
    if (caller->state != CALLER_READING || bytes.size < FRAME_HEADER_SIZE ||
        bytes.size - FRAME_HEADER_SIZE < frame_payload_size(bytes.data)) {
        return true;
    }
    caller->state = CALLER_CALLING;
    return call_decode(caller->arena, (Bytes){bytes.data + FRAME_HEADER_SIZE, frame_payload_size(bytes.data)},
                       &caller->call);
}

void callers_poll(Callers *callers, const Listener *listener) {
    Caller **end = &callers->first;
    while (*end) {
        end = &(*end)->next;
    }
    for (int socket; (socket = socket_accept(listener)) >= 0; end = &(*end)->next) {
        Arena *arena = arena_open();
        *end = NEW(arena, Caller, .arena = arena, .socket = socket, .received = {.arena = arena});
        epoll_ctl(callers->epoll, EPOLL_CTL_ADD, socket, &(struct epoll_event){.events = EPOLLIN});
    }
    for (Caller *caller = callers->first; caller; caller = caller->next) {
        if (caller->state != CALLER_DONE && !read_from(caller)) {
            hang_up(callers, caller);
        }
    }
}

void callers_release(Callers *callers, bool all) {
    for (Caller **link = &callers->first; *link;) {
        Caller *caller = *link;
        if (all || caller->state == CALLER_DONE) {
            *link = caller->next;
            hang_up(callers, caller);
            arena_close(caller->arena);
        } else {
            link = &caller->next;
        }
    }
}

void caller_answer(Callers *callers, Caller *caller, const Reply *reply) {
    if (caller->state != CALLER_DONE) {
        socket_send(caller->socket, reply_encode(caller->arena, reply));
        hang_up(callers, caller);
    }
}

void caller_tell_progress(Caller *caller, Progress progress) {
    if (caller->state == CALLER_WAITING && caller->call.wants_progress &&
        poll(&(struct pollfd){caller->socket, POLLOUT, 0}, 1, 0) > 0) {
        Arena *scratch = arena_open();
        socket_send(caller->socket,
                    reply_encode(scratch, &(Reply){.kind = REPLY_PROGRESS, .progress = progress}));
        arena_close(scratch);
    }
}
