#include "translate/lower/coerce.h"

#include "translate/program/signature.h"

/* Recursive newtypes would unwrap for ever. */
enum { MOST_STEPS = 400 };

typedef struct {
    Lowerer *lowerer;
    Span span;
    uint32_t steps, variables;
} Coercion;

static Term *convert(Coercion *coercion, Term *term, Type *from, Type *to);

static Term *give_up(const Coercion *coercion) {
    return lower_unsupported(coercion->lowerer, coercion->span,
                             "a `coerce` that unwrapping newtypes cannot express");
}

static Var *new_variable(Coercion *coercion, Type *type) {
    Lowerer *lowerer = coercion->lowerer;
    Var *var = var_new(lowerer->arena, name_format(lowerer->program->names, "x%u", coercion->variables++));
    var->type = type;
    return var;
}

/* The constructor's field types and type arguments, where it builds `type`. */
static bool instantiate(Lowerer *lowerer, const Entity *constructor, Type *type, Types *fields,
                        Types *arguments) {
    ConstructorShape shape = signature_constructor(lowerer->program, constructor);
    TypeVars vars = program_scheme(lowerer->program, constructor)->vars;
    if (shape.own.count || !type_match(lowerer->arena, shape.result, type, vars, arguments)) {
        return false;
    }
    EACH (field, shape.fields) {
        vec_push(lowerer->arena, fields, type_substitute(lowerer->arena, *field, vars, *arguments));
    }
    return true;
}

static Entity *newtype_constructor(Type *type) {
    const Entity *head = type_head(type);
    return head && head->kind == ENTITY_DATA && head->as.data.is_newtype &&
                   head->as.data.constructors.count == 1
               ? head->as.data.constructors.items[0]
               : NULL;
}

/* How many newtypes enclose the representation. */
static uint32_t count_layers(Lowerer *lowerer, Type *type) {
    uint32_t count = 0;
    for (const Entity *constructor = newtype_constructor(type); constructor && count < MOST_STEPS; count++) {
        Types fields = {0};
        Types arguments = {0};
        if (!instantiate(lowerer, constructor, type, &fields, &arguments) || !fields.count) {
            break;
        }
        type = fields.items[0];
        constructor = newtype_constructor(type);
    }
    return count;
}

static Term *convert_newtype(Coercion *coercion, Term *term, Type *from, Type *to, bool unwrap) {
    Lowerer *lowerer = coercion->lowerer;
    Arena *arena = lowerer->arena;
    Entity *constructor = newtype_constructor(unwrap ? from : to);
    Types fields = {0};
    Types arguments = {0};
    if (!instantiate(lowerer, constructor, unwrap ? from : to, &fields, &arguments) || !fields.count) {
        return give_up(coercion);
    }
    if (!unwrap) {
        return term_app(arena, lower_global(lowerer, constructor, arguments, coercion->span),
                        convert(coercion, term, from, fields.items[0]));
    }
    Var *var = new_variable(coercion, fields.items[0]);
    Pattern *pattern =
        lower_constructor_pattern(lowerer, constructor, VEC_OF(arena, Patterns, pattern_var(arena, var)));
    return lower_destructure(lowerer, term, pattern,
                             convert(coercion, term_local(arena, var), fields.items[0], to));
}

static Term *conversion(Coercion *coercion, Type *from, Type *to) {
    Arena *arena = coercion->lowerer->arena;
    Var *var = new_variable(coercion, from);
    return term_fun(arena, VEC_OF(arena, Binders, lower_binder(coercion->lowerer, var, true)),
                    convert(coercion, term_local(arena, var), from, to));
}

/* Rebuilds a value of a type that is not recursive, field by field. */
static Term *convert_data(Coercion *coercion, Term *term, Type *from, Type *to) {
    Lowerer *lowerer = coercion->lowerer;
    Arena *arena = lowerer->arena;
    Term *match = term_match(arena, VEC_OF(arena, Terms, term), (Branches){0});
    EACH (constructor, type_head(from)->as.data.constructors) {
        Types old_fields = {0};
        Types new_fields = {0};
        Types arguments = {0};
        if (!instantiate(lowerer, *constructor, from, &old_fields, &arguments) ||
            !instantiate(lowerer, *constructor, to, &new_fields, &arguments)) {
            return give_up(coercion);
        }
        Patterns patterns = {0};
        Terms values = {0};
        for (uint32_t i = 0; i < old_fields.count; i++) {
            Var *var = new_variable(coercion, old_fields.items[i]);
            vec_push(arena, &patterns, pattern_var(arena, var));
            vec_push(arena, &values,
                     convert(coercion, term_local(arena, var), old_fields.items[i], new_fields.items[i]));
        }
        uint32_t arity = 0;
        Term *rebuilt =
            entity_is_tuple(*constructor, &arity)
                ? lower_tuple(lowerer, values)
                : term_apply(arena, lower_global(lowerer, *constructor, arguments, coercion->span), values);
        lower_add_branch(lowerer, match, lower_constructor_pattern(lowerer, *constructor, patterns), rebuilt);
    }
    return match;
}

static Term *convert(Coercion *coercion, Term *term, Type *from, Type *to) {
    Lowerer *lowerer = coercion->lowerer;
    Arena *arena = lowerer->arena;
    if (type_equal(from, to)) {
        return term;
    }
    if (++coercion->steps > MOST_STEPS) {
        return give_up(coercion);
    }
    uint32_t from_layers = count_layers(lowerer, from);
    uint32_t to_layers = count_layers(lowerer, to);
    if (from_layers || to_layers) {
        return convert_newtype(coercion, term, from, to, from_layers >= to_layers);
    }
    Type *sides[4];
    if (type_is_function(from, &sides[0], &sides[1]) && type_is_function(to, &sides[2], &sides[3])) {
        Var *var = new_variable(coercion, sides[2]);
        Term *argument = convert(coercion, term_local(arena, var), sides[2], sides[0]);
        return term_fun(arena, VEC_OF(arena, Binders, lower_binder(lowerer, var, true)),
                        convert(coercion, term_app(arena, term, argument), sides[1], sides[3]));
    }
    const Entity *head = type_head(from);
    if (!head || head != type_head(to) || head->kind != ENTITY_DATA || !head->as.data.constructors.count) {
        return give_up(coercion);
    }
    if (head != world_known(lowerer->world, KNOWN_LIST)) {
        return convert_data(coercion, term, from, to);
    }
    Term *each = conversion(coercion, lower_last_argument(lowerer, from, NULL),
                            lower_last_argument(lowerer, to, NULL));
    return term_apply(arena, program_constant(lowerer->program, "Coq.Lists.List.map"),
                      VEC_OF(arena, Terms, each, term));
}

Term *coerce_term(Lowerer *lowerer, Term *term, Type *from, Type *to, Span span) {
    Coercion coercion = {.lowerer = lowerer, .span = span};
    /* Coq cannot infer an overloaded term's type from a pattern alone. */
    if (term->kind != TERM_LOCAL && term->kind != TERM_CAST) {
        term = term_cast(lowerer->arena, term, term_type(lowerer->arena, from));
    }
    return convert(&coercion, term, from, to);
}

Term *coerce_function(Lowerer *lowerer, Type *from, Type *to, Span span) {
    Coercion coercion = {.lowerer = lowerer, .span = span};
    return conversion(&coercion, from, to);
}
