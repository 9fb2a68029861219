/* words.h: lists of words in settings and flag files. */
#pragma once

#include "support/codec.h"
#include "support/vec.h"

typedef enum {
    WORDS_COMMAS = 1,   /* A comma separates, as a space does. */
    WORDS_COMMENTS = 2, /* `#` at the start of a word hides the rest of the line. */
} WordSyntax;

/* Appends the words of `text`. Single or double quotes keep spaces in a word. False if a quote is left open.
 */
bool words_split(Arena *arena, const char *text, unsigned syntax, Strings *out);
/* `word`, in single quotes if a shell would otherwise change it. */
const char *words_quote(Arena *arena, const char *word);
bool words_contain(Strings words, const char *word);
void words_sort(Strings words);

void encode_words(Buffer *out, Strings words);
/* The words point into the input. */
Strings decode_words(Arena *arena, Decoder *in);
