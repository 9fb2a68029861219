/* range.h: sets of numbers, as intervals with a few points taken out.
 *
 * The bounds are whole, but the members need not be: 0.5 is in [0, 1] without 0. A bound of -RANGE_LIMIT
 * below, or of RANGE_LIMIT above, is no bound. Every operation gives a superset of the true result. */
#pragma once

#include "support/codec.h"

#include <stdbool.h>

/* Arenas align to 8 bytes. */
typedef __int128 Bound __attribute__((aligned(8)));
#define RANGE_LIMIT ((Bound)1 << 100)

/* The last two are for a number whose type is not known yet. */
enum { WITHOUT_ZERO = 1, WITHOUT_MINUS_ONE = 2, WITHOUT_MINIMUM = 4, WITHOUT_MAXIMUM = 8 };

typedef struct {
    Bound low, high;
    uint8_t without;
} Range;

#define RANGE_ALL ((Range){-RANGE_LIMIT, RANGE_LIMIT, 0})
#define RANGE_EMPTY ((Range){RANGE_LIMIT, -RANGE_LIMIT, 0})

typedef enum {
    RELATION_LESS = 1,
    RELATION_EQUAL = 2,
    RELATION_GREATER = 4,
    RELATION_ANY = RELATION_LESS | RELATION_EQUAL | RELATION_GREATER,
} Relation; /* A set of outcomes. */

Range range_between(Bound low, Bound high);
/* Reads an optional `-` and decimal digits, and moves past them. A larger number gives the limit. */
Bound bound_read(const char **text);
/* Reads one of `<`, `<=`, `==`, `/=`, `>=` and `>`, and moves past it. 0 if there is none. */
Relation relation_read(const char **text);
/* The relation of the right operand to the left. */
Relation relation_flip(Relation relation);

bool range_is_empty(Range range);
bool range_is_point(Range range);
bool range_has(Range range, Bound number);
bool range_is_within(Range inner, Range outer);
/* How its members may compare with a number. */
Relation range_compare(Range range, Bound number);

Range range_meet(Range left, Range right);
Range range_join(Range left, Range right);
/* Moves the bounds past the points that are taken out, which is right for whole numbers only. */
Range range_tighten(Range range);
/* The members that can stand in that relation to a member of `other`. */
Range range_restrict(Range range, Relation relation, Range other, bool whole);

Range range_negate(Range range);
Range range_abs(Range range);
Range range_add(Range left, Range right);
Range range_subtract(Range left, Range right);
Range range_multiply(Range left, Range right);
Range range_maximum(Range left, Range right);
/* These are for whole numbers. `floors` chooses `div` and `mod` over `quot` and `rem`. */
Range range_divide(Range left, Range right, bool floors);
Range range_remainder(Range left, Range right, bool floors);
Range range_power(Range base, Range exponent);

void range_encode(Buffer *out, Range range);
Range range_decode(Decoder *in);
