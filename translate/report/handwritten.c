#include "translate/report/handwritten.h"

#include "support/coq_scanner.h"

#include <string.h>

typedef struct {
    Arena *arena;
    CoqScanner tokens;
    Strings modules; /* That a bare name may come from; the file's own is first. */
    uint32_t section_depth;
    Records *out;
    uint32_t open; /* The first record that the sentences now being read belong to. */
} Reader;

static const char *word(const Reader *reader) {
    return arena_substring(reader->arena, reader->tokens.text.data, reader->tokens.text.size);
}

static void assume(Record *record, const char *reason) {
    record->standing = STANDING_AXIOM;
    record->reason = reason;
    record->asked = true;
}

static void add_record(Reader *reader, Role role) {
    const char *name = word(reader);
    vec_push(reader->arena, reader->out,
             (Record){.name = arena_format(reader->arena, "%s.%s", reader->modules.items[0], name),
                      .haskell = name,
                      .role = role});
    coq_scanner_advance(&reader->tokens);
}

static void read_assumptions(Reader *reader) {
    reader->open = reader->out->count;
    bool naming = true;
    for (uint32_t depth = 0; !coq_scanner_at_sentence_end(&reader->tokens);) {
        if (naming && reader->tokens.kind == COQ_WORD) {
            add_record(reader, ROLE_FUNCTION);
            assume(&vec_last(*reader->out), "hand-written Coq assumes it");
            continue;
        }
        char mark = *reader->tokens.text.data;
        if (mark == ':' && !depth) {
            return;
        }
        naming = mark == '(' && !depth;
        depth += mark == '(';
        depth -= depth && mark == ')';
        coq_scanner_advance(&reader->tokens);
    }
}

static void read_imports(Reader *reader) {
    for (bool imports = false; !coq_scanner_at_sentence_end(&reader->tokens);
         coq_scanner_advance(&reader->tokens)) {
        if (imports && reader->tokens.kind == COQ_WORD) {
            vec_push(reader->arena, &reader->modules, word(reader));
        }
        imports |= bytes_equal(reader->tokens.text, bytes_of("Import")) ||
                   bytes_equal(reader->tokens.text, bytes_of("Export"));
    }
}

/* Every open record uses the rest of the sentence. */
static void read_uses(Reader *reader) {
    for (; !coq_scanner_at_sentence_end(&reader->tokens); coq_scanner_advance(&reader->tokens)) {
        if (reader->tokens.kind != COQ_WORD || reader->open == reader->out->count) {
            continue;
        }
        const char *name = word(reader);
        Record *record = &vec_last(*reader->out);
        if (strchr(name, '.')) {
            vec_push(reader->arena, &record->uses, name);
            continue;
        }
        EACH (module, reader->modules) {
            vec_push(reader->arena, &record->uses, arena_format(reader->arena, "%s.%s", *module, name));
        }
    }
}

static void read_sentence(Reader *reader) {
    static const char *const modifiers[] = {"Global",      "Program",    "Polymorphic",
                                            "Monomorphic", "Cumulative", "Local"};
    static const char *const definers[] = {
        "Definition", "Let",         "Fixpoint", "CoFixpoint", "Function",  "Equations",   "Instance",
        "Theorem",    "Lemma",       "Fact",     "Remark",     "Corollary", "Proposition", "Example",
        "Inductive",  "CoInductive", "Variant",  "Record",     "Class",     "Notation"};
    static const char *const axioms[] = {"Axiom", "Axioms", "Parameter", "Parameters", "Conjecture"};
    static const char *const variables[] = {"Variable", "Variables", "Hypothesis", "Hypotheses", "Context"};
    static const char *const importers[] = {"From", "Require", "Import", "Export"};
    CoqScanner *tokens = &reader->tokens;
    coq_scanner_skip_prefixes(tokens);
    while (text_is_among(word(reader), modifiers, COUNT_OF(modifiers))) {
        coq_scanner_advance(tokens);
    }
    const char *keyword = word(reader);
    if (text_is_among(keyword, importers, COUNT_OF(importers))) {
        read_imports(reader);
    }
    if (coq_scanner_at_sentence_end(tokens)) {
        return;
    }
    bool declares = coq_scanner_accept(tokens, "Declare") && coq_scanner_accept(tokens, "Instance");
    if (!declares && !coq_scanner_at_sentence_end(tokens)) {
        coq_scanner_advance(tokens);
    }
    if (declares || text_is_among(keyword, axioms, COUNT_OF(axioms)) ||
        (!reader->section_depth && text_is_among(keyword, variables, COUNT_OF(variables)))) {
        read_assumptions(reader);
    } else if (text_is_among(keyword, definers, COUNT_OF(definers)) && tokens->kind == COQ_WORD) {
        reader->open = reader->out->count;
        add_record(reader, strcmp(keyword, "Instance") == 0 ? ROLE_INSTANCE : ROLE_FUNCTION);
    } else if ((strcmp(keyword, "Admitted") == 0 || strcmp(keyword, "Admit") == 0) &&
               reader->open < reader->out->count) {
        assume(&vec_last(*reader->out), "its proof is admitted");
    }
    reader->section_depth += strcmp(keyword, "Section") == 0;
    reader->section_depth -= reader->section_depth && strcmp(keyword, "End") == 0;
    read_uses(reader);
}

void handwritten_scan(Arena *arena, const char *module, Bytes text, Records *out) {
    Reader reader = {.arena = arena,
                     .tokens = coq_scanner_start(text),
                     .modules = VEC_OF(arena, Strings, module),
                     .out = out,
                     .open = out->count};
    for (; reader.tokens.kind != COQ_END; coq_scanner_advance(&reader.tokens)) {
        read_sentence(&reader);
    }
}
