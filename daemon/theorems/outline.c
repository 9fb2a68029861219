#include "daemon/theorems/outline.h"

#include "daemon/theorems/qualified.h"
#include "support/coq_scanner.h"

#include <string.h>

enum { DEEPEST_LOAD = 100 };

typedef enum { BLOCK_SECTION, BLOCK_MODULE, BLOCK_SIGNATURE } BlockKind;

/* What an `End` ends, or the file. */
typedef struct {
    BlockKind kind;
    const char *label, *path;
    Strings parameters;
    bool encloses;
    bool defines; /* It does more than to declare parameters. */
    uint32_t goals;
} Block;

typedef struct {
    Arena *arena;
    LoadedTexts loaded;
    Outline outline;
    VEC(Block) blocks;
    Buffer text;
    size_t needed;         /* How much of `text`. */
    bool needs_more;       /* An enclosure has ended inside a block that is still open. */
    uint32_t depth;        /* Of `Load`s. */
    uint32_t line, column; /* Of the sentence, or of the `Load` that it came by. */
    uint32_t proving;      /* The declaration that `Qed` would end, from 1. */
} Reader;

static const char *token(const Reader *reader, const CoqScanner *tokens) {
    return arena_substring(reader->arena, tokens->text.data, tokens->text.size);
}

static bool at_any(const CoqScanner *tokens, const char *const *words, size_t count) {
    for (size_t i = 0; i < count; i++) {
        if (bytes_equal(tokens->text, bytes_of(words[i]))) {
            return true;
        }
    }
    return false;
}

static bool accept_any(CoqScanner *tokens, const char *const *words, size_t count) {
    bool found = at_any(tokens, words, count);
    if (found) {
        coq_scanner_advance(tokens);
    }
    return found;
}

#define WORDS(...) (const char *const[]){__VA_ARGS__}, COUNT_OF(((const char *const[]){__VA_ARGS__}))

static void give_up(Reader *reader, const char *problem) {
    if (!reader->outline.problem) {
        reader->outline.problem = problem;
        reader->outline.problem_line = reader->line;
    }
}

static Declaration *declare(Reader *reader, DeclarationKind kind, const char *name) {
    vec_push(reader->arena, &reader->outline.declarations,
             (Declaration){.kind = kind,
                           .name = ARENA_JOIN(reader->arena, vec_last(reader->blocks).path, ".", name),
                           .line = reader->line,
                           .column = reader->column});
    reader->proving = kind == DECLARED_MODULE ? 0 : reader->outline.declarations.count;
    return &vec_last(reader->outline.declarations);
}

/* Modules */

/* Passes a `:=` and returns true, or passes one other token. */
static bool pass_to_body(CoqScanner *tokens) {
    bool found = tokens->end - tokens->text.data > 1 && memcmp(tokens->text.data, ":=", 2) == 0;
    coq_scanner_advance(tokens);
    if (found) {
        coq_scanner_advance(tokens);
    }
    return found;
}

static void pass_brackets(CoqScanner *tokens) {
    uint32_t depth = 0;
    do {
        depth += *tokens->text.data == '(';
        depth -= depth && *tokens->text.data == ')';
        coq_scanner_advance(tokens);
    } while (depth && !coq_scanner_at_sentence_end(tokens));
}

/* [("Import" | "Export") ["-"] ["(" categories ")"]] */
static void pass_import(CoqScanner *tokens) {
    if (accept_any(tokens, WORDS("Import", "Export"))) {
        coq_scanner_accept(tokens, "-");
        if (at_any(tokens, WORDS("("))) {
            pass_brackets(tokens);
        }
    }
}

/* {"(" import name... ":" type ")"} */
static Strings read_parameters(Reader *reader, CoqScanner *tokens) {
    Strings names = {0};
    while (at_any(tokens, WORDS("("))) {
        CoqScanner inside = *tokens;
        coq_scanner_advance(&inside);
        for (pass_import(&inside); inside.kind == COQ_WORD; coq_scanner_advance(&inside)) {
            vec_push(reader->arena, &names, token(reader, &inside));
        }
        pass_brackets(tokens);
    }
    return names;
}

/* Passes a module's types, and says whether a `:=` of its own follows. Each `with` has one too, as has each
 * `let` or `fix` in the term after it. */
static bool pass_types(CoqScanner *tokens) {
    for (uint32_t owed = 0; !coq_scanner_at_sentence_end(tokens);) {
        if (at_any(tokens, WORDS("("))) {
            pass_brackets(tokens);
        } else if (coq_scanner_accept(tokens, "with")) {
            owed += at_any(tokens, WORDS("Definition", "Module"));
        } else if (accept_any(tokens, WORDS("let", "fix", "cofix"))) {
            owed += !at_any(tokens, WORDS("fix", "cofix"));
        } else if (coq_scanner_accept(tokens, "{")) {
            for (uint32_t depth = 1; depth && !coq_scanner_at_sentence_end(tokens);
                 coq_scanner_advance(tokens)) {
                depth += *tokens->text.data == '{';
                depth -= *tokens->text.data == '}';
            }
        } else if (pass_to_body(tokens) && owed-- == 0) {
            return true;
        }
    }
    return false;
}

