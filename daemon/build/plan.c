#include "daemon/build/plan.h"

#include "daemon/build/compilation.h"
#include "daemon/build/link.h"
#include "daemon/build/step.h"
#include "daemon/build/task.h"
#include "daemon/build/translation.h"

#include <poll.h>

/* What has just been saved comes first, since someone is waiting for it. */
void plan_begin(Pass *pass) {
    pass->plan.all_translated.kind = STEP_BARRIER;
    for (uint32_t i = pass->targets.count; pass->plan.depth != DEPTH_TRANSLATE && i-- > 0;) {
        vec_push(pass->arena, &pass->plan.agenda, &pass->targets.items[i]->compilation);
    }
    for (int fresh = false; fresh <= true; fresh++) {
        EACH_REVERSED (target, pass->targets) {
            (*target)->target = true;
            if ((*target)->freshly_scanned == fresh) {
                vec_push(pass->arena, &pass->plan.agenda, &(*target)->translation);
            }
        }
    }
}

bool plan_can_advance(const Plan *plan) {
    return plan->queue.count || plan->agenda.count;
}

Step *plan_advance(Pass *pass) {
    Plan *plan = &pass->plan;
    if (!plan->queue.count) {
        step_want(pass, plan->agenda.items[--plan->agenda.count]);
        return NULL;
    }
    Step *step = plan->queue.items[--plan->queue.count];
    switch (step->kind) {
    case STEP_TRANSLATION:
        translation_plan(pass, step);
        break;
    case STEP_COMPILATION:
        compilation_plan(pass, step);
        break;
    case STEP_BARRIER:
        link_plan_barrier(pass, step);
        break;
    }
    return step->state == STEP_DUE ? step : NULL;
}

bool plan_is_finished(const Plan *plan) {
    return !plan->agenda.count && plan->finished.count == plan->steps.count;
}

void plan_without_running(Pass *pass) {
    Pool *scanners = pass->engine->translators;
    Observer *observer = pass->observer;
    plan_begin(pass);
    for (unsigned count = 1; !pass_must_stop(pass) && !plan_is_finished(&pass->plan); count++) {
        if (plan_can_advance(&pass->plan)) {
            Step *due = plan_advance(pass);
            if (due) {
                step_finish(pass, due, STEP_STALE);
            }
        } else if (pool_load(scanners)) {
            task_finish(pass, pool_collect(scanners, true));
        } else {
            steps_break_cycles(pass);
        }
        if (count % PLAN_BATCH == 0 && poll(&(struct pollfd){observer->descriptor, POLLIN, 0}, 1, 0) > 0) {
            pass->interrupted = observer->attend(observer);
        }
    }
    tasks_finish_all(NULL, scanners);
}
