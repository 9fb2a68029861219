#include "translate/report/range.h"

#include <ctype.h>

enum { DECIMAL = 10, HALF_BITS = 64, WITHOUT_LIMIT = 2 * WITHOUT_MAXIMUM };

static Bound least(Bound left, Bound right) {
    return left < right ? left : right;
}

static Bound greatest(Bound left, Bound right) {
    return left > right ? left : right;
}

static Bound saturate(Bound number) {
    return greatest(-RANGE_LIMIT, least(number, RANGE_LIMIT));
}

static Bound times(Bound left, Bound right) {
    /* Not __builtin_mul_overflow: under clang that needs a run-time library. */
    const Bound size = greatest(left, -left);
    if (size && greatest(right, -right) > RANGE_LIMIT / size) {
        return (left < 0) == (right < 0) ? RANGE_LIMIT : -RANGE_LIMIT;
    }
    return left * right;
}

Range range_between(Bound low, Bound high) {
    return (Range){saturate(low), saturate(high), 0};
}

Bound bound_read(const char **text) {
    const bool negative = **text == '-';
    Bound number = 0;
    for (*text += negative; isdigit((unsigned char)**text); ++*text) {
        number = least(number * DECIMAL + (**text - '0'), RANGE_LIMIT);
    }
    return negative ? -number : number;
}

Relation relation_read(const char **text) {
    const char first = **text;
    const bool or_equal = first && (*text)[1] == '=';
    Relation relation = 0;
    if (first == '<' || first == '>') {
        relation = (first == '<' ? RELATION_LESS : RELATION_GREATER) | (or_equal ? RELATION_EQUAL : 0);
    } else if (or_equal && (first == '=' || first == '/')) {
        relation = first == '=' ? RELATION_EQUAL : RELATION_LESS | RELATION_GREATER;
    }
    *text += relation ? 1 + or_equal : 0;
    return relation;
}

Relation relation_flip(Relation relation) {
    return (relation & RELATION_EQUAL) | (relation & RELATION_LESS ? RELATION_GREATER : 0) |
           (relation & RELATION_GREATER ? RELATION_LESS : 0);
}

bool range_is_empty(Range range) {
    return range.low > range.high || (range.low == range.high && !range_has(range, range.low));
}

bool range_is_point(Range range) {
    return range.low == range.high && -RANGE_LIMIT < range.low && range.low < RANGE_LIMIT;
}

static uint8_t point_mask(Bound number) {
    return number == 0 ? WITHOUT_ZERO : number == -1 ? WITHOUT_MINUS_ONE : 0;
}

bool range_has(Range range, Bound number) {
    return range.low <= number && number <= range.high && !(range.without & point_mask(number));
}

bool range_is_within(Range inner, Range outer) {
    return range_is_empty(inner) || (outer.low <= inner.low && inner.high <= outer.high);
}

Relation range_compare(Range range, Bound number) {
    if (range_is_empty(range)) {
        return 0;
    }
    return (range.low < number ? RELATION_LESS : 0) | (range_has(range, number) ? RELATION_EQUAL : 0) |
           (range.high > number ? RELATION_GREATER : 0);
}

Range range_meet(Range left, Range right) {
    return (Range){greatest(left.low, right.low), least(left.high, right.high), left.without | right.without};
}

static uint8_t all_without(Range range) {
    return range.without | (range_has(range, 0) ? 0 : WITHOUT_ZERO) |
           (range_has(range, -1) ? 0 : WITHOUT_MINUS_ONE);
}

Range range_join(Range left, Range right) {
    if (range_is_empty(left) || range_is_empty(right)) {
        return range_is_empty(left) ? right : left;
    }
    return (Range){least(left.low, right.low), greatest(left.high, right.high),
                   all_without(left) & all_without(right)};
}

Range range_tighten(Range range) {
    while (range.without & point_mask(range.low)) {
        range.low++;
    }
    while (range.without & point_mask(range.high)) {
        range.high--;
    }
    return range;
}

static Range without_point(Range range, Bound point, bool whole) {
    range.without |= point_mask(point);
    range.low += whole && range.low == point;
    range.high -= whole && range.high == point;
    return range;
}

Range range_restrict(Range range, Relation relation, Range other, bool whole) {
    if (!relation || range_is_empty(other)) {
        return RANGE_EMPTY;
    }
    if (relation == RELATION_EQUAL) {
        return range_meet(range, other);
    }
    const bool strict = !(relation & RELATION_EQUAL);
    if (!(relation & RELATION_GREATER)) {
        range.high = least(range.high, other.high);
        range = strict && other.high < RANGE_LIMIT ? without_point(range, other.high, whole) : range;
        range.without |=
            (strict ? WITHOUT_MAXIMUM : 0) | (other.high == 0 ? other.without & WITHOUT_ZERO : 0);
    } else if (!(relation & RELATION_LESS)) {
        range.low = greatest(range.low, other.low);
        range = strict && other.low > -RANGE_LIMIT ? without_point(range, other.low, whole) : range;
        range.without |= (strict ? WITHOUT_MINIMUM : 0) | (other.low == 0 ? other.without & WITHOUT_ZERO : 0);
    } else if (strict && range_is_point(other)) {
        range = without_point(range, other.low, whole);
    }
    return whole ? range_tighten(range) : range;
}

Range range_negate(Range range) {
    return (Range){-range.high, -range.low, range.without & WITHOUT_ZERO};
}

