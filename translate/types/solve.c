#include "translate/types/solve.h"

#include "translate/entities/instance.h"
#include "translate/entities/quantified.h"
#include "translate/types/circular.h"
#include "translate/types/class.h"
#include "translate/types/coercible.h"
#include "translate/types/fundep.h"
#include "translate/types/given.h"
#include "translate/types/kind.h"
#include "translate/types/scheme.h"
#include "translate/types/survey.h"
#include "translate/types/unify.h"

/* GHC's own limit on reductions, and a bound for undecidable instances that branch. */
enum { DEPTH_LIMIT = 200, SUBGOAL_LIMIT = 1000000 };

void solve_visit(Checker *checker, const Wanted *wanted) {
    checker->scope = wanted->scope;
    checker->unit = wanted->unit;
}

static bool is_under_way(const Wanted *wanted, Type *constraint) {
    while (wanted && !type_equal(wanted->constraint, constraint)) {
        wanted = wanted->parent;
    }
    return wanted != NULL;
}

void solve_require(Checker *checker, const Wanted *parent, Type *constraint) {
    if (is_under_way(parent, constraint)) {
        return;
    }
    if (parent->depth >= DEPTH_LIMIT || ++checker->unit->subgoals > SUBGOAL_LIMIT) {
        checker_give_up(checker, "a search for an instance that does not end");
        return;
    }
    Wanted *wanted = checker_want(checker, parent->span, constraint);
    wanted->parent = parent;
    wanted->depth = parent->depth + 1;
}

static void use_instance(Checker *checker, const Wanted *wanted, Choice choice) {
    const Scheme *scheme = class_instance_scheme(checker, choice.instance);
    for (uint32_t i = 0; i < scheme->vars.count; i++) {
        if (!choice.arguments.items[i]) {
            choice.arguments.items[i] = checker_meta(checker, scheme->vars.items[i]->kind);
        }
        kind_check_argument(checker, scheme->vars.items[i]->kind, choice.arguments.items[i]);
    }
    EACH (item, scheme->context) {
        Type *needed = type_substitute(checker->arena, *item, scheme->vars, choice.arguments);
        if (is_under_way(wanted, needed) || circular_needs_own_instance(checker, needed)) {
            checker_give_up(checker,
                            arena_format(checker->arena, "an instance `%s` that is built from itself",
                                         type_show(checker->arena, needed)));
        } else {
            solve_require(checker, wanted, needed);
        }
    }
}

static bool discharge_as_opaque(Checker *checker, Type *constraint, const char *why) {
    checker_meet_unknown(checker);
    survey_taint(checker, constraint, why);
    return true;
}

static const char *opaque_argument(Types arguments) {
    EACH (argument, arguments) {
        const char *why = survey_opaque_head(*argument);
        if (why) {
            return why;
        }
    }
    return NULL;
}

static bool solve_by_instance(Checker *checker, Wanted *wanted, Entity *class, Types arguments) {
    Type *only = arguments.count == 1 ? type_expand(arguments.items[0]) : NULL;
    const Entity *constant = only && only->kind == TYPE_CON ? only->as.con : NULL;
    if (constant && map_get2(&checker->plain_instances, class, constant)) {
        return true;
    }
    if (only && only->kind == TYPE_META && !class_facts(checker, class)->has_catch_all) {
        return false;
    }
    const Choice choice = class_choose_instance(checker, wanted->constraint);
    wanted->contested = choice.contested;
    if (!choice.instance || choice.contested) {
        return false;
    }
    if (constant && class_instance_scheme(checker, choice.instance)->context.count == 0) {
        map_put2(checker->arena, &checker->plain_instances, class, constant, choice.instance);
    }
    use_instance(checker, wanted, choice);
    return true;
}

/* GHC may prefer another of several that fit, so a failure from here on is not sure to be the user's. */
static bool solve_by_quantified(Checker *checker, const Wanted *wanted) {
    const QuantifiedMatch match = given_quantified(checker, wanted->constraint);
    if (!match.given) {
        return false;
    }
    checker_doubt(checker);
    const Scheme scheme = type_scheme(checker->arena, match.given);
    EACH (premise, scheme.context) {
        solve_require(checker, wanted,
                      type_substitute(checker->arena, *premise, scheme.vars, match.type_arguments));
    }
    return true;
}

static bool solve_class(Checker *checker, Wanted *wanted, FundepTable *table, Survey survey) {
    Types arguments;
    Entity *class = type_head(wanted->constraint);
    type_spine(checker->scratch, wanted->constraint, &arguments);
    const bool is_class = class && class->kind == ENTITY_CLASS;
    if (is_class && survey.has_metas && class_facts(checker, class)->has_fundeps) {
        fundep_improve(checker, table, wanted);
    }
    if (given_provides(checker, wanted->constraint)) {
        if (!class) { /* Coq searches only for what it knows to be a class. */
            checker_give_up(checker, "a constraint that is a type variable");
        }
        return true;
    }
    if (is_class && solve_by_quantified(checker, wanted)) {
        return true;
    }
    /* As in GHC, an instance waits while a given may yet apply. */
    const Types givens =
        survey.has_metas && !checker->forcing ? given_constraints(checker, class) : (Types){0};
    EACH (given, givens) {
        if (class_could_equal(*given, wanted->constraint)) {
            return false;
        }
    }
    if (is_class && solve_by_instance(checker, wanted, class, arguments)) {
        return true;
    }
    const char *why = survey.has_metas ? opaque_argument(arguments) : survey.opaque;
    return why && discharge_as_opaque(checker, wanted->constraint, why);
}

