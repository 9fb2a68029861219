#include "daemon/build/probing.h"

#include "daemon/build/check.h"
#include "daemon/build/modules.h"

#include <string.h>

typedef struct {
    Hearing *hearing;
    Digest key;
    Check *check;
} Sitting;

typedef struct {
    Run *run;
    Hearings waiting; /* The last is taken first. */
    VEC(Sitting) sittings;
    uint32_t finished;
    const Hearing *shown;
} Prober;

/* What `Print Assumptions` says depends on the proofs of all that the module requires. */
static Digest key_of(const Module *module, Bytes script) {
    Digest key = digest_mix_text(digest_of(module->inputs), "what coqc prints for a probe");
    return digest_mix(digest_mix(key, module->closure_with_proofs), digest_of(script));
}

/* The store's values are small, so the output is a blob. */
static bool recall(Attempt *attempt, Digest key, Arena *arena, Bytes *output) {
    Store *store = attempt->engine->store;
    Values values = attempt->engine->policy == CACHE_USE ? store_find_action(store, key, arena) : (Values){0};
    Decoder in = {.rest = values.count ? values.items[0] : (Bytes){0}};
    Digest blob = decode_digest(&in);
    if (in.failed || !store_get(store, blob, arena, output)) {
        return false;
    }
    store_put_action(store, key, values.items[0]);
    return true;
}

static void remember(Attempt *attempt, Digest key, Bytes output) {
    Buffer value = {.arena = attempt->arena};
    encode_digest(&value, store_put(attempt->engine->store, output));
    store_replace_action(attempt->engine->store, key, buffer_bytes(&value));
    store_flush(attempt->engine->store);
}

static void fail(Attempt *attempt, Hearing *hearing, const char *problem) {
    Module *module = hearing->module;
    diag_error(&module->diags, module_span(attempt, module->coq ? module->coq : module->haskell, 0, 0),
               "cannot learn what the theorems of `%s` rest on: %s", module->name->text, problem);
    hearing->failed = true;
    attempt->engine->repeatable = false;
}

static bool take_output(Attempt *attempt, Hearing *hearing, Bytes output) {
    const char *problem = inquiry_take_output(hearing->inquiry, output);
    if (problem) {
        fail(attempt, hearing, problem);
    }
    return !problem;
}

static Probe probe_of(Arena *arena, const Hearing *hearing, Bytes script) {
    /* These would mix their own words with the answers, or leave us without Ltac. */
    Probe probe = {hearing->module->coq_name->text, script, VEC_OF(arena, Strings, "-time", "-verbose")};
    if (!hearing->inside) {
        probe.library = "Hs2coq_probe";
        vec_push(arena, &probe.dropped, "-noinit");
        vec_push(arena, &probe.dropped, "-nois");
    }
    return probe;
}

/* Goes on until the inquiry ends, or needs coqc. */
static void advance(Prober *prober, Hearing *hearing) {
    Attempt *attempt = prober->run->attempt;
    for (Bytes script; !hearing->failed && inquiry_next_script(hearing->inquiry, hearing->exact, &script);) {
        Digest key = key_of(hearing->module, script);
        Arena *scratch = arena_open();
        Bytes output;
        bool known = !hearing->module->unresolved && recall(attempt, key, scratch, &output);
        if (known) {
            take_output(attempt, hearing, output);
        }
        arena_close(scratch);
        if (known) {
            continue;
        }
        Probe probe = probe_of(attempt->arena, hearing, script);
        Check *check = check_start_probe(prober->run, hearing->module, &probe);
        if (check) {
            check_process(check)->whole = true;
            vec_push(attempt->arena, &prober->sittings, (Sitting){hearing, key, check});
            return;
        }
        fail(attempt, hearing, "coqc did not start");
    }
    prober->finished++;
}

static const char *explain_failure(Arena *arena, const Process *process) {
    const char *errors = buffer_text(&process->text[STREAM_ERROR]);
    const char *error = strstr(errors, "Error:");
    if (process->exit_code < 0) {
        return arena_format(arena, "coqc was ended by a signal: %s", strsignal(-process->exit_code));
    }
    return error ? arena_format(arena, "coqc says:%.500s", error + strlen("Error:"))
                 : arena_format(arena, "coqc failed with exit status %d", process->exit_code);
}

static void conclude(Prober *prober, const Sitting *sitting) {
    Attempt *attempt = prober->run->attempt;
    Hearing *hearing = sitting->hearing;
    const Process *process = check_process(sitting->check);
    Bytes output = buffer_bytes(&process->text[STREAM_OUTPUT]);
    File *object = module_output(attempt, hearing->module, ".vo");
    if (disk_file_has_changed(object)) {
        disk_tear(attempt->disk, object);
    }
    if (!check_saw_what_was_hashed(attempt, hearing->module) || attempt_must_stop(attempt)) {
        return;
    }
    if (process->exit_code) {
        fail(attempt, hearing, explain_failure(attempt->arena, process));
    } else if (take_output(attempt, hearing, output) && !hearing->module->unresolved) {
        remember(attempt, sitting->key, output);
    }
    vec_push(attempt->arena, &prober->waiting, hearing);
}

static void await_output(Prober *prober, uint32_t total) {
    Attempt *attempt = prober->run->attempt;
    Observer *observer = attempt->observer;
    Arena *scratch = arena_open();
    Descriptors descriptors = VEC_OF(scratch, Descriptors, {observer->descriptor, POLLIN, 0});
    EACH (sitting, prober->sittings) {
        for (int stream = 0; stream < STREAM_COUNT; stream++) {
            vec_push(scratch, &descriptors,
                     (struct pollfd){check_process(sitting->check)->pipes[stream], POLLIN, 0});
        }
    }
    const Hearing *latest = vec_last(prober->sittings).hearing;
    if (latest != prober->shown) {
        prober->shown = latest;
        observer->progress(observer,
                           (Progress){prober->finished, total,
                                      ARENA_JOIN(scratch, "asking Coq about ", latest->module->name->text)});
    }
    poll(descriptors.items, descriptors.count, -1);
    attempt->interrupted = descriptors.items[0].revents && observer->attend(observer);
    arena_close(scratch);
}

bool probing_run(Run *run, Hearings hearings) {
    Attempt *attempt = run->attempt;
    Prober prober = {.run = run};
    EACH_REVERSED (hearing, hearings) {
        vec_push(attempt->arena, &prober.waiting, *hearing);
    }
    while (!attempt_must_stop(attempt) && (prober.waiting.count || prober.sittings.count)) {
        if (prober.waiting.count && prober.sittings.count < attempt->engine->jobs) {
            advance(&prober, prober.waiting.items[--prober.waiting.count]);
            continue;
        }
        await_output(&prober, hearings.count);
        for (uint32_t i = prober.sittings.count; i-- > 0 && !attempt_must_stop(attempt);) {
            Sitting sitting = prober.sittings.items[i];
            if (process_advance(check_process(sitting.check))) {
                prober.sittings.items[i] = prober.sittings.items[--prober.sittings.count];
                conclude(&prober, &sitting);
                check_discard(sitting.check);
            }
        }
    }
    EACH (sitting, prober.sittings) {
        check_discard(sitting->check);
    }
    return !attempt_must_stop(attempt);
}
