#include "translate/lower/positivity.h"

#include "translate/program/signature.h"

enum { DEEPEST_NESTING = 32 };

/* What must occur only positively: the types being defined, or one parameter of a type that they nest in. */
typedef struct {
    Program *program;
    Set group;
    const TypeVar *parameter;
    const Entity *container; /* Whose parameter it is. */
    uint32_t position, depth;
} Subject;

static bool occurs(const Subject *subject, Type *type) {
    type = type_expand(type);
    if (type->kind == TYPE_APP) {
        return occurs(subject, type->as.app.function) || occurs(subject, type->as.app.argument);
    }
    if (type->kind == TYPE_FORALL) {
        EACH (constraint, type->as.forall.context) {
            if (occurs(subject, *constraint)) {
                return true;
            }
        }
        return occurs(subject, type->as.forall.body);
    }
    return (type->kind == TYPE_CON && set_has(&subject->group, type->as.con)) ||
           (type->kind == TYPE_VAR && type->as.var == subject->parameter);
}

static bool occurs_in_any(const Subject *subject, Types types) {
    EACH (type, types) {
        if (occurs(subject, *type)) {
            return true;
        }
    }
    return false;
}

static bool is_positive(const Subject *subject, Type *type);

static bool is_positive_in_constructor(const Subject *subject, ConstructorShape shape) {
    EACH (field, shape.fields) {
        if (!is_positive(subject, *field)) {
            return false;
        }
    }
    return !occurs_in_any(subject, shape.context) && !occurs_in_any(subject, shape.indices);
}

/* Coq looks into a container only if that is an inductive by itself, and the argument is a parameter. */
static bool is_positive_parameter(const Subject *outer, const Entity *container, uint32_t position) {
    if (container->kind == ENTITY_MISSING_TYPE || container->coq.custom) {
        return true;
    }
    if (container->kind != ENTITY_DATA || container->coq.mutual || container->coq.parameter_mask ||
        outer->depth > DEEPEST_NESTING || !container->as.data.constructors.count) {
        return false;
    }
    EACH (constructor, container->as.data.constructors) {
        ConstructorShape shape = signature_constructor(outer->program, *constructor);
        if ((*constructor)->coq.presence == COQ_UNAVAILABLE || position >= shape.parameters.count) {
            return false;
        }
        const Type *parameter = type_expand(shape.parameters.items[position]);
        Subject subject = {.program = outer->program,
                           .parameter = parameter->kind == TYPE_VAR ? parameter->as.var : NULL,
                           .container = container,
                           .position = position,
                           .depth = outer->depth + 1};
        if (!is_positive_in_constructor(&subject, shape)) {
            return false;
        }
    }
    return true;
}

/* The container's own recursion must pass the parameter on unchanged. */
static bool is_uniform(const Subject *subject, Types arguments) {
    for (uint32_t i = 0; i < arguments.count; i++) {
        Type *argument = type_expand(arguments.items[i]);
        if (argument->kind != TYPE_VAR
                ? i <= subject->position || occurs(subject, argument)
                : (argument->as.var == subject->parameter) != (i == subject->position)) {
            return false;
        }
    }
    return true;
}

static bool is_positive(const Subject *subject, Type *type) {
    if (!occurs(subject, type)) {
        return true;
    }
    type = type_expand(type);
    Type *from = NULL;
    Type *to = NULL;
    if (type_is_function(type, &from, &to)) {
        return !occurs(subject, from) && is_positive(subject, to);
    }
    if (type->kind == TYPE_FORALL) {
        return !occurs_in_any(subject, type->as.forall.context) && is_positive(subject, type->as.forall.body);
    }
    Types arguments = {0};
    Type *head = type_spine(subject->program->arena, type, &arguments);
    if (head->kind != TYPE_CON || occurs(subject, head)) {
        return !occurs_in_any(subject, arguments);
    }
    if (head->as.con == subject->container) {
        return is_uniform(subject, arguments);
    }
    for (uint32_t i = 0; i < arguments.count; i++) {
        if (occurs(subject, arguments.items[i]) &&
            !(is_positive(subject, arguments.items[i]) && is_positive_parameter(subject, head->as.con, i))) {
            return false;
        }
    }
    return true;
}

const char *positivity_obstacle(Program *program, const Set *group, const Entity *type) {
    Subject subject = {.program = program, .group = *group};
    EACH (constructor, type->as.data.constructors) {
        if ((*constructor)->coq.presence == COQ_DEFINED &&
            !is_positive_in_constructor(&subject, signature_constructor(program, *constructor))) {
            return arena_format(program->arena,
                                "its recursion in `%s` is not strictly positive, as Coq requires",
                                (*constructor)->name->text);
        }
    }
    return NULL;
}
