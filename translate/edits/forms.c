#include "translate/edits/forms.h"

#include "support/suggest.h"
#include "translate/edits/gallina.h"
#include "translate/edits/invariant.h"

#include <string.h>

enum { LONGEST_PHRASE = 4 };

typedef struct {
    Reader reader;
    EditList edits;
    bool idle; /* The edit being read has no effect, and is not kept. */
} FileParser;

/* Reads what follows a form's phrase. Unless the form is shorthand, the caller then keeps `edit`. */
typedef void ReadArguments(FileParser *parser, Edit *edit);

static void read_name(FileParser *parser, Edit *edit) {
    edit->name = reader_subject(&parser->reader);
}

static void read_module(FileParser *parser, Edit *edit) {
    edit->name.base = reader_module(&parser->reader);
}

/* hs-to-coq's own edits skip `GHC.Internal.Num` and still need `GHC.Num`, so the spellings differ here. */
static void read_skipped_module(FileParser *parser, Edit *edit) {
    edit->name.base = reader_exact_module(&parser->reader);
}

static void read_method(FileParser *parser, Edit *edit) {
    read_name(parser, edit);
    edit->word = reader_name(&parser->reader).base;
}

static void read_equation(FileParser *parser, Edit *edit) {
    read_name(parser, edit);
    while (!reader_at_line_end(&parser->reader)) {
        vec_push(parser->reader.arena, &edit->patterns, read_atomic_pattern(&parser->reader));
    }
}

static void read_case_pattern(FileParser *parser, Edit *edit) {
    vec_push(parser->reader.arena, &edit->patterns, read_pattern(&parser->reader));
}

/* The spelling of the left side alone tells the old form of a rename from the new. A rename from the new
 * spelling of a name to the old has nothing to do here, and must not end a chain as `x = x` does. */
static void read_rename(FileParser *parser, Edit *edit) {
    Reader *reader = &parser->reader;
    read_name(parser, edit);
    reader_expect(reader, "=");
    const Name internal_name = reader->internal_spelling;
    reader->internal_spelling = NULL;
    edit->target = reader_subject(reader);
    parser->idle = internal_name && !reader->internal_spelling && !edit->within.base &&
                   coq_name_equal(edit->name, edit->target);
    reader->internal_spelling = internal_name;
}

static void read_module_pair(FileParser *parser, Edit *edit) {
    read_module(parser, edit);
    edit->target.base = reader_module(&parser->reader);
}

static void read_alias(FileParser *parser, Edit *edit) {
    Reader *reader = &parser->reader;
    Name alias = module_escape(reader->names, name_intern(reader->names, reader->next.text));
    read_module(parser, edit);
    Name module = reader_exact_module(reader);
    if (!reader->failed) {
        map_put(reader->arena, &reader->aliases, alias, module);
    }
}

static Names read_words(Reader *reader) {
    Names words = {0};
    while (reader->next.kind == LEXEME_WORD) {
        vec_push(reader->arena, &words, reader_word(reader));
    }
    return words;
}

static void read_rewrite(FileParser *parser, Edit *edit) {
    Reader *reader = &parser->reader;
    reader_expect(reader, "forall");
    edit->words = read_words(reader);
    reader_expect(reader, ",");
    reader->stop_at_equals = true;
    vec_push(reader->arena, &edit->terms, read_term(reader));
    reader->stop_at_equals = false;
    reader_expect(reader, "=");
    vec_push(reader->arena, &edit->terms, read_term(reader));
}

static void read_closed_sentence(Reader *reader, Edit *edit) {
    edit->sentence = read_sentence(reader);
    if (!reader->failed) {
        reader->lexer.multiline = false;
        reader_advance(reader);
    }
}

static void read_redefinition(FileParser *parser, Edit *edit) {
    read_closed_sentence(&parser->reader, edit);
    if (edit->sentence->functions.count) {
        edit->name = edit->sentence->functions.items[0].name;
    } else if (edit->sentence->inductives.count) {
        edit->name = edit->sentence->inductives.items[0].name;
    }
}

