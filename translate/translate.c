#include "translate/translate.h"

#include "translate/haskell/parse.h"
#include "translate/names/resolve.h"
#include "translate/passes.h"

bool translate_scan(Arena *arena, InputFile source, const LanguageOptions *language, bool in_base, Host *host,
                    Diags *diags, ScannedModule *out) {
    ParseContext context = {
        .arena = arena, .tree = arena, .names = name_table_new(arena), .diags = diags, .host = host};
    const Module *module = parse_header(&context, source, language);
    if (!module) {
        return false;
    }
    *out = (ScannedModule){.module = module->name->text, .headerless = module->headerless};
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

ModuleRenames translate_module_renames(Arena *arena, InputFiles edits) {
    const Edits *all =
        edits_read(arena, name_table_new(arena), NEW(arena, Diags, .arena = arena), edits, (InputFile){0});
    const EditList list = all ? edits_of_kind(all, EDIT_RENAME_MODULE) : (EditList){0};
    ModuleRenames renames = {0};
    EACH (edit, list) {
        vec_push(
            arena, &renames,
            (ModuleRename){edits_haskell_module(all, (*edit)->name.base)->text, (*edit)->target.base->text});
    }
    return renames;
}

struct CoqExports {
    NameTable *names;
    ExportLists lists;
};

CoqExports *translate_read_exports(Arena *arena, Bytes text) {
    NameTable *names = name_table_new(arena);
    return NEW(arena, CoqExports, names, export_lists_read(arena, names, text));
}

Bytes translate_limit_exports(Arena *arena, const CoqExports *exports, const char *library, Bytes coq) {
    return export_lists_apply(arena, exports->names, &exports->lists, name_of(exports->names, library), coq);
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

bool translate_module(Arena *arena, const TranslateInput *input, Host *host, Diags *diags, Translation *out) {
    const uint32_t error_count = diags->error_count;
    const uint32_t message_count = diags->list.count;
    *out = (Translation){0};
    Program program = {.arena = arena,
                       .scratch = arena_open_scratch(),
                       .tree = arena_open_scratch(),
                       .names = name_table_new(arena),
                       .diags = diags,
                       .input = input,
                       .host = host,
                       .output = out};
    passes_run(&program);
    arena_close(program.tree);
    arena_close(program.scratch);
    const bool ok = !program.stopped && diags->error_count == error_count;
    if (ok && out->follower) {
        diags->list.count = message_count;
    }
    return ok;
}
