#include "daemon/build/step.h"

#include "daemon/build/modules.h"
#include "daemon/build/results.h"
#include "support/graph.h"

#include <string.h>

/* For a file that has never been timed. */
enum { STARTUP_MILLISECONDS = 400, BYTES_PER_MILLISECOND = 20 };

static bool is_finished(const Step *step) {
    return step->state >= STEP_DONE;
}

static bool is_translation(const Step *step) {
    return step->kind == STEP_TRANSLATION;
}

void step_queue(Attempt *attempt, Step *step) {
    step->state = STEP_QUEUED;
    vec_push(attempt->arena, &attempt->plan.queue, step);
}

void step_want(Attempt *attempt, Step *step) {
    if (step->state == STEP_UNWANTED) {
        step->number = attempt->plan.steps.count;
        vec_push(attempt->arena, &attempt->plan.steps, step);
        attempt->plan.translations_left += is_translation(step);
        step_queue(attempt, step);
    }
}

bool step_await(Attempt *attempt, Step *step, Step *other) {
    step_want(attempt, other);
    if (is_finished(other)) {
        return true;
    }
    step->state = STEP_WAITING;
    step->pending++;
    vec_push(attempt->arena, &step->awaited, other);
    vec_push(attempt->arena, &other->waiters, step);
    attempt->plan.weighed = false;
    return false;
}

static void release(Attempt *attempt, Step *waiter) {
    if (waiter->state == STEP_WAITING && --waiter->pending == 0) {
        waiter->awaited.count = 0;
        step_queue(attempt, waiter);
    }
}

void step_finish(Attempt *attempt, Step *step, StepState state) {
    step->state = state;
    vec_push(attempt->arena, &attempt->plan.finished, step);
    attempt->plan.translations_left -= is_translation(step);
    EACH (waiter, step->waiters) {
        release(attempt, *waiter);
    }
}

void step_set_due(Step *step, const char *reason) {
    step->state = STEP_DUE;
    step->reason = reason;
}

void step_fail(Attempt *attempt, Step *step) {
    step->reason = "it has errors";
    step_finish(attempt, step, STEP_FAILED);
}

void step_finish_after(Attempt *attempt, Step *step, const Step *other, const char *own_reason) {
    if (own_reason) {
        step->reason = own_reason;
    } else if (other->module == step->module) {
        step->cause = other->cause;
        step->reason = other->reason;
    } else {
        step->cause = other->module;
        step->reason = arena_format(attempt->arena, "%s %s, which is stale",
                                    is_translation(step) ? "imports" : "requires", other->module->name->text);
    }
    step_finish(attempt, step, other->state == STEP_STALE ? STEP_STALE : STEP_BLOCKED);
}

static Components order_steps(Arena *arena, const Attempt *attempt) {
    Indices *edges = NEW_ARRAY(arena, Indices, attempt->plan.steps.count);
    EACH (step, attempt->plan.steps) {
        EACH (other, (*step)->awaited) {
            if ((*step)->state == STEP_WAITING && !is_finished(*other)) {
                vec_push(arena, &edges[(*step)->number], (*other)->number);
            }
        }
    }
    return graph_components(arena, edges, attempt->plan.steps.count);
}

/* How long coqc is likely to take, in milliseconds. */
static uint64_t estimate(const Module *module) {
    Compiled last;
    if (compiled_decode(module->entry->slots[SLOT_COMPILATION], &last)) {
        return last.milliseconds;
    }
    return STARTUP_MILLISECONDS +
           (module->coq ? module->coq : module->haskell)->file->stamp.size / BYTES_PER_MILLISECOND;
}

void steps_weigh(Attempt *attempt) {
    Arena *scratch = arena_open();
    Components components = order_steps(scratch, attempt);
    EACH_REVERSED (component, components) {
        Step *step = attempt->plan.steps.items[component->nodes.items[0]];
        if (is_finished(step)) {
            continue;
        }
        step->weight = 0;
        EACH (waiter, step->waiters) {
            step->weight = (*waiter)->weight > step->weight ? (*waiter)->weight : step->weight;
        }
        step->weight += step->kind == STEP_COMPILATION ? estimate(step->module) : 0;
    }
    attempt->plan.weighed = true;
    arena_close(scratch);
}

