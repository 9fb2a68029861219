/* requires.h: the sentences of a Coq file that make it depend on other files, or on a missing proof. */
#pragma once

#include "support/codec.h"
#include "support/vec.h"

typedef enum {
    REQUIREMENT_LIBRARY,   /* `Require` */
    REQUIREMENT_SCRIPT,    /* `Load`: the name is a file's path, with its `.v`. */
    REQUIREMENT_PROOFS,    /* `Print`, extraction and the like, which read opaque proofs. No name. */
    REQUIREMENT_ADMISSION, /* `Admitted` and its kin: a proof that is owed. No name. */
    REQUIREMENT_DATA,      /* `Extra Dependency`: a file in the folder that `from` names. */
    REQUIREMENT_PLUGIN,    /* `Declare ML Module` */
    REQUIREMENT_OUTPUT,    /* A file that a command writes, whose folder must be there. */
    REQUIREMENT_FOLDER,    /* `Cd` */
    REQUIREMENT_LOAD_PATH, /* `Add LoadPath` and `Add ML Path`: a folder. */
} RequirementKind;

typedef struct {
    RequirementKind kind;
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
