#include "translate/finish/stuck.h"

#include "translate/gallina/term.h"
#include "translate/program/signature.h"

typedef struct {
    const Term *name;
    const TypeVar *var;
    Type *actual, *meta;
} Origin;

typedef struct {
    Type *flexible, *rigid;
} Problem;
typedef VEC(Problem) Problems;

/* A mismatch is never an error here: it comes from what we do not model, and only loses information. */
typedef struct {
    Program *program;
    Arena *arena; /* Only for the replay, so no type of the program may come to point here. */
    MAP(Type *) locals;
    MAP(const Origin *) origins; /* Of the metas that stand for type constructors. */
    VEC(const Origin *) instantiations;
    Problems postponed;
    Type *unknown; /* The type of what we do not model, */
    Types excused; /* and the types that have met it, which Coq may well know. */
    StuckArguments *found;
} Replay;

static Type *fresh(Replay *replay) {
    return NEW(replay->arena, Type, .kind = TYPE_META, .as.meta.kind = replay->unknown);
}

/* One that inference left unsolved is not ours to solve. */
static bool is_own_meta(const Replay *replay, const Type *type) {
    return type->kind == TYPE_META && type->as.meta.kind == replay->unknown;
}

static bool occurs(const Type *meta, Type *type) {
    type = type_expand(type);
    return type == meta || (type->kind == TYPE_APP &&
                            (occurs(meta, type->as.app.function) || occurs(meta, type->as.app.argument)));
}

static bool is_flexible(Type *application) {
    return application->kind == TYPE_APP && type_spine(NULL, application, NULL)->kind == TYPE_META;
}

/* The outermost form of a type as Coq has it, where (a, b, c) is ((a, b), c). */
static Type *view(Replay *replay, Type *type) {
    World *world = replay->program->world;
    type = type_expand(type);
    if (type->kind != TYPE_APP) {
        const bool foreign = type->kind == TYPE_META && !is_own_meta(replay, type);
        return foreign || type->kind == TYPE_FORALL ? replay->unknown : type;
    }
    const Entity *head = type_head(type);
    uint32_t arity = 0;
    Types items = {0};
    if (head && entity_is_tuple(head, &arity) && arity > 2) {
        type_spine(replay->arena, type, &items);
    }
    if (!items.count || items.count != arity) {
        return type;
    }
    Type *front =
        type_apply(replay->arena, type_con(replay->arena, world_tuple(world, NAMESPACE_TYPE, arity - 1)),
                   VEC_SLICE(items, 0U, arity - 1));
    return type_apply(replay->arena, type_con(replay->arena, world_tuple(world, NAMESPACE_TYPE, 2)),
                      VEC_OF(replay->arena, Types, front, vec_last(items)));
}

static void unify(Replay *replay, Type *left, Type *right) {
    left = view(replay, left);
    right = view(replay, right);
    if (left->kind == TYPE_UNKNOWN || right->kind == TYPE_UNKNOWN) {
        vec_push(replay->arena, &replay->excused, left->kind == TYPE_UNKNOWN ? right : left);
        return;
    }
    if (left == right) {
        return;
    }
    if (right->kind == TYPE_META && (left->kind != TYPE_META || map_get(&replay->origins, left))) {
        right->as.meta.link = occurs(right, left) ? NULL : left;
    } else if (left->kind == TYPE_META) {
        left->as.meta.link = occurs(left, right) ? NULL : right;
    } else if (left->kind == TYPE_APP && right->kind == TYPE_APP) {
        if (is_flexible(left) != is_flexible(right)) {
            vec_push(replay->arena, &replay->postponed,
                     is_flexible(left) ? (Problem){left, right} : (Problem){right, left});
        } else {
            unify(replay, left->as.app.function, right->as.app.function);
            unify(replay, left->as.app.argument, right->as.app.argument);
        }
    }
}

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

static void name_constructor(Replay *replay, Type *meta) {
    const Origin *origin = map_get(&replay->origins, meta);
    if (origin) {
        map_put2(replay->arena, replay->found, origin->name, origin->var, origin->actual);
        unify(replay, meta, origin->actual);
    }
}

