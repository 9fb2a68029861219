#include "translate/lower/pattern.h"

#include "support/text.h"
#include "translate/haskell/subpatterns.h"
#include "translate/lower/expression.h"
#include "translate/lower/indexed.h"
#include "translate/lower/literal.h"
#include "translate/lower/packing.h"
#include "translate/lower/table.h"

static Pat *pattern_bare(Pat *pat) {
    while (pat->kind == PAT_BANG || pat->kind == PAT_TYPED) {
        pat = pat->kind == PAT_BANG ? pat->as.inner : pat->as.typed.pat;
    }
    return pat;
}

Entity *pattern_variable(Pat *pat) {
    for (pat = pattern_bare(pat); pat->kind == PAT_LAZY;) {
        pat = pattern_bare(pat->as.inner);
    }
    return pat->kind == PAT_VAR ? pat->as.var.entity : NULL;
}

bool pattern_is_indexed(Pat *pat) {
    for (pat = pattern_bare(pat); pat->kind == PAT_AS;) {
        pat = pattern_bare(pat->as.as.pat);
    }
    return pat->kind == PAT_CON && indexed_constructor(pat->as.con.ref.entity);
}

static void collect_variables(Arena *arena, Pat *pat, Entities *out) {
    if (pat->kind == PAT_VAR || pat->kind == PAT_AS) {
        vec_push(arena, out, pat->kind == PAT_VAR ? pat->as.var.entity : pat->as.as.var.entity);
    }
    Pats children = pat_children(arena, pat);
    EACH (child, children) {
        collect_variables(arena, *child, out);
    }
}

/* Whether matching it computes the value, whatever its inner pattern is. */
static bool is_strict(const Lowerer *lowerer, const Pat *pat) {
    while (pat->kind == PAT_TYPED) {
        pat = pat->as.typed.pat;
    }
    return pat->kind == PAT_BANG ||
           (pat->kind != PAT_LAZY && extension_on(lowerer->module->extensions, EXTENSION_STRICT));
}

static void note_strict_variables(Lowerer *lowerer, Pat *pat) {
    Entities variables = {0};
    if (is_strict(lowerer, pat)) {
        collect_variables(lowerer->scratch, pat, &variables);
    }
    EACH (variable, variables) {
        (*variable)->strict = true;
    }
}

void pattern_note_forced(Lowerer *lowerer, Term *value, Pat *pat) {
    if (is_strict(lowerer, pat) && pattern_bare(pat)->kind == PAT_WILD) {
        vec_push(lowerer->arena, &lowerer->forced, term_copy(lowerer->arena, value));
    }
}

static bool has_siblings(const Entity *constructor) {
    return constructor->kind == ENTITY_CONSTRUCTOR && constructor->parent->kind == ENTITY_DATA &&
           constructor->parent->as.data.constructors.count > 1;
}

/* Whether it always matches. If `plain`, a Coq pattern must be able to say all of it. */
static bool is_irrefutable(Arena *arena, Pat *pat, bool plain) {
    if (pat->kind == PAT_LITERAL || pat->kind == PAT_LIST || pat->kind == PAT_UNSUPPORTED ||
        (pat->kind == PAT_CON && has_siblings(pat->as.con.ref.entity))) {
        return false;
    }
    if (plain && (pat->kind == PAT_VIEW || pattern_is_indexed(pat))) {
        return false;
    }
    if (!plain && pat->kind == PAT_LAZY) {
        return true;
    }
    Pats children = pat_children(arena, pat);
    EACH (child, children) {
        if (!is_irrefutable(arena, *child, plain)) {
            return false;
        }
    }
    return true;
}

static Pattern *pattern_leave_over(Lowerer *lowerer, Pat *pat, PatternWork *work) {
    Var *var = lower_fresh(lowerer, pat->kind == PAT_LITERAL ? "num" : "pat", lower_type(lowerer, pat->type));
    vec_push(lowerer->scratch, &work->leftovers, (Leftover){var, pat});
    return pattern_var(lowerer->arena, var);
}

static Patterns lower_each(Lowerer *lowerer, Pats pats, PatternWork *work) {
    Patterns patterns = {0};
    work->nested = true;
    EACH (pat, pats) {
        vec_push(lowerer->arena, &patterns, pattern_lower(lowerer, *pat, work));
    }
    return patterns;
}

