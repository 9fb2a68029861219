/* print_term.c: terms, for print.h. Chains (of `let`, `>>=`, `cons`, `->`, `else if`) are printed by loops,
 * in one box, so that they neither drift to the right nor use the call stack. */
#include "translate/gallina/print.h"
#include "translate/gallina/term.h"

#include <string.h>

static void text(const Printer *printer, const char *words) {
    page_text(printer->page, words);
}

/* How a global is spelled, or NULL if `term` is something else or stands for a local. */
static const GlobalSpelling *global_spelling(const Printer *printer, const Term *term) {
    if (term->kind != TERM_GLOBAL || map_get(&printer->locals.spellings, term)) {
        return NULL;
    }
    return globals_spell(printer->globals, term->as.name.name, term->textual);
}

static bool has_named_argument(const Term *application) {
    EACH (argument, application->as.app.arguments) {
        if (argument->name) {
            return true;
        }
    }
    return false;
}

typedef struct {
    const char *symbol; /* NULL if the term is not printed infix. */
    Precedence precedence;
    const Term *left, *right;
} Operation;

static Operation as_operation(const Printer *printer, const Term *term) {
    if (term->kind == TERM_INFIX) {
        const char *symbol = term->as.infix.symbol->text;
        return (Operation){symbol, notation_coq_precedence(symbol), term->as.infix.left,
                           term->as.infix.right};
    }
    if (term->kind != TERM_APP || term->as.app.arguments.count != 2 || has_named_argument(term)) {
        return (Operation){0};
    }
    const GlobalSpelling *spelling = global_spelling(printer, term->as.app.head);
    if (!spelling || term->as.app.head->explicit_form || printer->annotator) {
        return (Operation){0};
    }
    const Argument *arguments = term->as.app.arguments.items;
    return (Operation){spelling->infix, spelling->precedence, arguments[0].value, arguments[1].value};
}

static uint32_t operand_level(Precedence precedence, Nesting side) {
    if (precedence.level == LEVEL_OPERATOR) {
        return LEVEL_APPLICATION;
    }
    return precedence.nesting == side ? precedence.level : precedence.level - 1;
}

static const char *literal_digits(const Printer *printer, const Term *term) {
    const char *digits = printer->annotator ? NULL : term_literal_digits(term);
    return digits && digits[0] != '-' && !name_is(printer->globals->module, "GHC.Num") ? digits : NULL;
}

static bool is_pattern_let(const Term *term) {
    return term->kind == TERM_MATCH && term->as.match.scrutinees.count == 1 &&
           term->as.match.branches.count == 1 && !term->as.match.in && !term->as.match.returns;
}

static uint32_t level_of(const Printer *printer, const Term *term) {
    switch (term->kind) {
    case TERM_LOCAL:
    case TERM_GLOBAL:
        return term->explicit_form ? LEVEL_APPLICATION : LEVEL_ATOM;
    case TERM_NUMBER:
        return term->as.digits[0] == '-' ? LEVEL_ANY : LEVEL_ATOM;
    case TERM_HOLE:
    case TERM_STRING:
    case TERM_CAST:
    case TERM_SCOPE:
    case TERM_RECORD:
    case TERM_TYPE:
        return LEVEL_ATOM;
    case TERM_APP:
    case TERM_INFIX: {
        Operation operation = as_operation(printer, term);
        if (operation.symbol) {
            return operation.precedence.level;
        }
        return literal_digits(printer, term) ? LEVEL_ARGUMENT : LEVEL_APPLICATION;
    }
    case TERM_ARROW:
        return LEVEL_OPERATOR + 1;
    case TERM_FUN:
    case TERM_FORALL:
    case TERM_LET:
    case TERM_LETREC:
    case TERM_FIX:
    case TERM_MATCH: /* An atom to Coq, but easier to read in parentheses. */
    case TERM_IF:
        return LEVEL_ANY;
    }
    UNREACHABLE();
}

static void print_name(Printer *printer, const Term *term, bool plain) {
    const GlobalSpelling *spelling = global_spelling(printer, term);
    if (term->explicit_form) {
        text(printer, "@");
        plain = true;
    }
    if (spelling) {
        text(printer, spelling->prefix && !plain ? spelling->prefix : spelling->text);
    } else {
        text(printer, print_local_text(printer, term, term->as.name.var));
    }
    if (printer->annotator) {
        text(printer, printer->annotator->arguments(printer->annotator, term));
    }
}

