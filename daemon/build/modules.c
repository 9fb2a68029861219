#include "daemon/build/modules.h"

#include "daemon/build/compilation.h"
#include "daemon/build/scan.h"
#include "daemon/build/translation.h"
#include "daemon/project/layout.h"
#include "daemon/project/units.h"
#include "support/path.h"
#include "support/words.h"

#include <stdlib.h>
#include <string.h>

const Unit *module_unit(const Module *module) {
    return module->haskell ? module->haskell : module->coq;
}

bool module_is_own(const Pass *pass, const Module *module) {
    return module_unit(module)->tree == pass->project.own;
}

Space *module_space(Pass *pass, const Module *module) {
    return module->origin == ORIGIN_BASE ? &pass->base_space : &pass->own_space;
}

Span module_span(Pass *pass, const Unit *unit, uint32_t line, uint32_t column) {
    Source *source = NEW(pass->arena, Source, .path = unit->path);
    if (line) {
        disk_read(pass->disk, unit->file, pass->arena, &source->text);
    }
    return (Span){source, line, column};
}

Module *modules_find(const Pass *pass, const Module *asker, Name name) {
    Module *module = asker->origin == ORIGIN_BASE ? NULL : map_get(&pass->own_space.by_name, name);
    return module ? module : map_get(&pass->base_space.by_name, name);
}

typedef struct {
    const char *name;
    bool base;
} Key;

static int compare_key(const void *key, const void *slot) {
    const Key *wanted = key;
    const Module *module = *(Module *const *)slot;
    int order = strcmp(wanted->name, module->name->text);
    return order ? order : wanted->base - (module->origin == ORIGIN_BASE);
}

static int compare_modules(const void *left, const void *right) {
    const Module *module = *(Module *const *)left;
    return compare_key(&(Key){module->name->text, module->origin == ORIGIN_BASE}, right);
}

void modules_prepare_directory(Pass *pass) {
    if (pass->directory.count) {
        return;
    }
    EACH (module, pass->modules) {
        if (map_get(&module_space(pass, *module)->by_name, (*module)->name) == *module) {
            vec_push(pass->arena, &pass->directory, *module);
        }
    }
    qsort(pass->directory.items, pass->directory.count, sizeof(Module *), compare_modules);
}

Module *modules_look_up(const Pass *pass, const Module *asker, const char *name) {
    for (int base = asker->origin == ORIGIN_BASE; base <= 1; base++) {
        Module **found = bsearch(&(Key){name, base}, pass->directory.items, pass->directory.count,
                                 sizeof(Module *), compare_key);
        if (found) {
            return *found;
        }
    }
    return NULL;
}

static Module *new_module(Pass *pass, const Unit *unit) {
    Module *module = arena_alloc(pass->arena, sizeof *module);
    module->name = unit->name;
    *(unit->haskell ? &module->haskell : &module->coq) = unit;
    module->coq_name = unit->haskell ? NULL : unit->name;
    module->origin = unit->tree->origin;
    module->entry = ledger_entry(pass->engine->ledger, unit->file);
    module->entry->present = true;
    module->translation = (Step){.module = module, .advance = translation_advance};
    module->compilation = (Step){.module = module, .advance = compilation_advance};
    module->diags.arena = pass->arena;
    return module;
}

static void add(Pass *pass, Module *module) {
    module->number = pass->modules.count;
    vec_push(pass->arena, &pass->modules, module);
}

static bool is_same_file(const File *left, const File *right) {
    return left->stamp.inode == right->stamp.inode && left->stamp.device == right->stamp.device;
}

static void meet_duplicate(Pass *pass, Module *first, Module *second) {
    const Unit *earlier = module_unit(first);
    const Unit *later = module_unit(second);
    if (second->origin == ORIGIN_PACKAGE || is_same_file(earlier->file, later->file)) {
        return;
    }
    if (later->haskell && !later->dialect->library && later->dialect != earlier->dialect) {
        diag_warning(&pass->diags, module_span(pass, later, 0, 0),
                     "left out, since %s of another component also defines `%s`", earlier->path,
                     first->name->text);
        return;
    }
    diag_error(
        &first->diags, module_span(pass, later, 0, 0),
        "the module `%s` is also defined by %s; remove one, or list it under `exclude` in " CONFIG_FILE,
        first->name->text, earlier->path);
    first->broken = true;
}

static void meet_handwritten(Pass *pass, Module *module, const Unit *unit) {
    Strings listed = unit->tree->config.handwritten;
    if (module->origin == ORIGIN_BASE || words_contain(listed, module->name->text) ||
        words_contain(listed, path_within(unit->file->path, unit->tree->folder->path))) {
        module->coq = unit;
        module->coq_name = module->name;
    } else if (unit->tree->origin != ORIGIN_PACKAGE) {
        diag_error(&module->diags, module_span(pass, unit, 0, 0),
                   "this file has the name of the Haskell module `%s` (%s): remove it if it was generated, "
                   "or list the "
                   "module under `handwritten` in " CONFIG_FILE,
                   module->name->text, module->haskell->path);
        module->broken = true;
    }
}

