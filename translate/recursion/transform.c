#include "translate/recursion/transform.h"

#include "support/map.h"

bool binder_is_explicit(const Binder *binder) {
    return binder->kind == BINDER_EXPLICIT || binder->kind == BINDER_GENERALIZED_EXPLICIT;
}

Binders binders_explicit(Arena *arena, Binders binders) {
    Binders chosen = {0};
    EACH (binder, binders) {
        if (binder_is_explicit(binder)) {
            vec_push(arena, &chosen, *binder);
        }
    }
    return chosen;
}

Binder binder_typed(Arena *arena, Var *var, Type *type) {
    return (Binder){.kind = BINDER_EXPLICIT, .var = var, .type = type ? term_type(arena, type) : NULL};
}

Type *term_haskell_type(const Term *term) {
    return term && term->kind == TERM_TYPE ? term->as.type : NULL;
}

Terms term_arguments(Arena *arena, const Term *term) {
    Terms arguments = {0};
    if (term->kind == TERM_APP) {
        EACH (argument, term->as.app.arguments) {
            if (!argument->name) {
                vec_push(arena, &arguments, argument->value);
            }
        }
    }
    return arguments;
}

typedef struct {
    TermVisitor visitor;
    uint32_t size;
} Measure;

static void measure(TermVisitor *visitor, Term *term) {
    ((Measure *)visitor)->size++;
    term_visit_children(visitor, term);
}

uint32_t term_size(Term *term) {
    Measure state = {.visitor = {measure}};
    measure(&state.visitor, term);
    return state.size;
}

Term *term_without_generics(Arena *arena, Term *body) {
    while (body->kind == TERM_FUN && !binder_is_explicit(&body->as.binder.binders.items[0])) {
        const Binders binders = body->as.binder.binders;
        body = term_fun(arena, VEC_SLICE(binders, 1, binders.count), body->as.binder.body);
    }
    return body;
}

Type *type_after(Type *type, uint32_t count) {
    for (; type && count > 0; count--) {
        if (!type_is_function(type, NULL, &type)) {
            return NULL;
        }
    }
    return type;
}

/* What a meta or a variable was solved to, one step at a time; else NULL. */
static Type *type_link(const Type *type) {
    if (type->kind == TYPE_VAR) {
        return type->as.var->link;
    }
    return type->kind == TYPE_META ? type->as.meta.link : NULL;
}

bool type_holds_guess(const Type *type) {
    if (type_link(type)) {
        return (type->kind == TYPE_META && type->as.meta.guessed) || type_holds_guess(type_link(type));
    }
    if (type->kind == TYPE_SYNONYM) {
        return type_holds_guess(type->as.synonym.expansion);
    }
    return type->kind == TYPE_APP &&
           (type_holds_guess(type->as.app.function) || type_holds_guess(type->as.app.argument));
}

Type *type_as_guess(Arena *arena, Type *type) {
    return NEW(arena, Type, .kind = TYPE_META, .as.meta = {.link = type, .guessed = true});
}

Entity *name_entity(const Term *name) {
    if (name->as.name.entity || name->kind == TERM_GLOBAL) {
        return name->as.name.entity;
    }
    return name->as.name.var->entity;
}

Types name_type_arguments(Arena *arena, const Term *name, TypeVars variables) {
    const Types given = name->as.name.type_arguments;
    return given.count == variables.count ? given : type_vars_types(arena, variables);
}

/* Types */

typedef struct {
    TermVisitor visitor;
    Arena *arena;
    TypeVars variables;
    Types replacements;
    MAP(Entity *) renewed; /* A `let` and the `fix` that it binds may share an entity. */
    MAP(Type *) guesses;
} Retyper;

static Type *retyped(Retyper *retyper, Type *type) {
    Arena *arena = retyper->arena;
    if (!type || !type_holds_guess(type)) {
        return type ? type_substitute(arena, type, retyper->variables, retyper->replacements) : NULL;
    }
    Type *renewed = map_get(&retyper->guesses, type);
    if (renewed) {
        return renewed;
    }
    if (type->kind == TYPE_APP) {
        renewed =
            type_app(arena, retyped(retyper, type->as.app.function), retyped(retyper, type->as.app.argument));
    } else {
        renewed = retyped(retyper, type->kind == TYPE_SYNONYM ? type->as.synonym.expansion : type_link(type));
    }
    renewed = type->kind == TYPE_META && type->as.meta.guessed ? type_as_guess(arena, renewed) : renewed;
    map_put(arena, &retyper->guesses, type, renewed);
    return renewed;
}

static void retype_var(Retyper *retyper, Var *var) {
    if (!var) {
        return;
    }
    var->type = retyped(retyper, var->type);
    const Entity *entity = var->entity;
    if (!entity || !entity->type) {
        return;
    }
    Type *type = retyped(retyper, entity->type);
    if (map_get(&retyper->renewed, entity)) {
        var->entity = map_get(&retyper->renewed, entity);
    } else if (type != entity->type || type_expand(type)->kind == TYPE_FORALL ||
               entity->kind != ENTITY_LOCAL) {
        var->entity =
            NEW(retyper->arena, Entity, .kind = ENTITY_LOCAL, .name = entity->name, .span = entity->span,
                .type = type,
                .coq = {.custom = entity->coq.custom,
                        .defaults = VEC_SLICE(entity->coq.defaults, 0, entity->coq.defaults.count)});
        map_put(retyper->arena, &retyper->renewed, entity, var->entity);
    }
}

