#include "daemon/build/request.h"

#include "support/terminal.h"

#include <stdlib.h>

enum { MOST_NAMES = 6 };

static void add_clause(Buffer *out, const Outcome *outcome, Work work, const char *verb) {
    Buffer names = {.arena = out->arena};
    uint32_t count = 0;
    uint32_t base_count = 0;
    EACH (module, outcome->modules) {
        if (!(module->work & work)) {
            continue;
        }
        if (!module->listed && work != WORK_FAILED) {
            base_count++;
        } else if (++count <= MOST_NAMES) {
            buffer_format(&names, "%s%s", names.size ? ", " : "", module->name);
        }
    }
    if (!count && !base_count) {
        return;
    }
    buffer_format(out, "%s%s ", out->size ? "; " : "", verb);
    buffer_add_text(out,
                    count > MOST_NAMES ? arena_format(out->arena, "%u modules", count) : buffer_text(&names));
    if (base_count) {
        buffer_format(out, "%s%u base module%s", count ? " and " : "", base_count,
                      base_count == 1 ? "" : "s");
    }
}

const char *outcome_summary(Arena *arena, const Outcome *outcome) {
    Buffer work = {.arena = arena};
    add_clause(&work, outcome, WORK_TRANSLATED, "translated");
    add_clause(&work, outcome, WORK_COMPILED, "checked");
    add_clause(&work, outcome, WORK_RESTORED, "restored");
    add_clause(&work, outcome, WORK_FAILED, "failed");
    add_clause(&work, outcome, WORK_BLOCKED, "blocked");
    if (outcome->status != STATUS_SUCCESS) {
        return work.size ? arena_format(arena, "FAILED: %s", work.data) : "FAILED";
    }
    if (work.size) {
        return arena_format(arena, "ok: %s", work.data);
    }
    return outcome->module_count == 1
               ? "ok: 1 module is up to date"
               : arena_format(arena, "ok: %u modules are up to date", outcome->module_count);
}

void outcome_print_diags(const Outcome *outcome, bool verbose, const char *prefix) {
    if (verbose || !outcome->summary.list.count) {
        terminal_print_diags(&outcome->diags, prefix);
        return;
    }
    Diags shown = {.arena = arena_open()};
    vec_append(shown.arena, &shown.list, outcome->summary.list);
    EACH (diag, outcome->diags.list) {
        if (diag->cause.kind == CAUSE_NONE) {
            vec_push(shown.arena, &shown.list, *diag);
        }
    }
    terminal_print_diags(&shown, prefix);
    arena_close(shown.arena);
}

void progress_show(Progress progress) {
    Arena *scratch = arena_open();
    terminal_show_line(
        progress.total ? arena_format(scratch, "[%u/%u] %s", progress.done, progress.total, progress.activity)
                       : progress.activity);
    arena_close(scratch);
}

bool request_set_jobs(Request *request, const char *text) {
    char *end;
    long jobs = strtol(text, &end, 10);
    if (*end || jobs < 1 || jobs > MOST_JOBS) {
        terminal_print_error("`-j` takes a number from 1 to %d, not `%s`", MOST_JOBS, text);
        return false;
    }
    request->jobs = (uint32_t)jobs;
    return true;
}
