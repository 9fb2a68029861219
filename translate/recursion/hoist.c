/* calls_keeping and hoist_is_possible analyse; hoist_arguments rewrites what they have found.
 *
 * Invariants:
 * - `known` holds only patterns that the argument has certainly matched on the way to the current term. A
 *   dependent match adds none, since it changes the argument's type.
 * - An argument leaves a `fix` only if every mention of the function is a call that keeps it, and it is not
 *   the one that decreases.
 * - The term keeps its type: it takes the same arguments in the same order. */
#include "translate/recursion/hoist.h"

#include "translate/recursion/transform.h"

typedef struct {
    TermVisitor visitor;
    Arena *arena;
    const Var *function;
    uint32_t position;
    Patterns known; /* What the argument has matched on the way here. */
    Terms calls;
    bool all;
} Tracker;

static bool builds(Term *term, const Pattern *pattern) {
    const Term *head = term_head(term);
    const uint32_t count = term->kind == TERM_APP ? term->as.app.arguments.count : 0;
    return pattern->kind == PATTERN_CON && !pattern->explicit_form && head->kind == TERM_GLOBAL &&
           coq_name_equal(head->as.name.name, pattern->name) && count == pattern->arguments.count;
}

bool term_rebuilds(Term *term, const Pattern *pattern) {
    if (term->kind == TERM_LOCAL && term->as.name.var == pattern->var) {
        return true;
    }
    if (pattern->kind == PATTERN_AS) {
        return term_rebuilds(term, pattern->arguments.items[0]);
    }
    bool same = builds(term, pattern);
    for (uint32_t i = 0; same && i < pattern->arguments.count; i++) {
        same = term_rebuilds(term->as.app.arguments.items[i].value, pattern->arguments.items[i]);
    }
    return same;
}

static bool is_argument(const Tracker *tracker, Term *term) {
    EACH (pattern, tracker->known) {
        if (term_rebuilds(term, *pattern)) {
            return true;
        }
    }
    return false;
}

static void learn(Tracker *tracker, Term *scrutinee, Pattern *pattern) {
    if (is_argument(tracker, scrutinee)) {
        vec_push(tracker->arena, &tracker->known, pattern);
    } else if (builds(scrutinee, pattern)) {
        for (uint32_t i = 0; i < pattern->arguments.count; i++) {
            learn(tracker, scrutinee->as.app.arguments.items[i].value, pattern->arguments.items[i]);
        }
    }
}

static void track(TermVisitor *visitor, Term *term);

static void track_match(Tracker *tracker, const Term *term) {
    const Terms scrutinees = term->as.match.scrutinees;
    const uint32_t outer = tracker->known.count;
    EACH (scrutinee, scrutinees) {
        track(&tracker->visitor, *scrutinee);
    }
    EACH (branch, term->as.match.branches) {
        for (uint32_t i = 0; i < scrutinees.count && i < branch->patterns.count && !term->as.match.returns;
             i++) {
            learn(tracker, scrutinees.items[i], branch->patterns.items[i]);
        }
        track(&tracker->visitor, branch->body);
        tracker->known.count = outer;
    }
}

static void track_call(Tracker *tracker, Term *call) {
    const Terms arguments = term_arguments(tracker->arena, call);
    if (tracker->position < arguments.count && arguments.count == call->as.app.arguments.count &&
        is_argument(tracker, arguments.items[tracker->position])) {
        vec_push(tracker->arena, &tracker->calls, call);
    } else {
        tracker->all = false;
    }
    EACH (argument, arguments) {
        track(&tracker->visitor, *argument);
    }
}

static void track(TermVisitor *visitor, Term *term) {
    Tracker *tracker = (Tracker *)visitor;
    const Term *head = term_head(term);
    const uint32_t outer = tracker->known.count;
    if (head->kind == TERM_LOCAL && head->as.name.var == tracker->function) {
        track_call(tracker, term);
    } else if (term->kind == TERM_MATCH) {
        track_match(tracker, term);
    } else {
        const Function *definition = term->kind == TERM_LET ? term->as.let.definition : NULL;
        if (definition && definition->binders.count == 0 && is_argument(tracker, definition->body)) {
            vec_push(tracker->arena, &tracker->known, pattern_var(tracker->arena, definition->var));
        }
        term_visit_children(visitor, term);
        tracker->known.count = outer;
    }
}

