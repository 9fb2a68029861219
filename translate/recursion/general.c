#include "translate/recursion/general.h"

#include "translate/recursion/boxing.h"
#include "translate/recursion/group.h"

/* The largest K of deferredFixK and wfFixK. */
enum { DEFERRED_ARITY_LIMIT = 4, WELL_FOUNDED_ARITY_LIMIT = 3 };

static Type *or_unknown(Arena *arena, Type *type) {
    return type ? type : type_unknown(arena, "a type that an edit gives");
}

static Term *failure_of(Resolver *resolver, const Function *open) {
    return boxing_failure(resolver->program, term_haskell_type(open->type));
}

static Term *call(Resolver *resolver, const char *constant, Terms arguments) {
    return term_apply(resolver->arena, program_constant(resolver->program, constant), arguments);
}

static Binders copy_binders(Arena *arena, Binders binders) {
    Binders copy = {0};
    EACH (binder, binders) {
        Var *var = NEW(arena, Var, .name = binder->var->name, .type = binder->var->type);
        vec_push(arena, &copy,
                 (Binder){.kind = BINDER_EXPLICIT, .var = var, .type = term_copy(arena, binder->type)});
    }
    return copy;
}

/* Joins neighbours of equal type, as hs-to-coq does, and counts the groups. */
static uint32_t join_binders(Binders binders) {
    uint32_t groups = 1;
    for (uint32_t i = 1; i < binders.count; i++) {
        Type *before = term_haskell_type(binders.items[i - 1].type);
        Type *type = term_haskell_type(binders.items[i].type);
        /* Synonyms stay folded in Coq, so two names for one type differ there. */
        binders.items[i].joined = before && type && type_equal(before, type) &&
                                  type_resolve(before)->kind == type_resolve(type)->kind;
        groups += !binders.items[i].joined;
    }
    return groups;
}

/* fun f x y => body */
static Term *step_function(Arena *arena, const Function *open, const Term *type) {
    Binders binders =
        VEC_OF(arena, Binders, {.kind = BINDER_EXPLICIT, .var = open->var, .type = term_copy(arena, type)});
    vec_append(arena, &binders, open->binders);
    return term_fun(arena, binders, open->body);
}

static Term *single_fixpoint(Resolver *resolver, const Function *closed, bool declared, RecursionMode mode) {
    Arena *arena = resolver->arena;
    const Function open = function_open(arena, resolver->program->names, closed, false);
    if (mode == RECURSION_FUEL) {
        Binders ignored = copy_binders(arena, open.binders);
        EACH (binder, ignored) {
            binder->var = NULL;
        }
        Term *exhausted = term_fun(arena, ignored, failure_of(resolver, &open));
        return call(resolver, "HsToCoq.Fuel.run",
                    VEC_OF(arena, Terms, exhausted, step_function(arena, &open, closed->type)));
    }
    uint32_t arity = declared ? join_binders(open.binders) : open.binders.count;
    arity = arity < DEFERRED_ARITY_LIMIT ? arity : DEFERRED_ARITY_LIMIT;
    Term *fixer =
        program_constant(resolver->program, arena_format(arena, "HsToCoq.DeferredFix.deferredFix%u", arity));
    Type *result = or_unknown(arena, function_type_after(resolver->program->world, &open, arity));
    return term_app(arena, program_needs_default(resolver->program, fixer, result),
                    step_function(arena, &open, closed->type));
}

/* A mutual group is one function from the sum of its members' argument tuples: see HsToCoq.Mutual. */

static CoqName pair_name(const Resolver *resolver) {
    return (CoqName){.base = name_of(resolver->program->names, "pair")};
}

static Term *argument_tuple(Resolver *resolver, Binders binders) {
    Arena *arena = resolver->arena;
    Term *tuple = term_local(arena, binders.items[0].var);
    for (uint32_t i = 1; i < binders.count; i++) {
        tuple = term_apply(arena, term_global(arena, pair_name(resolver)),
                           VEC_OF(arena, Terms, tuple, term_local(arena, binders.items[i].var)));
    }
    return tuple;
}

/* The member as a function of the tuple of its arguments. */
static Term *tupled(Resolver *resolver, const Function *open) {
    Arena *arena = resolver->arena;
    Term *body = open->type ? term_cast(arena, open->body, term_copy(arena, open->type)) : open->body;
    Term *function = term_fun(arena, open->binders, body);
    for (uint32_t i = 1; i < open->binders.count; i++) {
        function = call(resolver, "HsToCoq.Mutual.tupled", VEC_OF(arena, Terms, function));
    }
    return function;
}

/* Member `index` of `count`, out of the function `all` that stands for them all. */
static Term *project(Resolver *resolver, Term *all, const Function *open, uint32_t index, uint32_t count) {
    Arena *arena = resolver->arena;
    for (uint32_t i = 0; i < index; i++) {
        all = call(resolver, "HsToCoq.Mutual.others", VEC_OF(arena, Terms, all));
    }
    if (index + 1 < count) {
        all = call(resolver, "HsToCoq.Mutual.first", VEC_OF(arena, Terms, all));
    }
    const Binders binders = copy_binders(arena, open->binders);
    return term_fun(arena, binders, term_app(arena, all, argument_tuple(resolver, binders)));
}

