#include "translate/gallina/name.h"

#include <stdlib.h>
#include <string.h>
#include <utf8proc.h>

enum { RING_OPERATOR = 0x2218, LAST_CODE_POINT = 0x10ffff };

static const char ring[] = "∘";

/* GHC's z-encoding: a character, and the two letters that stand for it. */
static const struct {
    char plain;
    char code[3];
} z_codes[] = {
    {'&', "za"}, {'|', "zb"}, {'^', "zc"}, {'$', "zd"}, {'=', "ze"}, {'>', "zg"},  {'#', "zh"},
    {'.', "zi"}, {'<', "zl"}, {'-', "zm"}, {'!', "zn"}, {'+', "zp"}, {'\'', "zq"}, {'\\', "zr"},
    {'/', "zs"}, {'*', "zt"}, {'_', "zu"}, {'%', "zv"}, {'z', "zz"}, {'Z', "ZZ"},  {'(', "ZL"},
    {')', "ZR"}, {'[', "ZM"}, {']', "ZN"}, {':', "ZC"},
};

/* Advances past one character. A byte that is not UTF-8 reads as U+FFFD. */
static int32_t next_code_point(const char **text) {
    unsigned char first = (unsigned char)**text;
    if (first < 0x80) {
        ++*text;
        return first;
    }
    int32_t code = 0;
    utf8proc_ssize_t size =
        utf8proc_iterate((const uint8_t *)*text, (utf8proc_ssize_t)strnlen(*text, 4), &code);
    *text += size > 0 ? size : 1;
    return size > 0 ? code : 0xfffd;
}

static bool is_ascii_alphanumeric(int32_t code) {
    return (code >= 'a' && code <= 'z') || (code >= 'A' && code <= 'Z') || (code >= '0' && code <= '9');
}

/* Coq takes letters, digits and subscripts, but neither the combining marks nor the superscripts of GHC. */
static bool fits_identifier(int32_t code) {
    if (code < 0x80) {
        return is_ascii_alphanumeric(code) || code == '_' || code == '\'';
    }
    if (code >= 0x2070 && code <= 0x2089) {
        return code >= 0x2080;
    }
    utf8proc_category_t category = utf8proc_category(code);
    return (category >= UTF8PROC_CATEGORY_LU && category <= UTF8PROC_CATEGORY_LO) ||
           category == UTF8PROC_CATEGORY_ND;
}

static bool is_identifier(const char *text) {
    while (*text) {
        if (!fits_identifier(next_code_point(&text))) {
            return false;
        }
    }
    return true;
}

int coq_name_compare(CoqName left, CoqName right) {
    int order = name_compare(left.module, right.module);
    return order ? order : name_compare(left.base, right.base);
}

/* The end of a leading `Upper.` that has something after it, or NULL. */
static const char *skip_qualifier(const char *text) {
    if (!*text) {
        return NULL;
    }
    int32_t first = next_code_point(&text);
    if (first < 0x80 ? first < 'A' || first > 'Z' : !utf8proc_isupper(first)) {
        return NULL;
    }
    while (*text && *text != '.') {
        if (!fits_identifier(next_code_point(&text))) {
            return NULL;
        }
    }
    return *text && text[1] ? text + 1 : NULL;
}

CoqName coq_name_parse(NameTable *names, const char *text) {
    const char *base = text;
    for (const char *next = skip_qualifier(base); next; next = skip_qualifier(base)) {
        base = next;
    }
    /* `Z` and `N` are modules inside Coq's files, and cannot be required themselves. */
    if (base - text > 3 && base[-3] == '.' && (base[-2] == 'Z' || base[-2] == 'N')) {
        base -= 2;
    }
    Name module = base == text ? NULL : name_intern(names, (Bytes){text, (size_t)(base - text - 1)});
    return (CoqName){module, name_of(names, base)};
}

const char *coq_name_text(Arena *arena, CoqName name) {
    return name.module ? ARENA_JOIN(arena, name.module->text, ".", name.base->text) : name.base->text;
}

static void encode_character(Buffer *out, int32_t code) {
    for (size_t i = 0; i < COUNT_OF(z_codes); i++) {
        if (code == z_codes[i].plain) {
            buffer_add_text(out, z_codes[i].code);
            return;
        }
    }
    if (is_ascii_alphanumeric(code)) {
        buffer_add_char(out, (char)code);
        return;
    }
    int32_t leading = code;
    while (leading > 0xf) {
        leading >>= 4;
    }
    buffer_format(out, "z%s%xU", leading > 9 ? "0" : "", (unsigned)code);
}

static bool encode_tuple(Buffer *out, const char *text) {
    if (text[0] != '(') {
        return false;
    }
    bool unboxed = text[1] == '#';
    const char *inside = text + (unboxed ? 2 : 1);
    size_t commas = strspn(inside, ",");
    if (strcmp(inside + commas, unboxed ? "#)" : ")") != 0) {
        return false;
    }
    buffer_format(out, "Z%zu%c", commas ? commas + 1 : 0, unboxed ? 'H' : 'T');
    return true;
}

static Name encode(NameTable *names, const char *prefix, const char *text, size_t leading_rings) {
    Arena *scratch = arena_open();
    Buffer out = {.arena = scratch};
    buffer_add_text(&out, prefix);
    for (size_t i = 0; i < leading_rings; i++) {
        encode_character(&out, RING_OPERATOR);
    }
    if (!encode_tuple(&out, text)) {
        while (*text) {
            encode_character(&out, next_code_point(&text));
        }
    }
    buffer_add_text(&out, "__");
    Name name = name_intern(names, buffer_bytes(&out));
    arena_close(scratch);
    return name;
}