static void print_string(Printer *printer, Bytes string) {
    Buffer quoted = {.arena = printer->arena};
    buffer_add_char(&quoted, '"');
    for (size_t i = 0; i < string.size; i++) {
        buffer_add_char(&quoted, string.data[i]);
        if (string.data[i] == '"') {
            buffer_add_char(&quoted, '"');
        }
    }
    buffer_add_char(&quoted, '"');
    page_bytes(printer->page, buffer_bytes(&quoted));
}

/* Prints `fun x y =>`, and returns the body that is still to print. */
static const Term *print_fun_head(Printer *printer, const Term *fun) {
    const Binder *binder = fun->as.binder.binders.items;
    const Term *body = fun->as.binder.body;
    if (fun->as.binder.binders.count == 1 && binder->kind == BINDER_EXPLICIT && !binder->type &&
        is_pattern_let(body) && set_has(&printer->locals.used_once, binder)) {
        const Term *scrutinee = body->as.match.scrutinees.items[0];
        if (scrutinee->kind == TERM_LOCAL && scrutinee->as.name.var == binder->var) {
            const Branch *branch = body->as.match.branches.items;
            bool wrapped = branch->patterns.items[0]->kind == PATTERN_AS;
            text(printer, wrapped ? "fun '" : "fun '(");
            print_pattern(printer, branch->patterns.items[0], LEVEL_ANY);
            text(printer, wrapped ? " =>" : ") =>");
            return branch->body;
        }
    }
    page_open(printer->page);
    text(printer, "fun");
    print_binders(printer, fun->as.binder.binders);
    text(printer, " =>");
    page_close(printer->page);
    return body;
}

static void print_fun(Printer *printer, const Term *fun) {
    page_open(printer->page);
    const Term *body = print_fun_head(printer, fun);
    page_break(printer->page, 2);
    print_term(printer, body, LEVEL_ANY);
    page_close(printer->page);
}

static void print_argument(Printer *printer, const Argument *argument) {
    if (argument->name) {
        text(printer, "(");
        text(printer, argument->name->text);
        text(printer, " := ");
        print_term(printer, argument->value, LEVEL_ANY);
        text(printer, ")");
    } else {
        print_term(printer, argument->value, LEVEL_ARGUMENT);
    }
}

static void print_head(Printer *printer, const Term *application) {
    const Term *head = application->as.app.head;
    if (head->kind == TERM_LOCAL || head->kind == TERM_GLOBAL) {
        print_name(printer, head, has_named_argument(application));
    } else {
        print_term(printer, head, LEVEL_ATOM);
    }
}

/* True for `c x (c y ...)`, the shape of a list. */
static bool continues_chain(const Printer *printer, const Term *term) {
    if (term->as.app.arguments.count < 2 || term->as.app.head->kind != TERM_GLOBAL) {
        return false;
    }
    const Argument *last = &vec_last(term->as.app.arguments);
    const Term *next = last->value;
    return !last->name && next->kind == TERM_APP && next->as.app.head->kind == TERM_GLOBAL &&
           coq_name_equal(next->as.app.head->as.name.name, term->as.app.head->as.name.name) &&
           level_of(printer, next) == LEVEL_APPLICATION;
}

/* A final `fun` starts on the line of the call, if it can. */
static void print_call(Printer *printer, const Term *term, uint32_t argument_count) {
    Page *page = printer->page;
    page_open(page);
    print_head(printer, term);
    for (uint32_t i = 0; i < argument_count; i++) {
        const Argument *argument = &term->as.app.arguments.items[i];
        page_gap(page, 2);
        if (i + 1 == term->as.app.arguments.count && !argument->name && argument->value->kind == TERM_FUN) {
            text(printer, "(");
            const Term *body = print_fun_head(printer, argument->value);
            page_gap(page, 4);
            print_term(printer, body, LEVEL_ANY);
            text(printer, ")");
        } else {
            print_argument(printer, argument);
        }
    }
    page_close(page);
}

