#include "client/queries.h"

#include "client/json.h"
#include "client/session.h"
#include "support/terminal.h"
#include "translate/report/audit.h"

#include <stdio.h>

static Outcome ask(Invocation *invocation, Goal goal) {
    invocation->request.goal = goal;
    Outcome outcome = session_run(invocation);
    const bool verbose = goal == GOAL_AUDIT || (invocation->options & (OPTION_VERBOSE | OPTION_JSON));
    outcome_print_diags(&outcome, verbose, invocation->to_root);
    return outcome;
}

/* Keeps a field of a line from holding a tab, a line end or an escape. */
static void print_field(const char *text, const char *end) {
    for (; *text; text++) {
        putchar((unsigned char)*text < ' ' ? ' ' : *text);
    }
    fputs(end, stdout);
}

Status run_build(Invocation *invocation) {
    Outcome outcome = ask(invocation, GOAL_BUILD);
    if (invocation->options & OPTION_JSON) {
        json_print_build(&outcome);
    } else {
        print_field(outcome_summary(invocation->arena, &outcome), "\n");
    }
    return outcome.status;
}

static void print_stale(const ModuleOutcome *module) {
    print_field(module->name, "\t");
    print_field(module->stale, "\n");
}

Status run_stale(Invocation *invocation) {
    Outcome outcome = ask(invocation, GOAL_STALE);
    if (outcome.status != STATUS_SUCCESS) {
        return outcome.status;
    }
    bool any = outcome.doubtful;
    EACH (module, outcome.modules) {
        any = any || module->listed;
        if (module->listed && !(invocation->options & OPTION_JSON)) {
            print_stale(module);
        }
    }
    if (invocation->options & OPTION_JSON) {
        json_print_stale(&outcome);
    }
    return any && (invocation->options & OPTION_CHECK) ? STATUS_FAILURE : STATUS_SUCCESS;
}

Status run_why(Invocation *invocation) {
    Outcome outcome = ask(invocation, GOAL_STALE);
    if (outcome.status != STATUS_SUCCESS) {
        return outcome.status;
    }
    uint32_t index = 0;
    while (index < outcome.modules.count && !outcome.modules.items[index].target) {
        index++;
    }
    Indices chain = {0};
    for (; index < outcome.modules.count && chain.count < outcome.modules.count;
         index = outcome.modules.items[index].cause) {
        vec_push(invocation->arena, &chain, index);
    }
    EACH_REVERSED (link, chain) {
        print_stale(&outcome.modules.items[*link]);
    }
    if (!chain.count) {
        printf("%s is %s\n", invocation->operands.items[0],
               invocation->request.since ? "not affected" : "up to date");
    }
    return STATUS_SUCCESS;
}

static void print_dot_name(const char *name, const char *end) {
    putchar('"');
    for (; *name; name++) {
        printf(*name == '"' || *name == '\\' ? "\\%c" : "%c", *name);
    }
    printf("\"%s", end);
}

static void print_needs(const Outcome *outcome, const ModuleOutcome *module, bool dot) {
    if (dot) {
        fputs("  ", stdout);
        print_dot_name(module->name, module->haskell ? ";\n" : " [shape=box];\n");
    } else {
        print_field(module->name, ":");
    }
    EACH (need, module->needs) {
        const ModuleOutcome *needed = &outcome->modules.items[*need];
        if (needed->listed && dot) {
            fputs("  ", stdout);
            print_dot_name(module->name, " -> ");
            print_dot_name(needed->name, ";\n");
        } else if (needed->listed) {
            putchar(' ');
            print_field(needed->name, "");
        }
    }
    fputs(dot ? "" : "\n", stdout);
}

Status run_graph(Invocation *invocation) {
    Outcome outcome = ask(invocation, GOAL_GRAPH);
    bool dot = invocation->options & OPTION_DOT;
    if (outcome.status != STATUS_SUCCESS) {
        return outcome.status;
    }
    if (invocation->options & OPTION_JSON) {
        json_print_graph(&outcome);
        return STATUS_SUCCESS;
    }
    fputs(dot ? "digraph modules {\n" : "", stdout);
    EACH (module, outcome.modules) {
        if (module->listed) {
            print_needs(&outcome, module, dot);
        }
    }
    fputs(dot ? "}\n" : "", stdout);
    return STATUS_SUCCESS;
}

