#include "daemon/build/engine.h"

#include "cache/upkeep.h"
#include "daemon/build/account.h"
#include "daemon/build/check.h"
#include "daemon/build/format.h"
#include "daemon/build/gather.h"
#include "daemon/build/plan.h"
#include "daemon/build/replay.h"
#include "daemon/build/run.h"
#include "daemon/build/sharing.h"
#include "daemon/project/layout.h"
#include "support/process.h"

#include <errno.h>
#include <fcntl.h>
#include <sys/file.h>
#include <unistd.h>

enum { TRANSFER_THREADS = 8, MOST_ATTEMPTS = 20, LOCK_RETRY_MILLISECONDS = 20 };

Engine *engine_open(const char *root, CachePolicy policy, Watcher *watcher) {
    Arena *arena = arena_open();
    Store *store = store_open(policy == CACHE_NONE ? NULL : database_folder(arena));
    const char *translations = policy == CACHE_USE ? layout_find_base_translations(arena) : NULL;
    if (translations) {
        store_fall_back_on(store, translations);
    }
    return NEW(arena, Engine, .arena = arena, .root = arena_string(arena, root),
               .base = layout_find_base(arena), .policy = policy, .resident = watcher != NULL,
               .disk = disk_open(watcher), .store = store, .transfers = pool_open(TRANSFER_THREADS, 0),
               .lock = -1);
}

static void unlock(Engine *engine) {
    if (engine->lock >= 0) {
        close(engine->lock);
        engine->lock = -1;
    }
}

void engine_rest(Engine *engine) {
    checks_kill_orphans(engine);
    unlock(engine);
    if (engine->resident) {
        database_rest(store_database(engine->store));
    }
}

void engine_close(Engine *engine) {
    engine_rest(engine);
    sharing_disconnect(engine);
    pool_close(engine->transfers);
    pool_close(engine->translators);
    if (engine->ledger) {
        ledger_close(engine->ledger);
    }
    store_close(engine->store);
    disk_close(engine->disk);
    arena_close(engine->arena);
}

Disk *engine_disk(Engine *engine) {
    return engine->disk;
}

void engine_distrust(Engine *engine) {
    checks_kill_orphans(engine);
    disk_distrust(engine->disk);
    if (engine->ledger) {
        ledger_forget_rejections(engine->ledger);
    }
}

bool engine_is_repeatable(const Engine *engine) {
    return engine->repeatable;
}

bool engine_has_other_coq(const Engine *engine) {
    return wrapper_has_changed(&engine->wrapper);
}

/* One build at a time writes a project's outputs. The lock is on the root, which outlives `_hs2coq`. Where
 * folders cannot be locked, builds go ahead: each checks what it finds. False if interrupted. */
