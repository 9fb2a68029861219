/* toolchain.h: the user's Coq, and the compiled libraries that it finds outside the project. */
#pragma once

#include "cache/store.h"
#include "daemon/build/requires.h"
#include "daemon/project/project.h"

typedef struct {
    File *coqc;
    const char *version; /* Such as `8.16.1`. */
    Mappings libraries;  /* The load path that Coq starts with. */
    Digest identity;     /* The same wherever this Coq is installed. */
} Toolchain;

/* Finds coqc by `configured`, else $COQBIN, else $PATH. Runs it only if `store` does not know it. */
bool toolchain_find(Arena *arena, Disk *disk, Store *store, const char *configured, Diags *diags,
                    Toolchain *out);
/* The coqchk that goes with it, or NULL. */
const char *toolchain_find_checker(Arena *arena, const Toolchain *toolchain);

typedef enum {
    MATCH_EXACT,   /* The requirement gives the whole logical name. */
    MATCH_PARTIAL, /* It leaves out parts after `From`, or a start that -R makes optional. */
} Match;

/* Appends the `.vo` files under `mappings` that the requirement may mean. */
void toolchain_find_libraries(Arena *arena, Disk *disk, Mappings mappings, const Requirement *requirement,
                              Match match, Files *out);
/* The rest of a dotted name after that dotted prefix, which may be empty; or NULL. */
const char *logical_name_within(const char *name, const char *prefix);
