#include "translate/types/checker.h"

Checker *checker_new(World *world, Arena *scratch, const Module *module) {
    Checker *checker = NEW(scratch, Checker, .scratch = scratch, .arena = world->arena, .world = world,
                           .module = module, .round = 1, .open_level = UINT32_MAX);
    checker->star = checker_known(checker, KNOWN_KIND_TYPE);
    checker->constraint_kind = checker_known(checker, KNOWN_KIND_CONSTRAINT);
    checker->arrow = checker_known(checker, KNOWN_ARROW);
    checker->scoped_variables = checker_has(checker, EXTENSION_SCOPED_TYPE_VARIABLES);
    checker->overloaded_strings = checker_has(checker, EXTENSION_OVERLOADED_STRINGS);
    checker->scope = NEW(scratch, Assumptions, .level = 0);
    return checker;
}

bool checker_has(const Checker *checker, Extension extension) {
    return extension_on(checker->module->extensions, extension);
}

Type *checker_known(Checker *checker, Known known) {
    return type_con(checker->arena, world_known(checker->world, known));
}

Type *checker_function(Checker *checker, Type *from, Type *to) {
    return type_app(checker->arena, type_app(checker->arena, checker->arrow, from), to);
}

Type *checker_list(Checker *checker, Type *element) {
    return type_app(checker->arena, checker_known(checker, KNOWN_LIST), element);
}

Type *checker_tuple(Checker *checker, Types items) {
    Entity *tuple = world_tuple(checker->world, NAMESPACE_TYPE, items.count);
    return type_apply(checker->arena, type_con(checker->arena, tuple), items);
}

Type *checker_string(Checker *checker) {
    Entity *string = world_known(checker->world, KNOWN_STRING);
    if (string->kind == ENTITY_SYNONYM && string->as.synonym.expansion) {
        return NEW(checker->arena, Type, .kind = TYPE_SYNONYM,
                   .as.synonym = {.entity = string, .expansion = string->as.synonym.expansion});
    }
    return checker_list(checker, checker_known(checker, KNOWN_CHAR));
}

Type *checker_meta(Checker *checker, Type *kind) {
    Type *meta = NEW(checker->arena, Type, .kind = TYPE_META,
                     .as.meta = {.kind = kind, .level = checker->scope->level});
    vec_push(checker->scratch, &checker->unit->metas, meta);
    return meta;
}

Variable *checker_variable(Checker *checker, Entity *entity) {
    Variable *variable = map_get(&checker->variables, entity);
    if (!variable) {
        variable = NEW(checker->scratch, Variable, .level = checker->scope->level);
        map_put(checker->scratch, &checker->variables, entity, variable);
        if (entity->kind == ENTITY_LOCAL) {
            vec_push(checker->scratch, &checker->locals, entity);
        }
    }
    return variable;
}

Wanted *checker_want(Checker *checker, Span span, Type *constraint) {
    Wanted *wanted = NEW(checker->scratch, Wanted, .constraint = constraint, .span = span,
                         .scope = checker->scope, .unit = checker->unit);
    vec_push(checker->scratch, &checker->wanteds, wanted);
    return wanted;
}

void checker_want_class(Checker *checker, Span span, Known class, Type *type) {
    checker_want(checker, span, type_app(checker->arena, checker_known(checker, class), type));
}

/* Failures */

Unit *checker_begin_unit(Checker *checker, Entity *entity, Binding *binding) {
    const bool other_syntax = checker_has(checker, EXTENSION_REBINDABLE_SYNTAX) ||
                              checker_has(checker, EXTENSION_OVERLOADED_LISTS) ||
                              checker_has(checker, EXTENSION_APPLICATIVE_DO);
    checker->unit = NEW(checker->scratch, Unit, .entity = entity, .binding = binding,
                        .problem = binding ? binding->problem : NULL, .doubtful = binding && other_syntax);
    vec_push(checker->scratch, &checker->units, checker->unit);
    return checker->unit;
}

void checker_fail(Checker *checker, Span span, const char *format, ...) {
    if (checker->unit->failure) {
        return;
    }
    va_list arguments;
    va_start(arguments, format);
    checker->unit->failure = arena_vformat(checker->arena, format, arguments);
    va_end(arguments);
    checker->unit->failure_span = span;
}

void checker_doubt(Checker *checker) {
    checker->unit->doubtful = true;
}

void checker_meet_unknown(Checker *checker) {
    checker->unit->doubtful |= !checker->unit->failure;
}

Type *checker_give_up(Checker *checker, const char *why) {
    if (!checker->unit->problem) {
        checker->unit->problem = why;
    }
    return type_unknown(checker->arena, why);
}

Type *checker_too_large(Checker *checker) {
    return checker_give_up(checker,
                           arena_format(checker->arena, "a type of more than %d parts", TYPE_SIZE_LIMIT));
}

bool checker_conclude(Checker *checker, const Unit *unit) {
    const char *problem = unit->problem || !unit->failure ? unit->problem : unit->assumption;
    if (unit->entity) {
        unit->entity->assumption = unit->assumption;
    }
    for (uint32_t i = 0; unit->binding && i < unit->binding->defines.count; i++) {
        unit->binding->defines.items[i]->assumption = unit->assumption;
    }
    if (!problem && unit->failure) {
        if (!unit->doubtful) {
            diag_error(checker->world->diags, unit->failure_span, "%s", unit->failure);
            return false;
        }
        problem = arena_format(checker->arena, "types that could not be checked (%s)", unit->failure);
    }
    if (unit->binding) {
        unit->binding->problem = problem;
    } else if (unit->entity && !unit->entity->problem) {
        unit->entity->problem = problem;
    }
    return true;
}

/* Scopes */

ScopeMark checker_mark(const Checker *checker) {
    return (ScopeMark){checker->scope, checker->type_names.count};
}

Assumptions *checker_enter(Checker *checker) {
    Assumptions *outer = checker->scope;
    checker->scope = NEW(checker->scratch, Assumptions, .outer = outer, .refining = outer->refining,
                         .level = outer->level + 1, .touchable_level = outer->touchable_level,
                         .absurd = outer->absurd, .opaque = outer->opaque);
    return checker->scope;
}

void checker_restore(Checker *checker, ScopeMark mark) {
    checker->scope = mark.scope;
    checker->type_names.count = mark.type_name_count;
}

void checker_name_vars(Checker *checker, TypeVars vars) {
    EACH (var, vars) {
        vec_push(checker->scratch, &checker->type_names, (NamedType){(*var)->name, (*var)->type});
    }
}
