#include "translate/recursion/solve.h"

#include "translate/entities/readers.h"
#include "translate/recursion/general.h"
#include "translate/recursion/group.h"
#include "translate/recursion/rebuilt.h"
#include "translate/recursion/sketch.h"
#include "translate/recursion/structural.h"
#include "translate/recursion/wrapper.h"

/* What the edits of a group's members ask for. */
typedef struct {
    StructuralOptions options;
    bool deferred;
    const Edit *well_founded;
} Request;

static Span place_of(const Resolver *resolver, const Function *function, const Term *call) {
    if (call && call->span.source) {
        return call->span;
    }
    if (call && call->kind == TERM_APP && call->as.app.head->span.source) {
        return call->as.app.head->span;
    }
    return function->span.source ? function->span : resolver_owner(resolver, function)->span;
}

static void read_termination(Resolver *resolver, Function *member, const Edit *edit, Request *request) {
    const Termination *termination = &edit->termination;
    request->deferred |= termination->kind == TERMINATION_DEFERRED;
    request->options.corecursive |= termination->kind == TERMINATION_CORECURSIVE;
    if (termination->kind != TERMINATION_ANNOTATED) {
        return;
    }
    Arena *arena = resolver->arena;
    member->decrease = (Decrease){termination->decrease.kind, term_copy(arena, termination->decrease.subject),
                                  term_copy(arena, termination->decrease.relation)};
    if (member->decrease.kind != DECREASE_STRUCT) {
        request->well_founded = edit;
        return;
    }
    request->options.trusted = true;
    const Function copy = function_copy(arena, member);
    const Function open = function_open(arena, resolver->program->names, &copy, false);
    if (function_decreasing(&open) < 0) {
        diag_error(resolver->program->diags, edit->span, "`%s` has no argument `%s`",
                   resolver_function_name(resolver, member),
                   term_show(arena, NULL, member->decrease.subject));
    }
}

static Request read_edits(Resolver *resolver, Functions group) {
    bool *inlined = NEW_ARRAY(resolver->notes, bool, group.count);
    Request request = {.options.inlined = inlined};
    uint32_t inlined_count = 0;
    const Edit *inlining = NULL;
    for (uint32_t i = 0; i < group.count; i++) {
        Function *member = &group.items[i];
        const Edit *edit = resolver_edit(resolver, member, EDIT_TERMINATION);
        if (edit) {
            read_termination(resolver, member, edit, &request);
        }
        request.options.polymorphic |= resolver_edit(resolver, member, EDIT_POLYREC) != NULL;
        inlining = group.count > 1 ? resolver_edit(resolver, member, EDIT_INLINE_MUTUAL) : NULL;
        inlined[i] = inlining != NULL;
        inlined_count += inlined[i];
    }
    if (inlining && inlined_count == group.count) {
        diag_error(resolver->program->diags, inlining->span,
                   "every function of this recursive group is inlined");
        request.options.inlined = NULL;
    }
    return request;
}

static const char *describe(Resolver *resolver, Functions group, Blame blame) {
    Arena *arena = resolver->arena;
    if (resolver->effort <= 0) {
        return "the search for a decreasing argument reached its limit";
    }
    /* The call is from a copy of the group, in which only its spelling tells the member. */
    const Term *head = blame.call->kind == TERM_APP ? blame.call->as.app.head : blame.call;
    const Function *callee = &group.items[blame.caller];
    EACH (member, group) {
        callee = head->kind == TERM_LOCAL && head->as.name.var->name == member->var->name ? member : callee;
    }
    const char *name = resolver_function_name(resolver, callee);
    if (blame.call->kind == TERM_APP) {
        return arena_format(arena, "the call `%s` is not on a part of an argument",
                            call_sketch(arena, name, blame.call));
    }
    return arena_format(arena, "`%s` is used where it may be called on any value", name);
}

/* An instance's own `many` or `stimes` may have no caller, so it must not fail the build. */
static RecursionMode mode_for(const Resolver *resolver, Functions group, const Function *function) {
    EACH (member, group) {
        if (entity_is_reader(resolver_owner(resolver, member)->entity)) {
            return RECURSION_FUEL;
        }
    }
    const RecursionMode mode = resolver->program->input->recursion;
    const bool optional = entity_is_own_method(resolver_owner(resolver, function)->entity);
    return mode == RECURSION_REJECT && optional ? RECURSION_FUEL : mode;
}

