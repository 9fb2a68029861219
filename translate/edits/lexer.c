#include "translate/edits/lexer.h"

#include <string.h>
#include <utf8proc.h>

typedef enum {
    CHARACTER_OTHER,
    CHARACTER_BLANK,
    CHARACTER_BRACKET,
    CHARACTER_SYMBOL,
    CHARACTER_UPPER, /* From here on they can continue a word. */
    CHARACTER_LOWER,
    CHARACTER_DIGIT,
    CHARACTER_MARK,
} CharacterClass;

static CharacterClass classify_wide(const char *at, size_t *size) {
    int32_t code = 0;
    utf8proc_ssize_t length = utf8proc_iterate((const uint8_t *)at, (utf8proc_ssize_t)strnlen(at, 4), &code);
    if (length <= 0) {
        return CHARACTER_OTHER;
    }
    *size = (size_t)length;
    utf8proc_category_t category = utf8proc_category(code);
    if (category == UTF8PROC_CATEGORY_LU || category == UTF8PROC_CATEGORY_LT) {
        return CHARACTER_UPPER;
    }
    if (category >= UTF8PROC_CATEGORY_LL && category <= UTF8PROC_CATEGORY_LO) {
        return CHARACTER_LOWER;
    }
    if (category >= UTF8PROC_CATEGORY_MN && category <= UTF8PROC_CATEGORY_NO) {
        return CHARACTER_MARK;
    }
    if (category >= UTF8PROC_CATEGORY_PC && category <= UTF8PROC_CATEGORY_SO) {
        return CHARACTER_SYMBOL;
    }
    return category == UTF8PROC_CATEGORY_ZS ? CHARACTER_BLANK : CHARACTER_OTHER;
}

static CharacterClass classify(const char *at, size_t *size) {
    unsigned char c = (unsigned char)*at;
    *size = 1;
    if ((c >= 'a' && c <= 'z') || c == '_') {
        return CHARACTER_LOWER;
    }
    if (c >= 'A' && c <= 'Z') {
        return CHARACTER_UPPER;
    }
    if (c >= '0' && c <= '9') {
        return CHARACTER_DIGIT;
    }
    if (c == ' ' || c == '\t' || c == '\f' || c == '\v') {
        return CHARACTER_BLANK;
    }
    if (c >= 0x80) {
        return classify_wide(at, size);
    }
    if (c == '\'') {
        return CHARACTER_MARK;
    }
    if (c < ' ' || c == '"' || c == 0x7f) {
        return CHARACTER_OTHER;
    }
    return strchr("()[]{}", c) ? CHARACTER_BRACKET : CHARACTER_SYMBOL;
}

static const char *skip_class(const char *at, CharacterClass class) {
    size_t size = 0;
    while (classify(at, &size) == class) {
        at += size;
    }
    return at;
}

bool edit_lexer_is_in_word(const char *at) {
    size_t size = 0;
    return classify(at, &size) >= CHARACTER_UPPER;
}

static const char *skip_word(const char *at) {
    size_t size = 0;
    while (classify(at, &size) >= CHARACTER_UPPER || *at == '#') {
        at += size;
    }
    return at;
}

/* `[]`, `()` or `(,..,)`; otherwise `at` itself. */
static const char *skip_special_name(const char *at) {
    if (at[0] == '[' && at[1] == ']') {
        return at + 2;
    }
    const char *close = at[0] == '(' ? at + 1 + strspn(at + 1, ",") : at;
    return close > at && *close == ')' ? close + 1 : at;
}

static const char *scan_name(const char *start, bool any_qualifier, Lexeme *lexeme) {
    lexeme->kind = LEXEME_WORD;
    for (const char *at = start;;) {
        size_t size = 0;
        bool upper = classify(at, &size) == CHARACTER_UPPER;
        const char *end = skip_word(at);
        if ((!upper && !any_qualifier) || *end != '.') {
            return end;
        }
        at = end + 1;
        CharacterClass next = classify(at, &size);
        bool word = next == CHARACTER_UPPER || next == CHARACTER_LOWER;
        if (!word && (!upper || (next != CHARACTER_SYMBOL && skip_special_name(at) == at))) {
            return end;
        }
        lexeme->qualifier_size = (size_t)(at - start);
        if (next == CHARACTER_SYMBOL) {
            lexeme->kind = LEXEME_OPERATOR;
            return skip_class(at, CHARACTER_SYMBOL);
        }
        if (!word) {
            return skip_special_name(at);
        }
    }
}

