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
    Layout *layout = printer->layout;
    bool wrap = (pattern->arguments.count || pattern->explicit_form) && level < LEVEL_APPLICATION;
    /* Lowering's own `nil` has no entity either, and is told from a variable by being a constructor. */
    bool textual =
        pattern_may_be_variable(pattern) && !globals_is_constructor(printer->globals, pattern->name.base);
    layout_text(layout, wrap ? "(" : "");
    layout_open(layout);
    layout_text(layout, pattern->explicit_form ? "@" : "");
    layout_text(layout, globals_spell(printer->globals, pattern->name, textual)->text);
    EACH (argument, pattern->arguments) {
        layout_gap(layout, 2);
        print_pattern(printer, *argument, LEVEL_ARGUMENT);
    }
    layout_close(layout);
    layout_text(layout, wrap ? ")" : "");
}

void print_pattern(Printer *printer, const Pattern *pattern, uint32_t level) {
    Layout *layout = printer->layout;
    switch (pattern->kind) {
    case PATTERN_WILD:
        layout_text(layout, "_");
        break;
    case PATTERN_VAR:
        layout_text(layout, print_local_text(printer, pattern, pattern->var));
        break;
    case PATTERN_NUMBER:
        layout_text(layout, pattern->digits);
        break;
    case PATTERN_CON:
        print_constructor_pattern(printer, pattern, level);
        break;
    case PATTERN_AS:
        layout_text(layout, "(");
        print_pattern(printer, pattern->arguments.items[0], LEVEL_APPLICATION);
        layout_text(layout, " as ");
        layout_text(layout, print_local_text(printer, pattern, pattern->var));
        layout_text(layout, ")");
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
    Layout *layout = printer->layout;
    bool generalized = first->kind == BINDER_GENERALIZED || first->kind == BINDER_GENERALIZED_EXPLICIT;
    bool named = !generalized || first->var;
    bool bracketed = first->kind != BINDER_EXPLICIT || first->type;
    layout_text(layout, bracketed ? brackets[first->kind][0] : "");
    layout_open(layout);
    for (const Binder *binder = first; named && binder < end; binder++) {
        layout_text(layout, binder == first ? "" : " ");
        layout_text(layout, print_local_text(printer, binder, binder->var));
    }
    if (first->type) {
        layout_text(layout, named ? " : " : "");
        print_term(printer, first->type, LEVEL_ANY);
    }
    layout_close(layout);
    layout_text(layout, bracketed ? brackets[first->kind][1] : "");
}

void print_binders(Printer *printer, Binders binders) {
    for (uint32_t first = 0, end = 1; first < binders.count; first = end++) {
        BinderKind kind = binders.items[first].kind;
        bool joinable = kind == BINDER_EXPLICIT || kind == BINDER_IMPLICIT;
        while (joinable && end < binders.count && binders.items[end].joined &&
               binders.items[end].kind == kind) {
            end++;
        }
        layout_gap(printer->layout, CONTINUATION);
        print_group(printer, binders.items + first, binders.items + end);
    }
}

void print_annotation(Printer *printer, const Term *type) {
    if (type) {
        layout_gap(printer->layout, CONTINUATION);
        layout_text(printer->layout, ": ");
        print_term(printer, type, LEVEL_ANY);
    }
}

static void print_decrease(Printer *printer, const Decrease *decrease) {
    static const char *const openings[] = {
        [DECREASE_STRUCT] = "{struct ", [DECREASE_MEASURE] = "{measure ", [DECREASE_WF] = "{wf "};
    Layout *layout = printer->layout;
    if (decrease->kind == DECREASE_GUESS) {
        return;
    }
    layout_gap(layout, CONTINUATION);
    layout_text(layout, openings[decrease->kind]);
    if (decrease->kind == DECREASE_WF) {
        print_term(printer, decrease->relation, LEVEL_ARGUMENT);
        layout_text(layout, " ");
    }
    print_term(printer, decrease->subject, LEVEL_ARGUMENT);
    if (decrease->kind == DECREASE_MEASURE && decrease->relation) {
        layout_text(layout, " (");
        print_term(printer, decrease->relation, LEVEL_ANY);
        layout_text(layout, ")");
    }
    layout_text(layout, "}");
}

void print_function_head(Printer *printer, const char *keyword, const Function *function) {
    Layout *layout = printer->layout;
    layout_open(layout);
    layout_text(layout, keyword);
    layout_text(layout, " ");
    layout_text(layout, print_function_name(printer, function));
    print_binders(printer, function->binders);
    print_decrease(printer, &function->decrease);
    print_annotation(printer, function->type);
    layout_text(layout, function->body ? " :=" : "");
    layout_close(layout);
}

void print_function(Printer *printer, const char *keyword, const Function *function) {
    layout_open(printer->layout);
    print_function_head(printer, keyword, function);
    if (function->body) {
        layout_break(printer->layout, 2);
        print_term(printer, function->body, LEVEL_ANY);
    }
    layout_close(printer->layout);
}
