#include "support/coq_scanner.h"

#include <ctype.h>
#include <string.h>

static bool sees(const CoqScanner *scanner, const char *text) {
    size_t length = strlen(text);
    return (size_t)(scanner->end - scanner->at) >= length && memcmp(scanner->at, text, length) == 0;
}

static void skip(CoqScanner *scanner, size_t count) {
    for (; count && scanner->at < scanner->end; count--) {
        unsigned char c = (unsigned char)*scanner->at++;
        scanner->next_line += c == '\n';
        scanner->next_column = c == '\n' ? 1 : scanner->next_column + ((c & 0xC0) != 0x80);
    }
}

/* A doubled quote reads as two strings, which is as good here. */
static void skip_string(CoqScanner *scanner) {
    do {
        skip(scanner, 1);
    } while (scanner->at < scanner->end && *scanner->at != '"');
    skip(scanner, 1);
}

/* Comments nest, and a string within one hides the end of it. */
static void skip_space(CoqScanner *scanner) {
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

static bool is_word_at(const CoqScanner *scanner, const char *at) {
    return at < scanner->end && (isalnum((unsigned char)*at) || *at == '_' || (unsigned char)*at > '\x7f');
}

void coq_scanner_advance(CoqScanner *scanner) {
    skip_space(scanner);
    const char *start = scanner->at;
    scanner->line = scanner->next_line;
    scanner->column = scanner->next_column;
    if (start == scanner->end) {
        scanner->kind = COQ_END;
    } else if (*start == '"') {
        scanner->kind = COQ_STRING;
        skip_string(scanner);
    } else if (is_word_at(scanner, start)) {
        scanner->kind = COQ_WORD;
        while (is_word_at(scanner, scanner->at) || sees(scanner, "'") ||
               (sees(scanner, ".") && is_word_at(scanner, scanner->at + 1))) {
            skip(scanner, 1);
        }
    } else {
        /* `..` belongs to notations, but `...` ends a tactic. */
        bool ellipsis = sees(scanner, "..") && !sees(scanner, "...");
        skip(scanner, sees(scanner, "...") ? 3 : ellipsis ? 2 : 1);
        bool last = scanner->at == scanner->end || isspace((unsigned char)*scanner->at);
        scanner->kind = *start == '.' && !ellipsis && last ? COQ_FULL_STOP : COQ_OTHER;
    }
    scanner->text = (Bytes){start, (size_t)(scanner->at - start)};
}

bool coq_scanner_accept(CoqScanner *scanner, const char *text) {
    bool found = bytes_equal(scanner->text, bytes_of(text));
    if (found) {
        coq_scanner_advance(scanner);
    }
    return found;
}

bool coq_scanner_at_sentence_end(const CoqScanner *scanner) {
    return scanner->kind == COQ_END || scanner->kind == COQ_FULL_STOP;
}

static bool at_control(const CoqScanner *scanner) {
    static const char *const controls[] = {"Time",    "Timeout", "Instructions", "Redirect",
                                           "Profile", "Fail",    "Succeed",      "Local"};
    for (size_t i = 0; i < COUNT_OF(controls); i++) {
        if (bytes_equal(scanner->text, bytes_of(controls[i]))) {
            return true;
        }
    }
    return false;
}

void coq_scanner_skip_prefixes(CoqScanner *scanner) {
    while (!coq_scanner_at_sentence_end(scanner)) {
        if (coq_scanner_accept(scanner, "[")) { /* An attribute after its `#`, or the name of a goal. */
            while (!coq_scanner_at_sentence_end(scanner) && !coq_scanner_accept(scanner, "]")) {
                coq_scanner_advance(scanner);
            }
        } else if (scanner->kind != COQ_WORD || isdigit((unsigned char)*scanner->text.data) ||
                   at_control(scanner)) {
            coq_scanner_advance(scanner);
        } else {
            return;
        }
    }
}

CoqScanner coq_scanner_start(Bytes text) {
    const char *start = text.size ? text.data : "";
    CoqScanner scanner = {.at = start, .end = start + text.size, .next_line = 1, .next_column = 1};
    const char *mark = "\xEF\xBB\xBF";
    scanner.at += sees(&scanner, mark) ? strlen(mark) : 0;
    coq_scanner_advance(&scanner);
    return scanner;
}
