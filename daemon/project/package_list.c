#include "daemon/project/package_list.h"

#include "daemon/project/cabal_condition.h"
#include "daemon/project/cabal_syntax.h"
#include "daemon/project/yaml_tree.h"
#include "support/encoding.h"
#include "support/file.h"
#include "support/path.h"

#include <string.h>

enum { MOST_IMPORTS = 100, MOST_STEPS = 1 << 20 };

typedef struct {
    Arena *arena;
    Diags *diags;
    Includer *includer;
    uint32_t imports;
    size_t steps; /* The bytes of all patterns. */
    ListedPackages *out;
} Reader;

static bool is_local_folder(const char *text) {
    return !strstr(text, "://") && !text_ends_with(text, ".tar.gz") && !text_ends_with(text, ".zip");
}

/* The first of `stops` that is outside braces, or the end. */
static const char *find_outside_braces(const char *text, const char *stops) {
    for (size_t depth = 0; *text && (depth || !strchr(stops, *text)); text++) {
        depth += *text == '{';
        depth -= depth && *text == '}';
    }
    return text;
}

/* Writes out each `{a,b}`. */
static bool add_pattern(Reader *reader, const char *written, ListedKind kind, Span span) {
    Strings pending = VEC_OF(reader->arena, Strings, written);
    for (uint32_t i = 0; i < pending.count; i++) {
        const char *text = pending.items[i];
        const char *open = strchr(text, '{');
        if (!open) {
            vec_push(reader->arena, reader->out, (ListedPackage){text, kind, span});
            continue;
        }
        const char *close = find_outside_braces(open + 1, "}");
        if (!*close) {
            diag_error(reader->diags, span, "a `{` in this list is not closed");
            return false;
        }
        for (const char *start = open + 1, *end; start <= close; start = end + 1) {
            end = find_outside_braces(start, ",}");
            reader->steps += strlen(text);
            if (reader->steps > MOST_STEPS) {
                diag_error(reader->diags, span, "with its braces written out, this list holds over %d MB",
                           MOST_STEPS >> 20);
                return false;
            }
            vec_push(reader->arena, &pending,
                     arena_format(reader->arena, "%.*s%.*s%s", (int)(open - text), text, (int)(end - start),
                                  start, close + 1));
        }
    }
    return true;
}

static bool add_patterns(Reader *reader, const CabalEntry *field, ListedKind kind) {
    Span span = cabal_place(field);
    for (const char *text = buffer_text(&field->text), *end; *(text += strspn(text, " \t,")); text = end) {
        bool quoted = *text == '"';
        text += quoted;
        end = quoted ? text + strcspn(text, "\"") : find_outside_braces(text, " \t,");
        if (quoted && !*end) {
            diag_error(reader->diags, span, "a quote in this list is not closed");
            return false;
        }
        const char *word = arena_substring(reader->arena, text, (size_t)(end - text));
        end += quoted;
        if (is_local_folder(word) && !add_pattern(reader, word, kind, span)) {
            return false;
        }
    }
    return true;
}

static bool read_project(Reader *reader, InputFile file);

static bool follow_import(Reader *reader, const CabalEntry *field) {
    Arena *arena = reader->arena;
    Strings words = cabal_words(arena, field);
    if (!words.count || !is_local_folder(words.items[0])) {
        return true;
    }
    InputFile file = {.path = path_join(arena, path_folder(arena, field->source->path), words.items[0])};
    if (++reader->imports > MOST_IMPORTS) {
        diag_error(reader->diags, cabal_place(field), "files import each other in a cycle, or over %d times",
                   MOST_IMPORTS);
        return false;
    }
    if (!reader->includer->read(reader->includer, file.path, &file.text)) {
        diag_warning(reader->diags, cabal_place(field),
                     "cannot read `%s`, so any packages in it are missed: %s", file.path, file_error(arena));
        return true;
    }
    return read_project(reader, file);
}

static bool take_field(Reader *reader, const CabalEntry *field) {
    return strcmp(field->name, "packages") == 0            ? add_patterns(reader, field, LISTED_MEMBER)
           : strcmp(field->name, "optional-packages") == 0 ? add_patterns(reader, field, LISTED_OPTIONAL)
           : strcmp(field->name, "import") == 0            ? follow_import(reader, field)
                                                           : true;
}

