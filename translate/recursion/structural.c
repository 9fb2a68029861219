/* A rewrite, steered by search.c. A Plan says how to arrange the group, and a Draft is the group so
 * arranged.
 *
 * Invariants:
 * - Each draft is rewritten from the group as it was given, and shares no node with another draft. If all
 *   fail, the group means and reads as it did.
 * - Every rewrite of a draft keeps its meaning, so any draft that passes is a right answer. The order of the
 *   attempts decides only the shape, on which users' proofs rely.
 * - Drafts are charged to `resolver->effort` by their size. That bounds the search, however the groups nest.
 * - Nothing is appended to the solution unless every head succeeds. */
#include "translate/recursion/structural.h"

#include "translate/recursion/fusion.h"
#include "translate/recursion/group.h"
#include "translate/recursion/hoist.h"
#include "translate/recursion/inline.h"
#include "translate/recursion/rebuilt.h"
#include "translate/recursion/search.h"
#include "translate/recursion/solve.h"

enum {
    REPEATED_BLOCK_LIMIT = 8, /* Larger top-level blocks are written once, not once for each member. */
    SOLE_HEAD_LIMIT = 6,      /* In larger groups, not every member is tried as the outermost. */
    OBSTACLE_ROUNDS = 8,
};

/* One way to arrange a group. Its heads are the members of the `fix`. */
typedef struct {
    Resolver *resolver;
    Functions group;
    Term **unused; /* Where the body of a sole member is, for the first draft to take and not copy. */
    bool polymorphic;
    bool *inner; /* For each member, whether it is bound inside the heads. */
    bool expand; /* Functions take all their arguments, and pass on what they have matched, not a copy. */
    Fusion fusion;
    int32_t outer_argument; /* Of a lexicographic order, or -1. */
} Plan;

typedef struct {
    Functions block;
    Indices heads; /* Which member each function of the block is. */
    Binders generics;
    Term *type; /* The root's. */
} Draft;

static Term *letrec_new(Arena *arena, Functions functions, Term *body) {
    return NEW(arena, Term, .kind = TERM_LETREC, .as.letrec = {functions, body});
}

static bool bind_inner_members(Resolver *resolver, Function *head, Functions inner) {
    Arena *arena = resolver->arena;
    const Functions needed = group_reachable(arena, inner, head->body);
    if (needed.count == 0) {
        return true;
    }
    head->body = term_copy(arena, letrec_new(arena, needed, head->body));
    term_retype(arena, head->body, (TypeVars){0}, (Types){0});
    resolver->effort -= term_size(head->body);
    return resolver->effort > 0 && solve_letrec(resolver, head->body, MEANS_STRUCTURAL);
}

/* f x y := e   becomes   f x y := letrec f' y := e in f' y,   where e calls f' wherever it keeps x. */
static bool split_lexicographically(Resolver *resolver, Function *function, uint32_t position) {
    Arena *arena = resolver->arena;
    bool all = false;
    const Terms calls = calls_keeping(arena, function, position, &all);
    if (all || calls.count == 0) {
        return false;
    }
    Var *var = var_new(arena, name_format(resolver->program->names, "%s'", function->var->name->text));
    EACH (call, calls) {
        (*call)->as.app.head = term_local(arena, var);
        call_drop_argument(*call, position);
    }
    Binders binders = {0};
    Term *entry = term_local(arena, var);
    Term *type = term_copy(arena, function->type);
    for (uint32_t i = 0; i < function->binders.count; i++) {
        Binder *binder = &function->binders.items[i];
        if (i != position) {
            vec_push(arena, &binders, *binder);
            binder->var = NEW(arena, Var, .name = binder->var->name, .type = binder->var->type);
            binder->type = term_copy(arena, binder->type);
            entry = term_app(arena, entry, term_local(arena, binder->var));
        }
    }
    EACH_REVERSED (binder, binders) {
        type = type && binder->type ? term_arrow(arena, term_copy(arena, binder->type), type) : NULL;
    }
    const Function inner = {.var = var, .type = type, .body = term_fun(arena, binders, function->body)};
    function->body = letrec_new(arena, VEC_OF(arena, Functions, inner), entry);
    function->decrease.subject = term_local(arena, function->binders.items[position].var);
    return solve_letrec(resolver, function->body, MEANS_STRUCTURAL);
}

