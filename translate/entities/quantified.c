#include "translate/entities/quantified.h"

#include "translate/entities/instance.h"

Type *quantified_conclusion(Type *constraint) {
    const Type *type = type_expand(constraint);
    return type->kind == TYPE_FORALL ? type->as.forall.body : constraint;
}

static bool is_ordinary_class(Type *constraint) {
    const Entity *class = type_head(constraint);
    return class && class->kind == ENTITY_CLASS && !entity_is_known(class, KNOWN_COERCIBLE) &&
           !name_is(class->name, "~");
}

static bool constrains_only(Type *constraint, TypeVars vars) {
    for (Type *type = type_expand(constraint); type->kind == TYPE_APP;
         type = type_expand(type->as.app.function)) {
        const Type *argument = type_expand(type->as.app.argument);
        if (argument->kind != TYPE_VAR || type_vars_index(vars, argument->as.var) < 0) {
            return false;
        }
    }
    return is_ordinary_class(constraint);
}

static bool is_own_variable(Type *type, TypeVars vars) {
    const Type *head = type_spine(NULL, type, NULL);
    return head->kind == TYPE_VAR && type_vars_index(vars, head->as.var) >= 0;
}

bool quantified_is_supported(Arena *arena, Type *constraint) {
    const Type *type = type_expand(constraint);
    if (type->kind != TYPE_FORALL || !is_ordinary_class(type->as.forall.body)) {
        return false;
    }
    const TypeVars vars = type->as.forall.vars;
    Types arguments = {0};
    type_spine(arena, type->as.forall.body, &arguments);
    bool supported = arguments.count > 0 && vars.count > 0 && !is_own_variable(vec_last(arguments), vars);
    for (uint32_t i = 0; i < vars.count; i++) {
        supported &= type_mentions_any(arena, type->as.forall.body, VEC_SLICE(vars, i, i + 1));
    }
    EACH (premise, type->as.forall.context) {
        supported &= constrains_only(*premise, vars);
    }
    return supported;
}

static uint32_t count_premises(Arena *arena, Type *given) {
    return constraints_closure(arena, type_expand(given)->as.forall.context).count;
}

bool quantified_consider(Arena *arena, Type *given, Type *wanted, QuantifiedMatch *best) {
    const Type *type = type_expand(given);
    Types arguments = {0};
    if (type->kind != TYPE_FORALL || !quantified_is_supported(arena, given) ||
        !type_match(arena, type->as.forall.body, wanted, type->as.forall.vars, &arguments) ||
        (best->given && count_premises(arena, best->given) <= count_premises(arena, given))) {
        return false;
    }
    *best = (QuantifiedMatch){given, arguments};
    return true;
}
