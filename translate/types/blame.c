#include "translate/types/blame.h"

#include "translate/entities/culprit.h"
#include "translate/types/given.h"
#include "translate/types/reified.h"
#include "translate/types/solve.h"
#include "translate/types/survey.h"

#include <string.h>

/* Whether a list of words, with a space before and after each, has the entity's name. */
static bool is_listed(const Entity *entity, const char *words) {
    const char *name = entity->name->text;
    for (const char *at = strstr(words, name); at && entity->in_base; at = strstr(at + 1, name)) {
        if (at > words && at[-1] == ' ' && at[entity->name->length] == ' ') {
            return true;
        }
    }
    return false;
}

#define WHOLE_NUMBERS " Int Integer Natural Word Int8 Int16 Int32 Int64 Word8 Word16 Word32 Word64 "
#define FRACTIONS " Double Float Ratio "
#define NOT_NUMBERS " Bool Char Ordering [] Maybe Either -> () (,) (,,) (,,,) NonEmpty "
#define FRACTIONAL_CLASSES " Fractional Floating RealFrac RealFloat "

bool blame_is_number(const Entity *type) {
    return is_listed(type, WHOLE_NUMBERS FRACTIONS);
}

bool blame_never_holds(Type *constraint) {
    static const struct {
        const char *classes, *types;
    } absent[] = {
        {" Num Real Integral " FRACTIONAL_CLASSES, NOT_NUMBERS},
        {FRACTIONAL_CLASSES, WHOLE_NUMBERS},
        {" Integral Bounded ", FRACTIONS},
        {" Eq Ord Show Read Enum Bounded Foldable Traversable ", " -> "},
        {" Enum Bounded ", " [] Maybe Either "},
        {" Enum ", " (,) (,,) "},
        {" Bounded ", " Integer Natural "},
        {" Semigroup Monoid IsString ", WHOLE_NUMBERS FRACTIONS " Bool Char "},
        {" MonadFail ", " Either Identity -> "},
    };
    const Entity *class = type_head(constraint);
    const Type *applied = type_expand(constraint);
    const Entity *type = applied->kind == TYPE_APP ? type_head(applied->as.app.argument) : NULL;
    for (size_t i = 0; class && type && i < COUNT_OF(absent); i++) {
        if (is_listed(class, absent[i].classes) && is_listed(type, absent[i].types)) {
            return true;
        }
    }
    return false;
}

typedef struct {
    bool missing_imports;
    Set missing_classes; /* By name, those with instances here. A missing module may only pass a class on. */
} HiddenSources;

bool blame_lacks_imports(const Checker *checker) {
    EACH (import, checker->module->imports) {
        if (import->boot || world_module_status(checker->world, import->module) != MODULE_FOUND) {
            return true;
        }
    }
    return false;
}

static HiddenSources find_hidden_sources(const Checker *checker) {
    HiddenSources sources = {.missing_imports = blame_lacks_imports(checker)};
    EACH (entity, checker->world->defined) {
        if ((*entity)->kind == ENTITY_INSTANCE && (*entity)->parent && entity_is_missing((*entity)->parent)) {
            set_add(checker->arena, &sources.missing_classes, (*entity)->parent->name);
        }
    }
    return sources;
}

/* An instance for a missing type may be one for this type, under a synonym. And a module that had the
 * class from a missing one, as in a cycle of imports, filed its instance under a missing class. */
static bool has_unclear_instance(Checker *checker, Type *constraint, Types arguments) {
    World *world = checker->world;
    const Entity *class = type_head(constraint);
    const Entities instances = world_instances(world, constraint);
    EACH (instance, instances) {
        if (survey_type(checker, type_scheme(checker->arena, (*instance)->type).body, NULL).opaque) {
            return true;
        }
    }
    Type *missing = type_con(checker->arena, world_missing(world, NULL, NAMESPACE_TYPE, class->name));
    return world_instances(world, type_apply(checker->arena, missing, arguments)).count > 0;
}

