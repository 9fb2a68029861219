/* A proof search in intuitionistic logic, depth first with a growing limit. A goal is met by a Default, by a
 * value in scope, by a function or a constructor; failing that, a value in scope is applied or taken apart.
 * Each is used so at most once on a branch, which with the limits ends the search. */
#include "translate/program/inhabitant.h"

#include "translate/entities/instance.h"
#include "translate/gallina/term.h"
#include "translate/program/inhabit.h"
#include "translate/program/presence.h"
#include "translate/program/signature.h"

enum { DEEPEST = 6, MOST_STEPS = 3000 };

typedef struct {
    Term *term; /* A name, which is copied for each use. */
    Type *type;
    bool spent;
} Hypothesis;

/* A method of a given class that has type variables of its own. */
typedef struct {
    Entity *entity;
    Types class_arguments;
} Method;

typedef struct {
    Program *program;
    Arena *arena;
    Means means;
    VEC(Hypothesis) scope;
    VEC(Method) methods;
    Inhabitant found;
    uint32_t steps;
} Prover;

static Term *prove(Prover *prover, Type *goal, uint32_t depth);

static Term *typed(const Prover *prover, Term *term, Type *type) {
    return term_cast(prover->arena, term, term_type(prover->arena, type));
}

static Var *assume(Prover *prover, Type *type) {
    Var *var = NEW(prover->arena, Var, .name = name_of(prover->program->names, "x__"), .type = type);
    vec_push(prover->arena, &prover->scope, (Hypothesis){term_local(prover->arena, var), type, false});
    return var;
}

/* The methods of the givens that have no constraints of their own. */
static void assume_methods(Prover *prover, Types givens) {
    Program *program = prover->program;
    const Types closure = constraints_closure(prover->arena, givens);
    EACH (given, closure) {
        Types arguments = {0};
        const Type *head = type_spine(prover->arena, *given, &arguments);
        const Entity *class = head->kind == TYPE_CON ? head->as.con : NULL;
        if (!class || class->kind != ENTITY_CLASS || class->coq.custom ||
            !presence_states_constraint(program, *given)) {
            continue;
        }
        EACH (method, class->as.class.methods) {
            const Scheme *scheme = program_scheme(program, *method);
            if (scheme->context.count != 1 || (*method)->coq.plain || !presence_has(program, *method)) {
                continue;
            }
            if (scheme->vars.count > arguments.count) {
                vec_push(prover->arena, &prover->methods, (Method){*method, arguments});
                continue;
            }
            Type *type = type_substitute(prover->arena, scheme->body, scheme->vars, arguments);
            vec_push(prover->arena, &prover->scope,
                     (Hypothesis){program_reference(program, *method, arguments), type, false});
        }
    }
}

/* Building */

static Term *by_default(Prover *prover, Type *goal) {
    Types demands = {0};
    if (!inhabit_type_widely(prover->program, goal, prover->means.givens, &demands)) {
        return NULL;
    }
    EACH (demand, demands) {
        TypeVars free = {0};
        type_free_vars(prover->arena, *demand, &free);
        EACH (var, free) {
            if (type_vars_index(prover->means.defaulted, *var) < 0) {
                return NULL;
            }
        }
    }
    vec_append(prover->arena, &prover->found.demands, demands);
    return typed(prover, program_constant(prover->program, "HsToCoq.Err.default"), goal);
}

static bool prove_all(Prover *prover, Types goals, uint32_t depth, Terms *out) {
    EACH (goal, goals) {
        Term *term = prove(prover, *goal, depth);
        if (!term) {
            return false;
        }
        vec_push(prover->arena, out, term);
    }
    return true;
}

static Term *by_tuple(Prover *prover, Types fields, uint32_t depth) {
    Terms items = {0};
    if (!fields.count || !prove_all(prover, fields, depth, &items)) {
        return NULL;
    }
    Term *tuple = items.items[0];
    for (uint32_t i = 1; i < items.count; i++) {
        tuple = term_apply(prover->arena, program_constant(prover->program, "pair"),
                           VEC_OF(prover->arena, Terms, tuple, items.items[i]));
    }
    return tuple;
}

