#include "translate/finish/rivals.h"

#include "translate/gallina/term.h"
#include "translate/program/presence.h"
#include "translate/program/signature.h"

enum { DEEPEST_DICTIONARY = 64, WIDEST_TUPLE = 6 };

static Entity *erase_constructor(World *world, Entity *entity) {
    if (entity == world_known(world, KNOWN_INT)) {
        return world_known(world, KNOWN_INTEGER);
    }
    bool natural = entity == world_known(world, KNOWN_WORD) || entity == world_known(world, KNOWN_CHAR);
    return natural ? world_known(world, KNOWN_NATURAL) : entity;
}

/* The type as Coq sees it. */
static Type *erase(World *world, Type *type) {
    Arena *arena = world->arena;
    Types arguments = {0};
    Type *result = type_spine(arena, type, &arguments);
    uint32_t arity = 0;
    if (result->kind == TYPE_CON && entity_is_tuple(result->as.con, &arity) && arity > 2 &&
        arguments.count + 1 >= arity) {
        Type *pair = type_con(arena, world_tuple(world, NAMESPACE_TYPE, 2));
        result = erase(world, arguments.items[0]);
        for (uint32_t i = 1; i < arity; i++) {
            result = type_app(arena, pair, result);
            result = i < arguments.count ? type_app(arena, result, erase(world, arguments.items[i])) : result;
        }
        return result;
    }
    if (result->kind == TYPE_CON) {
        result = type_con(arena, erase_constructor(world, result->as.con));
    }
    EACH (argument, arguments) {
        result = type_app(arena, result, erase(world, *argument));
    }
    return result;
}

static bool is_on_integers(Program *program, const Entity *instance) {
    Type *head = type_expand(program_scheme(program, instance)->body);
    return head->kind == TYPE_APP && type_head(erase(program->world, head->as.app.argument)) ==
                                         world_known(program->world, KNOWN_INTEGER);
}

/* The base library's instances of these classes agree wherever Coq confuses their types. */
static bool agree(Program *program, const Entity *one, const Entity *other) {
    static const char *const classes[] = {"Eq",        "Ord",    "Num",     "Real",        "Integral", "Enum",
                                          "Semigroup", "Monoid", "Functor", "Applicative", "Monad"};
    if (!one->in_base || !other->in_base) {
        return false;
    }
    return coq_name_equal(one->coq.name, other->coq.name) ||
           text_is_among(one->parent->name->text, classes, COUNT_OF(classes)) ||
           (name_is(one->parent->name, "Show") && is_on_integers(program, one));
}

static Type *erased_head(Rivals *rivals, const Entity *instance) {
    Type *head = map_get(&rivals->erased_heads, instance);
    if (!head) {
        head = erase(rivals->program->world, program_scheme(rivals->program, instance)->body);
        map_put(rivals->program->arena, &rivals->erased_heads, instance, head);
    }
    return head;
}

/* The type constructors that Coq could take for this one. */
static Entities lookalikes(World *world, Entity *head) {
    static const Known numbers[] = {KNOWN_INT, KNOWN_INTEGER, KNOWN_WORD, KNOWN_CHAR, KNOWN_NATURAL};
    Entities heads = {0};
    uint32_t arity = 0;
    for (uint32_t i = 2; entity_is_tuple(head, &arity) && arity > 0 && i <= arity + WIDEST_TUPLE; i++) {
        vec_push(world->arena, &heads, world_tuple(world, NAMESPACE_TYPE, i));
    }
    for (size_t i = 0; i < COUNT_OF(numbers); i++) {
        if (erase_constructor(world, world_known(world, numbers[i])) == erase_constructor(world, head)) {
            vec_push(world->arena, &heads, world_known(world, numbers[i]));
        }
    }
    return heads;
}

