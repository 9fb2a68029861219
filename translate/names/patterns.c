/* patterns.c: binds the variables of a pattern, from left to right, so that a view sees the earlier ones. */
#include "translate/names/resolver.h"

void give_up_on_pat(Resolver *resolver, Pat *pat, const char *feature) {
    pat->kind = PAT_UNSUPPORTED;
    pat->as.unsupported = feature;
    note_problem(resolver, feature);
}

void collect_binders(Resolver *resolver, Pat *pat, Binders *binders) {
    if (pat->kind == PAT_VAR) {
        vec_push(resolver->arena, binders, &pat->as.var);
    } else if (pat->kind == PAT_AS) {
        vec_push(resolver->arena, binders, &pat->as.as.var);
    } else if (pat->kind == PAT_RECORD) {
        expand_wildcard_pat(resolver, pat);
    } else if (pat->kind == PAT_UNSUPPORTED) {
        resolver->owner.lenient = true;
    }
    Pats children = pat_children(resolver->scratch, pat);
    EACH (child, children) {
        collect_binders(resolver, *child, binders);
    }
}

static void bind_variable(Resolver *resolver, Ref *var) {
    if (!var->entity) {
        bind_local(resolver, var, true);
    }
}

static void resolve_pats(Resolver *resolver, Pats pats) {
    EACH (pat, pats) {
        resolve_pat(resolver, *pat);
    }
}

/* For a PAT_CON whose parts are resolved. `views_before` is the count of views before they were. */
static void finish_constructor(Resolver *resolver, Pat *pat, uint32_t views_before) {
    const Ref *ref = &pat->as.con.ref;
    const Entity *constructor = ref->entity;
    if (entity_is_missing(constructor)) {
        return;
    }
    uint32_t arity = constructor_arity(constructor);
    if (pat->as.con.arguments.count != arity) {
        diag_error(resolver->diags, ref->span, "wrong number of fields for `%s`: expected %u, found %u",
                   ref->name->text, arity, pat->as.con.arguments.count);
    } else if (constructor->kind == ENTITY_PATTERN) {
        expand_synonym(resolver, pat, resolver->view_count != views_before);
    } else if (constructor == world_known(resolver->world, KNOWN_NIL) &&
               extension_on(resolver->frame.extensions, EXTENSION_OVERLOADED_LISTS)) {
        note_problem(resolver, "a list pattern under OverloadedLists");
    }
}

static void resolve_operators(Resolver *resolver, Pat *pat) {
    Arena *arena = resolver->world->tree;
    Pats operands = pat->as.operators.operands;
    Refs operators = pat->as.operators.operators;
    uint32_t views_before = resolver->view_count;
    resolve_pats(resolver, operands);
    Links links = VEC_OF(arena, Links, {0});
    EACH (op, operators) {
        resolve_value_ref(resolver, op);
        vec_push(arena, &links, (Link){.op = op});
    }
    Nesting nesting = nest_operators(resolver, links);
    Pats stack = {0};
    EACH (step, nesting.steps) {
        if (step->kind == STEP_OPERAND) {
            vec_push(arena, &stack, operands.items[step->link]);
            continue;
        }
        Pat *right = stack.items[--stack.count];
        Pat *left = vec_last(stack);
        vec_last(stack) = NEW(arena, Pat, .kind = PAT_CON, .span = left->span,
                              .as.con = {.ref = operators.items[step->link - 1],
                                         .arguments = VEC_OF(arena, Pats, left, right)});
        finish_constructor(resolver, vec_last(stack), views_before);
    }
    *pat = *stack.items[0];
}

static void resolve_view(Resolver *resolver, Pat *pat) {
    uint32_t group_start = resolver->group_start;
    resolver->view_count++;
    resolve_expr(resolver, pat->as.view.function);
    resolver->group_start = group_start;
    resolve_pat(resolver, pat->as.view.pat);
}

static void check_literal(Resolver *resolver, const Literal *literal) {
    bool is_number = literal->kind == LITERAL_INTEGER || literal->kind == LITERAL_FRACTION;
    bool is_string = literal->kind == LITERAL_STRING &&
                     extension_on(resolver->frame.extensions, EXTENSION_OVERLOADED_STRINGS);
    if (is_number || is_string) {
        check_rebinding(resolver, KNOWN_EQUALS);
    }
    check_literal_rebinding(resolver, literal);
}

void resolve_pat(Resolver *resolver, Pat *pat) {
    uint32_t views_before = resolver->view_count;
    switch (pat->kind) {
    case PAT_WILD:
        break;
    case PAT_VAR:
        bind_variable(resolver, &pat->as.var);
        break;
    case PAT_LITERAL:
        check_literal(resolver, &pat->as.literal);
        break;
    case PAT_CON:
        resolve_value_ref(resolver, &pat->as.con.ref);
        resolve_types(resolver, pat->as.con.type_patterns);
        resolve_pats(resolver, pat->as.con.arguments);
        finish_constructor(resolver, pat, views_before);
        break;
    case PAT_LIST:
        if (extension_on(resolver->frame.extensions, EXTENSION_OVERLOADED_LISTS)) {
            note_problem(resolver, "a list pattern under OverloadedLists");
        }
        resolve_pats(resolver, pat->as.items);
        break;
    case PAT_TUPLE:
        resolve_pats(resolver, pat->as.items);
        break;
    case PAT_AS:
        bind_variable(resolver, &pat->as.as.var);
        resolve_pat(resolver, pat->as.as.pat);
        break;
    case PAT_LAZY:
    case PAT_BANG:
        resolve_pat(resolver, pat->as.inner);
        break;
    case PAT_VIEW:
        resolve_view(resolver, pat);
        break;
    case PAT_TYPED:
        resolve_type(resolver, pat->as.typed.type);
        resolve_pat(resolver, pat->as.typed.pat);
        break;
    case PAT_RECORD:
        resolve_record_pat(resolver, pat);
        if (pat->kind == PAT_CON) {
            finish_constructor(resolver, pat, views_before);
        }
        break;
    case PAT_OPERATORS:
        resolve_operators(resolver, pat);
        break;
    case PAT_UNSUPPORTED:
        resolver->owner.lenient = true;
        note_problem(resolver, pat->as.unsupported);
        break;
    }
}
