#include "daemon/project/project.h"

#include "daemon/project/layout.h"
#include "daemon/project/overlay.h"
#include "daemon/project/units.h"
#include "support/file.h"
#include "support/path.h"
#include "support/words.h"

#include <errno.h>
#include <string.h>

const char *tree_real_path(Arena *arena, const Tree *tree, const char *path) {
    return path_join(arena, tree->origin == ORIGIN_BASE ? tree->folder->path : ".", path);
}

const char *tree_unit_path(const Tree *tree, const File *file) {
    const char *within = tree->origin == ORIGIN_BASE ? path_within(file->path, tree->folder->path) : NULL;
    return !within ? file->path : *within ? within : ".";
}

bool project_read(Arena *arena, Disk *disk, File *file, const char *path, Diags *diags, InputFile *out) {
    *out = (InputFile){0};
    if (!file || disk_kind(disk, file) == FILE_MISSING) {
        return true;
    }
    if (!disk_read(disk, file, arena, &out->text)) {
        diag_error(diags, (Span){.source = &(Source){.path = path}}, "cannot read this file: %s",
                   errno == EINVAL ? "it is a pipe, a socket or a device" : file_error(arena));
        return false;
    }
    out->path = path;
    return true;
}

static Tree *open_tree(Arena *arena, Disk *disk, const char *path, Origin origin, Diags *diags) {
    Tree *tree =
        NEW(arena, Tree, .origin = origin, .folder = disk_file(disk, path), .config = config_default());
    File *file = disk_child(disk, tree->folder, CONFIG_FILE);
    InputFile input;
    if (!project_read(arena, disk, file, file->path, diags, &input) ||
        (input.path && !config_parse(arena, input, diags, &tree->config)) ||
        !coq_options_parse_flags(arena, tree->config.coq_flags, file->path, diags, &tree->coq)) {
        return NULL;
    }
    return tree;
}

static Tree *open_base_tree(Arena *arena, Disk *disk, const char *base, Diags *diags) {
    if (!base) {
        diag_error(
            diags, (Span){0},
            "cannot find the base library: expected `../share/hs2coq/base` or `../../translate/base` from "
            "this program's folder, or $HS2COQ_BASE");
    }
    return base ? open_tree(arena, disk, base, ORIGIN_BASE, diags) : NULL;
}

bool project_open_base(Arena *arena, Disk *disk, const char *base, const Config *settings, Diags *diags,
                       Project *out) {
    Tree *tree = open_base_tree(arena, disk, base, diags);
    *out = (Project){.root = base, .own = tree, .base = tree};
    if (!tree) {
        return false;
    }
    tree->config.compat = settings->compat;
    return units_find(arena, disk, out, tree, (Strings){0}, diags) &&
           overlays_apply(arena, disk, overlays_chosen(arena, settings), diags, out);
}

Mappings project_load_path(Arena *arena, const Project *project) {
    Mappings mappings = {0};
    bool all_implicit = words_contain(project->implicit_prefixes, "");
    vec_append(arena, &mappings, project->outside);
    vec_push(arena, &mappings, (Mapping){BASE_OUTPUT, "", false});
    vec_push(arena, &mappings, (Mapping){PROJECT_OUTPUT, "", all_implicit});
    for (uint32_t i = 0; !all_implicit && i < project->implicit_prefixes.count; i++) {
        const char *prefix = project->implicit_prefixes.items[i];
        vec_push(
            arena, &mappings,
            (Mapping){path_join(arena, PROJECT_OUTPUT, path_of_module(arena, prefix, "")), prefix, true});
    }
    return mappings;
}

/* Whether we compile the `.v` files of a folder that `_CoqProject` maps. */
static bool holds_sources(Arena *arena, const Project *project, const char *folder) {
    const char *path = path_within(folder, ".");
    for (; path && *path && strcmp(path, ".") != 0; path = path_folder(arena, path)) {
        if (config_excludes(&project->own->config, path)) {
            return false;
        }
    }
    return path;
}

