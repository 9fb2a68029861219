#include "translate/recursion/boxing.h"

#include "translate/program/signature.h"
#include "translate/recursion/group.h"

bool boxing_is_possible(Functions group) {
    EACH (member, group) {
        const Entity *entity = member->var->entity;
        if (member->binders.count > 0 && (!entity || entity->coq.custom)) {
            return false;
        }
    }
    return true;
}

static Scheme scheme_of(Arena *arena, const Function *member) {
    return type_scheme(arena, member->var->entity->type);
}

Term *boxing_open(Program *program, const Function *member, Term *box) {
    if (member->binders.count == 0) {
        return box;
    }
    Arena *arena = program->arena;
    const Scheme scheme = scheme_of(arena, member);
    const Binders binders = signature_explicit_binders(program, scheme.vars, scheme.context);
    Terms arguments = VEC_OF(arena, Terms, program_constant(program, "tt"));
    EACH (binder, binders) {
        vec_push(arena, &arguments,
                 binder->type_var ? term_type(arena, binder->type_var->type)
                                  : term_cast(arena, term_hole(arena), binder->type));
    }
    return term_reduce(arena, box, NULL, arguments);
}

static Function box_of(Program *program, const Function *member, Var *var, Term *body) {
    Arena *arena = program->arena;
    if (member->binders.count == 0) {
        return (Function){.var = var, .type = function_type(arena, member), .body = body};
    }
    const Scheme scheme = scheme_of(arena, member);
    Type *unit = type_con(arena, world_tuple(program->world, NAMESPACE_TYPE, 0));
    var->type =
        type_function(program->world, unit, type_forall(arena, scheme.vars, scheme.context, scheme.body));
    body = term_fun(arena, signature_explicit_binders(program, scheme.vars, scheme.context),
                    term_cast(arena, body, term_type(arena, scheme.body)));
    body = term_fun(arena, VEC_OF(arena, Binders, binder_typed(arena, NULL, unit)), body);
    return (Function){.var = var, .type = term_type(arena, var->type), .body = body};
}

/* Binds, below the arguments of `body`, an opener for each box that it uses. */
static Term *with_openers(Program *program, Term *body, Functions group, Indices callees, Var *const *boxes) {
    Arena *arena = program->arena;
    Term **inside = body->kind == TERM_FUN ? &body->as.binder.body : &body;
    EACH (callee, callees) {
        const Function *member = &group.items[*callee];
        if (member->binders.count > 0) {
            const Scheme scheme = scheme_of(arena, member);
            const Function opener = {.var = member->var,
                                     .binders = signature_binders(program, scheme.vars, scheme.context),
                                     .type = term_type(arena, scheme.body),
                                     .body = boxing_open(program, member, term_local(arena, boxes[*callee]))};
            *inside = term_let_function(arena, opener, *inside);
        }
    }
    /* The copy gives each opener a Var of its own. */
    body = term_copy(arena, body);
    term_retype(arena, body, (TypeVars){0}, (Types){0});
    return body;
}

Functions boxing_group(Program *program, Functions group) {
    Arena *arena = program->arena;
    group = group_copy(arena, group);
    const Indices *callees = group_edges(arena, group);
    Var **vars = NEW_ARRAY(arena, Var *, group.count);
    for (uint32_t i = 0; i < group.count; i++) {
        const Function *member = &group.items[i];
        const Name name = name_format(program->names, "%s_box", member->var->name->text);
        vars[i] = member->binders.count > 0 ? var_new(arena, name) : member->var;
    }
    Functions boxes = {0};
    for (uint32_t i = 0; i < group.count; i++) {
        Term *body = with_openers(program, group.items[i].body, group, callees[i], vars);
        vec_push(arena, &boxes, box_of(program, &group.items[i], vars[i], body));
    }
    return boxes;
}

Term *boxing_failure(Program *program, Type *type) {
    Arena *arena = program->arena;
    if (!type || type_expand(type)->kind != TYPE_FORALL) {
        return program_failure(program, program->arena, type);
    }
    const Scheme scheme = type_scheme(arena, type);
    Binders binders = signature_explicit_binders(program, scheme.vars, scheme.context);
    /* No caller can supply a Default for a variable that is bound here, but an argument may serve as one. */
    Type *from = NULL;
    for (type = scheme.body; type_is_function(type, &from, &type);) {
        Var *var = NEW(arena, Var, .name = name_of(program->names, "x__"), .type = from);
        vec_push(arena, &binders, binder_typed(arena, var, from));
    }
    return term_fun(arena, binders, program_failure(program, program->arena, type));
}
