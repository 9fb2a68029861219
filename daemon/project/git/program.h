/* program.h: the questions of repository.h, put to the `git` program. */
#pragma once

#include "daemon/project/git/change.h"
#include "daemon/project/git/index.h"
#include "daemon/project/git/place.h"

/* Each returns NULL, or why it failed. */
const char *git_program_read_index(Arena *arena, const GitPlace *place, GitIndex *out);
const char *git_program_changes_since(Arena *arena, const GitPlace *place, const char *revision,
                                      GitChanges *out);
