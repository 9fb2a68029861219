#include "daemon/serve/server.h"

#include "daemon/build/engine.h"
#include "daemon/build/transcript.h"
#include "daemon/project/git/place.h"
#include "daemon/serve/callers.h"
#include "daemon/watch/notifier.h"
#include "daemon/watch/poller.h"
#include "support/clock.h"
#include "support/file.h"
#include "support/process.h"
#include "support/terminal.h"

#include <malloc.h>
#include <poll.h>
#include <stdio.h>
#include <sys/epoll.h>
#include <unistd.h>

/* How long to wait for more events: after a save, after part of one, and at most. */
#define QUIET_AFTER_SAVE (1 * MILLISECOND)
#define QUIET_DURING_SAVE (40 * MILLISECOND)
#define LONGEST_DELAY (500 * MILLISECOND)
#define GIT_INTERVAL (25 * MILLISECOND)

enum { LARGE_BUILD = 200 };

typedef struct {
    Observer observer;
    const char *root;
    const Request *standing;
    Listener *listener;
    Notifier *notifier;
    Poller *poller;
    Engine *engine;
    Callers callers;
    int signals;
    bool stopping, live;
    bool stranded; /* It is stopping because no caller could find it, or would mean its tree. */

    bool dirty; /* The standing request must run again. */
    int64_t dirty_since, build_at;
    bool running, held_by_git;
    Caller *serving; /* While running; NULL for a build of our own. */

    Arena *last_arena; /* The last run that ended. */
    Outcome last;
    Digest last_key; /* Zero if it cannot be repeated. */
    Arena *summary_arena;
    const char *summary; /* Of the standing request's last run. */
} Server;

static void mark_dirty(Server *server, int64_t quiet) {
    int64_t now = clock_steady();
    server->dirty_since = server->dirty ? server->dirty_since : now;
    server->dirty = true;
    server->build_at =
        now + quiet < server->dirty_since + LONGEST_DELAY ? now + quiet : server->dirty_since + LONGEST_DELAY;
}

static const char *describe(const Server *server, Arena *arena) {
    const char *state = server->held_by_git                ? "waiting for git"
                        : server->running || server->dirty ? "building"
                                                           : "idle";
    return arena_format(arena, "hs2coqd (process %d) is watching %s%s: %s\nlast build: %s", (int)getpid(),
                        server->root, server->standing->no_coq ? " without Coq" : "", state,
                        server->summary ? server->summary : "none yet");
}

/* The socket goes by the root's path, while we build the current folder. */
static void check_root(Server *server) {
    Sighting here = stamp_look_at(".");
    Sighting root = stamp_look_at(server->root);
    if (!server->stopping && (root.kind != FILE_FOLDER || !stamp_is_same_file(&here.stamp, &root.stamp))) {
        terminal_print_error("%s has been moved or removed, so the daemon ends", server->root);
        server->stopping = server->stranded = true;
    }
}

/* True if a file has changed that sends no events. */
static bool look_around(Server *server) {
    check_root(server);
    if (!server->stopping && !file_exists(server->listener->path)) {
        terminal_print_error("its socket %s has been removed, so the daemon ends", server->listener->path);
        server->stopping = server->stranded = true;
    }
    bool changed =
        (!server->dirty && poller_finds_change(server->poller)) ||
        ((!server->dirty || server->running) && disk_has_changed(engine_disk(server->engine), false));
    if (changed) {
        mark_dirty(server, 0);
    }
    poller_rest(server->poller);
    return changed;
}

static void take_call(Server *server, Caller *caller) {
    const Call *call = &caller->call;
    Reply reply = {.kind = REPLY_DECLINED};
    check_root(server);
    if (call->verb == VERB_STOP || server->stranded) {
        server->stopping = true; /* The caller learns that we have ended when its connection does. */
    } else if (call->version != PROTOCOL_VERSION) {
        reply.text = "the daemon is of another version; end it with `hs2coq stop`";
    } else if (call->verb == VERB_STATUS) {
        reply = (Reply){.kind = REPLY_TEXT, .text = describe(server, caller->arena)};
    } else if (call->verb == VERB_RUN && !digest_equal(call->setting, request_setting(caller->arena))) {
        reply.text = "the daemon has another build of hs2coq, or another environment";
    }
    caller->state = CALLER_WAITING;
    if (reply.text) {
        caller_answer(&server->callers, caller, &reply);
    }
}