static void print_application(Printer *printer, const Term *term) {
    page_open(printer->page);
    uint32_t links = 0;
    for (; continues_chain(printer, term); links++) {
        print_call(printer, term, term->as.app.arguments.count - 1);
        page_gap(printer->page, 0);
        text(printer, "(");
        term = vec_last(term->as.app.arguments).value;
    }
    print_call(printer, term, term->as.app.arguments.count);
    page_closers(printer->page, links);
    page_close(printer->page);
}

static void print_operation(Printer *printer, const Operation *operation) {
    page_open(printer->page);
    print_term(printer, operation->left, operand_level(operation->precedence, NESTS_LEFT));
    text(printer, " ");
    text(printer, operation->symbol);
    page_gap(printer->page, 0);
    print_term(printer, operation->right, operand_level(operation->precedence, NESTS_RIGHT));
    page_close(printer->page);
}

static void print_fix(Printer *printer, const char *keyword, Functions functions) {
    EACH (function, functions) {
        if (function != functions.items) {
            page_newline(printer->page, 0);
        }
        print_function(printer, function == functions.items ? keyword : "with", function);
    }
}

static bool is_let_fix(const Printer *printer, const Function *definition) {
    const Term *fix = definition->body;
    return !definition->binders.count && !definition->type && fix->kind == TERM_FIX &&
           fix->as.fix.functions.count == 1 &&
           strcmp(print_function_name(printer, definition),
                  print_function_name(printer, fix->as.fix.functions.items)) == 0;
}

/* Prints `let ... in`, and returns the body. */
static const Term *print_let(Printer *printer, const Term *term) {
    Page *page = printer->page;
    const Term *body = NULL;
    page_open(page);
    if (term->kind == TERM_MATCH) {
        text(printer, "let '");
        print_pattern(printer, term->as.match.branches.items->patterns.items[0], LEVEL_APPLICATION);
        text(printer, " :=");
        page_break(page, 2);
        print_term(printer, term->as.match.scrutinees.items[0], LEVEL_ANY);
        body = term->as.match.branches.items->body;
    } else if (term->kind == TERM_LETREC) {
        print_fix(printer, "let fix", term->as.letrec.functions);
        body = term->as.letrec.body;
    } else {
        const Function *definition = term->as.let.definition;
        if (is_let_fix(printer, definition)) {
            print_fix(printer, definition->body->as.fix.corecursive ? "let cofix" : "let fix",
                      definition->body->as.fix.functions);
        } else {
            print_function(printer, "let", definition);
        }
        body = term->as.let.body;
    }
    text(printer, " in");
    page_close(page);
    return body;
}

typedef enum { STEP_NONE, STEP_LET, STEP_BIND, STEP_THEN } StepKind;

static StepKind step_kind(const Printer *printer, const Term *term) {
    if (term->kind == TERM_LET || term->kind == TERM_LETREC || is_pattern_let(term)) {
        return STEP_LET;
    }
    if (term->kind != TERM_APP || !as_operation(printer, term).symbol) {
        return STEP_NONE;
    }
    Name name = term->as.app.head->as.name.name.base;
    if (name_is(name, "op_zgzgze__")) {
        return vec_last(term->as.app.arguments).value->kind == TERM_FUN ? STEP_BIND : STEP_NONE;
    }
    return name_is(name, "op_zgzg__") ? STEP_THEN : STEP_NONE;
}

/* Prints `m >>= (fun x =>` or `m >>`, and returns the rest. */
static const Term *print_statement(Printer *printer, const Term *term, StepKind kind) {
    Operation operation = as_operation(printer, term);
    const Term *rest = operation.right;
    page_open(printer->page);
    print_term(printer, operation.left, LEVEL_APPLICATION);
    text(printer, " ");
    text(printer, operation.symbol);
    if (kind == STEP_BIND) {
        page_gap(printer->page, 2);
        text(printer, "(");
        rest = print_fun_head(printer, rest);
    }
    page_close(printer->page);
    return rest;
}

/* Lets and monadic statements, one to a line unless there is just one. */
static void print_steps(Printer *printer, const Term *term) {
    Page *page = printer->page;
    uint32_t unclosed = 0;
    page_open(page);
    for (StepKind kind = step_kind(printer, term); kind != STEP_NONE;) {
        term = kind == STEP_LET ? print_let(printer, term) : print_statement(printer, term, kind);
        StepKind next = step_kind(printer, term);
        if (next == STEP_NONE) {
            page_break(page, 0);
        } else {
            page_newline(page, 0);
        }
        bool wrap = kind == STEP_THEN && level_of(printer, term) > LEVEL_APPLICATION;
        text(printer, wrap ? "(" : "");
        unclosed += wrap || kind == STEP_BIND;
        kind = next;
    }
    print_term(printer, term, LEVEL_ANY);
    page_closers(page, unclosed);
    page_close(page);
}

