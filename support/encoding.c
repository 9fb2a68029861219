#include "support/encoding.h"

#include <ctype.h>
#include <string.h>
#include <utf8proc.h>

enum {
    BYTE_ORDER_MARK = 0xFEFF,
    ZERO_WIDTH_SPACE = 0x200B,
    WORD_JOINER = 0x2060,
    END_OF_FILE_MARK = 0x1A, /* Control-Z, which some DOS tools append. */
    HIGH_SURROGATE = 0xD800,
    LOW_SURROGATE = 0xDC00,
    SURROGATE_END = 0xE000,
    SUPPLEMENTARY_PLANES = 0x10000,
    PLAIN_STEP = 32,
};

typedef enum { ENCODING_UTF8, ENCODING_UTF16_LE, ENCODING_UTF16_BE, ENCODING_UTF32 } Encoding;

typedef struct {
    Arena *arena;
    Diags *diags;
    Source *source;
    Buffer text;
    Indices *guessed;
    uint32_t line;
    bool after_return;
} Decoding;

static bool starts_with(Bytes raw, const char *prefix, size_t size) {
    return raw.size >= size && memcmp(raw.data, prefix, size) == 0;
}

/* Without a mark, UTF-16 shows by the zero halves of its first two characters. */
static Encoding detect(Bytes raw) {
    if (starts_with(raw, "\xFF\xFE\0\0", 4) || starts_with(raw, "\0\0\xFE\xFF", 4)) {
        return ENCODING_UTF32;
    }
    const char *at = raw.data;
    const bool may_be_wide = raw.size >= 4 && raw.size % 2 == 0;
    if (starts_with(raw, "\xFF\xFE", 2) || (may_be_wide && at[0] && !at[1] && at[2] && !at[3])) {
        return ENCODING_UTF16_LE;
    }
    if (starts_with(raw, "\xFE\xFF", 2) || (may_be_wide && !at[0] && at[1] && !at[2] && at[3])) {
        return ENCODING_UTF16_BE;
    }
    return ENCODING_UTF8;
}

static bool refuse(const Decoding *decoding, const char *cause) {
    const Diag diag = {.severity = SEVERITY_ERROR,
                       .path = decoding->source->path,
                       .line = decoding->line,
                       .column = 1,
                       .text = cause};
    diag_add(decoding->diags, &diag);
    return false;
}

static bool add_character(Decoding *decoding, int32_t character) {
    const bool ends_crlf = character == '\n' && decoding->after_return;
    decoding->after_return = character == '\r';
    if (character == 0) {
        return refuse(decoding, "found a NUL byte, so this is not a text file; save it as UTF-8");
    }
    if (ends_crlf || (character == BYTE_ORDER_MARK && decoding->text.size == 0)) {
        return true;
    }
    if (character == '\r' || character == '\n') {
        buffer_add_char(&decoding->text, '\n');
        decoding->line++;
        return true;
    }
    utf8proc_uint8_t bytes[4];
    const utf8proc_ssize_t size = utf8proc_encode_char(character, bytes);
    buffer_add(&decoding->text, (const char *)bytes, (size_t)size);
    return true;
}

/* It has no early exit, so that the compiler tests many bytes at once. */
static inline bool is_plain(const uint8_t *at, size_t count) {
    uint8_t special = 0;
    for (size_t i = 0; i < count; i++) {
        special |= (uint8_t)((int8_t)at[i] <= 0) | (uint8_t)(at[i] == '\r');
    }
    return !special;
}

/* Copies, in one piece, the ASCII at `at` that needs no change. */
static const uint8_t *add_plain_run(Decoding *decoding, const uint8_t *at, const uint8_t *end) {
    const uint8_t *start = at;
    while (end - at >= PLAIN_STEP && is_plain(at, PLAIN_STEP)) {
        at += PLAIN_STEP;
    }
    while (at < end && is_plain(at, 1)) {
        at++;
    }
    decoding->line += (uint32_t)bytes_count_lines((Bytes){(const char *)start, (size_t)(at - start)});
    buffer_add(&decoding->text, (const char *)start, (size_t)(at - start));
    return at;
}

static bool decode_utf8(Decoding *decoding, const uint8_t *at, const uint8_t *end) {
    while (at < end) {
        if (!decoding->after_return) {
            at = add_plain_run(decoding, at, end);
            if (at == end) {
                break;
            }
        }
        utf8proc_int32_t character = 0;
        utf8proc_ssize_t size = utf8proc_iterate(at, end - at, &character);
        if (size <= 0) {
            character = *at;
            size = 1;
            if (decoding->guessed->count == 0 || vec_last(*decoding->guessed) != decoding->line) {
                vec_push(decoding->arena, decoding->guessed, decoding->line);
            }
        }
        if (!add_character(decoding, character)) {
            return false;
        }
        at += size;
    }
    return true;
}

