/* marshal.h: reading what OCaml's Marshal writes, as far as it is numbers, strings and blocks. */
#pragma once

#include "support/codec.h"
#include "support/vec.h"

typedef enum { OCAML_NUMBER, OCAML_STRING, OCAML_BLOCK } OcamlKind;

typedef struct OcamlValue OcamlValue;
struct OcamlValue { /* Values may be shared, and so form cycles. */
    OcamlKind kind;
    Bytes text; /* Points into the input. */
    const OcamlValue **fields;
    uint32_t field_count;
};
typedef VEC(const OcamlValue *) OcamlValues;

/* Reads one value, with no header before it. Gives its strings and blocks, each before its fields, so the
 * value itself is first. None if it is malformed or of other kinds. The value may be part of a larger one:
 * what it shares with the rest reads as a number. */
OcamlValues marshal_read(Arena *arena, Bytes input);

/* NULL if `value` is NULL or has no such field. */
const OcamlValue *ocaml_field(const OcamlValue *value, uint32_t index);

/* These two fail the decoder if too little is left. Numbers are big-endian. */
Bytes marshal_take(Decoder *in, uint64_t size);
uint64_t marshal_take_number(Decoder *in, size_t size);
