/* flags.h: hs-to-coq's command line, as `hs2coq translate` and a module's `flags` file give it. */
#pragma once

#include "translate/translate.h"

typedef struct {
    Strings files;
    const char *output; /* A folder; NULL for standard output. */
    Strings edits;
    const char *preamble, *midamble;
    bool nonrecursive, permissive, strict, parse_only, no_base;
    Strings interface_folders, import_folders, include_folders;
    const char *dependency_folder;
    Strings module_lists;
    const char *modules_folder;
    LanguageOptions language;
    RecursionMode recursion;
    Compat compat;
    const char *dump_after; /* The name of a pass, or `help`. */
} TranslateFlags;

/* Adds to `out`. Errors are reported at `span`. */
bool flags_parse(Arena *arena, Strings arguments, Span span, Diags *diags, TranslateFlags *out);
/* Whether $HS2COQ_LINT asks the translator to check its own work. */
bool flags_lint_requested(void);
/* Takes what matters to us of one argument for GHC, and passes over any other. */
void flags_take_ghc_argument(Arena *arena, const char *argument, LanguageOptions *language,
                             Strings *include_folders);