static bool take_entries(Reader *reader, CabalEntries entries) {
    bool taken = false; /* A branch of the current `if` has been. */
    EACH (each, entries) {
        const CabalEntry *entry = *each;
        if (entry->is_field) {
            if (!take_field(reader, entry)) {
                return false;
            }
            continue;
        }
        if (strcmp(entry->name, "packages") == 0) {
            diag_error(reader->diags, cabal_place(entry), "expected `:` after `packages`");
            return false;
        }
        bool opens = strcmp(entry->name, "if") == 0;
        bool holds = strcmp(entry->name, "else") == 0;
        if ((opens || strcmp(entry->name, "elif") == 0) &&
            !cabal_condition_evaluate(reader->arena, buffer_text(&entry->text), (Strings){0}, &holds)) {
            diag_error(reader->diags, cabal_place(entry), "cannot read this condition");
            return false;
        }
        taken = taken && !opens;
        if (holds && !taken && !take_entries(reader, entry->entries)) {
            return false;
        }
        taken = taken || holds;
    }
    return true;
}

static bool read_project(Reader *reader, InputFile file) {
    Source *source;
    CabalEntries entries;
    return encoding_decode(reader->arena, reader->diags, file.path, file.text, &source) &&
           cabal_read_entries(reader->arena, source, reader->diags, &entries) &&
           take_entries(reader, entries);
}

bool package_list_parse_cabal(Arena *arena, InputFile file, Includer *includer, Diags *diags,
                              ListedPackages *out) {
    return read_project(&(Reader){.arena = arena, .diags = diags, .includer = includer, .out = out}, file);
}

/* Older versions of Stack have `location`, with `extra-dep` and `subdirs`. */
static bool add_stack_package(Arena *arena, Diags *diags, const YamlNode *item, ListedKind kind,
                              ListedPackages *out) {
    const YamlNode *location = item->kind == YAML_MAP ? yaml_tree_get(item, "location") : item;
    if (!location && kind == LISTED_MEMBER && !yaml_tree_get(item, "git") && !yaml_tree_get(item, "github")) {
        return yaml_tree_expect(diags, item, YAML_TEXT, "a package's folder");
    }
    const YamlNode *extra = yaml_tree_get(item, "extra-dep");
    bool dependency = kind == LISTED_DEPENDENCY;
    if (extra && !yaml_tree_boolean(diags, extra, "`extra-dep`", &dependency)) {
        return false;
    }
    if (!location || location->kind != YAML_TEXT || !is_local_folder(location->text)) {
        return true;
    }
    kind = dependency ? LISTED_DEPENDENCY : LISTED_MEMBER;
    YamlNodes folders = yaml_tree_items(arena, yaml_tree_get(item, "subdirs"));
    EACH (folder, folders) {
        if (!yaml_tree_expect(diags, *folder, YAML_TEXT, "`subdirs`")) {
            return false;
        }
        vec_push(arena, out,
                 (ListedPackage){path_join(arena, location->text, (*folder)->text), kind, (*folder)->span});
    }
    if (!folders.count) {
        vec_push(arena, out, (ListedPackage){location->text, kind, location->span});
    }
    return true;
}

bool package_list_parse_stack(Arena *arena, InputFile file, Includer *includer, Diags *diags,
                              ListedPackages *out) {
    YamlReader reader = {.arena = arena, .diags = diags, .includer = includer};
    const YamlNode *top = yaml_tree_read(&reader, file);
    if (!top || (top->kind != YAML_NULL && !yaml_tree_expect(diags, top, YAML_MAP, "Stack's settings"))) {
        return false;
    }
    if (!yaml_tree_get(top, "packages")) {
        vec_push(arena, out, (ListedPackage){".", LISTED_OPTIONAL, top->span});
    }
    for (int extra = false; extra <= true; extra++) {
        YamlNodes items = yaml_tree_items(arena, yaml_tree_get(top, extra ? "extra-deps" : "packages"));
        EACH (item, items) {
            if (!add_stack_package(arena, diags, *item, extra ? LISTED_DEPENDENCY : LISTED_MEMBER, out)) {
                return false;
            }
        }
    }
    return true;
}
