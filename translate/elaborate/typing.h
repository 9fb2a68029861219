/* typing.h: works out the types in a sentence, in the order in which Coq would meet them.
 *
 * It is the walk that the model of Coq's unification and the lint share; each brings its own unification. It
 * is gradual: what it does not follow has the type `unknown`, which fits anything. That is so of text from
 * edits, of most constants without a Haskell declaration, and of the branches of a match that has a return
 * clause. Dictionaries are passed over, as arguments and as binders. */
#pragma once

#include "translate/program/program.h"

/* Embed it as the first member of the user's state, and set the members above `locals`. */
typedef struct Typing Typing;
struct Typing {
    Program *program;
    Arena *arena; /* No type of the program may come to point here. */
    /* The types for the variables of `scheme`, at a name that has as many type arguments. */
    Types (*instantiate)(Typing *typing, const Term *name, const Scheme *scheme);
    void (*unify)(Typing *typing, const Term *at, Type *found, Type *expected);
    /* Called before a match's branches are read. It may be NULL. */
    void (*scrutinise)(Typing *typing, const Term *match, Types scrutinees);
    bool sees_quantifiers; /* Otherwise a polymorphic type is unknown. */

    MAP(Type *) locals;
    Type *unknown;
    uint32_t refinements; /* How many matches around us have taught Coq something about type variables. */
};

void typing_check(Typing *typing, Sentence *sentence);

/* A unification variable. `number` is the user's, and is kept in its `level`. */
Type *typing_meta(Typing *typing, uint32_t number);
/* The outermost form of a type as Coq has it. Any meta that it gives is one of typing_meta's. */
Type *typing_view(Typing *typing, Type *type);
/* A polymorphic type with `argument` for its first variable. */
Type *typing_apply_forall(Typing *typing, const Type *forall, Type *argument);
bool typing_occurs(const Type *meta, Type *type);
/* Whether a pattern's constructor has type variables of its own, and we know what they are called. */
bool typing_binds_types(Typing *typing, const Pattern *pattern);
