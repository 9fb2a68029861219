/* stream_is_endless analyses a list expression, and stream_of rewrites the same forms.
 *
 * Invariants:
 * - A stream has exactly the list's elements, and may end. So it is never wrong to take a finite list for an
 *   endless one.
 * - A function is a step only by its facts, and only with all its arguments.
 * - A comprehension is a step only if it gives one element for each of its list's. One that filters could
 *   search for ever. */
#include "translate/recursion/streams.h"

#include "translate/entities/instance.h"
#include "translate/program/facts.h"
#include "translate/recursion/transform.h"

typedef enum {
    RANGE_BOUNDED,  /* An ordinary list. */
    RANGE_UNKNOWN,  /* Only the instance knows whether it ends. */
    RANGE_INTEGERS, /* Z itself. */
    RANGE_SIGNED,
    RANGE_NATURAL,
    RANGE_UNICODE,
} Range;

static Range newtype_range(World *world, const Entity *data, Type *type, uint32_t depth);

/* Whether the instance writes an `enumFrom` in which no endless list has a part. */
static bool has_finite_range(World *world, const Entity *instance) {
    EACH (lifted, instance->as.instance.methods) {
        if ((*lifted)->as.instance_method.method == world_known(world, KNOWN_ENUM_FROM)) {
            return (*lifted)->as.instance_method.written && !entity_fact(*lifted, FACT_ENDLESS) &&
                   !instance->in_base;
        }
    }
    return false;
}

static Range range_of(World *world, Type *type, uint32_t depth) {
    const Entity *data = type_head(type);
    if (data == world_known(world, KNOWN_INT) || data == world_known(world, KNOWN_INTEGER)) {
        return depth == 0 ? RANGE_INTEGERS : RANGE_SIGNED;
    }
    if (data == world_known(world, KNOWN_WORD) || data == world_known(world, KNOWN_NATURAL)) {
        return RANGE_NATURAL;
    }
    if (data == world_known(world, KNOWN_CHAR)) {
        return RANGE_UNICODE;
    }
    Type *class = type_con(world->arena, world_known(world, KNOWN_ENUM));
    const Entity *instance = data ? instance_find(world, type_app(world->arena, class, type)).instance : NULL;
    if (!instance || !instance->as.instance.derived) {
        const bool finite = data && data->in_base && data->as.data.constructors.count > 1;
        return finite || (instance && has_finite_range(world, instance)) ? RANGE_BOUNDED : RANGE_UNKNOWN;
    }
    return data->kind == ENTITY_DATA && data->as.data.is_newtype ? newtype_range(world, data, type, depth)
                                                                 : RANGE_BOUNDED;
}

static Range newtype_range(World *world, const Entity *data, Type *type, uint32_t depth) {
    enum { NEWTYPE_LIMIT = 50 };
    const Scheme scheme = type_scheme(world->arena, data->as.data.constructors.items[0]->type);
    Type *field = NULL;
    Types arguments;
    type_spine(world->arena, type, &arguments);
    if (depth > NEWTYPE_LIMIT || !type_is_function(scheme.body, &field, NULL) ||
        arguments.count != scheme.vars.count) {
        return RANGE_UNKNOWN;
    }
    return range_of(world, type_substitute(world->arena, field, scheme.vars, arguments), depth + 1);
}

/* What a function can do towards an endless list. */
typedef enum {
    STEP_NONE,
    STEP_RANGE,
    STEP_SOURCE, /* Its last argument is an element. */
    STEP_CYCLE,
    STEP_PASS, /* Endless if one of its lists is. */
    STEP_ZIP,  /* Endless if all of its lists are. */
    STEP_COMPREHENSION,
} StepKind;

typedef struct {
    StepKind kind;
    const Entity *function;
    ListArguments arguments;
} Step;

static Step step_of(Program *program, const Term *name) {
    const Entity *function = term_fact_holder(program, name);
    const StepKind kind = !function                                ? STEP_NONE
                          : entity_fact(function, FACT_ENUMERATES) ? STEP_RANGE
                          : entity_fact(function, FACT_CYCLES)     ? STEP_CYCLE
                          : !entity_fact(function, FACT_STREAM)    ? STEP_NONE
                          : entity_fact(function, FACT_ZIPS)       ? STEP_ZIP
                          : entity_fact(function, FACT_BINDS)      ? STEP_COMPREHENSION
                                                                   : STEP_PASS;
    if (kind == STEP_NONE) {
        return (Step){0};
    }
    const ListArguments arguments = list_arguments(program, function);
    const bool takes_lists = arguments.first_list < arguments.arity;
    return (Step){kind == STEP_PASS && !takes_lists ? STEP_SOURCE : kind, function, arguments};
}

