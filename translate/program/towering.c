#include "translate/program/towering.h"

#include "translate/entities/instance.h"
#include "translate/gallina/term.h"
#include "translate/program/signature.h"

enum { DEEPEST_CONTAINER = 4 };

static bool is_library_class(const Entity *class) {
    return entity_fact(class, FACT_FIXED_UNIVERSE) != NULL;
}

/* The types at which `context` implies one of those classes. */
static Types library_functors(Arena *arena, Types context) {
    const Types implied = constraints_closure(arena, context);
    Types functors = {0};
    EACH (constraint, implied) {
        const Type *applied = type_expand(*constraint);
        if (applied->kind == TYPE_APP && is_library_class(type_head(*constraint))) {
            vec_push(arena, &functors, applied->as.app.argument);
        }
    }
    return functors;
}

static Entity *cause_of_entity(Towering *towering, Entity *entity);

static Entity *cause_within(Towering *towering, Type *type);

/* Such a class may be an argument itself, as in `Dict (Functor f)`. */
static Entity *cause_of_argument(Towering *towering, Type *argument) {
    Entity *head = type_head(argument);
    const bool is_class = head && head->kind == ENTITY_CLASS;
    return is_class && library_functors(towering->program->scratch, (Types){&argument, 1, 1}).count
               ? head
               : cause_within(towering, argument);
}

static Entity *cause_within(Towering *towering, Type *type) {
    type = type_expand(type);
    if (type->kind == TYPE_APP) {
        Entity *cause = cause_within(towering, type->as.app.function);
        return cause ? cause : cause_of_argument(towering, type->as.app.argument);
    }
    if (type->kind == TYPE_FORALL) {
        return cause_within(towering, type->as.forall.body);
    }
    return type->kind == TYPE_CON && type->as.con->kind == ENTITY_DATA
               ? cause_of_entity(towering, type->as.con)
               : NULL;
}

/* Whether a part of the type asks for one of those classes, as a lens does. */
static bool takes_functor(Arena *arena, Type *type) {
    type = type_expand(type);
    if (type->kind == TYPE_FORALL) {
        return library_functors(arena, type->as.forall.context).count ||
               takes_functor(arena, type->as.forall.body);
    }
    return type->kind == TYPE_APP &&
           (takes_functor(arena, type->as.app.function) || takes_functor(arena, type->as.app.argument));
}

static Entity *cause_of_data(Towering *towering, Entity *data) {
    Program *program = towering->program;
    Entity *cause = NULL;
    EACH (constructor, data->as.data.constructors) {
        if (cause || !(*constructor)->type || (*constructor)->coq.presence != COQ_DEFINED) {
            continue;
        }
        cause = takes_functor(program->arena, (*constructor)->type)
                    ? data
                    : cause_within(towering, program_scheme(program, *constructor)->body);
    }
    return cause;
}

static Entity *cause_of_entity(Towering *towering, Entity *entity) {
    Arena *arena = towering->program->arena;
    if (entity->in_base || entity->coq.oversized || !entity->type) {
        return NULL;
    }
    if (set_add(arena, &towering->examined, entity)) {
        Entity *cause = entity->kind == ENTITY_DATA ? cause_of_data(towering, entity)
                                                    : cause_within(towering, entity->type);
        if (cause) {
            map_put(arena, &towering->causes, entity, cause);
        }
    }
    Entity *cause = map_get(&towering->causes, entity);
    return cause && !cause->coq.oversized ? cause : NULL;
}

static bool is_near(Towering *towering, Entity *entity) {
    return entity->kind != ENTITY_LOCAL && cause_of_entity(towering, entity);
}

/* Appends the parts of `type` that stand where the library's universe is expected. */
static void find_low_parts(Program *program, Type *type, Types functors, uint32_t depth, Types *out) {
    Arena *arena = program->scratch;
    type = type_expand(type);
    if (type->kind == TYPE_FORALL) {
        Types more = library_functors(arena, type->as.forall.context);
        vec_append(arena, &more, functors);
        find_low_parts(program, type->as.forall.body, more, depth, out);
        return;
    }
    Types arguments = {0};
    Type *head = type_spine(arena, type, &arguments);
    const Entity *data = head->kind == TYPE_CON && head->as.con->kind == ENTITY_DATA ? head->as.con : NULL;
    if (constraints_contain(functors, head) ||
        (data && data->in_base && !type_is_function(type, NULL, NULL))) {
        vec_append(arena, out, arguments);
        return;
    }
    EACH (argument, arguments) {
        find_low_parts(program, *argument, functors, depth, out);
    }
    for (uint32_t i = 0;
         data && !data->in_base && depth < DEEPEST_CONTAINER && i < data->as.data.constructors.count; i++) {
        const Entity *constructor = data->as.data.constructors.items[i];
        if (!arguments.count || constructor->as.constructor.gadt_syntax ||
            constructor->coq.presence != COQ_DEFINED || arguments.count != data->as.data.parameters.count) {
            continue;
        }
        const ConstructorShape shape = signature_constructor(program, constructor);
        const TypeVars parameters =
            VEC_SLICE(program_scheme(program, constructor)->vars, 0U, arguments.count);
        EACH (field, shape.fields) {
            if (type_head(*field) != data) {
                find_low_parts(program, type_substitute(arena, *field, parameters, arguments), functors,
                               depth + 1, out);
            }
        }
    }
}

