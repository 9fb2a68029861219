#include "daemon/build/compilation.h"

#include "daemon/build/check.h"
#include "daemon/build/facts.h"
#include "daemon/build/link.h"
#include "daemon/build/messages.h"
#include "daemon/build/modules.h"
#include "daemon/build/outputs.h"
#include "daemon/build/sharing.h"
#include "daemon/build/step.h"
#include "support/path.h"

#include <string.h>

/* For a file that has never been timed. */
enum { STARTUP_MILLISECONDS = 400, BYTES_PER_MILLISECOND = 20 };

static Bytes compiled_encode(Arena *arena, const Compiled *compiled) {
    Buffer out = {.arena = arena};
    encode_bytes(&out, compiled->inputs);
    encode_digest(&out, compiled->object);
    encode_number(&out, compiled->milliseconds);
    encode_bytes(&out, compiled->output);
    encode_bytes(&out, compiled->errors);
    return buffer_bytes(&out);
}

bool compiled_decode(Bytes record, Compiled *out) {
    Decoder in = {.rest = record};
    out->inputs = decode_bytes(&in);
    out->object = decode_digest(&in);
    out->milliseconds = decode_below(&in, UINT32_MAX);
    out->output = decode_bytes(&in);
    out->errors = decode_bytes(&in);
    return !in.failed;
}

uint64_t compilation_estimate(const Module *module) {
    Compiled last;
    if (compiled_decode(module->entry->slots[SLOT_COMPILATION], &last)) {
        return last.milliseconds;
    }
    return STARTUP_MILLISECONDS +
           (module->coq ? module->coq : module->haskell)->file->stamp.size / BYTES_PER_MILLISECOND;
}

static Digest digest_flags(Pass *pass, const Module *module) {
    const CoqOptions *options = link_options(pass, module);
    Digest digest = digest_mix_number((Digest){0}, options->arguments.count);
    EACH (argument, options->arguments) {
        digest = digest_mix_text(digest, *argument);
    }
    EACH (folder, options->plugin_folders) {
        Files listing = disk_list(pass->disk, disk_file(pass->disk, path_tidy(pass->arena, *folder)), false);
        EACH (file, listing) {
            digest = text_ends_with((*file)->name, ".cmxs")
                         ? digest_mix(digest, disk_digest(pass->disk, *file))
                         : digest;
        }
    }
    if (module->origin == ORIGIN_BASE) {
        return digest;
    }
    EACH (prefix, pass->project.implicit_prefixes) {
        digest = digest_mix_text(digest, *prefix);
    }
    /* Where a library lies is no input: its digest is. */
    EACH (mapping, pass->project.outside) {
        digest = digest_mix_number(digest_mix_text(digest, mapping->prefix), mapping->implicit);
    }
    return digest;
}

static Bytes input_facts(Pass *pass, Module *module) {
    Digest *flags = &pass->flags[module->origin == ORIGIN_BASE];
    *flags = digest_is_zero(*flags) ? digest_flags(pass, module) : *flags;
    Buffer *facts = &pass->facts;
    facts->size = 0;
    facts_add(facts, (Fact){FACT_TEXT, module->coq_name->text, NULL,
                            disk_digest(pass->disk, outputs_text_of(pass, module))});
    EACH (script, module->scripts) {
        facts_add(facts, (Fact){FACT_FILE, script->name, NULL, disk_digest(pass->disk, script->file)});
    }
    facts_add(facts, (Fact){.kind = FACT_COQ, .digest = pass->toolchain.identity});
    facts_add(facts, (Fact){.kind = FACT_FLAGS, .digest = *flags});
    EACH (file, module->outside) {
        Digest digest = (module->reads_proofs ? disk_digest : disk_library_digest)(pass->disk, *file);
        facts_add(facts, (Fact){FACT_LIBRARY, (*file)->name, NULL, digest});
    }
    EACH (required, module->required) {
        Digest digest = module->reads_proofs ? (*required)->closure_with_proofs : (*required)->closure;
        facts_add(facts, (Fact){FACT_LIBRARY, (*required)->name->text, NULL, digest});
    }
    return bytes_copy(pass->arena, buffer_bytes(facts));
}

static File *object_of(Pass *pass, const Module *module) {
    return outputs_file(pass, module, module->coq_name, ".vo");
}

static void fail(Pass *pass, Module *module) {
    module->compilation.reason = "it has errors";
    step_finish(pass, &module->compilation, STEP_FAILED);
}

