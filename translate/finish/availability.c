#include "translate/finish/availability.h"

#include "translate/gallina/term.h"
#include "translate/program/evidence.h"
#include "translate/program/presence.h"

typedef struct {
    TermVisitor visitor;
    Program *program;
    Definitions *users; /* By a definition's number: those that were seen to need it. */
    Definition *current;
    const Entity *absent;
    Span span;
} Search;

static bool is_absent(Search *search, Entity *entity) {
    const Definition *used = program_find(entity);
    Definitions *users = used ? &search->users[used->number] : NULL;
    if (users && (!users->count || vec_last(*users) != search->current)) {
        vec_push(search->program->scratch, users, search->current);
    }
    return !presence_has(search->program, entity);
}

static void check_entity(Search *search, Entity *entity, CoqName name, Span span) {
    if (!search->absent && entity && entity->kind != ENTITY_LOCAL && is_absent(search, entity) &&
        coq_name_equal(name, program_name(search->program, entity, (CoqName){0}))) {
        search->absent = entity;
        search->span = span;
    }
}

static void check_instances(Search *search, const Needs *needs, Span span) {
    const Entities instances = needs_instances(needs);
    EACH (instance, instances) {
        if (!search->absent && is_absent(search, *instance) &&
            !presence_is_retyped(search->program, program_scheme(search->program, *instance)->body)) {
            search->absent = *instance;
            search->span = span;
        }
    }
}

static void check_pattern(Search *search, const Pattern *pattern, Span span) {
    check_entity(search, pattern->entity, pattern->name, span);
    EACH (argument, pattern->arguments) {
        check_pattern(search, *argument, span);
    }
}

static void check_term(TermVisitor *visitor, Term *term) {
    Search *search = (Search *)visitor;
    if (term->kind == TERM_GLOBAL) {
        check_entity(search, term->as.name.entity, term->as.name.name, term->span);
    } else if (term->kind == TERM_MATCH) {
        EACH (branch, term->as.match.branches) {
            EACH (pattern, branch->patterns) {
                check_pattern(search, *pattern, term->span);
            }
        }
    }
    check_instances(search, evidence_needs(search->program, term), term->span);
    if (!search->absent) {
        term_visit_children(visitor, term);
    }
}

static void omit_instance(Program *program, Definition *definition, const Entity *absent) {
    program_omit(program, definition, presence_explain(program, absent), definition->derived);
    definition->entity->coq.presence = COQ_UNAVAILABLE;
    EACH (lifted, definition->entity->as.instance.methods) {
        Definition *method = program_find(*lifted);
        if (method && method->sentence) {
            method->sentence = NULL;
            method->hidden = true;
            method->record.name = NULL;
        }
    }
}

/* An instance needs its superclasses even to be stated. A derived one also needs those of its fields. */
static void check_instance(Search *search, Definition *definition) {
    Program *program = search->program;
    check_instances(search, evidence_superclass_needs(program, definition->entity), definition->span);
    EACH (lifted, definition->entity->as.instance.methods) {
        const Definition *method = program_find(*lifted);
        if (method && definition->derived && method->sentence && !method->from_edit) {
            sentence_visit(&search->visitor, method->sentence);
        }
    }
    if (search->absent) {
        omit_instance(program, definition, search->absent);
    }
}

static void check_body(Search *search, Definition *definition) {
    sentence_visit(&search->visitor, definition->sentence);
    if (search->absent) {
        program_axiomatize(search->program, definition, search->span,
                           presence_explain(search->program, search->absent));
    }
}

/* This comes last, since what a body lacks makes the better message. */
static void check_type(Search *search, Definition *definition) {
    if (definition->gap) {
        program_omit(search->program, definition, definition->gap, false);
    } else {
        check_body(search, definition);
    }
}

/* A definition that goes missing may cost its users, so those are checked again. */
static void check_all(Program *program, bool only_instances, void (*check)(Search *, Definition *)) {
    arena_clear(program->scratch);
    Definitions *users = NEW_ARRAY(program->scratch, Definitions, program->definitions.count);
    Definitions queue = VEC_SLICE(program->definitions, 0U, program->definitions.count);
    for (uint32_t next = 0; next < queue.count; next++) {
        Definition *definition = queue.items[next];
        if (!definition->sentence || definition->from_edit || !definition->entity || definition->hidden ||
            (only_instances && definition->entity->kind != ENTITY_INSTANCE)) {
            continue;
        }
        check(&(Search){{check_term}, program, users, definition, NULL, {0}}, definition);
        if (definition->entity->coq.presence != COQ_DEFINED) {
            vec_append(program->scratch, &queue, users[definition->number]);
            users[definition->number].count = 0;
        }
    }
}

void availability_enforce(Program *program) {
    if (program->silent) {
        return;
    }
    check_all(program, true, check_instance);
    check_all(program, false, check_body);
    EACH (definition, program->definitions) {
        if ((*definition)->gap && (*definition)->entity->coq.presence == COQ_DEFINED) {
            check_all(program, false, check_type);
            return;
        }
    }
}
