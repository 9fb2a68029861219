#include "daemon/project/git/settings.h"

#include "daemon/project/git/wildcard.h"
#include "support/path.h"

#include <ctype.h>
#include <pwd.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum { DEEPEST_INCLUDE = 10, MOST_FILES = 1000 };

typedef struct {
    Arena *arena;
    Disk *disk;
    const GitPlace *place;
    GitSettings settings;
    bool worktree_config;
    Strings remotes;   /* Their URLs. */
    bool asks_remotes; /* A condition has asked for them. */
    unsigned depth, file_count;
} Reader;

static const char *variable(const char *name, const char *otherwise) {
    const char *value = getenv(name);
    return value && *value ? value : otherwise;
}

/* A name with no value is true. */
static bool is_true(const char *value) {
    return !value || strcasecmp(value, "true") == 0 || strcasecmp(value, "yes") == 0 ||
           strcasecmp(value, "on") == 0 || strtol(value, NULL, 0) != 0;
}

static const char *expand_home(Arena *arena, const char *path) {
    if (*path != '~') {
        return path;
    }
    const char *user = arena_substring(arena, path + 1, strcspn(path + 1, "/"));
    const struct passwd *entry = *user ? getpwnam(user) : NULL;
    const char *home = !*user ? variable("HOME", NULL) : entry ? entry->pw_dir : NULL;
    const char *real = home ? path_real(arena, home) : NULL;
    return real ? ARENA_JOIN(arena, strcmp(real, "/") == 0 ? "" : real, path + 1 + strlen(user)) : path;
}

static bool read_text(Reader *reader, const char *path, Bytes *out) {
    File *file = disk_file(reader->disk, path_tidy(reader->arena, path));
    return disk_kind(reader->disk, file) == FILE_REGULAR && disk_read(reader->disk, file, reader->arena, out);
}

/* What follows `prefix`, or NULL. */
static const char *after(const char *text, const char *prefix) {
    return strncasecmp(text, prefix, strlen(prefix)) == 0 ? text + strlen(prefix) : NULL;
}

static bool matches_under(Reader *reader, const char *pattern, const char *text, bool ignore_case) {
    return wildcard_matches(ARENA_JOIN(reader->arena, pattern, text_ends_with(pattern, "/") ? "**" : ""),
                            text, ignore_case);
}

static bool is_in_folder(Reader *reader, const char *pattern, const char *origin, bool ignore_case) {
    Arena *arena = reader->arena;
    const char *real = text_starts_with(pattern, "./") ? path_real(arena, origin) : NULL;
    pattern = real ? ARENA_JOIN(arena, path_folder(arena, real), pattern + 1) : expand_home(arena, pattern);
    return matches_under(reader, ARENA_JOIN(arena, *pattern == '/' ? "" : "**/", pattern),
                         reader->place->folder, ignore_case);
}

static bool is_on_branch(Reader *reader, const char *pattern) {
    Bytes head;
    const char *branch = read_text(reader, path_join(reader->arena, reader->place->folder, "HEAD"), &head)
                             ? after(head.data, "ref: refs/heads/")
                             : NULL;
    return branch && matches_under(reader, pattern,
                                   arena_substring(reader->arena, branch, strcspn(branch, "\n")), false);
}

static bool has_remote(Reader *reader, const char *pattern) {
    reader->asks_remotes = true;
    EACH (url, reader->remotes) {
        if (wildcard_matches(pattern, *url, false)) {
            return true;
        }
    }
    return false;
}

static bool holds(Reader *reader, const char *condition, const char *origin) {
    const char *rest;
    return (rest = after(condition, "gitdir:"))     ? is_in_folder(reader, rest, origin, false)
           : (rest = after(condition, "gitdir/i:")) ? is_in_folder(reader, rest, origin, true)
           : (rest = after(condition, "onbranch:"))
               ? is_on_branch(reader, rest)
               : (rest = after(condition, "hasconfig:remote.*.url:")) && has_remote(reader, rest);
}

/* For a key `section.subsection.name`, gives the subsection; else NULL. */
static const char *subsection_of(Arena *arena, const char *key, const char *section, const char *name) {
    const char *start = after(key, section);
    const char *end = strrchr(key, '.');
    return start && end >= start && strcasecmp(end, name) == 0
               ? arena_substring(arena, start, (size_t)(end - start))
               : NULL;
}

static void read_file(Reader *reader, const char *path);

/* `origin` is the file that has the setting. */
static void take_setting(Reader *reader, const char *key, const char *value, const char *origin) {
    Arena *arena = reader->arena;
    const char *condition = subsection_of(arena, key, "includeif.", ".path");
    if (strcasecmp(key, "core.ignorecase") == 0) {
        reader->settings.ignore_case = is_true(value);
    } else if (strcasecmp(key, "extensions.worktreeconfig") == 0) {
        reader->worktree_config = is_true(value);
    } else if (!value) {
        return;
    } else if (strcasecmp(key, "core.excludesfile") == 0) {
        reader->settings.excludes_file =
            *value ? path_join(arena, reader->place->work_tree, expand_home(arena, value)) : NULL;
    } else if (subsection_of(arena, key, "remote.", ".url")) {
        vec_push(arena, &reader->remotes, value);
    } else if (strcasecmp(key, "include.path") == 0 || (condition && holds(reader, condition, origin))) {
        read_file(reader, path_join(arena, path_folder(arena, origin), expand_home(arena, value)));
    }
}

