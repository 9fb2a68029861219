/* The givens are kept in the order in which Coq binds them, superclasses included, since the model of its
 * instance search depends on that. */
#include "translate/elaborate/elaborate.h"

#include "translate/gallina/term.h"
#include "translate/program/presence.h"
#include "translate/program/signature.h"

typedef struct {
    TermVisitor visitor;
    Program *program;
    Arena *arena;
    Elaboration *out;
    Given *scope;
    Set generic; /* Local functions with implicit arguments. */
} Elaborator;

static void visit(TermVisitor *visitor, Term *term);

/* Givens */

static void give(Elaborator *elaborator, Type *constraint, Var **var, GivenGroup *group) {
    elaborator->scope =
        NEW(elaborator->arena, Given, elaborator->scope, constraint, type_head(constraint), var, group);
    if (group) {
        vec_push(elaborator->arena, &group->members, elaborator->scope);
    }
}

static void enter_binders(Elaborator *elaborator, Binders *binders) {
    GivenGroup *group = NULL;
    EACH (binder, *binders) {
        Type *constraint = evidence_binder(elaborator->program, binder);
        if (constraint && binder->kind == BINDER_GENERALIZED) {
            Types dictionaries = {0};
            signature_dictionaries_in(elaborator->program, elaborator->arena, constraint, &dictionaries);
            group = group ? group : NEW(elaborator->arena, GivenGroup, .binders = binders);
            EACH (dictionary, dictionaries) {
                give(elaborator, *dictionary, NULL, group);
            }
        } else if (constraint) {
            give(elaborator, constraint, &binder->var, NULL);
        }
    }
}

static bool knows_constructor_types(Program *program, const Pattern *pattern) {
    const Entity *entity = pattern->entity;
    return entity && entity->kind == ENTITY_CONSTRUCTOR && !entity->coq.custom &&
           pattern->existentials.count == program_scheme(program, entity)->vars.count;
}

static void enter_pattern(Elaborator *elaborator, Pattern *pattern) {
    Program *program = elaborator->program;
    if (knows_constructor_types(program, pattern) &&
        program_scheme(program, pattern->entity)->context.count) {
        GivenGroup *group = NEW(elaborator->arena, GivenGroup, .pattern = pattern);
        const Slots slots = signature_slots(program, pattern->entity, pattern->existentials);
        EACH (slot, slots) {
            /* Lowering unpacks a record that stands for a class, with a `let`. */
            if (slot->kind == SLOT_DICTIONARY &&
                (!pattern->entity->coq.packs || type_head(slot->type)->coq.plain)) {
                give(elaborator, slot->type, NULL, group);
            }
        }
    }
    EACH (argument, pattern->arguments) {
        enter_pattern(elaborator, *argument);
    }
}

/* What the variables of a match's return clause stand for in one branch. */
typedef struct {
    TypeVars vars;
    Types types;
} IndexValues;

static void match_index(Arena *arena, const Pattern *pattern, Type *index, IndexValues *values) {
    if (pattern->var && pattern->var->type_var) {
        vec_push(arena, &values->vars, pattern->var->type_var);
        vec_push(arena, &values->types, index);
    }
    Types arguments = {0};
    type_spine(arena, index, &arguments);
    for (uint32_t i = 0; i < pattern->arguments.count && i < arguments.count; i++) {
        match_index(arena, pattern->arguments.items[i], arguments.items[i], values);
    }
}

/* A match on a GADT passes the givens that mention its indices to each branch, at that branch's types. They
 * are the first binders of the return clause, and arrive as the first arguments of the branch. */
