#include "translate/recursion/dependencies.h"

#include "support/graph.h"
#include "translate/entities/instance.h"
#include "translate/program/evidence.h"
#include "translate/recursion/surgery.h"

/* How many constraints of one name are followed. Only undecidable instances come near it. */
enum { GOAL_LIMIT = 400 };

struct Dependencies {
    Program *program;
    MAP(Definition *) by_name; /* Base, then module. */
    MAP(Definitions *) needs;  /* What each definition was last seen to need. */
    bool has_instances, has_orphans;
};

static bool mentions_module(Type *type, const World *world) {
    type = type_expand(type);
    if (type->kind == TYPE_APP) {
        return mentions_module(type->as.app.function, world) || mentions_module(type->as.app.argument, world);
    }
    if (type->kind == TYPE_FORALL) {
        return mentions_module(type->as.forall.body, world);
    }
    return type->kind == TYPE_CON && world_owns(world, type->as.con->module);
}

Dependencies *dependencies_new(Program *program) {
    Dependencies *dependencies = NEW(program->arena, Dependencies, .program = program);
    EACH (item, program->definitions) {
        Definition *definition = *item;
        const Entity *entity = definition->entity;
        if (definition->sentence && definition->name.base &&
            (!entity || entity_namespace(entity) == NAMESPACE_VALUE)) {
            map_put2(program->arena, &dependencies->by_name, definition->name.base, definition->name.module,
                     definition);
        }
        if (entity && entity->kind == ENTITY_INSTANCE && entity->type) {
            dependencies->has_instances = true;
            dependencies->has_orphans |= !mentions_module(entity->type, program->world);
        }
    }
    return dependencies;
}

Definition *dependencies_target(const Dependencies *dependencies, const Term *name) {
    const CoqName spelled = name->as.name.name;
    Definition *definition =
        name->as.name.entity ? program_find(dependencies->program, name->as.name.entity) : NULL;
    const Entity *entity = name->as.name.entity;
    if (definition ? coq_name_equal(definition->name, spelled)
                   : entity && coq_name_equal(entity->coq.name, spelled)) {
        return definition;
    }
    /* A rename or a rewrite may have changed what the name means. */
    return map_get2(&dependencies->by_name, spelled.base, spelled.module);
}

static Entities instances_for(Dependencies *dependencies, Types constraints) {
    Arena *arena = dependencies->program->arena;
    World *world = dependencies->program->world;
    Entities instances = {0};
    Types goals = VEC_SLICE(constraints, 0, constraints.count);
    for (uint32_t i = 0; i < goals.count && i < GOAL_LIMIT; i++) {
        Type *goal = goals.items[i];
        if ((!dependencies->has_orphans && !mentions_module(goal, world)) ||
            constraints_contain(VEC_SLICE(goals, 0, i), goal)) {
            continue;
        }
        const Evidence evidence = instance_find(world, goal);
        if (evidence.instance && world_owns(world, evidence.instance->module)) {
            vec_push(arena, &instances, evidence.instance);
        }
        const Types superclasses = constraint_superclasses(arena, goal);
        vec_append(arena, &goals, evidence.context);
        vec_append(arena, &goals, superclasses);
    }
    return instances;
}

Entities dependencies_instances(Dependencies *dependencies, const Term *name) {
    if (!dependencies->has_instances) {
        return (Entities){0};
    }
    Type *dictionary = evidence_hole(name);
    if (dictionary) {
        return instances_for(dependencies, VEC_OF(dependencies->program->arena, Types, dictionary));
    }
    return instances_for(dependencies, program_constraints(dependencies->program, name));
}

typedef struct {
    TermVisitor visitor;
    Dependencies *dependencies;
    Definitions *needs;
} Linker;

static void link_definition(Linker *linker, Definition *target) {
    if (target && (linker->needs->count == 0 || vec_last(*linker->needs) != target)) {
        vec_push(linker->dependencies->program->arena, linker->needs, target);
    }
}

static void link_entities(Linker *linker, Entities entities) {
    EACH (entity, entities) {
        link_definition(linker, *entity ? program_find(linker->dependencies->program, *entity) : NULL);
    }
}

static void link_term(TermVisitor *visitor, Term *term) {
    Linker *linker = (Linker *)visitor;
    if (term->kind == TERM_GLOBAL) {
        link_definition(linker, dependencies_target(linker->dependencies, term));
    }
    if (term_is_name(term) || evidence_hole(term)) {
        link_entities(linker, dependencies_instances(linker->dependencies, term));
    }
    term_visit_children(visitor, term);
}

static void link_sentence(Linker *linker, const Definition *definition) {
    Arena *arena = linker->dependencies->program->arena;
    const Entity *entity = definition->entity;
    if (entity && entity->kind == ENTITY_INSTANCE) {
        Type *head = type_scheme(arena, entity->type).body;
        link_entities(linker, instances_for(linker->dependencies, constraint_superclasses(arena, head)));
    }
    EACH (function, definition->sentence->functions) {
        if (function->body) {
            link_term(&linker->visitor, function->body);
        }
    }
}

static Definitions needs_of(Dependencies *dependencies, const Definition *definition) {
    Arena *arena = dependencies->program->arena;
    if (!definition->sentence || definition->from_edit) {
        return (Definitions){0};
    }
    Definitions *needs = map_get(&dependencies->needs, definition);
    if (!needs) {
        needs = NEW_ARRAY(arena, Definitions, 1);
        link_sentence(&(Linker){{link_term}, dependencies, needs}, definition);
        map_put(arena, &dependencies->needs, definition, needs);
    }
    return *needs;
}

void dependencies_forget(Dependencies *dependencies, const Definition *definition) {
    map_put(dependencies->program->arena, &dependencies->needs, definition, NULL);
}

Clusters dependencies_clusters(Dependencies *dependencies, Definitions definitions) {
    Arena *arena = dependencies->program->arena;
    MAP(uint32_t *) nodes = {0};
    Indices *edges = NEW_ARRAY(arena, Indices, definitions.count);
    for (uint32_t i = 0; i < definitions.count; i++) {
        map_put(arena, &nodes, definitions.items[i], NEW(arena, uint32_t, i));
    }
    for (uint32_t i = 0; i < definitions.count; i++) {
        const Definitions needs = needs_of(dependencies, definitions.items[i]);
        EACH (need, needs) {
            const uint32_t *node = map_get(&nodes, *need);
            if (node) {
                vec_push(arena, &edges[i], *node);
            }
        }
    }
    Clusters clusters = {0};
    const Components components = graph_components(arena, edges, definitions.count);
    EACH (component, components) {
        Cluster cluster = {.cyclic = component->cyclic};
        EACH (node, component->nodes) {
            vec_push(arena, &cluster.members, definitions.items[*node]);
        }
        vec_push(arena, &clusters, cluster);
    }
    return clusters;
}
