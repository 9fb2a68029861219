/* process.h: child processes, started without a shell, with their output collected.
 *
 * Each leads its own process group, so ending it also ends what a wrapper script started. It dies with the
 * thread that started it. */
#pragma once

#include "support/text.h"
#include "support/vec.h"

#include <sys/types.h>

typedef enum { STREAM_OUTPUT, STREAM_ERROR, STREAM_COUNT } Stream;

typedef struct {
    pid_t id;                /* 0 once it has been waited for. */
    int pipes[STREAM_COUNT]; /* To poll for input; -1 once closed. */
    Buffer text[STREAM_COUNT];
    bool whole;    /* Set it once started, to keep all of a long output and not just its two ends. */
    int exit_code; /* Once it has ended: its code, or minus the signal that ended it. */
} Process;

/* `arguments` start with the program's path. False, with errno set, if it cannot be run. */
bool process_start(Arena *arena, const char *folder, Strings arguments, Process *out);
/* Reads what has arrived, without waiting. True once the process has ended. */
bool process_advance(Process *process);
void process_kill(Process *process);
/* Waits for it to end. Kills it after `seconds`, or once a signal is pending. */
void process_wait(Process *process, int seconds);
/* Starts a process and waits for it. */
bool process_run(Arena *arena, Strings arguments, int seconds, Process *out);

/* The path of an executable file, searching $PATH if `name` has no slash; or NULL. */
const char *process_find_program(Arena *arena, const char *name);
/* A descriptor that is readable once SIGINT, SIGTERM or SIGHUP is pending. Blocks those signals and SIGPIPE,
 * so call it before starting threads. */
int process_catch_signals(void);
/* Which of those is pending, or 0. It stays so, which lets every later wait, on any thread, end at once. */
int process_pending_signal(void);
/* Has malloc keep what is freed. Arenas come and go quickly, and fresh pages cost a fault each. */
void process_keep_freed_memory(void);
/* The processors that we may use. */
uint32_t process_processor_count(void);
