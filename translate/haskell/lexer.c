#include "translate/haskell/lexer.h"

#include "translate/haskell/characters.h"
#include "translate/haskell/literal.h"

#include <string.h>
#include <strings.h>

enum { CONTINUATION_MASK = 0xC0, CONTINUATION_BYTE = 0x80, LONGEST_KEYWORD = 8 };

/* Stands for "no extension is needed". */
#define ALWAYS EXTENSION_COUNT

typedef struct {
    const char *text;
    TokenKind kind;
    Extension extension;
} Spelling;

static const Spelling KEYWORDS[] = {
    {"_", TOKEN_UNDERSCORE, ALWAYS},
    {"by", TOKEN_BY_OR_USING, EXTENSION_TRANSFORM_LIST_COMP},
    {"case", TOKEN_CASE, ALWAYS},
    {"class", TOKEN_CLASS, ALWAYS},
    {"data", TOKEN_DATA, ALWAYS},
    {"default", TOKEN_DEFAULT, ALWAYS},
    {"deriving", TOKEN_DERIVING, ALWAYS},
    {"do", TOKEN_DO, ALWAYS},
    {"else", TOKEN_ELSE, ALWAYS},
    {"if", TOKEN_IF, ALWAYS},
    {"import", TOKEN_IMPORT, ALWAYS},
    {"in", TOKEN_IN, ALWAYS},
    {"infix", TOKEN_INFIX, ALWAYS},
    {"infixl", TOKEN_INFIXL, ALWAYS},
    {"infixr", TOKEN_INFIXR, ALWAYS},
    {"instance", TOKEN_INSTANCE, ALWAYS},
    {"let", TOKEN_LET, ALWAYS},
    {"mdo", TOKEN_MDO, EXTENSION_RECURSIVE_DO},
    {"module", TOKEN_MODULE, ALWAYS},
    {"newtype", TOKEN_NEWTYPE, ALWAYS},
    {"of", TOKEN_OF, ALWAYS},
    {"proc", TOKEN_PROC, EXTENSION_ARROWS},
    {"rec", TOKEN_REC, EXTENSION_ARROWS},
    {"rec", TOKEN_REC, EXTENSION_RECURSIVE_DO},
    {"static", TOKEN_STATIC, EXTENSION_STATIC_POINTERS},
    {"then", TOKEN_THEN, ALWAYS},
    {"type", TOKEN_TYPE, ALWAYS},
    {"using", TOKEN_BY_OR_USING, EXTENSION_TRANSFORM_LIST_COMP},
    {"where", TOKEN_WHERE, ALWAYS},
};

static const Spelling RESERVED_SYMBOLS[] = {
    {"=", TOKEN_EQUALS, ALWAYS},
    {"->", TOKEN_ARROW, ALWAYS},
    {"::", TOKEN_COLONS, ALWAYS},
    {"|", TOKEN_BAR, ALWAYS},
    {"<-", TOKEN_LEFT_ARROW, ALWAYS},
    {"=>", TOKEN_DOUBLE_ARROW, ALWAYS},
    {"\\", TOKEN_BACKSLASH, ALWAYS},
    {"..", TOKEN_DOTS, ALWAYS},
    {"→", TOKEN_ARROW, EXTENSION_UNICODE_SYNTAX},
    {"∷", TOKEN_COLONS, EXTENSION_UNICODE_SYNTAX},
    {"←", TOKEN_LEFT_ARROW, EXTENSION_UNICODE_SYNTAX},
    {"⇒", TOKEN_DOUBLE_ARROW, EXTENSION_UNICODE_SYNTAX},
    {"⊸", TOKEN_ARROW, EXTENSION_LINEAR_TYPES},
};

/* With something that opens just after them, and nothing that closes just before. */
static const Spelling PREFIX_SYMBOLS[] = {
    {"!", TOKEN_PREFIX_BANG, ALWAYS},
    {"~", TOKEN_PREFIX_TILDE, ALWAYS},
    {"@", TOKEN_PREFIX_AT, ALWAYS},
    {"-", TOKEN_PREFIX_MINUS, EXTENSION_LEXICAL_NEGATION},
    {"%", TOKEN_PREFIX_PERCENT, EXTENSION_LINEAR_TYPES},
    {".", TOKEN_PREFIX_DOT, EXTENSION_RECORD_DOT},
    {"$", TOKEN_SPLICE, EXTENSION_TEMPLATE_QUOTES},
    {"$$", TOKEN_SPLICE, EXTENSION_TEMPLATE_QUOTES},
};

