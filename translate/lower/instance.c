#include "translate/lower/instance.h"

#include "translate/entities/culprit.h"
#include "translate/lower/class.h"
#include "translate/lower/function.h"
#include "translate/lower/match.h"
#include "translate/lower/override.h"
#include "translate/lower/steps.h"
#include "translate/program/erasure.h"
#include "translate/program/presence.h"
#include "translate/program/signature.h"

/* Coq knows these kinds from the expected type, and each `Type` that we write costs it a universe. */
static Binders without_kinds(Arena *arena, Binders binders) {
    EACH (binder, binders) {
        if (binder->type_var) {
            binder->type = term_hole(arena);
        }
    }
    return binders;
}

/* Moves the method's own binders into its type and body, and prefixes the instance's variables. */
static Term *split_binders(Program *program, Function *function, const Entity *lifted, Term *body) {
    Arena *arena = program->arena;
    const Scheme *instance = program_scheme(program, lifted->parent);
    Scheme own = signature_own_scheme(program, lifted);
    /* A method that has none of its own has the instance's already. */
    if (own.vars.count || own.context.count || function->binders.count < instance->vars.count) {
        function->binders = signature_binders(program, instance->vars, instance->context);
    }
    for (uint32_t i = 0; i < instance->vars.count; i++) {
        function->binders.items[i].var =
            var_new(arena, name_format(program->names, "inst_%s", instance->vars.items[i]->name->text));
    }
    function->type = term_forall(arena, signature_binders(program, own.vars, own.context), function->type);
    return term_fun(arena, without_kinds(arena, signature_binders(program, own.vars, own.context)), body);
}

/* A universe-polymorphic method takes the universes of its class, and so adds none to what Coq loads with the
 * base library. Those of lists are left alone: lemmas are stated about them, and `rewrite` tells universes
 * apart. */
static bool borrows_universes(Program *program, const Entity *lifted) {
    if (!program->input->in_base || !program_scheme(program, lifted)->vars.count) {
        return false;
    }
    Type *head = type_expand(program_scheme(program, lifted->parent)->body);
    return head->kind != TYPE_APP ||
           type_head(head->as.app.argument) != world_known(program->world, KNOWN_LIST);
}

static void lower_method(Program *program, const Module *module, Entity *lifted, const Binding *binding,
                         Span span) {
    Arena *arena = program->arena;
    Definition *definition = program_add(program, lifted, lifted->coq.name, binding ? binding->span : span);
    definition->record.instance = coq_name_text(arena, lifted->parent->coq.name);
    definition->record.method = coq_name_text(arena, lifted->as.instance_method.method->coq.name);
    definition->derived = lifted->parent->as.instance.derived;
    bool by_hand = definition->hidden || program->input->handwritten ||
                   set_has(&program->supplied, definition->name.base);
    if (!binding && program->input->in_base && by_hand) {
        return;
    }
    Lowerer lowerer = lowerer_start(program, module, definition->name);
    Term *body = !binding || binding->from_default ? override_default(program, lifted) : NULL;
    Type *type = function_begin(&lowerer, definition, binding && !body ? binding->problem : NULL, true);
    if (type) {
        if (!body) {
            body = binding ? match_function(&lowerer, binding->clauses, type, definition->name, binding->span)
                           : failure_now(&lowerer, type, span);
        }
        if (!lifted->coq.custom) {
            body = split_binders(program, &definition->sentence->functions.items[0], lifted, body);
        }
        function_end(&lowerer, definition, body);
    } else if (definition->sentence && definition->sentence->kind == SENTENCE_AXIOM &&
               !definition->from_edit && !lifted->coq.custom) {
        /* An axiom takes its implicit arguments in the order in which a definition would. */
        split_binders(program, &definition->sentence->functions.items[0], lifted, term_hole(arena));
    }
    if (definition->sentence && definition->sentence->kind == SENTENCE_DEFINITION && !definition->from_edit) {
        definition->sentence->locality = LOCALITY_LOCAL;
        definition->sentence->polymorphic |= borrows_universes(program, lifted);
    }
}

/* No dictionary holds it, so it is an ordinary function, which may take Defaults for any of its variables. */
static void lower_own_method(Program *program, const Module *module, Entity *lifted, const Binding *binding) {
    const Name name = name_format(program->names, "own %s", lifted->name->text);
    const Scheme *scheme = program_scheme(program, lifted);
    Entity *own = world_define(program->world, ENTITY_VALUE, name, binding->span);
    own->parent = lifted;
    own->type = type_forall(program->arena, scheme->vars, scheme->context, scheme->body);
    own->problem = lifted->problem;
    own->facts = lifted->facts;
    own->coq.name = lifted->coq.name;
    lifted->as.instance_method.own = own;
    if (!program->input->in_base && set_has(&program->supplied, own->coq.name.base)) {
        override_skip(program, program_add(program, own, own->coq.name, binding->span),
                      "the module's Coq defines it");
        return;
    }
    Binding as_function = *binding;
    as_function.name.entity = own;
    function_lower_binding(program, module, &as_function);
    Sentence *sentence = program_find(own)->sentence;
    if (sentence && sentence->kind == SENTENCE_DEFINITION) {
        sentence->polymorphic |= program->input->in_base && scheme->vars.count;
    }
}

