#include "translate/lower/record.h"

#include "translate/lower/coverage.h"
#include "translate/lower/expression.h"
#include "translate/lower/literal.h"
#include "translate/lower/match.h"
#include "translate/lower/sink.h"
#include "translate/program/signature.h"

static int32_t position_of(const Entity *constructor, const Entity *field) {
    for (uint32_t i = 0; i < constructor->as.constructor.labels.count; i++) {
        if (constructor->as.constructor.labels.items[i] == field) {
            return (int32_t)i;
        }
    }
    return -1;
}

static void add_error_branch(Lowerer *lowerer, Term *match, Entity *constructor, Type *type,
                             const char *message, Span span) {
    Arena *arena = lowerer->arena;
    Term *error =
        lower_global(lowerer, world_known(lowerer->world, KNOWN_ERROR), VEC_OF(arena, Types, type), span);
    Patterns ignored = coverage_wildcards(arena, constructor->as.constructor.arity);
    Term *text = literal_message(lowerer, message);
    /* A preamble may stand in for GHC.Base, which a `Require` would then hide. */
    term_head(text)->loaded = set_has(&lowerer->program->supplied, term_head(text)->as.name.name.base);
    lower_add_branch(lowerer, match, lower_constructor_pattern(lowerer, constructor, ignored),
                     term_app(arena, error, text));
}

static Entities present_constructors(Arena *arena, const Entity *type) {
    Entities constructors = {0};
    EACH (constructor, type->as.data.constructors) {
        if ((*constructor)->coq.presence != COQ_SKIPPED) {
            vec_push(arena, &constructors, *constructor);
        }
    }
    return constructors;
}

Term *record_lower_accessor(Lowerer *lowerer, Entity *field, Type *type) {
    Arena *arena = lowerer->arena;
    Type *record = NULL;
    Type *result = NULL;
    if (!type_is_function(type, &record, &result) || field->parent->coq.index_count) {
        return lower_unsupported(lowerer, field->span, "a record type with indices");
    }
    Var *argument = lower_fresh(lowerer, "arg", record);
    Term *match = term_match(arena, VEC_OF(arena, Terms, term_local(arena, argument)), (Branches){0});
    Entities constructors = present_constructors(arena, field->parent);
    EACH (constructor, constructors) {
        int32_t position = position_of(*constructor, field);
        if (position < 0) {
            const char *message =
                arena_format(arena, "%s has no field %s", (*constructor)->name->text, field->name->text);
            add_error_branch(lowerer, match, *constructor, result, message, field->span);
            continue;
        }
        Var *var = var_new(arena, field->coq.name.base);
        Patterns patterns = coverage_wildcards(arena, (*constructor)->as.constructor.arity);
        patterns.items[position] = pattern_var(arena, var);
        lower_add_branch(lowerer, match, lower_constructor_pattern(lowerer, *constructor, patterns),
                         term_local(arena, var));
    }
    return lower_lambda(lowerer, argument, match);
}

static Expr *new_value(FieldExprs fields, const Entity *label) {
    EACH (field, fields) {
        if (field->field.entity == label) {
            return field->value;
        }
    }
    return NULL;
}

/* A variable for each of the constructor's fields, or none if it lacks one that is updated. */
static Vars name_fields(Lowerer *lowerer, const Entity *constructor, FieldExprs fields) {
    Vars vars = {0};
    EACH (field, fields) {
        if (position_of(constructor, field->field.entity) < 0) {
            return vars;
        }
    }
    EACH (label, constructor->as.constructor.labels) {
        vec_push(
            lowerer->arena, &vars,
            lower_fresh(lowerer, coq_mangle(lowerer->program->names, (*label)->name, false)->text, NULL));
    }
    return vars;
}

/* The type arguments at which the constructor builds `type`. */
static Types type_arguments_at(Lowerer *lowerer, const Entity *constructor, Type *type) {
    Types arguments = {0};
    type_match(lowerer->arena, signature_constructor(lowerer->program, constructor).result,
               lower_type(lowerer, type), program_scheme(lowerer->program, constructor)->vars, &arguments);
    EACH (argument, arguments) {
        *argument = *argument ? *argument : lower_type(lowerer, NULL);
    }
    return arguments;
}

static void add_update_branch(Lowerer *lowerer, Term *match, Entity *constructor, Vars vars,
                              const Expr *expr) {
    Arena *arena = lowerer->arena;
    Patterns patterns = {0};
    Term *rebuilt =
        lower_global(lowerer, constructor, type_arguments_at(lowerer, constructor, expr->type), expr->span);
    for (uint32_t i = 0; i < vars.count; i++) {
        Expr *value = new_value(expr->as.update.fields, constructor->as.constructor.labels.items[i]);
        vec_push(arena, &patterns, pattern_var(arena, vars.items[i]));
        rebuilt = term_app(arena, rebuilt,
                           value ? expression_lower(lowerer, value) : term_local(arena, vars.items[i]));
    }
    Pattern *pattern = lower_constructor_pattern(lowerer, constructor, patterns);
    pattern->existentials = type_arguments_at(lowerer, constructor, expr->as.update.record->type);
    lower_add_branch(lowerer, match, pattern, rebuilt);
    lowerer->counter++; /* As for the right-hand side of any alternative. */
}

Term *record_lower_update(Lowerer *lowerer, const Expr *expr) {
    Arena *arena = lowerer->arena;
    FieldExprs fields = expr->as.update.fields;
    const Entity *first = fields.count ? fields.items[0].field.entity : NULL;
    if (!first || first->kind != ENTITY_FIELD || first->parent->kind != ENTITY_DATA ||
        first->parent->coq.index_count) {
        return lower_unsupported(lowerer, expr->span,
                                 "an update of a record whose constructors we cannot match");
    }
    Entities constructors = present_constructors(arena, first->parent);
    Vars *vars = NEW_ARRAY(arena, Vars, constructors.count);
    for (uint32_t i = 0; i < constructors.count; i++) {
        vars[i] = name_fields(lowerer, constructors.items[i], fields);
    }
    Term *scrutinee = expression_lower(lowerer, expr->as.update.record);
    Term *name = NULL;
    Var *var = match_name_scrutinee(lowerer, expr->as.update.record, scrutinee, &name);
    Term *match = term_match(arena, VEC_OF(arena, Terms, name), (Branches){0});
    for (uint32_t i = 0; i < constructors.count; i++) {
        if (vars[i].count) {
            add_update_branch(lowerer, match, constructors.items[i], vars[i], expr);
        } else {
            add_error_branch(lowerer, match, constructors.items[i], lower_type(lowerer, expr->type),
                             "Partial record update", expr->span);
            lowerer->counter++;
        }
    }
    lowerer->counter++; /* As for any finished group. */
    if (var) {
        sink_let(arena, var, scrutinee, match);
    }
    return match;
}
