/* toolchain.h: the user's Coq, and the compiled libraries that it finds outside the project. */
#pragma once

#include "cache/store.h"
#include "daemon/build/requires.h"
#include "daemon/project/project.h"

/* A script or shim in coqc's place. Nothing but asking it tells which Coq it runs now. */
typedef struct {
    const char *path; /* NULL if coqc is Coq itself. It lives as long as the Disk. */
    Digest answers;
} Wrapper;

typedef struct {
    File *coqc;
    Wrapper wrapper;
    Files programs;      /* coqc, and those that a wrapper script names. */
    const char *version; /* Such as `8.16.1`. NULL if no Coq was found. */
    const char *library; /* What `coqc -where` says. */
    Mappings libraries;  /* The load path that Coq starts with. */
    Digest identity;     /* Of the programs and the version: the same wherever this Coq is installed. */
} Toolchain;

/* Finds coqc by `configured`, else $COQBIN, else $PATH. Runs it only if it is a wrapper, or `store` does not
 * know it. */
bool toolchain_find(Arena *arena, Disk *disk, Store *store, const char *configured, Diags *diags,
                    Toolchain *out);
/* Asks it again. */
bool wrapper_has_changed(const Wrapper *wrapper);
/* Whether our tests run on this version. */
bool toolchain_is_tested(const Toolchain *toolchain);
/* The load path that Coq starts with when `library` is its -coqlib. */
Mappings toolchain_load_path(Arena *arena, const Toolchain *toolchain, const char *library);
/* The coqchk that goes with it, or NULL. */
const char *toolchain_find_checker(Arena *arena, const Toolchain *toolchain);

typedef enum {
    MATCH_EXACT,   /* The requirement gives the whole logical name. */
    MATCH_PARTIAL, /* It leaves out parts after `From`, or a start that -R makes optional. */
} Match;

/* Appends the `.vo` files under `mappings` that the requirement may mean. */
void toolchain_find_libraries(Arena *arena, Disk *disk, Mappings mappings, const Requirement *requirement,
                              Match match, Files *out);
/* Appends each file that has this relative path from `folder`, or from a folder under it that Coq can name.
 */
void toolchain_search(Arena *arena, Disk *disk, const char *folder, const char *path, Files *out);
/* The rest of a dotted name after that dotted prefix, which may be empty; or NULL. */
const char *logical_name_within(const char *name, const char *prefix);
