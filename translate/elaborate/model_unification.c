/* Coq's unification, replayed with a meta for each type argument.
 *
 * Coq puts off `?f x = F y`, and in the end splits it only if `x = y` then needs nothing to be put off. So
 * `fmap (fmap g) xss` leaves both functors unknown. A type may also have been fixed only by code that a pass
 * has dropped or replaced. Whatever is left open, instance search would take for any type that suits it. We
 * open as few arguments as it takes, and go on as if they were written.
 *
 * A mismatch is never an error here: it comes from what we do not model, and only loses information. */
#include "translate/elaborate/model_parts.h"
#include "translate/elaborate/typing.h"

/* A type argument that is left out. Its meta has its position, counted from 1. */
typedef struct {
    const Term *name;
    const TypeVar *var;
    Type *actual, *meta;
} Omission;

typedef struct {
    Type *flexible, *rigid;
} Problem;
typedef VEC(Problem) Problems;

typedef struct {
    Typing typing;
    Set annotated; /* The heads of literals whose types are stated. */
    VEC(Omission) omissions;
    Problems postponed;
    Types trusted; /* They have met something that we do not model, from which Coq may well know them. */
    OpenArguments open;
} Replay;

static Types instantiate(Typing *typing, const Term *name, const Scheme *scheme) {
    Replay *replay = (Replay *)typing;
    const Types actual = name->as.name.type_arguments;
    if (set_has(&replay->annotated, name)) {
        return actual;
    }
    Types metas = {0};
    for (uint32_t i = 0; i < actual.count; i++) {
        vec_push(typing->arena, &metas, typing_meta(typing, replay->omissions.count + 1));
        vec_push(typing->arena, &replay->omissions,
                 (Omission){name, scheme->vars.items[i], actual.items[i], vec_last(metas)});
    }
    return metas;
}

/* The omitted type constructor that a type stands for, or NULL. */
static const Omission *omitted_constructor(Replay *replay, const Type *type) {
    const bool numbered =
        type->kind == TYPE_META && type->as.meta.kind == replay->typing.unknown && type->as.meta.level;
    const Omission *omission = numbered ? &replay->omissions.items[type->as.meta.level - 1] : NULL;
    return omission && model_is_constructor_variable(omission->var) ? omission : NULL;
}

static bool is_flexible(Type *application) {
    return application->kind == TYPE_APP && type_spine(NULL, application, NULL)->kind == TYPE_META;
}

static void unify(Replay *replay, Type *left, Type *right) {
    Arena *arena = replay->typing.arena;
    left = typing_view(&replay->typing, left);
    right = typing_view(&replay->typing, right);
    if (left->kind == TYPE_UNKNOWN || right->kind == TYPE_UNKNOWN) {
        vec_push(arena, &replay->trusted, left->kind == TYPE_UNKNOWN ? right : left);
        return;
    }
    if (left == right) {
        return;
    }
    if (right->kind == TYPE_META && (left->kind != TYPE_META || omitted_constructor(replay, left))) {
        right->as.meta.link = typing_occurs(right, left) ? NULL : left;
    } else if (left->kind == TYPE_META) {
        left->as.meta.link = typing_occurs(left, right) ? NULL : right;
    } else if (left->kind == TYPE_APP && right->kind == TYPE_APP) {
        if (is_flexible(left) != is_flexible(right)) {
            vec_push(arena, &replay->postponed,
                     is_flexible(left) ? (Problem){left, right} : (Problem){right, left});
        } else {
            unify(replay, left->as.app.function, right->as.app.function);
            unify(replay, left->as.app.argument, right->as.app.argument);
        }
    }
}

static void unify_at(Typing *typing, const Term *at, Type *found, Type *expected) {
    (void)at;
    unify((Replay *)typing, found, expected);
}

static void open_argument(Replay *replay, const Omission *omission) {
    map_put2(replay->typing.arena, &replay->open, omission->name, omission->var, omission->actual);
    unify(replay, omission->meta, omission->actual);
}

static void open_constructor(Replay *replay, const Type *type) {
    const Omission *omission = omitted_constructor(replay, type);
    if (omission) {
        open_argument(replay, omission);
    }
}

/* What was put off */

/* The head of some `?g y` among the arguments of an application, at any depth; or NULL. */
static Type *nested_flexible_head(Type *application) {
    for (Type *type = type_expand(application); type->kind == TYPE_APP;
         type = type_expand(type->as.app.function)) {
        Type *argument = type_expand(type->as.app.argument);
        Type *head =
            is_flexible(argument) ? type_spine(NULL, argument, NULL) : nested_flexible_head(argument);
        if (head) {
            return head;
        }
    }
    return NULL;
}

