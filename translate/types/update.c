#include "translate/types/update.h"

#include "translate/types/data.h"
#include "translate/types/expression.h"
#include "translate/types/unify.h"

typedef struct {
    const Expr *expr;
    Type *before, *after;
    Type **values; /* The type of each new value, once a constructor has told it. */
} Update;

static int32_t position_of(FieldExprs fields, const Entity *label) {
    for (uint32_t i = 0; i < fields.count; i++) {
        if (fields.items[i].field.entity == label) {
            return (int32_t)i;
        }
    }
    return -1;
}

static bool has_all_fields(const Entity *constructor, FieldExprs fields) {
    uint32_t found = 0;
    EACH (label, constructor->as.constructor.labels) {
        found += position_of(fields, *label) >= 0;
    }
    return found == fields.count;
}

static Types new_arguments(Checker *checker, TypeVars vars) {
    Types metas = {0};
    EACH (var, vars) {
        vec_push(checker->arena, &metas, checker_meta(checker, (*var)->kind));
    }
    return metas;
}

/* As if the constructor were matched, and applied again to the new values and the other fields. */
static void rebuild(Checker *checker, const Update *update, Entities labels, const ConstructorType *shape) {
    Arena *arena = checker->arena;
    const Span span = update->expr->span;
    const Types old = new_arguments(checker, shape->vars);
    const Types new = shape->context.count > 0 ? old : new_arguments(checker, shape->vars);
    unify(checker, span, update->before, type_substitute(arena, shape->result, shape->vars, old));
    unify(checker, span, update->after, type_substitute(arena, shape->result, shape->vars, new));
    for (uint32_t i = 0; i < labels.count && i < shape->fields.count; i++) {
        Type *field = type_substitute(arena, shape->fields.items[i], shape->vars, new);
        const int32_t position = position_of(update->expr->as.update.fields, labels.items[i]);
        if (position < 0) {
            unify(checker, span, field, type_substitute(arena, shape->fields.items[i], shape->vars, old));
        } else if (!update->values[position]) {
            update->values[position] = field;
        }
    }
}

void update_check(Checker *checker, const Expr *expr, Type *type) {
    const FieldExprs fields = expr->as.update.fields;
    const Update update = {expr, checker_meta(checker, checker->star), type,
                           NEW_ARRAY(checker->arena, Type *, fields.count)};
    const Entity *first = fields.count ? fields.items[0].field.entity : NULL;
    const Entity *data = first && first->kind == ENTITY_FIELD ? first->parent : NULL;
    const Entities constructors =
        data && data->kind == ENTITY_DATA ? data->as.data.constructors : (Entities){0};
    bool understood = false;
    EACH (constructor, constructors) {
        ConstructorType shape;
        if (has_all_fields(*constructor, fields) &&
            data_constructor_type(checker->arena, *constructor, &shape)) {
            rebuild(checker, &update, (*constructor)->as.constructor.labels, &shape);
            understood = true;
        }
    }
    Type *unknown = type_unknown(checker->arena, "a record whose type is unknown");
    if (!understood) {
        if (constructors.count > 0 && !data->problem) {
            checker_fail(checker, expr->span, "no constructor of `%s` has all of these fields",
                         data->name->text);
        } else {
            unify(checker, expr->span, update.before, unknown);
            unify(checker, expr->span, type, unknown);
        }
    }
    expression_check(checker, expr->as.update.record, update.before);
    for (uint32_t i = 0; i < fields.count; i++) {
        expression_check(checker, fields.items[i].value, update.values[i] ? update.values[i] : unknown);
    }
}
