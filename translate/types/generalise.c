#include "translate/types/generalise.h"

#include "translate/entities/instance.h"
#include "translate/types/class.h"
#include "translate/types/solve.h"
#include "translate/types/survey.h"

typedef struct {
    Checker *checker;
    Group *group;
    uint32_t level; /* Around the group. */
    uint32_t first_wanted;
    Types metas; /* To be quantified. */
    Set chosen;
} Generaliser;

/* Chooses those of the metas in `scratch` that belong to the group. */
static void choose(Generaliser *generaliser) {
    Checker *checker = generaliser->checker;
    EACH (meta, checker->found) {
        if ((*meta)->as.meta.level > generaliser->level &&
            set_add(checker->arena, &generaliser->chosen, *meta)) {
            vec_push(checker->arena, &generaliser->metas, *meta);
        }
    }
}

static void choose_from_members(Generaliser *generaliser) {
    Checker *checker = generaliser->checker;
    EACH (member, generaliser->group->members) {
        if (survey_to_scratch(checker, (*member)->type).too_large) {
            (*member)->type = checker_too_large(checker);
        } else {
            choose(generaliser);
        }
    }
}

/* Whether an unknown name makes a meta polymorphic or not, we cannot tell. */
static void forget_tainted(Generaliser *generaliser) {
    Checker *checker = generaliser->checker;
    uint64_t progress = 0;
    do {
        progress = checker->progress;
        generaliser->metas.count = 0;
        generaliser->chosen = (Set){0};
        choose_from_members(generaliser);
        EACH (meta, generaliser->metas) {
            survey_forget_tainted(checker, *meta);
        }
        if (progress != checker->progress) {
            solve_wanteds(checker, generaliser->first_wanted);
        }
    } while (progress != checker->progress);
}

static Wanteds own_wanteds(const Generaliser *generaliser) {
    const Wanteds all = generaliser->checker->wanteds;
    return VEC_SLICE(all, generaliser->first_wanted, all.count);
}

/* Keeps the constrained metas out of the quantifier. */
static void restrict_metas(Generaliser *generaliser) {
    Checker *checker = generaliser->checker;
    const Wanteds wanteds = own_wanteds(generaliser);
    EACH (wanted, wanteds) {
        survey_to_scratch(checker, (*wanted)->constraint);
        EACH (meta, checker->found) {
            if (set_has(&generaliser->chosen, *meta)) {
                (*meta)->as.meta.level = generaliser->level;
            }
        }
    }
    uint32_t kept = 0;
    EACH (meta, generaliser->metas) {
        if ((*meta)->as.meta.level > generaliser->level) {
            generaliser->metas.items[kept++] = *meta;
        }
    }
    generaliser->metas.count = kept;
}

static bool has_open_argument(Checker *checker, Type *constraint) {
    Types arguments;
    type_spine(checker->arena, constraint, &arguments);
    EACH (argument, arguments) {
        if (!type_head(*argument)) {
            return true;
        }
    }
    return false;
}

/* Leaves the constraint's metas in `scratch`. */
static bool belongs_in_context(Generaliser *generaliser, const Wanted *wanted) {
    Checker *checker = generaliser->checker;
    const bool open = wanted->contested || has_open_argument(checker, wanted->constraint) ||
                      class_choose_instance(checker, wanted->constraint).awaited;
    if (survey_to_scratch(checker, wanted->constraint).var_level > generaliser->level) {
        return false;
    }
    EACH (meta, checker->found) {
        if (set_has(&generaliser->chosen, *meta)) {
            return open;
        }
    }
    return false;
}

/* A constraint brings its other metas along, and they may bring further constraints. */
static Types take_context(Generaliser *generaliser) {
    Checker *checker = generaliser->checker;
    Types context = {0};
    uint32_t known = 0;
    while (known != generaliser->metas.count) {
        known = generaliser->metas.count;
        uint32_t kept = generaliser->first_wanted;
        for (uint32_t i = kept; i < checker->wanteds.count; i++) {
            Wanted *wanted = checker->wanteds.items[i];
            if (!belongs_in_context(generaliser, wanted)) {
                checker->wanteds.items[kept++] = wanted;
                continue;
            }
            choose(generaliser);
            if (!constraints_contain(context, wanted->constraint)) {
                vec_push(checker->arena, &context, wanted->constraint);
            }
        }
        checker->wanteds.count = kept;
    }
    return context;
}

/* The position of the first of the group's variables that a constraint mentions. */
static uint32_t rank_of(Arena *arena, TypeVars vars, Type *constraint) {
    TypeVars mentioned = {0};
    type_free_vars(arena, constraint, &mentioned);
    EACH (var, mentioned) {
        if (type_vars_index(vars, *var) >= 0) {
            return (uint32_t)type_vars_index(vars, *var);
        }
    }
    return vars.count;
}