static void retype_binders(Retyper *retyper, Binders binders) {
    EACH (binder, binders) {
        retype_var(retyper, binder->var);
    }
}

static void retype_pattern(Retyper *retyper, Pattern *pattern) {
    retype_var(retyper, pattern->var);
    EACH (type, pattern->existentials) {
        *type = retyped(retyper, *type);
    }
    EACH (argument, pattern->arguments) {
        retype_pattern(retyper, *argument);
    }
}

static void retype_functions(Retyper *retyper, Functions functions) {
    EACH (function, functions) {
        retype_var(retyper, function->var);
        retype_binders(retyper, function->binders);
    }
}

static void retype(TermVisitor *visitor, Term *term) {
    Retyper *retyper = (Retyper *)visitor;
    if (term_is_name(term)) {
        EACH (type, term->as.name.type_arguments) {
            *type = retyped(retyper, *type);
        }
        if (term->kind == TERM_LOCAL && term->as.name.entity) {
            term->as.name.entity = term->as.name.var->entity;
        }
    } else if (term->kind == TERM_TYPE) {
        term->as.type = retyped(retyper, term->as.type);
    } else if (term->kind == TERM_FUN || term->kind == TERM_FORALL) {
        retype_binders(retyper, term->as.binder.binders);
    } else if (term->kind == TERM_LET) {
        retype_functions(retyper, (Functions){term->as.let.definition, 1, 1});
    } else if (term->kind == TERM_LETREC) {
        retype_functions(retyper, term->as.letrec.functions);
    } else if (term->kind == TERM_FIX) {
        retype_functions(retyper, term->as.fix.functions);
    } else if (term->kind == TERM_MATCH) {
        EACH (branch, term->as.match.branches) {
            EACH (pattern, branch->patterns) {
                retype_pattern(retyper, *pattern);
            }
        }
    }
    term_visit_children(visitor, term);
}

void term_retype(Arena *arena, Term *term, TypeVars variables, Types replacements) {
    Retyper retyper = {
        .visitor = {retype}, .arena = arena, .variables = variables, .replacements = replacements};
    retype(&retyper.visitor, term);
}

void function_retype(Arena *arena, Function *function, TypeVars variables, Types replacements) {
    Retyper retyper = {
        .visitor = {retype}, .arena = arena, .variables = variables, .replacements = replacements};
    retype_binders(&retyper, function->binders);
    function_visit(&retyper.visitor, function);
}

typedef struct {
    TermVisitor visitor;
    const Var *var;
} Relabeller;

static void relabel(TermVisitor *visitor, Term *term) {
    const Var *var = ((Relabeller *)visitor)->var;
    if (term->kind == TERM_LOCAL && term->as.name.var == var && term->as.name.entity) {
        term->as.name.entity = var->entity;
    }
    term_visit_children(visitor, term);
}

void var_set_entity(Var *var, Entity *entity, Term *scope) {
    var->entity = entity;
    relabel(&(Relabeller){{relabel}, var}.visitor, scope);
}

/* Reduction */

static Term *reduce_fun(Arena *arena, Term *function, Type *type, Terms arguments) {
    const Binders binders = function->as.binder.binders;
    Var *var = binders.items[0].var;
    Term *argument = arguments.items[0];
    Term *rest = term_fun(arena, VEC_SLICE(binders, 1, binders.count), function->as.binder.body);
    if (binders.count > 1) {
        binders.items[1].joined = false;
    }
    bool used = var && term_mentions(rest, var);
    const bool polymorphic = var && var->type && type_expand(var->type)->kind == TYPE_FORALL;
    const bool atomic = argument->kind == TERM_LOCAL ? !argument->as.name.type_arguments.count
                                                     : term_is_global(argument, NULL, "tt");
    if (used && !polymorphic && atomic) {
        term_substitute(arena, rest, var, argument);
        used = false;
    }
    Type *from = var ? var->type : NULL;
    Type *to = NULL;
    if (type) {
        type_is_function(type, &from, &to);
    }
    rest = term_reduce(arena, rest, to, VEC_SLICE(arguments, 1, arguments.count));
    if (used) {
        rest = term_let(arena, var, argument, rest);
        rest->as.let.definition->type = from ? term_type(arena, from) : binders.items[0].type;
    }
    return rest;
}

Term *term_reduce(Arena *arena, Term *function, Type *type, Terms arguments) {
    if (arguments.count == 0) {
        return function;
    }
    if (function->kind == TERM_FUN && binder_is_explicit(&function->as.binder.binders.items[0])) {
        return reduce_fun(arena, function, type, arguments);
    }
    if (function->kind == TERM_LET) {
        function->as.let.body = term_reduce(arena, function->as.let.body, type, arguments);
        return function;
    }
    if (function->kind == TERM_LETREC) {
        function->as.letrec.body = term_reduce(arena, function->as.letrec.body, type, arguments);
        return function;
    }
    if (type && (function->kind == TERM_MATCH || function->kind == TERM_IF)) {
        function = term_cast(arena, function, term_type(arena, type));
    }
    return term_apply(arena, function, arguments);
}
