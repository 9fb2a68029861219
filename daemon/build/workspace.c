#include "daemon/build/workspace.h"

#include "daemon/build/modules.h"
#include "daemon/build/outputs.h"
#include "daemon/build/reads.h"
#include "daemon/build/unit_inputs.h"
#include "daemon/project/layout.h"
#include "support/encoding.h"
#include "support/file.h"
#include "support/path.h"
#include "support/words.h"

#include <errno.h>
#include <string.h>
#include <unistd.h>

/* Lists what coqc may read in place: absolute paths, each ended by a NUL. A wrapper that traces coqc can
 * check it. There is none if the result will not be kept. */
#define INPUT_LIST ".inputs"

static void add_folder_flag(Arena *arena, const char *flag, const char *root, const char *folder,
                            Strings *arguments) {
    vec_push(arena, arguments, flag);
    vec_push(arena, arguments, path_join(arena, root, folder));
}

static void add_load_path(Attempt *attempt, const Module *module, const char *to_root, Arena *arena,
                          Strings *arguments) {
    const char *root = attempt->project.root;
    const CoqOptions *options = module_options(attempt, module);
    Mappings mappings = module->origin == ORIGIN_BASE ? VEC_OF(arena, Mappings, {BASE_OUTPUT, "", false})
                                                      : project_load_path(arena, &attempt->project);
    EACH (mapping, mappings) {
        if (file_is_folder(mapping->folder)) {
            mapping_add_flags(arena, mapping, path_within(mapping->folder, OUTPUT_FOLDER) ? to_root : root,
                              arguments);
        }
    }
    if (module->extended) { /* Plain coqc seeks plugins where it runs. */
        add_folder_flag(arena, "-I", root, ".", arguments);
    }
    EACH (folder, options->plugin_folders) {
        add_folder_flag(arena, "-I", root, *folder, arguments);
    }
    if (options->library) {
        add_folder_flag(arena, "-coqlib", root, options->library, arguments);
    }
}

/* After a `Cd`, a relative name for the `.vo` would mean another place. */
static bool may_change_folder(const Module *module) {
    EACH (named, module->files) {
        if (named->file->kind == FILE_FOLDER) {
            return true;
        }
    }
    return false;
}

static Strings command_line(Attempt *attempt, const Module *module, const Probe *probe, const char *to_root,
                            const char *text, const char *object, Arena *arena) {
    Strings arguments = VEC_OF(arena, Strings, attempt->toolchain.coqc->path, "-q", "-noglob");
    add_load_path(attempt, module, to_root, arena, &arguments);
    mapping_add_flags(arena, &(Mapping){".", "", false}, ".", &arguments);
    const CoqOptions *options = module_options(attempt, module);
    Strings scripts = probe ? (Strings){0} : options->scripts;
    EACH (script, scripts) {
        vec_push(arena, &arguments, "-l");
        vec_push(arena, &arguments, *script);
    }
    EACH (argument, options->arguments) {
        if (!probe || !words_contain(probe->dropped, *argument)) {
            vec_push(arena, &arguments, *argument);
        }
    }
    if (may_change_folder(module)) {
        vec_push(arena, &arguments, "-o");
        vec_push(arena, &arguments, path_join(arena, attempt->project.root, object));
    }
    vec_push(arena, &arguments, text);
    return arguments;
}

/* How many folders above its start a relative path goes. */
static int climb_of(const char *path) {
    int highest = 0;
    int height = 0;
    for (size_t length; *path; path += length + (path[length] == '/')) {
        length = strcspn(path, "/");
        Bytes part = {path, length};
        height += bytes_equal(part, bytes_of(".."))             ? 1
                  : !length || bytes_equal(part, bytes_of(".")) ? 0
                                                                : -1;
        highest = height > highest ? height : highest;
    }
    return highest;
}

static bool copy_in(Run *run, Module *module, File *file, const char *path, Arena *arena) {
    Attempt *attempt = run->attempt;
    InputFile input;
    if (!input_read(arena, attempt->disk, (Input){file, file->path}, &module->diags, &input)) {
        return false;
    }
    if (text_ends_with(file->name, ".v") && !encoding_refuse_wide(&module->diags, file->path, input.text)) {
        return false;
    }
    if (!file_write(path, input.text)) {
        outputs_report_failure(run, WORK_FOLDER);
        return false;
    }
    return !disk_is_torn(attempt->disk);
}

/* Links come last, so that nothing is written through one. */
static bool stage_folders(Attempt *attempt, const Module *module, const char *folder, Arena *arena) {
    bool ok = true;
    EACH (named, module->files) {
        const char *path = path_join(arena, folder, named->name);
        if (named->staging == STAGE_FOLDER || named->staging == STAGE_LINK) {
            ok = ok && file_make_folders(named->staging == STAGE_LINK ? path_folder(arena, path) : path);
        }
    }
    EACH (named, module->files) {
        if (ok && named->staging == STAGE_LINK) {
            ok = symlink(path_join(arena, attempt->project.root, named->file->path),
                         path_join(arena, folder, named->name)) == 0 ||
                 errno == EEXIST;
        }
    }
    return ok;
}

static bool list_inputs(Attempt *attempt, const Module *module, const char *folder, Arena *arena) {
    Buffer list = {.arena = arena};
    Files files = reads_in_place(attempt, module, arena);
    EACH (file, files) {
        buffer_add_text(&list, path_join(arena, attempt->project.root, (*file)->path));
        buffer_add_char(&list, '\0');
    }
    return file_write(path_join(arena, folder, INPUT_LIST), buffer_bytes(&list));
}

bool workspace_make(Run *run, Module *module, const Probe *probe, const char *top, Arena *arena,
                    Workspace *out) {
    Attempt *attempt = run->attempt;
    const char *folder = top;
    const char *to_root = "../../..";
    int depth = 0;
    EACH (named, module->files) {
        for (int climb = named->staging ? climb_of(named->name) : 0; depth < climb; depth++) {
            folder = path_join(arena, folder, "_");
            to_root = path_join(arena, to_root, "..");
        }
    }
    bool ok = module->unresolved || list_inputs(attempt, module, folder, arena);
    EACH (named, module->files) {
        if (ok && named->staging == STAGE_COPY &&
            !copy_in(run, module, named->file, path_join(arena, folder, named->name), arena)) {
            return false;
        }
    }
    const char *text = path_of_module(arena, probe ? probe->library : module->coq_name->text, ".v");
    if (probe) {
        ok = ok && file_write(path_join(arena, folder, text), probe->text);
    } else if (ok &&
               !copy_in(run, module, module_text(attempt, module), path_join(arena, folder, text), arena)) {
        return false;
    }
    if (!ok || !stage_folders(attempt, module, folder, arena)) {
        outputs_report_failure(run, WORK_FOLDER);
        return false;
    }
    const char *object = arena_format(arena, "%s/%so", folder, text);
    *out = (Workspace){folder, object, command_line(attempt, module, probe, to_root, text, object, arena)};
    return true;
}
