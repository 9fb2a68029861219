/* print.h: terms and sentences as Coq's text. */
#pragma once

#include "translate/gallina/file.h"
#include "translate/gallina/hygiene.h"
#include "translate/gallina/page.h"

typedef struct {
    Arena *arena; /* For text that must last until the page is flushed. */
    Page *page;
    Globals *globals;
    Locals locals;
    const char *bool_type;
    Annotator *annotator; /* Or NULL. */
} Printer;

/* In parentheses if it binds less tightly than `level` allows. */
void print_term(Printer *printer, const Term *term, uint32_t level);
/* The type of a generalising binder. Coq does not see a class through its notation there, so none is used. */
void print_constraint(Printer *printer, const Term *term);
void print_pattern(Printer *printer, const Pattern *pattern, uint32_t level);
/* `var`, as it is spelled at `place`; `_` if it is NULL. */
const char *print_local_text(const Printer *printer, const void *place, const Var *var);
const char *print_function_name(const Printer *printer, const Function *function);

/* These add to the caller's box, and each part that they add starts with a gap. */
void print_binders(Printer *printer, Binders binders);
void print_annotation(Printer *printer, const Term *type);

/* `keyword name binders {struct x} : type :=`, in a box. */
void print_function_head(Printer *printer, const char *keyword, const Function *function);
/* The head and the body, in a box. */
void print_function(Printer *printer, const char *keyword, const Function *function);
/* The fields of a TERM_RECORD between two brackets, in a box. */
void print_record(Printer *printer, const Term *record, const char *open, const char *close);

void print_equations(Printer *printer, const Sentence *sentence);
/* With its comment and obligations, and no final newline. */
void print_sentence(Printer *printer, const Sentence *sentence);