static void read_addition(FileParser *parser, Edit *edit) {
    read_module(parser, edit);
    read_closed_sentence(&parser->reader, edit);
}

static void read_invariant_form(FileParser *parser, Edit *edit) {
    read_invariant(&parser->reader, edit->span, &parser->edits);
}

static void read_order(FileParser *parser, Edit *edit) {
    Reader *reader = &parser->reader;
    Edit link = *edit;
    link.name = reader_subject(reader);
    while (!reader_at_line_end(reader)) {
        link.target = link.name;
        link.name = reader_subject(reader);
        vec_push(reader->arena, &parser->edits, arena_copy(reader->arena, &link, sizeof link));
    }
}

static void read_termination(FileParser *parser, Edit *edit) {
    Reader *reader = &parser->reader;
    read_name(parser, edit);
    if (reader_accept(reader, "deferred")) {
        edit->termination.kind = TERMINATION_DEFERRED;
    } else if (reader_accept(reader, "corecursive")) {
        edit->termination.kind = TERMINATION_CORECURSIVE;
    } else if (reader_at(reader, "{")) {
        edit->termination = (Termination){TERMINATION_ANNOTATED, read_decrease(reader)};
    } else {
        reader_expected(reader, "`deferred`, `corecursive`, `{struct ...}`, `{measure ...}` or `{wf ...}`");
    }
}

/* The rest of the line is Ltac. It goes inside parentheses, so it must not close them or end the sentence. */
static void read_obligations(FileParser *parser, Edit *edit) {
    Reader *reader = &parser->reader;
    read_name(parser, edit);
    Buffer tactic = {.arena = reader->arena};
    const char *previous_end = reader->next.text.data;
    uint32_t open = 0;
    while (!reader_at_line_end(reader)) {
        Lexeme lexeme = reader->next;
        bool bracket = lexeme.kind == LEXEME_BRACKET;
        bool opens = bracket && strchr("([{", lexeme.text.data[0]);
        if (lexeme.kind >= LEXEME_UNCLOSED_STRING || reader_at(reader, ".") || (bracket && !opens && !open) ||
            text_starts_with(lexeme.text.data, "(*")) {
            reader_expected(reader, "a tactic without a final dot");
            return;
        }
        open = opens ? open + 1 : open - bracket;
        buffer_add_text(&tactic, lexeme.text.data > previous_end ? " " : "");
        previous_end = lexeme.text.data + lexeme.text.size;
        if (lexeme.qualifier_size) {
            buffer_add_text(&tactic, coq_name_text(reader->arena, reader_name(reader)));
        } else {
            buffer_add(&tactic, lexeme.text.data, lexeme.text.size);
            reader_advance(reader);
        }
    }
    if (open || !tactic.size) {
        reader_expected(reader, open ? "a closing bracket" : "a tactic");
    }
    edit->text = buffer_text(&tactic);
}

static void read_type(FileParser *parser, Edit *edit) {
    Reader *reader = &parser->reader;
    read_name(parser, edit);
    if (reader_accept(reader, "no")) {
        reader_expect(reader, "type");
    } else if (reader_accept(reader, ":")) {
        vec_push(reader->arena, &edit->terms, read_term(reader));
    } else {
        reader_expected(reader, "`:` or `no type`");
    }
}

static void read_kinds(FileParser *parser, Edit *edit) {
    read_name(parser, edit);
    do {
        vec_push(parser->reader.arena, &edit->terms, read_term(&parser->reader));
    } while (reader_accept(&parser->reader, ","));
}

static void read_polykinds(FileParser *parser, Edit *edit) {
    read_name(parser, edit);
    do {
        Names words = read_words(&parser->reader);
        vec_append(parser->reader.arena, &edit->words, words);
    } while (reader_accept(&parser->reader, ","));
}

