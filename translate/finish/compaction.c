/* Terms, patterns and arguments are in the annex of the translation's arena. Lowering fills that in the order
 * of the definitions, but later passes add and move nodes. So one walk finds the last definition that has a
 * node in each region of memory, and a chunk goes once that definition is compact.
 *
 * Invariants:
 * - `older` holds every node that existed when the first definition was finished, and gets no more.
 * - A node that is made later belongs to the current definition, so the new annex is cleared after each.
 * - After the last definition the annex is `bytes`. */
#include "translate/finish/compaction.h"

#include "support/block.h"
#include "translate/gallina/compact.h"
#include "translate/gallina/term.h"

typedef struct Compaction {
    ChunkFilter filter;
    Arena *older, *bytes;
    MAP(const Definition *) last_users; /* By region. */
    Set is_last_user;
    uint32_t finished; /* The number of the latest definition that is compact. */
} Compaction;

static const char *region_of(const void *memory) {
    return (const char *)memory - (uintptr_t)memory % BLOCK_SIZE;
}

static Sentences sentences_of(Arena *arena, const Definition *definition) {
    Sentences sentences =
        VEC_SLICE(definition->paragraph.sentences, 0, definition->paragraph.sentences.count);
    if (definition->sentence) {
        vec_push(arena, &sentences, definition->sentence);
    }
    if (definition->explicit_copy) {
        vec_push(arena, &sentences, definition->explicit_copy);
    }
    return sentences;
}

typedef struct {
    TermVisitor visitor;
    Compaction *compaction;
    const Definition *definition;
    const char *latest; /* The region of the node before. */
} RegionWalk;

/* The definitions come last first. */
static void note_use(RegionWalk *walk, const void *memory) {
    Compaction *compaction = walk->compaction;
    const char *region = region_of(memory);
    if (region != walk->latest && !map_get(&compaction->last_users, region)) {
        map_put(compaction->bytes, &compaction->last_users, region, walk->definition);
        set_add(compaction->bytes, &compaction->is_last_user, walk->definition);
    }
    walk->latest = region;
}

static void note_patterns(RegionWalk *walk, Patterns patterns) {
    EACH (pattern, patterns) {
        note_use(walk, *pattern);
        note_patterns(walk, (*pattern)->arguments);
    }
}

static void note_region(TermVisitor *visitor, Term *term) {
    RegionWalk *walk = (RegionWalk *)visitor;
    note_use(walk, term);
    if (term->kind == TERM_APP && term->as.app.arguments.count) {
        note_use(walk, term->as.app.arguments.items);
    } else if (term->kind == TERM_MATCH) {
        note_patterns(walk, (Patterns){&term->as.match.in, term->as.match.in != NULL, 1});
        EACH (branch, term->as.match.branches) {
            note_patterns(walk, branch->patterns);
        }
    }
    term_visit_children(visitor, term);
}

static bool is_finished(const ChunkFilter *filter, const char *start, size_t size) {
    const Compaction *compaction = (const Compaction *)filter;
    for (const char *region = region_of(start); region < start + size; region += BLOCK_SIZE) {
        const Definition *user = map_get(&compaction->last_users, region);
        if (user && user->number > compaction->finished) {
            return false;
        }
    }
    return true;
}

static Compaction *compaction_start(Program *program) {
    Arena *bytes = arena_open_scratch();
    Compaction *compaction = NEW(bytes, Compaction, .filter = {is_finished}, .bytes = bytes);
    compaction->older = arena_swap_annex(program->arena, arena_open_scratch());
    /* A single chunk goes at the end in any case. */
    if (compaction->older->chunks_made > 1) {
        RegionWalk walk = {{note_region}, compaction, NULL, NULL};
        EACH_REVERSED (definition, program->definitions) {
            const Sentences sentences = sentences_of(program->scratch, *definition);
            walk.definition = *definition;
            EACH (sentence, sentences) {
                sentence_visit(&walk.visitor, *sentence);
            }
        }
    }
    return compaction;
}

/* A small module saves too little to pay for the work. Under the lint every module is made compact, to test
 * this. */
static bool is_worthwhile(const Program *program) {
    enum { FEW_CHUNKS = 12 };
    return program->input->lint || arena_annex(program->arena)->chunks_made > FEW_CHUNKS;
}

void compaction_run(Program *program, Definition *definition) {
    if (!program->compaction) {
        if (definition != program->definitions.items[0] || !is_worthwhile(program)) {
            return;
        }
        program->compaction = compaction_start(program);
    }
    Compaction *compaction = program->compaction;
    const Sentences sentences = sentences_of(program->scratch, definition);
    EACH (sentence, sentences) {
        sentence_compact(compaction->bytes, program->scratch, *sentence);
    }
    compaction->finished = definition->number;
    arena_clear(arena_annex(program->arena));
    if (definition == vec_last(program->definitions)) {
        arena_close(compaction->older);
        arena_close(arena_swap_annex(program->arena, compaction->bytes));
        program->compaction = NULL;
    } else if (set_has(&compaction->is_last_user, definition)) {
        arena_release_chunks(compaction->older, &compaction->filter);
    }
}

void compaction_drop(Program *program) {
    EACH (each, program->definitions) {
        (*each)->sentence = (*each)->explicit_copy = NULL;
        (*each)->paragraph.sentences = (Sentences){0};
    }
    arena_close(arena_swap_annex(program->arena, NULL));
}
