#include "translate/types/kind.h"

#include "translate/entities/culprit.h"
#include "translate/entities/kind_variable.h"
#include "translate/types/blame.h"
#include "translate/types/survey.h"

Type *kind_meta(Checker *checker) {
    Type *meta = NEW(checker->arena, Type, .kind = TYPE_META, .as.meta.kind = checker->star);
    vec_push(checker->arena, &checker->kind_metas, meta);
    return meta;
}

static Type *kind_variable(Checker *checker, Name name) {
    checker->loose_kinds = true;
    EACH (known, checker->kind_names) {
        if (known->name == name) {
            return known->type;
        }
    }
    vec_push(checker->arena, &checker->kind_names, (NamedType){name, kind_meta(checker)});
    return vec_last(checker->kind_names).type;
}

static Type *kind_constant(Checker *checker, Entity *entity) {
    if (entity && entity->kind == ENTITY_SYNONYM && entity->as.synonym.expansion &&
        entity->as.synonym.parameters.count == 0) {
        return entity->as.synonym.expansion;
    }
    if (!entity || entity->kind == ENTITY_SYNONYM || entity->kind == ENTITY_CONSTRUCTOR) {
        return type_unknown(checker->arena, "an unknown kind");
    }
    return type_con(checker->arena, entity);
}

Type *kind_convert(Checker *checker, const TypeExpr *expr) {
    switch (expr->kind) {
    case TYPE_EXPR_VAR:
        return kind_variable(checker, expr->as.var);
    case TYPE_EXPR_CON:
        return kind_constant(checker, expr->as.con.ref.entity);
    case TYPE_EXPR_APP: {
        Type *function = kind_convert(checker, expr->as.app.function);
        return type_app(checker->arena, function, kind_convert(checker, expr->as.app.argument));
    }
    case TYPE_EXPR_FUNCTION: {
        Type *from = kind_convert(checker, expr->as.function.from);
        return checker_function(checker, from, kind_convert(checker, expr->as.function.to));
    }
    case TYPE_EXPR_LIST:
        return checker_list(checker, kind_convert(checker, expr->as.element));
    case TYPE_EXPR_FORALL:
        return kind_convert(checker, expr->as.forall.body);
    case TYPE_EXPR_KINDED:
        return kind_convert(checker, expr->as.kinded.type);
    case TYPE_EXPR_WILD:
        return kind_meta(checker);
    case TYPE_EXPR_TUPLE:
    case TYPE_EXPR_OPERATORS:
    case TYPE_EXPR_UNSUPPORTED:
        break;
    }
    return type_unknown(checker->arena, "an unknown kind");
}

Type *kind_of_binder(Checker *checker, const TypeBinder *binder) {
    if (binder->general_kind) {
        return binder->general_kind;
    }
    return binder->kind ? kind_convert(checker, binder->kind) : kind_meta(checker);
}

/* Whether GHC might give the entity a polymorphic kind. Interfaces do not say. */
static bool may_be_polykinded(const Checker *checker, const Entity *entity) {
    static const char *const monokinded[] = {"GHC.", "Data.Either", "Data.Foldable", "Data.Traversable"};
    if (world_owns(checker->world, entity->module)) {
        return entity->problem != NULL;
    }
    if (entity->kind == ENTITY_DATA && entity->as.data.parameters.count == 0) {
        return false;
    }
    if (name_is(entity->module, "GHC.Generics") || name_is(entity->module, "GHC.TypeLits") ||
        name_is(entity->module, "GHC.Exts") || text_ends_with(entity->name->text, "#")) {
        return true;
    }
    for (size_t i = 0; entity->in_base && entity->module && i < COUNT_OF(monokinded); i++) {
        if (text_starts_with(entity->module->text, monokinded[i])) {
            return entity->problem != NULL;
        }
    }
    return true;
}

static Type *kind_of_promoted(Checker *checker, Entity *constructor) {
    const Scheme scheme = type_scheme(checker->arena, constructor->type);
    Types metas = {0};
    while (metas.count < scheme.vars.count) {
        vec_push(checker->arena, &metas, kind_meta(checker));
    }
    return type_substitute(checker->arena, scheme.body, scheme.vars, metas);
}

