#include "support/words.h"

#include "support/encoding.h"

#include <ctype.h>
#include <string.h>

static size_t separator_size(const char *text, unsigned syntax) {
    return *text == ',' && (syntax & WORDS_COMMAS) ? 1 : encoding_space_size(text);
}

bool words_split(Arena *arena, const char *text, unsigned syntax, Strings *out) {
    while (*text) {
        if (separator_size(text, syntax)) {
            text += separator_size(text, syntax);
            continue;
        }
        if (*text == '#' && (syntax & WORDS_COMMENTS)) {
            text += strcspn(text, "\n");
            continue;
        }
        Buffer word = {.arena = arena};
        for (; *text && !separator_size(text, syntax); text++) {
            /* Inside a word a single quote is a prime, as in the module `A'`. */
            if (*text != '"' && (*text != '\'' || word.size)) {
                buffer_add_char(&word, *text);
                continue;
            }
            const char *end = strchr(text + 1, *text);
            if (!end) {
                return false;
            }
            buffer_add(&word, text + 1, (size_t)(end - text - 1));
            text = end;
        }
        vec_push(arena, out, buffer_text(&word));
    }
    return true;
}

Strings words_split_at(Arena *arena, const char *text, char separator) {
    Strings parts = {0};
    while (text && *text) {
        const char *end = strchrnul(text, separator);
        vec_push(arena, &parts, arena_substring(arena, text, (size_t)(end - text)));
        text = end + (*end != '\0');
    }
    return parts;
}

const char *words_quote(Arena *arena, const char *word) {
    bool plain = *word != '\0';
    for (const char *c = word; *c; c++) {
        plain =
            plain && (isalnum((unsigned char)*c) || (unsigned char)*c > '\x7f' || strchr("_-+=.,:/@%", *c));
    }
    if (plain) {
        return word;
    }
    Buffer out = {.arena = arena};
    buffer_add_char(&out, '\'');
    for (const char *c = word; *c; c++) {
        if (*c == '\'') {
            buffer_add_text(&out, "'\\'"); /* The quote that follows opens the string again. */
        }
        buffer_add_char(&out, *c);
    }
    buffer_add_char(&out, '\'');
    return buffer_text(&out);
}

bool words_contain(Strings words, const char *word) {
    return text_is_among(word, words.items, words.count);
}

void encode_words(Buffer *out, Strings words) {
    encode_number(out, words.count);
    EACH (word, words) {
        encode_string(out, *word);
    }
}

Strings decode_words(Arena *arena, Decoder *in) {
    Strings words = {0};
    for (uint32_t count = decode_count(in); count; count--) {
        const char *word = decode_string(in);
        if (!word) {
            *in = (Decoder){.failed = true};
            break;
        }
        vec_push(arena, &words, word);
    }
    return words;
}
