/* rewrite.c: `rewrite` edits, for edits.h. Rules are indexed by the name at the head of their left side, so a
 * term that no rule is about costs one look-up. */
#include "translate/edits/index.h"
#include "translate/gallina/term.h"

#include <string.h>

struct RewriteRules {
    EditList rules;         /* In the order in which they are tried. */
    MAP(Indices *) by_head; /* Positions in `rules`, ascending. */
    Indices headless;
};

/* A term as rules see it: without casts and scopes, and with operators applied like any function. */
typedef struct {
    Term *head;
    CoqName name; /* Of the head; zeroed if it is not a name. */
    Arguments arguments;
} View;

typedef struct {
    Name name;
    Term *term;
    Pattern *pattern;
    uint32_t uses_left;
} Capture;

typedef struct {
    TermVisitor visitor;
    Edits *edits;
    const Edit *rule;
    VEC(Capture) captures; /* Listed variables, and the bare names that matched locals. */
    Set released;          /* Variables of the patterns that were matched, and so are bound no more. */
    Span span;
} Matching;

static Term *strip(Term *term) {
    while (term->kind == TERM_CAST || term->kind == TERM_SCOPE) {
        term = term->kind == TERM_CAST ? term->as.cast.term : term->as.scope.term;
    }
    return term;
}

static View view_of(const Edits *edits, Term *term) {
    View view = {.head = strip(term)};
    while (view.head->kind == TERM_APP || view.head->kind == TERM_INFIX) {
        const Term *outer = view.head;
        Arguments arguments = {0};
        if (outer->kind == TERM_APP) {
            arguments = VEC_SLICE(outer->as.app.arguments, 0, outer->as.app.arguments.count);
            view.head = strip(outer->as.app.head);
        } else {
            arguments = VEC_OF(edits->arena, Arguments, {.value = outer->as.infix.left},
                               {.value = outer->as.infix.right});
            view.head = term_global(edits->arena,
                                    (CoqName){.base = coq_encode(edits->names, outer->as.infix.symbol)});
        }
        vec_append(edits->arena, &arguments, view.arguments);
        view.arguments = arguments;
    }
    if (view.head->kind == TERM_GLOBAL) {
        view.name = view.head->as.name.name;
    } else if (view.head->kind == TERM_LOCAL) {
        view.name.base = view.head->as.name.var->name;
    }
    return view;
}

static bool is_listed(const Edit *rule, CoqName name) {
    return name.base && !name.module && names_contain(rule->words, name.base);
}

static Capture *find_capture(const Matching *matching, Name name) {
    EACH (capture, matching->captures) {
        if (capture->name == name) {
            return capture;
        }
    }
    return NULL;
}

/* A repeated variable keeps its first value. */
static void capture(Matching *matching, Capture found) {
    if (!find_capture(matching, found.name)) {
        vec_push(matching->edits->arena, &matching->captures, found);
    }
}

static bool match_term(Matching *matching, Term *wanted, Term *term);

static bool match_patterns(Matching *matching, Patterns wanted, Patterns patterns);

static bool match_pattern(Matching *matching, const Pattern *wanted, Pattern *pattern) {
    if (pattern_may_be_variable(wanted) && is_listed(matching->rule, wanted->name)) {
        Term *local = pattern->var ? term_local(matching->edits->arena, pattern->var) : NULL;
        capture(matching, (Capture){.name = wanted->name.base, .term = local, .pattern = pattern});
        return true;
    }
    if (pattern->kind == PATTERN_VAR) {
        return pattern_may_be_variable(wanted) && wanted->name.base == pattern->var->name;
    }
    if (wanted->kind != pattern->kind || (wanted->var && wanted->var->name != pattern->var->name)) {
        return false;
    }
    if (wanted->kind == PATTERN_NUMBER) {
        return strcmp(wanted->digits, pattern->digits) == 0;
    }
    return coq_name_equal(wanted->name, pattern->name) &&
           match_patterns(matching, wanted->arguments, pattern->arguments);
}

static bool match_patterns(Matching *matching, Patterns wanted, Patterns patterns) {
    bool same = wanted.count == patterns.count;
    for (uint32_t i = 0; same && i < wanted.count; i++) {
        same = match_pattern(matching, wanted.items[i], patterns.items[i]);
    }
    return same;
}

static void release_variables(Matching *matching, Patterns patterns) {
    EACH (pattern, patterns) {
        if ((*pattern)->var) {
            set_add(matching->edits->arena, &matching->released, (*pattern)->var);
        }
        release_variables(matching, (*pattern)->arguments);
    }
}

