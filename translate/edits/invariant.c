#include "translate/edits/invariant.h"

#include "translate/edits/gallina.h"
#include "translate/gallina/term.h"

typedef struct {
    Name module;
    CoqName type, constructor;
    CoqName raw_type, raw_constructor;
    Binders parameters;
    CoqNames users; /* The definitions that see the type with its proof. */
    Sentence *predicate;
} Invariant;

static void read_label(Reader *reader, const char *before, const char *label) {
    reader_expect(reader, before);
    reader_expect(reader, label);
    reader_expect(reader, "=");
}

static void read_fields(Reader *reader, Invariant *invariant) {
    reader->lexer.multiline = true;
    read_label(reader, "{", "module");
    invariant->module = reader_module(reader);
    read_label(reader, ",", "qid");
    invariant->type = reader_subject(reader);
    read_label(reader, ",", "tyVars");
    reader_expect(reader, "[");
    uint32_t mark = reader->shadowings.count;
    do {
        Binders binders = read_binders(reader);
        vec_append(reader->arena, &invariant->parameters, binders);
    } while (reader_accept(reader, ","));
    read_leave_scope(reader, mark);
    reader_expect(reader, "]");
    read_label(reader, ",", "constructor");
    invariant->constructor = reader_subject(reader);
    read_label(reader, ",", "useSigmaType");
    reader_expect(reader, "[");
    for (bool more = !reader_at(reader, "]"); more; more = reader_accept(reader, ",")) {
        vec_push(reader->arena, &invariant->users, reader_subject(reader));
    }
    reader_expect(reader, "]");
    read_label(reader, ",", "invariant");
    if (!reader_at(reader, "Definition")) {
        reader_expected(reader, "the `Definition` of a predicate");
    }
    invariant->predicate = read_sentence(reader);
    reader_advance(reader);
    reader->lexer.multiline = false;
    reader_expect(reader, "}");
}

/* Definition T b : Type := { x : RawT b & P x }. */
static Sentence *subset_type(Reader *reader, const Invariant *invariant) {
    Arena *arena = reader->arena;
    Term *raw = term_global(arena, invariant->raw_type);
    EACH (parameter, invariant->parameters) {
        if (parameter->kind == BINDER_EXPLICIT && parameter->var) {
            raw = term_app(arena, raw, term_local(arena, parameter->var));
        }
    }
    Var *value = var_new(arena, name_of(reader->names, "x"));
    Term *holds = term_app(arena, term_global(arena, invariant->predicate->functions.items[0].name),
                           term_local(arena, value));
    Term *family = term_fun(arena, VEC_OF(arena, Binders, {.var = value, .type = raw}), holds);
    Function definition = {
        .name = invariant->type,
        .binders = invariant->parameters,
        .type = term_global(arena, coq_name_parse(reader->names, "Type")),
        .body = term_app(arena, term_global(arena, coq_name_parse(reader->names, "sigT")), family),
    };
    return NEW(arena, Sentence, .kind = SENTENCE_DEFINITION,
               .functions = VEC_OF(arena, Functions, definition));
}

/* The function is never printed: it says what the text defines and mentions. */
static Sentence *constructor_notation(Reader *reader, const Invariant *invariant) {
    Arena *arena = reader->arena;
    Function meaning = {.name = invariant->constructor,
                        .body = term_global(arena, invariant->raw_constructor)};
    const char *text = arena_format(arena, "#[local] Notation %s x := (@existT _ _ (%s x) _).",
                                    invariant->constructor.base->text, invariant->raw_constructor.base->text);
    return NEW(arena, Sentence, .kind = SENTENCE_TEXT, .text = text,
               .functions = VEC_OF(arena, Functions, meaning));
}

static void qualify(CoqName *name, Name module) {
    name->module = name->module ? name->module : module;
}

void read_invariant(Reader *reader, Span span, EditList *edits) {
    Invariant invariant = {0};
    read_fields(reader, &invariant);
    if (reader->failed) {
        return;
    }
    if (!invariant.users.count) {
        diag_warning(reader->diags, span,
                     "this `add invariant` has no effect, since `useSigmaType` is empty");
        return;
    }
    qualify(&invariant.type, invariant.module);
    qualify(&invariant.constructor, invariant.module);
    EACH (user, invariant.users) {
        qualify(user, invariant.module);
    }
    Arena *arena = reader->arena;
    invariant.raw_type =
        (CoqName){invariant.type.module, name_format(reader->names, "Raw%s", invariant.type.base->text)};
    invariant.raw_constructor = (CoqName){
        invariant.constructor.module, name_format(reader->names, "%s_Raw", invariant.constructor.base->text)};
    vec_push(arena, edits,
             NEW(arena, Edit, .kind = EDIT_RENAME_TYPE, .span = span, .name = invariant.type,
                 .target = invariant.raw_type, .except = invariant.users));
    vec_push(arena, edits,
             NEW(arena, Edit, .kind = EDIT_RENAME_VALUE, .span = span, .name = invariant.constructor,
                 .target = invariant.raw_constructor, .except = invariant.users));
    Sentence *additions[] = {invariant.predicate, subset_type(reader, &invariant),
                             constructor_notation(reader, &invariant)};
    for (size_t i = 0; i < COUNT_OF(additions); i++) {
        vec_push(arena, edits,
                 NEW(arena, Edit, .kind = EDIT_ADD_TYPE, .span = span, .name.base = invariant.module,
                     .sentence = additions[i]));
    }
}
