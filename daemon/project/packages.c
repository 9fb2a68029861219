#include "daemon/project/packages.h"

#include "daemon/project/hpack.h"
#include "daemon/project/layout.h"
#include "daemon/project/package_list.h"
#include "support/path.h"
#include "support/words.h"

#include <fnmatch.h>
#include <string.h>

enum { MOST_LOOKS = 1 << 20, MOST_NAMED = 3 };

typedef struct {
    Includer includer;
    Arena *arena;
    Disk *disk;
    Diags *diags;
    Tree *tree;
    MAP(File *) walked; /* The descriptions, and their folders, by the File of the real path. */
    Set listed;         /* Of those, and of folders that the walk has not met. */
    Files lists;        /* Those that list a package. */
    size_t looks;       /* At folders' entries, for patterns. */
} Reader;

static bool read_included(Includer *includer, const char *path, Bytes *out) {
    Reader *reader = (Reader *)includer;
    File *file = disk_file(reader->disk, path);
    vec_push(reader->arena, &reader->tree->descriptions, file);
    return disk_read(reader->disk, file, reader->arena, out);
}

static bool read_found(Reader *reader, File *file, Diags *diags, InputFile *out) {
    vec_push(reader->arena, &reader->tree->descriptions, file);
    return project_read(reader->arena, reader->disk, file, file->path, diags, out) && out->path;
}

static bool is_hpack(const File *file) {
    return strcmp(file->name, HPACK_FILE) == 0;
}

/* A `.cabal` file wins over the `package.yaml` beside it. */
static Files choose_descriptions(Arena *arena, Files found) {
    Set with_cabal = {0};
    EACH (file, found) {
        if (!is_hpack(*file)) {
            set_add(arena, &with_cabal, (*file)->parent);
        }
    }
    Files chosen = {0};
    EACH (file, found) {
        if (!is_hpack(*file) || !set_has(&with_cabal, (*file)->parent)) {
            vec_push(arena, &chosen, *file);
        }
    }
    return chosen;
}

/* Package lists */

static void add_matches(Reader *reader, File *folder, const char *part, bool literal, Files *out) {
    reader->looks++;
    if (literal || !strchr(part, '*')) {
        File *file = disk_file(reader->disk, path_join(reader->arena, folder->path, part));
        if (disk_kind(reader->disk, file) != FILE_MISSING) {
            vec_push(reader->arena, out, file);
        }
        return;
    }
    Files listing =
        disk_kind(reader->disk, folder) == FILE_FOLDER ? disk_list(reader->disk, folder, true) : (Files){0};
    reader->looks += listing.count;
    EACH (entry, listing) {
        if (fnmatch(part, (*entry)->name, FNM_PERIOD) == 0 && strcmp((*entry)->name, OUTPUT_FOLDER) != 0) {
            vec_push(reader->arena, out, *entry);
        }
    }
}

static Files find_matches(Reader *reader, File *list, const char *pattern) {
    Files matches =
        VEC_OF(reader->arena, Files, *pattern == '/' ? disk_file(reader->disk, "/") : list->parent);
    Strings parts = words_split_at(reader->arena, pattern, '/');
    EACH (part, parts) {
        Files next = {0};
        for (uint32_t i = 0; i < matches.count && reader->looks <= MOST_LOOKS; i++) {
            add_matches(reader, matches.items[i], *part, strcmp(list->name, STACK_FILE) == 0, &next);
        }
        matches = next;
    }
    return matches;
}

/* Only a key, which stands for the file by whatever path it is reached. */
static File *real_file(Reader *reader, const File *file) {
    const char *real = path_real(reader->arena, file->path);
    return disk_file(reader->disk, real ? real : file->path);
}

static bool is_described(Reader *reader, File *folder) {
    Files listing = disk_list(reader->disk, folder, true);
    reader->looks += listing.count;
    EACH (entry, listing) {
        if (is_hpack(*entry) || strcmp(path_extension((*entry)->name), ".cabal") == 0) {
            return true;
        }
    }
    return false;
}

static bool is_excluded(Reader *reader, const char *path) {
    for (path = path_within(path, "."); path && *path && strcmp(path, ".") != 0;
         path = path_folder(reader->arena, path)) {
        if (config_excludes(&reader->tree->config, path)) {
            return true;
        }
    }
    return false;
}

/* False if it is no package. One that the walk has not met becomes a tree of its own. */
static bool take_match(Reader *reader, File *match, ListedKind kind) {
    File *walked = map_get(&reader->walked, real_file(reader, match));
    if (walked) {
        if (kind != LISTED_DEPENDENCY) {
            set_add(reader->arena, &reader->listed, walked);
        }
        return true;
    }
    bool is_folder = disk_kind(reader->disk, match) == FILE_FOLDER;
    if (is_folder ? !is_described(reader, match) : !text_ends_with(match->name, ".cabal")) {
        return false;
    }
    const char *folder = is_folder ? match->path : path_folder(reader->arena, match->path);
    if (!is_excluded(reader, match->path) && set_add(reader->arena, &reader->listed, match)) {
        vec_push(reader->arena, &reader->tree->listed, folder);
    }
    return true;
}

