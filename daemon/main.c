/* hs2coqd: the daemon that keeps one project built. */
#include "daemon/project/layout.h"
#include "daemon/serve/server.h"
#include "support/file.h"
#include "support/process.h"
#include "support/terminal.h"
#include "support/version.h"

#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static const char usage[] =
    "usage: hs2coqd watch [--no-coq] [--detach] [-j N] DIR\n"
    "\n"
    "Builds the project in DIR, then rebuilds it on every change and prints each result.\n"
    "While it runs, hs2coq commands in that project go through it.\n"
    "\n"
    "  --no-coq   only translate\n"
    "  --detach   run in the background, writing to " DAEMON_LOG "\n"
    "  -j N       run N jobs at once (default: one for each processor)\n"
    "\n"
    "example:\n"
    "  hs2coqd watch --detach .\n"
    "  hs2coq status --wait     # returns once all that you have saved is built\n"
    "  hs2coq stop\n";

typedef struct {
    Request request;
    bool detach;
    const char *folder;
} Options;

static bool parse_options(int count, char **arguments, Options *out) {
    if (count < 2 || strcmp(arguments[1], "watch") != 0) {
        fputs(usage, stderr);
        return false;
    }
    for (int i = 2; i < count; i++) {
        const char *argument = arguments[i];
        if (strcmp(argument, "--no-coq") == 0) {
            out->request.no_coq = true;
        } else if (strcmp(argument, "--detach") == 0) {
            out->detach = true;
        } else if (text_starts_with(argument, "-j")) {
            if (!request_set_jobs(&out->request, argument[2]     ? argument + 2
                                                 : i + 1 < count ? arguments[++i]
                                                                 : "")) {
                return false;
            }
        } else if (*argument == '-' || out->folder) {
            terminal_print_error("unexpected argument `%s`; see `hs2coqd --help`", argument);
            return false;
        } else {
            out->folder = argument;
        }
    }
    if (!out->folder) {
        terminal_print_error("`watch` needs the project's folder, as in `hs2coqd watch .`");
    }
    return out->folder;
}

/* Returns the daemon's process id in the parent, 0 in the daemon, and -1 with errno set on failure. */
static pid_t detach(void) {
    int log = file_make_folders(OUTPUT_FOLDER)
                  ? open(DAEMON_LOG, O_WRONLY | O_CREAT | O_TRUNC | O_APPEND, DEFFILEMODE)
                  : -1;
    int nothing = open("/dev/null", O_RDONLY);
    pid_t child = log >= 0 && nothing >= 0 ? fork() : -1;
    if (child == 0) {
        setsid();
        dup2(nothing, STDIN_FILENO);
        dup2(log, STDOUT_FILENO);
        dup2(log, STDERR_FILENO);
        close(nothing);
        close(log);
    }
    return child;
}

static Status watch(Arena *arena, const Options *options) {
    if (options->detach) {
        closefrom(STDERR_FILENO + 1); /* Whoever started us may be waiting for a pipe to close. */
    }
    const char *root = layout_enter_root(arena, options->folder);
    if (!root) {
        terminal_print_error("cannot enter `%s`: %s", options->folder, file_error(arena));
        return STATUS_BAD_SETUP;
    }
    Diags diags = {.arena = arena};
    Listener listener;
    if (!socket_listen(arena, root, &diags, &listener)) {
        terminal_print_diags(&diags, "");
        return STATUS_BAD_SETUP;
    }
    /* We already listen, so a command that follows ours finds the daemon. */
    pid_t daemon = options->detach ? detach() : 0;
    if (daemon < 0) {
        terminal_print_error("cannot detach, with the log in %s/" DAEMON_LOG ": %s", root, file_error(arena));
        socket_stop_listening(&listener);
        return STATUS_BAD_SETUP;
    }
    if (daemon > 0) {
        printf("hs2coqd (process %d) is watching %s; its log is " DAEMON_LOG "\n", (int)daemon, root);
        return STATUS_SUCCESS;
    }
    return server_run(root, &options->request, &listener);
}

int main(int count, char **arguments) {
    for (int i = 1; i < count; i++) {
        if (strcmp(arguments[i], "--help") == 0 || strcmp(arguments[i], "-h") == 0) {
            fputs(usage, stdout);
            return STATUS_SUCCESS;
        }
        if (strcmp(arguments[i], "--version") == 0) {
            printf("hs2coqd %s (build %.12s)\n", version_number, version_build);
            return STATUS_SUCCESS;
        }
    }
    process_keep_freed_memory();
    Options options = {0};
    if (!parse_options(count, arguments, &options)) {
        return STATUS_BAD_SETUP;
    }
    Arena *arena = arena_open();
    Status status = watch(arena, &options);
    arena_close(arena);
    return (int)status;
}
