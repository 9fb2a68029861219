#include "daemon/project/config.h"

#include "daemon/project/coq_options.h"
#include "support/encoding.h"
#include "support/file.h"
#include "support/path.h"
#include "support/words.h"

#include <ctype.h>
#include <fnmatch.h>
#include <ini.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#define DEFAULT_MAX_SIZE (INT64_C(2) << 30)
enum { LONGEST_LINE = 1 << 16, KIBI = 1024 };

typedef struct {
    Arena *arena;
    Diags *diags;
    Config *config;
    const char *rest;
    Span span; /* The line that inih has last read. */
} Reader;

Config config_default(void) {
    return (Config){.max_size = DEFAULT_MAX_SIZE};
}

bool config_parse_recursion(const char *text, RecursionMode *out) {
    static const char *const names[] = {"deferred", "fuel", "reject"};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        if (strcasecmp(text, names[i]) == 0) {
            *out = (RecursionMode)i;
            return true;
        }
    }
    return false;
}

bool config_parse_compat(const char *text, Compat *out) {
    static const char *const names[] = {[COMPAT_NONE] = "none", [COMPAT_HS_TO_COQ] = "hs-to-coq"};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        if (strcasecmp(text, names[i]) == 0) {
            *out = (Compat)i;
            return true;
        }
    }
    return false;
}

/* A single value, without the quotes that may be around it. */
static const char *unquoted(Reader *reader, const char *value) {
    size_t length = strlen(value);
    bool quoted = length >= 2 && (*value == '"' || *value == '\'') && value[length - 1] == *value;
    return quoted ? arena_substring(reader->arena, value + 1, length - 2)
                  : arena_string(reader->arena, value);
}

static bool set_recursion(Reader *reader, const char *value) {
    return config_parse_recursion(unquoted(reader, value), &reader->config->recursion);
}

static bool set_compat(Reader *reader, const char *value) {
    return config_parse_compat(unquoted(reader, value), &reader->config->compat);
}

static bool set_programs(Reader *reader, const char *value) {
    value = unquoted(reader, value);
    bool all = strcasecmp(value, "all") == 0;
    reader->config->programs = all ? PROGRAMS_ALL : PROGRAMS_NEEDED;
    return all || strcasecmp(value, "needed") == 0;
}

static bool has_space(const char *text) {
    while (*text && !encoding_space_size(text)) {
        text++;
    }
    return *text;
}

static bool add_paths(Reader *reader, const char *value, Strings *paths) {
    Strings words = {0};
    if (has_space(value) && file_exists(value)) {
        vec_push(reader->arena, &words, value);
    } else if (!words_split(reader->arena, value, WORDS_COMMAS, &words)) {
        return false;
    }
    EACH (word, words) {
        vec_push(reader->arena, paths, path_tidy(reader->arena, *word));
    }
    return true;
}

static bool set_packages(Reader *reader, const char *value) {
    return add_paths(reader, value, &reader->config->packages);
}

static bool set_exclude(Reader *reader, const char *value) {
    return add_paths(reader, value, &reader->config->exclude);
}

static bool set_handwritten(Reader *reader, const char *value) {
    return add_paths(reader, value, &reader->config->handwritten);
}

/* Not by `words_split`, since `'` may be part of a Coq name. */
static bool set_assume(Reader *reader, const char *value) {
    const char *separators = " \t,";
    for (size_t length; *(value += strspn(value, separators)); value += length) {
        length = strcspn(value, separators);
        const char *name = unquoted(reader, arena_substring(reader->arena, value, length));
        if (!*name || !coq_is_logical_name(name)) {
            return false;
        }
        vec_push(reader->arena, &reader->config->assume, name);
    }
    return true;
}

static bool set_coqc(Reader *reader, const char *value) {
    value = unquoted(reader, value);
    reader->config->coqc = *value ? value : NULL;
    return true;
}

static bool set_flags(Reader *reader, const char *value) {
    /* No one flag holds a space, so quotes around `-w all` are around the list. */
    const char *inner = unquoted(reader, value);
    bool quoted_whole = *inner == '-' && !strchr(inner, *value);
    return words_split(reader->arena, quoted_whole ? inner : value, 0, &reader->config->coq_flags);
}

