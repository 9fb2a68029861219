/* newtype.c: `deriving newtype` and `via`. Each method is that of another type, with the constructors of
 * newtypes put on and taken off wherever its two types differ. */
#include "translate/derive/code.h"
#include "translate/entities/instance.h"

/* Recursive newtypes can be unwrapped for ever. */
enum { STEP_LIMIT = 2000, CHAIN_LIMIT = 64 };

Type *newtype_representation(const Request *request) {
    Arena *arena = request->world->arena;
    if (!request->data->as.data.is_newtype || request->alternatives.count != 1) {
        return NULL;
    }
    const Entity *constructor = request->alternatives.items[0].constructor;
    Scheme scheme = type_scheme(arena, constructor->type);
    Type *field = NULL;
    Type *result = NULL;
    if (!type_is_function(scheme.body, &field, &result)) {
        return NULL;
    }
    Types given = {0};
    type_spine(arena, request->subject, &given);
    TypeVars dropped = {0};
    for (uint32_t count = request->data->as.data.parameters.count; count > given.count; count--) {
        field = type_expand(field);
        result = type_expand(result);
        if (field->kind != TYPE_APP || result->kind != TYPE_APP ||
            !type_equal(field->as.app.argument, result->as.app.argument)) {
            return NULL;
        }
        type_free_vars(arena, result->as.app.argument, &dropped);
        field = field->as.app.function;
        result = result->as.app.function;
    }
    EACH (var, dropped) {
        if (type_mentions(arena, field, *var)) {
            return NULL;
        }
    }
    Types replacements = {0};
    if (!type_match_partly(arena, result, request->subject, scheme.vars, &replacements)) {
        return NULL;
    }
    return type_substitute(arena, field, scheme.vars, replacements);
}

typedef struct {
    Entity *constructor; /* NULL unless the type is a newtype. */
    Type *inside;
    bool is_phantom; /* Its field does not tell all its arguments. */
} Wrapper;

static Wrapper wrapper_of(Arena *arena, Type *type) {
    const Entity *data = type_head(type);
    if (!data || data->kind != ENTITY_DATA || !data->as.data.is_newtype ||
        data->as.data.constructors.count != 1) {
        return (Wrapper){0};
    }
    Wrapper wrapper = {.constructor = data->as.data.constructors.items[0]};
    Scheme scheme = type_scheme(arena, wrapper.constructor->type);
    Type *result = NULL;
    Types replacements = {0};
    if (!type_is_function(scheme.body, &wrapper.inside, &result) ||
        !type_match_partly(arena, result, type, scheme.vars, &replacements)) {
        return (Wrapper){0};
    }
    for (uint32_t i = 0; i < replacements.count; i++) {
        TypeVar *var = scheme.vars.items[i];
        wrapper.is_phantom |=
            replacements.items[i] != var->type && !type_mentions(arena, wrapper.inside, var);
    }
    wrapper.inside = type_substitute(arena, wrapper.inside, scheme.vars, replacements);
    return wrapper;
}

static bool wraps(Arena *arena, Type *outer, Type *inner) {
    for (uint32_t i = 0; i < CHAIN_LIMIT && outer; i++) {
        outer = wrapper_of(arena, outer).inside;
        if (outer && type_equal(outer, inner)) {
            return true;
        }
    }
    return false;
}

typedef struct {
    Code *code;
    uint32_t steps;
    bool failed;
} Conversion;

/* A type with `_` for its variables. */
static const char *type_text(Code *code, Type *type) {
    type = type_expand(type);
    if (type->kind == TYPE_CON && type->as.con->kind == ENTITY_DATA) {
        return code_alias(code, type->as.con);
    }
    if (type->kind != TYPE_APP || !type_head(type)) {
        return "_";
    }
    const char *function = type_text(code, type->as.app.function);
    return arena_format(code->arena, "(%s %s)", function, type_text(code, type->as.app.argument));
}

/* The instance's head fixes its own phantom arguments, but nothing else tells those of a `via` type. */
static const char *pinned(Code *code, const char *text, Wrapper wrapper, Type *type) {
    if (!wrapper.is_phantom || wrapper.constructor->parent == code->request->data) {
        return text;
    }
    return arena_format(code->arena, "(%s :: %s)", text, type_text(code, type));
}

static bool should_unwrap(Arena *arena, Type *from, Type *to) {
    return !type_equal(from, to) && wrapper_of(arena, from).constructor && !wraps(arena, to, from);
}

static const char *unwrap_pattern(Code *code, Type *type, const char *variable) {
    Wrapper wrapper = wrapper_of(code->arena, type);
    return pinned(code, arena_format(code->arena, "(%s %s)", code_alias(code, wrapper.constructor), variable),
                  wrapper, type);
}

/* The text of `value`, which has the type `from`, at the type `to`. Both texts are atoms. */
static const char *convert(Conversion *conversion, const char *value, Type *from, Type *to);

/* Applies `function` to as many arguments as both types take, and appends their patterns to `patterns`. */
static const char *convert_call(Conversion *conversion, const char *function, Type *from, Type *to,
                                Buffer *patterns) {
    Code *code = conversion->code;
    Arena *arena = code->arena;
    Buffer call = {.arena = arena};
    Type *taken = NULL;
    Type *given = NULL;
    while (!type_equal(from, to) && type_is_function(from, NULL, NULL) && type_is_function(to, NULL, NULL)) {
        type_is_function(from, &taken, &from);
        type_is_function(to, &given, &to);
        const char *variable = code_fresh_variable(code);
        bool unwraps = should_unwrap(arena, given, taken);
        buffer_format(patterns, " %s", unwraps ? unwrap_pattern(code, given, variable) : variable);
        buffer_format(
            &call, " %s",
            convert(conversion, variable, unwraps ? wrapper_of(arena, given).inside : given, taken));
    }
    return convert(conversion,
                   call.size ? arena_format(arena, "(%s%s)", function, buffer_text(&call)) : function, from,
                   to);
}

