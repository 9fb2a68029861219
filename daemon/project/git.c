#include "daemon/project/git.h"

#include "support/clock.h"
#include "support/file.h"
#include "support/library.h"
#include "support/path.h"

#include <git2.h>
#include <string.h>
#include <sys/stat.h>

/* A lock that is older than this is taken for one that git left behind, or holds while an editor is open. */
#define PATIENCE (10 * SECOND)

/* clang-format off */
#define FUNCTIONS(X) \
    X(git_libgit2_init) X(git_libgit2_shutdown) X(git_error_last) \
    X(git_repository_open) X(git_repository_free) X(git_repository_index) \
    X(git_repository_is_shallow) X(git_index_free) X(git_index_find) \
    X(git_index_find_prefix) X(git_ignore_path_is_ignored) X(git_revparse_single) \
    X(git_object_peel) X(git_object_free) X(git_diff_tree_to_workdir_with_index) \
    X(git_diff_num_deltas) X(git_diff_get_delta) X(git_diff_free)
/* clang-format on */

struct Git {
    struct {
        FUNCTIONS(LIBRARY_FIELD)
    } call;
    Arena *arena;
    GitPlace place;
    git_repository *repository;
    git_index *index; /* Or NULL. */
};

/* Reads a file that names a folder, relative to the file's own. */
static const char *follow(Arena *arena, const char *path, const char *label) {
    Bytes text;
    if (!file_read(arena, path, &text) || !text_starts_with(text.data, label)) {
        return NULL;
    }
    const char *start = text.data + strlen(label);
    return path_real(arena, path_join(arena, path_folder(arena, path),
                                      arena_substring(arena, start, strcspn(start, "\r\n"))));
}

bool git_locate(Arena *arena, const char *root, GitPlace *out) {
    for (const char *top = root;; top = path_folder(arena, top)) {
        const char *marker = path_join(arena, top, ".git");
        const char *folder = file_is_folder(marker) ? marker : follow(arena, marker, "gitdir: ");
        if (folder && file_exists(path_join(arena, folder, "HEAD"))) {
            const char *common = follow(arena, path_join(arena, folder, "commondir"), "");
            *out = (GitPlace){top, folder, common ? common : folder, path_within(root, top)};
            return true;
        }
        if (strcmp(top, "/") == 0) {
            return false;
        }
    }
}

static bool is_recent(Arena *arena, const GitPlace *place, const char *name) {
    struct stat status;
    if (stat(path_join(arena, place->folder, name), &status) != 0) {
        return false;
    }
    int64_t age = clock_wall() - clock_nanoseconds(status.st_mtim);
    return age > -PATIENCE && age < PATIENCE;
}

bool git_is_busy(Arena *arena, const GitPlace *place) {
    bool rebasing = is_recent(arena, place, "rebase-merge") || is_recent(arena, place, "rebase-apply");
    return is_recent(arena, place, "index.lock") ||
           (rebasing && !file_exists(path_join(arena, place->folder, "rebase-merge/stopped-sha")));
}

static const char *last_error(Git *git) {
    const git_error *error = git->call.git_error_last();
    return arena_string(git->arena, error && error->message ? error->message : "unknown error");
}

Git *git_open(Arena *arena, const GitPlace *place, const char **error) {
    static const char *const names[] = {FUNCTIONS(LIBRARY_NAME)};
    Git *git = NEW(arena, Git, .arena = arena, .place = *place);
    *error = library_load(arena, "libgit2.so." LIBGIT2_SOVERSION, names, COUNT_OF(names), &git->call);
    if (*error) {
        return NULL;
    }
    if (git->call.git_libgit2_init() < 0 ||
        git->call.git_repository_open(&git->repository, place->work_tree) != 0) {
        *error = last_error(git);
        git_close(git);
        return NULL;
    }
    return git;
}

void git_close(Git *git) {
    if (git) {
        git->call.git_index_free(git->index);
        git->call.git_repository_free(git->repository);
        git->call.git_libgit2_shutdown();
    }
}

static const char *from_top(Git *git, const char *path, bool is_folder) {
    return arena_format(git->arena, "%s%s", path_join(git->arena, git->place.prefix, path),
                        is_folder ? "/" : "");
}

bool git_rules_match(Git *git, const char *path, bool is_folder) {
    int ignored = 0;
    return git->call.git_ignore_path_is_ignored(&ignored, git->repository, from_top(git, path, is_folder)) ==
               0 &&
           ignored;
}

bool git_tracks(Git *git, const char *path, bool is_folder) {
    if (!git->index && git->call.git_repository_index(&git->index, git->repository) != 0) {
        return false;
    }
    const char *full = from_top(git, path, is_folder);
    return (is_folder ? git->call.git_index_find_prefix(NULL, git->index, full)
                      : git->call.git_index_find(NULL, git->index, full)) == 0;
}

static const char *list_changes(Git *git, git_tree *tree, Strings *out) {
    git_diff_options options = {.version = GIT_DIFF_OPTIONS_VERSION,
                                .ignore_submodules = GIT_SUBMODULE_IGNORE_UNSPECIFIED};
    options.flags =
        GIT_DIFF_INCLUDE_UNTRACKED | GIT_DIFF_RECURSE_UNTRACKED_DIRS | GIT_DIFF_INCLUDE_TYPECHANGE;
    git_diff *diff = NULL;
    if (git->call.git_diff_tree_to_workdir_with_index(&diff, git->repository, tree, &options) != 0) {
        return last_error(git);
    }
    for (size_t i = 0; i < git->call.git_diff_num_deltas(diff); i++) {
        const git_diff_delta *delta = git->call.git_diff_get_delta(diff, i);
        vec_push(git->arena, out, arena_string(git->arena, delta->new_file.path));
    }
    git->call.git_diff_free(diff);
    return NULL;
}

const char *git_changes_since(Git *git, const char *revision, Strings *out) {
    git_object *object = NULL;
    git_object *tree = NULL;
    const char *error;
    if (git->call.git_revparse_single(&object, git->repository, revision) == 0 &&
        git->call.git_object_peel(&tree, object, GIT_OBJECT_TREE) == 0) {
        error = list_changes(git, (git_tree *)tree, out);
    } else {
        error = last_error(git);
        if (git->call.git_repository_is_shallow(git->repository) > 0) {
            error = arena_format(git->arena,
                                 "%s; this clone is shallow, so `git fetch --deepen` may bring it", error);
        }
    }
    git->call.git_object_free(tree);
    git->call.git_object_free(object);
    return error;
}
