#include "translate/types/reified.h"

#include "translate/entities/instance.h"
#include "translate/entities/quantified.h"
#include "translate/types/given.h"

enum { MOST_NEEDS = 200 };

static bool has_superclasses(Type *type) {
    const Entity *head = type_head(type);
    return head && head->kind == ENTITY_CLASS && head->as.class.superclasses.count > 0;
}

static bool mentions_reified(Type *type) {
    type = type_expand(type);
    if (type->kind == TYPE_FORALL) {
        EACH (constraint, type->as.forall.context) {
            if (mentions_reified(*constraint)) {
                return true;
            }
        }
        return mentions_reified(type->as.forall.body);
    }
    return type->kind == TYPE_APP &&
           (has_superclasses(type->as.app.argument) || mentions_reified(type->as.app.argument) ||
            mentions_reified(type->as.app.function));
}

/* What a type needs */

typedef struct {
    Checker *checker;
    Types givens; /* With their superclasses. */
    Types needs;
    uint32_t steps;
    bool blocked; /* No context could provide one of them. */
} Closing;

static bool is_about_variable(Type *constraint) {
    for (Type *type = type_expand(constraint); type->kind == TYPE_APP;
         type = type_expand(type->as.app.function)) {
        if (!type_head(type->as.app.argument)) {
            return true;
        }
    }
    return false;
}

static void need(Closing *closing, Type *constraint) {
    Checker *checker = closing->checker;
    if (constraints_contain(closing->givens, constraint) || constraints_contain(closing->needs, constraint) ||
        (checker->scope->outer && given_provides(checker, constraint))) {
        return;
    }
    const Entity *class = type_head(constraint);
    const Evidence evidence = instance_find(checker->world, constraint);
    if (++closing->steps > MOST_NEEDS || !class || class->kind != ENTITY_CLASS ||
        class == world_known(checker->world, KNOWN_EQUALITY) ||
        (!evidence.instance && !is_about_variable(constraint))) {
        closing->blocked = true;
    } else if (!evidence.instance) {
        vec_push(checker->arena, &closing->needs, constraint);
    }
    for (uint32_t i = 0; i < evidence.context.count && !closing->blocked; i++) {
        need(closing, evidence.context.items[i]);
    }
}

static void need_superclasses(Closing *closing, Type *reified) {
    const Types superclasses = constraint_superclasses(closing->checker->arena, reified);
    if (!superclasses.count) { /* It lacks arguments. */
        closing->blocked = true;
    }
    EACH (superclass, superclasses) {
        need(closing, *superclass);
    }
}

static Type *close_type(Closing *closing, Type *type);

/* A need goes to the innermost quantifier that binds one of its variables, and before the constraints that
 * have it. */
static Type *close_quantifier(Closing *closing, Scheme scheme, bool takes_all) {
    Arena *arena = closing->checker->arena;
    Closing inner = {.checker = closing->checker};
    Types context = {0};
    Types reifying = {0};
    EACH (constraint, scheme.context) {
        vec_push(arena, mentions_reified(*constraint) ? &reifying : &context, *constraint);
    }
    inner.givens = constraints_closure(arena, context);
    vec_append(arena, &inner.givens, closing->givens);
    EACH (constraint, reifying) {
        *constraint = close_type(&inner, *constraint);
    }
    Type *body = close_type(&inner, scheme.body);
    closing->blocked |= inner.blocked;
    const Types needs = constraints_without_implied(arena, inner.needs);
    EACH (constraint, needs) {
        if (takes_all || type_mentions_any(arena, *constraint, scheme.vars)) {
            vec_push(arena, &context, *constraint);
        } else {
            need(closing, *constraint);
        }
    }
    vec_append(arena, &context, reifying);
    return type_forall(arena, scheme.vars, context, body);
}

static Scheme outer_quantifier(Type *type) {
    const Type *expanded = type_expand(type);
    return expanded->kind == TYPE_FORALL
               ? (Scheme){expanded->as.forall.vars, expanded->as.forall.context, expanded->as.forall.body}
               : (Scheme){.body = type};
}

static Type *close_type(Closing *closing, Type *type) {
    if (!mentions_reified(type)) {
        return type;
    }
    type = type_expand(type);
    if (type->kind == TYPE_FORALL) {
        return close_quantifier(closing, outer_quantifier(type), false);
    }
    Type *function = close_type(closing, type->as.app.function);
    Type *argument = close_type(closing, type->as.app.argument);
    if (has_superclasses(argument)) {
        need_superclasses(closing, argument);
    }
    return type_app(closing->checker->arena, function, argument);
}

