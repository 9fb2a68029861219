#include "translate/finish/wrapping.h"

#include "translate/gallina/term.h"
#include "translate/totality/numbers.h"

typedef struct {
    TermVisitor visitor;
    Program *program;
    bool wrapped;
} Wrapper;

static bool may_wrap(World *world, const Term *term) {
    const Types types = term->as.name.type_arguments;
    if (types.count != 2 || type_head(types.items[1]) != world_known(world, KNOWN_WORD)) {
        return false;
    }
    const Entity *from = type_head(types.items[0]);
    const NumberType number = entity_fact(from, FACT_NUMBER) ? number_type(types.items[0]) : NO_NUMBER;
    const bool is_word = number.kind == NUMBER_MACHINE || number.kind == NUMBER_WRAPPING;
    return from != world_known(world, KNOWN_NATURAL) && !(is_word && number.bounds.low == 0);
}

static void wrap(TermVisitor *visitor, Term *term) {
    Wrapper *wrapper = (Wrapper *)visitor;
    const Entity *entity = term->kind == TERM_GLOBAL ? term->as.name.entity : NULL;
    const Fact *fact = entity_fact(entity, FACT_WRAPS_AS);
    if (fact && coq_name_equal(term->as.name.name, entity->coq.name) &&
        may_wrap(wrapper->program->world, term)) {
        term->as.name.name.base = fact->text;
        wrapper->wrapped = true;
    }
    term_visit_children(visitor, term);
}

void wrapping_convert(Program *program) {
    EACH (definition, program->definitions) {
        Wrapper wrapper = {{wrap}, program, false};
        if ((*definition)->sentence && !(*definition)->from_edit) {
            sentence_visit(&wrapper.visitor, (*definition)->sentence);
        }
        if (wrapper.wrapped) {
            vec_push(program->arena, &(*definition)->record.notes,
                     "converts to Word, which wraps a negative number around at 64 bits");
        }
    }
}