/* Instances are filed under the head of their first type. */
static Entities find_candidates(World *world, Type *constraint) {
    Arena *arena = world->arena;
    Entities candidates = world_instances(world, constraint);
    Types arguments = {0};
    Type *class = type_spine(arena, constraint, &arguments);
    Entity *head = arguments.count ? type_head(arguments.items[0]) : NULL;
    Entities heads = head ? lookalikes(world, head) : (Entities){0};
    EACH (other, heads) {
        arguments.items[0] = type_con(arena, *other);
        Entities more =
            *other == head ? (Entities){0} : world_instances(world, type_apply(arena, class, arguments));
        vec_append(arena, &candidates, more);
    }
    return candidates;
}

static bool has_rival(Rivals *rivals, const Entity *instance, Type *constraint) {
    Program *program = rivals->program;
    Type *erased = erase(program->world, constraint);
    Entities candidates = find_candidates(program->world, constraint);
    EACH (other, candidates) {
        Types ignored = {0};
        if (*other != instance && (*other)->coq.presence != COQ_UNAVAILABLE &&
            !agree(program, instance, *other) &&
            type_match(program->arena, erased_head(rivals, *other), erased,
                       program_scheme(program, *other)->vars, &ignored)) {
            return true;
        }
    }
    return false;
}

/* An instance without variables serves one constraint only, so the answer can be kept. */
static bool is_contested(Rivals *rivals, const Evidence *evidence, Type *constraint) {
    Arena *arena = rivals->program->arena;
    if (evidence->type_arguments.count) {
        return has_rival(rivals, evidence->instance, constraint);
    }
    if (set_add(arena, &rivals->examined, evidence->instance) &&
        has_rival(rivals, evidence->instance, constraint)) {
        set_add(arena, &rivals->contested, evidence->instance);
    }
    return set_has(&rivals->contested, evidence->instance);
}

static bool any_is_contested(Rivals *rivals, Types constraints, uint32_t depth) {
    Types dictionaries = {0};
    EACH (constraint, constraints) {
        signature_dictionaries(rivals->program, *constraint, &dictionaries);
    }
    EACH (dictionary, dictionaries) {
        const Evidence evidence = instance_find(rivals->program->world, *dictionary);
        if (evidence.instance &&
            (depth > DEEPEST_DICTIONARY || is_contested(rivals, &evidence, *dictionary) ||
             any_is_contested(rivals, evidence.context, depth + 1))) {
            return true;
        }
    }
    return false;
}

bool rivals_may_matter(Rivals *rivals, const Needs *needs) {
    Arena *arena = rivals->program->arena;
    if (!needs || !needs->instances.count || rivals->paused) {
        return false;
    }
    if (rivals->all) {
        return true;
    }
    if (set_add(arena, &rivals->examined, needs) && any_is_contested(rivals, needs->constraints, 0)) {
        set_add(arena, &rivals->contested, needs);
    }
    return set_has(&rivals->contested, needs);
}

static Term *spell(Rivals *rivals, Type *constraint, uint32_t depth) {
    Program *program = rivals->program;
    Arena *arena = program->arena;
    Evidence evidence = instance_find(program->world, constraint);
    if (!evidence.instance || evidence.instance->coq.presence != COQ_DEFINED || depth > DEEPEST_DICTIONARY) {
        return NULL;
    }
    bool needed = !presence_is_retyped(program, constraint) &&
                  (rivals->all || is_contested(rivals, &evidence, constraint));
    Terms arguments = {0};
    Slots slots = evidence.instance->coq.custom
                      ? (Slots){0}
                      : signature_slots(program, evidence.instance, evidence.type_arguments);
    EACH (slot, slots) {
        Term *inner = slot->kind == SLOT_DICTIONARY ? spell(rivals, slot->type, depth + 1) : NULL;
        needed |= inner != NULL;
        vec_push(arena, &arguments, inner ? inner : term_hole(arena));
    }
    if (!needed) {
        return NULL;
    }
    Term *name = program_reference(program, evidence.instance, (Types){0});
    name->as.name.explicit_form = arguments.count > 0;
    return term_apply(arena, name, arguments);
}

Term *rivals_dictionary(Rivals *rivals, Type *constraint) {
    return rivals->paused ? NULL : spell(rivals, constraint, 0);
}
