/* cabal.h: what a `.cabal` file says about how to read its modules, with every flag at its default. */
#pragma once

#include "daemon/project/cabal_syntax.h"
#include "daemon/project/mixins.h"
#include "translate/host.h"

typedef enum {
    COMPONENT_LIBRARY,
    COMPONENT_PROGRAM,
    COMPONENT_TEST, /* Or a benchmark: Cabal builds neither unless asked. */
} ComponentKind;

typedef struct {
    const char *package; /* Its name, or NULL. */
    ComponentKind kind;
    bool buildable;
    Strings source_folders, include_folders; /* Relative to the `.cabal` file. */
    LanguageOptions language;
    Strings exposed_modules, other_modules;
    Strings main_files;       /* Relative to a source folder. */
    Strings extra_files;      /* The package's `extra-source-files` and `data-files`, with wildcards. */
    Strings inactive_modules; /* Listed only under conditions that are false. */
    UnlistedModules unlisted;
    Mixins mixins; /* Their renamings are in `language` too. */
} CabalComponent;
typedef VEC(CabalComponent) CabalComponents;

/* Gives the components, libraries first. If none is buildable, as when a package asks for another GHC, its
 * libraries count as such. */
bool cabal_parse(Arena *arena, InputFile file, Diags *diags, CabalComponents *out);
/* The same, from the entries at the top of a description. */
bool cabal_describe(Arena *arena, CabalEntries top, Diags *diags, CabalComponents *out);
