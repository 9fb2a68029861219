#include "translate/gallina/mentions.h"

#include "translate/gallina/compact.h"
#include "translate/gallina/term.h"

typedef struct {
    TermVisitor visitor;
    Arena *arena;
    MentionSet *set;
    Arena *lasting;
} Collector;

const char *term_literal_digits(const Term *term) {
    if (term->kind != TERM_APP || term->as.app.arguments.count != 1) {
        return NULL;
    }
    const Term *head = term->as.app.head;
    const Argument *argument = &term->as.app.arguments.items[0];
    bool literal = !argument->name && argument->value->kind == TERM_NUMBER &&
                   term_is_global(head, "GHC.Num", "fromInteger") && !head->explicit_form;
    return literal ? argument->value->as.digits : NULL;
}

static void mention(const Collector *collector, CoqName name) {
    MentionSet *set = collector->set;
    if (!map_get2(&set->seen, name.base, name.module)) {
        map_put2(collector->arena, &set->seen, name.base, name.module, name.base);
        vec_push(collector->arena, &set->all.list, name);
    }
}

static void collect_pattern(const Collector *collector, const Pattern *pattern) {
    if (pattern->kind == PATTERN_CON) {
        mention(collector, pattern->name);
        if (pattern->textual && !pattern->name.module) {
            vec_push(collector->lasting, &collector->set->all.bare, pattern->name.base);
        }
    }
    EACH (argument, pattern->arguments) {
        collect_pattern(collector, *argument);
    }
}

static void collect_match(const Collector *collector, const Term *match) {
    if (match->as.match.in) {
        collect_pattern(collector, match->as.match.in);
    }
    EACH (branch, match->as.match.branches) {
        EACH (pattern, branch->patterns) {
            collect_pattern(collector, *pattern);
        }
    }
}

static void collect(TermVisitor *visitor, Term *term) {
    const Collector *collector = (Collector *)visitor;
    if (term->kind == TERM_GLOBAL) {
        if (!term->loaded) {
            mention(collector, term->as.name.name);
        }
        if (term->textual && !term->as.name.name.module) {
            vec_push(collector->lasting, &collector->set->all.bare, term->as.name.name.base);
        }
        /* The numerals of a fraction, and of a literal that is written out, need Z's notation. */
        collector->set->all.number_literal |=
            term_is_global(term, "Coq.QArith.QArith_base", "Qmake") ||
            (term->explicit_form && term_is_global(term, "GHC.Num", "fromInteger"));
    } else if (term->kind == TERM_STRING) {
        collector->set->all.string_literal = true;
    } else if (term->kind == TERM_MATCH) {
        collect_match(collector, term);
    } else if (term->kind == TERM_RECORD) {
        EACH (field, term->as.record) {
            mention(collector, field->field);
        }
    } else if (term_literal_digits(term)) {
        collector->set->all.number_literal = true;
    }
    term_visit_children(visitor, term);
}

Mentions mentions_of(Arena *arena, Sentences sentences) {
    MentionSet set = {0};
    Collector collector = {{collect}, arena_open_scratch(), &set, arena};
    EACH (sentence, sentences) {
        set.all.equations |= (*sentence)->kind == SENTENCE_EQUATIONS;
        sentence_expand(collector.arena, *sentence);
        sentence_visit(&collector.visitor, *sentence);
    }
    CoqNames *list = &set.all.list;
    *list =
        (CoqNames){arena_copy(arena, list->items, list->count * sizeof(CoqName)), list->count, list->count};
    arena_close(collector.arena);
    return set.all;
}

void mentions_join(Arena *arena, MentionSet *set, const Mentions *more, Name ignored) {
    const Collector collector = {.arena = arena, .set = set};
    EACH (name, more->list) {
        if (!ignored || name->module != ignored) {
            mention(&collector, *name);
        }
    }
    set->all.number_literal |= more->number_literal;
    set->all.string_literal |= more->string_literal;
    set->all.equations |= more->equations;
}
