#include "daemon/build/header.h"

#include "support/encoding.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

/* What the lines of a file suggest, where its grammar cannot be relied on. */
typedef struct {
    bool main_header, other_header;
    bool main; /* A line defines or imports it. */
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
    return signs;
}

bool header_read(Arena *arena, InputFile source, const Unit *unit, Host *host, Diags *diags,
                 ScannedModule *out) {
    const LanguageOptions *language = &unit->dialect->language;
    Diags found = {.arena = arena};
    bool ok = translate_scan(arena, source, language, unit->tree->origin == ORIGIN_BASE, host, &found, out);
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
    bool program = !signs.other_header && (signs.main_header || (out->headerless && signs.main));
    out->module = program ? "Main" : NULL;
    return false;
}
