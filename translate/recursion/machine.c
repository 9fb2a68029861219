/* An analysis: call-by-need evaluation in which a value is a size. Branches that cannot be told apart give
 * the meet of their sizes.
 *
 * Invariants:
 * - SIZE_UNRELATED is always a safe answer. It is the zeroed Value, and what every limit and unknown form
 *   gives.
 * - SIZE_SMALLER is reached only through a recursive position (see subterm.h), and is one in Coq too.
 * - No term is substituted into. A Scope binds Vars to thunks and type variables to types, and is extended
 *   without changing the one around it.
 * - A thunk is evaluated at most once, and has its own budget of steps. */
#include "translate/recursion/machine.h"

#include "translate/recursion/models.h"
#include "translate/recursion/transform.h"

/* Steps for one value. It is reached only by computing with large constants, which are no subterms. */
enum { EVALUATION_LIMIT = 5000 };

struct Local {
    const Local *outer;
    const Var *var;
    Thunk *thunk;
};

Thunk *thunk_new(Resolver *resolver, Term *term, Scope scope) {
    return NEW(resolver->scratch, Thunk, .term = term, .scope = scope);
}

Thunk *thunk_of(Resolver *resolver, Value value) {
    return NEW(resolver->scratch, Thunk, .evaluated = true, .value = value);
}

const Stack *stack_push(Resolver *resolver, Thunk *top, const Stack *rest) {
    return NEW(resolver->scratch, Stack, top, rest);
}

Scope scope_bind(Resolver *resolver, Scope scope, const Var *var, Thunk *thunk) {
    if (var) {
        scope.locals = NEW(resolver->scratch, Local, scope.locals, var, thunk);
    }
    return scope;
}

Thunk *scope_find(Resolver *resolver, Scope scope, const Var *var) {
    for (const Local *local = scope.locals; local; local = local->outer) {
        if (local->var == var) {
            return local->thunk;
        }
    }
    const Function *function = map_get(&resolver->bound, var);
    return function ? NEW(resolver->scratch, Thunk, .binders = function->binders, .term = function->body)
                    : NULL;
}

static Types types_in(Arena *arena, Scope scope, Types types) {
    Types result = {0};
    EACH (type, types) {
        vec_push(arena, &result, type_substitute(arena, *type, scope.variables, scope.types));
    }
    return result;
}

Entry machine_enter(Resolver *resolver, const Thunk *thunk, const Term *reference, Scope scope) {
    Arena *arena = resolver->scratch;
    Entry entry = {thunk->binders, thunk->term, thunk->scope};
    const Entity *entity = name_entity(reference);
    const Types arguments = reference->as.name.type_arguments;
    if (arguments.count > 0 && entity && entity->type) {
        TypeVars variables = type_scheme(arena, entity->type).vars;
        if (variables.count == arguments.count) {
            variables = VEC_SLICE(variables, 0, variables.count);
            entry.scope.types = types_in(arena, scope, arguments);
            vec_append(arena, &variables, thunk->scope.variables);
            vec_append(arena, &entry.scope.types, thunk->scope.types);
            entry.scope.variables = variables;
        }
    }
    return entry;
}

Entry machine_unfold(Resolver *resolver, Term *call, Scope scope, bool imports) {
    Arena *arena = resolver->scratch;
    World *world = resolver->program->world;
    const Term *name = term_head(call);
    if (name->explicit_form) {
        return (Entry){0};
    }
    Term *model = model_find(resolver, name);
    Entity *entity = name->as.name.entity;
    if (model || !entity || !entity->type) {
        return (Entry){.term = model};
    }
    imports = imports || entity_is_in_library(world, entity);
    const bool renamed = entity->coq.name.base && !coq_name_equal(entity->coq.name, name->as.name.name);
    if (renamed || (!world_owns(world, entity->module) &&
                    !(imports && entity_offers_final_form(world, arena, entity)))) {
        return (Entry){0};
    }
    const Callee callee = callee_resolve(world, entity, types_in(arena, scope, name->as.name.type_arguments));
    const bool imported = callee.entity && !world_owns(world, callee.entity->module);
    if (!callee.entity || (imported && !imports)) {
        return (Entry){0};
    }
    if (callee.entity != entity && !imported && program_find(callee.entity->parent) &&
        program_find(callee.entity->parent)->from_edit) {
        return (Entry){0};
    }
    const Unfolding unfolding = unfoldings_find(resolver->unfoldings, callee.entity, FORM_FINAL);
    Entry entry = {.term = unfolding.body};
    if (imported) {
        entry.scope.gate = scope.gate ? scope.gate : call;
    }
    if (unfolding.variables.count == callee.type_arguments.count) {
        entry.scope.variables = unfolding.variables;
        entry.scope.types = callee.type_arguments;
    }
    return entry;
}

