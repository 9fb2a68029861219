#include "daemon/build/requires.h"

#include <ctype.h>
#include <string.h>

typedef enum { TOKEN_END, TOKEN_FULL_STOP, TOKEN_WORD, TOKEN_STRING, TOKEN_OTHER } TokenKind;

typedef struct {
    Arena *arena;
    const char *at, *end;
    uint32_t next_line, next_column;
    /* The current token. */
    TokenKind kind;
    Bytes text;
    uint32_t line, column;
    Requirements found;
} Scanner;

static bool sees(const Scanner *scanner, const char *text) {
    size_t length = strlen(text);
    return (size_t)(scanner->end - scanner->at) >= length && memcmp(scanner->at, text, length) == 0;
}

static void skip(Scanner *scanner, size_t count) {
    for (; count && scanner->at < scanner->end; count--) {
        unsigned char c = (unsigned char)*scanner->at++;
        scanner->next_line += c == '\n';
        scanner->next_column = c == '\n' ? 1 : scanner->next_column + ((c & 0xC0) != 0x80);
    }
}

/* A doubled quote reads as two strings, which is as good here. */
static void skip_string(Scanner *scanner) {
    do {
        skip(scanner, 1);
    } while (scanner->at < scanner->end && *scanner->at != '"');
    skip(scanner, 1);
}

/* Comments nest, and a string within one hides the end of it. */
static void skip_space(Scanner *scanner) {
    for (size_t depth = 0; scanner->at < scanner->end;) {
        if (sees(scanner, "(*")) {
            depth++;
            skip(scanner, 2);
        } else if (depth && sees(scanner, "*)")) {
            depth--;
            skip(scanner, 2);
        } else if (depth && *scanner->at == '"') {
            skip_string(scanner);
        } else if (depth || isspace((unsigned char)*scanner->at)) {
            skip(scanner, 1);
        } else {
            return;
        }
    }
}

static bool is_word_at(const Scanner *scanner, const char *at) {
    return at < scanner->end && (isalnum((unsigned char)*at) || *at == '_' || (unsigned char)*at > '\x7f');
}

static void advance(Scanner *scanner) {
    skip_space(scanner);
    const char *start = scanner->at;
    scanner->line = scanner->next_line;
    scanner->column = scanner->next_column;
    if (start == scanner->end) {
        scanner->kind = TOKEN_END;
    } else if (*start == '"') {
        scanner->kind = TOKEN_STRING;
        skip_string(scanner);
    } else if (is_word_at(scanner, start)) {
        scanner->kind = TOKEN_WORD;
        while (is_word_at(scanner, scanner->at) || sees(scanner, "'") ||
               (sees(scanner, ".") && is_word_at(scanner, scanner->at + 1))) {
            skip(scanner, 1);
        }
    } else {
        /* `..` belongs to notations, but `...` ends a tactic. */
        bool ellipsis = sees(scanner, "..") && !sees(scanner, "...");
        skip(scanner, sees(scanner, "...") ? 3 : ellipsis ? 2 : 1);
        bool last = scanner->at == scanner->end || isspace((unsigned char)*scanner->at);
        scanner->kind = *start == '.' && !ellipsis && last ? TOKEN_FULL_STOP : TOKEN_OTHER;
    }
    scanner->text = (Bytes){start, (size_t)(scanner->at - start)};
}

static bool accept(Scanner *scanner, const char *text) {
    bool found = bytes_equal(scanner->text, bytes_of(text));
    if (found) {
        advance(scanner);
    }
    return found;
}

static bool at_sentence_end(const Scanner *scanner) {
    return scanner->kind == TOKEN_END || scanner->kind == TOKEN_FULL_STOP;
}

static const char *token_text(const Scanner *scanner) {
    return arena_substring(scanner->arena, scanner->text.data, scanner->text.size);
}

