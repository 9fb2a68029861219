#include "translate/recursion/wrapper.h"

#include "translate/recursion/transform.h"

/* A newtype may wrap itself. */
enum { WRAPPER_LIMIT = 20 };

Wrapper wrapper_of(Program *program, Type *type) {
    Arena *arena = program->arena;
    Entity *data = type ? type_head(type) : NULL;
    if (!data || data->kind != ENTITY_DATA || data->as.data.constructors.count != 1 ||
        data->coq.index_count > 0 || data->coq.coinductive || data->coq.custom) {
        return (Wrapper){0};
    }
    Entity *constructor = data->as.data.constructors.items[0];
    const Scheme scheme = type_scheme(arena, constructor->type);
    Types arguments;
    type_spine(arena, type, &arguments);
    uint32_t arity = 0;
    if (entity_is_tuple(data, &arity)) {
        if (arity < 2) {
            return (Wrapper){0};
        }
        /* Longer tuples are nested pairs. */
        Type *first =
            arity == 2
                ? arguments.items[0]
                : type_apply(arena, type_con(arena, world_tuple(program->world, NAMESPACE_TYPE, arity - 1)),
                             VEC_SLICE(arguments, 0, arity - 1));
        return (Wrapper){program_constant(program, "pair"), VEC_OF(arena, Types, first, vec_last(arguments))};
    }
    if (scheme.vars.count != arguments.count || scheme.context.count > 0 ||
        constructor->as.constructor.gadt_syntax || constructor->coq.presence != COQ_DEFINED) {
        return (Wrapper){0};
    }
    Wrapper wrapper = {.reference = program_reference(program, constructor, arguments)};
    Type *field = NULL;
    for (Type *rest = type_substitute(arena, scheme.body, scheme.vars, arguments);
         type_is_function(rest, &field, &rest);) {
        vec_push(arena, &wrapper.fields, field);
    }
    return wrapper;
}

/* Whether it is `m a` for a variable `m`, perhaps inside wrappers. It may well be a function, so it is
 * delayed like one. */
static bool is_abstract_action(Program *program, Type *type) {
    for (uint32_t depth = 0; type && depth < WRAPPER_LIMIT; depth++) {
        if (type_expand(type)->kind == TYPE_APP && type_spine(program->arena, type, NULL)->kind == TYPE_VAR) {
            return true;
        }
        const Types fields = wrapper_of(program, type).fields;
        type = fields.count == 1 ? fields.items[0] : NULL;
    }
    return false;
}

static Type *wrapped_function(Program *program, Type *type) {
    for (uint32_t depth = 0; depth < WRAPPER_LIMIT; depth++) {
        const Types fields = wrapper_of(program, type).fields;
        if (fields.count != 1) {
            return NULL;
        }
        type = fields.items[0];
        if (type_is_function(type, NULL, NULL)) {
            return type;
        }
    }
    return NULL;
}

/* `seen` has the data types whose fields have been searched. */
static bool holds_function(Program *program, Type *type, Set *seen) {
    Types parts = {0};
    const Type *head = type_spine(program->arena, type, &parts);
    if (type_is_function(type, NULL, NULL) || (head->kind == TYPE_VAR && parts.count)) {
        return true;
    }
    const Entity *data = type_head(type);
    if (data && data->kind == ENTITY_DATA && set_add(program->arena, seen, data)) {
        EACH (constructor, data->as.data.constructors) {
            Type *field = NULL;
            for (Type *rest = program_scheme(program, *constructor)->body;
                 type_is_function(rest, &field, &rest);) {
                vec_push(program->arena, &parts, field);
            }
        }
    }
    EACH (part, parts) {
        if (holds_function(program, *part, seen)) {
            return true;
        }
    }
    return false;
}

bool wrapper_is_table(Program *program, Type *type) {
    return type && type_head(type) && !type_is_function(type, NULL, NULL) &&
           !is_abstract_action(program, type) && !wrapped_function(program, type) &&
           holds_function(program, type, &(Set){0});
}

static bool is_delayed(Program *program, Type *type) {
    return is_abstract_action(program, type) || wrapper_is_table(program, type);
}

Type *wrapper_function_type(Program *program, Type *type) {
    if (is_delayed(program, type)) {
        Type *unit = type_con(program->arena, world_tuple(program->world, NAMESPACE_TYPE, 0));
        return type_function(program->world, unit, type);
    }
    return wrapped_function(program, type);
}

Term *wrapper_wrap(Program *program, Type *type, Term *function) {
    if (is_delayed(program, type)) {
        return term_app(program->arena, function, program_constant(program, "tt"));
    }
    if (type_is_function(type, NULL, NULL)) {
        return function;
    }
    const Wrapper wrapper = wrapper_of(program, type);
    return term_app(program->arena, wrapper.reference,
                    wrapper_wrap(program, wrapper.fields.items[0], function));
}

static Term *apply_wrapped(Program *program, Type *type, Term *value, Term *argument) {
    Arena *arena = program->arena;
    if (is_delayed(program, type)) {
        return value;
    }
    if (type_is_function(type, NULL, NULL)) {
        return term_app(arena, value, argument);
    }
    const Wrapper wrapper = wrapper_of(program, type);
    Var *inside = NEW(arena, Var, .name = name_of(program->names, "run__"), .type = wrapper.fields.items[0]);
    Pattern *pattern = pattern_con(arena, wrapper.reference->as.name.name, wrapper.reference->as.name.entity,
                                   VEC_OF(arena, Patterns, pattern_var(arena, inside)));
    const Branch branch = {VEC_OF(arena, Patterns, pattern),
                           apply_wrapped(program, inside->type, term_local(arena, inside), argument)};
    return term_match(arena, VEC_OF(arena, Terms, value), VEC_OF(arena, Branches, branch));
}

void wrapper_expose_functions(Program *program, Functions group) {
    Arena *arena = program->arena;
    EACH (member, group) {
        Type *type = term_haskell_type(member->type);
        Type *function = wrapper_function_type(program, type);
        if (!function) {
            continue;
        }
        Var *exposed = NEW(arena, Var, .name = member->var->name, .type = function);
        const Term *wrapped =
            term_cast(arena, wrapper_wrap(program, type, term_local(arena, exposed)), member->type);
        EACH (other, group) {
            term_substitute(arena, other->body, member->var, wrapped);
        }
        Var *argument = var_new(arena, name_of(program->names, "x__"));
        type_is_function(function, &argument->type, NULL);
        Term *body = apply_wrapped(program, type, term_cast(arena, member->body, member->type),
                                   term_local(arena, argument));
        member->body = term_fun(arena, VEC_OF(arena, Binders, binder_typed(arena, argument, NULL)), body);
        member->var = exposed;
        member->type = term_type(arena, function);
    }
}