static void read_list(Reader *reader, File *list) {
    InputFile input;
    ListedPackages entries = {0};
    bool stack = strcmp(list->name, STACK_FILE) == 0;
    if (!read_found(reader, list, reader->diags, &input) ||
        !(stack ? package_list_parse_stack : package_list_parse_cabal)(
            reader->arena, input, &reader->includer, reader->diags, &entries)) {
        return;
    }
    bool any = false;
    EACH (entry, entries) {
        Files matches = find_matches(reader, list, entry->pattern);
        bool found = false;
        for (uint32_t i = 0; i < matches.count && reader->looks <= MOST_LOOKS; i++) {
            found = take_match(reader, matches.items[i], entry->kind) || found;
        }
        if (reader->looks > MOST_LOOKS) {
            diag_error(reader->diags, entry->span, "this list leads to over %d files", MOST_LOOKS);
            return;
        }
        if (!found && entry->kind == LISTED_MEMBER) {
            diag_warning(reader->diags, entry->span, "there is no `.cabal` file or `" HPACK_FILE "` at `%s`",
                         entry->pattern);
        }
        any = any || (found && entry->kind != LISTED_DEPENDENCY);
    }
    if (any) {
        vec_push(reader->arena, &reader->lists, list);
    }
}

/* A list in a folder above the file's, or with `beside` in its own. */
static const File *list_over(Files lists, const File *file, bool beside) {
    EACH (list, lists) {
        if ((*list)->parent == file->parent ? beside
                                            : path_within(file->path, (*list)->parent->path) != NULL) {
            return *list;
        }
    }
    return NULL;
}

static void read_lists(Reader *reader, Files lists, Files descriptions) {
    for (uint32_t i = 0; lists.count && i < descriptions.count; i++) {
        File *file = descriptions.items[i];
        map_put(reader->arena, &reader->walked, real_file(reader, file), file);
        map_put(reader->arena, &reader->walked, real_file(reader, file->parent), file->parent);
    }
    EACH (list, lists) {
        if (!list_over(lists, *list, false)) {
            read_list(reader, *list);
        }
    }
}

static void mention_unlisted(Reader *reader, Packages packages) {
    EACH (list, reader->lists) {
        Buffer names = {.arena = reader->arena};
        uint32_t count = 0;
        EACH (package, packages) {
            if (package->unlisted && list_over(reader->lists, package->file, true) == *list &&
                ++count <= MOST_NAMED) {
                buffer_format(&names, "%s%s", names.size ? ", " : "", package->file->path);
            }
        }
        if (count > MOST_NAMED) {
            buffer_format(&names, " and %u more", count - MOST_NAMED);
        }
        if (count) {
            diag_warning(reader->diags, (Span){.source = &(Source){.path = (*list)->path}},
                         "packages that this does not list are built only as far as they are needed: %s",
                         buffer_text(&names));
        }
    }
}

/* Descriptions */

static bool has_haskell_under(const Finds *finds, const File *folder) {
    EACH (file, finds->haskell) {
        if (path_within((*file)->path, folder->path)) {
            return true;
        }
    }
    return false;
}

/* Other tools have a `package.yaml` too, and an unlisted package may be broken on purpose. */
static void read_description(Reader *reader, const Finds *finds, Package *package) {
    Arena *arena = reader->arena;
    Diags found = {.arena = arena};
    InputFile input;
    bool ok = read_found(reader, package->file, &found, &input) &&
              (package->hpack ? hpack_parse(arena, input, &reader->includer, &found, &package->components)
                              : cabal_parse(arena, input, &found, &package->components));
    if (!ok && package->hpack && !has_haskell_under(finds, package->file->parent)) {
        return;
    }
    EACH (diag, found.list) {
        diag->severity =
            package->unlisted && diag->severity == SEVERITY_ERROR ? SEVERITY_WARNING : diag->severity;
        if (!package->unlisted || !ok) {
            diag_add(reader->diags, diag);
        }
    }
}

Packages packages_read(Arena *arena, Disk *disk, Tree *tree, const Finds *finds, Diags *diags) {
    Reader reader = {.includer = {read_included}, .arena = arena, .disk = disk, .diags = diags, .tree = tree};
    Files descriptions = choose_descriptions(arena, finds->descriptions);
    if (tree->origin == ORIGIN_PROJECT) {
        read_lists(&reader, finds->package_lists, descriptions);
    }
    Packages packages = {0};
    EACH (file, descriptions) {
        Package package = {.file = *file,
                           .hpack = is_hpack(*file),
                           .unlisted = list_over(reader.lists, *file, true) &&
                                       !set_has(&reader.listed, *file) &&
                                       !set_has(&reader.listed, (*file)->parent)};
        read_description(&reader, finds, &package);
        if (package.components.count || (package.unlisted && !package.hpack)) {
            vec_push(arena, &packages, package);
        }
    }
    mention_unlisted(&reader, packages);
    return packages;
}
