#include "daemon/project/cabal_condition.h"

#include "daemon/project/cabal_syntax.h"
#include "support/words.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum { DEEPEST = 200, LONGEST_VERSION = 8 };

typedef struct {
    unsigned long parts[LONGEST_VERSION];
    size_t count;
    bool wildcard;
} Version;

static const Version compiler_version = {{9, 0, 2}, 3, false};

typedef struct {
    Arena *arena;
    const char *rest;
    Strings flags;
    bool in_range; /* Within `impl(...)`, where the atoms are version ranges. */
    unsigned depth;
    bool failed;
} Parser;

static bool accept(Parser *parser, const char *token) {
    parser->rest += strspn(parser->rest, " \t\n");
    bool found = strncasecmp(parser->rest, token, strlen(token)) == 0;
    parser->rest += found ? strlen(token) : 0;
    return found;
}

static void expect(Parser *parser, const char *token) {
    parser->failed = !accept(parser, token) || parser->failed;
}

static const char *parse_word(Parser *parser) {
    accept(parser, "");
    size_t length = strcspn(parser->rest, " \t\n()<>=^&|!");
    parser->failed = parser->failed || !length;
    parser->rest += length;
    return cabal_lower_case(parser->arena, parser->rest - length, length);
}

/* version = number {"." number} [".*"] */
static Version parse_version(Parser *parser) {
    Version version = {0};
    do {
        version.wildcard = accept(parser, "*");
        if (version.wildcard) {
            break;
        }
        if (!isdigit((unsigned char)*parser->rest) || version.count == LONGEST_VERSION) {
            parser->failed = true;
            break;
        }
        char *end;
        version.parts[version.count++] = strtoul(parser->rest, &end, 10);
        parser->rest = end;
    } while (accept(parser, "."));
    return version;
}

/* The sign of the compiler's version minus `version`. */
static int compare_with(Version version) {
    for (size_t i = 0; i < version.count; i++) {
        if (i == compiler_version.count || compiler_version.parts[i] != version.parts[i]) {
            return i < compiler_version.count && compiler_version.parts[i] > version.parts[i] ? 1 : -1;
        }
    }
    return !version.wildcard && compiler_version.count > version.count;
}

static bool matches(Version version, bool by_major) {
    Version major = {{version.parts[0], version.parts[1]}, 2, true};
    return by_major ? compare_with(version) >= 0 && compare_with(major) == 0 : compare_with(version) == 0;
}

/* range = ("==" | "^>=") (version | "{" version {"," version} "}") | ("<" | "<=" | ">" | ">=") version
 *       | "-any" | "-none" */
static bool parse_range(Parser *parser) {
    bool any = accept(parser, "-any");
    if (any || accept(parser, "-none")) {
        return any;
    }
    bool by_major = accept(parser, "^>=");
    if (by_major || accept(parser, "==")) {
        bool is_set = accept(parser, "{");
        bool found = false;
        do {
            found = matches(parse_version(parser), by_major) || found;
        } while (is_set && accept(parser, ","));
        expect(parser, is_set ? "}" : "");
        return found;
    }
    bool above = accept(parser, ">");
    expect(parser, above ? "" : "<");
    bool or_equal = accept(parser, "=");
    int sign = compare_with(parse_version(parser));
    return sign == 0 ? or_equal : (sign > 0) == above;
}

static bool parse_disjunction(Parser *parser);

/* test = "true" | "false" | ("flag" | "os" | "arch") "(" word ")" | "impl" "(" word [ranges] ")" */
static bool parse_test(Parser *parser) {
    const char *test = parse_word(parser);
    if (strcmp(test, "true") == 0 || strcmp(test, "false") == 0) {
        return *test == 't';
    }
    expect(parser, "(");
    const char *word = parse_word(parser);
    bool holds = false;
    if (strcmp(test, "flag") == 0) {
        holds = words_contain(parser->flags, word);
    } else if (strcmp(test, "os") == 0) {
        holds = strcmp(word, "linux") == 0;
    } else if (strcmp(test, "arch") == 0) {
        holds = strcmp(word, "x86_64") == 0 || strcmp(word, "amd64") == 0;
    } else if (strcmp(test, "impl") == 0) {
        accept(parser, "");
        parser->in_range = true;
        holds = (*parser->rest == ')' || parse_disjunction(parser)) && strcmp(word, "ghc") == 0;
        parser->in_range = false;
    } else {
        parser->failed = true;
    }
    expect(parser, ")");
    return holds;
}

/* atom = {"!"} ("(" disjunction ")" | test | range) */
static bool parse_atom(Parser *parser) {
    bool negated = false;
    while (accept(parser, "!")) {
        negated = !negated;
    }
    if (!accept(parser, "(")) {
        return negated != (parser->in_range ? parse_range(parser) : parse_test(parser));
    }
    parser->failed = parser->failed || ++parser->depth > DEEPEST;
    bool holds = !parser->failed && parse_disjunction(parser);
    parser->depth--;
    expect(parser, ")");
    return negated != holds;
}

/* disjunction = atom {("&&" | "||") atom}, where "&&" binds tighter */
static bool parse_disjunction(Parser *parser) {
    bool any = false;
    do {
        bool all = true;
        do {
            all = parse_atom(parser) && all;
        } while (!parser->failed && accept(parser, "&&"));
        any = any || all;
    } while (!parser->failed && accept(parser, "||"));
    return any;
}

bool cabal_condition_evaluate(Arena *arena, const char *condition, Strings enabled_flags, bool *out) {
    Parser parser = {.arena = arena, .rest = condition, .flags = enabled_flags};
    *out = parse_disjunction(&parser);
    accept(&parser, "");
    return !parser.failed && !*parser.rest;
}
