/* layout.h: where things are, in a project and in an installation. */
#pragma once

#include "support/arena.h"

#define CONFIG_FILE "hs2coq.ini"
#define COQ_PROJECT_FILE "_CoqProject"
#define ROCQ_PROJECT_FILE "_RocqProject"
#define HPACK_FILE "package.yaml"
#define CABAL_PROJECT_FILE "cabal.project"
#define STACK_FILE "stack.yaml"
#define MODULE_EDITS_FOLDER "module-edits"
#define LIBRARIES_FOLDER "libraries" /* In the base library. */
#define OUTPUT_FOLDER "_hs2coq"
#define PROJECT_OUTPUT OUTPUT_FOLDER "/coq"
#define BASE_OUTPUT OUTPUT_FOLDER "/base"
#define WORK_FOLDER OUTPUT_FOLDER "/work"
#define DAEMON_LOG OUTPUT_FOLDER "/daemon.log"
/* How messages name the built-in edits, wherever the base library is installed. */
#define BASE_EDITS_NAME "<base>/edits"

/* Changes to the nearest folder at or above `start` that is marked as a root, else to `start`, and returns
 * its real path; or NULL with errno set. Relative paths in the variables that we read are first made
 * absolute: ours from where we started, and Coq's from the root. */
const char *layout_enter_root(Arena *arena, const char *start);
/* The base library's sources, by $HS2COQ_BASE or relative to this program. Real; or NULL. */
const char *layout_find_base(Arena *arena);
/* The cache that `make` fills with the translations of the base modules, or NULL. */
const char *layout_find_base_translations(Arena *arena);
