#include "daemon/project/git/wildcard.h"

#include "support/text.h"

#include <ctype.h>
#include <string.h>
#include <wctype.h>

typedef struct {
    const char *pattern, *path;
} Position;

/* If `[:name:]` is at `*at`, passes it and gives its class, which is 0 for an unknown name. */
static bool take_class(const char **at, wctype_t *out) {
    const char *name = *at + 2;
    const char *end = text_starts_with(*at, "[:") ? strchr(name, ']') : NULL;
    if (!end || end == name || end[-1] != ':') {
        return false;
    }
    char copy[sizeof "xdigit"] = "";
    size_t length = (size_t)(end - name - 1);
    memcpy(copy, name, length < sizeof copy ? length : 0);
    *out = wctype(copy);
    *at = end + 1;
    return true;
}

/* Passes one character, which may be escaped. 0 at the end of the pattern. */
static int take_character(const char **at) {
    *at += **at == '\\';
    return **at ? (unsigned char)*(*at)++ : 0;
}

/* `at` is just past the `[`. `other` is the character in its other case, if that counts. Returns what follows
 * the set, or NULL if it does not match. */
static const char *match_set(const char *at, int character, int other) {
    bool negated = *at == '!' || *at == '^';
    bool found = false;
    at += negated;
    do {
        wctype_t class;
        if (take_class(&at, &class)) {
            if (!class) {
                return NULL;
            }
            found = found || (isascii(character) &&
                              (iswctype((wint_t)character, class) || iswctype((wint_t)other, class)));
            continue;
        }
        int low = take_character(&at);
        int high = low;
        found = found || character == low;
        if (low && *at == '-' && at[1] && at[1] != ']') {
            at++;
            high = take_character(&at);
            found = found || (low <= character && character <= high) || (low <= other && other <= high);
        }
        if (!high) {
            return NULL;
        }
    } while (*at != ']');
    return found != negated && character != '/' ? at + 1 : NULL;
}

/* Matches one character against the item at `at`, which is no star. Returns the next item, or NULL. */
static const char *match_one(const char *at, unsigned char raw, bool ignore_case) {
    int character = ignore_case ? tolower(raw) : raw;
    switch (*at) {
    case '?':
        return character != '/' ? at + 1 : NULL;
    case '[':
        return match_set(at + 1, character, ignore_case ? toupper(raw) : raw);
    case '\\':
        return (unsigned char)at[1] == character ? at + 2 : NULL;
    default:
        return (ignore_case ? tolower((unsigned char)*at) : (unsigned char)*at) == character ? at + 1 : NULL;
    }
}

/* Whatever an earlier star could take, a later one of its kind can too. So only the last `*` and the last
 * `**` are ever tried again, the one with a further character and the other with a further folder. */
bool wildcard_matches(const char *pattern, const char *path, bool ignore_case) {
    Position now = {pattern, path};
    Position star = {0};
    Position folders = {0};
    while (*now.pattern || *now.path) {
        size_t stars = strspn(now.pattern, "*");
        const char *next = now.pattern + stars;
        if (stars > 1 && (now.pattern == pattern || now.pattern[-1] == '/') && (!*next || *next == '/')) {
            if (!*next) {
                return true;
            }
            now = folders = (Position){next + 1, now.path};
            star = (Position){0};
        } else if (stars) {
            now = star = (Position){next, now.path};
        } else if (*now.path && (next = match_one(now.pattern, (unsigned char)*now.path, ignore_case))) {
            now = (Position){next, now.path + 1};
        } else if (star.path && *star.path && *star.path != '/') {
            star.path++;
            now = star;
        } else if (folders.path && (next = strchr(folders.path, '/'))) {
            folders.path = next + 1;
            now = folders;
            star = (Position){0};
        } else {
            return false;
        }
    }
    return true;
}