static Term *dictionary_entry(Program *program, Entity *lifted) {
    Arena *arena = program->arena;
    Scheme own = signature_own_scheme(program, lifted);
    Term *reference =
        program_reference(program, lifted, type_vars_types(arena, program_scheme(program, lifted)->vars));
    return term_fun(arena, without_kinds(arena, signature_explicit_binders(program, own.vars, own.context)),
                    reference);
}

static Term *empty_dictionary(Program *program, const Entity *class) {
    CoqName builder = {class->coq.name.module,
                       name_format(program->names, "%s__Dict_Build", class->coq.name.base->text)};
    Term *term = term_global(program->arena, builder);
    for (uint32_t i = 0; i < class->as.class.parameters.count; i++) {
        term = term_app(program->arena, term, term_hole(program->arena));
    }
    return term;
}

static void lower_methods(Program *program, const Module *module, const Decl *decl, Definition *definition) {
    Arena *arena = program->arena;
    const Entity *instance = definition->entity;
    const Entity *class = instance->parent;
    Arena *tables = arena_open_scratch();
    MAP(const Binding *) bindings = {0};
    MAP(Entity *) lifted_of = {0};
    EACH (binding, decl->as.instance.body.bindings) {
        if ((*binding)->name.entity) {
            map_put(tables, &bindings, (*binding)->name.entity, *binding);
        }
    }
    EACH (lifted, instance->as.instance.methods) {
        const Entity *method = (*lifted)->as.instance_method.method;
        map_put(tables, &lifted_of, method, *lifted);
    }
    Term *record = NEW(arena, Term, .kind = TERM_RECORD);
    Entities fields = class_fields(program, class);
    EACH (method, fields) {
        Entity *lifted = map_get(&lifted_of, *method);
        lower_method(program, module, lifted, map_get(&bindings, lifted), decl->span);
        vec_push(arena, &record->as.record,
                 (FieldValue){class_field_name(program, *method), dictionary_entry(program, lifted)});
    }
    EACH (lifted, instance->as.instance.methods) {
        if ((*lifted)->as.instance_method.method->coq.plain && (*lifted)->as.instance_method.written) {
            lower_own_method(program, module, *lifted, map_get(&bindings, *lifted));
        }
    }
    arena_close(tables);
    if (!definition->from_edit) {
        definition->sentence->functions.items[0].body =
            class->coq.plain
                ? record
                : class_dictionary(program, fields.count ? record : empty_dictionary(program, class));
    }
}

static const char *find_obstacle(Program *program, const Entity *instance) {
    if (!instance->parent || !presence_has(program, instance->parent)) {
        return instance->parent ? presence_explain(program, instance->parent) : "its class is unknown";
    }
    if (instance->problem) {
        return culprit_restate(program->world, "it involves ", instance->problem);
    }
    if (instance->parent->kind != ENTITY_CLASS || instance->parent->coq.custom) {
        return "its class is not one that we translated";
    }
    EACH (constraint, program_scheme(program, instance)->context) {
        if (type_spine(NULL, *constraint, NULL)->kind == TYPE_VAR) {
            return "its context has a constraint that is a type variable";
        }
    }
    return presence_type_obstacle(program, instance->type);
}

static bool skips_class(Program *program, Entity *class) {
    CoqName name = program_name(program, class, (CoqName){0});
    return edits_find(program->edits, EDIT_SKIP_CLASS, name, name) ||
           (class->coq.presence == COQ_SKIPPED && !class->in_base);
}

void instance_lower(Program *program, const Module *module, const Decl *decl) {
    Entity *instance = decl->as.instance.entity;
    bool derived = instance->as.instance.derived;
    Definition *definition = program_add(program, instance, instance->coq.name, decl->span);
    definition->derived = derived;
    if (instance->parent && skips_class(program, instance->parent)) {
        override_skip(program, definition, "an edit skips its class");
        return;
    }
    if (derived && set_has(&program->supplied, definition->name.base)) {
        override_skip(program, definition, "the module's Coq defines it");
        return;
    }
    bool overridden = override_apply(program, definition);
    const char *obstacle = find_obstacle(program, instance);
    if (overridden) {
        return;
    }
    if (obstacle && !derived && instance->parent && !presence_has(program, instance->parent)) {
        program_pass_over(program, definition, obstacle);
        return;
    }
    if (obstacle) {
        program_omit(program, definition, obstacle, derived);
        instance->coq.presence = COQ_UNAVAILABLE;
        return;
    }
    const Scheme *scheme = program_scheme(program, instance);
    Function function = {.name = definition->name,
                         .binders = signature_binders(program, scheme->vars, scheme->context),
                         .type = term_type(program->arena, scheme->body),
                         .span = decl->span};
    definition->sentence = program_sentence(program, SENTENCE_INSTANCE, function);
    if (!erasure_allows_hint(program->world, program->arena, instance)) {
        definition->sentence->locality = LOCALITY_LOCAL;
    }
    if (override_axiomatizes(program, definition)) {
        program_assume(program, definition, "an edit asks for that", true);
    } else {
        lower_methods(program, module, decl, definition);
    }
}
