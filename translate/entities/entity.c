#include "translate/entities/entity.h"

enum { DEFAULT_PRECEDENCE = 9 };

Entity *entity_new(Arena *arena, EntityKind kind, Name module, Name name) {
    Entity *entity = NEW(arena, Entity, .kind = kind, .module = module, .name = name,
                         .fixity = {ASSOCIATE_LEFT, DEFAULT_PRECEDENCE});
    if (entity_namespace(entity) == NAMESPACE_TYPE) {
        entity->as_type = NEW(arena, Type, .kind = TYPE_CON, .as.con = entity);
    }
    return entity;
}

bool entity_is_missing(const Entity *entity) {
    return entity->kind == ENTITY_MISSING_VALUE || entity->kind == ENTITY_MISSING_TYPE;
}

Namespace entity_namespace(const Entity *entity) {
    switch (entity->kind) {
    case ENTITY_DATA:
    case ENTITY_SYNONYM:
    case ENTITY_CLASS:
    case ENTITY_FAMILY:
    case ENTITY_MISSING_TYPE:
        return NAMESPACE_TYPE;
    case ENTITY_LOCAL:
    case ENTITY_VALUE:
    case ENTITY_FIELD:
    case ENTITY_CONSTRUCTOR:
    case ENTITY_METHOD:
    case ENTITY_PATTERN:
    case ENTITY_INSTANCE:
    case ENTITY_INSTANCE_METHOD:
    case ENTITY_MISSING_VALUE:
        return NAMESPACE_VALUE;
    }
    UNREACHABLE();
}
