/* function.h: top-level values. */
#pragma once

#include "translate/lower/lowerer.h"

/* A function, or each variable of a pattern binding. */
void function_lower_binding(Program *program, const Module *module, const Binding *binding);
/* A name that has a type but no Haskell definition: a foreign import, or a primitive of the base library. */
void function_lower_primitive(Program *program, const Module *module, Entity *entity);
void function_lower_accessor(Program *program, const Module *module, Entity *field);

/* Gives `definition` its sentence, so far without a body, and starts `lowerer` on it. Returns the type of the
 * body; or NULL if edits, the type or `problem` (optional) have settled the definition. */
Type *function_begin(Lowerer *lowerer, Definition *definition, const char *problem, bool has_signature);
/* Completes it, or makes it an axiom if the lowerer gave up. */
void function_end(Lowerer *lowerer, Definition *definition, Term *body);
