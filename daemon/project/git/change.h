/* change.h: a path of the work tree that may differ from a revision. */
#pragma once

#include "support/vec.h"

#include <stdbool.h>

typedef struct {
    const char *path; /* From the top of the work tree. A folder stands for all that is in it. */
    bool was_link;    /* The revision has a symbolic link or a submodule there. */
} GitChange;

typedef VEC(GitChange) GitChanges;
