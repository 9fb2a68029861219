/* read_term.c: terms, binders and patterns, for gallina.h. */
#include "translate/edits/gallina.h"
#include "translate/gallina/term.h"

static Term *read_atom(Reader *reader);

static bool at_identifier(const Reader *reader) {
    static const char *const keywords[] = {"fun",  "forall", "if",  "then", "else",  "fix", "cofix",
                                           "with", "for",    "let", "in",   "match", "end", "as"};
    if (reader->next.kind != LEXEME_WORD) {
        return false;
    }
    for (size_t i = 0; i < COUNT_OF(keywords); i++) {
        if (reader_at(reader, keywords[i])) {
            return false;
        }
    }
    return true;
}

/* A NULL `var` only hides the name. */
static void declare(Reader *reader, Name name, Var *var) {
    vec_push(reader->arena, &reader->shadowings, (Shadowing){name, map_get(&reader->locals, name)});
    map_put(reader->arena, &reader->locals, name, var);
}

void read_leave_scope(Reader *reader, uint32_t mark) {
    while (reader->shadowings.count > mark) {
        Shadowing shadowing = reader->shadowings.items[--reader->shadowings.count];
        map_put(reader->arena, &reader->locals, shadowing.name, shadowing.hidden);
    }
}

static void declare_var(Reader *reader, Var *var) {
    if (var) {
        declare(reader, var->name, var);
    }
}

typedef struct {
    TermVisitor visitor;
    size_t count;
} NodeCounter;

static void count_nodes(TermVisitor *visitor, Term *term) {
    ((NodeCounter *)visitor)->count++;
    term_visit_children(visitor, term);
}

/* Shorthands that nest, such as `(x y : forall (a b : T), U)`, multiply their copies. */
static Term *duplicate(Reader *reader, Term *term) {
    NodeCounter counter = {.visitor = {count_nodes}};
    if (!reader->failed) {
        count_nodes(&counter.visitor, term);
    }
    reader->copied_nodes += counter.count;
    if (reader->copied_nodes > READER_COPY_LIMIT) {
        reader_fail(reader,
                    "binders that share a type and patterns that share a branch expand to too much text");
    }
    return reader->failed ? term_hole(reader->arena) : term_copy(reader->arena, term);
}

/* NULL for `_`. */
static Var *read_variable(Reader *reader) {
    if (!at_identifier(reader)) {
        reader_expected(reader, "a variable");
    }
    return reader_accept(reader, "_") ? NULL : var_new(reader->arena, reader_name(reader).base);
}

static Term *read_reference(Reader *reader) {
    CoqName name = reader_name(reader);
    Var *var = name.module ? NULL : map_get(&reader->locals, name.base);
    Term *term = var ? term_local(reader->arena, var) : term_global(reader->arena, name);
    term->textual = !var;
    return term;
}

/* Inside brackets `=` is an operator again, even on the left of a rewrite. */
static Term *read_enclosed(Reader *reader) {
    bool stop_at_equals = reader->stop_at_equals;
    reader->stop_at_equals = false;
    Term *term = read_term(reader);
    reader->stop_at_equals = stop_at_equals;
    return term;
}

Term *read_annotation(Reader *reader) {
    return reader_accept(reader, ":") ? read_enclosed(reader) : NULL;
}

/* '(' x+ : T ')' | '{' x+ [: T] '}' */
static void read_binder_group(Reader *reader, Binders *binders) {
    BinderKind kind = reader_at(reader, "(") ? BINDER_EXPLICIT : BINDER_IMPLICIT;
    reader_advance(reader);
    Vars vars = {0};
    do {
        vec_push(reader->arena, &vars, read_variable(reader));
    } while (at_identifier(reader));
    if (kind == BINDER_EXPLICIT && !reader_at(reader, ":")) {
        reader_expected(reader, "`:`");
    }
    Term *type = read_annotation(reader);
    reader_expect(reader, kind == BINDER_EXPLICIT ? ")" : "}");
    EACH (var, vars) {
        bool joined = var != vars.items;
        Term *own_type = joined && type ? duplicate(reader, type) : type;
        vec_push(reader->arena, binders,
                 (Binder){.kind = kind, .var = *var, .type = own_type, .joined = joined});
        declare_var(reader, *var);
    }
}

