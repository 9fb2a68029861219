#include "daemon/build/probes.h"

#include "daemon/build/modules.h"

#include <string.h>

typedef struct {
    ProbeJob *job;
    Check *check;
} Running;

typedef struct {
    Run *run;
    const char *activity;
    ProbeJobs waiting; /* The last is taken first. */
    VEC(Running) running;
    uint32_t finished, total;
    const ProbeJob *shown;
} Prober;

const char *probes_explain_failure(Arena *arena, const Process *process) {
    const char *error = strstr(buffer_text(&process->text[STREAM_ERROR]), "Error:");
    if (process->exit_code < 0) {
        return arena_format(arena, "coqc was ended by a signal: %s", strsignal(-process->exit_code));
    }
    return error ? arena_format(arena, "coqc says:%.500s", error + strlen("Error:"))
                 : arena_format(arena, "coqc failed with exit status %d", process->exit_code);
}

static void start(Prober *prober, ProbeJob *job) {
    Attempt *attempt = prober->run->attempt;
    Probe probe;
    if (!job->next(attempt, job, &probe)) {
        prober->finished++;
        return;
    }
    Check *check = check_start_probe(prober->run, job->module, &probe);
    if (check) {
        check_process(check)->whole = true;
        vec_push(attempt->arena, &prober->running, (Running){job, check});
    } else {
        job->take(attempt, job, NULL);
        prober->finished++;
    }
}

static void conclude(Prober *prober, Running ended) {
    Attempt *attempt = prober->run->attempt;
    File *object = module_output(attempt, ended.job->module, ".vo");
    if (disk_file_has_changed(object)) {
        disk_tear(attempt->disk, object);
    }
    if (check_saw_what_was_hashed(attempt, ended.job->module) && !attempt_must_stop(attempt)) {
        ended.job->take(attempt, ended.job, check_process(ended.check));
        vec_push(attempt->arena, &prober->waiting, ended.job);
    }
    check_discard(ended.check);
}

static void await_output(Prober *prober) {
    Attempt *attempt = prober->run->attempt;
    Observer *observer = attempt->observer;
    Arena *scratch = arena_open();
    Descriptors descriptors = VEC_OF(scratch, Descriptors, {observer->descriptor, POLLIN, 0});
    EACH (running, prober->running) {
        for (int stream = 0; stream < STREAM_COUNT; stream++) {
            vec_push(scratch, &descriptors,
                     (struct pollfd){check_process(running->check)->pipes[stream], POLLIN, 0});
        }
    }
    const ProbeJob *latest = vec_last(prober->running).job;
    if (latest != prober->shown) {
        prober->shown = latest;
        observer->progress(observer,
                           (Progress){prober->finished, prober->total,
                                      ARENA_JOIN(scratch, prober->activity, latest->module->name->text)});
    }
    poll(descriptors.items, descriptors.count, -1);
    attempt->interrupted = descriptors.items[0].revents && observer->attend(observer);
    arena_close(scratch);
}

bool probes_run(Run *run, ProbeJobs jobs, const char *activity) {
    Attempt *attempt = run->attempt;
    Prober prober = {.run = run, .activity = activity, .total = jobs.count};
    EACH_REVERSED (job, jobs) {
        vec_push(attempt->arena, &prober.waiting, *job);
    }
    while (!attempt_must_stop(attempt) && (prober.waiting.count || prober.running.count)) {
        if (prober.waiting.count && prober.running.count < attempt->engine->jobs) {
            start(&prober, prober.waiting.items[--prober.waiting.count]);
            continue;
        }
        await_output(&prober);
        for (uint32_t i = prober.running.count; i-- > 0 && !attempt_must_stop(attempt);) {
            const Running running = prober.running.items[i];
            if (process_advance(check_process(running.check))) {
                prober.running.items[i] = prober.running.items[--prober.running.count];
                conclude(&prober, running);
            }
        }
    }
    EACH (running, prober.running) {
        check_discard(running->check);
    }
    return !attempt_must_stop(attempt);
}
