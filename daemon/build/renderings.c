#include "daemon/build/renderings.h"

#include "daemon/build/modules.h"
#include "daemon/build/probes.h"

#include <stdlib.h>
#include <string.h>

typedef enum { VERDICT_NONE, VERDICT_SAME, VERDICT_DIFFERENT, VERDICT_REJECTED } Verdict;

struct Rendering {
    ProbeJob job;
    Comparison comparison;
    Verdict *verdicts; /* One for each check. */
    bool settled;
};

bool renderings_are_wanted(const Attempt *attempt, const Module *module) {
    return attempt->engine->policy == CACHE_VERIFY && !module->coq &&
           (module->origin != ORIGIN_BASE || module_is_own(attempt, module));
}

static Span span_of(Attempt *attempt, const Rendering *rendering, uint32_t position) {
    const ComparisonCheck *check = &rendering->comparison.checks.items[position];
    return module_span(attempt, rendering->job.module->haskell, check->line, check->column);
}

/* Checks that Coq has rejected are left out. Their lines stay, so that the others keep their numbers. */
static bool next_text(Attempt *attempt, ProbeJob *job, Probe *out) {
    const Rendering *rendering = (Rendering *)job;
    const Comparison *comparison = &rendering->comparison;
    if (rendering->settled) {
        return false;
    }
    Buffer text = {.arena = attempt->arena};
    EACH (script, module_options(attempt, job->module)->scripts) {
        buffer_add_text(&text, "Load \"");
        for (const char *c = *script; *c; c++) {
            buffer_format(&text, *c == '"' ? "%c\"" : "%c", *c);
        }
        buffer_add_text(&text, "\". ");
    }
    uint32_t line = 1;
    uint32_t next = 0;
    for (size_t at = 0; at < comparison->coq.size; at++) {
        const char c = comparison->coq.data[at];
        next += next < comparison->checks.count && line > comparison->checks.items[next].last_line;
        if (c == '\n' || next == comparison->checks.count ||
            line < comparison->checks.items[next].first_line ||
            rendering->verdicts[next] != VERDICT_REJECTED) {
            buffer_add_char(&text, c);
        }
        line += c == '\n';
    }
    *out = (Probe){.library = job->module->coq_name->text,
                   .text = buffer_bytes(&text),
                   .dropped = VEC_OF(attempt->arena, Strings, "-time", "-verbose")};
    return true;
}

static void read_verdicts(Rendering *rendering, const char *output, const char *label, Verdict verdict) {
    for (const char *at = strstr(output, label); at; at = strstr(at + 1, label)) {
        const unsigned long position = strtoul(at + strlen(label), NULL, 10);
        if (position < rendering->comparison.checks.count) {
            rendering->verdicts[position] = verdict;
        }
    }
}

/* The line of the last place that coqc names before its error, or 0. */
static unsigned long line_of_error(const char *errors) {
    const char *const end = strstr(errors, "\nError:");
    unsigned long line = 0;
    for (const char *at = strstr(errors, "\", line "); at && end && at < end;
         at = strstr(at + 1, "\", line ")) {
        line = strtoul(at + strlen("\", line "), NULL, 10);
    }
    return line;
}

static void take_outcome(Attempt *attempt, ProbeJob *job, Process *process) {
    Rendering *rendering = (Rendering *)job;
    Diags *diags = &job->module->diags;
    rendering->settled = true;
    if (!process) {
        return;
    }
    const char *output = buffer_text(&process->text[STREAM_OUTPUT]);
    read_verdicts(rendering, output, COMPARISON_SAME, VERDICT_SAME);
    read_verdicts(rendering, output, COMPARISON_DIFFERENT, VERDICT_DIFFERENT);
    if (!process->exit_code) {
        return;
    }
    const unsigned long line = line_of_error(buffer_text(&process->text[STREAM_ERROR]));
    const char *failure = probes_explain_failure(attempt->arena, process);
    for (uint32_t i = 0; i < rendering->comparison.checks.count; i++) {
        const ComparisonCheck *check = &rendering->comparison.checks.items[i];
        if (check->first_line <= line && line <= check->last_line &&
            rendering->verdicts[i] != VERDICT_REJECTED) {
            diag_warning(diags, span_of(attempt, rendering, i),
                         "cannot confirm the types and instances of `%s`: with all of them written out, %s",
                         check->subject, failure);
            rendering->verdicts[i] = VERDICT_REJECTED;
            rendering->settled = false;
            return;
        }
    }
    diag_error(diags, module_span(attempt, job->module->haskell, 0, 0),
               "cannot confirm the types and instances of `%s`: %s", job->module->name->text, failure);
}

void renderings_keep(Run *run, Module *module, const Comparison *comparison) {
    Arena *arena = run->attempt->arena;
    Rendering *rendering = NEW(arena, Rendering, .job = {module, next_text, take_outcome},
                               .comparison.coq = bytes_copy(arena, comparison->coq),
                               .verdicts = NEW_ARRAY(arena, Verdict, comparison->checks.count),
                               .settled = !comparison->checks.count);
    EACH (check, comparison->checks) {
        vec_push(arena, &rendering->comparison.checks, *check);
        vec_last(rendering->comparison.checks).subject = arena_format(arena, "%s", check->subject);
    }
    EACH (name, comparison->passed_over) {
        vec_push(arena, &rendering->comparison.passed_over, arena_format(arena, "%s", *name));
    }
    vec_push(arena, &run->renderings, rendering);
}

/* Returns how many definitions are confirmed. */
static uint32_t report(Attempt *attempt, const Rendering *rendering) {
    Module *module = rendering->job.module;
    const bool failed = module->diags.error_count > 0;
    uint32_t confirmed = 0;
    for (uint32_t i = 0; i < rendering->comparison.checks.count; i++) {
        const char *subject = rendering->comparison.checks.items[i].subject;
        confirmed += rendering->verdicts[i] == VERDICT_SAME;
        if (rendering->verdicts[i] == VERDICT_DIFFERENT) {
            diag_error(
                &module->diags, span_of(attempt, rendering, i),
                "in `%s`, Coq infers another type or instance than Haskell does; this is a fault in hs2coq",
                subject);
        } else if (rendering->verdicts[i] == VERDICT_NONE && !failed) {
            diag_warning(&module->diags, span_of(attempt, rendering, i),
                         "cannot confirm the types and instances of `%s`: Coq takes too long", subject);
        }
    }
    EACH (name, rendering->comparison.passed_over) {
        diag_note(&module->diags, module_span(attempt, module->haskell, 0, 0),
                  "the types and instances of `%s` are not compared, because of its edits", *name);
    }
    return confirmed;
}

void renderings_compare(Run *run) {
    Attempt *attempt = run->attempt;
    ProbeJobs jobs = {0};
    EACH (rendering, run->renderings) {
        if ((*rendering)->job.module->compilation.state == STEP_DONE && (*rendering)->job.module->coq_name) {
            vec_push(attempt->arena, &jobs, &(*rendering)->job);
        }
    }
    if (!probes_run(run, jobs, "comparing ")) {
        return;
    }
    uint32_t confirmed = 0;
    EACH (job, jobs) {
        confirmed += report(attempt, (Rendering *)*job);
    }
    if (confirmed) {
        diag_note(&attempt->diags, (Span){0}, "Coq confirms the types and instances of %u definition%s",
                  confirmed, confirmed == 1 ? "" : "s");
    }
}
