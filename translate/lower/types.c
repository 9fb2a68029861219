#include "translate/lower/types.h"

#include "support/graph.h"
#include "translate/entities/culprit.h"
#include "translate/gallina/term.h"
#include "translate/lower/class.h"
#include "translate/lower/data.h"
#include "translate/lower/default_instance.h"
#include "translate/lower/override.h"
#include "translate/program/presence.h"
#include "translate/program/signature.h"

/* `type T a = F a` is `T := F`, so that Coq finds F's instances for it. */
static void contract(Arena *arena, TypeVars *parameters, Type **body) {
    Type *type = type_resolve(*body);
    uint32_t arity = 0;
    const Entity *head = type_head(type);
    if (!parameters->count || type->kind != TYPE_APP || type_is_function(type, NULL, NULL) ||
        (head && entity_is_tuple(head, &arity))) {
        return;
    }
    TypeVars rest = {0};
    type_free_vars(arena, type->as.app.function, &rest);
    if (type_resolve(type->as.app.argument) == vec_last(*parameters)->type &&
        type_vars_index(rest, vec_last(*parameters)) < 0) {
        *parameters = VEC_SLICE(*parameters, 0U, parameters->count - 1);
        *body = type->as.app.function;
    }
}

static bool is_constraint_kind(Program *program, Type *kind) {
    while (kind && type_is_function(kind, NULL, &kind)) {
    }
    return kind && type_head(kind) == world_known(program->world, KNOWN_KIND_CONSTRAINT);
}

/* With none of its fields, nothing tells Coq the constructor's implicit arguments. */
static bool is_bare_promotion(Program *program, Type *body) {
    const Type *type = type_expand(body);
    return type->kind == TYPE_CON && type->as.con->kind == ENTITY_CONSTRUCTOR &&
           program_scheme(program, type->as.con)->vars.count;
}

/* Where a synonym is absent we write its expansion, so leaving one out costs nothing. */
static void lower_synonym(Program *program, Towering *towering, Entity *synonym) {
    Arena *arena = program->arena;
    Definition *definition = program_add(program, synonym, synonym->coq.name, synonym->span);
    definition->among_types = true;
    if (override_apply(program, definition) || definition->hidden) {
        return;
    }
    TypeVars parameters = synonym->as.synonym.parameters;
    Type *body = synonym->as.synonym.expansion;
    bool constraint = is_constraint_kind(program, synonym->type);
    const char *obstacle = constraint ? "it stands for constraints, which are written out"
                           : is_bare_promotion(program, body)
                               ? "it stands for a promoted constructor of a type with parameters"
                               : presence_type_obstacle(program, body);
    if (!obstacle && synonym->problem) {
        obstacle = culprit_restate(program->world, "it involves ", synonym->problem);
    }
    obstacle = obstacle ? obstacle : towering_type_obstacle(towering, body);
    if (obstacle) {
        program_omit(program, definition, obstacle, constraint);
        return;
    }
    contract(arena, &parameters, &body);
    Function function = {.name = definition->name,
                         .binders = signature_explicit_binders(program, parameters, (Types){0}),
                         .body = term_type(arena, body)};
    const Edit *edit = edits_find(program->edits, EDIT_TYPE_SYNONYM, (CoqName){.base = definition->name.base},
                                  definition->name);
    if (edit) {
        function.type = term_global(arena, (CoqName){.base = edit->word});
        function.type->textual = true;
    }
    definition->sentence = program_sentence(program, SENTENCE_DEFINITION, function);
    definition->from_edit = true;
}

static void lower_family(Program *program, Entity *family) {
    Definition *definition = program_add(program, family, family->coq.name, family->span);
    definition->among_types = true;
    if (!override_apply(program, definition)) {
        program_omit(program, definition, "it is a type family", false);
    }
}

static Entities dependencies_of(Arena *arena, const Entity *entity) {
    Entities mentioned = {0};
    class_mentioned_entities(arena, entity->type, &mentioned);
    if (entity->kind == ENTITY_SYNONYM) {
        class_mentioned_entities(arena, entity->as.synonym.expansion, &mentioned);
    } else if (entity->kind == ENTITY_DATA) {
        EACH (constructor, entity->as.data.constructors) {
            class_mentioned_entities(arena, (*constructor)->type, &mentioned);
        }
    } else if (entity->kind == ENTITY_CLASS) {
        EACH (superclass, entity->as.class.superclasses) {
            class_mentioned_entities(arena, *superclass, &mentioned);
        }
        EACH (method, entity->as.class.methods) {
            class_mentioned_entities(arena, (*method)->type, &mentioned);
        }
    }
    return mentioned;
}

static Components order_types(Arena *arena, Entities types) {
    MAP(Entity **) places = {0};
    EACH (type, types) {
        map_put(arena, &places, *type, type);
    }
    Indices *edges = NEW_ARRAY(arena, Indices, types.count);
    for (uint32_t i = 0; i < types.count; i++) {
        Entities mentioned = dependencies_of(arena, types.items[i]);
        EACH (entity, mentioned) {
            Entity **place = map_get(&places, *entity);
            if (place) {
                vec_push(arena, &edges[i], (uint32_t)(place - types.items));
            }
        }
    }
    return graph_components(arena, edges, types.count);
}

/* In a cycle, classes come first and do without the methods that need the rest; synonyms come last. */
static Entities lower_component(Program *program, Towering *towering, Entities types,
                                const Component *component) {
    Arena *arena = program->arena;
    Set cycle = {0};
    Set synonyms = {0};
    Entities data = {0};
    EACH (node, component->nodes) {
        Entity *entity = types.items[*node];
        set_add(arena, &cycle, entity);
        if (entity->kind == ENTITY_SYNONYM) {
            set_add(arena, &synonyms, entity);
        } else if (entity->kind == ENTITY_DATA) {
            vec_push(arena, &data, entity);
        }
    }
    EACH (node, component->nodes) {
        if (types.items[*node]->kind == ENTITY_CLASS) {
            class_lower(program, types.items[*node], &cycle);
        } else if (types.items[*node]->kind == ENTITY_FAMILY) {
            lower_family(program, types.items[*node]);
        }
    }
    data_lower_group(program, towering, data, &synonyms);
    EACH (node, component->nodes) {
        if (types.items[*node]->kind == ENTITY_SYNONYM) {
            lower_synonym(program, towering, types.items[*node]);
        }
    }
    return data;
}

void types_lower(Program *program) {
    Arena *arena = program->arena;
    Entities types = {0};
    EACH (entity, program->world->defined) {
        EntityKind kind = (*entity)->kind;
        if (kind == ENTITY_DATA || kind == ENTITY_SYNONYM || kind == ENTITY_CLASS || kind == ENTITY_FAMILY) {
            vec_push(arena, &types, *entity);
        }
    }
    VEC(Entities) groups = {0};
    Towering towering = {.program = program};
    Components components = order_types(arena, types);
    EACH (component, components) {
        vec_push(arena, &groups, lower_component(program, &towering, types, component));
    }
    EACH (group, groups) {
        default_instances_lower(program, *group);
    }
}
