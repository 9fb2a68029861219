#include "daemon/project/cabal_syntax.h"

#include "support/encoding.h"

#include <ctype.h>
#include <string.h>

typedef struct {
    Arena *arena;
    Diags *diags;
    Source *source;
    uint32_t line, indent;
    CabalEntries open; /* The sections that enclose the current line, outermost first. */
    CabalEntry *field; /* The one that the next line may continue, or NULL. */
} Reader;

const char *cabal_lower_case(Arena *arena, const char *text, size_t length) {
    char *lower = arena_substring(arena, text, length);
    for (char *c = lower; *c; c++) {
        *c = (char)tolower((unsigned char)*c);
    }
    return lower;
}

Span cabal_place(const CabalEntry *entry) {
    return (Span){entry->source, entry->line, 1};
}

static bool fail(const Reader *reader, uint32_t line, const char *message) {
    diag_error(reader->diags, (Span){reader->source, line, 1}, "%s", message);
    return false;
}

static bool read_brace(Reader *reader, char brace) {
    reader->field = NULL;
    if (brace == '{') {
        vec_last(reader->open)->braced = true;
        return reader->open.count > 1 || fail(reader, reader->line, "this `{` follows no section");
    }
    while (reader->open.count > 1) {
        if (reader->open.items[--reader->open.count]->braced) {
            return true;
        }
    }
    return fail(reader, reader->line, "this `}` closes no section");
}

/* This and the next two return the rest of the line. */
static const char *continue_field(Reader *reader, const char *text) {
    size_t length = strcspn(text, reader->field->braced ? "}\n" : "\n");
    buffer_add_text(&reader->field->text, length ? " " : "");
    buffer_add(&reader->field->text, text, length);
    if (text[length] == '}') {
        reader->field = NULL;
        length++;
    }
    return text + length;
}

static const char *read_text(CabalEntry *entry, const CabalEntry *section, const char *text) {
    for (size_t nesting = 0; *text != '\n'; text++) {
        bool brace = entry->is_field ? *text == '}' && section->braced : *text == '{' || *text == '}';
        /* In parentheses, dashes are part of a flag's name. */
        bool comment = !entry->is_field && !nesting && text_starts_with(text, "--");
        if ((brace && !nesting) || comment) {
            break;
        }
        nesting += *text == '(' || *text == '{';
        nesting -= nesting && (*text == ')' || *text == '}');
        buffer_add_char(&entry->text, *text);
    }
    return text;
}

/* Only a field that starts its line goes on in the indented lines below. */
static const char *read_entry(Reader *reader, const char *text, bool starts_line) {
    while (reader->open.count > 1 && !vec_last(reader->open)->braced &&
           vec_last(reader->open)->indent >= reader->indent) {
        reader->open.count--;
    }
    size_t length = strcspn(text, " \t\n:({}!");
    CabalEntry *entry = NEW(reader->arena, CabalEntry, .name = cabal_lower_case(reader->arena, text, length),
                            .text = {.arena = reader->arena}, .source = reader->source, .line = reader->line,
                            .indent = reader->indent);
    CabalEntry *section = vec_last(reader->open);
    vec_push(reader->arena, &section->entries, entry);
    text += length + strspn(text + length, " \t");
    entry->is_field = *text == ':';
    if (!entry->is_field) {
        reader->field = NULL;
        vec_push(reader->arena, &reader->open, entry);
        return read_text(entry, section, text);
    }
    text += 1 + strspn(text + 1, " \t");
    entry->braced = *text == '{';
    reader->field = starts_line || entry->braced ? entry : NULL;
    return entry->braced ? continue_field(reader, text + 1) : read_text(entry, section, text);
}

static const char *read_indent(Reader *reader, const char *text) {
    for (reader->indent = 0; isblank((unsigned char)*text) || (!isascii(*text) && encoding_space_size(text));
         reader->indent++) {
        text += encoding_space_size(text);
    }
    return text;
}

static bool read_line(Reader *reader, const char *line) {
    const char *start = read_indent(reader, line);
    const char *text = start;
    if (reader->field && !reader->field->braced && !reader->field->text.size && *text == '{') {
        reader->field->braced =
            true; /* The value's brace may stand on a line of its own, however indented. */
        text++;
    }
    if (reader->field && (reader->field->braced || reader->indent > reader->field->indent) &&
        !text_starts_with(text, "--")) {
        text = continue_field(reader, text);
    }
    while (*(text += strspn(text, " \t")) != '\n' && !text_starts_with(text, "--")) {
        if (*text == '{' || *text == '}') {
            if (!read_brace(reader, *text++)) {
                return false;
            }
        } else if (!isalnum((unsigned char)*text) && !strchr("-_.'", *text)) {
            return fail(reader, reader->line, "expected a field or a section");
        } else if (reader->open.count > CABAL_DEEPEST) {
            return fail(reader, reader->line, "sections are nested too deeply");
        } else {
            text = read_entry(reader, text, text == start);
        }
    }
    return true;
}

bool cabal_read_entries(Arena *arena, Source *source, Diags *diags, CabalEntries *out) {
    CabalEntry top = {0};
    Reader reader = {.arena = arena,
                     .diags = diags,
                     .source = source,
                     .line = 1,
                     .open = VEC_OF(arena, CabalEntries, &top)};
    for (const char *line = source->text.data; *line; line = strchr(line, '\n') + 1, reader.line++) {
        if (!read_line(&reader, line)) {
            return false;
        }
    }
    const CabalEntry *unclosed = reader.field && reader.field->braced ? reader.field : NULL;
    EACH (section, reader.open) {
        unclosed = !unclosed && (*section)->braced ? *section : unclosed;
    }
    *out = top.entries;
    return !unclosed || fail(&reader, unclosed->line, "the `{` that follows this is not closed");
}

/* Takes what follows the opening quote, and returns what follows the closing one. */
static const char *read_string(const char *text, Buffer *out) {
    for (; *text && *text != '"'; text++) {
        text += *text == '\\' && (text[1] == '"' || text[1] == '\\');
        buffer_add_char(out, *text);
    }
    return text + (*text == '"');
}

Strings cabal_words(Arena *arena, const CabalEntry *entry) {
    const char *separators = text_ends_with(entry->name, "-options") ? " \t" : " \t,";
    Strings words = {0};
    for (const char *text = buffer_text(&entry->text); *(text += strspn(text, separators));) {
        if (*text == '"') {
            Buffer word = {.arena = arena};
            text = read_string(text + 1, &word);
            vec_push(arena, &words, buffer_text(&word));
        } else {
            size_t length = strcspn(text, separators);
            if (!bytes_equal((Bytes){text, length}, bytes_of("--"))) {
                vec_push(arena, &words, arena_substring(arena, text, length));
            }
            text += length;
        }
    }
    return words;
}
