#include "daemon/project/hpack.h"

#include "daemon/project/yaml_tree.h"
#include "support/map.h"
#include "support/path.h"
#include "support/suggest.h"

#include <ctype.h>
#include <string.h>

/* Every section repeats the fields at the top, so the whole may be far larger than the YAML. */
enum { MOST_STEPS = 4 * YAML_LARGEST, STEPS_PER_LAYER = 16 };

typedef struct {
    Arena *arena;
    Diags *diags;
    YamlReader yaml;
    NameTable *names;
    Names keys;  /* Those that decide what is built, and how. */
    Set checked; /* Maps whose keys have been. */
    uint32_t slip_count;
    uint64_t steps;
} Converter;

typedef enum {
    VALUE_WORDS, /* Lists add up, and their items go into the `.cabal` file as they stand. */
    VALUE_PATHS, /* The same, but each item is one word. */
    VALUE_WORD,  /* This and the rest replace an earlier value. */
    VALUE_BOOLEAN,
    VALUE_MAIN,
} ValueKind;

typedef struct {
    const char *key, *name;
    ValueKind kind;
} Field;

static const Field section_fields[] = {
    {"source-dirs", "hs-source-dirs", VALUE_PATHS},
    {"include-dirs", "include-dirs", VALUE_PATHS},
    {"default-extensions", "default-extensions", VALUE_WORDS},
    {"ghc-options", "ghc-options", VALUE_WORDS},
    {"cpp-options", "cpp-options", VALUE_WORDS},
    {"exposed-modules", "exposed-modules", VALUE_WORDS},
    {"other-modules", "other-modules", VALUE_WORDS},
    {"generated-exposed-modules", "exposed-modules", VALUE_WORDS},
    {"generated-other-modules", "other-modules", VALUE_WORDS},
    {"language", "default-language", VALUE_WORD},
    {"buildable", "buildable", VALUE_BOOLEAN},
    {"main", "main-is", VALUE_MAIN},
};
static const Field package_fields[] = {
    {"name", "name", VALUE_WORD},
    {"extra-source-files", "extra-source-files", VALUE_PATHS},
    {"data-files", "data-files", VALUE_PATHS},
};

static bool spend(Converter *converter, const YamlNode *node, size_t steps) {
    converter->steps += steps;
    if (converter->steps > MOST_STEPS) {
        diag_error(converter->diags, node->span, "the components hold over %d MB", MOST_STEPS >> 20);
    }
    return converter->steps <= MOST_STEPS;
}

static bool expect(Converter *converter, const YamlNode *node, YamlKind kind, const char *key) {
    return node->kind == kind ||
           yaml_tree_expect(converter->diags, node, kind, arena_format(converter->arena, "`%s`", key));
}

static CabalEntry *add_entry(Converter *converter, CabalEntry *section, const YamlNode *origin,
                             const char *name, const char *text, bool is_field) {
    CabalEntry *entry = NEW(converter->arena, CabalEntry, .name = name, .text = {.arena = converter->arena},
                            .is_field = is_field, .source = origin->span.source, .line = origin->span.line);
    for (; *text; text++) {
        buffer_add(&entry->text, *text == '\n' ? " " : text, 1);
    }
    vec_push(converter->arena, &section->entries, entry);
    return entry;
}

static bool remove_field(Converter *converter, CabalEntry *section, const YamlNode *origin,
                         const char *name) {
    uint32_t count = 0;
    EACH (entry, section->entries) {
        if (!(*entry)->is_field || strcmp((*entry)->name, name) != 0) {
            section->entries.items[count++] = *entry;
        }
    }
    section->entries.count = count;
    return spend(converter, origin, count);
}

static const char *quoted(Arena *arena, const char *text) {
    Buffer out = {.arena = arena};
    buffer_add_char(&out, '"');
    for (; *text; text++) {
        buffer_add_text(&out, *text == '"' || *text == '\\' ? "\\" : "");
        buffer_add_char(&out, *text);
    }
    buffer_add_char(&out, '"');
    return buffer_text(&out);
}

/* `main` is a file, a module, or a module and its function. */
static const char *main_file(Arena *arena, const char *text) {
    const char *extension = path_extension(text);
    if (strcmp(extension, ".hs") == 0 || strcmp(extension, ".lhs") == 0 || strchr(text, '/')) {
        return text;
    }
    bool function = *extension && !isupper((unsigned char)extension[1]);
    return path_of_module(arena, function ? path_without_extension(arena, text) : text, ".hs");
}

