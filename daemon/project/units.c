#include "daemon/project/units.h"

#include "daemon/project/flags.h"
#include "daemon/project/layout.h"
#include "daemon/project/library_name.h"
#include "daemon/project/packages.h"
#include "support/encoding.h"
#include "support/path.h"
#include "support/words.h"

#include <ctype.h>
#include <fnmatch.h>
#include <string.h>

typedef struct {
    Arena *arena;
    Disk *disk;
    NameTable *names;
    Diags *diags;
    Project *project;
    Tree *tree;
    Group *plain;
    VEC(Group *) components;
    Packages packages;
    MAP(Group *) libraries; /* By the folder. */
    MAP(File *) companions; /* By the interned path. */
} Finder;

static void seal(Dialect *dialect) {
    Digest digest = digest_mix_number((Digest){0}, dialect->language.extensions.count);
    EACH (extension, dialect->language.extensions) {
        digest = digest_mix_text(digest, *extension);
    }
    EACH (define, dialect->language.defines) {
        digest = digest_mix_text(digest, *define);
    }
    EACH (renaming, dialect->language.renamings) {
        digest = digest_mix_text(digest_mix_number(digest, 0), renaming->name);
        digest = digest_mix_text(digest_mix_text(digest, renaming->package), renaming->module);
    }
    dialect->digest = digest;
}

/* A walk meets a folder of the tree by its real path, not through `..` or a link. */
static const char *as_walked(const Finder *finder, const char *path) {
    Arena *arena = finder->arena;
    const Tree *tree = finder->tree;
    const char *top = path_real(arena, tree->folder->path);
    const char *real = path_real(arena, tree_real_path(arena, tree, path));
    const char *within = top && real ? path_within(real, top) : NULL;
    return within ? path_join(arena, tree_unit_path(tree, tree->folder), within) : path;
}

static void add_names(Finder *finder, Set *set, Strings names) {
    EACH (name, names) {
        set_add(finder->arena, set, name_of(finder->names, *name));
    }
}

static void add_component(Finder *finder, const Package *package, const CabalComponent *component) {
    const char *folder = tree_unit_path(finder->tree, package->file->parent);
    Arena *arena = finder->arena;
    Group *group = NEW(
        arena, Group, .dialect.language = component->language, .main_files = component->main_files,
        .package = component->package, .folder = folder, .extra_files = component->extra_files,
        .kind = component->kind, .unlisted = component->unlisted, .mixins = component->mixins,
        .has_library = package->components.items[0].kind == COMPONENT_LIBRARY, .spare = package->unlisted);
    EACH (path, component->source_folders) {
        vec_push(arena, &group->source_folders, as_walked(finder, path_join(arena, folder, *path)));
    }
    Strings *include_folders = &group->dialect.include_folders;
    EACH (path, component->include_folders) {
        vec_push(arena, include_folders, path_join(arena, folder, *path));
    }
    vec_push(arena, include_folders, folder);
    vec_append(arena, include_folders, finder->plain->dialect.include_folders);
    seal(&group->dialect);
    add_names(finder, &group->modules, component->exposed_modules);
    add_names(finder, &group->modules, component->other_modules);
    add_names(finder, &group->other_modules, component->other_modules);
    add_names(finder, &group->inactive_modules, component->inactive_modules);
    vec_push(arena, &finder->components, group);
}

static void add_components(Finder *finder, const Package *package) {
    EACH (component, package->components) {
        if (component->buildable &&
            (component->kind == COMPONENT_LIBRARY || finder->tree->origin == ORIGIN_PROJECT)) {
            add_component(finder, package, component);
        }
    }
}

/* The longest end of the path whose every part starts as a module name must. */
static const char *capitalised_end(const char *path) {
    const char *end = path_name(path);
    for (const char *part = end; part > path;) {
        for (part--; part > path && part[-1] != '/';) {
            part--;
        }
        if (!isupper((unsigned char)*part) || !coq_is_library_word((Bytes){part, strcspn(part, "/")})) {
            break;
        }
        end = part;
    }
    return end;
}

static Name name_by_path(Finder *finder, const char *path) {
    return name_of(finder->names, path_to_module(finder->arena, path));
}

/* hpack lists a library's modules itself, so a program or a test that shares its folder does not take them.
 */
static bool stays_in_library(const Unit *unit, const Group *other, Name name) {
    return unit->group && unit->group->kind == COMPONENT_LIBRARY &&
           unit->group->unlisted != UNLISTED_IGNORED && other->kind != COMPONENT_LIBRARY &&
           name == unit->name && !name_is(name, "Main");
}

