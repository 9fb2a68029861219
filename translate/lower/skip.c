#include "translate/lower/skip.h"

static bool are_spelled_alike(Patterns written, Patterns lowered);

static bool is_spelled_alike(const Pattern *written, const Pattern *lowered) {
    if (lowered->kind == PATTERN_VAR && written->kind == PATTERN_CON) {
        return !written->name.module && written->name.base == lowered->var->name && !written->arguments.count;
    }
    if (written->kind != lowered->kind ||
        (written->var && lowered->var && written->var->name != lowered->var->name)) {
        return false;
    }
    return coq_name_equal(written->name, lowered->name) &&
           are_spelled_alike(written->arguments, lowered->arguments);
}

static bool are_spelled_alike(Patterns written, Patterns lowered) {
    bool alike = written.count == lowered.count;
    for (uint32_t i = 0; alike && i < written.count; i++) {
        alike = is_spelled_alike(written.items[i], lowered.items[i]);
    }
    return alike;
}

bool skip_drops_row(Lowerer *lowerer, CoqName function, Patterns patterns) {
    EditKind kind = function.base ? EDIT_SKIP_EQUATION : EDIT_SKIP_CASE_PATTERN;
    EditList edits = edits_find_all(lowerer->program->edits, kind, function, lowerer->within);
    EACH (edit, edits) {
        if (are_spelled_alike((*edit)->patterns, patterns)) {
            return true;
        }
    }
    return false;
}
