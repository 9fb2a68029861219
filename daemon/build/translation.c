#include "daemon/build/translation.h"

#include "daemon/build/answers.h"
#include "daemon/build/gather.h"
#include "daemon/build/inputs.h"
#include "daemon/build/modules.h"
#include "daemon/build/scan.h"
#include "daemon/build/step.h"

#include <string.h>

Name translation_last_coq_name(Attempt *attempt, const Module *module) {
    TranslationResult result;
    if (module->coq || !translation_result_decode(module->entry->slots[SLOT_TRANSLATION], &result)) {
        return module->name;
    }
    return result.coq_name ? name_of(attempt->names, result.coq_name) : NULL;
}

Bytes translation_last_answers(const Module *module) {
    TranslationResult result;
    return translation_result_decode(module->entry->slots[SLOT_TRANSLATION], &result) ? result.answers
                                                                                      : (Bytes){0};
}

/* Reports a second module that becomes the same Coq library. */
static bool claim_coq_name(Attempt *attempt, Module *module) {
    Space *space = module_space(attempt, module);
    Module *other = map_get(&space->by_coq_name, module->coq_name);
    Module *namesake = modules_find(attempt, module, module->coq_name);
    if (!other && namesake && (namesake->coq || module_space(attempt, namesake) != space)) {
        other = namesake;
    }
    if (!other || other == module) {
        map_put(attempt->arena, &space->by_coq_name, module->coq_name, module);
        return true;
    }
    diag_error(&module->diags, module_span(attempt, module->haskell, 0, 0),
               "both `%s` and `%s` (%s) would be the Coq library `%s`; to merge Haskell modules, put their "
               "`rename module` edits in the project's `edits`",
               module->name->text, other->name->text, module_unit(other)->path, module->coq_name->text);
    return false;
}

bool translation_take_products(Attempt *attempt, Module *module, const TranslationResult *result) {
    if (!module->coq) {
        module->coq_name = result->coq_name ? name_of(attempt->names, result->coq_name) : NULL;
    }
    bool found = true;
    for (Product product = 0; product < PRODUCT_COUNT; product++) {
        if (!digest_equal(module->products[product], result->products[product])) {
            module->products[product] = result->products[product];
            module->loaded[product] = (Bytes){0};
        }
        Bytes bytes;
        found = found && (!attempt->products.careful || product_load(attempt, module, product, &bytes));
    }
    return found;
}

bool translation_text_is_current(Attempt *attempt, const Module *module) {
    return module->coq || !module->coq_name ||
           digest_equal(disk_digest(attempt->disk, module_text(attempt, module)),
                        module->products[PRODUCT_COQ]);
}

bool translation_accept(Attempt *attempt, Module *module, const TranslationResult *result) {
    if (module->origin != ORIGIN_BASE || module_is_own(attempt, module)) {
        diags_decode(&(Decoder){.rest = result->diags}, &module->diags);
    }
    return module->coq || !module->coq_name || claim_coq_name(attempt, module);
}

void translation_end(Attempt *attempt, Module *module, bool success) {
    if (success) {
        atomic_store(&module->translated, true);
        module->translation.reason = NULL;
        step_finish(attempt, &module->translation, STEP_DONE);
    } else {
        step_fail(attempt, &module->translation);
    }
}

void translation_await_answer(Attempt *attempt, Step *step, Module *asked) {
    if (!step_await(attempt, step, &asked->translation)) {
        return;
    }
    if (asked->translation.state == STEP_DONE) {
        step_queue(attempt, step);
    } else {
        step_finish_after(attempt, step, &asked->translation, NULL);
    }
}

/* Whether the import names a package, and the module that has its name is known to be in another. */
static bool is_from_other_package(const ScannedImport *import, const Module *imported) {
    const char *package = imported->haskell ? imported->haskell->group->package : NULL;
    return import->package && package && strcmp(import->package, "this") != 0 &&
           strcmp(import->package, package) != 0;
}

/* True once they have all finished. */
static bool await_imports(Attempt *attempt, Module *module) {
    if (!module->imports.count) {
        module->imports = (Modules){NEW_ARRAY(attempt->arena, Module *, module->scan.imports.count), 0,
                                    module->scan.imports.count};
        EACH (import, module->scan.imports) {
            Module *imported = modules_find(attempt, module, name_of(attempt->names, import->module));
            if (imported && (imported->program || is_from_other_package(import, imported))) {
                set_add(attempt->arena, &module->severed, imported);
            } else if (imported && (imported != module || import->line)) {
                vec_push(attempt->arena, &module->imports, imported);
                gather_check_import(attempt, module, import, imported);
            }
        }
    }
    bool ready = true;
    EACH (imported, module->imports) {
        if (!set_has(&module->severed, *imported)) {
            ready = step_await(attempt, &module->translation, &(*imported)->translation) && ready;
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

/* For a module whose inputs are those of its last result. */
static void check_last_result(Attempt *attempt, Module *module, const TranslationResult *last) {
    Step *step = &module->translation;
    Fact fact;
    Module *asked;
    AnswersCheck answers = answers_check(attempt, module, last->answers, &fact, &asked);
    if (answers == ANSWERS_UNKNOWN) {
        translation_await_answer(attempt, step, asked);
    } else if (answers == ANSWERS_DIFFER) {
        step_set_due(step, fact_explain(attempt->arena, &fact, ""));
    } else if (!translation_take_products(attempt, module, last)) {
        step_set_due(step, "the cache has lost its translation");
    } else if (!translation_text_is_current(attempt, module)) {
        step_set_due(step, "its Coq file is missing or altered");
    } else {
        translation_end(attempt, module, translation_accept(attempt, module, last));
    }
}

void translation_plan(Attempt *attempt, Step *step) {
    Module *module = step->module;
    if (module->haskell && !scan_one(attempt, module)) {
        step->state = STEP_RUNNING;
        return;
    }
    if (module->broken) {
        step_fail(attempt, step);
        return;
    }
    if (!module->haskell) {
        step_finish(attempt, step, STEP_DONE);
        return;
    }
    if (!await_imports(attempt, module)) {
        return;
    }
    Inputs files = inputs_of(attempt, module);
    Bytes inputs = inputs_facts(attempt, module, &files, &attempt->plan.facts);
    TranslationResult last;
    const char *change =
        !translation_result_decode(module->entry->slots[SLOT_TRANSLATION], &last) ? "not built yet"
        : bytes_equal(last.inputs, inputs)                                        ? NULL
                                           : facts_explain(attempt->arena, last.inputs, inputs, "");
    const Step *obstacle = unsuccessful_import(module);
    if (obstacle) {
        step_finish_after(attempt, step, obstacle, change);
    } else if (change) {
        step_set_due(step, change);
    } else {
        check_last_result(attempt, module, &last);
    }
}