static const char *convert_tuple(Conversion *conversion, const char *value, Types from, Types to) {
    Arena *arena = conversion->code->arena;
    Buffer pattern = {.arena = arena};
    Buffer result = {.arena = arena};
    for (uint32_t i = 0; i < from.count; i++) {
        const char *variable = code_fresh_variable(conversion->code);
        buffer_format(&pattern, "%s%s", i ? ", " : "", variable);
        buffer_format(&result, "%s%s", i ? ", " : "",
                      convert(conversion, variable, from.items[i], to.items[i]));
    }
    return arena_format(arena, "(case %s of {(%s) -> (%s)})", value, buffer_text(&pattern),
                        buffer_text(&result));
}

/* Only a lawful `fmap` does what `coerce` does. */
static bool has_lawful_fmap(World *world, Type *container) {
    Entity *functor = world_find(world, name_of(world->names, "GHC.Base"), NAMESPACE_TYPE,
                                 name_of(world->names, "Functor"));
    const Entity *instance =
        functor ? instance_find(world, type_app(world->arena, type_con(world->arena, functor), container))
                      .instance
                : NULL;
    return instance && (instance->in_base || instance->as.instance.derived);
}

static const char *convert_data(Conversion *conversion, const char *value, Type *from, Type *to) {
    Code *code = conversion->code;
    Types from_arguments = {0};
    Types to_arguments = {0};
    uint32_t arity = 0;
    type_spine(code->arena, from, &from_arguments);
    type_spine(code->arena, to, &to_arguments);
    if (type_head(from) == type_head(to) && entity_is_tuple(type_head(from), &arity) &&
        from_arguments.count == arity && to_arguments.count == arity) {
        return convert_tuple(conversion, value, from_arguments, to_arguments);
    }
    if (from->kind != TYPE_APP || to->kind != TYPE_APP ||
        !type_equal(from->as.app.function, to->as.app.function) ||
        !has_lawful_fmap(code->request->world, from->as.app.function)) {
        conversion->failed = true;
        return value;
    }
    const char *item = code_fresh_variable(code);
    return arena_format(code->arena, "(fmap (\\%s -> %s) %s)", item,
                        convert(conversion, item, from->as.app.argument, to->as.app.argument), value);
}

static const char *convert(Conversion *conversion, const char *value, Type *from, Type *to) {
    Code *code = conversion->code;
    Arena *arena = code->arena;
    conversion->failed = conversion->failed || ++conversion->steps > STEP_LIMIT;
    if (conversion->failed || type_equal(from, to)) {
        return value;
    }
    from = type_expand(type_scheme(arena, from).body);
    to = type_expand(type_scheme(arena, to).body);
    if (type_equal(from, to)) {
        return value;
    }
    if (type_is_function(from, NULL, NULL) && type_is_function(to, NULL, NULL)) {
        Buffer patterns = {.arena = arena};
        const char *body = convert_call(conversion, value, from, to, &patterns);
        return arena_format(arena, "(\\%s -> %s)", buffer_text(&patterns), body);
    }
    if (should_unwrap(arena, from, to)) {
        const char *variable = code_fresh_variable(code);
        const char *pattern = unwrap_pattern(code, from, variable);
        return arena_format(arena, "(case %s of {%s -> %s})", value, pattern,
                            convert(conversion, variable, wrapper_of(arena, from).inside, to));
    }
    Wrapper wrapper = wrapper_of(arena, to);
    if (!wrapper.constructor) {
        return convert_data(conversion, value, from, to);
    }
    const char *inside = convert(conversion, value, from, wrapper.inside);
    return pinned(code, arena_format(arena, "(%s %s)", code_alias(code, wrapper.constructor), inside),
                  wrapper, to);
}

/* The type of a method, past its class constraint, where that constraint is `head`. */
static Type *method_type_at(Arena *arena, const Entity *method, Type *head) {
    Scheme scheme = type_scheme(arena, method->type);
    Types replacements = {0};
    if (!scheme.context.count ||
        !type_match_partly(arena, scheme.context.items[0], head, scheme.vars, &replacements)) {
        return NULL;
    }
    return type_substitute(arena, scheme.body, scheme.vars, replacements);
}

static void add_method(Code *code, const Entity *method, Type *via) {
    Request *request = code->request;
    Type *from = method_type_at(code->arena, method, request_constraint(request, via));
    Type *to = method_type_at(code->arena, method, request_constraint(request, request->subject));
    /* Where the types are equal, nothing would select the other instance. */
    Conversion conversion = {.code = code, .failed = !from || !to || type_equal(from, to)};
    Buffer patterns = {.arena = code->arena};
    code->variable_count = 0;
    const char *body =
        conversion.failed ? "" : convert_call(&conversion, code_alias(code, method), from, to, &patterns);
    if (conversion.failed) {
        request_give_up(request,
                        arena_format(request->world->arena, "a coercion of `%s` that cannot be spelled out",
                                     method->name->text));
    }
    code_add(code, "%s%s = %s\n", prefix_form(code->arena, method->name), buffer_text(&patterns), body);
}

void derive_via(Request *request, Type *via) {
    Code code = code_begin(request);
    vec_push(code.arena, &request->wanted, request_constraint(request, via));
    EACH (item, request->class->as.class.methods) {
        const Entity *method = *item;
        /* No dictionary holds such a method. Its callers follow `forwards`. */
        if (!method->coq.plain && method->coq.presence == COQ_DEFINED) {
            add_method(&code, method, via);
        }
    }
    code_end(&code);
}
