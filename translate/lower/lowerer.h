/* lowerer.h: the state of lowering one definition, and the small terms that every part of it needs. */
#pragma once

#include "translate/gallina/term.h"
#include "translate/program/program.h"

/* What the enclosing patterns have taught about type variables, innermost first. */
typedef struct Refined {
    TypeVar *var;
    Type *type;
    const struct Refined *outer;
} Refined;

typedef struct {
    Program *program;
    Arena *arena;
    Arena *scratch; /* For what is no part of a term. */
    World *world;
    const Module *module;
    CoqName within;
    uint32_t counter; /* Numbers `arg_N__`, `j_N__` and the like. Edits name them, so the order is fixed. */
    uint32_t cells;   /* Literals, and other items of lists: see table.h. */
    MAP(Var *) locals;
    Set let_bound; /* Vars bound by `let`, whose implicit arguments Coq knows. */
    const Refined *refined;
    Types givens;
    Terms forced;          /* See Definition. */
    Set polymorphic_names; /* Of the locals so far that have implicit arguments. */

    bool projecting; /* A pattern is being matched for one variable, so laziness is already seen to. */
    bool edited;     /* Edits may have changed its types, so inferred ones are not written down. */
    uint32_t earlier_rewrites; /* edits_user_rewrites, at the start. */
    const char *problem;
    Span problem_span;
} Lowerer;

/* It ends the one before. */
Lowerer lowerer_start(Program *program, const Module *module, CoqName within);

/* Gives up on the definition. `what` is a noun phrase. Returns a hole. */
Term *lower_unsupported(Lowerer *lowerer, Span span, const char *what);

/* `type` under the current refinements. An absent type is unknown. */
Type *lower_type(Lowerer *lowerer, Type *type);
Types lower_types(Lowerer *lowerer, Types types);
void lower_refine(Lowerer *lowerer, TypeVar *var, Type *type);
/* The last argument of an application, and optionally what it is applied to; else unknown types. */
Type *lower_last_argument(Lowerer *lowerer, Type *type, Type **function);

/* `arg_3__` for the prefix `arg`. */
Var *lower_fresh(Lowerer *lowerer, const char *prefix, Type *type);
/* A new Var for a Haskell local. */
Var *lower_bind(Lowerer *lowerer, Entity *entity);
Binder lower_binder(Lowerer *lowerer, Var *var, bool annotated);
/* `fun var => body` */
Term *lower_lambda(Lowerer *lowerer, Var *var, Term *body);

/* A reference to a top-level entity. */
Term *lower_global(Lowerer *lowerer, Entity *entity, Types type_arguments, Span span);
Term *lower_known(Lowerer *lowerer, Known known, Types type_arguments, Span span);
/* Applies the `rewrite` edits at the root. */
Term *lower_rewrite(Lowerer *lowerer, Term *term);
/* Applies one argument, then rewrites. */
Term *lower_apply(Lowerer *lowerer, Term *function, Term *argument);

Term *lower_nil(Lowerer *lowerer, Type *element);
Term *lower_cons(Lowerer *lowerer, Type *element, Term *head, Term *tail);
Term *lower_tuple(Lowerer *lowerer, Terms items);
Pattern *lower_tuple_pattern(Lowerer *lowerer, Patterns items);
Pattern *lower_constructor_pattern(Lowerer *lowerer, Entity *constructor, Patterns arguments);
/* `let 'pattern := scrutinee in body` */
Term *lower_destructure(Lowerer *lowerer, Term *scrutinee, Pattern *pattern, Term *body);
void lower_add_branch(Lowerer *lowerer, Term *match, Pattern *pattern, Term *body);