/* `'(' [x :] T ')' | `'{' [x :] T '}' */
static Binder read_generalizing_binder(Reader *reader) {
    Binder binder = {.kind = reader_accept(reader, "(") ? BINDER_GENERALIZED_EXPLICIT : BINDER_GENERALIZED};
    if (binder.kind == BINDER_GENERALIZED) {
        reader_expect(reader, "{");
    }
    Lexeme second = reader_peek(reader, 1);
    if (lexeme_is(&second, ":")) {
        binder.var = read_variable(reader);
        reader_advance(reader);
    }
    binder.type = read_enclosed(reader);
    reader_expect(reader, binder.kind == BINDER_GENERALIZED ? "}" : ")");
    declare_var(reader, binder.var);
    return binder;
}

static bool at_decrease(const Reader *reader) {
    if (!reader_at(reader, "{")) {
        return false;
    }
    Lexeme word = reader_peek(reader, 1);
    return lexeme_is(&word, "struct") || lexeme_is(&word, "measure") || lexeme_is(&word, "wf");
}

Binders read_binders(Reader *reader) {
    Binders binders = {0};
    for (;;) {
        if (at_identifier(reader)) {
            vec_push(reader->arena, &binders, (Binder){.var = read_variable(reader)});
            declare_var(reader, vec_last(binders).var);
        } else if (reader_accept(reader, "`")) {
            vec_push(reader->arena, &binders, read_generalizing_binder(reader));
        } else if (reader_at(reader, "(") || (reader_at(reader, "{") && !at_decrease(reader))) {
            read_binder_group(reader, &binders);
        } else {
            return binders;
        }
    }
}

Decrease read_decrease(Reader *reader) {
    Decrease decrease = {0};
    reader_expect(reader, "{");
    if (reader_accept(reader, "struct")) {
        decrease.kind = DECREASE_STRUCT;
        decrease.subject = reader->next.kind == LEXEME_NUMBER ? read_atom(reader) : read_reference(reader);
    } else if (reader_accept(reader, "measure")) {
        decrease.kind = DECREASE_MEASURE;
        decrease.subject = read_atom(reader);
        decrease.relation = reader_at(reader, "(") ? read_atom(reader) : NULL;
    } else if (reader_accept(reader, "wf")) {
        decrease.kind = DECREASE_WF;
        decrease.relation = read_atom(reader);
        decrease.subject = read_reference(reader);
    } else {
        reader_expected(reader, "`struct`, `measure` or `wf`");
    }
    reader_expect(reader, "}");
    return decrease;
}

void read_function(Reader *reader, Function *function) {
    uint32_t mark = reader->shadowings.count;
    function->binders = read_binders(reader);
    if (at_decrease(reader)) {
        function->decrease = read_decrease(reader);
    }
    function->type = read_annotation(reader);
    reader_expect(reader, ":=");
    function->body = read_enclosed(reader);
    read_leave_scope(reader, mark);
}

static bool at_atomic_pattern(const Reader *reader) {
    return at_identifier(reader) || reader->next.kind == LEXEME_NUMBER || reader_at(reader, "(");
}

/* pa ::= _ | number | N | '(' p ')' */
Pattern *read_atomic_pattern(Reader *reader) {
    if (reader->next.kind == LEXEME_NUMBER) {
        return NEW(reader->arena, Pattern, .kind = PATTERN_NUMBER, .digits = reader_digits(reader));
    }
    if (reader_accept(reader, "_")) {
        return pattern_wild(reader->arena);
    }
    if (reader_accept(reader, "(")) {
        Pattern *pattern = read_pattern(reader);
        reader_expect(reader, ")");
        return pattern;
    }
    if (!at_identifier(reader) && !reader_at_operator(reader)) {
        reader_expected(reader, "a pattern");
    }
    Pattern *pattern = pattern_con(reader->arena, reader_name(reader), NULL, (Patterns){0});
    pattern->textual = true;
    return pattern;
}

