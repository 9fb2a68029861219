#include "translate/lower/lowerer.h"

#include "translate/entities/culprit.h"

Lowerer lowerer_start(Program *program, const Module *module, CoqName within) {
    arena_clear(program->scratch);
    return (Lowerer){.program = program,
                     .arena = program->arena,
                     .scratch = program->scratch,
                     .world = program->world,
                     .module = module,
                     .within = within,
                     .earlier_rewrites = edits_user_rewrites(program->edits),
                     .edited =
                         !program->input->in_base && within.base && set_has(&program->scoped, within.base)};
}

Term *lower_unsupported(Lowerer *lowerer, Span span, const char *what) {
    if (!lowerer->problem) {
        lowerer->problem = culprit_restate(lowerer->program->world, "it uses ", what);
        lowerer->problem_span = span;
    }
    return term_hole(lowerer->arena);
}

static Type *apply_refinements(Arena *arena, const Refined *refined, Type *type) {
    if (!refined) {
        return type;
    }
    TypeVar *var = refined->var;
    Type *replacement = refined->type;
    return type_substitute(arena, apply_refinements(arena, refined->outer, type), (TypeVars){&var, 1, 1},
                           (Types){&replacement, 1, 1});
}

Type *lower_type(Lowerer *lowerer, Type *type) {
    return type ? apply_refinements(lowerer->arena, lowerer->refined, type)
                : type_unknown(lowerer->arena, "an unknown type");
}

Types lower_types(Lowerer *lowerer, Types types) {
    if (!lowerer->refined) {
        return types;
    }
    Types result = {0};
    EACH (type, types) {
        vec_push(lowerer->arena, &result, lower_type(lowerer, *type));
    }
    return result;
}

void lower_refine(Lowerer *lowerer, TypeVar *var, Type *type) {
    lowerer->refined = NEW(lowerer->arena, Refined, var, type, lowerer->refined);
}

Type *lower_last_argument(Lowerer *lowerer, Type *type, Type **function) {
    Type *expanded = type_expand(lower_type(lowerer, type));
    bool applied = expanded->kind == TYPE_APP;
    if (function) {
        *function = applied ? expanded->as.app.function : lower_type(lowerer, NULL);
    }
    return applied ? expanded->as.app.argument : lower_type(lowerer, NULL);
}

Var *lower_fresh(Lowerer *lowerer, const char *prefix, Type *type) {
    const char *number = arena_decimal(lowerer->scratch, lowerer->counter++);
    const char *text = ARENA_JOIN(lowerer->scratch, prefix, "_", number, "__");
    Var *var = var_new(lowerer->arena, name_of(lowerer->program->names, text));
    var->type = type;
    return var;
}

Var *lower_bind(Lowerer *lowerer, Entity *entity) {
    Program *program = lowerer->program;
    CoqName name = {.base = coq_mangle(program->names, entity->name, true)};
    name = edits_rename(program->edits, EDIT_RENAME_VALUE, name, lowerer->within, NULL);
    Var *var = var_new(lowerer->arena, name.base);
    var->type = lower_type(lowerer, entity->type);
    if (!entity->in_tree) {
        var->entity = entity;
    } else if (type_expand(var->type)->kind == TYPE_FORALL || var->name != entity->name || entity->strict) {
        var->entity = memcpy(NEW_ARRAY(lowerer->arena, Entity, 1), entity, offsetof(Entity, coq));
        var->entity->in_tree = false;
    }
    map_put(lowerer->scratch, &lowerer->locals, entity, var);
    return var;
}

Binder lower_binder(Lowerer *lowerer, Var *var, bool annotated) {
    bool polymorphic = var->type && type_expand(var->type)->kind == TYPE_FORALL;
    bool typed = var->type && (polymorphic || (annotated && !lowerer->edited));
    return (Binder){
        .kind = BINDER_EXPLICIT, .var = var, .type = typed ? term_type(lowerer->arena, var->type) : NULL};
}

Term *lower_lambda(Lowerer *lowerer, Var *var, Term *body) {
    return term_fun(lowerer->arena, VEC_OF(lowerer->arena, Binders, lower_binder(lowerer, var, false)), body);
}

