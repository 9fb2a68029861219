/* A type is large if a constructor quantifies over types: it lies above all that the quantifier ranges over.
 * So the quantifier cannot be instantiated with that type itself, or range over whatever a class's methods
 * do while the type is an instance of the class.
 *
 * Where the type's own module shows such a use, the type is declared to be in Set, and then no use of it can
 * fail. A use that only another module makes leaves just that definition unchecked. */
#include "translate/finish/universes.h"

#include "translate/gallina/term.h"
#include "translate/program/signature.h"

/* What a quantifier in a field must be like to count. */
typedef enum {
    QUANTIFIER_ANY,
    QUANTIFIER_APPLIED,     /* A variable is applied under it. */
    QUANTIFIER_CONSTRAINED, /* It has a context. */
} Quantifier;

static bool applies_variable(Type *type) {
    type = type_expand(type);
    if (type->kind == TYPE_FORALL) {
        return applies_variable(type->as.forall.body);
    }
    return type->kind == TYPE_APP &&
           (type_expand(type->as.app.function)->kind == TYPE_VAR || applies_variable(type->as.app.function) ||
            applies_variable(type->as.app.argument));
}

static bool is_quantified(Type *type, Quantifier wanted) {
    type = type_expand(type);
    if (type->kind == TYPE_FORALL) {
        return wanted == QUANTIFIER_ANY || (wanted == QUANTIFIER_APPLIED && applies_variable(type)) ||
               (wanted == QUANTIFIER_CONSTRAINED && type->as.forall.context.count) ||
               is_quantified(type->as.forall.body, wanted);
    }
    return type->kind == TYPE_APP &&
           (is_quantified(type->as.app.function, wanted) || is_quantified(type->as.app.argument, wanted));
}

static bool has_quantified_field(Program *program, const Entity *type, Quantifier wanted) {
    EACH (constructor, type->as.data.constructors) {
        if ((*constructor)->type && is_quantified(program_scheme(program, *constructor)->body, wanted)) {
            return true;
        }
    }
    return false;
}

/* A type in `type` that has a polymorphic field and is still large, or NULL. */
static Entity *find_large_type(Program *program, Type *type) {
    type = type_expand(type);
    if (type->kind == TYPE_APP) {
        Entity *found = find_large_type(program, type->as.app.function);
        return found ? found : find_large_type(program, type->as.app.argument);
    }
    if (type->kind == TYPE_FORALL) {
        return find_large_type(program, type->as.forall.body);
    }
    Entity *entity = type->kind == TYPE_CON ? type->as.con : NULL;
    return entity && entity->kind == ENTITY_DATA && !entity->coq.oversized &&
                   has_quantified_field(program, entity, QUANTIFIER_ANY)
               ? entity
               : NULL;
}

static bool is_ours(const Definition *definition) {
    return definition && definition->entity && !definition->hidden && !definition->from_edit;
}

static void excuse(Program *program, Definition *definition, const Entity *culprit) {
    const char *reason = arena_format(
        program->arena, "`%s` is too large for Coq's universes here, so they are not checked (unsound)",
        culprit->name->text);
    if (definition->entity->kind != ENTITY_INSTANCE_METHOD && definition->record.standing < STANDING_AXIOM) {
        diag_warning(program->diags, definition->span, "`%s` rests on an assumption: %s",
                     definition->record.haskell, reason);
    }
    program_mark(definition, STANDING_AXIOM, reason, false);
    definition->unchecked = true;
}

static bool declares(const Sentence *sentence, Program *program, const Entity *type) {
    for (uint32_t i = 0; sentence && i < sentence->inductives.count; i++) {
        if (coq_name_equal(sentence->inductives.items[i].name,
                           signature_inductive_name(program, type, type->coq.name))) {
            return true;
        }
    }
    return false;
}

/* The definition whose sentence declares the type: its own, or that of the first of its block. */
static Definition *declarer_of(Program *program, const Entity *type) {
    Definition *own = program_find(program, type);
    if (!is_ours(own) || !type->coq.mutual) {
        return is_ours(own) && declares(own->sentence, program, type) ? own : NULL;
    }
    EACH (other, program->definitions) {
        if (declares((*other)->sentence, program, type)) {
            return *other;
        }
    }
    return NULL;
}

