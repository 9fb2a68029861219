#include "translate/elaborate/dictionary.h"

#include "translate/entities/quantified.h"
#include "translate/program/erasure.h"
#include "translate/program/presence.h"
#include "translate/program/signature.h"

/* Undecidable instances can go on for ever. Past these limits a dictionary is not known. */
enum { DEEPEST_DICTIONARY = 200, MOST_STEPS = 100000 };

typedef struct {
    Program *program;
    Arena *arena;
    Given *scope;
    uint32_t depth, steps;
} Solver;

static Types select_arguments(Arena *arena, Type *constraint, Indices positions) {
    Types arguments = {0};
    Types selected = {0};
    type_spine(arena, constraint, &arguments);
    EACH (position, positions) {
        if (*position < arguments.count) {
            vec_push(arena, &selected, arguments.items[*position]);
        }
    }
    return selected;
}

/* The types at some positions of a constraint, as one type that can be matched and compared. */
static Type *project(Arena *arena, Type *constraint, Indices positions) {
    return type_apply(arena, type_spine(arena, constraint, NULL),
                      select_arguments(arena, constraint, positions));
}

static TypeVars unbound_variables(Arena *arena, TypeVars vars, Types arguments) {
    TypeVars unbound = {0};
    for (uint32_t i = 0; i < vars.count; i++) {
        if (!arguments.items[i]) {
            vec_push(arena, &unbound, vars.items[i]);
        }
    }
    return unbound;
}

static void improve(Solver *solver, const Scheme *instance, Types arguments);

/* The constraint that holds and agrees with `wanted` on the left of a dependency, or NULL. */
static Type *find_determiner(Solver *solver, Type *wanted, const Fundep *fundep) {
    Arena *arena = solver->arena;
    Type *known = project(arena, wanted, fundep->from);
    for (const Given *given = solver->scope; given; given = given->outer) {
        if (given->class && type_equal(project(arena, given->constraint, fundep->from), known)) {
            return given->constraint;
        }
    }
    /* Instances are filed under their first type, which may be one of those that are sought. */
    Types arguments = {0};
    Type *class = type_spine(arena, wanted, &arguments);
    EACH (position, fundep->to) {
        arguments.items[*position] = type_unknown(arena, "a type that a dependency determines");
    }
    const Entities candidates = world_instances(solver->program->world, type_apply(arena, class, arguments));
    const Entity *best = NULL;
    Types found = {0};
    EACH (candidate, candidates) {
        const Scheme *scheme = program_scheme(solver->program, *candidate);
        if (type_match(arena, project(arena, scheme->body, fundep->from), known, scheme->vars, &arguments) &&
            (!best || !instance_is_as_specific(arena, best, *candidate))) {
            best = *candidate;
            found = arguments;
        }
    }
    if (!best) {
        return NULL;
    }
    const Scheme *scheme = program_scheme(solver->program, best);
    improve(solver, scheme, found);
    return type_substitute(arena, scheme->body, scheme->vars, found);
}

static bool improve_by(Solver *solver, Type *constraint, const Fundep *fundep, TypeVars vars,
                       Types arguments) {
    Arena *arena = solver->arena;
    const TypeVars unbound = unbound_variables(arena, vars, arguments);
    if (type_mentions_any(arena, project(arena, constraint, fundep->from), unbound) ||
        !type_mentions_any(arena, project(arena, constraint, fundep->to), unbound)) {
        return false;
    }
    Type *determiner = find_determiner(solver, type_substitute(arena, constraint, vars, arguments), fundep);
    Types found = {0};
    if (!determiner || !type_match(arena, project(arena, constraint, fundep->to),
                                   project(arena, determiner, fundep->to), vars, &found)) {
        return false;
    }
    for (uint32_t i = 0; i < vars.count; i++) {
        arguments.items[i] = arguments.items[i] ? arguments.items[i] : found.items[i];
    }
    return true;
}

/* Fills the arguments that an instance's head left NULL, by the functional dependencies of its context. */
static void improve(Solver *solver, const Scheme *instance, Types arguments) {
    Arena *arena = solver->arena;
    if (!unbound_variables(arena, instance->vars, arguments).count) {
        return;
    }
    const Types context = constraints_closure(arena, instance->context);
    solver->depth++;
    for (bool progress = true;
         progress && solver->depth < DEEPEST_DICTIONARY && ++solver->steps < MOST_STEPS;) {
        progress = false;
        EACH (constraint, context) {
            const Entity *class = type_head(*constraint);
            for (uint32_t i = 0; class && class->kind == ENTITY_CLASS && i < class->as.class.fundeps.count;
                 i++) {
                progress |= improve_by(solver, *constraint, &class->as.class.fundeps.items[i], instance->vars,
                                       arguments);
            }
        }
    }
    solver->depth--;
    EACH (argument, arguments) {
        if (!*argument) {
            *argument =
                type_unknown(solver->program->arena, "a type that only an instance's context determines");
        }
    }
}

static Dictionaries solve_all(Solver *solver, Types context, TypeVars vars, Types arguments);

