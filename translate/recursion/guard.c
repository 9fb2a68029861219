/* An analysis. It walks a body as Coq's checker does, with the arguments of the current head on a stack, and
 * asks machine.c how large each decreasing argument is.
 *
 * Invariants:
 * - It errs one way only. Whatever it cannot judge is a fault, and so is running out of effort.
 * - Every recursive call is judged where it stands, or is charged to the redex that could still settle it. A
 *   redex that stays stuck passes the charge outwards, and a charge on the outermost is a fault.
 * - A name is unfolded only if it, or an argument of it, holds such an open call.
 * - Thunks, stacks and redexes end with the check. A Verdict points only into the terms. */
#include "translate/recursion/guard.h"

#include "translate/recursion/hoist.h"
#include "translate/recursion/machine.h"
#include "translate/recursion/signature.h"

/* Beyond this nesting of unfoldings, Coq too would take unreasonably long. */
enum { UNFOLDING_LIMIT = 2000 };

typedef struct {
    Resolver *resolver;
    const Positions *positions;
    uint32_t unfoldings;
    Verdict verdict;
} Checker;

/* Where a term is checked: under these bindings, applied to these arguments, inside this redex. */
typedef struct {
    Scope scope;
    const Stack *stack;
    Redex *redex;
} Context;

static void check(Checker *checker, Term *term, Context context);

static void fault(Checker *checker, const Term *call) {
    if (checker->verdict.faults++ == 0) {
        checker->verdict.call = call;
    }
}

static void require(Redex *redex, const Term *call) {
    if (!redex->needed_by) {
        redex->needed_by = call;
    }
}

static const Term *stack_open_call(const Stack *stack) {
    while (stack && !stack->top->open_call) {
        stack = stack->rest;
    }
    return stack ? stack->top->open_call : NULL;
}

static Thunk *stack_at(const Stack *stack, int32_t position) {
    for (; stack && position > 0; position--) {
        stack = stack->rest;
    }
    return stack && position == 0 ? stack->top : NULL;
}

/* The head cannot be reduced, so only an outer redex can still settle the arguments. */
static void stay_stuck(Context context) {
    require(context.redex, stack_open_call(context.stack));
}

static Redex *redex_within(Checker *checker, const Redex *outer) {
    return NEW(checker->resolver->scratch, Redex, .depth = outer->depth + 1);
}

static Thunk *pending(Checker *checker, Redex *redex) {
    return thunk_of(checker->resolver, (Value){.size = SIZE_PENDING, .redex = redex});
}

static void check_entry(Checker *checker, Entry entry, const Stack *stack, Redex *redex) {
    EACH (binder, entry.binders) {
        if (binder_is_explicit(binder)) {
            Thunk *argument = stack ? stack->top : pending(checker, redex);
            entry.scope = scope_bind(checker->resolver, entry.scope, binder->var, argument);
            stack = stack ? stack->rest : NULL;
        }
    }
    check(checker, entry.term, (Context){entry.scope, stack, redex});
}

static void check_unfolded(Checker *checker, Entry entry, Context context) {
    if (!entry.term) {
        stay_stuck(context);
    } else if (++checker->unfoldings > UNFOLDING_LIMIT) {
        checker->resolver->effort = 0;
    } else {
        check_entry(checker, entry, context.stack, context.redex);
        checker->unfoldings--;
    }
}

static const Stack *push_arguments(Checker *checker, const Term *application, Context context);

/* Checks an argument, a scrutinee or the value of a `let` by itself. */
static Thunk *suspend(Checker *checker, Binders binders, Term *term, Context context) {
    Resolver *resolver = checker->resolver;
    if (binders.count == 0 && term->kind == TERM_LOCAL && term->as.name.type_arguments.count == 0) {
        Thunk *alias = scope_find(resolver, context.scope, term->as.name.var);
        if (alias) {
            return alias;
        }
    }
    Thunk *thunk = thunk_new(resolver, term, context.scope);
    thunk->binders = binders;
    if (binders.count == 0 && term->kind == TERM_APP && term_is_constructor(term->as.app.head)) {
        const Stack *fields = push_arguments(checker, term, (Context){context.scope, NULL, context.redex});
        thunk->evaluated = true;
        thunk->value = (Value){.size = SIZE_CONSTRUCTED, .constructor = term->as.app.head, .fields = fields};
        thunk->open_call = stack_open_call(fields);
        return thunk;
    }
    Redex *redex = redex_within(checker, context.redex);
    check_entry(checker, (Entry){binders, term, context.scope}, NULL, redex);
    thunk->open_call = redex->needed_by;
    return thunk;
}

static const Stack *push_arguments(Checker *checker, const Term *application, Context context) {
    const Arguments arguments = application->as.app.arguments;
    Thunk **thunks = NEW_ARRAY(checker->resolver->scratch, Thunk *, arguments.count);
    for (uint32_t i = 0; i < arguments.count; i++) {
        thunks[i] = suspend(checker, (Binders){0}, arguments.items[i].value, context);
    }
    const Stack *stack = context.stack;
    for (uint32_t i = arguments.count; i-- > 0;) {
        if (!arguments.items[i].name) {
            stack = stack_push(checker->resolver, thunks[i], stack);
        }
    }
    return stack;
}

