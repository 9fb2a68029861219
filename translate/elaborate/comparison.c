#include "translate/elaborate/comparison.h"

#include "translate/elaborate/model.h"
#include "translate/elaborate/render.h"
#include "translate/gallina/term.h"

/* Proofs of obligations are opaque, so two of them are never the same term. Where edits have changed the
 * types, Haskell's are not the ones that Coq is meant to find. */
static bool is_comparable(const Definition *definition) {
    const Sentence *sentence = definition->sentence;
    return !sentence->program && sentence->kind != SENTENCE_EQUATIONS && !definition->retyped;
}

static const char *subject_of(const Definition *definition) {
    return definition->record.haskell ? definition->record.haskell : definition->name.base->text;
}

void comparison_copy(Program *program, Definition *definition) {
    Arena *arena = program->arena;
    const Sentence *sentence = definition->sentence;
    if (!program->input->compare || !program->elaboration || !sentence->functions.items[0].body ||
        !program->elaboration->sites.count) {
        return;
    }
    if (!is_comparable(definition)) {
        vec_push(arena, &program->output->comparison.passed_over, subject_of(definition));
        return;
    }
    Sentence *copy = NEW(arena, Sentence, .kind = sentence->kind, .polymorphic = sentence->polymorphic,
                         .locality = sentence->kind == SENTENCE_INSTANCE ? LOCALITY_LOCAL : LOCALITY_NONE);
    EACH (function, sentence->functions) {
        vec_push(arena, &copy->functions, function_copy(arena, function));
    }
    Elaboration *elaboration = elaborate_sentence(program, program->scratch, copy);
    model_decide_dictionaries(program, elaboration);
    render_explicit(program, elaboration);
    definition->explicit_copy = copy;
}

/* Equal terms are seen at once. Others may set Coq computing. */
enum { PATIENCE_SECONDS = 30 };

/* The copy hides the original's names, and has universes of its own. Both are unfolded first: left to itself,
 * Coq would unfold one and go on to evaluate it. */
static Paragraph *make_check(Program *program, Sentence *copy, uint32_t number) {
    Arena *arena = program->arena;
    Buffer before = {.arena = arena};
    Buffer tactic = {.arena = arena};
    buffer_format(&before, "Module Explicit_%u__. Local Unset Universe Checking.", number);
    for (uint32_t i = 0; i < copy->functions.count; i++) {
        const char *name = copy->functions.items[i].name.base->text;
        buffer_format(&before, "\nLtac readable_%u__ := eval cbv delta [%s] in (@%s).", i, name, name);
        buffer_format(
            &tactic,
            "%s(let explicit__ := eval cbv delta [%s] in (@%s) in let readable__ := readable_%u__ in\n"
            "  first [ constr_eq_nounivs readable__ explicit__ | unify readable__ explicit__ ])",
            i ? ";\n" : "", name, name, i);
    }
    Sentence *after = program_text(program,
                                   "Goal Coq.Init.Logic.True. try (timeout %d (tryif (\n%s)\nthen idtac "
                                   "\"%s%u\" else idtac \"%s%u\")).\n"
                                   "Abort. End Explicit_%u__.",
                                   PATIENCE_SECONDS, buffer_text(&tactic), COMPARISON_SAME, number,
                                   COMPARISON_DIFFERENT, number, number);
    return NEW(arena, Paragraph,
               .sentences =
                   VEC_OF(arena, Sentences, program_text(program, "%s", buffer_text(&before)), copy, after));
}

/* A check comes directly after its definition, and so before that definition's own notations. */
static Paragraphs with_checks(Program *program, Paragraphs paragraphs, Paragraphs *checks) {
    Arena *arena = program->arena;
    Paragraphs all = {0};
    EACH (paragraph, paragraphs) {
        const Definition *owner = (Definition *)((char *)*paragraph - offsetof(Definition, paragraph));
        Paragraph *start = arena_copy(arena, *paragraph, sizeof **paragraph);
        vec_push(arena, &all, start);
        if (!owner->explicit_copy) {
            continue;
        }
        Paragraph *rest = NEW(arena, Paragraph, .mentions = NULL);
        while (vec_last(start->sentences) != owner->sentence) {
            start->sentences.count--;
        }
        for (uint32_t i = start->sentences.count; i < (*paragraph)->sentences.count; i++) {
            vec_push(arena, &rest->sentences, (*paragraph)->sentences.items[i]);
        }
        Paragraph *check = make_check(program, owner->explicit_copy, checks->count);
        vec_push(arena, checks, check);
        vec_push(arena, &all, check);
        vec_push(arena, &all, rest);
        vec_push(arena, &program->output->comparison.checks,
                 (ComparisonCheck){subject_of(owner), owner->record.line, owner->record.column, 0, 0});
    }
    return all;
}

void comparison_print(Program *program, const CoqFile *file) {
    Comparison *out = &program->output->comparison;
    Paragraphs checks = {0};
    CoqFile checked = *file;
    checked.types = with_checks(program, file->types, &checks);
    checked.values = with_checks(program, file->values, &checks);
    out->coq = file_print(program->arena, program->names, &checked);
    for (uint32_t i = 0; i < checks.count; i++) {
        out->checks.items[i].first_line = checks.items[i]->first_line;
        out->checks.items[i].last_line = checks.items[i]->last_line;
    }
}
