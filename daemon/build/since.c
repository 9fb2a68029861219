#include "daemon/build/since.h"

#include "daemon/build/answers.h"
#include "daemon/build/inputs.h"
#include "daemon/build/modules.h"
#include "daemon/build/translation.h"
#include "daemon/project/git/repository.h"
#include "daemon/project/layout.h"
#include "support/file.h"
#include "support/path.h"
#include "support/words.h"

#include <string.h>

typedef struct {
    Attempt *attempt;
    GitPlace place;
    Set changed;      /* Interned paths from the top of the work tree. */
    Strings removed;  /* The same, for files that are gone. */
    Strings settings; /* The same, for files that bear on many modules without being an input of each. */
} Changes;

/* Git names a submodule, a nested repository or a link to a folder, and not the files in it. */
static bool is_at_or_under_change(const Changes *changes, const char *path) {
    Attempt *attempt = changes->attempt;
    for (; path && path_within(path, ".") && strcmp(path, ".") != 0;
         path = path_folder(attempt->arena, path)) {
        if (set_has(&changes->changed, name_of(attempt->names, path))) {
            return true;
        }
    }
    return false;
}

/* Its real path from the top of the work tree, or NULL. */
static const char *real_place(const Changes *changes, const File *file) {
    const char *real = path_real(changes->attempt->arena, file->path);
    return real ? path_within(real, changes->place.work_tree) : NULL;
}

static bool has_changed(const Changes *changes, const File *file) {
    return file && (is_at_or_under_change(changes, real_place(changes, file)) ||
                    is_at_or_under_change(
                        changes, path_join(changes->attempt->arena, changes->place.prefix, file->path)));
}

static void note_change(Changes *changes, const char *path) {
    Attempt *attempt = changes->attempt;
    set_add(attempt->arena, &changes->changed, name_of(attempt->names, path));
    bool gone = !file_exists(path_join(attempt->arena, changes->place.work_tree, path));
    if (gone) {
        vec_push(attempt->arena, &changes->removed, path);
    }
    const char *name = path_name(path);
    if (strcmp(name, CONFIG_FILE) == 0 || strcmp(name, COQ_PROJECT_FILE) == 0 ||
        strcmp(name, ROCQ_PROJECT_FILE) == 0 || text_ends_with(name, ".cabal") ||
        (gone && strcmp(name, "edits") == 0)) {
        vec_push(attempt->arena, &changes->settings, path);
    }
}

/* Whether a file of `settings` is among those of a tree. */
static bool governs(const Changes *changes, const char *path, const Tree *tree) {
    const char *top = real_place(changes, tree->folder);
    const char *within = !top ? NULL : *top ? path_within(path, top) : path;
    return within && (!strchr(within, '/') || text_ends_with(within, ".cabal"));
}

static const char *from_root(const Changes *changes, const char *path) {
    const char *own = path_within(path, changes->place.prefix);
    return own ? own : path;
}

static void add_inputs(Attempt *attempt, const Module *module, Files *files) {
    Inputs inputs = inputs_of(attempt, module);
    Files more = VEC_OF(attempt->arena, Files, inputs.source.file, inputs.preamble.file, inputs.midamble.file,
                        inputs.base_edits.file, module->haskell->flags);
    vec_append(attempt->arena, files, more);
    EACH (edits, inputs.edits) {
        vec_push(attempt->arena, files, edits->file);
    }
}

static Files files_of(Attempt *attempt, const Module *module) {
    Files files = VEC_OF(attempt->arena, Files, module->coq ? module->coq->file : NULL);
    EACH (script, module->files) {
        vec_push(attempt->arena, &files, script->file);
    }
    if (!module->haskell) {
        return files;
    }
    add_inputs(attempt, module, &files);
    Bytes answers[] = {module->scan_answers, translation_last_answers(module)};
    for (size_t i = 0; i < COUNT_OF(answers); i++) {
        for (Fact fact; facts_next(&answers[i], &fact);) {
            vec_push(attempt->arena, &files,
                     fact.kind == FACT_INCLUDE ? answers_find_include(attempt, module, &fact) : NULL);
            const Module *merged =
                fact.kind == FACT_MERGED ? answers_find_merged(attempt, module, &fact) : NULL;
            if (merged) {
                add_inputs(attempt, merged, &files);
            }
        }
    }
    return files;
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

static const char *own_reason(Changes *changes, const Module *module) {
    Attempt *attempt = changes->attempt;
    Files files = files_of(attempt, module);
    EACH (file, files) {
        if (has_changed(changes, *file)) {
            return arena_format(attempt->arena, "%s changed", (*file)->path);
        }
    }
    if (module->origin == ORIGIN_BASE && !module_is_own(attempt, module)) {
        return NULL;
    }
    EACH (path, changes->removed) {
        if (may_have_used(attempt, module, *path)) {
            return arena_format(attempt->arena, "%s was removed", from_root(changes, *path));
        }
    }
    EACH (path, changes->settings) {
        if (governs(changes, *path, attempt->project.own) ||
            governs(changes, *path, module_unit(module)->tree)) {
            return arena_format(attempt->arena, "%s changed", from_root(changes, *path));
        }
    }
    return NULL;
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

static const char *read_changes(Changes *changes) {
    Attempt *attempt = changes->attempt;
    if (!git_locate(attempt->arena, attempt->project.root, &changes->place)) {
        return "the project is not in a git repository";
    }
    Strings paths;
    const char *error = git_changes_since(attempt->arena, &changes->place, attempt->request->since, &paths);
    EACH (path, paths) {
        note_change(changes, path_tidy(attempt->arena, *path));
    }
    return error;
}

bool since_mark(Attempt *attempt, Modules order) {
    Changes changes = {.attempt = attempt};
    const char *error = read_changes(&changes);
    if (error) {
        diag_error(&attempt->diags, (Span){0}, "cannot compare with `%s`: %s", attempt->request->since,
                   error);
        return false;
    }
    EACH (module, order) {
        (*module)->compilation.reason = NULL;
        (*module)->translation.cause = NULL;
        (*module)->translation.reason =
            (*module)->haskell || !attempt->request->no_coq ? own_reason(&changes, *module) : NULL;
    }
    EACH (module, order) {
        mark_by_needs(attempt, &(*module)->translation, (*module)->imports, "imports");
        mark_by_needs(attempt, &(*module)->translation, (*module)->required, "requires");
    }
    return true;
}
