/* print_binder.c: binders, patterns and the heads of functions, for print.h. */
#include "translate/gallina/print.h"
#include "translate/gallina/term.h"

enum { CONTINUATION = 4 };

const char *print_local_text(const Printer *printer, const void *place, const Var *var) {
    Name spelling = map_get(&printer->locals.spellings, place);
    if (spelling) {
        return spelling->text;
    }
    return var && var->name ? var->name->text : "_";
}

const char *print_function_name(const Printer *printer, const Function *function) {
    return function->var || !function->name.base ? print_local_text(printer, function, function->var)
                                                 : function->name.base->text;
}

static void print_constructor_pattern(Printer *printer, const Pattern *pattern, uint32_t level) {
    Page *page = printer->page;
    bool wrap = (pattern->arguments.count || pattern->explicit_form) && level < LEVEL_APPLICATION;
    page_text(page, wrap ? "(" : "");
    page_open(page);
    page_text(page, pattern->explicit_form ? "@" : "");
    page_text(page, globals_spell(printer->globals, pattern->name, pattern->textual)->text);
    EACH (argument, pattern->arguments) {
        page_gap(page, 2);
        print_pattern(printer, *argument, LEVEL_ARGUMENT);
    }
    page_close(page);
    page_text(page, wrap ? ")" : "");
}

void print_pattern(Printer *printer, const Pattern *pattern, uint32_t level) {
    Page *page = printer->page;
    switch (pattern->kind) {
    case PATTERN_WILD:
        page_text(page, "_");
        break;
    case PATTERN_VAR:
        page_text(page, print_local_text(printer, pattern, pattern->var));
        break;
    case PATTERN_NUMBER:
        page_text(page, pattern->digits);
        break;
    case PATTERN_CON:
        print_constructor_pattern(printer, pattern, level);
        break;
    case PATTERN_AS:
        page_text(page, "(");
        print_pattern(printer, pattern->arguments.items[0], LEVEL_APPLICATION);
        page_text(page, " as ");
        page_text(page, print_local_text(printer, pattern, pattern->var));
        page_text(page, ")");
        break;
    }
}

static void print_group(Printer *printer, const Binder *first, const Binder *end) {
    static const char *const brackets[][2] = {
        [BINDER_EXPLICIT] = {"(", ")"},
        [BINDER_IMPLICIT] = {"{", "}"},
        [BINDER_GENERALIZED] = {"`{", "}"},
        [BINDER_GENERALIZED_EXPLICIT] = {"`(", ")"},
    };
    Page *page = printer->page;
    bool generalized = first->kind == BINDER_GENERALIZED || first->kind == BINDER_GENERALIZED_EXPLICIT;
    bool named = !generalized || first->var;
    bool bracketed = first->kind != BINDER_EXPLICIT || first->type;
    page_text(page, bracketed ? brackets[first->kind][0] : "");
    page_open(page);
    for (const Binder *binder = first; named && binder < end; binder++) {
        page_text(page, binder == first ? "" : " ");
        page_text(page, printer->annotator && binder->type_var
                            ? printer->annotator->variable(printer->annotator, binder->type_var)
                            : print_local_text(printer, binder, binder->var));
    }
    if (first->type) {
        page_text(page, named ? " : " : "");
        if (generalized) {
            print_constraint(printer, first->type);
        } else {
            print_term(printer, first->type, LEVEL_ANY);
        }
    }
    page_close(page);
    page_text(page, bracketed ? brackets[first->kind][1] : "");
}

void print_binders(Printer *printer, Binders binders) {
    for (uint32_t first = 0, end = 1; first < binders.count; first = end++) {
        BinderKind kind = binders.items[first].kind;
        bool joinable = kind == BINDER_EXPLICIT || kind == BINDER_IMPLICIT;
        while (joinable && end < binders.count && binders.items[end].joined &&
               binders.items[end].kind == kind) {
            end++;
        }
        page_gap(printer->page, CONTINUATION);
        print_group(printer, binders.items + first, binders.items + end);
    }
}

void print_annotation(Printer *printer, const Term *type) {
    if (type) {
        page_gap(printer->page, CONTINUATION);
        page_text(printer->page, ": ");
        print_term(printer, type, LEVEL_ANY);
    }
}

static void print_decrease(Printer *printer, const Decrease *decrease) {
    static const char *const openings[] = {
        [DECREASE_STRUCT] = "{struct ", [DECREASE_MEASURE] = "{measure ", [DECREASE_WF] = "{wf "};
    Page *page = printer->page;
    if (decrease->kind == DECREASE_GUESS) {
        return;
    }
    page_gap(page, CONTINUATION);
    page_text(page, openings[decrease->kind]);
    if (decrease->kind == DECREASE_WF) {
        print_term(printer, decrease->relation, LEVEL_ARGUMENT);
        page_text(page, " ");
    }
    print_term(printer, decrease->subject, LEVEL_ARGUMENT);
    if (decrease->kind == DECREASE_MEASURE && decrease->relation) {
        page_text(page, " (");
        print_term(printer, decrease->relation, LEVEL_ANY);
        page_text(page, ")");
    }
    page_text(page, "}");
}

void print_function_head(Printer *printer, const char *keyword, const Function *function) {
    Page *page = printer->page;
    page_open(page);
    page_text(page, keyword);
    page_text(page, " ");
    page_text(page, print_function_name(printer, function));
    print_binders(printer, function->binders);
    print_decrease(printer, &function->decrease);
    print_annotation(printer, function->type);
    page_text(page, function->body ? " :=" : "");
    page_close(page);
}

void print_function(Printer *printer, const char *keyword, const Function *function) {
    page_open(printer->page);
    print_function_head(printer, keyword, function);
    if (function->body) {
        page_break(printer->page, 2);
        print_term(printer, function->body, LEVEL_ANY);
    }
    page_close(printer->page);
}
