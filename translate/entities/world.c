#include "translate/entities/tables.h"

typedef struct {
    Namespace space;
    const char *module, *name;
} KnownName;

#define KNOWN_NAME(id, space, module, name) {NAMESPACE_##space, module, name},
static const KnownName known_names[KNOWN_COUNT] = {KNOWN_ENTITIES(KNOWN_NAME)};

World *world_new(Arena *arena, Arena *tree, NameTable *names, Diags *diags, Host *host, Name module,
                 bool in_base) {
    World *world =
        NEW(arena, World, .arena = arena, .tree = tree, .names = names, .diags = diags, .host = host,
            .module = module, .in_base = in_base, .tables = NEW_ARRAY(arena, WorldTables, 1));
    built_ins_create(world);
    return world;
}

bool world_owns(const World *world, Name module) {
    for (uint32_t i = 0; world->merged && i < world->merged->parts.count; i++) {
        if (world->merged->parts.items[i]->name == module) {
            return true;
        }
    }
    return module == world->module;
}

Interface *world_interface(World *world, Name module) {
    Interface *interface = map_get(&world->tables->interfaces, module);
    if (interface) {
        return interface;
    }
    interface = NEW(world->arena, Interface, .name = module, .status = MODULE_MISSING);
    map_put(world->arena, &world->tables->interfaces, module, interface);
    if (world_owns(world, module)) {
        return interface;
    }
    Bytes bytes = {0};
    interface->status = world->host->read_module(world->host, module->text, PART_INTERFACE, &bytes);
    if (interface->status == MODULE_FOUND && !archive_open(bytes, &interface->archive)) {
        diag_error(world->diags, (Span){0}, "the interface of `%s` is damaged: translate that module again",
                   module->text);
    }
    ArchiveEntry entry;
    interface->in_base = archive_find(&interface->archive, KEY_IN_BASE, &entry);
    return interface;
}

/* The base library cannot rely on implied imports, so it may ask the host only for what it has imported. */
static bool may_ask_for(const World *world, Name module) {
    return !world->in_base || set_has(&world->tables->is_reachable, module);
}

ModuleStatus world_module_status(World *world, Name module) {
    if (world_owns(world, module)) {
        return MODULE_FOUND;
    }
    return module && may_ask_for(world, module) ? world_interface(world, module)->status : MODULE_MISSING;
}

bool world_is_spliced(World *world, const Entity *entity) {
    ArchiveEntry entry;
    if (entity->in_base || entity_is_missing(entity) || world_is_built_in(world, entity)) {
        return false;
    }
    return world_owns(world, entity->module)
               ? world->has_splices
               : archive_find(&world_interface(world, entity->module)->archive, KEY_SPLICES, &entry);
}

Entity *world_find(World *world, Name module, Namespace space, Name name) {
    Entity *entity = map_get2(&world->tables->entities[space], name, module);
    if (entity || !module) {
        return entity;
    }
    entity = world_built_in(world, space, name);
    if (entity && entity->module == module) {
        return entity;
    }
    return may_ask_for(world, module) ? interface_find(world, world_interface(world, module), space, name)
                                      : NULL;
}

Entity *world_missing(World *world, Name module, Namespace space, Name name) {
    Entity *entity = map_get2(&world->tables->missing[space], name, module);
    if (!entity) {
        EntityKind kind = space == NAMESPACE_TYPE ? ENTITY_MISSING_TYPE : ENTITY_MISSING_VALUE;
        entity = entity_new(world->arena, kind, module, name);
        entity->type = type_unknown(
            world->arena,
            module ? arena_format(world->arena, "`%s` from `%s`, which is missing", name->text, module->text)
                   : arena_format(world->arena, "`%s`, which is missing", name->text));
        map_put(world->arena, &world->culprits, entity->type->as.unknown, entity);
        map_put2(world->arena, &world->tables->missing[space], name, module, entity);
    }
    return entity;
}

