/* An analysis. What each definition needs is found when it is first asked for, and kept.
 *
 * Invariants:
 * - What is kept is right until the body changes. Whoever changes one, and then asks again, must call
 *   dependencies_forget.
 * - A name leads to the definition that Coq will take it for, which after an edit may not be its entity's.
 * - An instance needs the instances of its superclasses, whether or not its body mentions them. */
#include "translate/recursion/dependencies.h"

#include "support/graph.h"
#include "translate/entities/instance.h"
#include "translate/program/evidence.h"
#include "translate/recursion/transform.h"

/* How many constraints of one name are followed. Only undecidable instances come near it. */
enum { GOAL_LIMIT = 400 };

typedef struct {
    Definitions needs; /* As last seen, if `known`. */
    bool known;
    uint32_t position; /* From 1, among those that are being clustered; else 0. */
} Node;

struct Dependencies {
    Program *program;
    Arena *arena;
    MAP(Definition *) by_name;       /* Base, then module. */
    VEC(Node) nodes;                 /* By the definition's number. */
    MAP(const Entities *) instances; /* By Needs. */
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

Dependencies *dependencies_new(Program *program, Arena *arena) {
    Dependencies *dependencies = NEW(arena, Dependencies, .program = program, .arena = arena);
    EACH (item, program->definitions) {
        Definition *definition = *item;
        const Entity *entity = definition->entity;
        if (definition->sentence && definition->name.base &&
            (!entity || entity_namespace(entity) == NAMESPACE_VALUE)) {
            map_put2(arena, &dependencies->by_name, definition->name.base, definition->name.module,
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
    Definition *definition = name->as.name.entity ? program_find(name->as.name.entity) : NULL;
    const Entity *entity = name->as.name.entity;
    if (definition ? coq_name_equal(definition->name, spelled)
                   : entity && coq_name_equal(entity->coq.name, spelled)) {
        return definition;
    }
    /* A rename or a rewrite may have changed what the name means. */
    return map_get2(&dependencies->by_name, spelled.base, spelled.module);
}

static Entities instances_for(Dependencies *dependencies, Types constraints) {
    Arena *arena = dependencies->arena;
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

static Entities own_instances(Dependencies *dependencies, const Needs *needs) {
    if (!needs) {
        return (Entities){0};
    }
    const Entities *known = map_get(&dependencies->instances, needs);
    if (!known) {
        const Entities found = instances_for(dependencies, needs->constraints);
        known = arena_copy(dependencies->arena, &found, sizeof found);
        map_put(dependencies->arena, &dependencies->instances, needs, known);
    }
    return *known;
}

Entities dependencies_instances(Dependencies *dependencies, const Term *name) {
    return dependencies->has_instances
               ? own_instances(dependencies, evidence_needs(dependencies->program, name))
               : (Entities){0};
}

typedef struct {
    TermVisitor visitor;
    Dependencies *dependencies;
    Definitions *needs;
} Linker;

static void link_definition(Linker *linker, Definition *target) {
    if (target && (linker->needs->count == 0 || vec_last(*linker->needs) != target)) {
        vec_push(linker->dependencies->arena, linker->needs, target);
    }
}

static void link_entities(Linker *linker, Entities entities) {
    EACH (entity, entities) {
        link_definition(linker, *entity ? program_find(*entity) : NULL);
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
    Dependencies *dependencies = linker->dependencies;
    const Entity *entity = definition->entity;
    if (entity && entity->kind == ENTITY_INSTANCE) {
        link_entities(linker,
                      own_instances(dependencies, evidence_superclass_needs(dependencies->program, entity)));
    }
    EACH (function, definition->sentence->functions) {
        if (function->body) {
            link_term(&linker->visitor, function->body);
        }
    }
}

/* Valid until a definition is added. */
static Node *node_of(Dependencies *dependencies, const Definition *definition) {
    while (dependencies->nodes.count < dependencies->program->definitions.count) {
        vec_push(dependencies->arena, &dependencies->nodes, (Node){0});
    }
    return &dependencies->nodes.items[definition->number];
}

static Definitions needs_of(Dependencies *dependencies, const Definition *definition) {
    if (!definition->sentence || definition->from_edit) {
        return (Definitions){0};
    }
    Node *node = node_of(dependencies, definition);
    if (!node->known) {
        node->known = true;
        node->needs.count = 0;
        link_sentence(&(Linker){{link_term}, dependencies, &node->needs}, definition);
    }
    return node->needs;
}

void dependencies_forget(Dependencies *dependencies, const Definition *definition) {
    node_of(dependencies, definition)->known = false;
}

static Indices *find_edges(Dependencies *dependencies, Arena *arena, Definitions definitions) {
    Indices *edges = NEW_ARRAY(arena, Indices, definitions.count);
    for (uint32_t i = 0; i < definitions.count; i++) {
        node_of(dependencies, definitions.items[i])->position = i + 1;
    }
    for (uint32_t i = 0; i < definitions.count; i++) {
        const Definitions needs = needs_of(dependencies, definitions.items[i]);
        EACH (need, needs) {
            const uint32_t position = node_of(dependencies, *need)->position;
            if (position) {
                vec_push(arena, &edges[i], position - 1);
            }
        }
    }
    EACH (definition, definitions) {
        node_of(dependencies, *definition)->position = 0;
    }
    return edges;
}

Clusters dependencies_clusters(Dependencies *dependencies, Definitions definitions) {
    Arena *scratch = arena_open_scratch();
    const Components components =
        graph_components(scratch, find_edges(dependencies, scratch, definitions), definitions.count);
    Clusters clusters = {NEW_ARRAY(dependencies->arena, Cluster, components.count), 0, components.count};
    Definition **next = NEW_ARRAY(dependencies->arena, Definition *, definitions.count);
    EACH (component, components) {
        const uint32_t count = component->nodes.count;
        clusters.items[clusters.count++] = (Cluster){{next, count, count}, component->cyclic};
        EACH (node, component->nodes) {
            *next++ = definitions.items[*node];
        }
    }
    arena_close(scratch);
    return clusters;
}
