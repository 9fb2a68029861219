#include "translate/elaborate/render.h"

#include "translate/entities/kind_variable.h"
#include "translate/gallina/term.h"
#include "translate/program/presence.h"
#include "translate/program/signature.h"

typedef struct {
    Program *program;
    Arena *arena;
    bool everything;
} Renderer;

/* Givens */

/* As Coq would have called them, since proofs may use those names. */
static Var *dictionary_variable(Renderer *renderer, uint32_t position) {
    NameTable *names = renderer->program->names;
    return var_new(renderer->arena, position ? name_format(names, "H%u", position - 1) : name_of(names, "H"));
}

/* `{Ord a}` becomes `{H : Eq a} {H0 : Ord a}`. */
static void name_binders(Renderer *renderer, const GivenGroup *group) {
    Arena *arena = renderer->arena;
    Binders binders = {0};
    Indices places = {0};
    EACH (binder, *group->binders) {
        Type *constraint = evidence_binder(renderer->program, binder);
        Types dictionaries = {0};
        if (!constraint || binder->kind != BINDER_GENERALIZED) {
            vec_push(arena, &binders, *binder);
            continue;
        }
        signature_dictionaries(renderer->program, constraint, &dictionaries);
        EACH (dictionary, dictionaries) {
            Var *var = dictionary_variable(renderer, places.count);
            vec_push(arena, &places, binders.count);
            vec_push(arena, &binders,
                     (Binder){.kind = BINDER_IMPLICIT, .var = var, .type = term_type(arena, *dictionary)});
        }
    }
    *group->binders = binders;
    for (uint32_t i = 0; i < places.count; i++) {
        group->members.items[i]->var = &binders.items[places.items[i]].var;
    }
}

/* `C x` becomes `@C _ H x`. */
static void name_fields(Renderer *renderer, const GivenGroup *group) {
    Pattern *pattern = group->pattern;
    const Slots slots = signature_slots(renderer->program, pattern->entity, pattern->existentials);
    pattern_show_implicits(renderer->arena, pattern, slots.count);
    for (uint32_t i = 0, next = 0; i < slots.count; i++) {
        Pattern **field = &pattern->arguments.items[i];
        if (slots.items[i].kind == SLOT_DICTIONARY && (*field)->kind == PATTERN_WILD) {
            *field = pattern_var(renderer->arena, dictionary_variable(renderer, next));
            group->members.items[next++]->var = &(*field)->var;
        }
    }
}

static Term *render_given(Renderer *renderer, Given *given) {
    if (!given->var) {
        (given->group->binders ? name_binders : name_fields)(renderer, given->group);
    }
    if (!*given->var) {
        *given->var = dictionary_variable(renderer, 0);
    }
    return term_local(renderer->arena, *given->var);
}

/* Dictionaries */

static Term *render_dictionary(Renderer *renderer, const Dictionary *dictionary);

/* They come before the slots, and Coq finds them from the types that follow. */
static uint32_t count_kind_arguments(Renderer *renderer, const Term *name) {
    const Entity *entity = name->as.name.entity;
    return name->kind == TERM_GLOBAL && entity && entity->kind != ENTITY_CLASS
               ? kind_bound_variables(renderer->arena, program_scheme(renderer->program, entity)->vars).count
               : 0;
}

/* `@name` with an argument for each slot. */
static Term *fill_slots(Renderer *renderer, Term *name, Slots slots, Types written,
                        Dictionaries dictionaries) {
    Term *term = name;
    name->explicit_form = true;
    for (uint32_t i = count_kind_arguments(renderer, name); i > 0; i--) {
        term = term_app(renderer->arena, term, term_hole(renderer->arena));
    }
    uint32_t next = 0;
    uint32_t next_superclass = 0;
    EACH (slot, slots) {
        Term *argument = NULL;
        const Dictionary *dictionary =
            slot->kind == SLOT_DICTIONARY && next < dictionaries.count ? dictionaries.items[next] : NULL;
        if (dictionary && !slot->superclass) {
            argument = render_dictionary(renderer, dictionary);
            next++;
            next_superclass = 0;
        } else if (dictionary && next_superclass < dictionary->superclasses.count) {
            argument = render_dictionary(renderer, dictionary->superclasses.items[next_superclass++]);
        }
        bool shown = renderer->everything;
        EACH (type, written) {
            shown |= type_resolve(*type) == type_resolve(slot->type);
        }
        if (slot->kind == SLOT_TYPE && shown) {
            argument = term_type(renderer->arena, slot->type);
        }
        term = term_app(renderer->arena, term, argument ? argument : term_hole(renderer->arena));
    }
    return term;
}

/* `Q0 a _ H`, for a given that is quantified. */
static Term *apply_given(Renderer *renderer, const Dictionary *dictionary) {
    Arena *arena = renderer->arena;
    Term *term = render_given(renderer, dictionary->given);
    EACH (type, dictionary->type_arguments) {
        term = term_app(arena, term, term_type(arena, *type));
    }
    EACH (premise, dictionary->context) {
        Types dictionaries = {0};
        signature_dictionaries(renderer->program, (*premise)->constraint, &dictionaries);
        for (uint32_t i = 1; i <= dictionaries.count; i++) {
            Term *argument = i == dictionaries.count ? render_dictionary(renderer, *premise) : NULL;
            term = term_app(arena, term, argument ? argument : term_hole(arena));
        }
    }
    return term;
}