/* Patterns */

static bool is_bare(CoqName name, const char *text) {
    return !name.module && name_is(name.base, text);
}

bool term_is_constructor(const Term *term) {
    if (term->kind != TERM_GLOBAL || term->explicit_form) {
        return false;
    }
    const CoqName name = term->as.name.name;
    const Entity *entity = term->as.name.entity;
    if (is_bare(name, "pair") || is_bare(name, "cons") || is_bare(name, "nil")) {
        return true;
    }
    return entity && entity->kind == ENTITY_CONSTRUCTOR && !entity_is_tuple(entity, NULL);
}

/* `constructor` is NULL for `pair`. */
static Value field_of(Resolver *resolver, Value whole, const Entity *constructor, uint32_t index) {
    if (whole.size == SIZE_SAME || whole.size == SIZE_SMALLER) {
        const Tree *tree = trees_field(resolver->trees, whole.tree, constructor, index);
        return (Value){.size = tree ? SIZE_SMALLER : SIZE_UNRELATED, .tree = tree};
    }
    return whole.size == SIZE_CONSTRUCTED ? (Value){0} : whole;
}

static Value pattern_field(Resolver *resolver, Value whole, const Pattern *pattern, uint32_t index) {
    const Entity *constructor = pattern->entity;
    if (is_bare(pattern->name, "pair") && pattern->arguments.count == 2) {
        return field_of(resolver, whole, NULL, index);
    }
    if (is_bare(pattern->name, "cons")) {
        constructor = world_known(resolver->program->world, KNOWN_CONS);
    }
    /* With `@`, the fields come after the implicit arguments. */
    const uint32_t after = pattern->arguments.count - index;
    if (!constructor || constructor->kind != ENTITY_CONSTRUCTOR ||
        after > constructor->as.constructor.arity) {
        return whole.size == SIZE_PENDING || whole.size == SIZE_DEAD ? whole : (Value){0};
    }
    return field_of(resolver, whole, constructor, constructor->as.constructor.arity - after);
}

static uint32_t stack_depth(const Stack *stack) {
    uint32_t depth = 0;
    for (; stack; stack = stack->rest) {
        depth++;
    }
    return depth;
}

static void bind_pattern(Resolver *resolver, const Pattern *pattern, Thunk *subject, Row *row);

static void bind_fields(Resolver *resolver, const Pattern *pattern, Thunk *subject, Row *row) {
    Value whole = machine_force(resolver, subject);
    if (whole.size == SIZE_CONSTRUCTED && !coq_name_equal(whole.constructor->as.name.name, pattern->name)) {
        row->dead = true;
        whole = (Value){.size = SIZE_DEAD};
    }
    if (whole.size == SIZE_CONSTRUCTED && stack_depth(whole.fields) == pattern->arguments.count) {
        const Stack *field = whole.fields;
        EACH (argument, pattern->arguments) {
            bind_pattern(resolver, *argument, field->top, row);
            field = field->rest;
        }
        return;
    }
    if (whole.size != SIZE_DEAD) {
        row->stuck = true;
        row->open_call = subject->open_call ? subject->open_call : row->open_call;
    }
    for (uint32_t i = 0; i < pattern->arguments.count; i++) {
        if (pattern->arguments.items[i]->kind != PATTERN_WILD) {
            Thunk *field = thunk_of(resolver, pattern_field(resolver, whole, pattern, i));
            bind_pattern(resolver, pattern->arguments.items[i], field, row);
        }
    }
}

static void bind_pattern(Resolver *resolver, const Pattern *pattern, Thunk *subject, Row *row) {
    switch (pattern->kind) {
    case PATTERN_WILD:
        break;
    case PATTERN_VAR:
        row->scope = scope_bind(resolver, row->scope, pattern->var, subject);
        break;
    case PATTERN_AS:
        row->scope = scope_bind(resolver, row->scope, pattern->var, subject);
        bind_pattern(resolver, pattern->arguments.items[0], subject, row);
        break;
    case PATTERN_CON:
        bind_fields(resolver, pattern, subject, row);
        break;
    case PATTERN_NUMBER:
        row->stuck = true;
        break;
    }
}

