#include "translate/haskell/cpp_condition.h"

#include "translate/haskell/limits.h"

#include <stdlib.h>
#include <string.h>

typedef enum {
    BINARY_OR,
    BINARY_AND,
    BINARY_EQUAL,
    BINARY_UNEQUAL,
    BINARY_AT_MOST,
    BINARY_AT_LEAST,
    BINARY_SHIFT_LEFT,
    BINARY_SHIFT_RIGHT,
    BINARY_BIT_OR,
    BINARY_BIT_XOR,
    BINARY_BIT_AND,
    BINARY_LESS,
    BINARY_GREATER,
    BINARY_ADD,
    BINARY_SUBTRACT,
    BINARY_MULTIPLY,
    BINARY_DIVIDE,
    BINARY_REMAINDER,
} Binary;

/* Longer spellings come first. */
static const struct {
    const char *spelling;
    int precedence;
} BINARIES[] = {
    [BINARY_OR] = {"||", 1},         [BINARY_AND] = {"&&", 2},         [BINARY_EQUAL] = {"==", 6},
    [BINARY_UNEQUAL] = {"!=", 6},    [BINARY_AT_MOST] = {"<=", 7},     [BINARY_AT_LEAST] = {">=", 7},
    [BINARY_SHIFT_LEFT] = {"<<", 8}, [BINARY_SHIFT_RIGHT] = {">>", 8}, [BINARY_BIT_OR] = {"|", 3},
    [BINARY_BIT_XOR] = {"^", 4},     [BINARY_BIT_AND] = {"&", 5},      [BINARY_LESS] = {"<", 7},
    [BINARY_GREATER] = {">", 7},     [BINARY_ADD] = {"+", 9},          [BINARY_SUBTRACT] = {"-", 9},
    [BINARY_MULTIPLY] = {"*", 10},   [BINARY_DIVIDE] = {"/", 10},      [BINARY_REMAINDER] = {"%", 10},
};

enum { VALUE_BITS = 64 };

typedef struct {
    Macros *macros;
    const char *at;
    Span span;
    uint32_t depth;
    bool failed;
} Condition;

/* In each function, `live` is false on the side of `&&`, `||` or `?:` that does not count. */
static int64_t read_choice(Condition *condition, bool live);

static int64_t fail(Condition *condition, const char *message) {
    if (!condition->failed) {
        diag_error(condition->macros->diags, condition->span, "%s", message);
    }
    condition->failed = true;
    condition->at = "";
    return 0;
}

static int64_t fail_expecting(Condition *condition, const char *expected) {
    Arena *arena = condition->macros->arena;
    const int length = (int)strcspn(condition->at, " \t");
    const char *found = length ? arena_format(arena, "`%.*s`", length, condition->at) : "the end of the line";
    return fail(condition, arena_format(arena, "expected %s in this condition, found %s", expected, found));
}

static bool comes_next(Condition *condition, const char *text) {
    condition->at += strspn(condition->at, " \t\f\v");
    return text_starts_with(condition->at, text);
}

static bool accept(Condition *condition, const char *text) {
    const bool found = comes_next(condition, text);
    condition->at += found ? strlen(text) : 0;
    return found;
}

static void expect(Condition *condition, const char *text) {
    if (!accept(condition, text) && !condition->failed) {
        fail_expecting(condition, arena_format(condition->macros->arena, "`%s`", text));
    }
}

static int64_t read_defined(Condition *condition) {
    const bool bracketed = accept(condition, "(");
    condition->at += strspn(condition->at, " \t");
    const Bytes name = cpp_take_identifier(&condition->at);
    if (name.size == 0) {
        return fail_expecting(condition, "the name of a macro");
    }
    if (bracketed) {
        expect(condition, ")");
    }
    return macros_defined(condition->macros, name);
}

/* Cabal would define MIN_VERSION_p for each dependency, from a build plan that we do not have. */
static int64_t read_unknown_call(Condition *condition, Bytes name, bool live) {
    const int length = (int)name.size;
    if (live && !text_starts_with(name.data, "MIN_VERSION_")) {
        return fail(condition, arena_format(condition->macros->arena, "the macro `%.*s` is not defined",
                                            length, name.data));
    }
    condition->at = strchrnul(condition->at, ')');
    expect(condition, ")");
    if (live && !condition->failed) {
        diag_warning(condition->macros->diags, condition->span,
                     "`%.*s` asks about a package of unknown version, which is taken to be new enough; "
                     "define the macro to choose",
                     length, name.data);
    }
    return 1;
}

