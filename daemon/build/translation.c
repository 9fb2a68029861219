#include "daemon/build/translation.h"

#include "daemon/build/answers.h"
#include "daemon/build/gather.h"
#include "daemon/build/inputs.h"
#include "daemon/build/modules.h"
#include "daemon/build/outputs.h"
#include "daemon/build/scan.h"
#include "daemon/build/step.h"
#include "translate/report/report.h"

#include <string.h>

/* The form of a result in the ledger and in the cache. */
typedef struct {
    Bytes inputs, answers;
    const char *coq_name;
    Digest products[PRODUCT_COUNT];
    Bytes diags;
} Result;

static bool decode_result(Bytes bytes, Result *out) {
    Decoder in = {.rest = bytes};
    out->inputs = decode_bytes(&in);
    out->answers = decode_bytes(&in);
    out->coq_name = decode_string(&in);
    for (Product product = 0; product < PRODUCT_COUNT; product++) {
        out->products[product] = decode_digest(&in);
    }
    out->diags = in.rest;
    return !in.failed;
}

Name translation_last_coq_name(Pass *pass, const Module *module) {
    Result result;
    if (module->coq || !decode_result(module->entry->slots[SLOT_TRANSLATION], &result)) {
        return module->name;
    }
    return result.coq_name ? name_of(pass->names, result.coq_name) : NULL;
}

Bytes translation_last_answers(const Module *module) {
    Result result;
    return decode_result(module->entry->slots[SLOT_TRANSLATION], &result) ? result.answers : (Bytes){0};
}

static void fail(Pass *pass, Module *module) {
    module->translation.reason = "it has errors";
    step_finish(pass, &module->translation, STEP_FAILED);
}

/* Reports a second module that becomes the same Coq library. */
static bool claim_coq_name(Pass *pass, Module *module) {
    Space *space = module_space(pass, module);
    Module *other = map_get(&space->by_coq_name, module->coq_name);
    Module *namesake = modules_find(pass, module, module->coq_name);
    if (!other && namesake && (namesake->coq || module_space(pass, namesake) != space)) {
        other = namesake;
    }
    if (!other || other == module) {
        map_put(pass->arena, &space->by_coq_name, module->coq_name, module);
        return true;
    }
    diag_error(&module->diags, module_span(pass, module->haskell, 0, 0),
               "both `%s` and `%s` (%s) would be the Coq library `%s`; to merge Haskell modules, put their "
               "`rename module` edits in the project's `edits`",
               module->name->text, other->name->text, module_unit(other)->path, module->coq_name->text);
    return false;
}

static bool load_all(Pass *pass, Module *module) {
    Bytes bytes;
    for (Product product = 0; product < PRODUCT_COUNT; product++) {
        if (!product_load(pass, module, product, &bytes)) {
            return false;
        }
    }
    return true;
}

static void take_products(Pass *pass, Module *module, const Result *result) {
    if (!module->coq) {
        module->coq_name = result->coq_name ? name_of(pass->names, result->coq_name) : NULL;
    }
    for (Product product = 0; product < PRODUCT_COUNT; product++) {
        if (!digest_equal(module->products[product], result->products[product])) {
            module->products[product] = result->products[product];
            module->loaded[product] = (Bytes){0};
        }
    }
}

static bool text_is_current(Pass *pass, const Module *module) {
    return module->coq || !module->coq_name ||
           digest_equal(disk_digest(pass->disk, outputs_file(pass, module, module->coq_name, ".v")),
                        module->products[PRODUCT_COQ]);
}

/* Ends the step with a result whose products the module has taken. `text` is NULL if its file is current. */
static void succeed(Pass *pass, Module *module, const Result *result, const Bytes *text) {
    if (module->origin != ORIGIN_BASE || module_is_own(pass, module)) {
        diags_decode(&(Decoder){.rest = result->diags}, &module->diags);
    }
    bool generated = !module->coq && module->coq_name;
    if (generated && (!claim_coq_name(pass, module) || (text && !outputs_write_text(pass, module, *text)))) {
        fail(pass, module);
        return;
    }
    atomic_store(&module->translated, true);
    step_finish(pass, &module->translation, STEP_DONE);
}

/* Uses a result whose inputs and answers hold. False if the cache has lost what that takes. */
static bool reuse(Pass *pass, Module *module, Bytes record, bool from_ledger) {
    Result result;
    decode_result(record, &result);
    take_products(pass, module, &result);
    bool current = text_is_current(pass, module);
    if (pass->dry && !current) {
        step_finish_stale(pass, &module->translation, "its Coq file is missing or altered");
        return true;
    }
    Bytes text;
    if ((pass->careful && !load_all(pass, module)) ||
        (!current && !product_load(pass, module, PRODUCT_COQ, &text))) {
        return false;
    }
    if (!from_ledger) {
        ledger_set(pass->engine->ledger, module->entry, SLOT_TRANSLATION, record);
        store_put_action(pass->engine->store, digest_of(result.inputs), record);
    }
    module->entry->work |= from_ledger && current ? 0U : WORK_RESTORED;
    succeed(pass, module, &result, current ? NULL : &text);
    return true;
}