/* p ::= [@] N pa* | p as N | pa */
Pattern *read_pattern(Reader *reader) {
    if (!reader_descend(reader)) {
        return pattern_wild(reader->arena);
    }
    uint32_t depth = reader->depth - 1;
    bool explicit_form = reader_accept(reader, "@");
    Pattern *pattern = read_atomic_pattern(reader);
    if (pattern->kind == PATTERN_CON && !pattern->arguments.count) {
        pattern->explicit_form = explicit_form;
        while (at_atomic_pattern(reader)) {
            vec_push(reader->arena, &pattern->arguments, read_atomic_pattern(reader));
        }
    }
    while (reader_accept(reader, "as") && reader_descend(reader)) {
        pattern = NEW(reader->arena, Pattern, .kind = PATTERN_AS,
                      .var = var_new(reader->arena, reader_word(reader)),
                      .arguments = VEC_OF(reader->arena, Patterns, pattern));
    }
    reader->depth = depth;
    return pattern;
}

/* Uses stay textual, so that a body can follow any of several alternatives. */
static void declare_pattern(Reader *reader, const Pattern *pattern) {
    if (pattern_may_be_variable(pattern)) {
        declare(reader, pattern->name.base, NULL);
    }
    if (pattern->var) {
        declare(reader, pattern->var->name, NULL);
    }
    EACH (argument, pattern->arguments) {
        declare_pattern(reader, *argument);
    }
}

static Branch read_branch_body(Reader *reader, Patterns patterns) {
    uint32_t mark = reader->shadowings.count;
    EACH (pattern, patterns) {
        declare_pattern(reader, *pattern);
    }
    Branch branch = {patterns, read_enclosed(reader)};
    read_leave_scope(reader, mark);
    return branch;
}

static Patterns read_row(Reader *reader, uint32_t width) {
    Patterns patterns = {0};
    do {
        vec_push(reader->arena, &patterns, read_pattern(reader));
    } while (reader_accept(reader, ","));
    if (patterns.count != width && !reader->failed) {
        reader_fail(reader,
                    arena_format(reader->arena, "this branch has %u patterns, but the match has %u terms",
                                 patterns.count, width));
    }
    return patterns;
}

/* match T {, T} with { ('|' p {, p})+ => T } end Alternatives that share a body become one branch each. */
static Term *read_match(Reader *reader) {
    Terms scrutinees = {0};
    do {
        vec_push(reader->arena, &scrutinees, read_enclosed(reader));
    } while (reader_accept(reader, ","));
    reader_expect(reader, "with");
    Branches branches = {0};
    while (reader_accept(reader, "|") || (!branches.count && at_atomic_pattern(reader))) {
        Patterns first = read_row(reader, scrutinees.count);
        VEC(Patterns) others = {0};
        while (reader_accept(reader, "|")) {
            vec_push(reader->arena, &others, read_row(reader, scrutinees.count));
        }
        reader_expect(reader, "=>");
        Branch branch = read_branch_body(reader, first);
        vec_push(reader->arena, &branches, branch);
        EACH (row, others) {
            vec_push(reader->arena, &branches, (Branch){*row, duplicate(reader, branch.body)});
        }
    }
    reader_expect(reader, "end");
    return term_match(reader->arena, scrutinees, branches);
}

static bool at_atom(const Reader *reader) {
    LexemeKind kind = reader->next.kind;
    return kind == LEXEME_NUMBER || kind == LEXEME_LITERAL || kind == LEXEME_STRING ||
           at_identifier(reader) || reader_at(reader, "(") || reader_at(reader, "match");
}

