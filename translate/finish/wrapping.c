#include "translate/finish/wrapping.h"

#include "translate/gallina/term.h"

typedef struct {
    TermVisitor visitor;
    Program *program;
    bool wrapped;
} Wrapper;

static bool may_wrap(World *world, const Term *term) {
    const Types types = term->as.name.type_arguments;
    if (!entity_is(term->as.name.entity, "GHC.Real", "fromIntegral") || types.count != 2 ||
        type_head(types.items[1]) != world_known(world, KNOWN_WORD)) {
        return false;
    }
    const Entity *from = type_head(types.items[0]);
    return from != world_known(world, KNOWN_WORD) && from != world_known(world, KNOWN_NATURAL) &&
           !(from && name_is(from->module, "GHC.Word"));
}

static void wrap(TermVisitor *visitor, Term *term) {
    Wrapper *wrapper = (Wrapper *)visitor;
    if (term_is_global(term, "GHC.Real", "fromIntegral") && may_wrap(wrapper->program->world, term)) {
        term->as.name.name.base = name_of(wrapper->program->names, "fromIntegralWrapping");
        wrapper->wrapped = true;
    }
    term_visit_children(visitor, term);
}

void wrapping_convert(Program *program) {
    /* No term has the name unless something spells it. */
    if (!name_find(program->names, bytes_of("fromIntegral"))) {
        return;
    }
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