/* Such a group is no deeper than a multiple of the length of its input, so its fuel is only a device. */
static bool ends_with_its_input(const Resolver *resolver, Functions group) {
    EACH (member, group) {
        const Definition *owner = resolver_owner(resolver, member);
        if (!reader_advances(owner->entity) || set_has(&resolver->may_stall, owner)) {
            return false;
        }
    }
    return true;
}

static void rule_out_exhaustion(TermVisitor *visitor, Term *term) {
    if (term->kind == TERM_GLOBAL && entity_is_known(term->as.name.entity, KNOWN_PATTERN_FAILURE)) {
        term->unreachable = true;
    }
    term_visit_children(visitor, term);
}

static void report(Resolver *resolver, Functions group, Blame blame, const char *cause) {
    Program *program = resolver->program;
    const Function *caller = &group.items[blame.caller];
    const Span place = place_of(resolver, caller, blame.call);
    const char *name = resolver_function_name(resolver, caller);
    const char *edit = resolver_edit_text(resolver, caller, "termination");
    const char *advice =
        group.count == 1
            ? arena_format(resolver->arena,
                           "write the edit `%s {measure (...)}` to prove that it ends, or `%s deferred`",
                           edit, edit)
            : arena_format(resolver->arena, "write the edit `%s deferred`", edit);
    if (mode_for(resolver, group, caller) == RECURSION_REJECT) {
        diag_error(program->diags, place, "`%s` is not structurally recursive: %s; %s to allow it", name,
                   cause, advice);
    } else if (!program->input->in_base) {
        const char *fate =
            mode_for(resolver, group, caller) == RECURSION_FUEL ? "runs on fuel" : "is deferred";
        diag_warning(program->diags, place,
                     "`%s` is not structurally recursive, so it %s: %s; %s to say that this is meant", name,
                     fate, cause, advice);
        diag_attribute(program->diags, (Cause){.kind = CAUSE_RECURSION, .text = fate},
                       resolver_owner(resolver, caller)->record.name);
    }
}

static void abandon_value(Resolver *resolver, const Function *member) {
    resolver_abandon(
        resolver, resolver_owner(resolver, member), place_of(resolver, member, NULL),
        arena_format(resolver->arena,
                     "`%s` is recursive but takes no argument, and Coq has no cyclic or infinite values",
                     resolver_function_name(resolver, member)));
}

/* Makes axioms of the members that are no functions, and returns the others. A table is spared if it comes
 * back to itself only through functions. */
static Functions abandon_values(Resolver *resolver, Functions group) {
    Arena *arena = resolver->arena;
    Set abandoned = {0};
    Functions tables = {0};
    EACH (member, group) {
        const Function copy = function_copy(arena, member);
        const Function open = function_open(arena, resolver->program->names, &copy, false);
        Type *type = term_haskell_type(open.type);
        if (binders_explicit(arena, open.binders).count > 0) {
            continue;
        }
        if (wrapper_is_table(resolver->program, type)) {
            vec_push(arena, &tables, *member);
        } else if (!wrapper_function_type(resolver->program, type)) {
            set_add(arena, &abandoned, member->var);
        }
    }
    const Components components = graph_components(arena, group_edges(arena, tables), tables.count);
    EACH (component, components) {
        EACH (index, component->nodes) {
            if (component->cyclic || mode_for(resolver, group, &tables.items[*index]) == RECURSION_REJECT) {
                set_add(arena, &abandoned, tables.items[*index].var);
            }
        }
    }
    Functions functions = {0};
    EACH (member, group) {
        if (set_has(&abandoned, member->var)) {
            abandon_value(resolver, member);
        } else {
            vec_push(arena, &functions, *member);
        }
    }
    return functions;
}

