#include "daemon/project/cabal.h"

#include "daemon/project/cabal_condition.h"
#include "daemon/project/flags.h"
#include "support/encoding.h"
#include "support/map.h"
#include "support/name.h"
#include "support/words.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

/* Common stanzas that import each other could otherwise take exponential time. */
enum { DEEPEST = 100, MOST_STEPS = 1000000 };

/* A field, `name: text`, or a section, `name text` with entries below it. */
typedef struct Entry Entry;
typedef VEC(Entry *) Entries;
struct Entry {
    const char *name;
    Buffer text;
    bool is_field;
    bool braced; /* A section that ends at `}` instead of by indentation. */
    uint32_t line, indent;
    Entries entries;
};

typedef struct {
    Arena *arena;
    Diags *diags;
    Source *source;
    Entries open; /* The sections that enclose the current line, outermost first. */
    Entry *last;
    NameTable *names;
    MAP(Entry *) commons;
    Strings enabled_flags;
    uint32_t steps;
} Reader;

typedef struct {
    CabalComponent component;
    const char *edition;
    bool buildable;
} Draft;

static bool fail(Reader *reader, uint32_t line, const char *message) {
    diag_error(reader->diags, (Span){reader->source, line, 1}, "%s", message);
    return false;
}

static bool read_brace(Reader *reader, char brace, uint32_t line) {
    reader->last = NULL;
    if (brace == '{') {
        vec_last(reader->open)->braced = true;
        return reader->open.count > 1 || fail(reader, line, "this `{` follows no section");
    }
    while (reader->open.count > 1) {
        if (reader->open.items[--reader->open.count]->braced) {
            return true;
        }
    }
    return fail(reader, line, "this `}` closes no section");
}

/* Reads a field or the header of a section, and returns the rest of the line. */
static const char *read_entry(Reader *reader, const char *text, uint32_t line, uint32_t indent) {
    while (reader->open.count > 1 && !vec_last(reader->open)->braced &&
           vec_last(reader->open)->indent >= indent) {
        reader->open.count--;
    }
    size_t length = strcspn(text, " \t\n:({}!");
    Entry *entry = NEW(reader->arena, Entry, .name = cabal_lower_case(reader->arena, text, length),
                       .text = {.arena = reader->arena}, .line = line, .indent = indent);
    Entry *section = vec_last(reader->open);
    vec_push(reader->arena, &section->entries, entry);
    text += length + strspn(text + length, " \t");
    entry->is_field = *text == ':';
    text += entry->is_field;
    size_t nesting = 0;
    for (; *text != '\n'; text++) {
        bool brace = entry->is_field ? *text == '}' && section->braced : *text == '{' || *text == '}';
        if ((brace && !nesting) || (!entry->is_field && text_starts_with(text, " --"))) {
            break;
        }
        nesting += *text == '(' || *text == '{';
        nesting -= nesting && (*text == ')' || *text == '}');
        buffer_add_char(&entry->text, *text);
    }
    reader->last = entry->is_field ? entry : NULL;
    if (!entry->is_field) {
        vec_push(reader->arena, &reader->open, entry);
    }
    return text;
}

static bool read_line(Reader *reader, const char *text, uint32_t line) {
    uint32_t indent = (uint32_t)strspn(text, " \t");
    text += indent;
    if (reader->last && indent > reader->last->indent && !text_starts_with(text, "--")) {
        buffer_add_char(&reader->last->text, ' ');
        buffer_add(&reader->last->text, text, strcspn(text, "\n"));
        return true;
    }
    for (; *text != '\n' && !text_starts_with(text, "--"); text += strspn(text, " \t")) {
        if (*text == '{' || *text == '}') {
            if (!read_brace(reader, *text++, line)) {
                return false;
            }
        } else if (!isalpha((unsigned char)*text)) {
            return fail(reader, line, "expected a field or a section");
        } else if (reader->open.count > DEEPEST) {
            return fail(reader, line, "sections are nested too deeply");
        } else {
            text = read_entry(reader, text, line, indent);
        }
    }
    return true;
}

static Strings words_of(Reader *reader, const Entry *entry) {
    Strings all = {0};
    Strings words = {0};
    bool is_options = text_ends_with(entry->name, "-options");
    words_split(reader->arena, buffer_text(&entry->text), is_options ? 0 : WORDS_COMMAS, &all);
    EACH (word, all) {
        if (strcmp(*word, "--") != 0) {
            vec_push(reader->arena, &words, *word);
        }
    }
    return words;
}

static bool is_named(const Entry *entry, const char *name) {
    return strcmp(entry->name, name) == 0;
}

static bool says_false(Strings words) {
    return words.count && strcasecmp(words.items[0], "false") == 0;
}

