/* interface_read.c: decodes a group when one of its entities is first asked for.
 *
 * Its entities are made at once and filled in from a queue, so that cycles end and long chains of types need
 * no stack. The queue is empty whenever control leaves this folder. */
#include "translate/entities/record.h"
#include "translate/entities/tables.h"

static Entities *open_group(World *world, Interface *interface, Decoder in) {
    WorldTables *tables = world->tables;
    Entities *group = map_get(&tables->groups, in.rest.data);
    if (group) {
        return group;
    }
    group = NEW_ARRAY(world->arena, Entities, 1);
    map_put(world->arena, &tables->groups, in.rest.data, group);
    for (uint32_t count = decode_count(&in); count > 0; count--) {
        EntityKind kind = (EntityKind)decode_below(&in, ENTITY_MISSING_VALUE);
        Entity *entity =
            entity_new(world->arena, kind, interface->name, name_intern(world->names, decode_bytes(&in)));
        entity->in_base = interface->in_base;
        map_put2(world->arena, &tables->entities[entity_namespace(entity)], entity->name, entity->module,
                 entity);
        vec_push(world->arena, group, entity);
    }
    vec_push(world->arena, &tables->pending, (PendingGroup){interface, *group, in});
    return group;
}

static void fill_group(World *world, PendingGroup group) {
    Transfer transfer = transfer_from(world, &group.details);
    EACH (entity, group.entities) {
        transfer_details(&transfer, *entity);
        if (!(*entity)->type) {
            (*entity)->type = type_unknown(world->arena, "a type that could not be determined");
        }
    }
    if (group.details.failed) {
        diag_error(world->diags, (Span){0}, "the interface of `%s` is damaged: translate that module again",
                   group.interface->name->text);
    }
}

static Entity *read_member(World *world, Interface *interface, ArchiveEntry entry) {
    WorldTables *tables = world->tables;
    const Entities *group = open_group(world, interface, entry.record);
    if (!tables->reading) {
        tables->reading = true;
        while (tables->pending.count) {
            fill_group(world, tables->pending.items[--tables->pending.count]);
        }
        tables->reading = false;
    }
    return entry.tag < group->count ? group->items[entry.tag] : NULL;
}

Entity *interface_find(World *world, Interface *interface, Namespace space, Name name) {
    ArchiveEntry entry;
    bool found = archive_find(&interface->archive, key_of_entity(world->arena, space, name), &entry);
    return found ? read_member(world, interface, entry) : NULL;
}

const Entity *interface_find_fact_holder(World *world, Interface *interface, CoqName name) {
    ArchiveEntry entry;
    const char *prefix = key_of_fact_holder(world->arena, name);
    const Archive *archive = &interface->archive;
    return archive_read(archive, archive_seek(archive, prefix), prefix, &entry)
               ? read_member(world, interface, entry)
               : NULL;
}

Entities interface_instances(World *world, Interface *interface, const Entity *class, const Entity *head) {
    Entities instances = {0};
    const char *prefix = key_of_instances(world->arena, class, head);
    ArchiveEntry entry;
    for (uint32_t i = archive_seek(&interface->archive, prefix);
         archive_read(&interface->archive, i, prefix, &entry); i++) {
        Entity *instance = read_member(world, interface, entry);
        if (instance && instance->kind == ENTITY_INSTANCE) {
            vec_push(world->arena, &instances, instance);
        }
    }
    return instances;
}

Exports interface_exports(World *world, Interface *interface) {
    Exports exports = {0};
    ArchiveEntry entry;
    if (archive_find(&interface->archive, KEY_EXPORTS, &entry)) {
        Transfer transfer = transfer_from(world, &entry.record);
        transfer_exports(&transfer, &exports);
    }
    return exports;
}

Names interface_module_list(World *world, Interface *interface, const char *key) {
    Names modules = {0};
    ArchiveEntry entry;
    if (archive_find(&interface->archive, key, &entry)) {
        Transfer transfer = transfer_from(world, &entry.record);
        transfer_names(&transfer, &modules);
    }
    return modules;
}
