/* ignore.h: what git ignores: the files that match its rules and that it does not track.
 *
 * Each verdict is kept with a digest of the rule files behind it, so libgit2 is loaded only to judge a new
 * file, or after the rules have changed. */
#pragma once

#include "daemon/project/disk.h"
#include "support/diag.h"

typedef struct Ignore Ignore;

/* The rules in force in one folder. Zeroed if there are none. */
typedef struct {
    Digest rules, unmatched;
} IgnoreScope;

/* Sets `*scope` to the rules from outside the project. Outside a repository nothing is ignored. */
Ignore *ignore_open(Arena *arena, Disk *disk, const char *root, Diags *diags, IgnoreScope *scope);
void ignore_close(Ignore *ignore);

IgnoreScope ignore_enter(Ignore *ignore, IgnoreScope outer, Files listing);
bool ignore_covers(Ignore *ignore, const IgnoreScope *scope, File *file, bool is_folder);
