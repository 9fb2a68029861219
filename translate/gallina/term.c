#include "translate/gallina/term.h"

Var *var_new(Arena *arena, Name name) {
    return NEW(arena, Var, .name = name);
}

static Term *term_new(Arena *arena, TermKind kind) {
    Term *term = arena_alloc(arena_annex(arena), sizeof *term);
    term->kind = kind;
    return term;
}

Term *term_local(Arena *arena, Var *var) {
    Term *term = term_new(arena, TERM_LOCAL);
    term->as.name.var = var;
    return term;
}

Term *term_global(Arena *arena, CoqName name) {
    Term *term = term_new(arena, TERM_GLOBAL);
    term->as.name.name = name;
    return term;
}

Term *term_hole(Arena *arena) {
    return term_new(arena, TERM_HOLE);
}

Term *term_number(Arena *arena, const char *digits) {
    return NEW(arena_annex(arena), Term, .kind = TERM_NUMBER, .as.digits = digits);
}

Term *term_string(Arena *arena, Bytes text) {
    return NEW(arena_annex(arena), Term, .kind = TERM_STRING, .as.string = text);
}

Term *term_type(Arena *arena, Type *type) {
    return NEW(arena_annex(arena), Term, .kind = TERM_TYPE, .as.type = type);
}

Term *term_app(Arena *arena, Term *head, Term *argument) {
    if (head->kind != TERM_APP) {
        head = NEW(arena_annex(arena), Term, .kind = TERM_APP, .span = head->span, .as.app.head = head);
    }
    vec_push(arena_annex(arena), &head->as.app.arguments, (Argument){.value = argument});
    return head;
}

Term *term_apply(Arena *arena, Term *head, Terms arguments) {
    EACH (argument, arguments) {
        head = term_app(arena, head, *argument);
    }
    return head;
}

Term *term_fun(Arena *arena, Binders binders, Term *body) {
    return binders.count ? NEW(arena_annex(arena), Term, .kind = TERM_FUN, .as.binder = {binders, body})
                         : body;
}

Term *term_forall(Arena *arena, Binders binders, Term *body) {
    return binders.count ? NEW(arena_annex(arena), Term, .kind = TERM_FORALL, .as.binder = {binders, body})
                         : body;
}

Term *term_arrow(Arena *arena, Term *from, Term *to) {
    return NEW(arena_annex(arena), Term, .kind = TERM_ARROW, .as.arrow = {from, to});
}

Term *term_let_function(Arena *arena, Function definition, Term *body) {
    return NEW(arena_annex(arena), Term, .kind = TERM_LET,
               .as.let = {arena_copy(arena, &definition, sizeof definition), body});
}

Term *term_let(Arena *arena, Var *var, Term *value, Term *body) {
    return term_let_function(arena, (Function){.var = var, .body = value}, body);
}

Term *term_match(Arena *arena, Terms scrutinees, Branches branches) {
    return NEW(arena_annex(arena), Term, .kind = TERM_MATCH,
               .as.match = {.scrutinees = scrutinees, .branches = branches});
}

Term *term_if(Arena *arena, IfStyle style, Term *condition, Term *then, Term *otherwise) {
    return NEW(arena_annex(arena), Term, .kind = TERM_IF, .as.branch = {style, condition, then, otherwise});
}

Term *term_cast(Arena *arena, Term *term, Term *type) {
    return NEW(arena_annex(arena), Term, .kind = TERM_CAST, .as.cast = {term, type});
}

Term *term_scope(Arena *arena, Term *term, Name scope) {
    return NEW(arena_annex(arena), Term, .kind = TERM_SCOPE, .as.scope = {term, scope});
}

Term *term_infix(Arena *arena, Name symbol, Term *left, Term *right) {
    return NEW(arena_annex(arena), Term, .kind = TERM_INFIX, .as.infix = {symbol, left, right});
}

Pattern *pattern_wild(Arena *arena) {
    return NEW(arena_annex(arena), Pattern, .kind = PATTERN_WILD);
}

Pattern *pattern_var(Arena *arena, Var *var) {
    return NEW(arena_annex(arena), Pattern, .kind = PATTERN_VAR, .var = var);
}

Pattern *pattern_con(Arena *arena, CoqName name, Entity *entity, Patterns arguments) {
    return NEW(arena_annex(arena), Pattern, .kind = PATTERN_CON, .name = name, .entity = entity,
               .arguments = arguments);
}

void pattern_show_implicits(Arena *arena, Pattern *pattern, uint32_t count) {
    if (pattern->explicit_form) {
        return;
    }
    const Patterns fields = pattern->arguments;
    pattern->arguments = (Patterns){0};
    for (uint32_t i = 0; i < count; i++) {
        vec_push(arena, &pattern->arguments, pattern_wild(arena));
    }
    vec_append(arena, &pattern->arguments, fields);
    pattern->explicit_form = true;
}

void pattern_vars(Arena *arena, const Pattern *pattern, Vars *vars) {
    if (pattern->kind == PATTERN_VAR || pattern->kind == PATTERN_AS) {
        vec_push(arena, vars, pattern->var);
    }
    EACH (argument, pattern->arguments) {
        pattern_vars(arena, *argument, vars);
    }
}

bool pattern_may_be_variable(const Pattern *pattern) {
    return pattern->kind == PATTERN_CON && !pattern->entity && !pattern->name.module &&
           !pattern->arguments.count;
}

