#include "daemon/build/messages.h"

#include "daemon/build/answers.h"
#include "daemon/build/inputs.h"
#include "daemon/build/modules.h"
#include "support/encoding.h"
#include "support/path.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    Severity severity;
    const char *file; /* Or NULL. */
    uint32_t line, offset;
    Buffer text;
} Message;
typedef VEC(Message) Messages;

/* Reads `File "./A.v", line 3, characters 4-9:`. */
static bool parse_place(Arena *arena, const char *line, Message *message) {
    const char *quote = text_starts_with(line, "File \"") ? strstr(line, "\", line") : NULL;
    if (!quote) {
        return false;
    }
    const char *file = line + strlen("File \"");
    const char *characters = strstr(quote, "characters ");
    message->file = path_tidy(arena, arena_substring(arena, file, quote > file ? (size_t)(quote - file) : 0));
    message->line = (uint32_t)strtoul(quote + strcspn(quote, "0123456789"), NULL, 10);
    message->offset = characters ? (uint32_t)strtoul(characters + strlen("characters "), NULL, 10) : 0;
    return true;
}

static Messages parse_messages(Arena *arena, const char *text) {
    Messages messages = {0};
    bool awaiting_label = false;
    for (size_t length; *text; text += length + (text[length] == '\n')) {
        length = strcspn(text, "\n");
        const char *line = arena_substring(arena, text, length);
        Message fresh = {.severity = SEVERITY_WARNING, .text = {.arena = arena}};
        bool placed = parse_place(arena, line, &fresh);
        bool error = text_starts_with(line, "Error:");
        bool labelled = error || text_starts_with(line, "Warning:");
        if (placed || (labelled && !awaiting_label) || !messages.count) {
            vec_push(arena, &messages, fresh);
        }
        awaiting_label = placed;
        Message *message = &vec_last(messages);
        message->severity = error ? SEVERITY_ERROR : message->severity;
        line = placed ? "" : labelled ? strchr(line, ':') + 1 : line;
        line += message->text.size ? 0 : strspn(line, " ");
        if (*line) {
            buffer_format(&message->text, "%s%s", message->text.size ? "\n  " : "", line);
        }
    }
    return messages;
}

static Source *read_source(Attempt *attempt, File *file, const char *path) {
    Source *source = NEW(attempt->arena, Source, .path = path, .text = {"", 0});
    disk_read(attempt->disk, file, attempt->arena, &source->text);
    return source;
}

/* Coq counts bytes from the start of the line, and may run past its end. */
static Span span_of(Source *source, const Message *message, size_t *position) {
    Span span = {source, 1, 1};
    size_t at = 0;
    for (uint32_t left = message->offset; at < source->text.size && (span.line < message->line || left--);
         at++) {
        unsigned char c = (unsigned char)source->text.data[at];
        span.line += c == '\n';
        span.column = c == '\n' ? 1 : span.column + ((c & 0xC0) != 0x80);
    }
    *position = at;
    return span;
}

static void say(Module *module, Severity severity, Span span, const char *text) {
    (severity == SEVERITY_ERROR ? diag_error : diag_warning)(&module->diags, span, "%s", text);
}

/* Preambles and midambles are copied verbatim, so they can be found in the text. */
static bool find_in_amble(Attempt *attempt, Input amble, Span generated, size_t position, Span *out) {
    Diags ignored = {.arena = attempt->arena};
    Source *source;
    if (!amble.file ||
        !encoding_decode(attempt->arena, &ignored, amble.path,
                         read_source(attempt, amble.file, amble.path)->text, &source) ||
        !source->text.size) {
        return false;
    }
    Bytes text = generated.source->text;
    const char *start = memmem(text.data, text.size, source->text.data, source->text.size - 1);
    if (!start || text.data + position < start || text.data + position >= start + source->text.size) {
        return false;
    }
    *out = (Span){source, 1, generated.column};
    for (const char *c = start; c < text.data + position; c++) {
        out->line += *c == '\n';
    }
    return true;
}

