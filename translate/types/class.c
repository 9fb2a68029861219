#include "translate/types/class.h"

#include "translate/entities/instance.h"

const Scheme *class_instance_scheme(Checker *checker, const Entity *instance) {
    Scheme *scheme = map_get(&checker->instance_schemes, instance);
    if (!scheme) {
        scheme = arena_alloc(checker->arena, sizeof *scheme);
        *scheme = type_scheme(checker->arena, instance->type);
        map_put(checker->arena, &checker->instance_schemes, instance, scheme);
    }
    return scheme;
}

static bool has_argument_of_kind(Type *constraint, TypeKind kind) {
    for (Type *type = type_expand(constraint); type->kind == TYPE_APP;
         type = type_expand(type->as.app.function)) {
        if (type_spine(NULL, type->as.app.argument, NULL)->kind == kind) {
            return true;
        }
    }
    return false;
}

const ClassFacts *class_facts(Checker *checker, Entity *class) {
    Arena *arena = checker->arena;
    ClassFacts *facts = map_get(&checker->classes, class);
    if (facts) {
        return facts;
    }
    facts = arena_alloc(arena, sizeof *facts);
    map_put(arena, &checker->classes, class, facts);
    Type *self =
        type_apply(arena, type_con(arena, class), type_vars_types(arena, class->as.class.parameters));
    const Types implied = constraints_closure(arena, VEC_OF(arena, Types, self));
    EACH (constraint, implied) {
        const Entity *head = type_head(*constraint);
        if (head && head->kind == ENTITY_CLASS) {
            facts->has_fundeps |= head->as.class.fundeps.count > 0;
            facts->numeric |= entity_is_known(head, KNOWN_NUM);
        }
    }
    const Entities instances = world_instances(checker->world, self);
    EACH (instance, instances) {
        facts->has_catch_all |=
            !has_argument_of_kind(class_instance_scheme(checker, *instance)->body, TYPE_CON);
    }
    return facts;
}

/* `bound` holds what each of `vars`, which occur on the left only, has met so far. */
static bool could_match(Type *pattern, Type *type, TypeVars vars, Type **bound) {
    pattern = type_expand(pattern);
    type = type_expand(type);
    const int32_t index = pattern->kind == TYPE_VAR ? type_vars_index(vars, pattern->as.var) : -1;
    if (index >= 0) {
        Type *earlier = bound[index];
        bound[index] = earlier ? earlier : type;
        return !earlier || class_could_equal(earlier, type);
    }
    if (pattern->kind == TYPE_META || type->kind == TYPE_META) {
        return true;
    }
    if (pattern->kind == TYPE_APP && type->kind == TYPE_APP) {
        return could_match(pattern->as.app.function, type->as.app.function, vars, bound) &&
               could_match(pattern->as.app.argument, type->as.app.argument, vars, bound);
    }
    return type_equal(pattern, type);
}

bool class_could_equal(Type *left, Type *right) {
    return could_match(left, right, (TypeVars){0}, NULL);
}

static bool could_apply(Checker *checker, const Scheme *scheme, Type *constraint) {
    checker->found.count = 0;
    while (checker->found.count < scheme->vars.count) {
        vec_push(checker->arena, &checker->found, NULL);
    }
    return could_match(scheme->body, constraint, scheme->vars, checker->found.items);
}

Choice class_choose_instance(Checker *checker, Type *constraint) {
    Arena *arena = checker->arena;
    Choice choice = {0};
    Entities matching = {0};
    bool open = false;
    bool open_coherently = false;
    const Entities candidates = world_instances(checker->world, constraint);
    EACH (candidate, candidates) {
        const Scheme *scheme = class_instance_scheme(checker, *candidate);
        Types arguments;
        if (!could_apply(checker, scheme, constraint)) {
            continue;
        }
        if (!type_match(arena, scheme->body, constraint, scheme->vars, &arguments)) {
            open = true;
            open_coherently |= (*candidate)->as.instance.overlap != OVERLAP_INCOHERENT;
            continue;
        }
        vec_push(arena, &matching, *candidate);
        if (!choice.instance || !instance_is_as_specific(arena, choice.instance, *candidate)) {
            choice = (Choice){.instance = *candidate, .arguments = arguments};
        }
    }
    if (!choice.instance) {
        choice.awaited = open;
        return choice;
    }
    /* GHC has only the general one of the base library's instances for `Ratio`. */
    open = choice.instance->in_base ? open_coherently : open;
    /* A more specific instance may lie in the module of a type that is not known yet. */
    choice.contested = open || (choice.instance->as.instance.overlap != OVERLAP_NONE && !checker->forcing &&
                                has_argument_of_kind(constraint, TYPE_META));
    bool tied = false;
    EACH (other, matching) {
        tied |= *other != choice.instance && (!instance_is_as_specific(arena, choice.instance, *other) ||
                                              instance_is_as_specific(arena, *other, choice.instance));
    }
    choice.contested |= tied;
    choice.incoherent =
        !tied && (choice.instance->as.instance.overlap == OVERLAP_INCOHERENT || (open && !open_coherently));
    return choice;
}
