#include "translate/lower/lower.h"

#include "translate/lower/function.h"
#include "translate/lower/instance.h"
#include "translate/lower/override.h"
#include "translate/lower/types.h"

#include <stdlib.h>

static int compare_names(const void *left, const void *right) {
    return name_compare((*(Entity *const *)left)->coq.name.base, (*(Entity *const *)right)->coq.name.base);
}

static void lower_accessors(Program *program, const Module *module) {
    EACH (entity, program->world->defined) {
        if ((*entity)->kind != ENTITY_DATA || !(*entity)->as.data.fields.count) {
            continue;
        }
        Entities fields = {0};
        vec_append(program->arena, &fields, (*entity)->as.data.fields);
        qsort(fields.items, fields.count, sizeof(Entity *), compare_names);
        EACH (field, fields) {
            function_lower_accessor(program, module, *field);
        }
    }
}

/* In the base library, a method that has no field in the dictionary is its default, as a function. */
static void lower_plain_methods(Program *program, const Module *module, const ClassDecl *class) {
    EACH (binding, class->body.bindings) {
        if ((*binding)->name.entity && (*binding)->name.entity->coq.plain) {
            function_lower_binding(program, module, *binding);
        }
    }
}

static void lower_rest(Program *program, const Module *module, Entity *entity) {
    if (entity->kind == ENTITY_VALUE || (entity->kind == ENTITY_METHOD && entity->coq.plain)) {
        function_lower_primitive(program, module, entity);
    } else if (entity->kind == ENTITY_PATTERN || entity->kind == ENTITY_FIELD ||
               (entity->kind == ENTITY_CONSTRUCTOR &&
                (!entity->parent || entity->parent->kind != ENTITY_DATA))) {
        entity->coq.presence = COQ_UNAVAILABLE;
    }
}

static void release_derived(Program *program, InstanceDecl *instance) {
    if (instance->entity->as.instance.derived) {
        instance->body = (Block){0};
        arena_release_between(program->world->tree, instance->start, instance->end);
    }
}

void lower_module(Program *program, Module *module) {
    types_lower(program);
    lower_accessors(program, module);
    override_add(program, EDIT_ADD_TYPE);
    EACH (decl, module->decls) {
        if ((*decl)->kind == DECL_INSTANCE && (*decl)->as.instance.entity) {
            instance_lower(program, module, *decl);
            release_derived(program, &(*decl)->as.instance);
        }
    }
    EACH (decl, module->decls) {
        if ((*decl)->kind == DECL_CLASS) {
            lower_plain_methods(program, module, &(*decl)->as.class);
        }
    }
    EACH (binding, module->values.bindings) {
        function_lower_binding(program, module, *binding);
    }
    EACH (entity, program->world->defined) {
        if (!program_find(*entity)) {
            lower_rest(program, module, *entity);
        }
    }
    override_add(program, EDIT_ADD);
    override_relink(program);
}
