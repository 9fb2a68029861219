#include "translate/front_end.h"

#include "support/encoding.h"
#include "translate/derive/derive.h"
#include "translate/lower/lower.h"
#include "translate/merge.h"
#include "translate/names/resolve.h"
#include "translate/program/presence.h"
#include "translate/types/infer.h"

static bool decode_optional(Program *program, InputFile file, Bytes *out) {
    Source *source = NULL;
    if (file.path && !encoding_decode(program->arena, program->diags, file.path, file.text, &source)) {
        return false;
    }
    *out = source ? source->text : bytes_of("");
    return true;
}

static bool read_edits(Program *program) {
    const TranslateInput *input = program->input;
    program->edits =
        edits_read(program->arena, program->names, program->diags, input->edits, input->base_edits);
    return program->edits != NULL;
}

/* Parses the module and those that are merged with it, whose edits then count too. */
static bool read_module(Program *program, Merged *out) {
    ParseContext context = {.arena = program->arena,
                            .tree = program->tree,
                            .names = program->names,
                            .diags = program->diags,
                            .host = program->host,
                            .in_base = program->input->in_base};
    Module *module = parse_module(&context, program->input->source, &program->input->language);
    if (!module || !read_edits(program) ||
        !merge_modules(&context, program->input, program->edits, module, out)) {
        return false;
    }
    program->input = out->input;
    return out->module == module || read_edits(program);
}

static void pass_on_renames(Program *program, EditKind kind, Namespace space) {
    const EditList renames = edits_of_kind(program->edits, kind);
    EACH (edit, renames) {
        const CoqName name = (*edit)->name;
        const char *symbol =
            name.module && !(*edit)->built_in ? coq_operator_symbol(program->arena, name.base) : NULL;
        if (name.module && !(*edit)->built_in) {
            vec_push(program->arena, &program->world->renamed,
                     (EntityKey){edits_haskell_module(program->edits, name.module),
                                 symbol ? name_of(program->names, symbol) : name.base, space, true});
        }
    }
}

/* Tells name resolution what edits say of modules that may turn out to be missing. */
static void pass_on_stand_ins(Program *program) {
    pass_on_renames(program, EDIT_RENAME_VALUE, NAMESPACE_VALUE);
    pass_on_renames(program, EDIT_RENAME_TYPE, NAMESPACE_TYPE);
    const EditList declarations = edits_of_kind(program->edits, EDIT_DECLARE);
    EACH (edit, declarations) {
        vec_push(program->arena, &program->world->declarations,
                 (Declaration){edits_haskell_module(program->edits, (*edit)->name.base),
                               bytes_of((*edit)->text), (*edit)->span});
    }
}

static bool prepare(Program *program, Name module) {
    const TranslateInput *input = program->input;
    if (!decode_optional(program, input->preamble, &program->preamble) ||
        !decode_optional(program, input->midamble, &program->midamble)) {
        return false;
    }
    program->module = edits_rename_module(program->edits, module);
    program->unwritten = edits_find_module(program->edits, EDIT_SKIP_MODULE, module) != NULL;
    program->skipped = program->unwritten && !input->made_elsewhere;
    program->silent = program->unwritten || input->handwritten;
    presence_read_supplies(program);
    program->world = world_new(program->arena, program->tree, program->names, program->diags, program->host,
                               module, input->in_base);
    EditList skips = edits_of_kind(program->edits, EDIT_SKIP_MODULE);
    EACH (edit, skips) {
        set_add(program->arena, &program->world->unwanted_modules,
                edits_haskell_module(program->edits, (*edit)->name.base));
    }
    program->world->has_import_folders = input->from_flags;
    program->world->in_library = input->in_library;
    pass_on_stand_ins(program);
    return true;
}

typedef struct {
    ErrorPolicy policy;
    Program *program;
} EditErrorPolicy;

/* A body that is never translated may hold anything that parses. A dependency is not the user's to mend. */
static bool defers_errors(ErrorPolicy *policy, Entity *entity) {
    static const EditKind kinds[] = {EDIT_SKIP, EDIT_REDEFINE, EDIT_AXIOMATIZE_DEFINITION};
    Program *program = ((EditErrorPolicy *)policy)->program;
    bool replaced =
        !program->input->in_base &&
        (program->input->dependency || program->unwritten ||
         edits_find_module(program->edits, EDIT_AXIOMATIZE_MODULE, program->module) ||
         (entity && edits_find_module(program->edits, EDIT_AXIOMATIZE_ORIGINAL_MODULE, entity->module)));
    for (size_t i = 0; i < COUNT_OF(kinds) && entity && entity->coq.name.base; i++) {
        replaced |= edits_find(program->edits, kinds[i], entity->coq.name, entity->coq.name) != NULL;
    }
    return replaced ||
           (entity && entity->kind == ENTITY_INSTANCE_METHOD && defers_errors(policy, entity->parent));
}

void front_end_parse(Program *program) {
    Merged merged = {0};
    program->stopped = !read_module(program, &merged) || !prepare(program, merged.module->name);
    program->syntax = merged.module;
    program->output->follower = merged.follower;
}

void front_end_resolve(Program *program) {
    program->stopped = !resolve_module(program->world, program->syntax);
}

void front_end_declare(Program *program) {
    program->stopped = !infer_declarations(program->world, program->syntax);
}

void front_end_derive(Program *program) {
    program->stopped = !derive_instances(program->world, program->syntax);
}

void front_end_infer(Program *program) {
    EditErrorPolicy policy = {{defers_errors}, program};
    program->stopped = !infer_values(program->world, program->syntax, &policy.policy);
}

void front_end_lower(Program *program) {
    arena_close(arena_swap_annex(program->arena, arena_open_scratch())); /* For the nodes of terms. */
    lower_module(program, program->syntax);
    arena_close(program->tree);
    program->tree = program->world->tree = NULL;
    program->syntax = NULL;
}
