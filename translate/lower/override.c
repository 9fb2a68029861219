#include "translate/lower/override.h"

#include "translate/gallina/notation.h"
#include "translate/gallina/term.h"
#include "translate/lower/block.h"
#include "translate/program/presence.h"

#include <string.h>

static bool is_supplied(const Program *program, CoqName name) {
    return !name.module || !presence_is_ours(program, name) || set_has(&program->supplied, name.base);
}

void override_skip(Program *program, Definition *definition, const char *reason) {
    program_omit(program, definition, reason, true);
    Entity *entity = definition->entity;
    definition->record.cause = (Cause){0};
    entity->coq.cause = (Cause){.kind = CAUSE_EDIT, .text = definition->record.name};
    if (is_supplied(program, definition->name)) {
        entity->coq.presence = COQ_DEFINED;
        entity->coq.custom = !program->input->in_base;
        definition->record.reason = "hand-written Coq stands for it";
    }
    if (entity->coq.presence == COQ_DEFINED && program->input->in_base) {
        definition->record.standing = STANDING_TOTAL;
        definition->record.reason = NULL;
    }
}

void override_member(Program *program, Entity *member) {
    bool present = member->parent->coq.presence == COQ_DEFINED && is_supplied(program, member->coq.name);
    member->coq.presence = present ? COQ_DEFINED : COQ_UNAVAILABLE;
    member->coq.custom = !program->input->in_base;
}

static void adopt(Program *program, Definition *definition, Sentence *sentence) {
    definition->sentence = sentence;
    definition->from_edit = true;
    bool admitted =
        sentence->kind == SENTENCE_THEOREM && sentence->text && strstr(sentence->text, "Admitted");
    if (sentence->kind == SENTENCE_AXIOM || admitted) {
        program_mark(definition, STANDING_AXIOM, "an edit assumes it", true);
    }
    EACH (inductive, sentence->inductives) {
        EACH (member, inductive->members) {
            vec_push(program->arena, &definition->paragraph.defines, member->name);
        }
    }
    const Edit *obligations =
        edits_find(program->edits, EDIT_OBLIGATIONS, definition->name, definition->name);
    if (obligations) {
        sentence->program = true;
        sentence->obligations = obligations->text;
    }
}

bool override_apply(Program *program, Definition *definition) {
    Entity *entity = definition->entity;
    bool skipped = edits_find(program->edits, EDIT_SKIP, definition->name, definition->name) != NULL;
    if (definition->hidden && program->input->in_base) {
        return false; /* Its body still tells importers how it recurses, and which Defaults it needs. */
    }
    if (skipped || definition->hidden || program->skipped) {
        override_skip(program, definition, "an edit asks for that");
        if (program->skipped && definition->name.module == program->module) {
            entity->coq.presence = COQ_SKIPPED;
        }
        return true;
    }
    const Edit *edit = edits_find(program->edits, EDIT_REDEFINE, definition->name, definition->name);
    if (!edit) {
        return false;
    }
    adopt(program, definition, edit->sentence);
    entity->coq.custom = !program->input->in_base;
    if (edit->sentence->functions.count && entity_namespace(entity) == NAMESPACE_VALUE) {
        const Function *function = &edit->sentence->functions.items[0];
        block_note_defaults(program, entity, function->binders);
        for (const Term *type = function->type; type && type->kind == TERM_FORALL;
             type = type->as.binder.body) {
            block_note_defaults(program, entity, type->as.binder.binders);
        }
    }
    return true;
}

bool override_axiomatizes(Program *program, const Definition *definition) {
    Edits *edits = program->edits;
    CoqName name = definition->name;
    if (edits_find(edits, EDIT_AXIOMATIZE_DEFINITION, name, name)) {
        return true;
    }
    return (edits_find_module(edits, EDIT_AXIOMATIZE_MODULE, program->module) ||
            edits_find_module(edits, EDIT_AXIOMATIZE_ORIGINAL_MODULE, definition->entity->module)) &&
           !edits_find(edits, EDIT_UNAXIOMATIZE_DEFINITION, name, name);
}

void override_add(Program *program, EditKind kind) {
    EditList edits = edits_find_all(program->edits, kind, (CoqName){.base = program->module}, (CoqName){0});
    /* Last first, as in hs-to-coq: users order their lemmas and instances to suit that. */
    EACH_REVERSED (each, edits) {
        Sentence *sentence = (*each)->sentence;
        CoqName name = sentence->functions.count ? sentence->functions.items[0].name
                                                 : sentence->inductives.items[0].name;
        Definition *definition = program_add(program, NULL, name, (*each)->span);
        definition->among_types = kind == EDIT_ADD_TYPE;
        definition->record.name = coq_name_text(program->arena, (CoqName){program->module, name.base});
        adopt(program, definition, sentence);
    }
}