static void read_type_arguments(FileParser *parser, Edit *edit) {
    Reader *reader = &parser->reader;
    read_name(parser, edit);
    while (reader_accept(reader, "(")) {
        Names *group = reader_at(reader, "indices") ? &edit->indices : &edit->words;
        if (!reader_accept(reader, "indices") && !reader_accept(reader, "parameters")) {
            reader_expected(reader, "`parameters` or `indices`");
        }
        reader_expect(reader, ":");
        Names words = read_words(reader);
        vec_append(reader->arena, group, words);
        reader_expect(reader, ")");
    }
}

static void read_cumulative(FileParser *parser, Edit *edit) {
    read_name(parser, edit);
    edit->cumulative = true;
}

static void read_synonym(FileParser *parser, Edit *edit) {
    edit->name.base = reader_name(&parser->reader).base;
    reader_expect(&parser->reader, ":->");
    edit->word = reader_word(&parser->reader);
}

static void read_scope(FileParser *parser, Edit *edit) {
    Reader *reader = &parser->reader;
    edit->word = reader_word(reader);
    reader_expect(reader, "for");
    if (reader_accept(reader, "constructor")) {
        edit->kind = EDIT_SCOPE_CONSTRUCTOR;
    } else if (!reader_accept(reader, "value")) {
        reader_expected(reader, "`value` or `constructor`");
    }
    read_name(parser, edit);
}

/* The rest of the line is Haskell, in which `#` starts a comment only as a word of its own. */
static void read_declaration(FileParser *parser, Edit *edit) {
    Reader *reader = &parser->reader;
    read_module(parser, edit);
    if (reader_at_line_end(reader)) {
        reader_expected(reader, "a Haskell signature or fixity declaration");
        return;
    }
    const char *text = reader->next.text.data;
    const size_t length = strcspn(text, "\n");
    const char *comment = memmem(text, length, " # ", strlen(" # "));
    edit->text = arena_substring(reader->arena, text, comment ? (size_t)(comment - text) : length);
    edit_lexer_skip_to(&reader->lexer, text + length);
    reader_advance(reader);
}

typedef struct {
    const char *phrase;
    ReadArguments *read;
    EditKind kind;
    bool shorthand;
} Form;

/* The first that fits is taken, so a phrase comes before its prefixes. */
static const Form forms[] = {
    {"rename value", read_rename, EDIT_RENAME_VALUE, false},
    {"rename type", read_rename, EDIT_RENAME_TYPE, false},
    {"rename module", read_module_pair, EDIT_RENAME_MODULE, false},
    {"skip constructor", read_name, EDIT_SKIP_CONSTRUCTOR, false},
    {"skip class", read_name, EDIT_SKIP_CLASS, false},
    {"skip method", read_method, EDIT_SKIP_METHOD, false},
    {"skip equation", read_equation, EDIT_SKIP_EQUATION, false},
    {"skip case pattern", read_case_pattern, EDIT_SKIP_CASE_PATTERN, false},
    {"skip module", read_skipped_module, EDIT_SKIP_MODULE, false},
    {"skip", read_name, EDIT_SKIP, false},
    {"order", read_order, EDIT_ORDER, true},
    {"rewrite", read_rewrite, EDIT_REWRITE, false},
    {"redefine", read_redefinition, EDIT_REDEFINE, false},
    {"import module", read_module, EDIT_IMPORT_MODULE, false},
    {"manual notation", read_module, EDIT_MANUAL_NOTATION, false},
    {"alias module", read_alias, EDIT_KIND_COUNT, true},
    {"add invariant", read_invariant_form, EDIT_KIND_COUNT, true},
    {"add scope", read_scope, EDIT_SCOPE_VALUE, false},
    {"add type", read_addition, EDIT_ADD_TYPE, false},
    {"add", read_addition, EDIT_ADD, false},
    {"axiomatize module", read_module, EDIT_AXIOMATIZE_MODULE, false},
    {"axiomatize original module name", read_module, EDIT_AXIOMATIZE_ORIGINAL_MODULE, false},
    {"axiomatize definition", read_name, EDIT_AXIOMATIZE_DEFINITION, false},
    {"unaxiomatize definition", read_name, EDIT_UNAXIOMATIZE_DEFINITION, false},
    {"promote", read_name, EDIT_PROMOTE, false},
    {"termination", read_termination, EDIT_TERMINATION, false},
    {"nonterminating", read_name, EDIT_TERMINATION, false},
    {"obligations", read_obligations, EDIT_OBLIGATIONS, false},
    {"equations", read_name, EDIT_EQUATIONS, false},
    {"inline mutual", read_name, EDIT_INLINE_MUTUAL, false},
    {"polyrec", read_name, EDIT_POLYREC, false},
    {"collapse let", read_name, EDIT_COLLAPSE_LET, false},
    {"set type", read_type, EDIT_SET_TYPE, false},
    {"coinductive", read_name, EDIT_COINDUCTIVE, false},
    {"data kinds", read_kinds, EDIT_DATA_KINDS, false},
    {"polykinds", read_polykinds, EDIT_POLYKINDS, false},
    {"data type arguments", read_type_arguments, EDIT_DATA_TYPE_ARGUMENTS, false},
    {"class kinds", read_kinds, EDIT_CLASS_KINDS, false},
    {"delete unused type variables", read_name, EDIT_DELETE_UNUSED_TYPE_VARIABLES, false},
    {"simple class", read_name, EDIT_SIMPLE_CLASS, false},
    {"universe polymorphic cumulative", read_cumulative, EDIT_UNIVERSE, false},
    {"universe cumulative", read_cumulative, EDIT_UNIVERSE, false},
    {"universe polymorphic", read_name, EDIT_UNIVERSE, false},
    {"type synonym", read_synonym, EDIT_TYPE_SYNONYM, false},
    {"declare", read_declaration, EDIT_DECLARE, false},
};

