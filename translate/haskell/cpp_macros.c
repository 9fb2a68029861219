#include "translate/haskell/cpp_macros.h"

#include "translate/haskell/cpp_builtin.h"
#include "translate/haskell/limits.h"

#include <string.h>

/* What a step counts for besides its text, so that macros which expand to nothing meet the limit too. */
enum { STEP_COST = 8 };

/* Text, and then an argument unless this is the last piece. */
typedef struct {
    Bytes text;
    uint32_t parameter;
    bool quoted;
} Piece;

struct Macro {
    Name name;
    bool takes_arguments, expanding;
    Names parameters;
    VEC(Piece) pieces;
};

/* The unread part of a macro's replacement. */
struct Expansion {
    Macro *macro;
    const char *at;
};

/* The expansion of one line. */
typedef struct {
    Macros *macros;
    CppInput *input;
    Span span;
    ExpandMode mode;
    Buffer *out;
    char quote;
    bool after_defined;
} Scan;

static bool starts_identifier(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_';
}

Bytes cpp_take_identifier(const char **at) {
    const char *start = *at;
    const char *end = start;
    while (starts_identifier(*end) || (end > start && *end >= '0' && *end <= '9')) {
        end++;
    }
    *at = end;
    return (Bytes){start, (size_t)(end - start)};
}

static bool starts_comment(const char *at) {
    return at[0] == '/' && at[1] == '*';
}

/* False, at the end of the text, if the comment does not end. */
static bool skip_comment(CppInput *input) {
    for (input->at += 2; *input->at; input->at++) {
        if (input->at[0] == '*' && input->at[1] == '/') {
            input->at += 2;
            return true;
        }
        input->span.line += *input->at == '\n';
    }
    return false;
}

static bool skip_whole_comment(Diags *diags, CppInput *input) {
    const Span start = input->span;
    if (!skip_comment(input)) {
        diag_error(diags, start, "CPP takes `/*` for the start of a comment, and found no `*/` to end it");
        return false;
    }
    return true;
}

void cpp_skip_blanks(CppInput *input) {
    for (;;) {
        input->at += strspn(input->at, " \t\f\v");
        CppInput after = *input;
        if (!starts_comment(input->at) || !skip_comment(&after)) {
            return;
        }
        *input = after;
    }
}

/* Copies one character, or two if a backslash escapes the second, and follows the quoting. */
static void copy_character(const char **at, char *quote, Buffer *out) {
    const char c = *(*at)++;
    buffer_add_char(out, c);
    if (c == '\\' && (**at == '\\' || **at == '"' || **at == '\'')) {
        buffer_add_char(out, *(*at)++);
    } else if (c == *quote) {
        *quote = 0;
    } else if (!*quote && (c == '"' || c == '\'')) {
        *quote = c;
    }
}

/* Definitions */

static bool read_parameters(Macros *macros, CppInput *input, Macro *macro) {
    do {
        input->at++;
        cpp_skip_blanks(input);
        const Bytes name = cpp_take_identifier(&input->at);
        if (name.size == 0 && (macro->parameters.count > 0 || *input->at != ')')) {
            diag_error(macros->diags, input->span, "expected the name of a parameter of `%s`",
                       macro->name->text);
            return false;
        }
        if (macro->parameters.count == LIMIT_MACRO_PARAMETERS) {
            diag_error(macros->diags, input->span, "this macro has more parameters than the limit of %d",
                       LIMIT_MACRO_PARAMETERS);
            return false;
        }
        if (name.size > 0) {
            vec_push(macros->arena, &macro->parameters, name_intern(macros->names, name));
        }
        cpp_skip_blanks(input);
    } while (*input->at == ',');
    if (*input->at != ')') {
        diag_error(macros->diags, input->span, "expected `,` or `)` in the parameters of `%s`",
                   macro->name->text);
        return false;
    }
    input->at++;
    return true;
}

/* The number of parameters if `word` is none of them. */
static uint32_t find_parameter(Macros *macros, const Macro *macro, Bytes word) {
    const Name name = macro->parameters.count ? name_intern(macros->names, word) : NULL;
    uint32_t index = 0;
    while (index < macro->parameters.count && macro->parameters.items[index] != name) {
        index++;
    }
    return index;
}

