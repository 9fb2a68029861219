#include "daemon/build/causes.h"

#include "daemon/build/losses.h"
#include "daemon/build/modules.h"
#include "support/words.h"

#include <stdlib.h>

enum { MOST_IN_FULL = 2, MOST_NAMED = 3 };

typedef VEC(const Diag *) Warnings;

/* All that one root cause is to blame for. */
typedef struct Tally {
    Cause cause;
    uint32_t number;      /* Its place among those with warnings, from 1. */
    uint32_t cost;        /* How many of the project's definitions are charged to it. */
    uint32_t shared_cost; /* How many more are, to it or to another missing module. */
    bool felt;            /* A definition that the project reaches is charged to it. */
    const Loss *root;     /* The first definition that has it at first hand. */
    const Diag *notice;   /* A warning of the cause itself, at an import say. */
    Warnings warnings;    /* Those about definitions. */
} Tally;
typedef VEC(Tally *) Tallies;

struct Causes {
    Attempt *attempt;
    Losses losses;
    MAP(Tally *) by_text[CAUSE_RECURSION + 1];
    Tallies all, warned;
    Set noticed; /* The tallies for which a module has a notice. */
};

static Tally *tally_of(Causes *causes, Cause cause) {
    Arena *arena = causes->attempt->arena;
    const Name text = name_of(causes->losses.names, cause.text);
    Tally *tally = map_get(&causes->by_text[cause.kind], text);
    if (!tally) {
        tally = NEW(arena, Tally, .cause = {.kind = cause.kind, .text = text->text});
        map_put(arena, &causes->by_text[cause.kind], text, tally);
        vec_push(arena, &causes->all, tally);
    }
    return tally;
}

/* Where the cause is one of several missing modules, those whose imports have a warning. */
static Tallies suspects_of(Causes *causes, Cause cause) {
    Arena *arena = causes->attempt->arena;
    Tallies suspects = {0};
    if (cause.kind == CAUSE_MODULE && strchr(cause.text, ' ')) {
        const Strings modules = words_split_at(arena, cause.text, ' ');
        EACH (module, modules) {
            Tally *suspect = tally_of(causes, (Cause){.kind = CAUSE_MODULE, .text = *module});
            if (set_has(&causes->noticed, suspect)) {
                vec_push(arena, &suspects, suspect);
            }
        }
    }
    return suspects;
}

static void count_costs(Causes *causes) {
    Attempt *attempt = causes->attempt;
    EACH (loss, causes->losses.list) {
        if (loss->charge.kind != CAUSE_NONE) {
            Tally *tally = tally_of(causes, loss->charge);
            tally->cost += loss->own;
            tally->felt = tally->felt || loss->reached;
            const bool first_hand = loss->record->cause.kind != CAUSE_NONE && !loss->record->cause.indirect;
            if (first_hand && (!tally->root || loss->reached > tally->root->reached)) {
                tally->root = loss;
            }
        }
    }
    EACH (module, attempt->modules) {
        EACH (diag, (*module)->diags.list) {
            if (diag->cause.kind != CAUSE_NONE && !diag->definition) {
                set_add(attempt->arena, &causes->noticed, tally_of(causes, diag->cause));
            }
        }
    }
    for (uint32_t i = 0; i < causes->all.count; i++) {
        const Tally *tally = causes->all.items[i];
        const Tallies suspects = suspects_of(causes, tally->cause);
        EACH (suspect, suspects) {
            (*suspect)->shared_cost += tally->cost;
            (*suspect)->felt = (*suspect)->felt || tally->felt;
        }
    }
}

/* For a warning in a package. Nothing is seen to use a skipped definition, so the root of a cause counts. */
static bool concerns_project(Causes *causes, const Diag *diag) {
    if (diag->cause.kind == CAUSE_NONE) {
        return true;
    }
    const Tally *tally = tally_of(causes, diag->cause);
    const Loss *loss = losses_look_up(&causes->losses, diag);
    return loss ? loss->reached : diag->definition || tally->felt;
}

Causes *causes_weigh(Attempt *attempt) {
    const Losses losses = losses_find(attempt);
    if (!losses.names) {
        return NULL;
    }
    Causes *causes = NEW(attempt->arena, Causes, .attempt = attempt, .losses = losses);
    count_costs(causes);
    EACH (module, attempt->modules) {
        Diags *diags = &(*module)->diags;
        if (!diags->list.count || losses_concern_whole(attempt, *module)) {
            continue;
        }
        uint32_t kept = 0;
        EACH (diag, diags->list) {
            if (concerns_project(causes, diag)) {
                diags->list.items[kept++] = *diag;
            }
        }
        diags->list.count = kept;
    }
    return causes;
}

static void file_warning(Causes *causes, const Diag *diag) {
    Arena *arena = causes->attempt->arena;
    const Tallies suspects = suspects_of(causes, diag->cause);
    Tally *tally = suspects.count ? suspects.items[0] : tally_of(causes, diag->cause);
    if (!tally->number) {
        vec_push(arena, &causes->warned, tally);
        tally->number = causes->warned.count;
    }
    if (!diag->definition) {
        tally->notice = tally->notice ? tally->notice : diag;
        return;
    }
    vec_push(arena, &tally->warnings, diag);
}

static int compare_tallies(const void *left, const void *right) {
    const Tally *one = *(Tally *const *)left;
    const Tally *other = *(Tally *const *)right;
    const int64_t order = (int64_t)other->cost + other->shared_cost - one->cost - one->shared_cost;
    return order ? (order > 0) - (order < 0) : (one->number > other->number) - (one->number < other->number);
}