static bool draft_block(const Plan *plan, uint32_t root, Draft *draft) {
    Resolver *resolver = plan->resolver;
    Arena *arena = resolver->arena;
    *draft = (Draft){0};
    const Functions copy = *plan->unused && !plan->polymorphic
                               ? group_move(arena, plan->group.items, *plan->unused)
                               : group_copy(arena, plan->group);
    *plan->unused = NULL;
    if (!plan->polymorphic) {
        draft->generics = group_specialize(arena, resolver->notes, copy, root);
    }
    draft->type = copy.items[root].type;
    if (plan->expand) {
        rebuilt_reuse(resolver->program, copy);
    }
    if (plan->fusion != FUSE_NOTHING) {
        fusion_apply(resolver->program, resolver->unfoldings, copy, plan->fusion);
    }
    Functions inner = {0};
    for (uint32_t i = 0; i < copy.count; i++) {
        resolver->effort -= term_size(copy.items[i].body);
        if (plan->inner[i]) {
            vec_push(arena, &inner, copy.items[i]);
        } else {
            vec_push(resolver->notes, &draft->heads, i);
            vec_push(arena, &draft->block,
                     function_open(arena, resolver->program->names, &copy.items[i], plan->expand));
        }
    }
    EACH (head, draft->block) {
        if (inner.count > 0 && !bind_inner_members(resolver, head, inner)) {
            return false;
        }
    }
    return plan->outer_argument < 0 ||
           split_lexicographically(resolver, &draft->block.items[0], (uint32_t)plan->outer_argument);
}

/* Another module's `fix` cannot change, so the call that leads to it gets a copy. */
static bool open_gate(Resolver *resolver, Term *gate) {
    Term *body = inline_call(resolver, term_copy(resolver->arena, gate));
    if (!body || !solve_locals(resolver, body, MEANS_STRUCTURAL)) {
        return false;
    }
    *gate = *body;
    return true;
}

static bool remove_obstacles(Resolver *resolver, Obstacles obstacles) {
    if (obstacles.items[0].gate) {
        return open_gate(resolver, obstacles.items[0].gate);
    }
    EACH (obstacle, obstacles) {
        Indices positions = {0};
        EACH (other, obstacles) {
            if (other->fix == obstacle->fix) {
                vec_push(resolver->arena, &positions, other->position);
            }
        }
        if (!obstacle->gate && obstacle->fix->kind == TERM_FIX) {
            hoist_arguments(resolver->arena, obstacle->fix, positions);
        }
    }
    return true;
}

static void set_decreasing(const Resolver *resolver, Function *function, int32_t position) {
    Var *var = binders_explicit(resolver->notes, function->binders).items[position].var;
    const Term *subject = function->decrease.subject;
    if (!subject || subject->kind != TERM_LOCAL || subject->as.name.var != var) {
        function->decrease.subject = term_local(resolver->arena, var);
    }
}

static DecreasingArguments choose_arguments(Resolver *resolver, Functions block) {
    const DecreasingArguments search = search_arguments(resolver, block);
    for (uint32_t i = 0; search.found && i < block.count; i++) {
        set_decreasing(resolver, &block.items[i], search.positions[i]);
    }
    return search;
}

static DecreasingArguments attempt(const Plan *plan, uint32_t root, Draft *draft) {
    if (!draft_block(plan, root, draft)) {
        return (DecreasingArguments){0};
    }
    DecreasingArguments search = choose_arguments(plan->resolver, draft->block);
    const uint32_t rounds = OBSTACLE_ROUNDS * search.obstacles.count;
    for (uint32_t round = 0; search.found && search.obstacles.count > 0; round++) {
        if (round == rounds || !remove_obstacles(plan->resolver, search.obstacles)) {
            return (DecreasingArguments){0};
        }
        search = choose_arguments(plan->resolver, draft->block);
    }
    return search;
}

static uint32_t first_head(const Plan *plan) {
    uint32_t head = 0;
    while (plan->inner[head]) {
        head++;
    }
    return head;
}

