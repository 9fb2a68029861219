#include "client/migration.h"

#include "daemon/project/layout.h"
#include "support/file.h"
#include "support/path.h"
#include "support/words.h"

#include <stdio.h>

/* A project may have a `base` of its own, so one inside it must look the part. */
static bool maps_old_library(Arena *arena, const Mapping *mapping) {
    const char *name = path_name(mapping->folder);
    if (strcmp(name, "base-thy") == 0) {
        return true;
    }
    if (strcmp(name, "base") != 0 || *mapping->prefix || strstr(mapping->folder, BASE_OUTPUT)) {
        return false;
    }
    return !file_is_folder(mapping->folder) || file_exists(path_join(arena, mapping->folder, "GHC/Base.v")) ||
           file_exists(path_join(arena, mapping->folder, "edits"));
}

static Mappings old_mappings(Arena *arena, const Project *project) {
    InputFile file = {.path = project->coq_project};
    CoqOptions options = {0};
    if (file_read(arena, file.path, &file.text)) {
        coq_options_parse_project(arena, file, &(Diags){.arena = arena}, &options);
    }
    Mappings old = {0};
    EACH (mapping, options.mappings) {
        if (maps_old_library(arena, mapping)) {
            vec_push(arena, &old, *mapping);
        }
    }
    return old;
}

static bool has_word(const char *text, const char *word) {
    for (const char *at = text; (at = strstr(at, word)); at++) {
        if (at == text || strchr(" \t\n/=\"'", at[-1])) {
            return true;
        }
    }
    return false;
}

const char *migration_evidence(Arena *arena, const Project *project) {
    static const char *const makefiles[] = {"GNUmakefile", "makefile", "Makefile"};
    if (old_mappings(arena, project).count) {
        return project->coq_project;
    }
    for (size_t i = 0; i < COUNT_OF(makefiles); i++) {
        Bytes text;
        if (file_read(arena, makefiles[i], &text) &&
            (has_word(text.data, "base/edits") || has_word(text.data, "base-thy"))) {
            return makefiles[i];
        }
    }
    return NULL;
}

/* A path may suggest a longer name than the header gives, as `Src/Tree.hs` does. */
static Set haskell_names(Arena *arena, NameTable *names, const Project *project) {
    Set found = {0};
    EACH (unit, project->units) {
        if (!(*unit)->haskell || (*unit)->tree != project->own) {
            continue;
        }
        for (const char *name = (*unit)->name->text; name; name = strchr(name, '.')) {
            name += *name == '.';
            set_add(arena, &found, name_of(names, name));
        }
    }
    return found;
}

void migration_advise(Arena *arena, const Project *project) {
    const Mappings old = old_mappings(arena, project);
    EACH (mapping, old) {
        printf("delete the line for %s from %s: hs2coq has its own base library\n", mapping->folder,
               project->coq_project);
        if (path_within(mapping->folder, ".") && file_is_folder(mapping->folder)) {
            printf("delete the folder %s, or list it under `exclude`\n", mapping->folder);
        }
    }
    NameTable *names = name_table_new(arena);
    const Set modules = haskell_names(arena, names, project);
    EACH (each, project->units) {
        const Unit *unit = *each;
        const char *file = path_name(unit->path);
        if (unit->haskell || unit->tree != project->own ||
            words_contain(project->own->config.handwritten, unit->name->text)) {
            continue;
        }
        if (set_has(&modules, name_of(names, unit->name->text))) {
            printf("delete %s if it was generated, or else list %s under `handwritten`\n", unit->path,
                   unit->name->text);
        } else if (strcmp(file, "preamble.v") == 0 || strcmp(file, "midamble.v") == 0) {
            printf("move %s to " MODULE_EDITS_FOLDER "/MODULE/%s\n", unit->path, file);
        }
    }
}