typedef struct {
    TermVisitor visitor;
    const Entity *lifted;
} Specialiser;

static void use_sibling_methods(TermVisitor *visitor, Term *term) {
    const Entity *lifted = ((Specialiser *)visitor)->lifted;
    term_visit_children(visitor, term);
    EACH (sibling, lifted->parent->as.instance.methods) {
        const Entity *method = (*sibling)->as.instance_method.method;
        if (term->kind == TERM_GLOBAL && *sibling != lifted && !method->coq.plain &&
            coq_name_equal(term->as.name.name, method->coq.name)) {
            term->as.name.name = (*sibling)->coq.name;
        }
    }
}

Term *override_default(Program *program, const Entity *lifted) {
    Arena *arena = program->arena;
    const Entity *method = lifted->as.instance_method.method;
    const Edit *edit = edits_find(program->edits, EDIT_REDEFINE, method->coq.name, lifted->coq.name);
    if (!edit || edit->sentence->kind != SENTENCE_DEFINITION || program->input->in_base) {
        return NULL;
    }
    /* The lifted method has type and class binders of its own. */
    Function function = function_copy(arena, edit->sentence->functions.items);
    Binders arguments = {0};
    EACH (binder, function.binders) {
        if (binder->kind == BINDER_EXPLICIT) {
            vec_push(arena, &arguments, (Binder){.kind = BINDER_EXPLICIT, .var = binder->var});
        } else if (binder->var) {
            term_substitute(arena, function.body, binder->var, term_hole(arena));
        }
    }
    use_sibling_methods(&(Specialiser){{use_sibling_methods}, lifted}.visitor, function.body);
    return term_fun(arena, arguments, function.body);
}

typedef struct {
    TermVisitor visitor;
    Program *program;
} Linker;

/* An edit's bare operator is the module's own, if it has one and the symbol is not among Coq's. */
static void link_operator(TermVisitor *visitor, Term *term) {
    Program *program = ((Linker *)visitor)->program;
    term_visit_children(visitor, term);
    if (term->kind != TERM_INFIX ||
        notation_coq_precedence(term->as.infix.symbol->text).level != LEVEL_OPERATOR) {
        return;
    }
    const Name base = coq_encode(program->names, term->as.infix.symbol);
    if (set_has(&program->taken, base) || map_get(&program->by_name, base)) {
        const Span span = term->span;
        Term *head = term_global(program->arena, (CoqName){program->module, base});
        head->textual = true;
        *term = *term_apply(program->arena, head,
                            VEC_OF(program->arena, Terms, term->as.infix.left, term->as.infix.right));
        term->span = span;
    }
}

static void relink(TermVisitor *visitor, Term *term) {
    Program *program = ((Linker *)visitor)->program;
    if (term->kind != TERM_GLOBAL) {
        term_visit_children(visitor, term);
        return;
    }
    CoqName name = term->as.name.name;
    const Entity *entity = term->as.name.entity;
    if (entity && (!entity->coq.name.base || coq_name_equal(name, entity->coq.name))) {
        return;
    }
    const Definition *target = name.module == program->module ? map_get(&program->by_name, name.base) : NULL;
    if (target && target->entity && entity_namespace(target->entity) == NAMESPACE_VALUE) {
        term->as.name.entity = target->entity;
        term->as.name.type_arguments = (Types){0};
        for (uint32_t i = program_scheme(program, target->entity)->vars.count; i > 0; i--) {
            vec_push(program->arena, &term->as.name.type_arguments, type_unknown(program->arena, "an edit"));
        }
    } else if (entity && !entity->in_base) {
        term->as.name.entity = NULL;
    }
}

void override_relink(Program *program) {
    Linker linker = {{relink}, program};
    Linker operators = {{link_operator}, program};
    EACH (definition, program->definitions) {
        if ((*definition)->sentence && program->input->edits.count) {
            sentence_visit(&operators.visitor, (*definition)->sentence);
        }
        if ((*definition)->sentence && !(*definition)->from_edit) {
            sentence_visit(&linker.visitor, (*definition)->sentence);
        }
    }
}
