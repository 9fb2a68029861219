/* read_sentence.c: sentences, for gallina.h. */
#include "support/suggest.h"
#include "translate/edits/gallina.h"
#include "translate/gallina/term.h"

#include <string.h>

static const struct {
    const char *keyword;
    SentenceKind kind;
} openings[] = {
    {"Definition", SENTENCE_DEFINITION}, {"Let", SENTENCE_LET},
    {"Fixpoint", SENTENCE_FIXPOINT},     {"CoFixpoint", SENTENCE_COFIXPOINT},
    {"Inductive", SENTENCE_INDUCTIVE},   {"CoInductive", SENTENCE_COINDUCTIVE},
    {"Instance", SENTENCE_INSTANCE},     {"Axiom", SENTENCE_AXIOM},
    {"Theorem", SENTENCE_THEOREM},       {"Lemma", SENTENCE_THEOREM},
    {"Remark", SENTENCE_THEOREM},        {"Fact", SENTENCE_THEOREM},
    {"Corollary", SENTENCE_THEOREM},     {"Proposition", SENTENCE_THEOREM},
    {"Example", SENTENCE_THEOREM},
};

static void read_definitions(Reader *reader, Sentence *sentence, bool mutual) {
    do {
        Function function = {.name = reader_subject(reader)};
        read_function(reader, &function);
        vec_push(reader->arena, &sentence->functions, function);
    } while (mutual && reader_accept(reader, "with"));
}

/* N b* : T, leaving the binders in scope. */
static Function read_statement(Reader *reader) {
    Function function = {.name = reader_subject(reader)};
    function.binders = read_binders(reader);
    reader_expect(reader, ":");
    function.type = read_term(reader);
    return function;
}

/* [ N := T { ; N := T } ] '}' */
static Term *read_fields(Reader *reader) {
    Term *record = NEW(reader->arena, Term, .kind = TERM_RECORD);
    while (!reader_at(reader, "}") && !reader->failed) {
        FieldValue field = {.field = reader_name(reader)};
        Function method = {0};
        read_function(reader, &method);
        field.value =
            term_fun(reader->arena, method.binders,
                     method.type ? term_cast(reader->arena, method.body, method.type) : method.body);
        vec_push(reader->arena, &record->as.record, field);
        if (!reader_accept(reader, ";")) {
            break;
        }
    }
    reader_expect(reader, "}");
    return record;
}

static void read_instance(Reader *reader, Sentence *sentence) {
    Function instance = read_statement(reader);
    reader_expect(reader, ":=");
    instance.body = reader_accept(reader, "{") ? read_fields(reader) : read_term(reader);
    vec_push(reader->arena, &sentence->functions, instance);
}

static Member read_constructor(Reader *reader) {
    uint32_t mark = reader->shadowings.count;
    Member member = {.name = reader_subject(reader)};
    member.binders = read_binders(reader);
    member.type = read_annotation(reader);
    read_leave_scope(reader, mark);
    return member;
}

/* ind ::= N b* [: T] := [ ['|'] con { '|' con } ] */
static Inductive read_inductive(Reader *reader) {
    uint32_t mark = reader->shadowings.count;
    Inductive inductive = {.name = reader_subject(reader)};
    inductive.parameters = read_binders(reader);
    inductive.arity = read_annotation(reader);
    reader_expect(reader, ":=");
    if (reader_accept(reader, "|") || !(reader_at(reader, ".") || reader_at(reader, "with"))) {
        do {
            vec_push(reader->arena, &inductive.members, read_constructor(reader));
        } while (reader_accept(reader, "|"));
    }
    read_leave_scope(reader, mark);
    return inductive;
}

