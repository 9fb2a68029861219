#include "translate/edits/reader.h"

#include "translate/haskell/classic.h"

#include <string.h>

enum { LONGEST_QUOTATION = 40 };

void reader_advance(Reader *reader) {
    if (!reader->failed) {
        reader->next = edit_lexer_next(&reader->lexer);
    }
}

Lexeme reader_peek(const Reader *reader, uint32_t distance) {
    EditLexer lexer = reader->lexer;
    Lexeme lexeme = reader->next;
    for (uint32_t i = 0; i < distance && !reader->failed; i++) {
        lexeme = edit_lexer_next(&lexer);
    }
    return lexeme;
}

bool reader_at(const Reader *reader, const char *text) {
    return lexeme_is(&reader->next, text);
}

bool reader_at_line_end(const Reader *reader) {
    return reader->next.kind == LEXEME_NEWLINE || reader->next.kind == LEXEME_END;
}

bool reader_accept(Reader *reader, const char *text) {
    bool found = reader_at(reader, text);
    if (found) {
        reader_advance(reader);
    }
    return found;
}

void reader_expect(Reader *reader, const char *text) {
    if (!reader_accept(reader, text) && !reader->failed) {
        reader_expected(reader, arena_format(reader->arena, "`%s`", text));
    }
}

void reader_fail(Reader *reader, const char *message) {
    if (reader->failed) {
        return;
    }
    diag_error(reader->diags, reader->next.span, "parse error: %s", message);
    reader->failed = true;
    reader->lexer.at = reader->next.text.data;
    reader->lexer.span = reader->next.span;
    reader->next = (Lexeme){.kind = LEXEME_END, .text = {"", 0}, .span = reader->next.span};
}

static const char *describe(Arena *arena, const Lexeme *lexeme) {
    if (lexeme->kind == LEXEME_END || lexeme->kind == LEXEME_NEWLINE) {
        return lexeme->kind == LEXEME_END ? "the end of the file" : "the end of the line";
    }
    if (lexeme->kind == LEXEME_STRING || lexeme->kind == LEXEME_UNCLOSED_STRING) {
        return lexeme->kind == LEXEME_STRING ? "a string" : "a string that is never closed";
    }
    if (lexeme->kind == LEXEME_STRAY) {
        return "a character that cannot start a token";
    }
    size_t size = lexeme->text.size < LONGEST_QUOTATION ? lexeme->text.size : LONGEST_QUOTATION;
    while (((unsigned char)lexeme->text.data[size] & 0xc0) == 0x80) {
        size--;
    }
    return arena_format(arena, "`%.*s%s`", (int)size, lexeme->text.data,
                        size < lexeme->text.size ? "..." : "");
}

void reader_expected(Reader *reader, const char *what) {
    if (reader->failed) {
        return;
    }
    bool coq_comment = reader_at(reader, "(") && reader->next.text.data[1] == '*';
    reader_fail(reader, arena_format(reader->arena, "expected %s, found %s%s", what,
                                     describe(reader->arena, &reader->next),
                                     coq_comment ? " (comments start with `#`)" : ""));
}

bool reader_descend(Reader *reader) {
    if (reader->depth >= READER_DEPTH_LIMIT && !reader->failed) {
        reader_fail(reader,
                    arena_format(reader->arena, "terms may nest at most %d deep", READER_DEPTH_LIMIT));
    }
    reader->depth += !reader->failed;
    return !reader->failed;
}

bool reader_at_operator(const Reader *reader) {
    static const char *const punctuation[] = {":->", ":", "=>", ":=", "@", "`", ".", "|", ",", ";"};
    if (reader->next.kind != LEXEME_OPERATOR) {
        return false;
    }
    for (size_t i = 0; i < COUNT_OF(punctuation); i++) {
        if (reader_at(reader, punctuation[i])) {
            return false;
        }
    }
    return !reader->stop_at_equals || !reader_at(reader, "=");
}

Name module_escape(NameTable *names, Name module) {
    const int length = (int)(strchrnul(module->text, '.') - module->text);
    return coq_word_is_reserved((Bytes){module->text, (size_t)length})
               ? name_format(names, "%.*s_%s", length, module->text, module->text + length)
               : module;
}

static Name classic_module(Reader *reader, Name module) {
    Name classic = classic_module_name(reader->names, module);
    reader->internal_spelling = classic ? module : reader->internal_spelling;
    return classic ? classic : module;
}

static Name resolve_alias(Reader *reader, Bytes text) {
    Name module = module_escape(reader->names, name_intern(reader->names, text));
    Name meaning = map_get(&reader->aliases, module);
    return meaning ? meaning : module;
}

CoqName reader_name(Reader *reader) {
    Lexeme lexeme = reader->next;
    if (lexeme.kind != LEXEME_WORD && (!reader_at_operator(reader) || reader_at(reader, "="))) {
        reader_expected(reader, "a name");
        return (CoqName){.base = name_of(reader->names, "_")};
    }
    reader_advance(reader);
    const char *text = lexeme.text.data;
    size_t split = lexeme.qualifier_size;
    Name base = coq_encode(reader->names,
                           name_intern(reader->names, (Bytes){text + split, lexeme.text.size - split}));
    if (split > 3 && text[split - 3] == '.' && (text[split - 2] == 'Z' || text[split - 2] == 'N')) {
        split -= 2;
        base = name_format(reader->names, "%c.%s", text[split], base->text);
    }
    return (CoqName){split ? classic_module(reader, resolve_alias(reader, (Bytes){text, split - 1})) : NULL,
                     base};
}

CoqName reader_subject(Reader *reader) {
    edit_lexer_widen(&reader->lexer, &reader->next);
    return reader_name(reader);
}

Name reader_word(Reader *reader) {
    if (reader->next.qualifier_size) {
        reader_expected(reader, "an unqualified name");
    }
    return reader_name(reader).base;
}

Name reader_exact_module(Reader *reader) {
    edit_lexer_widen(&reader->lexer, &reader->next);
    Lexeme lexeme = reader->next;
    if (lexeme.kind != LEXEME_WORD || !edit_lexer_is_in_word(lexeme.text.data + lexeme.qualifier_size)) {
        reader_expected(reader, "a module name");
        return name_of(reader->names, "_");
    }
    reader_advance(reader);
    return resolve_alias(reader, lexeme.text);
}

Name reader_module(Reader *reader) {
    return classic_module(reader, reader_exact_module(reader));
}

const char *reader_digits(Reader *reader) {
    Lexeme lexeme = reader->next;
    size_t marker = lexeme.kind == LEXEME_LITERAL;
    reader_advance(reader);
    return arena_substring(reader->arena, lexeme.text.data + marker, lexeme.text.size - marker);
}