static int32_t utf16_unit(const uint8_t *at, Encoding encoding) {
    return encoding == ENCODING_UTF16_LE ? at[0] | at[1] << 8 : at[0] << 8 | at[1];
}

static bool decode_utf16(Decoding *decoding, const uint8_t *at, const uint8_t *end, Encoding encoding) {
    for (; end - at >= 2; at += 2) {
        int32_t character = utf16_unit(at, encoding);
        if (character >= HIGH_SURROGATE && character < SURROGATE_END) {
            const int32_t low = end - at >= 4 ? utf16_unit(at + 2, encoding) : 0;
            if (character >= LOW_SURROGATE || low < LOW_SURROGATE || low >= SURROGATE_END) {
                return refuse(decoding, "this UTF-16 file has half of a surrogate pair; save it as UTF-8");
            }
            character = SUPPLEMENTARY_PLANES + ((character - HIGH_SURROGATE) << 10) + (low - LOW_SURROGATE);
            at += 2;
        }
        if (!add_character(decoding, character)) {
            return false;
        }
    }
    return at == end || refuse(decoding, "this UTF-16 file ends in half of a character; save it as UTF-8");
}

static bool decode(Decoding *decoding, Bytes raw) {
    if (raw.size == 0) {
        return true;
    }
    if (raw.size > ENCODING_SIZE_LIMIT) {
        return refuse(decoding, arena_format(decoding->arena, "the file has %zu bytes; the limit is %d MiB",
                                             raw.size, ENCODING_SIZE_LIMIT >> 20));
    }
    const uint8_t *start = (const uint8_t *)raw.data;
    const uint8_t *end = start + raw.size;
    const Encoding encoding = detect(raw);
    switch (encoding) {
    case ENCODING_UTF8:
        return decode_utf8(decoding, start, end[-1] == END_OF_FILE_MARK ? end - 1 : end);
    case ENCODING_UTF16_LE:
    case ENCODING_UTF16_BE:
        return decode_utf16(decoding, start, end, encoding);
    case ENCODING_UTF32:
        return refuse(decoding, "the file is in UTF-32; save it as UTF-8");
    }
    UNREACHABLE();
}

bool encoding_decode_noting(Arena *arena, Diags *diags, const char *path, Bytes raw, Source **out,
                            Indices *guessed) {
    Decoding decoding = {.arena = arena,
                         .diags = diags,
                         .source = NEW(arena, Source, .path = path),
                         .text = {.arena = arena},
                         .guessed = guessed,
                         .line = 1};
    if (!decode(&decoding, raw)) {
        return false;
    }
    if (decoding.text.size > 0 && decoding.text.data[decoding.text.size - 1] != '\n') {
        buffer_add_char(&decoding.text, '\n');
    }
    decoding.source->text = buffer_bytes(&decoding.text);
    *out = decoding.source;
    return true;
}

bool encoding_decode(Arena *arena, Diags *diags, const char *path, Bytes raw, Source **out) {
    Indices guessed = {0};
    return encoding_decode_noting(arena, diags, path, raw, out, &guessed);
}

bool encoding_refuse_wide(Diags *diags, const char *path, Bytes raw) {
    const Encoding encoding = detect(raw);
    if (encoding != ENCODING_UTF8) {
        diag_error(diags, (Span){.source = &(Source){.path = path}}, "the file is in %s; save it as UTF-8",
                   encoding == ENCODING_UTF32 ? "UTF-32" : "UTF-16");
    }
    return encoding == ENCODING_UTF8;
}

size_t encoding_space_size(const char *text) {
    if (isascii(*text)) {
        return isspace(*text) != 0;
    }
    utf8proc_int32_t character = 0;
    const utf8proc_ssize_t size = utf8proc_iterate(
        (const uint8_t *)text, (utf8proc_ssize_t)strnlen(text, sizeof character), &character);
    if (size <= 0) {
        return 0;
    }
    const utf8proc_category_t category = utf8proc_category(character);
    const bool blank = category == UTF8PROC_CATEGORY_ZS || category == UTF8PROC_CATEGORY_ZL ||
                       category == UTF8PROC_CATEGORY_ZP || character == ZERO_WIDTH_SPACE ||
                       character == WORD_JOINER || character == BYTE_ORDER_MARK;
    return blank ? (size_t)size : 0;
}
