#include "daemon/build/link.h"

#include "daemon/build/inputs.h"
#include "daemon/build/modules.h"
#include "daemon/build/named_files.h"
#include "daemon/build/step.h"
#include "daemon/build/translation.h"
#include "daemon/project/layout.h"
#include "support/path.h"
#include "support/version.h"

#include <string.h>

typedef struct {
    Attempt *attempt;
    Module *module;
    Set seen;           /* Modules, externals, and the names that those need. */
    MAP(Name) listed;   /* Files, by the File and its name. */
    const char *folder; /* Where `Cd` has led. */
    bool waiting, failed;
} Linker;

void link_plan_barrier(Attempt *attempt, Step *step) {
    bool ready = true;
    EACH (module, attempt->modules) {
        if (module_is_member(attempt, *module) && !(*module)->coq) {
            ready = step_await(attempt, step, &(*module)->translation) && ready;
        }
    }
    if (!ready) {
        return;
    }
    EACH (module, attempt->modules) {
        Space *space = module_space(attempt, *module);
        Name name =
            (*module)->translation.state == STEP_STALE ? translation_last_coq_name(attempt, *module) : NULL;
        if (name && !map_get(&space->by_coq_name, name)) {
            map_put(attempt->arena, &space->by_coq_name, name, *module);
        }
    }
    step_finish(attempt, step, STEP_DONE);
}

static void report_shadow(Linker *linker, const Module *base, const Module *shadow) {
    const char *library = module_unit(base)->library;
    const Span span = module_span(linker->attempt, module_unit(shadow), 0, 0);
    if (library) {
        diag_error(
            &linker->attempt->diags, span,
            "`%s` cannot be required: it is about our model of %s, and this file takes the place of our `%s`",
            linker->module->name->text, library, base->name->text);
    } else {
        diag_error(
            &linker->attempt->diags, span,
            "the base library's `%s` needs its own `%s`, and Coq cannot load two libraries of one name; "
            "rename this module, or list it under `exclude` in " CONFIG_FILE,
            linker->module->name->text, base->name->text);
    }
    linker->failed = true;
}

static void add_required(Linker *linker, Module *required) {
    const Module *shadow = required->origin == ORIGIN_BASE
                               ? map_get(&linker->attempt->catalog.own.by_name, required->name)
                               : NULL;
    if (shadow && !shadow->broken && linker->module->origin == ORIGIN_BASE) {
        report_shadow(linker, required, shadow);
    } else if (set_add(linker->attempt->arena, &linker->seen, required)) {
        vec_push(linker->attempt->arena, &linker->module->required, required);
    }
}

/* Takes a module whose Haskell name fits, unless it turns out to yield another library or none. */
static bool take_module(Linker *linker, Module *candidate) {
    if (!candidate) {
        return false;
    }
    if (!candidate->coq &&
        !step_await(linker->attempt, &linker->module->compilation, &candidate->translation)) {
        linker->waiting = true;
        return true;
    }
    if (!candidate->coq && candidate->translation.state == STEP_DONE &&
        candidate->coq_name != candidate->name) {
        return false;
    }
    add_required(linker, candidate);
    return true;
}

static Module *find_renamed(Linker *linker, Name name) {
    const Attempt *attempt = linker->attempt;
    Module *module =
        linker->module->origin == ORIGIN_BASE ? NULL : map_get(&attempt->catalog.own.by_coq_name, name);
    return module ? module : map_get(&attempt->catalog.base.by_coq_name, name);
}

static const char *last_part(const char *name) {
    const char *dot = strrchr(name, '.');
    return dot ? dot + 1 : name;
}

static Modules modules_ending_as(Attempt *attempt, const char *name) {
    if (!attempt->catalog.by_suffix.raw.count) {
        EACH (module, attempt->modules) {
            Name part = name_of(attempt->names, last_part((*module)->name->text));
            if (!map_get(&attempt->catalog.by_suffix, part)) {
                map_put(attempt->arena, &attempt->catalog.by_suffix, part,
                        NEW_ARRAY(attempt->arena, Modules, 1));
            }
            vec_push(attempt->arena, map_get(&attempt->catalog.by_suffix, part), *module);
        }
    }
    const Modules *found = map_get(&attempt->catalog.by_suffix, name_of(attempt->names, last_part(name)));
    return found ? *found : (Modules){0};
}

static bool has_partial_name(const Attempt *attempt, const Module *module, const Requirement *requirement) {
    const char *name = module->name->text;
    size_t start = module->name->length - strlen(requirement->name);
    if (!text_ends_with(name, requirement->name) || !start || name[start - 1] != '.') {
        return false;
    }
    if (requirement->from) {
        const char *rest = logical_name_within(name, requirement->from);
        return rest && rest <= name + start;
    }
    EACH (prefix, attempt->project.implicit_prefixes) {
        if (module->origin != ORIGIN_BASE && logical_name_within(name, *prefix)) {
            return true;
        }
    }
    return false;
}