/* What is put off outside a `match` is not reliably taken up again by what its branches learn. */
static void name_all_constructors(Replay *replay, Type *type) {
    type = type_expand(type);
    if (type->kind == TYPE_APP) {
        name_all_constructors(replay, type->as.app.function);
        name_all_constructors(replay, type->as.app.argument);
    } else if (type->kind == TYPE_META) {
        name_constructor(replay, type);
    }
}

static void solve(Replay *replay) {
    while (replay->postponed.count) {
        Problems problems = replay->postponed;
        replay->postponed = (Problems){0};
        bool progress = false;
        EACH (problem, problems) {
            if (find_obstacle(*problem)) {
                vec_push(replay->arena, &replay->postponed, *problem);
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
        name_constructor(replay, obstacle);
        if (!obstacle->as.meta.link) {
            replay->postponed.count--;
            name_constructor(replay, type_spine(NULL, last.flexible, NULL));
            split(replay, last.flexible, last.rigid);
        }
    }
}

/* Terms */

static void check(Replay *replay, Term *term, Type *expected);

static Type *infer(Replay *replay, Term *term) {
    Type *type = fresh(replay);
    check(replay, term, type);
    return type;
}

static Type *arrow(Replay *replay, Type *from, Type *to) {
    Type *constructor = type_con(replay->arena, world_known(replay->program->world, KNOWN_ARROW));
    return type_app(replay->arena, type_app(replay->arena, constructor, from), to);
}

static Type *list_of(Replay *replay, Type *element) {
    return type_app(replay->arena, type_con(replay->arena, world_known(replay->program->world, KNOWN_LIST)),
                    element);
}

/* `name` is NULL in a pattern. */
static Type *instantiate(Replay *replay, const Entity *entity, const Term *name) {
    const Scheme *scheme = program_scheme(replay->program, entity);
    Types metas = {0};
    for (uint32_t i = 0; i < scheme->vars.count; i++) {
        const TypeVar *var = scheme->vars.items[i];
        vec_push(replay->arena, &metas, fresh(replay));
        if (!name || i >= name->as.name.type_arguments.count) {
            continue;
        }
        const Origin *origin =
            NEW(replay->arena, Origin, name, var, name->as.name.type_arguments.items[i], vec_last(metas));
        vec_push(replay->arena, &replay->instantiations, origin);
        if (var->kind && type_is_function(var->kind, NULL, NULL)) {
            map_put(replay->arena, &replay->origins, origin->meta, origin);
        }
    }
    return type_substitute(replay->arena, scheme->body, scheme->vars, metas);
}

static Type *infer_constant(Replay *replay, const Term *term) {
    Type *a = fresh(replay);
    Type *b = fresh(replay);
    if (term_is_global(term, NULL, "pair")) {
        return instantiate(replay, world_tuple(replay->program->world, NAMESPACE_VALUE, 2), NULL);
    }
    if (term_is_global(term, "Coq.Lists.List", "flat_map")) {
        return arrow(replay, arrow(replay, a, list_of(replay, b)),
                     arrow(replay, list_of(replay, a), list_of(replay, b)));
    }
    if (term_is_global(term, "GHC.Prim", "rightSection")) {
        Type *c = fresh(replay);
        return arrow(replay, arrow(replay, a, arrow(replay, b, c)), arrow(replay, b, arrow(replay, a, c)));
    }
    if (term_is_global(term, "GHC.Base", "hs_string__")) {
        return arrow(
            replay, a,
            list_of(replay, type_con(replay->arena, world_known(replay->program->world, KNOWN_CHAR))));
    }
    return replay->unknown;
}

static Type *infer_name(Replay *replay, const Term *term) {
    const Entity *entity = term->as.name.entity;
    if (term->kind == TERM_GLOBAL) {
        return entity ? instantiate(replay, entity, term) : infer_constant(replay, term);
    }
    if (entity && term->as.name.type_arguments.count) {
        return instantiate(replay, entity, term);
    }
    Type *type = map_get(&replay->locals, term->as.name.var);
    return type ? type : replay->unknown;
}

/* The result of a function of that type. */
static Type *apply(Replay *replay, Type *function, Type **from) {
    Type *to = NULL;
    if (view(replay, function)->kind == TYPE_UNKNOWN) {
        *from = to = replay->unknown;
    } else if (!type_is_function(function, from, &to)) {
        *from = fresh(replay);
        to = fresh(replay);
        unify(replay, function, arrow(replay, *from, to));
    }
    return to;
}

static Type *annotation(Replay *replay, const Term *type) {
    while (type && type->kind == TERM_FORALL) {
        type = type->as.binder.body;
    }
    if (type && type->kind == TERM_ARROW) {
        return arrow(replay, annotation(replay, type->as.arrow.from), annotation(replay, type->as.arrow.to));
    }
    if (!type || type->kind == TERM_HOLE) {
        return fresh(replay);
    }
    return type->kind == TERM_TYPE ? type->as.type : replay->unknown;
}

static bool is_dictionary(const Binder *binder) {
    const Entity *head =
        binder->type && binder->type->kind == TERM_TYPE ? type_head(binder->type->as.type) : NULL;
    return head && head->kind == ENTITY_CLASS;
}

static Type *bind_arguments(Replay *replay, Binders binders, Type *result) {
    EACH_REVERSED (binder, binders) {
        if (binder->var && binder->kind == BINDER_EXPLICIT && !binder->type_var && !is_dictionary(binder)) {
            Type *type = annotation(replay, binder->type);
            map_put(replay->arena, &replay->locals, binder->var, type);
            result = arrow(replay, type, result);
        }
    }
    return result;
}

/* Binds all the names first, so that they may be recursive. */
static void infer_functions(Replay *replay, Functions functions) {
    Types results = {0};
    EACH (function, functions) {
        vec_push(replay->arena, &results, annotation(replay, function->type));
        Type *type = bind_arguments(replay, function->binders, vec_last(results));
        if (function->var) {
            map_put(replay->arena, &replay->locals, function->var, type);
        }
    }
    for (uint32_t i = 0; i < functions.count; i++) {
        if (functions.items[i].body) {
            check(replay, functions.items[i].body, results.items[i]);
        }
    }
}

static bool binds_types(const Replay *replay, const Pattern *pattern) {
    const Entity *entity = pattern->entity;
    return entity && entity->kind == ENTITY_CONSTRUCTOR && !entity->in_base &&
           pattern->existentials.count == program_scheme(replay->program, entity)->vars.count &&
           signature_constructor(replay->program, entity).own.count;
}

/* The types that a constructor binds are rigid in the branch. */
static Type *instantiate_pattern(Replay *replay, const Pattern *pattern) {
    const Scheme *scheme = program_scheme(replay->program, pattern->entity);
    if (!binds_types(replay, pattern)) {
        return instantiate(replay, pattern->entity, NULL);
    }
    return type_substitute(replay->arena, scheme->body, scheme->vars, pattern->existentials);
}

static void bind_pattern(Replay *replay, const Pattern *pattern, Type *type) {
    if (pattern->var) {
        map_put(replay->arena, &replay->locals, pattern->var, type);
    }
    Type *constructor =
        pattern->entity && !pattern->explicit_form ? instantiate_pattern(replay, pattern) : NULL;
    EACH (argument, pattern->arguments) {
        Type *field = pattern->kind == PATTERN_AS ? type : replay->unknown;
        constructor = constructor ? apply(replay, constructor, &field) : NULL;
        bind_pattern(replay, *argument, field);
    }
    if (constructor) {
        unify(replay, constructor, type);
    }
}

/* If Coq meets a pattern that binds types before it knows what is matched, it lets the result depend on those
 * types, and then fails to find it. So what was put off must not be. */
static void determine(Replay *replay, Type *scrutinee) {
    for (uint32_t i = replay->postponed.count; i-- > 0 && type_expand(scrutinee)->kind == TYPE_META;) {
        const Problem problem = replay->postponed.items[i];
        if (occurs(type_expand(scrutinee), problem.flexible)) {
            name_all_constructors(replay, type_spine(NULL, problem.flexible, NULL));
            split(replay, type_expand(problem.flexible), type_expand(problem.rigid));
        }
    }
}

static void check_match(Replay *replay, const Term *term, Type *expected) {
    Types scrutinees = {0};
    EACH (scrutinee, term->as.match.scrutinees) {
        vec_push(replay->arena, &scrutinees, infer(replay, *scrutinee));
        name_all_constructors(replay, vec_last(scrutinees));
    }
    EACH (branch, term->as.match.branches) {
        for (uint32_t i = 0; i < branch->patterns.count && i < scrutinees.count; i++) {
            if (binds_types(replay, branch->patterns.items[i])) {
                determine(replay, scrutinees.items[i]);
            }
        }
    }
    EACH (branch, term->as.match.branches) {
        for (uint32_t i = 0; i < branch->patterns.count && i < scrutinees.count; i++) {
            bind_pattern(replay, branch->patterns.items[i], scrutinees.items[i]);
        }
        check(replay, branch->body, term->as.match.returns ? replay->unknown : expected);
    }
    if (term->as.match.returns) {
        unify(replay, replay->unknown, expected);
    }
}

/* As in Coq, the expected type goes into functions and branches first, but meets an application last. */
static void check(Replay *replay, Term *term, Type *expected) {
    Type *type = NULL;
    if (term_is_name(term)) {
        type = infer_name(replay, term);
    } else if (term->kind == TERM_APP) {
        type = infer(replay, term->as.app.head);
        EACH (argument, term->as.app.arguments) {
            Type *from = NULL;
            type = apply(replay, type, &from);
            check(replay, argument->value, from);
        }
    } else if (term->kind == TERM_FUN) {
        Type *result = fresh(replay);
        unify(replay, expected, bind_arguments(replay, term->as.binder.binders, result));
        check(replay, term->as.binder.body, result);
    } else if (term->kind == TERM_LET) {
        infer_functions(replay, (Functions){term->as.let.definition, 1, 1});
        check(replay, term->as.let.body, expected);
    } else if (term->kind == TERM_FIX) {
        infer_functions(replay, term->as.fix.functions);
        type = map_get(&replay->locals, term->as.fix.functions.items[term->as.fix.chosen].var);
    } else if (term->kind == TERM_MATCH) {
        check_match(replay, term, expected);
    } else if (term->kind == TERM_IF) {
        infer(replay, term->as.branch.condition);
        check(replay, term->as.branch.then, expected);
        check(replay, term->as.branch.otherwise, expected);
    } else if (term->kind == TERM_CAST) {
        type = annotation(replay, term->as.cast.type);
        check(replay, term->as.cast.term, type);
    } else {
        type = replay->unknown;
    }
    if (type) {
        unify(replay, type, expected);
    }
}

static bool is_determined(Type *type) {
    type = type_expand(type);
    return type->kind == TYPE_APP
               ? is_determined(type->as.app.function) && is_determined(type->as.app.argument)
               : type->kind != TYPE_META;
}

static void excuse(Replay *replay, Type *type) {
    type = type_expand(type);
    if (type->kind == TYPE_APP) {
        excuse(replay, type->as.app.function);
        excuse(replay, type->as.app.argument);
    } else if (is_own_meta(replay, type)) {
        type->as.meta.link = replay->unknown;
    }
}

static void name_undetermined(Replay *replay) {
    EACH (type, replay->excused) {
        excuse(replay, *type);
    }
    EACH (origin, replay->instantiations) {
        if (!is_determined((*origin)->meta)) {
            map_put2(replay->arena, replay->found, (*origin)->name, (*origin)->var, (*origin)->actual);
            unify(replay, (*origin)->meta, (*origin)->actual);
        }
    }
}

void stuck_find(Program *program, Arena *scratch, Sentence *sentence, StuckArguments *out) {
    Replay replay = {
        .program = program, .arena = scratch, .found = out, .unknown = type_unknown(scratch, "a constant")};
    infer_functions(&replay, sentence->functions);
    solve(&replay);
    name_undetermined(&replay);
}