/* The fields of the constructor where it builds `type`. A hidden type is taken to be Bool. */
static bool instantiate(Prover *prover, Entity *constructor, Type *type, Types *arguments, Types *fields) {
    Program *program = prover->program;
    if (!presence_has(program, constructor) || constructor->coq.custom || constructor->coq.packs) {
        return false;
    }
    const ConstructorShape shape = signature_constructor(program, constructor);
    const TypeVars vars = program_scheme(program, constructor)->vars;
    if (!type_match(prover->arena, shape.result, type, vars, arguments)) {
        return false;
    }
    for (uint32_t i = 0; i < vars.count; i++) {
        if (!arguments->items[i] && vars.items[i]->kind &&
            type_head(vars.items[i]->kind) != world_known(program->world, KNOWN_KIND_TYPE)) {
            return false;
        }
        if (!arguments->items[i]) {
            arguments->items[i] = type_con(prover->arena, world_known(program->world, KNOWN_BOOL));
        }
    }
    EACH (field, shape.fields) {
        vec_push(prover->arena, fields, type_substitute(prover->arena, *field, vars, *arguments));
    }
    /* An instance of this module might come later than the place where the term is wanted. */
    const Types closure = constraints_closure(prover->arena, prover->means.givens);
    EACH (constraint, shape.context) {
        Type *needed = type_substitute(prover->arena, *constraint, vars, *arguments);
        if (!constraints_contain(closure, needed) &&
            !inhabit_has_instance(program, needed, prover->means.givens)) {
            return false;
        }
    }
    return true;
}

static bool is_opaque(const Entity *type) {
    bool opaque = type->as.data.constructors.count && type->coq.presence == COQ_DEFINED &&
                  !type->coq.custom && !type->in_base;
    EACH (constructor, type->as.data.constructors) {
        opaque &= (*constructor)->coq.presence == COQ_UNAVAILABLE;
    }
    return opaque;
}

typedef struct {
    uint32_t scope, demands, postulates;
} Checkpoint;

static Checkpoint checkpoint(const Prover *prover) {
    return (Checkpoint){prover->scope.count, prover->found.demands.count, prover->found.postulates.count};
}

/* Leaves the scope, and forgets what a failure asked for. */
static Term *conclude(Prover *prover, Checkpoint start, Term *term) {
    prover->scope.count = start.scope;
    if (!term) {
        prover->found.demands.count = start.demands;
        prover->found.postulates.count = start.postulates;
    }
    return term;
}

static Term *by_unknown(Prover *prover, const Entity *type, const char *constructor) {
    Term *term = program_constant(prover->program, constructor);
    for (uint32_t i = 0; i < type->as.data.parameters.count; i++) {
        term = term_app(prover->arena, term, term_hole(prover->arena));
    }
    return term_app(prover->arena, term, program_constant(prover->program, "GHC.Types.unknown"));
}

static Term *by_constructor(Prover *prover, Entity *type, Type *goal, uint32_t depth) {
    const Fact *unknown = entity_fact(type, FACT_OPAQUE);
    if (unknown && !presence_is_retyped(prover->program, goal)) {
        return typed(prover, by_unknown(prover, type, unknown->text->text), goal);
    }
    if (is_opaque(type) && prover->means.postulates) {
        Term *name = term_hole(prover->arena);
        vec_push(prover->arena, &prover->found.postulates, (Postulate){name, type});
        return typed(prover, name, goal);
    }
    EACH (constructor, type->as.data.constructors) {
        const Checkpoint start = checkpoint(prover);
        Types arguments = {0};
        Types fields = {0};
        Terms values = {0};
        if (instantiate(prover, *constructor, goal, &arguments, &fields) &&
            prove_all(prover, fields, depth, &values)) {
            return term_apply(prover->arena, program_reference(prover->program, *constructor, arguments),
                              values);
        }
        conclude(prover, start, NULL);
    }
    return NULL;
}

static Term *by_methods(Prover *prover, const Entity *class, Types arguments, uint32_t depth) {
    EACH (method, class->as.class.methods) {
        if ((*method)->coq.plain || (*method)->coq.presence != COQ_DEFINED) {
            continue;
        }
        const Scheme own = signature_own_scheme(prover->program, *method);
        const TypeVars outer = VEC_SLICE(program_scheme(prover->program, *method)->vars, 0U, arguments.count);
        Type *type = type_forall(prover->arena, own.vars, own.context, own.body);
        if (!prove(prover, type_substitute(prover->arena, type, outer, arguments), depth)) {
            return NULL;
        }
    }
    return term_hole(prover->arena);
}

