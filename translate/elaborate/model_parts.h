/* model_parts.h: what the files of the model share. */
#pragma once

#include "translate/elaborate/elaborate.h"

/* What the model has worked out about entities, for all definitions. */
typedef struct Model {
    Program *program;
    MAP(bool *) visible;      /* By entity: see model_visible_variables. */
    MAP(Type *) erased_heads; /* By instance. */
    Set examined, overlapped; /* Needs. */
} Model;

/* For each variable of the entity's scheme, whether unifying with the type, as Coq has it, determines it. */
const bool *model_visible_variables(Model *model, const Entity *entity);

/* Sets `written`, `by_cast`, `annotated` and `named`. False if one of those types is not known. */
bool model_decide_types(Model *model, Arena *arena, Elaboration *elaboration);

/* The type arguments that unification leaves open, by name and variable. The annotations count as written. */
typedef MAP(const Type *) OpenArguments;
OpenArguments model_unify(Program *program, Arena *arena, const Elaboration *elaboration);

/* Sets `written` in the dictionary and its context. */
void model_decide_dictionary(Model *model, Arena *arena, Dictionary *dictionary);

static inline bool model_is_constructor_variable(const TypeVar *var) {
    return var->kind && type_is_function(var->kind, NULL, NULL);
}
