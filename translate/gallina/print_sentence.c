/* print_sentence.c: sentences, for print.h. */
#include "translate/gallina/print.h"
#include "translate/gallina/term.h"

#include <string.h>

static void text(const Printer *printer, const char *words) {
    page_text(printer->page, words);
}

/* Coq lexes strings and nested comments inside a comment, so neither may start or end in one of ours. */
static const char *comment_word(Arena *arena, const char *word, size_t length) {
    Buffer safe = {.arena = arena};
    for (size_t i = 0; i < length; i++) {
        if (i > 0 && ((word[i - 1] == '(' && word[i] == '*') || (word[i - 1] == '*' && word[i] == ')'))) {
            buffer_add_char(&safe, ' ');
        }
        buffer_add(&safe, word[i] == '"' ? "'" : word + i, 1);
    }
    return buffer_text(&safe);
}

static void print_comment(Printer *printer, const char *comment) {
    static const char blanks[] = " \t\r\n";
    page_open(printer->page);
    text(printer, "(*");
    for (comment += strspn(comment, blanks); *comment; comment += strspn(comment, blanks)) {
        size_t length = strcspn(comment, blanks);
        page_gap(printer->page, 3);
        text(printer, comment_word(printer->arena, comment, length));
        comment += length;
    }
    text(printer, " *)");
    page_close(printer->page);
}

/* Newer Coqs want the locality of an instance stated, and refuse `Let` outside a section. */
static const char *locality_attribute(const Sentence *sentence) {
    if (sentence->locality == LOCALITY_LOCAL || sentence->kind == SENTENCE_LET) {
        return "#[local] ";
    }
    bool wanted = sentence->locality == LOCALITY_GLOBAL && sentence->kind == SENTENCE_DEFINITION;
    return wanted || sentence->kind == SENTENCE_INSTANCE ? "#[global] " : "";
}

static const char *opening(const Printer *printer, const Sentence *sentence, const char *keyword) {
    const char *universes = sentence->cumulative    ? "#[universes(polymorphic, cumulative)] "
                            : sentence->polymorphic ? "#[universes(polymorphic)] "
                                                    : "";
    bool program = sentence->program && sentence->functions.count && sentence->functions.items[0].body;
    return arena_format(printer->arena, "%s%s%s%s", universes, locality_attribute(sentence),
                        program ? "Program " : "", keyword);
}

/* Straight after a definition's `:=`, the word `Eval` asks Coq to reduce the body. */
static bool starts_with_eval(const Term *term) {
    while (term->kind == TERM_APP || term->kind == TERM_ARROW || term->kind == TERM_INFIX ||
           term->kind == TERM_SCOPE) {
        if (term->kind == TERM_APP) {
            const Term *head = term->as.app.head;
            bool infix = head->kind == TERM_GLOBAL && coq_is_operator(head->as.name.name.base);
            term = infix && term->as.app.arguments.count ? term->as.app.arguments.items[0].value : head;
        } else if (term->kind == TERM_ARROW) {
            term = term->as.arrow.from;
        } else {
            term = term->kind == TERM_INFIX ? term->as.infix.left : term->as.scope.term;
        }
    }
    return term->kind == TERM_GLOBAL && name_is(term->as.name.name.base, "Eval");
}

static void print_definition(Printer *printer, const char *keyword, const Function *function, bool instance) {
    Page *page = printer->page;
    page_open(page);
    print_function_head(printer, keyword, function);
    if (function->body) {
        page_break(page, 2);
        if (instance && function->body->kind == TERM_RECORD) {
            print_record(printer, function->body, "{", "}");
        } else {
            bool wrap = starts_with_eval(function->body);
            text(printer, wrap ? "(" : "");
            print_term(printer, function->body, LEVEL_ANY);
            text(printer, wrap ? ")" : "");
        }
    }
    page_close(page);
}

static void print_definitions(Printer *printer, const Sentence *sentence, const char *keyword) {
    EACH (function, sentence->functions) {
        bool first = function == sentence->functions.items;
        if (!first) {
            page_newline(printer->page, 0);
        }
        print_definition(printer, first ? opening(printer, sentence, keyword) : "with", function,
                         sentence->kind == SENTENCE_INSTANCE);
    }
    text(printer, ".");
    if (!vec_last(sentence->functions).body) {
        page_newline(printer->page, 0);
        text(printer, sentence->text ? sentence->text : "Proof. Admitted.");
    }
}