/* Each meta has the variable that it stands for in place of a kind, for kind_settle. */
static Type *instantiate(Checker *checker, Type *kind) {
    Types variables = {0};
    Types metas = {0};
    kind_find_variables(checker->arena, kind, KIND_BOUND, &variables);
    EACH (variable, variables) {
        vec_push(checker->arena, &metas, kind_meta(checker));
        vec_last(metas)->as.meta.kind = *variable;
    }
    return kind_substitute(checker->arena, kind, variables, metas);
}

Type *kind_of_entity(Checker *checker, Entity *entity) {
    if (entity == world_known(checker->world, KNOWN_EQUALITY) ||
        entity_is(entity, "GHC.Types", "Coercible")) {
        Type *operand = kind_meta(checker);
        return checker_function(checker, operand,
                                checker_function(checker, operand, checker->constraint_kind));
    }
    /* It never reaches Coq, so it can keep its polymorphic kind. */
    if (entity_is(entity, "Data.Typeable", "Typeable") && entity->in_base) {
        return checker_function(checker, kind_meta(checker), checker->constraint_kind);
    }
    if (!entity->type || entity->kind == ENTITY_MISSING_TYPE || entity->kind == ENTITY_MISSING_VALUE) {
        return type_unknown(checker->arena, "an unknown kind");
    }
    checker->guessed_kinds |= entity->coq.guessed_kinds;
    checker->loose_kinds |= may_be_polykinded(checker, entity);
    return entity->kind == ENTITY_CONSTRUCTOR ? kind_of_promoted(checker, entity)
                                              : instantiate(checker, entity->type);
}

Type *kind_of_argument(Checker *checker, const Type *head, Type *kind) {
    const Entity *entity = head->kind == TYPE_CON ? head->as.con : NULL;
    const bool defaulted = kind == checker->star && entity && may_be_polykinded(checker, entity) &&
                           (entity->kind != ENTITY_DATA || entity->coq.defaulted_kinds);
    return defaulted ? NEW(checker->arena, Type, .kind = TYPE_CON, .as.con = kind->as.con) : kind;
}

static bool occurs(const Type *meta, Type *kind) {
    kind = type_expand(kind);
    return kind == meta || (kind->kind == TYPE_APP &&
                            (occurs(meta, kind->as.app.function) || occurs(meta, kind->as.app.argument)));
}

bool kind_unify(Type *left, Type *right) {
    left = type_expand(left);
    right = type_expand(right);
    if (left == right) {
        return true;
    }
    if (left->kind == TYPE_META || right->kind == TYPE_META) {
        Type *meta = left->kind == TYPE_META ? left : right;
        Type *other = meta == left ? right : left;
        if (other->kind == TYPE_UNKNOWN) {
            meta->as.meta.taint = "an unknown kind";
        } else if (occurs(meta, other)) {
            return false;
        } else {
            if (other->kind == TYPE_META && meta->as.meta.taint) {
                other->as.meta.taint = meta->as.meta.taint;
            }
            if (other->kind == TYPE_META) {
                other->as.meta.guessed |= meta->as.meta.guessed;
            }
            meta->as.meta.link = other;
        }
        return true;
    }
    if (survey_opaque_head(left) || survey_opaque_head(right)) {
        return true;
    }
    if (left->kind == TYPE_APP && right->kind == TYPE_APP) {
        return kind_unify(left->as.app.function, right->as.app.function) &&
               kind_unify(left->as.app.argument, right->as.app.argument);
    }
    return type_equal(left, right);
}