static const ScannedImport *find_plain_import(const Module *module, const Module *imported) {
    EACH (import, module->scan.imports) {
        if (!import->boot && strcmp(import->module, imported->name->text) == 0) {
            return import;
        }
    }
    return NULL;
}

/* A translation can do without a `SOURCE` import, or a module that it merely asked about. */
static bool drop_optional_waits(Attempt *attempt, Steps cycle, const Set *members) {
    bool dropped = false;
    EACH (each, cycle) {
        Step *step = *each;
        for (uint32_t i = step->awaited.count;
             is_translation(step) && i-- > 0 && step->state == STEP_WAITING;) {
            Step *other = step->awaited.items[i];
            if (!set_has(members, other) || find_plain_import(step->module, other->module)) {
                continue;
            }
            set_add(attempt->arena, &step->module->severed, other->module);
            step->awaited.items[i] = step->awaited.items[--step->awaited.count];
            for (uint32_t j = 0; j < other->waiters.count; j++) {
                if (other->waiters.items[j] == step) {
                    other->waiters.items[j] = other->waiters.items[--other->waiters.count];
                    break;
                }
            }
            release(attempt, step);
            dropped = true;
        }
    }
    return dropped;
}

/* Follows waits from the member with the least name until they come round. */
static Steps trace_cycle(Attempt *attempt, Steps cycle, const Set *members) {
    Step *step = cycle.items[0];
    EACH (each, cycle) {
        step = name_compare((*each)->module->name, step->module->name) < 0 ? *each : step;
    }
    Steps path = {0};
    for (Set seen = {0}; set_add(attempt->arena, &seen, step);) {
        vec_push(attempt->arena, &path, step);
        EACH (other, vec_last(path)->awaited) {
            if (set_has(members, *other)) {
                step = *other;
                break;
            }
        }
    }
    uint32_t start = 0;
    while (path.items[start] != step) {
        start++;
    }
    return VEC_SLICE(path, start, path.count);
}

static Span place_of_wait(Attempt *attempt, const Step *step, const Module *next) {
    const Module *module = step->module;
    if (is_translation(step)) {
        const ScannedImport *import = find_plain_import(module, next);
        return module_span(attempt, module->haskell, import->line, import->column);
    }
    EACH (requirement, module->requirements) {
        if (module->coq && requirement->kind == REQUIREMENT_LIBRARY &&
            text_ends_with(next->coq_name->text, requirement->name)) {
            return module_span(attempt, module->coq, requirement->line, requirement->column);
        }
    }
    return module_span(attempt, module_unit(module), 0, 0);
}

static void report_cycle(Attempt *attempt, Steps cycle, const Set *members) {
    Steps path = trace_cycle(attempt, cycle, members);
    Buffer text = {.arena = attempt->arena};
    EACH (step, path) {
        buffer_format(&text, "%s -> ", (*step)->module->name->text);
    }
    Step *first = path.items[0];
    diag_error(&first->module->diags, place_of_wait(attempt, first, path.items[1 % path.count]->module),
               "%s cycle: %s%s", is_translation(first) ? "import" : "`Require`", text.data,
               first->module->name->text);
    EACH (step, cycle) {
        (*step)->state = STEP_RUNNING; /* So that one's end does not queue the next. */
        (*step)->reason = "it is in a cycle";
    }
    EACH (step, cycle) {
        step_finish(attempt, *step, STEP_FAILED);
    }
}

void steps_break_cycles(Attempt *attempt) {
    Components components = order_steps(attempt->arena, attempt);
    EACH (component, components) {
        Steps cycle = {0};
        Set members = {0};
        for (uint32_t i = 0; component->cyclic && i < component->nodes.count; i++) {
            vec_push(attempt->arena, &cycle, attempt->plan.steps.items[component->nodes.items[i]]);
            set_add(attempt->arena, &members, vec_last(cycle));
        }
        if (cycle.count && !drop_optional_waits(attempt, cycle, &members)) {
            report_cycle(attempt, cycle, &members);
        }
    }
}
