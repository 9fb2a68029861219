#include "translate/lower/sink.h"

#include "translate/gallina/term.h"

static bool any_mentions(Terms terms, const Var *var) {
    EACH (term, terms) {
        if (term_mentions(*term, var)) {
            return true;
        }
    }
    return false;
}

static Term *step_into_match(Term *term, const Var *var) {
    Branches branches = term->as.match.branches;
    if (!branches.count) {
        return NULL;
    }
    for (uint32_t i = 0; i + 1 < branches.count; i++) {
        if (term_mentions(branches.items[i].body, var)) {
            return NULL;
        }
    }
    Terms scrutinees = term->as.match.scrutinees;
    if (!any_mentions(scrutinees, var)) {
        return term->as.match.returns ? NULL : vec_last(branches).body;
    }
    return scrutinees.count == 1 && !term_mentions(vec_last(branches).body, var) ? scrutinees.items[0] : NULL;
}

/* The one part of `term` that can take the binding, or NULL. */
static Term *step_into(Term *term, const Var *var) {
    if (term->kind == TERM_IF) {
        bool used = term_mentions(term->as.branch.condition, var) || term_mentions(term->as.branch.then, var);
        return used ? NULL : term->as.branch.otherwise;
    }
    return term->kind == TERM_MATCH ? step_into_match(term, var) : NULL;
}

Term *sink_let(Arena *arena, Var *var, Term *value, Term *term) {
    for (Term *inner = step_into(term, var); inner; inner = step_into(term, var)) {
        term = inner;
    }
    if (term->kind == TERM_LOCAL && term->as.name.var == var) {
        *term = *value;
    } else if (term_mentions(term, var)) {
        *term = *term_let(arena, var, value, arena_copy(arena, term, sizeof *term));
    }
    return term;
}