static bool read_replacement(Macros *macros, CppInput *input, Macro *macro) {
    Buffer text = {.arena = macros->arena};
    char quote = 0;
    cpp_skip_blanks(input);
    while (*input->at && *input->at != '\n') {
        if (!quote && starts_comment(input->at)) {
            if (!skip_whole_comment(macros->diags, input)) {
                return false;
            }
        } else if (starts_identifier(*input->at)) {
            const Bytes word = cpp_take_identifier(&input->at);
            const uint32_t parameter = find_parameter(macros, macro, word);
            if (parameter < macro->parameters.count) {
                vec_push(macros->arena, &macro->pieces,
                         (Piece){buffer_bytes(&text), parameter, quote == '"'});
                text = (Buffer){.arena = macros->arena};
            } else {
                buffer_add(&text, word.data, word.size);
            }
        } else {
            copy_character(&input->at, &quote, &text);
        }
    }
    while (text.size > 0 && strchr(" \t", text.data[text.size - 1])) {
        text.data[--text.size] = '\0';
    }
    vec_push(macros->arena, &macro->pieces, (Piece){.text = buffer_bytes(&text)});
    return true;
}

bool macros_define(Macros *macros, CppInput *input) {
    cpp_skip_blanks(input);
    const Bytes name = cpp_take_identifier(&input->at);
    if (name.size == 0) {
        diag_error(macros->diags, input->span, "expected the name of a macro to define");
        return false;
    }
    Macro *macro = NEW(macros->arena, Macro, .name = name_intern(macros->names, name),
                       .takes_arguments = *input->at == '(');
    if ((macro->takes_arguments && !read_parameters(macros, input, macro)) ||
        !read_replacement(macros, input, macro)) {
        return false;
    }
    macros->initials[(uint8_t)name.data[0]] = true;
    map_put(macros->arena, &macros->table, macro->name, macro);
    return true;
}

void macros_undefine(Macros *macros, Bytes name) {
    const Name key = name_intern(macros->names, name);
    map_put(macros->arena, &macros->table, key, NULL);
    set_add(macros->arena, &macros->undefined, key);
}

static bool may_start_macro(const Macros *macros, char initial) {
    return macros->initials[(uint8_t)initial] || initial == 'M' || initial == 'V';
}

static Macro *find_macro(Macros *macros, Bytes name) {
    if (!name.size || !may_start_macro(macros, name.data[0])) {
        return NULL;
    }
    const Name key = name_intern(macros->names, name);
    Macro *macro = map_get(&macros->table, key);
    const char *built_in = macro || set_has(&macros->undefined, key)
                               ? NULL
                               : cpp_builtin_package_macro(macros->arena, key->text);
    return built_in && macros_define(macros, &(CppInput){.at = built_in}) ? map_get(&macros->table, key)
                                                                          : macro;
}

bool macros_defined(Macros *macros, Bytes name) {
    return find_macro(macros, name) || bytes_equal(name, bytes_of("__LINE__")) ||
           bytes_equal(name, bytes_of("__FILE__"));
}

/* Expansion */

/* The position to read from: in the innermost replacement that has text left, or else in the file. */
static const char **cursor(Scan *scan) {
    Macros *macros = scan->macros;
    while (macros->stack.count > 0 && !*vec_last(macros->stack).at) {
        vec_last(macros->stack).macro->expanding = false;
        macros->stack.count--;
    }
    return macros->stack.count > 0 ? &vec_last(macros->stack).at : &scan->input->at;
}

static bool at_comment(const Scan *scan, const char *const *at) {
    return !scan->quote && at == &scan->input->at && starts_comment(*at);
}

