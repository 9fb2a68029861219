#include "translate/finish/uses.h"

#include "translate/gallina/term.h"
#include "translate/program/evidence.h"

#include <string.h>

typedef struct {
    TermVisitor visitor;
    Program *program;
    Arena *scratch;
    Definition *definition;
    MAP(const Strings *) listed[2]; /* By base and module: what is in `uses`, and what in another list. */
    Set seen;                       /* Needs. */
} Collector;

static bool add_once(Collector *collector, Strings *list, CoqName name) {
    Arena *arena = collector->program->arena;
    const bool other = list != &collector->definition->record.uses;
    if (map_get2(&collector->listed[other], name.base, name.module) == list) {
        return false;
    }
    map_put2(collector->scratch, &collector->listed[other], name.base, name.module, list);
    vec_push(arena, list, coq_name_text(arena, name));
    return true;
}

static void add_instances(Collector *collector, const Needs *needs) {
    Program *program = collector->program;
    Definition *definition = collector->definition;
    if (!needs || !set_add(collector->scratch, &collector->seen, needs)) {
        return;
    }
    EACH (instance, needs->instances) {
        CoqName name = program_name(program, *instance, (CoqName){0});
        if (!name.module || !add_once(collector, &definition->record.instances, name)) {
            continue;
        }
        if (name.module == program->module) {
            vec_push(program->arena, &definition->paragraph.after, name);
        } else if ((*instance)->coq.presence == COQ_DEFINED &&
                   !names_contain(definition->paragraph.requires, name.module)) {
            vec_push(program->arena, &definition->paragraph.requires, name.module);
        }
    }
}

/* A method of a known instance is a use of the lifted method. */
static void add_selection(Collector *collector, const Entity *method, const Entity *instance) {
    Record *record = &collector->definition->record;
    EACH (lifted, instance->as.instance.methods) {
        if ((*lifted)->as.instance_method.method == method && (*lifted)->coq.name.base) {
            add_once(collector, &record->uses, (*lifted)->coq.name);
        }
    }
}

static void note_partiality(Collector *collector, const Entity *entity, CoqName name) {
    Program *program = collector->program;
    Definition *definition = collector->definition;
    if (!name_is(name.module, "GHC.Err") || !entity->coq.defaults.count) {
        return;
    }
    const char *reason = entity == world_known(program->world, KNOWN_PATTERN_FAILURE)
                             ? "some case has no definition"
                             : arena_format(program->arena, "it calls `%s`", entity->name->text);
    program_mark(definition, STANDING_PARTIAL, reason, definition->derived);
}

static void visit_for_instances(TermVisitor *visitor, Term *term) {
    Collector *collector = (Collector *)visitor;
    const Needs *needs = evidence_needs(collector->program, term);
    add_instances(collector, needs);
    const Entity *entity = term->kind == TERM_GLOBAL ? term->as.name.entity : NULL;
    if (entity && !term->unreachable) {
        note_partiality(collector, entity, term->as.name.name);
    }
    if (entity && entity->kind == ENTITY_METHOD && !entity->coq.plain && needs && needs->first) {
        add_selection(collector, entity, needs->first);
    }
    term_visit_children(visitor, term);
}

void uses_note_instances(Program *program, Definition *definition) {
    Collector collector = {.visitor = {visit_for_instances},
                           .program = program,
                           .scratch = program->scratch,
                           .definition = definition};
    if (!definition->sentence || definition->from_edit) {
        return;
    }
    sentence_visit(&collector.visitor, definition->sentence);
    if (definition->entity && definition->entity->kind == ENTITY_INSTANCE) {
        add_instances(&collector, evidence_superclass_needs(program, definition->entity));
    }
}

/* Constructors and the fields of dictionaries have no records: their types and classes stand for them. */
static void add_name(Collector *collector, Entity *entity, CoqName name) {
    if (entity && entity->parent &&
        (entity->kind == ENTITY_CONSTRUCTOR || (entity->kind == ENTITY_METHOD && !entity->coq.plain))) {
        name = program_name(collector->program, entity->parent, (CoqName){0});
    }
    if (!name.module && ((!entity && map_get(&collector->program->by_name, name.base)) ||
                         set_has(&collector->program->supplied, name.base))) {
        name.module = collector->program->module;
    }
    if (name.module && !(entity && entity->kind == ENTITY_INSTANCE) &&
        !coq_name_equal(name, collector->definition->name)) {
        add_once(collector, &collector->definition->record.uses, name);
    }
}

static void add_pattern(Collector *collector, const Pattern *pattern) {
    if (pattern->entity) {
        add_name(collector, pattern->entity, pattern->name);
    }
    EACH (argument, pattern->arguments) {
        add_pattern(collector, *argument);
    }
}

static void visit_for_names(TermVisitor *visitor, Term *term) {
    Collector *collector = (Collector *)visitor;
    if (term->kind == TERM_GLOBAL && (term->as.name.name.module || term->textual || term->as.name.entity)) {
        add_name(collector, term->as.name.entity, term->as.name.name);
    } else if (term->kind == TERM_MATCH) {
        EACH (branch, term->as.match.branches) {
            EACH (pattern, branch->patterns) {
                add_pattern(collector, *pattern);
            }
        }
    }
    term_visit_children(visitor, term);
}

void uses_note_names(Program *program, Definition *definition) {
    Collector collector = {.visitor = {visit_for_names},
                           .program = program,
                           .scratch = program->scratch,
                           .definition = definition};
    if (!definition->sentence) {
        return;
    }
    sentence_visit(&collector.visitor, definition->sentence);
    const char *tactic = definition->sentence->obligations;
    if (tactic && strstr(tactic, "admit")) {
        program_mark(definition, STANDING_AXIOM, "its obligations are admitted", true);
    }
}
