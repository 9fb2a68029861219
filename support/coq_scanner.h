/* coq_scanner.h: the words and sentences of Coq text, as far as they can be told without Coq. */
#pragma once

#include "support/text.h"

#include <stdint.h>

typedef enum { COQ_END, COQ_FULL_STOP, COQ_WORD, COQ_STRING, COQ_OTHER } CoqTokenKind;

typedef struct {
    const char *at, *end;
    uint32_t next_line, next_column;
    /* The current token. A qualified name is one word. */
    CoqTokenKind kind;
    Bytes text;
    uint32_t line, column;
} CoqScanner;

/* Stands at the first token. Any text will do. */
CoqScanner coq_scanner_start(Bytes text);
void coq_scanner_advance(CoqScanner *scanner);
/* Advances if the token is that text. */
bool coq_scanner_accept(CoqScanner *scanner, const char *text);
bool coq_scanner_at_sentence_end(const CoqScanner *scanner);
/* Passes what may precede a command: bullets, braces, attributes and controls such as `Time`. */
void coq_scanner_skip_prefixes(CoqScanner *scanner);