/* Tries one recorded result. True if that has ended the step, or made it wait. */
static bool try_result(Pass *pass, Module *module, Bytes inputs, Bytes record, bool from_ledger) {
    Step *step = &module->translation;
    Result result;
    Fact fact;
    Module *other;
    if (!decode_result(record, &result) || !bytes_equal(result.inputs, inputs)) {
        if (pass->dry) {
            step_finish_stale(pass, step,
                              record.size ? facts_explain(pass->arena, result.inputs, inputs, "")
                                          : "not built yet");
        }
        return pass->dry;
    }
    switch (answers_check(pass, module, result.answers, &fact, &other)) {
    case ANSWERS_HOLD:
        return reuse(pass, module, record, from_ledger);
    case ANSWERS_UNKNOWN:
        if (step_await(pass, step, &other->translation)) {
            step_finish_after(pass, step, &other->translation, "imports");
        }
        return true;
    case ANSWERS_DIFFER:
        if (pass->dry) {
            step_finish_stale(pass, step, fact_explain(pass->arena, &fact, ""));
        }
        return pass->dry;
    }
    UNREACHABLE();
}

static bool try_results(Pass *pass, Module *module, Bytes inputs) {
    if (try_result(pass, module, inputs, module->entry->slots[SLOT_TRANSLATION], true)) {
        return true;
    }
    Values records = pass->engine->policy == CACHE_USE
                         ? store_find_action(pass->engine->store, digest_of(inputs), pass->arena)
                         : (Values){0};
    EACH (record, records) {
        if (try_result(pass, module, inputs, *record, false)) {
            return true;
        }
    }
    return false;
}

/* Whether the import names a package, and the module that has its name is known to be in another. */
static bool is_from_other_package(const ScannedImport *import, const Module *imported) {
    const char *package = imported->haskell ? imported->haskell->group->package : NULL;
    return import->package && package && strcmp(import->package, "this") != 0 &&
           strcmp(import->package, package) != 0;
}

/* True once they have all finished. */
static bool await_imports(Pass *pass, Module *module) {
    if (!module->imports.count) {
        module->imports = (Modules){NEW_ARRAY(pass->arena, Module *, module->scan.imports.count), 0,
                                    module->scan.imports.count};
        EACH (import, module->scan.imports) {
            Module *imported = modules_find(pass, module, name_of(pass->names, import->module));
            if (imported && is_from_other_package(import, imported)) {
                set_add(pass->arena, &module->severed, imported);
            } else if (imported && (imported != module || import->line)) {
                vec_push(pass->arena, &module->imports, imported);
                gather_check_import(pass, module, import, imported);
            }
        }
    }
    bool ready = true;
    EACH (imported, module->imports) {
        if (!set_has(&module->severed, *imported)) {
            ready = step_await(pass, &module->translation, &(*imported)->translation) && ready;
        }
    }
    return ready;
}

/* Prefers one of the project's, as the more telling reason. */
static const Step *unsuccessful_import(const Module *module) {
    const Step *found = NULL;
    EACH (imported, module->imports) {
        if ((*imported)->translation.state != STEP_DONE && !set_has(&module->severed, *imported) &&
            (!found || found->module->origin > (*imported)->origin)) {
            found = &(*imported)->translation;
        }
    }
    return found;
}

static bool inputs_are_recorded(const Module *module, Bytes inputs) {
    Result result;
    return decode_result(module->entry->slots[SLOT_TRANSLATION], &result) &&
           bytes_equal(result.inputs, inputs);
}

void translation_advance(Pass *pass, Step *step) {
    Module *module = step->module;
    if (module->haskell && !scan_one(pass, module)) {
        step->state = STEP_RUNNING;
        return;
    }
    if (module->broken) {
        fail(pass, module);
        return;
    }
    if (!module->haskell) {
        step_finish(pass, step, STEP_DONE);
        return;
    }
    if (!await_imports(pass, module)) {
        return;
    }
    Inputs files = inputs_of(pass, module);
    Bytes inputs = inputs_facts(pass, module, &files, &pass->facts);
    const Step *obstacle = unsuccessful_import(module);
    /* A dry pass gives the module's own change as the reason, if it has one. */
    if (obstacle && (!pass->dry || inputs_are_recorded(module, inputs))) {
        step_finish_after(pass, step, obstacle, "imports");
    } else if (!try_results(pass, module, inputs)) {
        step->state = STEP_RUNNING;
        vec_push(pass->arena, &pass->to_translate, step);
    }
}

