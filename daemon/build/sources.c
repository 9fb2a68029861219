#include "daemon/build/sources.h"

#include "daemon/build/answers.h"
#include "daemon/build/inputs.h"
#include "daemon/build/translation.h"

static void add_inputs(Attempt *attempt, const Module *module, Files *files) {
    Inputs inputs = inputs_of(attempt, module);
    Files more = VEC_OF(attempt->arena, Files, inputs.source.file, inputs.preamble.file, inputs.midamble.file,
                        inputs.base_edits.file, module->haskell->flags);
    vec_append(attempt->arena, files, more);
    EACH (edits, inputs.edits) {
        vec_push(attempt->arena, files, edits->file);
    }
}

/* NULL stands for a file that it does not have. */
static Files candidates_of(Attempt *attempt, const Module *module) {
    Files files = VEC_OF(attempt->arena, Files, module->coq ? module->coq->file : NULL);
    EACH (script, module->files) {
        vec_push(attempt->arena, &files, script->file);
    }
    if (!module->haskell) {
        return files;
    }
    add_inputs(attempt, module, &files);
    Bytes answers[] = {module->scan_answers, translation_last_answers(module)};
    for (size_t i = 0; i < COUNT_OF(answers); i++) {
        for (Fact fact; facts_next(&answers[i], &fact);) {
            vec_push(attempt->arena, &files,
                     fact.kind == FACT_INCLUDE ? answers_find_include(attempt, module, &fact) : NULL);
            const Module *merged =
                fact.kind == FACT_MERGED ? answers_find_merged(attempt, module, &fact) : NULL;
            if (merged) {
                add_inputs(attempt, merged, &files);
            }
        }
    }
    return files;
}

Files sources_of(Attempt *attempt, const Module *module) {
    Files candidates = candidates_of(attempt, module);
    Files files = {0};
    EACH (file, candidates) {
        if (*file) {
            vec_push(attempt->arena, &files, *file);
        }
    }
    return files;
}
