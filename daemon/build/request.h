/* request.h: what the engine is asked, and what it answers. Both are plain data that can cross a socket. */
#pragma once

#include "daemon/project/project.h"
#include "daemon/theorems/theorem.h"
#include "translate/report/report.h"

typedef enum {
    GOAL_BUILD,
    GOAL_AUDIT, /* Translates, and judges every definition. */
    GOAL_STALE, /* This and the next change nothing. */
    GOAL_GRAPH,
} Goal;

typedef struct {
    Goal goal;
    Strings modules; /* Empty for all of the project's. */
    uint32_t jobs;   /* 0 for one per processor. */
    bool no_coq, total, proved;
    bool theorems;     /* GOAL_BUILD: list those of the modules. */
    const char *since; /* GOAL_STALE: a git revision, or NULL. */
} Request;

/* These are the programs' exit codes. */
typedef enum { STATUS_SUCCESS, STATUS_FAILURE, STATUS_BAD_SETUP } Status;

typedef enum {
    WORK_TRANSLATED = 1,
    WORK_COMPILED = 2,
    WORK_RESTORED = 4,
    WORK_FAILED = 8,
    WORK_BLOCKED = 16, /* Something that it needs has failed. */
} Work;

enum { NO_MODULE = INT32_MAX, MOST_JOBS = 1024 };

typedef struct {
    const char *name, *path;
    Origin origin;
    bool listed; /* Base modules are not, unless the base library is the project. */
    bool target; /* The request names it, or names none. */
    bool haskell;
    unsigned work;
    const char *stale; /* Why, or NULL. */
    uint32_t cause;    /* The stale module that makes this one so, or NO_MODULE. */
    Indices needs;     /* GOAL_GRAPH alone. */
} ModuleOutcome;

typedef struct {
    const char *name, *haskell, *module, *path;
    uint32_t line;
    bool own; /* Otherwise it is a library's, and is here because the project rests on it. */
    Standing standing;
    bool asked;
    bool inhabited;     /* The type of each axiom that it is or rests on is known to have a value. */
    const char *reason; /* NULL if it is total. */
    const char *origin; /* The definition that gives it its standing, if that is another. */
    Strings notes, users;
} AuditEntry;

typedef struct {
    Status status;
    Diags diags;
    Diags summary;         /* The root causes of those of `diags` that have one, largest first. */
    uint32_t module_count; /* The project's own modules that the request covers. */
    bool doubtful;         /* GOAL_STALE: the build is not to be skipped, even if no module is listed. */
    /* In build order. A build lists only those with work, and GOAL_STALE only stale ones. */
    VEC(ModuleOutcome) modules;
    VEC(AuditEntry) audit_entries; /* GOAL_AUDIT alone. */
    uint32_t admitted;             /* How many proofs the compiled files give up. */
    Theorems theorems;
} Outcome;

typedef struct {
    uint32_t done, total;
    const char *activity; /* Such as `checking Data.List`. */
} Progress;

/* One line for people, such as `translated A; checked A, B`. */
const char *outcome_summary(Arena *arena, const Outcome *outcome);
/* Prints the root causes, then the diagnostics that have none. If `verbose`, prints just every diagnostic.
 * `prefix` goes before relative paths. */
void outcome_print_diags(const Outcome *outcome, bool verbose, const char *prefix);
/* Draws it on the terminal's last line. */
void progress_show(Progress progress);
/* Takes the value of `-j`, or prints what is wrong with it. */
bool request_set_jobs(Request *request, const char *text);