static Pattern *lower_list(Lowerer *lowerer, Pats pats, PatternWork *work) {
    Patterns items = lower_each(lowerer, pats, work);
    Pattern *list = lower_constructor_pattern(lowerer, world_known(lowerer->world, KNOWN_NIL), (Patterns){0});
    EACH_REVERSED (item, items) {
        list = lower_constructor_pattern(lowerer, world_known(lowerer->world, KNOWN_CONS),
                                         VEC_OF(lowerer->arena, Patterns, *item, list));
    }
    return list;
}

static Pattern *lower_constructor(Lowerer *lowerer, Pat *pat, PatternWork *work) {
    Entity *constructor = pat->as.con.ref.entity;
    if (indexed_constructor(constructor)) {
        if (work->nested) {
            return pattern_leave_over(lowerer, pat, work);
        }
        work->indexed = pat;
    } else if (pat->as.con.refinements.count) {
        lower_unsupported(lowerer, pat->span, "a constructor with an equality constraint");
    }
    CoqName name = program_name(lowerer->program, constructor, lowerer->within);
    work->skipped |= (constructor->coq.presence == COQ_SKIPPED && constructor->parent &&
                      constructor->parent->coq.presence == COQ_DEFINED) ||
                     edits_find(lowerer->program->edits, EDIT_SKIP_CONSTRUCTOR, name, lowerer->within);
    Pattern *pattern =
        lower_constructor_pattern(lowerer, constructor, lower_each(lowerer, pat->as.con.arguments, work));
    pattern->existentials = lower_types(lowerer, pat->as.con.type_arguments);
    work->indexed_pattern = work->indexed == pat ? pattern : work->indexed_pattern;
    if (constructor->coq.packs) {
        packing_pattern(lowerer, pat, pattern, &work->bindings);
    }
    return pattern;
}

/* Coq lets a pattern's variable inherit the implicit arguments of a local that it shadows. */
static Var *bind_variable(Lowerer *lowerer, Entity *entity) {
    entity->strict |= extension_on(lowerer->module->extensions, EXTENSION_STRICT);
    Var *var = lower_bind(lowerer, entity);
    while (set_has(&lowerer->polymorphic_names, var->name)) {
        var->name = name_format(lowerer->program->names, "%s'", var->name->text);
    }
    return var;
}

/* Coq reads `(x as y)` by replacing x with y throughout the branch, capturing freely. So we never write it.
 */
static Pattern *lower_alias(Lowerer *lowerer, Pat *pat, PatternWork *work) {
    Arena *arena = lowerer->arena;
    if (work->nested && pattern_is_indexed(pat)) {
        return pattern_leave_over(lowerer, pat, work);
    }
    Var *var = bind_variable(lowerer, pat->as.as.var.entity);
    Pattern *inner = pattern_lower(lowerer, pat->as.as.pat, work);
    if (inner->kind == PATTERN_WILD) {
        return pattern_var(arena, var);
    }
    if (inner->var) {
        steps_add_let(lowerer, &work->bindings, var, term_local(arena, inner->var));
        return inner;
    }
    return NEW(arena, Pattern, .kind = PATTERN_AS, .var = var, .arguments = VEC_OF(arena, Patterns, inner));
}

/* Takes no number, since hs-to-coq has none for it. */
static Pattern *lower_lazy(Lowerer *lowerer, Pat *pat, PatternWork *work) {
    if (pattern_variable(pat) || ((lowerer->program->input->in_base || steps_match_eagerly(lowerer)) &&
                                  is_irrefutable(lowerer->arena, pat, true))) {
        return pattern_lower(lowerer, pat->as.inner, work);
    }
    Var *var = var_new(lowerer->arena, name_of(lowerer->program->names, "lazy__"));
    var->type = lower_type(lowerer, pat->type);
    vec_push(lowerer->scratch, &work->leftovers, (Leftover){var, pat});
    return pattern_var(lowerer->arena, var);
}

/* Whether the type is one of our monad transformers, perhaps inside newtypes. A newtype may wrap itself. */
static bool is_transformer_action(Arena *arena, Type *type) {
    Set seen = {0};
    for (const Entity *head = type ? type_head(type) : NULL;
         head && head->kind == ENTITY_DATA && head->as.data.is_newtype && set_add(arena, &seen, head);
         head = type_head(type)) {
        if (head->in_base && text_starts_with(head->module->text, "Control.Monad.Trans.")) {
            return true;
        }
        const Entities constructors = head->as.data.constructors;
        if (constructors.count != 1 ||
            !type_is_function(type_scheme(arena, constructors.items[0]->type).body, &type, NULL)) {
            return false;
        }
    }
    return false;
}

