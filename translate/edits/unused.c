/* unused.c: the warnings about edits that match nothing, for edits.h. */
#include "support/suggest.h"
#include "translate/edits/forms.h"
#include "translate/edits/index.h"

void edits_exempt(Edits *edits, CoqName name) {
    map_put2(edits->arena, &edits->exempt, name.base, name.module, name.base);
}

typedef struct {
    Name module;
    Set bases;
    Names list;
} KnownNames;

static bool is_unknown(const KnownNames *known, CoqName name) {
    return name.module == known->module && !set_has(&known->bases, name.base);
}

static void warn_unknown(const Edits *edits, const KnownNames *known, const Edit *edit, CoqName name) {
    Name near = edits->diags->list.count <= SUGGESTION_LIMIT ? suggest_closest(name.base, known->list) : NULL;
    const char *guess =
        near ? arena_format(edits->arena, "; did you mean `%s.%s`?", name.module->text, near->text) : "";
    diag_warning(edits->diags, edit->span, "this `%s` matches nothing: there is no `%s`%s",
                 edit_kind_phrase(edit->kind), coq_name_text(edits->arena, name), guess);
}

bool edits_any_unused(const Edits *edits) {
    EACH (edit, edits->all) {
        if (!(*edit)->built_in && !(*edit)->used) {
            return true;
        }
    }
    return false;
}

void edits_warn_unused(const Edits *edits, Name module, CoqNames known) {
    KnownNames names = {.module = module};
    EACH (name, known) {
        if (name->module == module && set_add(edits->arena, &names.bases, name->base)) {
            vec_push(edits->arena, &names.list, name->base);
        }
    }
    EACH (item, edits->all) {
        const Edit *edit = *item;
        CoqName subject = edit->within.base ? edit->within : edit->name;
        if (edit->built_in || edit->used || edit->kind == EDIT_CLASS_KINDS || !subject.base ||
            map_get2(&edits->exempt, subject.base, subject.module)) {
            continue;
        }
        if (is_unknown(&names, edit->within)) {
            warn_unknown(edits, &names, edit, edit->within);
        } else if (is_unknown(&names, edit->name)) {
            warn_unknown(edits, &names, edit, edit->name);
        } else if (subject.module == module) {
            diag_warning(edits->diags, edit->span, "this `%s` matches nothing%s `%s`",
                         edit_kind_phrase(edit->kind), edit->within.base ? " in" : ": it does not apply to",
                         coq_name_text(edits->arena, subject));
        }
    }
}