static uint32_t argument_count(Arena *arena, Functions block) {
    uint32_t count = 0;
    EACH (function, block) {
        count += binders_explicit(arena, function->binders).count;
    }
    return count;
}

static bool can_expand(Functions block) {
    EACH (function, block) {
        Type *type = term_haskell_type(function->type);
        if (function->body->kind == TERM_FUN || (type && type_is_function(type, NULL, NULL)) ||
            (function->type && function->type->kind == TERM_ARROW)) {
            return true;
        }
    }
    return false;
}

/* Tries each form of the present heads. */
static DecreasingArguments attempt_forms(Plan *plan, Draft *draft) {
    const uint32_t root = first_head(plan);
    plan->expand = false;
    plan->outer_argument = -1;
    DecreasingArguments search = attempt(plan, root, draft);
    if (!search.found &&
        (can_expand(draft->block) ||
         rebuilt_reuse(plan->resolver->program, group_copy(plan->resolver->notes, plan->group)))) {
        const DecreasingArguments written = search;
        plan->expand = true;
        search = attempt(plan, root, draft);
        /* A call as it was written makes the better message. */
        if (written.call && written.call->kind == TERM_APP && search.call &&
            search.caller == written.caller) {
            search.call = written.call;
        }
    }
    if (search.found || !search.call || draft->block.count != 1 || plan->polymorphic ||
        draft->block.items[0].decrease.kind == DECREASE_STRUCT) {
        return search;
    }
    const uint32_t count = argument_count(plan->resolver->notes, draft->block);
    for (uint32_t position = 0; count > 1 && position < count; position++) {
        Draft nested;
        plan->outer_argument = (int32_t)position;
        if (binder_may_decrease(&draft->block.items[0].binders.items[position]) &&
            attempt(plan, root, &nested).found) {
            *draft = nested;
            return (DecreasingArguments){.found = true};
        }
    }
    plan->outer_argument = -1;
    return search;
}

static bool find_plan(Plan *plan, Draft *draft, Blame *blame) {
    DecreasingArguments search = attempt_forms(plan, draft);
    *blame = (Blame){draft->heads.items[search.caller], search.call};
    while (!search.found && search.culprits.count > 0 && search.culprits.count < draft->heads.count) {
        EACH (culprit, search.culprits) {
            plan->inner[draft->heads.items[*culprit]] = true;
        }
        search = attempt_forms(plan, draft);
    }
    const uint32_t count = plan->group.count;
    for (uint32_t head = 0; !search.found && count > 1 && count <= SOLE_HEAD_LIMIT && head < count; head++) {
        for (uint32_t i = 0; i < count; i++) {
            plan->inner[i] = i != head;
        }
        search = attempt_forms(plan, draft);
    }
    return search.found;
}

static Solved solved_head(const Plan *plan, const Draft *draft, uint32_t index, bool corecursive) {
    Arena *arena = plan->resolver->arena;
    const Function *member = &plan->group.items[draft->heads.items[index]];
    Term *fix = NEW(arena, Term, .kind = TERM_FIX, .span = member->span,
                    .as.fix = {draft->block, index, corecursive});
    Solved solved = {.function = {.var = member->var, .span = member->span, .body = fix}, .structural = true};
    const bool local = !map_get(&plan->resolver->owners, member->var);
    if (plan->polymorphic) {
        for (uint32_t i = 0; i < (local || index == 0 ? draft->heads.count : 1); i++) {
            Var *var = plan->group.items[draft->heads.items[i]].var;
            vec_push(arena, &solved.joint, var);
            /* The `Default` constraints that a member gets later must show in its uses outside the `fix`. */
            if (local) {
                var_set_entity(draft->block.items[i].var, var->entity, fix);
            }
        }
    } else {
        solved.function.binders = draft->generics;
        /* A local `fix` that states its own type can be written `let fix`. */
        const bool plain = local && draft->generics.count == 0 && draft->block.count == 1;
        solved.function.type = plain || (!member->type && draft->generics.count == 0) ? NULL : draft->type;
    }
    return solved;
}

static void name_decreasing(const Resolver *resolver, Functions block) {
    EACH (function, block) {
        const int32_t position = function_decreasing(function);
        if (position >= 0) {
            set_decreasing(resolver, function, position);
        }
    }
}

