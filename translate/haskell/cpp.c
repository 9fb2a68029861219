#include "translate/haskell/cpp.h"

#include "support/encoding.h"
#include "translate/haskell/cpp_builtin.h"
#include "translate/haskell/cpp_condition.h"
#include "translate/haskell/limits.h"

#include <string.h>

typedef enum {
    DIRECTIVE_IF,
    DIRECTIVE_IFDEF,
    DIRECTIVE_IFNDEF,
    DIRECTIVE_ELIF,
    DIRECTIVE_ELSE,
    DIRECTIVE_ENDIF,
    DIRECTIVE_DEFINE,
    DIRECTIVE_UNDEF,
    DIRECTIVE_INCLUDE,
    DIRECTIVE_ERROR,
    DIRECTIVE_WARNING,
    DIRECTIVE_PRAGMA,
    DIRECTIVE_LINE,
    DIRECTIVE_NONE,
} Directive;

static const char *const DIRECTIVE_NAMES[DIRECTIVE_NONE] = {"if",      "ifdef",  "ifndef", "elif",    "else",
                                                            "endif",   "define", "undef",  "include", "error",
                                                            "warning", "pragma", "line"};

/* An open `#if`. */
typedef struct {
    Span span;
    bool active;
    bool settled; /* No later branch can be taken. */
    bool after_else;
} Conditional;

typedef struct {
    CppInput input;
    VEC(Conditional) conditionals;
} File;

typedef struct {
    const ParseContext *context;
    Arena *scratch;
    Macros macros;
    Code *code;
    Buffer out;
    Set included_once; /* Paths, as names. */
    uint32_t include_depth, include_count;
    size_t bytes_read;
} Preprocessor;

static bool read_file(Preprocessor *cpp, Source *source, const char *text);

/* Joins each line that ends in a backslash to the next. Blank lines after it keep the numbering. */
static const char *join_continued_lines(Arena *arena, const char *text) {
    char *joined = arena_reserve(arena, strlen(text) + 1);
    char *out = joined;
    size_t owed = 0;
    while (*text) {
        const char *after = *text == '\\' ? text + 1 + strspn(text + 1, " \t") : NULL;
        if (after && *after == '\n' && after[1]) {
            owed++;
            text = after + 1;
            continue;
        }
        for (; *text == '\n' && owed > 0; owed--) {
            *out++ = '\n';
        }
        const size_t plain = 1 + strcspn(text + 1, owed ? "\\\n" : "\\");
        out = mempcpy(out, text, plain);
        text += plain;
    }
    *out = '\0';
    return joined;
}

static bool is_active(const File *file) {
    return file->conditionals.count == 0 || vec_last(file->conditionals).active;
}

/* The rest of the line, without blanks in front, or NULL after an error. */
static const char *read_rest(Preprocessor *cpp, File *file, ExpandMode mode) {
    Buffer rest = {.arena = cpp->scratch};
    cpp_skip_blanks(&file->input);
    return macros_expand_line(&cpp->macros, &file->input, mode, &rest) ? buffer_text(&rest) : NULL;
}

static bool read_macro_name(Preprocessor *cpp, File *file, Bytes *name) {
    cpp_skip_blanks(&file->input);
    *name = cpp_take_identifier(&file->input.at);
    if (name->size == 0) {
        diag_error(cpp->context->diags, file->input.span,
                   "expected the name of a macro after this directive");
    }
    return name->size > 0;
}

/* Decides whether the branch that starts here is the one to take. */
static bool enter_branch(Preprocessor *cpp, File *file, Directive directive) {
    Conditional *conditional = &vec_last(file->conditionals);
    const Span span = file->input.span;
    conditional->active = !conditional->settled;
    conditional->after_else = directive == DIRECTIVE_ELSE;
    if (conditional->active && (directive == DIRECTIVE_IF || directive == DIRECTIVE_ELIF)) {
        const char *text = read_rest(cpp, file, EXPAND_CONDITION);
        if (!text || !cpp_condition_evaluate(&cpp->macros, text, span, &conditional->active)) {
            return false;
        }
    } else if (conditional->active && directive != DIRECTIVE_ELSE) {
        Bytes name;
        if (!read_macro_name(cpp, file, &name)) {
            return false;
        }
        conditional->active = macros_defined(&cpp->macros, name) == (directive == DIRECTIVE_IFDEF);
    }
    conditional->settled |= conditional->active;
    return true;
}

