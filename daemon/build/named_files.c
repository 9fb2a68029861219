#include "daemon/build/named_files.h"

#include "daemon/build/modules.h"
#include "support/path.h"

bool named_files_is_bare(const char *name) {
    return *name != '/' && !text_starts_with(name, "./") && !text_starts_with(name, "../");
}

NamedFiles named_files_at(Attempt *attempt, const char *path, FileKind kind, Staging staging) {
    File *file = disk_file(attempt->disk, path_tidy(attempt->arena, path));
    if (disk_kind(attempt->disk, file) != kind) {
        return (NamedFiles){0};
    }
    return VEC_OF(attempt->arena, NamedFiles,
                  {file->path, file, *path == '/' ? STAGE_NOTHING : staging, NULL});
}

static void add_if_present(Attempt *attempt, const char *folder, const char *name, Files *out) {
    File *file = disk_file(attempt->disk, path_join(attempt->arena, folder, name));
    if (disk_kind(attempt->disk, file) == FILE_REGULAR) {
        vec_push(attempt->arena, out, file);
    }
}

/* The first of the project's, whose copy hides all others; else all those outside. */
static NamedFiles choose(Attempt *attempt, const char *name, Files own, Files outside) {
    NamedFiles found = {0};
    if (own.count) {
        vec_push(attempt->arena, &found, (NamedFile){name, own.items[0], STAGE_COPY, NULL});
    }
    for (uint32_t i = 0; !own.count && i < outside.count; i++) {
        vec_push(attempt->arena, &found, (NamedFile){name, outside.items[i], STAGE_NOTHING, NULL});
    }
    return found;
}

static Files find_own_scripts(Attempt *attempt, const Unit *unit, const char *name) {
    Arena *arena = attempt->arena;
    Files own = {0};
    add_if_present(attempt, unit->file->parent->path, name, &own);
    add_if_present(attempt, unit->tree->folder->path, name, &own);
    const char *ending = arena_format(arena, "/%s", name);
    for (uint32_t i = 0; !own.count && i < attempt->project.units.count; i++) {
        const Unit *other = attempt->project.units.items[i];
        if (other->tree == unit->tree && text_ends_with(other->file->path, ending)) {
            vec_push(arena, &own, other->file);
        }
    }
    /* One that cannot be compiled alone is likely to be excluded, and so is no unit. */
    EACH_REVERSED (mapping, unit->tree->coq.mappings) {
        if (!own.count) {
            toolchain_search(arena, attempt->disk,
                             path_join(arena, unit->tree->folder->path, mapping->folder), name, &own);
        }
    }
    return own;
}

NamedFiles named_files_find_script(Attempt *attempt, const Module *module, const char *folder,
                                   const char *name) {
    if (!named_files_is_bare(name)) {
        return named_files_at(attempt, path_join(attempt->arena, folder, name), FILE_REGULAR, STAGE_COPY);
    }
    Files own = find_own_scripts(attempt, module_unit(module), name);
    Files outside = {0};
    Mappings mappings =
        own.count ? (Mappings){0} : outside_mappings(module_setting(attempt, module)->outside);
    EACH (mapping, mappings) {
        toolchain_search(attempt->arena, attempt->disk, mapping->folder, name, &outside);
    }
    return choose(attempt, name, own, outside);
}

/* Seeks it in the folders that have just that logical name. */
static void add_data(Attempt *attempt, const char *top, Mappings mappings, const Requirement *requirement,
                     Files *out) {
    Arena *arena = attempt->arena;
    EACH_REVERSED (mapping, mappings) {
        const char *rest = logical_name_within(requirement->from, mapping->prefix);
        if (rest) {
            const char *folder =
                path_join(arena, path_join(arena, top, mapping->folder), path_of_module(arena, rest, ""));
            add_if_present(attempt, folder, requirement->name, out);
        }
    }
}

NamedFiles named_files_find_data(Attempt *attempt, const Module *module, const Requirement *requirement) {
    Arena *arena = attempt->arena;
    const Tree *tree = module_unit(module)->tree;
    Files own = {0};
    Files outside = {0};
    add_data(attempt, tree->folder->path, tree->coq.mappings, requirement, &own);
    add_data(attempt, tree->folder->path, VEC_OF(arena, Mappings, {".", "", false}), requirement, &own);
    add_data(attempt, ".", outside_mappings(module_setting(attempt, module)->outside), requirement, &outside);
    const char *folder = path_of_module(arena, requirement->from, "");
    return choose(attempt, path_join(arena, folder, requirement->name), own, outside);
}
