#include "daemon/build/schedule.h"

#include "daemon/build/check.h"
#include "daemon/build/link.h"
#include "daemon/build/sharing.h"
#include "daemon/build/step.h"
#include "daemon/build/translation.h"
#include "support/clock.h"

#define PROGRESS_INTERVAL (80 * MILLISECOND)
/* Steps between two looks at the outside world. Few enough that inotify's queue does not fill. */
enum { BATCH = 256 };

bool schedule_has_room(const Pass *pass) {
    return pool_load(pass->engine->translators) < 2 * pass->jobs;
}

void schedule_finish_task(Pass *pass, Job *job) {
    Task *task = (Task *)job;
    task->finish(pass, task);
    arena_close(task->arena);
}

static bool must_stop(const Pass *pass) {
    return pass->interrupted || pass->lost || disk_is_torn(pass->disk);
}

static bool queue_is_empty(const Pass *pass) {
    return !pass->queue.count && !pass->agenda.count;
}

static void advance_steps(Pass *pass) {
    for (unsigned count = 0; count < BATCH && !queue_is_empty(pass) && !must_stop(pass); count++) {
        if (pass->queue.count) {
            Step *step = pass->queue.items[--pass->queue.count];
            step->advance(pass, step);
        } else {
            step_want(pass, pass->agenda.items[--pass->agenda.count]);
        }
    }
}

static Step *take_heaviest(Pass *pass) {
    Steps *steps = &pass->to_compile;
    if (steps->count > 1 && !pass->weighed) {
        steps_weigh(pass);
    }
    Step **heaviest = steps->items;
    EACH (step, *steps) {
        heaviest = (*step)->weight > (*heaviest)->weight ? step : heaviest;
    }
    Step *taken = *heaviest;
    *heaviest = steps->items[--steps->count];
    return taken;
}

static void start_work(Pass *pass) {
    while (pass->to_translate_start < pass->to_translate.count && schedule_has_room(pass) &&
           !must_stop(pass)) {
        translation_start(pass, pass->to_translate.items[pass->to_translate_start++]);
    }
    if (!queue_is_empty(pass) || pass->depth != DEPTH_COMPILE || pass->dry) {
        return;
    }
    /* An orphan that is still of use needs only what is up to date, so by now it has been adopted. */
    if (!pass->translations_left && !pass->request->modules.count) {
        checks_kill_orphans(pass->engine);
    }
    while (pass->to_compile.count && !must_stop(pass) &&
           (pass->translations_left ? pass->engine->checks.count : checks_count(pass->engine)) < pass->jobs) {
        check_start(pass, take_heaviest(pass)->module);
    }
}

static void show_progress(Pass *pass) {
    const Step *step = pass->latest;
    if (!step || clock_steady() < pass->next_progress) {
        return;
    }
    pass->next_progress = clock_steady() + PROGRESS_INTERVAL;
    const char *activity =
        arena_format(pass->arena, "%s %s", step == &step->module->translation ? "translating" : "checking",
                     step->module->name->text);
    pass->observer->progress(pass->observer, (Progress){pass->finished, pass->steps.count, activity});
    pass->latest = NULL;
}

static void take_events(Pass *pass, Descriptors *descriptors, bool wait) {
    Engine *engine = pass->engine;
    descriptors->count = 0;
    vec_push(pass->arena, descriptors, (struct pollfd){pass->observer->descriptor, POLLIN, 0});
    vec_push(pass->arena, descriptors, (struct pollfd){pool_descriptor(engine->translators), POLLIN, 0});
    vec_push(pass->arena, descriptors, (struct pollfd){pool_descriptor(engine->transfers), POLLIN, 0});
    checks_add_descriptors(engine, pass->arena, descriptors);
    poll(descriptors->items, descriptors->count,
         !wait          ? 0
         : pass->latest ? (int)(PROGRESS_INTERVAL / MILLISECOND)
                        : -1);
    if (descriptors->items[0].revents && pass->observer->attend(pass->observer)) {
        pass->interrupted = true;
        return;
    }
    for (Job *job; !must_stop(pass) && (job = pool_collect(engine->translators, false));) {
        schedule_finish_task(pass, job);
    }
    for (Job *job; !must_stop(pass) && (job = pool_collect(engine->transfers, false));) {
        sharing_finish_task(pass, job);
    }
}

static bool is_translating(const Pass *pass) {
    return pool_load(pass->engine->translators) || pass->to_translate_start < pass->to_translate.count;
}

static bool is_compiling(const Pass *pass) {
    return checks_count(pass->engine) || pass->to_compile.count || pass->transfer_count;
}

/* What has just been saved comes first, since someone is waiting for it. */
static void plan_agenda(Pass *pass) {
    pass->all_translated.advance = link_advance_barrier;
    for (uint32_t i = pass->targets.count; pass->depth != DEPTH_TRANSLATE && i-- > 0;) {
        vec_push(pass->arena, &pass->agenda, &pass->targets.items[i]->compilation);
    }
    for (int fresh = false; fresh <= true; fresh++) {
        EACH_REVERSED (target, pass->targets) {
            (*target)->target = true;
            if ((*target)->freshly_scanned == fresh) {
                vec_push(pass->arena, &pass->agenda, &(*target)->translation);
            }
        }
    }
}

static bool has_steps_left(const Pass *pass) {
    return pass->agenda.count || pass->finished < pass->steps.count;
}

bool schedule_run(Pass *pass) {
    plan_agenda(pass);
    Descriptors descriptors = {0};
    while (!must_stop(pass) && (has_steps_left(pass) || pass->transfer_count)) {
        advance_steps(pass);
        checks_advance(pass);
        start_work(pass);
        bool stalled = queue_is_empty(pass) && !is_translating(pass);
        if (must_stop(pass)) {
            break;
        }
        /* A translation waits only for others, so with none running any that is left is behind a cycle. */
        if (stalled && has_steps_left(pass) && (pass->translations_left || !is_compiling(pass))) {
            steps_break_cycles(pass);
            continue;
        }
        show_progress(pass);
        take_events(pass, &descriptors, queue_is_empty(pass) && (is_translating(pass) || is_compiling(pass)));
    }
    for (Job *job; (job = pool_collect(pass->engine->translators, true));) {
        schedule_finish_task(NULL, job);
    }
    checks_make_orphans(pass->engine);
    return !must_stop(pass);
}
