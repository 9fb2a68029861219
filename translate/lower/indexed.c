#include "translate/lower/indexed.h"

#include "translate/program/signature.h"

bool indexed_constructor(const Entity *constructor) {
    return constructor->kind == ENTITY_CONSTRUCTOR && constructor->parent &&
           constructor->parent->coq.index_count > 0;
}

static Types indices_of(Lowerer *lowerer, Type *type, uint32_t *parameter_count) {
    Types arguments = {0};
    const Type *head = type_spine(lowerer->arena, type, &arguments);
    uint32_t count = head->kind == TYPE_CON ? head->as.con->coq.index_count : 0;
    *parameter_count = arguments.count > count ? arguments.count - count : 0;
    return VEC_SLICE(arguments, *parameter_count, arguments.count);
}

static bool mentions_one_of(Arena *arena, Type *type, TypeVars vars) {
    TypeVars free = {0};
    type_free_vars(arena, type, &free);
    EACH (var, free) {
        if (type_vars_index(vars, *var) >= 0) {
            return true;
        }
    }
    return false;
}

static bool is_promoted(Type *index) {
    const Entity *head = type_head(index);
    return head && head->kind == ENTITY_CONSTRUCTOR;
}

/* Where the scrutinee's index is not a variable, Coq forgets that the constructor's index equals it. That
 * is harmless only if nothing that the pattern binds mentions the constructor's index. */
static bool loses_an_equation(Lowerer *lowerer, const Pat *pat, uint32_t position) {
    ConstructorShape shape = signature_constructor(lowerer->program, pat->as.con.ref.entity);
    TypeVars vars = {0};
    if (position < shape.indices.count) {
        type_free_vars(lowerer->arena, shape.indices.items[position], &vars);
    }
    for (uint32_t i = 0; i < shape.fields.count && i < pat->as.con.arguments.count; i++) {
        if (pat->as.con.arguments.items[i]->kind != PAT_WILD &&
            mentions_one_of(lowerer->arena, shape.fields.items[i], vars)) {
            return true;
        }
    }
    return false;
}

static bool refines(const Pat *pat, const TypeVar *var) {
    EACH (refinement, pat->as.con.refinements) {
        if (refinement->var == var) {
            return true;
        }
    }
    return false;
}

void indexed_learn(Lowerer *lowerer, const Pat *pat) {
    Arena *arena = lowerer->arena;
    uint32_t parameter_count = 0;
    Types indices = indices_of(lowerer, lower_type(lowerer, pat->type), &parameter_count);
    TypeVars vars = {0};
    for (uint32_t i = 0; i < indices.count; i++) {
        Type *index = type_expand(indices.items[i]);
        if (index->kind == TYPE_VAR && type_vars_index(vars, index->as.var) < 0) {
            vec_push(arena, &vars, index->as.var);
        } else if (!is_promoted(index) && loses_an_equation(lowerer, pat, i)) {
            lower_unsupported(lowerer, pat->span, "a match on a GADT whose index is not a type variable");
        }
    }
    EACH (refinement, pat->as.con.refinements) {
        lower_refine(lowerer, refinement->var, lower_type(lowerer, refinement->type));
    }
    /* In the branch, Coq calls an unrefined index by the constructor's own variable, which we leave unnamed.
     */
    EACH (var, vars) {
        if (!refines(pat, *var)) {
            lower_refine(lowerer, *var, type_var_new(arena, (*var)->name, (*var)->kind)->type);
        }
    }
}

typedef struct {
    TermVisitor visitor;
    Lowerer *lowerer;
    TypeVars indices;
    Set seen; /* Bound inside the match, or met before. */
    Vars found;
} Dependents;

static void pass_over_binders(Dependents *search, Binders binders) {
    EACH (binder, binders) {
        if (binder->var) {
            set_add(search->lowerer->arena, &search->seen, binder->var);
        }
    }
}

static void pass_over_function(Dependents *search, const Function *function) {
    set_add(search->lowerer->arena, &search->seen, function->var);
    pass_over_binders(search, function->binders);
}

static void pass_over_patterns(Dependents *search, Branches branches) {
    Vars vars = {0};
    EACH (branch, branches) {
        EACH (pattern, branch->patterns) {
            pattern_vars(search->lowerer->arena, *pattern, &vars);
        }
    }
    EACH (var, vars) {
        set_add(search->lowerer->arena, &search->seen, *var);
    }
}

static void find_dependents(TermVisitor *visitor, Term *term) {
    Dependents *search = (Dependents *)visitor;
    Lowerer *lowerer = search->lowerer;
    if (term->kind == TERM_LOCAL) {
        Var *var = term->as.name.var;
        if (set_add(lowerer->arena, &search->seen, var) && var->type &&
            mentions_one_of(lowerer->arena, lower_type(lowerer, var->type), search->indices)) {
            vec_push(lowerer->arena, &search->found, var);
        }
    } else if (term->kind == TERM_FUN) {
        pass_over_binders(search, term->as.binder.binders);
    } else if (term->kind == TERM_LET) {
        pass_over_function(search, &term->as.let.definition);
    } else if (term->kind == TERM_LETREC) {
        EACH (function, term->as.letrec.functions) {
            pass_over_function(search, function);
        }
    } else if (term->kind == TERM_MATCH) {
        pass_over_patterns(search, term->as.match.branches);
    }
    term_visit_children(visitor, term);
}

