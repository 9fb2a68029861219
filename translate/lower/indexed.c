#include "translate/lower/indexed.h"

#include "translate/lower/coverage.h"
#include "translate/program/signature.h"

bool indexed_constructor(const Entity *constructor) {
    return constructor->kind == ENTITY_CONSTRUCTOR && constructor->parent &&
           constructor->parent->coq.index_count > 0;
}

static Types indices_of(Lowerer *lowerer, Type *type, uint32_t *parameter_count) {
    Types arguments = {0};
    const Type *head = type_spine(lowerer->arena, type, &arguments);
    Types parameters = {0};
    Types indices = {0};
    signature_split_arguments(lowerer->arena, head->kind == TYPE_CON ? head->as.con : NULL, arguments,
                              &parameters, &indices);
    *parameter_count = parameters.count;
    return indices;
}

static bool is_promoted(Type *index) {
    const Entity *head = type_head(index);
    return head && head->kind == ENTITY_CONSTRUCTOR;
}

Term *indexed_annotate(Lowerer *lowerer, Term *lambda) {
    const Binders binders = lambda->kind == TERM_FUN ? lambda->as.binder.binders : (Binders){0};
    EACH (binder, binders) {
        Type *type = binder->var && !binder->type ? binder->var->type : NULL;
        const Entity *head = type ? type_head(type) : NULL;
        const Types indices =
            head && head->coq.index_count ? indices_of(lowerer, type, &(uint32_t){0}) : (Types){0};
        EACH (index, indices) {
            if (is_promoted(*index)) {
                *binder = lower_binder(lowerer, binder->var, true);
            }
        }
    }
    return lambda;
}

/* Whether a `match` can take the index apart: it is made of promoted constructors and of variables that
 * are not yet in `vars`. Appends those. */
static bool is_invertible(Arena *arena, Type *index, TypeVars *vars) {
    Types arguments = {0};
    Type *head = type_spine(arena, index, &arguments);
    if (head->kind == TYPE_VAR && !arguments.count && type_vars_index(*vars, head->as.var) < 0) {
        vec_push(arena, vars, head->as.var);
        return true;
    }
    uint32_t count = vars->count;
    bool invertible = is_promoted(index);
    EACH (argument, arguments) {
        invertible = invertible && is_invertible(arena, *argument, vars);
    }
    vars->count = invertible ? vars->count : count;
    return invertible;
}

typedef enum { FIT_NEVER, FIT_UNDECIDED, FIT_ALWAYS } Fit;

/* Whether a constructor's index has the shape of an invertible one. */
static Fit fit_index(Arena *arena, Type *shape, Type *index) {
    Types wanted = {0};
    Types found = {0};
    Type *head = type_spine(arena, shape, &wanted);
    type_spine(arena, index, &found);
    if (head->kind != TYPE_CON || !is_promoted(index)) {
        return head->kind != TYPE_CON ? FIT_ALWAYS : FIT_UNDECIDED;
    }
    Fit fit = head->as.con == type_head(index) ? FIT_ALWAYS : FIT_NEVER;
    for (uint32_t i = 0; fit == FIT_ALWAYS && i < wanted.count && i < found.count; i++) {
        fit = fit_index(arena, wanted.items[i], found.items[i]);
    }
    return fit;
}

/* Where the scrutinee's index is not invertible, Coq forgets that the constructor's index equals it. That
 * is harmless only if nothing that the pattern binds mentions the constructor's index. */
