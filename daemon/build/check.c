#include "daemon/build/check.h"

#include "daemon/build/compilation_run.h"
#include "daemon/build/inputs.h"
#include "daemon/build/link.h"
#include "daemon/build/modules.h"
#include "daemon/build/outputs.h"
#include "daemon/build/step.h"
#include "daemon/project/layout.h"
#include "support/clock.h"
#include "support/file.h"
#include "support/path.h"
#include "support/words.h"

#include <string.h>
#include <unistd.h>

/* From a run's folder. */
#define ROOT "../../.."

struct Check {
    Arena *arena;
    Module *module; /* NULL for an orphan. */
    Digest key;
    uint64_t tick;
    const char *folder, *object;
    Process process;
    int64_t started, ended;
};

static Strings command_line(Attempt *attempt, const Module *module, Arena *arena, const char *text,
                            const Probe *probe) {
    Strings arguments = VEC_OF(arena, Strings, attempt->toolchain.coqc->path, "-q", "-noglob");
    /* A base module sees nothing of the project, since others will share the result. */
    Mappings mappings = module->origin == ORIGIN_BASE ? VEC_OF(arena, Mappings, {BASE_OUTPUT, "", false})
                                                      : project_load_path(arena, &attempt->project);
    EACH (mapping, mappings) {
        if (file_is_folder(mapping->folder)) {
            mapping_add_flags(arena, mapping,
                              path_within(mapping->folder, OUTPUT_FOLDER) ? ROOT : attempt->project.root,
                              &arguments);
        }
    }
    mapping_add_flags(arena, &(Mapping){".", "", false}, ".", &arguments);
    const CoqOptions *options = link_options(attempt, module);
    EACH (folder, options->plugin_folders) {
        vec_push(arena, &arguments, "-I");
        vec_push(arena, &arguments, path_join(arena, attempt->project.root, *folder));
    }
    Strings scripts = probe ? (Strings){0} : options->scripts;
    EACH (script, scripts) {
        vec_push(arena, &arguments, "-l");
        vec_push(arena, &arguments, *script);
    }
    EACH (argument, options->arguments) {
        if (!probe || !words_contain(probe->dropped, *argument)) {
            vec_push(arena, &arguments, *argument);
        }
    }
    vec_push(arena, &arguments, text);
    return arguments;
}

static bool copy_in(Run *run, Module *module, const Check *check, File *file, const char *path) {
    InputFile input;
    if (!input_read(check->arena, run->attempt->disk, (Input){file, file->path}, &module->diags, &input)) {
        return false;
    }
    if (*path != '/' && !file_write(path_join(check->arena, check->folder, path), input.text)) {
        outputs_report_failure(run, check->folder);
        return false;
    }
    return !disk_is_torn(run->attempt->disk);
}

void check_discard(Check *check) {
    process_kill(&check->process);
    file_remove_tree(check->folder);
    arena_close(check->arena);
}

static bool write_probe(Run *run, const Check *check, const Probe *probe, const char *path) {
    bool written = file_write(path_join(check->arena, check->folder, path), probe->text);
    if (!written) {
        outputs_report_failure(run, check->folder);
    }
    return written;
}

/* Compiles the probe if there is one, and otherwise the module. */
static bool launch(Run *run, Module *module, Check *check, const Probe *probe) {
    Attempt *attempt = run->attempt;
    const char *text = path_of_module(check->arena, probe ? probe->library : module->coq_name->text, ".v");
    bool ok = probe ? write_probe(run, check, probe, text)
                    : copy_in(run, module, check, module_text(attempt, module), text);
    EACH (script, module->scripts) {
        ok = ok && copy_in(run, module, check, script->file, script->name);
    }
    if (ok && !process_start(check->arena, check->folder,
                             command_line(attempt, module, check->arena, text, probe), &check->process)) {
        diag_error(&module->diags, (Span){0}, "cannot run %s: %s", attempt->toolchain.coqc->path,
                   file_error(attempt->arena));
        return false;
    }
    return ok;
}

static Check *open_check(Engine *engine, Module *module) {
    Arena *arena = arena_open();
    Check *check = NEW(arena, Check, .arena = arena, .module = module, .key = digest_of(module->inputs),
                       .tick = ++engine->ticks, .process.pipes = {-1, -1}, .started = clock_steady());
    check->folder =
        arena_format(arena, WORK_FOLDER "/%d-%llu", (int)getpid(), (unsigned long long)check->tick);
    check->object = path_join(arena, check->folder, path_of_module(arena, module->coq_name->text, ".vo"));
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

/* What the run read in place must still be what its key says. */
bool check_saw_what_was_hashed(Attempt *attempt, const Module *module) {
    Files read = VEC_OF(attempt->arena, Files, attempt->toolchain.coqc);
    vec_append(attempt->arena, &read, module->outside);
    EACH (required, module->required) {
        vec_push(attempt->arena, &read, module_output(attempt, *required, ".vo"));
    }
    EACH (script, module->scripts) {
        if (*script->name == '/') {
            vec_push(attempt->arena, &read, script->file);
        }
    }
    EACH (file, read) {
        if (disk_file_has_changed(*file)) {
            disk_tear(attempt->disk, *file);
            return false;
        }
    }
    return true;
}

static void conclude(Run *run, const Check *check) {
    Compiled compiled = {.milliseconds =
                             (uint64_t)((check->ended - check->started) / MILLISECOND) % UINT32_MAX,
                         .printed.output = buffer_bytes(&check->process.text[STREAM_OUTPUT]),
                         .printed.errors = buffer_bytes(&check->process.text[STREAM_ERROR])};
    Bytes object;
    if (!check_saw_what_was_hashed(run->attempt, check->module)) {
        return;
    }
    if (check->process.exit_code) {
        compilation_take_failure(run, check->module, compiled, check->process.exit_code);
    } else if (file_read(check->arena, check->object, &object) && object.size) {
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
