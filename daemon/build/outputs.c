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
    Pass *pass = run->pass;
    if (!run->unwritable) {
        diag_error(&pass->diags, (Span){.source = &(Source){.path = path}}, "cannot write this: %s",
                   file_error(pass->arena));
    }
    run->unwritable = true;
    pass->engine->repeatable = false;
}

static bool write_file(Run *run, File *file, Bytes bytes) {
    if (disk_kind(run->pass->disk, file) == FILE_FOLDER) {
        file_remove_tree(file->path);
    }
    bool written = file_write(DRAFT, bytes);
    uint64_t mark = written ? stamp_mark(DRAFT) : 0;
    if (!written || !file_move(DRAFT, file->path)) {
        outputs_report_failure(run, file->path);
        unlink(DRAFT);
        return false;
    }
    disk_note_write(run->pass->disk, file, bytes, mark);
    return true;
}

static void remove_file(Run *run, File *file) {
    if (!file_remove_tree(file->path)) {
        outputs_report_failure(run, file->path);
    }
    disk_note_change(run->pass->disk, file);
}

bool outputs_prepare(Run *run) {
    Pass *pass = run->pass;
    static const char *const folders[] = {OUTPUT_FOLDER, PROJECT_OUTPUT, BASE_OUTPUT};
    for (size_t i = 0; i < COUNT_OF(folders); i++) {
        File *folder = disk_file(pass->disk, folders[i]);
        if (disk_kind(pass->disk, folder) != FILE_FOLDER) {
            if (!file_make_folders(folder->path)) {
                outputs_report_failure(run, folder->path);
                return false;
            }
            disk_note_change(pass->disk, folder);
        }
        if (pass->engine->resident) {
            disk_list(pass->disk, folder, true);
        }
    }
    File *ignore = disk_file(pass->disk, OUTPUT_FOLDER "/.gitignore");
    return disk_kind(pass->disk, ignore) == FILE_REGULAR || write_file(run, ignore, bytes_of("*\n"));
}

bool outputs_write_text(Run *run, Module *module, Bytes text) {
    Pass *pass = run->pass;
    File *object = module_output(pass, module, ".vo");
    if (disk_kind(pass->disk, object) != FILE_MISSING) {
        module->entry->written = ++pass->engine->ticks;
        remove_file(run, object);
    }
    return write_file(run, module_text(pass, module), text);
}

bool outputs_write_object(Run *run, Module *module, Bytes object) {
    module->entry->written = ++run->pass->engine->ticks;
    return write_file(run, module_output(run->pass, module, ".vo"), object);
}

typedef enum { KEEP_TEXT = 1, KEEP_OBJECT = 2 } Keep;
typedef MAP(const unsigned *) Keeps; /* By Coq name and output folder. */

static bool has_failed(const Step *step) {
    return step->state == STEP_FAILED || step->state == STEP_BLOCKED;
}

static void note_keep(Pass *pass, Module *module, bool tight, Keeps *keeps) {
    bool translated = module->translation.state == STEP_DONE;
    bool shadowed = modules_find(pass, &(Module){.origin = ORIGIN_PROJECT}, module->name) != module;
    if (module->broken || (!module->coq && has_failed(&module->translation)) || (shadowed && !translated)) {
        return;
    }
    unsigned keep =
        (module->coq || (tight && !translated) ? 0U : KEEP_TEXT) |
        (has_failed(&module->compilation) || (tight && module->compilation.state != STEP_DONE) ? 0U
                                                                                               : KEEP_OBJECT);
    Name name = translated || module->coq ? module->coq_name : translation_last_coq_name(pass, module);
    const Space *space = module_space(pass, module);
    if (name && keep && (translated || !map_get2(keeps, name, space))) {
        map_put2(pass->arena, keeps, name, space, NEW(pass->arena, unsigned, keep));
    }
}

static bool is_kept(Pass *pass, const File *file, const char *top, const Space *space, const Keeps *keeps) {
    const char *extension = path_extension(file->name);
    unsigned wanted = strcmp(extension, ".v") == 0    ? KEEP_TEXT
                      : strcmp(extension, ".vo") == 0 ? KEEP_OBJECT
                                                      : 0;
    Name name = name_of(pass->names, path_to_module(pass->arena, file->path + strlen(top) + 1));
    const unsigned *keep = map_get2(keeps, name, space);
    return keep && (*keep & wanted);
}

/* True if anything is left. Empty folders go only when no coqc can be reading them. What a link leads to is
 * not ours to remove. */
static bool sweep_folder(Run *run, File *folder, const char *top, const Space *space, const Keeps *keeps) {
    Pass *pass = run->pass;
    Files listing = disk_list(pass->disk, folder, true);
    bool occupied = false;
    EACH (each, listing) {
        File *entry = *each;
        bool kept = disk_is_real_folder(pass->disk, entry)
                        ? sweep_folder(run, entry, top, space, keeps) || pass->engine->checks.count
                        : is_kept(pass, entry, top, space, keeps);
        if (!kept) {
            remove_file(run, entry);
        }
        occupied = occupied || kept;
    }
    return occupied;
}

void outputs_sweep(Run *run, bool tight) {
    Pass *pass = run->pass;
    Keeps keeps = {0};
    EACH (module, pass->modules) {
        note_keep(pass, *module, tight, &keeps);
    }
    sweep_folder(run, disk_file(pass->disk, PROJECT_OUTPUT), PROJECT_OUTPUT, &pass->catalog.own, &keeps);
    sweep_folder(run, disk_file(pass->disk, BASE_OUTPUT), BASE_OUTPUT, &pass->catalog.base, &keeps);
    run->swept = true;
}
