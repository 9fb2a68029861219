/* ignore.h: what git ignores: the files that match its rules and that it does not track.
 *
 * A file is judged by the repository that really holds it, so a submodule, a nested repository or a linked
 * folder has its own rules. Where a repository's index cannot be read, nothing in it is ignored. Each verdict
 * is kept with a digest of what it rests on, so the index is read only for a new file that matches, or after
 * the rules or the index have changed. */
#pragma once

#include "daemon/project/git/rules.h"
#include "support/diag.h"

typedef struct Ignore Ignore;
typedef struct Repository Repository;

/* What decides for the entries of one folder. Zeroed if nothing does. */
typedef struct {
    Repository *repository;
    GitRules rules;
    Digest unmatched[2]; /* The verdict on a file, and on a folder, that no rule matches. */
} IgnoreScope;

/* The result lives in `arena`, and is for one epoch. */
Ignore *ignore_open(Arena *arena, Disk *disk, const char *root, Diags *diags);

/* `outer` is the scope of the folder's parent, or NULL for the project's root. */
IgnoreScope ignore_enter(Ignore *ignore, const IgnoreScope *outer, File *folder, Files listing);
/* A link to a folder is no folder. */
bool ignore_covers(Ignore *ignore, const IgnoreScope *scope, File *file, bool is_folder);