static void print_branch(Printer *printer, const Branch *branch) {
    Page *page = printer->page;
    page_open(page);
    text(printer, "| ");
    page_open(page);
    EACH (pattern, branch->patterns) {
        if (pattern != branch->patterns.items) {
            text(printer, ",");
            page_gap(page, 0);
        }
        print_pattern(printer, *pattern, LEVEL_APPLICATION);
    }
    text(printer, " =>");
    page_close(page);
    page_break(page, 4);
    print_term(printer, branch->body, LEVEL_ANY);
    page_close(page);
}

static void print_match_head(Printer *printer, const Term *term) {
    Page *page = printer->page;
    page_open(page);
    text(printer, "match ");
    EACH (scrutinee, term->as.match.scrutinees) {
        if (scrutinee != term->as.match.scrutinees.items) {
            text(printer, ",");
            page_gap(page, sizeof "match");
        }
        print_term(printer, *scrutinee, LEVEL_OPERATOR);
    }
    if (term->as.match.in) {
        page_gap(page, 2);
        text(printer, "in ");
        print_pattern(printer, term->as.match.in, LEVEL_APPLICATION);
    }
    if (term->as.match.returns) {
        page_gap(page, 2);
        text(printer, "return ");
        print_term(printer, term->as.match.returns, LEVEL_OPERATOR + 1);
    }
    text(printer, " with");
    page_close(page);
}

static void print_match(Printer *printer, const Term *term) {
    Page *page = printer->page;
    page_open(page);
    print_match_head(printer, term);
    EACH (branch, term->as.match.branches) {
        if (term->as.match.branches.count > 1) {
            page_newline(page, 0);
        } else {
            page_break(page, 0);
        }
        print_branch(printer, branch);
    }
    page_break(page, 0);
    text(printer, "end");
    page_close(page);
}

static void print_condition(Printer *printer, const Term *term) {
    const Term *condition = term->as.branch.condition;
    switch (term->as.branch.style) {
    case IF_PLAIN:
        print_term(printer, condition, LEVEL_OPERATOR);
        break;
    case IF_BOOL:
        print_term(printer, condition, LEVEL_OPERATOR);
        text(printer, " : ");
        text(printer, printer->bool_type);
        break;
    case IF_SUMBOOL:
        text(printer, "Bool.Sumbool.sumbool_of_bool");
        page_gap(printer->page, 4);
        print_term(printer, condition, LEVEL_ARGUMENT);
        break;
    }
}

static void print_if(Printer *printer, const Term *term) {
    Page *page = printer->page;
    page_open(page);
    for (bool first = true; term->kind == TERM_IF; term = term->as.branch.otherwise, first = false) {
        page_open(page);
        page_open(page);
        text(printer, first ? "if " : "else if ");
        print_condition(printer, term);
        text(printer, " then");
        page_close(page);
        page_break(page, 2);
        print_term(printer, term->as.branch.then, LEVEL_ANY);
        page_close(page);
        if (term->as.branch.otherwise->kind == TERM_IF) {
            page_newline(page, 0);
        } else {
            page_break(page, 0);
        }
    }
    page_open(page);
    text(printer, "else");
    page_break(page, 2);
    print_term(printer, term, LEVEL_ANY);
    page_close(page);
    page_close(page);
}

static void print_function_type(Printer *printer, const Term *term) {
    Page *page = printer->page;
    page_open(page);
    while (term->kind == TERM_ARROW || term->kind == TERM_FORALL) {
        if (term->kind == TERM_ARROW) {
            print_term(printer, term->as.arrow.from, LEVEL_OPERATOR - 1);
            text(printer, " ->");
            term = term->as.arrow.to;
        } else {
            page_open(page);
            text(printer, "forall");
            print_binders(printer, term->as.binder.binders);
            text(printer, ",");
            page_close(page);
            term = term->as.binder.body;
        }
        page_gap(page, 0);
    }
    print_term(printer, term, LEVEL_ANY);
    page_close(page);
}

