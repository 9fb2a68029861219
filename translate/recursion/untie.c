/* A rewrite. Instances leave a cycle a class at a time, superclasses first. Often that frees the others, and
 * their uses stay as they were written.
 *
 * Invariants:
 * - Only the members of a cycle change, and only in their uses of that cycle's instances.
 * - Each round unties an instance that no earlier round has, so the rounds end.
 * - A definition whose use cannot be removed becomes an axiom, which needs nothing. */
#include "translate/recursion/untie.h"

#include "translate/entities/instance.h"
#include "translate/recursion/inline.h"
#include "translate/recursion/transform.h"

static Type *instance_head(Arena *arena, const Entity *instance) {
    return type_scheme(arena, instance->type).body;
}

static Entity *lowest_instance(Arena *arena, Definitions cycle, const Set *untied) {
    Entity *lowest = NULL;
    uint32_t fewest = UINT32_MAX;
    EACH (definition, cycle) {
        Entity *entity = (*definition)->entity;
        if (entity && entity->kind == ENTITY_INSTANCE && !set_has(untied, entity)) {
            const uint32_t count =
                constraints_closure(arena, VEC_OF(arena, Types, instance_head(arena, entity))).count;
            if (count < fewest) {
                lowest = entity;
                fewest = count;
            }
        }
    }
    return lowest;
}

static void untie_definition(Resolver *resolver, Definition *definition, const Set *instances) {
    const Function *function = definition_function(definition);
    resolver->current = definition;
    dependencies_forget(resolver->dependencies, definition);
    const Term *stuck = function ? inline_instances(resolver, function->body, instances) : NULL;
    if (stuck) {
        Arena *arena = resolver->arena;
        const Entity *instance = inline_needed_instance(resolver, stuck, instances);
        const char *receiver = term_is_name(stuck)
                                   ? arena_format(arena, "`%s`", name_entity(stuck)->name->text)
                                   : "a polymorphic argument";
        resolver_abandon(resolver, definition, stuck->span,
                         arena_format(arena,
                                      "the instance `%s` depends on it, and it passes that instance to %s, "
                                      "which cannot be unfolded",
                                      type_show(arena, instance_head(arena, instance)), receiver));
    }
}

static void untie_among(Resolver *resolver, Arena *tables, Definitions definitions, Set *untied) {
    const Clusters clusters = dependencies_clusters(resolver->dependencies, definitions);
    EACH (cluster, clusters) {
        arena_clear(resolver->notes);
        const Entity *instance =
            cluster->cyclic ? lowest_instance(resolver->notes, cluster->members, untied) : NULL;
        if (instance) {
            Set instances = {0};
            EACH (definition, cluster->members) {
                const Entity *other = (*definition)->entity;
                if (other && other->kind == ENTITY_INSTANCE && other->parent == instance->parent) {
                    set_add(resolver->notes, &instances, other);
                    set_add(tables, untied, other);
                }
            }
            EACH (definition, cluster->members) {
                untie_definition(resolver, *definition, &instances);
            }
            untie_among(resolver, tables, cluster->members, untied);
        }
    }
}

void untie_instances(Resolver *resolver) {
    Set untied = {0};
    Arena *tables = arena_open();
    untie_among(resolver, tables, resolver->program->definitions, &untied);
    arena_close(tables);
}