/* The dot after the first `Qed`, `Defined` or `Admitted` that has one, or NULL. */
static const char *find_proof_end(const char *proof) {
    static const char *const endings[] = {"Qed", "Defined", "Admitted"};
    for (const char *at = strpbrk(proof, "QDA"); at; at = strpbrk(at + 1, "QDA")) {
        for (size_t i = 0; i < COUNT_OF(endings); i++) {
            if (!text_starts_with(at, endings[i]) || edit_lexer_is_in_word(at - 1)) {
                continue;
            }
            const char *after = at + strlen(endings[i]);
            after += strspn(after, " \t\n");
            if (*after == '.') {
                return after;
            }
        }
    }
    return NULL;
}

/* The proof is copied, not lexed. */
static void read_theorem(Reader *reader, Sentence *sentence) {
    vec_push(reader->arena, &sentence->functions, read_statement(reader));
    reader_expect(reader, ".");
    const char *proof = reader->next.text.data;
    if (!reader_at(reader, "Proof") && !text_starts_with(proof, "Proof.")) {
        reader_expected(reader, "`Proof.`");
        return;
    }
    const char *end = find_proof_end(proof);
    if (!end) {
        reader_fail(reader, "this proof does not end with `Qed.`, `Defined.` or `Admitted.`");
        edit_lexer_skip_to(&reader->lexer, proof + strlen(proof));
        return;
    }
    sentence->text = arena_substring(reader->arena, proof, (size_t)(end + 1 - proof));
    reader->lexer = (EditLexer){proof, reader->next.span, true};
    edit_lexer_skip_to(&reader->lexer, end);
    reader_advance(reader);
}

static void reject_opening(Reader *reader) {
    Names keywords = {0};
    for (size_t i = 0; i < COUNT_OF(openings); i++) {
        vec_push(reader->arena, &keywords, name_of(reader->names, openings[i].keyword));
    }
    Name near = suggest_closest(name_intern(reader->names, reader->next.text), keywords);
    reader_expected(
        reader, arena_format(reader->arena, "a sentence such as `%s ...`", near ? near->text : "Definition"));
}

static bool read_opening(Reader *reader, Sentence *sentence) {
    if (reader_accept(reader, "Local")) {
        sentence->locality = LOCALITY_LOCAL;
    } else if (reader_accept(reader, "Global")) {
        sentence->locality = LOCALITY_GLOBAL;
    }
    sentence->program = reader_accept(reader, "Program");
    for (size_t i = 0; i < COUNT_OF(openings); i++) {
        if (reader_at(reader, openings[i].keyword)) {
            sentence->kind = openings[i].kind;
            sentence->keyword = openings[i].keyword;
            reader->lexer.multiline = true;
            reader_advance(reader);
            return true;
        }
    }
    reject_opening(reader);
    return false;
}

Sentence *read_sentence(Reader *reader) {
    Sentence *sentence = NEW(reader->arena, Sentence, .kind = SENTENCE_TEXT);
    Span start = reader->next.span;
    if (!read_opening(reader, sentence)) {
        return sentence;
    }
    uint32_t mark = reader->shadowings.count;
    SentenceKind kind = sentence->kind;
    if (kind == SENTENCE_INDUCTIVE || kind == SENTENCE_COINDUCTIVE) {
        do {
            vec_push(reader->arena, &sentence->inductives, read_inductive(reader));
        } while (reader_accept(reader, "with"));
    } else if (kind == SENTENCE_INSTANCE) {
        read_instance(reader, sentence);
    } else if (kind == SENTENCE_AXIOM) {
        vec_push(reader->arena, &sentence->functions, read_statement(reader));
    } else if (kind == SENTENCE_THEOREM) {
        read_theorem(reader, sentence);
    } else {
        read_definitions(reader, sentence, kind == SENTENCE_FIXPOINT || kind == SENTENCE_COFIXPOINT);
    }
    read_leave_scope(reader, mark);
    if (!reader_at(reader, ".")) {
        reader_expected(reader, "`.` to end the sentence");
    }
    if (reader->failed && reader->next.span.line > start.line) {
        diag_note(reader->diags, start, "the sentence starts here");
    }
    return sentence;
}