static bool take_partial_matches(Linker *linker, const Requirement *requirement) {
    Attempt *attempt = linker->attempt;
    Modules candidates = modules_ending_as(attempt, requirement->name);
    bool found = false;
    EACH (candidate, candidates) {
        if (*candidate != linker->module &&
            modules_find(attempt, linker->module, (*candidate)->name) == *candidate &&
            has_partial_name(attempt, *candidate, requirement)) {
            found = take_module(linker, *candidate) || found;
        }
    }
    return found;
}

static void link_require(Linker *linker, const Requirement *requirement);

static void add_external(Linker *linker, const External *external) {
    if (!set_add(linker->attempt->arena, &linker->seen, external)) {
        return;
    }
    vec_push(linker->attempt->arena, &linker->module->outside, external);
    linker->module->unresolved = linker->module->unresolved || external->incomplete;
    EACH (name, external->inside) {
        if (set_add(linker->attempt->arena, &linker->seen, *name)) {
            link_require(linker, &(Requirement){.name = (*name)->text});
        }
    }
}

static bool take_outside(Linker *linker, const Requirement *requirement, Match match) {
    Externals found =
        outside_find_libraries(module_setting(linker->attempt, linker->module)->outside, requirement, match);
    EACH (external, found) {
        add_external(linker, *external);
    }
    return found.count;
}

/* True once every module's Coq name is known, or will not be. */
static bool await_names(Linker *linker) {
    Attempt *attempt = linker->attempt;
    bool known = (attempt->plan.depth != DEPTH_COMPILE && attempt->request->modules.count) ||
                 step_await(attempt, &linker->module->compilation, &attempt->plan.all_translated);
    linker->waiting = linker->waiting || !known;
    return known;
}

static void link_require(Linker *linker, const Requirement *requirement) {
    Attempt *attempt = linker->attempt;
    Name whole = name_of(attempt->names,
                         requirement->from
                             ? arena_format(attempt->arena, "%s.%s", requirement->from, requirement->name)
                             : requirement->name);
    Name own = linker->module->coq_name;
    linker->module->names_itself = linker->module->names_itself ||
                                   (own && strcmp(last_part(own->text), last_part(requirement->name)) == 0);
    if (take_module(linker, modules_find(attempt, linker->module, whole)) ||
        take_outside(linker, requirement, MATCH_EXACT) || take_partial_matches(linker, requirement) ||
        take_outside(linker, requirement, MATCH_PARTIAL)) {
        return;
    }
    Module *renamed = find_renamed(linker, whole);
    if (renamed) {
        add_required(linker, renamed);
    } else if (await_names(linker)) {
        linker->module->unresolved = true;
    }
}

static void link_all(Linker *linker, Requirements requirements);

static void link_file(Linker *linker, File *file) {
    Bytes text;
    if (file && disk_read(linker->attempt->disk, file, linker->attempt->arena, &text)) {
        link_all(linker, requires_scan(linker->attempt->arena, text));
    }
}

/* False if it is listed already. */
static bool add_file(Linker *linker, NamedFile named) {
    Attempt *attempt = linker->attempt;
    Name name = name_of(attempt->names, named.loaded_as ? named.loaded_as : named.name);
    if (map_get2(&linker->listed, named.file, name)) {
        return false;
    }
    map_put2(attempt->arena, &linker->listed, named.file, name, name);
    vec_push(attempt->arena, &linker->module->files, named);
    return true;
}

static bool add_files(Linker *linker, NamedFiles files) {
    EACH (named, files) {
        add_file(linker, *named);
    }
    return files.count;
}

static void add_script(Linker *linker, NamedFile script, const char *name) {
    script.loaded_as = name;
    if (add_file(linker, script)) {
        link_file(linker, script.file);
    }
}

/* Takes a translated module whose Coq file `name` may mean. It counts as required, which also orders them. */
static bool take_generated_script(Linker *linker, Module *candidate, const char *name) {
    Attempt *attempt = linker->attempt;
    if (candidate->coq || candidate == linker->module ||
        modules_find(attempt, linker->module, candidate->name) != candidate) {
        return false;
    }
    if (!step_await(attempt, &linker->module->compilation, &candidate->translation)) {
        linker->waiting = true;
        return true;
    }
    if (candidate->translation.state == STEP_DONE) {
        File *text = candidate->coq_name ? module_text(attempt, candidate) : NULL;
        const char *path = path_tidy(attempt->arena, name);
        if (!text || !text_ends_with(path_join(attempt->arena, attempt->project.root, text->path),
                                     path_join(attempt->arena, "/", path))) {
            return false;
        }
        add_script(linker,
                   (NamedFile){path, text,
                               *name == '/' || named_files_is_bare(name) ? STAGE_NOTHING : STAGE_COPY, NULL},
                   name);
    }
    add_required(linker, candidate);
    return true;
}

static bool take_generated_scripts(Linker *linker, const char *name) {
    Attempt *attempt = linker->attempt;
    const char *stem = path_without_extension(attempt->arena, path_name(name));
    Modules candidates = modules_ending_as(attempt, stem);
    bool found = false;
    EACH (candidate, candidates) {
        found = take_generated_script(linker, *candidate, name) || found;
    }
    if (found || !await_names(linker)) {
        return true;
    }
    EACH (renamed, attempt->modules) {
        if ((*renamed)->translation.state == STEP_DONE && (*renamed)->coq_name != (*renamed)->name) {
            found = take_generated_script(linker, *renamed, name) || found;
        }
    }
    return found;
}