void term_flatten(Arena *arena, Term *term) {
    while (term->kind == TERM_APP && term->as.app.head->kind == TERM_APP) {
        const Term *inner = term->as.app.head;
        Arguments arguments = inner->as.app.arguments;
        vec_append(arena, &arguments, term->as.app.arguments);
        term->as.app.head = inner->as.app.head;
        term->as.app.arguments = arguments;
    }
}

static void visit(TermVisitor *visitor, Term *term) {
    if (term) {
        visitor->visit(visitor, term);
    }
}

static void visit_binders(TermVisitor *visitor, Binders binders) {
    EACH (binder, binders) {
        visit(visitor, binder->type);
    }
}

void function_visit(TermVisitor *visitor, Function *function) {
    visit_binders(visitor, function->binders);
    visit(visitor, function->decrease.subject);
    visit(visitor, function->decrease.relation);
    visit(visitor, function->type);
    visit(visitor, function->body);
}

static void visit_functions(TermVisitor *visitor, Functions functions) {
    EACH (function, functions) {
        function_visit(visitor, function);
    }
}

static void visit_match(TermVisitor *visitor, Term *term) {
    EACH (scrutinee, term->as.match.scrutinees) {
        visit(visitor, *scrutinee);
    }
    visit(visitor, term->as.match.returns);
    EACH (branch, term->as.match.branches) {
        visit(visitor, branch->body);
    }
}

void term_visit_children(TermVisitor *visitor, Term *term) {
    switch (term->kind) {
    case TERM_LOCAL:
    case TERM_GLOBAL:
    case TERM_HOLE:
    case TERM_NUMBER:
    case TERM_STRING:
    case TERM_TYPE:
        break;
    case TERM_APP:
        visit(visitor, term->as.app.head);
        EACH (argument, term->as.app.arguments) {
            visit(visitor, argument->value);
        }
        break;
    case TERM_FUN:
    case TERM_FORALL:
        visit_binders(visitor, term->as.binder.binders);
        visit(visitor, term->as.binder.body);
        break;
    case TERM_ARROW:
        visit(visitor, term->as.arrow.from);
        visit(visitor, term->as.arrow.to);
        break;
    case TERM_LET:
        function_visit(visitor, term->as.let.definition);
        visit(visitor, term->as.let.body);
        break;
    case TERM_LETREC:
        visit_functions(visitor, term->as.letrec.functions);
        visit(visitor, term->as.letrec.body);
        break;
    case TERM_FIX:
        visit_functions(visitor, term->as.fix.functions);
        break;
    case TERM_MATCH:
        visit_match(visitor, term);
        break;
    case TERM_IF:
        visit(visitor, term->as.branch.condition);
        visit(visitor, term->as.branch.then);
        visit(visitor, term->as.branch.otherwise);
        break;
    case TERM_CAST:
        visit(visitor, term->as.cast.term);
        visit(visitor, term->as.cast.type);
        break;
    case TERM_SCOPE:
        visit(visitor, term->as.scope.term);
        break;
    case TERM_INFIX:
        visit(visitor, term->as.infix.left);
        visit(visitor, term->as.infix.right);
        break;
    case TERM_RECORD:
        EACH (field, term->as.record) {
            visit(visitor, field->value);
        }
        break;
    }
}

void sentence_visit(TermVisitor *visitor, Sentence *sentence) {
    visit_functions(visitor, sentence->functions);
    EACH (inductive, sentence->inductives) {
        visit_binders(visitor, inductive->parameters);
        visit(visitor, inductive->arity);
        EACH (member, inductive->members) {
            visit_binders(visitor, member->binders);
            visit(visitor, member->type);
        }
    }
}

typedef struct {
    TermVisitor visitor;
    const Var *var;
    const Set *vars; /* Or NULL. */
    bool found;
} OccursCheck;

static void search_term(TermVisitor *visitor, Term *term) {
    OccursCheck *check = (OccursCheck *)visitor;
    if (term->kind == TERM_LOCAL) {
        check->found |=
            check->vars ? set_has(check->vars, term->as.name.var) : term->as.name.var == check->var;
    } else if (!check->found) {
        term_visit_children(visitor, term);
    }
}

bool term_mentions(Term *term, const Var *var) {
    OccursCheck check = {.visitor = {search_term}, .var = var};
    search_term(&check.visitor, term);
    return check.found;
}

bool term_mentions_any(Term *term, const Set *vars) {
    OccursCheck check = {.visitor = {search_term}, .vars = vars};
    search_term(&check.visitor, term);
    return check.found;
}

typedef struct {
    TermVisitor visitor;
    Arena *arena;
    const Var *var;
    const Term *value;
} Substitution;

static void substitute(TermVisitor *visitor, Term *term) {
    const Substitution *substitution = (Substitution *)visitor;
    if (term->kind == TERM_LOCAL && term->as.name.var == substitution->var) {
        *term = *term_copy(substitution->arena, substitution->value);
        return;
    }
    term_visit_children(visitor, term);
    term_flatten(substitution->arena, term);
}

void term_substitute(Arena *arena, Term *term, const Var *var, const Term *value) {
    Substitution substitution = {{substitute}, arena, var, value};
    substitute(&substitution.visitor, term);
}
