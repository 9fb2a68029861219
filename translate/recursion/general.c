/* A rewrite. One function becomes a combinator applied to its step. A mutual group becomes one function on
 * the sum of its members' argument tuples.
 *
 * Invariants:
 * - A combinator takes a function of one type. So generics are first specialised away (group.h) or boxed
 *   (boxing.h).
 * - The group that is given is only copied. Each member keeps its Var, its generics and its type, so its
 *   users need no change.
 * - What a function gives when fuel runs out, or when it has no fixpoint, is a failure of its result type.
 *   The defaults pass provides that. */
#include "translate/recursion/general.h"

#include "translate/recursion/boxing.h"
#include "translate/recursion/group.h"
#include "translate/recursion/wrapper.h"

/* The largest K of deferredFixK and wfFixK. */
enum { DEFERRED_ARITY_LIMIT = 4, WELL_FOUNDED_ARITY_LIMIT = 3 };

/* A group with generics is written again in each member, so its text grows with the square of its size. */
enum { REPEATED_GROUP_LIMIT = 32 };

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

static Term *argument_tuple(Resolver *resolver, Binders binders) {
    Arena *arena = resolver->arena;
    Term *tuple = term_local(arena, binders.items[0].var);
    for (uint32_t i = 1; i < binders.count; i++) {
        tuple = call(resolver, "pair", VEC_OF(arena, Terms, tuple, term_local(arena, binders.items[i].var)));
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

/* Members are joined as a balanced tree. */
static Functions first_half(Functions block) {
    return VEC_SLICE(block, 0, block.count / 2);
}

static Functions second_half(Functions block) {
    return VEC_SLICE(block, block.count / 2, block.count);
}

/* One member of `block`, out of the function `all` that stands for them all. */
static Term *project(Resolver *resolver, Term *all, Functions block, uint32_t index) {
    Arena *arena = resolver->arena;
    while (block.count > 1) {
        const bool first = index < block.count / 2;
        all = call(resolver, first ? "HsToCoq.Mutual.first" : "HsToCoq.Mutual.second",
                   VEC_OF(arena, Terms, all));
        index -= first ? 0 : block.count / 2;
        block = first ? first_half(block) : second_half(block);
    }
    const Binders binders = copy_binders(arena, block.items[0].binders);
    return term_fun(arena, binders, term_app(arena, all, argument_tuple(resolver, binders)));
}

static Term *failures(Resolver *resolver, Functions block) {
    Arena *arena = resolver->arena;
    if (block.count > 1) {
        return call(resolver, "HsToCoq.Mutual.both",
                    VEC_OF(arena, Terms, failures(resolver, first_half(block)),
                           failures(resolver, second_half(block))));
    }
    Term *failure = failure_of(resolver, &block.items[0]);
    return block.items[0].type ? term_cast(arena, failure, term_copy(arena, block.items[0].type)) : failure;
}

static Term *join(Resolver *resolver, Functions block) {
    if (block.count == 1) {
        return tupled(resolver, &block.items[0]);
    }
    return call(resolver, "HsToCoq.Mutual.join",
                VEC_OF(resolver->arena, Terms, failures(resolver, block), join(resolver, first_half(block)),
                       join(resolver, second_half(block))));
}

static Functions open_all(Resolver *resolver, Functions group) {
    Functions block = {0};
    EACH (member, group) {
        vec_push(resolver->arena, &block,
                 function_open(resolver->arena, resolver->program->names, member, false));
    }
    return block;
}

/* The function that stands for all of a group, which `block` has open. */
static Term *joint_fixpoint(Resolver *resolver, Functions group, Functions block, RecursionMode mode) {
    Arena *arena = resolver->arena;
    Term *joined = join(resolver, block);
    Var *all = var_new(arena, name_of(resolver->program->names, "all__"));
    for (uint32_t i = block.count; i-- > 0;) {
        joined =
            term_let(arena, block.items[i].var, project(resolver, term_local(arena, all), block, i), joined);
        joined->as.let.definition->type = term_copy(arena, group.items[i].type);
    }
    Term *step = term_fun(arena, VEC_OF(arena, Binders, binder_typed(arena, all, NULL)), joined);
    return call(resolver, mode == RECURSION_FUEL ? "HsToCoq.Mutual.fuelled" : "HsToCoq.Mutual.deferred",
                VEC_OF(arena, Terms, failures(resolver, block), step));
}

static Term *mutual_fixpoint(Resolver *resolver, Functions group, uint32_t root, RecursionMode mode) {
    const Functions block = open_all(resolver, group);
    return project(resolver, joint_fixpoint(resolver, group, block, mode), block, root);
}

static Term *rewrapped(Resolver *resolver, Type *type, Term *function) {
    return wrapper_function_type(resolver->program, type) ? wrapper_wrap(resolver->program, type, function)
                                                          : function;
}

static Var *bind_joint(Resolver *resolver, Functions group, Term *joint, Solution *solution) {
    Var *all = resolver_add_member(resolver, &group.items[0], "group");
    vec_push(resolver->arena, solution,
             (Solved){.function = {.var = all, .span = group.items[0].span, .body = joint}});
    return all;
}

/* Binds the joint function once, where other groups repeat it in each member. */
static void solve_shared(Resolver *resolver, Functions group, RecursionMode mode, Solution *solution) {
    Arena *arena = resolver->arena;
    const Functions copy = group_copy(arena, group);
    group_specialize(arena, resolver->notes, copy, 0);
    wrapper_expose_functions(resolver->program, copy);
    const Functions block = open_all(resolver, copy);
    Var *all = bind_joint(resolver, group, joint_fixpoint(resolver, copy, block, mode), solution);
    for (uint32_t i = 0; i < group.count; i++) {
        Function function = group.items[i];
        function.type = function_type(arena, &function);
        function.body = rewrapped(resolver, term_haskell_type(function.type),
                                  project(resolver, term_local(arena, all), block, i));
        vec_push(arena, solution, (Solved){.function = function});
    }
}

static bool solve_polymorphic(Resolver *resolver, Functions group, RecursionMode mode, Solution *solution) {
    if (!boxing_is_possible(group)) {
        return false;
    }
    for (uint32_t root = 0; root < group.count; root++) {
        Function function = group.items[root];
        const Functions boxes = boxing_group(resolver->program, group);
        Type *type = term_haskell_type(boxes.items[root].type);
        wrapper_expose_functions(resolver->program, boxes);
        Term *box = mutual_fixpoint(resolver, boxes, root, mode);
        box = rewrapped(resolver, type, box);
        function.type = function_type(resolver->arena, &function);
        function.body = boxing_open(resolver->program, &function, box);
        vec_push(resolver->arena, solution, (Solved){.function = function});
    }
    return true;
}

bool general_solve_boxed(Resolver *resolver, Functions group, Solution *solution) {
    Arena *arena = resolver->arena;
    if (group.count == 1 || !group_has_generics(group) || !boxing_is_possible(group)) {
        return false;
    }
    const Functions boxes = boxing_group(resolver->program, group);
    Types types = {0};
    EACH (box, boxes) {
        vec_push(arena, &types, term_haskell_type(box->type));
    }
    wrapper_expose_functions(resolver->program, boxes);
    const Functions block = open_all(resolver, boxes);
    Var *all = bind_joint(resolver, group, joint_fixpoint(resolver, boxes, block, RECURSION_FUEL), solution);
    for (uint32_t i = 0; i < group.count; i++) {
        Function function = group.items[i];
        Term *box = rewrapped(resolver, types.items[i], project(resolver, term_local(arena, all), block, i));
        function.type = function_type(arena, &function);
        function.body = boxing_open(resolver->program, &function, box);
        vec_push(arena, solution, (Solved){.function = function});
    }
    return true;
}

const char *general_solve(Resolver *resolver, Functions group, RecursionMode mode, Solution *solution) {
    Arena *arena = resolver->arena;
    if (group.count > 1 && !group_has_generics(group)) {
        solve_shared(resolver, group, mode, solution);
        return NULL;
    }
    if (group.count > REPEATED_GROUP_LIMIT) {
        return arena_format(arena, "is one of more than %d polymorphic functions that call each other",
                            REPEATED_GROUP_LIMIT);
    }
    for (uint32_t root = 0; root < group.count; root++) {
        if (!group_is_monomorphic(arena, group, root)) {
            return solve_polymorphic(resolver, group, mode, solution)
                       ? NULL
                       : "is recursive at several instances of a type that an edit gives";
        }
    }
    for (uint32_t root = 0; root < group.count; root++) {
        const Function *member = &group.items[root];
        Function function = {.var = member->var, .span = member->span};
        const Functions copy = group_copy(arena, group);
        function.binders = group_specialize(arena, resolver->notes, copy, root);
        function.type = term_copy(arena, copy.items[root].type);
        wrapper_expose_functions(resolver->program, copy);
        function.body = group.count == 1 ? single_fixpoint(resolver, &copy.items[0],
                                                           member->type && !member->inferred, mode)
                                         : mutual_fixpoint(resolver, copy, root, mode);
        function.body = rewrapped(resolver, term_haskell_type(function.type), function.body);
        vec_push(arena, solution, (Solved){.function = function});
    }
    return NULL;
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
    const Functions copy = group_copy(arena, group);
    result.binders = group_specialize(arena, resolver->notes, copy, 0);
    const Function closed = copy.items[0];
    const Function open = function_open(arena, program->names, &closed, false);
    if (open.binders.count == 0 || open.binders.count > WELL_FOUNDED_ARITY_LIMIT) {
        diag_error(program->diags, edit,
                   "a local function with a measure must have from 1 to %d arguments, and `%s` has %u",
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