static void enter_refined_givens(Elaborator *elaborator, const Term *match, const Branch *branch) {
    Program *program = elaborator->program;
    Arena *arena = elaborator->arena;
    const Pattern *pattern = branch->patterns.items[0];
    pattern = pattern->kind == PATTERN_AS ? pattern->arguments.items[0] : pattern;
    const Term *returns = match->as.match.returns;
    const Branch *shapes = returns->kind == TERM_MATCH ? returns->as.match.branches.items : NULL;
    returns = shapes ? shapes->body : returns;
    if (returns->kind != TERM_FORALL || branch->body->kind != TERM_FUN ||
        !knows_constructor_types(program, pattern)) {
        return;
    }
    const Types indices = signature_constructor(program, pattern->entity).indices;
    const Patterns places = match->as.match.in->arguments;
    IndexValues values = {0};
    for (uint32_t i = 0, inspected = 0; i < indices.count && indices.count <= places.count; i++) {
        const Pattern *place = places.items[places.count - indices.count + i];
        if (shapes && place->var && !place->var->type_var) {
            place = shapes->patterns.items[inspected++];
        }
        match_index(arena, place,
                    type_substitute(arena, indices.items[i], program_scheme(program, pattern->entity)->vars,
                                    pattern->existentials),
                    &values);
    }
    const Binders passed = returns->as.binder.binders;
    const Binders received = branch->body->as.binder.binders;
    for (uint32_t i = 0; i < passed.count && i < received.count; i++) {
        Type *constraint = evidence_binder(program, &passed.items[i]);
        if (constraint) {
            give(elaborator, type_substitute(arena, constraint, values.vars, values.types),
                 &received.items[i].var, NULL);
        }
    }
}

/* Sites */

static Site *add_site(Elaborator *elaborator, SiteKind kind, Term *term, Term *head) {
    vec_push(elaborator->arena, &elaborator->out->sites, (Site){.kind = kind, .term = term, .head = head});
    return &vec_last(elaborator->out->sites);
}

static Dictionaries solve(Elaborator *elaborator, Types constraints) {
    return dictionaries_find(elaborator->program, elaborator->arena, elaborator->scope, constraints,
                             (TypeVars){0}, (Types){0});
}

static bool is_regular(const Elaborator *elaborator, const Term *name) {
    const Entity *entity = name->as.name.entity;
    if (name->kind == TERM_LOCAL) {
        return set_has(&elaborator->generic, name->as.name.var) && !entity->coq.custom;
    }
    return !entity->coq.custom &&
           (!entity->coq.name.base || coq_name_equal(entity->coq.name, name->as.name.name));
}

static void add_name(Elaborator *elaborator, Term *term, Term *name) {
    const Entity *entity = name->as.name.entity;
    if (!entity || !entity->type || type_expand(entity->type)->kind != TYPE_FORALL) {
        return;
    }
    const Scheme *scheme = program_scheme(elaborator->program, entity);
    const Types arguments = name->as.name.type_arguments;
    if (scheme->vars.count != arguments.count || name->explicit_form ||
        type_expand(scheme->body)->kind == TYPE_UNKNOWN) {
        return;
    }
    Site *site = add_site(elaborator, SITE_NAME, term, name);
    site->regular = is_regular(elaborator, name);
    if (scheme->context.count) {
        site->dictionaries = dictionaries_find(elaborator->program, elaborator->arena, elaborator->scope,
                                               scheme->context, scheme->vars, arguments);
    }
}

static void add_dictionary(Elaborator *elaborator, Term *term, Term *hole) {
    Type *constraint = evidence_hole(hole);
    add_site(elaborator, SITE_DICTIONARY, term, hole)->dictionaries =
        solve(elaborator, (Types){&constraint, 1, 1});
}

/* Whether one of the dictionaries that directly follow the argument has it among its superclasses. */
static bool is_superclass_argument(Elaborator *elaborator, Arguments arguments, uint32_t position) {
    for (uint32_t later = position + 1; later < arguments.count; later++) {
        Type *constraint = evidence_hole(arguments.items[later].value);
        Types dictionaries = {0};
        if (!constraint) {
            break;
        }
        signature_dictionaries_in(elaborator->program, elaborator->arena, constraint, &dictionaries);
        if (dictionaries.count > later - position) {
            return true;
        }
    }
    return false;
}

static void visit_application(Elaborator *elaborator, Term *term) {
    Term *head = term->as.app.head;
    const Arguments arguments = term->as.app.arguments;
    if (evidence_hole(head)) {
        add_dictionary(elaborator, term, head);
    } else if (!term_is_name(head)) {
        visit(&elaborator->visitor, head);
    }
    for (uint32_t i = 0; i < arguments.count; i++) {
        Term *argument = arguments.items[i].value;
        if (evidence_hole(argument) && is_superclass_argument(elaborator, arguments, i)) {
            add_dictionary(elaborator, argument, argument);
            EACH (dictionary, vec_last(elaborator->out->sites).dictionaries) {
                (*dictionary)->implied = true;
            }
        } else {
            visit(&elaborator->visitor, argument);
        }
    }
    if (term_is_name(head)) {
        add_name(elaborator, term, head);
    }
}

