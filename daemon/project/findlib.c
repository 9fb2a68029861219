#include "daemon/project/findlib.h"

#include "support/path.h"
#include "support/words.h"

#include <ctype.h>
#include <limits.h>
#include <string.h>

enum { DEEPEST_PACKAGE = 32 };

typedef struct {
    Arena *arena;
    const char *at, *end;
    FindlibPackages packages;
    Indices parents; /* Of each package. */
} MetaReader;

/* The next character that is neither space nor in a comment, or NUL at the end. */
static char peek(MetaReader *reader) {
    for (bool comment = false; reader->at < reader->end; reader->at++) {
        comment = *reader->at == '#' || (comment && *reader->at != '\n');
        if (!comment && !isspace((unsigned char)*reader->at)) {
            return *reader->at;
        }
    }
    return '\0';
}

static bool accept(MetaReader *reader, char c) {
    bool found = peek(reader) == c;
    reader->at += found;
    return found;
}

static const char *read_word(MetaReader *reader) {
    peek(reader);
    const char *start = reader->at;
    while (reader->at < reader->end &&
           (isalnum((unsigned char)*reader->at) || *reader->at == '_' || *reader->at == '.')) {
        reader->at++;
    }
    return arena_substring(reader->arena, start, (size_t)(reader->at - start));
}

/* NULL if none comes next. */
static const char *read_string(MetaReader *reader) {
    if (!accept(reader, '"')) {
        return NULL;
    }
    Buffer text = {.arena = reader->arena};
    for (; reader->at < reader->end && *reader->at != '"'; reader->at++) {
        reader->at += *reader->at == '\\' && reader->at + 1 < reader->end;
        buffer_add_char(&text, *reader->at);
    }
    return accept(reader, '"') ? buffer_text(&text) : NULL;
}

static void define(Arena *arena, FindlibPackage *package, const char *variable, const char *value) {
    Strings words = {0};
    words_split(arena, value, WORDS_COMMAS, &words);
    if (strcmp(variable, "directory") == 0) {
        package->folder = *value == '^' || *value == '+' ? NULL : value;
    } else if (strcmp(variable, "requires") == 0) {
        vec_append(arena, &package->requires, words);
    } else if (strcmp(variable, "path") == 0) {
        words = words_split_at(arena, value, ':');
        vec_append(arena, &package->path, words);
    } else if (strcmp(variable, "plugin") == 0 || strcmp(variable, "archive") == 0) {
        EACH (word, words) {
            if (text_ends_with(*word, ".cmxs")) {
                vec_push(arena, &package->plugins, *word);
            }
        }
    }
}

/* ["(" predicates ")"] ("=" | "+=") string */
static const char *read_value(MetaReader *reader) {
    if (accept(reader, '(')) {
        while (peek(reader) && !accept(reader, ')')) {
            reader->at++;
        }
    }
    accept(reader, '+');
    return accept(reader, '=') ? read_string(reader) : NULL;
}

/* {"package" string "(" entries ")" | variable value} */
static void read_entries(MetaReader *reader, const char *name, uint32_t parent, unsigned depth) {
    uint32_t index = reader->packages.count;
    vec_push(reader->arena, &reader->packages, (FindlibPackage){.name = name, .folder = "."});
    vec_push(reader->arena, &reader->parents, parent);
    while (peek(reader) && !accept(reader, ')')) {
        const char *word = read_word(reader);
        bool nested = strcmp(word, "package") == 0;
        const char *text = nested ? read_string(reader) : read_value(reader);
        if (!text ||
            (nested && (depth == DEEPEST_PACKAGE || strlen(text) > NAME_MAX || !accept(reader, '(')))) {
            reader->at = reader->end;
        } else if (nested) {
            read_entries(reader, depth ? arena_format(reader->arena, "%s.%s", name, text) : text, index,
                         depth + 1);
        } else {
            define(reader->arena, &reader->packages.items[index], word, text);
        }
    }
}

FindlibPackages findlib_parse(Arena *arena, Bytes text) {
    const char *start = text.size ? text.data : "";
    MetaReader reader = {.arena = arena, .at = start, .end = start + text.size};
    read_entries(&reader, "", 0, 0);
    for (uint32_t i = 1; i < reader.packages.count; i++) {
        const char *outer = reader.packages.items[reader.parents.items[i]].folder;
        const char **folder = &reader.packages.items[i].folder;
        *folder = outer && *folder && strlen(outer) < PATH_MAX ? path_join(arena, outer, *folder) : NULL;
    }
    return reader.packages;
}
