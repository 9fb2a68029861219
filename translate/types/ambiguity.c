#include "translate/types/ambiguity.h"

#include "translate/entities/instance.h"
#include "translate/types/blame.h"
#include "translate/types/class.h"
#include "translate/types/convert.h"
#include "translate/types/kind.h"
#include "translate/types/solve.h"
#include "translate/types/survey.h"

/* The constraints on one meta. */
typedef struct {
    Type *meta;
    Entities classes; /* Those applied to just the meta. */
    Unit *unit;
    bool entangled; /* It occurs in a constraint of another form. */
} Ambiguity;
typedef VEC(Ambiguity *) Ambiguities;

static bool entities_contain(Entities entities, const Entity *entity) {
    EACH (other, entities) {
        if (*other == entity) {
            return true;
        }
    }
    return false;
}

static Ambiguities find_ambiguities(Checker *checker) {
    Arena *arena = checker->arena;
    Ambiguities found = {0};
    MAP(Ambiguity *) by_meta = {0};
    EACH (wanted, checker->wanteds) {
        const Type *constraint = type_expand((*wanted)->constraint);
        Entity *class = type_head((*wanted)->constraint);
        const bool simple = class && class->kind == ENTITY_CLASS && class->as.class.parameters.count == 1 &&
                            constraint->kind == TYPE_APP &&
                            type_expand(constraint->as.app.argument)->kind == TYPE_META;
        survey_to_scratch(checker, (*wanted)->constraint);
        EACH (meta, checker->found) {
            Ambiguity *ambiguity = map_get(&by_meta, *meta);
            if (!ambiguity) {
                ambiguity = NEW(arena, Ambiguity, .meta = *meta, .unit = (*wanted)->unit);
                map_put(arena, &by_meta, *meta, ambiguity);
                vec_push(arena, &found, ambiguity);
            }
            ambiguity->entangled |= !simple;
            if (simple && !entities_contain(ambiguity->classes, class)) {
                vec_push(arena, &ambiguity->classes, class);
            }
        }
    }
    return found;
}

/* Haskell 2010, section 4.3.4, with GHC's extensions of it. */
static bool may_default(Checker *checker, const Ambiguity *ambiguity) {
    static const char *const interactive[] = {"Show", "Eq", "Ord", "Foldable", "Traversable"};
    const bool extended = checker_has(checker, EXTENSION_EXTENDED_DEFAULT_RULES);
    bool invited = false;
    bool standard = !ambiguity->entangled;
    EACH (class, ambiguity->classes) {
        const bool in_base = (*class)->in_base;
        invited |=
            class_facts(checker, *class)->numeric || entity_is_known(*class, KNOWN_IS_STRING) ||
            (extended && in_base && text_is_among((*class)->name->text, interactive, COUNT_OF(interactive)));
        standard &= in_base;
    }
    return invited && (standard || extended);
}

/* One that names a class, if there is any. */
static const Decl *default_declaration(const Checker *checker) {
    const Decl *found = NULL;
    EACH (decl, checker->module->decls) {
        if ((*decl)->kind == DECL_DEFAULT && (!found || (*decl)->as.defaults.names_class)) {
            found = *decl;
        }
    }
    return found;
}

static Types default_types(Checker *checker, const Decl *declaration) {
    Arena *arena = checker->arena;
    Types types = {0};
    if (declaration) {
        checker_begin_unit(checker, NULL, NULL);
        EACH (expr, declaration->as.defaults.types) {
            vec_push(arena, &types, convert_argument(checker, *expr, NULL));
        }
        return types;
    }
    if (checker_has(checker, EXTENSION_EXTENDED_DEFAULT_RULES)) {
        types = VEC_OF(arena, Types, checker_tuple(checker, (Types){0}), checker_known(checker, KNOWN_LIST));
    }
    vec_push(arena, &types, checker_known(checker, KNOWN_INTEGER));
    vec_push(arena, &types, checker_known(checker, KNOWN_DOUBLE));
    if (checker_has(checker, EXTENSION_OVERLOADED_STRINGS)) {
        vec_push(arena, &types, checker_string(checker));
    }
    return types;
}

static bool satisfies(Checker *checker, const Ambiguity *ambiguity, Type *candidate) {
    EACH (class, ambiguity->classes) {
        Type *constraint = type_app(checker->arena, type_con(checker->arena, *class), candidate);
        if (!constraint_holds(checker->world, (Types){0}, constraint)) {
            return false;
        }
    }
    return true;
}

