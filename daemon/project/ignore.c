#include "daemon/project/ignore.h"

#include "daemon/project/git.h"
#include "support/path.h"
#include "support/words.h"

#include <stdlib.h>
#include <string.h>

typedef enum { VERDICT_UNMATCHED, VERDICT_IGNORED, VERDICT_TRACKED } Verdict;

struct Ignore {
    Arena *arena;
    Disk *disk;
    Diags *diags;
    GitPlace place;
    bool enabled;
    Git *git; /* Opened on first use. */
};

static const char *variable(const char *name, const char *otherwise) {
    const char *value = getenv(name);
    return value && *value ? value : otherwise;
}

static File *file_in(Ignore *ignore, const char *folder, const char *name) {
    return disk_file(ignore->disk, path_join(ignore->arena, folder, name));
}

static bool has_patterns(Bytes text) {
    for (const char *line = text.data; *line; line += strcspn(line, "\n")) {
        line += strspn(line, " \t\r\n");
        if (*line && *line != '#') {
            return true;
        }
    }
    return false;
}

static Digest add_rules(Ignore *ignore, Digest rules, File *file) {
    Bytes text;
    if (disk_kind(ignore->disk, file) != FILE_REGULAR ||
        !disk_read(ignore->disk, file, ignore->arena, &text) || !has_patterns(text)) {
        return rules;
    }
    return digest_mix(digest_mix_text(rules, file->path), digest_of(text));
}

/* Follows `core.excludesFile` and includes. Taking too many files for rules costs time alone. */
static Digest add_configured_rules(Ignore *ignore, Digest rules, File *config, unsigned depth) {
    Bytes text;
    if (!depth || disk_kind(ignore->disk, config) != FILE_REGULAR ||
        !disk_read(ignore->disk, config, ignore->arena, &text)) {
        return rules;
    }
    for (const char *line = text.data; *line; line += strcspn(line, "\n")) {
        line += strspn(line, " \t\r\n");
        bool excludes = strncasecmp(line, "excludesfile", strlen("excludesfile")) == 0;
        const char *value = line + strcspn(line, "=\n");
        Strings words = {0};
        if ((excludes || text_starts_with(line, "path")) && *value == '=' &&
            words_split(ignore->arena, arena_substring(ignore->arena, value + 1, strcspn(value + 1, "\n")), 0,
                        &words) &&
            words.count) {
            const char *path = words.items[0];
            File *file = text_starts_with(path, "~/") ? file_in(ignore, variable("HOME", "/"), path + 2)
                                                      : file_in(ignore, config->parent->path, path);
            rules = excludes ? add_rules(ignore, rules, file)
                             : add_configured_rules(ignore, rules, file, depth - 1);
        }
    }
    return rules;
}

static Digest outer_rules(Ignore *ignore, const char *root) {
    enum { DEEPEST_INCLUDE = 3 };
    const char *home = variable("HOME", "/");
    const char *settings = variable("XDG_CONFIG_HOME", path_join(ignore->arena, home, ".config"));
    File *configs[] = {file_in(ignore, "/etc", "gitconfig"), file_in(ignore, home, ".gitconfig"),
                       file_in(ignore, settings, "git/config"),
                       file_in(ignore, ignore->place.common, "config")};
    Digest rules = add_rules(ignore, (Digest){0}, file_in(ignore, settings, "git/ignore"));
    for (size_t i = 0; i < COUNT_OF(configs); i++) {
        rules = add_configured_rules(ignore, rules, configs[i], DEEPEST_INCLUDE);
    }
    rules = add_rules(ignore, rules, file_in(ignore, ignore->place.common, "info/exclude"));
    for (const char *folder = root; strcmp(folder, ignore->place.work_tree) != 0;) {
        folder = path_folder(ignore->arena, folder);
        rules = add_rules(ignore, rules, file_in(ignore, folder, ".gitignore"));
    }
    return rules;
}

static IgnoreScope scope_of(Digest rules) {
    return (IgnoreScope){rules, digest_mix_number(rules, VERDICT_UNMATCHED)};
}

/* Such a verdict holds only while the index is unchanged. */
static Digest matched_verdict(Ignore *ignore, const IgnoreScope *scope, Verdict verdict) {
    Digest index = disk_digest(ignore->disk, file_in(ignore, ignore->place.folder, "index"));
    return digest_mix_number(digest_mix(scope->rules, index), verdict);
}

static bool connect(Ignore *ignore) {
    const char *error;
    if (!ignore->git && !(ignore->git = git_open(ignore->arena, &ignore->place, &error))) {
        diag_warning(ignore->diags, (Span){0}, "cannot read git's ignore rules, so no file is ignored: %s",
                     error);
        ignore->enabled = false;
    }
    return ignore->git;
}

bool ignore_covers(Ignore *ignore, const IgnoreScope *scope, File *file, bool is_folder) {
    if (!ignore->enabled || digest_is_zero(scope->rules) || digest_equal(file->verdict, scope->unmatched)) {
        return false;
    }
    for (Verdict verdict = VERDICT_IGNORED; verdict <= VERDICT_TRACKED && !digest_is_zero(file->verdict);
         verdict++) {
        if (digest_equal(file->verdict, matched_verdict(ignore, scope, verdict))) {
            return verdict == VERDICT_IGNORED;
        }
    }
    if (!connect(ignore)) {
        return false;
    }
    bool matched = git_rules_match(ignore->git, file->path, is_folder);
    bool ignored = matched && !git_tracks(ignore->git, file->path, is_folder);
    file->verdict = matched ? matched_verdict(ignore, scope, ignored ? VERDICT_IGNORED : VERDICT_TRACKED)
                            : scope->unmatched;
    file->unsaved = true;
    return ignored;
}

Ignore *ignore_open(Arena *arena, Disk *disk, const char *root, Diags *diags, IgnoreScope *scope) {
    Ignore *ignore = NEW(arena, Ignore, .arena = arena, .disk = disk, .diags = diags);
    disk_kind(disk, disk_file(disk, ".git")); /* So that `git init` counts as a change. */
    ignore->enabled = git_locate(arena, root, &ignore->place);
    *scope = ignore->enabled ? scope_of(outer_rules(ignore, root)) : (IgnoreScope){0};
    /* A project that an outer repository ignores as a whole is no part of it. */
    if (ignore->enabled && *ignore->place.prefix &&
        ignore_covers(ignore, scope, disk_file(disk, "."), true)) {
        ignore->enabled = false;
    }
    return ignore;
}

void ignore_close(Ignore *ignore) {
    git_close(ignore->git);
}

IgnoreScope ignore_enter(Ignore *ignore, IgnoreScope outer, Files listing) {
    File *file = ignore->enabled ? files_find(listing, ".gitignore") : NULL;
    return file ? scope_of(add_rules(ignore, outer.rules, file)) : outer;
}