/* Brackets of several characters. They are found before operators are, and longer ones come first. */
static const Spelling BRACKETS[] = {
    {"[e||", TOKEN_OPEN_QUOTE, EXTENSION_TEMPLATE_QUOTES},
    {"[||", TOKEN_OPEN_QUOTE, EXTENSION_TEMPLATE_QUOTES},
    {"[e|", TOKEN_OPEN_QUOTE, EXTENSION_TEMPLATE_QUOTES},
    {"[d|", TOKEN_OPEN_QUOTE, EXTENSION_TEMPLATE_QUOTES},
    {"[p|", TOKEN_OPEN_QUOTE, EXTENSION_TEMPLATE_QUOTES},
    {"[t|", TOKEN_OPEN_QUOTE, EXTENSION_TEMPLATE_QUOTES},
    {"[|", TOKEN_OPEN_QUOTE, EXTENSION_TEMPLATE_QUOTES},
    {"⟦", TOKEN_OPEN_QUOTE, EXTENSION_TEMPLATE_QUOTES},
    {"||]", TOKEN_CLOSE_QUOTE, EXTENSION_TEMPLATE_QUOTES},
    {"|]", TOKEN_CLOSE_QUOTE, EXTENSION_TEMPLATE_QUOTES},
    {"⟧", TOKEN_CLOSE_QUOTE, EXTENSION_TEMPLATE_QUOTES},
    {"#)", TOKEN_CLOSE_UNBOXED, EXTENSION_UNBOXED_TUPLES},
    {"#)", TOKEN_CLOSE_UNBOXED, EXTENSION_UNBOXED_SUMS},
    {"|)", TOKEN_CLOSE_BANANA, EXTENSION_ARROWS},
    {"⦇", TOKEN_OPEN_BANANA, EXTENSION_ARROWS},
    {"⦈", TOKEN_CLOSE_BANANA, EXTENSION_ARROWS},
};

/* Any other pragma is a comment. */
static const char *const TOKEN_PRAGMAS[] = {
    "ANN",     "COMPLETE", "DEPRECATED", "INCOHERENT", "INLINABLE",    "INLINE",      "INLINEABLE",
    "MINIMAL", "NOINLINE", "NOTINLINE",  "OPAQUE",     "OVERLAPPABLE", "OVERLAPPING", "OVERLAPS",
    "RULES",   "SCC",      "SOURCE",     "SPECIALISE", "SPECIALIZE",   "WARNING"};

Lexer lexer_start(const ParseContext *context, const Code *code, uint32_t indent) {
    const char *text = code->text.data;
    return (Lexer){.context = context,
                   .code = code,
                   .at = text,
                   .measured = text,
                   .line = 1,
                   .column = 1,
                   .indent = indent};
}

static bool has(const Lexer *lexer, Extension extension) {
    return extension == ALWAYS || extension_on(lexer->code->extensions, extension);
}

static Name intern(const Lexer *lexer, const char *start, const char *end) {
    return name_intern(lexer->context->names, (Bytes){start, (size_t)(end - start)});
}

/* The entry for the text from `start` to `end`; with no end, for any text that begins at `start`. */
static const Spelling *find_spelling(const Lexer *lexer, const Spelling *table, size_t count,
                                     const char *start, const char *end) {
    for (const Spelling *entry = table; entry < table + count; entry++) {
        if (entry->text[0] == start[0] && has(lexer, entry->extension) &&
            (!end || strlen(entry->text) == (size_t)(end - start)) && text_starts_with(start, entry->text)) {
            return entry;
        }
    }
    return NULL;
}

