#include "daemon/project/git/place.h"

#include "support/clock.h"
#include "support/file.h"
#include "support/path.h"

#include <string.h>
#include <sys/stat.h>

/* A lock that is older than this is taken for one that git left behind, or holds while an editor is open. */
#define PATIENCE (10 * SECOND)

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
