/* Which type arguments Coq's unification finds. It cannot be trusted with:
 * - a type that Haskell's own unification did not find, and that inference guessed, by defaulting say. That
 * is written once, and Coq passes it on;
 * - a variable that does not occur in the name's type as Coq has it;
 * - a type constructor that it would split off wrongly: `(->) r`, one under a quantifier, or any in a
 * definition that comes near a synonym such as `type Table a = [(Key, a)]`, which Coq may or may not have
 * unfolded;
 * - whatever the replay of model_unification.c leaves open. */
#include "translate/elaborate/model_parts.h"
#include "translate/gallina/term.h"
#include "translate/program/presence.h"

typedef struct {
    TermVisitor visitor;
    Model *model;
    Arena *arena;
    Set told;            /* Types that hold no guess that Coq has not been told. */
    bool near_alias;     /* See is_opaque_alias. */
    TypeVars abstracted; /* Those that a `fun` binds. */
    OpenArguments open;
    bool lacks_type;
} TypeChoice;

/* Whether `type` holds a guess that is new. Either way the caller will have told Coq, or need not. */
static bool take_guesses(TypeChoice *choice, Type *type) {
    if (type->kind == TYPE_CON || (type->kind == TYPE_VAR && !type->as.var->link) ||
        !set_add(choice->arena, &choice->told, type)) {
        return false;
    }
    bool found = false;
    if (type->kind == TYPE_META && type->as.meta.link) {
        found = take_guesses(choice, type->as.meta.link) || type->as.meta.guessed;
    } else if (type->kind == TYPE_VAR) {
        found = take_guesses(choice, type->as.var->link);
    } else if (type->kind == TYPE_APP) {
        found = take_guesses(choice, type->as.app.function);
        found |= take_guesses(choice, type->as.app.argument);
    } else if (type->kind == TYPE_SYNONYM) {
        EACH (argument, type->as.synonym.arguments) {
            found |= take_guesses(choice, *argument);
        }
    }
    return found;
}

/* Synonyms */

/* Whether Coq, matching `f a` against the synonym, would take a wrong `f` or `a`, or an `f` that is a
 * function on types and so has no instances. It is safe only if its definition drops its last parameter. */
static bool is_opaque_alias(Arena *arena, const Entity *synonym) {
    const TypeVars parameters = synonym->as.synonym.parameters;
    const Type *body = type_resolve(synonym->as.synonym.expansion);
    if (!parameters.count || body->kind != TYPE_APP) {
        return parameters.count > 0;
    }
    TypeVars rest = {0};
    type_free_vars(arena, body->as.app.function, &rest);
    /* With fewer variables in the rest, some parameter is one that nothing would determine. */
    return rest.count + 1 < parameters.count ||
           type_resolve(body->as.app.argument) != vec_last(parameters)->type ||
           type_vars_index(rest, vec_last(parameters)) >= 0;
}

static bool holds_alias(Arena *arena, Type *type);

static bool is_near_alias(Arena *arena, Entity *entity) {
    if (entity && entity->type && entity->memo.near_alias == MEMO_UNSET) {
        entity->memo.near_alias = MEMO_FALSE;
        const bool synonym = entity->kind == ENTITY_SYNONYM && entity->as.synonym.expansion;
        if (synonym ? is_opaque_alias(arena, entity) || holds_alias(arena, entity->as.synonym.expansion)
                    : holds_alias(arena, entity->type)) {
            entity->memo.near_alias = MEMO_TRUE;
        }
    }
    return entity && entity->memo.near_alias == MEMO_TRUE;
}

/* A data type whose arguments are reordered is such a definition too. */
static bool holds_alias(Arena *arena, Type *type) {
    type = type_resolve(type);
    if (type->kind == TYPE_APP) {
        return holds_alias(arena, type->as.app.function) || holds_alias(arena, type->as.app.argument);
    }
    if (type->kind == TYPE_FORALL) {
        return holds_alias(arena, type->as.forall.body);
    }
    if (type->kind != TYPE_SYNONYM) {
        return type->kind == TYPE_CON && type->as.con->coq.parameter_mask;
    }
    EACH (argument, type->as.synonym.arguments) {
        if (holds_alias(arena, *argument)) {
            return true;
        }
    }
    return is_near_alias(arena, type->as.synonym.entity);
}

/* What the text tells Coq already */

static void read_pattern(TypeChoice *choice, const Pattern *pattern) {
    choice->near_alias |= is_near_alias(choice->arena, pattern->entity);
    EACH (argument, pattern->arguments) {
        read_pattern(choice, *argument);
    }
}