static bool match_match(Matching *matching, const Term *wanted, const Term *term) {
    bool same = !term->as.match.returns &&
                wanted->as.match.scrutinees.count == term->as.match.scrutinees.count &&
                wanted->as.match.branches.count == term->as.match.branches.count;
    for (uint32_t i = 0; same && i < term->as.match.scrutinees.count; i++) {
        same = match_term(matching, wanted->as.match.scrutinees.items[i], term->as.match.scrutinees.items[i]);
    }
    for (uint32_t i = 0; same && i < term->as.match.branches.count; i++) {
        const Branch *wanted_branch = &wanted->as.match.branches.items[i];
        const Branch *branch = &term->as.match.branches.items[i];
        same = match_patterns(matching, wanted_branch->patterns, branch->patterns) &&
               match_term(matching, wanted_branch->body, branch->body);
        release_variables(matching, branch->patterns);
    }
    return same;
}

static bool match_head(Matching *matching, const View *wanted, const View *view) {
    const Term *head = wanted->head;
    if (wanted->name.base) {
        bool listed = is_listed(matching->rule, wanted->name);
        bool same = listed ? view->name.base != NULL : coq_name_equal(wanted->name, view->name);
        if (same && (listed || view->head->kind == TERM_LOCAL)) {
            capture(matching, (Capture){.name = wanted->name.base, .term = view->head});
        }
        return same;
    }
    if (head->kind != view->head->kind) {
        return false;
    }
    if (head->kind == TERM_NUMBER) {
        return strcmp(head->as.digits, view->head->as.digits) == 0;
    }
    if (head->kind == TERM_STRING) {
        return bytes_equal(head->as.string, view->head->as.string);
    }
    return head->kind == TERM_HOLE || (head->kind == TERM_MATCH && match_match(matching, head, view->head));
}

static bool match_term(Matching *matching, Term *wanted, Term *term) {
    View left = view_of(matching->edits, wanted);
    if (!left.arguments.count && is_listed(matching->rule, left.name)) {
        capture(matching, (Capture){.name = left.name.base, .term = term});
        return true;
    }
    View view = view_of(matching->edits, term);
    if (left.head->kind == TERM_STRING && view.arguments.count == 1 &&
        term_is_global(view.head, "GHC.Base", "hs_string__")) {
        view = view_of(matching->edits, view.arguments.items[0].value);
    }
    bool same = left.arguments.count == view.arguments.count && match_head(matching, &left, &view);
    for (uint32_t i = 0; same && i < left.arguments.count; i++) {
        same = left.arguments.items[i].name == view.arguments.items[i].name &&
               match_term(matching, left.arguments.items[i].value, view.arguments.items[i].value);
    }
    return same;
}

static Term *textual_name(Arena *arena, Name name) {
    Term *term = term_global(arena, (CoqName){.base = name});
    term->textual = true;
    return term;
}

/* A local whose pattern the rule consumed means whatever the right side binds under its name. */
static void detach_released(TermVisitor *visitor, Term *term) {
    const Matching *matching = (Matching *)visitor;
    if (term->kind == TERM_LOCAL && set_has(&matching->released, term->as.name.var)) {
        *term = *textual_name(matching->edits->arena, term->as.name.var->name);
    }
    term_visit_children(visitor, term);
}

static Capture *capture_for(const Matching *matching, const Term *term) {
    bool bare = term->kind == TERM_GLOBAL && !term->as.name.name.module;
    Capture *found = bare ? find_capture(matching, term->as.name.name.base) : NULL;
    return found && found->term ? found : NULL;
}

static void count_uses(TermVisitor *visitor, Term *term) {
    Capture *found = capture_for((Matching *)visitor, term);
    if (found) {
        found->uses_left++;
    }
    term_visit_children(visitor, term);
}

static void fill_patterns(const Matching *matching, Patterns patterns) {
    EACH (pattern, patterns) {
        const Capture *found =
            pattern_may_be_variable(*pattern) ? find_capture(matching, (*pattern)->name.base) : NULL;
        if (found && found->pattern) {
            *pattern = found->pattern;
        } else {
            fill_patterns(matching, (*pattern)->arguments);
        }
    }
}