Range range_abs(Range range) {
    if (range.low >= 0 || range.high <= 0) {
        return range.low >= 0 ? range : range_negate(range);
    }
    return range_meet(range_join(range, range_negate(range)), range_between(0, RANGE_LIMIT));
}

Range range_add(Range left, Range right) {
    if (range_is_empty(left) || range_is_empty(right)) {
        return RANGE_EMPTY;
    }
    Range sum =
        range_between(least(left.low, right.low) == -RANGE_LIMIT ? -RANGE_LIMIT : left.low + right.low,
                      greatest(left.high, right.high) == RANGE_LIMIT ? RANGE_LIMIT : left.high + right.high);
    const bool same_sign = least(left.low, right.low) >= 0 || greatest(left.high, right.high) <= 0;
    sum.without = same_sign ? (all_without(left) | all_without(right)) & WITHOUT_ZERO : 0;
    return sum;
}

Range range_subtract(Range left, Range right) {
    return range_add(left, range_negate(right));
}

Range range_multiply(Range left, Range right) {
    if (range_is_empty(left) || range_is_empty(right)) {
        return RANGE_EMPTY;
    }
    const Bound corners[] = {times(left.low, right.low), times(left.low, right.high),
                             times(left.high, right.low), times(left.high, right.high)};
    Range product = RANGE_EMPTY;
    for (size_t i = 0; i < COUNT_OF(corners); i++) {
        product.low = least(product.low, corners[i]);
        product.high = greatest(product.high, corners[i]);
    }
    product.without = all_without(left) & all_without(right) & WITHOUT_ZERO;
    return product;
}

Range range_maximum(Range left, Range right) {
    const Range either = range_join(left, right);
    return range_meet(either, range_between(greatest(left.low, right.low), RANGE_LIMIT));
}

static Bound quotient(Bound dividend, Bound divisor, bool floors) {
    return dividend / divisor - (floors && dividend % divisor < 0);
}

Range range_divide(Range left, Range right, bool floors) {
    if (range_is_empty(left) || range_is_empty(right) || right.low < 0) {
        return range_is_empty(left) || range_is_empty(right) ? RANGE_EMPTY : RANGE_ALL;
    }
    /* Where the divisor is 0 there is no result. Twice the limit stands for any larger divisor. */
    const Bound small = greatest(right.low, 1);
    const Bound large = right.high == RANGE_LIMIT ? 2 * RANGE_LIMIT : greatest(right.high, 1);
    return range_between(
        left.low == -RANGE_LIMIT ? left.low : quotient(left.low, left.low < 0 ? small : large, floors),
        left.high == RANGE_LIMIT ? left.high : quotient(left.high, left.high < 0 ? large : small, floors));
}

Range range_remainder(Range left, Range right, bool floors) {
    if (range_is_empty(left) || range_is_empty(right)) {
        return RANGE_EMPTY;
    }
    if (range_is_point(left) && range_is_point(right) && right.low > 0) {
        const Bound rest = left.low - right.low * quotient(left.low, right.low, floors);
        return range_between(rest, rest);
    }
    const Bound divisor = range_abs(right).high;
    const Bound size = divisor == RANGE_LIMIT ? divisor : greatest(divisor - 1, 0);
    const Range sign = floors ? right : left;
    return range_between(sign.low < 0 ? -size : 0, sign.high > 0 ? size : 0);
}

static Bound raised(Bound base, Bound exponent) {
    Bound result = 1;
    for (; exponent > 0; exponent /= 2, base = times(base, base)) {
        result = exponent % 2 ? times(result, base) : result;
    }
    return result;
}

Range range_power(Range base, Range exponent) {
    if (range_is_empty(base) || range_is_empty(exponent)) {
        return RANGE_EMPTY;
    }
    const bool constant = range_is_point(exponent);
    if (constant && exponent.low % 2 == 0) {
        base = range_abs(base);
    }
    Range power = RANGE_ALL;
    if (constant || base.low > 0) {
        power = range_between(raised(base.low, exponent.low), raised(base.high, exponent.high));
    } else if (base.low == 0) {
        power.low = 0;
    }
    power.without = all_without(base) & WITHOUT_ZERO;
    return power;
}

/* Small numbers take a byte, and so do the limits. */
static void encode_bound(Buffer *out, Bound bound) {
    const Bound size = greatest(bound, -bound);
    const Bound folded = 4 * (size == RANGE_LIMIT ? 0 : size + 1) + 2 * (bound < 0);
    const bool wide = folded >> HALF_BITS != 0;
    encode_number(out, (uint64_t)folded | wide);
    if (wide) {
        encode_number(out, (uint64_t)(folded >> HALF_BITS));
    }
}

static Bound decode_bound(Decoder *in) {
    Bound folded = decode_number(in);
    if (folded & 1) {
        folded |= (Bound)(decode_number(in) & INT64_MAX) << HALF_BITS;
    }
    const Bound size = folded / 4 ? saturate(folded / 4 - 1) : RANGE_LIMIT;
    return folded & 2 ? -size : size;
}

void range_encode(Buffer *out, Range range) {
    encode_bound(out, range.low);
    encode_bound(out, range.high);
    encode_number(out, range.without);
}

Range range_decode(Decoder *in) {
    Range range = {.low = decode_bound(in)};
    range.high = decode_bound(in);
    range.without = (uint8_t)decode_below(in, WITHOUT_LIMIT);
    return range;
}
