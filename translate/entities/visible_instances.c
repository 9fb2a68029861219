/* visible_instances.c: finds the candidate instances for a constraint without loading every import.
 *
 * An instance is found through its home: the module of its class, or of the outermost constructor of one of
 * its arguments. Any other is an orphan, and every importer, direct or not, lists its module. */
#include "translate/entities/tables.h"

static Types instance_arguments(World *world, const Entity *instance) {
    Types arguments = {0};
    type_spine(world->arena, type_scheme(world->arena, instance->type).body, &arguments);
    return arguments;
}

/* A missing type may be a synonym, and a family may stand for anything. */
static Entity *rigid_head(Type *type) {
    Entity *head = type_head(type);
    return head && !entity_is_missing(head) && head->kind != ENTITY_FAMILY ? head : NULL;
}

Entity *instance_first_head(World *world, const Entity *instance) {
    Types arguments = instance_arguments(world, instance);
    return arguments.count ? rigid_head(arguments.items[0]) : NULL;
}

static Name home_of(World *world, const Entity *entity) {
    return entity && !entity_is_missing(entity) && !world_is_built_in(world, entity) ? entity->module : NULL;
}

/* Whether the home is this module, by an argument that is not `determined`. */
static bool has_own_argument(World *world, Types arguments, Indices determined) {
    for (uint32_t i = 0; i < arguments.count; i++) {
        bool counts = home_of(world, rigid_head(arguments.items[i])) == world->module;
        EACH (position, determined) {
            counts = counts && *position != i;
        }
        if (counts) {
            return true;
        }
    }
    return false;
}

bool instance_is_orphan(World *world, const Entity *instance) {
    const Entity *class = instance->parent;
    if (class->kind != ENTITY_CLASS || class->module == world->module) {
        return false;
    }
    Types arguments = instance_arguments(world, instance);
    /* A dependency must find the instance before the types that it determines are known. */
    EACH (fundep, class->as.class.fundeps) {
        if (!has_own_argument(world, arguments, fundep->to)) {
            return true;
        }
    }
    return !has_own_argument(world, arguments, (Indices){0});
}

static void file_instance(World *world, Entity *instance, const Entity *head) {
    Entities *list = map_get2(&world->tables->instances_by_head, instance->parent, head);
    if (!list) {
        list = NEW_ARRAY(world->arena, Entities, 1);
        map_put2(world->arena, &world->tables->instances_by_head, instance->parent, head, list);
    }
    vec_push(world->arena, list, instance);
}

void world_add_instance(World *world, Entity *instance) {
    vec_push(world->arena, &world->tables->instances, instance);
    file_instance(world, instance, instance->parent);
    file_instance(world, instance, instance_first_head(world, instance));
}

static void add_filed(World *world, Name module, const Entity *class, const Entity *head, Entities *out) {
    Entities *list = NULL;
    if (module == world->module) {
        list = map_get2(&world->tables->instances_by_head, class, head);
    } else {
        Interface *interface = world_interface(world, module);
        list = map_get2(&interface->instances, class, head);
        if (!list) {
            list = NEW_ARRAY(world->arena, Entities, 1);
            *list = interface_instances(world, interface, class, head);
            map_put2(world->arena, &interface->instances, class, head, list);
        }
    }
    if (list) {
        vec_join(world->arena, out, *list);
    }
}

/* `head` is as for interface_instances. */
static void add_candidates(World *world, Name module, const Entity *class, const Entity *head,
                           Entities *out) {
    add_filed(world, module, class, head, out);
    if (head && head != class) {
        add_filed(world, module, class, NULL, out);
    }
}

/* The module in which to look for instances on `entity`, unless it is searched anyway. */
static Name other_home(World *world, const Entity *entity) {
    Name home = home_of(world, entity);
    return home && !world_owns(world, home) && !set_has(&world->tables->is_orphan, home) ? home : NULL;
}

static Entities orphan_candidates(World *world, const Entity *class, const Entity *head) {
    WorldTables *tables = world->tables;
    OrphanSearch *search = map_get2(&tables->orphan_searches, class, head);
    if (!search) {
        search = NEW_ARRAY(world->arena, OrphanSearch, 1);
        map_put2(world->arena, &tables->orphan_searches, class, head, search);
    }
    for (; search->searched < tables->orphans.count; search->searched++) {
        const Name module = tables->orphans.items[search->searched];
        if (!world_owns(world, module)) {
            add_candidates(world, module, class, head, &search->found);
        }
    }
    return search->found;
}

Entities world_instances(World *world, Type *constraint) {
    Entities found = {0};
    Entity *class = type_head(constraint);
    if (!class) {
        return found;
    }
    Types arguments = {0};
    type_spine(world->arena, constraint, &arguments);
    const Entity *head = arguments.count ? rigid_head(arguments.items[0]) : NULL;
    if (!head && arguments.count && type_spine(world->arena, arguments.items[0], NULL)->kind != TYPE_VAR) {
        head = class;
    }
    add_candidates(world, world->module, class, head, &found);
    if (head && head != class && world_owns(world, home_of(world, head))) {
        head = NULL; /* No import knows of it. */
    }
    Name class_home = other_home(world, class);
    if (class_home) {
        add_candidates(world, class_home, class, head, &found);
    }
    for (uint32_t i = 0; i < arguments.count; i++) {
        Name home = other_home(world, rigid_head(arguments.items[i]));
        bool is_new = home && home != class_home;
        for (uint32_t earlier = 0; earlier < i; earlier++) {
            is_new = is_new && home != other_home(world, rigid_head(arguments.items[earlier]));
        }
        if (is_new) {
            add_candidates(world, home, class, head, &found);
        }
    }
    const Entities orphans = orphan_candidates(world, class, head);
    vec_join(world->arena, &found, orphans);
    return found;
}