/* Gives the token the position of `lexer->at`. */
static void place(Lexer *lexer, Token *token) {
    uint32_t column = lexer->column;
    uint32_t indent = lexer->indent;
    const char *at = lexer->measured;
    for (; at < lexer->at; at++) {
        if (*at == '\n') {
            const char *last = memrchr(at, '\n', (size_t)(lexer->at - at));
            lexer->line += 1 + (uint32_t)bytes_count_lines((Bytes){at, (size_t)(last - at)});
            column = indent = 1;
            at = last;
        } else if ((*at & CONTINUATION_MASK) != CONTINUATION_BYTE) {
            column++;
            indent += *at == '\t' ? TAB_STOP - (indent - 1) % TAB_STOP : 1;
        }
    }
    lexer->measured = at;
    lexer->column = column;
    lexer->indent = indent;
    token->start = lexer->at;
    token->indent = lexer->indent;
    token->span = code_span(lexer->code, lexer->line, lexer->column);
}

static TokenKind fail(Lexer *lexer, const char *problem) {
    lexer->problem = problem;
    return TOKEN_ERROR;
}

static TokenKind take(Lexer *lexer, size_t size, TokenKind kind) {
    lexer->at += size;
    return kind;
}

/* The name of the pragma at `at`, if it is a token. */
static const char *token_pragma(const Lexer *lexer, const char *at) {
    if (at[2] != '#') {
        return NULL;
    }
    const char *word = at + 3 + strspn(at + 3, " \t\n");
    const size_t length = (size_t)(characters_skip_name(word) - word);
    for (size_t i = 0; i < COUNT_OF(TOKEN_PRAGMAS); i++) {
        if (strlen(TOKEN_PRAGMAS[i]) == length && strncasecmp(word, TOKEN_PRAGMAS[i], length) == 0) {
            return TOKEN_PRAGMAS[i];
        }
    }
    return lexer->context->in_base && bytes_equal((Bytes){word, length}, bytes_of("FACT")) ? "FACT" : NULL;
}

/* True if it passed a newline outside comments. Stops at a comment that does not end. */
static bool skip_blanks(Lexer *lexer) {
    const char *at = lexer->at;
    bool starts_line = at == lexer->code->text.data;
    for (;;) {
        while (*at == ' ' || *at == '\n') {
            starts_line |= *at++ == '\n';
        }
        const Character next = character_at(at);
        const char *after = NULL;
        if (next.class == CHARACTER_SPACE) {
            after = at + next.size;
        } else if ((*at == '-' && characters_start_line_comment(at)) ||
                   (*at == '#' && (at == lexer->code->text.data || at[-1] == '\n') &&
                    characters_start_ignored_line(at))) {
            after = strchrnul(at, '\n');
        } else if (at[0] == '{' && at[1] == '-' && !token_pragma(lexer, at)) {
            after = characters_skip_block_comment(at);
        }
        if (!after) {
            lexer->at = at;
            return starts_line;
        }
        at = after;
    }
}

/* Its body is code, so a string there may hold anything. */
static TokenKind lex_pragma(Lexer *lexer, Token *token) {
    const char *name = token_pragma(lexer, lexer->at);
    for (const char *at = lexer->at + 3; name && at && *at;) {
        if (at[0] == '-' && at[1] == '}') {
            lexer->at = at + 2;
            token->name = name_of(lexer->context->names, name);
            return TOKEN_PRAGMA;
        }
        if (at[0] == '{' && at[1] == '-') {
            at = characters_skip_block_comment(at);
        } else if (at[0] == '"' && at[-1] != '\'') {
            for (at++; *at && *at != '"' && *at != '\n'; at++) {
                at += at[0] == '\\' && at[1];
            }
            at += *at == '"';
        } else {
            at++;
        }
    }
    return fail(lexer, name ? "expected `#-}` to end this pragma, found the end of the file"
                            : "expected `-}` to end this comment, found the end of the file");
}

static void warn_if_guessed(Lexer *lexer, const Token *token) {
    const Indices lines = lexer->code->guessed_lines;
    if (token->span.source != lexer->code->source) {
        return;
    }
    while (lexer->next_guessed < lines.count && lines.items[lexer->next_guessed] < token->span.line) {
        lexer->next_guessed++;
    }
    if (lexer->next_guessed == lines.count || lines.items[lexer->next_guessed] != token->span.line) {
        return;
    }
    for (const char *at = token->start; at < token->end; at++) {
        if (*at & CONTINUATION_BYTE) {
            diag_warning(lexer->context->diags, token->span,
                         "this line is not UTF-8, so it is read as Latin-1; save the file as UTF-8");
            lexer->next_guessed++;
            return;
        }
    }
}

