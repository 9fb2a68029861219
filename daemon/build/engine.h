/* engine.h: the one build engine. The daemon keeps one alive; without a daemon, hs2coq opens one for a
 * request.
 *
 * A run is an attempt over the project as it stands. Nothing is carried from attempt to attempt but facts
 * that are checked before use, and running coqc processes, which the next attempt adopts if it wants the same
 * result. So an attempt can be dropped at any moment. An engine is for one thread, whose folder is the
 * project's root. */
#pragma once

#include "daemon/build/request.h"

/* Embed this as the first member of your own state. */
typedef struct Observer Observer;
struct Observer {
    int descriptor; /* When it is readable, `attend` is called. */
    /* True to interrupt the run. */
    bool (*attend)(Observer *observer);
    void (*progress)(Observer *observer, Progress progress);
};

typedef enum {
    CACHE_USE,
    CACHE_NONE,   /* Neither read nor written. */
    CACHE_VERIFY, /* Everything is made again, replaces what the cache had, and is checked by coqchk. */
} CachePolicy;

typedef struct Engine Engine;

/* `watcher` is NULL unless the engine stays for many runs. */
Engine *engine_open(const char *root, CachePolicy policy, Watcher *watcher);
void engine_close(Engine *engine);
Disk *engine_disk(Engine *engine);

/* False if interrupted. Otherwise `*out` lives in `arena`. */
bool engine_run(Engine *engine, const Request *request, Observer *observer, Arena *arena, Outcome *out);
/* For when no request is left to adopt what an interrupted one started: stops it, and lets others build. */
void engine_rest(Engine *engine);
/* For when outputs may have changed unseen: stops what is running, and takes nothing on trust. */
void engine_distrust(Engine *engine);
/* Whether running the last request again, on the same files, would find nothing to do and say the same. */
bool engine_is_repeatable(const Engine *engine);
/* Whether coqc is a wrapper that runs another Coq than it did for the last request. No file need show that.
 */
bool engine_has_other_coq(const Engine *engine);