/* By variable, then by class, so that rearranging a body does not change its type. */
static void sort_context(Arena *arena, TypeVars vars, Types context) {
    for (uint32_t i = 1; i < context.count; i++) {
        Type *moving = context.items[i];
        const uint32_t rank = rank_of(arena, vars, moving);
        const Name name = type_head(moving) ? type_head(moving)->name : NULL;
        uint32_t at = i;
        for (; at > 0; at--) {
            Type *before = context.items[at - 1];
            const uint32_t before_rank = rank_of(arena, vars, before);
            const Name before_name = type_head(before) ? type_head(before)->name : NULL;
            if (before_rank < rank || (before_rank == rank && name_compare(before_name, name) <= 0)) {
                break;
            }
            context.items[at] = before;
        }
        context.items[at] = moving;
    }
}

/* The letters that suit a meta, by its kind and its classes. */
static const char *letters_for(Type *meta, Types context) {
    if (!meta->as.meta.kind || !type_is_function(meta->as.meta.kind, NULL, NULL)) {
        return "abcde";
    }
    EACH (constraint, context) {
        const Entity *class = type_head(*constraint);
        const Type *applied = type_expand(*constraint);
        if (class && applied->kind == TYPE_APP && type_expand(applied->as.app.argument) == meta) {
            if (text_starts_with(class->name->text, "Monad")) {
                return "mn";
            }
            if (name_is(class->name, "Foldable") || name_is(class->name, "Traversable")) {
                return "tu";
            }
        }
    }
    return "fgh";
}

static void quantify(Generaliser *generaliser, Types context) {
    Checker *checker = generaliser->checker;
    Group *group = generaliser->group;
    uint32_t used['z' - 'a' + 1] = {0}; /* By the first of a family of letters. */
    EACH (item, generaliser->metas) {
        Type *meta = *item;
        const Bytes letters = bytes_of(letters_for(meta, context));
        const uint32_t number = used[letters.data[0] - 'a']++;
        const char letter = letters.data[number % letters.size];
        const Name name = number < letters.size
                              ? name_format(checker->world->names, "%c", letter)
                              : name_format(checker->world->names, "%c%zu", letter, number / letters.size);
        TypeVar *var = type_var_new(checker->arena, name, meta->as.meta.kind);
        var->inferred = true;
        var->level = group->scope->level;
        meta->as.meta.link = var->type;
        vec_push(checker->arena, &group->vars, var);
    }
    group->context = constraints_without_implied(checker->arena, context);
    sort_context(checker->arena, group->vars, group->context);
}

void generalise_publish(Checker *checker, const Group *group, bool already_quantified) {
    EACH (member, group->members) {
        Type *body = (*member)->type;
        if (already_quantified && body->kind == TYPE_FORALL) {
            body = body->as.forall.body;
        }
        (*member)->type = type_forall(checker->arena, group->vars, group->context, body);
    }
    EACH (use, group->recursive_uses) {
        (*use)->as.name.type_arguments = type_vars_types(checker->arena, group->vars);
    }
    group->scope->givens = constraints_closure(checker->arena, group->context);
}

static void keep_monomorphic(Generaliser *generaliser) {
    EACH (meta, generaliser->metas) {
        (*meta)->as.meta.level = generaliser->level;
    }
}

void generalise_group(Checker *checker, Group *group, Generality generality, uint32_t first_wanted) {
    Generaliser generaliser = {checker, group, checker->scope->level, first_wanted, {0}, {{0}}};
    if (generality == GENERALISE_NOTHING) {
        choose_from_members(&generaliser);
        keep_monomorphic(&generaliser);
        return;
    }
    solve_wanteds(checker, first_wanted);
    solve_postponed(checker, first_wanted, generaliser.level + 1);
    while (solve_incoherently(checker, first_wanted, generaliser.level)) {
        group->incoherent = true;
        solve_wanteds(checker, first_wanted);
    }
    forget_tainted(&generaliser);
    if (generality != GENERALISE_FULLY) {
        restrict_metas(&generaliser);
    }
    if (generality == GENERALISE_PATTERN) {
        EACH (member, group->members) {
            checker_variable(checker, *member)->doubtful = generaliser.metas.count > 0;
        }
        keep_monomorphic(&generaliser);
    } else if (generaliser.metas.count > 0) {
        quantify(&generaliser, generality == GENERALISE_FULLY ? take_context(&generaliser) : (Types){0});
        generalise_publish(checker, group, false);
    }
}
