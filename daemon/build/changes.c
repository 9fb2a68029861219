#include "daemon/build/changes.h"

#include "daemon/project/git/repository.h"
#include "support/file.h"
#include "support/path.h"

#include <limits.h>
#include <string.h>
#include <unistd.h>

enum { MOST_LINKS = 40 }; /* As in Linux. */

const char *changes_read(Arena *arena, const char *root, const char *revision, Changes *out) {
    *out = (Changes){.arena = arena, .root = root, .names = name_table_new(arena)};
    if (!git_locate(arena, root, &out->place)) {
        return "the project is not in a git repository";
    }
    GitChanges found;
    GitIndex index = {0};
    const char *error = git_changes_since(arena, &out->place, revision, &found);
    error = error ? error : git_read_index(arena, &out->place, &index);
    EACH (each, found) {
        const char *path = path_join(arena, out->place.work_tree, each->path);
        const char *own = path_within(path, root);
        vec_push(arena, &out->list,
                 (Change){.path = path,
                          .shown = own ? own : path_tidy(arena, each->path),
                          .gone = !file_exists(path),
                          .wide = each->was_link || file_is_link(path) || file_is_folder(path)});
    }
    EACH (change, out->list) {
        map_put(arena, &out->by_path, name_of(out->names, change->path), change);
    }
    EACH (entry, index) {
        set_add(arena, &out->tracked,
                name_of(out->names, path_join(arena, out->place.work_tree, entry->path)));
    }
    return error;
}

/* NULL if the file is no link. */
static const char *link_target(Arena *arena, const char *path) {
    char target[PATH_MAX];
    ssize_t size = readlink(path, target, sizeof target);
    return size > 0 ? arena_substring(arena, target, (size_t)size) : NULL;
}

/* `path` is absolute and tidy. Unlike `realpath`, this sees each link of a chain. */
static Route follow(Changes *changes, const char *path, unsigned links) {
    Arena *arena = changes->arena;
    if (strcmp(path, "/") == 0) {
        return (Route){.real = path};
    }
    Name key = name_of(changes->names, path);
    const Route *known = map_get(&changes->routes, key);
    if (known) {
        return *known;
    }
    Route folder = follow(changes, path_folder(arena, path), links);
    const char *name = path_name(path);
    Route route = {strcmp(name, "..") == 0 ? path_folder(arena, folder.real)
                                           : path_join(arena, folder.real, name),
                   folder.change};
    route.change =
        route.change ? route.change : map_get(&changes->by_path, name_of(changes->names, route.real));
    Route *kept = arena_copy(arena, &route, sizeof route); /* Already, so that a loop of links ends. */
    map_put(arena, &changes->routes, key, kept);
    const char *target = links < MOST_LINKS ? link_target(arena, route.real) : NULL;
    if (target) {
        Route rest = follow(changes, path_join(arena, folder.real, target), links + 1);
        *kept = (Route){rest.real, route.change ? route.change : rest.change};
    }
    return *kept;
}

Route changes_follow(Changes *changes, const char *path) {
    return follow(changes, path_join(changes->arena, changes->root, path), 0);
}

bool changes_are_blind_to(Changes *changes, const char *path) {
    Route route = changes_follow(changes, path);
    const char *top = changes->place.work_tree;
    if (route.change || !path_within(route.real, top)) {
        return false;
    }
    /* The index names a submodule, and not the files in it. */
    for (path = route.real; strcmp(path, top) != 0; path = path_folder(changes->arena, path)) {
        if (set_has(&changes->tracked, name_of(changes->names, path))) {
            return false;
        }
    }
    return true;
}
