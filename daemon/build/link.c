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
    Attempt *attempt;
    Module *module;
    Set seen; /* Modules and files that are already listed. */
    bool waiting, failed;
} Linker;

const CoqOptions *link_options(const Attempt *attempt, const Module *module) {
    return &(module->origin == ORIGIN_BASE ? attempt->project.base : attempt->project.own)->coq;
}

void link_plan_barrier(Attempt *attempt, Step *step) {
    bool ready = true;
    EACH (module, attempt->modules) {
        if (module_is_own(attempt, *module) && !(*module)->coq) {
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
    diag_error(&linker->attempt->diags, module_span(linker->attempt, module_unit(shadow), 0, 0),
               "the base library's `%s` needs its own `%s`, and Coq cannot load two libraries of one name; "
               "rename this "
               "module, or list it under `exclude` in " CONFIG_FILE,
               linker->module->name->text, base->name->text);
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

static Name last_part(Attempt *attempt, const char *name) {
    const char *dot = strrchr(name, '.');
    return name_of(attempt->names, dot ? dot + 1 : name);
}

static Modules modules_ending_as(Attempt *attempt, const char *name) {
    if (!attempt->catalog.by_suffix.raw.count) {
        EACH (module, attempt->modules) {
            Name part = last_part(attempt, (*module)->name->text);
            if (!map_get(&attempt->catalog.by_suffix, part)) {
                map_put(attempt->arena, &attempt->catalog.by_suffix, part,
                        NEW_ARRAY(attempt->arena, Modules, 1));
            }
            vec_push(attempt->arena, map_get(&attempt->catalog.by_suffix, part), *module);
        }
    }
    const Modules *found = map_get(&attempt->catalog.by_suffix, last_part(attempt, name));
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

/* Where several libraries fit, all count: whichever Coq picks, the result is keyed on it. */
static bool take_outside(Linker *linker, const Requirement *requirement, Match match) {
    Attempt *attempt = linker->attempt;
    bool base = linker->module->origin == ORIGIN_BASE;
    Name name = name_of(attempt->names, requirement->name);
    Name context =
        name_format(attempt->names, "%d%d%s", (int)match, base, requirement->from ? requirement->from : "");
    Files *files = map_get2(&attempt->plan.libraries, name, context);
    if (!files) {
        files = NEW_ARRAY(attempt->arena, Files, 1);
        toolchain_find_libraries(attempt->arena, attempt->disk,
                                 base ? (Mappings){0} : attempt->project.outside, requirement, match, files);
        toolchain_find_libraries(attempt->arena, attempt->disk, attempt->toolchain.libraries, requirement,
                                 match, files);
        map_put2(attempt->arena, &attempt->plan.libraries, name, context, files);
    }
    EACH (file, *files) {
        if (set_add(attempt->arena, &linker->seen, *file)) {
            vec_push(attempt->arena, &linker->module->outside, *file);
        }
    }
    return files->count;
}

static void link_require(Linker *linker, const Requirement *requirement) {
    Attempt *attempt = linker->attempt;
    Name whole = name_of(attempt->names,
                         requirement->from
                             ? arena_format(attempt->arena, "%s.%s", requirement->from, requirement->name)
                             : requirement->name);
    if (take_module(linker, modules_find(attempt, linker->module, whole)) ||
        take_outside(linker, requirement, MATCH_EXACT) || take_partial_matches(linker, requirement) ||
        take_outside(linker, requirement, MATCH_PARTIAL)) {
        return;
    }
    Module *renamed = find_renamed(linker, whole);
    if (renamed) {
        add_required(linker, renamed);
    } else if ((attempt->plan.depth != DEPTH_COMPILE && attempt->request->modules.count) ||
               step_await(attempt, &linker->module->compilation, &attempt->plan.all_translated)) {
        linker->module->unresolved = true;
    } else {
        linker->waiting = true;
    }
}

/* Coq seeks a bare name all over its load path, and one that starts with a dot from where it runs. */
static File *find_script(Linker *linker, const char *name) {
    Attempt *attempt = linker->attempt;
    const Unit *unit = module_unit(linker->module);
    const char *folders[] = {*name == '.' ? "." : unit->file->parent->path, unit->tree->folder->path};
    for (size_t i = 0; i < COUNT_OF(folders); i++) {
        File *file = disk_file(attempt->disk, path_join(attempt->arena, folders[i], name));
        if (disk_kind(attempt->disk, file) == FILE_REGULAR) {
            return file;
        }
    }
    const char *ending = arena_format(attempt->arena, "/%s", name);
    EACH (other, attempt->project.units) {
        if ((*other)->tree == unit->tree && text_ends_with((*other)->file->path, ending)) {
            return (*other)->file;
        }
    }
    return NULL;
}

static void link_all(Linker *linker, Requirements requirements);

static void link_file(Linker *linker, File *file) {
    Bytes text;
    if (file && disk_read(linker->attempt->disk, file, linker->attempt->arena, &text)) {
        link_all(linker, requires_scan(linker->attempt->arena, text));
    }
}

static void link_load(Linker *linker, const char *name) {
    Attempt *attempt = linker->attempt;
    File *file = strstr(name, "../") ? NULL : find_script(linker, name);
    if (!file) {
        linker->module->unresolved = true;
    } else if (set_add(attempt->arena, &linker->seen, name_of(attempt->names, name))) {
        vec_push(attempt->arena, &linker->module->scripts, (Script){name, file});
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
        case REQUIREMENT_ADMISSION:
            linker->module->admissions++;
            break;
        }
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
    Linker linker = {.attempt = attempt, .module = module};
    module->required.count = module->outside.count = module->scripts.count = module->admissions = 0;
    module->unresolved = module->reads_proofs = false;
    module->requirements = read_requirements(attempt, module);
    link_all(&linker, module->requirements);
    if (!module->coq && module->translation.state != STEP_DONE) {
        Inputs inputs = inputs_of(attempt, module);
        link_file(&linker, inputs.preamble.file);
        link_file(&linker, inputs.midamble.file);
    }
    const CoqOptions *options = link_options(attempt, module);
    EACH (sentence, options->preloads) {
        link_all(&linker, requires_scan(attempt->arena, bytes_of(*sentence)));
    }
    EACH (script, options->scripts) {
        link_load(&linker, *script);
    }
    if (linker.failed) {
        step_fail(attempt, &module->compilation);
    }
    return !linker.failed && !linker.waiting;
}