/* A `patternFailure` at the unrefined type cannot stand in a branch, so it is passed in like a variable. */
typedef struct {
    TermVisitor visitor;
    Type *type;
    Var *var;
    Term *failure;
    const Entity *failure_entity;
} FailureSearch;

static void replace_failures(TermVisitor *visitor, Term *term) {
    FailureSearch *search = (FailureSearch *)visitor;
    if (term->kind == TERM_GLOBAL && term->as.name.entity == search->failure_entity &&
        term->as.name.type_arguments.count == 1 &&
        type_equal(term->as.name.type_arguments.items[0], search->type)) {
        *search->failure = *term;
        *term = (Term){.kind = TERM_LOCAL, .as.name.var = search->var};
    }
    term_visit_children(visitor, term);
}

static Types dependent_givens(Lowerer *lowerer, TypeVars indices) {
    Types dictionaries = {0};
    EACH (given, lowerer->givens) {
        Type *constraint = lower_type(lowerer, *given);
        if (mentions_one_of(lowerer->arena, constraint, indices)) {
            signature_dictionaries(lowerer->program, constraint, &dictionaries);
        }
    }
    return dictionaries;
}

static void receive(Lowerer *lowerer, Branch *branch, uint32_t dictionary_count, Vars vars) {
    Arena *arena = lowerer->arena;
    Binders binders = {0};
    for (uint32_t i = 0; i < dictionary_count; i++) {
        vec_push(arena, &binders, (Binder){.kind = BINDER_EXPLICIT});
    }
    EACH (var, vars) {
        Var *inner = NEW(arena, Var, .name = (*var)->name, .entity = (*var)->entity);
        term_substitute(arena, branch->body, *var, term_local(arena, inner));
        vec_push(arena, &binders, (Binder){.kind = BINDER_EXPLICIT, .var = inner});
    }
    branch->body = term_fun(arena, binders, branch->body);
}

/* `in T _ i`, with a new variable in `renewed` for each of `vars`. */
static Pattern *index_pattern(Lowerer *lowerer, Type *type, TypeVars *vars, Types *renewed) {
    Arena *arena = lowerer->arena;
    uint32_t parameter_count = 0;
    Types indices = indices_of(lowerer, type, &parameter_count);
    Patterns arguments = {0};
    for (uint32_t i = 0; i < parameter_count + indices.count; i++) {
        Type *index = i < parameter_count ? NULL : type_expand(indices.items[i - parameter_count]);
        if (index && is_promoted(index)) {
            return NULL; /* Coq's own inversion does better than a return clause. */
        }
        if (!index || index->kind != TYPE_VAR || type_vars_index(*vars, index->as.var) >= 0) {
            vec_push(arena, &arguments, pattern_wild(arena));
            continue;
        }
        Var *var = var_new(arena, coq_mangle(lowerer->program->names, index->as.var->name, true));
        var->type = type_var_new(arena, index->as.var->name, index->as.var->kind)->type;
        vec_push(arena, vars, index->as.var);
        vec_push(arena, renewed, var->type);
        vec_push(arena, &arguments, pattern_var(arena, var));
    }
    Entity *head = type_head(type);
    return vars->count
               ? pattern_con(arena, program_name(lowerer->program, head, lowerer->within), NULL, arguments)
               : NULL;
}

Term *indexed_generalise(Lowerer *lowerer, Term *match, Type *scrutinee_type, Type *result_type) {
    Arena *arena = lowerer->arena;
    Dependents search = {.visitor = {find_dependents}, .lowerer = lowerer};
    Types renewed = {0};
    Pattern *in = index_pattern(lowerer, scrutinee_type, &search.indices, &renewed);
    if (!in) {
        return match;
    }
    FailureSearch failures = {{replace_failures},
                              result_type,
                              var_new(arena, name_of(lowerer->program->names, "j__")),
                              term_hole(arena),
                              world_known(lowerer->world, KNOWN_PATTERN_FAILURE)};
    failures.var->type = result_type;
    pass_over_patterns(&search, match->as.match.branches);
    EACH (branch, match->as.match.branches) {
        if (mentions_one_of(arena, result_type, search.indices)) {
            replace_failures(&failures.visitor, branch->body);
        }
        find_dependents(&search.visitor, branch->body);
    }
    Types dictionaries = dependent_givens(lowerer, search.indices);
    Term *returns = term_type(arena, type_substitute(arena, result_type, search.indices, renewed));
    EACH_REVERSED (var, search.found) {
        Type *type = type_substitute(arena, lower_type(lowerer, (*var)->type), search.indices, renewed);
        returns = term_arrow(arena, term_type(arena, type), returns);
    }
    Binders binders = {0};
    Terms arguments = {0};
    EACH (dictionary, dictionaries) {
        Term *type = term_type(arena, type_substitute(arena, *dictionary, search.indices, renewed));
        vec_push(arena, &binders,
                 (Binder){.kind = BINDER_EXPLICIT,
                          .var = var_new(arena, name_of(lowerer->program->names, "H")),
                          .type = type});
        vec_push(arena, &arguments, term_hole(arena));
    }
    EACH (var, search.found) {
        vec_push(arena, &arguments, *var == failures.var ? failures.failure : term_local(arena, *var));
    }
    match->as.match.in = in;
    match->as.match.returns = term_forall(arena, binders, returns);
    EACH (branch, match->as.match.branches) {
        receive(lowerer, branch, dictionaries.count, search.found);
    }
    return term_apply(arena, match, arguments);
}