static Term *typed_failure(Resolver *resolver, const Function *open) {
    Term *failure = failure_of(resolver, open);
    return open->type ? term_cast(resolver->arena, failure, term_copy(resolver->arena, open->type)) : failure;
}

static Term *failures_from(Resolver *resolver, Functions block, uint32_t first) {
    Arena *arena = resolver->arena;
    Term *failure = typed_failure(resolver, &block.items[first]);
    if (first + 1 == block.count) {
        return failure;
    }
    return term_apply(arena, term_global(arena, pair_name(resolver)),
                      VEC_OF(arena, Terms, failure, failures_from(resolver, block, first + 1)));
}

static Term *mutual_fixpoint(Resolver *resolver, Functions group, uint32_t root, RecursionMode mode) {
    Arena *arena = resolver->arena;
    Program *program = resolver->program;
    Functions block = {0};
    EACH (member, group) {
        vec_push(arena, &block, function_open(arena, program->names, member, false));
    }
    Term *joined = tupled(resolver, &vec_last(block));
    for (uint32_t i = block.count - 1; i-- > 0;) {
        joined = call(resolver, "HsToCoq.Mutual.join",
                      VEC_OF(arena, Terms, failures_from(resolver, block, i),
                             tupled(resolver, &block.items[i]), joined));
    }
    Var *all = var_new(arena, name_of(program->names, "all__"));
    for (uint32_t i = block.count; i-- > 0;) {
        joined = term_let(arena, block.items[i].var,
                          project(resolver, term_local(arena, all), &block.items[i], i, block.count), joined);
        joined->as.let.definition.type = term_copy(arena, group.items[i].type);
    }
    Term *step = term_fun(arena, VEC_OF(arena, Binders, binder_typed(arena, all, NULL)), joined);
    Term *fixpoint =
        call(resolver, mode == RECURSION_FUEL ? "HsToCoq.Mutual.fuelled" : "HsToCoq.Mutual.deferred",
             VEC_OF(arena, Terms, failures_from(resolver, block, 0), step));
    return project(resolver, fixpoint, &block.items[root], root, block.count);
}

static bool solve_polymorphic(Resolver *resolver, Functions group, RecursionMode mode, Solution *solution) {
    if (!boxing_is_possible(group)) {
        return false;
    }
    for (uint32_t root = 0; root < group.count; root++) {
        Function function = group.items[root];
        Term *box = mutual_fixpoint(resolver, boxing_group(resolver->program, group), root, mode);
        function.type = function_type(resolver->arena, &function);
        function.body = boxing_open(resolver->program, &function, box);
        vec_push(resolver->arena, solution, (Solved){.function = function});
    }
    return true;
}

bool general_solve(Resolver *resolver, Functions group, RecursionMode mode, Solution *solution) {
    Arena *arena = resolver->arena;
    for (uint32_t root = 0; root < group.count; root++) {
        if (!group_is_monomorphic(arena, group, root)) {
            return solve_polymorphic(resolver, group, mode, solution);
        }
    }
    for (uint32_t root = 0; root < group.count; root++) {
        const Function *member = &group.items[root];
        Function function = {.var = member->var, .span = member->span};
        const Functions copy = group_specialize(arena, group, root, &function.binders);
        function.type = term_copy(arena, copy.items[root].type);
        function.body = group.count == 1 ? single_fixpoint(resolver, &copy.items[0],
                                                           member->type && !member->inferred, mode)
                                         : mutual_fixpoint(resolver, copy, root, mode);
        vec_push(arena, solution, (Solved){.function = function});
    }
    return true;
}

void general_well_founded(Resolver *resolver, const Function *function, Span edit, Solution *solution) {
    Arena *arena = resolver->arena;
    Program *program = resolver->program;
    const Functions group = VEC_OF(arena, Functions, *function);
    const char *name = resolver_function_name(resolver, function);
    if (!group_is_monomorphic(arena, group, 0)) {
        diag_error(program->diags, edit,
                   "`%s` calls itself at another type, which a local measure does not allow", name);
        return;
    }
    Function result = {.var = function->var, .span = function->span};
    const Function closed = group_specialize(arena, group, 0, &result.binders).items[0];
    const Function open = function_open(arena, program->names, &closed, false);
    if (open.binders.count > WELL_FOUNDED_ARITY_LIMIT) {
        diag_error(program->diags, edit,
                   "a local function with a measure can have at most %d arguments, and `%s` has %u",
                   WELL_FOUNDED_ARITY_LIMIT, name, open.binders.count);
        return;
    }
    Term *relation =
        open.decrease.relation ? open.decrease.relation : program_constant(program, "Coq.Init.Peano.lt");
    Term *measure = term_fun(arena, copy_binders(arena, open.binders), open.decrease.subject);
    Binders binders = VEC_SLICE(open.binders, 0, open.binders.count);
    open.var->type = NULL;
    vec_push(arena, &binders, binder_typed(arena, open.var, NULL));
    result.type = function->type ? closed.type : NULL;
    result.body =
        call(resolver, arena_format(arena, "HsToCoq.Wf.wfFix%u", open.binders.count),
             VEC_OF(arena, Terms, relation, measure, term_hole(arena), term_fun(arena, binders, open.body)));
    vec_push(arena, solution, (Solved){.function = result});
}
