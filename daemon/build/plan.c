#include "daemon/build/plan.h"

#include "daemon/build/compilation.h"
#include "daemon/build/link.h"
#include "daemon/build/step.h"
#include "daemon/build/task.h"
#include "daemon/build/translation.h"

#include <poll.h>

/* What has just been saved comes first, since someone is waiting for it. */
void plan_begin(Attempt *attempt) {
    attempt->plan.all_translated.kind = STEP_BARRIER;
    for (uint32_t i = attempt->targets.count; attempt->plan.depth != DEPTH_TRANSLATE && i-- > 0;) {
        vec_push(attempt->arena, &attempt->plan.agenda, &attempt->targets.items[i]->compilation);
    }
    for (int fresh = false; fresh <= true; fresh++) {
        EACH_REVERSED (target, attempt->targets) {
            (*target)->target = true;
            if ((*target)->freshly_scanned == fresh) {
                vec_push(attempt->arena, &attempt->plan.agenda, &(*target)->translation);
            }
        }
    }
}

bool plan_can_advance(const Plan *plan) {
    return plan->queue.count || plan->agenda.count;
}

Step *plan_advance(Attempt *attempt) {
    Plan *plan = &attempt->plan;
    if (!plan->queue.count) {
        step_want(attempt, plan->agenda.items[--plan->agenda.count]);
        return NULL;
    }
    Step *step = plan->queue.items[--plan->queue.count];
    switch (step->kind) {
    case STEP_TRANSLATION:
        translation_plan(attempt, step);
        break;
    case STEP_COMPILATION:
        compilation_plan(attempt, step);
        break;
    case STEP_BARRIER:
        link_plan_barrier(attempt, step);
        break;
    }
    return step->state == STEP_DUE ? step : NULL;
}

bool plan_is_finished(const Plan *plan) {
    return !plan->agenda.count && plan->finished.count == plan->steps.count;
}

void plan_without_running(Attempt *attempt) {
    Pool *scanners = attempt->engine->translators;
    Observer *observer = attempt->observer;
    plan_begin(attempt);
    for (unsigned count = 1; !attempt_must_stop(attempt) && !plan_is_finished(&attempt->plan); count++) {
        if (plan_can_advance(&attempt->plan)) {
            Step *due = plan_advance(attempt);
            if (due) {
                step_finish(attempt, due, STEP_STALE);
            }
        } else if (pool_load(scanners)) {
            task_finish(attempt, pool_collect(scanners, true));
        } else {
            steps_break_cycles(attempt);
        }
        if (count % PLAN_BATCH == 0 && poll(&(struct pollfd){observer->descriptor, POLLIN, 0}, 1, 0) > 0) {
            attempt->interrupted = observer->attend(observer);
        }
    }
    tasks_finish_all(NULL, scanners);
}
