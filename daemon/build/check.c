#include "daemon/build/check.h"

#include "daemon/build/compilation_run.h"
#include "daemon/build/modules.h"
#include "daemon/build/outputs.h"
#include "daemon/build/reads.h"
#include "daemon/build/step.h"
#include "daemon/project/layout.h"
#include "support/clock.h"
#include "support/file.h"

#include <unistd.h>

struct Check {
    Arena *arena;
    Module *module; /* NULL for an orphan. */
    Digest key;
    uint64_t tick;
    const char *folder; /* It holds the workspace. */
    Workspace workspace;
    Process process;
    int64_t started, ended;
};

void check_discard(Check *check) {
    process_kill(&check->process);
    file_remove_tree(check->folder);
    arena_close(check->arena);
}

/* Compiles the probe if there is one, and otherwise the module. */
static bool launch(Run *run, Module *module, Check *check, const Probe *probe) {
    /* A clean build has no old `.vo` for the module's own `Require` to find. */
    if (!probe && (module->names_itself || module->unresolved)) {
        outputs_remove_object(run, module);
    }
    if (!workspace_make(run, module, probe, check->folder, check->arena, &check->workspace)) {
        return false;
    }
    if (!process_start(check->arena, check->workspace.folder, check->workspace.command, &check->process)) {
        diag_error(&module->diags, (Span){0}, "cannot run %s: %s", run->attempt->toolchain.coqc->path,
                   file_error(check->arena));
        return false;
    }
    return true;
}

static Check *open_check(Engine *engine, Module *module) {
    Arena *arena = arena_open();
    Check *check = NEW(arena, Check, .arena = arena, .module = module, .key = digest_of(module->inputs),
                       .tick = ++engine->ticks, .process.pipes = {-1, -1}, .started = clock_steady());
    check->folder =
        arena_format(arena, WORK_FOLDER "/%d-%llu", (int)getpid(), (unsigned long long)check->tick);
    return check;
}

Check *check_start_probe(Run *run, Module *module, const Probe *probe) {
    Check *check = open_check(run->attempt->engine, module);
    if (!launch(run, module, check, probe)) {
        check_discard(check);
        return NULL;
    }
    return check;
}

Process *check_process(Check *check) {
    return &check->process;
}

void check_start(Run *run, Module *module) {
    Engine *engine = run->attempt->engine;
    if (!run->swept) {
        outputs_sweep(run, false);
    }
    if (!engine->checks.count) {
        file_remove_tree(WORK_FOLDER); /* What a killed build left. */
    }
    Check *check = open_check(engine, module);
    if (launch(run, module, check, NULL)) {
        vec_push(engine->arena, &engine->checks, check);
        run->latest = &module->compilation;
    } else {
        check_discard(check);
        engine->repeatable = false;
        step_finish(run->attempt, &module->compilation, STEP_FAILED);
    }
}

bool check_adopt(Run *run, Module *module) {
    EACH (check, run->attempt->engine->checks) {
        /* A library that was replaced and put back has its old digest, but the run may have seen both. */
        if (!(*check)->module && !module->unresolved &&
            digest_equal((*check)->key, digest_of(module->inputs)) && module->written < (*check)->tick) {
            (*check)->module = module;
            return true;
        }
    }
    return false;
}

bool check_saw_what_was_hashed(Attempt *attempt, const Module *module) {
    Arena *scratch = arena_open();
    bool unchanged = reads_are_unchanged(attempt, module, scratch);
    arena_close(scratch);
    return unchanged;
}

static void doubt_unforeseen(Attempt *attempt, const Check *check, Bytes object) {
    Module *module = check->module;
    const char *name =
        module->unresolved ? NULL : reads_find_unforeseen(attempt, module, object, check->arena);
    if (name) {
        diag_warning(
            &attempt->diags, (Span){0},
            "coqc loads a library `%s` that hs2coq did not expect, so the files that use it are checked on "
            "every build; name it and its folder in " COQ_PROJECT_FILE,
            name);
        module->unresolved = true;
        attempt->engine->repeatable = false;
    }
}

static void conclude(Run *run, const Check *check) {
    Compiled compiled = {.milliseconds =
                             (uint64_t)((check->ended - check->started) / MILLISECOND) % UINT32_MAX,
                         .printed.output = buffer_bytes(&check->process.text[STREAM_OUTPUT]),
                         .printed.errors = buffer_bytes(&check->process.text[STREAM_ERROR])};
    Bytes object;
    if (!file_is_folder(check->folder)) { /* As after `hs2coq clean`. */
        disk_tear(run->attempt->disk, NULL);
    }
    if (disk_is_torn(run->attempt->disk) || !check_saw_what_was_hashed(run->attempt, check->module)) {
        return;
    }
    if (check->process.exit_code) {
        compilation_take_failure(run, check->module, compiled, check->process.exit_code);
    } else if (file_read(check->arena, check->workspace.object, &object) && object.size) {
        doubt_unforeseen(run->attempt, check, object);
        compilation_take_success(run, check->module, compiled, object);
    } else {
        diag_error(&check->module->diags, module_span(run->attempt, module_unit(check->module), 0, 0),
                   "coqc succeeded, but wrote no .vo file");
        compilation_take_failure(run, check->module, compiled, 0);
    }
}

void checks_advance(Run *run) {
    Engine *engine = run->attempt->engine;
    for (uint32_t i = engine->checks.count; i-- > 0;) {
        Check *check = engine->checks.items[i];
        if (!process_advance(&check->process)) {
            continue;
        }
        check->ended = check->ended ? check->ended : clock_steady();
        if (check->module) {
            engine->checks.items[i] = engine->checks.items[--engine->checks.count];
            conclude(run, check);
            check_discard(check);
        }
    }
}

void checks_add_descriptors(const Engine *engine, Arena *arena, Descriptors *descriptors) {
    EACH (check, engine->checks) {
        for (int stream = 0; stream < STREAM_COUNT; stream++) {
            vec_push(arena, descriptors, (struct pollfd){(*check)->process.pipes[stream], POLLIN, 0});
        }
    }
}

uint32_t checks_count(const Engine *engine) {
    uint32_t count = 0;
    EACH (check, engine->checks) {
        count += (*check)->module != NULL;
    }
    return count;
}

void checks_make_orphans(Engine *engine) {
    EACH (check, engine->checks) {
        (*check)->module = NULL;
    }
}

void checks_kill_orphans(Engine *engine) {
    for (uint32_t i = engine->checks.count; i-- > 0;) {
        if (!engine->checks.items[i]->module) {
            check_discard(engine->checks.items[i]);
            engine->checks.items[i] = engine->checks.items[--engine->checks.count];
        }
    }
}
