#include "translate/entities/regular.h"

#include <string.h>

/* Nested types unfold for ever. What is not settled by then counts as irregular. */
enum { GOAL_LIMIT = 200 };

Type *evidence_forwarded(Arena *arena, const Evidence *evidence) {
    const Entity *instance = evidence->instance;
    if (!instance->as.instance.forwards) {
        return NULL;
    }
    return type_substitute(arena, instance->as.instance.forwards, type_scheme(arena, instance->type).vars,
                           evidence->type_arguments);
}

static void add_goal(Arena *arena, Types *goals, Type *goal) {
    if (!constraints_contain(*goals, goal)) {
        vec_push(arena, goals, goal);
    }
}

static bool mentions(Arena *arena, Type *type, TypeVar *var) {
    return type_mentions_any(arena, type, (TypeVars){&var, 1, 1});
}

static bool is_tuple_or_function(const Entity *head) {
    uint32_t arity = 0;
    return head && (entity_is_tuple(head, &arity) || name_is(head->name, "->"));
}

/* Adds the class at each container in a field that holds `element`. */
static void add_containers(Arena *arena, Types *goals, Type *class, Type *field, TypeVar *element) {
    field = type_expand(type_scheme(arena, field).body);
    if (field->kind != TYPE_APP || !mentions(arena, field, element)) {
        return;
    }
    if (mentions(arena, field->as.app.function, element)) {
        add_containers(arena, goals, class, field->as.app.function, element);
    } else if (!is_tuple_or_function(type_head(field))) {
        add_goal(arena, goals, type_app(arena, class, field->as.app.function));
    }
    add_containers(arena, goals, class, field->as.app.argument, element);
}

/* Adds the class at each field of the constraint's type. False if that cannot be told. */
static bool add_fields(Arena *arena, Types *goals, Type *constraint) {
    Type *class = type_expand(constraint)->as.app.function;
    Type *subject = type_expand(constraint)->as.app.argument;
    const Entity *data = type_head(subject);
    if (!data || data->kind != ENTITY_DATA) {
        return false;
    }
    Types given = {0};
    type_spine(arena, subject, &given);
    const bool is_container = given.count < data->as.data.parameters.count;
    EACH (constructor, data->as.data.constructors) {
        const Scheme scheme = type_scheme(arena, (*constructor)->type);
        Types fields = {0};
        Type *result = scheme.body;
        for (Type *field = NULL; type_is_function(result, &field, &result);) {
            vec_push(arena, &fields, field);
        }
        TypeVar *element = NULL;
        result = type_expand(result);
        if (is_container && result->kind == TYPE_APP) {
            const Type *last = type_expand(result->as.app.argument);
            element = last->kind == TYPE_VAR ? last->as.var : NULL;
            result = result->as.app.function;
        }
        Types arguments = {0};
        if (!type_match(arena, result, subject, scheme.vars, &arguments)) {
            return false;
        }
        for (uint32_t i = 0; i < arguments.count; i++) {
            if (!arguments.items[i]) {
                arguments.items[i] = scheme.vars.items[i] == element
                                         ? element->type
                                         : type_unknown(arena, "an existential type");
            }
        }
        EACH (field, fields) {
            Type *here = type_substitute(arena, *field, scheme.vars, arguments);
            if (!is_container) {
                add_goal(arena, goals, type_app(arena, class, here));
            } else if (element) {
                add_containers(arena, goals, class, here, element);
            }
        }
    }
    return true;
}

static bool starts_with_name(const char *words, Name name) {
    return strcspn(words, " ") == name->length && text_starts_with(words, name->text);
}

bool class_has_method(const Entity *class, const char *methods) {
    for (uint32_t i = 0; class && class->kind == ENTITY_CLASS && i < class->as.class.methods.count; i++) {
        if (starts_with_name(methods, class->as.class.methods.items[i]->name)) {
            return true;
        }
    }
    return false;
}

static bool writes_all(const Entity *instance, const char *methods) {
    for (const char *word = methods; *word; word += strcspn(word, " "), word += *word == ' ') {
        bool found = false;
        EACH (lifted, instance->as.instance.methods) {
            found |= (*lifted)->as.instance_method.written &&
                     starts_with_name(word, (*lifted)->as.instance_method.method->name);
        }
        if (!found) {
            return false;
        }
    }
    return true;
}

bool instance_is_irregular(const Entity *instance, const char *methods) {
    if (!instance->in_base) {
        return !instance->as.instance.derived && (!methods || writes_all(instance, methods));
    }
    EACH (lifted, instance->as.instance.methods) {
        if (!methods && entity_fact(*lifted, FACT_IRREGULAR)) {
            return true;
        }
    }
    return false;
}

/* Adds what the goal rests on, and tells how regular it is apart from that. */
static Regularity expand_goal(World *world, Types *goals, Type *goal, const char *methods) {
    Arena *arena = world->arena;
    const Evidence evidence = instance_find(world, goal);
    const Entity *instance = evidence.instance;
    if (!instance) {
        TypeVars free = {0};
        type_free_vars(arena, goal, &free);
        return free.count ? REGULAR_OPEN : IRREGULAR;
    }
    if (instance_is_irregular(instance, methods)) {
        return IRREGULAR;
    }
    Type *forwarded = evidence_forwarded(arena, &evidence);
    if (forwarded) {
        add_goal(arena, goals, forwarded);
    } else if (instance->in_base) {
        EACH (needed, evidence.context) {
            if (!methods || type_head(*needed) == instance->parent) {
                add_goal(arena, goals, *needed);
            }
        }
    } else if (instance->as.instance.derived && !add_fields(arena, goals, goal)) {
        return IRREGULAR;
    }
    return REGULAR;
}

static Regularity find_worst(World *world, Types constraints, const char *methods) {
    Types goals = VEC_SLICE(constraints, 0, constraints.count);
    Regularity worst = REGULAR;
    for (uint32_t i = 0; i < goals.count && worst != IRREGULAR; i++) {
        worst = regularity_worse(worst, i < GOAL_LIMIT ? expand_goal(world, &goals, goals.items[i], methods)
                                                       : IRREGULAR);
    }
    return worst;
}

Regularity constraints_regularity(World *world, Types constraints) {
    return find_worst(world, constraints, NULL);
}

Regularity constraint_regularity(World *world, Type *constraint) {
    return constraint_regularity_in(world, constraint, NULL);
}

Regularity constraint_regularity_in(World *world, Type *constraint, const char *methods) {
    return find_worst(world, (Types){&constraint, 1, 1}, methods);
}
