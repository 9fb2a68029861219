#include "translate/haskell/characters.h"
#include "translate/haskell/limits.h"
#include "translate/haskell/literal.h"

#include <stdlib.h>
#include <string.h>

enum { BINARY = 2, OCTAL = 8, DECIMAL = 10, HEXADECIMAL = 16, LIMB = 1000000000, LARGEST_STEP = 1 << 27 };

/* A natural number in base LIMB, least limb first. Small steps are gathered before they are applied. */
typedef struct {
    Arena *arena;
    Indices limbs;
    uint32_t factor, addend;
} Natural;

static void natural_flush(Natural *number) {
    uint64_t carry = number->addend;
    EACH (limb, number->limbs) {
        carry += (uint64_t)*limb * number->factor;
        *limb = (uint32_t)(carry % LIMB);
        carry /= LIMB;
    }
    for (; carry > 0; carry /= LIMB) {
        vec_push(number->arena, &number->limbs, (uint32_t)(carry % LIMB));
    }
    number->factor = 1;
    number->addend = 0;
}

static void natural_step(Natural *number, uint32_t factor, uint32_t addend) {
    if (number->factor > LARGEST_STEP) {
        natural_flush(number);
    }
    number->factor *= factor;
    number->addend = number->addend * factor + addend;
}

/* The decimal digits of `digits * 2^power`; for a negative power, of `digits * 5^-power`. */
static const char *to_decimal(Arena *arena, const char *digits, uint32_t base, int32_t power) {
    Natural number = {.arena = arena, .factor = 1};
    for (; *digits; digits++) {
        natural_step(&number, base, character_digit(*digits));
    }
    for (int32_t i = 0; i < abs(power); i++) {
        natural_step(&number, power > 0 ? BINARY : DECIMAL / BINARY, 0);
    }
    natural_flush(&number);
    Buffer text = {.arena = arena};
    EACH_REVERSED (limb, number.limbs) {
        buffer_format(&text, text.size ? "%09u" : "%u", *limb);
    }
    return text.size ? buffer_text(&text) : "0";
}

static const char *skip_underscores(const char *at) {
    while (*at == '_') {
        at++;
    }
    return at;
}

static bool digit_follows(const char *at, uint32_t base) {
    return character_digit(*skip_underscores(at)) < base;
}

static void read_digits(LiteralReader *reader, uint32_t base, Buffer *digits) {
    while (digit_follows(reader->at, base)) {
        reader->at = skip_underscores(reader->at);
        buffer_add_char(digits, *reader->at++);
    }
}

static uint32_t read_base(LiteralReader *reader) {
    const char *at = reader->at;
    uint32_t base = DECIMAL;
    if (at[0] == '0' && (at[1] == 'x' || at[1] == 'X')) {
        base = HEXADECIMAL;
    } else if (at[0] == '0' && (at[1] == 'o' || at[1] == 'O')) {
        base = OCTAL;
    } else if (at[0] == '0' && (at[1] == 'b' || at[1] == 'B') &&
               extension_on(reader->extensions, EXTENSION_BINARY_LITERALS)) {
        base = BINARY;
    }
    if (base == DECIMAL || !digit_follows(at + 2, base)) {
        return DECIMAL;
    }
    reader->at += 2;
    return base;
}

/* False if there is none. Its size saturates past any limit. */
static bool read_exponent(LiteralReader *reader, const char *letters, int32_t *exponent) {
    const char *at = skip_underscores(reader->at);
    if (!*at || !strchr(letters, *at)) {
        return false;
    }
    const bool negative = *++at == '-';
    at += *at == '-' || *at == '+';
    if (character_digit(*at) >= DECIMAL) {
        return false;
    }
    int32_t size = 0;
    for (; digit_follows(at, DECIMAL); at++) {
        at = skip_underscores(at);
        size = size > LIMIT_DIGITS ? size : size * DECIMAL + (*at - '0');
    }
    reader->at = at;
    *exponent = negative ? -size : size;
    return true;
}

/* Under NumDecimals, a fraction whose value is whole is an integer. */
static void make_whole(Arena *arena, Literal *literal) {
    int32_t length = (int32_t)strlen(literal->digits);
    int32_t exponent = literal->digits[0] == '0' ? 0 : literal->exponent;
    for (; exponent < 0 && literal->digits[length - 1] == '0'; exponent++) {
        length--;
    }
    if (exponent >= 0) {
        literal->digits = arena_format(arena, "%.*s%.*d", length, literal->digits, exponent, 0);
        literal->kind = LITERAL_INTEGER;
        literal->exponent = 0;
    }
}

Literal literal_read_number(LiteralReader *reader) {
    const char *start = reader->at;
    const uint32_t base = read_base(reader);
    Literal literal = {.kind = LITERAL_INTEGER, .digits = "0"};
    Buffer digits = {.arena = reader->arena};
    read_digits(reader, base, &digits);
    const size_t whole_digits = digits.size;
    int32_t exponent = 0;
    if (base == DECIMAL ||
        (base == HEXADECIMAL && extension_on(reader->extensions, EXTENSION_HEX_FLOAT_LITERALS))) {
        if (reader->at[0] == '.' && character_digit(reader->at[1]) < base) {
            reader->at++;
            read_digits(reader, base, &digits);
        }
        if (read_exponent(reader, base == DECIMAL ? "eE" : "pP", &exponent) || digits.size > whole_digits) {
            literal.kind = LITERAL_FRACTION;
        }
    }
    const int exponent_limit = base == DECIMAL ? LIMIT_DIGITS : LIMIT_BINARY_EXPONENT;
    if (digits.size > LIMIT_DIGITS || abs(exponent) > exponent_limit) {
        reader->at = start;
        reader->problem =
            arena_format(reader->arena, "this number is past the limit of %d digits or an exponent of %d",
                         LIMIT_DIGITS, exponent_limit);
        return literal;
    }
    const int32_t places = (int32_t)(digits.size - whole_digits);
    if (base == DECIMAL) {
        const char *significant = buffer_text(&digits) + strspn(buffer_text(&digits), "0");
        literal.digits = *significant ? significant : "0";
        literal.exponent = exponent - places;
    } else {
        const int32_t power = exponent - 4 * places;
        literal.digits = to_decimal(reader->arena, buffer_text(&digits), base, power);
        literal.exponent = power < 0 ? power : 0;
    }
    if (literal.kind == LITERAL_FRACTION && *reader->at != '#' &&
        extension_on(reader->extensions, EXTENSION_NUM_DECIMALS)) {
        make_whole(reader->arena, &literal);
    }
    return literal;
}
