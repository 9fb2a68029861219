/* limits.h: how much Haskell we read before refusing. Each limit is far above real code. */
#pragma once

enum {
    /* Bytes of a file, and of a module with its includes. */
    LIMIT_SOURCE_SIZE = 16 * 1024 * 1024,

    /* Brackets, blocks, lambdas, conditionals and arrows, each inside the last. */
    LIMIT_NESTING = 2000,
    /* Items of one list, operator chain, application or local block. */
    LIMIT_SEQUENCE = 100000,
    /* Later passes make a sequence into a tree as deep as it is long, so the lengths of sequences that lie
     * one inside another add up. This bounds the sum, and so the stack that those passes need. */
    LIMIT_TREE_DEPTH = 2 * LIMIT_SEQUENCE,
    /* These cost the square of their size: each field has a selector that names them all, for instance. GHC's
     * own limit for a tuple is 64. */
    LIMIT_TUPLE_ITEMS = 100,
    LIMIT_RECORD_FIELDS = 1000,
    LIMIT_TYPE_PARAMETERS = 1000,
    LIMIT_BOUND_VARIABLES = 500, /* Of one pattern binding. */
    /* Type nodes that a module may have copied for signatures with several names. */
    LIMIT_COPIED_TYPES = 1000000,

    /* Digits of a number, and the size of a decimal exponent. */
    LIMIT_DIGITS = 20000,
    LIMIT_BINARY_EXPONENT = 2000,

    LIMIT_INCLUDE_DEPTH = 200,
    LIMIT_INCLUDES = 10000,
    LIMIT_MACRO_PARAMETERS = 256,
    /* Macros that expand to other macros; also brackets in `#if`. */
    LIMIT_MACRO_DEPTH = 1000,
    /* Bytes that a module's macros may produce, counting every intermediate step. */
    LIMIT_MACRO_OUTPUT = 16 * 1024 * 1024,
};