static TokenKind lex_literal(Lexer *lexer, Token *token, Literal (*read)(LiteralReader *)) {
    const bool negative = *lexer->at == '-';
    LiteralReader reader = {lexer->context->arena, lexer->code->extensions, lexer->at + negative, NULL};
    Literal literal = read(&reader);
    lexer->at = reader.at;
    if (reader.problem) {
        place(lexer, token);
        return fail(lexer, reader.problem);
    }
    literal.negative = negative;
    if (*lexer->at == '#' && literal.kind == LITERAL_INTEGER && has(lexer, EXTENSION_EXTENDED_LITERALS) &&
        character_at(lexer->at + 1).class == CHARACTER_UPPER) {
        literal.unboxed = true;
        lexer->at = characters_skip_name(lexer->at + 1);
    } else if (*lexer->at == '#' && has(lexer, EXTENSION_MAGIC_HASH)) {
        literal.unboxed = true;
        lexer->at += literal.digits && lexer->at[1] == '#' ? 2 : 1;
    }
    token->literal = arena_copy(lexer->context->arena, &literal, sizeof literal);
    return TOKEN_LITERAL;
}

static const char *skip_word(const Lexer *lexer, const char *at) {
    at = characters_skip_name(at);
    return *at == '#' && has(lexer, EXTENSION_MAGIC_HASH) ? at + strspn(at, "#") : at;
}

/* Skips `A.B.`, if a name or an operator follows. */
static const char *skip_qualifier(const char *at) {
    while (character_at(at).class == CHARACTER_UPPER) {
        const char *end = characters_skip_name(at);
        const CharacterClass after = *end == '.' ? character_at(end + 1).class : CHARACTER_OTHER;
        if (after != CHARACTER_UPPER && after != CHARACTER_LOWER && after != CHARACTER_SYMBOL) {
            break;
        }
        at = end + 1;
    }
    return at;
}

static TokenKind lex_name(Lexer *lexer, Token *token) {
    const char *start = skip_qualifier(lexer->at);
    if (start > lexer->at) {
        token->qualifier = intern(lexer, lexer->at, start - 1);
    }
    const CharacterClass class = character_at(start).class;
    const char *end = class == CHARACTER_SYMBOL ? characters_skip_symbols(start) : skip_word(lexer, start);
    lexer->at = end;
    if (class == CHARACTER_LOWER && end - start <= LONGEST_KEYWORD) {
        const Spelling *keyword = find_spelling(lexer, KEYWORDS, COUNT_OF(KEYWORDS), start, end);
        if (keyword && (!token->qualifier || ((keyword->kind == TOKEN_DO || keyword->kind == TOKEN_MDO) &&
                                              has(lexer, EXTENSION_QUALIFIED_DO)))) {
            return keyword->kind;
        }
    }
    token->name = intern(lexer, start, end);
    if (class == CHARACTER_SYMBOL) {
        return *start == ':' ? TOKEN_CONSTRUCTOR_SYMBOL : TOKEN_VARIABLE_SYMBOL;
    }
    return class == CHARACTER_UPPER ? TOKEN_CONSTRUCTOR : TOKEN_VARIABLE;
}

static bool opens(const char *at) {
    return character_at(at).class >= CHARACTER_LOWER || *at == '(' || *at == '[' || *at == '"' ||
           (at[0] == '{' && at[1] != '-') || text_starts_with(at, "⟦") || text_starts_with(at, "⦇");
}

static bool closes(TokenKind kind) {
    return kind == TOKEN_VARIABLE || kind == TOKEN_CONSTRUCTOR || kind == TOKEN_LITERAL ||
           kind == TOKEN_IMPLICIT_PARAMETER || kind == TOKEN_LABEL || kind == TOKEN_QUASI_QUOTE ||
           (kind >= TOKEN_CASE && kind <= TOKEN_BY_OR_USING) || kind == TOKEN_CLOSE_PAREN ||
           kind == TOKEN_CLOSE_BRACKET || kind == TOKEN_CLOSE_BRACE || kind == TOKEN_CLOSE_UNBOXED ||
           kind == TOKEN_CLOSE_QUOTE || kind == TOKEN_CLOSE_BANANA;
}