static void visit_function(Elaborator *elaborator, Function *function) {
    Program *program = elaborator->program;
    Given *outer = elaborator->scope;
    enter_binders(elaborator, &function->binders);
    Type *constraint = evidence_constraint(program, function->type);
    if (constraint && !(function->body && evidence_hole(function->body))) {
        const Dictionaries superclasses =
            solve(elaborator, constraint_superclasses(elaborator->arena, constraint));
        if (superclasses.count) {
            add_site(elaborator, SITE_CONSTRAINT, function->type, function->type)->dictionaries =
                superclasses;
        }
    }
    if (function->body) {
        visit(&elaborator->visitor, function->body);
    }
    elaborator->scope = outer;
}

static void declare(Elaborator *elaborator, const Function *function) {
    if (function->var && function->binders.count && function->binders.items[0].kind != BINDER_EXPLICIT) {
        set_add(elaborator->arena, &elaborator->generic, function->var);
    }
}

static void visit_functions(Elaborator *elaborator, Functions functions) {
    EACH (function, functions) {
        declare(elaborator, function);
    }
    EACH (function, functions) {
        visit_function(elaborator, function);
    }
}

static void visit_match(Elaborator *elaborator, Term *term) {
    Given *outer = elaborator->scope;
    EACH (scrutinee, term->as.match.scrutinees) {
        visit(&elaborator->visitor, *scrutinee);
    }
    EACH (branch, term->as.match.branches) {
        EACH (pattern, branch->patterns) {
            enter_pattern(elaborator, *pattern);
        }
        if (term->as.match.in && term->as.match.returns) {
            enter_refined_givens(elaborator, term, branch);
        }
        visit(&elaborator->visitor, branch->body);
        elaborator->scope = outer;
    }
}

static void visit_let(Elaborator *elaborator, Term *term) {
    Function *local = term->as.let.definition;
    visit_functions(elaborator, (Functions){local, 1, 1});
    Type *constraint = local->binders.count ? NULL : evidence_constraint(elaborator->program, local->type);
    if (constraint) {
        give(elaborator, constraint, &local->var, NULL);
    }
    visit(&elaborator->visitor, term->as.let.body);
}

static void visit(TermVisitor *visitor, Term *term) {
    Elaborator *elaborator = (Elaborator *)visitor;
    Given *outer = elaborator->scope;
    if (term_is_name(term)) {
        add_name(elaborator, term, term);
    } else if (term->kind == TERM_APP) {
        visit_application(elaborator, term);
    } else if (term->kind == TERM_FUN) {
        enter_binders(elaborator, &term->as.binder.binders);
        visit(visitor, term->as.binder.body);
    } else if (term->kind == TERM_LET) {
        visit_let(elaborator, term);
    } else if (term->kind == TERM_LETREC) {
        visit_functions(elaborator, term->as.letrec.functions);
        visit(visitor, term->as.letrec.body);
    } else if (term->kind == TERM_FIX) {
        visit_functions(elaborator, term->as.fix.functions);
    } else if (term->kind == TERM_MATCH) {
        visit_match(elaborator, term);
    } else if (evidence_hole(term)) {
        add_dictionary(elaborator, term, term);
    } else {
        term_visit_children(visitor, term);
    }
    elaborator->scope = outer;
}

Elaboration *elaborate_sentence(Program *program, Arena *arena, Sentence *sentence) {
    Elaborator elaborator = {.visitor = {visit},
                             .program = program,
                             .arena = arena,
                             .out = NEW(arena, Elaboration, .sentence = sentence)};
    visit_functions(&elaborator, sentence->functions);
    return elaborator.out;
}

bool elaborate_applies(const Program *program, const Definition *definition) {
    return definition->sentence && definition->sentence->functions.count && !definition->from_edit &&
           !definition->hidden && !program->silent;
}

void elaborate_definition(Program *program, Definition *definition) {
    program->elaboration = elaborate_applies(program, definition)
                               ? elaborate_sentence(program, program->scratch, definition->sentence)
                               : NULL;
}