Term *lower_global(Lowerer *lowerer, Entity *entity, Types type_arguments, Span span) {
    Term *term = term_global(lowerer->arena, program_name(lowerer->program, entity, lowerer->within));
    term->span = span;
    term->as.name.entity = entity;
    term->as.name.type_arguments = type_arguments;
    return term;
}

Term *lower_known(Lowerer *lowerer, Known known, Types type_arguments, Span span) {
    return lower_rewrite(lowerer,
                         lower_global(lowerer, world_known(lowerer->world, known), type_arguments, span));
}

Term *lower_rewrite(Lowerer *lowerer, Term *term) {
    Term *result = edits_rewrite(lowerer->program->edits, term, lowerer->within);
    if (result != term && !result->span.source) {
        result->span = term->span;
    }
    /* A rule from one name to another is a rename: the types still say which instances are needed. */
    if (term->kind == TERM_GLOBAL && result->kind == TERM_GLOBAL && !result->as.name.entity) {
        result->as.name.entity = term->as.name.entity;
        result->as.name.type_arguments = term->as.name.type_arguments;
    }
    return result;
}

Term *lower_apply(Lowerer *lowerer, Term *function, Term *argument) {
    return lower_rewrite(lowerer, term_app(lowerer->arena, function, argument));
}

Term *lower_nil(Lowerer *lowerer, Type *element) {
    return lower_global(lowerer, world_known(lowerer->world, KNOWN_NIL),
                        VEC_OF(lowerer->arena, Types, element), (Span){0});
}

Term *lower_cons(Lowerer *lowerer, Type *element, Term *head, Term *tail) {
    Arena *arena = lowerer->arena;
    Term *cons = lower_global(lowerer, world_known(lowerer->world, KNOWN_CONS), VEC_OF(arena, Types, element),
                              (Span){0});
    return term_apply(arena, cons, VEC_OF(arena, Terms, head, tail));
}

Term *lower_tuple(Lowerer *lowerer, Terms items) {
    if (!items.count) {
        return lower_global(lowerer, world_tuple(lowerer->world, NAMESPACE_VALUE, 0), (Types){0}, (Span){0});
    }
    Term *tuple = items.items[0];
    for (uint32_t i = 1; i < items.count; i++) {
        tuple = term_apply(lowerer->arena, program_constant(lowerer->program, "pair"),
                           VEC_OF(lowerer->arena, Terms, tuple, items.items[i]));
    }
    return tuple;
}

Pattern *lower_tuple_pattern(Lowerer *lowerer, Patterns items) {
    Arena *arena = lowerer->arena;
    if (!items.count) {
        Entity *unit = world_tuple(lowerer->world, NAMESPACE_VALUE, 0);
        return pattern_con(arena, program_name(lowerer->program, unit, lowerer->within), unit, items);
    }
    CoqName pair = {.base = name_of(lowerer->program->names, "pair")};
    Pattern *tuple = items.items[0];
    for (uint32_t i = 1; i < items.count; i++) {
        tuple = pattern_con(arena, pair, world_tuple(lowerer->world, NAMESPACE_VALUE, 2),
                            VEC_OF(arena, Patterns, tuple, items.items[i]));
    }
    return tuple;
}

Pattern *lower_constructor_pattern(Lowerer *lowerer, Entity *constructor, Patterns arguments) {
    uint32_t arity = 0;
    if (entity_is_tuple(constructor, &arity)) {
        return lower_tuple_pattern(lowerer, arguments);
    }
    return pattern_con(lowerer->arena, program_name(lowerer->program, constructor, lowerer->within),
                       constructor, arguments);
}

Term *lower_destructure(Lowerer *lowerer, Term *scrutinee, Pattern *pattern, Term *body) {
    Term *match = term_match(lowerer->arena, VEC_OF(lowerer->arena, Terms, scrutinee), (Branches){0});
    lower_add_branch(lowerer, match, pattern, body);
    return match;
}

void lower_add_branch(Lowerer *lowerer, Term *match, Pattern *pattern, Term *body) {
    vec_push(lowerer->arena, &match->as.match.branches,
             (Branch){VEC_OF(lowerer->arena, Patterns, pattern), body});
}
