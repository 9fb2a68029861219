#include "daemon/build/compilation_run.h"

#include "daemon/build/check.h"
#include "daemon/build/compilation.h"
#include "daemon/build/messages.h"
#include "daemon/build/modules.h"
#include "daemon/build/outputs.h"
#include "daemon/build/sharing.h"
#include "daemon/build/step.h"

#include <string.h>

static void install(Run *run, Module *module, const Compiled *compiled, Bytes object, Work work) {
    Attempt *attempt = run->attempt;
    Bytes record = module->unresolved ? (Bytes){0} : compiled_encode(attempt->arena, compiled);
    if (record.size) {
        (attempt->engine->policy == CACHE_VERIFY ? store_replace_action : store_put_action)(
            attempt->engine->store, digest_of(module->inputs), record);
    }
    if (!digest_equal(disk_digest(attempt->disk, module_output(attempt, module, ".vo")), compiled->object) &&
        !outputs_write_object(run, module, object)) {
        step_fail(attempt, &module->compilation);
        return;
    }
    ledger_set(attempt->engine->ledger, module->entry, SLOT_COMPILATION, record);
    module->entry->work |= work;
    module->printed = (Printed){bytes_copy(attempt->arena, compiled->printed.output),
                                bytes_copy(attempt->arena, compiled->printed.errors)};
    compilation_succeed(attempt, module);
}

void compilation_take_success(Run *run, Module *module, Compiled compiled, Bytes object) {
    compiled.inputs = module->inputs;
    compiled.object = module->unresolved ? digest_of(object) : store_put(run->attempt->engine->store, object);
    install(run, module, &compiled, object, WORK_COMPILED);
    store_flush(run->attempt->engine->store); /* Seconds of work should outlive a kill. */
}

/* What stands in the cache for a refuted result is one with no object, so that the remote cache is not asked.
 */
void compilation_refute(Run *run, Module *module) {
    Engine *engine = run->attempt->engine;
    store_replace_action(engine->store, digest_of(module->inputs),
                         compiled_encode(run->attempt->arena, &(Compiled){.inputs = module->inputs}));
    ledger_set(engine->ledger, module->entry, SLOT_COMPILATION, (Bytes){0});
    vec_push(run->attempt->arena, &run->refuted, module->inputs);
}

void compilation_take_failure(Run *run, Module *module, Compiled compiled, int exit_code) {
    Attempt *attempt = run->attempt;
    compiled.inputs = module->inputs;
    bool located = messages_report(attempt, module, compiled.printed);
    if (!module->diags.error_count) {
        Span span = module_span(attempt, module->coq ? module->coq : module->haskell, 0, 0);
        if (exit_code < 0) {
            diag_error(&module->diags, span, "coqc was ended by a signal: %s", strsignal(-exit_code));
        } else {
            diag_error(&module->diags, span, "coqc failed with exit status %d", exit_code);
        }
    }
    if (attempt->engine->policy == CACHE_VERIFY) {
        compilation_refute(run, module);
    }
    if (located && exit_code == 1) {
        ledger_set(attempt->engine->ledger, module->entry, SLOT_REJECTION,
                   module->unresolved ? (Bytes){0} : compiled_encode(attempt->arena, &compiled));
    } else { /* It may have been the machine's fault. */
        attempt->engine->repeatable = false;
    }
    step_fail(attempt, &module->compilation);
}

static void line_up(Run *run, Step *step) {
    step->state = STEP_RUNNING;
    vec_push(run->attempt->arena, &run->to_compile, step);
}

void compilation_take_download(Run *run, Module *module, Bytes record, Bytes object) {
    Compiled compiled;
    if (!compiled_decode(record, &compiled)) {
        line_up(run, &module->compilation);
        return;
    }
    store_put(run->attempt->engine->store, object);
    install(run, module, &compiled, object, WORK_RESTORED);
}

typedef enum { CACHED_NOTHING, CACHED_RESULT, CACHED_REFUTATION } Cached;

/* Ends the step if the local cache has its result. */
static Cached restore(Run *run, Module *module) {
    Store *store = run->attempt->engine->store;
    Arena *scratch = arena_open();
    Values records = store_find_action(store, digest_of(module->inputs), scratch);
    Cached cached = CACHED_NOTHING;
    EACH (record, records) {
        Compiled compiled;
        Bytes object;
        if (cached != CACHED_NOTHING || !compilation_fits(module, *record, &compiled)) {
            continue;
        }
        if (digest_is_zero(compiled.object)) {
            cached = CACHED_REFUTATION;
        } else if (store_get(store, compiled.object, scratch, &object)) {
            install(run, module, &compiled, object, WORK_RESTORED);
            cached = CACHED_RESULT;
        }
    }
    arena_close(scratch);
    return cached;
}

void compilation_run(Run *run, Step *step) {
    Module *module = step->module;
    Compiled last;
    if (compilation_fits(module, module->entry->slots[SLOT_REJECTION], &last)) {
        compilation_take_failure(run, module, last, 1);
        return;
    }
    Cached cached = run->attempt->engine->policy == CACHE_USE ? restore(run, module) : CACHED_NOTHING;
    if (cached != CACHED_RESULT) {
        step->state = STEP_RUNNING;
        if (!check_adopt(run, module) && (cached == CACHED_REFUTATION || !sharing_request(run, module))) {
            line_up(run, step);
        }
    }
}

void compilation_publish(Run *run, Module *module) {
    if (module->origin != ORIGIN_BASE || module_is_own(run->attempt, module)) {
        messages_report(run->attempt, module, module->printed);
    }
    if (!module->unresolved) {
        sharing_offer(run, module);
    }
}