static void check_recursive_call(Checker *checker, const Term *call, int32_t position, Context context) {
    if (position == GUARD_IGNORED) {
        return;
    }
    Thunk *argument = stack_at(context.stack, position);
    const Value value = argument ? machine_force(checker->resolver, argument) : (Value){0};
    if (!argument) {
        require(context.redex, call);
    } else if (value.size == SIZE_PENDING) {
        require(value.redex, call);
    } else if (value.size != SIZE_SMALLER && value.size != SIZE_DEAD) {
        fault(checker, call);
    }
}

static const Stack *without_hoisted(Checker *checker, const Stack *stack, Indices hoisted,
                                    uint32_t position) {
    if (!stack || hoisted.count == 0) {
        return stack;
    }
    if (hoisted.items[0] == position) {
        return without_hoisted(checker, stack->rest, VEC_SLICE(hoisted, 1, hoisted.count), position + 1);
    }
    return stack_push(checker->resolver, stack->top,
                      without_hoisted(checker, stack->rest, hoisted, position + 1));
}

/* `call` is the name, or its application, whose arguments are on the stack already. */
static void check_name(Checker *checker, Term *call, Context context) {
    Resolver *resolver = checker->resolver;
    const Term *name = term_head(call);
    const bool reduce = stack_open_call(context.stack) != NULL;
    if (name->kind == TERM_GLOBAL) {
        if (reduce) {
            check_unfolded(checker, machine_unfold(resolver, call, context.scope, true), context);
        }
        return;
    }
    const int32_t *position = map_get(checker->positions, name->as.name.var);
    if (position) {
        check_recursive_call(checker, call, *position, context);
        stay_stuck(context);
        return;
    }
    const Thunk *thunk = scope_find(resolver, context.scope, name->as.name.var);
    if (!thunk || !thunk->term) {
        context.stack = thunk ? without_hoisted(checker, context.stack, thunk->hoisted, 0) : context.stack;
        stay_stuck(context);
    } else if (reduce || thunk->open_call) {
        check_unfolded(checker, machine_enter(resolver, thunk, name, context.scope), context);
    }
}

/* Arguments that pass through a dependent match keep their size, and nothing else. They lose that too if the
 * return clause is itself a match, where Coq cannot see their types. */
static const Stack *filter_stack(Checker *checker, const Stack *stack, const Term *returns) {
    if (!stack) {
        return NULL;
    }
    const Value value = machine_force(checker->resolver, stack->top);
    const bool lost = value.size == SIZE_CONSTRUCTED || returns->kind == TERM_MATCH;
    Thunk *top = thunk_of(checker->resolver, lost ? (Value){0} : value);
    return stack_push(checker->resolver, top, filter_stack(checker, stack->rest, returns));
}

static void check_match(Checker *checker, const Term *term, Context context) {
    const Terms scrutinees = term->as.match.scrutinees;
    Thunk **subjects = NEW_ARRAY(checker->resolver->scratch, Thunk *, scrutinees.count);
    for (uint32_t i = 0; i < scrutinees.count; i++) {
        subjects[i] = suspend(checker, (Binders){0}, scrutinees.items[i], context);
    }
    if (term->as.match.returns) {
        stay_stuck(context);
        context.stack = filter_stack(checker, context.stack, term->as.match.returns);
    }
    EACH (branch, term->as.match.branches) {
        const Row row = machine_match(checker->resolver, term, branch, subjects, context.scope);
        require(context.redex, row.open_call);
        if (row.stuck && !row.dead) {
            stay_stuck(context);
        }
        check(checker, branch->body, (Context){row.scope, context.stack, context.redex});
    }
}

/* Binds the arguments of one member of an inner `fix`. Coq passes on the size of the decreasing argument of
 * the chosen member, and knows nothing of the others. Returns an open call that cannot enter. */
static const Term *bind_fix_arguments(Checker *checker, Term *fix, const Function *member, Context *inside) {
    Resolver *resolver = checker->resolver;
    const int32_t decreasing = fix->as.fix.corecursive ? -1 : function_decreasing(member);
    const Term *blocked = NULL;
    uint32_t position = 0;
    EACH (binder, member->binders) {
        if (!binder_is_explicit(binder)) {
            continue;
        }
        Thunk *given = inside->stack ? inside->stack->top : NULL;
        Thunk *argument = pending(checker, inside->redex);
        if (given && given->open_call && hoist_is_possible(resolver->scratch, fix, position)) {
            vec_push(resolver->arena, &checker->verdict.obstacles,
                     (Obstacle){fix, position, inside->scope.gate});
            vec_push(resolver->scratch, &scope_find(resolver, inside->scope, member->var)->hoisted, position);
            argument = given;
        } else if (given && given->open_call) {
            blocked = given->open_call;
        } else if (given && (int32_t)position == decreasing) {
            const Value value = machine_force(resolver, given);
            argument = value.size == SIZE_CONSTRUCTED ? argument : thunk_of(resolver, value);
        }
        inside->scope = scope_bind(resolver, inside->scope, binder->var, argument);
        inside->stack = given ? inside->stack->rest : NULL;
        position++;
    }
    return blocked ? blocked : stack_open_call(inside->stack);
}

