#include "daemon/build/run.h"

#include "daemon/build/outputs.h"
#include "daemon/build/schedule.h"
#include "daemon/build/sharing.h"
#include "daemon/build/trust.h"
#include "daemon/build/verify.h"

static void conclude(Run *run, Outcome *out) {
    Pass *pass = run->pass;
    bool compiled = pass->plan.depth == DEPTH_COMPILE;
    outputs_sweep(run, compiled && !pass->request->modules.count);
    if (pass->plan.auditing) {
        trust_audit(pass, out);
    }
    if (pass->engine->policy == CACHE_VERIFY && compiled && !pass->lost) {
        verify_libraries(pass);
    }
    sharing_conclude(pass);
}

bool run_plan(Pass *pass, Outcome *out) {
    Run run = {.pass = pass, .serial = ++pass->engine->ticks};
    if (!outputs_prepare(&run)) {
        pass->status = STATUS_BAD_SETUP;
        return false;
    }
    if (pass->plan.depth == DEPTH_COMPILE) {
        sharing_prepare(pass);
    }
    if (schedule_run(&run)) {
        conclude(&run, out);
    }
    return true;
}
