/* coq_sentence.h: Coq text as a series of sentences, for text of our own that is to be rewritten. */
#pragma once

#include "support/coq_scanner.h"

typedef struct {
    Bytes text;    /* From its attributes to its full stop. */
    Bytes command; /* Its first word after the attributes: `Lemma`, `Require`. */
    Bytes name;    /* The token after that. */
} CoqSentence;

/* False at the end of the text. */
bool coq_sentence_next(CoqScanner *scanner, CoqSentence *out);
bool coq_sentence_is(const CoqSentence *sentence, const char *command);