static Term *by_form(Prover *prover, Type *goal, uint32_t depth) {
    Types arguments = {0};
    const Type *head = type_spine(prover->arena, goal, &arguments);
    Entity *type = head->kind == TYPE_CON ? head->as.con : NULL;
    uint32_t arity = 0;
    if (!type || type->coq.custom) {
        return NULL;
    }
    if (entity_is_tuple(type, &arity)) {
        return by_tuple(prover, arguments, depth);
    }
    if (type->kind == ENTITY_CLASS && prover->means.quantifies &&
        arguments.count == type->as.class.parameters.count) {
        return by_methods(prover, type, arguments, depth);
    }
    return type->kind == ENTITY_DATA ? by_constructor(prover, type, goal, depth) : NULL;
}

/* Such as `empty` and `fail`: the goal must determine all of the method's variables. */
static Term *by_given_method(Prover *prover, Method method, Type *goal, uint32_t depth) {
    const Scheme *scheme = program_scheme(prover->program, method.entity);
    Types parameters = {0};
    Type *result = scheme->body;
    for (Type *from = NULL; type_is_function(result, &from, &result);) {
        vec_push(prover->arena, &parameters, from);
    }
    Types types = {0};
    bool fits = type_match(prover->arena, result, goal, scheme->vars, &types);
    for (uint32_t i = 0; fits && i < types.count; i++) {
        fits = types.items[i] && (i >= method.class_arguments.count ||
                                  type_equal(types.items[i], method.class_arguments.items[i]));
    }
    if (!fits) {
        return NULL;
    }
    EACH (parameter, parameters) {
        *parameter = type_substitute(prover->arena, *parameter, scheme->vars, types);
    }
    Terms arguments = {0};
    return prove_all(prover, parameters, depth, &arguments)
               ? term_apply(prover->arena, program_reference(prover->program, method.entity, types),
                            arguments)
               : NULL;
}

/* Taking apart */

static Term *by_application(Prover *prover, Hypothesis function, Type *goal, uint32_t depth) {
    Types parameters = {0};
    Type *result = function.type;
    for (Type *from = NULL; type_is_function(result, &from, &result);) {
        vec_push(prover->arena, &parameters, from);
    }
    const Entity *head = type_head(result);
    const bool useful = type_equal(result, goal) || !head || !head->in_base ||
                        type_expand(result)->kind == TYPE_APP || entity_fact(head, FACT_EMPTY);
    Terms arguments = {0};
    if (!useful || type_expand(result)->kind == TYPE_FORALL ||
        !prove_all(prover, parameters, depth, &arguments)) {
        return NULL;
    }
    Term *call = term_apply(prover->arena, term_copy(prover->arena, function.term), arguments);
    if (type_equal(result, goal)) {
        return call;
    }
    Var *var = assume(prover, result);
    Term *body = prove(prover, goal, depth);
    return body ? term_let(prover->arena, var, typed(prover, call, result), body) : NULL;
}

static bool add_branch(Prover *prover, Term *match, Entity *constructor, Types fields, Type *goal,
                       uint32_t depth) {
    Arena *arena = prover->arena;
    const Checkpoint start = checkpoint(prover);
    Patterns patterns = {0};
    EACH (field, fields) {
        vec_push(arena, &patterns, pattern_var(arena, assume(prover, *field)));
    }
    Pattern *pattern = constructor
                           ? pattern_con(arena, program_name(prover->program, constructor, (CoqName){0}),
                                         constructor, patterns)
                           : patterns.items[0];
    for (uint32_t i = 1; !constructor && i < patterns.count; i++) {
        pattern = pattern_con(arena, (CoqName){.base = name_of(prover->program->names, "pair")}, NULL,
                              VEC_OF(arena, Patterns, pattern, patterns.items[i]));
    }
    Term *body = conclude(prover, start, prove(prover, goal, depth));
    vec_push(arena, &match->as.match.branches, (Branch){VEC_OF(arena, Patterns, pattern), body});
    return body != NULL;
}

