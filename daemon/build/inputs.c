#include "daemon/build/inputs.h"

#include "daemon/build/facts.h"
#include "daemon/project/flags.h"
#include "daemon/project/layout.h"
#include "daemon/project/units.h"
#include "support/version.h"

static Input input_of(const Tree *tree, File *file) {
    return (Input){file, file ? tree_unit_path(tree, file) : NULL};
}

Inputs inputs_of(Pass *pass, const Module *module) {
    const Project *project = &pass->project;
    Unit unit = unit_with_module_edits(pass->arena, pass->disk, project, module->haskell, module->name);
    Inputs inputs = {.source = {unit.file, unit.path},
                     .base_edits = {project->base->edits, BASE_EDITS_NAME},
                     .preamble = input_of(unit.tree, unit.preamble),
                     .midamble = input_of(unit.tree, unit.midamble)};
    EACH (file, unit.edits) {
        vec_push(pass->arena, &inputs.edits, input_of(unit.tree, *file));
    }
    if (module->origin != ORIGIN_BASE && project->own->edits) {
        vec_push(pass->arena, &inputs.edits, input_of(project->own, project->own->edits));
    }
    if (module->origin == ORIGIN_PACKAGE && unit.tree->edits) {
        vec_push(pass->arena, &inputs.edits, input_of(unit.tree, unit.tree->edits));
    }
    return inputs;
}

static TranslateInput settings_of(const Pass *pass, const Module *module) {
    bool in_base = module->origin == ORIGIN_BASE;
    return (TranslateInput){.language = module->haskell->dialect->language,
                            .recursion = (in_base ? pass->project.base : pass->project.own)->config.recursion,
                            .in_base = in_base,
                            .dependency = module->origin == ORIGIN_PACKAGE,
                            .handwritten = module->coq != NULL,
                            .strict = module->haskell->strict,
                            .lint = flags_lint_requested()};
}

static void add_file_fact(Pass *pass, Buffer *facts, Input input, const char *role) {
    if (input.file) {
        facts_add(facts, (Fact){FACT_FILE, input.path, role, disk_digest(pass->disk, input.file)});
    }
}

Bytes inputs_facts(Pass *pass, const Module *module, const Inputs *inputs, Buffer *facts) {
    TranslateInput settings = settings_of(pass, module);
    unsigned switches = settings.recursion << 4U | (unsigned)settings.dependency << 3U |
                        (unsigned)settings.in_base << 2U | (unsigned)settings.handwritten << 1U |
                        settings.strict;
    facts->size = 0;
    add_file_fact(pass, facts, inputs->source, NULL);
    EACH (edits, inputs->edits) {
        add_file_fact(pass, facts, *edits, NULL);
    }
    add_file_fact(pass, facts, inputs->preamble, "preamble");
    add_file_fact(pass, facts, inputs->midamble, "midamble");
    add_file_fact(pass, facts, inputs->base_edits, NULL);
    facts_add(facts, (Fact){.kind = FACT_SETTINGS,
                            .digest = digest_mix_number(module->haskell->dialect->digest, switches)});
    facts_add(facts, (Fact){.kind = FACT_TRANSLATOR, .digest = digest_of(bytes_of(version_build))});
    return buffer_bytes(facts);
}

Digest inputs_digest(Pass *pass, const Module *module) {
    Inputs inputs = inputs_of(pass, module);
    return digest_of(inputs_facts(pass, module, &inputs, &(Buffer){.arena = pass->arena}));
}

bool input_read(Pass *pass, Module *module, Input input, Arena *arena, InputFile *out) {
    if (!project_read(arena, pass->disk, input.file, input.path, &module->diags, out)) {
        return false;
    }
    if (input.file && !out->path) {
        disk_tear(pass->disk, input.file);
    }
    return !input.file || out->path;
}

bool inputs_read(Pass *pass, Module *module, const Inputs *inputs, Arena *arena, TranslateInput *out) {
    *out = settings_of(pass, module);
    const Input singles[] = {inputs->source, inputs->base_edits, inputs->preamble, inputs->midamble};
    InputFile *places[] = {&out->source, &out->base_edits, &out->preamble, &out->midamble};
    bool ok = true;
    for (size_t i = 0; i < COUNT_OF(singles); i++) {
        ok = input_read(pass, module, singles[i], arena, places[i]) && ok;
    }
    EACH (edits, inputs->edits) {
        vec_push(arena, &out->edits, (InputFile){0});
        ok = input_read(pass, module, *edits, arena, &vec_last(out->edits)) && ok;
    }
    return ok;
}
