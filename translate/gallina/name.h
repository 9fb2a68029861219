/* name.h: names in Coq, and how Haskell's are spelled there. */
#pragma once

#include "support/name.h"

typedef struct {
    Name module; /* NULL for a bare name. */
    Name base;
} CoqName;
typedef VEC(CoqName) CoqNames;

static inline bool coq_name_equal(CoqName left, CoqName right) {
    return left.module == right.module && left.base == right.base;
}

/* By module, then by base. Bare names come first. */
int coq_name_compare(CoqName left, CoqName right);
/* Splits at the longest `Upper.` prefix. `text` is already in Coq's spelling. */
CoqName coq_name_parse(NameTable *names, const char *text);
const char *coq_name_text(Arena *arena, CoqName name);

/* Escapes keywords, and z-encodes an operator or a word with `#`: `op_zp__`, or `lop_zp__` if `local`. */
Name coq_mangle(NameTable *names, Name haskell, bool local);
/* The z-encoding alone, as for a name in an edit: an identifier is left as it is. */
Name coq_encode(NameTable *names, Name base);
/* True for `op_..__`, but not for the dictionary field `op_..____`. */
bool coq_is_operator(Name base);
/* The symbol of an `op_..__` name that can have a notation, else NULL. */
const char *coq_operator_symbol(Arena *arena, Name base);
/* True for a word that no definition or variable can be called: Coq's keywords, beyond those that coq_mangle
 * escapes because hs-to-coq does. */
bool coq_is_reserved(Name base);
bool coq_word_is_reserved(Bytes word);