static const Record *find_record(Attempt *attempt, Module *module, uint32_t line) {
    Bytes bytes;
    Records records;
    if (!product_load(attempt, module, PRODUCT_REPORT, &bytes)) {
        attempt->lost = true;
        return NULL;
    }
    return report_decode(attempt->arena, bytes, &records) ? report_find_line(records, line) : NULL;
}

static void report_generated(Attempt *attempt, Module *module, const Message *message, Source *text) {
    size_t position;
    Span generated = span_of(text, message, &position);
    Inputs inputs = inputs_of(attempt, module);
    Span span;
    if (find_in_amble(attempt, inputs.preamble, generated, position, &span) ||
        find_in_amble(attempt, inputs.midamble, generated, position, &span)) {
        say(module, message->severity, span, buffer_text(&message->text));
        return;
    }
    const Record *record = find_record(attempt, module, generated.line);
    const char *subject = !record ? module->name->text : record->haskell ? record->haskell : record->name;
    say(module, message->severity,
        module_span(attempt, module->haskell, record ? record->line : 0, record ? record->column : 0),
        arena_format(attempt->arena, "Coq %s the translation of `%s`: %s",
                     message->severity == SEVERITY_ERROR ? "rejects" : "warns about", subject,
                     buffer_text(&message->text)));
    diag_note(&module->diags, generated, "this is the Coq text");
    if (record && record->hint && message->severity == SEVERITY_ERROR) {
        diag_note(&module->diags, module_span(attempt, module->haskell, 0, 0), "this edit may help: %s",
                  record->hint);
    }
}

Span messages_place(Attempt *attempt, Module *module, uint32_t line, uint32_t column) {
    if (module->coq || !line) {
        return module_span(attempt, module->coq ? module->coq : module->haskell, line, column);
    }
    File *file = module_text(attempt, module);
    size_t position;
    Span generated = span_of(read_source(attempt, file, file->path), &(Message){.line = line}, &position);
    generated.column = column;
    Inputs inputs = inputs_of(attempt, module);
    Span span;
    if (find_in_amble(attempt, inputs.preamble, generated, position, &span) ||
        find_in_amble(attempt, inputs.midamble, generated, position, &span)) {
        return span;
    }
    const Record *record = find_record(attempt, module, line);
    return module_span(attempt, module->haskell, record ? record->line : 0, record ? record->column : 0);
}

static File *find_script(Attempt *attempt, const Module *module, const char *path) {
    EACH (script, module->files) {
        if (text_ends_with(path, path_tidy(attempt->arena, script->name))) {
            return script->file;
        }
    }
    return NULL;
}

static const char *trimmed(Arena *arena, Bytes text) {
    while (text.size && isspace((unsigned char)text.data[text.size - 1])) {
        text.size--;
    }
    return arena_substring(arena, text.data, text.size);
}

bool messages_report(Attempt *attempt, Module *module, Printed printed) {
    if (!printed.output.size && !printed.errors.size) {
        return false;
    }
    const Unit *unit = module->coq ? module->coq : module->haskell;
    const char *output = trimmed(attempt->arena, printed.output);
    if (*output) {
        diag_note(&module->diags, module_span(attempt, unit, 0, 0), "Coq printed:\n%s", output);
    }
    File *file = module_text(attempt, module);
    Source *text = read_source(attempt, file, module->coq ? unit->path : file->path);
    const char *compiled_as = path_of_module(attempt->arena, module->coq_name->text, ".v");
    Messages messages = parse_messages(attempt->arena, trimmed(attempt->arena, printed.errors));
    bool located = false;
    EACH (message, messages) {
        bool own = message->file && strcmp(message->file, compiled_as) == 0;
        File *script = message->file && !own ? find_script(attempt, module, message->file) : NULL;
        size_t position;
        if (own && !module->coq) {
            report_generated(attempt, module, message, text);
        } else if (own || script) {
            say(module, message->severity,
                span_of(own ? text : read_source(attempt, script, script->path), message, &position),
                buffer_text(&message->text));
        } else if (message->text.size) {
            say(module, message->severity, module_span(attempt, unit, 0, 0), buffer_text(&message->text));
        }
        located = located || (message->severity == SEVERITY_ERROR && (own || script));
    }
    return located;
}
