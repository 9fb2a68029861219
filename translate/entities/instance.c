#include "translate/entities/instance.h"

#include "translate/entities/quantified.h"

/* How far undecidable instances and cyclic superclasses are followed. */
enum {
    SEARCH_DEPTH_LIMIT = 200,
    SEARCH_STEP_LIMIT = 10000,
    SUPERCLASS_LIMIT = 500,
    SUPERCLASS_CYCLE_LIMIT = 3
};

bool instance_is_as_specific(Arena *arena, const Entity *instance, const Entity *other) {
    const Scheme general = type_scheme(arena, other->type);
    Types replacements;
    return type_match(arena, general.body, type_scheme(arena, instance->type).body, general.vars,
                      &replacements);
}

Evidence instance_find(World *world, Type *constraint) {
    Arena *arena = world->arena;
    Evidence best = {0};
    const Entity *class = type_head(constraint);
    if (!class || class->kind != ENTITY_CLASS) {
        return best;
    }
    const Entities candidates = world_instances(world, constraint);
    EACH (candidate, candidates) {
        const Scheme scheme = type_scheme(arena, (*candidate)->type);
        Types arguments;
        if (type_match(arena, scheme.body, constraint, scheme.vars, &arguments) &&
            (!best.instance || !instance_is_as_specific(arena, best.instance, *candidate))) {
            best = (Evidence){.instance = *candidate, .type_arguments = arguments};
        }
    }
    if (best.instance) {
        const Scheme scheme = type_scheme(arena, best.instance->type);
        EACH (argument, best.type_arguments) {
            if (!*argument) {
                *argument = type_unknown(arena, "a type that only an instance's context determines");
            }
        }
        EACH (needed, scheme.context) {
            vec_push(arena, &best.context, type_substitute(arena, *needed, scheme.vars, best.type_arguments));
        }
    }
    return best;
}

Types constraint_superclasses(Arena *arena, Type *constraint) {
    Types arguments;
    Types superclasses = {0};
    if (quantified_is_supported(arena, constraint)) {
        const Scheme scheme = type_scheme(arena, constraint);
        superclasses = constraint_superclasses(arena, scheme.body);
        EACH (superclass, superclasses) {
            *superclass = type_forall(arena, scheme.vars, scheme.context, *superclass);
        }
        return superclasses;
    }
    const Type *head = type_spine(arena, constraint, &arguments);
    if (head->kind != TYPE_CON || head->as.con->kind != ENTITY_CLASS) {
        return superclasses;
    }
    const TypeVars parameters = head->as.con->as.class.parameters;
    if (parameters.count == arguments.count) {
        EACH (superclass, head->as.con->as.class.superclasses) {
            vec_push(arena, &superclasses, type_substitute(arena, *superclass, parameters, arguments));
        }
    }
    return superclasses;
}

void constraints_within(Arena *arena, Type *type, Types *out) {
    type = type_expand(type);
    if (type->kind == TYPE_FORALL) {
        EACH (constraint, type->as.forall.context) {
            constraints_within(arena, *constraint, out);
        }
        constraints_within(arena, type->as.forall.body, out);
    } else if (type->kind == TYPE_APP) {
        const Entity *head = type_head(type->as.app.argument);
        if (head && head->kind == ENTITY_CLASS) {
            const Types superclasses = constraint_superclasses(arena, type->as.app.argument);
            vec_append(arena, out, superclasses);
        }
        constraints_within(arena, type->as.app.function, out);
        constraints_within(arena, type->as.app.argument, out);
    }
}

bool constraints_contain(Types constraints, Type *constraint) {
    EACH (other, constraints) {
        if (type_equal(*other, constraint)) {
            return true;
        }
    }
    return false;
}

/* How often the class of the constraint at `index` occurs on the way to it. A root is its own parent. */
static uint32_t repetitions(Types closure, Indices parents, uint32_t index) {
    const Entity *class = type_head(closure.items[index]);
    uint32_t count = 0;
    while (parents.items[index] != index) {
        index = parents.items[index];
        count += type_head(closure.items[index]) == class;
    }
    return count;
}

Types constraints_closure(Arena *arena, Types constraints) {
    Types closure = {0};
    Indices parents = {0};
    EACH (constraint, constraints) {
        vec_push(arena, &parents, closure.count);
        vec_push(arena, &closure, *constraint);
    }
    for (uint32_t i = 0; i < closure.count && closure.count < constraints.count + SUPERCLASS_LIMIT; i++) {
        if (repetitions(closure, parents, i) >= SUPERCLASS_CYCLE_LIMIT) {
            continue;
        }
        const Types superclasses = constraint_superclasses(arena, closure.items[i]);
        EACH (superclass, superclasses) {
            if (!constraints_contain(closure, *superclass)) {
                vec_push(arena, &closure, *superclass);
                vec_push(arena, &parents, i);
            }
        }
    }
    return closure;
}

Types constraints_without_implied(Arena *arena, Types context) {
    Types implied = {0};
    EACH (constraint, context) {
        const Types superclasses = constraints_closure(arena, constraint_superclasses(arena, *constraint));
        if (!constraints_contain(superclasses, *constraint)) {
            vec_append(arena, &implied, superclasses);
        }
    }
    Types minimal = {0};
    EACH (constraint, context) {
        if (!constraints_contain(implied, *constraint)) {
            vec_push(arena, &minimal, *constraint);
        }
    }
    return minimal;
}

typedef struct {
    World *world;
    Types assumed; /* The givens, and every goal so far: one that fails ends the search. */
    uint32_t steps;
} Entailment;

static bool holds(Entailment *entailment, Type *constraint, uint32_t depth) {
    World *world = entailment->world;
    if (constraints_contain(entailment->assumed, constraint)) {
        return true;
    }
    if (depth > SEARCH_DEPTH_LIMIT || ++entailment->steps > SEARCH_STEP_LIMIT) {
        return false;
    }
    Types arguments;
    const Type *head = type_spine(world->arena, constraint, &arguments);
    if (head->kind == TYPE_CON && head->as.con == world_known(world, KNOWN_EQUALITY)) {
        return arguments.count == 2 && type_equal(arguments.items[0], arguments.items[1]);
    }
    const Evidence evidence = instance_find(world, constraint);
    vec_push(world->arena, &entailment->assumed, constraint);
    EACH (needed, evidence.context) {
        if (!holds(entailment, *needed, depth + 1)) {
            return false;
        }
    }
    return evidence.instance != NULL;
}

bool constraint_holds(World *world, Types givens, Type *constraint) {
    return holds(&(Entailment){world, constraints_closure(world->arena, givens), 0}, constraint, 0);
}
