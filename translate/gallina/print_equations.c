/* print_equations.c: definitions for the Equations plugin, for print.h. */
#include "translate/gallina/print.h"
#include "translate/gallina/term.h"

static void text(const Printer *printer, const char *words) {
    page_text(printer->page, words);
}

static bool is_explicit_argument(const Function *function, const Term *term) {
    EACH (binder, function->binders) {
        if (term->kind == TERM_LOCAL && binder->var == term->as.name.var) {
            return binder->kind == BINDER_EXPLICIT;
        }
    }
    return false;
}

/* Where the match's scrutinees first include `var`, or their count. */
static uint32_t scrutinee_index(const Term *match, const Var *var) {
    uint32_t index = 0;
    Terms scrutinees = match->as.match.scrutinees;
    while (index < scrutinees.count && scrutinees.items[index]->as.name.var != var) {
        index++;
    }
    return index;
}

/* A match becomes clauses if it takes apart distinct arguments, which its branches then do without. */
static bool splits_into_clauses(const Function *function) {
    const Term *match = function->body;
    if (match->kind != TERM_MATCH || match->as.match.returns || !match->as.match.branches.count) {
        return false;
    }
    for (uint32_t i = 0; i < match->as.match.scrutinees.count; i++) {
        const Term *scrutinee = match->as.match.scrutinees.items[i];
        if (!is_explicit_argument(function, scrutinee) ||
            scrutinee_index(match, scrutinee->as.name.var) != i) {
            return false;
        }
        EACH (branch, match->as.match.branches) {
            if (term_mentions(branch->body, scrutinee->as.name.var)) {
                return false;
            }
        }
    }
    return true;
}

/* The typed local function that `body` starts by defining, if it matches on its arguments. */
static const Function *local_with_clauses(const Term *body) {
    if (body->kind != TERM_LET) {
        return NULL;
    }
    const Function *local = body->as.let.definition;
    const Term *fix = local->body;
    if (!local->binders.count && fix->kind == TERM_FIX && !fix->as.fix.corecursive &&
        fix->as.fix.functions.count == 1) {
        local = fix->as.fix.functions.items;
    }
    return local->type && splits_into_clauses(local) ? local : NULL;
}

static void print_signature(Printer *printer, const char *keyword, const char *name,
                            const Function *function) {
    Page *page = printer->page;
    page_open(page);
    text(printer, keyword);
    text(printer, name);
    print_binders(printer, function->binders);
    print_annotation(printer, function->type);
    const Decrease *decrease = &function->decrease;
    if (decrease->kind != DECREASE_GUESS) {
        page_gap(page, 4);
        text(printer, decrease->kind == DECREASE_STRUCT ? "by struct " : "by wf ");
        print_term(printer, decrease->subject, LEVEL_ARGUMENT);
    }
    if (decrease->relation) {
        text(printer, " ");
        print_term(printer, decrease->relation, LEVEL_ARGUMENT);
    } else if (decrease->kind == DECREASE_MEASURE) {
        text(printer, " Coq.Init.Peano.lt");
    }
    text(printer, " :=");
    page_close(page);
}

/* `branch` is NULL for the one clause of a function that is not split. */
static void print_clause(Printer *printer, const Function *function, const Branch *branch, const Term *body) {
    Page *page = printer->page;
    page_newline(page, 2);
    page_open(page);
    text(printer, print_function_name(printer, function));
    EACH (binder, function->binders) {
        if (binder->kind != BINDER_EXPLICIT) {
            continue;
        }
        text(printer, " ");
        uint32_t index = branch ? scrutinee_index(function->body, binder->var) : 0;
        if (branch && index < branch->patterns.count) {
            print_pattern(printer, branch->patterns.items[index], LEVEL_ARGUMENT);
        } else {
            text(printer, print_local_text(printer, binder, binder->var));
        }
    }
    text(printer, " :=");
    page_break(page, 2);
    print_term(printer, body, LEVEL_ANY);
    page_close(page);
}

static void print_clauses(Printer *printer, const Function *function) {
    EACH (branch, function->body->as.match.branches) {
        text(printer, branch == function->body->as.match.branches.items ? "" : ";");
        print_clause(printer, function, branch, branch->body);
    }
}

static void print_body(Printer *printer, const Function *function) {
    const Function *local = local_with_clauses(function->body);
    if (splits_into_clauses(function)) {
        print_clauses(printer, function);
    } else if (local) {
        print_clause(printer, function, NULL, function->body->as.let.body);
        page_newline(printer->page, 2);
        page_open(printer->page);
        print_signature(printer, "where ", print_function_name(printer, local), local);
        print_clauses(printer, local);
        page_close(printer->page);
    } else {
        print_clause(printer, function, NULL, function->body);
    }
}

void print_equations(Printer *printer, const Sentence *sentence) {
    EACH (function, sentence->functions) {
        bool first = function == sentence->functions.items;
        if (!first) {
            page_newline(printer->page, 0);
        }
        print_signature(printer, first ? "Equations " : "with ", print_function_name(printer, function),
                        function);
        print_body(printer, function);
    }
    text(printer, ".");
}
