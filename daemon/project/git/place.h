/* place.h: where a git repository keeps its parts, and whether git is at work in it. */
#pragma once

#include "support/arena.h"

#include <stdbool.h>

typedef struct {
    const char *work_tree; /* Real. */
    const char *folder;    /* `.git`, or a worktree's own part of it. */
    const char *common;    /* The part that worktrees share. */
    const char *prefix;    /* The folder that was asked about, from the top of the work tree; or "". */
} GitPlace;

/* The nearest repository at or above `root`, which is real. */
bool git_locate(Arena *arena, const char *root, GitPlace *out);
/* Whether git is rewriting the work tree. False once it has stopped for the user, or seems to have died. */
bool git_is_busy(Arena *arena, const GitPlace *place);
