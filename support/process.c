#include "support/process.h"

#include "support/clock.h"
#include "support/file.h"
#include "support/path.h"
#include "support/words.h"

#include <errno.h>
#include <fcntl.h>
#include <malloc.h>
#include <poll.h>
#include <sched.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/signalfd.h>
#include <sys/wait.h>
#include <unistd.h>

/* Past the limit, the middle of a stream is dropped: errors come at its end. */
enum { LONGEST_OUTPUT = 1 << 22, READ_SIZE = 1 << 16, CANNOT_RUN = 127, SIGNAL_MILLISECONDS = 50 };
/* Beside the streams, a pipe that carries errno if `exec` fails. */
enum { FAILURE_PIPE = STREAM_COUNT, PIPE_COUNT };

/* Runs between fork and exec, so it may only make system calls. */
static _Noreturn void become_child(const char *folder, const char *const *argv, int pipes[PIPE_COUNT][2],
                                   pid_t parent) {
    sigset_t none;
    sigemptyset(&none);
    int nothing = open("/dev/null", O_RDONLY | O_CLOEXEC);
    if (setpgid(0, 0) == 0 && prctl(PR_SET_PDEATHSIG, SIGKILL) == 0 && getppid() == parent &&
        sigprocmask(SIG_SETMASK, &none, NULL) == 0 && dup2(nothing, STDIN_FILENO) >= 0 &&
        dup2(pipes[STREAM_OUTPUT][1], STDOUT_FILENO) >= 0 &&
        dup2(pipes[STREAM_ERROR][1], STDERR_FILENO) >= 0 && chdir(folder) == 0) {
        execv(argv[0], (char *const *)argv);
    }
    int cause = errno;
    file_write_all(pipes[FAILURE_PIPE][1], (Bytes){(const char *)&cause, sizeof cause});
    _exit(CANNOT_RUN);
}

static void close_pipe(int *descriptor) {
    if (*descriptor >= 0) {
        close(*descriptor);
        *descriptor = -1;
    }
}

static void reap(Process *process) {
    int status = 0;
    while (waitpid(process->id, &status, 0) < 0 && errno == EINTR) {
    }
    process->id = 0;
    process->exit_code = WIFSIGNALED(status) ? -WTERMSIG(status) : WEXITSTATUS(status);
    close_pipe(&process->pipes[STREAM_OUTPUT]);
    close_pipe(&process->pipes[STREAM_ERROR]);
}

bool process_start(Arena *arena, const char *folder, Strings arguments, Process *out) {
    const char **argv = NEW_ARRAY(arena, const char *, arguments.count + 1);
    memcpy(argv, arguments.items, arguments.count * sizeof *argv);
    int pipes[PIPE_COUNT][2] = {{-1, -1}, {-1, -1}, {-1, -1}};
    bool piped = true;
    for (int i = 0; i < PIPE_COUNT && piped; i++) {
        piped = pipe2(pipes[i], O_CLOEXEC) == 0;
    }
    pid_t parent = getpid();
    pid_t child = piped ? fork() : -1;
    if (child == 0) {
        become_child(folder, argv, pipes, parent);
    }
    int cause = child < 0 ? errno : 0;
    for (int i = 0; i < PIPE_COUNT; i++) {
        close_pipe(&pipes[i][1]);
    }
    *out = (Process){.id = child > 0 ? child : 0};
    for (int stream = 0; stream < STREAM_COUNT; stream++) {
        out->pipes[stream] = pipes[stream][0];
        out->text[stream].arena = arena;
        fcntl(out->pipes[stream], F_SETFL, O_NONBLOCK);
    }
    while (child > 0 && read(pipes[FAILURE_PIPE][0], &cause, sizeof cause) < 0 && errno == EINTR) {
    }
    close_pipe(&pipes[FAILURE_PIPE][0]);
    if (cause) {
        process_kill(out);
        errno = cause;
    }
    return !cause;
}

