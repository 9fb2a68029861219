/* Coq infers types by the same unification as Haskell, so we say only what that cannot give:
 * - a type that inference guessed (by defaulting, say), once, from where Coq propagates it;
 * - a type variable that does not occur in the name's type;
 * - a type constructor that first-order unification would split off wrongly: `(->) r`, one under a
 * quantifier, or any near a synonym such as `type Table a = [(Key, a)]`;
 * - a type on which Coq's unification gets stuck, or that nothing is left to determine;
 * - an instance that has a rival. */
#include "translate/finish/explicit.h"

#include "translate/finish/rivals.h"
#include "translate/finish/stuck.h"
#include "translate/gallina/term.h"
#include "translate/program/evidence.h"
#include "translate/program/presence.h"
#include "translate/program/signature.h"

struct Speller {
    TermVisitor visitor;
    Program *program;
    Rivals rivals;
    MAP(TypeVars *) determined;
    /* For one definition: */
    Arena *scratch;
    Set known;         /* Types that hold no guess that Coq has not been told. */
    Set has_implicits; /* Local functions. */
    bool near_awkward, has_literals;
    bool blind; /* Coq must be told a type that we do not know. */
    StuckArguments stuck;
};

/* Whether `type` holds a guess that is new. Either way the caller will have told Coq, or need not. */
static bool take_guesses(Speller *speller, Type *type) {
    if (type->kind == TYPE_CON || (type->kind == TYPE_VAR && !type->as.var->link) ||
        !set_add(speller->scratch, &speller->known, type)) {
        return false;
    }
    bool found = false;
    if (type->kind == TYPE_META && type->as.meta.link) {
        found = take_guesses(speller, type->as.meta.link) || type->as.meta.guessed;
    } else if (type->kind == TYPE_VAR) {
        found = take_guesses(speller, type->as.var->link);
    } else if (type->kind == TYPE_APP) {
        found = take_guesses(speller, type->as.app.function);
        found |= take_guesses(speller, type->as.app.argument);
    } else if (type->kind == TYPE_SYNONYM) {
        EACH (argument, type->as.synonym.arguments) {
            found |= take_guesses(speller, *argument);
        }
    }
    return found;
}

/* Awkward synonyms */

static bool holds_awkward_synonym(Speller *speller, Type *type);

/* Whether Coq, matching `f a` against the synonym, would take a wrong `f` or `a`. */
static bool is_awkward(Speller *speller, const Entity *synonym) {
    TypeVars parameters = synonym->as.synonym.parameters;
    const Type *body = type_expand(synonym->as.synonym.expansion);
    if (!parameters.count || body->kind != TYPE_APP) {
        return parameters.count > 0;
    }
    TypeVars rest = {0};
    type_free_vars(speller->program->arena, body->as.app.function, &rest);
    /* With fewer variables in the rest, some parameter is one that nothing would determine. */
    return rest.count + 1 < parameters.count ||
           type_resolve(body->as.app.argument) != vec_last(parameters)->type ||
           type_vars_index(rest, vec_last(parameters)) >= 0;
}

static bool entity_is_near_awkward(Speller *speller, Entity *entity) {
    if (entity && entity->type && entity->memo.near_awkward == MEMO_UNSET) {
        entity->memo.near_awkward = MEMO_FALSE;
        bool synonym = entity->kind == ENTITY_SYNONYM && entity->as.synonym.expansion;
        if (synonym
                ? is_awkward(speller, entity) || holds_awkward_synonym(speller, entity->as.synonym.expansion)
                : holds_awkward_synonym(speller, entity->type)) {
            entity->memo.near_awkward = MEMO_TRUE;
        }
    }
    return entity && entity->memo.near_awkward == MEMO_TRUE;
}

static bool holds_awkward_synonym(Speller *speller, Type *type) {
    type = type_resolve(type);
    if (type->kind == TYPE_APP) {
        return holds_awkward_synonym(speller, type->as.app.function) ||
               holds_awkward_synonym(speller, type->as.app.argument);
    }
    if (type->kind == TYPE_FORALL) {
        return holds_awkward_synonym(speller, type->as.forall.body);
    }
    if (type->kind != TYPE_SYNONYM) {
        return type->kind == TYPE_CON && type->as.con->coq.parameter_mask;
    }
    EACH (argument, type->as.synonym.arguments) {
        if (holds_awkward_synonym(speller, *argument)) {
            return true;
        }
    }
    return entity_is_near_awkward(speller, type->as.synonym.entity);
}