static void print_audit_entry(Arena *arena, const AuditEntry *entry) {
    Buffer remarks = {.arena = arena};
    if (entry->reason) {
        buffer_format(&remarks, "%s%s", entry->reason, entry->asked ? " (as asked)" : "");
    }
    EACH (note, entry->notes) {
        buffer_format(&remarks, "%snote: %s", remarks.size ? "; " : "", *note);
    }
    for (uint32_t i = 0; entry->standing != STANDING_TOTAL && i < entry->users.count; i++) {
        buffer_format(&remarks, "%s%s", i ? ", " : "; used by ", entry->users.items[i]);
    }
    printf("%s\t", standing_name(entry->standing));
    print_field(entry->name, remarks.size ? "\t" : "");
    print_field(buffer_text(&remarks), "\n");
}

Status run_audit(Invocation *invocation) {
    Outcome outcome = ask(invocation, GOAL_AUDIT);
    if (invocation->options & OPTION_JSON) {
        json_print_audit(&outcome);
        return outcome.status;
    }
    EACH (entry, outcome.audit_entries) {
        print_audit_entry(invocation->arena, entry);
    }
    return outcome.status;
}

static void print_theorem(Arena *arena, const Theorem *theorem) {
    Buffer assumptions = {.arena = arena};
    EACH (assumption, theorem->assumptions) {
        buffer_format(&assumptions, "%s%s", assumptions.size ? ", " : "", assumption_text(arena, assumption));
    }
    Buffer caveats = {.arena = arena};
    EACH (caveat, theorem->caveats) {
        buffer_format(&caveats, "%s%s (%s)", caveats.size ? ", " : "not total: ", caveat->name,
                      standing_name(caveat->standing));
    }
    printf("%s\t", proof_status_name(theorem->status));
    print_field(theorem->name, assumptions.size || caveats.size ? "\t" : "");
    print_field(buffer_text(&assumptions), caveats.size ? "\t" : "");
    print_field(buffer_text(&caveats), "\n");
}

Status run_theorems(Invocation *invocation) {
    invocation->request.theorems = true;
    Outcome outcome = ask(invocation, GOAL_BUILD);
    if (invocation->options & OPTION_JSON) {
        json_print_theorems(&outcome);
        return outcome.status;
    }
    EACH (theorem, outcome.theorems) {
        print_theorem(invocation->arena, theorem);
    }
    return outcome.status;
}

static Status report_absence(const Invocation *invocation) {
    terminal_print_error("no daemon is watching %s; start one with `hs2coqd watch .`", invocation->root);
    return STATUS_BAD_SETUP;
}

Status run_status(Invocation *invocation) {
    Reply reply;
    switch (session_call_daemon(invocation, invocation->options & OPTION_WAIT ? VERB_WAIT : VERB_STATUS,
                                &reply)) {
    case DAEMON_ABSENT:
        return report_absence(invocation);
    case DAEMON_HUNG_UP:
        terminal_print_error("the daemon ended before it answered");
        return STATUS_BAD_SETUP;
    case DAEMON_REPLIED:
        break;
    }
    if (reply.kind == REPLY_DECLINED) {
        terminal_print_error("%s", reply.text);
        return STATUS_BAD_SETUP;
    }
    if (reply.kind == REPLY_TEXT) {
        puts(reply.text);
        return STATUS_SUCCESS;
    }
    outcome_print_diags(&reply.outcome, invocation->options & OPTION_VERBOSE, invocation->to_root);
    print_field(outcome_summary(invocation->arena, &reply.outcome), "\n");
    return reply.outcome.status;
}

Status run_stop(Invocation *invocation) {
    Reply reply;
    return session_call_daemon(invocation, VERB_STOP, &reply) == DAEMON_ABSENT ? report_absence(invocation)
                                                                               : STATUS_SUCCESS;
}
