/* rules.h: the patterns of `.gitignore` files and their kin, by gitignore(5).
 *
 * The last pattern that matches decides, and an inner file comes after an outer one. Once a folder matches,
 * so does all that is in it. libgit2 differs from git here: it drops a `!` pattern unless that undoes one in
 * the same file. Paths are from the top of the work tree. */
#pragma once

#include "daemon/project/disk.h"
#include "daemon/project/git/place.h"

typedef struct RuleFile RuleFile;

/* What decides for the entries of one folder. */
typedef struct {
    const RuleFile *files; /* The innermost first; NULL if none has a pattern. */
    const char *folder;    /* "" for the top, and otherwise with a final slash. */
    bool ignore_case;
    bool all_match; /* The folder matches, or one around it does. */
    Digest digest;  /* Of all the above. Zero while nothing can match. */
} GitRules;

/* Those that hold at the top of the work tree, short of its own `.gitignore`. */
GitRules git_rules_open(Arena *arena, Disk *disk, const GitPlace *place);
/* Goes into a subfolder, short of its own `.gitignore`. */
GitRules git_rules_enter(Arena *arena, const GitRules *outer, const char *name);
/* Adds the folder's `.gitignore`, which may be missing. */
void git_rules_add(Arena *arena, Disk *disk, GitRules *rules, File *file);
/* Goes from the result of `git_rules_open` to all the rules that decide for `path`. */
GitRules git_rules_around(Arena *arena, Disk *disk, const GitPlace *place, GitRules top, const char *path);

/* For an entry of their folder. A link to a folder is no folder. */
bool git_rules_match(Arena *arena, const GitRules *rules, const char *name, bool is_folder);