const char *edit_kind_phrase(EditKind kind) {
    if (kind == EDIT_UNIVERSE) {
        return "universe";
    }
    for (size_t i = 0; i < COUNT_OF(forms); i++) {
        if (forms[i].kind == (kind == EDIT_SCOPE_CONSTRUCTOR ? EDIT_SCOPE_VALUE : kind)) {
            return forms[i].phrase;
        }
    }
    UNREACHABLE();
}

/* Where `phrase` ends, if `text` starts with its words; else NULL. */
static const char *skip_phrase(const char *text, const char *phrase) {
    for (; *phrase; phrase++) {
        if (*phrase == ' ' && (*text == ' ' || *text == '\t')) {
            text += strspn(text, " \t");
        } else if (*text++ != *phrase) {
            return NULL;
        }
    }
    return edit_lexer_is_in_word(text) ? NULL : text;
}

static const Form *find_form(const char *text) {
    for (size_t i = 0; i < COUNT_OF(forms); i++) {
        if (forms[i].phrase[0] == text[0] && skip_phrase(text, forms[i].phrase)) {
            return &forms[i];
        }
    }
    return NULL;
}

/* The phrase that the first few words of `text` are a slip for, or NULL. */
static Name suggest_phrase(Reader *reader, const char *text) {
    Names phrases = VEC_OF(reader->arena, Names, name_of(reader->names, "except in"));
    for (size_t i = 0; i < COUNT_OF(forms); i++) {
        vec_push(reader->arena, &phrases, name_of(reader->names, forms[i].phrase));
    }
    Name best = NULL;
    const char *end = text;
    for (int words = 0; words < LONGEST_PHRASE && edit_lexer_is_in_word(end); words++) {
        end += strcspn(end, " \t\n");
        Name written = name_intern(reader->names, (Bytes){text, (size_t)(end - text)});
        Name near = suggest_closest(written, phrases);
        if (near && !skip_phrase(text, near->text)) {
            best = near;
        }
        end += strspn(end, " \t");
    }
    return best;
}

/* For `rename M.f = g`: the phrases that start with the same word. */
static const char *list_continuations(Reader *reader) {
    Buffer list = {.arena = reader->arena};
    Bytes word = reader->next.text;
    for (size_t i = 0; i < COUNT_OF(forms); i++) {
        if (strncmp(forms[i].phrase, word.data, word.size) == 0 && forms[i].phrase[word.size] == ' ') {
            buffer_format(&list, "%s`%s`", list.size ? " or " : "", forms[i].phrase);
        }
    }
    return buffer_text(&list);
}