/* Puts the type and the rest of its block in Set. False if its declaration is not ours to change. */
static bool shrink(Program *program, Entity *type) {
    Definition *declarer = type->coq.oversized ? NULL : declarer_of(program, type);
    if (!declarer) {
        return type->coq.oversized;
    }
    EACH (inductive, declarer->sentence->inductives) {
        Term *sort = inductive->arity;
        sort = sort->kind == TERM_FORALL ? sort->as.binder.body : sort;
        *sort = *program_constant(program, "Set");
        const Definition *member = map_get(&program->by_name, inductive->name.base);
        if (member && member->entity) {
            member->entity->coq.oversized = true;
        }
    }
    type->coq.oversized = true;
    excuse(program, declarer, type);
    return true;
}

typedef struct {
    TermVisitor visitor;
    Program *program;
    TypeVars method_variables; /* Those of the lifted method being read, beyond its instance's. */
    const Entity *culprit;     /* A type of another module. */
} Search;

static bool mentions_entity(Type *type, const Entity *entity) {
    type = type_expand(type);
    return type->kind == TYPE_APP ? mentions_entity(type->as.app.function, entity) ||
                                        mentions_entity(type->as.app.argument, entity)
                                  : type->kind == TYPE_CON && type->as.con == entity;
}

/* What a use of a constructor gives for its existential variables and indices. */
static Types own_arguments(Program *program, const Term *term) {
    const Entity *entity = term->kind == TERM_GLOBAL ? term->as.name.entity : NULL;
    Types arguments = {0};
    if (!entity || entity->kind != ENTITY_CONSTRUCTOR || entity->in_base || !entity->parent ||
        program_scheme(program, entity)->vars.count != term->as.name.type_arguments.count) {
        return arguments;
    }
    TypeVars own = signature_constructor(program, entity).own;
    EACH (var, own) {
        vec_push(
            program->arena, &arguments,
            term->as.name.type_arguments.items[type_vars_index(program_scheme(program, entity)->vars, *var)]);
    }
    return arguments;
}

static void blame(Search *search, Entity *culprit) {
    if (culprit && !shrink(search->program, culprit) && !search->culprit) {
        search->culprit = culprit;
    }
}

static void examine_application(Search *search, const Term *term) {
    const Entity *head = term->as.app.head->kind == TERM_GLOBAL ? term->as.app.head->as.name.entity : NULL;
    EACH (argument, term->as.app.arguments) {
        if (argument->value->kind != TERM_TYPE) {
            continue;
        }
        if (head && head->coq.packs) {
            blame(search, mentions_entity(argument->value->as.type, head->parent) ? head->parent : NULL);
        } else {
            blame(search, find_large_type(search->program, argument->value->as.type));
        }
    }
}

static void examine_term(TermVisitor *visitor, Term *term) {
    Search *search = (Search *)visitor;
    Program *program = search->program;
    if (term->kind == TERM_APP) {
        examine_application(search, term);
    }
    Types arguments = own_arguments(program, term);
    EACH (argument, arguments) {
        Entity *type = term->as.name.entity->parent;
        if (mentions_entity(*argument, type)) {
            blame(search, type);
        } else if (type_mentions_any(program->arena, *argument, search->method_variables)) {
            shrink(program, type);
        }
    }
    term_visit_children(visitor, term);
}

/* Returns the method's own type variables, if its instance is for a type of this module. */
static TypeVars examine_method(Program *program, const Entity *method) {
    const Scheme *instance = program_scheme(program, method->parent);
    TypeVars vars = program_scheme(program, method)->vars;
    Type *head = type_expand(instance->body);
    Entity *type = head->kind == TYPE_APP ? type_head(head->as.app.argument) : NULL;
    if (!type || type->kind != ENTITY_DATA || !program_find(program, type)) {
        return (TypeVars){0};
    }
    vars = VEC_SLICE(vars, instance->vars.count, vars.count);
    if (has_quantified_field(program, type, QUANTIFIER_CONSTRAINED) ||
        (vars.count && has_quantified_field(program, type, QUANTIFIER_APPLIED))) {
        shrink(program, type);
    }
    return vars;
}

void universes_excuse(Program *program) {
    if (program->input->in_base || program->silent) {
        return;
    }
    EACH (each, program->definitions) {
        Definition *definition = *each;
        if (!is_ours(definition) || !definition->sentence || !definition->sentence->functions.count) {
            continue;
        }
        Search search = {.visitor = {examine_term}, .program = program};
        if (definition->entity->kind == ENTITY_INSTANCE_METHOD) {
            search.method_variables = examine_method(program, definition->entity);
        }
        sentence_visit(&search.visitor, definition->sentence);
        if (search.culprit) {
            excuse(program, definition, search.culprit);
        }
    }
}
