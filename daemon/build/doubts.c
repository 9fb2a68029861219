#include "daemon/build/doubts.h"

#include "daemon/build/inputs.h"
#include "daemon/build/modules.h"
#include "daemon/build/sources.h"
#include "daemon/project/layout.h"
#include "daemon/project/walk.h"
#include "support/file.h"
#include "support/path.h"
#include "support/process.h"
#include "support/words.h"

#include <stdlib.h>
#include <string.h>

/* An import may have lost its module to a changed header, and edits may name any library. */
static bool needs_are_known(Attempt *attempt, const Module *module) {
    if (!module->haskell || module->origin == ORIGIN_BASE) {
        return true;
    }
    EACH (import, module->scan.imports) {
        if (import->line && !modules_find(attempt, module, name_of(attempt->names, import->module))) {
            return false;
        }
    }
    return module->translation.state == STEP_DONE || !inputs_of(attempt, module).edits.count;
}

/* The changes to modules that the request leaves out. */
static Set find_irrelevant(Attempt *attempt, Changes *changes, Modules wanted) {
    Set irrelevant = {0};
    for (uint32_t i = 0; attempt->request->modules.count && i < wanted.count; i++) {
        if (!needs_are_known(attempt, wanted.items[i])) {
            return irrelevant;
        }
    }
    EACH (module, attempt->modules) {
        Files files = module_is_member(attempt, *module) ? sources_of(attempt, *module) : (Files){0};
        EACH (file, files) {
            const Change *change = changes_follow(changes, (*file)->path).change;
            if (change && !change->wide) {
                set_add(attempt->arena, &irrelevant, change);
            }
        }
    }
    return irrelevant;
}

/* Whether a walk that has listed `folders` would have taken the file, had it and its folders been there. */
static bool is_on_a_walk(Attempt *attempt, const NameTable *folders, const Change *change) {
    const char *name = path_name(change->path);
    if (!walk_cares_for(name, false) && !(change->wide && walk_cares_for(name, true))) {
        return false;
    }
    const char *folder = path_folder(attempt->arena, change->path);
    while (!file_is_folder(folder) && walk_cares_for(path_name(folder), true)) {
        folder = path_folder(attempt->arena, folder);
    }
    return name_find(folders, bytes_of(folder));
}

static const Change *find_looked_at(Attempt *attempt, Changes *changes, Modules wanted) {
    Set irrelevant = find_irrelevant(attempt, changes, wanted);
    NameTable *folders = name_table_new(attempt->arena);
    Files used = disk_used_files(attempt->disk);
    EACH (file, used) {
        Route route = (*file)->output ? (Route){0} : changes_follow(changes, (*file)->path);
        if (route.change && !set_has(&irrelevant, route.change)) {
            return route.change;
        }
        if (route.real && (*file)->listed) {
            name_of(folders, route.real);
        }
    }
    EACH (change, changes->list) {
        if (!set_has(&irrelevant, change) && is_on_a_walk(attempt, folders, change)) {
            return change;
        }
    }
    return NULL;
}

/* Where coqc, its libraries and its plugins are. Those may be made from any file beside them. */
static Strings folders_of_coq(Attempt *attempt, Changes *changes) {
    static const char *const variables[] = {"COQBIN", "COQLIB", "COQCORELIB", "COQPATH", "OCAMLPATH"};
    Arena *arena = attempt->arena;
    const Tree *own = attempt->project.own;
    Strings folders = {0};
    for (size_t i = 0; i < COUNT_OF(variables); i++) {
        Strings listed = words_split_at(arena, getenv(variables[i]), ':');
        EACH (folder, listed) {
            if (**folder) {
                vec_push(arena, &folders, *folder);
            }
        }
    }
    EACH (mapping, attempt->project.outside) {
        vec_push(arena, &folders, mapping->folder);
    }
    vec_append(arena, &folders, own->coq.plugin_folders);
    if (own->coq.library) {
        vec_push(arena, &folders, own->coq.library);
    }
    const char *coqc = own->config.coqc ? own->config.coqc : "coqc";
    coqc = strchr(coqc, '/') ? coqc : process_find_program(arena, coqc);
    if (coqc) {
        vec_push(arena, &folders, coqc);
    }
    /* A script of the repository's own may read any other file of it. */
    if (coqc && path_within(changes_follow(changes, coqc).real, changes->place.work_tree) &&
        !changes_are_blind_to(changes, coqc)) {
        vec_push(arena, &folders, changes->place.work_tree);
    }
    return folders;
}

static const Change *find_near_coq(Attempt *attempt, Changes *changes) {
    Strings folders = attempt->request->no_coq ? (Strings){0} : folders_of_coq(attempt, changes);
    EACH (folder, folders) {
        Route route = changes_follow(changes, *folder);
        for (uint32_t i = 0; !route.change && i < changes->list.count; i++) {
            route.change =
                path_within(changes->list.items[i].path, route.real) ? &changes->list.items[i] : NULL;
        }
        if (route.change) {
            return route.change;
        }
    }
    return NULL;
}

/* A package that git ignores is like Coq itself: no part of the repository. */
static const File *find_ignored(Attempt *attempt, Changes *changes, Modules wanted) {
    Disk *disk = attempt->disk;
    Files files = VEC_OF(attempt->arena, Files, disk_file(disk, CONFIG_FILE),
                         disk_file(disk, attempt->project.coq_project));
    EACH (module, wanted) {
        Files sources = module_is_own(attempt, *module) ? sources_of(attempt, *module) : (Files){0};
        vec_append(attempt->arena, &files, sources);
    }
    EACH (file, files) {
        if (*file != attempt->project.base->edits && !(*file)->output &&
            disk_kind(disk, *file) == FILE_REGULAR && changes_are_blind_to(changes, (*file)->path)) {
            return *file;
        }
    }
    return NULL;
}

const char *doubts_find(Attempt *attempt, Changes *changes, Modules wanted) {
    const Change *change = find_looked_at(attempt, changes, wanted);
    change = change ? change : find_near_coq(attempt, changes);
    if (change) {
        return arena_format(attempt->arena, "%s %s", change->shown, change->gone ? "was removed" : "changed");
    }
    const File *ignored = find_ignored(attempt, changes, wanted);
    return ignored ? arena_format(attempt->arena, "git ignores %s", ignored->path) : NULL;
}