static bool set_max_size(Reader *reader, const char *value) {
    value = unquoted(reader, value);
    char *unit;
    double size = strtod(value, &unit);
    if (!isdigit((unsigned char)*value)) {
        return false;
    }
    unit += strspn(unit, " ");
    const char *prefixes = "KMGT";
    const char *prefix = *unit ? strchr(prefixes, toupper((unsigned char)*unit)) : NULL;
    for (const char *each = prefixes; prefix && each <= prefix; each++) {
        size *= KIBI;
    }
    unit += prefix != NULL;
    if ((*unit && strcasecmp(unit, "B") != 0 && strcasecmp(unit, "iB") != 0) ||
        size > (double)(INT64_MAX / 2)) {
        return false;
    }
    reader->config->max_size = (int64_t)size;
    return true;
}

static bool set_remote(Reader *reader, const char *value) {
    value = unquoted(reader, value);
    reader->config->remote = *value ? value : NULL;
    return !*value || text_starts_with(value, "http://") || text_starts_with(value, "https://");
}

static bool set_upload(Reader *reader, const char *value) {
    static const char *const spellings[] = {"false", "true", "no", "yes", "off", "on", "0", "1"};
    value = unquoted(reader, value);
    for (size_t i = 0; i < COUNT_OF(spellings); i++) {
        if (strcasecmp(value, spellings[i]) == 0) {
            reader->config->upload = i % 2;
            return true;
        }
    }
    return false;
}

static const struct {
    const char *section, *name, *variable;
    bool (*set)(Reader *reader, const char *value);
    const char *expected;
} settings[] = {
    {"project", "recursion", NULL, set_recursion, "`deferred`, `fuel` or `reject`"},
    {"project", "compat", NULL, set_compat, "`none` or `hs-to-coq`"},
    {"project", "programs", NULL, set_programs, "`needed` or `all`"},
    {"project", "packages", NULL, set_packages, "folders, with every quote closed"},
    {"project", "exclude", NULL, set_exclude, "patterns, with every quote closed"},
    {"project", "handwritten", NULL, set_handwritten, "module names, with every quote closed"},
    {"project", "assume", NULL, set_assume, "Coq names, such as `Axioms.choice`"},
    {"coq", "coqc", NULL, set_coqc, "a program"},
    {"coq", "flags", NULL, set_flags, "arguments, with every quote closed"},
    {"cache", "max_size", NULL, set_max_size, "a size such as `500M` or `2G`"},
    {"cache", "remote", "HS2COQ_REMOTE", set_remote, "a URL that starts with `http://` or `https://`"},
    {"cache", "upload", "HS2COQ_UPLOAD", set_upload, "`true` or `false`"},
};

static void report_unknown(Reader *reader, const char *section, const char *name) {
    Buffer known = {.arena = reader->arena};
    for (size_t i = 0; i < COUNT_OF(settings); i++) {
        if (strcasecmp(name, settings[i].name) == 0) {
            diag_error(reader->diags, reader->span, "`%s` belongs under `[%s]`", name, settings[i].section);
            return;
        }
        if (strcasecmp(section, settings[i].section) == 0) {
            buffer_format(&known, "%s`%s`", known.size ? ", " : "", settings[i].name);
        }
    }
    if (known.size) {
        diag_error(reader->diags, reader->span, "unknown setting `%s`: `[%s]` has %s", name, section,
                   known.data);
    } else {
        diag_error(reader->diags, reader->span,
                   "unknown section `[%s]` for `%s`: expected `[project]`, `[coq]` or `[cache]`", section,
                   name);
    }
}

