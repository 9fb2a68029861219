#include "daemon/build/engine.h"

#include "cache/upkeep.h"
#include "daemon/build/account.h"
#include "daemon/build/check.h"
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

static Pass *begin_pass(Engine *engine, const Request *request, Observer *observer, bool careful) {
    uint32_t jobs = request->jobs ? request->jobs : process_processor_count();
    if (engine->jobs != jobs) {
        pool_close(engine->translators);
        engine->translators = pool_open(jobs, TRANSLATE_STACK_SIZE);
        engine->jobs = jobs;
    }
    engine->repeatable = !request->since;
    database_recover(store_database(engine->store));
    disk_begin_epoch(engine->disk);
    if (!engine->ledger) {
        engine->ledger = ledger_open(engine->policy == CACHE_USE ? store_database(engine->store) : NULL,
                                     engine->root, engine->disk);
    }
    Arena *arena = arena_open();
    Pass *pass = NEW(arena, Pass, .engine = engine, .disk = engine->disk, .names = disk_names(engine->disk),
                     .arena = arena, .request = request, .observer = observer, .diags = {.arena = arena},
                     .products = {.arena = arena_open(), .careful = careful},
                     .plan = {.depth = depth_of(request),
                              .auditing = request->goal == GOAL_AUDIT || request->total,
                              .facts = {.arena = arena}});
    pthread_mutex_init(&pass->products.lock, NULL);
    return pass;
}

static void end_pass(Pass *pass) {
    ledger_end_pass(pass->engine->ledger);
    pthread_mutex_destroy(&pass->products.lock);
    arena_close(pass->products.arena);
    arena_close(pass->arena);
}

static bool prepare(Pass *pass) {
    Engine *engine = pass->engine;
    if (!project_open(pass->arena, pass->disk, engine->root, engine->base, &pass->diags, &pass->project) ||
        !project_discover(pass->arena, pass->disk, &pass->diags, &pass->project) || !gather_modules(pass)) {
        pass->status = STATUS_BAD_SETUP;
        return false;
    }
    /* An `_hs2coq` left in the wrong folder would make it the root of every project below. */
    if (!pass->targets.count && disk_kind(pass->disk, disk_file(pass->disk, OUTPUT_FOLDER)) == FILE_MISSING) {
        diag_warning(&pass->diags, (Span){0}, "there are no Haskell modules or Coq files in %s",
                     engine->root);
        return false;
    }
    if (pass->plan.depth == DEPTH_COMPILE && pass->targets.count &&
        !toolchain_find(pass->arena, pass->disk, engine->store, pass->project.own->config.coqc, &pass->diags,
                        &pass->toolchain)) {
        pass->status = STATUS_BAD_SETUP;
        pass->plan.depth = DEPTH_TRANSLATE; /* That much can still be done. */
    }
    return true;
}

typedef enum { PASS_FINISHED, PASS_INTERRUPTED, PASS_TORN, PASS_LOST } PassEnd;

static PassEnd end_of(const Pass *pass) {
    return pass->interrupted          ? PASS_INTERRUPTED
           : pass->lost               ? PASS_LOST
           : disk_is_torn(pass->disk) ? PASS_TORN
                                      : PASS_FINISHED;
}

static void report_cache_trouble(Engine *engine, Diags *diags) {
    const char *trouble = database_take_trouble(store_database(engine->store), diags->arena);
    if (trouble) {
        diag_warning(diags, (Span){0}, "%s", trouble);
        engine->repeatable = false;
    }
}

static PassEnd query(Pass *pass, Outcome *out) {
    if (prepare(pass)) {
        plan_without_running(pass);
    }
    PassEnd end = end_of(pass);
    store_flush(pass->engine->store);
    if (end == PASS_FINISHED) {
        report_cache_trouble(pass->engine, &pass->diags);
        account_for_plan(pass, out);
    }
    return end;
}

static void save(Pass *pass, bool complete) {
    Engine *engine = pass->engine;
    Database *database = store_database(engine->store);
    store_flush(engine->store);
    account_to_ledger(pass);
    ledger_save(engine->ledger, database, engine->root, pass->disk, complete);
    if (complete) {
        upkeep_trim(database, pass->project.own->config.max_size, engine->root);
    }
}

static PassEnd build(Pass *pass, Outcome *out) {
    bool begun = prepare(pass) && run_plan(pass, out);
    PassEnd end = end_of(pass);
    save(pass, begun && end == PASS_FINISHED);
    if (end == PASS_FINISHED) {
        report_cache_trouble(pass->engine, &pass->diags);
        account_for_run(pass, out);
        ledger_forget_work(pass->engine->ledger);
    }
    return end;
}

static bool run_passes(Engine *engine, const Request *request, Observer *observer, Arena *arena,
                       Outcome *out) {
    bool writes = request->goal != GOAL_STALE && request->goal != GOAL_GRAPH;
    PassEnd end = writes && !lock(engine, observer) ? PASS_INTERRUPTED : PASS_TORN;
    bool careful = false;
    for (unsigned attempt = 0; attempt < MOST_ATTEMPTS && end != PASS_FINISHED && end != PASS_INTERRUPTED;
         attempt++) {
        careful = careful || end == PASS_LOST;
        *out = (Outcome){.diags = {.arena = arena}};
        Pass *pass = begin_pass(engine, request, observer, careful);
        end = writes ? build(pass, out) : query(pass, out);
        end_pass(pass);
    }
    if (end == PASS_TORN || end == PASS_LOST) {
        *out = (Outcome){.status = STATUS_FAILURE, .diags = {.arena = arena}};
        diag_error(&out->diags, (Span){0}, "files kept changing while they were being built");
    }
    engine->repeatable = engine->repeatable && end == PASS_FINISHED && out->status != STATUS_BAD_SETUP;
    if (end != PASS_INTERRUPTED && request->goal == GOAL_BUILD && !request->no_coq &&
        !request->modules.count) {
        checks_kill_orphans(engine);
    }
    if (!engine->checks.count) {
        unlock(engine);
    }
    return end != PASS_INTERRUPTED;
}

bool engine_run(Engine *engine, const Request *request, Observer *observer, Arena *arena, Outcome *out) {
    if (replay_find(engine, request, arena, out)) {
        report_cache_trouble(engine, &out->diags);
        return true;
    }
    if (!run_passes(engine, request, observer, arena, out)) {
        return false;
    }
    replay_record(engine, request, out);
    return true;
}
