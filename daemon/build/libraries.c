#include "daemon/build/libraries.h"

#include "daemon/build/modules.h"
#include "daemon/build/scan.h"
#include "daemon/project/layout.h"
#include "support/path.h"
#include "support/words.h"

#include <string.h>

typedef enum { FATE_KEPT, FATE_ADOPTED, FATE_WITHDRAWN, FATE_DISPLACED } Fate;

typedef struct {
    Fate fate;
    const Module *needed; /* If it is withdrawn: the displaced module that it needs. */
    const char *why;      /* If it is displaced. */
    bool by_package;      /* It is displaced by the library that it models. */
} Fitting;

typedef struct {
    Attempt *attempt;
    MAP(Fitting *) fittings;
    Modules changed;
} Fitter;

static const char *library_of(const Module *module) {
    return module_unit(module)->library;
}

/* The outside folder that has a compiled library of the module's name, or NULL. */
static const char *find_outside(Attempt *attempt, const Module *module) {
    EACH (mapping, attempt->project.outside) {
        const char *rest = logical_name_within(module->name->text, mapping->prefix);
        if (!rest || !*rest || strstr(mapping->folder, BASE_OUTPUT)) {
            continue;
        }
        const char *path =
            path_join(attempt->arena, mapping->folder, path_of_module(attempt->arena, rest, ".vo"));
        if (disk_kind(attempt->disk, disk_file(attempt->disk, path)) == FILE_REGULAR) {
            return path;
        }
    }
    return NULL;
}

static bool is_real_library(const Module *rival, const char *library) {
    const char *package = rival->haskell ? rival->haskell->group->package : NULL;
    return rival->haskell && (package ? strcmp(package, library) == 0 : rival->origin == ORIGIN_PACKAGE);
}

static void note_if_displaced(Fitter *fitter, Module *module) {
    Attempt *attempt = fitter->attempt;
    Strings excluded = attempt->project.own->config.exclude;
    const Module *rival = map_get(&attempt->catalog.own.by_name, module->name);
    const char *path = rival ? module_unit(rival)->file->path : find_outside(attempt, module);
    if (!path && !words_contain(excluded, module->name->text)) {
        return;
    }
    map_put(attempt->arena, &fitter->fittings, module,
            NEW(attempt->arena, Fitting, .fate = FATE_DISPLACED,
                .why = path ? arena_format(attempt->arena, "the project has %s", path)
                            : "`exclude` in " CONFIG_FILE " names that",
                .by_package = rival && is_real_library(rival, library_of(module))));
    if (!rival) { /* Otherwise it stays, so that a `Require` from one of our lemma files gets its reason. */
        vec_push(attempt->arena, &fitter->changed, module);
    }
}

static Module *find_library_module(const Attempt *attempt, const ScannedImport *import) {
    Module *module = map_get(&attempt->catalog.base.by_name, name_of(attempt->names, import->module));
    return module && library_of(module) ? module : NULL;
}

static const Fitting *fit(Fitter *fitter, Module *module) {
    Attempt *attempt = fitter->attempt;
    Fitting *fitting = map_get(&fitter->fittings, module);
    if (fitting) {
        return fitting;
    }
    fitting = NEW(attempt->arena, Fitting, .fate = FATE_KEPT);
    map_put(attempt->arena, &fitter->fittings, module, fitting);
    if (module->haskell) {
        scan_all(attempt, VEC_OF(attempt->arena, Modules, module));
    }
    EACH (import, module->scan.imports) {
        Module *imported = find_library_module(attempt, import);
        const Fitting *other = imported ? fit(fitter, imported) : NULL;
        /* It can do without a companion, which is an import that is not written. */
        if (!other || other->fate == FATE_KEPT || fitting->fate == FATE_WITHDRAWN ||
            (!import->line && other->fate != FATE_ADOPTED)) {
            continue;
        }
        bool usable = other->fate == FATE_ADOPTED ||
                      (other->by_package && strcmp(library_of(imported), library_of(module)) != 0);
        fitting->fate = usable ? FATE_ADOPTED : FATE_WITHDRAWN;
        fitting->needed = other->fate == FATE_DISPLACED ? imported : other->needed;
    }
    if (fitting->fate != FATE_KEPT) {
        vec_push(attempt->arena, &fitter->changed, module);
    }
    return fitting;
}

static void fit_imports(Fitter *fitter, const Module *module) {
    Attempt *attempt = fitter->attempt;
    EACH (import, module->scan.imports) {
        Module *imported = find_library_module(attempt, import);
        const Fitting *fitting = imported ? fit(fitter, imported) : NULL;
        if (fitting && fitting->fate == FATE_WITHDRAWN && import->line && module_is_member(attempt, module)) {
            const Fitting *cause = map_get(&fitter->fittings, fitting->needed);
            diag_warning(&attempt->diags, module_span(attempt, module->haskell, import->line, import->column),
                         "our `%s` needs our own `%s`, but %s; the import counts as missing", import->module,
                         fitting->needed->name->text, cause->why);
        }
    }
}

static void adopt(Attempt *attempt, Module *module) {
    Unit *unit = arena_copy(attempt->arena, module->haskell, sizeof *unit);
    unit->adopted = true;
    module->haskell = unit;
    module->origin = ORIGIN_PACKAGE;
    module->scanned = false; /* Outside the base library, syntax implies more imports. */
    map_put(attempt->arena, &attempt->catalog.own.by_name, module->name, module);
}

void libraries_fit(Attempt *attempt) {
    Fitter fitter = {.attempt = attempt};
    if (attempt->project.own == attempt->project.base) {
        return;
    }
    EACH (module, attempt->modules) {
        if (library_of(*module)) {
            note_if_displaced(&fitter, *module);
        }
    }
    for (uint32_t i = 0; fitter.fittings.raw.count && i < attempt->modules.count; i++) {
        if (attempt->modules.items[i]->origin != ORIGIN_BASE) {
            fit_imports(&fitter, attempt->modules.items[i]);
        }
    }
    EACH (module, fitter.changed) {
        map_put(attempt->arena, &attempt->catalog.base.by_name, (*module)->name, NULL);
        if (map_get(&fitter.fittings, *module)->fate == FATE_ADOPTED) {
            adopt(attempt, *module);
        }
    }
}
