#include "translate/entities/facts.h"

#include <stdlib.h>

typedef struct {
    const char *word;
    uint32_t numbers;
    bool text;
} FactForm;

#define FACT_FORM(id, word, numbers, text) {word, numbers, text},
static const FactForm FORMS[] = {FACT_KINDS(FACT_FORM)};

typedef struct {
    Arena *arena;
    NameTable *names;
    const char *at;
} FactReader;

/* A word, a quoted text without its quotes, or `;`. Commas are blanks. The result is empty at the end. */
static Name next_word(FactReader *reader) {
    const char *start = reader->at + strspn(reader->at, " \t\n,");
    const bool quoted = *start == '"';
    start += quoted;
    const size_t size = quoted ? strcspn(start, "\"") : *start == ';' ? 1 : strcspn(start, " \t\n,;");
    reader->at = start + size + (quoted && start[size]);
    return name_intern(reader->names, (Bytes){start, size});
}

/* subjects: {[type] (name | `(` operator `)`)} `::` */
static const char *read_subjects(FactReader *reader, FactPragma *out) {
    for (Name word = next_word(reader); !name_is(word, "::"); word = next_word(reader)) {
        const bool is_type = name_is(word, "type");
        word = is_type ? next_word(reader) : word;
        if (!word->length) {
            return "expected `::` after the names in this pragma";
        }
        if (word->length > 2 && word->text[0] == '(') {
            word = name_intern(reader->names, (Bytes){word->text + 1, word->length - 2});
        }
        vec_push(reader->arena, &out->subjects, (FactSubject){word, is_type});
    }
    return out->subjects.count ? NULL : "expected a name before `::` in this pragma";
}

/* fact: kind {number} [text] */
static const char *read_fact(FactReader *reader, Fact *out) {
    const Name word = next_word(reader);
    const FactForm *form = FORMS;
    while (!name_is(word, form->word)) {
        if (++form == FORMS + COUNT_OF(FORMS)) {
            return arena_format(reader->arena, "expected a kind of fact, found `%s`", word->text);
        }
    }
    *out = (Fact){.kind = (FactKind)(form - FORMS)};
    for (uint32_t i = 0; i < form->numbers; i++) {
        enum { DECIMAL = 10, DIGIT_LIMIT = 9 };
        const Name digits = next_word(reader);
        if (!digits->length || digits->length > DIGIT_LIMIT ||
            strspn(digits->text, "0123456789") != digits->length) {
            return arena_format(reader->arena, "expected a number after `%s`, found `%s`", form->word,
                                digits->text);
        }
        out->numbers[i] = (uint32_t)strtoul(digits->text, NULL, DECIMAL);
    }
    out->text = form->text ? next_word(reader) : NULL;
    if (out->text && (!out->text->length || name_is(out->text, ";"))) {
        return arena_format(reader->arena, "expected a word or a quoted text after `%s`", form->word);
    }
    return NULL;
}

/* pragma: subjects fact {`;` fact} */
const char *facts_read_pragma(Arena *arena, NameTable *names, Bytes text, FactPragma *out) {
    FactReader reader = {arena, names, bytes_copy(arena, text).data};
    *out = (FactPragma){0};
    const char *problem = read_subjects(&reader, out);
    while (!problem) {
        Fact fact = {0};
        problem = read_fact(&reader, &fact);
        vec_push(arena, &out->facts, fact);
        const Name next = next_word(&reader);
        if (!next->length) {
            break;
        }
        if (!problem && !name_is(next, ";")) {
            problem = arena_format(arena, "expected `;` or `#-}` after a fact, found `%s`", next->text);
        }
    }
    return problem;
}
