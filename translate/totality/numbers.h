/* numbers.h: which types are numbers and which functions are arithmetic, by the base library's facts. */
#pragma once

#include "translate/program/program.h"
#include "translate/report/summary.h"

/* Every number type has these. */
#define SMALL_NUMBERS range_between(0, INT8_MAX)

/* The words of the fact `computes`. */
#define OPERATIONS(X)                                                                                        \
    X(ADD, "sum", 2)                                                                                         \
    X(SUBTRACT, "difference", 2)                                                                             \
    X(MULTIPLY, "product", 2)                                                                                \
    X(POWER, "power", 2)                                                                                     \
    X(NEGATE, "negation", 1)                                                                                 \
    X(ABS, "magnitude", 1)                                                                                   \
    X(SUCC, "successor", 1)                                                                                  \
    X(PRED, "predecessor", 1)                                                                                \
    X(SHIFT_LEFT, "left-shift", 2)                                                                           \
    X(BIT, "bit", 1)                                                                                         \
    X(SHIFT_RIGHT, "right-shift", 2)                                                                         \
    X(MASK, "mask", 2)                                                                                       \
    X(QUOT, "quot", 2)                                                                                       \
    X(REM, "rem", 2)                                                                                         \
    X(DIV, "div", 2)                                                                                         \
    X(MOD, "mod", 2)                                                                                         \
    X(GCD, "gcd", 2)                                                                                         \
    X(MAX, "max", 2)                                                                                         \
    X(MIN, "min", 2)                                                                                         \
    X(MIN_BOUND, "min-bound", 0)                                                                             \
    X(MAX_BOUND, "max-bound", 0)                                                                             \
    X(CONVERT, "conversion", 1)                                                                              \
    X(LENGTH, "length", 1)                                                                                   \
    X(PACK, "packing", 1) /* From a list to a text. */                                                       \
    X(RANGE, "range", 2)                                                                                     \
    X(STEPS, "steps", 3)                                                                                     \
    X(TEST, "test", 2) /* Its name is the relation. */                                                       \
    X(COMPARE, "comparison", 2)                                                                              \
    X(NULL, "null", 1)                                                                                       \
    X(NOT, "not", 1)                                                                                         \
    X(AND, "and", 2)                                                                                         \
    X(OR, "or", 2)                                                                                           \
    X(WHEN, "when", 2)                                                                                       \
    X(UNLESS, "unless", 2)                                                                                   \
    X(GUARD, "guard", 1)                                                                                     \
    X(THEN, "then", 2)

#define OPERATION_ENUMERATOR(id, word, arity) OPERATION_##id,
typedef enum { OPERATION_NONE, OPERATIONS(OPERATION_ENUMERATOR) } Operation;

/* What `term` does, if it is a function of the base library with all its arguments. */
Operation operation_of(const Term *term);

/* A text of two numbers, either of which may be `*`. */
Range range_of_fact(const char *text);

/* The type inside any newtypes around it. A number type is not unwrapped. */
Type *type_representation(Arena *arena, Type *type);
/* Of a representation. An enumeration counts its constructors from 0. */
NumberType number_type(Type *type);
/* Whether the instance of `class` at that type is the base library's, or is derived from one, or is not known
 * yet. Only then do its methods do what their names say. */
bool instance_is_standard(World *world, Entity *class, Type *type);

/* The type of an argument of a name, counting from 0, as far as the name's type arguments tell; or NULL. */
Type *argument_type(Program *program, const Term *name, uint32_t position);