static void rename_binders(const Matching *matching, Binders binders) {
    EACH (binder, binders) {
        const Capture *found = binder->var ? find_capture(matching, binder->var->name) : NULL;
        if (found && found->pattern && found->pattern->var) {
            binder->var->name = found->pattern->var->name;
        } else if (found && found->pattern && pattern_may_be_variable(found->pattern)) {
            binder->var->name = found->pattern->name.base;
        }
    }
}

/* The last use of a variable takes the matched term itself, so nested rewrites stay linear. */
static void fill(TermVisitor *visitor, Term *term) {
    const Matching *matching = (Matching *)visitor;
    Arena *arena = matching->edits->arena;
    Capture *found = capture_for(matching, term);
    if (found) {
        bool explicit_form = term->explicit_form;
        *term = --found->uses_left ? *term_copy(arena, found->term) : *found->term;
        if (explicit_form && (term->kind == TERM_GLOBAL || term->kind == TERM_LOCAL)) {
            term->explicit_form = true;
        }
        return;
    }
    term->span = matching->span;
    if (term->kind == TERM_MATCH) {
        EACH (branch, term->as.match.branches) {
            fill_patterns(matching, branch->patterns);
        }
    } else if (term->kind == TERM_FUN) {
        rename_binders(matching, term->as.binder.binders);
    }
    term_visit_children(visitor, term);
    term_flatten(arena, term);
}

/* NULL if the rule does not match. */
static Term *apply_rule(Edits *edits, Edit *rule, Term *term) {
    Matching matching = {.edits = edits, .rule = rule, .span = term->span};
    if (!match_term(&matching, rule->terms.items[0], term)) {
        return NULL;
    }
    rule->used = true;
    edits->user_rewrites += !rule->built_in;
    matching.visitor.visit = detach_released;
    EACH (found, matching.captures) {
        if (found->term && matching.released.raw.count) {
            detach_released(&matching.visitor, found->term);
        }
    }
    Term *result = term_copy(edits->arena, rule->terms.items[1]);
    matching.visitor.visit = count_uses;
    count_uses(&matching.visitor, result);
    matching.visitor.visit = fill;
    fill(&matching.visitor, result);
    return result;
}

static RewriteRules *index_rules(const Edits *edits, EditList list) {
    RewriteRules *index = NEW(edits->arena, RewriteRules, .rules = list);
    for (uint32_t i = 0; i < list.count; i++) {
        CoqName head = view_of(edits, list.items[i]->terms.items[0]).name;
        Indices *positions = &index->headless;
        if (head.base && !is_listed(list.items[i], head)) {
            positions = map_get2(&index->by_head, head.base, head.module);
            if (!positions) {
                positions = arena_alloc(edits->arena, sizeof *positions);
                map_put2(edits->arena, &index->by_head, head.base, head.module, positions);
            }
        }
        vec_push(edits->arena, positions, i);
    }
    return index;
}

/* The least position that is at least `from`, or else `limit`. */
static uint32_t first_position(const Indices *positions, uint32_t from, uint32_t limit) {
    uint32_t low = 0;
    uint32_t high = positions ? positions->count : 0;
    while (low < high) {
        uint32_t middle = low + ((high - low) / 2);
        if (positions->items[middle] < from) {
            low = middle + 1;
        } else {
            high = middle;
            limit = positions->items[middle] < limit ? positions->items[middle] : limit;
        }
    }
    return limit;
}

static Term *rewrite_in_scope(Edits *edits, EditScope *scope, Term *term, CoqName within) {
    if (!scope->rewrites) {
        scope->rewrites = index_rules(edits, edit_scope_list(scope, EDIT_REWRITE, (CoqName){0}));
    }
    const RewriteRules *index = scope->rewrites;
    for (uint32_t next = 0; next < index->rules.count; next++) {
        CoqName head = view_of(edits, term).name;
        const Indices *named = head.base ? map_get2(&index->by_head, head.base, head.module) : NULL;
        next = first_position(named, next, first_position(&index->headless, next, index->rules.count));
        if (next < index->rules.count && !edit_is_withdrawn(index->rules.items[next], within)) {
            Term *result = apply_rule(edits, index->rules.items[next], term);
            term = result ? result : term;
        }
    }
    return term;
}

Term *edits_rewrite(Edits *edits, Term *term, CoqName within) {
    EditScope *scope = edits_scope(edits, within);
    if (scope) {
        term = rewrite_in_scope(edits, scope, term, within);
    }
    return rewrite_in_scope(edits, &edits->global, term, within);
}

uint32_t edits_user_rewrites(const Edits *edits) {
    return edits->user_rewrites;
}
