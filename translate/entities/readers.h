/* readers.h: the methods of Read instances. They recurse as they take input, which Coq cannot see, and most
 * programs never call them. So they run on fuel whatever the `recursion` setting, and never fail a build. */
#pragma once

#include "translate/entities/entity.h"

/* `entity` may be NULL, here and below. */
static inline bool entity_is_read_instance(const Entity *entity) {
    return entity && entity->kind == ENTITY_INSTANCE && entity_is(entity->parent, "GHC.Read", "Read") &&
           entity->parent->in_base;
}

static inline bool entity_is_reader(const Entity *entity) {
    return entity && entity->kind == ENTITY_INSTANCE_METHOD && entity_is_read_instance(entity->parent);
}

/* Whether it takes a token, or raises the precedence, before it calls another reader. Recursion among such
 * ends. That is so of the stock `deriving`, and the base library's instances hand on no less. */
static inline bool reader_advances(const Entity *entity) {
    if (!entity_is_reader(entity)) {
        return false;
    }
    const Entity *instance = entity->parent;
    return instance->in_base || (instance->as.instance.derived && !instance->as.instance.forwards);
}
