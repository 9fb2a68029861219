#include "translate/elaborate/comparison.h"

#include "translate/elaborate/render.h"
#include "translate/gallina/term.h"

/* Proofs of obligations are opaque, so two of them are never the same term. Where edits have changed the
 * types, Haskell's are not the ones that Coq is meant to find. */
static bool is_comparable(const Definition *definition) {
    const Sentence *sentence = definition->sentence;
    return !sentence->program && sentence->kind != SENTENCE_EQUATIONS && !definition->retyped;
}

void comparison_copy(Program *program, Definition *definition) {
    Arena *arena = program->arena;
    const Sentence *sentence = definition->sentence;
    if (!program->input->compare || !program->elaboration || !sentence->functions.items[0].body) {
        return;
    }
    if (!is_comparable(definition)) {
        vec_push(arena, &program->output->comparison.passed_over, definition->record.haskell);
        return;
    }
    program->output->comparison.count++;
    if (!program->elaboration->sites.count) {
        return; /* Its text is explicit as it is. */
    }
    Sentence *copy = NEW(arena, Sentence, .kind = sentence->kind, .polymorphic = sentence->polymorphic,
                         .locality = sentence->kind == SENTENCE_INSTANCE ? LOCALITY_LOCAL : LOCALITY_NONE);
    EACH (function, sentence->functions) {
        vec_push(arena, &copy->functions, function_copy(arena, function));
    }
    render_explicit(program, elaborate_sentence(program, program->scratch, copy));
    definition->explicit_copy = copy;
}

/* The copy has universes of its own, which need not be comparable with those of the original. */
static void add_check(Program *program, const Definition *definition, Paragraph *paragraph) {
    Arena *arena = program->arena;
    Sentences *sentences = &paragraph->sentences;
    const char *module = arena_format(arena, "Explicit_%u__", definition->number);
    *sentences = VEC_SLICE(*sentences, 0U, sentences->count);
    vec_push(arena, sentences, program_text(program, "Unset Universe Checking.\nModule %s.", module));
    vec_push(arena, sentences, definition->explicit_copy);
    vec_push(arena, sentences, program_text(program, "End %s.", module));
    EACH (function, definition->explicit_copy->functions) {
        const char *name = function->name.base->text;
        vec_push(
            arena, sentences,
            program_text(program,
                         "Goal Coq.Init.Logic.True. first [ unify (@%s) (@%s.%s) | fail 1 \"%s\" ]. Abort.",
                         name, module, name, COMPARISON_DIFFERS));
    }
    vec_push(arena, sentences, program_text(program, "Set Universe Checking."));
    paragraph->mentions = NULL;
}

static Paragraphs with_checks(Program *program, Paragraphs paragraphs, Definitions *owners) {
    Paragraphs copies = {0};
    EACH (paragraph, paragraphs) {
        Definition *owner = (Definition *)((char *)*paragraph - offsetof(Definition, paragraph));
        vec_push(program->arena, owners, owner);
        vec_push(program->arena, &copies, arena_copy(program->arena, *paragraph, sizeof **paragraph));
        if (owner->explicit_copy) {
            add_check(program, owner, vec_last(copies));
        }
    }
    return copies;
}

void comparison_print(Program *program, const CoqFile *file) {
    Arena *arena = program->arena;
    Definitions owners = {0};
    CoqFile checked = *file;
    checked.types = with_checks(program, file->types, &owners);
    checked.values = with_checks(program, file->values, &owners);
    program->output->comparison.coq = file_print(arena, program->names, &checked);
    Records records = {0};
    for (uint32_t i = 0; i < owners.count; i++) {
        const Paragraph *paragraph =
            i < checked.types.count ? checked.types.items[i] : checked.values.items[i - checked.types.count];
        Record record = owners.items[i]->record;
        record.coq_first = paragraph->first_line;
        record.coq_last = paragraph->last_line;
        if (record.name) {
            vec_push(arena, &records, record);
        }
    }
    Buffer report = {.arena = arena};
    report_encode(&report, records);
    program->output->comparison.report = buffer_bytes(&report);
}
