#include "translate/report/handwritten.h"

#include "support/coq_scanner.h"
#include "support/map.h"
#include "support/name.h"

#include <string.h>

/* The file, or a `Module` inside it. */
typedef struct {
    const char *path;
    uint32_t first, end; /* Its records. */
    bool imported;       /* `Module Import M.` */
} InnerModule;

typedef struct {
    Arena *arena;
    NameTable *names;
    CoqScanner tokens;
    VEC(InnerModule) nest;     /* Those that are open, outermost first. */
    MAP(InnerModule *) closed; /* By path. */
    Strings imports;           /* The other paths that a name may be short of. */
    Set known;                 /* The imports, and the names that `Include` has made. */
    uint32_t section_depth;
    Records *out;
    uint32_t open; /* The first record that the sentences now being read belong to. */
} Reader;

static const char *word(const Reader *reader) {
    return arena_substring(reader->arena, reader->tokens.text.data, reader->tokens.text.size);
}

static bool at_word(const Reader *reader, const char *text) {
    return bytes_equal(reader->tokens.text, bytes_of(text));
}

static const char *qualify(const Reader *reader, const char *path, const char *name) {
    return ARENA_JOIN(reader->arena, path, ".", name);
}

static bool is_new(Reader *reader, const char *name) {
    return set_add(reader->arena, &reader->known, name_of(reader->names, name));
}

static void assume(Record *record, const char *reason) {
    record->standing = STANDING_AXIOM;
    record->reason = reason;
    record->asked = true;
}