static int64_t read_atom(Condition *condition, bool live) {
    const char *at = condition->at;
    if (*at >= '0' && *at <= '9') {
        char *end = NULL;
        const uint64_t value = strtoull(at, &end, 0);
        condition->at = end + strspn(end, "uUlL");
        return (int64_t)value;
    }
    if (at[0] == '\'' && at[1] && at[2] == '\'') {
        condition->at += 3;
        return at[1];
    }
    const Bytes name = cpp_take_identifier(&condition->at);
    if (name.size == 0) {
        return fail_expecting(condition, "a number or a macro");
    }
    if (bytes_equal(name, bytes_of("defined"))) {
        return read_defined(condition);
    }
    return accept(condition, "(") ? read_unknown_call(condition, name, live) : 0;
}

static bool descend(Condition *condition) {
    if (++condition->depth > LIMIT_MACRO_DEPTH) {
        fail(condition, arena_format(condition->macros->arena,
                                     "this condition nests deeper than the limit of %d", LIMIT_MACRO_DEPTH));
    }
    return !condition->failed;
}

static int64_t read_unary(Condition *condition, bool live) {
    if (!descend(condition)) {
        return 0;
    }
    int64_t value = 0;
    if (accept(condition, "(")) {
        value = read_choice(condition, live);
        expect(condition, ")");
    } else if (accept(condition, "!")) {
        value = !read_unary(condition, live);
    } else if (accept(condition, "~")) {
        value = ~read_unary(condition, live);
    } else if (accept(condition, "-")) {
        value = (int64_t)(0 - (uint64_t)read_unary(condition, live));
    } else if (accept(condition, "+")) {
        value = read_unary(condition, live);
    } else {
        value = read_atom(condition, live);
    }
    condition->depth--;
    return value;
}

/* Arithmetic wraps around. */
static int64_t apply(Binary binary, int64_t left, int64_t right) {
    const uint64_t left_bits = (uint64_t)left;
    const uint64_t right_bits = (uint64_t)right;
    switch (binary) {
    case BINARY_OR:
        return left || right;
    case BINARY_AND:
        return left && right;
    case BINARY_EQUAL:
        return left == right;
    case BINARY_UNEQUAL:
        return left != right;
    case BINARY_AT_MOST:
        return left <= right;
    case BINARY_AT_LEAST:
        return left >= right;
    case BINARY_SHIFT_LEFT:
        return right_bits < VALUE_BITS ? (int64_t)(left_bits << right_bits) : 0;
    case BINARY_SHIFT_RIGHT:
        return right_bits < VALUE_BITS ? left >> right_bits : -(left < 0);
    case BINARY_BIT_OR:
        return left | right;
    case BINARY_BIT_XOR:
        return left ^ right;
    case BINARY_BIT_AND:
        return left & right;
    case BINARY_LESS:
        return left < right;
    case BINARY_GREATER:
        return left > right;
    case BINARY_ADD:
        return (int64_t)(left_bits + right_bits);
    case BINARY_SUBTRACT:
        return (int64_t)(left_bits - right_bits);
    case BINARY_MULTIPLY:
        return (int64_t)(left_bits * right_bits);
    case BINARY_DIVIDE:
        return right == 0 || right == -1 ? (int64_t)(left_bits * right_bits) : left / right;
    case BINARY_REMAINDER:
        return right == 0 || right == -1 ? 0 : left % right;
    }
    UNREACHABLE();
}

static int64_t read_binary(Condition *condition, int lowest, bool live) {
    int64_t left = read_unary(condition, live);
    for (;;) {
        Binary binary = 0;
        while (binary < COUNT_OF(BINARIES) && !comes_next(condition, BINARIES[binary].spelling)) {
            binary++;
        }
        if (binary == COUNT_OF(BINARIES) || BINARIES[binary].precedence < lowest) {
            return left;
        }
        condition->at += strlen(BINARIES[binary].spelling);
        const bool decided = (binary == BINARY_OR && left) || (binary == BINARY_AND && !left);
        const int64_t right = read_binary(condition, BINARIES[binary].precedence + 1, live && !decided);
        if (live && right == 0 && (binary == BINARY_DIVIDE || binary == BINARY_REMAINDER)) {
            return fail(condition, "this condition divides by zero");
        }
        left = apply(binary, left, right);
    }
}

static int64_t read_choice(Condition *condition, bool live) {
    const int64_t test = read_binary(condition, 0, live);
    if (!accept(condition, "?") || !descend(condition)) {
        return test;
    }
    const int64_t yes = read_choice(condition, live && test);
    expect(condition, ":");
    const int64_t no = read_choice(condition, live && !test);
    condition->depth--;
    return test ? yes : no;
}

bool cpp_condition_evaluate(Macros *macros, const char *text, Span span, bool *out) {
    Condition condition = {.macros = macros, .at = text, .span = span};
    *out = read_choice(&condition, true) != 0;
    if (*condition.at) {
        fail_expecting(&condition, "an operator");
    }
    return !condition.failed;
}
