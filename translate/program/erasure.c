#include "translate/program/erasure.h"

/* How much wider than a tuple its twins are looked for. */
enum { WIDEST_NESTED_TUPLE = 6 };

static const struct {
    Known alias, type;
} ALIASES[] = {{KNOWN_INT, KNOWN_INTEGER},
               {KNOWN_INTEGER, KNOWN_INTEGER},
               {KNOWN_WORD, KNOWN_NATURAL},
               {KNOWN_CHAR, KNOWN_NATURAL},
               {KNOWN_NATURAL, KNOWN_NATURAL}};

static Entity *representative(World *world, Entity *entity) {
    for (size_t i = 0; entity->in_base && i < COUNT_OF(ALIASES); i++) {
        if (entity == world_known(world, ALIASES[i].alias)) {
            return world_known(world, ALIASES[i].type);
        }
    }
    return entity;
}

static bool is_ratio(Type *function) {
    const Type *head = type_expand(function);
    return head->kind == TYPE_CON && head->as.con->in_base && entity_is(head->as.con, "GHC.Real", "Ratio");
}

Type *erasure_nest_tuple(World *world, Arena *arena, Type *type) {
    type = type_expand(type);
    const Entity *head = type->kind == TYPE_APP ? type_head(type) : NULL;
    uint32_t arity = 0;
    if (!head || !entity_is_tuple(head, &arity) || arity < 3 || head->kind == ENTITY_CONSTRUCTOR) {
        return type;
    }
    Types items = {0};
    type_spine(arena, type, &items);
    if (items.count + 1 < arity) {
        return type;
    }
    Type *front = type_apply(arena, type_con(arena, world_tuple(world, NAMESPACE_TYPE, arity - 1)),
                             VEC_SLICE(items, 0U, arity - 1));
    Type *pair = type_app(arena, type_con(arena, world_tuple(world, NAMESPACE_TYPE, 2)), front);
    return type_apply(arena, pair, VEC_SLICE(items, arity - 1, items.count));
}

Type *erasure_of(World *world, Arena *arena, Type *type) {
    type = erasure_nest_tuple(world, arena, type);
    if (type->kind == TYPE_CON) {
        return type_con(arena, representative(world, type->as.con));
    }
    if (type->kind == TYPE_FORALL) {
        return type_forall(arena, type->as.forall.vars, type->as.forall.context,
                           erasure_of(world, arena, type->as.forall.body));
    }
    if (type->kind != TYPE_APP) {
        return type;
    }
    Type *argument = is_ratio(type->as.app.function) ? type_con(arena, world_known(world, KNOWN_INTEGER))
                                                     : erasure_of(world, arena, type->as.app.argument);
    return type_app(arena, erasure_of(world, arena, type->as.app.function), argument);
}

bool erasure_equal(World *world, Arena *arena, Type *left, Type *right) {
    left = erasure_nest_tuple(world, arena, left);
    right = erasure_nest_tuple(world, arena, right);
    if (left->kind != right->kind) {
        return false;
    }
    if (left->kind != TYPE_APP) {
        return type_equal(erasure_of(world, arena, left), erasure_of(world, arena, right));
    }
    return erasure_equal(world, arena, left->as.app.function, right->as.app.function) &&
           (is_ratio(left->as.app.function) ||
            erasure_equal(world, arena, left->as.app.argument, right->as.app.argument));
}

static void add_erased_vars(Arena *arena, Type *type, TypeVars *vars) {
    type = type_expand(type);
    if (type->kind == TYPE_FORALL) {
        add_erased_vars(arena, type->as.forall.body, vars);
    } else if (type->kind == TYPE_APP && is_ratio(type->as.app.function)) {
        type_free_vars(arena, type, vars);
    } else if (type->kind == TYPE_APP) {
        add_erased_vars(arena, type->as.app.function, vars);
        add_erased_vars(arena, type->as.app.argument, vars);
    }
}

TypeVars erasure_kept_vars(World *world, Arena *arena, Type *type) {
    TypeVars vars = {0};
    add_erased_vars(arena, type, &vars);
    const uint32_t erased = vars.count;
    type_free_vars(arena, erasure_of(world, arena, type), &vars);
    return VEC_SLICE(vars, erased, vars.count);
}

Entities erasure_twin_heads(World *world, Arena *arena, Entity *head) {
    Entities heads = {0};
    uint32_t arity = 0;
    for (uint32_t i = 2; entity_is_tuple(head, &arity) && arity > 0 && i <= arity + WIDEST_NESTED_TUPLE;
         i++) {
        vec_push(arena, &heads, world_tuple(world, NAMESPACE_TYPE, i));
    }
    for (size_t i = 0; i < COUNT_OF(ALIASES); i++) {
        if (world_known(world, ALIASES[i].type) == representative(world, head)) {
            vec_push(arena, &heads, world_known(world, ALIASES[i].alias));
        }
    }
    return heads;
}

bool erasure_allows_hint(World *world, Arena *arena, const Entity *instance) {
    const Scheme scheme = type_scheme(arena, instance->type);
    return !instance->in_base || !scheme.context.count ||
           erasure_kept_vars(world, arena, scheme.body).count >= scheme.vars.count;
}