/* Moves past the `(` that follows a macro's name, if one does. */
static bool enter_arguments(Scan *scan) {
    EACH_REVERSED (expansion, scan->macros->stack) {
        const char *next = expansion->at + strspn(expansion->at, " \t");
        if (*next == '(') {
            for (Expansion *inner = expansion + 1; inner <= &vec_last(scan->macros->stack); inner++) {
                inner->at = "";
            }
            expansion->at = next + 1;
        }
        if (*next) {
            return *next == '(';
        }
    }
    CppInput ahead = *scan->input;
    for (cpp_skip_blanks(&ahead); *ahead.at == '\n' && scan->mode == EXPAND_TEXT; cpp_skip_blanks(&ahead)) {
        ahead.at++;
        ahead.span.line++;
    }
    if (*ahead.at != '(') {
        return false;
    }
    EACH (expansion, scan->macros->stack) {
        expansion->at = "";
    }
    *scan->input = (CppInput){ahead.at + 1, ahead.span};
    return true;
}

/* Leaves the arguments in `macros->arguments`, with `ends` saying where each stops. */
static bool read_arguments(Scan *scan, const Macro *macro, Indices *ends) {
    Macros *macros = scan->macros;
    Buffer *text = &macros->arguments;
    *text = (Buffer){macros->arena, text->data, 0, text->capacity};
    for (size_t depth = 1; depth > 0;) {
        const char **at = cursor(scan);
        const char c = **at;
        if (!c || (c == '\n' && scan->mode != EXPAND_TEXT)) {
            diag_error(macros->diags, scan->span, "expected `)` to end the arguments of the macro `%s`%s",
                       macro->name->text, scan->quote ? "; CPP takes a prime for an opening quote" : "");
            return false;
        }
        if (at_comment(scan, at)) {
            if (!skip_whole_comment(macros->diags, scan->input)) {
                return false;
            }
        } else if (c == '\n') {
            buffer_add_char(text, ' ');
            scan->input->span.line++;
            ++*at;
        } else if (!scan->quote && depth == 1 && (c == ',' || c == ')')) {
            vec_push(macros->arena, ends, (uint32_t)text->size);
            depth -= c == ')';
            ++*at;
        } else {
            depth += !scan->quote && c == '(';
            depth -= !scan->quote && c == ')';
            copy_character(at, &scan->quote, text);
        }
    }
    return true;
}

/* An argument that lands inside a string has its own strings escaped. */
static void add_argument(Buffer *out, Bytes argument, bool quoted) {
    if (!quoted) {
        buffer_add(out, argument.data, argument.size);
        return;
    }
    bool in_string = false;
    for (size_t i = 0; i < argument.size; i++) {
        const char c = argument.data[i];
        if (c == '"' || (c == '\\' && in_string)) {
            buffer_add_char(out, '\\');
        }
        in_string ^= c == '"' && (i == 0 || argument.data[i - 1] != '\\');
        buffer_add_char(out, c);
    }
}

static bool count_output(Scan *scan, const Macro *macro, size_t size) {
    scan->macros->produced += size + STEP_COST;
    if (scan->macros->produced > LIMIT_MACRO_OUTPUT) {
        diag_error(scan->macros->diags, scan->span,
                   "expanding `%s` takes macros past the limit of %d MiB of text", macro->name->text,
                   LIMIT_MACRO_OUTPUT >> 20);
        return false;
    }
    return true;
}

/* The replacement for a call whose `(` has been read, or NULL. */
static const char *substitute(Scan *scan, const Macro *macro) {
    Macros *macros = scan->macros;
    Indices ends = {0};
    if (!read_arguments(scan, macro, &ends)) {
        return NULL;
    }
    const uint32_t given =
        macro->parameters.count == 0 && macros->arguments.size == 0 ? ends.count - 1 : ends.count;
    if (given != macro->parameters.count) {
        diag_error(macros->diags, scan->span,
                   "wrong number of arguments for the macro `%s`: expected %u, found %u", macro->name->text,
                   macro->parameters.count, given);
        return NULL;
    }
    Buffer text = {.arena = macros->arena};
    EACH (piece, macro->pieces) {
        const size_t before = text.size;
        buffer_add(&text, piece->text.data, piece->text.size);
        if (piece != &vec_last(macro->pieces) && piece->parameter < ends.count) {
            const uint32_t start = piece->parameter ? ends.items[piece->parameter - 1] : 0;
            const Bytes argument = {buffer_text(&macros->arguments) + start,
                                    ends.items[piece->parameter] - start};
            add_argument(&text, argument, piece->quoted);
        }
        if (!count_output(scan, macro, text.size - before)) {
            return NULL;
        }
    }
    return buffer_text(&text);
}