Entity *world_entity(World *world, EntityKey key) {
    Entity *entity = key.missing ? NULL : world_find(world, key.module, key.space, key.name);
    return entity ? entity : world_missing(world, key.module, key.space, key.name);
}

const char *known_module(Known known) {
    return known_names[known].module;
}

bool entity_is_known(const Entity *entity, Known known) {
    return entity_is(entity, known_names[known].module, known_names[known].name);
}

Entity *world_known(World *world, Known known) {
    if (world->tables->known[known]) {
        return world->tables->known[known];
    }
    const KnownName *name = &known_names[known];
    Entity *entity = world_entity(world, (EntityKey){name_of(world->names, name->module),
                                                     name_of(world->names, name->name), name->space, false});
    /* The module being translated may yet define or import what is missing now. */
    if (!entity_is_missing(entity)) {
        world->tables->known[known] = entity;
    }
    return entity;
}

Name world_module_at(const World *world, Span span) {
    const Module *part = world->merged ? module_at(world->merged, span) : NULL;
    return part && part != world->merged ? part->name : world->module;
}

Entity *world_define(World *world, EntityKind kind, Name name, Span span) {
    Name module = world_module_at(world, span);
    Entity *entity = entity_new(world->arena, kind, module, name);
    entity->span = span;
    entity->in_base = world->in_base;
    map_put2(world->arena, &world->tables->entities[entity_namespace(entity)], name, module, entity);
    vec_push(world->arena, &world->defined, entity);
    return entity;
}

static void add_new_names(Arena *arena, Names *list, Set *members, Names names) {
    EACH (name, names) {
        if (set_add(arena, members, *name)) {
            vec_push(arena, list, *name);
        }
    }
}

static void add_reachable(World *world, Interface *import) {
    WorldTables *tables = world->tables;
    Arena *arena = world->arena;
    add_new_names(arena, &tables->reachable, &tables->is_reachable, VEC_OF(arena, Names, import->name));
    add_new_names(arena, &tables->reachable, &tables->is_reachable,
                  interface_module_list(world, import, KEY_REACHABLE));
}

const Entity *world_find_fact_holder(World *world, Name module, CoqName name) {
    WorldTables *tables = world->tables;
    while (tables->base_imports.count) {
        add_reachable(world, tables->base_imports.items[--tables->base_imports.count]);
    }
    return set_has(&tables->is_reachable, module)
               ? interface_find_fact_holder(world, world_interface(world, module), name)
               : NULL;
}

bool world_is_library(World *world, Name module) {
    ArchiveEntry entry;
    return archive_find(&world_interface(world, module)->archive, KEY_IN_LIBRARY, &entry);
}

ImportedModule world_import(World *world, Name module) {
    WorldTables *tables = world->tables;
    Arena *arena = world->arena;
    Interface *interface = world_interface(world, module);
    add_new_names(arena, &tables->orphans, &tables->is_orphan,
                  interface_module_list(world, interface, KEY_ORPHANS));
    if (world->in_base) {
        add_reachable(world, interface);
    } else if (interface->in_base) {
        vec_push(arena, &tables->base_imports, interface);
    } else if (interface->status == MODULE_FOUND) {
        vec_push(arena, &world->imports, module);
    }
    return (ImportedModule){interface->status, interface->in_base, interface_exports(world, interface)};
}

Name world_import_leading_to(World *world, Name module) {
    Set seen = {0};
    EACH (import, world->imports) {
        Names waiting = {0};
        add_new_names(world->arena, &waiting, &seen,
                      set_has(&world->unwanted_modules, *import) ? (Names){0} : (Names){import, 1, 1});
        while (waiting.count) {
            Interface *interface = world_interface(world, waiting.items[--waiting.count]);
            add_new_names(world->arena, &waiting, &seen,
                          interface_module_list(world, interface, KEY_IMPORTS));
        }
        if (set_has(&seen, module)) {
            return *import;
        }
    }
    return NULL;
}
