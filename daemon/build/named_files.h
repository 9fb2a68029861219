/* named_files.h: the files that a Coq text names, found as coqc would find them if it ran in the root.
 *
 * Ours runs in a folder of its own (workspace.h). So each comes with the name under which it must appear
 * there. */
#pragma once

#include "daemon/build/attempt.h"

/* What `Load` may mean by `name`, generated files aside. `folder` is where `Cd` has led. */
NamedFiles named_files_find_script(Attempt *attempt, const Module *module, const char *folder,
                                   const char *name);
/* What an `Extra Dependency` may mean. */
NamedFiles named_files_find_data(Attempt *attempt, const Module *module, const Requirement *requirement);
/* The file or folder at this path from the root, if it is of that kind. An absolute one needs no staging. */
NamedFiles named_files_at(Attempt *attempt, const char *path, FileKind kind, Staging staging);
/* Whether Coq would seek this name all over its load path, and not just from where it runs. */
bool named_files_is_bare(const char *name);