static bool lock(Engine *engine, Observer *observer) {
    engine->lock = engine->lock >= 0 ? engine->lock : open(".", O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    while (flock(engine->lock, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK) {
        observer->progress(observer, (Progress){.activity = "waiting for another build of this project"});
        if (poll(&(struct pollfd){observer->descriptor, POLLIN, 0}, 1, LOCK_RETRY_MILLISECONDS) > 0 &&
            observer->attend(observer)) {
            return false;
        }
    }
    return true;
}

static Depth depth_of(const Request *request) {
    if (request->goal == GOAL_AUDIT || request->goal == GOAL_GRAPH) {
        return DEPTH_LINK;
    }
    if (request->no_coq) {
        return request->total ? DEPTH_LINK : DEPTH_TRANSLATE;
    }
    return request->since ? DEPTH_LINK : DEPTH_COMPILE;
}

static Attempt *begin_attempt(Engine *engine, const Request *request, Observer *observer, bool careful) {
    uint32_t jobs = request->jobs ? request->jobs : process_processor_count();
    if (engine->jobs != jobs) {
        pool_close(engine->translators);
        engine->translators = pool_open(jobs, TRANSLATE_STACK_SIZE);
        engine->jobs = jobs;
    }
    engine->repeatable = !request->since;
    engine->wrapper = (Wrapper){0};
    database_recover(store_database(engine->store));
    disk_begin_epoch(engine->disk);
    if (!engine->ledger) {
        engine->ledger = ledger_open(engine->policy == CACHE_USE ? store_database(engine->store) : NULL,
                                     engine->root, engine->disk);
    }
    Arena *arena = arena_open();
    Attempt *attempt =
        NEW(arena, Attempt, .engine = engine, .disk = engine->disk, .names = disk_names(engine->disk),
            .arena = arena, .request = request, .observer = observer, .diags = {.arena = arena},
            .products = {.arena = arena_open(), .careful = careful},
            .plan = {.depth = depth_of(request),
                     .auditing = request->goal == GOAL_AUDIT || request->total || request->theorems,
                     .facts = {.arena = arena}});
    pthread_mutex_init(&attempt->products.lock, NULL);
    return attempt;
}

static void end_attempt(Attempt *attempt) {
    ledger_end_attempt(attempt->engine->ledger);
    pthread_mutex_destroy(&attempt->products.lock);
    arena_close(attempt->products.arena);
    arena_close(attempt->arena);
}

static bool prepare(Attempt *attempt) {
    Engine *engine = attempt->engine;
    if (!project_open(attempt->arena, attempt->disk, engine->root, engine->base, &attempt->diags,
                      &attempt->project) ||
        !project_discover(attempt->arena, attempt->disk, &attempt->diags, &attempt->project) ||
        !gather_modules(attempt)) {
        attempt->status = STATUS_BAD_SETUP;
        return false;
    }
    /* An `_hs2coq` left in the wrong folder would make it the root of every project below. */
    if (!attempt->targets.count &&
        disk_kind(attempt->disk, disk_file(attempt->disk, OUTPUT_FOLDER)) == FILE_MISSING) {
        diag_warning(&attempt->diags, (Span){0}, "there are no Haskell modules or Coq files in %s",
                     engine->root);
        return false;
    }
    if (attempt->plan.depth == DEPTH_COMPILE && attempt->targets.count &&
        !toolchain_find(attempt->arena, attempt->disk, engine->store, attempt->project.own->config.coqc,
                        &attempt->diags, &attempt->toolchain)) {
        attempt->status = STATUS_BAD_SETUP;
        attempt->plan.depth = DEPTH_TRANSLATE; /* That much can still be done. */
    }
    engine->wrapper = attempt->toolchain.wrapper;
    return true;
}

typedef enum { ATTEMPT_FINISHED, ATTEMPT_INTERRUPTED, ATTEMPT_TORN, ATTEMPT_LOST } AttemptEnd;

static AttemptEnd end_of(const Attempt *attempt) {
    return attempt->interrupted          ? ATTEMPT_INTERRUPTED
           : attempt->lost               ? ATTEMPT_LOST
           : disk_is_torn(attempt->disk) ? ATTEMPT_TORN
                                         : ATTEMPT_FINISHED;
}

static void report_cache_trouble(Engine *engine, Diags *diags) {
    const char *trouble = database_take_trouble(store_database(engine->store), diags->arena);
    if (trouble) {
        diag_warning(diags, (Span){0}, "%s", trouble);
        engine->repeatable = false;
    }
}

static AttemptEnd query(Attempt *attempt, Outcome *out) {
    if (prepare(attempt)) {
        plan_without_running(attempt);
    }
    AttemptEnd end = end_of(attempt);
    store_flush(attempt->engine->store);
    if (end == ATTEMPT_FINISHED) {
        report_cache_trouble(attempt->engine, &attempt->diags);
        account_for_plan(attempt, out);
    }
    return end;
}

static void save(Attempt *attempt, bool complete) {
    Engine *engine = attempt->engine;
    Database *database = store_database(engine->store);
    store_flush(engine->store);
    account_to_ledger(attempt);
    ledger_save(engine->ledger, database, engine->root, attempt->disk, complete);
    if (complete) {
        upkeep_trim(database, attempt->project.own->config.max_size, engine->root);
    }
}

/* Once for each project and version. */
static void warn_of_untested_coq(Attempt *attempt) {
    Engine *engine = attempt->engine;
    const char *version = attempt->toolchain.version;
    if (!version || toolchain_is_tested(&attempt->toolchain)) {
        return;
    }
    Digest key = digest_mix_text(digest_mix_text(digest_of(bytes_of("untested")), engine->root), version);
    if (!store_find_action(engine->store, key, attempt->arena).count) {
        diag_warning(&attempt->diags, (Span){0},
                     "hs2coq is tested with Coq 8.16 and 8.20, and not with this Coq %s", version);
        Buffer record = {.arena = attempt->arena};
        format_begin(&record);
        store_put_action(engine->store, key, buffer_bytes(&record));
        engine->repeatable = false;
    }
}

static AttemptEnd build(Attempt *attempt, Outcome *out) {
    bool begun = prepare(attempt) && run_plan(attempt, out);
    AttemptEnd end = end_of(attempt);
    if (end == ATTEMPT_FINISHED) {
        warn_of_untested_coq(attempt);
    }
    save(attempt, begun && end == ATTEMPT_FINISHED);
    if (end == ATTEMPT_FINISHED) {
        report_cache_trouble(attempt->engine, &attempt->diags);
        account_for_run(attempt, out);
        ledger_forget_work(attempt->engine->ledger);
    }
    return end;
}

static bool run_attempts(Engine *engine, const Request *request, Observer *observer, Arena *arena,
                         Outcome *out) {
    bool writes = request->goal != GOAL_STALE && request->goal != GOAL_GRAPH;
    AttemptEnd end = writes && !lock(engine, observer) ? ATTEMPT_INTERRUPTED : ATTEMPT_TORN;
    bool careful = false;
    for (unsigned count = 0; count < MOST_ATTEMPTS && end != ATTEMPT_FINISHED && end != ATTEMPT_INTERRUPTED;
         count++) {
        careful = careful || end == ATTEMPT_LOST;
        *out = (Outcome){.diags = {.arena = arena}};
        Attempt *attempt = begin_attempt(engine, request, observer, careful);
        end = writes ? build(attempt, out) : query(attempt, out);
        end_attempt(attempt);
    }
    if (end == ATTEMPT_TORN || end == ATTEMPT_LOST) {
        *out = (Outcome){.status = STATUS_FAILURE, .diags = {.arena = arena}};
        diag_error(&out->diags, (Span){0}, "files kept changing while they were being built");
    }
    engine->repeatable = engine->repeatable && end == ATTEMPT_FINISHED && out->status != STATUS_BAD_SETUP;
    if (end != ATTEMPT_INTERRUPTED && request->goal == GOAL_BUILD && !request->no_coq &&
        !request->modules.count) {
        checks_kill_orphans(engine);
    }
    if (!engine->checks.count) {
        unlock(engine);
    }
    return end != ATTEMPT_INTERRUPTED;
}

bool engine_run(Engine *engine, const Request *request, Observer *observer, Arena *arena, Outcome *out) {
    if (replay_find(engine, request, arena, out)) {
        report_cache_trouble(engine, &out->diags);
        return true;
    }
    if (!run_attempts(engine, request, observer, arena, out)) {
        return false;
    }
    replay_record(engine, request, out);
    return true;
}
