/* extensions.h: the language extensions that change how we read a module. Others are accepted and ignored. */
#pragma once

#include "support/arena.h"

#include <stdbool.h>
#include <stdint.h>

/* Interfaces store these by number, so a new one goes last. */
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
    EXTENSION_STAR_IS_TYPE,
    /* The rest change the syntax. Syntax that can mean nothing else needs no extension. */
    EXTENSION_ARROWS,
    EXTENSION_BINARY_LITERALS,
    EXTENSION_BLOCK_ARGUMENTS,
    EXTENSION_EXTENDED_LITERALS,
    EXTENSION_HEX_FLOAT_LITERALS,
    EXTENSION_IMPLICIT_PARAMS,
    EXTENSION_LAMBDA_CASE,
    EXTENSION_LEXICAL_NEGATION,
    EXTENSION_LINEAR_TYPES,
    EXTENSION_MAGIC_HASH,
    EXTENSION_MONAD_COMPREHENSIONS,
    EXTENSION_MULTILINE_STRINGS,
    EXTENSION_NEGATIVE_LITERALS,
    EXTENSION_N_PLUS_K_PATTERNS,
    EXTENSION_NUM_DECIMALS,
    EXTENSION_OR_PATTERNS,
    EXTENSION_OVERLOADED_LABELS,
    EXTENSION_PATTERN_SYNONYMS,
    EXTENSION_QUALIFIED_DO,
    EXTENSION_QUASI_QUOTES,
    EXTENSION_RECORD_DOT,
    EXTENSION_RECORD_UPDATE,
    EXTENSION_RECURSIVE_DO,
    EXTENSION_STATIC_POINTERS,
    EXTENSION_STRICT,
    EXTENSION_REQUIRED_TYPE_ARGUMENTS,
    EXTENSION_TEMPLATE_HASKELL,
    EXTENSION_TEMPLATE_QUOTES,
    EXTENSION_TRANSFORM_LIST_COMP,
    EXTENSION_UNBOXED_SUMS,
    EXTENSION_UNBOXED_TUPLES,
    EXTENSION_UNICODE_SYNTAX,
    EXTENSION_NAMED_WILDCARDS,
    EXTENSION_INCOHERENT_INSTANCES,
    EXTENSION_COUNT,
} Extension;

typedef struct {
    uint64_t bits[2]; /* Which are on; which were named, so that an edition leaves them alone. */
} Extensions;

bool extension_on(Extensions extensions, Extension extension);
/* Those of a module that names none. */
Extensions extensions_default(void);
/* Those that are on, or named, in either. */
Extensions extensions_unite(Extensions left, Extensions right);
/* Applies a name from a LANGUAGE pragma, with what it implies. False if GHC knows no such name. */
bool extensions_apply(Extensions *extensions, const char *name);

/* The message for a name that extensions_apply refused. */
const char *extensions_explain_unknown(Arena *arena, const char *name);
