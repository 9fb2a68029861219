#include "translate/entities/export.h"

EntityKey entity_key(const Entity *entity) {
    return (EntityKey){entity->module, entity->name, entity_namespace(entity), entity_is_missing(entity)};
}

bool entity_key_equal(EntityKey left, EntityKey right) {
    return left.name == right.name && left.module == right.module && left.space == right.space &&
           left.missing == right.missing;
}

const Export *export_of(Arena *arena, const Entity *entity) {
    return NEW(arena, Export, .name = entity->label ? entity->label : entity->name, .key = entity_key(entity),
               .parent = entity->parent ? entity_key(entity->parent) : (EntityKey){0},
               .is_field = entity->label != NULL);
}