static bool is_query(const Caller *caller) {
    return caller->call.verb == VERB_RUN &&
           (caller->call.request.goal == GOAL_STALE || caller->call.request.goal == GOAL_GRAPH);
}

/* Queries take no time, so they go first. `status --wait` waits for git; a git hook that builds must not. */
static Caller *next_caller(const Server *server) {
    Caller *next = NULL;
    for (Caller *caller = server->callers.first; caller; caller = caller->next) {
        if (caller->state == CALLER_WAITING && (caller->call.verb == VERB_RUN || !server->held_by_git) &&
            (!next || (is_query(caller) && !is_query(next)))) {
            next = caller;
        }
    }
    return next;
}

static bool attend(Observer *observer) {
    Server *server = (Server *)observer;
    server->stopping = process_pending_signal() || server->stopping;
    callers_poll(&server->callers, server->listener);
    /* After the calls are read, so that each sees every change that was made before it. */
    Notice notice = notifier_drain(server->notifier, engine_disk(server->engine));
    if (notice.changed) {
        mark_dirty(server, notice.unfinished ? QUIET_DURING_SAVE : QUIET_AFTER_SAVE);
    }
    for (Caller *caller = server->callers.first; caller; caller = caller->next) {
        if (caller->state == CALLER_CALLING) {
            take_call(server, caller);
        }
    }
    bool polled_change = poller_is_due(server->poller) && look_around(server);
    return server->stopping || notice.changed || polled_change || notifier_is_lost(server->notifier) ||
           next_caller(server) != server->serving;
}

static void show_progress(Observer *observer, Progress progress) {
    Server *server = (Server *)observer;
    for (Caller *caller = server->callers.first; caller; caller = caller->next) {
        caller_tell_progress(caller, progress);
    }
    if (server->live) {
        progress_show(progress);
    }
}

static void listen_to(Server *server, int descriptor) {
    epoll_ctl(server->observer.descriptor, EPOLL_CTL_ADD, descriptor,
              &(struct epoll_event){.events = EPOLLIN});
}

static void print_result(Server *server) {
    arena_close(server->summary_arena);
    server->summary_arena = arena_open();
    server->summary = outcome_summary(server->summary_arena, &server->last);
    const char *trouble = notifier_take_trouble(server->notifier);
    if (trouble) {
        Diags warning = {.arena = server->summary_arena};
        diag_warning(&warning, (Span){0}, "%s; looking for changes every second instead", trouble);
        terminal_print_diags(&warning, "");
    }
    outcome_print_diags(&server->last, false, "");
    puts(server->summary);
    fflush(stdout);
}

/* Leaves what a second run would say. */
static void forget_work(Outcome *outcome) {
    uint32_t kept = 0;
    EACH (module, outcome->modules) {
        if (module->work & (WORK_FAILED | WORK_BLOCKED)) {
            outcome->modules.items[kept] = *module;
            outcome->modules.items[kept++].work &= WORK_FAILED | WORK_BLOCKED;
        }
    }
    outcome->modules.count = kept;
}

static bool did_work(const Outcome *outcome) {
    EACH (module, outcome->modules) {
        if (module->work & (WORK_TRANSLATED | WORK_COMPILED | WORK_RESTORED)) {
            return true;
        }
    }
    return false;
}

static bool run_engine(Server *server, const Request *request, Digest key) {
    if (notifier_is_lost(server->notifier)) {
        notifier_reset(server->notifier);
        listen_to(server, notifier_descriptor(server->notifier));
        engine_distrust(server->engine);
    }
    Arena *arena = arena_open();
    Outcome outcome;
    server->last_key = (Digest){0};
    server->running = true;
    bool ended = engine_run(server->engine, request, &server->observer, arena, &outcome);
    server->running = false;
    if (server->live) {
        terminal_show_line("");
    }
    ended = ended && !process_pending_signal(); /* It may have cut a wait short, and so failed the run. */
    arena_close(ended ? server->last_arena : arena);
    if (ended) {
        server->last_arena = arena;
        server->last = outcome;
        if (digest_equal(key, request_key(server->standing))) {
            poller_remember(server->poller, engine_disk(server->engine));
        }
        server->last_key = engine_is_repeatable(server->engine) ? key : (Digest){0};
    }
    return ended;
}