static void digest_closures(Pass *pass, Module *module) {
    File *object = object_of(pass, module);
    Digest libraries = disk_library_digest(pass->disk, object);
    Digest files = disk_digest(pass->disk, object);
    EACH (file, module->outside) {
        libraries = digest_mix(libraries, disk_library_digest(pass->disk, *file));
        files = digest_mix(files, disk_digest(pass->disk, *file));
    }
    EACH (required, module->required) {
        libraries = digest_mix(libraries, (*required)->closure);
        files = digest_mix(files, (*required)->closure_with_proofs);
    }
    module->closure = libraries;
    module->closure_with_proofs = files;
}

/* Ends the step, once the `.vo` is in place. */
static void succeed(Pass *pass, Module *module, const Compiled *compiled) {
    digest_closures(pass, module);
    module->written = module->entry->written > module->written ? module->entry->written : module->written;
    if (!pass->dry && (module->origin != ORIGIN_BASE || module_is_own(pass, module))) {
        messages_report(pass, module, compiled->output, compiled->errors);
    }
    if (!pass->dry && !module->unresolved) {
        sharing_offer(pass, module);
    }
    step_finish(pass, &module->compilation, STEP_DONE);
}

static void install(Pass *pass, Module *module, const Compiled *compiled, Bytes object, Work work) {
    Bytes record = module->unresolved ? (Bytes){0} : compiled_encode(pass->arena, compiled);
    if (record.size) {
        store_put_action(pass->engine->store, digest_of(module->inputs), record);
    }
    if (!digest_equal(disk_digest(pass->disk, object_of(pass, module)), compiled->object) &&
        !outputs_write_object(pass, module, object)) {
        fail(pass, module);
        return;
    }
    ledger_set(pass->engine->ledger, module->entry, SLOT_COMPILATION, record);
    module->entry->work |= work;
    succeed(pass, module, compiled);
}

void compilation_take_success(Pass *pass, Module *module, Compiled compiled, Bytes object) {
    compiled.inputs = module->inputs;
    compiled.object = module->unresolved ? digest_of(object) : store_put(pass->engine->store, object);
    install(pass, module, &compiled, object, WORK_COMPILED);
    store_flush(pass->engine->store); /* Seconds of work should outlive a kill. */
}

void compilation_take_failure(Pass *pass, Module *module, Compiled compiled, int exit_code) {
    compiled.inputs = module->inputs;
    bool located = messages_report(pass, module, compiled.output, compiled.errors);
    if (!module->diags.error_count) {
        Span span = module_span(pass, module->coq ? module->coq : module->haskell, 0, 0);
        if (exit_code < 0) {
            diag_error(&module->diags, span, "coqc was ended by a signal: %s", strsignal(-exit_code));
        } else {
            diag_error(&module->diags, span, "coqc failed with exit status %d", exit_code);
        }
    }
    if (located && exit_code == 1) {
        ledger_set(pass->engine->ledger, module->entry, SLOT_REJECTION,
                   module->unresolved ? (Bytes){0} : compiled_encode(pass->arena, &compiled));
    } else { /* It may have been the machine's fault. */
        pass->engine->repeatable = false;
    }
    fail(pass, module);
}

static void line_up(Pass *pass, Step *step) {
    step->state = STEP_RUNNING;
    vec_push(pass->arena, &pass->to_compile, step);
}

void compilation_take_download(Pass *pass, Module *module, Bytes record, Bytes object) {
    Compiled compiled;
    if (!compiled_decode(record, &compiled)) {
        line_up(pass, &module->compilation);
        return;
    }
    store_put(pass->engine->store, object);
    install(pass, module, &compiled, object, WORK_RESTORED);
}

static bool fits(const Module *module, Bytes record, Compiled *out) {
    return !module->unresolved && compiled_decode(record, out) && bytes_equal(out->inputs, module->inputs);
}

static bool restore(Pass *pass, Module *module) {
    Arena *scratch = arena_open();
    Values records = store_find_action(pass->engine->store, digest_of(module->inputs), scratch);
    bool restored = false;
    EACH (record, records) {
        Compiled compiled;
        Bytes object;
        if (fits(module, *record, &compiled) &&
            store_get(pass->engine->store, compiled.object, scratch, &object)) {
            install(pass, module, &compiled, object, WORK_RESTORED);
            restored = true;
            break;
        }
    }
    arena_close(scratch);
    return restored;
}