static void read_text(TermVisitor *visitor, Term *term) {
    TypeChoice *choice = (TypeChoice *)visitor;
    if (term_is_name(term)) {
        choice->near_alias |= is_near_alias(choice->arena, term->as.name.entity);
        return;
    }
    if (term->kind == TERM_TYPE) {
        take_guesses(choice, term->as.type);
        choice->near_alias |= holds_alias(choice->arena, term->as.type);
    } else if (term->kind == TERM_FUN) {
        EACH (binder, term->as.binder.binders) {
            if (binder->kind == BINDER_EXPLICIT && binder->type_var) {
                vec_push(choice->arena, &choice->abstracted, binder->type_var);
            }
        }
    } else if (term->kind == TERM_MATCH) {
        EACH (branch, term->as.match.branches) {
            EACH (pattern, branch->patterns) {
                read_pattern(choice, *pattern);
            }
        }
    }
    if (!evidence_hole(term)) {
        term_visit_children(visitor, term);
    }
}

/* Sites */

static bool is_literal(World *world, const Site *site) {
    const Term *term = site->term;
    return site->kind == SITE_NAME && site->head->as.name.entity == world_known(world, KNOWN_FROM_INTEGER) &&
           term->kind == TERM_APP && term->as.app.arguments.count == 1 &&
           term->as.app.arguments.items[0].value->kind == TERM_NUMBER;
}

static bool holds_quantifier(Type *type) {
    type = type_expand(type);
    return type->kind == TYPE_FORALL || (type->kind == TYPE_APP && (holds_quantifier(type->as.app.function) ||
                                                                    holds_quantifier(type->as.app.argument)));
}

static bool splits_wrongly(const TypeChoice *choice, const Scheme *scheme, Type *constructor) {
    return type_head(constructor) == world_known(choice->model->program->world, KNOWN_ARROW) ||
           ((choice->near_alias || holds_quantifier(scheme->body) ||
             (choice->abstracted.count && type_expand(constructor)->kind == TYPE_APP &&
              type_mentions_any(choice->arena, constructor, choice->abstracted))) &&
            type_expand(constructor)->kind != TYPE_UNKNOWN);
}

/* Then the user's Coq has instances from which Coq finds it, as a functional dependency would. */
static bool is_left_to_users_class(TypeChoice *choice, const Scheme *scheme, TypeVar *var) {
    const Types stated = presence_stated_constraints(choice->model->program, scheme->context);
    EACH (constraint, stated) {
        const Entity *class = type_head(*constraint);
        if (class && (entity_is_missing(class) || class->coq.custom) &&
            type_mentions_any(choice->arena, *constraint, (TypeVars){&var, 1, 1})) {
            return true;
        }
    }
    return false;
}

static void decide_name(TypeChoice *choice, Site *site) {
    const Term *name = site->head;
    const Entity *entity = name->as.name.entity;
    const Scheme *scheme = program_scheme(choice->model->program, entity);
    const bool *visible = model_visible_variables(choice->model, entity);
    bool by_cast = site->term == name;
    for (uint32_t i = 0; i < scheme->vars.count; i++) {
        TypeVar *var = scheme->vars.items[i];
        Type *argument = name->as.name.type_arguments.items[i];
        const bool open = map_get2(&choice->open, name, var) != NULL;
        const bool out_of_reach = !visible[i] || (model_is_constructor_variable(var) &&
                                                  (open || splits_wrongly(choice, scheme, argument)));
        if (take_guesses(choice, argument) || out_of_reach || open) {
            vec_push(choice->arena, &site->written, argument);
        }
        by_cast &= !out_of_reach;
        if (type_expand(argument)->kind == TYPE_UNKNOWN && !entity->coq.custom) {
            choice->lacks_type |= visible[i] ? open : !is_left_to_users_class(choice, scheme, var);
        }
    }
    /* Coq's own functions get their implicit arguments only when they are applied. */
    site->named = site->term == name && scheme->vars.count && entity->in_base && name->kind == TERM_GLOBAL &&
                  name->as.name.name.module && text_starts_with(name->as.name.name.module->text, "Coq.");
    site->by_cast = by_cast;
}

bool model_decide_types(Model *model, Arena *arena, Elaboration *elaboration) {
    TypeChoice choice = {.visitor = {read_text}, .model = model, .arena = arena};
    sentence_visit(&choice.visitor, elaboration->sentence);
    /* A literal is the most readable place for a guess, so literals are served first. */
    EACH (site, elaboration->sites) {
        site->annotated = is_literal(model->program->world, site) &&
                          take_guesses(&choice, site->head->as.name.type_arguments.items[0]);
    }
    choice.open = model_unify(model->program, arena, elaboration);
    EACH (site, elaboration->sites) {
        if (site->kind == SITE_NAME) {
            decide_name(&choice, site);
        }
    }
    return !choice.lacks_type;
}
