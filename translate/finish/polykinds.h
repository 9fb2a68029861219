/* polykinds.h: carries the kind variables of a `polykinds` edit from a data type to what is defined over it.
 *
 * Inference leaves a candidate variable wherever a signature does not fix such a kind. A function or an
 * instance takes those as its first implicit arguments, unless its body uses something that needs `Type`
 * there. */
#pragma once

#include "translate/program/program.h"

/* Before kinds are inferred: gives the parameters of data types the kinds that `polykinds` makes general. */
void polykinds_declare(Program *program);
/* Once the sentences have their final shape, and while they have Haskell's types. */
void polykinds_generalise(Program *program);

/* These two concern the base library's general types, which only an overlay has. */
/* Before types are converted: writes `@Mk_Proxy Type a`, since Coq cannot unify `?f a` with a type whose kind
 * it does not yet know. */
void polykinds_state_types(Program *program, Definition *definition);
/* Afterwards: writes `@Proxy Type bool`. Coq would infer `Set`, at which the library has no instances. */
void polykinds_state_kinds(Program *program, Definition *definition);
