#include "daemon/project/ignore.h"

#include "daemon/project/git/repository.h"
#include "support/path.h"

#include <ctype.h>
#include <string.h>

typedef enum { VERDICT_UNMATCHED, VERDICT_IGNORED, VERDICT_TRACKED } Verdict;

struct Repository {
    GitPlace place;
    GitRules top;
    Repository *outer; /* The one in which the walk met it, or NULL. */
    File *index;
    bool unreadable;
    NameTable *files, *folders; /* What it tracks. NULL until the index is read. */
};

struct Ignore {
    Arena *arena;
    Disk *disk;
    Diags *diags;
    const char *root;
    VEC(Repository *) repositories;
};

Ignore *ignore_open(Arena *arena, Disk *disk, const char *root, Diags *diags) {
    return NEW(arena, Ignore, .arena = arena, .disk = disk, .diags = diags, .root = root);
}

static Repository *repository_at(Ignore *ignore, const GitPlace *place, Repository *outer) {
    EACH (known, ignore->repositories) {
        if ((*known)->outer == outer && strcmp((*known)->place.work_tree, place->work_tree) == 0) {
            return *known;
        }
    }
    Repository *repository = NEW(
        ignore->arena, Repository, .place = *place, .top = git_rules_open(ignore->arena, ignore->disk, place),
        .outer = outer, .index = disk_file(ignore->disk, path_join(ignore->arena, place->folder, "index")));
    vec_push(ignore->arena, &ignore->repositories, repository);
    return repository;
}

/* The spelling under which the repository's tables know a path. */
static Bytes spelling(Arena *arena, const Repository *repository, const char *path) {
    if (!repository->top.ignore_case) {
        return bytes_of(path);
    }
    char *lower = arena_string(arena, path);
    for (char *c = lower; *c; c++) {
        *c = (char)tolower((unsigned char)*c);
    }
    return bytes_of(lower);
}

/* Takes off the last part of a path. False if that was all. */
static bool go_up(Bytes *path) {
    const char *slash = memrchr(path->data, '/', path->size);
    path->size = slash ? (size_t)(slash - path->data) : 0;
    return slash;
}

static bool read_index(Ignore *ignore, Repository *repository) {
    if (repository->files || repository->unreadable) {
        return !repository->unreadable;
    }
    GitIndex index;
    const char *error = git_read_index(ignore->arena, &repository->place, &index);
    if (error) {
        diag_warning(ignore->diags, (Span){0},
                     "cannot tell what git tracks in %s, so no file there is ignored: %s",
                     repository->place.work_tree, error);
        repository->unreadable = true;
        return false;
    }
    repository->files = name_table_new(ignore->arena);
    repository->folders = name_table_new(ignore->arena);
    EACH (entry, index) {
        Bytes path = spelling(ignore->arena, repository, entry->path);
        name_intern(repository->files, path);
        while (go_up(&path) && !name_find(repository->folders, path)) {
            name_intern(repository->folders, path);
        }
    }
    return true;
}

/* For a folder, whether anything in it is. The files of a submodule that has lost its `.git` count as
 * tracked, and so do those that an outer repository tracked before an inner one was made around them. */
static bool is_tracked(Arena *arena, const IgnoreScope *scope, const char *name, bool is_folder) {
    const char *real =
        path_join(arena, scope->repository->place.work_tree, ARENA_JOIN(arena, scope->rules.folder, name));
    for (const Repository *repository = scope->repository; repository; repository = repository->outer) {
        Bytes path = spelling(arena, repository, path_within(real, repository->place.work_tree));
        if (is_folder && name_find(repository->folders, path)) {
            return true;
        }
        do {
            if (name_find(repository->files, path)) {
                return true;
            }
        } while (repository == scope->repository && go_up(&path));
    }
    return false;
}

static Digest seal(Digest grounds, bool is_folder, Verdict verdict) {
    return digest_mix_number(digest_mix_number(grounds, is_folder), verdict);
}

/* A verdict on a file that matches holds only while the indexes are unchanged. */
static Digest grounds_of_match(Ignore *ignore, const IgnoreScope *scope) {
    Digest grounds = scope->rules.digest;
    for (const Repository *repository = scope->repository; repository; repository = repository->outer) {
        grounds = digest_mix(grounds, disk_digest(ignore->disk, repository->index));
    }
    return grounds;
}