static Entity *misplaced_in_type(Towering *towering, Type *type) {
    Types parts = {0};
    if (cause_within(towering, type)) {
        find_low_parts(towering->program, type, (Types){0}, 0, &parts);
    }
    EACH (part, parts) {
        Entity *cause = cause_of_argument(towering, *part);
        if (cause) {
            return cause;
        }
    }
    return NULL;
}

static Entity *misplaced_in_use(Towering *towering, const Term *name) {
    Program *program = towering->program;
    const Entity *entity = name->as.name.entity;
    const Types arguments = name->as.name.type_arguments;
    const Scheme *scheme = program_scheme(program, entity);
    for (uint32_t i = 0; i < arguments.count && arguments.count == scheme->vars.count; i++) {
        Entity *cause = cause_within(towering, arguments.items[i]);
        if (!cause) {
            continue;
        }
        if (entity_fact(entity, FACT_FIXED_UNIVERSE) || misplaced_in_type(towering, arguments.items[i])) {
            return cause;
        }
        Types parts = {0};
        find_low_parts(program, entity->type, (Types){0}, 0, &parts);
        EACH (part, parts) {
            if (type_mentions_any(program->scratch, *part, VEC_SLICE(scheme->vars, i, i + 1))) {
                return cause;
            }
        }
    }
    return NULL;
}

typedef struct {
    TermVisitor visitor;
    Towering *towering;
    bool near; /* Some name's type mentions such a type. Otherwise nothing need be examined. */
    Entities causes;
} Inspection;

static void look_near(TermVisitor *visitor, Term *term) {
    Inspection *inspection = (Inspection *)visitor;
    if (term->kind == TERM_GLOBAL && term->as.name.entity) {
        inspection->near |= is_near(inspection->towering, term->as.name.entity);
    }
    term_visit_children(visitor, term);
}

static void inspect(TermVisitor *visitor, Term *term) {
    Inspection *inspection = (Inspection *)visitor;
    Towering *towering = inspection->towering;
    Entity *cause = term->kind == TERM_TYPE                      ? misplaced_in_type(towering, term->as.type)
                    : term_is_name(term) && term->as.name.entity ? misplaced_in_use(towering, term)
                                                                 : NULL;
    if (cause) {
        vec_push(towering->program->scratch, &inspection->causes, cause);
    }
    term_visit_children(visitor, term);
}

Entities towering_causes(Towering *towering, const Definition *definition) {
    Inspection inspection = {.visitor = {look_near}, .towering = towering};
    sentence_visit(&inspection.visitor, definition->sentence);
    if (inspection.near || definition->entity->kind == ENTITY_CLASS ||
        is_near(towering, definition->entity)) {
        inspection.visitor.visit = inspect;
        sentence_visit(&inspection.visitor, definition->sentence);
    }
    return inspection.causes;
}

static const char *explain(Program *program, const Entity *cause) {
    return cause && (cause->kind == ENTITY_CLASS || !world_owns(program->world, cause->module))
               ? arena_format(program->arena, "`%s` is too large for Coq's universes here", cause->name->text)
               : NULL;
}

const char *towering_type_obstacle(Towering *towering, Type *type) {
    return type ? explain(towering->program, misplaced_in_type(towering, type)) : NULL;
}

/* The reverse case. The library's classes and types for numbers and enumerations take their argument from a
 * low universe, which cannot be made one with that of another type constructor in the head of an instance. */
static const char *scalar_obstacle(Program *program, const Entity *instance) {
    Types arguments = {0};
    type_spine(program->scratch, program_scheme(program, instance)->body, &arguments);
    const Entity *scalar = NULL;
    uint32_t constructors = 0;
    EACH (argument, arguments) {
        const Entity *head = type_head(*argument);
        if (head && type_is_function(type_kind(program->world, *argument), NULL, NULL)) {
            const bool is_scalar =
                head->in_base && (name_is(head->module, "GHC.Enum") || name_is(head->module, "GHC.Real"));
            scalar = is_scalar ? head : scalar;
            constructors++;
        }
    }
    return scalar && constructors > 1
               ? arena_format(program->arena, "`%s` is too small for Coq's universes here",
                              scalar->name->text)
               : NULL;
}

const char *towering_obstacle(Towering *towering, const Definition *definition) {
    const Entities causes = towering_causes(towering, definition);
    const char *obstacle = definition->entity->kind == ENTITY_INSTANCE
                               ? scalar_obstacle(towering->program, definition->entity)
                               : NULL;
    for (uint32_t i = 0; i < causes.count && !obstacle; i++) {
        obstacle = explain(towering->program, causes.items[i]);
    }
    return obstacle;
}