static bool expand_macro(Scan *scan, Macro *macro) {
    Macros *macros = scan->macros;
    if (macro->expanding && !macro->takes_arguments) {
        diag_error(macros->diags, scan->span, "the macro `%s` expands to itself", macro->name->text);
        return false;
    }
    if (macros->stack.count >= LIMIT_MACRO_DEPTH) {
        diag_error(macros->diags, scan->span, "expanding `%s` nests macros deeper than the limit of %d",
                   macro->name->text, LIMIT_MACRO_DEPTH);
        return false;
    }
    const Bytes plain = macro->pieces.items[0].text;
    const char *text = macro->takes_arguments ? substitute(scan, macro) : plain.data;
    if (!text || (!macro->takes_arguments && !count_output(scan, macro, plain.size))) {
        return false;
    }
    macro->expanding = true;
    vec_push(macros->arena, &macros->stack, (Expansion){macro, text});
    return true;
}

static void add_file_name(Scan *scan) {
    buffer_add_char(scan->out, '"');
    for (const char *at = scan->span.source->path; *at; at++) {
        if (*at == '"' || *at == '\\') {
            buffer_add_char(scan->out, '\\');
        }
        buffer_add(scan->out, *at == '\n' ? " " : at, 1);
        scan->macros->produced++;
    }
    buffer_add_char(scan->out, '"');
}

static bool expand_word(Scan *scan, Bytes word) {
    const bool hidden = scan->quote || scan->after_defined || scan->mode == EXPAND_NOTHING;
    scan->after_defined = scan->mode == EXPAND_CONDITION && bytes_equal(word, bytes_of("defined"));
    Macro *macro = hidden ? NULL : find_macro(scan->macros, word);
    if (macro && (!macro->takes_arguments || enter_arguments(scan))) {
        return expand_macro(scan, macro);
    }
    const bool special = !hidden && word.data[0] == '_';
    if (special && bytes_equal(word, bytes_of("__LINE__"))) {
        buffer_format(scan->out, "%u", scan->input->span.line);
    } else if (special && bytes_equal(word, bytes_of("__FILE__"))) {
        add_file_name(scan);
    } else {
        buffer_add(scan->out, word.data, word.size);
    }
    return true;
}

/* The end of the text from `at` that holds no macro, quote, escape, comment or line break. */
static const char *skip_plain_text(const Macros *macros, const char *at) {
    for (;;) {
        if (starts_identifier(*at)) {
            if (*at == '_' || may_start_macro(macros, *at)) {
                return at;
            }
            cpp_take_identifier(&at);
        } else if (*at && *at != '\n' && *at != '"' && *at != '\'' && *at != '\\' && *at != '/') {
            at++;
        } else {
            return at;
        }
    }
}

bool macros_expand_line(Macros *macros, CppInput *input, ExpandMode mode, Buffer *out) {
    Scan scan = {.macros = macros, .input = input, .span = input->span, .mode = mode, .out = out};
    for (const char **at = cursor(&scan); **at && **at != '\n'; at = cursor(&scan)) {
        const char *plain_end = mode == EXPAND_CONDITION ? *at : skip_plain_text(macros, *at);
        if (plain_end > *at) {
            buffer_add(out, *at, (size_t)(plain_end - *at));
            *at = plain_end;
        } else if (starts_identifier(**at)) {
            if (!expand_word(&scan, cpp_take_identifier(at))) {
                return false;
            }
        } else if (at_comment(&scan, at)) {
            if (!skip_whole_comment(macros->diags, input)) {
                return false;
            }
            buffer_add_text(out, mode == EXPAND_CONDITION ? " " : "");
        } else {
            copy_character(at, &scan.quote, out);
        }
    }
    return true;
}
