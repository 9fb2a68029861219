#include "translate/haskell/pragmas.h"

#include "translate/haskell/characters.h"

#include <string.h>
#include <strings.h>

typedef struct {
    Arena *arena;
    Extensions *extensions;
    Strings *defines, *undefines;
    const char *problem, *problem_at; /* The first one. */
} PragmaReader;

static void note_problem(PragmaReader *reader, const char *at, const char *problem) {
    if (!reader->problem) {
        reader->problem = problem;
        reader->problem_at = at;
    }
}

/* Stops at a pragma, and at a comment that does not end. */
static const char *skip_blanks(const char *at) {
    for (;;) {
        const Character next = character_at(at);
        if (next.code == '\n' && characters_start_ignored_line(at + 1)) {
            at = strchrnul(at + 1, '\n');
        } else if (next.class == CHARACTER_SPACE) {
            at += next.size;
        } else if (characters_start_line_comment(at)) {
            at = strchrnul(at, '\n');
        } else if (at[0] == '{' && at[1] == '-' && at[2] != '#' && characters_skip_block_comment(at)) {
            at = characters_skip_block_comment(at);
        } else {
            return at;
        }
    }
}

static void apply_extension(PragmaReader *reader, const char *at, const char *name) {
    if (!extensions_apply(reader->extensions, name) && !reader->problem) {
        note_problem(reader, at, extensions_explain_unknown(reader->arena, name));
    }
}

static void read_language(PragmaReader *reader, const char *at) {
    for (;;) {
        const char *start = skip_blanks(at);
        at = characters_skip_name(start);
        if (at == start) {
            note_problem(reader, start, "expected the name of a language extension");
            return;
        }
        apply_extension(reader, start, arena_substring(reader->arena, start, (size_t)(at - start)));
        at = skip_blanks(at);
        if (*at != ',') {
            break;
        }
        at++;
    }
    if (!text_starts_with(at, "#-}")) {
        note_problem(reader, at, "expected `,` or `#-}` after the name of a language extension");
    }
}

static void apply_option(PragmaReader *reader, const char *at, const char *option) {
    static const char *const GLASGOW_EXTENSIONS[] = {"MagicHash",     "UnboxedTuples", "ImplicitParams",
                                                     "UnicodeSyntax", "RecursiveDo",   "ScopedTypeVariables"};
    if (text_starts_with(option, "-optP")) {
        option += strlen("-optP");
    }
    if (text_starts_with(option, "-X")) {
        apply_extension(reader, at, option + 2);
    } else if (text_starts_with(option, "-D")) {
        vec_push(reader->arena, reader->defines, option + 2);
    } else if (text_starts_with(option, "-U")) {
        vec_push(reader->arena, reader->undefines, option + 2);
    } else if (strcmp(option, "-cpp") == 0) {
        apply_extension(reader, at, "CPP");
    } else if (strcmp(option, "-fno-implicit-prelude") == 0) {
        apply_extension(reader, at, "NoImplicitPrelude");
    } else if (strcmp(option, "-fglasgow-exts") == 0) {
        for (size_t i = 0; i < COUNT_OF(GLASGOW_EXTENSIONS); i++) {
            apply_extension(reader, at, GLASGOW_EXTENSIONS[i]);
        }
    } else if (strcmp(option, "-F") == 0) {
        note_problem(reader, at,
                     "`-F` asks for a custom preprocessor, which hs2coq does not run; "
                     "translate its output, or exclude this module");
    }
}

static void read_options(PragmaReader *reader, const char *at, const char *end) {
    while (at < end) {
        const char *start = at;
        Buffer option = {.arena = reader->arena};
        bool quoted = false;
        for (; at < end && (quoted || character_at(at).class != CHARACTER_SPACE); at++) {
            if (*at == '"') {
                quoted = !quoted;
            } else {
                at += quoted && *at == '\\';
                buffer_add_char(&option, *at);
            }
        }
        apply_option(reader, start, buffer_text(&option));
        at += character_at(at).size;
    }
}

static bool is_word(const char *start, const char *end, const char *word) {
    return (size_t)(end - start) == strlen(word) && strncasecmp(start, word, strlen(word)) == 0;
}

static void read_all(PragmaReader *reader, const char *at) {
    if (characters_start_ignored_line(at)) {
        at = strchrnul(at, '\n');
    }
    for (at = skip_blanks(at); text_starts_with(at, "{-#");) {
        const char *end = characters_skip_block_comment(at);
        if (!end) {
            return;
        }
        const char *word = at + strlen("{-#");
        while (character_at(word).class == CHARACTER_SPACE) {
            word += character_at(word).size;
        }
        const char *rest = characters_skip_name(word);
        if (is_word(word, rest, "LANGUAGE")) {
            read_language(reader, rest);
        } else if (is_word(word, rest, "OPTIONS_GHC") || is_word(word, rest, "OPTIONS")) {
            read_options(reader, rest, end - strlen("#-}"));
        }
        at = skip_blanks(end);
    }
}

static Span span_at(const Code *code, const char *place) {
    uint32_t line = 1;
    uint32_t column = 1;
    for (const char *at = code->text.data; at < place; at += character_at(at).size) {
        line += *at == '\n';
        column = *at == '\n' ? 1 : column + 1;
    }
    return code_span(code, line, column);
}

bool pragmas_read(Arena *arena, Diags *diags, Code *code) {
    Strings unused = {0};
    PragmaReader reader = {
        .arena = arena, .extensions = &code->extensions, .defines = &unused, .undefines = &unused};
    read_all(&reader, code->text.data);
    if (reader.problem) {
        diag_error(diags, span_at(code, reader.problem_at), "%s", reader.problem);
    }
    return !reader.problem;
}

void pragmas_read_for_cpp(Arena *arena, const Code *code, Extensions *extensions, Strings *defines,
                          Strings *undefines) {
    PragmaReader reader = {
        .arena = arena, .extensions = extensions, .defines = defines, .undefines = undefines};
    read_all(&reader, code->text.data);
}