static void solve_generally(Resolver *resolver, Functions group, const Request *request, Blame blame,
                            Solution *solution) {
    Arena *arena = resolver->arena;
    if (!blame.call) {
        blame.call = group_first_call(arena, group, group.items[blame.caller].body);
    }
    const char *cause =
        request->deferred ? "an edit defers its termination" : describe(resolver, group, blame);
    const Function *caller = &group.items[blame.caller];
    const bool fuel = !request->deferred && mode_for(resolver, group, caller) == RECURSION_FUEL;
    const bool rejected = !request->deferred && mode_for(resolver, group, caller) == RECURSION_REJECT;
    const bool ends = fuel && ends_with_its_input(resolver, group);

    const char *obstacle =
        ends && general_solve_boxed(resolver, group, solution)
            ? NULL
            : general_solve(resolver, group, fuel ? RECURSION_FUEL : RECURSION_DEFERRED, solution);
    if (obstacle && !rejected) {
        const char *reason =
            arena_format(arena, "`%s` %s, and %s", resolver_function_name(resolver, caller), obstacle, cause);
        EACH (member, group) {
            resolver_abandon(resolver, resolver_owner(resolver, member), place_of(resolver, member, NULL),
                             reason);
        }
        return;
    }
    if (ends) {
        EACH (solved, *solution) {
            rule_out_exhaustion(&(TermVisitor){rule_out_exhaustion}, solved->function.body);
        }
        return;
    }
    if (!request->deferred && resolver_is_printed(resolver, resolver_owner(resolver, caller))) {
        report(resolver, group, blame, cause);
    }
    const char *reason = request->deferred ? cause
                                           : arena_format(arena, "`%s` is not structurally recursive: %s",
                                                          resolver_function_name(resolver, caller), cause);
    EACH (solved, *solution) {
        Definition *owner = resolver_owner(resolver, &solved->function);
        if (resolver_is_printed(resolver, owner)) {
            program_mark(owner, fuel ? STANDING_FUELLED : STANDING_DEFERRED, reason, request->deferred);
        }
    }
}

static void solve_well_founded(Resolver *resolver, Functions group, const Edit *edit, Solution *solution) {
    if (group.count > 1) {
        diag_error(
            resolver->program->diags, edit->span,
            "Coq has no measures for mutual recursion, and `%s` is recursive with `%s`; use `deferred`",
            resolver_function_name(resolver, &group.items[0]),
            resolver_function_name(resolver, &group.items[1]));
        return;
    }
    Sentence *sentence = resolver_owner(resolver, &group.items[0])->sentence;
    if (sentence) {
        sentence->program = true;
    }
    general_well_founded(resolver, &group.items[0], edit->span, solution);
}

static Functions unsolved(Arena *arena, Functions group, Solution solved) {
    Set done = {0};
    EACH (item, solved) {
        set_add(arena, &done, item->function.var);
    }
    Functions rest = {0};
    EACH (member, group) {
        if (!set_has(&done, member->var)) {
            vec_push(arena, &rest, *member);
        }
    }
    return rest;
}

static void remember(Resolver *resolver, Solution solved) {
    EACH (item, solved) {
        map_put(resolver->notes, &resolver->bound, item->function.var,
                arena_copy(resolver->notes, &item->function, sizeof item->function));
    }
}

static bool solve_unwrapped(Resolver *resolver, const Function *function, Solution *solution) {
    Arena *arena = resolver->arena;
    const uint32_t count = function->body->kind == TERM_FUN ? function->body->as.binder.binders.count : 0;
    for (uint32_t position = 0; position < count && resolver->effort > 0; position++) {
        const Function unwrapped = rebuilt_unwrap(resolver->program, function, position);
        resolver->effort -= term_size(function->body);
        Solution solved = {0};
        if (unwrapped.body && solve_locals(resolver, unwrapped.body, MEANS_STRUCTURAL) &&
            solve_group(resolver, VEC_OF(arena, Functions, unwrapped), MEANS_STRUCTURAL, &solved)) {
            *solution = solved;
            return true;
        }
    }
    return false;
}