static bool add_field(Converter *converter, CabalEntry *section, const YamlNode *layer, const Field *field) {
    Arena *arena = converter->arena;
    const YamlNode *value = yaml_tree_get(layer, field->key);
    if (!value) {
        return true;
    }
    if (!spend(converter, value, value->weight) ||
        (field->kind >= VALUE_WORD && (!expect(converter, value, YAML_TEXT, field->key) ||
                                       !remove_field(converter, section, value, field->name)))) {
        return false;
    }
    YamlNodes items = yaml_tree_items(arena, value);
    EACH (item, items) {
        bool truth = false;
        if (!expect(converter, *item, YAML_TEXT, field->key) ||
            (field->kind == VALUE_BOOLEAN &&
             !yaml_tree_boolean(converter->diags, *item, arena_format(arena, "`%s`", field->key), &truth))) {
            return false;
        }
        const char *text = (*item)->text;
        text = field->kind == VALUE_BOOLEAN ? (truth ? "True" : "False")
               : field->kind == VALUE_MAIN  ? quoted(arena, main_file(arena, text))
               : field->kind == VALUE_PATHS ? quoted(arena, text)
                                            : text;
        add_entry(converter, section, *item, field->name, text, true);
    }
    return true;
}

/* Appends the maps that a section's fields come from: its `defaults`, then itself. */
static bool add_layers(Converter *converter, const YamlNode *map, YamlNodes *out) {
    YamlNodes defaults = yaml_tree_items(converter->arena, yaml_tree_get(map, "defaults"));
    EACH (each, defaults) {
        const YamlNode *local = yaml_tree_get(*each, "local");
        if (!local) {
            diag_warning(converter->diags, (*each)->span,
                         "these defaults are not fetched, so any extensions that they set are missed; copy "
                         "the file here, and name it with `local`");
            continue;
        }
        const YamlNode *file =
            expect(converter, local, YAML_TEXT, "local") ? yaml_tree_include(&converter->yaml, local) : NULL;
        if (!file || !expect(converter, file, YAML_MAP, "defaults") || !add_layers(converter, file, out)) {
            return false;
        }
    }
    vec_push(converter->arena, out, map);
    return true;
}

typedef struct {
    Name package;
    const YamlNode *mixin; /* Or NULL. */
} Dependency;
typedef VEC(Dependency) Dependencies;

static void add_dependency(Converter *converter, const char *text, const YamlNode *details,
                           Dependencies *out) {
    Name package = name_intern(converter->names, (Bytes){text, strcspn(text, " <>=^(")});
    vec_push(converter->arena, out, (Dependency){package, yaml_tree_get(details, "mixin")});
}

static void add_dependencies(Converter *converter, const YamlNode *value, Dependencies *out) {
    if (value->kind == YAML_MAP) {
        EACH (pair, value->pairs) {
            add_dependency(converter, pair->key->text, pair->value, out);
        }
        return;
    }
    YamlNodes items = yaml_tree_items(converter->arena, value);
    EACH (item, items) {
        const YamlNode *name = (*item)->kind == YAML_MAP ? yaml_tree_get(*item, "name") : *item;
        if (name && name->text) {
            add_dependency(converter, name->text, *item, out);
        }
    }
}

/* The last mention of a package counts. */
static bool add_mixins(Converter *converter, CabalEntry *section, YamlNodes layers) {
    Arena *arena = converter->arena;
    Dependencies dependencies = {0};
    EACH (layer, layers) {
        const YamlNode *value = yaml_tree_get(*layer, "dependencies");
        if (value && !spend(converter, value, value->weight)) {
            return false;
        }
        if (value) {
            add_dependencies(converter, value, &dependencies);
        }
    }
    Set seen = {0};
    EACH_REVERSED (dependency, dependencies) {
        YamlNodes mixins =
            yaml_tree_items(arena, set_add(arena, &seen, dependency->package) ? dependency->mixin : NULL);
        EACH (mixin, mixins) {
            if (!expect(converter, *mixin, YAML_TEXT, "mixin") ||
                !spend(converter, *mixin, dependency->package->length)) {
                return false;
            }
            add_entry(converter, section, *mixin, "mixins",
                      arena_format(arena, "%s %s", dependency->package->text, (*mixin)->text), true);
        }
    }
    return true;
}

static Names known_keys(Converter *converter) {
    static const char *const others[] = {
        "library", "internal-libraries", "executable",   "executables", "tests",   "benchmarks",
        "flags",   "defaults",           "dependencies", "when",        "verbatim"};
    Names keys = {0};
    for (size_t i = 0; i < COUNT_OF(others); i++) {
        vec_push(converter->arena, &keys, name_of(converter->names, others[i]));
    }
    for (size_t i = 0; i < COUNT_OF(section_fields); i++) {
        vec_push(converter->arena, &keys, name_of(converter->names, section_fields[i].key));
    }
    return keys;
}

