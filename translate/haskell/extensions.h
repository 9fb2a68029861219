/* extensions.h: the language extensions that change how we read a module.
 * Others are accepted and ignored. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

typedef enum {
  EXTENSION_CPP,
  EXTENSION_IMPLICIT_PRELUDE,
  EXTENSION_MONOMORPHISM_RESTRICTION,
  EXTENSION_MONO_LOCAL_BINDS,
  EXTENSION_SCOPED_TYPE_VARIABLES,
  EXTENSION_EXTENDED_DEFAULT_RULES,
  EXTENSION_POLY_KINDS,
  EXTENSION_DATA_KINDS,
  EXTENSION_OVERLOADED_STRINGS,
  EXTENSION_OVERLOADED_LISTS,
  EXTENSION_REBINDABLE_SYNTAX,
  EXTENSION_APPLICATIVE_DO,
  EXTENSION_DUPLICATE_RECORD_FIELDS,
  EXTENSION_FIELD_SELECTORS,
  EXTENSION_DERIVE_ANY_CLASS,
  EXTENSION_NEWTYPE_DERIVING,
  EXTENSION_OVERLAPPING_INSTANCES,
  EXTENSION_COUNT,
} Extension;

typedef struct {
  uint64_t bits[2];
} Extensions;

bool extension_on(Extensions extensions, Extension extension);
/* Those of a module that names none. */
Extensions extensions_default(void);
/* Applies a name from a LANGUAGE pragma, with what it implies. False if GHC
 * knows no such name. */
bool extensions_apply(Extensions *extensions, const char *name);
