#include "daemon/build/account.h"

#include "daemon/build/causes.h"
#include "daemon/build/modules.h"
#include "daemon/build/since.h"
#include "daemon/project/layout.h"
#include "support/graph.h"
#include "support/path.h"

#include <string.h>

static bool is_wanted(const Module *module) {
    return module->translation.state != STEP_UNWANTED || module->compilation.state != STEP_UNWANTED;
}

/* What it imports, then what else it requires. */
static Indices needs_of(Arena *arena, const Module *module, uint32_t *marks) {
    Indices needs = {0};
    const Modules lists[] = {module->imports, module->required};
    for (size_t i = 0; i < COUNT_OF(lists); i++) {
        EACH (needed, lists[i]) {
            if (marks[(*needed)->number] != module->number + 1 && !set_has(&module->severed, *needed)) {
                marks[(*needed)->number] = module->number + 1;
                vec_push(arena, &needs, (*needed)->number);
            }
        }
    }
    return needs;
}

void account_to_ledger(Attempt *attempt) {
    EACH (each, attempt->modules) {
        const Module *module = *each;
        const Modules lists[] = {module->imports, module->required};
        module->entry->name = module->name->text;
        for (size_t i = 0; module->entry->unsaved && i < COUNT_OF(lists); i++) {
            EACH (needed, lists[i]) {
                /* Every module needs much of the base library, which would swamp the table. */
                if ((*needed)->origin != ORIGIN_BASE || module->origin == ORIGIN_BASE) {
                    vec_push(attempt->arena, &module->entry->needs, (*needed)->name->text);
                }
            }
        }
    }
}

static Modules build_order(Attempt *attempt, Indices *edges) {
    uint32_t *marks = NEW_ARRAY(attempt->arena, uint32_t, attempt->modules.count);
    EACH (module, attempt->modules) {
        edges[(*module)->number] = needs_of(attempt->arena, *module, marks);
    }
    Modules order = {0};
    Components components = graph_components(attempt->arena, edges, attempt->modules.count);
    EACH (component, components) {
        EACH (number, component->nodes) {
            if (is_wanted(attempt->modules.items[*number])) {
                vec_push(attempt->arena, &order, attempt->modules.items[*number]);
            }
        }
    }
    return order;
}

typedef struct {
    NameTable *names; /* Not the attempt's, which would keep every message for as long as a daemon lives. */
    Set messages;
} Said;

static bool is_new(Attempt *attempt, Said *said, const Diag *diag) {
    Digest key = digest_mix_number((Digest){0}, (uint64_t)diag->line << 32U | diag->column);
    key = digest_mix_text(digest_mix_text(key, diag->path), diag->text);
    return set_add(attempt->arena, &said->messages, name_intern(said->names, digest_bytes(&key)));
}

/* Gives base files their real paths, and says only once what a shared edit file makes every module say. */
static void add_diags(Attempt *attempt, const Module *module, const Diags *diags, Said *said, Outcome *out) {
    bool repeated = false;
    EACH (each, diags->list) {
        Diag diag = *each;
        if (diag.path && attempt->project.base && strcmp(diag.path, BASE_EDITS_NAME) == 0) {
            diag.path = path_join(attempt->arena, attempt->project.base->folder->path, "edits");
        } else if (diag.path && module && !path_within(diag.path, OUTPUT_FOLDER)) {
            diag.path = tree_real_path(attempt->arena, module_unit(module)->tree, diag.path);
        }
        if (diag.severity != SEVERITY_NOTE || each == diags->list.items) {
            repeated = !is_new(attempt, said, &diag);
        }
        if (!repeated) {
            diag_add(&out->diags, &diag);
        }
    }
}

static unsigned work_of(const Module *module) {
    if (module->tolerated) {
        return module->entry->work;
    }
    if (module->translation.state == STEP_FAILED || module->compilation.state == STEP_FAILED ||
        module->diags.error_count) {
        return module->entry->work | WORK_FAILED;
    }
    bool blocked = module->translation.state == STEP_BLOCKED || module->compilation.state == STEP_BLOCKED;
    return module->entry->work | (blocked ? WORK_BLOCKED : 0U);
}

/* The step with the most direct reason, if either has one. */
static const Step *stale_step(const Module *module) {
    const Step *translation = &module->translation;
    const Step *compilation = &module->compilation;
    if (translation->reason && !(translation->cause && compilation->reason && !compilation->cause)) {
        return translation;
    }
    return compilation->reason ? compilation : NULL;
}

static bool lists_work(const Attempt *attempt) {
    return attempt->request->goal != GOAL_STALE && attempt->request->goal != GOAL_GRAPH;
}

static bool belongs_in(const Attempt *attempt, const Module *module) {
    switch (attempt->request->goal) {
    case GOAL_BUILD:
    case GOAL_AUDIT:
        return work_of(module);
    case GOAL_STALE:
        return stale_step(module);
    case GOAL_GRAPH:
        return true;
    }
    UNREACHABLE();
}

