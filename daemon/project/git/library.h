/* library.h: the questions of repository.h, put to libgit2, which is loaded on first use. */
#pragma once

#include "daemon/project/git/change.h"
#include "daemon/project/git/index.h"
#include "daemon/project/git/place.h"

/* Each returns NULL, or why it failed. */
const char *git_library_read_index(Arena *arena, const GitPlace *place, GitIndex *out);
const char *git_library_changes_since(Arena *arena, const GitPlace *place, const char *revision,
                                      GitChanges *out);