/* Passes what may precede a command: bullets, braces, attributes and controls such as `Time`. */
static void skip_prefixes(Scanner *scanner) {
    while (!at_sentence_end(scanner)) {
        if (accept(scanner, "#")) {
            while (!at_sentence_end(scanner) && !accept(scanner, "]")) {
                advance(scanner);
            }
        } else if (scanner->kind != TOKEN_WORD || isdigit((unsigned char)*scanner->text.data)) {
            advance(scanner);
        } else if (!accept(scanner, "Time") && !accept(scanner, "Timeout") && !accept(scanner, "Redirect") &&
                   !accept(scanner, "Fail") && !accept(scanner, "Succeed") && !accept(scanner, "Local")) {
            return;
        }
    }
}

/* ["From" prefix] "Require" ["Import" | "Export"] ["-"] [filter] {name [filter]} */
static void scan_require(Scanner *scanner, const char *from) {
    if (!accept(scanner, "Import")) {
        accept(scanner, "Export");
    }
    for (size_t depth = 0; !at_sentence_end(scanner); advance(scanner)) {
        if (scanner->kind == TOKEN_WORD && !depth) {
            vec_push(scanner->arena, &scanner->found,
                     (Requirement){false, from, token_text(scanner), scanner->line, scanner->column});
        }
        depth += *scanner->text.data == '(';
        depth -= depth && *scanner->text.data == ')';
    }
}

/* "Load" ["Verbose"] (name | string) */
static void scan_load(Scanner *scanner) {
    accept(scanner, "Verbose");
    bool quoted = scanner->kind == TOKEN_STRING && scanner->text.size > 2;
    if (quoted || scanner->kind == TOKEN_WORD) {
        const char *path =
            quoted ? arena_substring(scanner->arena, scanner->text.data + 1, scanner->text.size - 2)
                   : token_text(scanner);
        path = text_ends_with(path, ".v") ? path : arena_format(scanner->arena, "%s.v", path);
        vec_push(scanner->arena, &scanner->found,
                 (Requirement){true, NULL, path, scanner->line, scanner->column});
    }
}

static void scan_sentence(Scanner *scanner) {
    skip_prefixes(scanner);
    const char *from = NULL;
    if (accept(scanner, "From") && scanner->kind == TOKEN_WORD) {
        from = token_text(scanner);
        advance(scanner);
    }
    if (accept(scanner, "Require")) {
        scan_require(scanner, from);
    } else if (accept(scanner, "Load")) {
        scan_load(scanner);
    }
    while (!at_sentence_end(scanner)) {
        advance(scanner);
    }
}

Requirements requires_scan(Arena *arena, Bytes text) {
    const char *start = text.size ? text.data : "";
    Scanner scanner = {
        .arena = arena, .at = start, .end = start + text.size, .next_line = 1, .next_column = 1};
    const char *mark = "\xEF\xBB\xBF";
    scanner.at += sees(&scanner, mark) ? strlen(mark) : 0;
    for (advance(&scanner); scanner.kind != TOKEN_END; advance(&scanner)) {
        scan_sentence(&scanner);
    }
    return scanner.found;
}

void requires_encode(Buffer *out, Requirements requirements) {
    encode_number(out, requirements.count);
    EACH (requirement, requirements) {
        encode_number(out, requirement->load);
        encode_string(out, requirement->from);
        encode_string(out, requirement->name);
        encode_number(out, requirement->line);
        encode_number(out, requirement->column);
    }
}

Requirements requires_decode(Arena *arena, Decoder *in) {
    Requirements requirements = {0};
    for (uint32_t count = decode_count(in); count && !in->failed; count--) {
        Requirement requirement = {.load = decode_below(in, 2)};
        requirement.from = decode_string(in);
        requirement.name = decode_string(in);
        requirement.line = decode_below(in, UINT32_MAX);
        requirement.column = decode_below(in, UINT32_MAX);
        if (requirement.name) {
            vec_push(arena, &requirements, requirement);
        }
    }
    return requirements;
}