static int take_setting(void *context, const char *section, const char *name, const char *value) {
    Reader *reader = context;
    for (size_t i = 0; i < COUNT_OF(settings); i++) {
        if (strcasecmp(section, settings[i].section) != 0 || strcasecmp(name, settings[i].name) != 0) {
            continue;
        }
        if (settings[i].set(reader, value)) {
            return true;
        }
        if (settings[i].set == set_remote) { /* It may hold a password, so it is not quoted. */
            Span place = {&(Source){.path = reader->span.source->path}, reader->span.line, 1};
            diag_error(reader->diags, place, "bad `%s`: expected %s", name, settings[i].expected);
        } else {
            diag_error(reader->diags, reader->span, "bad `%s`: expected %s, found `%s`", name,
                       settings[i].expected, value);
        }
        return true;
    }
    report_unknown(reader, section, name);
    return true;
}

/* inih takes any indented line for more of the previous value, even one that plainly starts a setting. */
static bool starts_entry(const char *line) {
    size_t length = strspn(line, "abcdefghijklmnopqrstuvwxyz_");
    return *line == '[' || (length && line[length + strspn(line + length, " \t")] == '=');
}

/* Cuts off a comment. inih knows only ASCII's spaces, so any other would be an unseen part of a name or of a
 * value's ends, and is blanked. Those within a value stay, since a quoted path may hold one. */
static void trim_line(char *line) {
    char *text_end = line; /* Just past the last visible character. */
    bool in_value = false;
    bool value_begun = false;
    for (char *at = line; *at;) {
        size_t size = encoding_space_size(at);
        if (size) {
            if (!value_begun) {
                memset(at, ' ', size);
            }
            at += size;
        } else if ((*at == '#' || *at == ';') && at > text_end) {
            break;
        } else {
            value_begun = value_begun || in_value || *at == '"' || *at == '\'';
            in_value = in_value || *at == '=';
            text_end = ++at;
        }
    }
    *text_end = '\0';
}

static char *read_line(char *line, int size, void *context) {
    Reader *reader = context;
    if (!*reader->rest) {
        return NULL;
    }
    const char *start = reader->rest;
    size_t length = strcspn(start, "\n");
    reader->rest = start + length + (start[length] == '\n');
    reader->span.line++;
    reader->span.column = 1;
    if (length >= (size_t)size) {
        diag_error(reader->diags, reader->span, "this line is longer than %d bytes", size - 1);
        length = 0;
    }
    memcpy(line, start, length);
    line[length] = '\0';
    trim_line(line);
    size_t indent = strspn(line, " ");
    for (size_t i = 0; i < indent; i += encoding_space_size(start + i)) {
        reader->span.column++;
    }
    if (starts_entry(line + indent)) {
        memmove(line, line + indent, strlen(line + indent) + 1);
    }
    return line;
}

bool config_parse(Arena *arena, InputFile file, Diags *diags, Config *config) {
    uint32_t errors = diags->error_count;
    Reader reader = {.arena = arena, .diags = diags, .config = config};
    if (!encoding_decode(arena, diags, file.path, file.text, &reader.span.source)) {
        return false;
    }
    reader.rest = reader.span.source->text.data;
    ini_max_line = LONGEST_LINE;
    int bad_line = ini_parse_stream(read_line, &reader, take_setting, &reader);
    if (bad_line > 0) {
        diag_error(diags, (Span){reader.span.source, (uint32_t)bad_line, 1},
                   "expected `[section]` or `name = value`");
    }
    return diags->error_count == errors;
}

bool config_apply_environment(Arena *arena, Diags *diags, Config *config) {
    Reader reader = {.arena = arena, .diags = diags, .config = config};
    for (size_t i = 0; i < COUNT_OF(settings); i++) {
        const char *value = settings[i].variable ? getenv(settings[i].variable) : NULL;
        if (value && *value && !settings[i].set(&reader, value)) {
            diag_error(diags, (Span){0}, "bad $%s: expected %s", settings[i].variable, settings[i].expected);
            return false;
        }
    }
    return true;
}

bool config_excludes(const Config *config, const char *path) {
    EACH (pattern, config->exclude) {
        const char *anchored = **pattern == '/' ? *pattern + 1 : *pattern;
        if (fnmatch(anchored, strchr(*pattern, '/') ? path : path_name(path), 0) == 0) {
            return true;
        }
    }
    return false;
}
