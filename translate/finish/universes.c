/* A type is large if a constructor quantifies over types: it lies above all that the quantifier ranges over.
 * So the quantifier cannot be instantiated with that type itself. Nor can a large type be a Functor if its
 * quantifier must range over whatever `fmap` does; then we call it oversized, and any use of it may fail. */
#include "translate/finish/universes.h"

#include "translate/gallina/term.h"
#include "translate/program/signature.h"

typedef bool (*EntityTest)(Program *program, const Entity *entity);

static const Entity *find_in_type(Program *program, Type *type, EntityTest test) {
    type = type_expand(type);
    if (type->kind == TYPE_APP) {
        const Entity *found = find_in_type(program, type->as.app.function, test);
        return found ? found : find_in_type(program, type->as.app.argument, test);
    }
    if (type->kind == TYPE_FORALL) {
        return find_in_type(program, type->as.forall.body, test);
    }
    return type->kind == TYPE_CON && type->as.con->kind == ENTITY_DATA && test(program, type->as.con)
               ? type->as.con
               : NULL;
}

/* Whether `type` has a quantifier. If `with_constructor`, one under which a variable is applied. */
static bool is_quantified(Type *type, bool with_constructor, bool inside) {
    type = type_expand(type);
    if (type->kind == TYPE_FORALL) {
        return !with_constructor || is_quantified(type->as.forall.body, true, true);
    }
    return type->kind == TYPE_APP && ((inside && type_expand(type->as.app.function)->kind == TYPE_VAR) ||
                                      is_quantified(type->as.app.function, with_constructor, inside) ||
                                      is_quantified(type->as.app.argument, with_constructor, inside));
}

static bool has_quantified_field(Program *program, const Entity *type, bool with_constructor) {
    EACH (constructor, type->as.data.constructors) {
        if ((*constructor)->type &&
            is_quantified(program_scheme(program, *constructor)->body, with_constructor, false)) {
            return true;
        }
    }
    return false;
}

static bool has_polymorphic_field(Program *program, const Entity *type) {
    return has_quantified_field(program, type, false);
}

static bool is_oversized(Program *program, const Entity *type) {
    (void)program;
    return type->coq.oversized;
}

typedef struct {
    TermVisitor visitor;
    Program *program;
    TypeVars method_variables; /* Those of the lifted method being read, beyond its instance's. */
    const Entity *culprit;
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

static void find_oversized(TermVisitor *visitor, Term *term) {
    Search *search = (Search *)visitor;
    Types arguments = own_arguments(search->program, term);
    EACH (argument, arguments) {
        if (type_mentions_any(search->program->arena, *argument, search->method_variables) &&
            program_find(search->program, term->as.name.entity->parent)) {
            term->as.name.entity->parent->coq.oversized = true;
        }
    }
    term_visit_children(visitor, term);
}

static void examine_method(Program *program, const Definition *definition) {
    const Scheme *instance = program_scheme(program, definition->entity->parent);
    TypeVars vars = program_scheme(program, definition->entity)->vars;
    Search search = {.visitor = {find_oversized},
                     .program = program,
                     .method_variables = VEC_SLICE(vars, instance->vars.count, vars.count)};
    Type *head = type_expand(instance->body);
    Entity *type = head->kind == TYPE_APP ? type_head(head->as.app.argument) : NULL;
    if (!search.method_variables.count || !type || type->kind != ENTITY_DATA ||
        !program_find(program, type)) {
        return;
    }
    type->coq.oversized |= has_quantified_field(program, type, true);
    if (definition->sentence) {
        sentence_visit(&search.visitor, definition->sentence);
    }
}

static void blame(Search *search, const Entity *culprit) {
    search->culprit = search->culprit ? search->culprit : culprit;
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
            blame(search, find_in_type(search->program, argument->value->as.type, has_polymorphic_field));
        }
    }
}

static void find_culprit(TermVisitor *visitor, Term *term) {
    Search *search = (Search *)visitor;
    Program *program = search->program;
    if (term->kind == TERM_TYPE) {
        blame(search, find_in_type(program, term->as.type, is_oversized));
    } else if (term->kind == TERM_APP) {
        examine_application(search, term);
    } else if (term->kind == TERM_GLOBAL && term->as.name.entity && !term->as.name.entity->in_base &&
               term->as.name.entity->type) {
        blame(search, find_in_type(program, term->as.name.entity->type, is_oversized));
        Types arguments = own_arguments(program, term);
        EACH (argument, arguments) {
            blame(search, mentions_entity(*argument, term->as.name.entity->parent)
                              ? term->as.name.entity->parent
                              : NULL);
        }
    }
    term_visit_children(visitor, term);
}

static bool is_ours(const Definition *definition) {
    return definition->entity && !definition->hidden && !definition->from_edit;
}

void universes_excuse(Program *program) {
    if (program->input->in_base || program->silent) {
        return;
    }
    EACH (each, program->definitions) {
        if (is_ours(*each) && (*each)->entity->kind == ENTITY_INSTANCE_METHOD) {
            examine_method(program, *each);
        }
    }
    EACH (each, program->definitions) {
        Definition *definition = *each;
        Search search = {.visitor = {find_culprit}, .program = program};
        if (is_ours(definition) && definition->sentence && definition->sentence->functions.count) {
            sentence_visit(&search.visitor, definition->sentence);
        }
        if (!search.culprit) {
            continue;
        }
        const char *reason = arena_format(
            program->arena, "`%s` is too large for Coq's universes here, so they are not checked (unsound)",
            search.culprit->name->text);
        if (definition->entity->kind != ENTITY_INSTANCE_METHOD &&
            definition->record.standing < STANDING_AXIOM) {
            diag_warning(program->diags, definition->span, "`%s` rests on an assumption: %s",
                         definition->record.haskell, reason);
        }
        program_mark(definition, STANDING_AXIOM, reason, false);
        definition->unchecked = true;
        /* Constraints that stayed global could make the file itself inconsistent to `Require`. */
        definition->sentence->polymorphic |=
            definition->entity->type && find_in_type(program, definition->entity->type, is_oversized);
    }
}