/* Among the components that are spare, or those that are not, prefers one that lists the module, then one
 * whose main file it is, then the one whose source folder is nearest. False if the file is left out by a
 * condition. */
static bool choose_component(Finder *finder, Unit *unit, bool spare) {
    size_t nearest = SIZE_MAX;
    bool inactive = false;
    EACH (each, finder->components) {
        const Group *group = *each;
        for (uint32_t i = 0; group->spare == spare && i < group->source_folders.count; i++) {
            const char *within = path_within(unit->path, group->source_folders.items[i]);
            bool main = within && words_contain(group->main_files, within);
            unit->main = unit->main || main;
            if (!within || (!main && capitalised_end(within) != within)) {
                continue;
            }
            Name name = name_by_path(finder, capitalised_end(within));
            size_t distance = set_has(&group->modules, name) ? 0 : main ? 1 : 1 + name->length;
            inactive = inactive || set_has(&group->inactive_modules, name);
            if (distance < nearest && !stays_in_library(unit, group, name)) {
                nearest = distance;
                unit->group = group;
                unit->folder_number = i;
                unit->name = name;
                unit->spare = spare;
            }
        }
    }
    return nearest == 0 || !inactive;
}

/* False if the file is in a package that does not build it. */
static bool choose_group(Finder *finder, Unit *unit) {
    for (int spare = false; spare <= true; spare++) {
        bool active = choose_component(finder, unit, spare);
        if (unit->group) {
            return active;
        }
    }
    EACH (package, finder->packages) {
        if (path_within(unit->file->path, package->file->parent->path)) {
            if (!package->hpack) {
                return false;
            }
            unit->spare = true;
        }
    }
    unit->group = finder->plain;
    unit->name =
        name_by_path(finder, capitalised_end(path_within(unit->file->path, finder->tree->folder->path)));
    return true;
}

bool unit_may_define(const Unit *unit, Name module) {
    return !unit->group->source_folders.count || unit->name == module ||
           set_has(&unit->group->modules, unit->name);
}

static bool is_extra_file(const Unit *unit) {
    const char *path = unit->group->extra_files.count ? path_within(unit->path, unit->group->folder) : NULL;
    EACH (pattern, unit->group->extra_files) {
        const char *plain = text_starts_with(*pattern, "./") ? *pattern + strlen("./") : *pattern;
        if (path && fnmatch(plain, path, strstr(plain, "**") ? 0 : FNM_PATHNAME) == 0) {
            return true;
        }
    }
    return false;
}

Reach unit_reach(const Unit *unit) {
    const Group *group = unit->group;
    bool hidden = set_has(&group->other_modules, unit->name) ||
                  (group->unlisted == UNLISTED_OTHER && !set_has(&group->modules, unit->name));
    return group->kind != COMPONENT_LIBRARY ? REACH_PROGRAM : hidden ? REACH_LIBRARY : REACH_ALL;
}

bool unit_is_incidental(const Unit *unit) {
    const Group *group = unit->group;
    return group->kind == COMPONENT_TEST ||
           (!set_has(&group->modules, unit->name) && group->unlisted == UNLISTED_IGNORED &&
            ((group->kind == COMPONENT_PROGRAM && group->has_library) || is_extra_file(unit)));
}

/* The listing of the module's folder in `module-edits`. */
static Files module_edits_of(Arena *arena, Disk *disk, const Tree *tree, const char *module) {
    Files listing = tree->module_edits ? disk_list(disk, tree->module_edits, true) : (Files){0};
    for (size_t length; *module && listing.count; module += length + (module[length] == '.')) {
        length = strcspn(module, ".");
        File *folder = files_find(listing, arena_substring(arena, module, length));
        listing = folder ? disk_list(disk, folder, true) : (Files){0};
    }
    return listing;
}

static File *regular_entry(Disk *disk, Files listing, const char *name) {
    File *file = files_find(listing, name);
    return file && !disk_is_folder(disk, file) ? file : NULL;
}

static void add_module_edits(Arena *arena, Disk *disk, const Tree *tree, Name module, Unit *unit) {
    Files listing = module_edits_of(arena, disk, tree, module->text);
    File *edits = regular_entry(disk, listing, "edits");
    if (edits) {
        vec_push(arena, &unit->edits, edits);
    }
    unit->preamble = unit->preamble ? unit->preamble : regular_entry(disk, listing, "preamble.v");
    unit->midamble = unit->midamble ? unit->midamble : regular_entry(disk, listing, "midamble.v");
}

