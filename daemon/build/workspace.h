/* workspace.h: the folder in which one coqc runs, and its command line.
 *
 * To coqc the folder stands for the root. It holds copies of the very bytes that were hashed, so neither a
 * save during the run nor a coqc that outlives us can put a wrong `.vo` in place. It lies deep enough that no
 * `..` in the text leads out of it. Paths are relative, since Coq stores them in the `.vo`. */
#pragma once

#include "daemon/build/run.h"

/* Text to compile for what it prints, with the libraries and flags that some module is compiled with. */
typedef struct {
    const char *library; /* The name that it is compiled under. */
    Bytes text;          /* It stands for the scripts of `-l` too. */
    Strings dropped;     /* Flags to leave out. */
} Probe;

typedef struct {
    const char *folder; /* Where coqc runs. */
    const char *object; /* Where it will leave the `.vo`. */
    Strings command;
} Workspace;

/* Makes it under `top`, which must not exist, for the probe if there is one and otherwise for the module.
 * Reports a failure. `*out` lives in `arena`. */
bool workspace_make(Run *run, Module *module, const Probe *probe, const char *top, Arena *arena,
                    Workspace *out);