static void solve_equality(Checker *checker, const Wanted *wanted, Types sides) {
    if (wanted->postponed_in) {
        unify(checker, wanted->span, sides.items[0], sides.items[1]);
    } else {
        unify_guessing(checker, wanted->span, sides.items[0], sides.items[1]);
    }
}

/* True if the wanted is done with, though it may have left others. */
static bool solve_one(Checker *checker, Wanted *wanted, FundepTable *table) {
    solve_visit(checker, wanted);
    if (given_has_pending(checker)) {
        given_retry_pending(checker);
    }
    if (!wanted->postponed_in) {
        wanted->constraint = given_refine(checker, wanted->constraint);
    }
    const Survey survey = survey_type(checker, wanted->constraint, NULL);
    if (survey.too_large) {
        return discharge_as_opaque(checker, wanted->constraint, checker_too_large(checker)->as.unknown);
    }
    Types arguments;
    const Type *head = type_spine(checker->scratch, wanted->constraint, &arguments);
    const Entity *class = head->kind == TYPE_CON ? head->as.con : NULL;
    uint32_t arity = 0;
    if (class == world_known(checker->world, KNOWN_EQUALITY) && arguments.count == 2) {
        solve_equality(checker, wanted, arguments);
        return true;
    }
    if (entity_is_known(class, KNOWN_COERCIBLE) && arguments.count == 2) {
        return coercible_solve(checker, wanted, arguments.items[0], arguments.items[1]);
    }
    if (class && entity_is_tuple(class, &arity)) {
        EACH (argument, arguments) {
            solve_require(checker, wanted, *argument);
        }
        return true;
    }
    const char *why = survey_opaque_head(wanted->constraint);
    if (quantified_is_supported(checker->arena, wanted->constraint)) {
        Type *fresh = type_refresh(checker->arena, wanted->constraint, (TypeVars){0}, (Types){0});
        solve_require(checker, wanted, scheme_assume(checker, fresh));
        return true;
    }
    if (head->kind == TYPE_FORALL) {
        why = checker_give_up(checker, "a quantified constraint")->as.unknown;
    }
    return why ? discharge_as_opaque(checker, wanted->constraint, why)
               : solve_class(checker, wanted, table, survey);
}

/* What a wanted leaves behind is appended, and so is met in the same round, unless it was put off.
 * With a `postponed_level`, the round is that of solve_postponed. */
static void solve_round(Checker *checker, uint32_t first, const uint32_t *postponed_level) {
    Assumptions *scope = checker->scope;
    Unit *unit = checker->unit;
    FundepTable table = {0};
    uint32_t kept = first;
    checker->round++;
    for (uint32_t i = first; i < checker->wanteds.count; i++) {
        Wanted *wanted = checker->wanteds.items[i];
        const bool waits =
            wanted->postponed_in == checker->round ||
            (postponed_level && (!wanted->postponed_in || wanted->scope->touchable_level < *postponed_level));
        if (waits || !solve_one(checker, wanted, &table)) {
            checker->wanteds.items[kept++] = wanted;
        }
    }
    checker->wanteds.count = kept;
    checker->scope = scope;
    checker->unit = unit;
}

void solve_wanteds(Checker *checker, uint32_t first) {
    uint64_t progress = 0;
    do {
        progress = checker->progress;
        solve_round(checker, first, NULL);
    } while (progress != checker->progress && checker->wanteds.count > first);
}

static bool has_only_own_metas(Checker *checker, Type *constraint, uint32_t level) {
    survey_to_scratch(checker, constraint);
    EACH (meta, checker->found) {
        if ((*meta)->as.meta.level <= level) {
            return false;
        }
    }
    return true;
}

bool solve_incoherently(Checker *checker, uint32_t first, uint32_t level) {
    Assumptions *scope = checker->scope;
    Unit *unit = checker->unit;
    uint32_t kept = first;
    bool committed = false;
    for (uint32_t i = first; i < checker->wanteds.count; i++) {
        Wanted *wanted = checker->wanteds.items[i];
        solve_visit(checker, wanted);
        const Choice choice =
            wanted->contested ? class_choose_instance(checker, wanted->constraint) : (Choice){0};
        if (choice.incoherent && has_only_own_metas(checker, wanted->constraint, level)) {
            use_instance(checker, wanted, choice);
            committed = true;
            continue;
        }
        if (choice.incoherent) {
            checker_give_up(checker, "an incoherent instance at a type that GHC may or may not know by then");
        }
        checker->wanteds.items[kept++] = wanted;
    }
    checker->wanteds.count = kept;
    checker->scope = scope;
    checker->unit = unit;
    return committed;
}

void solve_postponed(Checker *checker, uint32_t first, uint32_t level) {
    const uint64_t progress = checker->progress;
    checker->forcing = true;
    solve_round(checker, first, &level);
    checker->forcing = false;
    if (progress != checker->progress) {
        solve_wanteds(checker, first);
    }
}
