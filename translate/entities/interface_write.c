/* interface_write.c: an interface is an archive with a record for each group: an entity with its
 * constructors, fields or methods, which share its type variables. A group lists its members' kinds and
 * names, and then their details. The tag of a key is its entity's position in the group. */
#include "translate/entities/record.h"
#include "translate/entities/tables.h"

const char *key_of_entity(Arena *arena, Namespace space, Name name) {
    return ARENA_JOIN(arena, space == NAMESPACE_TYPE ? "t:" : "v:", name->text);
}

const char *key_of_fact_holder(Arena *arena, CoqName name) {
    return ARENA_JOIN(arena, "f:", name.module->text, ".", name.base->text, " ");
}

/* A missing class goes by its name alone, since several missing modules may pass it on. */
static const char *module_text(const Entity *entity) {
    return entity->module && !entity_is_missing(entity) ? entity->module->text : "";
}

const char *key_of_instances(Arena *arena, const Entity *class, const Entity *head) {
    const char *prefix = ARENA_JOIN(arena, "i:", module_text(class), " ", class->name->text, " ");
    if (head == class) {
        return prefix;
    }
    return ARENA_JOIN(arena, prefix, head ? module_text(head) : "", " ", head ? head->name->text : "", " ");
}

static void keep(World *world, Arena *arena, Set *kept, EntityKey key) {
    if (key.module == world->module && key.space == NAMESPACE_VALUE) {
        set_add(arena, kept, key.name);
    }
}

static const Snippet *snippet_of(const Entity *entity) {
    if (entity->kind == ENTITY_METHOD) {
        return entity->as.method.default_body;
    }
    return entity->kind == ENTITY_PATTERN ? entity->as.pattern.pattern : NULL;
}

/* The names of the values that importers can come to mention. */
static Set public_values(World *world, Arena *arena) {
    Set kept = {0};
    EACH (item, world->exports.list) {
        keep(world, arena, &kept, (*item)->key);
    }
    EACH (entity, world->defined) {
        const Snippet *snippet = snippet_of(*entity);
        if (snippet) {
            EACH (name, snippet->names) {
                keep(world, arena, &kept, name->meaning->key);
            }
        }
    }
    return kept;
}

static Entity *group_leader(const World *world, Entity *entity) {
    bool is_member = entity->kind == ENTITY_CONSTRUCTOR || entity->kind == ENTITY_FIELD ||
                     entity->kind == ENTITY_METHOD || entity->kind == ENTITY_INSTANCE_METHOD;
    return is_member && entity->parent->module == world->module && !entity_is_missing(entity->parent)
               ? entity->parent
               : entity;
}

typedef VEC(Entities *) Groups;

static Groups public_groups(World *world, Arena *arena) {
    Set kept = public_values(world, arena);
    Groups groups = {0};
    MAP(Entities *) by_leader = {0};
    EACH (item, world->defined) {
        Entity *entity = *item;
        bool private = entity->kind == ENTITY_VALUE && !entity->label && !world->in_base && !world->merged &&
                       !entity_is_own_method(entity) && !entity->coq.reaches.count &&
                       !set_has(&kept, entity->name);
        if (private || entity->module != world->module) {
            continue;
        }
        Entity *leader = group_leader(world, entity);
        Entities *group = map_get(&by_leader, leader);
        if (!group) {
            group = NEW_ARRAY(arena, Entities, 1);
            map_put(arena, &by_leader, leader, group);
            vec_push(arena, &groups, group);
        }
        vec_push(arena, group, entity);
    }
    return groups;
}

static void write_group(World *world, ArchiveWriter *archive, Entities group, const Set *instances) {
    Arena *arena = archive->records.arena;
    for (uint32_t i = 0; i < group.count; i++) {
        Entity *entity = group.items[i];
        archive_add_key(archive, key_of_entity(arena, entity_namespace(entity), entity->name), i);
        if (entity->facts.count && entity->coq.name.module && entity_namespace(entity) == NAMESPACE_VALUE) {
            const char *prefix = key_of_fact_holder(arena, entity->coq.name);
            archive_add_key(archive, ARENA_JOIN(arena, prefix, entity->name->text), i);
        }
        if (set_has(instances, entity)) {
            const char *prefix = key_of_instances(arena, entity->parent, instance_first_head(world, entity));
            archive_add_key(archive, ARENA_JOIN(arena, prefix, entity->name->text), i);
        }
    }
    Buffer *out = &archive->records;
    encode_number(out, group.count);
    EACH (entity, group) {
        encode_number(out, (*entity)->kind);
        encode_bytes(out, (Bytes){(*entity)->name->text, (*entity)->name->length});
    }
    Arena *scratch = arena_open_scratch();
    Transfer transfer = transfer_to(world, scratch, out);
    EACH (entity, group) {
        transfer_details(&transfer, *entity);
    }
    arena_close(scratch);
}

static void write_module_list(World *world, ArchiveWriter *archive, const char *key, Names modules) {
    Names sorted = {0};
    vec_append(world->arena, &sorted, modules);
    names_sort(sorted);
    archive_add_key(archive, key, 0);
    Transfer transfer = transfer_to(world, world->arena, &archive->records);
    transfer_names(&transfer, &sorted);
}

Bytes interface_encode(World *world) {
    const WorldTables *tables = world->tables;
    Arena *scratch = arena_open_scratch();
    ArchiveWriter archive = {.records = {.arena = scratch}};
    Set instances = {0};
    bool has_orphans = false;
    EACH (instance, tables->instances) {
        set_add(scratch, &instances, *instance);
        has_orphans = has_orphans || instance_is_orphan(world, *instance);
    }
    Groups groups = public_groups(world, scratch);
    EACH (group, groups) {
        write_group(world, &archive, **group, &instances);
    }

    archive_add_key(&archive, KEY_EXPORTS, 0);
    Transfer transfer = transfer_to(world, scratch, &archive.records);
    transfer_exports(&transfer, &world->exports);

    Names orphans = VEC_SLICE(tables->orphans, 0, tables->orphans.count);
    /* An instance is in the interface of its own part, whichever part its class and types are in. */
    for (uint32_t i = 0; world->merged && i < world->merged->parts.count; i++) {
        vec_push(world->arena, &orphans, world->merged->parts.items[i]->name);
    }
    if (has_orphans && !world->merged) {
        vec_push(world->arena, &orphans, world->module);
    }
    write_module_list(world, &archive, KEY_ORPHANS, orphans);
    write_module_list(world, &archive, KEY_IMPORTS, world->imports);
    if (world->has_splices) {
        archive_add_key(&archive, KEY_SPLICES, 0);
    }
    if (world->in_library) {
        archive_add_key(&archive, KEY_IN_LIBRARY, 0);
    }
    if (world->in_base) {
        archive_add_key(&archive, KEY_IN_BASE, 0);
        write_module_list(world, &archive, KEY_REACHABLE, tables->reachable);
    }
    const Bytes interface = archive_finish(&archive, world->arena);
    arena_close(scratch);
    return interface;
}
