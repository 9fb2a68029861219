#include "daemon/build/unit_inputs.h"

#include "daemon/project/flags.h"
#include "daemon/project/layout.h"
#include "daemon/project/units.h"
#include "support/path.h"

static Input input_of(const Tree *tree, File *file) {
    return (Input){file, file ? tree_unit_path(tree, file) : NULL};
}

static TranslateInput settings_of(const Project *project, const Unit *unit, bool handwritten) {
    bool in_base = unit_is_in_base(unit);
    return (TranslateInput){.language = unit->dialect->language,
                            .recursion = (in_base ? project->base : project->own)->config.recursion,
                            .compat = project->own->config.compat,
                            .in_base = in_base,
                            .in_library = in_base && unit->library,
                            .dependency = unit->tree->origin == ORIGIN_PACKAGE || unit->adopted,
                            .handwritten = handwritten,
                            .strict = unit->strict,
                            .lint = flags_lint_requested()};
}

Inputs unit_inputs(Arena *arena, Disk *disk, const Project *project, const Unit *unit, Name name,
                   bool handwritten) {
    Unit full = unit_with_module_edits(arena, disk, project, unit, name);
    Inputs inputs = {.source = {full.file, full.path},
                     .base_edits = {project->base->edits, BASE_EDITS_NAME},
                     .exports = input_of(project->base, project->base->exports),
                     .preamble = input_of(unit->tree, full.preamble),
                     .midamble = input_of(unit->tree, full.midamble),
                     .settings = settings_of(project, unit, handwritten)};
    EACH (file, full.edits) {
        vec_push(arena, &inputs.edits, input_of(unit->tree, *file));
    }
    if (unit->tree->origin != ORIGIN_BASE && project->own->edits) {
        vec_push(arena, &inputs.edits, input_of(project->own, project->own->edits));
    }
    if (unit->tree->origin == ORIGIN_PACKAGE && unit->tree->edits) {
        vec_push(arena, &inputs.edits, input_of(unit->tree, unit->tree->edits));
    }
    return inputs;
}

bool input_read(Arena *arena, Disk *disk, Input input, Diags *diags, InputFile *out) {
    if (!project_read(arena, disk, input.file, input.path, diags, out)) {
        return false;
    }
    if (input.file && !out->path) {
        disk_tear(disk, input.file);
    }
    return !input.file || out->path;
}

bool inputs_read(Arena *arena, Disk *disk, const Inputs *inputs, Diags *diags, TranslateInput *out) {
    *out = inputs->settings;
    const Input singles[] = {inputs->source, inputs->base_edits, inputs->exports, inputs->preamble,
                             inputs->midamble};
    InputFile *places[] = {&out->source, &out->base_edits, &out->exports, &out->preamble, &out->midamble};
    bool ok = true;
    for (size_t i = 0; i < COUNT_OF(singles); i++) {
        ok = input_read(arena, disk, singles[i], diags, places[i]) && ok;
    }
    EACH (edits, inputs->edits) {
        vec_push(arena, &out->edits, (InputFile){0});
        ok = input_read(arena, disk, *edits, diags, &vec_last(out->edits)) && ok;
    }
    if (inputs->library != inputs->header_name) {
        const char *edit =
            arena_format(arena, "rename module %s %s\n", inputs->header_name->text, inputs->library->text);
        vec_push(arena, &out->edits, (InputFile){"<program>", bytes_of(edit)});
    }
    return ok;
}

const char *include_candidate(Arena *arena, Strings folders, const char *from, const char *name,
                              uint32_t turn) {
    if (turn > folders.count) {
        return NULL;
    }
    return path_join(arena, turn ? folders.items[turn - 1] : path_folder(arena, from), name);
}
