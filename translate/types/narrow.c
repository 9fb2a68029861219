#include "translate/types/narrow.h"

#include "translate/types/generalise.h"
#include "translate/types/survey.h"

/* Whether a use may owe a constraint on outer types to something that the binding cannot see. */
static bool has_private_givens(Checker *checker, const Group *group, const Use *use) {
    const uint32_t level = group->scope->outer->level;
    for (const Assumptions *scope = use->scope; scope->level > level; scope = scope->outer) {
        if (scope->refining == scope || scope->opaque != group->scope->opaque) {
            return true;
        }
        EACH (given, scope->givens) {
            TypeVars vars = {0};
            type_free_vars(checker->arena, *given, &vars);
            bool outer = vars.count == 0;
            EACH (var, vars) {
                outer |= (*var)->level <= level;
            }
            if (outer) {
                return true;
            }
        }
    }
    return false;
}

static bool can_narrow(Checker *checker, const Group *group) {
    EACH (use, group->uses) {
        if (use->expr->as.name.type_arguments.count != group->vars.count ||
            (group->context.count > 0 && has_private_givens(checker, group, use))) {
            return false;
        }
    }
    return group->uses.count > 0 && !group->incoherent;
}

/* What all uses put for a variable, if that can be said at the binding. Or NULL. */
static Type *common_argument(Checker *checker, const Group *group, uint32_t index) {
    Type *common = group->uses.items[0].expr->as.name.type_arguments.items[index];
    const Survey survey = survey_type(checker, common, NULL);
    if (survey.too_large || survey.var_level >= group->scope->level) {
        return NULL;
    }
    EACH (use, group->uses) {
        if (!type_equal(common, use->expr->as.name.type_arguments.items[index])) {
            return NULL;
        }
    }
    return common;
}

static void narrow(Checker *checker, Group *group) {
    Arena *arena = checker->arena;
    Indices kept = {0};
    TypeVars vars = {0};
    for (uint32_t i = 0; i < group->vars.count; i++) {
        TypeVar *var = group->vars.items[i];
        var->link = common_argument(checker, group, i);
        if (!var->link) {
            vec_push(arena, &kept, i);
            vec_push(arena, &vars, var);
        }
    }
    EACH (use, group->uses) {
        Types arguments = {0};
        EACH (i, kept) {
            vec_push(arena, &arguments, use->expr->as.name.type_arguments.items[*i]);
        }
        use->expr->as.name.type_arguments = arguments;
    }
    Types context = {0};
    EACH (constraint, group->context) {
        if (type_mentions_any(arena, *constraint, vars)) {
            vec_push(arena, &context, *constraint);
        }
    }
    group->vars = vars;
    group->context = context;
    generalise_publish(checker, group, true);
}

/* Later groups first: their uses of earlier ones mention their variables. */
void narrow_locals(Checker *checker) {
    EACH_REVERSED (group, checker->local_groups) {
        if (can_narrow(checker, *group)) {
            narrow(checker, *group);
        }
    }
}
