#include "translate/finish/finish.h"

#include "translate/finish/convert.h"
#include "translate/finish/defaults.h"
#include "translate/finish/explicit.h"
#include "translate/finish/universes.h"
#include "translate/finish/uses.h"

static void fill_paragraph(Program *program, Definition *definition) {
    Arena *arena = program->arena;
    Paragraph *paragraph = &definition->paragraph;
    const Sentences rest = paragraph->sentences;
    paragraph->sentences = (Sentences){0};
    if (definition->universe) {
        vec_push(arena, &paragraph->sentences,
                 program_text(program, "Universe %s.", definition->universe->text));
    }
    if (definition->unchecked) {
        vec_push(arena, &paragraph->sentences, program_text(program, "Unset Universe Checking."));
    }
    vec_push(arena, &paragraph->sentences, definition->sentence);
    if (definition->unchecked) {
        vec_push(arena, &paragraph->sentences, program_text(program, "Set Universe Checking."));
    }
    vec_append(arena, &paragraph->sentences, rest);
    paragraph_mentions(arena, paragraph);
}

void finish_definitions(Program *program) {
    universes_relax(program);
    defaults_provide(program);
    /* The other steps need only one definition, so they all run while that is in the processor's cache. */
    Speller *speller = explicit_new(program);
    EACH (definition, program->definitions) {
        arena_clear(program->scratch);
        uses_note_instances(program, *definition);
        explicit_spell(speller, *definition);
        convert_types(program, *definition);
        uses_note_names(program, *definition);
        if ((*definition)->sentence && !(*definition)->hidden && !program->silent) {
            fill_paragraph(program, *definition);
        }
    }
}