/* Whether GHC passes over a type that lacks an instance here too, so that it is no gap in our base. */
static bool is_surely_unfit(Checker *checker, const Ambiguity *ambiguity, Type *candidate) {
    const Entity *head = type_head(candidate);
    if (survey_opaque_head(candidate)) {
        return false;
    }
    EACH (class, ambiguity->classes) {
        if (blame_never_holds(type_app(checker->arena, type_con(checker->arena, *class), candidate))) {
            return true;
        }
    }
    return !head || !head->in_base || !blame_is_number(head);
}

static void apply_default(Checker *checker, const Ambiguity *ambiguity, Types candidates) {
    EACH (candidate, candidates) {
        if (satisfies(checker, ambiguity, *candidate)) {
            survey_guess(checker, ambiguity->meta, *candidate);
            return;
        }
        if (!is_surely_unfit(checker, ambiguity, *candidate)) {
            /* It is GHC's choice for all we know. The missing instance is blamed later. */
            ambiguity->unit->doubtful = true;
            survey_guess(checker, ambiguity->meta, *candidate);
            return;
        }
    }
}

static void forget_tainted(Checker *checker) {
    uint64_t progress = 0;
    do {
        progress = checker->progress;
        EACH (wanted, checker->wanteds) {
            survey_forget_tainted(checker, (*wanted)->constraint);
        }
        solve_wanteds(checker, 0);
    } while (progress != checker->progress);
}

static void default_all(Checker *checker) {
    const Decl *declaration = default_declaration(checker);
    Types candidates = {0};
    uint64_t progress = 0;
    do {
        forget_tainted(checker);
        progress = checker->progress;
        const Ambiguities ambiguities = find_ambiguities(checker);
        EACH (ambiguity, ambiguities) {
            if (declaration && declaration->as.defaults.names_class) {
                checker->unit = (*ambiguity)->unit;
                survey_guess(checker, (*ambiguity)->meta,
                             checker_give_up(checker, "a `default` declaration for a named class"));
            } else if (may_default(checker, *ambiguity)) {
                candidates = candidates.count ? candidates : default_types(checker, declaration);
                apply_default(checker, *ambiguity, candidates);
            }
        }
    } while (progress != checker->progress);
}

/* Some type of that kind. */
static Type *arbitrary_type(Checker *checker, Type *kind) {
    uint32_t arity = 0;
    Type *from = NULL;
    while (kind && type_is_function(kind, &from, &kind) && type_equal(from, checker->star)) {
        arity++;
        from = NULL;
    }
    if (!from && (!kind || type_equal(kind, checker->star))) {
        return arity == 1 ? checker_known(checker, KNOWN_LIST)
                          : type_con(checker->arena, world_tuple(checker->world, NAMESPACE_TYPE, arity));
    }
    const Entity *data = from || arity > 0 ? NULL : type_head(kind);
    if (data && data->kind == ENTITY_DATA) {
        EACH (constructor, data->as.data.constructors) {
            if ((*constructor)->as.constructor.arity == 0) {
                return type_con(checker->arena, *constructor);
            }
        }
    }
    return type_unknown(checker->arena, "a type that nothing determines");
}

/* A type can outgrow the limit after it was last measured, as its metas are solved. */
static void finish_metas(Checker *checker, Unit *unit) {
    checker->unit = unit;
    Type *too_large = NULL;
    EACH (item, unit->metas) {
        Type *meta = *item;
        if (!meta->as.meta.link && meta->as.meta.taint) {
            meta->as.meta.link = type_unknown(checker->arena, meta->as.meta.taint);
        } else if (!meta->as.meta.link) {
            survey_guess(checker, meta, arbitrary_type(checker, meta->as.meta.kind));
        } else if (survey_type(checker, meta, NULL).too_large) {
            too_large = checker_too_large(checker);
            break;
        } else {
            kind_check_argument(checker, meta->as.meta.kind, meta);
        }
    }
    for (uint32_t i = 0; too_large && i < unit->metas.count; i++) {
        unit->metas.items[i]->as.meta.link = too_large;
    }
}

void ambiguity_resolve(Checker *checker) {
    solve_wanteds(checker, 0);
    solve_postponed(checker, 0, 0);
    default_all(checker);
    checker->forcing = true;
    default_all(checker);
    checker->forcing = false;
    blame_wanteds(checker);
    EACH (unit, checker->units) {
        finish_metas(checker, *unit);
    }
}
