#include "translate/finish/availability.h"

#include "translate/elaborate/model.h"
#include "translate/entities/culprit.h"
#include "translate/entities/readers.h"
#include "translate/finish/gradual.h"
#include "translate/gallina/term.h"
#include "translate/program/evidence.h"
#include "translate/program/presence.h"
#include "translate/program/towering.h"

typedef struct {
    TermVisitor visitor;
    Program *program;
    Definitions *users; /* By a definition's number: those that were seen to need it. */
    Definition *current;
    const Entity *absent;
    Span span;
    bool gradual; /* Some name has an unknown type argument. */
} Availability;

static bool is_absent(Availability *check, Entity *entity) {
    const Definition *used = program_find(entity);
    Definitions *users = used ? &check->users[used->number] : NULL;
    if (users && (!users->count || vec_last(*users) != check->current)) {
        vec_push(check->program->scratch, users, check->current);
    }
    return !presence_has(check->program, entity);
}

static void check_entity(Availability *check, Entity *entity, CoqName name, Span span) {
    if (!check->absent && entity && entity->kind != ENTITY_LOCAL && is_absent(check, entity) &&
        coq_name_equal(name, program_name(check->program, entity, (CoqName){0}))) {
        check->absent = entity;
        check->span = span;
    }
}

static void check_instances(Availability *check, const Needs *needs, Span span) {
    const Entities instances = needs_instances(needs);
    EACH (instance, instances) {
        if (!check->absent && is_absent(check, *instance) &&
            !presence_is_retyped(check->program, program_scheme(check->program, *instance)->body)) {
            check->absent = *instance;
            check->span = span;
        }
    }
}

static void check_pattern(Availability *check, const Pattern *pattern, Span span) {
    check_entity(check, pattern->entity, pattern->name, span);
    EACH (argument, pattern->arguments) {
        check_pattern(check, *argument, span);
    }
}

static bool has_unknown_argument(const Term *name) {
    EACH (type, name->as.name.type_arguments) {
        if (type_expand(*type)->kind == TYPE_UNKNOWN) {
            return true;
        }
    }
    return false;
}

static void check_term(TermVisitor *visitor, Term *term) {
    Availability *check = (Availability *)visitor;
    if (term_is_name(term) && term->as.name.entity && has_unknown_argument(term)) {
        gradual_recover_types(check->program, check->current, term);
        check->gradual |= has_unknown_argument(term);
    }
    if (term->kind == TERM_GLOBAL) {
        check_entity(check, term->as.name.entity, term->as.name.name, term->span);
    } else if (term->kind == TERM_MATCH) {
        EACH (branch, term->as.match.branches) {
            EACH (pattern, branch->patterns) {
                check_pattern(check, *pattern, term->span);
            }
        }
    }
    check_instances(check, evidence_needs(check->program, term), term->span);
    if (!check->absent) {
        term_visit_children(visitor, term);
    }
}

static void omit_instance(Program *program, Definition *definition, const char *reason) {
    program_omit(program, definition, reason, definition->derived);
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

/* An instance needs its superclasses even to be stated. A derived one also needs those of its fields, and one
 * of Read is left out rather than assumed. */
static void check_instance(Availability *check, Definition *definition) {
    Program *program = check->program;
    check_instances(check, evidence_superclass_needs(program, definition->entity), definition->span);
    EACH (lifted, definition->entity->as.instance.methods) {
        const Definition *method = program_find(*lifted);
        if (method && (definition->derived || entity_is_reader(*lifted)) && method->sentence &&
            !method->from_edit) {
            sentence_visit(&check->visitor, method->sentence);
        }
    }
    if (check->absent) {
        omit_instance(program, definition, presence_explain(program, check->absent));
    }
}

static void check_body(Availability *check, Definition *definition) {
    sentence_visit(&check->visitor, definition->sentence);
    if (check->absent) {
        program_axiomatize(check->program, definition, check->span,
                           presence_explain(check->program, check->absent));
    } else if (check->gradual && !definition->gap && model_lacks_type(check->program, definition)) {
        availability_lacks_type(check->program, definition,
                                "it uses a type that only a missing module determines");
    }
}

static void check_assumption(Availability *check, Definition *definition) {
    Program *program = check->program;
    const Entity *entity = definition->entity;
    if (!entity->assumption || !definition->sentence->functions.count ||
        !definition->sentence->functions.items[0].body || gradual_is_open(program, definition)) {
        return;
    }
    const char *reason = culprit_restate(program->world, "it involves ", entity->assumption);
    if (entity->kind == ENTITY_INSTANCE) {
        omit_instance(program, definition, reason);
    } else {
        program_axiomatize(program, definition, (Span){0}, reason);
    }
}

/* This comes last, since what a body lacks makes the better message. */
static void check_type(Availability *check, Definition *definition) {
    if (definition->gap && !gradual_is_open(check->program, definition)) {
        program_omit(check->program, definition, definition->gap, false);
    } else {
        check_body(check, definition);
    }
}

/* A definition that goes missing may cost its users, so those are checked again. */
static void check_all(Program *program, bool only_instances, void (*examine)(Availability *, Definition *)) {
    arena_clear(program->scratch);
    Definitions *users = NEW_ARRAY(program->scratch, Definitions, program->definitions.count);
    Definitions queue = VEC_SLICE(program->definitions, 0U, program->definitions.count);
    for (uint32_t next = 0; next < queue.count; next++) {
        Definition *definition = queue.items[next];
        if (!definition->sentence || definition->from_edit || !definition->entity || definition->hidden ||
            (only_instances && definition->entity->kind != ENTITY_INSTANCE)) {
            continue;
        }
        examine(&(Availability){{check_term}, program, users, definition, NULL, {0}, false}, definition);
        if (definition->entity->coq.presence != COQ_DEFINED) {
            vec_append(program->scratch, &queue, users[definition->number]);
            users[definition->number].count = 0;
        }
    }
}

/* Users of what is skipped here are found by the checks that follow. */
static void check_universes(Program *program) {
    Towering towering = {.program = program};
    EACH (each, program->definitions) {
        Definition *definition = *each;
        if (!definition->sentence || !definition->sentence->functions.count || definition->from_edit ||
            !definition->entity || definition->hidden) {
            continue;
        }
        arena_clear(program->scratch);
        const char *obstacle = towering_obstacle(&towering, definition);
        if (obstacle && definition->entity->kind == ENTITY_INSTANCE) {
            omit_instance(program, definition, obstacle);
        } else if (obstacle && towering_type_obstacle(&towering, definition->entity->type)) {
            program_omit(program, definition, obstacle, false);
        } else if (obstacle) {
            program_axiomatize(program, definition, (Span){0}, obstacle);
        }
    }
}

void availability_lacks_type(Program *program, Definition *definition, const char *reason) {
    /* After an edit, the type may be the user's own. A mutual block cannot lose one member. */
    if (!definition->edited && definition->sentence->functions.count == 1) {
        program_axiomatize(program, definition, (Span){0}, culprit_note_imports(program->world, reason));
    }
}

void availability_enforce(Program *program) {
    if (program->silent) {
        return;
    }
    if (!program->input->in_base) {
        check_universes(program);
    }
    check_all(program, false, check_assumption);
    check_all(program, true, check_instance);
    check_all(program, false, check_body);
    EACH (definition, program->definitions) {
        if ((*definition)->gap && (*definition)->entity->coq.presence == COQ_DEFINED) {
            check_all(program, false, check_type);
            return;
        }
    }
}
