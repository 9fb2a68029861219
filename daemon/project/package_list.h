/* package_list.h: the local packages that a `cabal.project` or a `stack.yaml` lists. */
#pragma once

#include "daemon/project/includer.h"

typedef enum {
    LISTED_MEMBER,
    LISTED_OPTIONAL,   /* A member, if it is there. */
    LISTED_DEPENDENCY, /* Stack's `extra-deps`, of which only those that are there are folders. */
} ListedKind;

typedef struct {
    const char *pattern; /* A folder or a `.cabal` file, from the list's folder. It may have `*`. */
    ListedKind kind;
    Span span;
} ListedPackage;
typedef VEC(ListedPackage) ListedPackages;

/* Both add to `out`. Archives and URLs are passed over. */
bool package_list_parse_cabal(Arena *arena, InputFile file, Includer *includer, Diags *diags,
                              ListedPackages *out);
bool package_list_parse_stack(Arena *arena, InputFile file, Includer *includer, Diags *diags,
                              ListedPackages *out);