static void serve(Server *server, Caller *caller) {
    const Request *request =
        caller && caller->call.verb == VERB_RUN ? &caller->call.request : server->standing;
    Digest key = request_key(request);
    bool is_standing = digest_equal(key, request_key(server->standing));
    bool changed = notifier_is_lost(server->notifier) || disk_has_changed(engine_disk(server->engine), true);
    server->serving = caller;
    if ((changed || !digest_equal(key, server->last_key) || engine_has_other_coq(server->engine)) &&
        !run_engine(server, request, key)) {
        return;
    }
    if ((is_standing && server->dirty) || did_work(&server->last)) {
        print_result(server);
    }
    server->dirty = server->dirty && !is_standing;
    if (caller) {
        caller_answer(&server->callers, caller, &(Reply){.kind = REPLY_OUTCOME, .outcome = server->last});
    }
    if (server->last.modules.count > LARGE_BUILD) {
        malloc_trim(0); /* Otherwise the memory is kept, so that the next save need not fault it in again. */
    }
    if (request->goal == GOAL_BUILD || request->goal == GOAL_AUDIT) {
        forget_work(&server->last);
    }
}

static bool git_is_at_work(const Server *server) {
    Arena *scratch = arena_open();
    GitPlace place;
    bool busy = git_locate(scratch, server->root, &place) && git_is_busy(scratch, &place);
    arena_close(scratch);
    return busy;
}

static void sleep_until(const Server *server, int64_t time) {
    int64_t left = time - clock_steady();
    if (left > 0) {
        ppoll(&(struct pollfd){server->observer.descriptor, POLLIN, 0}, 1,
              &(struct timespec){left / SECOND, left % SECOND}, NULL);
    }
}

static Status loop(Server *server) {
    for (attend(&server->observer); !server->stopping; attend(&server->observer)) {
        server->serving = NULL;
        callers_release(&server->callers, false);
        server->held_by_git = server->dirty && git_is_at_work(server);
        Caller *caller = next_caller(server);
        if (caller || (server->dirty && !server->held_by_git && clock_steady() >= server->build_at)) {
            serve(server, caller);
        } else if (server->held_by_git) {
            sleep_until(server, clock_steady() + GIT_INTERVAL);
        } else if (server->dirty) {
            sleep_until(server, server->build_at);
        } else {
            engine_rest(server->engine);
            poll(&(struct pollfd){server->observer.descriptor, POLLIN, 0}, 1, -1);
        }
    }
    return server->stranded ? STATUS_FAILURE : STATUS_SUCCESS;
}

Status server_run(const char *root, const Request *standing, Listener *listener) {
    Server server = {.observer = {epoll_create1(EPOLL_CLOEXEC), attend, show_progress},
                     .root = root,
                     .standing = standing,
                     .listener = listener,
                     .signals = process_catch_signals(),
                     .live = terminal_is_live()};
    server.callers.epoll = server.observer.descriptor;
    server.notifier = notifier_open();
    server.poller = poller_open();
    server.engine = engine_open(root, CACHE_USE, notifier_watcher(server.notifier));
    listen_to(&server, server.signals);
    listen_to(&server, listener->socket);
    listen_to(&server, notifier_descriptor(server.notifier));
    listen_to(&server, poller_descriptor(server.poller));
    mark_dirty(&server, 0);
    Status status = loop(&server);
    engine_close(server.engine);
    notifier_close(server.notifier);
    poller_close(server.poller);
    socket_stop_listening(listener);
    callers_release(&server.callers, true);
    arena_close(server.last_arena);
    arena_close(server.summary_arena);
    close(server.signals);
    close(server.observer.descriptor);
    return status;
}