static void claim_name(Pass *pass, Module *module) {
    Space *space = module_space(pass, module);
    Module *earlier = map_get(&space->by_name, module->name);
    if (!earlier) {
        map_put(pass->arena, &space->by_name, module->name, module);
        add(pass, module);
    } else if (module->coq && !earlier->coq) {
        meet_handwritten(pass, earlier, module->coq);
    } else {
        meet_duplicate(pass, earlier, module);
    }
}

/* Gives the module the name in its header, and says whether it is part of the build. */
static bool take_header(Pass *pass, Module *module) {
    const Unit *unit = module->haskell;
    if (module->scan.module && *module->scan.module) {
        module->name = name_of(pass->names, module->scan.module);
    }
    return !name_is(module->name, "Main") && unit_may_define(unit, module->name) &&
           !words_contain(unit->tree->config.exclude, module->name->text);
}

/* Marks the base modules that the project's imports reach. */
static Set reach_into_base(Pass *pass) {
    Modules base = {0};
    Modules reached = {0};
    EACH (module, pass->modules) {
        if ((*module)->haskell) {
            vec_push(pass->arena, (*module)->origin == ORIGIN_BASE ? &base : &reached, *module);
        }
    }
    scan_all(pass, base);
    Set seen = {0};
    for (uint32_t i = 0; i < reached.count; i++) {
        const Module *module = reached.items[i];
        EACH (import, module->scan.imports) {
            Module *imported = modules_find(pass, module, name_of(pass->names, import->module));
            if (imported && imported->origin == ORIGIN_BASE && set_add(pass->arena, &seen, imported)) {
                vec_push(pass->arena, &reached, imported);
            }
        }
    }
    return seen;
}

/* A project's module may take a base module's name, unless the base library needs its own. */
static void check_shadowing(Pass *pass) {
    Modules shadows = {0};
    EACH (module, pass->modules) {
        if ((*module)->origin != ORIGIN_BASE && map_get(&pass->base_space.by_name, (*module)->name)) {
            vec_push(pass->arena, &shadows, *module);
        }
    }
    Set needed = shadows.count ? reach_into_base(pass) : (Set){0};
    EACH (module, shadows) {
        if (set_has(&needed, map_get(&pass->base_space.by_name, (*module)->name))) {
            diag_error(
                &(*module)->diags, module_span(pass, module_unit(*module), 0, 0),
                "the base library needs its own `%s`, and Coq cannot load two libraries of one name; rename "
                "this module, or list it under `exclude` in " CONFIG_FILE,
                (*module)->name->text);
            (*module)->broken = true;
        }
    }
}

static Module *find_target(Pass *pass, const char *name) {
    Module *module = modules_find(pass, &(Module){.origin = ORIGIN_PROJECT}, name_of(pass->names, name));
    const char *real = module ? NULL : path_real(pass->arena, name);
    const char *path = real ? path_within(real, pass->project.root) : NULL;
    EACH (each, pass->modules) {
        if (path && (strcmp(module_unit(*each)->file->path, path) == 0 ||
                     ((*each)->coq && strcmp((*each)->coq->file->path, path) == 0))) {
            return *each;
        }
    }
    return module;
}

static bool choose_targets(Pass *pass) {
    EACH (name, pass->request->modules) {
        Module *module = find_target(pass, *name);
        if (!module) {
            diag_error(&pass->diags, (Span){0}, "there is no module `%s`; `hs2coq graph` lists them", *name);
            return false;
        }
        vec_push(pass->arena, &pass->targets, module);
    }
    EACH (module, pass->modules) {
        if (!pass->request->modules.count && module_is_own(pass, *module)) {
            vec_push(pass->arena, &pass->targets, *module);
        }
    }
    return true;
}

bool modules_gather(Pass *pass) {
    Modules candidates[ORIGIN_BASE + 1] = {0};
    Modules named_by_header = {0};
    EACH (unit, pass->project.units) {
        Module *module = new_module(pass, *unit);
        vec_push(pass->arena, &candidates[module->origin], module);
        if (module->haskell && module->origin != ORIGIN_BASE) {
            vec_push(pass->arena, &named_by_header, module);
        }
    }
    scan_all(pass, named_by_header);
    EACH (module, candidates[ORIGIN_BASE]) {
        claim_name(pass, *module);
    }
    for (Origin origin = ORIGIN_PROJECT; origin <= ORIGIN_PACKAGE; origin++) {
        EACH (each, candidates[origin]) {
            Module *module = *each;
            if ((!module->haskell || take_header(pass, module)) &&
                !(origin == ORIGIN_PACKAGE && map_get(&pass->base_space.by_name, module->name))) {
                claim_name(pass, module);
            }
        }
    }
    check_shadowing(pass);
    return choose_targets(pass);
}