/* hpack passes over a key that it does not know, and so do we. There are options for many other tools. */
static void mention_slips(Converter *converter, const YamlNode *map) {
    if (!set_add(converter->arena, &converter->checked, map)) {
        return;
    }
    EACH (pair, map->pairs) {
        Name key = name_of(converter->names, pair->key->text);
        Name meant = converter->slip_count >= SUGGESTION_LIMIT || *key->text == '_' ||
                             text_ends_with(key->text, "-options") || names_contain(converter->keys, key)
                         ? NULL
                         : suggest_closest(key, converter->keys);
        if (meant) {
            converter->slip_count++;
            diag_warning(converter->diags, pair->key->span, "`%s` is ignored; did you mean `%s`?", key->text,
                         meant->text);
        }
    }
}

static bool add_body(Converter *converter, CabalEntry *section, YamlNodes layers);

static bool add_branch(Converter *converter, CabalEntry *branch, const YamlNode *body, const char *key) {
    return !body || (expect(converter, body, YAML_MAP, key) &&
                     add_body(converter, branch, VEC_OF(converter->arena, YamlNodes, body)));
}

static bool add_conditional(Converter *converter, CabalEntry *section, const YamlNode *when) {
    if (!expect(converter, when, YAML_MAP, "when")) {
        return false;
    }
    const YamlNode *condition = yaml_tree_get(when, "condition");
    if (!condition) {
        diag_error(converter->diags, when->span, "this `when` has no `condition`");
        return false;
    }
    if (!expect(converter, condition, YAML_TEXT, "condition") ||
        !spend(converter, condition, condition->weight)) {
        return false;
    }
    bool truth = false;
    bool constant = yaml_tree_boolean(&(Diags){.arena = converter->arena}, condition, "", &truth);
    const char *text = !constant ? condition->text : truth ? "true" : "false";
    CabalEntry *branch = add_entry(converter, section, condition, "if", text, false);
    const YamlNode *then = yaml_tree_get(when, "then");
    const YamlNode *otherwise = yaml_tree_get(when, "else");
    if (!then && !otherwise) {
        return add_branch(converter, branch, when, "when");
    }
    return add_branch(converter, branch, then, "then") &&
           add_branch(converter, add_entry(converter, section, when, "else", "", false), otherwise, "else");
}

static bool add_body(Converter *converter, CabalEntry *section, YamlNodes layers) {
    EACH (layer, layers) {
        if (!spend(converter, *layer, STEPS_PER_LAYER + (*layer)->pairs.count)) {
            return false;
        }
        mention_slips(converter, *layer);
        for (size_t i = 0; i < COUNT_OF(section_fields); i++) {
            if (!add_field(converter, section, *layer, &section_fields[i])) {
                return false;
            }
        }
        const YamlNode *when = yaml_tree_get(*layer, "when");
        if (when && !spend(converter, when, when->weight)) {
            return false;
        }
        YamlNodes conditionals = yaml_tree_items(converter->arena, when);
        EACH (conditional, conditionals) {
            if (!add_conditional(converter, section, *conditional)) {
                return false;
            }
        }
    }
    return add_mixins(converter, section, layers);
}

/* Cabal's own syntax, on about the lines where the YAML has it. */
static bool add_cabal_text(Converter *converter, CabalEntry *section, const YamlNode *node) {
    Buffer text = {.arena = converter->arena};
    for (uint32_t line = strchr(node->text, '\n') ? 0 : 1; line < node->span.line; line++) {
        buffer_add_char(&text, '\n');
    }
    buffer_format(&text, "%s\n", node->text);
    Source *source =
        NEW(converter->arena, Source, .path = node->span.source->path, .text = buffer_bytes(&text));
    CabalEntries entries;
    if (!spend(converter, node, text.size) ||
        !cabal_read_entries(converter->arena, source, converter->diags, &entries)) {
        return false;
    }
    vec_append(converter->arena, &section->entries, entries);
    return true;
}

