/* git.h: questions for the repository that holds the project, answered by libgit2. */
#pragma once

#include "support/vec.h"

#include <stdbool.h>

typedef struct {
    const char *work_tree; /* Real. */
    const char *folder;    /* `.git`, or a worktree's own part of it. */
    const char *common;    /* The part that worktrees share. */
    const char *prefix;    /* The project's root from the top of the work tree; "" if they are one. */
} GitPlace;

/* These two need no library. */
bool git_locate(Arena *arena, const char *root, GitPlace *out);
/* Whether git is rewriting the work tree. False once it has stopped for the user, or seems to have died. */
bool git_is_busy(Arena *arena, const GitPlace *place);

typedef struct Git Git;

/* Sets `*error` and returns NULL on failure. The result uses `arena`. */
Git *git_open(Arena *arena, const GitPlace *place, const char **error);
void git_close(Git *git);

/* Paths are relative to the project's root. */
bool git_rules_match(Git *git, const char *path, bool is_folder);
bool git_tracks(Git *git, const char *path, bool is_folder);
/* Lists, from the top of the work tree, the files that differ from `revision`: changed, deleted or new, and
 * committed or not. Returns NULL, or why it failed. */
const char *git_changes_since(Git *git, const char *revision, Strings *out);
