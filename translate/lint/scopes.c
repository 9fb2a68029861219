/* scopes.c: lint_scopes, for lint.h. */
#include "translate/gallina/term.h"
#include "translate/lint/lint.h"

typedef struct {
    TermVisitor visitor;
    Arena *arena;
    MAP(uint32_t *) depths; /* How many of the binders around us bind each Var. */
    Vars bound;
    Set met; /* Nodes. */
    Fault fault;
} ScopeCheck;

static void fail(ScopeCheck *check, const Term *term, const char *text) {
    if (!check->fault.text) {
        check->fault = (Fault){text, term->span};
    }
}

static void bind(ScopeCheck *check, Var *var) {
    if (!var) {
        return;
    }
    if (!map_get(&check->depths, var)) {
        map_put(check->arena, &check->depths, var, NEW(check->arena, uint32_t, 0));
    }
    ++*map_get(&check->depths, var);
    vec_push(check->arena, &check->bound, var);
}

static void unbind_to(ScopeCheck *check, uint32_t count) {
    while (check->bound.count > count) {
        --*map_get(&check->depths, check->bound.items[--check->bound.count]);
    }
}

static void visit_optional(ScopeCheck *check, Term *term) {
    if (term) {
        check->visitor.visit(&check->visitor, term);
    }
}

static void enter_binders(ScopeCheck *check, Binders binders) {
    EACH (binder, binders) {
        visit_optional(check, binder->type);
        bind(check, binder->var);
    }
}

static void visit_function(ScopeCheck *check, const Function *function) {
    const uint32_t count = check->bound.count;
    enter_binders(check, function->binders);
    visit_optional(check, function->decrease.subject);
    visit_optional(check, function->decrease.relation);
    visit_optional(check, function->type);
    visit_optional(check, function->body);
    unbind_to(check, count);
}

static void enter_recursive(ScopeCheck *check, Functions functions) {
    EACH (function, functions) {
        bind(check, function->var);
    }
    EACH (function, functions) {
        visit_function(check, function);
    }
}

static void visit_under(ScopeCheck *check, Patterns patterns, Term *body) {
    const uint32_t count = check->bound.count;
    Vars vars = {0};
    EACH (pattern, patterns) {
        pattern_vars(check->arena, *pattern, &vars);
    }
    EACH (var, vars) {
        bind(check, *var);
    }
    visit_optional(check, body);
    unbind_to(check, count);
}

static void visit_match(ScopeCheck *check, Term *term) {
    EACH (scrutinee, term->as.match.scrutinees) {
        visit_optional(check, *scrutinee);
    }
    visit_under(check, (Patterns){&term->as.match.in, term->as.match.in != NULL, 1}, term->as.match.returns);
    EACH (branch, term->as.match.branches) {
        if (branch->patterns.count != term->as.match.scrutinees.count) {
            fail(check, term, "a branch does not have one pattern for each scrutinee");
        }
        visit_under(check, branch->patterns, branch->body);
    }
}

static void visit(TermVisitor *visitor, Term *term) {
    ScopeCheck *check = (ScopeCheck *)visitor;
    const uint32_t count = check->bound.count;
    if (!set_add(check->arena, &check->met, term)) {
        fail(check, term, "a node of the tree is shared");
    } else if (term->kind == TERM_LOCAL) {
        const Var *var = term->as.name.var;
        const uint32_t *depth = map_get(&check->depths, var);
        if (!depth || !*depth) {
            fail(check, term,
                 arena_format(check->arena, "`%s` is out of scope", var->name ? var->name->text : "_"));
        }
    } else if (term->kind == TERM_FUN || term->kind == TERM_FORALL) {
        enter_binders(check, term->as.binder.binders);
        visit(visitor, term->as.binder.body);
    } else if (term->kind == TERM_LET) {
        visit_function(check, term->as.let.definition);
        bind(check, term->as.let.definition->var);
        visit(visitor, term->as.let.body);
    } else if (term->kind == TERM_LETREC) {
        enter_recursive(check, term->as.letrec.functions);
        visit(visitor, term->as.letrec.body);
    } else if (term->kind == TERM_FIX) {
        enter_recursive(check, term->as.fix.functions);
    } else if (term->kind == TERM_MATCH) {
        visit_match(check, term);
    } else if (term->kind == TERM_APP && term->as.app.head->kind == TERM_APP) {
        fail(check, term, "the head of an application is an application");
    } else {
        term_visit_children(visitor, term);
    }
    unbind_to(check, count);
}

Fault lint_scopes(Arena *arena, Sentence *sentence) {
    ScopeCheck check = {.visitor = {visit}, .arena = arena};
    enter_recursive(&check, sentence->functions);
    return check.fault;
}