Name coq_encode(NameTable *names, Name base) {
    return is_identifier(base->text) ? base : encode(names, "op_", base->text, 0);
}

/* Padded with NULs, and in the order of their bytes. */
typedef char Word[12];

static bool is_word_among(Bytes text, const Word *words, size_t count) {
    if (text.size == 0 || text.size >= sizeof(Word)) {
        return false;
    }
    size_t first = 0;
    for (size_t end = count; first < end;) {
        const size_t middle = (first + end) / 2;
        if (words[middle][0] < text.data[0]) {
            first = middle + 1;
        } else {
            end = middle;
        }
    }
    for (size_t i = first; i < count && words[i][0] == text.data[0]; i++) {
        if (!words[i][text.size] && memcmp(words[i], text.data, text.size) == 0) {
            return true;
        }
    }
    return false;
}

static bool is_escaped_word(Name name) {
    static const Word words[] = {"Prop",  "Set",    "Type", "as",   "cons",   "exists", "fix",
                                 "for",   "forall", "fun",  "inl",  "inr",    "is",     "left",
                                 "match", "mod",    "nil",  "pair", "return", "right",  "with"};
    size_t length = name->length;
    while (length > 0 && name->text[length - 1] == '_') {
        length--;
    }
    return is_word_among((Bytes){name->text, length}, words, COUNT_OF(words));
}

static bool is_all_rings(const char *text) {
    while (text_starts_with(text, ring)) {
        text += sizeof ring - 1;
    }
    return !*text;
}

Name coq_mangle(NameTable *names, Name haskell, bool local) {
    const char *text = haskell->text;
    if (is_identifier(text)) {
        return is_escaped_word(haskell) ? name_format(names, "%s_", text) : haskell;
    }
    if (name_is(haskell, "#.")) {
        return name_of(names, "hash_compose");
    }
    const char *prefix = local ? "lop_" : "op_";
    if (strspn(text, ".") == haskell->length) {
        return encode(names, prefix, "", haskell->length);
    }
    return encode(names, prefix, is_all_rings(text) ? name_format(names, "⟨%s⟩", text)->text : text, 0);
}

bool coq_is_operator(Name base) {
    return base->length > sizeof "op___" - 1 && text_starts_with(base->text, "op_") &&
           text_ends_with(base->text, "__") && !text_ends_with(base->text, "____");
}

/* Reads one z-encoded symbol, or gives 0. */
static int32_t decode_character(const char **text) {
    const char *at = *text;
    for (size_t i = 0; i < COUNT_OF(z_codes); i++) {
        if (at[0] == z_codes[i].code[0] && at[1] == z_codes[i].code[1]) {
            *text += 2;
            return z_codes[i].plain;
        }
    }
    if (at[0] != 'z' || at[1] < '0' || at[1] > '9') {
        return 0;
    }
    char *end = NULL;
    long code = strtol(at + 1, &end, 16);
    if (*end != 'U' || code > LAST_CODE_POINT) {
        return 0;
    }
    *text = end + 1;
    return (int32_t)code;
}

/* Beyond ASCII, only blocks that are complete in the oldest Unicode table of any Coq that we support. */
static bool fits_notation(int32_t code) {
    if (code < 0x80) {
        return code && strchr("+-*/\\<>=~!@#%^&|:?$.", code);
    }
    return code == 0xac || code == 0xb1 || code == 0xd7 || code == 0xf7 || code == 0x2022 ||
           (code >= 0x2190 && code <= 0x22ff) || (code >= 0x25a0 && code <= 0x266f) ||
           (code >= 0x27c0 && code <= 0x27ff) || (code >= 0x2900 && code <= 0x2aff);
}

const char *coq_operator_symbol(Arena *arena, Name base) {
    if (!coq_is_operator(base)) {
        return NULL;
    }
    Buffer symbol = {.arena = arena};
    const char *end = base->text + base->length - 2;
    for (const char *at = base->text + 3; at < end;) {
        int32_t code = decode_character(&at);
        if (!fits_notation(code)) {
            return NULL;
        }
        uint8_t bytes[4];
        buffer_add(&symbol, (const char *)bytes, (size_t)utf8proc_encode_char(code, bytes));
    }
    static const char *const without_notation[] = {"$", "$!", "<*", "&"};
    const char *text = buffer_text(&symbol);
    return text_is_among(text, without_notation, COUNT_OF(without_notation)) ? NULL : text;
}

bool coq_word_is_reserved(Bytes word) {
    static const Word words[] = {"Axiom",  "CoFixpoint", "Definition", "Fixpoint", "Hypothesis", "Parameter",
                                 "Prop",   "SProp",      "Set",        "Theorem",  "Type",       "Variable",
                                 "_",      "as",         "at",         "by",       "cofix",      "else",
                                 "end",    "exists",     "exists2",    "fix",      "for",        "forall",
                                 "fun",    "if",         "in",         "let",      "match",      "mod",
                                 "return", "then",       "using",      "where",    "with"};
    return is_word_among(word, words, COUNT_OF(words));
}

bool coq_is_reserved(Name base) {
    return coq_word_is_reserved((Bytes){base->text, base->length});
}
