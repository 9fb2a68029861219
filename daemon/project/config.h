/* config.h: hs2coq.ini. */
#pragma once

#include "translate/translate.h"

typedef enum { PROGRAMS_NEEDED, PROGRAMS_ALL } Programs;

typedef struct {
    RecursionMode recursion;
    Compat compat;
    Programs programs;
    Strings packages, exclude, handwritten;
    Strings assume;   /* Coq names. */
    const char *coqc; /* Or NULL. */
    Strings coq_flags;
    int64_t max_size;
    const char *remote; /* Or NULL. */
    bool upload;
} Config;

Config config_default(void);
/* Changes what the file sets. */
bool config_parse(Arena *arena, InputFile file, Diags *diags, Config *config);
/* Lets $HS2COQ_REMOTE and $HS2COQ_UPLOAD override the file, which a whole team shares. */
bool config_apply_environment(Arena *arena, Diags *diags, Config *config);

bool config_parse_recursion(const char *text, RecursionMode *out);
bool config_parse_compat(const char *text, Compat *out);
/* Whether `exclude` names this path from the root. Its folders are not looked at. */
bool config_excludes(const Config *config, const char *path);
