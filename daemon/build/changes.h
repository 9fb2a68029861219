/* changes.h: what differs from a git revision, and which of it lies on the way to a file. */
#pragma once

#include "daemon/project/git/place.h"
#include "support/map.h"
#include "support/name.h"

typedef struct {
    const char *path; /* Absolute, through no link. */
    const char
        *shown; /* From the project's root if it is under it, and else from the top of the work tree. */
    bool gone;
    bool wide; /* It is or was a link, a submodule or a nested repository, so it may stand for many files. */
} Change;

typedef struct {
    const char *real;     /* Where the path leads, or would if all its parts were there. */
    const Change *change; /* The first that it passes through or ends at, or NULL. */
} Route;

typedef struct {
    Arena *arena;
    const char *root;
    GitPlace place;
    VEC(Change) list;

    /* The rest is changes.c's. */
    NameTable *names;
    MAP(const Change *) by_path;
    MAP(const Route *) routes;
    Set tracked;
} Changes;

/* Returns NULL, or why it failed. `*out` lives in `arena`. */
const char *changes_read(Arena *arena, const char *root, const char *revision, Changes *out);
/* `path` is absolute, or from the project's root. */
Route changes_follow(Changes *changes, const char *path);
/* Whether the file is in the work tree, and git can say nothing of it because it ignores it. */
bool changes_are_blind_to(Changes *changes, const char *path);
