/* cabal.h: what a `.cabal` file says about how to read its modules, with every flag at its default. */
#pragma once

#include "translate/host.h"

typedef struct {
    bool library;
    Strings source_folders, include_folders; /* Relative to the `.cabal` file. */
    LanguageOptions language;
    Strings modules;          /* Those that it lists. */
    Strings inactive_modules; /* Listed only under conditions that are false. */
} CabalComponent;
typedef VEC(CabalComponent) CabalComponents;

/* Appends the components that are buildable, libraries first. */
bool cabal_parse(Arena *arena, InputFile file, Diags *diags, CabalComponents *out);