static bool at_negative_literal(const Lexer *lexer) {
    if (lexer->at[0] != '-' || character_digit(lexer->at[1]) >= 10 || lexer->at == lexer->closing_end) {
        return false;
    }
    if (has(lexer, EXTENSION_NEGATIVE_LITERALS) || has(lexer, EXTENSION_LEXICAL_NEGATION)) {
        return true;
    }
    if (!has(lexer, EXTENSION_MAGIC_HASH) && !has(lexer, EXTENSION_EXTENDED_LITERALS)) {
        return false;
    }
    LiteralReader ahead = {lexer->context->arena, lexer->code->extensions, lexer->at + 1, NULL};
    literal_read_number(&ahead);
    return *ahead.at == '#';
}

/* `?x` and `#x`. TOKEN_END if there is neither. */
static TokenKind lex_marked_name(Lexer *lexer, Token *token) {
    const char *at = lexer->at;
    if (*at == '?' && has(lexer, EXTENSION_IMPLICIT_PARAMS) &&
        character_at(at + 1).class == CHARACTER_LOWER) {
        lexer->at = characters_skip_name(at + 1);
        token->name = intern(lexer, at, lexer->at);
        return TOKEN_IMPLICIT_PARAMETER;
    }
    if (*at == '#' && has(lexer, EXTENSION_OVERLOADED_LABELS)) {
        if (at[1] == '"') {
            lexer->at++;
            return lex_literal(lexer, token, literal_read_string) == TOKEN_ERROR ? TOKEN_ERROR : TOKEN_LABEL;
        }
        if (character_at(at + 1).class >= CHARACTER_LOWER) {
            lexer->at = characters_skip_name(at + 1);
            return TOKEN_LABEL;
        }
    }
    return TOKEN_END;
}

static TokenKind lex_symbol(Lexer *lexer, Token *token) {
    if (at_negative_literal(lexer)) {
        return lex_literal(lexer, token, literal_read_number);
    }
    const TokenKind marked = lex_marked_name(lexer, token);
    if (marked != TOKEN_END) {
        return marked;
    }
    const char *start = lexer->at;
    const char *end = lexer->at = characters_skip_symbols(start);
    const Spelling *special = find_spelling(lexer, RESERVED_SYMBOLS, COUNT_OF(RESERVED_SYMBOLS), start, end);
    const bool tight = start == lexer->closing_end;
    if (!special && !tight && opens(end)) {
        special = find_spelling(lexer, PREFIX_SYMBOLS, COUNT_OF(PREFIX_SYMBOLS), start, end);
    }
    if (special) {
        return special->kind;
    }
    const Name name = token->name = intern(lexer, start, end);
    if (tight && name_is(name, "@") && opens(end)) {
        return TOKEN_AS;
    }
    if (tight && name_is(name, ".") && has(lexer, EXTENSION_RECORD_DOT) &&
        character_at(end).class == CHARACTER_LOWER) {
        return TOKEN_FIELD_DOT;
    }
    if (has(lexer, EXTENSION_UNICODE_SYNTAX) && name_is(name, "∀")) {
        token->name = name_of(lexer->context->names, "forall");
        return TOKEN_VARIABLE;
    }
    if (name_is(name, "-")) {
        return TOKEN_MINUS;
    }
    return *start == ':' ? TOKEN_CONSTRUCTOR_SYMBOL : TOKEN_VARIABLE_SYMBOL;
}

static TokenKind lex_open_paren(Lexer *lexer) {
    const char *at = lexer->at;
    if (at[1] == '#' && (has(lexer, EXTENSION_UNBOXED_TUPLES) || has(lexer, EXTENSION_UNBOXED_SUMS))) {
        /* `(#)` and `(#.)` are operators, but `(##)` and `(#|#)` are not. */
        const char *end = characters_skip_symbols(at + 2);
        if (*end != ')' || (end > at + 2 && end[-1] == '#')) {
            return take(lexer, 2, TOKEN_OPEN_UNBOXED);
        }
    }
    if (at[1] == '|' && has(lexer, EXTENSION_ARROWS) && character_at(at + 2).class != CHARACTER_SYMBOL) {
        return take(lexer, 2, TOKEN_OPEN_BANANA);
    }
    return take(lexer, 1, TOKEN_OPEN_PAREN);
}

