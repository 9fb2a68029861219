#include "daemon/build/link.h"

#include "daemon/build/inputs.h"
#include "daemon/build/modules.h"
#include "daemon/build/step.h"
#include "daemon/build/translation.h"
#include "daemon/project/layout.h"
#include "support/path.h"
#include "support/version.h"

#include <string.h>

typedef struct {
    Pass *pass;
    Module *module;
    Set seen; /* Modules and files that are already listed. */
    bool waiting, failed;
} Linker;

const CoqOptions *link_options(const Pass *pass, const Module *module) {
    return &(module->origin == ORIGIN_BASE ? pass->project.base : pass->project.own)->coq;
}

void link_plan_barrier(Pass *pass, Step *step) {
    bool ready = true;
    EACH (module, pass->modules) {
        if (module_is_own(pass, *module) && !(*module)->coq) {
            ready = step_await(pass, step, &(*module)->translation) && ready;
        }
    }
    if (!ready) {
        return;
    }
    EACH (module, pass->modules) {
        Space *space = module_space(pass, *module);
        Name name =
            (*module)->translation.state == STEP_STALE ? translation_last_coq_name(pass, *module) : NULL;
        if (name && !map_get(&space->by_coq_name, name)) {
            map_put(pass->arena, &space->by_coq_name, name, *module);
        }
    }
    step_finish(pass, step, STEP_DONE);
}

static void report_shadow(Linker *linker, const Module *base, const Module *shadow) {
    diag_error(&linker->pass->diags, module_span(linker->pass, module_unit(shadow), 0, 0),
               "the base library's `%s` needs its own `%s`, and Coq cannot load two libraries of one name; "
               "rename this "
               "module, or list it under `exclude` in " CONFIG_FILE,
               linker->module->name->text, base->name->text);
    linker->failed = true;
}

static void add_required(Linker *linker, Module *required) {
    const Module *shadow =
        required->origin == ORIGIN_BASE ? map_get(&linker->pass->catalog.own.by_name, required->name) : NULL;
    if (shadow && !shadow->broken && linker->module->origin == ORIGIN_BASE) {
        report_shadow(linker, required, shadow);
    } else if (set_add(linker->pass->arena, &linker->seen, required)) {
        vec_push(linker->pass->arena, &linker->module->required, required);
    }
}