static const char *explain_staleness(Pass *pass, const Module *module) {
    Compiled last;
    if (module->unresolved) {
        return "it needs a library or file that cannot be found";
    }
    if (!compiled_decode(module->entry->slots[SLOT_COMPILATION], &last)) {
        return module->coq ? "not built yet" : "not checked yet";
    }
    if (bytes_equal(last.inputs, module->inputs)) {
        return "its .vo file is missing or altered";
    }
    return facts_explain(pass->arena, last.inputs, module->inputs,
                         module->coq ? module->coq->path : "its translation");
}

/* For a module whose requirements are all in place. */
static void compile(Pass *pass, Module *module) {
    Step *step = &module->compilation;
    module->inputs = input_facts(pass, module);
    /* coqc may find what we could not, and then no change to that would be seen. */
    pass->engine->repeatable = pass->engine->repeatable && !module->unresolved;
    EACH (required, module->required) {
        module->written = (*required)->written > module->written ? (*required)->written : module->written;
    }
    Compiled last;
    if (fits(module, module->entry->slots[SLOT_COMPILATION], &last) &&
        digest_equal(disk_digest(pass->disk, object_of(pass, module)), last.object)) {
        succeed(pass, module, &last);
    } else if (pass->dry) {
        step_finish_stale(pass, step, explain_staleness(pass, module));
    } else if (fits(module, module->entry->slots[SLOT_REJECTION], &last)) {
        compilation_take_failure(pass, module, last, 1);
    } else if (pass->engine->policy != CACHE_USE || !restore(pass, module)) {
        step->state = STEP_RUNNING;
        if (!check_adopt(pass, module) && !sharing_request(pass, module)) {
            line_up(pass, step);
        }
    }
}

/* Whether a hand-written file differs from the one that was last compiled. */
static bool has_own_change(Pass *pass, const Module *module) {
    Compiled last;
    Fact text;
    return module->coq && !(compiled_decode(module->entry->slots[SLOT_COMPILATION], &last) &&
                            facts_next(&last.inputs, &text) &&
                            digest_equal(text.digest, disk_digest(pass->disk, module->coq->file)));
}

static const Step *find_obstacle(const Module *module) {
    if (!module->coq && module->translation.state != STEP_DONE) {
        return &module->translation;
    }
    const Step *found = NULL;
    EACH (required, module->required) {
        if ((*required)->compilation.state != STEP_DONE &&
            (!found || found->module->origin > (*required)->origin)) {
            found = &(*required)->compilation;
        }
    }
    return found;
}

static bool await_required(Pass *pass, Module *module) {
    bool ready = true;
    EACH (required, module->required) {
        ready = step_await(pass, &module->compilation, &(*required)->compilation) && ready;
    }
    return ready;
}

/* A proof about a module is likely to name what the module imports, and an editor cannot have that built. */
static void want_written_imports(Pass *pass, const Module *module) {
    EACH (import, module->scan.imports) {
        Module *imported =
            import->line ? modules_find(pass, module, name_of(pass->names, import->module)) : NULL;
        if (imported && imported->origin == ORIGIN_BASE) {
            step_want(pass, &imported->compilation);
        }
    }
}

void compilation_advance(Pass *pass, Step *step) {
    Module *module = step->module;
    /* The audit needs the records of hand-written modules too. */
    if ((!module->coq || module->broken || pass->auditing) && !step_await(pass, step, &module->translation)) {
        return;
    }
    bool has_text = !module->broken && (module->coq || module->translation.state == STEP_DONE);
    if (!has_text && (!pass->dry || module->broken)) {
        step_finish_after(pass, step, &module->translation, "");
        return;
    }
    if (has_text && !module->coq_name) {
        step_finish(pass, step, STEP_DONE);
        return;
    }
    if (!module->linked && !(module->linked = link_module(pass, module))) {
        return;
    }
    if (pass->depth == DEPTH_COMPILE && module->origin == ORIGIN_PROJECT) {
        want_written_imports(pass, module);
    }
    if (pass->depth == DEPTH_LINK || !has_text) {
        EACH (required, module->required) {
            step_want(pass, &(*required)->compilation);
        }
    } else if (!await_required(pass, module)) {
        return;
    }
    const Step *obstacle = find_obstacle(module);
    if (pass->depth == DEPTH_LINK) {
        step_finish(pass, step, STEP_DONE);
    } else if (obstacle && !(pass->dry && has_own_change(pass, module))) {
        step_finish_after(pass, step, obstacle, "requires");
    } else {
        compile(pass, module);
    }
}