/* The survey: what the definition's annotations tell Coq already */

static void survey_pattern(Speller *speller, const Pattern *pattern) {
    speller->near_awkward |= entity_is_near_awkward(speller, pattern->entity);
    EACH (argument, pattern->arguments) {
        survey_pattern(speller, *argument);
    }
}

static void survey_function(Speller *speller, const Function *function) {
    if (function->var && function->binders.count && function->binders.items[0].kind != BINDER_EXPLICIT) {
        set_add(speller->scratch, &speller->has_implicits, function->var);
    }
}

static bool is_constructor_variable(const TypeVar *var) {
    return var->kind && type_is_function(var->kind, NULL, NULL);
}

static void survey(TermVisitor *visitor, Term *term) {
    Speller *speller = (Speller *)visitor;
    if (term->kind == TERM_TYPE) {
        take_guesses(speller, term->as.type);
        speller->near_awkward |= holds_awkward_synonym(speller, term->as.type);
    } else if (term_is_name(term) && term->as.name.entity) {
        speller->near_awkward |= entity_is_near_awkward(speller, term->as.name.entity);
    } else if (term->kind == TERM_NUMBER) {
        speller->has_literals = true;
    } else if (term->kind == TERM_LET) {
        survey_function(speller, term->as.let.definition);
    } else if (term->kind == TERM_FIX) {
        EACH (function, term->as.fix.functions) {
            survey_function(speller, function);
        }
    } else if (term->kind == TERM_MATCH) {
        EACH (branch, term->as.match.branches) {
            EACH (pattern, branch->patterns) {
                survey_pattern(speller, *pattern);
            }
        }
    }
    if (!evidence_hole(term)) {
        term_visit_children(visitor, term);
    }
}

/* Spelling */

static void cast(Arena *arena, Term *term, Type *type) {
    *term = *term_cast(arena, arena_copy(arena, term, sizeof *term), term_type(arena, type));
}

static bool is_literal(const Speller *speller, const Term *term) {
    const Term *head = term->kind == TERM_APP ? term->as.app.head : NULL;
    return head && head->kind == TERM_GLOBAL && head->as.name.type_arguments.count == 1 &&
           head->as.name.entity == world_known(speller->program->world, KNOWN_FROM_INTEGER) &&
           term->as.app.arguments.count == 1 && term->as.app.arguments.items[0].value->kind == TERM_NUMBER;
}

/* A literal is the most readable place for a guess, so literals are served first. */
static void annotate_literals(TermVisitor *visitor, Term *term) {
    Speller *speller = (Speller *)visitor;
    if (!is_literal(speller, term)) {
        term_visit_children(visitor, term);
        return;
    }
    Type *type = term->as.app.head->as.name.type_arguments.items[0];
    if (take_guesses(speller, type)) {
        cast(speller->program->arena, term, type);
    }
}

static bool holds_quantifier(Type *type) {
    type = type_expand(type);
    return type->kind == TYPE_FORALL || (type->kind == TYPE_APP && (holds_quantifier(type->as.app.function) ||
                                                                    holds_quantifier(type->as.app.argument)));
}

static bool is_hard_constructor(const Speller *speller, const Entity *entity, const TypeVar *var,
                                Type *argument) {
    if (!is_constructor_variable(var)) {
        return false;
    }
    return type_head(argument) == world_known(speller->program->world, KNOWN_ARROW) ||
           ((speller->near_awkward || holds_quantifier(program_scheme(speller->program, entity)->body)) &&
            type_expand(argument)->kind != TYPE_UNKNOWN);
}

static Type *expand_all(Arena *arena, Type *type) {
    type = type_expand(type);
    return type->kind == TYPE_APP ? type_app(arena, expand_all(arena, type->as.app.function),
                                             expand_all(arena, type->as.app.argument))
                                  : type;
}

