#include "translate/haskell/literate.h"

#include <string.h>

typedef enum { LINE_BLANK, LINE_PROSE, LINE_BIRD, LINE_DIRECTIVE, LINE_BEGIN, LINE_CODE, LINE_END } LineKind;

static LineKind classify(const char *line, LineKind previous, bool continued) {
    const char *content = line + strspn(line, " \t\f\v");
    if (previous == LINE_BEGIN || previous == LINE_CODE) {
        return text_starts_with(line, "\\end{code}") ? LINE_END : LINE_CODE;
    }
    if (*line == '#' || (previous == LINE_DIRECTIVE && continued)) {
        return LINE_DIRECTIVE;
    }
    if (*line == '>') {
        return LINE_BIRD;
    }
    if (text_starts_with(content, "\\begin{code}")) {
        const char *rest = content + strlen("\\begin{code}");
        return rest[strspn(rest, " \t")] == '\n' ? LINE_BEGIN : LINE_PROSE;
    }
    return *content == '\n' ? LINE_BLANK : LINE_PROSE;
}

bool literate_extract(Arena *arena, Diags *diags, Source *source, bool keep_directives, Bytes *out) {
    Buffer code = {.arena = arena};
    LineKind previous = LINE_BLANK;
    Span span = {source, 1, 1};
    Span begin = span;
    bool continued = false;
    for (const char *line = source->text.data; *line; span.line++) {
        const size_t length = strcspn(line, "\n");
        const LineKind kind = classify(line, previous, continued);
        if ((kind == LINE_BIRD && previous == LINE_PROSE) || (kind == LINE_PROSE && previous == LINE_BIRD)) {
            diag_error(diags, span, "expected a blank line between prose and code that starts with `>`");
            return false;
        }
        if (kind == LINE_BIRD) {
            buffer_add_char(&code, ' ');
            buffer_add(&code, line + 1, length - 1);
        } else if (kind == LINE_CODE || (kind == LINE_DIRECTIVE && keep_directives)) {
            buffer_add(&code, line, length);
        } else if (kind == LINE_BEGIN) {
            begin = span;
        }
        buffer_add_char(&code, '\n');
        previous = kind;
        continued = length > 0 && line[length - 1] == '\\';
        line += length + 1;
    }
    if (previous == LINE_BEGIN || previous == LINE_CODE) {
        diag_error(diags, begin, "this `\\begin{code}` has no `\\end{code}`");
        return false;
    }
    *out = buffer_bytes(&code);
    return true;
}
