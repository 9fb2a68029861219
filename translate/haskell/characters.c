#include "translate/haskell/characters.h"

#include "support/text.h"

#include <string.h>
#include <utf8proc.h>

enum { NO_DIGIT = 16 };

const uint8_t ASCII_CLASSES[INT8_MAX + 1] = {
    ['\t' ... '\r'] = CHARACTER_SPACE, [' '] = CHARACTER_SPACE,          ['a' ... 'z'] = CHARACTER_LOWER,
    ['_'] = CHARACTER_LOWER,           ['A' ... 'Z'] = CHARACTER_UPPER,  ['0' ... '9'] = CHARACTER_INNER,
    ['\''] = CHARACTER_INNER,          ['!'] = CHARACTER_SYMBOL,         ['#' ... '&'] = CHARACTER_SYMBOL,
    ['*'] = CHARACTER_SYMBOL,          ['+'] = CHARACTER_SYMBOL,         ['-' ... '/'] = CHARACTER_SYMBOL,
    [':'] = CHARACTER_SYMBOL,          ['<' ... '@'] = CHARACTER_SYMBOL, ['\\'] = CHARACTER_SYMBOL,
    ['^'] = CHARACTER_SYMBOL,          ['|'] = CHARACTER_SYMBOL,         ['~'] = CHARACTER_SYMBOL,
};

static CharacterClass unicode_class(int32_t code) {
    switch (utf8proc_category(code)) {
    case UTF8PROC_CATEGORY_LU:
    case UTF8PROC_CATEGORY_LT:
        return CHARACTER_UPPER;
    case UTF8PROC_CATEGORY_LL:
    case UTF8PROC_CATEGORY_LO:
        return CHARACTER_LOWER;
    case UTF8PROC_CATEGORY_LM:
    case UTF8PROC_CATEGORY_MN:
    case UTF8PROC_CATEGORY_ND:
    case UTF8PROC_CATEGORY_NL:
    case UTF8PROC_CATEGORY_NO:
        return CHARACTER_INNER;
    case UTF8PROC_CATEGORY_PC:
    case UTF8PROC_CATEGORY_PD:
    case UTF8PROC_CATEGORY_PO:
    case UTF8PROC_CATEGORY_SM:
    case UTF8PROC_CATEGORY_SC:
    case UTF8PROC_CATEGORY_SK:
    case UTF8PROC_CATEGORY_SO:
        return CHARACTER_SYMBOL;
    case UTF8PROC_CATEGORY_ZS:
        return CHARACTER_SPACE;
    default:
        return CHARACTER_OTHER;
    }
}

Character character_beyond_ascii(const char *at) {
    utf8proc_int32_t code = 0;
    const utf8proc_ssize_t size = utf8proc_iterate((const uint8_t *)at, (ssize_t)strnlen(at, 4), &code);
    if (size <= 0) {
        return (Character){CHARACTER_OTHER, (uint8_t)*at, 1};
    }
    return (Character){unicode_class(code), (uint32_t)code, (uint32_t)size};
}

uint32_t character_digit(char c) {
    if (c >= '0' && c <= '9') {
        return (uint32_t)(c - '0');
    }
    if (c >= 'a' && c <= 'f') {
        return (uint32_t)(c - 'a' + 10);
    }
    return c >= 'A' && c <= 'F' ? (uint32_t)(c - 'A' + 10) : NO_DIGIT;
}

const char *characters_skip_name(const char *at) {
    for (;;) {
        const Character next = character_at(at);
        if (next.class < CHARACTER_LOWER) {
            return at;
        }
        at += next.size;
    }
}

const char *characters_skip_symbols(const char *at) {
    for (;;) {
        const Character next = character_at(at);
        if (next.class != CHARACTER_SYMBOL) {
            return at;
        }
        at += next.size;
    }
}

bool characters_start_line_comment(const char *at) {
    return at[0] == '-' && at[1] == '-' && character_at(at + strspn(at, "-")).class != CHARACTER_SYMBOL;
}

const char *characters_skip_block_comment(const char *at) {
    size_t depth = 0;
    while ((at = strpbrk(at, "{-"))) {
        if (at[0] == '{' && at[1] == '-') {
            depth++;
            at += 2;
        } else if (at[0] == '-' && at[1] == '}') {
            at += 2;
            if (--depth == 0) {
                return at;
            }
        } else {
            at++;
        }
    }
    return NULL;
}

bool characters_start_ignored_line(const char *at) {
    if (text_starts_with(at, "#!") || text_starts_with(at, "#pragma") || text_starts_with(at, "#line")) {
        return true;
    }
    return at[0] == '#' && at[1] == ' ' && character_digit(at[2]) < 10;
}