static bool is_always_endless(Step step) {
    return step.kind == STEP_SOURCE || step.kind == STEP_CYCLE;
}

static Type *element_type(const Term *name) {
    return name->as.name.type_arguments.count == 1 ? name->as.name.type_arguments.items[0] : NULL;
}

static Range name_range(Program *program, const Term *name) {
    return element_type(name) ? range_of(program->world, element_type(name), 0) : RANGE_BOUNDED;
}

bool stream_is_source(Program *program, const Term *name) {
    const Step step = step_of(program, name);
    return is_always_endless(step) || (step.kind == STEP_RANGE && name_range(program, name) != RANGE_BOUNDED);
}

const char *stream_source_problem(Program *program, const Term *name) {
    if (!stream_is_source(program, name)) {
        return NULL;
    }
    const Step step = step_of(program, name);
    if (is_always_endless(step)) {
        return arena_format(program->arena, "the infinite list that `%s` gives", step.function->name->text);
    }
    if (name_range(program, name) == RANGE_UNKNOWN) {
        return NULL;
    }
    return arena_format(program->arena, "a range of `%s` with no upper bound",
                        type_show(program->arena, element_type(name)));
}

/* The place of `e` in `fun x => cons e nil`, perhaps under `let`s and patterns that cannot fail. */
static Term *sole_element(Term *generator) {
    if (generator->kind != TERM_FUN || generator->as.binder.binders.count != 1) {
        return NULL;
    }
    Term *body = generator->as.binder.body;
    while (body->kind == TERM_LET ||
           (body->kind == TERM_MATCH && body->as.match.branches.count == 1 && !body->as.match.returns)) {
        body = body->kind == TERM_LET ? body->as.let.body : body->as.match.branches.items[0].body;
    }
    const bool single = term_is_global(term_head(body), NULL, "cons") && body->kind == TERM_APP &&
                        body->as.app.arguments.count == 2 &&
                        term_is_global(body->as.app.arguments.items[1].value, NULL, "nil");
    return single ? body : NULL;
}

static bool call_is_endless(Program *program, Term *call) {
    const Step step = step_of(program, call->as.app.head);
    const Arguments arguments = call->as.app.arguments;
    if (step.kind == STEP_NONE || arguments.count != step.arguments.arity) {
        return false;
    }
    if (is_always_endless(step) || step.kind == STEP_RANGE) {
        return stream_is_source(program, call->as.app.head);
    }
    uint32_t endless = 0;
    for (uint32_t i = step.arguments.first_list; i < step.arguments.arity; i++) {
        endless += stream_is_endless(program, arguments.items[i].value);
    }
    if (step.kind == STEP_COMPREHENSION && !sole_element(arguments.items[0].value)) {
        return false;
    }
    return step.kind == STEP_ZIP ? endless == step.arguments.arity - step.arguments.first_list : endless > 0;
}

bool stream_is_endless(Program *program, Term *list) {
    if (list->kind == TERM_APP) {
        return call_is_endless(program, list);
    }
    if (list->kind == TERM_CAST || list->kind == TERM_LET) {
        return stream_is_endless(program, list->kind == TERM_CAST ? list->as.cast.term : list->as.let.body);
    }
    if (list->kind == TERM_IF) {
        return stream_is_endless(program, list->as.branch.then) ||
               stream_is_endless(program, list->as.branch.otherwise);
    }
    if (list->kind == TERM_MATCH && !list->as.match.returns) {
        EACH (branch, list->as.match.branches) {
            if (stream_is_endless(program, branch->body)) {
                return true;
            }
        }
    }
    return false;
}

Term *stream_call(Program *program, const char *function, Terms arguments) {
    const char *name = arena_format(program->arena, "HsToCoq.Endless.%s", function);
    return term_apply(program->arena, program_constant(program, name), arguments);
}

