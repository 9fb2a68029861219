#include "translate/lower/literal.h"

#include "translate/entities/regular.h"

#include <string.h>
#include <utf8proc.h>

enum { LARGEST_EXPONENT = 4096 };

static Term *lower_integer(Lowerer *lowerer, const char *digits, Type *type, Span span) {
    Arena *arena = lowerer->arena;
    Term *convert = lower_global(lowerer, world_known(lowerer->world, KNOWN_FROM_INTEGER),
                                 VEC_OF(arena, Types, type), span);
    return term_app(arena, convert, term_number(arena, digits));
}

static Term *scaled(Lowerer *lowerer, const char *digits, int32_t zeros) {
    Buffer text = {.arena = lowerer->arena};
    buffer_add_text(&text, digits);
    for (int32_t i = 0; i < zeros; i++) {
        buffer_add_char(&text, '0');
    }
    return term_number(lowerer->arena, buffer_text(&text));
}

static Regularity regularity_at(Lowerer *lowerer, Known class, Type *type) {
    Arena *arena = lowerer->arena;
    return constraint_regularity(lowerer->world,
                                 type_app(arena, type_con(arena, world_known(lowerer->world, class)), type));
}

static Term *call_at(Lowerer *lowerer, Known function, Type *type, Term *argument, Span span) {
    Arena *arena = lowerer->arena;
    return term_app(arena, lower_known(lowerer, function, VEC_OF(arena, Types, type), span), argument);
}

static Type *known_type(Lowerer *lowerer, Known type) {
    return type_con(lowerer->arena, world_known(lowerer->world, type));
}

static Type *rational_type(Lowerer *lowerer) {
    return type_app(lowerer->arena, known_type(lowerer, KNOWN_RATIO), known_type(lowerer, KNOWN_INTEGER));
}

/* Whether digits * 10^exponent is written in lowest terms. */
static bool is_reduced(const Literal *literal) {
    return literal->exponent >= 0 || strchr("1379", literal->digits[strlen(literal->digits) - 1]);
}

static Term *lower_fraction(Lowerer *lowerer, const Literal *literal, Type *type, Span span) {
    Arena *arena = lowerer->arena;
    if (literal->exponent > LARGEST_EXPONENT || literal->exponent < -LARGEST_EXPONENT) {
        return lower_unsupported(lowerer, span, "a number with a huge exponent");
    }
    Term *ratio = term_apply(arena, program_constant(lowerer->program, "Coq.QArith.QArith_base.Qmake"),
                             VEC_OF(arena, Terms, scaled(lowerer, literal->digits, literal->exponent),
                                    scaled(lowerer, "1", -literal->exponent)));
    /* A written `fromRational` may look at the numerator, and Rational's gives it lowest terms. */
    if (!is_reduced(literal) && regularity_at(lowerer, KNOWN_FRACTIONAL, type) != REGULAR) {
        ratio = call_at(lowerer, KNOWN_FROM_RATIONAL, rational_type(lowerer), ratio, span);
    }
    return call_at(lowerer, KNOWN_FROM_RATIONAL, type, ratio, span);
}

static Term *lower_magnitude(Lowerer *lowerer, const Literal *literal, Type *type, Span span) {
    return literal->kind == LITERAL_INTEGER ? lower_integer(lowerer, literal->digits, type, span)
                                            : lower_fraction(lowerer, literal, type, span);
}

/* Under two extensions -1 is `fromInteger (-1)`, which a regular instance cannot tell from `negate 1`. */
static Term *lower_negative(Lowerer *lowerer, const Literal *literal, Type *type, Span span) {
    const Extensions extensions = lowerer->module->extensions;
    const bool is_whole = literal->kind == LITERAL_INTEGER;
    const bool converts = (extension_on(extensions, EXTENSION_NEGATIVE_LITERALS) ||
                           extension_on(extensions, EXTENSION_LEXICAL_NEGATION)) &&
                          !literal->negated && !literal->unboxed &&
                          literal->digits[strspn(literal->digits, "0")];
    if (!converts || regularity_at(lowerer, is_whole ? KNOWN_NUM : KNOWN_FRACTIONAL, type) == REGULAR) {
        return call_at(lowerer, KNOWN_NEGATE, type, lower_magnitude(lowerer, literal, type, span), span);
    }
    Type *exact = is_whole ? known_type(lowerer, KNOWN_INTEGER) : rational_type(lowerer);
    Term *magnitude = lower_magnitude(lowerer, literal, exact, span);
    return is_whole ? call_at(lowerer, KNOWN_NEGATIVE_LITERAL, type, magnitude, span)
                    : call_at(lowerer, KNOWN_FROM_RATIONAL, type,
                              call_at(lowerer, KNOWN_NEGATE, exact, magnitude, span), span);
}