Unit unit_with_module_edits(Arena *arena, Disk *disk, const Project *project, const Unit *unit, Name module) {
    Unit full = *unit;
    full.edits = VEC_SLICE(unit->edits, 0, unit->edits.count);
    if (unit->tree->origin == ORIGIN_PACKAGE) {
        add_module_edits(arena, disk, project->own, module, &full);
    }
    add_module_edits(arena, disk, unit->tree, module, &full);
    return full;
}

static File *named_by_flags(Finder *finder, const Tree *tree, const char *path, Span span) {
    File *file = disk_file(finder->disk, path_join(finder->arena, tree->folder->path, path));
    if (disk_kind(finder->disk, file) == FILE_MISSING) {
        diag_error(finder->diags, span, "there is no file `%s`", path);
    }
    return file;
}

/* `tree` is the one whose `module-edits` holds them. */
static void apply_flags(Finder *finder, const Tree *tree, Unit *unit) {
    Arena *arena = finder->arena;
    InputFile input;
    Span span = {0};
    if (!project_read(arena, finder->disk, unit->flags, unit->flags->path, finder->diags, &input) ||
        !input.path || !encoding_decode(arena, finder->diags, input.path, input.text, &span.source)) {
        return;
    }
    span.line = span.column = 1;
    Strings words = {0};
    if (!words_split(arena, span.source->text.data, WORDS_COMMENTS, &words)) {
        diag_error(finder->diags, span, "a quote in this file is not closed");
    }
    Dialect *dialect = arena_copy(arena, unit->dialect, sizeof *dialect);
    TranslateFlags flags = {.language.renamings = dialect->language.renamings};
    vec_append(arena, &flags.language.extensions, dialect->language.extensions);
    vec_append(arena, &flags.language.defines, dialect->language.defines);
    flags_parse(arena, words, span, finder->diags, &flags);
    vec_append(arena, &flags.include_folders, dialect->include_folders);
    dialect->language = flags.language;
    dialect->include_folders = flags.include_folders;
    seal(dialect);
    unit->dialect = dialect;
    unit->strict = flags.strict;
    EACH (path, flags.edits) {
        vec_push(arena, &unit->edits, named_by_flags(finder, tree, *path, span));
    }
    unit->preamble = flags.preamble ? named_by_flags(finder, tree, flags.preamble, span) : unit->preamble;
    unit->midamble = flags.midamble ? named_by_flags(finder, tree, flags.midamble, span) : unit->midamble;
}

/* Flags decide how the header is read, so they go by the name that the path suggests, or an end of it. */
static File *find_flags(Finder *finder, const Tree *tree, const Unit *unit) {
    for (const char *name = unit->name->text; tree->module_edits; name = strchr(name, '.') + 1) {
        File *flags =
            regular_entry(finder->disk, module_edits_of(finder->arena, finder->disk, tree, name), "flags");
        if (flags || !strchr(name, '.')) {
            return flags;
        }
    }
    return NULL;
}

static File *companion(Finder *finder, const char *stem, const char *suffix) {
    return map_get2(&finder->companions, name_of(finder->names, stem), name_of(finder->names, suffix));
}

static void note_companion(Finder *finder, File *file) {
    const char *stem = path_without_extension(finder->arena, file->path);
    stem = text_ends_with(file->name, ".v") ? path_without_extension(finder->arena, stem) : stem;
    map_put2(finder->arena, &finder->companions, name_of(finder->names, stem),
             name_of(finder->names, file->path + strlen(stem)), file);
}

/* Each folder of the base library's `libraries` is a source folder, for Haskell and for Coq. */
static void add_libraries(Finder *finder, Files top) {
    Arena *arena = finder->arena;
    File *libraries = files_find(top, LIBRARIES_FOLDER);
    Files listing = libraries ? disk_list(finder->disk, libraries, true) : (Files){0};
    EACH (folder, listing) {
        const char *path = tree_unit_path(finder->tree, *folder);
        Group *group = NEW(arena, Group, .kind = COMPONENT_LIBRARY, .package = (*folder)->name,
                           .dialect.include_folders = VEC_OF(arena, Strings, path, "."));
        seal(&group->dialect);
        map_put(arena, &finder->libraries, *folder, group);
        vec_push(arena, &finder->tree->coq.mappings, (Mapping){path, "", false});
    }
}

static const Group *library_of(const Finder *finder, const File *file) {
    const Group *group = NULL;
    for (; finder->libraries.raw.count && !group && file && file != finder->tree->folder;
         file = file->parent) {
        group = map_get(&finder->libraries, file);
    }
    return group;
}

static Unit *new_unit(Finder *finder, File *file) {
    const Group *library = library_of(finder, file);
    return NEW(finder->arena, Unit, .file = file, .path = tree_unit_path(finder->tree, file),
               .tree = finder->tree, .library = library ? library->package : NULL);
}

