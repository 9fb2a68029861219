/* copy.c: deep copies of terms, for term.h. */
#include "support/map.h"
#include "translate/gallina/term.h"

typedef struct {
    Arena *arena;
    Arena *scratch;
    MAP(Var *) fresh;
} Copier;

/* Gives a vector storage of its own. */
#define UNSHARE(copier, vec)                                                                                 \
    ((vec).items = (vec).count ? arena_copy((copier)->arena, (vec).items,                                    \
                                            (vec).count * sizeof(__typeof__(*(vec).items)))                  \
                               : NULL,                                                                       \
     (vec).capacity = (vec).count)

static Term *copy_term(Copier *copier, const Term *term);

static void rebind(Copier *copier, Var **var) {
    if (*var) {
        Var *fresh = arena_copy(copier->arena, *var, sizeof **var);
        if (!copier->scratch) {
            copier->scratch = arena_open_scratch();
        }
        map_put(copier->scratch, &copier->fresh, *var, fresh);
        *var = fresh;
    }
}

static void detach(Copier *copier, Term **term) {
    if (*term) {
        *term = copy_term(copier, *term);
    }
}

static void detach_pattern(Copier *copier, Pattern **slot) {
    Pattern *pattern = arena_copy(copier->arena, *slot, sizeof **slot);
    *slot = pattern;
    rebind(copier, &pattern->var);
    UNSHARE(copier, pattern->existentials);
    UNSHARE(copier, pattern->arguments);
    EACH (argument, pattern->arguments) {
        detach_pattern(copier, argument);
    }
}

static void detach_binders(Copier *copier, Binders *binders) {
    UNSHARE(copier, *binders);
    EACH (binder, *binders) {
        detach(copier, &binder->type);
        rebind(copier, &binder->var);
    }
}

/* Leaves the function's own variable, whose scope only the caller knows. */
static void detach_function(Copier *copier, Function *function) {
    detach_binders(copier, &function->binders);
    detach(copier, &function->decrease.subject);
    detach(copier, &function->decrease.relation);
    detach(copier, &function->type);
    detach(copier, &function->body);
}

static void detach_recursive(Copier *copier, Functions *functions) {
    UNSHARE(copier, *functions);
    EACH (function, *functions) {
        rebind(copier, &function->var);
    }
    EACH (function, *functions) {
        detach_function(copier, function);
    }
}

static void detach_match(Copier *copier, Term *term) {
    UNSHARE(copier, term->as.match.scrutinees);
    EACH (scrutinee, term->as.match.scrutinees) {
        detach(copier, scrutinee);
    }
    if (term->as.match.in) {
        detach_pattern(copier, &term->as.match.in);
    }
    detach(copier, &term->as.match.returns);
    UNSHARE(copier, term->as.match.branches);
    EACH (branch, term->as.match.branches) {
        UNSHARE(copier, branch->patterns);
        EACH (pattern, branch->patterns) {
            detach_pattern(copier, pattern);
        }
        detach(copier, &branch->body);
    }
}

static void detach_name(Copier *copier, Term *term) {
    Var *fresh = term->kind == TERM_LOCAL ? map_get(&copier->fresh, term->as.name.var) : NULL;
    if (fresh) {
        term->as.name.var = fresh;
    }
    UNSHARE(copier, term->as.name.type_arguments);
}

static Term *copy_term(Copier *copier, const Term *term) {
    Term *copy = arena_copy(arena_annex(copier->arena), term, sizeof *term);
    switch (copy->kind) {
    case TERM_HOLE:
    case TERM_NUMBER:
    case TERM_STRING:
    case TERM_TYPE:
        break;
    case TERM_LOCAL:
    case TERM_GLOBAL:
        detach_name(copier, copy);
        break;
    case TERM_APP:
        detach(copier, &copy->as.app.head);
        UNSHARE(copier, copy->as.app.arguments);
        EACH (argument, copy->as.app.arguments) {
            detach(copier, &argument->value);
        }
        break;
    case TERM_FUN:
    case TERM_FORALL:
        detach_binders(copier, &copy->as.binder.binders);
        detach(copier, &copy->as.binder.body);
        break;
    case TERM_ARROW:
        detach(copier, &copy->as.arrow.from);
        detach(copier, &copy->as.arrow.to);
        break;
    case TERM_LET:
        copy->as.let.definition = arena_copy(copier->arena, term->as.let.definition, sizeof(Function));
        detach_function(copier, copy->as.let.definition);
        rebind(copier, &copy->as.let.definition->var);
        detach(copier, &copy->as.let.body);
        break;
    case TERM_LETREC:
        detach_recursive(copier, &copy->as.letrec.functions);
        detach(copier, &copy->as.letrec.body);
        break;
    case TERM_FIX:
        detach_recursive(copier, &copy->as.fix.functions);
        break;
    case TERM_MATCH:
        detach_match(copier, copy);
        break;
    case TERM_IF:
        detach(copier, &copy->as.branch.condition);
        detach(copier, &copy->as.branch.then);
        detach(copier, &copy->as.branch.otherwise);
        break;
    case TERM_CAST:
        detach(copier, &copy->as.cast.term);
        detach(copier, &copy->as.cast.type);
        break;
    case TERM_SCOPE:
        detach(copier, &copy->as.scope.term);
        break;
    case TERM_INFIX:
        detach(copier, &copy->as.infix.left);
        detach(copier, &copy->as.infix.right);
        break;
    case TERM_RECORD:
        UNSHARE(copier, copy->as.record);
        EACH (field, copy->as.record) {
            detach(copier, &field->value);
        }
        break;
    }
    return copy;
}

Term *term_copy(Arena *arena, const Term *term) {
    Copier copier = {.arena = arena};
    Term *copy = term ? copy_term(&copier, term) : NULL;
    arena_close(copier.scratch);
    return copy;
}

Function function_copy(Arena *arena, const Function *function) {
    Copier copier = {.arena = arena};
    Function copy = *function;
    detach_function(&copier, &copy);
    arena_close(copier.scratch);
    return copy;
}
