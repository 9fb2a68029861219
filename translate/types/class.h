/* class.h: the choice of an instance for a constraint that may still have metas. */
#pragma once

#include "translate/types/checker.h"

struct ClassFacts {
    bool has_fundeps;   /* It, or a superclass. */
    bool has_catch_all; /* An instance whose arguments are all variables. */
    bool numeric;       /* It is `Num`, or implies it. */
};

const ClassFacts *class_facts(Checker *checker, Entity *class);
const Scheme *class_instance_scheme(Checker *checker, const Entity *instance);

typedef struct {
    Entity *instance; /* The most specific that matches, or NULL. */
    Types arguments;  /* NULL for a variable that its head lacks. */
    bool contested;   /* Another could match once metas are solved, or matches as well. */
    bool awaited;     /* None matches, but one may once metas are solved. */
    bool incoherent;  /* It is contested only until metas are solved, and GHC would not wait for that. */
} Choice;

Choice class_choose_instance(Checker *checker, Type *constraint);
/* False if no solution of their metas makes the types equal. */
bool class_could_equal(Type *left, Type *right);