/* module argument... {"<+" module argument...} */
static Strings read_copies(Reader *reader, CoqScanner *tokens) {
    Strings copies = {0};
    for (bool head = true; !coq_scanner_at_sentence_end(tokens); coq_scanner_advance(tokens)) {
        if (head && tokens->kind == COQ_WORD) {
            vec_push(reader->arena, &copies, token(reader, tokens));
        }
        head = *tokens->text.data == '+' || (head && tokens->kind != COQ_WORD);
    }
    return copies;
}

/* "Module" ["Type"] import name parameters [(":" | "<:") type...] [":=" copies] */
static void read_module(Reader *reader, CoqScanner *tokens) {
    Block block = {.kind = coq_scanner_accept(tokens, "Type") ? BLOCK_SIGNATURE : BLOCK_MODULE};
    pass_import(tokens);
    block.label = token(reader, tokens);
    Declaration *declaration = declare(reader, DECLARED_MODULE, block.label);
    block.path = declaration->name;
    coq_scanner_advance(tokens);
    block.parameters = read_parameters(reader, tokens);
    block.encloses = block.kind == BLOCK_SIGNATURE || block.parameters.count || at_any(tokens, WORDS(":"));
    if (pass_types(tokens)) {
        declaration->copies = read_copies(reader, tokens);
    } else {
        vec_push(reader->arena, &reader->blocks, block);
    }
}

static void add_enclosure(Reader *reader, size_t end) {
    Enclosure enclosure = {.name = vec_last(reader->blocks).path, .end = end};
    EACH (block, reader->blocks) {
        vec_append(reader->arena, &enclosure.parameters, block->parameters);
        if (block->kind == BLOCK_SIGNATURE) {
            vec_push(reader->arena, &enclosure.signatures, block->path);
        }
    }
    vec_push(reader->arena, &reader->outline.enclosures, enclosure);
    reader->needs_more = true;
}

static void read_end(Reader *reader, const CoqScanner *tokens, size_t start) {
    const Block *block = &vec_last(reader->blocks);
    if (reader->blocks.count == 1 || !bytes_equal(tokens->text, bytes_of(block->label))) {
        give_up(reader, "hs2coq cannot tell which module or section this ends");
        return;
    }
    if (block->encloses && block->defines) {
        add_enclosure(reader, start);
    }
    reader->blocks.count--;
    vec_last(reader->blocks).defines |= block->defines;
}

/* Sentences */

static void read_text(Reader *reader, Bytes text);

/* "Load" ["Verbose"] (name | string) */
static void read_load(Reader *reader, CoqScanner *tokens) {
    coq_scanner_accept(tokens, "Verbose");
    const char *name = tokens->kind == COQ_STRING && tokens->text.size >= 2
                           ? arena_substring(reader->arena, tokens->text.data + 1, tokens->text.size - 2)
                           : token(reader, tokens);
    name = text_ends_with(name, ".v") ? name : ARENA_JOIN(reader->arena, name, ".v");
    EACH (loaded, reader->loaded) {
        if (strcmp(loaded->name, name) == 0 && reader->depth < DEEPEST_LOAD) {
            reader->depth++;
            read_text(reader, loaded->text);
            reader->depth--;
            return;
        }
    }
    give_up(reader, "hs2coq cannot find the file that this loads");
}

/* A `Goal` is saved under the name that Coq makes up, unless `Save` or `Defined` gives another. */
static void read_goal(Reader *reader) {
    uint32_t earlier = vec_last(reader->blocks).goals;
    declare(reader, DECLARED_TERM,
            earlier ? arena_format(reader->arena, "Unnamed_thm%u", earlier - 1) : "Unnamed_thm");
}

static void read_ending(Reader *reader, const CoqScanner *tokens) {
    Declaration *open = reader->proving ? &reader->outline.declarations.items[reader->proving - 1] : NULL;
    if (tokens->kind == COQ_WORD) {
        reader->line = open ? open->line : reader->line;
        reader->column = open ? open->column : reader->column;
        declare(reader, DECLARED_PROOF, token(reader, tokens));
    } else if (open) {
        open->kind = DECLARED_PROOF;
        vec_last(reader->blocks).goals += text_starts_with(qualified_base(open->name), "Unnamed_thm");
    }
    reader->proving = 0;
}

