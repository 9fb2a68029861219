#include "daemon/build/translation_run.h"

#include "daemon/build/answers.h"
#include "daemon/build/inputs.h"
#include "daemon/build/modules.h"
#include "daemon/build/outputs.h"
#include "daemon/build/renderings.h"
#include "daemon/build/step.h"
#include "daemon/build/task.h"
#include "daemon/build/translation.h"
#include "translate/report/report.h"

/* Ends the step with a result whose products the module has taken. `text` is NULL if its file is current. */
static void install(Run *run, Module *module, const TranslationResult *result, const Bytes *text) {
    translation_end(run->attempt, module,
                    translation_accept(run->attempt, module, result) &&
                        (!text || outputs_write_text(run, module, *text)));
}

/* Uses a result whose inputs and answers hold. False if the cache has lost what that takes. */
static bool restore(Run *run, Module *module, Bytes record, const TranslationResult *result) {
    Attempt *attempt = run->attempt;
    if (!translation_take_products(attempt, module, result)) {
        return false;
    }
    bool current = translation_text_is_current(attempt, module);
    Bytes text;
    if (!current && !product_load(attempt, module, PRODUCT_COQ, &text)) {
        return false;
    }
    if (!bytes_equal(record, module->entry->slots[SLOT_TRANSLATION])) {
        ledger_set(attempt->engine->ledger, module->entry, SLOT_TRANSLATION, record);
        store_put_action(attempt->engine->store, digest_of(result->inputs), record);
    }
    module->entry->work |= WORK_RESTORED;
    install(run, module, result, current ? NULL : &text);
    return true;
}

/* True if the record has ended the step, or made it wait. */
static bool try_record(Run *run, Module *module, Bytes inputs, Bytes record) {
    TranslationResult result;
    Fact fact;
    Module *asked;
    if (!translation_result_decode(record, &result) || !bytes_equal(result.inputs, inputs)) {
        return false;
    }
    switch (answers_check(run->attempt, module, result.answers, &fact, &asked)) {
    case ANSWERS_HOLD:
        return restore(run, module, record, &result);
    case ANSWERS_UNKNOWN:
        translation_await_answer(run->attempt, &module->translation, asked);
        return true;
    case ANSWERS_DIFFER:
        return false;
    }
    UNREACHABLE();
}

void translation_run(Run *run, Step *step) {
    Attempt *attempt = run->attempt;
    Module *module = step->module;
    Inputs files = inputs_of(attempt, module);
    Bytes inputs = inputs_facts(attempt, module, &files, &attempt->plan.facts);
    if (try_record(run, module, inputs, module->entry->slots[SLOT_TRANSLATION])) {
        return;
    }
    Values records = attempt->engine->policy == CACHE_USE
                         ? store_find_action(attempt->engine->store, digest_of(inputs), attempt->arena)
                         : (Values){0};
    EACH (record, records) {
        if (try_record(run, module, inputs, *record)) {
            return;
        }
    }
    step->state = STEP_RUNNING;
    vec_push(attempt->arena, &run->to_translate, step);
}

typedef struct {
    Task task;
    Run *run;
    Store *store;
    bool verifying;
    Answers answers;
    TranslateInput input;
    Bytes inputs;
    Diags diags;
    Bytes products[PRODUCT_COUNT];
    Comparison comparison;
    Bytes record; /* Empty if the translation failed. */
} TranslationTask;

static void translate(Job *job) {
    TranslationTask *task = (TranslationTask *)job;
    Translation made = {0};
    if (!translate_module(task->task.arena, &task->input, &task->answers.host, &task->diags, &made) ||
        task->answers.unready.count || task->answers.unread.count || task->answers.lost) {
        return;
    }
    if (made.follower) {
        made = (Translation){.interface = made.interface, .unfoldings = made.unfoldings};
        Buffer report = {.arena = task->task.arena};
        report_encode(&report, (Records){0});
        made.report = buffer_bytes(&report);
    }
    task->comparison = made.comparison;
    Buffer diags = {.arena = task->task.arena};
    diags_encode(&diags, &task->diags);
    TranslationResult result = {.inputs = task->inputs,
                                .answers = buffer_bytes(&task->answers.facts),
                                .coq_name = made.coq_module,
                                .diags = buffer_bytes(&diags)};
    const Bytes products[] = {made.coq, made.interface, made.unfoldings, made.report};
    for (Product product = 0; product < PRODUCT_COUNT; product++) {
        task->products[product] = products[product].size ? products[product] : bytes_of("");
        result.products[product] = store_put(task->store, task->products[product]);
    }
    task->record = translation_result_encode(task->task.arena, &result);
    (task->verifying ? store_replace_action : store_put_action)(task->store, digest_of(task->inputs),
                                                                task->record);
}

