#include "translate/recursion/signature.h"

#include <stdlib.h>

static Term *without_quantifiers(Arena *arena, Term *type) {
    while (type && type->kind == TERM_FORALL && !binder_is_explicit(&type->as.binder.binders.items[0])) {
        const Binders binders = type->as.binder.binders;
        type = term_forall(arena, VEC_SLICE(binders, 1, binders.count), type->as.binder.body);
    }
    Type *haskell = term_haskell_type(type);
    return haskell ? term_type(arena, type_scheme(arena, haskell).body) : type;
}

Function function_gather(Arena *arena, const Function *function) {
    Function closed = *function;
    closed.binders = VEC_SLICE(function->binders, 0, function->binders.count);
    while (closed.body->kind == TERM_FUN && !binder_is_explicit(&closed.body->as.binder.binders.items[0])) {
        const Binders binders = closed.body->as.binder.binders;
        vec_push(arena, &closed.binders, binders.items[0]);
        closed.body = term_fun(arena, VEC_SLICE(binders, 1, binders.count), closed.body->as.binder.body);
    }
    if (closed.binders.count > function->binders.count) {
        closed.type = without_quantifiers(arena, closed.type);
    }
    return closed;
}

static Type *inferred_type(const Var *var) {
    return var->entity && var->entity->type ? var->entity->type : var->type;
}

Term *function_type(Arena *arena, const Function *closed) {
    if (closed->type || !closed->var) {
        return closed->type;
    }
    const bool custom = closed->var->entity && closed->var->entity->coq.custom;
    Type *type = inferred_type(closed->var);
    return type && !custom ? term_type(arena, type_scheme(arena, type).body) : NULL;
}

/* Splits a function type, and uses it up. `type` may be NULL. */
static bool split_arrow(Arena *arena, Term *type, Term **from, Term **to) {
    Type *domain = NULL;
    Type *range = NULL;
    if (type && type->kind == TERM_ARROW) {
        *from = type->as.arrow.from;
        *to = type->as.arrow.to;
        return true;
    }
    if (!term_haskell_type(type) || !type_is_function(type->as.type, &domain, &range)) {
        return false;
    }
    *from = term_type(arena, domain);
    type->as.type = range;
    *to = type;
    return true;
}

/* Moves the leading explicit binders of the body's `fun` to the function. False if there are none. */
static bool take_arguments(Arena *arena, NameTable *names, Function *open) {
    if (open->body->kind != TERM_FUN) {
        return false;
    }
    const Binders binders = open->body->as.binder.binders;
    uint32_t count = 0;
    for (;
         count < binders.count && binder_is_explicit(&binders.items[count]) && !binders.items[count].type_var;
         count++) {
        Binder binder = binders.items[count];
        if (!binder.var) {
            binder.var = var_new(arena, name_of(names, "x"));
        }
        if (!split_arrow(arena, open->type, &binder.type, &open->type)) {
            open->type = NULL;
            if (!binder.type && binder.var->type) {
                binder.type = term_type(arena, binder.var->type);
            }
        }
        binder.joined = false;
        vec_push(arena, &open->binders, binder);
    }
    open->body = term_fun(arena, VEC_SLICE(binders, count, binders.count), open->body->as.binder.body);
    return count > 0;
}

static void expand_arguments(Arena *arena, NameTable *names, Function *open) {
    while (take_arguments(arena, names, open)) {
    }
    Type *type = term_haskell_type(open->type);
    Terms arguments = {0};
    Term *from = NULL;
    uint32_t position = binders_explicit(arena, open->binders).count;
    while (split_arrow(arena, open->type, &from, &open->type)) {
        Var *var = var_new(arena, name_format(names, "arg_%u__", position++));
        var->type = term_haskell_type(from);
        vec_push(arena, &open->binders, (Binder){.kind = BINDER_EXPLICIT, .var = var, .type = from});
        vec_push(arena, &arguments, term_local(arena, var));
    }
    open->body = term_reduce(arena, open->body, type, arguments);
}

Function function_open(Arena *arena, NameTable *names, const Function *closed, bool expand) {
    Function open = *closed;
    open.binders = VEC_SLICE(closed->binders, 0, closed->binders.count);
    open.type = closed->type ? term_copy(arena, closed->type) : function_type(arena, closed);
    if (!take_arguments(arena, names, &open) || expand) {
        expand_arguments(arena, names, &open);
    }
    return open;
}

TypeVars function_variables(Arena *arena, const Function *function) {
    Type *type = inferred_type(function->var);
    return type ? type_scheme(arena, type).vars : (TypeVars){0};
}

Type *function_type_after(World *world, const Function *open, uint32_t count) {
    const Binders binders = binders_explicit(world->arena, open->binders);
    Type *type = term_haskell_type(open->type);
    for (uint32_t i = binders.count; type && i > count; i--) {
        Type *from = term_haskell_type(binders.items[i - 1].type);
        type = from ? type_function(world, from, type) : NULL;
    }
    return type;
}

static bool is_subject(const Term *subject, const Binder *binder, int32_t position) {
    if (subject->kind == TERM_NUMBER) {
        return strtol(subject->as.digits, NULL, 10) == position + 1;
    }
    if (subject->kind == TERM_LOCAL) {
        return subject->as.name.var == binder->var;
    }
    return subject->kind == TERM_GLOBAL && binder->var && subject->as.name.name.base == binder->var->name;
}

int32_t function_decreasing(const Function *open) {
    const Decrease *decrease = &open->decrease;
    if (!decrease->subject || decrease->kind == DECREASE_MEASURE || decrease->kind == DECREASE_WF) {
        return -1;
    }
    int32_t position = 0;
    EACH (binder, open->binders) {
        if (binder_is_explicit(binder)) {
            if (is_subject(decrease->subject, binder, position)) {
                return position;
            }
            position++;
        }
    }
    return -1;
}