static void list_modules(Attempt *attempt, Modules order, const Indices *edges, Outcome *out) {
    Arena *arena = out->diags.arena;
    uint32_t *places = NEW_ARRAY(attempt->arena, uint32_t, attempt->modules.count); /* From 1. */
    Modules listed = {0};
    out->module_count = attempt->targets.count;
    EACH (module, order) {
        if (belongs_in(attempt, *module)) {
            vec_push(attempt->arena, &listed, *module);
            places[(*module)->number] = listed.count;
        }
    }
    EACH (each, listed) {
        const Module *module = *each;
        const Step *stale = attempt->request->goal == GOAL_STALE ? stale_step(module) : NULL;
        uint32_t cause = stale && stale->cause ? places[stale->cause->number] : 0;
        ModuleOutcome outcome = {
            .name = arena_string(arena, module->name->text),
            .path = arena_string(arena, (module->coq ? module->coq : module->haskell)->file->path),
            .origin = module->origin,
            .listed = module->origin != ORIGIN_BASE || module_is_own(attempt, module),
            .target = module->target,
            .haskell = !module->coq,
            .work = lists_work(attempt) ? work_of(module) : 0,
            .stale = stale ? arena_string(arena, stale->reason) : NULL,
            .cause = cause ? cause - 1 : NO_MODULE};
        EACH (needed, edges[module->number]) {
            if (attempt->request->goal == GOAL_GRAPH && places[*needed]) {
                vec_push(arena, &outcome.needs, places[*needed] - 1);
            }
        }
        vec_push(arena, &out->modules, outcome);
    }
}

/* Failures do not count if all are of incidental modules, for then nothing else needs those. */
static void tolerate_incidental_failures(Attempt *attempt, Modules order) {
    Modules failed = {0};
    EACH (module, order) {
        if (work_of(*module) & (WORK_FAILED | WORK_BLOCKED)) {
            if (!(*module)->incidental) {
                return;
            }
            vec_push(attempt->arena, &failed, *module);
        }
    }
    EACH (each, failed) {
        Module *module = *each;
        EACH (diag, module->diags.list) {
            diag->severity = diag->severity == SEVERITY_ERROR ? SEVERITY_WARNING : diag->severity;
        }
        module->diags.error_count = 0;
        module->tolerated = true;
        diag_warning(
            &module->diags, module_span(attempt, module->haskell, 0, 0),
            "`%s` cannot be built and is left out, since it is only a test, a benchmark or an example",
            module->name->text);
    }
}

static bool has_anything_to_say(const Attempt *attempt) {
    EACH (module, attempt->modules) {
        if (is_wanted(*module) && ((*module)->diags.list.count || belongs_in(attempt, *module))) {
            return true;
        }
    }
    return attempt->request->since;
}

void account_for_plan(Attempt *attempt, Outcome *out) {
    Indices *edges = NEW_ARRAY(attempt->arena, Indices, attempt->modules.count);
    Modules order = has_anything_to_say(attempt) ? build_order(attempt, edges) : (Modules){0};
    const char *doubt = NULL;
    if (attempt->request->since && attempt->status == STATUS_SUCCESS && !since_mark(attempt, order, &doubt)) {
        attempt->status = STATUS_BAD_SETUP;
        order.count = 0;
    }
    if (doubt) {
        diag_warning(&attempt->diags, (Span){0}, "no module is affected, but the build may have changed: %s",
                     doubt);
    }
    out->doubtful = doubt || attempt->diags.error_count;
    Said said = {.names = name_table_new(attempt->arena)};
    add_diags(attempt, NULL, &attempt->diags, &said, out);
    EACH (module, order) {
        /* A query tells only of what it would otherwise get wrong. */
        if ((*module)->diags.error_count) {
            add_diags(attempt, *module, &(*module)->diags, &said, out);
        }
    }
    list_modules(attempt, order, edges, out);
    out->status = attempt->status;
}

void account_for_run(Attempt *attempt, Outcome *out) {
    Indices *edges = NEW_ARRAY(attempt->arena, Indices, attempt->modules.count);
    Modules order = has_anything_to_say(attempt) ? build_order(attempt, edges) : (Modules){0};
    if (!attempt->request->modules.count && !attempt->request->total) {
        tolerate_incidental_failures(attempt, order);
    }
    Said said = {.names = name_table_new(attempt->arena)};
    add_diags(attempt, NULL, &attempt->diags, &said, out);
    bool failed = false;
    EACH (module, order) {
        add_diags(attempt, *module, &(*module)->diags, &said, out);
        failed = failed || (work_of(*module) & (WORK_FAILED | WORK_BLOCKED));
    }
    causes_summarise(attempt->causes, out);
    list_modules(attempt, order, edges, out);
    failed = failed || out->diags.error_count;
    out->status = attempt->status != STATUS_SUCCESS ? attempt->status
                  : failed                          ? STATUS_FAILURE
                                                    : STATUS_SUCCESS;
}
