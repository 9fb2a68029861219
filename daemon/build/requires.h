/* requires.h: the `Require` and `Load` sentences of a Coq file. */
#pragma once

#include "support/codec.h"
#include "support/vec.h"

typedef struct {
    bool load;        /* Then `name` is a file's path, with its `.v`. */
    const char *from; /* After `From`, or NULL. */
    const char *name;
    uint32_t line, column;
} Requirement;
typedef VEC(Requirement) Requirements;

/* Any text will do: what is wrong with it is for coqc to say. */
Requirements requires_scan(Arena *arena, Bytes text);

void requires_encode(Buffer *out, Requirements requirements);
/* Strings point into the input. */
Requirements requires_decode(Arena *arena, Decoder *in);
