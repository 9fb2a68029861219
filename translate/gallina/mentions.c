#include "translate/gallina/mentions.h"

#include "translate/gallina/term.h"

typedef struct {
    TermVisitor visitor;
    Arena *arena;
    Mentions *mentions;
} Collector;

const char *term_literal_digits(const Term *term) {
    if (term->kind != TERM_APP || term->as.app.arguments.count != 1) {
        return NULL;
    }
    const Term *head = term->as.app.head;
    const Argument *argument = &term->as.app.arguments.items[0];
    bool literal = !argument->name && argument->value->kind == TERM_NUMBER &&
                   term_is_global(head, "GHC.Num", "fromInteger") && !head->as.name.explicit_form;
    return literal ? argument->value->as.digits : NULL;
}

static void mention(const Collector *collector, CoqName name) {
    Mentions *mentions = collector->mentions;
    if (!map_get2(&mentions->seen, name.base, name.module)) {
        map_put2(collector->arena, &mentions->seen, name.base, name.module, name.base);
        vec_push(collector->arena, &mentions->list, name);
    }
}

static void collect_pattern(const Collector *collector, const Pattern *pattern) {
    if (pattern->kind == PATTERN_CON) {
        mention(collector, pattern->name);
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
        mention(collector, term->as.name.name);
        /* The numerals of a fraction need Z's notation. */
        collector->mentions->number_literal |= term_is_global(term, "Coq.QArith.QArith_base", "Qmake");
    } else if (term->kind == TERM_STRING) {
        collector->mentions->string_literal = true;
    } else if (term->kind == TERM_MATCH) {
        collect_match(collector, term);
    } else if (term->kind == TERM_RECORD) {
        EACH (field, term->as.record) {
            mention(collector, field->field);
        }
    } else if (term_literal_digits(term)) {
        collector->mentions->number_literal = true;
    }
    term_visit_children(visitor, term);
}

void mentions_add(Arena *arena, Mentions *mentions, Sentences sentences) {
    Collector collector = {{collect}, arena, mentions};
    EACH (sentence, sentences) {
        mentions->equations |= (*sentence)->kind == SENTENCE_EQUATIONS;
        sentence_visit(&collector.visitor, *sentence);
    }
}