/* Where the scrutinee is no variable, Coq binds an alias to the constructor that it has matched. */
static bool aliases_are_rebuilt(const Term *match, uint32_t column) {
    if (match->as.match.scrutinees.items[column]->kind == TERM_LOCAL) {
        return false;
    }
    EACH (branch, match->as.match.branches) {
        const PatternKind kind = branch->patterns.items[column]->kind;
        if (kind != PATTERN_WILD && kind != PATTERN_VAR) {
            return true;
        }
    }
    return false;
}

Row machine_match(Resolver *resolver, const Term *match, const Branch *branch, Thunk *const *subjects,
                  Scope scope) {
    Row row = {.scope = scope};
    for (uint32_t i = 0; i < branch->patterns.count && i < match->as.match.scrutinees.count; i++) {
        const Pattern *pattern = branch->patterns.items[i];
        bind_pattern(resolver, pattern, subjects[i], &row);
        if (pattern->var && !subjects[i]->open_call && aliases_are_rebuilt(match, i)) {
            row.scope = scope_bind(resolver, row.scope, pattern->var, thunk_of(resolver, (Value){0}));
        }
    }
    return row;
}

/* Evaluation */

typedef struct {
    Resolver *resolver;
    uint32_t steps;
} Evaluator;

static Value evaluate(Evaluator *evaluator, Term *term, Scope scope, const Stack *stack);

/* What is known of a value that is one of the two. */
static Value meet(Value left, Value right) {
    if (left.size == SIZE_CONSTRUCTED || right.size == SIZE_CONSTRUCTED) {
        return (Value){0};
    }
    if (left.size == SIZE_DEAD || right.size == SIZE_UNRELATED) {
        return right;
    }
    if (right.size == SIZE_DEAD || left.size == SIZE_UNRELATED) {
        return left;
    }
    if (left.size == SIZE_PENDING && right.size == SIZE_PENDING) {
        return left.redex->depth <= right.redex->depth ? left : right;
    }
    if (left.size == SIZE_PENDING || right.size == SIZE_PENDING) {
        return left.size == SIZE_PENDING ? left : right;
    }
    return left.size == SIZE_SAME ? left : right;
}

static Value evaluate_entry(Evaluator *evaluator, Entry entry, const Stack *stack) {
    if (!entry.term) {
        return (Value){0};
    }
    EACH (binder, entry.binders) {
        if (binder_is_explicit(binder)) {
            if (!stack) {
                return (Value){0};
            }
            entry.scope = scope_bind(evaluator->resolver, entry.scope, binder->var, stack->top);
            stack = stack->rest;
        }
    }
    return evaluate(evaluator, entry.term, entry.scope, stack);
}

/* An accessor is a match with a branch for each constructor. */
static Value select_field(Resolver *resolver, const Entity *field, Value whole) {
    Value result = {.size = SIZE_DEAD};
    EACH (constructor, field->parent->as.data.constructors) {
        const Entities labels = (*constructor)->as.constructor.labels;
        uint32_t index = 0;
        while (index < labels.count && labels.items[index] != field) {
            index++;
        }
        result =
            meet(result, index < labels.count ? field_of(resolver, whole, *constructor, index) : (Value){0});
    }
    return result.size == SIZE_DEAD && whole.size != SIZE_DEAD ? (Value){0} : result;
}

static bool any_is_related(Resolver *resolver, const Stack *stack) {
    for (; stack; stack = stack->rest) {
        if (machine_force(resolver, stack->top).size != SIZE_UNRELATED) {
            return true;
        }
    }
    return false;
}

static Value evaluate_global(Evaluator *evaluator, Term *term, Scope scope, const Stack *stack) {
    Resolver *resolver = evaluator->resolver;
    const Entity *entity = term->as.name.entity;
    if (term_is_constructor(term)) {
        return (Value){.size = SIZE_CONSTRUCTED, .constructor = term, .fields = stack};
    }
    if (stack && entity && entity->kind == ENTITY_FIELD && !entity->coq.custom) {
        return select_field(resolver, entity, machine_force(resolver, stack->top));
    }
    const Entry entry = stack ? machine_unfold(resolver, term, scope, false) : (Entry){0};
    return entry.term && any_is_related(resolver, stack) ? evaluate_entry(evaluator, entry, stack)
                                                         : (Value){0};
}