static bool run_conditional(Preprocessor *cpp, File *file, Directive directive) {
    Diags *diags = cpp->context->diags;
    if (directive <= DIRECTIVE_IFNDEF) {
        vec_push(cpp->scratch, &file->conditionals,
                 (Conditional){.span = file->input.span, .settled = !is_active(file)});
    } else if (file->conditionals.count == 0) {
        diag_error(diags, file->input.span, "this `#%s` has no `#if`", DIRECTIVE_NAMES[directive]);
        return false;
    } else if (directive == DIRECTIVE_ENDIF) {
        file->conditionals.count--;
        return true;
    } else if (vec_last(file->conditionals).after_else) {
        diag_error(diags, file->input.span, "expected `#endif` after `#else`, found `#%s`",
                   DIRECTIVE_NAMES[directive]);
        return false;
    }
    return enter_branch(cpp, file, directive);
}

static const char *read_header_name(Preprocessor *cpp, File *file) {
    const Span span = file->input.span;
    cpp_skip_blanks(&file->input);
    const char *text = read_rest(cpp, file, *file->input.at == '<' ? EXPAND_NOTHING : EXPAND_CONDITION);
    if (!text) {
        return NULL;
    }
    const char *end = *text == '"' || *text == '<' ? strchr(text + 1, *text == '<' ? '>' : '"') : NULL;
    if (!end || end == text + 1) {
        diag_error(cpp->context->diags, span, "expected \"FILE\" or <FILE> after `#include`");
        return NULL;
    }
    return arena_substring(cpp->context->arena, text + 1, (size_t)(end - text - 1));
}

static bool find_header(Preprocessor *cpp, Span span, const char *name, InputFile *out) {
    Host *host = cpp->context->host;
    if (host && host->read_include && host->read_include(host, span.source->path, name, out)) {
        return true;
    }
    const char *builtin = cpp_builtin_header(cpp->scratch, name);
    if (!builtin) {
        diag_error(
            cpp->context->diags, span,
            "cannot find the header `%s`; name its folder in the cabal file's `include-dirs`, or with -I",
            name);
        return false;
    }
    *out = (InputFile){name, bytes_of(builtin)};
    return true;
}

static bool run_include(Preprocessor *cpp, File *file) {
    const ParseContext *context = cpp->context;
    const Span span = file->input.span;
    const char *name = read_header_name(cpp, file);
    InputFile header = {0};
    if (!name || !find_header(cpp, span, name, &header)) {
        return false;
    }
    if (set_has(&cpp->included_once, name_of(cpp->macros.names, header.path))) {
        return true;
    }
    cpp->bytes_read += header.text.size;
    if (cpp->include_depth >= LIMIT_INCLUDE_DEPTH) {
        diag_error(context->diags, span, "including `%s` nests headers deeper than the limit of %d", name,
                   LIMIT_INCLUDE_DEPTH);
        return false;
    }
    if (++cpp->include_count > LIMIT_INCLUDES || cpp->bytes_read > LIMIT_SOURCE_SIZE) {
        diag_error(context->diags, span,
                   "including `%s` takes the module past the limit of %d headers or %d MiB", name,
                   LIMIT_INCLUDES, LIMIT_SOURCE_SIZE >> 20);
        return false;
    }
    Source *source = NULL;
    cpp->include_depth++;
    const bool ok = encoding_decode(context->arena, context->diags, header.path, header.text, &source) &&
                    read_file(cpp, source, source->text.data);
    cpp->include_depth--;
    return ok;
}

static bool run_message(Preprocessor *cpp, File *file, Directive directive) {
    const Span span = file->input.span;
    const char *text = read_rest(cpp, file, EXPAND_NOTHING);
    if (!text) {
        return false;
    }
    if (directive == DIRECTIVE_ERROR) {
        diag_error(cpp->context->diags, span, "#error %s", text);
    } else if (directive == DIRECTIVE_WARNING) {
        diag_warning(cpp->context->diags, span, "#warning %s", text);
    } else if (directive == DIRECTIVE_PRAGMA && text_starts_with(text, "once")) {
        set_add(cpp->scratch, &cpp->included_once, name_of(cpp->macros.names, span.source->path));
    }
    return directive != DIRECTIVE_ERROR;
}

static bool run_directive(Preprocessor *cpp, File *file, Directive directive) {
    if (directive <= DIRECTIVE_ENDIF) {
        return run_conditional(cpp, file, directive);
    }
    if (!is_active(file)) {
        return true;
    }
    if (directive == DIRECTIVE_UNDEF) {
        Bytes name;
        if (!read_macro_name(cpp, file, &name)) {
            return false;
        }
        macros_undefine(&cpp->macros, name);
        return true;
    }
    if (directive == DIRECTIVE_DEFINE) {
        return macros_define(&cpp->macros, &file->input);
    }
    return directive == DIRECTIVE_INCLUDE ? run_include(cpp, file) : run_message(cpp, file, directive);
}

