/* records.c: field syntax. Construction and matching become positional; updates and dots find fields. */
#include "translate/names/resolver.h"

#include "translate/entities/culprit.h"

uint32_t constructor_arity(const Entity *constructor) {
    if (constructor->kind == ENTITY_PATTERN) {
        return constructor->as.pattern.arity;
    }
    return constructor->kind == ENTITY_CONSTRUCTOR ? constructor->as.constructor.arity : 0;
}

static Entities labels_of(const Entity *constructor) {
    if (constructor->kind == ENTITY_PATTERN) {
        return constructor->as.pattern.labels;
    }
    return constructor->kind == ENTITY_CONSTRUCTOR ? constructor->as.constructor.labels : (Entities){0};
}

/* Which of a constructor's fields have been mentioned. */
typedef struct {
    Resolver *resolver;
    const Entity *constructor;
    Entities labels;
    MAP(Entity **) by_label;
    bool *mentioned;
} Layout;

static Layout layout_of(Resolver *resolver, const Entity *constructor) {
    Layout layout = {.resolver = resolver, .constructor = constructor, .labels = labels_of(constructor)};
    layout.mentioned = NEW_ARRAY(resolver->arena, bool, layout.labels.count + 1);
    EACH (label, layout.labels) {
        map_put(resolver->arena, &layout.by_label, (*label)->label ? (*label)->label : (*label)->name, label);
    }
    return layout;
}

/* False after reporting an error. */
static bool mention_field(Layout *layout, Ref *field, uint32_t *position) {
    Resolver *resolver = layout->resolver;
    Entity **label = map_get(&layout->by_label, field->name);
    if (!label) {
        Names known = {0};
        for (uint32_t i = 0; i < layout->labels.count && may_suggest(resolver); i++) {
            vec_push(resolver->arena, &known, layout->labels.items[i]->label);
        }
        diag_error(resolver->diags, field->span, "`%s` has no field `%s`%s", layout->constructor->name->text,
                   field->name->text, suggestion_text(resolver, field->name, known));
        return false;
    }
    *position = (uint32_t)(label - layout->labels.items);
    if (layout->mentioned[*position]) {
        diag_error(resolver->diags, field->span, "the field `%s` is given more than once", field->name->text);
        return false;
    }
    if (!field_is_visible(resolver, *label)) {
        diag_error(resolver->diags, field->span, "the field `%s` of `%s` is not in scope", field->name->text,
                   layout->constructor->name->text);
    }
    layout->mentioned[*position] = true;
    field->entity = *label;
    return true;
}

static const char *missing_record(Resolver *resolver, const Entity *entity) {
    const char *origin = entity->module
                             ? arena_format(resolver->arena, "`%s`, which is missing", entity->module->text)
                             : "a missing module";
    return culprit_note(
        resolver->world,
        arena_format(resolver->arena, "record syntax with `%s` from %s", entity->name->text, origin), entity);
}

void expand_wildcard_pat(Resolver *resolver, Pat *pat) {
    resolve_value_ref(resolver, &pat->as.record.ref);
    const Entity *constructor = pat->as.record.ref.entity;
    if (!pat->as.record.wildcard) {
        return;
    }
    if (entity_is_missing(constructor)) {
        resolver->owner.lenient = true;
        return;
    }
    pat->as.record.wildcard = false;
    Set written = {0};
    EACH (field, pat->as.record.fields) {
        set_add(resolver->arena, &written, field->field.name);
    }
    Entities labels = labels_of(constructor);
    EACH (label, labels) {
        Ref var = {.name = (*label)->label, .span = pat->span};
        if (var.name && !set_has(&written, var.name) && field_is_visible(resolver, *label)) {
            vec_push(resolver->arena, &pat->as.record.fields,
                     (FieldPat){
                         var, NEW(resolver->arena, Pat, .kind = PAT_VAR, .span = pat->span, .as.var = var)});
        }
    }
}

