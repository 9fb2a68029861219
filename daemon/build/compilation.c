#include "daemon/build/compilation.h"

#include "daemon/build/facts.h"
#include "daemon/build/link.h"
#include "daemon/build/modules.h"
#include "daemon/build/step.h"
#include "support/path.h"

static Digest digest_flags(Attempt *attempt, const Module *module) {
    const CoqOptions *options = module_options(attempt, module);
    Digest digest = digest_mix_number((Digest){0}, options->arguments.count);
    EACH (argument, options->arguments) {
        digest = digest_mix_text(digest, *argument);
    }
    EACH (folder, options->plugin_folders) {
        Files listing =
            disk_list(attempt->disk, disk_file(attempt->disk, path_tidy(attempt->arena, *folder)), false);
        EACH (file, listing) {
            digest = text_ends_with((*file)->name, ".cmxs")
                         ? digest_mix(digest, disk_digest(attempt->disk, *file))
                         : digest;
        }
    }
    if (module->origin == ORIGIN_BASE) {
        return digest;
    }
    EACH (prefix, attempt->project.implicit_prefixes) {
        digest = digest_mix_text(digest, *prefix);
    }
    /* Where a library lies is no input: its digest is. */
    EACH (mapping, attempt->project.outside) {
        digest = digest_mix_number(digest_mix_text(digest, mapping->prefix), mapping->implicit);
    }
    return digest;
}

static Bytes input_facts(Attempt *attempt, Module *module) {
    Setting *setting = module_setting(attempt, module);
    setting->flags = digest_is_zero(setting->flags) ? digest_flags(attempt, module) : setting->flags;
    EACH (external, module->outside) {
        module->extended = module->extended || (*external)->extended;
    }
    EACH (required, module->required) {
        module->extended = module->extended || (*required)->extended;
    }
    bool whole = module->reads_proofs || module->extended;
    Buffer *facts = &attempt->plan.facts;
    facts->size = 0;
    facts_add(facts, (Fact){FACT_TEXT, module->coq_name->text, NULL,
                            disk_digest(attempt->disk, module_text(attempt, module))});
    EACH (named, module->files) {
        /* An absolute path is in the text, so it is the same in every clone. */
        facts_add(facts, (Fact){FACT_FILE, named->name, NULL, disk_digest(attempt->disk, named->file)});
    }
    Digest prelude = outside_prelude(setting->outside)->closure_with_proofs;
    facts_add(facts, (Fact){.kind = FACT_COQ, .digest = digest_mix(attempt->toolchain.identity, prelude)});
    facts_add(facts, (Fact){.kind = FACT_FLAGS, .digest = setting->flags});
    EACH (external, module->outside) {
        Digest digest = whole ? (*external)->closure_with_proofs : (*external)->closure;
        facts_add(facts, (Fact){FACT_LIBRARY, (*external)->label, NULL, digest});
    }
    EACH (required, module->required) {
        Digest digest = whole ? (*required)->closure_with_proofs : (*required)->closure;
        facts_add(facts, (Fact){FACT_LIBRARY, (*required)->name->text, NULL, digest});
    }
    return bytes_copy(attempt->arena, buffer_bytes(facts));
}

static void digest_closures(Attempt *attempt, Module *module) {
    File *object = module_output(attempt, module, ".vo");
    Digest libraries = disk_library_digest(attempt->disk, object);
    Digest files = disk_digest(attempt->disk, object);
    EACH (external, module->outside) {
        libraries = digest_mix(libraries, (*external)->closure);
        files = digest_mix(files, (*external)->closure_with_proofs);
    }
    EACH (required, module->required) {
        libraries = digest_mix(libraries, (*required)->closure);
        files = digest_mix(files, (*required)->closure_with_proofs);
    }
    module->closure = libraries;
    module->closure_with_proofs = files;
}

bool compilation_fits(const Module *module, Bytes record, Compiled *out) {
    return !module->unresolved && compiled_decode(record, out) && bytes_equal(out->inputs, module->inputs);
}

