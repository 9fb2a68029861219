/* What each entity is called in Coq. Users' edits and proofs spell these names, so the rules are fixed. */
#include "translate/program/program.h"

#include "translate/program/presence.h"

static EditKind rename_kind(const Entity *entity) {
    bool type = entity->kind != ENTITY_INSTANCE && entity->kind != ENTITY_INSTANCE_METHOD &&
                entity_namespace(entity) == NAMESPACE_TYPE;
    return type ? EDIT_RENAME_TYPE : EDIT_RENAME_VALUE;
}

/* Syntax keeps its meaning even without the built-in edits. */
static const char *built_in_spelling(Program *program, const Entity *entity) {
    World *world = program->world;
    uint32_t arity = 0;
    if (entity_is_tuple(entity, &arity) && arity == 0) {
        return entity_namespace(entity) == NAMESPACE_TYPE ? "unit" : "tt";
    }
    if (entity == world_known(world, KNOWN_KIND_TYPE) ||
        entity == world_known(world, KNOWN_KIND_CONSTRAINT)) {
        return "Type";
    }
    if (entity == world_known(world, KNOWN_LIST)) {
        return "list";
    }
    if (entity == world_known(world, KNOWN_NIL)) {
        return "nil";
    }
    return entity == world_known(world, KNOWN_CONS) ? "cons" : NULL;
}

CoqName program_rename(Program *program, Entity *entity, CoqName within, bool *renamed) {
    EditKind kind = rename_kind(entity);
    CoqName name = {0};
    *renamed = false;
    if (entity->kind != ENTITY_INSTANCE && entity->kind != ENTITY_INSTANCE_METHOD) {
        CoqName plain = {entity->module, coq_mangle(program->names, entity->name, false)};
        name = edits_rename(program->edits, kind, plain, within, renamed);
        /* A rule that `except in` withdraws must not come back through the name that it gave. */
        *renamed |= within.base && edits_find(program->edits, kind, plain, (CoqName){0});
    }
    if (*renamed) {
        return name;
    }
    if (entity->coq.name.base) {
        name = edits_rename(program->edits, kind, entity->coq.name, within, renamed);
        return *renamed ? name : entity->coq.name;
    }
    const char *spelling = built_in_spelling(program, entity);
    if (spelling) {
        return (CoqName){.base = name_of(program->names, spelling)};
    }
    return name.base ? name : (CoqName){entity->module, coq_mangle(program->names, entity->name, false)};
}

CoqName program_name(Program *program, Entity *entity, CoqName within) {
    bool renamed = false;
    if (within.base && set_has(&program->scoped, within.base)) {
        return program_rename(program, entity, within, &renamed);
    }
    if (!entity->memo.name.base) {
        entity->memo.name = program_rename(program, entity, (CoqName){0}, &renamed);
    }
    return entity->memo.name;
}

/* Instances */

/* A node of an instance's head as Coq will see it. A tuple is a left-nested product of its `arguments`. */
typedef struct {
    const char *constructor; /* NULL for a variable. */
    Types arguments;
    bool product;
} HeadNode;

static const char *constructor_spelling(Program *program, Entity *entity) {
    static const char *const bare[] = {"bool", "comparison", "list", "option", "op_zt__", "unit", "nat"};
    CoqName name = program_name(program, entity, (CoqName){0});
    return name.module || entity_is_missing(entity) || text_is_among(name.base->text, bare, COUNT_OF(bare))
               ? name.base->text
               : NULL;
}

static HeadNode head_node(Program *program, Type *type) {
    Types reversed = {0};
    for (type = type_resolve(type); type->kind == TYPE_APP; type = type_resolve(type->as.app.function)) {
        vec_push(program->scratch, &reversed, type->as.app.argument);
    }
    HeadNode node = {0};
    Entity *entity = type->kind == TYPE_CON ? type->as.con : NULL;
    if (type->kind == TYPE_SYNONYM) {
        entity = type->as.synonym.entity;
        vec_append(program->scratch, &node.arguments, type->as.synonym.arguments);
    }
    EACH_REVERSED (argument, reversed) {
        vec_push(program->scratch, &node.arguments, *argument);
    }
    uint32_t arity = 0;
    node.product = entity && entity_is_tuple(entity, &arity) && arity > 0 && arity == node.arguments.count;
    if (node.product) {
        node.constructor = "op_zt__";
    } else if (entity == world_known(program->world, KNOWN_ARROW)) {
        node.constructor = "arrow";
    } else if (entity) {
        node.constructor = constructor_spelling(program, entity);
    }
    return node;
}

