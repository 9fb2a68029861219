#include "translate/haskell/characters.h"
#include "translate/haskell/literal.h"

#include <string.h>

enum { LARGEST_CODE_POINT = 0x10FFFF, DELETE = 0x7F };

/* By code. SOH comes before SO, so the first match is the longest. */
static const char *const CONTROL_NAMES[] = {"NUL", "SOH", "STX", "ETX", "EOT", "ENQ", "ACK", "BEL", "BS",
                                            "HT",  "LF",  "VT",  "FF",  "CR",  "SO",  "SI",  "DLE", "DC1",
                                            "DC2", "DC3", "DC4", "NAK", "SYN", "ETB", "CAN", "EM",  "SUB",
                                            "ESC", "FS",  "GS",  "RS",  "US",  "SP"};

static uint32_t read_numeric_escape(LiteralReader *reader, uint32_t base) {
    uint32_t code = 0;
    for (; character_digit(*reader->at) < base; reader->at++) {
        code = code * base + character_digit(*reader->at);
        if (code > LARGEST_CODE_POINT) {
            reader->problem = "this escape is larger than the last character, \\1114111";
            return 0;
        }
    }
    return code;
}

/* Starts after the backslash. */
static uint32_t read_escape(LiteralReader *reader) {
    static const char LETTERS[] = "abfnrtv\\\"'";
    static const char MEANINGS[] = "\a\b\f\n\r\t\v\\\"'";
    const char *at = reader->at;
    const char *letter = *at ? strchr(LETTERS, *at) : NULL;
    if (letter) {
        reader->at++;
        return (uint32_t)MEANINGS[letter - LETTERS];
    }
    if (at[0] == '^' && at[1] >= '@' && at[1] <= '_') {
        reader->at += 2;
        return (uint32_t)(at[1] - '@');
    }
    const uint32_t base = *at == 'x' || *at == 'X' ? 16 : *at == 'o' || *at == 'O' ? 8 : 10;
    if (character_digit(at[base != 10]) < base) {
        reader->at += base != 10;
        return read_numeric_escape(reader, base);
    }
    for (uint32_t code = 0; code <= COUNT_OF(CONTROL_NAMES); code++) {
        const char *name = code < COUNT_OF(CONTROL_NAMES) ? CONTROL_NAMES[code] : "DEL";
        if (text_starts_with(at, name)) {
            reader->at += strlen(name);
            return code < COUNT_OF(CONTROL_NAMES) ? code : DELETE;
        }
    }
    reader->problem = "expected an escape such as `\\n`, `\\\\` or `\\65` after this backslash";
    return 0;
}

static uint32_t read_one(LiteralReader *reader) {
    const Character next = character_at(reader->at);
    reader->at += next.size;
    return next.code == '\\' ? read_escape(reader) : next.code;
}

Literal literal_read_character(LiteralReader *reader) {
    Literal literal = {.kind = LITERAL_CHAR};
    reader->at++;
    vec_push(reader->arena, &literal.characters, read_one(reader));
    if (*reader->at == '\'') {
        reader->at++;
    } else if (!reader->problem) {
        reader->problem = "expected `'` to end this character";
    }
    return literal;
}

/* Skips a backslash, white space and a backslash. False if there is no gap here. */
static bool skip_gap(LiteralReader *reader) {
    if (reader->at[0] != '\\' || character_at(reader->at + 1).class != CHARACTER_SPACE) {
        return false;
    }
    const char *at = reader->at + 1;
    while (character_at(at).class == CHARACTER_SPACE) {
        at += character_at(at).size;
    }
    if (*at == '\\') {
        reader->at = at + 1;
    } else {
        reader->problem = "expected a backslash to end this gap in the string";
    }
    return true;
}

/* Reads one character of a string, or something that stands for none. */
static void read_element(LiteralReader *reader, Indices *characters) {
    if (reader->at[0] == '\\' && reader->at[1] == '&') {
        reader->at += 2;
    } else if (!skip_gap(reader)) {
        vec_push(reader->arena, characters, read_one(reader));
    }
}

/* A line of a multiline string. Escapes and gaps never count as indentation. */
typedef struct {
    uint32_t indent;
    bool blank;
    Indices rest;
} StringLine;
typedef VEC(StringLine) StringLines;

static bool at_multiline_quotes(const LiteralReader *reader) {
    return text_starts_with(reader->at, "\"\"\"");
}

static StringLine read_string_line(LiteralReader *reader) {
    StringLine line = {.blank = true};
    for (; *reader->at == ' ' || *reader->at == '\t'; reader->at++) {
        line.indent += *reader->at == ' ' ? 1 : TAB_STOP - line.indent % TAB_STOP;
    }
    while (*reader->at && *reader->at != '\n' && !reader->problem && !at_multiline_quotes(reader)) {
        line.blank = false;
        read_element(reader, &line.rest);
    }
    return line;
}

/* Removes the indentation that the lines after the first share, and a newline at either end. */
static Indices join_string_lines(Arena *arena, StringLines lines) {
    uint32_t shared = UINT32_MAX;
    for (uint32_t i = 1; i < lines.count; i++) {
        if (!lines.items[i].blank && lines.items[i].indent < shared) {
            shared = lines.items[i].indent;
        }
    }
    const uint32_t from = lines.count > 1 && lines.items[0].blank && lines.items[0].indent == 0;
    const uint32_t to = lines.count - (lines.count > from + 1 && vec_last(lines).blank);
    Indices characters = {0};
    for (uint32_t i = from; i < to; i++) {
        const StringLine *line = &lines.items[i];
        if (i > from) {
            vec_push(arena, &characters, '\n');
        }
        for (uint32_t column = i ? shared : 0; column < line->indent && (i == 0 || !line->blank); column++) {
            vec_push(arena, &characters, ' ');
        }
        vec_append(arena, &characters, line->rest);
    }
    return characters;
}

static Indices read_multiline_string(LiteralReader *reader) {
    const char *start = reader->at;
    StringLines lines = {0};
    reader->at += 2;
    do {
        reader->at++;
        vec_push(reader->arena, &lines, read_string_line(reader));
    } while (*reader->at == '\n' && !reader->problem);
    if (at_multiline_quotes(reader)) {
        reader->at += 3;
    } else if (!reader->problem) {
        reader->at = start;
        reader->problem = "expected `\"\"\"` to end this string, found the end of the file";
    }
    return join_string_lines(reader->arena, lines);
}

Literal literal_read_string(LiteralReader *reader) {
    Literal literal = {.kind = LITERAL_STRING};
    if (extension_on(reader->extensions, EXTENSION_MULTILINE_STRINGS) && at_multiline_quotes(reader)) {
        literal.characters = read_multiline_string(reader);
        return literal;
    }
    const char *start = reader->at++;
    while (*reader->at && *reader->at != '\n' && *reader->at != '"' && !reader->problem) {
        read_element(reader, &literal.characters);
    }
    if (*reader->at == '"' && !reader->problem) {
        reader->at++;
    } else if (!reader->problem) {
        reader->at = start;
        reader->problem = "expected `\"` to end this string, found the end of the line";
    }
    return literal;
}
