/* callers.h: the daemon's open connections. Reading never waits, so a silent caller holds up no other. */
#pragma once

#include "daemon/serve/protocol.h"
#include "daemon/serve/socket.h"

typedef enum {
    CALLER_READING,
    CALLER_CALLING, /* Its call is complete, and has not been looked at. */
    CALLER_WAITING, /* For a run of the engine. */
    CALLER_DONE,    /* Answered, or gone. */
} CallerState;

typedef struct Caller Caller;
struct Caller {
    Arena *arena;
    int socket;
    CallerState state;
    Buffer received;
    Call call;
    Caller *next;
};

typedef struct {
    Caller *first; /* In order of arrival. */
    int epoll;     /* Borrowed. Each caller's socket is in it until the caller is done. */
} Callers;

/* Accepts new callers, and reads from all. */
void callers_poll(Callers *callers, const Listener *listener);
/* Frees those that are done, or with `all`, every one. */
void callers_release(Callers *callers, bool all);

void caller_answer(Callers *callers, Caller *caller, const Reply *reply);
/* Dropped if the caller is behind with its reading. */
void caller_tell_progress(Caller *caller, Progress progress);