static void abstract(Solver *solver, Dictionary *dictionary) {
    Program *program = solver->program;
    const Scheme scheme = type_scheme(
        program->arena, type_refresh(program->arena, dictionary->constraint, (TypeVars){0}, (Types){0}));
    Given *outer = solver->scope;
    dictionary->binders = signature_explicit_binders(program, scheme.vars, scheme.context);
    EACH (binder, dictionary->binders) {
        Type *premise = evidence_binder(program, binder);
        if (premise) {
            solver->scope =
                NEW(solver->arena, Given, solver->scope, premise, type_head(premise), &binder->var, NULL);
        }
    }
    dictionary->context =
        solve_all(solver, VEC_OF(solver->arena, Types, scheme.body), (TypeVars){0}, (Types){0});
    solver->scope = outer;
}

static bool apply_quantified_given(Solver *solver, Dictionary *dictionary) {
    QuantifiedMatch best = {0};
    for (Given *given = solver->scope; given; given = given->outer) {
        if (!given->class &&
            quantified_consider(solver->arena, given->constraint, dictionary->constraint, &best)) {
            dictionary->given = given;
        }
    }
    if (best.given) {
        const Scheme scheme = type_scheme(solver->arena, best.given);
        dictionary->type_arguments = best.type_arguments;
        solver->depth++;
        dictionary->context = solve_all(solver, scheme.context, scheme.vars, best.type_arguments);
        solver->depth--;
    }
    return best.given != NULL;
}

/* The base library gives some instances at wide tuples the Coq of the one at pairs. Returns the constraint
 * that this Coq meets, or NULL. */
static Type *as_nested_pairs(Solver *solver, Type *constraint, const Entity *instance) {
    constraint = type_expand(constraint);
    if (!instance->in_base || constraint->kind != TYPE_APP) {
        return NULL;
    }
    Type *wide = type_expand(constraint->as.app.argument);
    Type *pair = erasure_nest_tuple(solver->program->world, solver->program->arena, wide);
    Type *nested = pair == wide ? NULL : type_app(solver->program->arena, constraint->as.app.function, pair);
    const Entity *other = nested ? evidence_constraint_needs(solver->program, nested)->first : NULL;
    return other && coq_name_equal(other->coq.name, instance->coq.name) ? nested : NULL;
}

static Dictionary *solve(Solver *solver, Type *constraint) {
    Program *program = solver->program;
    Dictionary *dictionary = NEW(solver->arena, Dictionary, .constraint = constraint, .scope = solver->scope);
    const Entity *class = type_head(constraint);
    for (Given *given = solver->scope; given; given = given->outer) {
        if (given->class == class && type_equal(given->constraint, constraint)) {
            dictionary->given = given;
            return dictionary;
        }
    }
    if (quantified_is_supported(solver->arena, constraint)) {
        abstract(solver, dictionary);
    }
    if (!class || solver->depth >= DEEPEST_DICTIONARY || ++solver->steps > MOST_STEPS ||
        apply_quantified_given(solver, dictionary)) {
        return dictionary;
    }
    dictionary->needs = evidence_constraint_needs(program, constraint);
    const Scheme *scheme =
        dictionary->needs->first ? program_scheme(program, dictionary->needs->first) : NULL;
    if (!scheme || (scheme->vars.count && !type_match(solver->arena, scheme->body, constraint, scheme->vars,
                                                      &dictionary->type_arguments))) {
        return dictionary;
    }
    Type *nested = as_nested_pairs(solver, constraint, dictionary->needs->first);
    if (nested) {
        return solve(solver, nested);
    }
    dictionary->instance = dictionary->needs->first;
    improve(solver, scheme, dictionary->type_arguments);
    solver->depth++;
    dictionary->context = solve_all(solver, scheme->context, scheme->vars, dictionary->type_arguments);
    solver->depth--;
    return dictionary;
}

static Dictionaries solve_all(Solver *solver, Types context, TypeVars vars, Types arguments) {
    Dictionaries dictionaries = {0};
    const Types stated = presence_stated_constraints(solver->program, context);
    EACH (constraint, stated) {
        vec_push(solver->arena, &dictionaries,
                 solve(solver, type_substitute(solver->arena, *constraint, vars, arguments)));
    }
    return dictionaries;
}

Dictionaries dictionaries_find(Program *program, Arena *arena, Given *scope, Types context, TypeVars vars,
                               Types arguments) {
    return solve_all(&(Solver){.program = program, .arena = arena, .scope = scope}, context, vars, arguments);
}

void dictionary_show(Buffer *out, const Dictionary *dictionary) {
    if (dictionary->instance) {
        buffer_add_text(out, coq_name_text(out->arena, dictionary->instance->coq.name));
    } else {
        buffer_format(out, "%s %s",
                      dictionary->given           ? "given"
                      : dictionary->binders.count ? "proof of"
                                                  : "unknown",
                      type_show(out->arena, dictionary->constraint));
    }
    EACH (inner, dictionary->context) {
        buffer_add_text(out, " (");
        dictionary_show(out, *inner);
        buffer_add_char(out, ')');
    }
}
