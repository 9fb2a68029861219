/* settings.h: the settings of git that bear on what it ignores, by the rules of git-config(1).
 *
 * Every file is read through the Disk, so that a change to any of them is a change to the build. libgit2
 * would not say which files it read, and knows neither all the variables nor all the conditions that git
 * does. */
#pragma once

#include "daemon/project/disk.h"
#include "daemon/project/git/place.h"

typedef struct {
    const char *excludes_file; /* Absolute, or NULL. */
    bool ignore_case;
} GitSettings;

GitSettings git_settings_read(Arena *arena, Disk *disk, const GitPlace *place);
/* Of the environment's part in them. */
Digest git_settings_environment(Arena *arena);
