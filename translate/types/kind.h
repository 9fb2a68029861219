/* kind.h: kind inference. Kinds are monomorphic: a kind variable stands for one kind, to be found. The
 * exception is what a `polykinds` edit makes general: see entities/kind_variable.h. */
#pragma once

#include "translate/types/checker.h"

Type *kind_meta(Checker *checker);
/* The meaning of a kind annotation. */
Type *kind_convert(Checker *checker, const TypeExpr *expr);
/* The annotation of a binder, or a new meta. */
Type *kind_of_binder(Checker *checker, const TypeBinder *binder);
/* The kind of one occurrence of a type, a class or a promoted constructor. */
Type *kind_of_entity(Checker *checker, Entity *entity);
/* What `head` asks of an argument, given the `kind` of its parameter. Where that may only be our default for
 * a polymorphic kind, it is a copy, by which `kind_mismatch` knows that there is no error. */
Type *kind_of_argument(Checker *checker, const Type *head, Type *kind);

bool kind_unify(Type *left, Type *right);
/* Notes that `type` has the wrong kind, and returns the unknown type to put in its place. */
Type *kind_mismatch(Checker *checker, Span span, Type *type, Type *expected, Type *found);

/* Makes every unsolved kind meta `Type`, and forgets the kind variables. */
void kind_settle(Checker *checker);

/* A parameter that only missing types use has a kind that its declaration does not show. Such a meta is
 * marked `guessed`, which kind_settle passes over, so that the uses of the type in its module can tell. */
void kind_leave_open(Entity *data);
/* Makes those that no use has told unknown. The variables that share one share the unknown type. */
void kind_close(Arena *arena, const Entity *data);

/* Gives up if `type` stands for a variable of another kind, as only kind polymorphism lets it. Coq's kinds
 * are the ones that were settled on. It is enough to ask where `kind` is that of a type constructor. */
void kind_check_argument(Checker *checker, Type *kind, Type *type);
