#include "daemon/project/amendment.h"

#include "support/coq_sentence.h"

#include <stdlib.h>

#define MARK "@@ "

typedef struct {
    const char *start, *end; /* In the source. */
} Range;

typedef struct {
    Range range;
    const char *text;
    Span span;
    uint32_t number;
    bool yields; /* It is dropped where a declaration is replaced as a whole. */
} Splice;

typedef struct {
    Arena *arena;
    Diags *diags;
    const char *path;
    Range source;
    VEC(Splice) splices;
} Amender;

static bool starts_with_words(const char *text, const char *words) {
    return text_starts_with(text, words) && strchr(" \n.", text[strlen(words)]);
}

/* Coq */

static const char *end_of_proof(CoqScanner scanner, const char *statement_end) {
    CoqSentence sentence;
    if (!coq_sentence_next(&scanner, &sentence) || !coq_sentence_is(&sentence, "Proof")) {
        return statement_end;
    }
    while (!coq_sentence_is(&sentence, "Qed") && !coq_sentence_is(&sentence, "Defined") &&
           coq_sentence_next(&scanner, &sentence)) {
    }
    return sentence.text.data + sentence.text.size;
}

static CoqScanner scan(Range range) {
    return coq_scanner_start((Bytes){range.start, (size_t)(range.end - range.start)});
}

static Range find_in_coq(Range within, const char *target) {
    CoqSentence sentence;
    for (CoqScanner scanner = scan(within); coq_sentence_next(&scanner, &sentence);) {
        const bool is_command = *sentence.command.data >= 'A' && *sentence.command.data <= 'Z';
        if (is_command && (bytes_equal(sentence.name, bytes_of(target)) ||
                           starts_with_words(sentence.command.data, target))) {
            return (Range){sentence.text.data,
                           end_of_proof(scanner, sentence.text.data + sentence.text.size)};
        }
    }
    return (Range){0};
}

/* Haskell */

static const char *line_end(const char *line) {
    return line + strcspn(line, "\n");
}

static const char *next_line(const char *line) {
    return line_end(line) + (*line_end(line) == '\n');
}

static bool starts_declaration(const char *text, const char *target) {
    return starts_with_words(text, target) && !text_starts_with(text + strlen(target), " ::");
}

/* Looks among the lines that are indented as the first is. */
static Range find_in_layout(Range within, const char *target) {
    const size_t level = strspn(within.start, " ");
    Range found = {0};
    for (const char *line = within.start; line < within.end; line = next_line(line)) {
        const size_t indent = strspn(line, " ");
        if (line[indent] == '\n') {
            continue;
        }
        if (indent == level && starts_declaration(line + indent, target)) {
            found.start = found.start ? found.start : line;
        } else if (found.start && indent <= level) {
            break;
        }
        found.end = line_end(line);
    }
    return found;
}

static Range find_in_haskell(Arena *arena, Range within, const char *target) {
    const char *slash = strstr(target, " / ");
    if (!slash) {
        return find_in_layout(within, target);
    }
    const Range outer = find_in_layout(within, arena_substring(arena, target, (size_t)(slash - target)));
    return outer.start
               ? find_in_haskell(arena, (Range){next_line(outer.start), outer.end}, slash + strlen(" / "))
               : outer;
}

/* Directives */

static void add_splice(Amender *amender, Splice splice) {
    splice.number = amender->splices.count;
    vec_push(amender->arena, &amender->splices, splice);
}

static bool rename_word(Amender *amender, const char *operands, Span span) {
    const Bytes old = {operands, strcspn(operands, " ")};
    const uint32_t count = amender->splices.count;
    for (CoqScanner scanner = scan(amender->source); operands[old.size] && scanner.kind != COQ_END;
         coq_scanner_advance(&scanner)) {
        if (bytes_equal(scanner.text, old)) {
            add_splice(amender, (Splice){.range = {scanner.text.data, scanner.text.data + old.size},
                                         .text = operands + old.size + 1,
                                         .span = span,
                                         .yields = true});
        }
    }
    return amender->splices.count > count;
}

