/* outside.h: the compiled libraries and the plugins that coqc loads from outside the project.
 *
 * They form a graph, which is read from the `.vo` and `META` files themselves, so it needs no sources.
 * - A node's digests cover its own files and all that it needs, and never where those lie.
 * - Where several files fit a name, all count: whichever Coq picks, the result is keyed on it.
 * - Every file is looked at through the Disk, so that a change to it, or a new rival, is seen. */
#pragma once

#include "cache/store.h"
#include "daemon/build/toolchain.h"

typedef struct External External;
typedef VEC(const External *) Externals;

struct External {
    const char *label; /* For messages. */
    Files files;       /* A library's `.vo`, or a plugin's `META` and `.cmxs` files. */
    Externals needs;
    /* The rest cover all that it needs too. */
    Names inside; /* Libraries that are not outside ones: the project's, the base library's, or missing. */
    Digest closure, closure_with_proofs;
    bool extended;   /* There is a plugin that is not Coq's own, which may do anything. */
    bool incomplete; /* A plugin cannot be found, or a library is not of a layout that we can read. */
};

/* Embed this as the first member of your own state. */
typedef struct Insider Insider;
struct Insider {
    /* Whether we compile a library of this name ourselves, which hides any outside. */
    bool (*provides)(Insider *insider, Name name);
};

/* What coqc sees with one set of options. It lives in `arena`, and is good for one epoch of the disk. */
typedef struct Outside Outside;

/* `mappings` are the outside folders that the project names. `toolchain` may have no version, and then only
 * those are searched. */
Outside *outside_open(Arena *arena, Disk *disk, Store *store, const Toolchain *toolchain,
                      const CoqOptions *options, Mappings mappings, Insider *insider);
Mappings outside_mappings(const Outside *outside);

Externals outside_find_libraries(Outside *outside, const Requirement *requirement, Match match);
/* `name` is as `Declare ML Module` has it. */
const External *outside_find_plugin(Outside *outside, const char *name);
/* What every file loads first. */
const External *outside_prelude(Outside *outside);
