/* term.h: making, walking and copying terms. Nodes and arguments go to the arena's annex, so that they can be
 * dropped once they are printed. */
#pragma once

#include "support/map.h"
#include "translate/gallina/syntax.h"

Var *var_new(Arena *arena, Name name);

Term *term_local(Arena *arena, Var *var);
Term *term_global(Arena *arena, CoqName name);
Term *term_hole(Arena *arena);
Term *term_number(Arena *arena, const char *digits);
Term *term_string(Arena *arena, Bytes text);
Term *term_type(Arena *arena, Type *type);
/* These extend `head` in place if it is an application already. */
Term *term_app(Arena *arena, Term *head, Term *argument);
Term *term_apply(Arena *arena, Term *head, Terms arguments);
/* Both give `body` itself if there are no binders. */
Term *term_fun(Arena *arena, Binders binders, Term *body);
Term *term_forall(Arena *arena, Binders binders, Term *body);
Term *term_arrow(Arena *arena, Term *from, Term *to);
Term *term_let_function(Arena *arena, Function definition, Term *body);
Term *term_let(Arena *arena, Var *var, Term *value, Term *body);
Term *term_match(Arena *arena, Terms scrutinees, Branches branches);
Term *term_if(Arena *arena, IfStyle style, Term *condition, Term *then, Term *otherwise);
Term *term_cast(Arena *arena, Term *term, Term *type);
Term *term_scope(Arena *arena, Term *term, Name scope);
Term *term_infix(Arena *arena, Name symbol, Term *left, Term *right);

Pattern *pattern_wild(Arena *arena);
Pattern *pattern_var(Arena *arena, Var *var);
Pattern *pattern_con(Arena *arena, CoqName name, Entity *entity, Patterns arguments);
/* Gives a constructor the form `@C _ _ x`, with that many wildcards, unless it has it. */
void pattern_show_implicits(Arena *arena, Pattern *pattern, uint32_t count);
/* Appends the variables that it binds, left to right. */
void pattern_vars(Arena *arena, const Pattern *pattern, Vars *vars);

/* True for a bare name on its own in an edit's pattern, which is a variable unless it is a constructor. */
bool pattern_may_be_variable(const Pattern *pattern);

static inline bool term_is_name(const Term *term) {
    return term->kind == TERM_LOCAL || term->kind == TERM_GLOBAL;
}

/* The head of an application, else the term itself. */
static inline Term *term_head(Term *term) {
    return term->kind == TERM_APP ? term->as.app.head : term;
}

/* Call after replacing the head of an application, in case the new head is one too. */
void term_flatten(Arena *arena, Term *term);
/* `module` is NULL for a bare name. */
static inline bool term_is_global(const Term *term, const char *module, const char *base) {
    if (term->kind != TERM_GLOBAL || !name_is(term->as.name.name.base, base)) {
        return false;
    }
    return module ? name_is(term->as.name.name.module, module) : !term->as.name.name.module;
}

/* Embed this as the first member of a pass's state. */
typedef struct TermVisitor TermVisitor;
struct TermVisitor {
    void (*visit)(TermVisitor *visitor, Term *term);
};
/* Each visits the direct subterms, binders' types included, left to right. To replace one, assign to it. */
void term_visit_children(TermVisitor *visitor, Term *term);
void function_visit(TermVisitor *visitor, Function *function);
void sentence_visit(TermVisitor *visitor, Sentence *sentence);

bool term_mentions(Term *term, const Var *var);
bool term_mentions_any(Term *term, const Set *vars);

/* A deep copy. Variables bound inside get new Vars; free ones, entities and types are shared. */
Term *term_copy(Arena *arena, const Term *term);
/* The function's own Var is kept. */
Function function_copy(Arena *arena, const Function *function);
/* Replaces each occurrence of `var` by a copy of `value`, keeping applications flat. */
void term_substitute(Arena *arena, Term *term, const Var *var, const Term *value);