/* a ::= N | number | #number | string | _ | '(' T ')' | match */
static Term *read_unscoped_atom(Reader *reader) {
    Arena *arena = reader->arena;
    Lexeme lexeme = reader->next;
    if (lexeme.kind == LEXEME_NUMBER) {
        return term_number(arena, reader_digits(reader));
    }
    if (lexeme.kind == LEXEME_LITERAL) {
        Term *convert = term_global(arena, coq_name_parse(reader->names, "GHC.Num.fromInteger"));
        convert->textual = true;
        return term_app(arena, convert, term_number(arena, reader_digits(reader)));
    }
    if (lexeme.kind == LEXEME_STRING) {
        reader_advance(reader);
        return term_string(arena, (Bytes){lexeme.text.data + 1, lexeme.text.size - 2});
    }
    if (reader_accept(reader, "match")) {
        return read_match(reader);
    }
    if (reader_accept(reader, "(")) {
        Term *term = read_enclosed(reader);
        reader_expect(reader, ")");
        return term;
    }
    if (!at_identifier(reader)) {
        reader_expected(reader, "a term");
    }
    return reader_accept(reader, "_") ? term_hole(arena) : read_reference(reader);
}

static Term *read_atom(Reader *reader) {
    Term *term = read_unscoped_atom(reader);
    return reader_accept(reader, "%") ? term_scope(reader->arena, term, reader_word(reader)) : term;
}

static bool at_named_argument(const Reader *reader) {
    if (!reader_at(reader, "(")) {
        return false;
    }
    Lexeme third = reader_peek(reader, 2);
    return lexeme_is(&third, ":=");
}

/* app ::= ( a | operator | @ N ) { a | '(' w := T ')' } */
static Term *read_application(Reader *reader) {
    bool explicit_form = reader_accept(reader, "@");
    Term *term = explicit_form || reader_at_operator(reader) ? read_reference(reader) : read_atom(reader);
    if (explicit_form) {
        term->explicit_form = true;
    }
    while (at_atom(reader)) {
        if (at_named_argument(reader)) {
            reader_advance(reader);
            Name name = reader_word(reader);
            reader_advance(reader);
            term = term_app(reader->arena, term, read_enclosed(reader));
            vec_last(term->as.app.arguments).name = name;
            reader_expect(reader, ")");
        } else {
            term = term_app(reader->arena, term, read_atom(reader));
        }
    }
    return term;
}

static bool at_infix(const Reader *reader) {
    return reader_at_operator(reader) && !reader_at(reader, "->");
}

/* app [ operator app ] */
static Term *read_operation(Reader *reader) {
    Term *left = read_application(reader);
    if (!at_infix(reader)) {
        return left;
    }
    Lexeme symbol = reader->next;
    Term *function = symbol.qualifier_size ? read_reference(reader) : NULL;
    if (!function) {
        reader_advance(reader);
    }
    Term *right = reader_at(reader, "fun") ? read_term(reader) : read_application(reader);
    if (at_infix(reader)) {
        reader_fail(reader, "operators have no precedence in edits, so two of them need parentheses");
    }
    if (!function) {
        return term_infix(reader->arena, name_intern(reader->names, symbol.text), left, right);
    }
    return term_app(reader->arena, term_app(reader->arena, function, left), right);
}

static Term *read_quantified(Reader *reader, TermKind kind) {
    uint32_t mark = reader->shadowings.count;
    Binders binders = read_binders(reader);
    if (!binders.count) {
        reader_expected(reader, "a variable");
    }
    reader_expect(reader, kind == TERM_FUN ? "=>" : ",");
    Term *body = read_term(reader);
    read_leave_scope(reader, mark);
    return NEW(reader->arena, Term, .kind = kind, .as.binder = {binders, body});
}