static void drain(int *pipe, Buffer *text, bool whole) {
    char chunk[READ_SIZE];
    ssize_t count = read(*pipe, chunk, sizeof chunk);
    if (count > 0) {
        if (!whole && text->size > LONGEST_OUTPUT) {
            size_t kept = LONGEST_OUTPUT / 4;
            memmove(text->data + kept, text->data + text->size - kept, kept);
            text->size = 2 * kept;
        }
        buffer_add(text, chunk, (size_t)count);
    } else if (count == 0 || (errno != EAGAIN && errno != EINTR)) {
        close_pipe(pipe);
    }
}

bool process_advance(Process *process) {
    for (int stream = 0; stream < STREAM_COUNT; stream++) {
        if (process->pipes[stream] >= 0) {
            drain(&process->pipes[stream], &process->text[stream], process->whole);
        }
    }
    if (process->id && process->pipes[STREAM_OUTPUT] < 0 && process->pipes[STREAM_ERROR] < 0) {
        reap(process);
    }
    return !process->id;
}

void process_kill(Process *process) {
    if (process->id) {
        kill(-process->id, SIGKILL);
        reap(process);
    }
    close_pipe(&process->pipes[STREAM_OUTPUT]);
    close_pipe(&process->pipes[STREAM_ERROR]);
}

void process_wait(Process *process, int seconds) {
    int64_t deadline = clock_steady() + seconds * SECOND;
    while (!process_advance(process)) {
        if (clock_steady() >= deadline || process_pending_signal()) {
            process_kill(process);
            return;
        }
        struct pollfd pipes[] = {{process->pipes[STREAM_OUTPUT], POLLIN, 0},
                                 {process->pipes[STREAM_ERROR], POLLIN, 0}};
        poll(pipes, COUNT_OF(pipes), SIGNAL_MILLISECONDS);
    }
}

bool process_run(Arena *arena, Strings arguments, int seconds, Process *out) {
    if (!process_start(arena, ".", arguments, out)) {
        return false;
    }
    process_wait(out, seconds);
    return true;
}

static bool is_program(const char *path) {
    return access(path, X_OK) == 0 && !file_is_folder(path);
}

const char *process_find_program(Arena *arena, const char *name) {
    if (strchr(name, '/')) {
        return is_program(name) ? name : NULL;
    }
    Strings folders = words_split_at(arena, getenv("PATH"), ':');
    EACH (folder, folders) {
        const char *path = path_join(arena, *folder, name);
        if (is_program(path)) {
            return path;
        }
    }
    return NULL;
}

int process_catch_signals(void) {
    signal(SIGCHLD, SIG_DFL); /* If our parent had it ignored, every child's exit status would be lost. */
    sigset_t caught;
    sigemptyset(&caught);
    sigaddset(&caught, SIGINT);
    sigaddset(&caught, SIGTERM);
    struct sigaction hangup;
    if (sigaction(SIGHUP, NULL, &hangup) == 0 && hangup.sa_handler != SIG_IGN) { /* Respect nohup. */
        sigaddset(&caught, SIGHUP);
    }
    sigset_t blocked = caught;
    sigaddset(&blocked, SIGPIPE);
    sigaddset(&blocked, SIGXFSZ); /* A file size limit then shows as a failed write. */
    sigprocmask(SIG_BLOCK, &blocked, NULL);
    return signalfd(-1, &caught, SFD_CLOEXEC | SFD_NONBLOCK);
}

int process_pending_signal(void) {
    static const int caught[] = {SIGINT, SIGTERM, SIGHUP};
    sigset_t pending;
    sigpending(&pending);
    for (size_t i = 0; i < COUNT_OF(caught); i++) {
        if (sigismember(&pending, caught[i])) {
            return caught[i];
        }
    }
    return 0;
}

void process_keep_freed_memory(void) {
    enum { OWN_MAPPING_FROM = 8 << 20, MOST_KEPT = 64 << 20 };
    mallopt(M_MMAP_THRESHOLD, OWN_MAPPING_FROM);
    mallopt(M_TRIM_THRESHOLD, MOST_KEPT);
}

uint32_t process_processor_count(void) {
    cpu_set_t allowed;
    return sched_getaffinity(0, sizeof allowed, &allowed) == 0 ? (uint32_t)CPU_COUNT(&allowed) : 1;
}
