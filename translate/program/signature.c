#include "translate/program/signature.h"

#include "translate/entities/instance.h"
#include "translate/entities/quantified.h"
#include "translate/gallina/term.h"
#include "translate/program/presence.h"

/* Superclasses form no cycle in Haskell 2010, but they may under UndecidableSuperClasses. */
enum { DEEPEST_SUPERCLASS = 32, MOST_DICTIONARIES = 4096 };

/* With room for `extra` more. */
static Binders variable_binders(Arena *arena, TypeVars vars, BinderKind kind, uint32_t extra) {
    const uint32_t capacity = vars.count + extra;
    Binders binders = {capacity ? arena_reserve(arena, capacity * sizeof(Binder)) : NULL, 0, capacity};
    EACH (var, vars) {
        vec_push(arena, &binders, (Binder){.kind = kind, .type_var = *var});
    }
    return binders;
}

Binders signature_binders(Program *program, TypeVars vars, Types context) {
    Arena *arena = program->arena;
    Binders binders = variable_binders(arena, vars, BINDER_IMPLICIT, context.count);
    Types stated = presence_stated_constraints(program, context);
    uint32_t named = 0;
    EACH (constraint, stated) {
        if (!quantified_is_supported(arena, *constraint)) {
            vec_push(arena, &binders,
                     (Binder){.kind = BINDER_GENERALIZED, .type = term_type(arena, *constraint)});
            continue;
        }
        /* Coq adds no superclasses under a quantifier. */
        Types dictionaries = {0};
        signature_dictionaries(program, *constraint, &dictionaries);
        EACH (dictionary, dictionaries) {
            vec_push(arena, &binders,
                     (Binder){.kind = BINDER_IMPLICIT,
                              .var = var_new(arena, name_format(program->names, "Q%u", named++)),
                              .type = term_type(arena, *dictionary)});
        }
    }
    return binders;
}

Binders signature_explicit_binders(Program *program, TypeVars vars, Types context) {
    Arena *arena = program->arena;
    Binders binders = variable_binders(arena, vars, BINDER_EXPLICIT, context.count);
    Types dictionaries = {0};
    EACH (constraint, context) {
        signature_dictionaries(program, *constraint, &dictionaries);
    }
    EACH (dictionary, dictionaries) {
        vec_push(arena, &binders,
                 (Binder){.kind = BINDER_EXPLICIT,
                          .var = var_new(arena, name_of(program->names, "H")),
                          .type = term_type(arena, *dictionary)});
    }
    return binders;
}

static void add_dictionaries(Program *program, Arena *arena, Type *constraint, Types *out, uint32_t depth) {
    if (depth > DEEPEST_SUPERCLASS || out->count > MOST_DICTIONARIES) {
        return;
    }
    const bool stated = presence_states_constraint(program, constraint);
    const Types implied = stated ? constraint_superclasses(arena, constraint)
                                 : presence_stated_constraints(program, (Types){&constraint, 1, 1});
    EACH (superclass, implied) {
        add_dictionaries(program, arena, *superclass, out, depth + 1);
    }
    if (stated) {
        vec_push(arena, out, constraint);
    }
}

void signature_dictionaries(Program *program, Type *constraint, Types *out) {
    add_dictionaries(program, program->arena, constraint, out, 0);
}

void signature_dictionaries_in(Program *program, Arena *arena, Type *constraint, Types *out) {
    add_dictionaries(program, arena, constraint, out, 0);
}

void signature_split_arguments(Arena *arena, const Entity *type, Types arguments, Types *parameters,
                               Types *indices) {
    *parameters = *indices = (Types){0};
    uint32_t mask = type ? type->coq.parameter_mask : 0;
    for (uint32_t i = 0; i < arguments.count; i++) {
        bool parameter = mask ? (mask >> i) & 1 : !type || i + type->coq.index_count < arguments.count;
        vec_push(arena, parameter ? parameters : indices, arguments.items[i]);
    }
}

CoqName signature_inductive_name(Program *program, const Entity *type, CoqName name) {
    return type->coq.parameter_mask
               ? (CoqName){name.module, name_format(program->names, "%s__", name.base->text)}
               : name;
}

static ConstructorShape find_shape(Program *program, const Entity *constructor) {
    Arena *arena = program->arena;
    const Scheme *scheme = program_scheme(program, constructor);
    ConstructorShape shape = {.context = scheme->context, .result = scheme->body};
    Type *field = NULL;
    while (shape.fields.count < constructor->as.constructor.arity &&
           type_is_function(shape.result, &field, &shape.result)) {
        vec_push(arena, &shape.fields, field);
    }
    Types arguments = {0};
    type_spine(arena, shape.result, &arguments);
    signature_split_arguments(arena, constructor->parent, arguments, &shape.parameters, &shape.indices);
    TypeVars shared = {0};
    EACH (parameter, shape.parameters) {
        type_free_vars(arena, *parameter, &shared);
    }
    EACH (var, scheme->vars) {
        if (type_vars_index(shared, *var) < 0) {
            vec_push(arena, &shape.own, *var);
        }
    }
    return shape;
}

