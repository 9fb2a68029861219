/* Copying and specialising rewrite; the rest only analyses.
 *
 * Invariants:
 * - A member is its Var. A copy has new ones, so it never calls the original.
 * - A member is used at one type only if every path from the root gives it the same type arguments, and none
 *   of those mentions a variable that is bound inside the group.
 * - After group_specialize no member has generics, and no call of one has type arguments. The only type
 *   variables left free are the root's. */
#include "translate/recursion/group.h"

#include "support/map.h"

Functions group_copy(Arena *arena, Functions group) {
    const Term block = {.kind = TERM_FIX, .as.fix.functions = group};
    Term *copy = term_copy(arena, &block);
    term_retype(arena, copy, (TypeVars){0}, (Types){0});
    return copy->as.fix.functions;
}

typedef struct {
    TermVisitor visitor;
    const Function *from, *to;
} Mover;

static void move_term(TermVisitor *visitor, Term *term) {
    const Mover *mover = (Mover *)visitor;
    if (term->kind != TERM_LOCAL) {
        term_visit_children(visitor, term);
    } else if (term->as.name.var == mover->from->var) {
        term->as.name.var = mover->to->var;
    } else {
        for (uint32_t i = 0; i < mover->from->binders.count; i++) {
            if (term->as.name.var == mover->from->binders.items[i].var) {
                term->as.name.var = mover->to->binders.items[i].var;
            }
        }
    }
}

Functions group_move(Arena *arena, const Function *member, Term *body) {
    Function header = *member;
    header.body = NULL;
    header = function_copy(arena, &header);
    header.var = arena_copy(arena, member->var, sizeof *member->var);
    header.body = body;
    move_term(&(Mover){{move_term}, member, &header}.visitor, body);
    function_retype(arena, &header, (TypeVars){0}, (Types){0});
    return VEC_OF(arena, Functions, header);
}

/* What a term has that matters to its group. */
typedef struct {
    TermVisitor visitor;
    Arena *arena;
    MAP(uint32_t *) members;
    Terms calls;
    TypeVars bound;
    bool refines; /* It matches on a GADT, so Coq has other variables for its types in each branch. */
} Survey;

static void survey_binders(Survey *survey, Binders binders) {
    EACH (binder, binders) {
        if (binder->type_var) {
            vec_push(survey->arena, &survey->bound, binder->type_var);
        }
    }
}

static void survey_functions(Survey *survey, Functions functions) {
    EACH (function, functions) {
        survey_binders(survey, function->binders);
    }
}

static void survey_pattern(Survey *survey, const Pattern *pattern) {
    const Entity *constructor = pattern->existentials.count > 0 ? pattern->entity : NULL;
    const Scheme scheme = constructor ? type_scheme(survey->arena, constructor->type) : (Scheme){0};
    TypeVars universal = {0};
    Type *result = constructor ? type_after(scheme.body, constructor->as.constructor.arity) : NULL;
    if (result) {
        type_free_vars(survey->arena, result, &universal);
    }
    for (uint32_t i = 0; i < scheme.vars.count && i < pattern->existentials.count; i++) {
        if (type_vars_index(universal, scheme.vars.items[i]) < 0) {
            type_free_vars(survey->arena, pattern->existentials.items[i], &survey->bound);
        }
    }
    EACH (argument, pattern->arguments) {
        survey_pattern(survey, *argument);
    }
}

static void survey_term(TermVisitor *visitor, Term *term) {
    Survey *survey = (Survey *)visitor;
    const Term *head = term_head(term);
    if (head->kind == TERM_LOCAL && map_get(&survey->members, head->as.name.var)) {
        vec_push(survey->arena, &survey->calls, term);
        const Terms arguments = term_arguments(survey->arena, term);
        EACH (argument, arguments) {
            survey_term(visitor, *argument);
        }
        return;
    }
    if (term->kind == TERM_FUN) {
        survey_binders(survey, term->as.binder.binders);
    } else if (term->kind == TERM_LET) {
        survey_binders(survey, term->as.let.definition->binders);
    } else if (term->kind == TERM_FIX) {
        survey_functions(survey, term->as.fix.functions);
    } else if (term->kind == TERM_LETREC) {
        survey_functions(survey, term->as.letrec.functions);
    } else if (term->kind == TERM_MATCH) {
        survey->refines |= term->as.match.in != NULL;
        EACH (branch, term->as.match.branches) {
            EACH (pattern, branch->patterns) {
                survey_pattern(survey, *pattern);
            }
        }
    }
    term_visit_children(visitor, term);
}

static Survey survey_new(Arena *arena, Functions group) {
    Survey survey = {.visitor = {survey_term}, .arena = arena};
    for (uint32_t i = 0; i < group.count; i++) {
        map_put(arena, &survey.members, group.items[i].var, NEW(arena, uint32_t, i));
    }
    return survey;
}

static Terms survey_run(Survey *survey, Term *term) {
    survey->calls = (Terms){0};
    survey->bound = (TypeVars){0};
    survey_term(&survey->visitor, term);
    return survey->calls;
}

static uint32_t member_called(const Survey *survey, Term *call) {
    return *map_get(&survey->members, term_head(call)->as.name.var);
}