Type *kind_mismatch(Checker *checker, Span span, Type *type, Type *expected, Type *found) {
    const Strings shown = type_show_all(checker->arena, VEC_OF(checker->arena, Types, type, expected, found));
    /* `star` itself is what syntax asks for, as around an arrow, and not a kind that we defaulted. */
    const Entity *head = type_head(type);
    const bool lacks_arguments =
        expected == checker->star && head && head->kind == ENTITY_DATA && type_is_function(found, NULL, NULL);
    if (checker->guessed_kinds) {
        const char *problem = arena_format(
            checker->arena, "a kind that only a missing module determines (that of `%s`)", shown.items[0]);
        return checker_give_up(checker, culprit_note_imports(checker->world, problem));
    }
    const bool loose = checker->loose_kinds || checker_has(checker, EXTENSION_POLY_KINDS);
    if ((loose && !lacks_arguments) || checker_has(checker, EXTENSION_DATA_KINDS)) {
        return checker_give_up(checker, arena_format(checker->arena, "kind polymorphism (`%s` at kind `%s`)",
                                                     shown.items[0], shown.items[1]));
    }
    /* A parameter that only missing types use has been given the kind `Type`. */
    if (!lacks_arguments && blame_lacks_imports(checker)) {
        checker_doubt(checker);
    }
    checker_fail(checker, span, "kind mismatch: expected a type of kind `%s`, found `%s` of kind `%s`",
                 shown.items[1], shown.items[0], shown.items[2]);
    return type_unknown(checker->arena, "a type of the wrong kind");
}

void kind_settle(Checker *checker) {
    EACH (item, checker->kind_metas) {
        Type *origin = (*item)->as.meta.kind;
        Type *open = kind_is_variable(origin) ? type_resolve(*item) : NULL;
        if (open && open->kind == TYPE_META && !open->as.meta.guessed && !open->as.meta.taint) {
            open->as.meta.link =
                kind_variable_new(checker->world, kind_variable_name(checker->world, origin), KIND_CANDIDATE);
        }
    }
    EACH (item, checker->kind_metas) {
        Type *meta = *item;
        if (!meta->as.meta.link && !meta->as.meta.guessed) {
            meta->as.meta.link =
                meta->as.meta.taint ? type_unknown(checker->arena, meta->as.meta.taint) : checker->star;
        }
    }
    checker->kind_metas.count = 0;
    checker->kind_names.count = 0;
    checker->loose_kinds = checker->guessed_kinds = false;
}

void kind_leave_open(Entity *data) {
    EACH (parameter, data->as.data.parameters) {
        Type *kind = type_expand((*parameter)->kind);
        data->coq.defaulted_kinds |= kind->kind == TYPE_META;
        if (kind->kind == TYPE_META && kind->as.meta.taint) {
            kind->as.meta.guessed = true;
        }
    }
}

void kind_close(Arena *arena, const Entity *data) {
    EACH (parameter, data->as.data.parameters) {
        Type *kind = type_expand((*parameter)->kind);
        if (kind->kind == TYPE_META) {
            kind->as.meta.link = type_unknown(arena, "an unknown kind");
        }
    }
}

/* Within a kind, Coq has `Type` for `Constraint` and for what is not known. */
static Type *as_in_coq(const Checker *checker, Type *kind) {
    kind = type_expand(kind);
    return kind->kind == TYPE_UNKNOWN || type_equal(kind, checker->constraint_kind) ? checker->star : kind;
}

static bool kinds_clash(const Checker *checker, Type *left, Type *right) {
    if (left == right || !type_head(left) || !type_head(right) || survey_opaque_head(left) ||
        survey_opaque_head(right)) {
        return false;
    }
    if (left->kind != TYPE_APP || right->kind != TYPE_APP) {
        return !type_equal(left, right);
    }
    return kinds_clash(checker, type_expand(left->as.app.function), type_expand(right->as.app.function)) ||
           (!kind_is_variable(left->as.app.argument) && !kind_is_variable(right->as.app.argument) &&
            kinds_clash(checker, as_in_coq(checker, left->as.app.argument),
                        as_in_coq(checker, right->as.app.argument)));
}

void kind_check_argument(Checker *checker, Type *kind, Type *type) {
    if (!kind || !type || type_expand(kind)->kind != TYPE_APP) {
        return;
    }
    if (kinds_clash(checker, type_expand(kind), type_expand(type_kind(checker->world, type)))) {
        const Strings shown = type_show_all(checker->arena, VEC_OF(checker->arena, Types, type, kind));
        checker_give_up(checker, arena_format(checker->arena, "kind polymorphism (`%s` at kind `%s`)",
                                              shown.items[0], shown.items[1]));
    }
}
