/* choice.h: which definition Haskell runs for a shared method at given types.
 *
 * A method is shared if one Coq definition serves every instance that does not replace it. Mostly that is
 * because dictionaries have no field for it, as for `elem` and `stimes`. It may also be that the definition
 * which proofs know is not GHC's at every type, as for `sum` and `^`. Then the fact `exact` names a function
 * that is, and other facts say where it is needed (see entities/facts.h). */
#pragma once

#include "translate/entities/regular.h"
#include "translate/program/program.h"

typedef enum {
    CHOICE_SHARED, /* The method's own name means what Haskell does. */
    CHOICE_OPEN,   /* That depends on the instances for type variables. */
    CHOICE_OTHER,
} ChoiceKind;

typedef struct {
    ChoiceKind kind;
    /* The rest is for CHOICE_OTHER. */
    const Entity *instance; /* NULL for a function that is no method. */
    bool is_default;        /* It is GHC's default, not the instance's own. */
    bool is_forwarded;    /* It is another type's own, and its type differs from the method's by newtypes. */
    Entity *function;     /* NULL if Coq does not have it. It may be the method itself. */
    Types type_arguments; /* Of `function`. */
} Choice;

static inline bool entity_is_shared(const Entity *entity) {
    return entity->in_base && ((entity->kind == ENTITY_METHOD && entity->coq.plain) ||
                               entity_fact(entity, FACT_EXACT) || entity_fact(entity, FACT_DIFFERS_WITH));
}

Choice choice_find(Program *program, const Entity *method, Types type_arguments);

/* Whether the constraints meet the conditions under which `shared` is exact, which its facts state. */
Regularity choice_conditions(Program *program, const Entity *shared, Types constraints);
/* Whether `shared` may be wrong for a dictionary that is built from this instance. */
bool choice_is_upset_by(const Entity *shared, const Entity *instance);
/* Whether a literal among the arguments makes a call of a shared method right after all. */
bool choice_is_in_range(Program *program, const Term *call);

/* The instance's version of a method of its class, or NULL. */
Entity *instance_method(const Entity *instance, const Entity *method);

/* The constraints of an entity at these type arguments. A method's first is its class. */
Types constraints_at(Program *program, const Entity *entity, Types type_arguments);