static void check_fix(Checker *checker, Term *term, Context context) {
    Resolver *resolver = checker->resolver;
    const Functions members = term->as.fix.functions;
    Redex *redex = redex_within(checker, context.redex);
    Scope scope = context.scope;
    EACH (member, members) {
        scope = scope_bind(resolver, scope, member->var, thunk_of(resolver, (Value){0}));
    }
    for (uint32_t i = 0; i < members.count; i++) {
        Context inside = {scope, i == term->as.fix.chosen ? context.stack : NULL, redex};
        require(redex, bind_fix_arguments(checker, term, &members.items[i], &inside));
        check(checker, members.items[i].body, (Context){inside.scope, NULL, redex});
    }
    if (!redex->needed_by) {
        return;
    }
    const Function *member = &members.items[0];
    Thunk *subject = members.count == 1 ? stack_at(context.stack, function_decreasing(member)) : NULL;
    if (!subject || machine_force(resolver, subject).size != SIZE_CONSTRUCTED) {
        require(context.redex, redex->needed_by);
        return;
    }
    Thunk *again = thunk_new(resolver, term, context.scope);
    again->open_call = redex->needed_by;
    check_unfolded(
        checker,
        (Entry){member->binders, member->body, scope_bind(resolver, context.scope, member->var, again)},
        context);
}

typedef struct {
    TermVisitor visitor;
    Checker *checker;
    Context context;
} InertParts;

static void check_inert_part(TermVisitor *visitor, Term *term) {
    const InertParts *parts = (InertParts *)visitor;
    require(parts->context.redex, suspend(parts->checker, (Binders){0}, term, parts->context)->open_call);
}

static void check(Checker *checker, Term *term, Context context) {
    if (--checker->resolver->effort < 0) {
        return;
    }
    switch (term->kind) {
    case TERM_LOCAL:
    case TERM_GLOBAL:
        check_name(checker, term, context);
        break;
    case TERM_APP:
        context.stack = push_arguments(checker, term, context);
        if (term_is_name(term->as.app.head)) {
            check_name(checker, term, context);
        } else {
            check(checker, term->as.app.head, context);
        }
        break;
    case TERM_FUN:
        check_entry(checker, (Entry){term->as.binder.binders, term->as.binder.body, context.scope},
                    context.stack, context.redex);
        break;
    case TERM_LET: {
        const Function *definition = term->as.let.definition;
        Thunk *value = suspend(checker, definition->binders, definition->body, context);
        context.scope = scope_bind(checker->resolver, context.scope, definition->var, value);
        check(checker, term->as.let.body, context);
        break;
    }
    case TERM_FIX:
        check_fix(checker, term, context);
        break;
    case TERM_MATCH:
        check_match(checker, term, context);
        break;
    case TERM_IF:
        require(context.redex, suspend(checker, (Binders){0}, term->as.branch.condition, context)->open_call);
        stay_stuck(context);
        check(checker, term->as.branch.then, context);
        check(checker, term->as.branch.otherwise, context);
        break;
    case TERM_CAST:
        check(checker, term->as.cast.term, context);
        break;
    case TERM_SCOPE:
        check(checker, term->as.scope.term, context);
        break;
    case TERM_HOLE:
    case TERM_NUMBER:
    case TERM_STRING:
    case TERM_FORALL:
    case TERM_ARROW:
    case TERM_LETREC:
    case TERM_INFIX:
    case TERM_RECORD:
    case TERM_TYPE:
        term_visit_children(&(InertParts){{check_inert_part}, checker, context}.visitor, term);
        stay_stuck(context);
        break;
    }
}

Verdict guard_check(Resolver *resolver, const Positions *positions, const Function *function,
                    int32_t position) {
    resolver->scratch = arena_open_scratch();
    Checker checker = {.resolver = resolver, .positions = positions};
    const Var *decreasing = binders_explicit(resolver->scratch, function->binders).items[position].var;
    Thunk *whole = thunk_of(resolver, (Value){.size = SIZE_SAME, .tree = trees_root(resolver->trees)});
    Redex outermost = {0};
    check(&checker, function->body,
          (Context){scope_bind(resolver, (Scope){0}, decreasing, whole), NULL, &outermost});
    if (outermost.needed_by) {
        fault(&checker, outermost.needed_by);
    }
    if (resolver->effort < 0) {
        fault(&checker, NULL);
    }
    arena_close(resolver->scratch);
    resolver->scratch = NULL;
    return checker.verdict;
}
