/* findlib.h: the `META` files that describe OCaml packages, and findlib's settings, which have their syntax.
 *
 * Predicates are ignored: a variable has the words of all its definitions, which are more than findlib takes.
 */
#pragma once

#include "support/text.h"
#include "support/vec.h"

typedef struct {
    const char *name;   /* Within the file's package, such as `plugins.ltac`; "" for that one. */
    const char *folder; /* Absolute, or from the file's folder. NULL if it is in OCaml's own library. */
    Strings requires;   /* Packages. */
    Strings plugins;    /* `.cmxs` files. */
    Strings path;       /* In the settings: where packages are sought. */
} FindlibPackage;
typedef VEC(FindlibPackage) FindlibPackages;

/* The file's package, then those within it. Any text will do: what is wrong with it is for Coq to say. */
FindlibPackages findlib_parse(Arena *arena, Bytes text);
