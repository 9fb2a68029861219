/* repository.h: questions about a git repository's index and history.
 *
 * Either libgit2 or the `git` program is enough. The program may not be installed, and libgit2 cannot read
 * split or sparse indexes, SHA-256 or partial clones, or every form of `safe.directory`. Each function
 * returns NULL, or why both failed. Paths are from the top of the work tree. */
#pragma once

#include "daemon/project/git/change.h"
#include "daemon/project/git/index.h"
#include "daemon/project/git/place.h"

const char *git_read_index(Arena *arena, const GitPlace *place, GitIndex *out);
/* The files that may differ from `revision`: changed, deleted or new, and committed or not. */
const char *git_changes_since(Arena *arena, const GitPlace *place, const char *revision, GitChanges *out);