static void print_axiom(Printer *printer, const Sentence *sentence) {
    const Function *axiom = sentence->functions.items;
    Function closed = {.name = axiom->name, .type = term_forall(printer->arena, axiom->binders, axiom->type)};
    bool wrap = name_is(axiom->name.base, "Inline"); /* On its own, that word is an option of `Axiom`. */
    print_function_head(printer, opening(printer, sentence, wrap ? "Axiom (" : "Axiom"), &closed);
    text(printer, wrap ? ")." : ".");
}

static void print_member(Printer *printer, const Member *member) {
    page_open(printer->page);
    text(printer, member->name.base->text);
    print_binders(printer, member->binders);
    print_annotation(printer, member->type);
    page_close(printer->page);
}

static void print_fields(Printer *printer, const Inductive *record) {
    if (record->builder.base) {
        text(printer, " ");
        text(printer, record->builder.base->text);
    }
    text(printer, " {");
    EACH (field, record->members) {
        text(printer, field == record->members.items ? "" : ";");
        page_newline(printer->page, 2);
        print_member(printer, field);
    }
    text(printer, " }");
}

static void print_inductives(Printer *printer, const Sentence *sentence, const char *keyword) {
    Page *page = printer->page;
    EACH (inductive, sentence->inductives) {
        bool first = inductive == sentence->inductives.items;
        if (!first) {
            page_newline(page, 0);
        }
        Function head = {.name = inductive->name, .binders = inductive->parameters, .type = inductive->arity};
        print_function_head(printer, first ? opening(printer, sentence, keyword) : "with", &head);
        text(printer, " :=");
        if (sentence->kind == SENTENCE_RECORD || sentence->kind == SENTENCE_CLASS) {
            print_fields(printer, inductive);
            continue;
        }
        EACH (constructor, inductive->members) {
            page_newline(page, 0);
            text(printer, "| ");
            print_member(printer, constructor);
        }
        text(printer, inductive->members.count ? "" : " ");
    }
    text(printer, ".");
}

static void print_command(Printer *printer, const Sentence *sentence) {
    switch (sentence->kind) {
    case SENTENCE_DEFINITION:
    case SENTENCE_LET:
        print_definitions(printer, sentence, "Definition");
        break;
    case SENTENCE_FIXPOINT:
        print_definitions(printer, sentence, "Fixpoint");
        break;
    case SENTENCE_COFIXPOINT:
        print_definitions(printer, sentence, "CoFixpoint");
        break;
    case SENTENCE_INSTANCE:
        print_definitions(printer, sentence, "Instance");
        break;
    case SENTENCE_THEOREM:
        print_definitions(printer, sentence, sentence->keyword);
        break;
    case SENTENCE_EQUATIONS:
        print_equations(printer, sentence);
        break;
    case SENTENCE_AXIOM:
        print_axiom(printer, sentence);
        break;
    case SENTENCE_INDUCTIVE:
        print_inductives(printer, sentence, "Inductive");
        break;
    case SENTENCE_COINDUCTIVE:
        print_inductives(printer, sentence, "CoInductive");
        break;
    case SENTENCE_RECORD:
        print_inductives(printer, sentence, "Record");
        break;
    case SENTENCE_CLASS:
        print_inductives(printer, sentence, "Class");
        break;
    case SENTENCE_TEXT:
        text(printer, sentence->text ? sentence->text : "");
        break;
    }
}

void print_sentence(Printer *printer, const Sentence *sentence) {
    Page *page = printer->page;
    page_open(page);
    if (sentence->comment) {
        print_comment(printer, sentence->comment);
        if (sentence->kind != SENTENCE_TEXT || (sentence->text && *sentence->text)) {
            page_newline(page, 0);
        }
    }
    print_command(printer, sentence);
    if (sentence->obligations) { /* Without `All`, Coq complains when none is left to solve. */
        page_newline(page, 0);
        text(printer,
             strcmp(sentence->obligations, "admit") == 0
                 ? "Admit Obligations."
                 : arena_format(printer->arena, "Solve All Obligations with (%s).", sentence->obligations));
    }
    page_close(page);
}
