#include "daemon/build/schedule.h"

#include "daemon/build/check.h"
#include "daemon/build/compilation_run.h"
#include "daemon/build/plan.h"
#include "daemon/build/sharing.h"
#include "daemon/build/step.h"
#include "daemon/build/task.h"
#include "daemon/build/translation_run.h"
#include "support/clock.h"

#define PROGRESS_INTERVAL (80 * MILLISECOND)

static void run_step(Run *run, Step *step) {
    switch (step->kind) {
    case STEP_TRANSLATION:
        translation_run(run, step);
        break;
    case STEP_COMPILATION:
        compilation_run(run, step);
        break;
    case STEP_BARRIER:
        UNREACHABLE();
    }
}

static void advance_steps(Run *run) {
    Attempt *attempt = run->attempt;
    for (unsigned count = 0;
         count < PLAN_BATCH && plan_can_advance(&attempt->plan) && !attempt_must_stop(attempt); count++) {
        Step *due = plan_advance(attempt);
        if (due) {
            run_step(run, due);
        }
    }
}

static void publish_finished(Run *run) {
    const Plan *plan = &run->attempt->plan;
    while (run->published < plan->finished.count && !attempt_must_stop(run->attempt)) {
        const Step *step = plan->finished.items[run->published++];
        if (step->kind == STEP_BARRIER) {
            run->swept = false; /* A renamed module has left files under its old name. */
        } else if (step->kind == STEP_COMPILATION && step->state == STEP_DONE && step->module->inputs.size) {
            compilation_publish(run, step->module);
        }
    }
}

static Step *take_heaviest(Run *run) {
    Steps *steps = &run->to_compile;
    if (steps->count > 1 && !run->attempt->plan.weighed) {
        steps_weigh(run->attempt);
    }
    Step **heaviest = steps->items;
    EACH (step, *steps) {
        heaviest = (*step)->weight > (*heaviest)->weight ? step : heaviest;
    }
    Step *taken = *heaviest;
    *heaviest = steps->items[--steps->count];
    return taken;
}

static void start_work(Run *run) {
    Attempt *attempt = run->attempt;
    while (run->to_translate_start < run->to_translate.count && tasks_have_room(attempt->engine) &&
           !attempt_must_stop(attempt)) {
        translation_start(run, run->to_translate.items[run->to_translate_start++]);
    }
    if (plan_can_advance(&attempt->plan) || attempt->plan.depth != DEPTH_COMPILE) {
        return;
    }
    /* An orphan that is still of use needs only what is up to date, so by now it has been adopted. */
    if (!attempt->plan.translations_left && !attempt->request->modules.count) {
        checks_kill_orphans(attempt->engine);
    }
    while (run->to_compile.count && !attempt_must_stop(attempt) &&
           (attempt->plan.translations_left ? attempt->engine->checks.count : checks_count(attempt->engine)) <
               attempt->engine->jobs) {
        check_start(run, take_heaviest(run)->module);
    }
}

static void show_progress(Run *run) {
    Attempt *attempt = run->attempt;
    const Step *step = run->latest;
    if (!step || clock_steady() < run->next_progress) {
        return;
    }
    run->next_progress = clock_steady() + PROGRESS_INTERVAL;
    const char *activity =
        arena_format(attempt->arena, "%s %s", step->kind == STEP_TRANSLATION ? "translating" : "checking",
                     step->module->name->text);
    attempt->observer->progress(
        attempt->observer, (Progress){attempt->plan.finished.count, attempt->plan.steps.count, activity});
    run->latest = NULL;
}

static void take_events(Run *run, Descriptors *descriptors, bool wait) {
    Attempt *attempt = run->attempt;
    Engine *engine = attempt->engine;
    descriptors->count = 0;
    vec_push(attempt->arena, descriptors, (struct pollfd){attempt->observer->descriptor, POLLIN, 0});
    vec_push(attempt->arena, descriptors, (struct pollfd){pool_descriptor(engine->translators), POLLIN, 0});
    vec_push(attempt->arena, descriptors, (struct pollfd){pool_descriptor(engine->transfers), POLLIN, 0});
    checks_add_descriptors(engine, attempt->arena, descriptors);
    poll(descriptors->items, descriptors->count,
         !wait         ? 0
         : run->latest ? (int)(PROGRESS_INTERVAL / MILLISECOND)
                       : -1);
    if (descriptors->items[0].revents && attempt->observer->attend(attempt->observer)) {
        attempt->interrupted = true;
        return;
    }
    for (Job *job; !attempt_must_stop(attempt) && (job = pool_collect(engine->translators, false));) {
        task_finish(attempt, job);
    }
    for (Job *job; !attempt_must_stop(attempt) && (job = pool_collect(engine->transfers, false));) {
        sharing_finish_task(run, job);
    }
}

static bool is_translating(const Run *run) {
    return pool_load(run->attempt->engine->translators) || run->to_translate_start < run->to_translate.count;
}

static bool is_compiling(const Run *run) {
    return checks_count(run->attempt->engine) || run->to_compile.count || run->transfer_count;
}

static bool has_work_left(const Run *run) {
    const Plan *plan = &run->attempt->plan;
    return !plan_is_finished(plan) || run->published < plan->finished.count || run->transfer_count;
}

bool schedule_run(Run *run) {
    Attempt *attempt = run->attempt;
    plan_begin(attempt);
    Descriptors descriptors = {0};
    while (!attempt_must_stop(attempt) && has_work_left(run)) {
        advance_steps(run);
        checks_advance(run);
        publish_finished(run);
        start_work(run);
        bool stalled = !plan_can_advance(&attempt->plan) && !is_translating(run);
        if (attempt_must_stop(attempt)) {
            break;
        }
        /* A translation waits only for others, so with none running any that is left is behind a cycle. */
        if (stalled && !plan_is_finished(&attempt->plan) &&
            (attempt->plan.translations_left || !is_compiling(run))) {
            steps_break_cycles(attempt);
            continue;
        }
        if (is_translating(run) && pool_load(attempt->engine->translators) < attempt->engine->jobs &&
            !plan_can_advance(&attempt->plan)) {
            store_flush_if_much(attempt->engine->store);
        }
        show_progress(run);
        take_events(run, &descriptors,
                    !plan_can_advance(&attempt->plan) && (is_translating(run) || is_compiling(run)));
    }
    tasks_finish_all(NULL, attempt->engine->translators);
    checks_make_orphans(attempt->engine);
    return !attempt_must_stop(attempt);
}