/* Only where a plain `match` will do, and each constructor gives something or there is none. */
static Term *by_cases(Prover *prover, Hypothesis value, Type *goal, uint32_t depth) {
    Arena *arena = prover->arena;
    Types arguments = {0};
    const Type *head = type_spine(arena, value.type, &arguments);
    const Entity *type = head->kind == TYPE_CON ? head->as.con : NULL;
    Term *match = term_match(arena, VEC_OF(arena, Terms, term_copy(arena, value.term)), (Branches){0});
    uint32_t arity = 0;
    if (type && entity_is_tuple(type, &arity)) {
        return arity && add_branch(prover, match, NULL, arguments, goal, depth) ? match : NULL;
    }
    if (!type || type->kind != ENTITY_DATA || type->coq.custom || type->coq.index_count || type->problem ||
        (!type->as.data.constructors.count && type->in_base && !entity_fact(type, FACT_EMPTY))) {
        return NULL;
    }
    EACH (constructor, type->as.data.constructors) {
        Types fields = {0};
        if (!(*constructor)->as.constructor.arity ||
            !instantiate(prover, *constructor, value.type, &arguments, &fields)) {
            return NULL;
        }
        const ConstructorShape shape = signature_constructor(prover->program, *constructor);
        if (shape.own.count || shape.context.count ||
            !add_branch(prover, match, *constructor, fields, goal, depth)) {
            return NULL;
        }
    }
    return typed(prover, match, goal);
}

static Term *by_elimination(Prover *prover, Type *goal, uint32_t depth) {
    Term *term = NULL;
    for (uint32_t i = prover->scope.count; i > 0 && !term; i--) {
        const Hypothesis hypothesis = prover->scope.items[i - 1];
        if (hypothesis.spent) {
            continue;
        }
        const Checkpoint start = checkpoint(prover);
        prover->scope.items[i - 1].spent = true;
        term = conclude(prover, start,
                        type_is_function(hypothesis.type, NULL, NULL)
                            ? by_application(prover, hypothesis, goal, depth)
                            : by_cases(prover, hypothesis, goal, depth));
        prover->scope.items[i - 1].spent = false;
    }
    return term;
}

/* Goals */

static Term *by_quantifier(Prover *prover, Type *goal, uint32_t depth) {
    const Scheme scheme = type_scheme(prover->arena, goal);
    const Types outer = prover->means.givens;
    prover->means.givens = VEC_SLICE(outer, 0U, outer.count);
    vec_append(prover->arena, &prover->means.givens,
               presence_stated_constraints(prover->program, scheme.context));
    const uint32_t method_count = prover->methods.count;
    assume_methods(prover, scheme.context);
    Term *term = prove(prover, scheme.body, depth);
    prover->methods.count = method_count;
    prover->means.givens = outer;
    return term;
}

static Term *prove(Prover *prover, Type *goal, uint32_t depth) {
    const TypeKind kind = type_spine(NULL, goal, NULL)->kind;
    if (++prover->steps > MOST_STEPS || kind == TYPE_UNKNOWN || kind == TYPE_META) {
        return NULL;
    }
    const Checkpoint start = checkpoint(prover);
    if (kind == TYPE_FORALL) {
        return prover->means.quantifies ? conclude(prover, start, by_quantifier(prover, goal, depth)) : NULL;
    }
    EACH (hypothesis, prover->scope) {
        if (type_equal(hypothesis->type, goal)) {
            return term_copy(prover->arena, hypothesis->term);
        }
    }
    Term *term = by_default(prover, goal);
    Type *from = NULL;
    Type *to = NULL;
    if (!term && type_is_function(goal, &from, &to)) {
        const Binder binder = {
            .kind = BINDER_EXPLICIT, .var = assume(prover, from), .type = term_type(prover->arena, from)};
        Term *body = conclude(prover, start, prove(prover, to, depth));
        return body ? term_fun(prover->arena, VEC_OF(prover->arena, Binders, binder), body) : NULL;
    }
    if (!term && depth) {
        term = conclude(prover, start, by_form(prover, goal, depth - 1));
    }
    for (uint32_t i = 0; !term && depth && i < prover->methods.count; i++) {
        term = conclude(prover, start, by_given_method(prover, prover->methods.items[i], goal, depth - 1));
    }
    return term || !depth ? term : by_elimination(prover, goal, depth - 1);
}

Inhabitant inhabitant_find(Program *program, Type *type, const Means *means) {
    Prover prover = {.program = program, .arena = program->arena, .means = *means};
    prover.found.term = type_expand(type)->kind == TYPE_FORALL ? NULL : by_default(&prover, type);
    prover.found.by_class = prover.found.term != NULL;
    if (prover.found.by_class) {
        return prover.found;
    }
    assume_methods(&prover, means->givens);
    EACH (var, means->values) {
        if ((*var)->type) {
            vec_push(prover.arena, &prover.scope,
                     (Hypothesis){term_local(prover.arena, *var), (*var)->type, false});
        }
    }
    for (uint32_t depth = 0; depth <= DEEPEST && !prover.found.term; depth++) {
        prover.found.term = prove(&prover, type, depth);
    }
    return prover.found;
}
