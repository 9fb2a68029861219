#include "daemon/build/modules.h"

#include "daemon/project/layout.h"
#include "support/path.h"

#include <stdlib.h>
#include <string.h>

const Unit *module_unit(const Module *module) {
    return module->haskell ? module->haskell : module->coq;
}

bool module_is_own(const Pass *pass, const Module *module) {
    return module_unit(module)->tree == pass->project.own ||
           (module->coq && module->coq->tree == pass->project.own);
}

Space *module_space(Pass *pass, const Module *module) {
    return module->origin == ORIGIN_BASE ? &pass->catalog.base : &pass->catalog.own;
}

Span module_span(Pass *pass, const Unit *unit, uint32_t line, uint32_t column) {
    Source *source = NEW(pass->arena, Source, .path = unit->path);
    if (line) {
        disk_read(pass->disk, unit->file, pass->arena, &source->text);
    }
    return (Span){source, line, column};
}

File *module_output(Pass *pass, const Module *module, const char *extension) {
    const char *folder = module->origin == ORIGIN_BASE ? BASE_OUTPUT : PROJECT_OUTPUT;
    return disk_child(pass->disk, disk_file(pass->disk, folder),
                      path_of_module(pass->arena, module->coq_name->text, extension));
}

File *module_text(Pass *pass, const Module *module) {
    return module->coq ? module->coq->file : module_output(pass, module, ".v");
}

Module *modules_find(const Pass *pass, const Module *asker, Name name) {
    Module *module = asker->origin == ORIGIN_BASE ? NULL : map_get(&pass->catalog.own.by_name, name);
    return module ? module : map_get(&pass->catalog.base.by_name, name);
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
    if (pass->catalog.directory.count) {
        return;
    }
    EACH (module, pass->modules) {
        if (map_get(&module_space(pass, *module)->by_name, (*module)->name) == *module) {
            vec_push(pass->arena, &pass->catalog.directory, *module);
        }
    }
    qsort(pass->catalog.directory.items, pass->catalog.directory.count, sizeof(Module *), compare_modules);
}

Module *modules_look_up(const Pass *pass, const Module *asker, const char *name) {
    for (int base = asker->origin == ORIGIN_BASE; base <= 1; base++) {
        Module **found = bsearch(&(Key){name, base}, pass->catalog.directory.items,
                                 pass->catalog.directory.count, sizeof(Module *), compare_key);
        if (found) {
            return *found;
        }
    }
    return NULL;
}