/* NULL if it is left to Coq. */
static Term *render_dictionary(Renderer *renderer, const Dictionary *dictionary) {
    Program *program = renderer->program;
    Entity *instance = dictionary->instance;
    if (!dictionary->written && (!renderer->everything || dictionary->implied)) {
        return NULL;
    }
    if (dictionary->binders.count) {
        Term *body =
            dictionary->context.count ? render_dictionary(renderer, dictionary->context.items[0]) : NULL;
        return body ? term_fun(renderer->arena, dictionary->binders, body) : NULL;
    }
    if (!instance) {
        return dictionary->given ? apply_given(renderer, dictionary) : NULL;
    }
    if (instance->coq.presence != COQ_DEFINED || presence_is_retyped(program, dictionary->constraint)) {
        return NULL;
    }
    Term *name = program_reference(program, instance, (Types){0});
    const Slots slots =
        instance->coq.custom ? (Slots){0} : signature_slots(program, instance, dictionary->type_arguments);
    Types hidden = {0};
    for (uint32_t i = 0; i < dictionary->type_arguments.count; i++) {
        if (dictionary->typed || (dictionary->visible && !dictionary->visible[i])) {
            vec_push(program->scratch, &hidden, dictionary->type_arguments.items[i]);
        }
    }
    return slots.count ? fill_slots(renderer, name, slots, hidden, dictionary->context) : name;
}

/* Sites */

static bool writes_dictionary(const Renderer *renderer, const Site *site) {
    bool written = false;
    EACH (dictionary, site->dictionaries) {
        written |= renderer->everything || (*dictionary)->written;
    }
    return written;
}

static void cast(Renderer *renderer, Term *term, Type *type) {
    Arena *arena = renderer->arena;
    *term = *term_cast(arena, arena_copy(arena, term, sizeof *term), term_type(renderer->arena, type));
}

static void render_name(Renderer *renderer, const Site *site) {
    Program *program = renderer->program;
    Arena *arena = renderer->arena;
    Term *name = site->head;
    const Entity *entity = name->as.name.entity;
    const Types arguments = name->as.name.type_arguments;
    const bool needs_slots = renderer->everything || site->named || writes_dictionary(renderer, site);
    if (site->regular && (needs_slots || (site->written.count && !site->by_cast))) {
        Term *filled =
            fill_slots(renderer, arena_copy(arena, name, sizeof *name),
                       signature_slots(program, entity, arguments), site->written, site->dictionaries);
        if (site->term != name && filled->kind == TERM_APP) {
            vec_append(arena, &filled->as.app.arguments, site->term->as.app.arguments);
            name = site->term;
        }
        *name = *filled;
    } else if ((site->written.count || renderer->everything) &&
               (!entity->coq.custom || entity->kind == ENTITY_CONSTRUCTOR)) {
        const Scheme *scheme = program_scheme(program, entity);
        cast(renderer, name, type_substitute(arena, scheme->body, scheme->vars, arguments));
    }
    if (site->annotated) {
        cast(renderer, site->term, arguments.items[0]);
    }
}

/* The cast of a hole has served its purpose, unless the hole is applied. */
static void render_hole(Renderer *renderer, const Site *site) {
    Term *dictionary =
        site->dictionaries.count ? render_dictionary(renderer, site->dictionaries.items[0]) : NULL;
    if (site->term == site->head) {
        *site->term = dictionary ? *dictionary : (Term){.kind = TERM_HOLE};
    } else if (dictionary) {
        site->head->as.cast.term = dictionary;
    }
}

static void render_constraint(Renderer *renderer, const Site *site) {
    Type *constraint = site->head->as.type;
    Entity *class = type_head(constraint);
    if (writes_dictionary(renderer, site) && !class->coq.custom) {
        Types arguments = {0};
        type_spine(renderer->arena, constraint, &arguments);
        *site->head =
            *fill_slots(renderer, program_reference(renderer->program, class, (Types){0}),
                        signature_class_slots(renderer->program, constraint), arguments, site->dictionaries);
    }
}

static void render(Program *program, const Elaboration *elaboration, bool everything) {
    Renderer renderer = {program, program->arena, everything};
    EACH (site, elaboration->sites) {
        switch (site->kind) {
        case SITE_NAME:
            render_name(&renderer, site);
            break;
        case SITE_DICTIONARY:
            render_hole(&renderer, site);
            break;
        case SITE_CONSTRAINT:
            render_constraint(&renderer, site);
            break;
        }
    }
}

void render_readable(Program *program, Definition *definition) {
    (void)definition;
    if (program->elaboration) {
        render(program, program->elaboration, false);
    }
    program->elaboration = NULL;
}

void render_explicit(Program *program, const Elaboration *elaboration) {
    render(program, elaboration, true);
}
