#include "translate/report/condition.h"

#include <string.h>

typedef struct {
    const char *at;
    const Range *arguments;
    NumberType type;
} ConditionReader;

static bool take(ConditionReader *reader, const char *word) {
    reader->at += strspn(reader->at, " ");
    const bool found = text_starts_with(reader->at, word);
    reader->at += found ? strlen(word) : 0;
    return found;
}

static bool always(Range range, Relation relation, Bound number) {
    return !(range_compare(range, number) & ~relation);
}

static bool holds_at_bound(Range range, Relation relation, Bound bound, NumberKind kind) {
    if (bound == RANGE_LIMIT || bound == -RANGE_LIMIT) {
        return true;
    }
    return always(range, relation, bound) ||
           (kind == NUMBER_MACHINE && bound != 0 && range_compare(range, bound) & relation);
}

static bool starts_at_sized_minimum(Range range) {
    return range.low == INT8_MIN || range.low == INT16_MIN || range.low == INT32_MIN ||
           (range.low == INT64_MIN && range.high == INT64_MIN); /* Int is assumed not to overflow. */
}

static bool read_comparison(ConditionReader *reader) {
    const Bound position = take(reader, "#") ? bound_read(&reader->at) : 0;
    take(reader, "");
    const Relation relation = relation_read(&reader->at);
    if (position < 1 || position > ESTIMATED_ARGUMENTS || !relation) {
        return false;
    }
    const Range range = reader->arguments[position - 1];
    if (take(reader, "#2")) {
        return position == 1 && always(reader->arguments[ESTIMATE_GAP], relation, 0);
    }
    if (take(reader, "own-min")) {
        return !starts_at_sized_minimum(range) || always(range, relation, range.low);
    }
    if (take(reader, "min")) {
        return holds_at_bound(range, relation, reader->type.bounds.low, reader->type.kind);
    }
    if (take(reader, "max")) {
        return holds_at_bound(range, relation, reader->type.bounds.high, reader->type.kind);
    }
    return always(range, relation, take(reader, "empty") ? 0 : bound_read(&reader->at));
}

bool condition_holds(const char *text, const Range arguments[ESTIMATE_COUNT], NumberType type) {
    ConditionReader reader = {text, arguments, type};
    bool any = false;
    do {
        bool all = true;
        do {
            all &= read_comparison(&reader);
        } while (take(&reader, "&&"));
        any |= all;
    } while (take(&reader, "||"));
    return any && !*reader.at;
}

const char *condition_show(Arena *arena, const char *text) {
    static const char *const words[][2] = {{"#", "argument "},      {"&&", "and"},       {"||", "or"},
                                           {"own-min", "minBound"}, {"min", "minBound"}, {"max", "maxBound"}};
    Buffer shown = {.arena = arena};
    while (*text) {
        size_t i = 0;
        while (i < COUNT_OF(words) && !text_starts_with(text, words[i][0])) {
            i++;
        }
        if (i < COUNT_OF(words)) {
            buffer_add_text(&shown, words[i][1]);
            text += strlen(words[i][0]);
        } else {
            buffer_add_char(&shown, *text++);
        }
    }
    return buffer_text(&shown);
}