/* What must be known before Coq can split the problem, whichever it takes first; or NULL. */
static Type *find_obstacle(Problem problem) {
    Type *head = nested_flexible_head(problem.flexible);
    return head ? head : nested_flexible_head(problem.rigid);
}

static void split(Replay *replay, Type *left, Type *right) {
    for (; left->kind == TYPE_APP && right->kind == TYPE_APP;
         left = type_expand(left->as.app.function), right = type_expand(right->as.app.function)) {
        unify(replay, left->as.app.argument, right->as.app.argument);
    }
    unify(replay, left, right);
}

static void solve_postponed(Replay *replay) {
    while (replay->postponed.count) {
        Problems problems = replay->postponed;
        replay->postponed = (Problems){0};
        bool progress = false;
        EACH (problem, problems) {
            if (find_obstacle(*problem)) {
                vec_push(replay->typing.arena, &replay->postponed, *problem);
            } else {
                split(replay, problem->flexible, problem->rigid);
                progress = true;
            }
        }
        if (progress) {
            continue;
        }
        Problem last = vec_last(replay->postponed);
        Type *obstacle = find_obstacle(last);
        open_constructor(replay, obstacle);
        if (!obstacle->as.meta.link) {
            replay->postponed.count--;
            open_constructor(replay, type_spine(NULL, last.flexible, NULL));
            split(replay, last.flexible, last.rigid);
        }
    }
}

/* Matches */

static void open_all_constructors(Replay *replay, Type *type) {
    type = type_expand(type);
    if (type->kind == TYPE_APP) {
        open_all_constructors(replay, type->as.app.function);
        open_all_constructors(replay, type->as.app.argument);
    } else {
        open_constructor(replay, type);
    }
}

/* If Coq meets a pattern that binds types before it knows what is matched, it lets the result depend on those
 * types, and then fails to find it. So what was put off must not be. */
static void determine(Replay *replay, Type *scrutinee) {
    for (uint32_t i = replay->postponed.count; i-- > 0 && type_expand(scrutinee)->kind == TYPE_META;) {
        const Problem problem = replay->postponed.items[i];
        if (typing_occurs(type_expand(scrutinee), problem.flexible)) {
            open_all_constructors(replay, type_spine(NULL, problem.flexible, NULL));
            split(replay, type_expand(problem.flexible), type_expand(problem.rigid));
        }
    }
}

/* What is put off outside a `match` is not reliably taken up again by what its branches learn. */
static void scrutinise(Typing *typing, const Term *match, Types scrutinees) {
    Replay *replay = (Replay *)typing;
    EACH (scrutinee, scrutinees) {
        open_all_constructors(replay, *scrutinee);
    }
    EACH (branch, match->as.match.branches) {
        for (uint32_t i = 0; i < branch->patterns.count && i < scrutinees.count; i++) {
            if (typing_binds_types(typing, branch->patterns.items[i])) {
                determine(replay, scrutinees.items[i]);
            }
        }
    }
}

/* What is left */

static bool is_determined(Type *type) {
    type = type_expand(type);
    return type->kind == TYPE_APP
               ? is_determined(type->as.app.function) && is_determined(type->as.app.argument)
               : type->kind != TYPE_META;
}

/* Whatever Coq knows of the other side, it cannot split `?f (?g x)`. */
static void open_obstacles(Replay *replay, Type *type) {
    type = type_expand(type);
    for (Type *head; is_flexible(type) && (head = nested_flexible_head(type));) {
        open_constructor(replay, head);
        if (!head->as.meta.link) {
            break;
        }
    }
    if (type->kind == TYPE_APP) {
        open_obstacles(replay, type->as.app.function);
        open_obstacles(replay, type->as.app.argument);
    }
}

static void trust(Replay *replay, Type *type) {
    type = type_expand(type);
    if (type->kind == TYPE_APP) {
        trust(replay, type->as.app.function);
        trust(replay, type->as.app.argument);
    } else if (type->kind == TYPE_META && type->as.meta.kind == replay->typing.unknown) {
        type->as.meta.link = replay->typing.unknown;
    }
}

OpenArguments model_unify(Program *program, Arena *arena, const Elaboration *elaboration) {
    Replay replay = {.typing = {program, arena, instantiate, unify_at, scrutinise}};
    EACH (site, elaboration->sites) {
        if (site->annotated) {
            set_add(arena, &replay.annotated, site->head);
        }
    }
    typing_check(&replay.typing, elaboration->sentence);
    solve_postponed(&replay);
    for (uint32_t i = 0; i < replay.trusted.count; i++) {
        open_obstacles(&replay, replay.trusted.items[i]);
    }
    EACH (type, replay.trusted) {
        trust(&replay, *type);
    }
    EACH (omission, replay.omissions) {
        if (!is_determined(omission->meta)) {
            open_argument(&replay, omission);
        }
    }
    return replay.open;
}