static const char UNSTATED[] = "a constraint as a type, where its superclasses are not at hand";

Type *reified_close(Checker *checker, Type *type) {
    if (!mentions_reified(type)) {
        return type;
    }
    Closing closing = {.checker = checker};
    Type *closed = close_quantifier(&closing, outer_quantifier(type), true);
    return closing.blocked ? checker_give_up(checker, UNSTATED) : closed;
}

/* An instance could not use an added constraint for its own dictionary, whose type has the global one. */
Type *reified_close_method(Checker *checker, Type *type) {
    if (!mentions_reified(type)) {
        return type;
    }
    Closing closing = {.checker = checker};
    Type *closed = close_type(&closing, type);
    return closing.blocked || closing.needs.count ? type_unknown(checker->arena, UNSTATED) : closed;
}

void reified_forbid(Checker *checker, Type *type) {
    if (mentions_reified(type) && !type_equal(reified_close(checker, type), type)) {
        checker_give_up(checker, UNSTATED);
    }
}

void reified_want(Checker *checker, Span span, Type *type) {
    Closing closing = {.checker = checker};
    close_type(&closing, type);
    if (has_superclasses(type)) {
        need_superclasses(&closing, type);
    }
    if (closing.blocked) {
        checker_give_up(checker, UNSTATED);
    }
    EACH (constraint, closing.needs) {
        checker_doubt(checker);
        checker_want(checker, span, *constraint);
    }
}

bool reified_may_explain(const Wanted *wanted) {
    while (wanted && !mentions_reified(wanted->constraint) &&
           !(wanted->origin && mentions_reified(wanted->origin))) {
        wanted = wanted->parent;
    }
    return wanted != NULL;
}

/* Variables that stand for constraints */

static bool stands_for_constraint(const Checker *checker, const TypeVar *var) {
    Type *kind = var->kind;
    while (kind && type_is_function(kind, NULL, &kind)) {
    }
    return kind && type_head(kind) == checker->constraint_kind->as.con;
}

void reified_note_use(Checker *checker, Scheme scheme, Types arguments) {
    EACH (var, scheme.vars) {
        if (stands_for_constraint(checker, *var)) {
            vec_push(checker->scratch, &checker->reifying_uses,
                     (ReifyingUse){checker->unit, scheme, arguments});
            return;
        }
    }
}

typedef struct {
    Checker *checker;
    TypeVars vars;
    Types arguments;
} Instantiation;

/* A variable is one dictionary. The name's own context can do without the superclasses, but a function that
 * is passed to it would bind them too. */
static void check_context(const Instantiation *use, Types context, bool nested) {
    Checker *checker = use->checker;
    EACH (declared, context) {
        if (type_spine(NULL, quantified_conclusion(*declared), NULL)->kind != TYPE_VAR) {
            continue;
        }
        Type *actual = type_substitute(checker->arena, *declared, use->vars, use->arguments);
        const Entity *class = type_head(actual);
        const bool is_class = class && class->kind == ENTITY_CLASS &&
                              class != world_known(checker->world, KNOWN_EQUALITY) &&
                              class != world_known(checker->world, KNOWN_COERCIBLE);
        if (is_class ? nested && has_superclasses(actual)
                     : type_spine(NULL, actual, NULL)->kind != TYPE_VAR) {
            checker_give_up(
                checker,
                arena_format(checker->arena,
                             "a constraint variable that stands for `%s`, which is not one dictionary",
                             type_show(checker->arena, actual)));
        }
    }
}

static void check_nested_contexts(const Instantiation *use, Type *type) {
    type = type_expand(type);
    if (type->kind == TYPE_FORALL) {
        check_context(use, type->as.forall.context, true);
        check_nested_contexts(use, type->as.forall.body);
    } else if (type->kind == TYPE_APP) {
        check_nested_contexts(use, type->as.app.function);
        check_nested_contexts(use, type->as.app.argument);
    }
}

void reified_check_uses(Checker *checker) {
    EACH (use, checker->reifying_uses) {
        const Scheme scheme = use->scheme;
        const Instantiation instantiation = {checker, scheme.vars, use->arguments};
        checker->unit = use->unit;
        check_context(&instantiation, scheme.context, false);
        check_nested_contexts(&instantiation, scheme.body);
        EACH (argument, use->arguments) {
            if (has_superclasses(*argument) && !constraint_superclasses(checker->arena, *argument).count) {
                checker_give_up(checker, UNSTATED);
            }
        }
    }
}
