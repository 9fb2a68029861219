#include "translate/entities/kind_variable.h"

/* It stands for no declaration, and its name is one that neither Haskell nor an edit can spell. */
static Entity *entity_for(World *world, Name name, KindStatus status) {
    return world_missing(world, status == KIND_BOUND ? name_of(world->names, "'") : NULL, NAMESPACE_TYPE,
                         name_format(world->names, "'%s", name->text));
}

Type *kind_variable_new(World *world, Name name, KindStatus status) {
    return NEW(world->arena, Type, .kind = TYPE_SYNONYM,
               .as.synonym = {.entity = entity_for(world, name, status),
                              .expansion = type_con(world->arena, world_known(world, KNOWN_KIND_TYPE))});
}

void kind_variable_unbind(World *world, Type *variable) {
    variable->as.synonym.entity = entity_for(world, kind_variable_name(world, variable), KIND_CANDIDATE);
}

bool kind_is_variable(Type *kind) {
    kind = type_resolve(kind);
    return kind->kind == TYPE_SYNONYM && entity_is_missing(kind->as.synonym.entity);
}

bool kind_is_bound_variable(Type *kind) {
    return kind_is_variable(kind) && type_resolve(kind)->as.synonym.entity->module;
}

Name kind_variable_name(World *world, Type *variable) {
    return name_of(world->names, variable->as.synonym.entity->name->text + 1);
}

bool kind_variables_equal(Type *left, Type *right) {
    return left == right ||
           (kind_is_bound_variable(left) && left->as.synonym.entity == right->as.synonym.entity);
}

static Type **find(Types variables, Type *variable) {
    EACH (each, variables) {
        if (kind_variables_equal(*each, variable)) {
            return each;
        }
    }
    return NULL;
}

void kind_find_variables(Arena *arena, Type *kind, KindStatus least, Types *found) {
    kind = kind ? type_resolve(kind) : NULL;
    if (kind && kind->kind == TYPE_APP) {
        kind_find_variables(arena, kind->as.app.function, least, found);
        kind_find_variables(arena, kind->as.app.argument, least, found);
    } else if (kind && (least == KIND_BOUND ? kind_is_bound_variable(kind) : kind_is_variable(kind)) &&
               !find(*found, kind)) {
        vec_push(arena, found, kind);
    }
}

Types kind_bound_variables(Arena *arena, TypeVars vars) {
    Types found = {0};
    EACH (var, vars) {
        kind_find_variables(arena, (*var)->kind, KIND_BOUND, &found);
    }
    return found;
}

Type *kind_substitute(Arena *arena, Type *kind, Types variables, Types replacements) {
    if (!kind || !variables.count) {
        return kind;
    }
    kind = type_resolve(kind);
    if (kind->kind == TYPE_APP) {
        Type *function = kind_substitute(arena, kind->as.app.function, variables, replacements);
        return type_app(arena, function,
                        kind_substitute(arena, kind->as.app.argument, variables, replacements));
    }
    Type **place = kind_is_variable(kind) ? find(variables, kind) : NULL;
    return place ? replacements.items[place - variables.items] : kind;
}
