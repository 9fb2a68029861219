#include "daemon/project/git/repository.h"

#include "daemon/project/git/library.h"
#include "daemon/project/git/program.h"
#include "support/file.h"
#include "support/path.h"

static const char *both_failed(Arena *arena, const char *program, const char *library) {
    return program && library ? arena_format(arena, "%s (and from libgit2: %s)", program, library) : NULL;
}

const char *git_read_index(Arena *arena, const GitPlace *place, GitIndex *out) {
    *out = (GitIndex){0};
    const char *library = git_library_read_index(arena, place, out);
    return library ? both_failed(arena, git_program_read_index(arena, place, out), library) : NULL;
}

/* The program comes first here. It runs filters and looks into submodules as users expect, where libgit2 may
 * give another answer without failing. */
const char *git_changes_since(Arena *arena, const GitPlace *place, const char *revision, GitChanges *out) {
    *out = (GitChanges){0};
    GitIndex index = {0};
    const char *error = git_program_changes_since(arena, place, revision, out);
    error = error ? error : git_program_read_index(arena, place, &index);
    if (error) {
        *out = (GitChanges){0};
        const char *library = git_library_changes_since(arena, place, revision, out);
        error = both_failed(arena, error, library ? library : git_library_read_index(arena, place, &index));
    }
    if (error && file_exists(path_join(arena, place->common, "shallow"))) {
        return arena_format(arena, "%s; this clone is shallow, so `git fetch --deepen` may bring it", error);
    }
    EACH (entry, index) { /* Git has not looked at these. */
        if (entry->tracking == TRACKED_ASSUMED ||
            (entry->tracking == TRACKED_SKIPPED &&
             file_exists(path_join(arena, place->work_tree, entry->path)))) {
            vec_push(arena, out, (GitChange){.path = entry->path});
        }
    }
    return error;
}