static bool is_literal(const char *at) {
    return at[0] == '#' && at[1] >= '0' && at[1] <= '9';
}

static const char *scan_other(const char *at, size_t size, Lexeme *lexeme) {
    if (!*at) {
        lexeme->kind = LEXEME_END;
        return at;
    }
    if (*at == '"') {
        const char *close = strchr(at + 1, '"');
        lexeme->kind = close ? LEXEME_STRING : LEXEME_UNCLOSED_STRING;
        return close ? close + 1 : at + 1;
    }
    if (*at == '\'') {
        lexeme->kind = LEXEME_TICK;
        return at + strspn(at, "'");
    }
    lexeme->kind = *at == '\n' ? LEXEME_NEWLINE : LEXEME_STRAY;
    return at + size;
}

static const char *scan(const char *at, Lexeme *lexeme) {
    size_t size = 0;
    switch (classify(at, &size)) {
    case CHARACTER_UPPER:
    case CHARACTER_LOWER:
        return scan_name(at, false, lexeme);
    case CHARACTER_DIGIT:
        lexeme->kind = LEXEME_NUMBER;
        return skip_class(at, CHARACTER_DIGIT);
    case CHARACTER_BRACKET:
        lexeme->kind = LEXEME_BRACKET;
        return at + 1;
    case CHARACTER_SYMBOL:
        lexeme->kind = is_literal(at) ? LEXEME_LITERAL : LEXEME_OPERATOR;
        return is_literal(at) ? skip_class(at + 1, CHARACTER_DIGIT) : skip_class(at, CHARACTER_SYMBOL);
    case CHARACTER_BLANK:
    case CHARACTER_MARK:
    case CHARACTER_OTHER:
        return scan_other(at, size, lexeme);
    }
    UNREACHABLE();
}

void edit_lexer_skip_to(EditLexer *lexer, const char *to) {
    Span span = lexer->span;
    for (const char *at = lexer->at; at < to; at++) {
        if (*at == '\n') {
            span.line++;
            span.column = 1;
        } else {
            span.column += ((unsigned char)*at & 0xc0) != 0x80;
        }
    }
    lexer->at = to;
    lexer->span = span;
}

static const char *skip_space(const char *at, bool multiline) {
    for (;; at++) {
        at = skip_class(at, CHARACTER_BLANK);
        if (*at == '#' && !is_literal(at)) {
            at += strcspn(at, "\n");
        }
        if (*at != '\n' || !multiline) {
            return at;
        }
    }
}

Lexeme edit_lexer_next(EditLexer *lexer) {
    edit_lexer_skip_to(lexer, skip_space(lexer->at, lexer->multiline));
    Lexeme lexeme = {.span = lexer->span};
    const char *end = scan(lexer->at, &lexeme);
    lexeme.text = (Bytes){lexer->at, (size_t)(end - lexer->at)};
    edit_lexer_skip_to(lexer, end);
    return lexeme;
}

void edit_lexer_widen(EditLexer *lexer, Lexeme *lexeme) {
    if (lexeme->kind == LEXEME_WORD && lexer->at == lexeme->text.data + lexeme->text.size) {
        const char *end = scan_name(lexeme->text.data, true, lexeme);
        lexeme->text.size = (size_t)(end - lexeme->text.data);
        edit_lexer_skip_to(lexer, end);
    }
}

bool lexeme_is(const Lexeme *lexeme, const char *text) {
    return lexeme->text.data[0] == text[0] && strncmp(lexeme->text.data, text, lexeme->text.size) == 0 &&
           !text[lexeme->text.size];
}
