/* inhabit.h: predicts whether Coq will find a `Default` instance, which partial functions need. */
#pragma once

#include "translate/program/program.h"

/* True if it will, given `givens` and a Default for each type appended to `demands`. Those have a type
 * variable at their head. The module's own class instances are not counted on, since they may come later. */
bool inhabit_type(Program *program, Type *type, Types givens, Types *demands);
/* The same, and it knows of the instances for the library's types without operations, such as Double. Those
 * do not count where a data type's own instance is chosen, so that the choice stays as proofs know it. */
bool inhabit_type_widely(Program *program, Type *type, Types givens, Types *demands);
/* Whether other modules' instances meet the constraint, without any Default. */
bool inhabit_has_instance(Program *program, Type *constraint, Types givens);

/* `Default type` */
Term *inhabit_class(Program *program, Type *type);
/* `Build_Default _ value` */
Term *inhabit_instance(Program *program, Term *value);