static bool solve_cycle(Resolver *resolver, Functions group, Means means, Solution *solution) {
    Request request = {0};
    if (means == MEANS_ANY) {
        request = read_edits(resolver, group);
        resolver->effort = SOLVE_EFFORT;
        EACH (member, group) {
            resolver->effort += (int64_t)SOLVE_EFFORT_PER_NODE * term_size(member->body);
        }
    }
    Solution solved = {0};
    Functions rest = {0};
    Blame blame = {0};
    if (request.well_founded) {
        solve_well_founded(resolver, group, request.well_founded, &solved);
    } else if (!request.deferred && structural_solve(resolver, group, request.options, &solved, &blame)) {
        rest = unsolved(resolver->notes, group, solved);
    } else if (!request.deferred && group.count == 1 && solve_unwrapped(resolver, &group.items[0], &solved)) {
        rest = (Functions){0};
    } else if (means == MEANS_STRUCTURAL) {
        return false;
    } else {
        rest = abandon_values(resolver, group);
        if (rest.count == group.count) {
            solve_generally(resolver, group, &request, blame, &solved);
            rest = (Functions){0};
        }
    }
    remember(resolver, solved);
    vec_append(resolver->notes, solution, solved);
    return solve_group(resolver, rest, means, solution);
}

bool solve_group(Resolver *resolver, Functions group, Means means, Solution *solution) {
    Arena *arena = resolver->notes;
    const Components components = graph_components(arena, group_edges(arena, group), group.count);
    EACH (component, components) {
        const Functions members = group_select(arena, group, component->nodes);
        if (!component->cyclic) {
            Solved solved = {.function = members.items[0]};
            solved.function.decrease = (Decrease){0};
            remember(resolver, (Solution){&solved, 1, 1});
            vec_push(arena, solution, solved);
        } else if (!solve_cycle(resolver, members, means, solution)) {
            return false;
        }
    }
    return true;
}

static void bind_solution(Arena *arena, Term *letrec, Solution solution) {
    Functions bindings = {0};
    EACH (solved, solution) {
        vec_push(arena, &bindings, solved->function);
    }
    Term *term = letrec->as.letrec.body;
    if (bindings.count > 1) {
        bindings = group_reachable(arena, bindings, term);
    }
    EACH_REVERSED (binding, bindings) {
        term = term_let_function(arena, *binding, term);
        term->span = letrec->span;
    }
    *letrec = *term;
}

static Functions needed_members(Resolver *resolver, const Term *letrec) {
    const Functions group =
        group_reachable(resolver->notes, letrec->as.letrec.functions, letrec->as.letrec.body);
    EACH (member, group) {
        *member = function_gather(resolver->arena, member);
    }
    return group;
}

bool solve_letrec(Resolver *resolver, Term *letrec, Means means) {
    Solution solution = {0};
    if (!solve_group(resolver, needed_members(resolver, letrec), means, &solution)) {
        return false;
    }
    bind_solution(resolver->arena, letrec, solution);
    return true;
}

typedef struct {
    TermVisitor visitor;
    Resolver *resolver;
    Means means;
    bool failed;
} Walker;

/* Inner groups go first, since the guard of an outer one depends on their shape. */
static void walk(TermVisitor *visitor, Term *term) {
    Walker *walker = (Walker *)visitor;
    Resolver *resolver = walker->resolver;
    if (walker->failed) {
        return;
    }
    if (term->kind == TERM_LET && term->as.let.definition->var) {
        Function *definition = term->as.let.definition;
        function_visit(visitor, definition);
        map_put(resolver->notes, &resolver->bound, definition->var,
                arena_copy(resolver->notes, definition, sizeof *definition));
        walk(visitor, term->as.let.body);
    } else if (term->kind == TERM_LETREC) {
        const Functions group = needed_members(resolver, term);
        EACH (member, group) {
            function_visit(visitor, member);
        }
        Solution solution = {0};
        walker->failed = walker->failed || !solve_group(resolver, group, walker->means, &solution);
        walk(visitor, term->as.letrec.body);
        bind_solution(resolver->arena, term, solution);
    } else {
        term_visit_children(visitor, term);
        term_flatten(resolver->arena, term);
    }
}

bool solve_locals(Resolver *resolver, Term *term, Means means) {
    Walker walker = {{walk}, resolver, means, false};
    walk(&walker.visitor, term);
    return !walker.failed;
}