void compilation_succeed(Attempt *attempt, Module *module) {
    digest_closures(attempt, module);
    module->written = module->entry->written > module->written ? module->entry->written : module->written;
    module->compilation.reason = NULL;
    step_finish(attempt, &module->compilation, STEP_DONE);
}

static const char *explain_staleness(Attempt *attempt, const Module *module) {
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
    return facts_explain(attempt->arena, last.inputs, module->inputs,
                         module->coq ? module->coq->path : "its translation");
}

/* For a module whose requirements are all in place. */
static void check_last_result(Attempt *attempt, Module *module) {
    module->inputs = input_facts(attempt, module);
    /* coqc may find what we could not, and then no change to that would be seen. */
    attempt->engine->repeatable = attempt->engine->repeatable && !module->unresolved;
    EACH (required, module->required) {
        module->written = (*required)->written > module->written ? (*required)->written : module->written;
    }
    Compiled last;
    if (compilation_fits(module, module->entry->slots[SLOT_COMPILATION], &last) &&
        digest_equal(disk_digest(attempt->disk, module_output(attempt, module, ".vo")), last.object)) {
        module->printed = last.printed;
        compilation_succeed(attempt, module);
    } else {
        step_set_due(&module->compilation, explain_staleness(attempt, module));
    }
}

/* Whether a hand-written file differs from the one that was last compiled. */
static bool has_own_change(Attempt *attempt, const Module *module) {
    Compiled last;
    Fact text;
    return module->coq && !(compiled_decode(module->entry->slots[SLOT_COMPILATION], &last) &&
                            facts_next(&last.inputs, &text) &&
                            digest_equal(text.digest, disk_digest(attempt->disk, module->coq->file)));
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

static bool await_required(Attempt *attempt, Module *module) {
    bool ready = true;
    EACH (required, module->required) {
        ready = step_await(attempt, &module->compilation, &(*required)->compilation) && ready;
    }
    return ready;
}

/* A proof about a module is likely to name what the module imports, and an editor cannot have that built. */
static void want_written_imports(Attempt *attempt, const Module *module) {
    EACH (import, module->scan.imports) {
        Module *imported =
            import->line ? modules_find(attempt, module, name_of(attempt->names, import->module)) : NULL;
        if (imported && imported->origin == ORIGIN_BASE) {
            step_want(attempt, &imported->compilation);
        }
    }
}

void compilation_plan(Attempt *attempt, Step *step) {
    Module *module = step->module;
    /* The audit needs the records of hand-written modules too. */
    if ((!module->coq || module->broken || attempt->plan.auditing) &&
        !step_await(attempt, step, &module->translation)) {
        return;
    }
    bool has_text = !module->broken && (module->coq || module->translation.state == STEP_DONE);
    if (!has_text && module->translation.state != STEP_STALE) {
        step_finish_after(attempt, step, &module->translation, NULL);
        return;
    }
    if (has_text && !module->coq_name) {
        step_finish(attempt, step, STEP_DONE);
        return;
    }
    if (!module->linked && !(module->linked = link_module(attempt, module))) {
        return;
    }
    if (attempt->plan.depth == DEPTH_COMPILE && module->origin == ORIGIN_PROJECT) {
        want_written_imports(attempt, module);
    }
    if (attempt->plan.depth == DEPTH_LINK || !has_text) {
        EACH (required, module->required) {
            step_want(attempt, &(*required)->compilation);
        }
    } else if (!await_required(attempt, module)) {
        return;
    }
    const Step *obstacle = find_obstacle(module);
    if (attempt->plan.depth == DEPTH_LINK) {
        step_finish(attempt, step, STEP_DONE);
    } else if (!obstacle) {
        check_last_result(attempt, module);
    } else if (has_own_change(attempt, module)) {
        module->inputs = input_facts(attempt, module);
        step_finish_after(attempt, step, obstacle, explain_staleness(attempt, module));
    } else {
        step_finish_after(attempt, step, obstacle, NULL);
    }
}
