#include "daemon/build/header.h"

#include "daemon/project/units.h"
#include "support/encoding.h"
#include "support/path.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

/* What the lines of a file suggest, where its grammar cannot be relied on. */
typedef struct {
    bool main_header, other_header;
    bool main; /* A line defines or imports it. */
    bool test_driver;
} Signs;

/* What follows `word` and its spaces, if the text starts with that word in any case; else NULL. */
static const char *after_word(const char *text, const char *word) {
    size_t length = strlen(word);
    return strncasecmp(text, word, length) == 0 && !isalnum((unsigned char)text[length]) &&
                   !strchr("_'.", text[length])
               ? text + length + strspn(text + length, " \t\n")
               : NULL;
}

static bool mentions_main(const char *line) {
    for (const char *at = line + 1; *at && *at != '\n'; at++) {
        if (strchr("(, ", at[-1]) && *at == 'm' && after_word(at, "main")) {
            return true;
        }
    }
    return false;
}

/* Whether `-pgmF` names a preprocessor that collects tests, such as hspec-discover. */
static bool names_test_preprocessor(Arena *arena, const char *text) {
    static const char *const others[] = {"htfpp", "tasty-auto", "tasty-autocollect"};
    const char *option = strstr(text, "-pgmF");
    if (!option) {
        return false;
    }
    option += strlen("-pgmF");
    option += strspn(option, " \t\n=\"");
    const char *program = path_name(arena_substring(arena, option, strcspn(option, " \t\n\"#")));
    return text_ends_with(program, "-discover") || text_is_among(program, others, COUNT_OF(others));
}

static Signs read_signs(Arena *arena, InputFile file) {
    Signs signs = {0};
    Source *source;
    if (!encoding_decode(arena, &(Diags){.arena = arena}, file.path, file.text, &source)) {
        return signs;
    }
    for (const char *line = source->text.data; *line; line += strcspn(line, "\n") + 1) {
        const char *start = line + strspn(line, "> \t");
        const char *name = after_word(start, "module");
        if (name && start - line <= (*line == '>' ? 2 : 0)) { /* An export list has indented ones. */
            *(after_word(name, "Main") ? &signs.main_header : &signs.other_header) = true;
        }
        signs.main |= (*start == 'm' && after_word(start, "main")) ||
                      (after_word(start, "import") && mentions_main(start));
    }
    signs.test_driver = names_test_preprocessor(arena, source->text.data);
    return signs;
}

bool header_read(Arena *arena, InputFile source, const Unit *unit, Host *host, Diags *diags, SourceKind *kind,
                 ScannedModule *out) {
    const LanguageOptions *language = &unit->dialect->language;
    *kind = SOURCE_PLAIN;
    Diags found = {.arena = arena};
    bool ok = translate_scan(arena, source, language, unit_is_in_base(unit), host, &found, out);
    if (ok && !out->headerless) {
        return true; /* Warnings will come again with the translation. */
    }
    Signs signs = read_signs(arena, source);
    if (ok) {
        found = (Diags){.arena = arena};
        ok = translate_parse(arena, source, language, host, &found);
    }
    Span file = {.source = &(Source){.path = source.path}};
    if (ok) {
        if (!signs.main) {
            *kind = SOURCE_FRAGMENT;
            diag_warning(diags, file, "left out, since it has no `module` header and no `main`");
        }
        return true;
    }
    EACH (diag, found.list) {
        diag_add(diags, diag);
    }
    if (out->headerless) {
        diag_note(diags, file, "the file does not start with a header, such as `module Name where`");
    }
    *kind = signs.test_driver ? SOURCE_TEST_DRIVER : SOURCE_PLAIN;
    bool program =
        !signs.other_header && (signs.main_header || signs.test_driver || (out->headerless && signs.main));
    out->module = program ? "Main" : NULL;
    return false;
}
