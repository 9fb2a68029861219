#include "daemon/build/probing.h"

#include "daemon/build/modules.h"
#include "daemon/build/probes.h"

typedef struct {
    ProbeJob job;
    Hearing *hearing;
    Digest key; /* Of the script that coqc is running. */
} Sitting;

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
static bool next_probe(Attempt *attempt, ProbeJob *job, Probe *out) {
    Sitting *sitting = (Sitting *)job;
    Hearing *hearing = sitting->hearing;
    for (Bytes script; !hearing->failed && inquiry_next_script(hearing->inquiry, hearing->exact, &script);) {
        sitting->key = key_of(hearing->module, script);
        Arena *scratch = arena_open();
        Bytes output;
        bool known = !hearing->module->unresolved && recall(attempt, sitting->key, scratch, &output);
        if (known) {
            take_output(attempt, hearing, output);
        }
        arena_close(scratch);
        if (!known) {
            *out = probe_of(attempt->arena, hearing, script);
            return true;
        }
    }
    return false;
}

static void take_outcome(Attempt *attempt, ProbeJob *job, Process *process) {
    const Sitting *sitting = (Sitting *)job;
    Hearing *hearing = sitting->hearing;
    if (!process || process->exit_code) {
        fail(attempt, hearing,
             process ? probes_explain_failure(attempt->arena, process) : "coqc did not start");
        return;
    }
    Bytes output = buffer_bytes(&process->text[STREAM_OUTPUT]);
    if (take_output(attempt, hearing, output) && !hearing->module->unresolved) {
        remember(attempt, sitting->key, output);
    }
}

bool probing_run(Run *run, Hearings hearings) {
    Arena *arena = run->attempt->arena;
    ProbeJobs jobs = {0};
    EACH (hearing, hearings) {
        Sitting *sitting =
            NEW(arena, Sitting, .job = {(*hearing)->module, next_probe, take_outcome}, .hearing = *hearing);
        vec_push(arena, &jobs, &sitting->job);
    }
    return probes_run(run, jobs, "asking Coq about ");
}