/* Elsewhere, `Setup` is a name like any other. */
static bool is_cabal_script(const Finder *finder, const File *file) {
    if (strcmp(file->name, "Setup.hs") != 0 && strcmp(file->name, "Setup.lhs") != 0) {
        return false;
    }
    EACH (package, finder->packages) {
        if (package->file->parent == file->parent) {
            return true;
        }
    }
    return file->parent == finder->tree->folder;
}

static void add_haskell(Finder *finder, File *file) {
    Unit *unit = new_unit(finder, file);
    unit->haskell = true;
    if (is_cabal_script(finder, file) || !choose_group(finder, unit)) {
        return;
    }
    unit->group = unit->library ? library_of(finder, file) : unit->group;
    unit->dialect = &unit->group->dialect;
    if (finder->companions.raw.count) {
        const char *stem = path_without_extension(finder->arena, file->path);
        File *edits = companion(finder, stem, ".edits");
        if (edits) {
            vec_push(finder->arena, &unit->edits, edits);
        }
        unit->preamble = companion(finder, stem, ".preamble.v");
        unit->midamble = companion(finder, stem, ".midamble.v");
    }
    const Tree *trees[] = {finder->project->own, finder->tree};
    for (size_t i = finder->tree->origin != ORIGIN_PACKAGE; i < COUNT_OF(trees) && !unit->flags; i++) {
        unit->flags = find_flags(finder, trees[i], unit);
        if (unit->flags) {
            apply_flags(finder, trees[i], unit);
        }
    }
    vec_push(finder->arena, &finder->project->units, unit);
}

static void add_coq(Finder *finder, File *file) {
    const char *name = library_name_short(finder->arena, finder->tree, file);
    if (name) {
        Unit *unit = new_unit(finder, file);
        unit->name = name_of(finder->names, name);
        vec_push(finder->arena, &finder->project->units, unit);
    } else if (finder->tree->origin != ORIGIN_PACKAGE) {
        diag_error(finder->diags, (Span){.source = &(Source){.path = file->path}},
                   "Coq cannot name a library after this file; rename it, or list it under `exclude` "
                   "in " CONFIG_FILE);
    }
}

/* `day-1/Proofs.v` and `day-2/Proofs.v` cannot both be `Proofs`. `units` are the tree's Coq files. */
static void part_namesakes(Finder *finder, Units units) {
    Set seen = {0};
    Set shared = {0};
    EACH (unit, units) {
        if (!set_add(finder->arena, &seen, (*unit)->name)) {
            set_add(finder->arena, &shared, (*unit)->name);
        }
    }
    EACH (unit, units) {
        if (set_has(&shared, (*unit)->name)) {
            (*unit)->name =
                name_of(finder->names, library_name_full(finder->arena, finder->tree, (*unit)->file));
        }
    }
}

bool units_find(Arena *arena, Disk *disk, Project *project, Tree *tree, Strings others, Diags *diags) {
    Finder finder = {.arena = arena,
                     .disk = disk,
                     .names = disk_names(disk),
                     .diags = diags,
                     .project = project,
                     .tree = tree,
                     .plain = NEW(arena, Group, .kind = COMPONENT_LIBRARY)};
    vec_push(arena, &finder.plain->dialect.include_folders, tree_unit_path(tree, tree->folder));
    if (tree->origin == ORIGIN_PACKAGE) {
        vec_push(arena, &finder.plain->dialect.include_folders, ".");
    }
    seal(&finder.plain->dialect);
    Finds finds = walk_tree(arena, disk, project, tree, others, diags);
    Files top = disk_list(disk, tree->folder, true);
    tree->edits = regular_entry(disk, top, "edits");
    tree->module_edits = files_find(top, MODULE_EDITS_FOLDER);
    if (tree->origin == ORIGIN_BASE) {
        add_libraries(&finder, top);
    }
    uint32_t errors = diags->error_count;
    finder.packages = packages_read(arena, disk, tree, &finds, diags);
    EACH (package, finder.packages) {
        add_components(&finder, package);
    }
    EACH (file, finds.companions) {
        note_companion(&finder, *file);
    }
    EACH (file, finds.haskell) {
        add_haskell(&finder, *file);
    }
    bool ok = diags->error_count == errors;
    const uint32_t first_coq = project->units.count;
    EACH (file, finds.coq) {
        add_coq(&finder, *file);
    }
    if (tree->origin == ORIGIN_PROJECT) {
        part_namesakes(&finder, VEC_SLICE(project->units, first_coq, project->units.count));
    }
    return ok;
}
