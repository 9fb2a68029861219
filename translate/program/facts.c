#include "translate/program/facts.h"

/* Declares the constants that no Haskell function is named after, such as Coq's own. */
#define PRIMITIVES "HsToCoq.Primitives"

static const Entity *find_holder(Program *program, CoqName name) {
    World *world = program->world;
    if (!name.module) {
        return name_is(name.base, "cons") ? world_known(world, KNOWN_CONS) : NULL;
    }
    const Entity *holder = world_find_fact_holder(world, name.module, name);
    return holder ? holder : world_find_fact_holder(world, name_of(program->names, PRIMITIVES), name);
}

const Entity *term_fact_holder(Program *program, const Term *term) {
    static const Entity none;
    if (term->kind != TERM_GLOBAL) {
        return NULL;
    }
    const CoqName name = term->as.name.name;
    const Entity *holder = term->as.name.entity;
    if (!holder || holder->module != name.module || !coq_name_equal(holder->coq.name, name)) {
        holder = map_get2(&program->fact_holders, name.base, name.module);
    }
    if (!holder) {
        holder = find_holder(program, name);
        holder = holder ? holder : &none;
        map_put2(program->arena, &program->fact_holders, name.base, name.module, holder);
    }
    return holder->facts.count ? holder : NULL;
}

static bool have_one_head(Type *left, Type *right) {
    left = type_expand(left);
    right = type_expand(right);
    return left->kind == TYPE_APP && right->kind == TYPE_APP
               ? type_equal(left->as.app.function, right->as.app.function)
               : type_equal(left, right);
}

ListArguments list_arguments(Program *program, const Entity *holder) {
    Type *type = program_scheme(program, holder)->body;
    Type *result = type;
    ListArguments arguments = {0};
    while (type_is_function(result, NULL, &result)) {
        arguments.arity++;
    }
    Type *from = NULL;
    for (uint32_t i = 1; type_is_function(type, &from, &type); i++) {
        if (type_head(from) != world_known(program->world, KNOWN_LIST) && !have_one_head(from, result)) {
            arguments.first_list = i;
        }
    }
    return arguments;
}