/* The block is written again for each head, at that head's type variables. */
static bool conclude(const Plan *plan, Draft draft, StructuralOptions options, bool checked,
                     Solution *solution) {
    Resolver *resolver = plan->resolver;
    Arena *arena = resolver->arena;
    const bool shared = plan->polymorphic && map_get(&resolver->owners, plan->group.items[0].var);
    const bool alike = plan->polymorphic || !group_has_generics(plan->group);
    Solution heads = {0};
    for (uint32_t i = 0; i < draft.heads.count; i++) {
        const uint32_t root = draft.heads.items[i];
        if (i > 0 && alike && !shared) {
            draft.block = group_copy(arena, draft.block);
            draft.type = term_copy(arena, plan->group.items[root].type);
        } else if (i > 0 && !alike &&
                   !(checked ? attempt(plan, root, &draft).found : draft_block(plan, root, &draft))) {
            return false;
        }
        if (i == 0 || !shared) {
            name_decreasing(resolver, draft.block);
        }
        vec_push(resolver->notes, &heads, solved_head(plan, &draft, i, options.corecursive));
    }
    vec_append(resolver->notes, solution, heads);
    return true;
}

static Plan plan_new(Resolver *resolver, Functions group, Term **unused, StructuralOptions options) {
    Arena *arena = resolver->notes;
    Plan plan = {.resolver = resolver,
                 .group = group,
                 .unused = unused,
                 .polymorphic = options.polymorphic,
                 .inner = NEW_ARRAY(arena, bool, group.count),
                 .outer_argument = -1};
    plan.polymorphic |= group.count > REPEATED_BLOCK_LIMIT && map_get(&resolver->owners, group.items[0].var);
    for (uint32_t i = 0; i < group.count; i++) {
        plan.inner[i] = options.inlined && options.inlined[i];
        plan.polymorphic = plan.polymorphic || !group_is_monomorphic(arena, group, i);
    }
    return plan;
}

/* Only the group as it was written is blamed. */
static bool solve_checked(Resolver *resolver, Functions group, Term *unused, StructuralOptions options,
                          Solution *solution, Blame *blame) {
    for (Fusion fusion = FUSE_NOTHING; fusion <= FUSE_LAST_LIST && resolver->effort > 0; fusion++) {
        if (fusion != FUSE_NOTHING && !fusion_apply(resolver->program, resolver->unfoldings,
                                                    group_copy(resolver->notes, group), fusion)) {
            continue;
        }
        Plan plan = plan_new(resolver, group, &unused, options);
        Draft draft;
        Blame ignored;
        plan.fusion = fusion;
        if (find_plan(&plan, &draft, fusion == FUSE_NOTHING ? blame : &ignored) &&
            conclude(&plan, draft, options, true, solution)) {
            return true;
        }
    }
    return false;
}

/* Most functions are structural as they stand. So the first draft is made of the function's own body, and it
 * is a copy in `notes` that is kept for the other drafts, and put back if all fail. */
static bool solve_alone(Resolver *resolver, const Function *member, StructuralOptions options,
                        Solution *solution, Blame *blame) {
    Function kept = *member;
    kept.body = term_copy(resolver->notes, member->body);
    Term *moved = arena_copy(resolver->arena, member->body, sizeof *moved);
    if (solve_checked(resolver, (Functions){&kept, 1, 1}, moved, options, solution, blame)) {
        return true;
    }
    *member->body = *term_copy(resolver->arena, kept.body);
    return false;
}

bool structural_solve(Resolver *resolver, Functions group, StructuralOptions options, Solution *solution,
                      Blame *blame) {
    if (!options.corecursive &&
        (group.count == 1 ? solve_alone(resolver, group.items, options, solution, blame)
                          : solve_checked(resolver, group, NULL, options, solution, blame))) {
        return true;
    }
    if (!options.trusted && !options.corecursive) {
        return false;
    }
    Term *unused = NULL;
    const Plan plan = plan_new(resolver, group, &unused, options);
    Draft draft;
    resolver->effort = SOLVE_EFFORT;
    return draft_block(&plan, first_head(&plan), &draft) && conclude(&plan, draft, options, false, solution);
}