/* The names of a `fix` stay textual, since a member may call one that is not read yet. */
static Function read_fix_member(Reader *reader) {
    Function function = {.name = reader_name(reader)};
    if (!function.name.module) {
        function = (Function){.var = var_new(reader->arena, function.name.base)};
        declare(reader, function.var->name, NULL);
    }
    read_function(reader, &function);
    return function;
}

/* ( fix | cofix ) fb [ with fb { with fb } for N ] */
static Term *read_fix(Reader *reader) {
    Term *term = NEW(reader->arena, Term, .kind = TERM_FIX, .as.fix.corecursive = reader_at(reader, "cofix"));
    Functions *functions = &term->as.fix.functions;
    uint32_t mark = reader->shadowings.count;
    do {
        reader_advance(reader);
        vec_push(reader->arena, functions, read_fix_member(reader));
    } while (reader_at(reader, "with"));
    read_leave_scope(reader, mark);
    if (functions->count == 1) {
        return term;
    }
    reader_expect(reader, "for");
    Name chosen = reader_name(reader).base;
    EACH (function, *functions) {
        if ((function->var ? function->var->name : function->name.base) == chosen) {
            term->as.fix.chosen = (uint32_t)(function - functions->items);
            return term;
        }
    }
    reader_fail(reader, "the name after `for` is not one that this `fix` defines");
    return term;
}

/* let N b* [: T] := T in T | let ' p := T in T | let fix fb in T */
static Term *read_let(Reader *reader) {
    Arena *arena = reader->arena;
    if (reader->next.kind == LEXEME_TICK) {
        reader_advance(reader);
        Patterns patterns = VEC_OF(arena, Patterns, read_pattern(reader));
        reader_expect(reader, ":=");
        Terms scrutinees = VEC_OF(arena, Terms, read_enclosed(reader));
        reader_expect(reader, "in");
        Branch branch = read_branch_body(reader, patterns);
        return term_match(arena, scrutinees, VEC_OF(arena, Branches, branch));
    }
    Function definition = {0};
    if (reader_at(reader, "fix") || reader_at(reader, "cofix")) {
        definition.body = read_fix(reader);
        const Function *member = &definition.body->as.fix.functions.items[definition.body->as.fix.chosen];
        definition.var = var_new(arena, member->var ? member->var->name : member->name.base);
    } else {
        definition.var = read_variable(reader);
        read_function(reader, &definition);
    }
    reader_expect(reader, "in");
    uint32_t mark = reader->shadowings.count;
    declare_var(reader, definition.var);
    Term *body = read_term(reader);
    read_leave_scope(reader, mark);
    return term_let_function(arena, definition, body);
}

static Term *read_if(Reader *reader) {
    Term *condition = read_enclosed(reader);
    reader_expect(reader, "then");
    Term *then = read_enclosed(reader);
    reader_expect(reader, "else");
    return term_if(reader->arena, IF_PLAIN, condition, then, read_term(reader));
}

/* T without a final cast. */
static Term *read_uncast(Reader *reader) {
    if (!reader_descend(reader)) {
        return term_hole(reader->arena);
    }
    Term *term = NULL;
    if (reader_accept(reader, "fun")) {
        term = read_quantified(reader, TERM_FUN);
    } else if (reader_accept(reader, "forall")) {
        term = read_quantified(reader, TERM_FORALL);
    } else if (reader_accept(reader, "if")) {
        term = read_if(reader);
    } else if (reader_accept(reader, "let")) {
        term = read_let(reader);
    } else if (reader_at(reader, "fix") || reader_at(reader, "cofix")) {
        term = read_fix(reader);
    } else {
        term = read_operation(reader);
        if (reader_accept(reader, "->")) {
            term = term_arrow(reader->arena, term, read_uncast(reader));
        }
    }
    reader->depth--;
    return term;
}

Term *read_term(Reader *reader) {
    Term *term = read_uncast(reader);
    return reader_accept(reader, ":") ? term_cast(reader->arena, term, read_uncast(reader)) : term;
}
