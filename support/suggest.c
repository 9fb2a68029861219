#include "support/suggest.h"

#include <ctype.h>

/* Longer names get no suggestion, which keeps the cost of a comparison constant. */
enum { LENGTH_LIMIT = 64, DISTANCE_LIMIT = 3 };

static uint32_t least(uint32_t left, uint32_t right) {
    return left < right ? left : right;
}

static bool same_letter(char left, char right) {
    return tolower((unsigned char)left) == tolower((unsigned char)right);
}

/* The optimal string alignment distance, ignoring case. Three rows of the table are enough. */
static uint32_t edit_distance(Name from, Name to) {
    uint32_t rows[3][LENGTH_LIMIT + 1] = {0};
    for (uint32_t j = 0; j <= to->length; j++) {
        rows[0][j] = j;
    }
    for (uint32_t i = 1; i <= from->length; i++) {
        uint32_t *row = rows[i % 3];
        const uint32_t *above = rows[(i + 2) % 3];
        const uint32_t *two_above = rows[(i + 1) % 3];
        row[0] = i;
        for (uint32_t j = 1; j <= to->length; j++) {
            uint32_t change = same_letter(from->text[i - 1], to->text[j - 1]) ? 0 : 1;
            row[j] = least(least(above[j], row[j - 1]) + 1, above[j - 1] + change);
            if (i > 1 && j > 1 && same_letter(from->text[i - 1], to->text[j - 2]) &&
                same_letter(from->text[i - 2], to->text[j - 1])) {
                row[j] = least(row[j], two_above[j - 2] + 1);
            }
        }
    }
    return rows[from->length % 3][to->length];
}

Name suggest_closest(Name wanted, Names candidates) {
    if (wanted->length > LENGTH_LIMIT) {
        return NULL;
    }
    uint32_t best_distance = least((wanted->length + 1) / 4 + (wanted->length > 4 ? 1 : 0), DISTANCE_LIMIT);
    Name best = NULL;
    EACH (item, candidates) {
        Name candidate = *item;
        if (!candidate || candidate == wanted || candidate->length > LENGTH_LIMIT ||
            candidate->length > wanted->length + best_distance ||
            wanted->length > candidate->length + best_distance) {
            continue;
        }
        uint32_t distance = edit_distance(wanted, candidate);
        if (distance < best_distance ||
            (distance == best_distance && (!best || name_compare(candidate, best) < 0))) {
            best = candidate;
            best_distance = distance;
        }
    }
    return best;
}
