#include "daemon/project/walk.h"

#include "daemon/project/ignore.h"
#include "daemon/project/layout.h"
#include "support/path.h"
#include "support/words.h"

#include <string.h>

typedef enum {
    FIND_NOTHING,
    FIND_HASKELL,
    FIND_COQ,
    FIND_DESCRIPTION,
    FIND_PACKAGE_LIST,
    FIND_COMPANION
} FindKind;

typedef struct {
    Arena *arena;
    Disk *disk;
    Diags *diags;
    const Tree *tree;
    Strings others;
    Ignore *ignore;  /* Or NULL. */
    Strings entered; /* The real paths of the tree, once a link is met, and of the links followed. */
    Finds finds;
} Walk;

static FindKind classify(const char *name) {
    const char *extension = path_extension(name);
    if (*name == '.' || *name == '#' || text_starts_with(name, "flycheck_") || strstr(name, "_flymake.")) {
        return FIND_NOTHING; /* Editors' locks and scratch copies. */
    }
    if (strcmp(extension, ".hs") == 0 || strcmp(extension, ".lhs") == 0) {
        return FIND_HASKELL;
    }
    if (strcmp(extension, ".v") == 0) {
        return text_ends_with(name, ".preamble.v") || text_ends_with(name, ".midamble.v") ? FIND_COMPANION
                                                                                          : FIND_COQ;
    }
    if (strcmp(extension, ".cabal") == 0 || strcmp(name, HPACK_FILE) == 0) {
        return FIND_DESCRIPTION;
    }
    if (strcmp(name, CABAL_PROJECT_FILE) == 0 || strcmp(name, STACK_FILE) == 0) {
        return FIND_PACKAGE_LIST;
    }
    return strcmp(extension, ".edits") == 0 ? FIND_COMPANION : FIND_NOTHING;
}

bool walk_tells_of_packages(const char *name) {
    return classify(name) == FIND_DESCRIPTION || classify(name) == FIND_PACKAGE_LIST;
}

static bool is_skipped_folder(const char *name) {
    return *name == '.' || strcmp(name, OUTPUT_FOLDER) == 0 || strcmp(name, "dist-newstyle") == 0;
}

bool walk_cares_for(const char *name, bool is_folder) {
    static const char *const names[] = {"edits", "flags", ".gitignore"};
    return strcmp(name, ".git") == 0 ||
           (is_folder ? !is_skipped_folder(name)
                      : classify(name) != FIND_NOTHING || text_is_among(name, names, COUNT_OF(names)) ||
                            text_ends_with(name, ".vo"));
}

/* A link is followed only to a place that neither holds nor lies in one that the walk covers, so there are no
 * loops and no doubles. */
static bool should_follow(Walk *walk, const File *link) {
    if (!walk->entered.count) {
        const char *top = path_real(walk->arena, walk->tree->folder->path);
        vec_push(walk->arena, &walk->entered, top ? top : "/");
    }
    const char *real = path_real(walk->arena, link->path);
    EACH (entered, walk->entered) {
        if (!real || path_within(real, *entered)) {
            return false;
        }
        if (path_within(*entered, real)) {
            if (entered != walk->entered.items && walk->tree->origin == ORIGIN_PROJECT) {
                diag_warning(walk->diags, (Span){.source = &(Source){.path = link->path}},
                             "left out, since another link leads into this folder, to %s", *entered);
            }
            return false;
        }
    }
    vec_push(walk->arena, &walk->entered, real);
    return true;
}

static bool is_left_out(Walk *walk, const IgnoreScope *scope, File *file, bool is_folder) {
    return (walk->tree->config.exclude.count &&
            config_excludes(&walk->tree->config, path_within(file->path, walk->tree->folder->path))) ||
           (walk->ignore && ignore_covers(walk->ignore, scope, file, is_folder));
}

static void take_file(Walk *walk, const IgnoreScope *scope, File *file) {
    FindKind kind = classify(file->name);
    if (kind == FIND_NOTHING || (kind != FIND_COMPANION && is_left_out(walk, scope, file, false))) {
        return;
    }
    if (disk_kind(walk->disk, file) == FILE_MISSING) {
        if (file->link && walk->tree->origin == ORIGIN_PROJECT) {
            diag_warning(walk->diags, (Span){.source = &(Source){.path = file->path}},
                         "left out, since this link leads to no file");
        }
        return;
    }
    Files *lists[] = {NULL,
                      &walk->finds.haskell,
                      &walk->finds.coq,
                      &walk->finds.descriptions,
                      &walk->finds.package_lists,
                      &walk->finds.companions};
    vec_push(walk->arena, lists[kind], file);
}

/* Its files are found by module name. Listing its folders has them watched. */
static void watch_module_edits(Walk *walk, File *folder) {
    Files listing = disk_list(walk->disk, folder, true);
    EACH (entry, listing) {
        if (disk_is_real_folder(walk->disk, *entry)) {
            watch_module_edits(walk, *entry);
        }
    }
}

static void walk_folder(Walk *walk, File *folder, const IgnoreScope *outer) {
    Files listing = disk_list(walk->disk, folder, true);
    if (folder->kind == FILE_FOLDER && !folder->listed) {
        diag_warning(walk->diags, (Span){.source = &(Source){.path = folder->path}},
                     "cannot read this folder, so any modules in it are left out");
    }
    IgnoreScope scope = walk->ignore ? ignore_enter(walk->ignore, outer, folder, listing) : (IgnoreScope){0};
    EACH (each, listing) {
        File *entry = *each;
        if (!disk_is_folder(walk->disk, entry)) {
            take_file(walk, &scope, entry);
        } else if (strcmp(entry->name, MODULE_EDITS_FOLDER) == 0) {
            watch_module_edits(walk, entry);
        } else if (!is_skipped_folder(entry->name) && !words_contain(walk->others, entry->path) &&
                   disk_kind(walk->disk, entry) == FILE_FOLDER &&
                   !is_left_out(walk, &scope, entry, !entry->link) &&
                   (!entry->link || should_follow(walk, entry))) {
            walk_folder(walk, entry, &scope);
        }
    }
}

Finds walk_tree(Arena *arena, Disk *disk, const Project *project, const Tree *tree, Strings others,
                Diags *diags) {
    Walk walk = {.arena = arena, .disk = disk, .diags = diags, .tree = tree, .others = others};
    if (tree->origin == ORIGIN_PROJECT) {
        walk.ignore = ignore_open(arena, disk, project->root, diags);
    }
    walk_folder(&walk, tree->folder, NULL);
    return walk.finds;
}