/* The warning that names the cause. The root has none if it is a derived instance, or in a package. */
static const Diag *find_lead(Causes *causes, const Tally *tally) {
    if (tally->notice) {
        return tally->notice;
    }
    EACH (warning, tally->warnings) {
        if (!(*warning)->cause.indirect) {
            return *warning;
        }
    }
    if (!tally->root) {
        return tally->warnings.items[0];
    }
    Arena *arena = causes->attempt->arena;
    const Record *record = tally->root->record;
    const Unit *unit = tally->root->module->haskell;
    return NEW(
        arena, Diag, .severity = SEVERITY_WARNING, .path = tree_real_path(arena, unit->tree, unit->path),
        .line = record->line, .column = record->column,
        .text = arena_format(arena, "`%s` is %s: %s", record->haskell,
                             record->standing == STANDING_SKIPPED ? "skipped" : "an axiom", record->reason));
}

/* The warning at a missing import, and that of recursion, have their own advice. */
static const char *remedy(Arena *arena, const Tally *tally) {
    static const char redefine[] = "; a `redefine` edit can supply the Coq";
    switch (tally->cause.kind) {
    case CAUSE_MODULE:
        return tally->notice ? "" : "; to supply the module, add its source to `packages` in hs2coq.ini";
    case CAUSE_NAME:
        return !strchr(tally->cause.text, ' ')
                   ? redefine
                   : arena_format(arena, "; to supply it from Coq, write the edit `rename %s = ...`",
                                  tally->cause.text);
    case CAUSE_EDIT:
        return "; to supply it, define it in a preamble or a midamble";
    case CAUSE_CONSTRUCT:
        return redefine;
    case CAUSE_RECURSION:
    case CAUSE_NONE:
        return "";
    }
    UNREACHABLE();
}

static const char *cost_clause(Arena *arena, const Tally *tally) {
    const uint32_t cost = tally->cost + tally->shared_cost;
    if (tally->cause.kind == CAUSE_RECURSION && tally->warnings.count > MOST_IN_FULL + 1) {
        return arena_format(arena, "; the same goes for %u more", tally->warnings.count - 1);
    }
    return cost ? arena_format(arena, "; this costs %s%u definition%s", tally->shared_cost ? "up to " : "",
                               cost, cost == 1 ? "" : "s")
                : "";
}

static void name_some(Causes *causes, Warnings warnings, Diags *out) {
    Buffer text = {.arena = causes->attempt->arena};
    for (uint32_t i = 0; i < warnings.count && i < MOST_NAMED; i++) {
        const Diag *warning = warnings.items[i];
        const Loss *loss = losses_look_up(&causes->losses, warning);
        buffer_format(&text, "%s`%s`", i ? ", " : "it affects ",
                      loss ? loss->record->haskell : warning->definition);
        if (i && warning->path) {
            buffer_format(&text, " (%s:%u)", warning->path, warning->line);
        }
    }
    buffer_add_text(&text, warnings.count > MOST_NAMED ? " and others" : "");
    const Diag *first = warnings.items[0];
    diag_add(out, &(Diag){.severity = SEVERITY_NOTE,
                          .path = first->path,
                          .line = first->line,
                          .column = first->column,
                          .text = buffer_text(&text)});
}

/* Returns how many warnings it shows in full. */
static uint32_t report_cause(Causes *causes, const Tally *tally, Diags *out) {
    Arena *arena = causes->attempt->arena;
    const Diag *lead = find_lead(causes, tally);
    Diag headline = *lead;
    headline.text = ARENA_JOIN(arena, lead->text, remedy(arena, tally), cost_clause(arena, tally));
    diag_add(out, &headline);
    const uint32_t shown = lead->cause.kind != CAUSE_NONE;
    Warnings others = {0};
    EACH (warning, tally->warnings) {
        if (*warning != lead) {
            vec_push(arena, &others, *warning);
        }
    }
    if (others.count > MOST_IN_FULL) {
        name_some(causes, others, out);
        return shown;
    }
    EACH (warning, others) {
        Diag other = **warning;
        if (tally->cause.kind != CAUSE_RECURSION) { /* Each of those needs an edit of its own. */
            other.severity = SEVERITY_NOTE;
            other.excerpt = NULL;
        }
        diag_add(out, &other);
    }
    return shown + others.count;
}

void causes_summarise(Causes *causes, Outcome *out) {
    if (!causes) {
        return;
    }
    uint32_t count = 0;
    EACH (diag, out->diags.list) {
        if (diag->cause.kind != CAUSE_NONE) {
            file_warning(causes, diag);
            count++;
        }
    }
    if (!count) {
        return;
    }
    qsort(causes->warned.items, causes->warned.count, sizeof(Tally *), compare_tallies);
    out->summary.arena = out->diags.arena;
    uint32_t shown = 0;
    EACH (tally, causes->warned) {
        shown += report_cause(causes, *tally, &out->summary);
    }
    if (shown < count) {
        diag_note(&out->summary, (Span){0}, "`hs2coq build --verbose` lists all %u of these warnings", count);
    }
    /* Only the kind is of use from here on, and a build with nothing to do reads all the rest. */
    EACH (diag, out->diags.list) {
        diag->cause.text = diag->definition = NULL;
    }
}
