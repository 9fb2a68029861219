#include "daemon/build/modules.h"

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