static void take_field(Reader *reader, const Entry *field, bool active, Draft *draft) {
    Arena *arena = reader->arena;
    CabalComponent *component = &draft->component;
    Strings words = words_of(reader, field);
    reader->steps += words.count;
    if (is_named(field, "exposed-modules") || is_named(field, "other-modules")) {
        vec_append(arena, active ? &component->modules : &component->inactive_modules, words);
    } else if (!active) {
        return;
    } else if (is_named(field, "hs-source-dirs") || is_named(field, "hs-source-dir")) {
        vec_append(arena, &component->source_folders, words);
    } else if (is_named(field, "include-dirs")) {
        vec_append(arena, &component->include_folders, words);
    } else if (is_named(field, "default-extensions") || is_named(field, "extensions")) {
        vec_append(arena, &component->language.extensions, words);
    } else if (is_named(field, "default-language") && words.count) {
        draft->edition = words.items[0];
    } else if (is_named(field, "buildable")) {
        draft->buildable = draft->buildable && !says_false(words);
    } else if (is_named(field, "cpp-options") || is_named(field, "ghc-options")) {
        EACH (word, words) {
            flags_take_ghc_argument(arena, *word, &component->language, &component->include_folders);
        }
    }
}

static bool take_entries(Reader *reader, Entries entries, bool active, unsigned depth, Draft *draft);

static bool take_imports(Reader *reader, const Entry *field, bool active, unsigned depth, Draft *draft) {
    Strings names = words_of(reader, field);
    EACH (name, names) {
        const Entry *common = map_get(&reader->commons, name_of(reader->names, *name));
        if (!common) {
            return fail(reader, field->line, arena_format(reader->arena, "there is no `common %s`", *name));
        }
        if (depth > DEEPEST || ++reader->steps > MOST_STEPS) {
            return fail(reader, field->line, "common stanzas import each other in a cycle, or too often");
        }
        if (!take_entries(reader, common->entries, active, depth + 1, draft)) {
            return false;
        }
    }
    return true;
}

static bool take_entries(Reader *reader, Entries entries, bool active, unsigned depth, Draft *draft) {
    bool taken = false; /* A branch of the current `if` has been. */
    EACH (each, entries) {
        const Entry *entry = *each;
        reader->steps += 1 + (uint32_t)entry->text.size;
        if (entry->is_field) {
            take_field(reader, entry, active, draft);
            if (is_named(entry, "import") && !take_imports(reader, entry, active, depth, draft)) {
                return false;
            }
            continue;
        }
        bool holds = is_named(entry, "else");
        if ((is_named(entry, "if") || is_named(entry, "elif")) &&
            !cabal_condition_evaluate(reader->arena, buffer_text(&entry->text), reader->enabled_flags,
                                      &holds)) {
            return fail(reader, entry->line, "cannot read this condition");
        }
        taken = taken && !is_named(entry, "if");
        if (!take_entries(reader, entry->entries, active && holds && !taken, depth + 1, draft)) {
            return false;
        }
        taken = taken || holds;
    }
    return true;
}

static bool add_component(Reader *reader, Entries entries, bool library, CabalComponents *out) {
    Arena *arena = reader->arena;
    Draft draft = {.component.library = library, .edition = "Haskell98", .buildable = true};
    if (!take_entries(reader, entries, true, 0, &draft)) {
        return false;
    }
    CabalComponent component = draft.component;
    component.language.extensions = VEC_OF(arena, Strings, draft.edition);
    vec_append(arena, &component.language.extensions, draft.component.language.extensions);
    if (!component.source_folders.count) {
        vec_push(arena, &component.source_folders, ".");
    }
    if (draft.buildable) {
        vec_push(arena, out, component);
    }
    return true;
}

static void note_flag_or_common(Reader *reader, Entry *section) {
    Strings names = words_of(reader, section);
    if (section->is_field || !names.count) {
        return;
    }
    if (is_named(section, "common")) {
        map_put(reader->arena, &reader->commons, name_of(reader->names, names.items[0]), section);
    }
    bool enabled = is_named(section, "flag");
    EACH (field, section->entries) {
        enabled = enabled && !(is_named(*field, "default") && says_false(words_of(reader, *field)));
    }
    if (enabled) {
        vec_push(reader->arena, &reader->enabled_flags,
                 cabal_lower_case(reader->arena, names.items[0], strlen(names.items[0])));
    }
}

static bool add_components(Reader *reader, Entries top, CabalComponents *out) {
    static const char *const others[] = {"executable", "test-suite", "benchmark", "foreign-library"};
    bool flat = false; /* The oldest format has the library's fields at the top. */
    EACH (entry, top) {
        note_flag_or_common(reader, *entry);
        flat = flat || is_named(*entry, "exposed-modules");
    }
    bool ok = !flat || add_component(reader, top, true, out);
    EACH (entry, top) {
        if (ok && !(*entry)->is_field && is_named(*entry, "library")) {
            ok = add_component(reader, (*entry)->entries, true, out);
        }
    }
    EACH (entry, top) {
        if (ok && !(*entry)->is_field && text_is_among((*entry)->name, others, COUNT_OF(others))) {
            ok = add_component(reader, (*entry)->entries, false, out);
        }
    }
    return ok;
}

bool cabal_parse(Arena *arena, InputFile file, Diags *diags, CabalComponents *out) {
    Reader reader = {.arena = arena, .diags = diags, .names = name_table_new(arena)};
    if (!encoding_decode(arena, diags, file.path, file.text, &reader.source)) {
        return false;
    }
    Entry top = {0};
    vec_push(arena, &reader.open, &top);
    const char *text = reader.source->text.size ? reader.source->text.data : "";
    for (uint32_t line = 1; *text; line++, text = strchr(text, '\n') + 1) {
        if (!read_line(&reader, text, line)) {
            return false;
        }
    }
    return add_components(&reader, top.entries, out);
}
