#include "translate/types/circular.h"

#include "translate/entities/instance.h"

/* A constraint on a variable cannot have an instance's head among its superclasses. */
static bool implies(Arena *arena, Type *constraint, Type *head) {
    bool has_constructor = false;
    for (Type *type = type_expand(constraint); type->kind == TYPE_APP;
         type = type_expand(type->as.app.function)) {
        has_constructor |= type_head(type->as.app.argument) != NULL;
    }
    return has_constructor &&
           constraints_contain(constraints_closure(arena, VEC_OF(arena, Types, constraint)), head);
}

void circular_simplify(World *world, Entity *instance) {
    Arena *arena = world->arena;
    const Scheme scheme = type_scheme(arena, instance->type);
    Types context = {0};
    Types replacements = {0};
    for (uint32_t i = 0; i < scheme.context.count; i++) {
        Type *constraint = scheme.context.items[i];
        const Evidence evidence =
            implies(arena, constraint, scheme.body) ? instance_find(world, constraint) : (Evidence){0};
        if (evidence.instance && evidence.instance != instance) {
            vec_append(arena, &replacements, evidence.context);
        } else {
            vec_push(arena, &context, constraint);
        }
    }
    if (context.count == scheme.context.count) {
        return;
    }
    EACH (constraint, replacements) {
        if (!constraints_contain(constraints_closure(arena, context), *constraint)) {
            vec_push(arena, &context, *constraint);
        }
    }
    instance->type = type_forall(arena, scheme.vars, context, scheme.body);
}

bool circular_needs_own_instance(Checker *checker, Type *needed) {
    const Entity *instance = checker->unit->entity;
    return instance && instance->kind == ENTITY_INSTANCE &&
           implies(checker->arena, needed, type_scheme(checker->arena, instance->type).body);
}