static void add_record(Reader *reader, Role role) {
    const char *name = word(reader);
    vec_push(
        reader->arena, reader->out,
        (Record){.name = qualify(reader, vec_last(reader->nest).path, name), .haskell = name, .role = role});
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

/* Modules */

static void add_import(Reader *reader, const char *path) {
    if (is_new(reader, path)) {
        vec_push(reader->arena, &reader->imports, path);
    }
}

/* The module of this file that the current word names, or NULL. */
static const InnerModule *find_closed(Reader *reader) {
    EACH_REVERSED (outer, reader->nest) {
        const char *path = qualify(reader, outer->path, word(reader));
        const InnerModule *module = map_get(&reader->closed, name_of(reader->names, path));
        if (module) {
            return module;
        }
    }
    return NULL;
}

/* [From R] [Require] [Import | Export] M... */
static void read_imports(Reader *reader) {
    CoqScanner *tokens = &reader->tokens;
    const char *root = coq_scanner_accept(tokens, "From") ? word(reader) : NULL;
    for (bool opens = false; !coq_scanner_at_sentence_end(tokens); coq_scanner_advance(tokens)) {
        if (opens && tokens->kind == COQ_WORD) {
            const InnerModule *inner = find_closed(reader);
            add_import(reader, inner ? inner->path : word(reader));
            if (root) {
                add_import(reader, qualify(reader, root, word(reader)));
            }
        }
        opens |= at_word(reader, "Import") || at_word(reader, "Export");
    }
    if (root) {
        add_import(reader, root);
    }
}

/* Gives the innermost open module a record that stands for each one of the module at the current word. */
static void include_module(Reader *reader) {
    const InnerModule *source = find_closed(reader);
    if (!source) {
        add_import(reader, word(reader));
        return;
    }
    for (uint32_t i = source->first; i < source->end; i++) {
        const Record *original = &reader->out->items[i];
        const char *base = original->name + strlen(source->path) + 1;
        Record copy = {.name = qualify(reader, vec_last(reader->nest).path, base),
                       .haskell = original->haskell,
                       .role = original->role,
                       .uses = VEC_OF(reader->arena, Strings, original->name)};
        if (!strchr(base, '.') && is_new(reader, copy.name)) {
            vec_push(reader->arena, reader->out, copy);
        }
    }
    reader->open = reader->out->count;
}

static void close_module(Reader *reader) {
    InnerModule module = reader->nest.items[--reader->nest.count];
    module.end = reader->open = reader->out->count;
    map_put(reader->arena, &reader->closed, name_of(reader->names, module.path),
            arena_copy(reader->arena, &module, sizeof module));
    if (module.imported) {
        add_import(reader, module.path);
    }
}

/* Module [Import | Export | Type] M ... [:= N ...], after its first word. */
static void read_module(Reader *reader) {
    CoqScanner *tokens = &reader->tokens;
    bool imported = coq_scanner_accept(tokens, "Import") || coq_scanner_accept(tokens, "Export");
    coq_scanner_accept(tokens, "Type");
    reader->open = reader->out->count;
    vec_push(
        reader->arena, &reader->nest,
        (InnerModule){qualify(reader, vec_last(reader->nest).path, word(reader)), reader->open, 0, imported});
    /* Each `with Definition x := ...` in its type has a `:=` of its own. */
    for (uint32_t constraints = 0; !coq_scanner_at_sentence_end(tokens);) {
        constraints += at_word(reader, "with");
        if (!coq_scanner_accept(tokens, ":")) {
            coq_scanner_advance(tokens);
        } else if (coq_scanner_accept(tokens, "=") && constraints-- == 0) {
            include_module(reader);
            close_module(reader);
            return;
        }
    }
}

/* Sentences */

static void add_use(Reader *reader, Record *record) {
    const char *name = word(reader);
    if (strchr(name, '.')) {
        vec_push(reader->arena, &record->uses, name);
    }
    EACH (module, reader->nest) {
        vec_push(reader->arena, &record->uses, qualify(reader, module->path, name));
    }
    EACH (path, reader->imports) {
        vec_push(reader->arena, &record->uses, qualify(reader, *path, name));
    }
}

/* The last open record uses the rest of the sentence. If `mutual`, a `with` outside `match` adds one. */
static void read_uses(Reader *reader, bool mutual) {
    CoqScanner *tokens = &reader->tokens;
    for (uint32_t matches = 0; !coq_scanner_at_sentence_end(tokens);) {
        matches += at_word(reader, "match");
        matches -= matches && at_word(reader, "end");
        if (mutual && !matches && coq_scanner_accept(tokens, "with") && tokens->kind == COQ_WORD) {
            /* Coq takes the members of a block as one, so each rests on the next and the one before. */
            add_record(reader, ROLE_FUNCTION);
            Record *member = &vec_last(*reader->out);
            vec_push(reader->arena, &member[-1].uses, member->name);
            vec_push(reader->arena, &member->uses, member[-1].name);
        } else if (!coq_scanner_at_sentence_end(tokens)) {
            if (tokens->kind == COQ_WORD && reader->open < reader->out->count) {
                add_use(reader, &vec_last(*reader->out));
            }
            coq_scanner_advance(tokens);
        }
    }
}

/* After `keyword`. True if it began a definition that `with` may continue. */
static bool read_command(Reader *reader, const char *keyword) {
    static const char *const definers[] = {"Definition",  "Let",     "Function", "Equations", "Instance",
                                           "Theorem",     "Lemma",   "Fact",     "Remark",    "Corollary",
                                           "Proposition", "Example", "Record",   "Class",     "Notation"};
    static const char *const blocks[] = {"Fixpoint", "CoFixpoint", "Inductive", "CoInductive", "Variant"};
    static const char *const axioms[] = {"Axiom", "Axioms", "Parameter", "Parameters", "Conjecture"};
    static const char *const variables[] = {"Variable", "Variables", "Hypothesis", "Hypotheses", "Context"};
    const bool is_block = text_is_among(keyword, blocks, COUNT_OF(blocks));
    if ((strcmp(keyword, "Declare") == 0 && coq_scanner_accept(&reader->tokens, "Instance")) ||
        text_is_among(keyword, axioms, COUNT_OF(axioms)) ||
        (!reader->section_depth && text_is_among(keyword, variables, COUNT_OF(variables)))) {
        read_assumptions(reader);
    } else if ((is_block || text_is_among(keyword, definers, COUNT_OF(definers))) &&
               reader->tokens.kind == COQ_WORD) {
        reader->open = reader->out->count;
        add_record(reader, strcmp(keyword, "Instance") == 0 ? ROLE_INSTANCE : ROLE_FUNCTION);
        return is_block;
    } else if ((strcmp(keyword, "Admitted") == 0 || strcmp(keyword, "Admit") == 0) &&
               reader->open < reader->out->count) {
        assume(&vec_last(*reader->out), "its proof is admitted");
    } else if (strcmp(keyword, "Module") == 0) {
        read_module(reader);
    } else if (strcmp(keyword, "Include") == 0) {
        include_module(reader);
    } else if (strcmp(keyword, "Section") == 0) {
        reader->section_depth++;
    } else if (strcmp(keyword, "End") == 0 && reader->section_depth) {
        reader->section_depth--;
    } else if (strcmp(keyword, "End") == 0 && reader->nest.count > 1) {
        close_module(reader);
    }
    return false;
}

static void read_sentence(Reader *reader) {
    static const char *const modifiers[] = {"Global",      "Program",    "Polymorphic",
                                            "Monomorphic", "Cumulative", "Local"};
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
    if (!coq_scanner_at_sentence_end(tokens)) {
        coq_scanner_advance(tokens);
        read_uses(reader, read_command(reader, keyword));
    }
}

void handwritten_scan(Arena *arena, const char *module, Bytes text, Records *out) {
    Reader reader = {.arena = arena, .tokens = coq_scanner_start(text), .out = out, .open = out->count};
    if (reader.tokens.kind == COQ_END) {
        return;
    }
    reader.names = name_table_new(arena);
    vec_push(arena, &reader.nest, (InnerModule){.path = module});
    for (; reader.tokens.kind != COQ_END; coq_scanner_advance(&reader.tokens)) {
        read_sentence(&reader);
    }
}
