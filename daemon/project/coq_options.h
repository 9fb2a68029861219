/* coq_options.h: coqc's options, as `_CoqProject` and the `flags` setting give them. */
#pragma once

#include "translate/host.h"

typedef struct {
    const char *folder; /* Tidy; absolute, or relative to the root. */
    const char *prefix; /* The logical name, which may be empty. */
    bool implicit;      /* -R: its libraries may be required by partial names. */
} Mapping;
typedef VEC(Mapping) Mappings;

typedef struct {
    Mappings mappings;
    Strings plugin_folders; /* -I */
    Strings scripts;        /* -l: files loaded before each one compiled. */
    Strings preloads;       /* Sentences that equal -require-import and its kin. */
    Strings arguments;      /* All the rest, those that require libraries included. */
    const char *library;    /* -coqlib, or NULL. */
} CoqOptions;

/* Both add to `out`. */
bool coq_options_parse_project(Arena *arena, InputFile file, Diags *diags, CoqOptions *out);
bool coq_options_parse_flags(Arena *arena, Strings flags, const char *origin, Diags *diags, CoqOptions *out);

/* Appends its three arguments, with a relative folder taken from `root`. */
void mapping_add_flags(Arena *arena, const Mapping *mapping, const char *root, Strings *arguments);

/* Whether Coq would accept this for a module or a folder on its load path. */
bool coq_is_library_word(Bytes word);
/* Whether it is such words, or none, with dots between. */
bool coq_is_logical_name(const char *name);
