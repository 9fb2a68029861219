/* Which dictionaries Coq's instance search finds, once the types are known.
 *
 * It takes the innermost given that fits, and failing that any instance that fits. It compares types as Coq
 * has them (see erasure.h), and knows nothing of overlap or of functional dependencies. So it is sure to find
 * a given unless a twin is nearer, and an instance unless a given or another instance fits too. */
#include "translate/elaborate/model_parts.h"
#include "translate/program/erasure.h"
#include "translate/program/presence.h"
#include "translate/program/signature.h"

static const Given *innermost_fit(World *world, Arena *arena, const Dictionary *dictionary) {
    const Entity *class = type_head(dictionary->constraint);
    for (const Given *given = dictionary->scope; given; given = given->outer) {
        if (given == dictionary->given ||
            (given->class == class &&
             erasure_equal(world, arena, given->constraint, dictionary->constraint))) {
            return given;
        }
    }
    return NULL;
}

static Type *erased_head(Model *model, const Entity *instance) {
    Program *program = model->program;
    Type *head = map_get(&model->erased_heads, instance);
    if (!head) {
        head = erasure_of(program->world, program->arena, program_scheme(program, instance)->body);
        map_put(program->arena, &model->erased_heads, instance, head);
    }
    return head;
}

/* The base library's instances of these classes are the same wherever Coq confuses their types. */
static bool are_interchangeable(Model *model, const Entity *one, const Entity *other) {
    static const char *const classes[] = {"Eq",        "Ord",    "Num",     "Real",        "Integral", "Enum",
                                          "Semigroup", "Monoid", "Functor", "Applicative", "Monad"};
    if (!one->in_base || !other->in_base) {
        return false;
    }
    const Type *head = erased_head(model, one);
    return coq_name_equal(one->coq.name, other->coq.name) ||
           text_is_among(one->parent->name->text, classes, COUNT_OF(classes)) ||
           (name_is(one->parent->name, "Show") && head->kind == TYPE_APP &&
            type_head(head->as.app.argument) == world_known(model->program->world, KNOWN_INTEGER));
}

/* Instances are filed under the head of their first type. */
static Entities find_candidates(World *world, Arena *arena, Type *constraint) {
    Entities candidates = world_instances(world, constraint);
    Types arguments = {0};
    Type *class = type_spine(arena, constraint, &arguments);
    Entity *head = arguments.count ? type_head(arguments.items[0]) : NULL;
    const Entities heads = head ? erasure_twin_heads(world, arena, head) : (Entities){0};
    EACH (other, heads) {
        arguments.items[0] = type_con(arena, *other);
        const Entities more =
            *other == head ? (Entities){0} : world_instances(world, type_apply(arena, class, arguments));
        vec_append(arena, &candidates, more);
    }
    return candidates;
}

static bool has_overlap(Model *model, Arena *arena, const Dictionary *dictionary) {
    Program *program = model->program;
    Type *erased = erasure_of(program->world, arena, dictionary->constraint);
    const Entities candidates = find_candidates(program->world, arena, dictionary->constraint);
    EACH (other, candidates) {
        if (*other != dictionary->instance && (*other)->coq.presence != COQ_UNAVAILABLE &&
            !(dictionary->instance && are_interchangeable(model, dictionary->instance, *other)) &&
            erasure_allows_hint(program->world, arena, *other) &&
            type_match(arena, erased_head(model, *other), erased, program_scheme(program, *other)->vars,
                       &(Types){0})) {
            return true;
        }
    }
    return false;
}

static bool is_overlapped(Model *model, Arena *arena, const Dictionary *dictionary) {
    if (set_add(model->program->arena, &model->examined, dictionary->needs) &&
        has_overlap(model, arena, dictionary)) {
        set_add(model->program->arena, &model->overlapped, dictionary->needs);
    }
    return set_has(&model->overlapped, dictionary->needs);
}

/* Search would take any type for a variable that the instance's head does not show. The base library's
 * instances without a context do not depend on such a one. */
static bool hides_variable(Model *model, const Dictionary *dictionary) {
    if (dictionary->instance->in_base && !dictionary->context.count) {
        return false;
    }
    const Types arguments = dictionary->type_arguments;
    const bool *visible = arguments.count ? model_visible_variables(model, dictionary->instance) : NULL;
    for (uint32_t i = 0; i < arguments.count; i++) {
        if (!visible[i] && type_expand(arguments.items[i])->kind != TYPE_UNKNOWN) {
            return true;
        }
    }
    return false;
}

/* Search settles the superclasses first. If it takes them from another given, this one no longer fits, and an
 * instance may. */
static bool is_displaced(Model *model, Arena *arena, const Dictionary *dictionary) {
    Types classes = {0};
    signature_dictionaries_in(model->program, arena, dictionary->constraint, &classes);
    for (uint32_t i = 0; i + 1 < classes.count; i++) {
        const Entity *class = type_head(classes.items[i]);
        uint32_t fits = 0;
        for (const Given *given = dictionary->scope; given; given = given->outer) {
            fits += given->class == class &&
                    erasure_equal(model->program->world, arena, given->constraint, classes.items[i]);
        }
        if (fits > 1) {
            return has_overlap(model, arena, dictionary);
        }
    }
    return false;
}

/* Coq may take the base library's instance at a triple for that at a pair of a pair, or the reverse. The two
 * give the same values, but are not the same term. */
static bool has_equivalent(Model *model, Arena *arena, const Dictionary *dictionary) {
    const Type *constraint = type_expand(dictionary->constraint);
    if (!dictionary->instance->in_base || !dictionary->context.count || constraint->kind != TYPE_APP) {
        return false;
    }
    Types items = {0};
    uint32_t arity = 0;
    const Type *head = type_spine(
        arena, erasure_nest_tuple(model->program->world, arena, constraint->as.app.argument), &items);
    const Entity *first = items.count ? type_head(items.items[0]) : NULL;
    return head->kind == TYPE_CON && entity_is_tuple(head->as.con, &arity) && first &&
           entity_is_tuple(first, &arity);
}

void model_decide_dictionary(Model *model, Arena *arena, Dictionary *dictionary) {
    Program *program = model->program;
    const Entity *instance = dictionary->instance;
    if (!instance) {
        dictionary->written =
            dictionary->given && (innermost_fit(program->world, arena, dictionary) != dictionary->given ||
                                  is_displaced(model, arena, dictionary));
        return;
    }
    if (instance->coq.presence != COQ_DEFINED) {
        return;
    }
    EACH (inner, dictionary->context) {
        model_decide_dictionary(model, arena, *inner);
        dictionary->written |= (*inner)->written && !instance->coq.custom;
    }
    dictionary->written |= innermost_fit(program->world, arena, dictionary) ||
                           is_overlapped(model, arena, dictionary) ||
                           (!instance->coq.custom && hides_variable(model, dictionary));
    dictionary->written = dictionary->written && !presence_is_retyped(program, dictionary->constraint);
    dictionary->implied |= has_equivalent(model, arena, dictionary);
    dictionary->visible = model_visible_variables(model, instance);
}
