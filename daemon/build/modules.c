#include "daemon/build/modules.h"

#include "daemon/build/homes.h"
#include "daemon/project/layout.h"
#include "support/path.h"

#include <stdlib.h>
#include <string.h>

const Unit *module_unit(const Module *module) {
    return module->haskell ? module->haskell : module->coq;
}

bool module_is_own(const Attempt *attempt, const Module *module) {
    return module_unit(module)->tree == attempt->project.own ||
           (module->coq && module->coq->tree == attempt->project.own);
}

bool module_is_member(const Attempt *attempt, const Module *module) {
    return module_is_own(attempt, module) && !module->spare;
}

Space *module_space(Attempt *attempt, const Module *module) {
    return module->origin == ORIGIN_BASE ? &attempt->catalog.base : &attempt->catalog.own;
}

Span module_span(Attempt *attempt, const Unit *unit, uint32_t line, uint32_t column) {
    Source *source = NEW(attempt->arena, Source, .path = unit->path);
    if (line) {
        disk_read(attempt->disk, unit->file, attempt->arena, &source->text);
    }
    return (Span){source, line, column};
}

File *module_output(Attempt *attempt, const Module *module, const char *extension) {
    const char *folder = module->origin == ORIGIN_BASE ? BASE_OUTPUT : PROJECT_OUTPUT;
    return disk_child(attempt->disk, disk_file(attempt->disk, folder),
                      path_of_module(attempt->arena, module->coq_name->text, extension));
}

File *module_text(Attempt *attempt, const Module *module) {
    return module->coq ? module->coq->file : module_output(attempt, module, ".v");
}

const CoqOptions *module_options(const Attempt *attempt, const Module *module) {
    return &(module->origin == ORIGIN_BASE ? attempt->project.base : attempt->project.own)->coq;
}

static bool provides(Insider *insider, Name name) {
    const Setting *setting = (Setting *)insider;
    const Catalog *catalog = &setting->attempt->catalog;
    return map_get(&catalog->base.by_name, name) || (!setting->base && map_get(&catalog->own.by_name, name));
}

Setting *module_setting(Attempt *attempt, const Module *module) {
    bool base = module->origin == ORIGIN_BASE;
    Setting *setting = &attempt->plan.settings[base];
    if (!setting->outside) {
        *setting = (Setting){.insider = {provides}, .attempt = attempt, .base = base};
        setting->outside = outside_open(attempt->arena, attempt->disk, attempt->engine->store,
                                        &attempt->toolchain, module_options(attempt, module),
                                        base ? (Mappings){0} : attempt->project.outside, &setting->insider);
    }
    return setting;
}

Module *modules_find(const Attempt *attempt, const Module *asker, Name name) {
    const Name renamed = homes_resolve(asker, name->text);
    name = renamed ? renamed : name;
    Module *module = asker->origin == ORIGIN_BASE ? NULL : map_get(&attempt->catalog.own.by_name, name);
    return module ? module : map_get(&attempt->catalog.base.by_name, name);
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

void modules_prepare_directory(Attempt *attempt) {
    if (attempt->catalog.directory.count) {
        return;
    }
    EACH (module, attempt->modules) {
        if (map_get(&module_space(attempt, *module)->by_name, (*module)->name) == *module) {
            vec_push(attempt->arena, &attempt->catalog.directory, *module);
        }
    }
    qsort(attempt->catalog.directory.items, attempt->catalog.directory.count, sizeof(Module *),
          compare_modules);
}

Module *modules_look_up(const Attempt *attempt, const Module *asker, const char *name) {
    const Name renamed = homes_resolve(asker, name);
    name = renamed ? renamed->text : name;
    for (int base = asker->origin == ORIGIN_BASE; base <= 1; base++) {
        Module **found = bsearch(&(Key){name, base}, attempt->catalog.directory.items,
                                 attempt->catalog.directory.count, sizeof(Module *), compare_key);
        if (found) {
            return *found;
        }
    }
    return NULL;
}