static bool could_be_hidden(Checker *checker, HiddenSources sources, Type *constraint) {
    Types arguments;
    type_spine(checker->arena, constraint, &arguments);
    const Entity *class = type_head(constraint);
    if (!class || set_has(&sources.missing_classes, class->name)) {
        return true;
    }
    bool has_constructor = false;
    bool all_base = class->in_base;
    bool any_local = world_owns(checker->world, class->module);
    bool spliced = checker->world->has_splices || world_is_spliced(checker->world, class);
    EACH (argument, arguments) {
        const Entity *head = type_head(*argument);
        spliced |= head && world_is_spliced(checker->world, head);
        has_constructor |= head != NULL;
        all_base &= !head || head->in_base;
        any_local |= head && world_owns(checker->world, head->module);
    }
    if (!has_constructor) {
        return false;
    }
    if (spliced || (sources.missing_imports && !any_local) ||
        has_unclear_instance(checker, constraint, arguments)) {
        return true;
    }
    return all_base && !checker->world->in_base && !blame_never_holds(constraint) &&
           !entity_is_known(class, KNOWN_COERCIBLE);
}

static void blame(Checker *checker, const Wanted *wanted, HiddenSources sources) {
    const Survey survey = survey_type(checker, wanted->constraint, NULL);
    const char *shown = type_show(checker->arena, wanted->constraint);
    /* GHC makes these instances by itself. */
    static const char *const automatic[] = {"Typeable", "KnownNat", "KnownSymbol", "HasField"};
    const Entity *class = type_head(wanted->constraint);
    const bool built_in = class && text_is_among(class->name->text, automatic, COUNT_OF(automatic));
    if (survey.opaque || wanted->contested || built_in || given_has_pending(checker) ||
        reified_may_explain(wanted) || could_be_hidden(checker, sources, wanted->constraint)) {
        checker_doubt(checker);
    }
    const Type *applied = type_expand(wanted->constraint);
    if (wanted->contested) {
        checker_fail(checker, wanted->span, "several instances match `%s`", shown);
    } else if (survey.has_metas && applied->kind == TYPE_APP && !type_head(applied->as.app.argument)) {
        checker_fail(checker, wanted->span, "ambiguous type: nothing determines which instance `%s` needs",
                     shown);
    } else if (survey.var_level > 0) {
        checker_fail(checker, wanted->span, "no instance for `%s`, and the context does not provide it",
                     shown);
    } else {
        checker_fail(checker, wanted->span, "no instance for `%s`", shown);
    }
}

void blame_wanteds(Checker *checker) {
    if (checker->wanteds.count == 0) {
        return;
    }
    const HiddenSources sources = find_hidden_sources(checker);
    Assumptions *scope = checker->scope;
    /* A definite lack says more than the ambiguity that may follow from it, so it comes first. */
    for (int ambiguous = 0; ambiguous <= 1; ambiguous++) {
        EACH (item, checker->wanteds) {
            const Wanted *wanted = *item;
            const Survey survey = survey_type(checker, wanted->constraint, NULL);
            const bool assumed = wanted->scope->absurd ||
                                 (wanted->scope->opaque && (survey.var_level > 0 || survey.has_metas));
            solve_visit(checker, wanted);
            if (!assumed && survey.has_metas == ambiguous && !checker->unit->failure) {
                blame(checker, wanted, sources);
            }
            if (assumed && !wanted->scope->absurd && !checker->unit->assumption) {
                checker->unit->assumption = culprit_note_imports(
                    checker->world,
                    arena_format(checker->arena,
                                 "the constraint `%s`, which only something unknown could provide",
                                 type_show(checker->arena, wanted->constraint)));
            }
            survey_taint(checker, wanted->constraint, "an ambiguous type");
        }
    }
    checker->scope = scope;
    checker->wanteds.count = 0;
}