/* Moves past the name of the directive on this line, if there is one. */
static Directive take_directive(CppInput *input) {
    if (*input->at != '#') {
        return DIRECTIVE_NONE;
    }
    CppInput ahead = {input->at + 1, input->span};
    cpp_skip_blanks(&ahead);
    const bool alone = *ahead.at == '\n';
    const Bytes word = cpp_take_identifier(&ahead.at);
    for (Directive directive = 0; directive < DIRECTIVE_NONE; directive++) {
        if (bytes_equal(word, bytes_of(DIRECTIVE_NAMES[directive])) ||
            (alone && directive == DIRECTIVE_LINE)) {
            *input = ahead;
            return directive;
        }
    }
    return DIRECTIVE_NONE;
}

static bool read_line(Preprocessor *cpp, File *file) {
    const Directive directive = take_directive(&file->input);
    if (directive != DIRECTIVE_NONE) {
        return run_directive(cpp, file, directive) && read_rest(cpp, file, EXPAND_NOTHING);
    }
    if (!is_active(file)) {
        return read_rest(cpp, file, EXPAND_NOTHING);
    }
    vec_push(cpp->context->arena, &cpp->code->origins, file->input.span);
    const bool ok = macros_expand_line(&cpp->macros, &file->input, EXPAND_TEXT, &cpp->out);
    buffer_add_char(&cpp->out, '\n');
    return ok;
}

static const char *after_last_include(CppInput input) {
    const char *end = input.at;
    for (const char *line = input.at; (line = strstr(line, "\n#")); line++) {
        input.at = line + 1;
        end = take_directive(&input) == DIRECTIVE_INCLUDE ? input.at : end;
    }
    return end;
}

static bool looks_like_declaration(const char *line) {
    return *line >= 'a' && *line <= 'z' && !text_starts_with(line, "import") &&
           (strstr(line, " :: ") || strstr(line, " = "));
}

static bool read_file(Preprocessor *cpp, Source *source, const char *text) {
    File file = {.input = {join_continued_lines(cpp->scratch, text), {source, 1, 1}}};
    const char *stoppable =
        cpp->code->header_only && !cpp->include_depth ? after_last_include(file.input) : NULL;
    while (*file.input.at) {
        const size_t start = cpp->out.size;
        if (!read_line(cpp, &file)) {
            return false;
        }
        if (stoppable && file.input.at >= stoppable && looks_like_declaration(cpp->out.data + start)) {
            return true;
        }
        file.input.at += *file.input.at == '\n';
        file.input.span.line++;
    }
    if (file.conditionals.count > 0) {
        diag_error(cpp->context->diags, vec_last(file.conditionals).span, "this conditional has no `#endif`");
    }
    return file.conditionals.count == 0;
}

static bool define_initial_macros(Preprocessor *cpp, Strings defines, Strings undefines) {
    const Span span = {cpp->code->source, 1, 1};
    Strings all = cpp_builtin_defines(cpp->scratch);
    vec_append(cpp->scratch, &all, defines);
    EACH (define, all) {
        const size_t length = strcspn(*define, "=");
        const char *value = (*define)[length] ? *define + length + 1 : "1";
        CppInput input = {
            ARENA_JOIN(cpp->scratch, arena_substring(cpp->scratch, *define, length), " ", value), span};
        if (!macros_define(&cpp->macros, &input)) {
            diag_note(cpp->context->diags, (Span){0}, "the definition comes from the option -D%s", *define);
            return false;
        }
    }
    EACH (name, undefines) {
        macros_undefine(&cpp->macros, bytes_of(*name));
    }
    return true;
}

bool cpp_run(const ParseContext *context, Strings defines, Strings undefines, Code *code) {
    Arena *scratch = arena_open_scratch();
    Preprocessor cpp = {
        .context = context,
        .scratch = scratch,
        .macros = {.arena = scratch, .names = name_table_new(scratch), .diags = context->diags},
        .code = code,
        .out = {.arena = scratch},
        .bytes_read = code->text.size};
    buffer_reserve(&cpp.out, code->text.size);
    const bool ok =
        define_initial_macros(&cpp, defines, undefines) && read_file(&cpp, code->source, code->text.data);
    code->text = (Bytes){arena_substring(context->arena, cpp.out.data, cpp.out.size), cpp.out.size};
    arena_close(scratch);
    return ok;
}