/* The stream functions have no Haskell types, so a cast keeps what inference chose for a literal. */
static Term *typed(Arena *arena, Term *term, Type *type) {
    return type && term->kind != TERM_LOCAL && term->kind != TERM_CAST
               ? term_cast(arena, term, term_type(arena, type))
               : term;
}

static Term *enum_method(Program *program, const char *method, Type *type) {
    const Name module = world_known(program->world, KNOWN_ENUM)->module;
    Entity *entity = world_find(program->world, module, NAMESPACE_VALUE, name_of(program->names, method));
    return program_reference(program, entity, VEC_OF(program->arena, Types, type));
}

static Term *range_stream(Program *program, Term *name, Terms bounds) {
    Arena *arena = program->arena;
    Type *type = element_type(name);
    const Range range = name_range(program, name);
    const bool stepped = bounds.count == 2;
    bounds.items[0] = typed(arena, bounds.items[0], type);
    if (range == RANGE_INTEGERS) {
        return stream_call(program, stepped ? "fromThen" : "from", bounds);
    }
    Terms arguments = {0};
    if (range == RANGE_UNKNOWN && stepped) {
        arguments = VEC_OF(arena, Terms, enum_method(program, "enumFrom", type), name,
                           enum_method(program, "fromEnum", type));
    } else if (range == RANGE_UNKNOWN) {
        arguments = VEC_OF(arena, Terms, name);
    } else {
        const char *domain = range == RANGE_SIGNED    ? "signed"
                             : range == RANGE_NATURAL ? "natural"
                                                      : "unicode";
        arguments = VEC_OF(arena, Terms, stream_call(program, domain, (Terms){0}),
                           enum_method(program, "toEnum", type), enum_method(program, "fromEnum", type));
    }
    vec_append(arena, &arguments, bounds);
    if (range == RANGE_UNKNOWN) {
        return stream_call(program, stepped ? "successorsThen" : "successors", arguments);
    }
    return stream_call(program, stepped ? "rangeThen" : "range", arguments);
}

static Term *cycle_stream(Program *program, const Term *name, Term *list) {
    Arena *arena = program->arena;
    if (list->kind == TERM_APP && term_is_global(list->as.app.head, NULL, "cons")) {
        const Terms parts = term_arguments(arena, list);
        parts.items[0] = typed(arena, parts.items[0], element_type(name));
        return stream_call(program, "cycleFrom", parts);
    }
    Term *failure =
        typed(arena, program_failure(program, program->arena, element_type(name)), element_type(name));
    return stream_call(program, "cycle", VEC_OF(arena, Terms, failure, list));
}

static Term *call_stream(Program *program, Term *call) {
    Arena *arena = program->arena;
    Term *name = call->as.app.head;
    const Step step = step_of(program, name);
    const Terms arguments = term_arguments(arena, call);
    if (step.kind == STEP_RANGE) {
        return range_stream(program, name, arguments);
    }
    if (step.kind == STEP_CYCLE) {
        return cycle_stream(program, name, arguments.items[0]);
    }
    if (step.kind == STEP_SOURCE) {
        vec_last(arguments) = typed(arena, vec_last(arguments), element_type(name));
    }
    if (step.kind == STEP_COMPREHENSION) {
        Term *singleton = sole_element(arguments.items[0]);
        *singleton = *singleton->as.app.arguments.items[0].value;
    }
    for (uint32_t i = step.arguments.first_list; i < step.arguments.arity; i++) {
        arguments.items[i] = stream_of(program, arguments.items[i]);
    }
    return stream_call(program, entity_fact(step.function, FACT_STREAM)->text->text, arguments);
}

Term *stream_of(Program *program, Term *list) {
    if (!stream_is_endless(program, list)) {
        return stream_call(program, "ofList", VEC_OF(program->arena, Terms, list));
    }
    if (list->kind == TERM_APP) {
        return call_stream(program, list);
    }
    if (list->kind == TERM_CAST) {
        return stream_of(program, list->as.cast.term);
    }
    if (list->kind == TERM_LET) {
        list->as.let.body = stream_of(program, list->as.let.body);
    } else if (list->kind == TERM_IF) {
        list->as.branch.then = stream_of(program, list->as.branch.then);
        list->as.branch.otherwise = stream_of(program, list->as.branch.otherwise);
    } else {
        EACH (branch, list->as.match.branches) {
            branch->body = stream_of(program, branch->body);
        }
    }
    return list;
}
