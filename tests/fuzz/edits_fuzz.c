/* Reads the input as an edit file, then prints its sentences and runs its rules over its own terms. */
#include "translate/edits/edits.h"
#include "translate/gallina/file.h"
#include "translate/gallina/term.h"

/* Each rule may double a term, so only a few are chained. */
enum { MOST_RULES = 6 };

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static void exercise(Arena *arena, NameTable *names, Edits *edits) {
    CoqFile file = {.module = name_of(names, "M")};
    bool rewriting = edits_of_kind(edits, EDIT_REWRITE).count <= MOST_RULES;
    for (int kind = 0; kind < EDIT_KIND_COUNT; kind++) {
        EditList list = edits_of_kind(edits, (EditKind)kind);
        EACH (item, list) {
            const Edit *edit = *item;
            edits_rename(edits, EDIT_RENAME_VALUE, edit->name, edit->within, NULL);
            EACH (term, edit->terms) {
                Term *copy = term_copy(arena, *term);
                term_show(arena, file.module, rewriting ? edits_rewrite(edits, copy, edit->within) : copy);
            }
            if (edit->sentence) {
                vec_push(arena, &file.values,
                         NEW(arena, Paragraph, .sentences = VEC_OF(arena, Sentences, edit->sentence),
                             .defines = VEC_OF(arena, CoqNames, edit->name)));
            }
        }
    }
    file.values = paragraphs_order(arena, file.module, file.values);
    file_print(arena, names, &file);
    edits_warn_unused(edits, file.module, VEC_OF(arena, CoqNames, coq_name_parse(names, "M.f")));
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    Arena *arena = arena_open();
    NameTable *names = name_table_new(arena);
    Diags diags = {.arena = arena};
    InputFiles files = VEC_OF(arena, InputFiles, {"edits", {(const char *)data, size}});
    Edits *edits = edits_read(arena, names, &diags, files, (InputFile){0});
    if (edits) {
        exercise(arena, names, edits);
    }
    arena_close(arena);
    return 0;
}
