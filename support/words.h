/* words.h: lists of words in settings and flag files. */
#pragma once

#include "support/codec.h"
#include "support/vec.h"

typedef enum {
    WORDS_COMMAS = 1,   /* A comma separates, as a space does. */
    WORDS_COMMENTS = 2, /* `#` at the start of a word hides the rest of the line. */
} WordSyntax;

/* Appends the words of `text`, which any of Unicode's spaces separates. Quotes of either kind keep spaces in
 * a word. False if one is left open. */
bool words_split(Arena *arena, const char *text, unsigned syntax, Strings *out);
/* The parts between the separators, empty ones too, as of $PATH. None for NULL or "". */
Strings words_split_at(Arena *arena, const char *text, char separator);
/* `word`, in single quotes if a shell would otherwise change it. */
const char *words_quote(Arena *arena, const char *word);
bool words_contain(Strings words, const char *word);

void encode_words(Buffer *out, Strings words);
/* The words point into the input. */
Strings decode_words(Arena *arena, Decoder *in);
