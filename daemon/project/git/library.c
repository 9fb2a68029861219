#include "daemon/project/git/library.h"

#include "daemon/project/git/rules.h"
#include "support/library.h"
#include "support/path.h"

#include <git2.h>
#include <string.h>

/* clang-format off */
#define FUNCTIONS(X) \
    X(git_libgit2_init) X(git_libgit2_shutdown) X(git_error_last) \
    X(git_repository_open) X(git_repository_free) X(git_repository_index) \
    X(git_index_free) X(git_index_entrycount) X(git_index_get_byindex) \
    X(git_revparse_single) X(git_object_peel) X(git_object_free) \
    X(git_diff_tree_to_workdir_with_index) X(git_diff_num_deltas) \
    X(git_diff_get_delta) X(git_diff_free)
/* clang-format on */

typedef struct {
    struct {
        FUNCTIONS(LIBRARY_FIELD)
    } call;
    Arena *arena;
    const GitPlace *place;
    git_repository *repository;
} Git;

static const char *last_error(Git *git) {
    const git_error *error = git->call.git_error_last();
    return arena_string(git->arena, error && error->message ? error->message : "unknown error");
}

/* Returns `error`. */
static const char *close_after(Git *git, const char *error) {
    git->call.git_repository_free(git->repository);
    git->call.git_libgit2_shutdown();
    return error;
}

static const char *open_repository(Arena *arena, const GitPlace *place, Git *git) {
    static const char *const names[] = {FUNCTIONS(LIBRARY_NAME)};
    *git = (Git){.arena = arena, .place = place};
    const char *error =
        library_load(arena, "libgit2.so." LIBGIT2_SOVERSION, names, COUNT_OF(names), &git->call);
    if (!error && (git->call.git_libgit2_init() < 0 ||
                   git->call.git_repository_open(&git->repository, place->work_tree) != 0)) {
        return close_after(git, last_error(git));
    }
    return error;
}

const char *git_library_read_index(Arena *arena, const GitPlace *place, GitIndex *out) {
    Git git;
    git_index *index = NULL;
    const char *error = open_repository(arena, place, &git);
    if (error) {
        return error;
    }
    if (git.call.git_repository_index(&index, git.repository) != 0) {
        return close_after(&git, last_error(&git));
    }
    for (size_t i = 0; i < git.call.git_index_entrycount(index); i++) {
        const git_index_entry *entry = git.call.git_index_get_byindex(index, i);
        Tracking tracking = entry->flags_extended & GIT_INDEX_ENTRY_SKIP_WORKTREE ? TRACKED_SKIPPED
                            : entry->flags & GIT_INDEX_ENTRY_VALID                ? TRACKED_ASSUMED
                                                                                  : TRACKED_PLAINLY;
        vec_push(arena, out, (IndexEntry){arena_string(arena, entry->path), tracking});
    }
    git.call.git_index_free(index);
    return close_after(&git, NULL);
}

/* Which untracked files are ignored is for our rules to say, and not for libgit2's. */
static void add_changes(Git *git, const git_diff *diff, GitChanges *out) {
    Arena *arena = git->arena;
    Disk *disk = disk_open(NULL);
    const GitRules top = git_rules_open(arena, disk, git->place);
    GitRules rules = {0}; /* Those of the last untracked file, whose neighbours come next. */
    for (size_t i = 0; i < git->call.git_diff_num_deltas(diff); i++) {
        const git_diff_delta *delta = git->call.git_diff_get_delta(diff, i);
        const char *path = path_tidy(arena, delta->new_file.path);
        const char *name = path_name(path);
        bool untracked = delta->status == GIT_DELTA_UNTRACKED || delta->status == GIT_DELTA_IGNORED;
        if (untracked &&
            !(rules.folder && bytes_equal(bytes_of(rules.folder), (Bytes){path, (size_t)(name - path)}))) {
            rules = git_rules_around(arena, disk, git->place, top, path);
        }
        if (!untracked || !git_rules_match(arena, &rules, name, text_ends_with(delta->new_file.path, "/"))) {
            uint16_t mode = delta->old_file.mode;
            vec_push(arena, out, (GitChange){path, mode == GIT_FILEMODE_LINK || mode == GIT_FILEMODE_COMMIT});
        }
    }
    disk_close(disk);
}

const char *git_library_changes_since(Arena *arena, const GitPlace *place, const char *revision,
                                      GitChanges *out) {
    Git git;
    const char *error = open_repository(arena, place, &git);
    if (error) {
        return error;
    }
    git_diff_options options = {.version = GIT_DIFF_OPTIONS_VERSION,
                                .flags = GIT_DIFF_INCLUDE_UNTRACKED | GIT_DIFF_RECURSE_UNTRACKED_DIRS |
                                         GIT_DIFF_INCLUDE_IGNORED | GIT_DIFF_INCLUDE_TYPECHANGE,
                                .ignore_submodules = GIT_SUBMODULE_IGNORE_NONE};
    git_object *object = NULL;
    git_object *tree = NULL;
    git_diff *diff = NULL;
    if (git.call.git_revparse_single(&object, git.repository, revision) == 0 &&
        git.call.git_object_peel(&tree, object, GIT_OBJECT_TREE) == 0 &&
        git.call.git_diff_tree_to_workdir_with_index(&diff, git.repository, (git_tree *)tree, &options) ==
            0) {
        add_changes(&git, diff, out);
    } else {
        error = last_error(&git);
    }
    git.call.git_diff_free(diff);
    git.call.git_object_free(tree);
    git.call.git_object_free(object);
    return close_after(&git, error);
}
