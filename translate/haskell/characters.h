/* characters.h: Haskell's classes of characters (Report, section 2.2), and the comments made of them.
 * All text here is followed by a NUL. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

enum { TAB_STOP = 8 };

typedef enum {
    CHARACTER_OTHER,
    CHARACTER_SPACE,
    CHARACTER_SYMBOL,
    CHARACTER_LOWER, /* With the underscore. */
    CHARACTER_UPPER,
    CHARACTER_INNER, /* Digits, primes and accents: in a name, but not first. */
} CharacterClass;

typedef struct {
    CharacterClass class;
    uint32_t code, size;
} Character;

/* For character_at. */
extern const uint8_t ASCII_CLASSES[INT8_MAX + 1];
Character character_beyond_ascii(const char *at);

static inline Character character_at(const char *at) {
    const uint8_t first = (uint8_t)*at;
    return first <= INT8_MAX ? (Character){(CharacterClass)ASCII_CLASSES[first], first, 1}
                             : character_beyond_ascii(at);
}

/* From 0 to 15, or more for a character that is no digit in any base. */
uint32_t character_digit(char c);

const char *characters_skip_name(const char *at);
const char *characters_skip_symbols(const char *at);
/* Whether `at` starts a `--` comment, as opposed to an operator such as `-->`. */
bool characters_start_line_comment(const char *at);
/* `at` is on `{-`. Returns what follows the matching `-}`, or NULL if there is none. */
const char *characters_skip_block_comment(const char *at);
/* Whether the line at `at` is one that GHC ignores: `#!`, `#pragma`, or a line marker left by CPP. */
bool characters_start_ignored_line(const char *at);