/* `Ratio a` is `Q` whatever `a` is, so Coq may unfold it and then take any number type for `a`. */
static void find_ratio_variables(Arena *arena, Type *type, TypeVars *out) {
    if (type->kind != TYPE_APP) {
        return;
    }
    const Entity *head = type_head(type);
    if (head && entity_is(head, "GHC.Real", "Ratio")) {
        type_free_vars(arena, type, out);
    } else {
        find_ratio_variables(arena, type->as.app.function, out);
        find_ratio_variables(arena, type->as.app.argument, out);
    }
}

/* The variables that unifying with the entity's type determines. */
static const TypeVars *determined_variables(Speller *speller, const Entity *entity) {
    Arena *arena = speller->program->arena;
    TypeVars *vars = map_get(&speller->determined, entity);
    if (!vars) {
        vars = NEW_ARRAY(arena, TypeVars, 1);
        Type *body = expand_all(speller->scratch, program_scheme(speller->program, entity)->body);
        TypeVars all = {0};
        TypeVars lost = {0};
        type_free_vars(speller->scratch, body, &all);
        find_ratio_variables(speller->scratch, body, &lost);
        EACH (var, all) {
            if (type_vars_index(lost, *var) < 0) {
                vec_push(arena, vars, *var);
            }
        }
        map_put(arena, &speller->determined, entity, vars);
    }
    return vars;
}

/* Then a dictionary in scope may tell Coq what it is, as with a functional dependency. */
static bool is_constrained(Speller *speller, const Entity *entity, TypeVar *var) {
    const Types stated =
        presence_stated_constraints(speller->program, program_scheme(speller->program, entity)->context);
    EACH (constraint, stated) {
        if (type_mentions_any(speller->scratch, *constraint, (TypeVars){&var, 1, 1})) {
            return true;
        }
    }
    return false;
}

/* The type arguments that must be given. `*only_guesses` tells whether a cast would do instead. */
static Types needed_types(Speller *speller, const Term *name, bool *only_guesses) {
    const Entity *entity = name->as.name.entity;
    TypeVars vars = program_scheme(speller->program, entity)->vars;
    const TypeVars *determined = determined_variables(speller, entity);
    Types needed = {0};
    for (uint32_t i = 0; i < vars.count; i++) {
        Type *argument = name->as.name.type_arguments.items[i];
        bool hard = type_vars_index(*determined, vars.items[i]) < 0 ||
                    is_hard_constructor(speller, entity, vars.items[i], argument);
        bool stuck = map_get2(&speller->stuck, name, vars.items[i]) != NULL;
        hard |= stuck && is_constructor_variable(vars.items[i]);
        if (take_guesses(speller, argument) || hard || stuck) {
            vec_push(speller->scratch, &needed, argument);
        }
        *only_guesses &= !hard;
        if (type_expand(argument)->kind == TYPE_UNKNOWN && !entity->coq.custom) {
            speller->blind |= type_vars_index(*determined, vars.items[i]) >= 0
                                  ? stuck
                                  : !is_constrained(speller, entity, vars.items[i]);
        }
    }
    return needed;
}

static bool has_known_shape(const Speller *speller, const Term *name) {
    const Entity *entity = name->as.name.entity;
    if (name->kind == TERM_LOCAL) {
        return set_has(&speller->has_implicits, name->as.name.var) && !entity->coq.custom;
    }
    return !entity->coq.custom &&
           (!entity->coq.name.base || coq_name_equal(entity->coq.name, name->as.name.name));
}

static bool has_contested_instance(Speller *speller, const Term *name) {
    if (!rivals_may_matter(&speller->rivals, evidence_needs(speller->program, name))) {
        return false;
    }
    Types constraints = evidence_constraints(speller->program, name);
    Types dictionaries = {0};
    EACH (constraint, constraints) {
        signature_dictionaries(speller->program, *constraint, &dictionaries);
    }
    EACH (dictionary, dictionaries) {
        if (rivals_dictionary(&speller->rivals, *dictionary)) {
            return true;
        }
    }
    return false;
}

/* `@name` with an argument for each slot. */
static Term *explicit_form(Speller *speller, const Term *name, Types needed) {
    Arena *arena = speller->program->arena;
    Term *term = arena_copy(arena, name, sizeof *name);
    term->as.name.explicit_form = true;
    Slots slots = signature_slots(speller->program, name->as.name.entity, name->as.name.type_arguments);
    EACH (slot, slots) {
        Term *argument =
            slot->kind == SLOT_DICTIONARY ? rivals_dictionary(&speller->rivals, slot->type) : NULL;
        if (slot->kind == SLOT_TYPE && speller->rivals.all) {
            argument = term_type(arena, slot->type);
        }
        EACH (type, needed) {
            if (slot->kind == SLOT_TYPE && type_resolve(*type) == type_resolve(slot->type)) {
                argument = term_type(arena, slot->type);
            }
        }
        term = term_app(arena, term, argument ? argument : term_hole(arena));
    }
    return term;
}

