#include "daemon/build/outputs.h"

#include "daemon/build/modules.h"
#include "daemon/build/translation.h"
#include "daemon/project/layout.h"
#include "support/file.h"
#include "support/path.h"

#include <string.h>
#include <unistd.h>

#define DRAFT WORK_FOLDER "/draft"

void outputs_report_failure(Run *run, const char *path) {
    Attempt *attempt = run->attempt;
    if (!run->unwritable) {
        diag_error(&attempt->diags, (Span){.source = &(Source){.path = path}}, "cannot write this: %s",
                   file_error(attempt->arena));
    }
    run->unwritable = true;
    attempt->engine->repeatable = false;
}

static bool write_file(Run *run, File *file, Bytes bytes) {
    if (disk_kind(run->attempt->disk, file) == FILE_FOLDER) {
        file_remove_tree(file->path);
    }
    bool written = file_write(DRAFT, bytes);
    uint64_t mark = written ? stamp_mark(DRAFT) : 0;
    if (!written || !file_move(DRAFT, file->path)) {
        outputs_report_failure(run, file->path);
        unlink(DRAFT);
        return false;
    }
    disk_note_write(run->attempt->disk, file, bytes, mark);
    return true;
}

static void remove_file(Run *run, File *file) {
    if (!file_remove_tree(file->path)) {
        outputs_report_failure(run, file->path);
    }
    disk_note_change(run->attempt->disk, file);
}

bool outputs_prepare(Run *run) {
    Attempt *attempt = run->attempt;
    static const char *const folders[] = {OUTPUT_FOLDER, PROJECT_OUTPUT, BASE_OUTPUT};
    for (size_t i = 0; i < COUNT_OF(folders); i++) {
        File *folder = disk_file(attempt->disk, folders[i]);
        if (disk_kind(attempt->disk, folder) != FILE_FOLDER) {
            if (!file_make_folders(folder->path)) {
                outputs_report_failure(run, folder->path);
                return false;
            }
            disk_note_change(attempt->disk, folder);
        }
        if (attempt->engine->resident) {
            disk_list(attempt->disk, folder, true);
        }
    }
    File *ignore = disk_file(attempt->disk, OUTPUT_FOLDER "/.gitignore");
    return disk_kind(attempt->disk, ignore) == FILE_REGULAR || write_file(run, ignore, bytes_of("*\n"));
}

void outputs_remove_object(Run *run, Module *module) {
    Attempt *attempt = run->attempt;
    File *object = module_output(attempt, module, ".vo");
    if (disk_kind(attempt->disk, object) != FILE_MISSING) {
        module->entry->written = ++attempt->engine->ticks;
        remove_file(run, object);
    }
}

bool outputs_write_text(Run *run, Module *module, Bytes text) {
    outputs_remove_object(run, module);
    return write_file(run, module_text(run->attempt, module), text);
}

bool outputs_write_object(Run *run, Module *module, Bytes object) {
    module->entry->written = ++run->attempt->engine->ticks;
    return write_file(run, module_output(run->attempt, module, ".vo"), object);
}

typedef enum { KEEP_TEXT = 1, KEEP_OBJECT = 2 } Keep;
typedef MAP(const unsigned *) Keeps; /* By Coq name and output folder. */

static bool has_failed(const Step *step) {
    return step->state == STEP_FAILED || step->state == STEP_BLOCKED;
}

static void note_keep(Attempt *attempt, Module *module, bool tight, Keeps *keeps) {
    bool translated = module->translation.state == STEP_DONE;
    bool shadowed = modules_find(attempt, &(Module){.origin = ORIGIN_PROJECT}, module->name) != module;
    if (module->broken || (!module->coq && has_failed(&module->translation)) || (shadowed && !translated)) {
        return;
    }
    unsigned keep =
        (module->coq || (tight && !translated) ? 0U : KEEP_TEXT) |
        (has_failed(&module->compilation) || (tight && module->compilation.state != STEP_DONE) ? 0U
                                                                                               : KEEP_OBJECT);
    Name name = translated || module->coq ? module->coq_name : translation_last_coq_name(attempt, module);
    /* A spare module is found only by its present name, so a clean build has nothing under another. */
    if (module->spare && !translated && name != module->name) {
        return;
    }
    const Space *space = module_space(attempt, module);
    if (name && keep && (translated || !map_get2(keeps, name, space))) {
        map_put2(attempt->arena, keeps, name, space, NEW(attempt->arena, unsigned, keep));
    }
}

static bool is_kept(Attempt *attempt, const File *file, const char *top, const Space *space,
                    const Keeps *keeps) {
    const char *extension = path_extension(file->name);
    unsigned wanted = strcmp(extension, ".v") == 0    ? KEEP_TEXT
                      : strcmp(extension, ".vo") == 0 ? KEEP_OBJECT
                                                      : 0;
    Name name = name_of(attempt->names, path_to_module(attempt->arena, file->path + strlen(top) + 1));
    const unsigned *keep = map_get2(keeps, name, space);
    return keep && (*keep & wanted);
}

/* True if anything is left. Empty folders go only when no coqc can be reading them. What a link leads to is
 * not ours to remove. */
static bool sweep_folder(Run *run, File *folder, const char *top, const Space *space, const Keeps *keeps) {
    Attempt *attempt = run->attempt;
    Files listing = disk_list(attempt->disk, folder, true);
    bool occupied = false;
    EACH (each, listing) {
        File *entry = *each;
        bool kept = disk_is_real_folder(attempt->disk, entry)
                        ? sweep_folder(run, entry, top, space, keeps) || attempt->engine->checks.count
                        : is_kept(attempt, entry, top, space, keeps);
        if (!kept) {
            remove_file(run, entry);
        }
        occupied = occupied || kept;
    }
    return occupied;
}

void outputs_sweep(Run *run, bool tight) {
    Attempt *attempt = run->attempt;
    Keeps keeps = {0};
    EACH (module, attempt->modules) {
        note_keep(attempt, *module, tight, &keeps);
    }
    sweep_folder(run, disk_file(attempt->disk, PROJECT_OUTPUT), PROJECT_OUTPUT, &attempt->catalog.own,
                 &keeps);
    sweep_folder(run, disk_file(attempt->disk, BASE_OUTPUT), BASE_OUTPUT, &attempt->catalog.base, &keeps);
    run->swept = true;
}