/* Takes a module whose Haskell name fits, unless it turns out to yield another library or none. */
static bool take_module(Linker *linker, Module *candidate) {
    if (!candidate) {
        return false;
    }
    if (!candidate->coq && !step_await(linker->pass, &linker->module->compilation, &candidate->translation)) {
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
    const Pass *pass = linker->pass;
    Module *module =
        linker->module->origin == ORIGIN_BASE ? NULL : map_get(&pass->catalog.own.by_coq_name, name);
    return module ? module : map_get(&pass->catalog.base.by_coq_name, name);
}

static Name last_part(Pass *pass, const char *name) {
    const char *dot = strrchr(name, '.');
    return name_of(pass->names, dot ? dot + 1 : name);
}

static Modules modules_ending_as(Pass *pass, const char *name) {
    if (!pass->catalog.by_suffix.raw.count) {
        EACH (module, pass->modules) {
            Name part = last_part(pass, (*module)->name->text);
            if (!map_get(&pass->catalog.by_suffix, part)) {
                map_put(pass->arena, &pass->catalog.by_suffix, part, NEW_ARRAY(pass->arena, Modules, 1));
            }
            vec_push(pass->arena, map_get(&pass->catalog.by_suffix, part), *module);
        }
    }
    const Modules *found = map_get(&pass->catalog.by_suffix, last_part(pass, name));
    return found ? *found : (Modules){0};
}

static bool has_partial_name(const Pass *pass, const Module *module, const Requirement *requirement) {
    const char *name = module->name->text;
    size_t start = module->name->length - strlen(requirement->name);
    if (!text_ends_with(name, requirement->name) || !start || name[start - 1] != '.') {
        return false;
    }
    if (requirement->from) {
        const char *rest = logical_name_within(name, requirement->from);
        return rest && rest <= name + start;
    }
    EACH (prefix, pass->project.implicit_prefixes) {
        if (module->origin != ORIGIN_BASE && logical_name_within(name, *prefix)) {
            return true;
        }
    }
    return false;
}

static bool take_partial_matches(Linker *linker, const Requirement *requirement) {
    Pass *pass = linker->pass;
    Modules candidates = modules_ending_as(pass, requirement->name);
    bool found = false;
    EACH (candidate, candidates) {
        if (*candidate != linker->module &&
            modules_find(pass, linker->module, (*candidate)->name) == *candidate &&
            has_partial_name(pass, *candidate, requirement)) {
            found = take_module(linker, *candidate) || found;
        }
    }
    return found;
}

/* Where several libraries fit, all count: whichever Coq picks, the result is keyed on it. */
static bool take_outside(Linker *linker, const Requirement *requirement, Match match) {
    Pass *pass = linker->pass;
    bool base = linker->module->origin == ORIGIN_BASE;
    Name name = name_of(pass->names, requirement->name);
    Name context =
        name_format(pass->names, "%d%d%s", (int)match, base, requirement->from ? requirement->from : "");
    Files *files = map_get2(&pass->plan.libraries, name, context);
    if (!files) {
        files = NEW_ARRAY(pass->arena, Files, 1);
        toolchain_find_libraries(pass->arena, pass->disk, base ? (Mappings){0} : pass->project.outside,
                                 requirement, match, files);
        toolchain_find_libraries(pass->arena, pass->disk, pass->toolchain.libraries, requirement, match,
                                 files);
        map_put2(pass->arena, &pass->plan.libraries, name, context, files);
    }
    EACH (file, *files) {
        if (set_add(pass->arena, &linker->seen, *file)) {
            vec_push(pass->arena, &linker->module->outside, *file);
        }
    }
    return files->count;
}

static void link_require(Linker *linker, const Requirement *requirement) {
    Pass *pass = linker->pass;
    Name whole = name_of(pass->names, requirement->from ? arena_format(pass->arena, "%s.%s",
                                                                       requirement->from, requirement->name)
                                                        : requirement->name);
    if (take_module(linker, modules_find(pass, linker->module, whole)) ||
        take_outside(linker, requirement, MATCH_EXACT) || take_partial_matches(linker, requirement) ||
        take_outside(linker, requirement, MATCH_PARTIAL)) {
        return;
    }
    Module *renamed = find_renamed(linker, whole);
    if (renamed) {
        add_required(linker, renamed);
    } else if ((pass->plan.depth != DEPTH_COMPILE && pass->request->modules.count) ||
               step_await(pass, &linker->module->compilation, &pass->plan.all_translated)) {
        linker->module->unresolved = true;
    } else {
        linker->waiting = true;
    }
}

/* Coq seeks a bare name all over its load path, and one that starts with a dot from where it runs. */
static File *find_script(Linker *linker, const char *name) {
    Pass *pass = linker->pass;
    const Unit *unit = module_unit(linker->module);
    const char *folders[] = {*name == '.' ? "." : unit->file->parent->path, unit->tree->folder->path};
    for (size_t i = 0; i < COUNT_OF(folders); i++) {
        File *file = disk_file(pass->disk, path_join(pass->arena, folders[i], name));
        if (disk_kind(pass->disk, file) == FILE_REGULAR) {
            return file;
        }
    }
    const char *ending = arena_format(pass->arena, "/%s", name);
    EACH (other, pass->project.units) {
        if ((*other)->tree == unit->tree && text_ends_with((*other)->file->path, ending)) {
            return (*other)->file;
        }
    }
    return NULL;
}

static void link_all(Linker *linker, Requirements requirements);

static void link_file(Linker *linker, File *file) {
    Bytes text;
    if (file && disk_read(linker->pass->disk, file, linker->pass->arena, &text)) {
        link_all(linker, requires_scan(linker->pass->arena, text));
    }
}

static void link_load(Linker *linker, const char *name) {
    Pass *pass = linker->pass;
    File *file = strstr(name, "../") ? NULL : find_script(linker, name);
    if (!file) {
        linker->module->unresolved = true;
    } else if (set_add(pass->arena, &linker->seen, name_of(pass->names, name))) {
        vec_push(pass->arena, &linker->module->scripts, (Script){name, file});
        link_file(linker, file);
    }
}

static void link_all(Linker *linker, Requirements requirements) {
    EACH (requirement, requirements) {
        switch (requirement->kind) {
        case REQUIREMENT_LIBRARY:
            link_require(linker, requirement);
            break;
        case REQUIREMENT_SCRIPT:
            link_load(linker, requirement->name);
            break;
        case REQUIREMENT_PROOFS:
            linker->module->reads_proofs = true;
            break;
        }
    }
}

static Digest scan_key(Digest text) {
    return digest_mix_text(text, version_build);
}

static Requirements read_requirements(Pass *pass, Module *module) {
    Decoder in = {.rest = module->entry->slots[SLOT_REQUIRES]};
    Digest recorded = decode_digest(&in);
    /* Where the translation is stale, its last text is the best guess. */
    if (!module->coq && module->translation.state != STEP_DONE) {
        return requires_decode(pass->arena, &in);
    }
    File *file = module_text(pass, module);
    if (!in.failed && digest_equal(recorded, scan_key(disk_digest(pass->disk, file)))) {
        return requires_decode(pass->arena, &in);
    }
    Arena *scratch = arena_open();
    Bytes text = {0};
    disk_read(pass->disk, file, scratch, &text);
    Requirements requirements = requires_scan(pass->arena, text);
    Buffer record = {.arena = scratch};
    encode_digest(&record, scan_key(digest_of(text)));
    requires_encode(&record, requirements);
    ledger_set(pass->engine->ledger, module->entry, SLOT_REQUIRES, buffer_bytes(&record));
    arena_close(scratch);
    return requirements;
}

bool link_module(Pass *pass, Module *module) {
    Linker linker = {.pass = pass, .module = module};
    module->required.count = module->outside.count = module->scripts.count = 0;
    module->unresolved = module->reads_proofs = false;
    module->requirements = read_requirements(pass, module);
    link_all(&linker, module->requirements);
    if (!module->coq && module->translation.state != STEP_DONE) {
        Inputs inputs = inputs_of(pass, module);
        link_file(&linker, inputs.preamble.file);
        link_file(&linker, inputs.midamble.file);
    }
    const CoqOptions *options = link_options(pass, module);
    EACH (sentence, options->preloads) {
        link_all(&linker, requires_scan(pass->arena, bytes_of(*sentence)));
    }
    EACH (script, options->scripts) {
        link_load(&linker, *script);
    }
    if (linker.failed) {
        step_fail(pass, &module->compilation);
    }
    return !linker.failed && !linker.waiting;
}
