#include "support/diag.h"

#include <string.h>

/* A longer line is not quoted: it would drown the message. */
enum { LONGEST_EXCERPT = 400 };
/* Stands for the severity of a warning that has a cause, so that other messages are encoded as ever. */
enum { ATTRIBUTED_WARNING = SEVERITY_NOTE + 1 };

static const char *quote_line(Arena *arena, Source *source, uint32_t line) {
    Bytes text = source->text;
    if (!source->line_starts.count) {
        vec_push(arena, &source->line_starts, 0);
        const char *end = text.data + text.size;
        for (const char *at = text.data; at < end && (at = memchr(at, '\n', (size_t)(end - at))); at++) {
            vec_push(arena, &source->line_starts, (uint32_t)(at - text.data) + 1);
        }
    }
    if (line == 0 || line > source->line_starts.count) {
        return NULL;
    }
    size_t start = source->line_starts.items[line - 1];
    size_t end = line < source->line_starts.count ? source->line_starts.items[line] - 1 : text.size;
    if (end > start && text.data[end - 1] == '\r') {
        end--;
    }
    return end > start && end - start <= LONGEST_EXCERPT
               ? arena_substring(arena, text.data + start, end - start)
               : NULL;
}

static void push(Diags *diags, Diag diag) {
    diags->error_count += diag.severity == SEVERITY_ERROR;
    vec_push(diags->arena, &diags->list, diag);
}

__attribute__((format(printf, 4, 0))) static void report(Diags *diags, Severity severity, Span span,
                                                         const char *format, va_list arguments) {
    Diag diag = {.severity = severity, .text = arena_vformat(diags->arena, format, arguments)};
    if (span.source) {
        diag.path = arena_string(diags->arena, span.source->path);
        diag.line = span.line;
        diag.column = span.column;
        diag.excerpt = quote_line(diags->arena, span.source, span.line);
    }
    push(diags, diag);
}

void diag_error(Diags *diags, Span span, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    report(diags, SEVERITY_ERROR, span, format, arguments);
    va_end(arguments);
}

void diag_warning(Diags *diags, Span span, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    report(diags, SEVERITY_WARNING, span, format, arguments);
    va_end(arguments);
}

void diag_note(Diags *diags, Span span, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    report(diags, SEVERITY_NOTE, span, format, arguments);
    va_end(arguments);
}

void diag_attribute(Diags *diags, Cause cause, const char *definition) {
    vec_last(diags->list).cause = cause;
    vec_last(diags->list).definition = definition;
}

static const char *copy_optional(Arena *arena, const char *text) {
    return text ? arena_string(arena, text) : NULL;
}

void diag_add(Diags *diags, const Diag *diag) {
    Diag copy = *diag;
    copy.path = copy_optional(diags->arena, diag->path);
    copy.text = arena_string(diags->arena, diag->text);
    copy.excerpt = copy_optional(diags->arena, diag->excerpt);
    copy.cause.text = copy_optional(diags->arena, diag->cause.text);
    copy.definition = copy_optional(diags->arena, diag->definition);
    push(diags, copy);
}

const char *severity_name(Severity severity) {
    static const char *const names[] = {"error", "warning", "note"};
    return names[severity];
}

/* Control characters from a user's file must not reach the terminal. */
static void add_printable(Buffer *out, const char *text) {
    for (; *text; text++) {
        bool control = ((unsigned char)*text < ' ' && *text != '\n' && *text != '\t') || *text == '\x7f';
        buffer_add(out, control ? "?" : text, 1);
    }
}

static void render_excerpt(Buffer *out, const Diag *diag) {
    buffer_format(out, "%5u | ", diag->line);
    add_printable(out, diag->excerpt);
    buffer_add_text(out, "\n      | ");
    uint32_t column = 1;
    for (const char *c = diag->excerpt; *c && column < diag->column; c++) {
        if (((unsigned char)*c & 0xC0) != 0x80) {
            buffer_add_char(out, *c == '\t' ? '\t' : ' ');
            column++;
        }
    }
    buffer_add_text(out, "^\n");
}

void diag_render(Buffer *out, const Diag *diag, bool colour) {
    static const char *const colours[] = {"\033[1;31m", "\033[1;35m", "\033[1;36m"};
    add_printable(out, diag->path ? diag->path : "hs2coq");
    if (diag->line) {
        buffer_format(out, ":%u:%u", diag->line, diag->column ? diag->column : 1);
    }
    buffer_format(out, ": %s%s:%s ", colour ? colours[diag->severity] : "", severity_name(diag->severity),
                  colour ? "\033[0m" : "");
    add_printable(out, diag->text);
    buffer_add_char(out, '\n');
    if (diag->excerpt) {
        render_excerpt(out, diag);
    }
}

void diags_encode(Buffer *out, const Diags *diags) {
    encode_number(out, diags->list.count);
    EACH (diag, diags->list) {
        const bool attributed = diag->severity == SEVERITY_WARNING && diag->cause.kind != CAUSE_NONE;
        encode_number(out, attributed ? (uint32_t)ATTRIBUTED_WARNING : (uint32_t)diag->severity);
        if (attributed) {
            cause_encode(out, diag->cause);
            encode_string(out, diag->definition);
        }
        encode_string(out, diag->path);
        encode_number(out, diag->line);
        encode_number(out, diag->column);
        encode_string(out, diag->text);
        encode_string(out, diag->excerpt);
    }
}

bool diags_decode(Decoder *in, Diags *diags) {
    for (uint32_t count = decode_count(in); count; count--) {
        const uint32_t kind = decode_below(in, ATTRIBUTED_WARNING + 1);
        Diag diag = {.severity = kind == ATTRIBUTED_WARNING ? SEVERITY_WARNING : (Severity)kind};
        if (kind == ATTRIBUTED_WARNING) {
            diag.cause = cause_decode(in);
            diag.definition = decode_string(in);
        }
        diag.path = decode_string(in);
        diag.line = decode_below(in, UINT32_MAX);
        diag.column = decode_below(in, UINT32_MAX);
        diag.text = decode_string(in);
        diag.excerpt = decode_string(in);
        if (in->failed || !diag.text) {
            return false;
        }
        diag_add(diags, &diag);
    }
    return !in->failed;
}
