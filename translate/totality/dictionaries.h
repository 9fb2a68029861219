/* dictionaries.h: the dictionary that a constraint gets, in the form that summaries hold. */
#pragma once

#include "translate/program/program.h"
#include "translate/report/summary.h"

/* What the definitions of a module share. It starts zeroed, but for the first two fields. */
typedef struct {
    Program *program;
    Arena *arena;
    MAP(Type *) applications;          /* By function and argument. */
    MAP(const DictionaryForm *) found; /* By constraint, and by Premises unless it has no variables. */
    MAP(const Entity *) instances;     /* By dictionary. */
    MAP(const char *) names;           /* By instance. */
} DictionaryTable;

typedef struct {
    Type *constraint;
    const DictionaryForm *dictionary;
} Premise;

/* The constraints in scope in one body. */
typedef struct {
    DictionaryTable *table;
    Types context;        /* Those of the bodies around it first. */
    VEC(Premise) closure; /* They and their superclasses, once `premises_close` has been called. */
} Premises;

/* `outer` may be NULL. */
Premises *premises_new(DictionaryTable *table, const Premises *outer, Types context);
void premises_close(Premises *givens);

/* For `constraint` with `arguments` for `vars`. Equal constraints give the same pointer. */
const DictionaryForm *dictionary_for(Premises *givens, Type *constraint, TypeVars vars, Types arguments);
/* The instance at its head, or NULL. */
const Entity *dictionary_instance(const DictionaryTable *table, const DictionaryForm *dictionary);
const DictionaryForm *dictionary_hidden(void);
/* What summaries call an instance. */
const char *dictionary_name(DictionaryTable *table, const Entity *instance);

/* The one pointer for all types that are equal to this, if it has no quantifier. */
Type *type_shared(DictionaryTable *table, Type *type);
