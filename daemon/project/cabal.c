#include "daemon/project/cabal.h"

#include "daemon/project/cabal_condition.h"
#include "daemon/project/flags.h"
#include "support/encoding.h"
#include "support/map.h"
#include "support/name.h"
#include "support/path.h"

#include <string.h>
#include <strings.h>

/* About the bytes that components may hold in all. Common stanzas that import each other could otherwise take
 * exponential time. */
enum { MOST_STEPS = 1 << 20 };

typedef struct {
    Arena *arena;
    Diags *diags;
    NameTable *names;
    MAP(const CabalEntry *) commons;
    Set libraries; /* The names of the internal ones. */
    Strings enabled_flags;
    const char *package;
    Strings extra_files;
    uint64_t steps;
    CabalComponents components;
} Reader;

typedef struct {
    CabalComponent component;
    const char *edition;
} Draft;

static bool is_named(const CabalEntry *entry, const char *name) {
    return strcmp(entry->name, name) == 0;
}

static bool says_false(Strings words) {
    return words.count && strcasecmp(words.items[0], "false") == 0;
}

static bool take_field(Reader *reader, const CabalEntry *field, bool active, Draft *draft) {
    Arena *arena = reader->arena;
    CabalComponent *component = &draft->component;
    Strings words = cabal_words(arena, field);
    if (is_named(field, "exposed-modules")) {
        vec_append(arena, active ? &component->exposed_modules : &component->inactive_modules, words);
    } else if (is_named(field, "other-modules")) {
        vec_append(arena, active ? &component->other_modules : &component->inactive_modules, words);
    } else if (!active) {
        return true;
    } else if (is_named(field, "main-is")) {
        EACH (word, words) {
            vec_push(arena, &component->main_files, path_tidy(arena, *word));
        }
    } else if (is_named(field, "hs-source-dirs") || is_named(field, "hs-source-dir")) {
        vec_append(arena, &component->source_folders, words);
    } else if (is_named(field, "include-dirs")) {
        vec_append(arena, &component->include_folders, words);
    } else if (is_named(field, "default-extensions") || is_named(field, "extensions")) {
        vec_append(arena, &component->language.extensions, words);
    } else if (is_named(field, "default-language") && words.count) {
        draft->edition = words.items[0];
    } else if (is_named(field, "buildable")) {
        component->buildable = component->buildable && !says_false(words);
    } else if (is_named(field, "cpp-options") || is_named(field, "ghc-options")) {
        EACH (word, words) {
            flags_take_ghc_argument(arena, *word, &component->language, &component->include_folders);
        }
    } else if (is_named(field, "mixins")) {
        return mixins_parse(arena, buffer_text(&field->text), cabal_place(field), reader->diags,
                            &component->mixins);
    }
    return true;
}

static bool within_limits(Reader *reader, const CabalEntry *entry, unsigned depth) {
    reader->steps += 1 + entry->text.size;
    if (depth > CABAL_DEEPEST || reader->steps > MOST_STEPS) {
        diag_error(reader->diags, cabal_place(entry),
                   "common stanzas import each other in a cycle, or the components hold over %d MB",
                   MOST_STEPS >> 20);
        return false;
    }
    return true;
}

/* Appends the entries, with each `import` replaced by those of its common stanzas. */
static bool expand(Reader *reader, CabalEntries entries, unsigned depth, CabalEntries *out) {
    EACH (each, entries) {
        CabalEntry *entry = *each;
        if (!within_limits(reader, entry, depth)) {
            return false;
        }
        if (!entry->is_field || !is_named(entry, "import")) {
            vec_push(reader->arena, out, entry);
            continue;
        }
        Strings names = cabal_words(reader->arena, entry);
        EACH (name, names) {
            const CabalEntry *common = map_get(&reader->commons, name_of(reader->names, *name));
            if (!common) {
                diag_error(reader->diags, cabal_place(entry), "there is no `common %s`", *name);
            }
            if (!common || !expand(reader, common->entries, depth + 1, out)) {
                return false;
            }
        }
    }
    return true;
}

/* Wherever a conditional stands, Cabal adds its fields after the plain ones. */
static bool take_entries(Reader *reader, CabalEntries written, bool active, unsigned depth, Draft *draft) {
    CabalEntries entries = {0};
    if (!expand(reader, written, depth, &entries)) {
        return false;
    }
    EACH (entry, entries) {
        if ((*entry)->is_field && !take_field(reader, *entry, active, draft)) {
            return false;
        }
    }
    bool taken = false; /* A branch of the current `if` has been. */
    EACH (each, entries) {
        const CabalEntry *entry = *each;
        if (entry->is_field) {
            continue;
        }
        bool holds = is_named(entry, "else");
        if ((is_named(entry, "if") || is_named(entry, "elif")) &&
            !cabal_condition_evaluate(reader->arena, buffer_text(&entry->text), reader->enabled_flags,
                                      &holds)) {
            diag_error(reader->diags, cabal_place(entry), "cannot read this condition");
            return false;
        }
        taken = taken && !is_named(entry, "if");
        if (!take_entries(reader, entry->entries, active && holds && !taken, depth + 1, draft)) {
            return false;
        }
        taken = taken || holds;
    }
    return true;
}