/* False if its target is not there. */
static bool take_directive(Amender *amender, const char *directive, const char *text, Span span) {
    Arena *arena = amender->arena;
    const char *operands = directive + strcspn(directive, " ");
    operands += *operands == ' ';
    if (strcmp(directive, "append") == 0) {
        add_splice(amender, (Splice){.range = {amender->source.end, amender->source.end},
                                     .text = arena_format(arena, "\n%s\n", text),
                                     .span = span});
        return true;
    }
    if (text_starts_with(directive, "rename ")) {
        return rename_word(amender, operands, span);
    }
    Splice splice = {.range = text_ends_with(amender->path, ".v")
                                  ? find_in_coq(amender->source, operands)
                                  : find_in_haskell(arena, amender->source, operands),
                     .text = text,
                     .span = span};
    if (!splice.range.start) {
        return false;
    }
    if (text_starts_with(directive, "before ")) {
        splice.range.end = splice.range.start;
        splice.text = arena_format(arena, "%s\n\n", text);
    } else if (text_starts_with(directive, "after ")) {
        splice.range.start = splice.range.end;
        splice.text = arena_format(arena, "\n\n%s", text);
    } else if (!text_starts_with(directive, "replace ")) {
        return false;
    }
    add_splice(amender, splice);
    return true;
}

static void read_amendment(Amender *amender, InputFile file) {
    Arena *arena = amender->arena;
    Span span = {NEW(arena, Source, .path = file.path, .text = bytes_copy(arena, file.text)), 1, 1};
    for (const char *line = span.source->text.data; *line; line = next_line(line), span.line++) {
        if (!text_starts_with(line, MARK)) {
            continue;
        }
        const char *text = next_line(line);
        const char *end = strstr(line, "\n" MARK);
        for (end = end ? end : text + strlen(text); end > text && end[-1] == '\n';) {
            end--;
        }
        const char *directive = line + strlen(MARK);
        if (!take_directive(amender, arena_substring(arena, directive, strcspn(directive, "\n")),
                            arena_substring(arena, text, end > text ? (size_t)(end - text) : 0), span)) {
            diag_error(amender->diags, span, "this directive matches nothing in %s", amender->path);
        }
    }
}

/* By position. At one position, insertions come first, then what is replaced as a whole. */
static int compare_splices(const void *left_item, const void *right_item) {
    const Splice *left = left_item;
    const Splice *right = right_item;
    if (left->range.start != right->range.start) {
        return left->range.start < right->range.start ? -1 : 1;
    }
    const int left_rank = (left->range.end > left->range.start) + left->yields;
    const int right_rank = (right->range.end > right->range.start) + right->yields;
    return left_rank != right_rank ? left_rank - right_rank : left->number < right->number ? -1 : 1;
}

bool amendments_apply(Arena *arena, InputFile source, InputFiles amendments, Diags *diags, Bytes *out) {
    const uint32_t errors = diags->error_count;
    const Bytes text = bytes_copy(arena, source.text);
    Amender amender = {
        .arena = arena, .diags = diags, .path = source.path, .source = {text.data, text.data + text.size}};
    EACH (amendment, amendments) {
        read_amendment(&amender, *amendment);
    }
    if (amender.splices.count) {
        qsort(amender.splices.items, amender.splices.count, sizeof(Splice), compare_splices);
    }
    Buffer result = {.arena = arena};
    const Splice *last = &(Splice){.range = {text.data, text.data}};
    EACH (splice, amender.splices) {
        if (splice->range.start >= last->range.end) {
            buffer_add(&result, last->range.end, (size_t)(splice->range.start - last->range.end));
            buffer_add_text(&result, splice->text);
            last = splice;
        } else if (!splice->yields || splice->span.source != last->span.source) {
            diag_error(diags, splice->span,
                       "another directive changes the same part of %s, so they cannot be combined",
                       source.path);
            diag_note(diags, last->span, "the other is here");
        }
    }
    buffer_add_text(&result, last->range.end);
    *out = buffer_bytes(&result);
    return diags->error_count == errors;
}