void print_record(Printer *printer, const Term *record, const char *open, const char *close) {
    Page *page = printer->page;
    page_open(page);
    text(printer, open);
    EACH (field, record->as.record) {
        if (field == record->as.record.items) {
            text(printer, " ");
        } else {
            text(printer, ";");
            page_break(page, (uint32_t)strlen(open) + 1);
        }
        page_open(page);
        text(printer, globals_spell(printer->globals, field->field, true)->text);
        text(printer, " :=");
        page_break(page, 2);
        print_term(printer, field->value, LEVEL_ANY);
        page_close(page);
    }
    text(printer, " ");
    text(printer, close);
    page_close(page);
}

static void print_fix_term(Printer *printer, const Term *term) {
    Functions functions = term->as.fix.functions;
    page_open(printer->page);
    print_fix(printer, term->as.fix.corecursive ? "cofix" : "fix", functions);
    if (functions.count > 1) {
        page_newline(printer->page, 0);
        text(printer, "for ");
        text(printer, print_function_name(printer, &functions.items[term->as.fix.chosen]));
    }
    page_close(printer->page);
}

static void print_cast(Printer *printer, const Term *term) {
    text(printer, "(");
    page_open(printer->page);
    print_term(printer, term->as.cast.term, LEVEL_OPERATOR);
    page_gap(printer->page, 0);
    text(printer, ": ");
    print_term(printer, term->as.cast.type, LEVEL_ANY);
    page_close(printer->page);
    text(printer, ")");
}

static void print_applied(Printer *printer, const Term *term) {
    const char *digits = literal_digits(printer, term);
    Operation operation = as_operation(printer, term);
    if (digits) {
        text(printer, "#");
        text(printer, digits);
    } else if (operation.symbol) {
        print_operation(printer, &operation);
    } else {
        print_application(printer, term);
    }
}

static void print_bare(Printer *printer, const Term *term) {
    switch (term->kind) {
    case TERM_LOCAL:
    case TERM_GLOBAL:
        print_name(printer, term, false);
        break;
    case TERM_HOLE:
        text(printer, "_");
        break;
    case TERM_TYPE:
        text(printer, printer->annotator ? printer->annotator->type(printer->annotator, term->as.type) : "_");
        break;
    case TERM_NUMBER:
        text(printer, term->as.digits);
        break;
    case TERM_STRING:
        print_string(printer, term->as.string);
        break;
    case TERM_APP:
    case TERM_INFIX:
        print_applied(printer, term);
        break;
    case TERM_FUN:
        print_fun(printer, term);
        break;
    case TERM_FORALL:
    case TERM_ARROW:
        print_function_type(printer, term);
        break;
    case TERM_LET:
    case TERM_LETREC:
        UNREACHABLE();
    case TERM_FIX:
        print_fix_term(printer, term);
        break;
    case TERM_MATCH:
        print_match(printer, term);
        break;
    case TERM_IF:
        print_if(printer, term);
        break;
    case TERM_CAST:
        print_cast(printer, term);
        break;
    case TERM_SCOPE:
        print_term(printer, term->as.scope.term, LEVEL_ATOM);
        text(printer, "%");
        text(printer, term->as.scope.scope->text);
        break;
    case TERM_RECORD:
        print_record(printer, term, "{|", "|}");
        break;
    }
}

void print_term(Printer *printer, const Term *term, uint32_t level) {
    bool wrap = level < LEVEL_ANY && level_of(printer, term) > level;
    if (wrap) {
        text(printer, "(");
    }
    if (step_kind(printer, term) != STEP_NONE) {
        print_steps(printer, term);
    } else {
        print_bare(printer, term);
    }
    if (wrap) {
        text(printer, ")");
    }
}

void print_constraint(Printer *printer, const Term *term) {
    const Term *head = term->kind == TERM_APP ? term->as.app.head : NULL;
    if (!head || head->kind != TERM_GLOBAL || head->textual || !coq_is_operator(head->as.name.name.base)) {
        print_term(printer, term, LEVEL_ANY);
        return;
    }
    page_open(printer->page);
    print_name(printer, head, true);
    EACH (argument, term->as.app.arguments) {
        page_gap(printer->page, 2);
        print_argument(printer, argument);
    }
    page_close(printer->page);
}