/* The component's own modules come before those of its dependencies, by whatever name. */
static void add_renamings(Reader *reader, CabalComponent *component) {
    Set own = {0};
    const Strings lists[] = {component->exposed_modules, component->other_modules};
    for (size_t i = 0; component->mixins.count && i < COUNT_OF(lists); i++) {
        EACH (module, lists[i]) {
            set_add(reader->arena, &own, name_of(reader->names, *module));
        }
    }
    EACH (mixin, component->mixins) {
        bool internal =
            reader->package && set_has(&reader->libraries, name_of(reader->names, mixin->package));
        EACH (item, mixin->items) {
            if (strcmp(item->module, item->name) != 0 && !set_has(&own, name_of(reader->names, item->name))) {
                vec_push(
                    reader->arena, &component->language.renamings,
                    (ImportRenaming){item->name, internal ? reader->package : mixin->package, item->module});
            }
        }
    }
}

static bool add_component(Reader *reader, const CabalEntry *section, ComponentKind kind) {
    Arena *arena = reader->arena;
    Draft draft = {.component = {.package = reader->package,
                                 .kind = kind,
                                 .buildable = true,
                                 .unlisted = section->unlisted,
                                 .extra_files = reader->extra_files},
                   .edition = "Haskell98"};
    if (!take_entries(reader, section->entries, true, 0, &draft)) {
        return false;
    }
    CabalComponent component = draft.component;
    component.language.extensions = VEC_OF(arena, Strings, draft.edition);
    vec_append(arena, &component.language.extensions, draft.component.language.extensions);
    if (!component.source_folders.count) {
        vec_push(arena, &component.source_folders, ".");
    }
    add_renamings(reader, &component);
    vec_push(arena, &reader->components, component);
    return true;
}

static void note_package_field(Reader *reader, const CabalEntry *field) {
    const Strings words = cabal_words(reader->arena, field);
    if (is_named(field, "name") && words.count) {
        reader->package = words.items[0];
    } else if (is_named(field, "extra-source-files") || is_named(field, "data-files")) {
        vec_append(reader->arena, &reader->extra_files, words);
    }
}

static void note_named_section(Reader *reader, const CabalEntry *section) {
    Strings names = cabal_words(reader->arena, section);
    if (!names.count) {
        return;
    }
    if (is_named(section, "common")) {
        map_put(reader->arena, &reader->commons, name_of(reader->names, names.items[0]), section);
    }
    if (is_named(section, "library")) {
        set_add(reader->arena, &reader->libraries, name_of(reader->names, names.items[0]));
    }
    bool enabled = is_named(section, "flag");
    EACH (field, section->entries) {
        enabled = enabled && !(is_named(*field, "default") && says_false(cabal_words(reader->arena, *field)));
    }
    if (enabled) {
        vec_push(reader->arena, &reader->enabled_flags,
                 cabal_lower_case(reader->arena, names.items[0], strlen(names.items[0])));
    }
}

/* The oldest format has no sections: the library's fields are at the top, up to the first `executable:`. */
static CabalEntries flat_library(CabalEntries top) {
    bool found = false;
    uint32_t count = 0;
    for (; count < top.count && !is_named(top.items[count], "executable"); count++) {
        found = found || is_named(top.items[count], "exposed-modules");
    }
    return VEC_SLICE(top, 0, found ? count : 0);
}

static bool add_components(Reader *reader, CabalEntries top) {
    static const struct {
        const char *name;
        ComponentKind kind;
    } sections[] = {{"library", COMPONENT_LIBRARY},
                    {"executable", COMPONENT_PROGRAM},
                    {"foreign-library", COMPONENT_PROGRAM},
                    {"test-suite", COMPONENT_TEST},
                    {"benchmark", COMPONENT_TEST}};
    EACH (entry, top) {
        if ((*entry)->is_field) {
            note_package_field(reader, *entry);
        } else {
            note_named_section(reader, *entry);
        }
    }
    CabalEntries flat = flat_library(top);
    bool ok = !flat.count || add_component(reader, &(CabalEntry){.entries = flat}, COMPONENT_LIBRARY);
    for (size_t i = 0; i < COUNT_OF(sections); i++) {
        EACH (entry, top) {
            if (ok && !(*entry)->is_field && is_named(*entry, sections[i].name)) {
                ok = add_component(reader, *entry, sections[i].kind);
            }
        }
    }
    return ok;
}

bool cabal_parse(Arena *arena, InputFile file, Diags *diags, CabalComponents *out) {
    Source *source;
    CabalEntries top;
    return encoding_decode(arena, diags, file.path, file.text, &source) &&
           cabal_read_entries(arena, source, diags, &top) && cabal_describe(arena, top, diags, out);
}

bool cabal_describe(Arena *arena, CabalEntries top, Diags *diags, CabalComponents *out) {
    Reader reader = {.arena = arena, .diags = diags, .names = name_table_new(arena)};
    if (!add_components(&reader, top)) {
        return false;
    }
    *out = reader.components;
    bool any = false;
    EACH (component, *out) {
        any = any || component->buildable;
    }
    EACH (component, *out) {
        component->buildable = any ? component->buildable : component->kind == COMPONENT_LIBRARY;
    }
    return true;
}