void resolve_record_pat(Resolver *resolver, Pat *pat) {
    Arena *arena = resolver->arena;
    expand_wildcard_pat(resolver, pat);
    Ref ref = pat->as.record.ref;
    bool missing = entity_is_missing(ref.entity);
    Layout layout = layout_of(resolver, ref.entity);
    Pats arguments = {0};
    for (uint32_t i = constructor_arity(ref.entity); i > 0; i--) {
        vec_push(arena, &arguments, NEW(arena, Pat, .kind = PAT_WILD, .span = pat->span));
    }
    uint32_t height = resolver->stack.count;
    uint32_t rightmost = 0;
    EACH (field, pat->as.record.fields) {
        uint32_t outer_reach = resolver->reach;
        uint32_t own_height = resolver->stack.count;
        resolver->reach = 0;
        resolve_pat(resolver, field->pat);
        bool may_use_sibling = resolver->reach > height && own_height > height;
        resolver->reach = outer_reach > resolver->reach ? outer_reach : resolver->reach;
        uint32_t position = 0;
        if (missing || !mention_field(&layout, &field->field, &position)) {
            continue;
        }
        if (may_use_sibling && position < rightmost) {
            note_problem(resolver, "a view pattern that uses a later field of its record");
        }
        rightmost = position > rightmost ? position : rightmost;
        arguments.items[position] = field->pat;
    }
    if (missing) {
        give_up_on_pat(resolver, pat, missing_record(resolver, ref.entity));
    } else {
        *pat = (Pat){.kind = PAT_CON, .span = pat->span, .as.con = {.ref = ref, .arguments = arguments}};
    }
}

static void give_up(Expr *expr, const char *feature) {
    expr->kind = EXPR_UNSUPPORTED;
    expr->as.unsupported = feature;
}

/* `..` takes the local variables that are named like visible fields, and leaves the other fields out. */
static Expr *implicit_field(Resolver *resolver, const Expr *record, const Entity *label) {
    Name name = label ? label->label : NULL;
    if (name && record->as.record.wildcard && find_local(resolver, name) &&
        field_is_visible(resolver, label)) {
        Expr *var = NEW(resolver->arena, Expr, .kind = EXPR_VAR, .span = record->span,
                        .as.name.ref = {.name = name, .span = record->span});
        resolve_expr(resolver, var);
        return var;
    }
    return NEW(resolver->arena, Expr, .kind = EXPR_OMITTED_FIELD, .span = record->span);
}

void resolve_record_expr(Resolver *resolver, Expr *expr) {
    Arena *arena = resolver->arena;
    Expr *result = NEW(arena, Expr, .kind = EXPR_CON, .span = expr->span, .as.name.ref = expr->as.record.ref);
    resolve_expr(resolver, result);
    const Entity *constructor = result->as.name.ref.entity;
    uint32_t arity = constructor_arity(constructor);
    Layout layout = layout_of(resolver, constructor);
    Expr **values = NEW_ARRAY(arena, Expr *, arity + 1);
    EACH (field, expr->as.record.fields) {
        resolve_expr(resolver, field->value);
        uint32_t position = 0;
        if (!entity_is_missing(constructor) && mention_field(&layout, &field->field, &position)) {
            values[position] = field->value;
        }
    }
    if (entity_is_missing(constructor)) {
        give_up(expr, missing_record(resolver, constructor));
        return;
    }
    for (uint32_t i = 0; i < arity; i++) {
        const Entity *label = i < layout.labels.count ? layout.labels.items[i] : NULL;
        result = expr_apply(arena, expr->span, result,
                            values[i] ? values[i] : implicit_field(resolver, expr, label));
    }
    *expr = *result;
}