/* `term` is `name`, or an application of it. */
static void spell_name(Speller *speller, Term *term, Term *name) {
    Arena *arena = speller->program->arena;
    const Entity *entity = name->as.name.entity;
    if (!entity->type || type_expand(entity->type)->kind != TYPE_FORALL) {
        return;
    }
    const Scheme *scheme = program_scheme(speller->program, entity);
    Types arguments = name->as.name.type_arguments;
    if (scheme->vars.count != arguments.count || name->as.name.explicit_form ||
        type_expand(scheme->body)->kind == TYPE_UNKNOWN) {
        return;
    }
    bool only_guesses = true;
    Types needed = needed_types(speller, name, &only_guesses);
    bool contested = has_contested_instance(speller, name);
    /* Coq's own functions get their implicit arguments only when they are applied. */
    bool bare = term == name && arguments.count && entity->in_base && name->kind == TERM_GLOBAL &&
                name->as.name.name.module && text_starts_with(name->as.name.name.module->text, "Coq.");
    if (!needed.count && !contested && !bare) {
        return;
    }
    if (!has_known_shape(speller, name) || (term == name && only_guesses && !contested && !bare)) {
        if (needed.count && (!entity->coq.custom || entity->kind == ENTITY_CONSTRUCTOR)) {
            cast(arena, name, type_substitute(arena, scheme->body, scheme->vars, arguments));
        }
        return;
    }
    Term *spelled = explicit_form(speller, name, needed);
    if (term != name && spelled->kind == TERM_APP) {
        vec_append(arena, &spelled->as.app.arguments, term->as.app.arguments);
        name = term;
    }
    *name = *spelled;
}

static void spell(TermVisitor *visitor, Term *term) {
    Speller *speller = (Speller *)visitor;
    Term *head = term_head(term);
    Type *constraint = evidence_hole(head);
    if (constraint) {
        Term *dictionary = rivals_dictionary(&speller->rivals, constraint);
        if (term == head) {
            *term = dictionary ? *dictionary : *term_hole(speller->program->arena);
        } else if (dictionary) {
            head->as.cast.term = dictionary;
        }
    } else if (term_is_name(head) && head->as.name.entity) {
        for (uint32_t i = 0; term != head && i < term->as.app.arguments.count; i++) {
            spell(visitor, term->as.app.arguments.items[i].value);
        }
        spell_name(speller, term, head);
    } else {
        term_visit_children(visitor, term);
    }
}

static void run(Speller *speller, void (*pass)(TermVisitor *, Term *), Sentence *sentence) {
    speller->visitor.visit = pass;
    sentence_visit(&speller->visitor, sentence);
}

void explicit_spell(Program *program, Definition *definition) {
    if (!program->speller) {
        program->speller = NEW(program->arena, Speller, .program = program, .scratch = program->scratch,
                               .rivals = {.program = program});
    }
    Speller *speller = program->speller;
    Sentence *sentence = definition->sentence;
    if (!sentence || definition->from_edit || definition->hidden || speller->program->silent) {
        return;
    }
    speller->rivals.all = definition->table;
    speller->rivals.paused = definition->retyped;
    speller->known = speller->has_implicits = (Set){0};
    speller->stuck = (StuckArguments){0};
    speller->near_awkward = speller->has_literals = speller->blind = false;

    run(speller, survey, sentence);
    if (speller->has_literals) {
        run(speller, annotate_literals, sentence);
    }
    stuck_find(speller->program, speller->scratch, sentence, &speller->stuck);
    run(speller, spell, sentence);
    /* Coq would fail, or take any type that has the instances. Under edits the type is the user's own. */
    if (speller->blind && !speller->program->input->edits.count && sentence->functions.count == 1) {
        program_axiomatize(speller->program, definition, (Span){0},
                           "it uses a type that only a missing module determines");
    }
}