/* [section], [section.subsection] or [section "subsection"]. Starts past the `[`. */
static const char *take_section(Arena *arena, const char **at) {
    Buffer section = {.arena = arena};
    for (bool quoted = false; **at && **at != '\n' && (quoted || **at != ']'); ++*at) {
        if (**at == '"') {
            buffer_add_text(&section, quoted ? "" : ".");
            quoted = !quoted;
        } else if (quoted || !isspace((unsigned char)**at)) {
            *at += **at == '\\' && (*at)[1];
            buffer_add_char(&section, **at);
        }
    }
    *at += **at == ']';
    return buffer_text(&section);
}

/* Starts past the `=`, and stops at the end of the line or at a comment. */
static const char *take_value(Arena *arena, const char **at) {
    Buffer value = {.arena = arena};
    size_t size = 0; /* Without the spaces at its end. */
    for (bool quoted = false; **at && **at != '\n' && (quoted || !strchr("#;", **at));) {
        char c = *(*at)++;
        if (c == '"') {
            quoted = !quoted;
        } else if (c == '\\' && **at) {
            *at += text_starts_with(*at, "\r\n");
            c = *(*at)++;
            buffer_add(&value, c == 'n' ? "\n" : c == 't' ? "\t" : c == 'b' ? "\b" : &c, c != '\n');
        } else if (quoted || !isspace((unsigned char)c)) {
            buffer_add_char(&value, c);
        } else {
            buffer_add(&value, &c, value.size > 0);
            continue;
        }
        size = value.size;
    }
    return arena_substring(arena, buffer_text(&value), size);
}

static void read_file(Reader *reader, const char *path) {
    Arena *arena = reader->arena;
    Bytes text;
    if (reader->depth > DEEPEST_INCLUDE || ++reader->file_count > MOST_FILES ||
        !read_text(reader, path, &text)) {
        return;
    }
    reader->depth++;
    const char *section = "";
    for (const char *at = text.data; *at;) {
        if (*at == '[') {
            at++;
            section = take_section(arena, &at);
        } else if (*at == '#' || *at == ';') {
            at += strcspn(at, "\n");
        } else if (isalpha((unsigned char)*at)) {
            const char *name = arena_substring(arena, at, strcspn(at, " \t\r\n=#;"));
            at += strlen(name);
            at += strspn(at, " \t");
            bool has_value = *at == '=';
            at += has_value;
            take_setting(reader, ARENA_JOIN(arena, section, ".", name),
                         has_value ? take_value(arena, &at) : NULL, path);
        } else {
            at++;
        }
    }
    reader->depth--;
}

/* `git -c key=value` tells its hooks by the word `'key'='value'`, or in older versions `'key=value'`. */
static void add_parameters(Arena *arena, const char *at, Strings *settings) {
    for (; *(at += strspn(at, " "));) {
        Buffer word = {.arena = arena};
        for (bool quoted = false; *at && (quoted || *at != ' '); at++) {
            if (*at == '\'') {
                quoted = !quoted;
            } else {
                at += !quoted && *at == '\\' && at[1];
                buffer_add_char(&word, *at);
            }
        }
        vec_push(arena, settings, buffer_text(&word));
    }
}

/* Each is `key=value`, or a key alone. */
static Strings settings_in_environment(Arena *arena) {
    Strings settings = {0};
    long count = strtol(variable("GIT_CONFIG_COUNT", "0"), NULL, 10);
    const char *key;
    for (long i = 0; i < count && (key = getenv(arena_format(arena, "GIT_CONFIG_KEY_%ld", i))); i++) {
        vec_push(arena, &settings,
                 ARENA_JOIN(arena, key, "=", variable(arena_format(arena, "GIT_CONFIG_VALUE_%ld", i), "")));
    }
    add_parameters(arena, variable("GIT_CONFIG_PARAMETERS", ""), &settings);
    return settings;
}

static void read_all(Reader *reader) {
    Arena *arena = reader->arena;
    const GitPlace *place = reader->place;
    const char *home = variable("HOME", "/");
    const char *folder = variable("XDG_CONFIG_HOME", path_join(arena, home, ".config"));
    const char *global = getenv("GIT_CONFIG_GLOBAL");
    reader->settings = (GitSettings){.excludes_file = path_join(arena, folder, "git/ignore")};
    if (!is_true(variable("GIT_CONFIG_NOSYSTEM", "false"))) {
        read_file(reader, variable("GIT_CONFIG_SYSTEM", "/etc/gitconfig"));
    }
    if (!global) {
        read_file(reader, path_join(arena, folder, "git/config"));
    }
    read_file(reader, global ? global : path_join(arena, home, ".gitconfig"));
    read_file(reader, path_join(arena, place->common, "config"));
    if (reader->worktree_config) {
        read_file(reader, path_join(arena, place->folder, "config.worktree"));
    }
    Strings settings = settings_in_environment(arena);
    EACH (setting, settings) {
        const char *equals = strchrnul(*setting, '=');
        take_setting(reader, arena_substring(arena, *setting, (size_t)(equals - *setting)),
                     *equals ? equals + 1 : NULL, "/");
    }
}

GitSettings git_settings_read(Arena *arena, Disk *disk, const GitPlace *place) {
    Reader reader = {.arena = arena, .disk = disk, .place = place};
    read_all(&reader);
    if (reader.asks_remotes) { /* A condition sees the remotes of later files too. */
        read_all(&reader);
    }
    return reader.settings;
}

Digest git_settings_environment(Arena *arena) {
    static const char *const names[] = {"GIT_CONFIG_NOSYSTEM", "GIT_CONFIG_SYSTEM", "GIT_CONFIG_GLOBAL"};
    Digest digest = {0};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        digest = digest_mix_text(digest, getenv(names[i]));
    }
    Strings settings = settings_in_environment(arena);
    EACH (setting, settings) {
        digest = digest_mix_text(digest, *setting);
    }
    return digest;
}
