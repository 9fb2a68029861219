/* wrapper.h: types with one constructor, and the functions that some of them wrap.
 *
 * `expr = term <|> parens expr` has no argument, but if its type is a newtype of a function it is recursive
 * as that function is. */
#pragma once

#include "translate/program/program.h"

typedef struct {
    Term *reference; /* To the constructor. */
    Types fields;    /* None if the type is no plain wrapper. */
} Wrapper;

/* `type` may be NULL. */
Wrapper wrapper_of(Program *program, Type *type);

/* Whether it holds functions without being a wrapper of one, as a table of an interpreter's primitives does.
 */
bool wrapper_is_table(Program *program, Type *type);
/* The function type inside one or more wrappers of one field each, or NULL. For an action in an unknown
 * monad, or a table, it is `() -> type`. `type` may be NULL. */
Type *wrapper_function_type(Program *program, Type *type);
/* Puts those wrappers around a function. */
Term *wrapper_wrap(Program *program, Type *type, Term *function);
/* In a closed group without generics, replaces each member of such a type by the function inside. */
void wrapper_expose_functions(Program *program, Functions group);
