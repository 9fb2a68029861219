/* signature.h: the implicit arguments that a Haskell type has in Coq. */
#pragma once

#include "translate/program/program.h"

/* `{a} {b} `{C a}`: binders for the variables, then for the constraints that Coq sees. */
Binders signature_binders(Program *program, TypeVars vars, Types context);
/* The same arguments as explicit binders, for a place where Coq allows no implicit ones. */
Binders signature_explicit_binders(Program *program, TypeVars vars, Types context);

/* Appends the dictionaries that `{constraint} binds: those of its superclasses, then its own. */
void signature_dictionaries(Program *program, Type *constraint, Types *out);
/* The same, for a result that need only live as long as `arena`. */
void signature_dictionaries_in(Program *program, Arena *arena, Type *constraint, Types *out);

/* The arguments of a data type, as its inductive takes them. */
void signature_split_arguments(Arena *arena, const Entity *type, Types arguments, Types *parameters,
                               Types *indices);
CoqName signature_inductive_name(Program *program, const Entity *type, CoqName name);

/* A constructor's type as Coq sees it. */
typedef struct ConstructorShape {
    Types parameters; /* What its result gives for each of the inductive's parameters. */
    Types indices;
    TypeVars own; /* Its other variables. */
    Types context, fields;
    Type *result;
} ConstructorShape;
ConstructorShape signature_constructor(Program *program, const Entity *constructor);

typedef enum { SLOT_TYPE, SLOT_DICTIONARY, SLOT_DEFAULT } SlotKind;

typedef struct {
    SlotKind kind;
    bool superclass; /* A dictionary that the type of a later one fixes. */
    Type *type;
} Slot;
typedef VEC(Slot) Slots;

/* What follows `@name`, in order. */
Slots signature_slots(Program *program, const Entity *entity, Types type_arguments);
/* What follows `@Class`. */
Slots signature_class_slots(Program *program, Type *constraint);

/* The type of a field of a dictionary, or of a lifted method, without what its class or instance binds. */
Scheme signature_own_scheme(Program *program, const Entity *method);
