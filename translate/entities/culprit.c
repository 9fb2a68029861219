#include "translate/entities/culprit.h"

const char *culprit_note(World *world, const char *reason, const Entity *culprit) {
    if (reason && culprit) {
        map_put(world->arena, &world->culprits, reason, culprit);
    }
    return reason;
}

const char *culprit_note_imports(World *world, const char *reason) {
    return culprit_note(world, reason,
                        world_missing(world, NULL, NAMESPACE_VALUE, name_of(world->names, "")));
}

const char *culprit_restate(World *world, const char *opening, const char *reason) {
    return culprit_note(world, ARENA_JOIN(world->arena, opening, reason), map_get(&world->culprits, reason));
}

Cause culprit_lacking(World *world, Namespace space, Name module, Name name) {
    const char *sort = space == NAMESPACE_TYPE ? "type " : "value ";
    return (Cause){.kind = CAUSE_NAME,
                   .text =
                       module ? ARENA_JOIN(world->arena, sort, module->text, ".", name->text) : name->text};
}

static Cause cause_of_missing(World *world, const Entity *entity) {
    if (!entity->module) {
        return world->missing_imports ? (Cause){.kind = CAUSE_MODULE, .text = world->missing_imports}
                                      : (Cause){0};
    }
    return world_module_status(world, entity->module) == MODULE_FOUND
               ? culprit_lacking(world, entity_namespace(entity), entity->module, entity->name)
               : (Cause){.kind = CAUSE_MODULE, .text = entity->module->text};
}

static Cause cause_of(World *world, const Entity *entity) {
    if (entity_is_missing(entity)) {
        return entity->coq.cause.kind != CAUSE_NONE ? entity->coq.cause : cause_of_missing(world, entity);
    }
    if (entity->in_base && entity->coq.presence != COQ_DEFINED) {
        if (entity->kind == ENTITY_CLASS ||
            entity->kind == ENTITY_INSTANCE) { /* Coq seeks instances by type. */
            return culprit_lacking(world, NAMESPACE_TYPE, NULL, entity->name);
        }
        const CoqName name = entity->coq.name.base ? entity->coq.name : (CoqName){.base = entity->name};
        return culprit_lacking(world, entity_namespace(entity), name.module ? name.module : entity->module,
                               name.base);
    }
    if (entity->coq.cause.kind != CAUSE_NONE || !entity->parent) {
        return entity->coq.cause;
    }
    Cause inherited = cause_of(world, entity->parent);
    inherited.indirect = true;
    return inherited;
}

Cause culprit_cause(World *world, const char *reason) {
    const Entity *culprit = map_get(&world->culprits, reason);
    const Cause cause = culprit ? cause_of(world, culprit) : (Cause){0};
    return cause.kind != CAUSE_NONE ? cause : (Cause){.kind = CAUSE_CONSTRUCT, .text = reason};
}