/* The fields that an update's label may mean: just one, if that is missing or after an error. */
static Entities update_candidates(Resolver *resolver, const Ref *field) {
    ExportList exports = lookup_all(resolver, field, NAMESPACE_VALUE, true);
    if (!exports.count) {
        const Export *other = lookup_export(resolver, field, NAMESPACE_VALUE);
        if (!other->key.missing) {
            diag_error(resolver->diags, field->span, "`%s` is not a record field", field->name->text);
            other = export_missing(resolver->arena, NULL, NAMESPACE_VALUE, field->name, (EntityKey){0});
        }
        exports = VEC_OF(resolver->arena, ExportList, other);
    }
    Entities candidates = {0};
    EACH (export, exports) {
        vec_push(resolver->arena, &candidates, use_export(resolver, field, *export));
    }
    return candidates;
}

static Entity *field_of_type(Entities candidates, const Entity *data) {
    EACH (candidate, candidates) {
        if ((*candidate)->parent == data) {
            return *candidate;
        }
    }
    return NULL;
}

/* Whether one constructor of `data` has all the fields. */
static bool can_update(Arena *arena, const Entity *data, const Entities *candidates, uint32_t field_count) {
    Set wanted = {0};
    for (uint32_t i = 0; i < field_count; i++) {
        const Entity *field = field_of_type(candidates[i], data);
        if (!field) {
            return false;
        }
        set_add(arena, &wanted, field);
    }
    EACH (constructor, data->as.data.constructors) {
        uint32_t present = 0;
        EACH (label, (*constructor)->as.constructor.labels) {
            present += set_has(&wanted, *label);
        }
        if (present == wanted.raw.count) {
            return true;
        }
    }
    return false;
}

static const char *update_problem(Resolver *resolver, Entities candidates) {
    EACH (item, candidates) {
        const Entity *field = *item;
        if (entity_is_missing(field)) {
            return missing_record(resolver, field);
        }
        if (field->kind != ENTITY_FIELD) {
            return "an update through a pattern synonym";
        }
        if (field->problem) {
            return field->problem;
        }
    }
    return NULL;
}

void resolve_update(Resolver *resolver, Expr *expr) {
    Arena *arena = resolver->arena;
    FieldExprs fields = expr->as.update.fields;
    resolve_expr(resolver, expr->as.update.record);
    if (!fields.count) {
        diag_error(resolver->diags, expr->span, "a record update needs at least one field");
        return;
    }
    Entities *candidates = NEW_ARRAY(arena, Entities, fields.count);
    const char *problem = NULL;
    Set seen = {0};
    for (uint32_t i = 0; i < fields.count; i++) {
        const Ref *field = &fields.items[i].field;
        resolve_expr(resolver, fields.items[i].value);
        candidates[i] = update_candidates(resolver, field);
        problem = problem ? problem : update_problem(resolver, candidates[i]);
        if (!set_add(arena, &seen, field->name)) {
            diag_error(resolver->diags, field->span, "the field `%s` is given more than once",
                       field->name->text);
        }
    }
    const Entity *data = NULL;
    EACH (first, candidates[0]) {
        if (!problem && can_update(arena, (*first)->parent, candidates, fields.count)) {
            problem = data ? "an update that fits several record types" : NULL;
            data = (*first)->parent;
        }
    }
    if (problem) {
        give_up(expr, problem);
    } else if (!data) {
        diag_error(resolver->diags, fields.items[0].field.span,
                   "no constructor has all the fields of this update");
    } else {
        for (uint32_t i = 0; i < fields.count; i++) {
            fields.items[i].field.entity = field_of_type(candidates[i], data);
        }
    }
}

/* A dot reaches a field however that is imported. */
void resolve_selection(Resolver *resolver, Expr *expr) {
    resolve_expr(resolver, expr->as.selection.record);
    Name label = expr->as.selection.selector->as.name.ref.name;
    ExportList visible = table_find(&resolver->frame.scope->all, NAMESPACE_VALUE, label);
    EACH (export, visible) {
        Entity *field = (*export)->is_field ? use_export(resolver, NULL, *export) : NULL;
        if (field && field->kind == ENTITY_FIELD && !field->problem) {
            vec_push(resolver->arena, &expr->as.selection.candidates, field);
        }
    }
}
