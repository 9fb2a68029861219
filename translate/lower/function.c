#include "translate/lower/function.h"

#include "translate/entities/culprit.h"
#include "translate/lower/block.h"
#include "translate/lower/data.h"
#include "translate/lower/match.h"
#include "translate/lower/override.h"
#include "translate/lower/pattern.h"
#include "translate/lower/record.h"
#include "translate/lower/retyped.h"
#include "translate/lower/table.h"
#include "translate/program/presence.h"
#include "translate/program/signature.h"

#include <string.h>

/* Problems are noun phrases, but for the few that start as a clause does. */
static const char *as_clause(World *world, const char *problem) {
    return text_starts_with(problem, "it ") || text_starts_with(problem, "its ")
               ? problem
               : culprit_restate(world, "it involves ", problem);
}

Type *function_begin(Lowerer *lowerer, Definition *definition, const char *problem, bool has_signature) {
    Program *program = lowerer->program;
    Entity *entity = definition->entity;
    if (override_apply(program, definition)) {
        return NULL;
    }
    Function function = {.name = definition->name, .span = definition->span};
    Type *type = block_declare(lowerer, &function, entity, definition->name);
    definition->sentence = program_sentence(program, SENTENCE_DEFINITION, function);
    if (function.binders.count) {
        set_add(lowerer->scratch, &lowerer->polymorphic_names,
                definition->name.base); /* In a `Fixpoint` it is a local. */
    }
    const char *obstacle = entity->coq.custom ? NULL : presence_type_obstacle(program, entity->type);
    bool assumed = entity->kind != ENTITY_FIELD && entity->kind != ENTITY_INSTANCE_METHOD &&
                   override_axiomatizes(program, definition);
    if (obstacle && (has_signature || assumed) && !definition->hidden && !program->input->handwritten) {
        program_omit(program, definition, obstacle, false);
    } else if (assumed) {
        program_assume(program, definition, "an edit asks for that", true);
    } else if (problem) {
        program_axiomatize(program, definition, definition->span, as_clause(program->world, problem));
    } else {
        definition->gap = obstacle;
        return type;
    }
    return NULL;
}

void function_end(Lowerer *lowerer, Definition *definition, Term *body) {
    Program *program = lowerer->program;
    if (lowerer->problem) {
        program_axiomatize(program, definition, lowerer->problem_span, lowerer->problem);
        return;
    }
    table_finish(lowerer, definition, body);
    definition->forced = lowerer->forced;
    const Edit *scope = edits_find(program->edits, EDIT_SCOPE_VALUE, definition->name, definition->name);
    if (scope) {
        Term **inner = body->kind == TERM_FUN ? &body->as.binder.body : &body;
        *inner = term_scope(program->arena, *inner, scope->word);
    }
    definition->sentence->functions.items[0].body = body;
    definition->sentence->polymorphic |=
        edits_find(program->edits, EDIT_UNIVERSE, definition->name, definition->name) != NULL;
    definition->edited = lowerer->edited || definition->entity->coq.custom;
    retyped_check(program, definition, edits_user_rewrites(program->edits) != lowerer->earlier_rewrites);
}

static void lower_entity(Program *program, const Module *module, const Binding *binding, Entity *entity) {
    Definition *definition = program_add(program, entity, entity->coq.name, binding->span);
    Lowerer lowerer = lowerer_start(program, module, definition->name);
    Type *type = function_begin(&lowerer, definition, binding->problem ? binding->problem : entity->problem,
                                binding->signature != NULL);
    if (!type) {
        return;
    }
    Term *body = match_function(&lowerer, binding->clauses, binding->pat ? binding->pat->type : type,
                                definition->name, binding->span);
    function_end(&lowerer, definition,
                 binding->pat ? pattern_project(&lowerer, body, binding->pat, entity) : body);
}