static void link_load(Linker *linker, const char *name) {
    /* An output may be there, but not yet be this build's. */
    bool output = strstr(name, OUTPUT_FOLDER "/");
    NamedFiles found = output
                           ? (NamedFiles){0}
                           : named_files_find_script(linker->attempt, linker->module, linker->folder, name);
    EACH (script, found) {
        add_script(linker, *script, name);
    }
    /* Coq expands `$VARIABLE` and `~`. */
    if (strpbrk(name, "$~") || (!found.count && !take_generated_scripts(linker, name))) {
        linker->module->unresolved = true;
    }
}

static void link_folder(Linker *linker, const char *name, Staging staging) {
    const char *path = path_join(linker->attempt->arena, linker->folder, name);
    if (strcmp(path, ".") != 0) {
        add_files(linker, named_files_at(linker->attempt, path, FILE_FOLDER, staging));
    }
}

static void link_one(Linker *linker, const Requirement *requirement) {
    Attempt *attempt = linker->attempt;
    Module *module = linker->module;
    switch (requirement->kind) {
    case REQUIREMENT_LIBRARY:
        link_require(linker, requirement);
        break;
    case REQUIREMENT_SCRIPT:
        link_load(linker, requirement->name);
        break;
    case REQUIREMENT_PROOFS:
        module->reads_proofs = true;
        break;
    case REQUIREMENT_ADMISSION:
        module->admissions++;
        break;
    case REQUIREMENT_DATA:
        module->unresolved =
            !add_files(linker, named_files_find_data(attempt, module, requirement)) || module->unresolved;
        break;
    case REQUIREMENT_PLUGIN:
        add_external(linker,
                     outside_find_plugin(module_setting(attempt, module)->outside, requirement->name));
        break;
    case REQUIREMENT_OUTPUT:
        link_folder(linker, path_folder(attempt->arena, requirement->name), STAGE_FOLDER);
        break;
    case REQUIREMENT_FOLDER:
        link_folder(linker, requirement->name, STAGE_FOLDER);
        linker->folder = path_join(attempt->arena, linker->folder, requirement->name);
        break;
    case REQUIREMENT_LOAD_PATH: /* From here on, a name may mean anything. */
        link_folder(linker, requirement->name, STAGE_LINK);
        module->unresolved = true;
        break;
    }
}

static void link_all(Linker *linker, Requirements requirements) {
    EACH (requirement, requirements) {
        link_one(linker, requirement);
    }
}

static Digest scan_key(Digest text) {
    return digest_mix_text(text, version_build);
}

static Requirements read_requirements(Attempt *attempt, Module *module) {
    Decoder in = {.rest = module->entry->slots[SLOT_REQUIRES]};
    Digest recorded = decode_digest(&in);
    /* Where the translation is stale, its last text is the best guess. */
    if (!module->coq && module->translation.state != STEP_DONE) {
        return requires_decode(attempt->arena, &in);
    }
    File *file = module_text(attempt, module);
    if (!in.failed && digest_equal(recorded, scan_key(disk_digest(attempt->disk, file)))) {
        return requires_decode(attempt->arena, &in);
    }
    Arena *scratch = arena_open();
    Bytes text = {0};
    disk_read(attempt->disk, file, scratch, &text);
    Requirements requirements = requires_scan(attempt->arena, text);
    Buffer record = {.arena = scratch};
    encode_digest(&record, scan_key(digest_of(text)));
    requires_encode(&record, requirements);
    ledger_set(attempt->engine->ledger, module->entry, SLOT_REQUIRES, buffer_bytes(&record));
    arena_close(scratch);
    return requirements;
}

bool link_module(Attempt *attempt, Module *module) {
    Linker linker = {.attempt = attempt, .module = module, .folder = "."};
    module->required.count = module->outside.count = module->files.count = module->admissions = 0;
    module->unresolved = module->reads_proofs = module->names_itself = false;
    module->requirements = read_requirements(attempt, module);
    link_all(&linker, module->requirements);
    if (!module->coq && module->translation.state != STEP_DONE) {
        Inputs inputs = inputs_of(attempt, module);
        link_file(&linker, inputs.preamble.file);
        link_file(&linker, inputs.midamble.file);
    }
    const CoqOptions *options = module_options(attempt, module);
    EACH (sentence, options->preloads) {
        link_all(&linker, requires_scan(attempt->arena, bytes_of(*sentence)));
    }
    EACH (script, options->scripts) {
        link_load(&linker, *script);
    }
    if (module->coq && module->origin != ORIGIN_BASE) { /* `psatz` needs no csdp for what this has. */
        add_files(&linker, named_files_at(attempt, ".csdp.cache", FILE_REGULAR, STAGE_COPY));
    }
    if (linker.failed) {
        step_fail(attempt, &module->compilation);
    }
    return !linker.failed && !linker.waiting;
}
