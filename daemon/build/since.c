#include "daemon/build/since.h"

#include "daemon/build/changes.h"
#include "daemon/build/doubts.h"
#include "daemon/build/facts.h"
#include "daemon/build/modules.h"
#include "daemon/build/sources.h"
#include "daemon/project/layout.h"
#include "daemon/project/walk.h"
#include "support/path.h"
#include "support/words.h"

#include <string.h>

typedef struct {
    Attempt *attempt;
    Changes changes;
    VEC(const Change *) removed;
    VEC(const Change *) settings; /* Files that bear on many modules without being an input of each. */
    MAP(const char *) externals;  /* The path of a changed file that each rests on, or "". */
    MAP(const char *) trees;      /* The same. */
} Marker;

static void sort_change(Marker *marker, const Change *change) {
    static const char *const settings[] = {CONFIG_FILE, COQ_PROJECT_FILE, ROCQ_PROJECT_FILE};
    if (change->gone) {
        vec_push(marker->attempt->arena, &marker->removed, change);
    }
    const char *name = path_name(change->path);
    if (text_is_among(name, settings, COUNT_OF(settings)) || walk_tells_of_packages(name) ||
        (change->gone && strcmp(name, "edits") == 0)) {
        vec_push(marker->attempt->arena, &marker->settings, change);
    }
}

/* Whether a file of `settings` is among those of a tree. */
static bool governs(Marker *marker, const Change *change, const Tree *tree) {
    const char *within = path_within(change->path, changes_follow(&marker->changes, tree->folder->path).real);
    return within && (!strchr(within, '/') || walk_tells_of_packages(path_name(within)));
}

/* The path of the first that has changed, or "". */
static const char *find_changed_file(Marker *marker, Files files) {
    EACH (file, files) {
        if (changes_follow(&marker->changes, (*file)->path).change) {
            return (*file)->path;
        }
    }
    return "";
}

/* The same, among the files that describe a tree's packages. */
static const char *find_changed_description(Marker *marker, const Tree *tree) {
    if (!map_get(&marker->trees, tree)) {
        map_put(marker->attempt->arena, &marker->trees, tree, find_changed_file(marker, tree->descriptions));
    }
    return map_get(&marker->trees, tree);
}

/* The same, among their files and those of all that they need. */
static const char *find_changed_external(Marker *marker, Externals externals) {
    EACH (external, externals) {
        const char *path = map_get(&marker->externals, *external);
        if (!path) {
            map_put(marker->attempt->arena, &marker->externals, *external, ""); /* A cycle ends here. */
            path = find_changed_file(marker, (*external)->files);
            path = *path ? path : find_changed_external(marker, (*external)->needs);
            map_put(marker->attempt->arena, &marker->externals, *external, path);
        }
        if (*path) {
            return path;
        }
    }
    return "";
}

static bool ends_with_path(const char *path, const char *end) {
    size_t start = strlen(path) - strlen(end);
    return text_ends_with(path, end) && (!start || path[start - 1] == '/');
}

static bool was_source_of(Arena *arena, const char *path, const char *name) {
    static const char *const extensions[] = {".hs", ".lhs", ".v"};
    const char *stem = path_without_extension(arena, path);
    return text_is_among(path_extension(path), extensions, COUNT_OF(extensions)) &&
           ends_with_path(stem, path_of_module(arena, name, ""));
}

/* A file that is gone cannot be read, so this goes by names. */
static bool may_have_used(Attempt *attempt, const Module *module, const char *path) {
    static const char *const companions[] = {".edits", ".preamble.v", ".midamble.v"};
    Arena *arena = attempt->arena;
    for (size_t i = 0; module->haskell && i < COUNT_OF(companions); i++) {
        if (ends_with_path(path,
                           arena_format(arena, "%s%s", path_without_extension(arena, module->haskell->path),
                                        companions[i]))) {
            return true;
        }
    }
    /* A hand-written file that stood for it. */
    bool used =
        (words_contain(module_unit(module)->tree->config.handwritten, module->name->text) &&
         was_source_of(arena, path, module->name->text)) ||
        ends_with_path(path_folder(arena, path),
                       path_join(arena, MODULE_EDITS_FOLDER, path_of_module(arena, module->name->text, "")));
    EACH (import, module->scan.imports) {
        const Module *found = modules_find(attempt, module, name_of(attempt->names, import->module));
        used =
            used || ((!found || found->origin == ORIGIN_BASE) && was_source_of(arena, path, import->module));
    }
    EACH (requirement, module->requirements) {
        const char *dot = strrchr(requirement->name, '.');
        used = used || (module->unresolved && *requirement->name &&
                        (requirement->kind == REQUIREMENT_SCRIPT
                             ? ends_with_path(path, path_name(requirement->name))
                             : was_source_of(arena, path, dot ? dot + 1 : requirement->name)));
    }
    Bytes answers = module->scan_answers;
    for (Fact fact; facts_next(&answers, &fact);) {
        used = used || ends_with_path(path, path_name(fact.name));
    }
    return used;
}

static const char *own_reason(Marker *marker, const Module *module) {
    Attempt *attempt = marker->attempt;
    const char *path = find_changed_file(marker, sources_of(attempt, module));
    path = *path ? path : find_changed_external(marker, module->outside);
    if (*path) {
        return arena_format(attempt->arena, "%s changed", path);
    }
    if (module->origin == ORIGIN_BASE && !module_is_own(attempt, module)) {
        return NULL;
    }
    EACH (change, marker->removed) {
        if (may_have_used(attempt, module, (*change)->path)) {
            return arena_format(attempt->arena, "%s was removed", (*change)->shown);
        }
    }
    EACH (change, marker->settings) {
        if (governs(marker, *change, attempt->project.own) ||
            governs(marker, *change, module_unit(module)->tree)) {
            return arena_format(attempt->arena, "%s changed", (*change)->shown);
        }
    }
    path = find_changed_description(marker, module_unit(module)->tree);
    return *path ? arena_format(attempt->arena, "%s changed", path) : NULL;
}

static void mark_by_needs(Attempt *attempt, Step *step, Modules needs, const char *verb) {
    EACH (needed, needs) {
        if (!step->reason && (*needed)->translation.reason) {
            step->cause = *needed;
            step->reason =
                arena_format(attempt->arena, "%s %s, which is affected", verb, (*needed)->name->text);
        }
    }
}

bool since_mark(Attempt *attempt, Modules order, const char **doubt) {
    Marker marker = {.attempt = attempt};
    const char *error =
        changes_read(attempt->arena, attempt->project.root, attempt->request->since, &marker.changes);
    if (error) {
        diag_error(&attempt->diags, (Span){0}, "cannot compare with `%s`: %s", attempt->request->since,
                   error);
        return false;
    }
    EACH (change, marker.changes.list) {
        sort_change(&marker, change);
    }
    EACH (module, order) {
        (*module)->compilation.reason = NULL;
        (*module)->translation.cause = NULL;
        (*module)->translation.reason =
            (*module)->haskell || !attempt->request->no_coq ? own_reason(&marker, *module) : NULL;
    }
    bool listed = false;
    EACH (each, order) {
        Module *module = *each;
        mark_by_needs(attempt, &module->translation, module->imports, "imports");
        mark_by_needs(attempt, &module->translation, module->required, "requires");
        listed = listed || (module->translation.reason &&
                            (module->origin != ORIGIN_BASE || module_is_own(attempt, module)));
    }
    *doubt = listed ? NULL : doubts_find(attempt, &marker.changes, order);
    return true;
}