Indices *group_edges(Arena *arena, Functions group) {
    Survey survey = survey_new(arena, group);
    Indices *edges = NEW_ARRAY(arena, Indices, group.count);
    uint32_t *last_caller = NEW_ARRAY(arena, uint32_t, group.count);
    for (uint32_t i = 0; i < group.count; i++) {
        const Terms calls = survey_run(&survey, group.items[i].body);
        EACH (call, calls) {
            const uint32_t callee = member_called(&survey, *call);
            if (last_caller[callee] != i + 1) {
                last_caller[callee] = i + 1;
                vec_push(arena, &edges[i], callee);
            }
        }
    }
    return edges;
}

Functions group_reachable(Arena *arena, Functions group, Term *term) {
    Survey survey = survey_new(arena, group);
    bool *reached = NEW_ARRAY(arena, bool, group.count);
    Terms waiting = VEC_OF(arena, Terms, term);
    while (waiting.count > 0) {
        const Terms calls = survey_run(&survey, waiting.items[--waiting.count]);
        EACH (call, calls) {
            const uint32_t callee = member_called(&survey, *call);
            if (!reached[callee]) {
                reached[callee] = true;
                vec_push(arena, &waiting, group.items[callee].body);
            }
        }
    }
    Functions members = {0};
    for (uint32_t i = 0; i < group.count; i++) {
        if (reached[i]) {
            vec_push(arena, &members, group.items[i]);
        }
    }
    return members;
}

Functions group_select(Arena *arena, Functions group, Indices members) {
    Functions selected = {0};
    EACH (member, members) {
        vec_push(arena, &selected, group.items[*member]);
    }
    return selected;
}

const Term *group_first_call(Arena *arena, Functions group, Term *term) {
    Survey survey = survey_new(arena, group);
    const Terms calls = survey_run(&survey, term);
    return calls.count > 0 ? calls.items[0] : NULL;
}

bool group_has_generics(Functions group) {
    EACH (function, group) {
        if (function->binders.count > 0) {
            return true;
        }
    }
    return false;
}

/* The types at which one member is used. */
typedef struct {
    bool reached;
    TypeVars variables;
    Types types;
} Use;

static bool agree(Type *left, Type *right) {
    return type_resolve(left)->kind == TYPE_UNKNOWN || type_resolve(right)->kind == TYPE_UNKNOWN ||
           type_equal(left, right);
}

static bool record_use(const Survey *survey, Arena *lasting, const Use *caller, Use *callee,
                       const Term *name) {
    Arena *arena = survey->arena;
    const Types arguments = name_type_arguments(arena, name, callee->variables);
    for (uint32_t i = 0; i < arguments.count; i++) {
        Type *type = type_substitute(lasting, arguments.items[i], caller->variables, caller->types);
        if (type_mentions_any(arena, arguments.items[i], survey->bound) ||
            (callee->reached && !agree(callee->types.items[i], type))) {
            return false;
        }
        if (!callee->reached) {
            vec_push(arena, &callee->types, type);
        }
    }
    return true;
}

/* Binders from a `set type` edit have no Haskell variables to substitute. */
static bool has_written_generics(const Function *function) {
    EACH (binder, function->binders) {
        if (binder->var && !binder->type_var) {
            return true;
        }
    }
    return false;
}

/* NULL if some member is used at several types. The types themselves are made in `lasting`. */
static Use *find_uses(Arena *arena, Arena *lasting, Functions group, uint32_t root) {
    Survey survey = survey_new(arena, group);
    Use *uses = NEW_ARRAY(arena, Use, group.count);
    for (uint32_t i = 0; i < group.count; i++) {
        if (group.items[i].binders.count > 0) {
            uses[i].variables = function_variables(arena, &group.items[i]);
        }
        if (i != root && has_written_generics(&group.items[i])) {
            return NULL;
        }
    }
    uses[root].reached = true;
    uses[root].types = type_vars_types(arena, uses[root].variables);
    Indices waiting = VEC_OF(arena, Indices, root);
    while (waiting.count > 0) {
        const uint32_t caller = waiting.items[--waiting.count];
        const Terms calls = survey_run(&survey, group.items[caller].body);
        EACH (call, calls) {
            const uint32_t callee = member_called(&survey, *call);
            if (!record_use(&survey, lasting, &uses[caller], &uses[callee], term_head(*call))) {
                return NULL;
            }
            if (!uses[callee].reached) {
                uses[callee].reached = true;
                vec_push(arena, &waiting, callee);
            }
        }
    }
    return survey.refines && group.count > 1 && group_has_generics(group) ? NULL : uses;
}

bool group_is_monomorphic(Arena *arena, Functions group, uint32_t root) {
    return !group_has_generics(group) || find_uses(arena, arena, group, root) != NULL;
}

Binders group_specialize(Arena *arena, Arena *scratch, Functions copy, uint32_t root) {
    const Use *uses = find_uses(scratch, arena, copy, root);
    Survey survey = survey_new(scratch, copy);
    const Binders generics = copy.items[root].binders;
    for (uint32_t i = 0; i < copy.count; i++) {
        Function *member = &copy.items[i];
        member->type = function_type(arena, member);
        member->binders = (Binders){0};
        if (i != root && uses[i].reached) {
            function_retype(arena, member, uses[i].variables, uses[i].types);
        }
    }
    EACH (member, copy) {
        member->var->entity = NULL;
        member->var->type = term_haskell_type(member->type);
        const Terms calls = survey_run(&survey, member->body);
        EACH (call, calls) {
            Term *name = term_head(*call);
            name->as.name.entity = NULL;
            name->as.name.type_arguments = (Types){0};
        }
    }
    return generics;
}