/* Leaves in the tree the mappings that name its sources, and moves the others to `outside`. */
static void sort_mappings(Arena *arena, Project *project, uint32_t flag_count) {
    Mappings all = project->own->coq.mappings;
    Mappings own = {0};
    for (uint32_t i = 0; i < all.count; i++) {
        Mapping mapping = all.items[i];
        const char *within = path_within(mapping.folder, project->root);
        mapping.folder = within ? path_tidy(arena, within) : mapping.folder;
        if (path_within(mapping.folder, OUTPUT_FOLDER)) {
            continue; /* `hs2coq init` writes these for editors. */
        }
        if (i < flag_count || !holds_sources(arena, project, mapping.folder)) {
            vec_push(arena, &project->outside, mapping);
            continue;
        }
        vec_push(arena, &own, mapping);
        if (mapping.implicit && !words_contain(project->implicit_prefixes, mapping.prefix)) {
            vec_push(arena, &project->implicit_prefixes, mapping.prefix);
        }
    }
    project->own->coq.mappings = own;
}

/* Rocq's name for the file counts where there is none of Coq's. */
static const char *choose_coq_project(Disk *disk, Diags *diags) {
    File *coq = disk_file(disk, COQ_PROJECT_FILE);
    File *rocq = disk_file(disk, ROCQ_PROJECT_FILE);
    if (disk_kind(disk, rocq) == FILE_MISSING) {
        return COQ_PROJECT_FILE;
    }
    if (disk_kind(disk, coq) == FILE_MISSING) {
        return ROCQ_PROJECT_FILE;
    }
    if (!digest_equal(disk_digest(disk, coq), disk_digest(disk, rocq))) {
        diag_warning(diags, (Span){.source = &(Source){.path = ROCQ_PROJECT_FILE}},
                     "this is not read, since there is a " COQ_PROJECT_FILE " too, and they differ");
    }
    return COQ_PROJECT_FILE;
}

bool project_open(Arena *arena, Disk *disk, const char *root, const char *base, Diags *diags, Project *out) {
    bool is_base = base && strcmp(root, base) == 0;
    *out = (Project){.root = root,
                     .own = open_tree(arena, disk, ".", is_base ? ORIGIN_BASE : ORIGIN_PROJECT, diags)};
    if (!out->own || !config_apply_environment(arena, diags, &out->own->config)) {
        return false;
    }
    out->base = is_base ? out->own : open_base_tree(arena, disk, base, diags);
    uint32_t flag_count = out->own->coq.mappings.count;
    InputFile input = {0};
    out->coq_project = choose_coq_project(disk, diags);
    if (!is_base &&
        (!project_read(arena, disk, disk_file(disk, out->coq_project), out->coq_project, diags, &input) ||
         (input.path && !coq_options_parse_project(arena, input, diags, &out->own->coq)))) {
        return false;
    }
    sort_mappings(arena, out, flag_count);
    return out->base;
}

/* Gives a package inside the project the path by which a walk of the project meets it. */
static const char *locate_package(Arena *arena, const Project *project, const char *path) {
    const char *real = path_real(arena, path);
    const char *within = real ? path_within(real, project->root) : NULL;
    return within ? path_tidy(arena, within) : path;
}

static void add_package(Arena *arena, const Project *project, const char *path, Strings *packages) {
    const char *package = locate_package(arena, project, path);
    const char *real = path_real(arena, package);
    EACH (known, *packages) {
        const char *other = path_real(arena, *known);
        if (real && other && strcmp(real, other) == 0) {
            return;
        }
    }
    if (strcmp(package, ".") != 0) {
        vec_push(arena, packages, package);
    }
}

bool project_discover(Arena *arena, Disk *disk, Diags *diags, Project *project) {
    Strings packages = {0};
    EACH (path, project->own->config.packages) {
        if (disk_kind(disk, disk_file(disk, *path)) != FILE_FOLDER) {
            diag_error(diags, (Span){.source = &(Source){.path = CONFIG_FILE}},
                       "`packages` names `%s`, which is not a folder", *path);
            return false;
        }
        add_package(arena, project, *path, &packages);
    }
    bool ok = units_find(arena, disk, project, project->own, packages, diags);
    EACH (path, project->own->listed) {
        add_package(arena, project, *path, &packages);
    }
    EACH (path, packages) {
        Tree *tree = open_tree(arena, disk, *path, ORIGIN_PACKAGE, diags);
        ok = tree && units_find(arena, disk, project, tree, packages, diags) && ok;
    }
    return (project->base == project->own ||
            units_find(arena, disk, project, project->base, packages, diags)) &&
           overlays_apply(arena, disk, overlays_chosen(arena, &project->own->config), diags, project) && ok;
}
