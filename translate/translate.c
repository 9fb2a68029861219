#include "translate/translate.h"

#include "support/encoding.h"
#include "translate/derive/derive.h"
#include "translate/entities/interface.h"
#include "translate/finish/assemble.h"
#include "translate/finish/availability.h"
#include "translate/finish/finish.h"
#include "translate/haskell/parse.h"
#include "translate/lower/lower.h"
#include "translate/merge.h"
#include "translate/names/resolve.h"
#include "translate/program/presence.h"
#include "translate/recursion/endless.h"
#include "translate/recursion/recursion.h"
#include "translate/types/infer.h"

bool translate_scan(Arena *arena, InputFile source, const LanguageOptions *language, bool in_base, Host *host,
                    Diags *diags, ScannedModule *out) {
    ParseContext context = {
        .arena = arena, .tree = arena, .names = name_table_new(arena), .diags = diags, .host = host};
    const Module *module = parse_header(&context, source, language);
    if (!module) {
        return false;
    }
    *out = (ScannedModule){.module = module->name->text};
    EACH (import, module->imports) {
        vec_push(arena, &out->imports,
                 (ScannedImport){import->module->text, import->span.line, import->span.column, import->boot,
                                 import->package ? import->package->text : NULL});
    }
    Names implied = {0};
    resolve_implied_imports(arena, context.names, module, in_base, &implied);
    EACH (name, implied) {
        vec_push(arena, &out->imports, (ScannedImport){.module = (*name)->text});
    }
    return true;
}

bool translate_parse(Arena *arena, InputFile source, const LanguageOptions *language, Host *host,
                     Diags *diags) {
    ParseContext context = {.arena = arena,
                            .tree = arena,
                            .names = name_table_new(arena),
                            .diags = diags,
                            .host = host,
                            .grammar_only = true};
    return parse_module(&context, source, language) != NULL;
}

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
static bool read_module(Program *program, Arena *tree, Host *host, Merged *out) {
    ParseContext context = {.arena = program->arena,
                            .tree = tree,
                            .names = program->names,
                            .diags = program->diags,
                            .host = host,
                            .in_base = program->input->in_base};
    Module *module = parse_module(&context, program->input->source, &program->input->language);
    if (!module || !read_edits(program) ||
        !merge_modules(&context, program->input, program->edits, module, out)) {
        return false;
    }
    program->input = out->input;
    return out->module == module || read_edits(program);
}

static bool prepare(Program *program, Arena *tree, Host *host, Name module) {
    const TranslateInput *input = program->input;
    if (!decode_optional(program, input->preamble, &program->preamble) ||
        !decode_optional(program, input->midamble, &program->midamble)) {
        return false;
    }
    program->module = edits_rename_module(program->edits, module);
    program->skipped = edits_find_module(program->edits, EDIT_SKIP_MODULE, module) != NULL;
    program->silent = program->skipped || input->handwritten;
    presence_read_supplies(program);
    program->world =
        world_new(program->arena, tree, program->names, program->diags, host, module, input->in_base);
    EditList skips = edits_of_kind(program->edits, EDIT_SKIP_MODULE);
    EACH (edit, skips) {
        set_add(program->arena, &program->world->unwanted_modules,
                edits_haskell_module(program->edits, (*edit)->name.base));
    }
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
        (program->input->dependency || program->skipped ||
         edits_find_module(program->edits, EDIT_AXIOMATIZE_MODULE, program->module) ||
         (entity && edits_find_module(program->edits, EDIT_AXIOMATIZE_ORIGINAL_MODULE, entity->module)));
    for (size_t i = 0; i < COUNT_OF(kinds) && entity && entity->coq.name.base; i++) {
        replaced |= edits_find(program->edits, kinds[i], entity->coq.name, entity->coq.name) != NULL;
    }
    return replaced ||
           (entity && entity->kind == ENTITY_INSTANCE_METHOD && defers_errors(policy, entity->parent));
}

static bool analyse(Program *program, Module *module) {
    World *world = program->world;
    if (!resolve_module(world, module) || !infer_declarations(world, module) ||
        !derive_instances(world, module)) {
        return false;
    }
    program_assign_names(program);
    EditErrorPolicy policy = {{defers_errors, program->input->edits.count || program->supplied.raw.count},
                              program};
    EACH (import, module->imports) {
        policy.policy.supplies_classes |=
            !import->boot && world_module_status(world, import->module) == MODULE_COQ_ONLY;
    }
    return infer_values(world, module, &policy.policy);
}

/* Takes the module as far as Gallina, after which its syntax is of no use. */
static bool read_and_lower(Program *program, Host *host, Merged *merged) {
    Arena *tree = arena_open_scratch();
    const bool ok = read_module(program, tree, host, merged) &&
                    prepare(program, tree, host, merged->module->name) && analyse(program, merged->module);
    if (ok) {
        lower_module(program, merged->module);
        program->world->tree = NULL;
    }
    arena_close(tree);
    return ok;
}

static bool translate_program(Program *program, Host *host, Translation *out) {
    Diags *diags = program->diags;
    const uint32_t error_count = diags->error_count;
    const uint32_t message_count = diags->list.count;
    Merged merged = {0};
    if (!read_and_lower(program, host, &merged)) {
        return false;
    }
    *out = (Translation){.follower = merged.follower};
    endless_bound(program);
    availability_enforce(program);
    out->unfoldings = recursion_resolve(program);
    if (diags->error_count > error_count) {
        return false;
    }
    finish_definitions(program);
    assemble_file(program, out);
    out->interface = interface_encode(program->world);
    if (merged.follower && diags->error_count == error_count) {
        diags->list.count = message_count;
    }
    return diags->error_count == error_count;
}

bool translate_module(Arena *arena, const TranslateInput *input, Host *host, Diags *diags, Translation *out) {
    Program program = {.arena = arena,
                       .scratch = arena_open_scratch(),
                       .names = name_table_new(arena),
                       .diags = diags,
                       .input = input};
    const bool ok = translate_program(&program, host, out);
    arena_close(program.scratch);
    return ok;
}