ConstructorShape signature_constructor(Program *program, const Entity *constructor) {
    const ConstructorShape *known = map_get(&program->shapes, constructor);
    if (known) {
        return *known;
    }
    const ConstructorShape shape = find_shape(program, constructor);
    /* Lowering may yet decide which of the type's variables are indices. */
    if (!program->syntax) {
        map_put(program->arena, &program->shapes, constructor,
                arena_copy(program->arena, &shape, sizeof shape));
    }
    return shape;
}

typedef struct {
    Program *program;
    TypeVars vars;
    Types arguments;
    Slots slots;
} SlotList;

static void add_slots(SlotList *list, SlotKind kind, Types types) {
    Arena *arena = list->program->arena;
    types = kind == SLOT_DICTIONARY ? presence_stated_constraints(list->program, types) : types;
    EACH (type, types) {
        Type *actual = type_substitute(arena, *type, list->vars, list->arguments);
        Types expanded = {0};
        /* A variable is one dictionary, whatever it stands for. */
        if (kind == SLOT_DICTIONARY && type_spine(NULL, *type, NULL)->kind != TYPE_VAR) {
            signature_dictionaries(list->program, actual, &expanded);
        } else {
            vec_push(arena, &expanded, actual);
        }
        EACH (each, expanded) {
            vec_push(arena, &list->slots, (Slot){kind, each != &vec_last(expanded), *each});
        }
    }
}

Slots signature_class_slots(Program *program, Type *constraint) {
    SlotList list = {.program = program};
    Types arguments = {0};
    type_spine(program->arena, constraint, &arguments);
    add_slots(&list, SLOT_TYPE, arguments);
    add_slots(&list, SLOT_DICTIONARY, constraint_superclasses(program->arena, constraint));
    return list.slots;
}

/* How many variables and constraints come before a method's own. */
static void outer_quantifier(Program *program, const Entity *entity, uint32_t *vars, uint32_t *constraints) {
    /* A method that is no field, and that an edit sends to another module, is written there as a method is.
     */
    if (entity->kind == ENTITY_METHOD &&
        (!entity->coq.plain || entity->coq.name.module != entity->parent->coq.name.module)) {
        *vars = entity->parent->as.class.parameters.count;
        *constraints = 1;
    } else if (entity->kind == ENTITY_INSTANCE_METHOD) {
        const Scheme *instance = program_scheme(program, entity->parent);
        *vars = instance->vars.count;
        *constraints = instance->context.count;
    }
}

Slots signature_slots(Program *program, const Entity *entity, Types type_arguments) {
    Arena *arena = program->arena;
    const Scheme *scheme = program_scheme(program, entity);
    SlotList list = {.program = program, .vars = scheme->vars, .arguments = type_arguments};
    const Fact *kinds = facts_find(entity->facts, FACT_TAKES_KINDS);
    for (uint32_t i = 0; kinds && i < kinds->numbers[0]; i++) {
        vec_push(arena, &list.slots, (Slot){SLOT_TYPE, false, type_unknown(arena, "a kind")});
    }
    if (entity->kind == ENTITY_CONSTRUCTOR) {
        ConstructorShape shape = signature_constructor(program, entity);
        add_slots(&list, SLOT_TYPE, shape.parameters);
        add_slots(&list, SLOT_TYPE, type_vars_types(arena, shape.own));
        add_slots(&list, SLOT_DICTIONARY, shape.context);
        return list.slots;
    }
    Types vars = type_vars_types(arena, scheme->vars);
    uint32_t var_split = vars.count;
    uint32_t context_split = scheme->context.count;
    outer_quantifier(program, entity, &var_split, &context_split);
    var_split = var_split < vars.count ? var_split : vars.count;
    context_split = context_split < scheme->context.count ? context_split : scheme->context.count;
    add_slots(&list, SLOT_TYPE, VEC_SLICE(vars, 0U, var_split));
    add_slots(&list, SLOT_DICTIONARY, VEC_SLICE(scheme->context, 0U, context_split));
    add_slots(&list, SLOT_DEFAULT, entity->coq.defaults);
    add_slots(&list, SLOT_TYPE, VEC_SLICE(vars, var_split, vars.count));
    add_slots(&list, SLOT_DICTIONARY, VEC_SLICE(scheme->context, context_split, scheme->context.count));
    return list.slots;
}

Scheme signature_own_scheme(Program *program, const Entity *method) {
    Scheme scheme = *program_scheme(program, method);
    uint32_t vars = 0;
    uint32_t constraints = 0;
    outer_quantifier(program, method, &vars, &constraints);
    scheme.vars = VEC_SLICE(scheme.vars, vars, scheme.vars.count);
    scheme.context = VEC_SLICE(scheme.context, constraints, scheme.context.count);
    return scheme;
}