void function_lower_binding(Program *program, const Module *module, const Binding *binding) {
    if (!binding->pat) {
        lower_entity(program, module, binding, binding->name.entity);
        return;
    }
    EACH (entity, binding->defines) {
        lower_entity(program, module, binding, *entity);
    }
}

void function_lower_primitive(Program *program, const Module *module, Entity *entity) {
    Definition *definition = program_add(program, entity, entity->coq.name, entity->span);
    if (!program->input->in_base) {
        Lowerer lowerer = lowerer_start(program, module, definition->name);
        function_begin(&lowerer, definition, entity->problem ? entity->problem : "a foreign import", true);
    } else if (!override_apply(program, definition) && !definition->hidden && !program->input->handwritten) {
        override_skip(program, definition, "the base library leaves it out");
    }
}

static bool has_constructors(const Entity *type) {
    EACH (constructor, type->as.data.constructors) {
        if ((*constructor)->coq.presence == COQ_UNAVAILABLE) {
            return false;
        }
    }
    return true;
}

static bool has_only_skipped_constructors(const Entity *field) {
    EACH (constructor, field->parent->as.data.constructors) {
        EACH (label, (*constructor)->as.constructor.labels) {
            if (*label == field && (*constructor)->coq.presence != COQ_SKIPPED) {
                return false;
            }
        }
    }
    return true;
}

static bool is_existential(Program *program, const Entity *field) {
    TypeVars free = {0};
    type_free_vars(program->arena, field->type, &free);
    return free.count > 0 ||
           program_scheme(program, field)->vars.count > field->parent->as.data.parameters.count;
}

/* An accessor's type variables are the type's parameters, so they take the kinds that edits gave those. */
static void follow_kind_edits(Program *program, Entity *field, Function *function, const Edit *kinds) {
    for (uint32_t i = 0; i < function->binders.count && i < kinds->terms.count; i++) {
        function->binders.items[i].type = term_copy(program->arena, kinds->terms.items[i]);
    }
    Binders binders = data_kind_parameters(program, field->parent);
    field->coq.custom |= binders.count > 0;
    vec_append(program->arena, &binders, function->binders);
    function->binders = binders;
}

void function_lower_accessor(Program *program, const Module *module, Entity *field) {
    const Entity *type = field->parent;
    Definition *definition = program_add(program, field, field->coq.name, field->span);
    definition->among_types = true;
    if (type->coq.coinductive || (type->coq.custom && !has_constructors(type)) ||
        type->coq.presence != COQ_DEFINED || !field->type || is_existential(program, field)) {
        if (!override_apply(program, definition)) {
            override_skip(program, definition, "its type has no accessors");
        }
        return;
    }
    if (has_only_skipped_constructors(field)) {
        if (!override_apply(program, definition)) {
            override_skip(program, definition, "an edit skips every constructor that has it");
        }
        return;
    }
    Lowerer lowerer = lowerer_start(program, module, definition->name);
    Type *own = function_begin(
        &lowerer, definition,
        has_constructors(type)
            ? field->problem
            : culprit_note(program->world, arena_string(program->arena, "its type is opaque"), field->parent),
        true);
    if (!own) {
        return;
    }
    Term *body = record_lower_accessor(&lowerer, field, own);
    Function *function = &definition->sentence->functions.items[0];
    /* Edits may have changed the type's kinds or fields, so Coq must infer what they are. */
    const Edit *kinds = edits_find(program->edits, EDIT_DATA_KINDS, type->coq.name, type->coq.name);
    if (body->kind == TERM_FUN && !field->coq.custom && (type->coq.custom || kinds)) {
        EACH (binder, function->binders) {
            binder->type = term_hole(program->arena);
        }
        if (type->coq.custom) {
            Type *record = body->as.binder.binders.items[0].var->type;
            function->type =
                term_arrow(program->arena, term_type(program->arena, record), term_hole(program->arena));
        } else {
            follow_kind_edits(program, field, function, kinds);
        }
    }
    function_end(&lowerer, definition, body);
}