static bool is_printable(uint32_t character) {
    return character >= ' ' && character <= '~';
}

static Term *quoted(Lowerer *lowerer, const char *wrapper, Indices characters) {
    Buffer text = {.arena = lowerer->arena};
    EACH (character, characters) {
        buffer_add_char(&text, (char)*character);
    }
    return term_app(lowerer->arena, program_constant(lowerer->program, wrapper),
                    term_string(lowerer->arena, buffer_bytes(&text)));
}

static Term *lower_character(Lowerer *lowerer, uint32_t character) {
    Arena *arena = lowerer->arena;
    if (is_printable(character)) {
        return quoted(lowerer, "GHC.Char.hs_char__", (Indices){&character, 1, 1});
    }
    Type *type = type_con(arena, world_known(lowerer->world, KNOWN_INT));
    return term_app(arena, program_constant(lowerer->program, "GHC.Char.chr"),
                    lower_integer(lowerer, arena_format(arena, "%u", character), type, (Span){0}));
}

/* Coq's strings are bytes, so only runs of printable ASCII are written as strings. */
static Term *lower_string(Lowerer *lowerer, Indices characters) {
    Arena *arena = lowerer->arena;
    Type *element = type_con(arena, world_known(lowerer->world, KNOWN_CHAR));
    Term *rest = NULL;
    for (uint32_t end = characters.count; end > 0;) {
        uint32_t start = end;
        while (start > 0 && is_printable(characters.items[start - 1])) {
            start--;
        }
        if (start == end) {
            rest = lower_cons(lowerer, element, lower_character(lowerer, characters.items[--end]),
                              rest ? rest : lower_nil(lowerer, element));
            continue;
        }
        Term *run = quoted(lowerer, "GHC.Base.hs_string__", VEC_SLICE(characters, start, end));
        rest = rest ? term_apply(arena, program_constant(lowerer->program, "Coq.Init.Datatypes.app"),
                                 VEC_OF(arena, Terms, run, rest))
                    : run;
        end = start;
    }
    return rest ? rest : quoted(lowerer, "GHC.Base.hs_string__", characters);
}

Term *literal_message(Lowerer *lowerer, const char *text) {
    Indices characters = {0};
    while (*text) {
        utf8proc_int32_t character = 0;
        utf8proc_ssize_t size = utf8proc_iterate((const utf8proc_uint8_t *)text, -1, &character);
        vec_push(lowerer->arena, &characters, size > 0 ? (uint32_t)character : '?');
        text += size > 0 ? size : 1;
    }
    return lower_string(lowerer, characters);
}

bool literal_is_plain_string(Lowerer *lowerer, Type *type) {
    return !extension_on(lowerer->module->extensions, EXTENSION_OVERLOADED_STRINGS) ||
           (type && type_head(type) == world_known(lowerer->world, KNOWN_LIST));
}

Term *literal_lower(Lowerer *lowerer, const Literal *literal, Type *type, Span span) {
    Arena *arena = lowerer->arena;
    if (literal->unboxed && literal->kind != LITERAL_INTEGER) {
        return lower_unsupported(lowerer, span, "an unboxed literal");
    }
    if (literal->kind == LITERAL_CHAR) {
        return lower_character(lowerer, literal->characters.items[0]);
    }
    Types types = VEC_OF(arena, Types, type);
    if (literal->kind == LITERAL_STRING) {
        Term *string = lower_string(lowerer, literal->characters);
        return literal_is_plain_string(lowerer, type)
                   ? string
                   : term_app(arena, lower_known(lowerer, KNOWN_FROM_STRING, types, span), string);
    }
    return literal->negative ? lower_negative(lowerer, literal, type, span)
                             : lower_magnitude(lowerer, literal, type, span);
}