static TokenKind lex_open_bracket(Lexer *lexer) {
    const char *quoter = has(lexer, EXTENSION_QUASI_QUOTES) ? skip_qualifier(lexer->at + 1) : NULL;
    if (!quoter || character_at(quoter).class != CHARACTER_LOWER || *characters_skip_name(quoter) != '|') {
        return take(lexer, 1, TOKEN_OPEN_BRACKET);
    }
    for (const char *at = characters_skip_name(quoter) + 1; (at = strchr(at, '|')); at++) {
        if (at[1] == ']') {
            lexer->at = at + 2;
            return TOKEN_QUASI_QUOTE;
        }
    }
    return fail(lexer, "expected `|]` to end this quasi-quotation, found the end of the file");
}

static TokenKind lex_tick(Lexer *lexer, Token *token) {
    const char *at = lexer->at + 1;
    if (*at == '\\' || (*at && *at != '\'' && *at != '\n' && at[character_at(at).size] == '\'')) {
        return lex_literal(lexer, token, literal_read_character);
    }
    return take(lexer, 1, TOKEN_TICK);
}

static TokenKind lex_punctuation(Lexer *lexer, Token *token) {
    switch (*lexer->at) {
    case '\0':
        return TOKEN_END;
    case '(':
        return lex_open_paren(lexer);
    case ')':
        return take(lexer, 1, TOKEN_CLOSE_PAREN);
    case '[':
        return lex_open_bracket(lexer);
    case ']':
        return take(lexer, 1, TOKEN_CLOSE_BRACKET);
    case '{':
        return lexer->at[1] == '-' ? lex_pragma(lexer, token) : take(lexer, 1, TOKEN_OPEN_BRACE);
    case '}':
        return take(lexer, 1, TOKEN_CLOSE_BRACE);
    case ',':
        return take(lexer, 1, TOKEN_COMMA);
    case ';':
        return take(lexer, 1, TOKEN_SEMICOLON);
    case '`':
        return take(lexer, 1, TOKEN_BACKQUOTE);
    case '"':
        return lex_literal(lexer, token, literal_read_string);
    case '\'':
        return lex_tick(lexer, token);
    case '0' ... '9':
        return lex_literal(lexer, token, literal_read_number);
    default:
        return fail(lexer, arena_format(lexer->context->arena, "the character U+%04X cannot start a token",
                                        character_at(lexer->at).code));
    }
}

static TokenKind lex(Lexer *lexer, Token *token) {
    const Character first = character_at(lexer->at);
    if (first.class == CHARACTER_LOWER || first.class == CHARACTER_UPPER) {
        return lex_name(lexer, token);
    }
    if (first.size > 1 || first.code == '[' || first.code == '|' || first.code == '#') {
        const Spelling *bracket = find_spelling(lexer, BRACKETS, COUNT_OF(BRACKETS), lexer->at, NULL);
        if (bracket) {
            return take(lexer, strlen(bracket->text), bracket->kind);
        }
    }
    return first.class == CHARACTER_SYMBOL ? lex_symbol(lexer, token) : lex_punctuation(lexer, token);
}

void lexer_next(Lexer *lexer, Token *token) {
    *token = (Token){.kind = TOKEN_ERROR, .start = lexer->at, .end = lexer->at};
    if (lexer->problem) {
        return;
    }
    token->starts_line = skip_blanks(lexer);
    place(lexer, token);
    token->kind = lex(lexer, token);
    token->end = lexer->at;
    if (closes(token->kind)) {
        lexer->closing_end = lexer->at;
    } else if (token->kind == TOKEN_END) {
        token->starts_line = true;
        token->indent = 0;
    }
    if (lexer->code->guessed_lines.count > 0) {
        warn_if_guessed(lexer, token);
    }
}