/* Matching a newtype forces nothing in Haskell. That matters where a parser is defined in terms of itself,
 * as in `many p = (:) <$> p <*> many p <|> pure []`: on fuel, a strict match would unroll it for ever. */
static bool must_not_force(Lowerer *lowerer, const Pat *pat) {
    const Entity *type = pat->as.con.ref.entity->parent;
    if (lowerer->program->input->recursion != RECURSION_FUEL || lowerer->projecting || !type ||
        type->kind != ENTITY_DATA || !type->as.data.is_newtype || pat->as.con.arguments.count != 1 ||
        !pattern_variable(pat->as.con.arguments.items[0])) {
        return false;
    }
    Type *field = lower_type(lowerer, pat->as.con.arguments.items[0]->type);
    return type_is_function(field, NULL, NULL) || is_transformer_action(lowerer->scratch, field);
}

static void bind_projections(Lowerer *lowerer, Term *value, Pat *pat, Steps *steps);

Pattern *pattern_lower(Lowerer *lowerer, Pat *pat, PatternWork *work) {
    Arena *arena = lowerer->arena;
    switch (pat->kind) {
    case PAT_WILD:
        return pattern_wild(arena);
    case PAT_VAR:
        return pattern_var(arena, bind_variable(lowerer, pat->as.var.entity));
    case PAT_LITERAL:
        if (pat->as.literal.kind == LITERAL_STRING && !pat->as.literal.characters.count &&
            literal_is_plain_string(lowerer, pat->type)) {
            return lower_list(lowerer, (Pats){0}, work);
        }
        return pattern_leave_over(lowerer, pat, work);
    case PAT_CON:
        if (must_not_force(lowerer, pat)) {
            return lower_lazy(
                lowerer,
                NEW(arena, Pat, .kind = PAT_LAZY, .span = pat->span, .type = pat->type, .as.inner = pat),
                work);
        }
        return lower_constructor(lowerer, pat, work);
    case PAT_TUPLE:
        return lower_tuple_pattern(lowerer, lower_each(lowerer, pat->as.items, work));
    case PAT_LIST:
        return lower_list(lowerer, pat->as.items, work);
    case PAT_AS:
        return lower_alias(lowerer, pat, work);
    case PAT_LAZY:
        return lower_lazy(lowerer, pat, work);
    case PAT_BANG:
    case PAT_TYPED:
        note_strict_variables(lowerer, pat);
        return pattern_lower(lowerer, pattern_bare(pat), work);
    case PAT_VIEW:
        return pattern_leave_over(lowerer, pat, work);
    case PAT_UNSUPPORTED:
        lower_unsupported(lowerer, pat->span, pat->as.unsupported);
        return pattern_wild(arena);
    case PAT_RECORD:
    case PAT_OPERATORS:
        lower_unsupported(lowerer, pat->span, "a pattern whose constructor is unknown");
        return pattern_wild(arena);
    }
    UNREACHABLE();
}

bool pattern_work_can_fail(Arena *arena, const PatternWork *work) {
    EACH (leftover, work->leftovers) {
        if (!is_irrefutable(arena, leftover->pat, false)) {
            return true;
        }
    }
    return false;
}

static void match_leftover(Lowerer *lowerer, const Leftover *leftover, Steps *steps) {
    Arena *arena = lowerer->arena;
    Term *value = term_local(arena, leftover->var);
    Pat *pat = leftover->pat;
    if (pat->kind == PAT_LITERAL) {
        Type *type = lower_type(lowerer, pat->type);
        Term *equals = lower_global(lowerer, world_known(lowerer->world, KNOWN_EQUALS),
                                    VEC_OF(arena, Types, type), pat->span);
        table_count_literal(lowerer, &pat->as.literal);
        Term *literal = literal_lower(lowerer, &pat->as.literal, type, pat->span);
        vec_push(lowerer->scratch, steps,
                 (Step){.kind = STEP_TEST,
                        .term = term_apply(arena, equals, VEC_OF(arena, Terms, value, literal))});
    } else if (pat->kind == PAT_VIEW) {
        value = lower_apply(lowerer, expression_lower(lowerer, pat->as.view.function), value);
        pattern_match(lowerer, value, pat->as.view.pat, steps);
    } else if (pat->kind == PAT_LAZY) {
        bind_projections(lowerer, value, pat->as.inner, steps);
    } else {
        pattern_match(lowerer, value, pat, steps);
    }
}

