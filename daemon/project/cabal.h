/* cabal.h: what a `.cabal` file says about how to read its modules, with every flag at its default. */
#pragma once

#include "translate/host.h"

typedef struct {
    bool library;
    Strings source_folders, include_folders; /* Relative to the `.cabal` file. */
    LanguageOptions language;
    Strings exposed_modules, other_modules;
    Strings main_files;       /* Relative to a source folder. */
    Strings inactive_modules; /* Listed only under conditions that are false. */
} CabalComponent;
typedef VEC(CabalComponent) CabalComponents;

/* Gives the components that are buildable, libraries first; or all of them if none is, as when a package asks
 * for another GHC. */
bool cabal_parse(Arena *arena, InputFile file, Diags *diags, CabalComponents *out);