static bool loses_an_equation(Lowerer *lowerer, const Pat *pat, uint32_t position) {
    ConstructorShape shape = signature_constructor(lowerer->program, pat->as.con.ref.entity);
    TypeVars vars = {0};
    if (position < shape.indices.count) {
        type_free_vars(lowerer->arena, shape.indices.items[position], &vars);
    }
    for (uint32_t i = 0; i < shape.fields.count && i < pat->as.con.arguments.count; i++) {
        if (pat->as.con.arguments.items[i]->kind != PAT_WILD &&
            type_mentions_any(lowerer->arena, shape.fields.items[i], vars)) {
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
        if (!is_invertible(arena, indices.items[i], &vars) && loses_an_equation(lowerer, pat, i)) {
            lower_unsupported(
                lowerer, pat->span,
                "a match on a GADT that needs an equation between types, which Coq cannot derive");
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
            type_mentions_any(lowerer->arena, lower_type(lowerer, var->type), search->indices)) {
            vec_push(lowerer->arena, &search->found, var);
        }
    } else if (term->kind == TERM_FUN) {
        pass_over_binders(search, term->as.binder.binders);
    } else if (term->kind == TERM_LET) {
        pass_over_function(search, term->as.let.definition);
    } else if (term->kind == TERM_LETREC) {
        EACH (function, term->as.letrec.functions) {
            pass_over_function(search, function);
        }
    } else if (term->kind == TERM_MATCH) {
        pass_over_patterns(search, term->as.match.branches);
    }
    term_visit_children(visitor, term);
}

/* A `patternFailure` at the unrefined type cannot stand in a branch, so it is passed in like a variable. It
 * keeps the type of the whole match, so that the matches around this one pass it on in turn. */
typedef struct {
    TermVisitor visitor;
    Lowerer *lowerer;
    Type *type;
    Var *var;
    Term *failure;
    const Entity *failure_entity;
} FailureSearch;

static void replace_failures(TermVisitor *visitor, Term *term) {
    FailureSearch *search = (FailureSearch *)visitor;
    if (term->kind == TERM_GLOBAL && term->as.name.entity == search->failure_entity &&
        term->as.name.type_arguments.count == 1 &&
        type_equal(lower_type(search->lowerer, term->as.name.type_arguments.items[0]), search->type)) {
        if (search->failure->kind == TERM_HOLE || !term->unreachable) {
            *search->failure = *term;
        }
        *term = (Term){.kind = TERM_LOCAL, .as.name.var = search->var};
    }
    term_visit_children(visitor, term);
}

static Types dependent_givens(Lowerer *lowerer, TypeVars indices) {
    Types dictionaries = {0};
    EACH (given, lowerer->givens) {
        Type *constraint = lower_type(lowerer, *given);
        if (type_mentions_any(lowerer->arena, constraint, indices)) {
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

/* The indices that the return clause abstracts over. */
typedef struct {
    TypeVars vars;
    Types renewed;     /* What the clause calls them. */
    Terms inspected;   /* Indices that it takes apart, */
    Patterns shapes;   /* with these patterns, */
    Indices positions; /* at these positions. */
} Abstraction;

static Pattern *shape_pattern(Lowerer *lowerer, Type *index, Abstraction *abstraction) {
    Arena *arena = lowerer->arena;
    Types arguments = {0};
    const Type *head = type_spine(arena, index, &arguments);
    if (head->kind == TYPE_VAR) {
        Var *var = var_new(arena, coq_mangle(lowerer->program->names, head->as.var->name, true));
        var->type_var = type_var_new(arena, head->as.var->name, head->as.var->kind);
        vec_push(arena, &abstraction->renewed, var->type_var->type);
        return pattern_var(arena, var);
    }
    Patterns patterns = {0};
    EACH (argument, arguments) {
        vec_push(arena, &patterns, shape_pattern(lowerer, *argument, abstraction));
    }
    return lower_constructor_pattern(lowerer, head->as.con, patterns);
}

/* `in T _ i` */
static Pattern *index_pattern(Lowerer *lowerer, Type *type, Abstraction *abstraction) {
    Arena *arena = lowerer->arena;
    uint32_t parameter_count = 0;
    Types indices = indices_of(lowerer, type, &parameter_count);
    Patterns arguments = coverage_wildcards(arena, parameter_count + indices.count);
    for (uint32_t i = 0; i < indices.count; i++) {
        if (!is_invertible(arena, indices.items[i], &abstraction->vars)) {
            continue;
        }
        Pattern *pattern = shape_pattern(lowerer, indices.items[i], abstraction);
        if (pattern->kind == PATTERN_CON) {
            vec_push(arena, &abstraction->shapes, pattern);
            vec_push(arena, &abstraction->positions, i);
            pattern = pattern_var(arena, var_new(arena, name_of(lowerer->program->names, "index__")));
            vec_push(arena, &abstraction->inspected, term_local(arena, pattern->var));
        }
        arguments.items[parameter_count + i] = pattern;
    }
    Entity *head = type_head(type);
    if (!abstraction->vars.count && !abstraction->shapes.count) {
        return NULL;
    }
    CoqName name = program_name(lowerer->program, head, lowerer->within);
    if (head->in_base && entity_is(head, "Data.Type.Equality", ":~:")) {
        name = coq_name_parse(lowerer->program->names, "Coq.Init.Logic.eq"); /* Ours only stands for it. */
    }
    return pattern_con(arena, signature_inductive_name(lowerer->program, head, name), NULL, arguments);
}

static bool is_impossible(Lowerer *lowerer, Entity *constructor, Type *type, const Abstraction *abstraction,
                          Span span) {
    uint32_t parameter_count = 0;
    Types wanted = indices_of(lowerer, type, &parameter_count);
    Types found = signature_constructor(lowerer->program, constructor).indices;
    bool impossible = false;
    EACH (position, abstraction->positions) {
        Fit fit = fit_index(lowerer->arena, wanted.items[*position], found.items[*position]);
        if (fit == FIT_UNDECIDED && !impossible) {
            lower_unsupported(lowerer, span, "a match on a GADT whose constructors leave its index open");
        }
        impossible |= fit == FIT_NEVER;
    }
    return impossible;
}

/* Takes out the catch-all branch if only impossible constructors reach it, and returns branches for those. */
static Branches rule_out(Lowerer *lowerer, Term *match, Type *type, const Abstraction *abstraction) {
    Arena *arena = lowerer->arena;
    Branches impossible = {0};
    PatternRows rows = {0};
    EACH (constructor, type_head(type)->as.data.constructors) {
        if (is_impossible(lowerer, *constructor, type, abstraction, match->span)) {
            Pattern *pattern = lower_constructor_pattern(
                lowerer, *constructor, coverage_wildcards(arena, (*constructor)->as.constructor.arity));
            vec_push(arena, &rows, VEC_OF(arena, Patterns, pattern));
            vec_push(arena, &impossible, (Branch){vec_last(rows), program_constant(lowerer->program, "tt")});
        }
    }
    Coverage coverage = coverage_start(arena);
    Branches kept = {0};
    EACH (branch, match->as.match.branches) {
        if (coverage_is_useful(&coverage, rows, branch->patterns)) {
            vec_push(arena, &rows, branch->patterns);
            vec_push(arena, &kept, *branch);
        }
    }
    match->as.match.branches = kept;
    return impossible;
}

/* `match index__ with S n => returns | _ => unit end` */
static Term *inspect_indices(Lowerer *lowerer, const Abstraction *abstraction, Term *returns) {
    Arena *arena = lowerer->arena;
    if (!abstraction->shapes.count) {
        return returns;
    }
    Branches branches = VEC_OF(arena, Branches, {abstraction->shapes, returns});
    Coverage coverage = coverage_start(arena);
    if (!coverage_is_complete(&coverage, VEC_OF(arena, PatternRows, abstraction->shapes),
                              abstraction->shapes.count)) {
        vec_push(arena, &branches,
                 (Branch){coverage_wildcards(arena, abstraction->shapes.count),
                          program_constant(lowerer->program, "unit")});
    }
    Term *match = term_match(arena, abstraction->inspected, branches);
    match->as.match.returns = program_constant(lowerer->program, "Type");
    return match;
}

static bool occurs_within(Type *part, Type *type) {
    type = type_expand(type);
    return type_equal(part, type) || (type->kind == TYPE_APP && (occurs_within(part, type->as.app.function) ||
                                                                 occurs_within(part, type->as.app.argument)));
}

/* Coq would make a result that has the index depend on it, so that a catch-all branch has a type for each
 * constructor. That is of no use where the other branches learn nothing, since their indices are closed. */
static bool needs_plain_return(Lowerer *lowerer, const Term *match, Type *result) {
    bool catches_all = false;
    bool has_index = false;
    EACH (branch, match->as.match.branches) {
        const Pattern *pattern = branch->patterns.items[0];
        const Types indices =
            pattern->entity ? signature_constructor(lowerer->program, pattern->entity).indices : (Types){0};
        TypeVars open = {0};
        EACH (index, indices) {
            type_free_vars(lowerer->scratch, *index, &open);
            has_index |= occurs_within(*index, result);
        }
        if (open.count || pattern->kind == PATTERN_AS) {
            return false;
        }
        catches_all |= pattern->kind != PATTERN_CON;
    }
    return catches_all && has_index;
}

Term *indexed_generalise(Lowerer *lowerer, Term *match, Type *scrutinee_type, Type *result_type) {
    Arena *arena = lowerer->arena;
    Abstraction abstraction = {0};
    Pattern *in = index_pattern(lowerer, scrutinee_type, &abstraction);
    if (!in) {
        if (needs_plain_return(lowerer, match, lower_type(lowerer, result_type)) && !lowerer->edited) {
            match->as.match.returns = term_type(arena, lower_type(lowerer, result_type));
        }
        return match;
    }
    Branches impossible = rule_out(lowerer, match, scrutinee_type, &abstraction);
    Dependents search = {.visitor = {find_dependents}, .lowerer = lowerer, .indices = abstraction.vars};
    Types renewed = abstraction.renewed;
    FailureSearch failures = {{replace_failures}, lowerer,
                              result_type,        var_new(arena, name_of(lowerer->program->names, "j__")),
                              term_hole(arena),   world_known(lowerer->world, KNOWN_PATTERN_FAILURE)};
    failures.var->type = result_type;
    pass_over_patterns(&search, match->as.match.branches);
    EACH (branch, match->as.match.branches) {
        if (type_mentions_any(arena, result_type, search.indices)) {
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
        vec_push(arena, &arguments, term_cast(arena, term_hole(arena), term_type(arena, *dictionary)));
    }
    EACH (var, search.found) {
        vec_push(arena, &arguments, *var == failures.var ? failures.failure : term_local(arena, *var));
    }
    match->as.match.in = in;
    match->as.match.returns = inspect_indices(lowerer, &abstraction, term_forall(arena, binders, returns));
    EACH (branch, match->as.match.branches) {
        receive(lowerer, branch, dictionaries.count, search.found);
    }
    vec_append(arena, &impossible, match->as.match.branches);
    match->as.match.branches = impossible;
    return term_apply(arena, match, arguments);
}