void pattern_finish(Lowerer *lowerer, const PatternWork *work, Steps *steps) {
    if (work->indexed) {
        indexed_learn(lowerer, work->indexed);
        work->indexed_pattern->existentials = lower_types(lowerer, work->indexed->as.con.type_arguments);
    }
    vec_append(lowerer->scratch, steps, work->bindings);
    EACH (leftover, work->leftovers) {
        match_leftover(lowerer, leftover, steps);
    }
}

bool pattern_match(Lowerer *lowerer, Term *scrutinee, Pat *pat, Steps *steps) {
    PatternWork work = {0};
    Pattern *pattern = pattern_lower(lowerer, pat, &work);
    Step step = {.kind = STEP_MATCH, .term = scrutinee, .pattern = pattern, .refined = lowerer->refined};
    pattern_note_forced(lowerer, scrutinee, pat);
    step.scrutinee_type = work.indexed ? lower_type(lowerer, pat->type) : NULL;
    if (pattern->kind == PATTERN_VAR) {
        steps_add_let(lowerer, steps, pattern->var, scrutinee);
    } else if (pattern->kind != PATTERN_WILD) {
        vec_push(lowerer->scratch, steps, step);
    }
    pattern_finish(lowerer, &work, steps);
    return !work.skipped;
}

Term *pattern_project(Lowerer *lowerer, Term *scrutinee, Pat *pat, Entity *variable) {
    const Refined *outer = lowerer->refined;
    Failure failure = failure_final(
        lowerer, type_scheme(lowerer->arena, lower_type(lowerer, variable->type)).body, pat->span);
    Steps steps = {0};
    bool was_projecting = lowerer->projecting;
    lowerer->projecting = true;
    pattern_match(lowerer, scrutinee, pat, &steps);
    lowerer->projecting = was_projecting;
    Var *var = map_get(&lowerer->locals, variable);
    Term *value = var ? term_local(lowerer->arena, var) : term_hole(lowerer->arena);
    Term *term = steps_wrap(lowerer, steps, value, &failure);
    lowerer->refined = outer;
    return term;
}

/* Such a variable takes its types as ordinary arguments, unlike one that a binding generalises. */
static bool is_polymorphic_field(Arena *arena, Pat *pat, const Entity *variable) {
    if (pattern_variable(pat) == variable) {
        return pat->type && type_expand(pat->type)->kind == TYPE_FORALL;
    }
    const Pats children = pat_children(arena, pat);
    EACH (child, children) {
        if (is_polymorphic_field(arena, *child, variable)) {
            return true;
        }
    }
    return false;
}

static void bind_projections(Lowerer *lowerer, Term *value, Pat *pat, Steps *steps) {
    Arena *arena = lowerer->arena;
    Entities variables = {0};
    collect_variables(arena, pat, &variables);
    if (value->kind != TERM_LOCAL && variables.count > 1) {
        Var *whole = lower_fresh(lowerer, "scrut", lower_type(lowerer, pat->type));
        steps_add_let(lowerer, steps, whole, value);
        value = term_local(arena, whole);
    }

    Terms projections = {0};
    EACH (variable, variables) {
        vec_push(arena, &projections, pattern_project(lowerer, term_copy(arena, value), pat, *variable));
    }
    for (uint32_t i = 0; i < variables.count; i++) {
        Var *var = lower_bind(lowerer, variables.items[i]);
        if (!is_polymorphic_field(lowerer->scratch, pat, variables.items[i])) {
            set_add(lowerer->scratch, &lowerer->let_bound, var);
        }
        steps_add_let(lowerer, steps, var, projections.items[i]);
    }
}

/* No projection shows a strict match that binds nothing. */
static void force_match(Lowerer *lowerer, Term *value, Pat *pat) {
    Entities variables = {0};
    collect_variables(lowerer->scratch, pat, &variables);
    if (variables.count || !is_strict(lowerer, pat)) {
        return;
    }
    vec_push(lowerer->arena, &lowerer->forced, value);
    if (!is_irrefutable(lowerer->scratch, pat, true)) {
        vec_push(lowerer->arena, &lowerer->forced, failure_now(lowerer, NULL, pat->span));
    }
}

void pattern_bind_lazily(Lowerer *lowerer, Term *value, Pat *pat, Steps *steps) {
    if (!is_irrefutable(lowerer->arena, pat, true) || pattern_bare(pat)->kind == PAT_LAZY) {
        force_match(lowerer, value, pat);
        bind_projections(lowerer, value, pat, steps);
        return;
    }
    uint32_t first = steps->count;
    pattern_match(lowerer, value, pat, steps);
    if (steps->count > first) {
        steps->items[first].lazy = true;
    }
}
