#include "daemon/build/homes.h"

#include "daemon/build/modules.h"
#include "daemon/project/library_name.h"
#include "daemon/project/units.h"
#include "support/path.h"

#include <stdlib.h>
#include <string.h>

struct Home {
    Name folder;
    const Home *outer; /* For a component, its package. */
    bool package, has_program;
    bool imported;   /* From outside. */
    Set defines;     /* Names. */
    Modules renamed; /* Sorted by the names in their headers. */
};

typedef struct {
    Attempt *attempt;
    bool by_component;
    MAP(Home *) by_folder;
    MAP(Modules *) by_name;
    Names shared; /* Those of more than one module. */
    Set opened;   /* The names that are imported from outside. */
} Survey;

/* The folder in which GHC would find the module by its name. */
static const char *source_folder(Arena *arena, const Module *module, bool program) {
    const char *path = module->haskell->file->path;
    const char *stem = path_without_extension(arena, path);
    const char *own = ARENA_JOIN(arena, "/", path_of_module(arena, module->name->text, ""));
    if (!program && strcmp(stem, own + 1) == 0) {
        return "";
    }
    return !program && text_ends_with(stem, own) ? arena_substring(arena, stem, strlen(stem) - strlen(own))
                                                 : module->haskell->file->parent->path;
}

static void settle(Survey *survey, Module *module, bool program) {
    Attempt *attempt = survey->attempt;
    if (module->haskell->tree != attempt->project.own) {
        return;
    }
    const Group *group = module->haskell->group;
    const char *package =
        survey->by_component && group->source_folders.count ? group->source_folders.items[0] : group->folder;
    const char *path = package ? package : source_folder(attempt->arena, module, program);
    const Name folder = name_of(attempt->names, strcmp(path, ".") == 0 ? "" : path);
    Home *home = map_get2(&survey->by_folder, folder, module->home);
    if (!home) {
        home = NEW(attempt->arena, Home, .folder = folder, .outer = module->home);
        map_put2(attempt->arena, &survey->by_folder, folder, module->home, home);
    }
    home->package = home->package || package;
    home->has_program = home->has_program || program;
    if (!program) {
        set_add(attempt->arena, &home->defines, module->name);
    }
    module->home = home;
}

static void follow_imports(Survey *survey, Modules importers) {
    Attempt *attempt = survey->attempt;
    EACH (module, importers) {
        const Home *home = (*module)->home;
        EACH (import, (*module)->scan.imports) {
            const Name renamed = homes_resolve(*module, import->module);
            const Name name = renamed ? renamed : name_of(attempt->names, import->module);
            const Modules *definers = map_get(&survey->by_name, name);
            if (!definers || (home && set_has(&home->defines, name)) ||
                !set_add(attempt->arena, &survey->opened, name)) {
                continue;
            }
            EACH (definer, *definers) {
                if ((*definer)->home) {
                    (*definer)->home->imported = true;
                }
            }
        }
    }
}

/* A lone file that repeats a name is more likely a stray copy, unless that is the custom. */
static bool stands_alone(const Home *home, uint32_t namesake_count) {
    return home && !home->imported &&
           (home->package || home->has_program || home->defines.raw.count > 1 || namesake_count > 2);
}

static bool can_separate(Modules namesakes) {
    const Home *built = NULL;
    bool several = false;
    EACH (module, namesakes) {
        if ((*module)->header_name || !stands_alone((*module)->home, namesakes.count)) {
            return false;
        }
        if (!(*module)->spare) {
            several = several || (built && built != (*module)->home);
            built = (*module)->home;
        }
    }
    return several;
}

/* The home that the catalog would give the name to, or NULL if it would take the clash for an error. */
static const Home *find_keeper(Modules namesakes) {
    const Module *keeper = NULL;
    EACH (each, namesakes) {
        const Module *module = *each;
        if (module->spare) {
            continue;
        }
        const Reach reach = unit_reach(module->haskell);
        if (keeper && keeper->home != module->home && reach == REACH_ALL &&
            unit_reach(keeper->haskell) == REACH_ALL) {
            return NULL;
        }
        keeper = !keeper || reach > unit_reach(keeper->haskell) ? module : keeper;
    }
    return keeper ? keeper->home : NULL;
}

static void rename_module(Attempt *attempt, Module *module) {
    Home *home = module->home;
    module->header_name = module->name;
    module->name = name_format(attempt->names, "%s.%s",
                               library_name_respell(attempt->arena, home->folder->text), module->name->text);
    vec_push(attempt->arena, &home->renamed, module);
}

static int compare_names(const void *left, const void *right) {
    return strcmp((*(const Name *)left)->text, (*(const Name *)right)->text);
}

static void index_names(Survey *survey, Modules modules) {
    Arena *arena = survey->attempt->arena;
    EACH (module, modules) {
        Modules *namesakes = map_get(&survey->by_name, (*module)->name);
        if (!namesakes) {
            namesakes = NEW_ARRAY(arena, Modules, 1);
            map_put(arena, &survey->by_name, (*module)->name, namesakes);
        }
        vec_push(arena, namesakes, *module);
        if (namesakes->count == 2 && !map_get(&survey->attempt->catalog.base.by_name, (*module)->name)) {
            vec_push(arena, &survey->shared, (*module)->name);
        }
    }
}

/* Adds those that it renames to `renamed`. */
static void separate(Attempt *attempt, Modules modules, Modules programs, bool by_component,
                     Modules *renamed) {
    Survey survey = {.attempt = attempt, .by_component = by_component};
    index_names(&survey, modules);
    if (!survey.shared.count) {
        return;
    }
    EACH (module, modules) {
        settle(&survey, *module, false);
    }
    EACH (program, programs) {
        settle(&survey, *program, true);
    }
    follow_imports(&survey, modules);
    follow_imports(&survey, programs);
    qsort(survey.shared.items, survey.shared.count, sizeof(Name), compare_names);
    EACH (name, survey.shared) {
        const Modules namesakes = *map_get(&survey.by_name, *name);
        if (!can_separate(namesakes)) {
            continue;
        }
        const Home *keeper = find_keeper(namesakes);
        EACH (each, namesakes) {
            Module *module = *each;
            if (module->home != keeper && module->home->folder->length) {
                rename_module(attempt, module);
                vec_push(attempt->arena, renamed, module);
            }
        }
    }
}

void homes_separate(Attempt *attempt, Modules modules, Modules programs) {
    Modules renamed = {0};
    separate(attempt, modules, programs, false, &renamed);
    separate(attempt, modules, programs, true, &renamed);
    const uint32_t count = renamed.count;
    if (count) {
        const Module *first = renamed.items[0];
        diag_note(&attempt->diags, module_span(attempt, first->haskell, 0, 0),
                  "this is the Coq library `%s`, since another folder has a `%s` too%s", first->name->text,
                  first->header_name->text,
                  count > 1 ? arena_format(attempt->arena, "; the same goes for %u more", count - 1) : "");
    }
}

static int compare_header_name(const void *key, const void *slot) {
    return strcmp(key, (*(Module *const *)slot)->header_name->text);
}

Name homes_resolve(const Module *asker, const char *name) {
    for (const Home *home = asker->home; home; home = home->outer) {
        Module **found = home->renamed.count ? bsearch(name, home->renamed.items, home->renamed.count,
                                                       sizeof(Module *), compare_header_name)
                                             : NULL;
        if (found) {
            return (*found)->name;
        }
    }
    return NULL;
}
