#include "translate/lower/table.h"

enum {
    MOST_CELLS = 400,    /* Literals and items of lists, in a definition that is no table. */
    LONGEST_LIST = 1000, /* Coq checks a list this long quickly, so it keeps its shape. */
    LONGEST_TEXT = 4000, /* The same for the characters of one Coq string. */
    PIECE_OF_LIST = 64,
    PIECE_OF_TEXT = 1000,
};

typedef struct {
    TermVisitor visitor;
    Lowerer *lowerer;
} Cutter;

/* `app (app a b) (app c d)` */
static Term *join(Lowerer *lowerer, Terms pieces, Type *element) {
    if (pieces.count == 1) {
        return pieces.items[0];
    }
    Arena *arena = lowerer->arena;
    const uint32_t half = pieces.count / 2;
    Term *append = lower_global(lowerer, world_known(lowerer->world, KNOWN_APPEND),
                                VEC_OF(arena, Types, element), (Span){0});
    return term_apply(arena, append,
                      VEC_OF(arena, Terms, join(lowerer, VEC_SLICE(pieces, 0U, half), element),
                             join(lowerer, VEC_SLICE(pieces, half, pieces.count), element)));
}

static bool is_call(const Term *term, uint32_t argument_count) {
    return term->kind == TERM_APP && term->as.app.head->kind == TERM_GLOBAL &&
           term->as.app.arguments.count == argument_count;
}

static bool is_cons(const Lowerer *lowerer, const Term *term) {
    return is_call(term, 2) && term->as.app.head->as.name.entity == world_known(lowerer->world, KNOWN_CONS) &&
           term->as.app.head->as.name.type_arguments.count == 1;
}

/* `cons item rest`, or `app items rest` as in a string with characters that Coq's strings cannot hold. */
static bool is_link(const Lowerer *lowerer, const Term *term) {
    return is_cons(lowerer, term) ||
           (is_call(term, 2) && term_is_global(term->as.app.head, "Coq.Init.Datatypes", "app"));
}

/* The Coq string of a string literal, or NULL. */
static Term *literal_text(const Term *term) {
    const bool converts = is_call(term, 1) && term_is_global(term->as.app.head, "GHC.Base", "hs_string__");
    Term *text = converts ? term->as.app.arguments.items[0].value : NULL;
    return text && text->kind == TERM_STRING ? text : NULL;
}

static Term *coq_global(Lowerer *lowerer, const char *name) {
    return term_global(lowerer->arena, coq_name_parse(lowerer->program->names, name));
}

/* `map hs_string__ ["a"; "b"]`, if all the items are string literals; or NULL. Coq's bytecode compiler
 * compares each constant of a definition with all that begin alike, and this is one constant. */
static Term *gather_texts(Lowerer *lowerer, Terms links) {
    Arena *arena = lowerer->arena;
    Term *texts = coq_global(lowerer, "Coq.Init.Datatypes.nil");
    EACH_REVERSED (link, links) {
        Term *text = is_cons(lowerer, *link) ? literal_text((*link)->as.app.arguments.items[0].value) : NULL;
        if (!text) {
            return NULL;
        }
        texts = term_apply(arena, coq_global(lowerer, "Coq.Init.Datatypes.cons"),
                           VEC_OF(arena, Terms, text, texts));
    }
    /* Using an operator imports the notations of GHC.Base, and with them the key `%string`. */
    Term *convert = term_app(arena, coq_global(lowerer, "Coq.Lists.List.map"),
                             coq_global(lowerer, "GHC.Base.hs_string__"));
    return term_apply(
        arena, coq_global(lowerer, "GHC.Base.op_zd__"),
        VEC_OF(arena, Terms, convert, term_scope(arena, texts, name_of(lowerer->program->names, "string"))));
}

static void cut_list(Lowerer *lowerer, Terms links, Type *element) {
    Arena *arena = lowerer->arena;
    Terms pieces = VEC_OF(arena, Terms, arena_copy(arena, links.items[0], sizeof(Term)));
    for (uint32_t i = PIECE_OF_LIST; i < links.count; i += PIECE_OF_LIST) {
        links.items[i - 1]->as.app.arguments.items[1].value = lower_nil(lowerer, element);
        Term *texts = gather_texts(lowerer, VEC_SLICE(links, i - PIECE_OF_LIST, i));
        vec_last(pieces) = texts ? texts : vec_last(pieces);
        vec_push(arena, &pieces, links.items[i]);
    }
    *links.items[0] = *join(lowerer, pieces, element);
}

static void cut_text(Lowerer *lowerer, Term *term, Bytes text) {
    Arena *arena = lowerer->arena;
    Terms pieces = {0};
    for (size_t start = 0; start < text.size; start += PIECE_OF_TEXT) {
        const size_t left = text.size - start;
        const Bytes piece = {text.data + start, left < PIECE_OF_TEXT ? left : PIECE_OF_TEXT};
        vec_push(arena, &pieces,
                 term_app(arena, term_copy(arena, term->as.app.head), term_string(arena, piece)));
    }
    *term = *join(lowerer, pieces, type_con(arena, world_known(lowerer->world, KNOWN_CHAR)));
}

static void cut(TermVisitor *visitor, Term *term) {
    Lowerer *lowerer = ((Cutter *)visitor)->lowerer;
    Terms links = {0};
    Type *element = NULL;
    for (; is_link(lowerer, term); term = term->as.app.arguments.items[1].value) {
        vec_push(lowerer->scratch, &links, term);
        element = is_cons(lowerer, term) ? term->as.app.head->as.name.type_arguments.items[0] : element;
        cut(visitor, term->as.app.arguments.items[0].value);
    }
    const Term *text = literal_text(term);
    if (text && text->as.string.size > LONGEST_TEXT) {
        cut_text(lowerer, term, text->as.string);
    } else {
        term_visit_children(visitor, term);
    }
    if (links.count > LONGEST_LIST && element) {
        cut_list(lowerer, links, element);
    }
}

void table_finish(Lowerer *lowerer, Definition *definition, Term *body) {
    definition->table = lowerer->cells > MOST_CELLS;
    if (definition->table) {
        cut(&(Cutter){{cut}, lowerer}.visitor, body);
    }
}

void table_count_literal(Lowerer *lowerer, const Literal *literal) {
    /* A string is one cell, unless it is long enough to need cutting. */
    lowerer->cells += literal->characters.count > LONGEST_LIST ? MOST_CELLS + 1 : 1;
}
