#include "client/session.h"

#include "daemon/build/engine.h"
#include "daemon/build/transcript.h"
#include "daemon/serve/socket.h"
#include "support/process.h"
#include "support/terminal.h"

#include <signal.h>
#include <unistd.h>

DaemonAnswer session_call_daemon(const Invocation *invocation, Verb verb, Reply *out) {
    Arena *arena = invocation->arena;
    int daemon = socket_connect(arena, invocation->root);
    if (daemon < 0) {
        return DAEMON_ABSENT;
    }
    Call call = {.verb = verb,
                 .setting = request_setting(arena),
                 .wants_progress = terminal_is_live(),
                 .request = invocation->request};
    bool open = socket_send(daemon, call_encode(arena, &call));
    bool drawn = false;
    for (Bytes payload;
         open && (open = socket_receive(arena, daemon, &payload) && reply_decode(arena, payload, out)) &&
         out->kind == REPLY_PROGRESS;) {
        progress_show(out->progress);
        drawn = true;
    }
    if (drawn) {
        terminal_show_line("");
    }
    close(daemon);
    return open ? DAEMON_REPLIED : DAEMON_HUNG_UP;
}

typedef struct {
    Observer observer;
    bool live, drawn;
} Console;

static bool attend(Observer *observer) {
    (void)observer;
    return process_pending_signal();
}

static void show_progress(Observer *observer, Progress progress) {
    Console *console = (Console *)observer;
    if (console->live) {
        progress_show(progress);
        console->drawn = true;
    }
}

static Outcome run_here(const Invocation *invocation, CachePolicy policy) {
    sigset_t usual;
    sigprocmask(SIG_SETMASK, NULL, &usual);
    Console console = {.observer = {process_catch_signals(), attend, show_progress},
                       .live = terminal_is_live()};
    Engine *engine = engine_open(invocation->root, policy, NULL);
    Outcome outcome;
    bool ended = engine_run(engine, &invocation->request, &console.observer, invocation->arena, &outcome);
    engine_close(engine);
    close(console.observer.descriptor);
    if (console.drawn) {
        terminal_show_line("");
    }
    sigaddset(&usual, SIGXFSZ); /* One that is pending has been reported as a failed write. */
    ended = ended && !process_pending_signal();
    sigprocmask(SIG_SETMASK, &usual, NULL); /* A pending signal ends us here, unless it is ignored. */
    if (!ended) {
        outcome = (Outcome){.status = STATUS_FAILURE, .diags = {.arena = invocation->arena}};
        diag_error(&outcome.diags, (Span){0}, "interrupted");
    }
    return outcome;
}

Outcome session_run(const Invocation *invocation) {
    CachePolicy policy = invocation->options & OPTION_VERIFY     ? CACHE_VERIFY
                         : invocation->options & OPTION_NO_CACHE ? CACHE_NONE
                                                                 : CACHE_USE;
    Reply reply;
    if (policy == CACHE_USE && session_call_daemon(invocation, VERB_RUN, &reply) == DAEMON_REPLIED &&
        reply.kind == REPLY_OUTCOME) {
        return reply.outcome;
    }
    return run_here(invocation, policy);
}