/* The head's constructors, breadth first, and their positions if a variable comes between them. */
static Name instance_base_name(Program *program, const Entity *instance) {
    Arena *arena = program->scratch;
    arena_clear(arena);
    VEC(HeadNode) queue = {0};
    vec_push(arena, &queue, head_node(program, program_scheme(program, instance)->body));
    Buffer text = {.arena = arena};
    uint64_t positions = 0;
    bool after_variable = false;
    bool numbered = false;
    for (uint32_t i = 0; i < queue.count; i++) {
        HeadNode node = queue.items[i];
        if (node.constructor) {
            buffer_format(&text, "%s%s", text.size ? "__" : "", node.constructor);
            positions |= i < 64 ? (uint64_t)1 << i : 0;
            numbered |= after_variable;
        } else {
            after_variable = true;
        }
        uint32_t count = node.arguments.count;
        uint32_t first = node.product && count > 2 ? count - 1 : 0;
        if (first) {
            vec_push(arena, &queue, (HeadNode){"op_zt__", VEC_SLICE(node.arguments, 0U, first), true});
        }
        for (uint32_t j = first; j < count; j++) {
            vec_push(arena, &queue, head_node(program, node.arguments.items[j]));
        }
    }
    if (numbered) {
        buffer_format(&text, "__%llu", (unsigned long long)positions);
    }
    return name_of(program->names, text.size ? buffer_text(&text) : "instance");
}

/* The module's own names */

typedef struct {
    Program *program;
    Set types;
} Namer;

static Name repair(Namer *namer, const Entity *entity, Name base) {
    NameTable *names = namer->program->names;
    bool constructs = entity->kind == ENTITY_CONSTRUCTOR || entity->kind == ENTITY_PATTERN;
    if (constructs && set_has(&namer->types, base)) {
        base = name_format(names, "Mk_%s", base->text);
    }
    while (set_has(&namer->program->taken, base) || coq_is_reserved(base)) {
        base = name_format(names, "%s_", base->text);
    }
    return base;
}

static CoqName first_choice(Program *program, Entity *entity, bool *renamed) {
    if (entity->kind != ENTITY_INSTANCE && entity->kind != ENTITY_INSTANCE_METHOD) {
        return program_rename(program, entity, (CoqName){0}, renamed);
    }
    CoqName name = {program->module, NULL};
    if (entity->kind == ENTITY_INSTANCE) {
        name.base = instance_base_name(program, entity);
    } else {
        CoqName method = program_name(program, entity->as.instance_method.method, (CoqName){0});
        name.module = entity->parent->coq.name.module;
        name.base =
            name_format(program->names, "%s_%s", entity->parent->coq.name.base->text, method.base->text);
    }
    CoqName result = edits_rename(program->edits, EDIT_RENAME_VALUE, name, (CoqName){0}, renamed);
    if (!*renamed && name.module == program->module && program->module != entity->module) {
        result = edits_rename(program->edits, EDIT_RENAME_VALUE, (CoqName){entity->module, name.base},
                              (CoqName){0}, renamed);
    }
    return *renamed ? result : name;
}

/* Names are settled in these rounds, so that a repair never takes a name that something else is owed. */
typedef enum { ROUND_TYPES, ROUND_VALUES, ROUND_REPAIRS, ROUND_INSTANCES, ROUND_METHODS } Round;

static bool is_due(const Entity *entity, Round round) {
    if (entity->kind == ENTITY_INSTANCE || entity->kind == ENTITY_INSTANCE_METHOD) {
        return round == (entity->kind == ENTITY_INSTANCE ? ROUND_INSTANCES : ROUND_METHODS);
    }
    return !entity->coq.name.base && (round != ROUND_TYPES || entity_namespace(entity) == NAMESPACE_TYPE);
}

static void assign(Namer *namer, Entity *entity, Round round) {
    Program *program = namer->program;
    bool renamed = false;
    CoqName name = first_choice(program, entity, &renamed);
    if (presence_is_ours(program, name)) {
        Name repaired = renamed ? name.base : repair(namer, entity, name.base);
        if (repaired != name.base && round == ROUND_VALUES) {
            return;
        }
        name.base = repaired;
        set_add(program->arena, &namer->program->taken, name.base);
        if (round == ROUND_TYPES) {
            set_add(program->arena, &namer->types, name.base);
        }
        if (entity->kind == ENTITY_METHOD) {
            set_add(program->arena, &namer->program->taken,
                    name_format(program->names, "%s__", name.base->text));
        }
    }
    entity->coq.name = name;
}

static void note_scoped_edits(Program *program) {
    for (EditKind kind = 0; kind < EDIT_KIND_COUNT; kind++) {
        EditList edits = edits_of_kind(program->edits, kind);
        EACH (edit, edits) {
            if ((*edit)->within.base) {
                set_add(program->arena, &program->scoped, (*edit)->within.base);
            }
            EACH (name, (*edit)->except) {
                set_add(program->arena, &program->scoped, name->base);
            }
        }
    }
}

void program_assign_names(Program *program) {
    note_scoped_edits(program);
    Namer namer = {.program = program};
    for (Round round = ROUND_TYPES; round <= ROUND_METHODS; round++) {
        EACH (entity, program->world->defined) {
            if (is_due(*entity, round)) {
                assign(&namer, *entity, round);
            }
        }
    }
}