typedef struct {
    Task task;
    Store *store;
    Answers answers;
    TranslateInput input;
    Bytes inputs;
    Diags diags;
    Bytes products[PRODUCT_COUNT];
    Buffer record; /* Empty if the translation failed. */
} TranslationTask;

static void run(Job *job) {
    TranslationTask *task = (TranslationTask *)job;
    Translation made = {0};
    if (!translate_module(task->task.arena, &task->input, &task->answers.host, &task->diags, &made) ||
        task->answers.unready.count || task->answers.unread.count || task->answers.lost) {
        return;
    }
    encode_bytes(&task->record, task->inputs);
    encode_bytes(&task->record, buffer_bytes(&task->answers.facts));
    if (made.follower) {
        made = (Translation){.interface = made.interface, .unfoldings = made.unfoldings};
        Buffer report = {.arena = task->task.arena};
        report_encode(&report, (Records){0});
        made.report = buffer_bytes(&report);
    }
    encode_string(&task->record, made.coq_module);
    const Bytes products[] = {made.coq, made.interface, made.unfoldings, made.report};
    for (Product product = 0; product < PRODUCT_COUNT; product++) {
        task->products[product] = products[product].size ? products[product] : bytes_of("");
        encode_digest(&task->record, store_put(task->store, task->products[product]));
    }
    diags_encode(&task->record, &task->diags);
    store_put_action(task->store, digest_of(task->inputs), buffer_bytes(&task->record));
}

/* Waits for the modules that the translator asked about too early, to run it again. */
static void retry(Pass *pass, Step *step, Modules unready) {
    const Step *first = &unready.items[0]->translation;
    /* Later questions came after a false answer, so they may not be asked again. */
    if (!step_await(pass, step, &unready.items[0]->translation)) {
        return;
    }
    if (first->state == STEP_DONE) {
        step_queue(pass, step);
    } else {
        step_finish_after(pass, step, first, "imports");
    }
}

static void finish(Pass *pass, Task *generic) {
    TranslationTask *task = (TranslationTask *)generic;
    Module *module = generic->module;
    Fact fact;
    Module *other;
    Result result;
    if (!pass) {
        return;
    }
    if (task->answers.lost) {
        pass->lost = true;
    } else if (task->answers.unread.count) {
        vec_append(pass->arena, &module->merged, task->answers.unread);
        step_queue(pass, &module->translation);
    } else if (task->answers.unready.count) {
        retry(pass, &module->translation, task->answers.unready);
    } else if (answers_check(pass, module, buffer_bytes(&task->answers.facts), &fact, &other) !=
               ANSWERS_HOLD) {
        disk_tear(pass->disk, NULL); /* A header has changed since it was read. */
    } else if (!decode_result(buffer_bytes(&task->record), &result)) {
        EACH (diag, task->diags.list) {
            diag_add(&module->diags, diag);
        }
        fail(pass, module);
    } else {
        ledger_set(pass->engine->ledger, module->entry, SLOT_TRANSLATION, buffer_bytes(&task->record));
        module->entry->work |= WORK_TRANSLATED;
        take_products(pass, module, &result);
        for (Product product = 0; product < PRODUCT_COUNT; product++) {
            if (product != PRODUCT_COQ && (product != PRODUCT_REPORT || pass->depth != DEPTH_TRANSLATE)) {
                product_keep(pass, module, product, task->products[product]);
            }
        }
        succeed(pass, module, &result, text_is_current(pass, module) ? NULL : &task->products[PRODUCT_COQ]);
    }
}

static bool read_merged_inputs(Pass *pass, const Module *module, Answers *answers) {
    EACH (other, module->merged) {
        MergedInput merged = {.module = *other};
        Inputs files = inputs_of(pass, *other);
        if (!inputs_read(pass, *other, &files, answers->arena, &merged.input)) {
            return false;
        }
        merged.digest = inputs_digest(pass, *other);
        vec_push(answers->arena, &answers->merged, merged);
    }
    return true;
}

void translation_start(Pass *pass, Step *step) {
    Module *module = step->module;
    Arena *arena = arena_open();
    TranslationTask *task = NEW(arena, TranslationTask, .task = {{.run = run}, arena, module, finish},
                                .store = pass->engine->store, .answers = answers_begin(pass, module, arena),
                                .diags = {.arena = arena}, .record = {.arena = arena});
    Inputs files = inputs_of(pass, module);
    if (!inputs_read(pass, module, &files, arena, &task->input) ||
        !read_merged_inputs(pass, module, &task->answers)) {
        arena_close(arena);
        fail(pass, module);
        return;
    }
    /* After the reading, so that the key is of the very bytes that are translated. */
    task->inputs = inputs_facts(pass, module, &files, &(Buffer){.arena = arena});
    modules_prepare_directory(pass);
    pass->latest = step;
    pool_submit(pass->engine->translators, &task->task.job);
}