/* Text is added to the section. A map replaces fields, or with null removes them. */
static bool add_verbatim(Converter *converter, CabalEntry *section, const YamlNode *map) {
    YamlNodes items = yaml_tree_items(converter->arena, yaml_tree_get(map, "verbatim"));
    EACH (item, items) {
        if (!spend(converter, *item, (*item)->weight) ||
            ((*item)->kind == YAML_TEXT && !add_cabal_text(converter, section, *item))) {
            return false;
        }
        EACH (pair, (*item)->pairs) {
            const char *name = cabal_lower_case(converter->arena, pair->key->text, strlen(pair->key->text));
            if (!remove_field(converter, section, pair->key, name)) {
                return false;
            }
            if (pair->value->kind == YAML_TEXT) {
                add_entry(converter, section, pair->value, name, pair->value->text, true);
            }
        }
    }
    return true;
}

static bool any_has(YamlNodes layers, const char *key) {
    EACH (layer, layers) {
        if (yaml_tree_get(*layer, key)) {
            return true;
        }
    }
    return false;
}

static bool add_section(Converter *converter, CabalEntry *package, YamlNodes common, const char *kind,
                        const YamlPair *pair) {
    YamlNodes layers = VEC_SLICE(common, 0, common.count);
    if (pair->value->kind != YAML_NULL && !expect(converter, pair->value, YAML_MAP, pair->key->text)) {
        return false;
    }
    CabalEntry *section = add_entry(converter, package, pair->key, kind, pair->key->text, false);
    add_entry(converter, section, pair->key, "default-language", "Haskell2010", true);
    if (!add_layers(converter, pair->value, &layers) || !add_body(converter, section, layers)) {
        return false;
    }
    if (strcmp(kind, "library") == 0 && !any_has(layers, "exposed-modules")) {
        section->unlisted = UNLISTED_EXPOSED;
    } else if (!any_has(layers, "other-modules")) {
        section->unlisted = UNLISTED_OTHER;
    }
    return add_verbatim(converter, section, pair->value);
}

static bool add_sections(Converter *converter, CabalEntry *package, YamlNodes common, const YamlPair *pair) {
    static const struct {
        const char *key, *kind;
        bool several;
    } kinds[] = {{"library", "library", false},       {"internal-libraries", "library", true},
                 {"executable", "executable", false}, {"executables", "executable", true},
                 {"tests", "test-suite", true},       {"benchmarks", "benchmark", true}};
    for (size_t i = 0; i < COUNT_OF(kinds); i++) {
        if (strcmp(pair->key->text, kinds[i].key) != 0 || pair->value->kind == YAML_NULL) {
            continue;
        }
        if (!kinds[i].several) {
            return add_section(converter, package, common, kinds[i].kind, pair);
        }
        if (!expect(converter, pair->value, YAML_MAP, kinds[i].key)) {
            return false;
        }
        EACH (each, pair->value->pairs) {
            if (!add_section(converter, package, common, kinds[i].kind, each)) {
                return false;
            }
        }
    }
    return true;
}

static bool add_flags(Converter *converter, CabalEntry *package, const YamlNode *flags) {
    if (!expect(converter, flags, YAML_MAP, "flags")) {
        return false;
    }
    EACH (pair, flags->pairs) {
        CabalEntry *flag = add_entry(converter, package, pair->key, "flag", pair->key->text, false);
        if (!expect(converter, pair->value, YAML_MAP, pair->key->text) ||
            !add_field(converter, flag, pair->value, &(Field){"default", "default", VALUE_BOOLEAN})) {
            return false;
        }
    }
    return true;
}

static bool add_package(Converter *converter, CabalEntry *package, const YamlNode *top) {
    YamlNodes common = {0};
    if (!yaml_tree_expect(converter->diags, top, YAML_MAP, "a package") ||
        !add_layers(converter, top, &common)) {
        return false;
    }
    mention_slips(converter, top);
    for (size_t i = 0; i < COUNT_OF(package_fields); i++) {
        if (!add_field(converter, package, top, &package_fields[i])) {
            return false;
        }
    }
    const YamlNode *flags = yaml_tree_get(top, "flags");
    if (flags && !add_flags(converter, package, flags)) {
        return false;
    }
    EACH (pair, top->pairs) {
        if (!add_sections(converter, package, common, pair)) {
            return false;
        }
    }
    return add_verbatim(converter, package, top);
}

bool hpack_parse(Arena *arena, InputFile file, Includer *includer, Diags *diags, CabalComponents *out) {
    Converter converter = {.arena = arena,
                           .diags = diags,
                           .yaml = {.arena = arena, .diags = diags, .includer = includer},
                           .names = name_table_new(arena)};
    converter.keys = known_keys(&converter);
    const YamlNode *top = yaml_tree_read(&converter.yaml, file);
    CabalEntry package = {0};
    return top && add_package(&converter, &package, top) &&
           cabal_describe(arena, package.entries, diags, out);
}