static Value evaluate_local(Evaluator *evaluator, const Term *term, Scope scope, const Stack *stack) {
    Thunk *thunk = scope_find(evaluator->resolver, scope, term->as.name.var);
    if (!thunk) {
        return (Value){0};
    }
    if (!thunk->term || (!stack && thunk->binders.count == 0)) {
        return machine_force(evaluator->resolver, thunk);
    }
    return evaluate_entry(evaluator, machine_enter(evaluator->resolver, thunk, term, scope), stack);
}

static Value evaluate_match(Evaluator *evaluator, const Term *term, Scope scope, const Stack *stack) {
    Resolver *resolver = evaluator->resolver;
    if (term->as.match.returns) {
        return (Value){0};
    }
    const Terms scrutinees = term->as.match.scrutinees;
    Thunk **subjects = NEW_ARRAY(resolver->scratch, Thunk *, scrutinees.count);
    for (uint32_t i = 0; i < scrutinees.count; i++) {
        subjects[i] = thunk_new(resolver, scrutinees.items[i], scope);
    }
    Value result = {.size = SIZE_DEAD};
    bool stuck = false;
    EACH (branch, term->as.match.branches) {
        const Row row = machine_match(resolver, term, branch, subjects, scope);
        if (row.dead) {
            continue;
        }
        const Value value = evaluate(evaluator, branch->body, row.scope, stack);
        if (!stuck && !row.stuck) {
            return value;
        }
        stuck = true;
        result = meet(result, value);
        if (result.size == SIZE_UNRELATED) {
            break;
        }
    }
    return result;
}

static Value evaluate(Evaluator *evaluator, Term *term, Scope scope, const Stack *stack) {
    Resolver *resolver = evaluator->resolver;
    if (++evaluator->steps > EVALUATION_LIMIT || --resolver->effort < 0) {
        return (Value){0};
    }
    switch (term->kind) {
    case TERM_LOCAL:
        return evaluate_local(evaluator, term, scope, stack);
    case TERM_GLOBAL:
        return evaluate_global(evaluator, term, scope, stack);
    case TERM_APP:
        EACH_REVERSED (argument, term->as.app.arguments) {
            if (!argument->name) {
                stack = stack_push(resolver, thunk_new(resolver, argument->value, scope), stack);
            }
        }
        return evaluate(evaluator, term->as.app.head, scope, stack);
    case TERM_FUN:
        return evaluate_entry(evaluator, (Entry){term->as.binder.binders, term->as.binder.body, scope},
                              stack);
    case TERM_LET: {
        const Function *definition = term->as.let.definition;
        Thunk *thunk = thunk_new(resolver, definition->body, scope);
        thunk->binders = definition->binders;
        return evaluate(evaluator, term->as.let.body, scope_bind(resolver, scope, definition->var, thunk),
                        stack);
    }
    case TERM_MATCH:
        return evaluate_match(evaluator, term, scope, stack);
    case TERM_IF: {
        const Value then = evaluate(evaluator, term->as.branch.then, scope, stack);
        return then.size == SIZE_UNRELATED
                   ? then
                   : meet(then, evaluate(evaluator, term->as.branch.otherwise, scope, stack));
    }
    case TERM_CAST:
        return evaluate(evaluator, term->as.cast.term, scope, stack);
    case TERM_SCOPE:
        return evaluate(evaluator, term->as.scope.term, scope, stack);
    case TERM_HOLE:
    case TERM_NUMBER:
    case TERM_STRING:
    case TERM_FORALL:
    case TERM_ARROW:
    case TERM_LETREC:
    case TERM_FIX:
    case TERM_INFIX:
    case TERM_RECORD:
    case TERM_TYPE:
        return (Value){0};
    }
    UNREACHABLE();
}

Value machine_force(Resolver *resolver, Thunk *thunk) {
    if (!thunk->evaluated) {
        Evaluator evaluator = {.resolver = resolver};
        thunk->value = evaluate_entry(&evaluator, (Entry){thunk->binders, thunk->term, thunk->scope}, NULL);
        thunk->evaluated = true;
        /* Its fields would not know of the call that they may hold. */
        if (thunk->open_call && thunk->value.size == SIZE_CONSTRUCTED) {
            thunk->value = (Value){0};
        }
    }
    return thunk->value;
}
