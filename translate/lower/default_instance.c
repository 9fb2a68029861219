#include "translate/lower/default_instance.h"

#include "translate/gallina/term.h"
#include "translate/program/inhabit.h"
#include "translate/program/signature.h"

typedef struct {
    Entity *constructor;
    Types demands; /* Over the type's parameters. */
} Choice;

static bool try_constructor(Program *program, const Entity *type, Entity *constructor, Choice *choice) {
    ConstructorShape shape = signature_constructor(program, constructor);
    if (constructor->coq.presence != COQ_DEFINED || shape.own.count || shape.context.count) {
        return false;
    }
    TypeVars vars = {0};
    type_free_vars(program->arena, shape.result, &vars);
    if (vars.count != type->as.data.parameters.count) {
        return false;
    }
    *choice = (Choice){.constructor = constructor};
    Types parameters = type_vars_types(program->arena, type->as.data.parameters);
    EACH (field, shape.fields) {
        Type *actual = type_substitute(program->arena, *field, vars, parameters);
        const Entity *head = type_head(actual);
        if ((head && head->kind == ENTITY_MISSING_TYPE) ||
            !inhabit_type(program, actual, (Types){0}, &choice->demands)) {
            return false;
        }
    }
    return true;
}

/* hs-to-coq makes an instance only for such a constructor, and proofs may depend on which one it is. */
static bool is_traditional(const Entity *type, const Entity *constructor) {
    return !type->as.data.parameters.count &&
           (!constructor->as.constructor.arity || constructor->as.constructor.labels.count);
}

static Choice choose(Program *program, const Entity *type) {
    Choice best = {0};
    EACH (constructor, type->as.data.constructors) {
        Choice choice = {0};
        if (!try_constructor(program, type, *constructor, &choice)) {
            continue;
        }
        if (is_traditional(type, *constructor)) {
            return choice;
        }
        if (!best.constructor || choice.demands.count < best.demands.count) {
            best = choice;
        }
    }
    /* Without the built-in edits there may be no library, and so no place for instances of our own accord. */
    return program->input->base_edits.path ? best : (Choice){0};
}

static void define_instance(Program *program, Entity *type, Function function) {
    Definition *definition = program_add(program, NULL, function.name, type->span);
    definition->sentence = program_sentence(program, SENTENCE_INSTANCE, function);
    definition->among_types = definition->from_edit = true;
    definition->record.name = NULL;
    type->coq.has_default = true;
}

static void add_instance(Program *program, Entity *type, CoqName name, Choice choice) {
    Arena *arena = program->arena;
    TypeVars parameters = type->as.data.parameters;
    Function function = {.name = name, .binders = signature_binders(program, parameters, (Types){0})};
    EACH (demand, choice.demands) {
        vec_push(arena, &function.binders,
                 (Binder){.kind = BINDER_GENERALIZED, .type = inhabit_class(program, *demand)});
    }
    function.type =
        inhabit_class(program, type_apply(arena, type_con(arena, type), type_vars_types(arena, parameters)));
    Term *value = program_reference(program, choice.constructor, (Types){0});
    for (uint32_t i = 0; i < choice.constructor->as.constructor.arity; i++) {
        value = term_app(arena, value, program_constant(program, "HsToCoq.Err.default"));
    }
    function.body = inhabit_instance(program, value);
    define_instance(program, type, function);
    type->coq.defaults = choice.demands;
}

/* A redefined type has the constructors of its edit. Like hs-to-coq, we take the first whose fields, if any,
 * are binders. */
static bool add_for_redefinition(Program *program, Entity *type, CoqName name, const Inductive *inductive) {
    Arena *arena = program->arena;
    EACH (member, inductive->members) {
        if (inductive->parameters.count || (member->type && member->type->kind != TERM_GLOBAL)) {
            continue;
        }
        Term *value = term_global(arena, member->name);
        EACH (field, member->binders) {
            if (field->kind == BINDER_EXPLICIT) {
                value = term_app(arena, value, program_constant(program, "HsToCoq.Err.default"));
            }
        }
        define_instance(program, type,
                        (Function){.name = name,
                                   .type = inhabit_class(program, type_con(arena, type)),
                                   .body = inhabit_instance(program, value)});
        return true;
    }
    return false;
}

static bool lower_one(Program *program, Entity *type) {
    Edits *edits = program->edits;
    CoqName name = {program->module, name_format(program->names, "Default__%s", type->coq.name.base->text)};
    while (set_has(&program->taken, name.base)) { /* The module may have a class `Default` of its own. */
        name.base = name_format(program->names, "%s_", name.base->text);
    }
    if (type->coq.has_default || type->coq.presence != COQ_DEFINED) {
        return false;
    }
    bool skipped = edits_find(edits, EDIT_SKIP, name, name) != NULL;
    if (set_has(&program->supplied, name.base)) {
        type->coq.has_default = true;
        return false;
    }
    if (skipped || program->silent || program_find(type)->hidden || type->coq.coinductive ||
        type->coq.index_count || (type->coq.custom && type->as.data.parameters.count) ||
        edits_find(edits, EDIT_DATA_KINDS, type->coq.name, type->coq.name) ||
        edits_find_module(edits, EDIT_SKIP_MODULE, name_of(program->names, "HsToCoq.Err")) ||
        edits_find_module(edits, EDIT_SKIP_MODULE, name_of(program->names, "HsToRocq.Err"))) {
        return false;
    }
    const Definition *definition = program_find(type);
    if (definition->from_edit && definition->sentence->inductives.count) {
        return add_for_redefinition(program, type, name, definition->sentence->inductives.items);
    }
    Choice choice = choose(program, type);
    if (!choice.constructor || (type->coq.custom && choice.constructor->as.constructor.arity)) {
        return false;
    }
    add_instance(program, type, name, choice);
    return true;
}

void default_instances_lower(Program *program, Entities group) {
    for (bool progress = true; progress;) {
        progress = false;
        EACH (type, group) {
            progress |= lower_one(program, *type);
        }
    }
}
