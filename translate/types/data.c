#include "translate/types/data.h"

#include "translate/types/convert.h"
#include "translate/types/reified.h"

TypeExprs data_constructor_parts(Arena *arena, const ConstructorDecl *constructor) {
    TypeExprs parts = {0};
    vec_append(arena, &parts, constructor->context);
    EACH (field, constructor->fields) {
        vec_push(arena, &parts, field->type);
    }
    if (constructor->result) {
        vec_push(arena, &parts, constructor->result);
    }
    return parts;
}

static void define_field(Checker *checker, Entity *field, const ConstructorType *shape, Type *type) {
    Arena *arena = checker->arena;
    TypeVars visible = {0};
    type_free_vars(arena, shape->result, &visible);
    const uint32_t visible_count = visible.count;
    TypeVars vars = {0};
    EACH (var, shape->vars) {
        if (type_vars_index(visible, *var) >= 0) {
            vec_push(arena, &vars, *var);
        }
    }
    type_free_vars(arena, type, &visible);
    if (visible.count > visible_count) {
        field->problem = "a field of an existential type";
        field->type = type_unknown(arena, field->problem);
    } else {
        field->type = type_forall(arena, vars, (Types){0}, checker_function(checker, shape->result, type));
    }
}

static ConstructorType convert_constructor(Checker *checker, const ConstructorDecl *constructor,
                                           Entity *data) {
    Arena *arena = checker->arena;
    ConstructorType shape = {0};
    if (!constructor->result) {
        checker_name_vars(checker, data->as.data.parameters);
        vec_append(arena, &shape.vars, data->as.data.parameters);
        shape.result = type_apply(arena, type_con(arena, data), type_vars_types(arena, shape.vars));
    }
    const TypeVars own = constructor->result && !constructor->explicit_binders
                             ? convert_implicit_binders(checker, data_constructor_parts(arena, constructor))
                             : convert_binders(checker, constructor->binders);
    vec_append(arena, &shape.vars, own);
    shape.context = convert_context(checker, constructor->context);
    EACH (field, constructor->fields) {
        vec_push(arena, &shape.fields, convert_type(checker, field->type, checker->star));
    }
    if (constructor->result) {
        shape.result = convert_type(checker, constructor->result, checker->star);
        if (type_head(shape.result) != data) {
            checker_fail(checker, constructor->result->span,
                         "the constructor `%s` must return a `%s`, not `%s`", constructor->name.name->text,
                         data->name->text, type_show(arena, shape.result));
        }
    }
    return shape;
}

void data_define(Checker *checker, const DataDecl *data, Entity *entity) {
    EACH (constructor, data->constructors) {
        const ScopeMark mark = checker_mark(checker);
        const ConstructorType shape = convert_constructor(checker, constructor, entity);
        checker_restore(checker, mark);
        Type *type = shape.result;
        for (uint32_t i = shape.fields.count; i-- > 0;) {
            type = checker_function(checker, shape.fields.items[i], type);
            Entity *field = constructor->fields.items[i].label.entity;
            if (field && !field->type) {
                define_field(checker, field, &shape, shape.fields.items[i]);
            }
        }
        if (constructor->name.entity) {
            constructor->name.entity->type = type_forall(checker->arena, shape.vars, shape.context, type);
            reified_forbid(checker, constructor->name.entity->type);
        }
    }
}

bool data_constructor_type(Arena *arena, const Entity *constructor, ConstructorType *shape) {
    if (!constructor || constructor->kind != ENTITY_CONSTRUCTOR || !constructor->type) {
        return false;
    }
    const Scheme scheme = type_scheme(arena, constructor->type);
    *shape = (ConstructorType){.vars = scheme.vars, .context = scheme.context, .result = scheme.body};
    Type *field = NULL;
    while (type_is_function(shape->result, &field, &shape->result)) {
        vec_push(arena, &shape->fields, field);
    }
    Types arguments;
    const Type *head = type_spine(arena, shape->result, &arguments);
    return head->kind == TYPE_CON && head->as.con->kind == ENTITY_DATA &&
           head->as.con->as.data.parameters.count == arguments.count;
}