static void finish(Attempt *attempt, Task *generic) {
    TranslationTask *task = (TranslationTask *)generic;
    Module *module = generic->module;
    Fact fact;
    Module *other;
    TranslationResult result;
    if (!attempt) {
        return;
    }
    if (task->answers.lost) {
        attempt->lost = true;
    } else if (task->answers.unread.count) {
        vec_append(attempt->arena, &module->merged, task->answers.unread);
        step_queue(attempt, &module->translation);
    } else if (task->answers.unready.count) {
        /* Later questions came after a false answer, so they may not be asked again. */
        translation_await_answer(attempt, &module->translation, task->answers.unready.items[0]);
    } else if (answers_check(attempt, module, buffer_bytes(&task->answers.facts), &fact, &other) !=
               ANSWERS_HOLD) {
        disk_tear(attempt->disk, NULL); /* A header has changed since it was read. */
    } else if (!translation_result_decode(task->record, &result)) {
        if (task->verifying) {
            store_replace_action(task->store, digest_of(task->inputs),
                                 translation_result_encode(generic->arena, &(TranslationResult){0}));
            vec_push(attempt->arena, &task->run->refuted, bytes_copy(attempt->arena, task->inputs));
        }
        EACH (diag, task->diags.list) {
            diag_add(&module->diags, diag);
        }
        translation_end(attempt, module, false);
    } else {
        ledger_set(attempt->engine->ledger, module->entry, SLOT_TRANSLATION, task->record);
        module->entry->work |= WORK_TRANSLATED;
        if (task->input.compare) {
            renderings_keep(task->run, module, &task->comparison);
        }
        translation_take_products(attempt, module, &result);
        for (Product product = 0; product < PRODUCT_COUNT; product++) {
            if (product != PRODUCT_COQ &&
                (product != PRODUCT_REPORT || attempt->plan.depth != DEPTH_TRANSLATE ||
                 task->diags.list.count)) {
                product_keep(attempt, module, product, task->products[product]);
            }
        }
        install(task->run, module, &result,
                translation_text_is_current(attempt, module) ? NULL : &task->products[PRODUCT_COQ]);
    }
}

static bool read_merged_inputs(Attempt *attempt, const Module *module, Answers *answers) {
    EACH (other, module->merged) {
        MergedInput merged = {.module = *other};
        Inputs files = inputs_of(attempt, *other);
        if (!inputs_read(answers->arena, attempt->disk, &files, &(*other)->diags, &merged.input)) {
            return false;
        }
        merged.digest = inputs_digest(attempt, *other);
        vec_push(answers->arena, &answers->merged, merged);
    }
    return true;
}

void translation_start(Run *run, Step *step) {
    Attempt *attempt = run->attempt;
    Module *module = step->module;
    Arena *arena = arena_open();
    TranslationTask *task =
        NEW(arena, TranslationTask, .task = {{.run = translate}, arena, module, finish}, .run = run,
            .verifying = attempt->engine->policy == CACHE_VERIFY, .store = attempt->engine->store,
            .answers = answers_begin(attempt, module, arena), .diags = {.arena = arena});
    Inputs files = inputs_of(attempt, module);
    if (!inputs_read(arena, attempt->disk, &files, &module->diags, &task->input) ||
        !read_merged_inputs(attempt, module, &task->answers)) {
        arena_close(arena);
        translation_end(attempt, module, false);
        return;
    }
    task->input.compare = renderings_are_wanted(attempt, module);
    /* After the reading, so that the key is of the very bytes that are translated. */
    task->inputs = inputs_facts(attempt, module, &files, &(Buffer){.arena = arena});
    modules_prepare_directory(attempt);
    run->latest = step;
    pool_submit(attempt->engine->translators, &task->task.job);
}
