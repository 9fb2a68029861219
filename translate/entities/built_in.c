/* built_in.c: the entities that Haskell has no way to declare. */
#include "translate/entities/tables.h"

#include <string.h>

enum { CONS_PRECEDENCE = 5, EQUALITY_PRECEDENCE = 4 };

static Entity *add_built_in(World *world, EntityKind kind, const char *module, const char *name) {
    Entity *entity =
        entity_new(world->arena, kind, name_of(world->names, module), name_of(world->names, name));
    entity->in_base = true;
    map_put(world->arena, &world->tables->built_in[entity_namespace(entity)], entity->name, entity);
    return entity;
}

static Entity *add_known(World *world, Known known, EntityKind kind, const char *name) {
    world->tables->known[known] = add_built_in(world, kind, known_module(known), name);
    return world->tables->known[known];
}

static Type *star(World *world) {
    return type_con(world->arena, world_known(world, KNOWN_KIND_TYPE));
}

/* Gives a data type its parameters and its kind, and returns it applied to them. */
static Type *add_parameters(World *world, Entity *data, uint32_t count) {
    Type *applied = type_con(world->arena, data);
    data->type = star(world);
    for (uint32_t i = 0; i < count; i++) {
        Name name = i <= 'z' - 'a' ? name_format(world->names, "%c", 'a' + (int)i)
                                   : name_format(world->names, "t%u", i);
        TypeVar *var = type_var_new(world->arena, name, star(world));
        vec_push(world->arena, &data->as.data.parameters, var);
        data->type = type_function(world, star(world), data->type);
        applied = type_app(world->arena, applied, var->type);
    }
    return applied;
}

static void add_constructor(World *world, Entity *data, Entity *constructor, Types fields, Type *result) {
    EACH_REVERSED (field, fields) {
        result = type_function(world, *field, result);
    }
    constructor->parent = data;
    constructor->type = type_forall(world->arena, data->as.data.parameters, (Types){0}, result);
    constructor->as.constructor.arity = fields.count;
    vec_push(world->arena, &data->as.data.constructors, constructor);
}

static void create_list(World *world) {
    Entity *list = add_known(world, KNOWN_LIST, ENTITY_DATA, "[]");
    Type *applied = add_parameters(world, list, 1);
    add_constructor(world, list, add_known(world, KNOWN_NIL, ENTITY_CONSTRUCTOR, "[]"), (Types){0}, applied);
    Entity *cons = add_known(world, KNOWN_CONS, ENTITY_CONSTRUCTOR, ":");
    cons->fixity = (Fixity){ASSOCIATE_RIGHT, CONS_PRECEDENCE};
    cons->as.constructor.infix = true;
    cons->facts = VEC_OF(world->arena, Facts, {.kind = FACT_CONSES},
                         {.kind = FACT_STREAM, .text = name_of(world->names, "More")});
    add_constructor(world, list, cons,
                    VEC_OF(world->arena, Types, list->as.data.parameters.items[0]->type, applied), applied);
}

static void create_equality(World *world, Type *constraint) {
    Arena *arena = world->arena;
    Entity *equality = add_known(world, KNOWN_EQUALITY, ENTITY_CLASS, "~");
    TypeVar *kind = type_var_new(arena, name_of(world->names, "k"), star(world));
    equality->fixity = (Fixity){ASSOCIATE_NONE, EQUALITY_PRECEDENCE};
    equality->as.class.parameters =
        VEC_OF(arena, TypeVars, type_var_new(arena, name_of(world->names, "a"), kind->type),
               type_var_new(arena, name_of(world->names, "b"), kind->type));
    equality->type =
        type_forall(arena, VEC_OF(arena, TypeVars, kind), (Types){0},
                    type_function(world, kind->type, type_function(world, kind->type, constraint)));
}

void built_ins_create(World *world) {
    Entity *type = add_known(world, KNOWN_KIND_TYPE, ENTITY_DATA, "Type");
    Entity *constraint = add_known(world, KNOWN_KIND_CONSTRAINT, ENTITY_DATA, "Constraint");
    Entity *arrow = add_known(world, KNOWN_ARROW, ENTITY_DATA, "->");
    type->type = star(world);
    constraint->type = star(world);
    arrow->fixity = (Fixity){ASSOCIATE_RIGHT, 0};
    add_parameters(world, arrow, 2);
    create_list(world);
    create_equality(world, type_con(world->arena, constraint));
}

static bool is_tuple_name(Name name, uint32_t *arity) {
    if (name->text[0] != '(') {
        return false;
    }
    uint32_t commas = (uint32_t)strspn(name->text + 1, ",");
    *arity = commas ? commas + 1 : 0;
    return strcmp(name->text + 1 + commas, ")") == 0;
}

static Entity *create_tuple(World *world, uint32_t arity) {
    Buffer name = {.arena = world->arena};
    buffer_add_char(&name, '(');
    for (uint32_t i = 1; i < arity; i++) {
        buffer_add_char(&name, ',');
    }
    buffer_add_char(&name, ')');
    Entity *data = add_built_in(world, ENTITY_DATA, "GHC.Tuple", buffer_text(&name));
    Type *applied = add_parameters(world, data, arity);
    add_constructor(world, data, add_built_in(world, ENTITY_CONSTRUCTOR, "GHC.Tuple", buffer_text(&name)),
                    type_vars_types(world->arena, data->as.data.parameters), applied);
    return data;
}

Entity *world_tuple(World *world, Namespace space, uint32_t arity) {
    WorldTables *tables = world->tables;
    arity = arity == 1 ? 0 : arity; /* There are no 1-tuples, and `()` must not be made twice. */
    while (tables->tuples.count <= arity) {
        vec_push(world->arena, &tables->tuples, NULL);
    }
    if (!tables->tuples.items[arity]) {
        tables->tuples.items[arity] = create_tuple(world, arity);
    }
    Entity *data = tables->tuples.items[arity];
    return space == NAMESPACE_TYPE ? data : data->as.data.constructors.items[0];
}

bool entity_is_tuple(const Entity *entity, uint32_t *arity) {
    uint32_t ignored = 0;
    return entity && is_tuple_name(entity->name, arity ? arity : &ignored);
}

Entity *world_built_in(World *world, Namespace space, Name name) {
    uint32_t arity = 0;
    return is_tuple_name(name, &arity) ? world_tuple(world, space, arity)
                                       : map_get(&world->tables->built_in[space], name);
}

bool world_is_built_in(World *world, const Entity *entity) {
    return map_get(&world->tables->built_in[entity_namespace(entity)], entity->name) == entity;
}
