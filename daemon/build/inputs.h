/* inputs.h: what the translation of a module is given: its files and settings, to key on and to read. */
#pragma once

#include "daemon/build/pass.h"

typedef struct {
    File *file;
    const char *path; /* As the translator is told. */
} Input;

typedef struct {
    VEC(Input) edits;
    Input source, base_edits, preamble, midamble; /* `file` is NULL where there is none. */
} Inputs;

Inputs inputs_of(Pass *pass, const Module *module);
/* Overwrites `facts`, and returns its bytes. */
Bytes inputs_facts(Pass *pass, const Module *module, const Inputs *inputs, Buffer *facts);
/* Of those facts. */
Digest inputs_digest(Pass *pass, const Module *module);

/* These two report a failure as the module's. */
bool input_read(Pass *pass, Module *module, Input input, Arena *arena, InputFile *out);
bool inputs_read(Pass *pass, Module *module, const Inputs *inputs, Arena *arena, TranslateInput *out);