static void keep_verdict(File *file, Digest verdict) {
    file->verdict = verdict;
    file->unsaved = true;
}

bool ignore_covers(Ignore *ignore, const IgnoreScope *scope, File *file, bool is_folder) {
    if (!scope->rules.files || digest_equal(file->verdict, scope->unmatched[is_folder])) {
        return false;
    }
    if (!git_rules_match(ignore->arena, &scope->rules, file->name, is_folder)) {
        keep_verdict(file, scope->unmatched[is_folder]);
        return false;
    }
    Digest grounds = grounds_of_match(ignore, scope);
    for (Verdict verdict = VERDICT_IGNORED; verdict <= VERDICT_TRACKED; verdict++) {
        if (digest_equal(file->verdict, seal(grounds, is_folder, verdict))) {
            return verdict == VERDICT_IGNORED;
        }
    }
    for (Repository *repository = scope->repository; repository; repository = repository->outer) {
        if (!read_index(ignore, repository)) {
            return false;
        }
    }
    bool tracked = is_tracked(ignore->arena, scope, file->name, is_folder);
    keep_verdict(file, seal(grounds, is_folder, tracked ? VERDICT_TRACKED : VERDICT_IGNORED));
    return !tracked;
}

static IgnoreScope scope_of(Repository *repository, GitRules rules) {
    IgnoreScope scope = {.repository = repository, .rules = rules};
    for (int is_folder = false; rules.files && is_folder <= true; is_folder++) {
        scope.unmatched[is_folder] = seal(rules.digest, is_folder, VERDICT_UNMATCHED);
    }
    return scope;
}

/* For a folder that the walk did not reach from its real parent. One that a repository ignores as a whole is
 * no part of that repository. */
static IgnoreScope scope_from_afar(Ignore *ignore, const char *real) {
    Arena *arena = ignore->arena;
    GitPlace place;
    if (!real || !git_locate(arena, real, &place)) {
        return (IgnoreScope){0};
    }
    Repository *repository = repository_at(ignore, &place, NULL);
    if (!*place.prefix) {
        return (IgnoreScope){.repository = repository, .rules = repository->top};
    }
    IgnoreScope parent =
        scope_of(repository, git_rules_around(arena, ignore->disk, &place, repository->top, place.prefix));
    File *folder = disk_file(ignore->disk, real);
    return ignore_covers(ignore, &parent, folder, true)
               ? (IgnoreScope){0}
               : (IgnoreScope){.repository = repository,
                               .rules = git_rules_enter(arena, &parent.rules, folder->name)};
}

/* The repository whose work tree starts at this folder, or NULL. */
static Repository *repository_in(Ignore *ignore, const File *folder, Repository *outer) {
    const char *real = path_real(ignore->arena, folder->path);
    GitPlace place;
    return real && git_locate(ignore->arena, real, &place) && !*place.prefix &&
                   (!outer || path_within(real, outer->place.work_tree))
               ? repository_at(ignore, &place, outer)
               : NULL;
}

IgnoreScope ignore_enter(Ignore *ignore, const IgnoreScope *outer, File *folder, Files listing) {
    File *marker = files_find(listing, ".git");
    if (marker && disk_kind(ignore->disk, marker) == FILE_FOLDER) {
        disk_kind(ignore->disk,
                  disk_child(ignore->disk, marker, "objects")); /* `git init` may be under way. */
    }
    IgnoreScope scope = {0};
    if (!outer || folder->link) {
        scope = scope_from_afar(ignore, outer ? path_real(ignore->arena, folder->path) : ignore->root);
    } else if (marker && (scope.repository = repository_in(ignore, folder, outer->repository))) {
        scope.rules = scope.repository->top;
    } else if ((scope.repository = outer->repository)) {
        scope.rules = git_rules_enter(ignore->arena, &outer->rules, folder->name);
    }
    File *file = scope.repository ? files_find(listing, ".gitignore") : NULL;
    if (file) {
        git_rules_add(ignore->arena, ignore->disk, &scope.rules, file);
    }
    return scope_of(scope.repository, scope.rules);
}