Terms calls_keeping(Arena *arena, const Function *function, uint32_t position, bool *all) {
    Var *argument = binders_explicit(arena, function->binders).items[position].var;
    Tracker tracker = {.visitor = {track},
                       .arena = arena,
                       .function = function->var,
                       .position = position,
                       .known = VEC_OF(arena, Patterns, pattern_var(arena, argument)),
                       .all = true};
    track(&tracker.visitor, function->body);
    *all = tracker.all;
    return tracker.calls;
}

void call_drop_argument(Term *call, uint32_t position) {
    Arguments *arguments = &call->as.app.arguments;
    arguments->count--;
    for (uint32_t i = position; i < arguments->count; i++) {
        arguments->items[i] = arguments->items[i + 1];
    }
    if (arguments->count == 0) {
        *call = *call->as.app.head;
    }
}

bool hoist_is_possible(Arena *arena, const Term *fix, uint32_t position) {
    const Function *function = &fix->as.fix.functions.items[0];
    if (fix->as.fix.functions.count != 1 || fix->as.fix.corecursive || function->binders.count < 2 ||
        binders_explicit(arena, function->binders).count != function->binders.count) {
        return false;
    }
    const Term *subject = function->decrease.subject;
    if (subject && subject->kind == TERM_LOCAL &&
        subject->as.name.var == function->binders.items[position].var) {
        return false;
    }
    bool all = false;
    calls_keeping(arena, function, position, &all);
    return all;
}

static bool is_wanted(Arena *arena, const Binder *binder, uint32_t position, Indices positions) {
    EACH (wanted, positions) {
        if (*wanted == position) {
            return true;
        }
    }
    Type *type = term_haskell_type(binder->type);
    return type && type_is_function(type_scheme(arena, type).body, NULL, NULL);
}

/* An argument before a hoisted one stays with the `fix`, and is passed to it:
 *     fix go x f y := e     becomes     fun x f => (fix go x y := e) x */
void hoist_arguments(Arena *arena, Term *fix, Indices positions) {
    Function *function = &fix->as.fix.functions.items[0];
    const Binders binders = function->binders;
    Terms *calls = NEW_ARRAY(arena, Terms, binders.count);
    bool *hoisted = NEW_ARRAY(arena, bool, binders.count);
    uint32_t end = 0;
    for (uint32_t i = 0; i < binders.count; i++) {
        if (is_wanted(arena, &binders.items[i], i, positions) && hoist_is_possible(arena, fix, i)) {
            calls[i] = calls_keeping(arena, function, i, &hoisted[i]);
            end = i + 1;
        }
    }
    if (end == 0) {
        return;
    }
    for (uint32_t i = end; i-- > 0;) {
        EACH (call, calls[i]) {
            call_drop_argument(*call, i);
        }
    }
    Binders outer = {0};
    Terms passed = {0};
    function->binders = (Binders){0};
    function->var->type = NULL;
    for (uint32_t i = 0; i < binders.count; i++) {
        Binder binder = binders.items[i];
        if (!hoisted[i]) {
            vec_push(arena, &function->binders, binder);
        }
        if (!hoisted[i] && i < end) {
            binder.var = NEW(arena, Var, .name = binder.var->name, .type = binder.var->type);
            binder.type = term_copy(arena, binder.type);
            vec_push(arena, &passed, term_local(arena, binder.var));
        }
        if (i < end) {
            vec_push(arena, &outer, binder);
        }
    }
    Term *inner = arena_copy(arena, fix, sizeof *fix);
    *fix = *term_fun(arena, outer, term_apply(arena, inner, passed));
}
