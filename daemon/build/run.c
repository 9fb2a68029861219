#include "daemon/build/run.h"

#include "cache/rows.h"
#include "daemon/build/causes.h"
#include "daemon/build/outputs.h"
#include "daemon/build/schedule.h"
#include "daemon/build/sharing.h"
#include "daemon/build/survey.h"
#include "daemon/build/verify.h"

static void conclude(Run *run, Outcome *out) {
    Attempt *attempt = run->attempt;
    bool compiled = attempt->plan.depth == DEPTH_COMPILE;
    outputs_sweep(run, compiled && !attempt->request->modules.count);
    Trust trust = attempt->plan.auditing ? trust_audit(attempt, out) : (Trust){.attempt = attempt};
    attempt->causes = causes_weigh(attempt);
    survey_admissions(attempt, out);
    if (compiled && !attempt->lost && (attempt->request->proved || attempt->request->theorems)) {
        survey_theorems(run, &trust, out);
    }
    if (attempt->engine->policy == CACHE_VERIFY && compiled && !attempt_must_stop(attempt)) {
        verify_libraries(run);
    }
    sharing_conclude(attempt);
}

bool run_plan(Attempt *attempt, Outcome *out) {
    Run run = {.attempt = attempt, .serial = ++attempt->engine->ticks};
    if (!outputs_prepare(&run)) {
        attempt->status = STATUS_BAD_SETUP;
        return false;
    }
    if (attempt->plan.depth == DEPTH_COMPILE) {
        sharing_prepare(attempt);
    }
    if (schedule_run(&run)) {
        conclude(&run, out);
    }
    EACH (inputs, run.refuted) { /* Other clones of the project have them too. */
        rows_forget_modules_with(store_database(attempt->engine->store), *inputs);
    }
    return true;
}
