/* Passes with a fault put in on purpose, for tests/checks.bats. The linker puts each `__wrap_f` in the place
 * of `f`, and $FAULT names the faults that are on. The base library is spared. */
#include "translate/elaborate/elaborate.h"
#include "translate/gallina/term.h"

#include <stdlib.h>
#include <string.h>

/* NOLINTBEGIN(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp) */
void __real_endless_bound(Program *program);
void __wrap_endless_bound(Program *program);
void __real_model_decide(Program *program, Definition *definition);
void __wrap_model_decide(Program *program, Definition *definition);
void __real_comparison_copy(Program *program, Definition *definition);
void __wrap_comparison_copy(Program *program, Definition *definition);

static bool is_on(const Program *program, const char *fault) {
    const char *faults = getenv("FAULT");
    return faults && strstr(faults, fault) && !program->input->in_base;
}

typedef struct {
    TermVisitor visitor;
    Program *program;
} Vandal;

static void damage(TermVisitor *visitor, Term *term) {
    Program *program = ((Vandal *)visitor)->program;
    if (term->kind == TERM_LOCAL && is_on(program, "scope")) {
        term->as.name.var = var_new(program->arena, term->as.name.var->name);
    }
    if (term->kind == TERM_GLOBAL && term->as.name.type_arguments.count && is_on(program, "type")) {
        term->as.name.type_arguments.items[0] =
            type_con(program->arena, world_known(program->world, KNOWN_CHAR));
    }
    term_visit_children(visitor, term);
}

static void drop_constraints(Program *program, Function *function) {
    Binders kept = {0};
    EACH (binder, function->binders) {
        if (binder->kind != BINDER_GENERALIZED) {
            vec_push(program->arena, &kept, *binder);
        }
    }
    function->binders = kept;
}

void __wrap_endless_bound(Program *program) {
    __real_endless_bound(program);
    EACH (definition, program->definitions) {
        Sentence *sentence = (*definition)->sentence;
        if (sentence && sentence->functions.count) {
            sentence_visit(&(Vandal){{damage}, program}.visitor, sentence);
            if (is_on(program, "evidence")) {
                drop_constraints(program, sentence->functions.items);
            }
        }
    }
}

void __wrap_model_decide(Program *program, Definition *definition) {
    __real_model_decide(program, definition);
    if (program->elaboration && is_on(program, "guess")) {
        EACH (site, program->elaboration->sites) {
            EACH (dictionary, site->dictionaries) {
                (*dictionary)->written = false;
            }
        }
    }
    if (program->elaboration && is_on(program, "meddle")) {
        Function *function = definition->sentence->functions.items;
        function->body = term_copy(program->arena, function->body);
    }
}

/* Spoils the copy of each definition that has no binders. */
void __wrap_comparison_copy(Program *program, Definition *definition) {
    __real_comparison_copy(program, definition);
    Function *copy = definition->explicit_copy ? definition->explicit_copy->functions.items : NULL;
    if (copy && definition->explicit_copy->kind == SENTENCE_DEFINITION && !copy->binders.count &&
        is_on(program, "copy")) {
        copy->body = term_hole(program->arena);
    }
}
/* NOLINTEND(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp) */