/* name ... {"with" name ...} */
static void read_theorems(Reader *reader, CoqScanner *tokens) {
    declare(reader, DECLARED_PROOF, token(reader, tokens));
    for (uint32_t nested = 0; !coq_scanner_at_sentence_end(tokens);) {
        nested += at_any(tokens, WORDS("match", "(", "{"));
        nested -= nested && at_any(tokens, WORDS("end", ")", "}"));
        bool joins = !nested && at_any(tokens, WORDS("with"));
        coq_scanner_advance(tokens);
        if (joins && tokens->kind == COQ_WORD) {
            declare(reader, DECLARED_PROOF, token(reader, tokens));
        }
    }
}

static void read_command(Reader *reader, CoqScanner *tokens, size_t start) {
    while (
        accept_any(tokens, WORDS("Global", "Local", "Program", "Polymorphic", "Monomorphic", "Canonical"))) {
    }
    if (coq_scanner_accept(tokens, "End")) {
        read_end(reader, tokens, start);
        return;
    }
    vec_last(reader->blocks).defines |=
        !at_any(tokens, WORDS("Parameter", "Parameters", "Axiom", "Axioms", "Declare", "Notation", "Infix",
                              "Arguments", "Import", "Export", "Hint"));
    if (coq_scanner_accept(tokens, "Module")) {
        read_module(reader, tokens);
    } else if (coq_scanner_accept(tokens, "Section")) {
        const char *path = vec_last(reader->blocks).path;
        vec_push(reader->arena, &reader->blocks, (Block){.label = token(reader, tokens), .path = path});
    } else if (accept_any(tokens, WORDS("Theorem", "Lemma", "Fact", "Remark", "Corollary", "Proposition",
                                        "Property", "Example", "Conjecture"))) {
        read_theorems(reader, tokens);
    } else if (coq_scanner_accept(tokens, "Instance")) {
        declare(reader, DECLARED_INSTANCE, token(reader, tokens));
    } else if (accept_any(tokens, WORDS("Definition", "Fixpoint", "CoFixpoint", "Let", "Function",
                                        "Equations", "Coercion"))) {
        declare(reader, DECLARED_TERM, token(reader, tokens));
    } else if (coq_scanner_accept(tokens, "Goal")) {
        read_goal(reader);
    } else if (accept_any(tokens, WORDS("Qed", "Defined", "Save", "Admitted"))) {
        read_ending(reader, tokens);
    } else if (at_any(tokens, WORDS("Abort", "Next", "Obligation", "Final"))) {
        reader->proving = 0; /* The proof that follows is not that of the definition. */
    }
}

/* Passes what precedes a command. False if the command is one that has no effect. */
static bool pass_prefixes(CoqScanner *tokens) {
    CoqScanner prefix = *tokens;
    coq_scanner_skip_prefixes(tokens);
    for (; prefix.text.data < tokens->text.data; coq_scanner_advance(&prefix)) {
        if (at_any(&prefix, WORDS("Fail", "Succeed"))) {
            return false;
        }
    }
    return true;
}

static void read_text(Reader *reader, Bytes text) {
    CoqScanner tokens = coq_scanner_start(text);
    for (const char *copied = tokens.text.data; tokens.kind != COQ_END; coq_scanner_advance(&tokens)) {
        buffer_add(&reader->text, copied, (size_t)(tokens.text.data - copied));
        copied = tokens.text.data;
        bool effective = pass_prefixes(&tokens);
        reader->line = reader->depth ? reader->line : tokens.line;
        reader->column = reader->depth ? reader->column : tokens.column;
        bool loads = effective && coq_scanner_accept(&tokens, "Load");
        if (loads) {
            read_load(reader, &tokens);
        } else if (effective) {
            read_command(reader, &tokens, reader->text.size);
        }
        while (!coq_scanner_at_sentence_end(&tokens)) {
            coq_scanner_advance(&tokens);
        }
        buffer_add(&reader->text, copied, loads ? 0 : (size_t)(tokens.at - copied));
        copied = tokens.at;
        if (reader->needs_more && reader->blocks.count == 1) {
            reader->needed = reader->text.size;
            reader->needs_more = false;
        }
    }
    buffer_add_char(&reader->text, '\n');
}

Outline outline_read(Arena *arena, const char *library, Bytes text, LoadedTexts loaded) {
    Reader reader = {.arena = arena, .loaded = loaded, .text = {.arena = arena}, .depth = 1};
    vec_push(arena, &reader.blocks, (Block){.kind = BLOCK_MODULE, .path = library});
    EACH (script, loaded) {
        if (script->preloaded) {
            read_text(&reader, script->text);
        }
    }
    reader.depth = 0;
    read_text(&reader, text);
    if (reader.blocks.count > 1) {
        give_up(&reader,
                arena_format(arena, "hs2coq cannot tell where `%s` ends", vec_last(reader.blocks).label));
    }
    reader.outline.text = (Bytes){reader.text.data, reader.needed};
    return reader.outline;
}
