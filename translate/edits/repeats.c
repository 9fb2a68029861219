#include "translate/edits/repeats.h"

#include "translate/edits/forms.h"
#include "translate/gallina/file.h"

Repeats repeats_start(Arena *arena, NameTable *names, Diags *diags, EditList file) {
    Repeats repeats = {.arena = arena, .names = names, .diags = diags};
    EACH (edit, file) {
        repeats.has_internal_rewrite |= (*edit)->kind == EDIT_REWRITE && (*edit)->internal_spelling;
    }
    return repeats;
}

static bool may_repeat(EditKind kind) {
    return kind == EDIT_ADD || kind == EDIT_ADD_TYPE || kind == EDIT_ORDER || kind == EDIT_SKIP_EQUATION ||
           kind == EDIT_SKIP_CASE_PATTERN || kind == EDIT_DECLARE;
}

static void add_words(Buffer *out, Names words) {
    EACH (word, words) {
        buffer_format(out, "%s ", (*word)->text);
    }
    buffer_add_char(out, '\n');
}

static void add_name(Buffer *out, CoqName name) {
    buffer_format(out, "%s\n", name.base ? coq_name_text(out->arena, name) : "");
}

static void add_term(Buffer *out, const Term *term) {
    buffer_format(out, "%s\n", term ? term_show(out->arena, NULL, term) : "");
}

/* Equal for two edits of one kind and name if they say the same. */
static Name content_of(const Repeats *repeats, const Edit *edit) {
    Buffer out = {.arena = repeats->arena};
    buffer_format(&out, "%s\n%s\n%d %d\n", edit->word ? edit->word->text : "", edit->text ? edit->text : "",
                  edit->termination.kind, edit->termination.decrease.kind);
    add_name(&out, edit->target);
    add_words(&out, edit->words);
    add_words(&out, edit->indices);
    add_term(&out, edit->termination.decrease.subject);
    add_term(&out, edit->termination.decrease.relation);
    EACH (term, edit->terms) {
        add_term(&out, *term);
    }
    EACH (name, edit->except) {
        add_name(&out, *name);
    }
    if (edit->sentence) {
        sentence_show(&out, repeats->names, NULL, edit->sentence, NULL);
    }
    return name_intern(repeats->names, buffer_bytes(&out));
}

static void report(const Repeats *repeats, const Edit *edit, const Edit *earlier) {
    const char *phrase = edit_kind_phrase(edit->kind);
    const char *subject =
        edit->kind == EDIT_SKIP_METHOD ? edit->word->text : coq_name_text(repeats->arena, edit->name);
    if (content_of(repeats, edit) != content_of(repeats, earlier)) {
        diag_error(repeats->diags, edit->span, "duplicate `%s` for `%s`", phrase, subject);
        diag_note(repeats->diags, earlier->span, "the first one is here");
    } else if (edit->cumulative == earlier->cumulative) {
        diag_warning(repeats->diags, edit->span, "this `%s` for `%s` repeats line %u", phrase, subject,
                     earlier->span.line);
    }
}

bool repeats_admit(Repeats *repeats, Edit *edit, const EditList *list) {
    const bool rewrite = edit->kind == EDIT_REWRITE;
    if (may_repeat(edit->kind) || (rewrite && !repeats->has_internal_rewrite)) {
        return true;
    }
    const Name detail = rewrite || edit->kind == EDIT_SKIP_METHOD ? content_of(repeats, edit) : NULL;
    EditList *spellings = map_get2(&repeats->earlier, list, detail);
    if (!spellings) {
        spellings = NEW_ARRAY(repeats->arena, EditList, 1);
        map_put2(repeats->arena, &repeats->earlier, list, detail, spellings);
    }
    const Edit *alike = NULL;
    EACH (earlier, *spellings) {
        alike = (*earlier)->internal_spelling == edit->internal_spelling ? *earlier : alike;
    }
    if (!alike) {
        vec_push(repeats->arena, spellings, edit);
    } else if (!rewrite) {
        report(repeats, edit, alike);
    }
    Edit *first = spellings->items[0];
    first->cumulative |= edit->cumulative;
    return first == edit || (rewrite && first == alike);
}