static void reject_form(Reader *reader) {
    Name near = suggest_phrase(reader, reader->next.text.data);
    const char *guess = near ? arena_format(reader->arena, "`%s`", near->text) : list_continuations(reader);
    if (*guess) {
        reader_fail(reader, arena_format(reader->arena, "unknown edit; did you mean %s?", guess));
    } else {
        reader_expected(reader, "an edit");
    }
}

/* in N | except in N {, N} */
static void read_prefix(Reader *reader, Edit *edit) {
    if (reader_accept(reader, "in")) {
        edit->within = reader_subject(reader);
    } else if (reader_accept(reader, "except")) {
        reader_expect(reader, "in");
        do {
            vec_push(reader->arena, &edit->except, reader_subject(reader));
        } while (reader_accept(reader, ","));
    }
}

static bool can_be_withdrawn(EditKind kind) {
    return kind == EDIT_RENAME_VALUE || kind == EDIT_RENAME_TYPE || kind == EDIT_REWRITE ||
           kind == EDIT_TERMINATION || kind == EDIT_SKIP_CASE_PATTERN || kind == EDIT_POLYREC ||
           kind == EDIT_EQUATIONS;
}

static void read_edit(FileParser *parser) {
    Reader *reader = &parser->reader;
    Edit *edit = NEW(reader->arena, Edit, .span = reader->next.span);
    read_prefix(reader, edit);
    const Lexeme start = reader->next;
    const Form *form = find_form(start.text.data);
    if (!form) {
        reject_form(reader);
        return;
    }
    edit->kind = form->kind;
    if (!can_be_withdrawn(edit->kind)) {
        edit->except.count = 0;
    }
    edit_lexer_skip_to(&reader->lexer, skip_phrase(start.text.data, form->phrase));
    reader_advance(reader);
    form->read(parser, edit);
    if (!reader_at_line_end(reader)) {
        reader_expected(reader, "the end of the line");
    }
    edit->internal_spelling = reader->internal_spelling;
    if (!form->shorthand && !parser->idle) {
        vec_push(reader->arena, &parser->edits, edit);
    }
    Name near = reader->failed ? suggest_phrase(reader, start.text.data) : NULL;
    if (near && text_starts_with(near->text, form->phrase)) {
        diag_note(reader->diags, start.span, "did you mean `%s`?", near->text);
    }
}

static bool starts_edit(const char *line, uint32_t column) {
    size_t indent = strspn(line, " \t");
    const char *text = line + indent;
    return indent < column && (find_form(text) || skip_phrase(text, "in") || skip_phrase(text, "except in"));
}

/* Drops the rest of the line; in a sentence, all up to a line that looks like the next edit. */
static void recover(Reader *reader, Span start) {
    const char *at = reader->lexer.at;
    at += strcspn(at, "\n");
    while (reader->lexer.multiline && *at && !starts_edit(at + 1, start.column)) {
        at += 1 + strcspn(at + 1, "\n");
    }
    edit_lexer_skip_to(&reader->lexer, at);
    reader->lexer.multiline = false;
    reader->failed = false;
    reader->depth = 0;
}

EditList edits_parse(Arena *arena, NameTable *names, Diags *diags, Source *source) {
    FileParser parser = {
        .reader = {arena, names, diags, .lexer = {.at = source->text.data, .span = {source, 1, 1}}}};
    Reader *reader = &parser.reader;
    for (reader_advance(reader); reader->next.kind != LEXEME_END; reader_advance(reader)) {
        if (reader->next.kind == LEXEME_NEWLINE) {
            continue;
        }
        Span start = reader->next.span;
        uint32_t good_count = parser.edits.count;
        reader->internal_spelling = NULL;
        parser.idle = false;
        read_edit(&parser);
        if (reader->failed) {
            parser.edits.count = good_count;
            recover(reader, start);
        }
    }
    return parser.edits;
}
