/* packing.h: constructors that hold a dictionary record rather than a class.
 *
 * A class quantifies over the universe of its own instances' types. So a type that holds one, such as
 * `data Any = forall s. Shape s => Any s`, is too large to be an instance of it. The bare record is not. */
#pragma once

#include "translate/lower/steps.h"

/* Sets `coq.packs` on the constructors of `type` that need it. */
void packing_decide(Program *program, const Entity *type);
/* Implicit binders for the records of these constraints. */
Binders packing_binders(Program *program, Types context);

/* The constructor, applied to its types and records. */
Term *packing_constructor(Lowerer *lowerer, Entity *constructor, Types type_arguments, Span span);
/* Makes `pattern` bind the records too, and appends the steps that make instances of them. */
void packing_pattern(Lowerer *lowerer, const Pat *pat, Pattern *pattern, Steps *steps);
