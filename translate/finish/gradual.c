#include "translate/finish/gradual.h"

#include "translate/gallina/term.h"
#include "translate/program/presence.h"

typedef struct {
    TermVisitor visitor;
    Program *program;
    Arena *arena;
    Set visited; /* Definitions. */
    bool open;
} OpenScan;

static bool is_supplied(Program *program, Entity *entity) {
    return (entity_is_missing(entity) || entity->coq.custom) && presence_has(program, entity);
}

static bool mentions_supplied(Program *program, Type *type) {
    type = type_resolve(type);
    if (type->kind == TYPE_APP) {
        return mentions_supplied(program, type->as.app.function) ||
               mentions_supplied(program, type->as.app.argument);
    }
    if (type->kind == TYPE_SYNONYM) {
        return is_supplied(program, type->as.synonym.entity) ||
               mentions_supplied(program, type->as.synonym.expansion);
    }
    if (type->kind != TYPE_FORALL) {
        return type->kind == TYPE_CON && is_supplied(program, type->as.con);
    }
    EACH (constraint, type->as.forall.context) {
        if (mentions_supplied(program, *constraint)) {
            return true;
        }
    }
    return mentions_supplied(program, type->as.forall.body);
}

static void scan_definition(OpenScan *scan, Definition *definition) {
    if (definition->sentence && set_add(scan->arena, &scan->visited, definition)) {
        scan->open |= definition->edited || mentions_supplied(scan->program, definition->entity->type);
        sentence_visit(&scan->visitor, definition->sentence);
    }
}

/* A definition that is there although we cannot state its type has had that type from Coq. */
static void scan_entity(OpenScan *scan, Entity *entity) {
    Program *program = scan->program;
    if (!entity || entity->kind == ENTITY_LOCAL || !presence_has(program, entity)) {
        return;
    }
    Definition *definition = program_find(entity);
    if (definition && definition->gap) {
        scan_definition(scan, definition);
        return;
    }
    scan->open |= is_supplied(program, entity) ||
                  (entity->type && mentions_supplied(program, entity->type)) ||
                  (!definition && entity->kind == ENTITY_VALUE && entity->module && !entity->in_base &&
                   presence_type_obstacle(program, entity->type));
}

static void scan_pattern(OpenScan *scan, const Pattern *pattern) {
    scan_entity(scan, pattern->entity);
    EACH (argument, pattern->arguments) {
        scan_pattern(scan, *argument);
    }
}

static void scan_term(TermVisitor *visitor, Term *term) {
    OpenScan *scan = (OpenScan *)visitor;
    if (scan->open) {
        return;
    }
    if (term->kind == TERM_GLOBAL) {
        scan_entity(scan, term->as.name.entity);
    } else if (term->kind == TERM_TYPE) {
        scan->open = mentions_supplied(scan->program, term->as.type);
    } else if (term->kind == TERM_MATCH) {
        EACH (branch, term->as.match.branches) {
            EACH (pattern, branch->patterns) {
                scan_pattern(scan, *pattern);
            }
        }
    }
    term_visit_children(visitor, term);
}

bool gradual_is_open(Program *program, Definition *definition) {
    OpenScan scan = {.visitor = {scan_term}, .program = program, .arena = arena_open_scratch()};
    scan_definition(&scan, definition);
    arena_close(scan.arena);
    return scan.open;
}

/* The values for `sought` that make `wanted` one of the givens, if just one fits and some argument is known.
 */
static Types match_given(Arena *arena, Type *wanted, TypeVars sought, Types givens) {
    Types arguments = {0};
    type_spine(arena, wanted, &arguments);
    bool anchored = false;
    EACH (argument, arguments) {
        anchored |= !type_mentions_any(arena, *argument, sought);
    }
    Types values = {0};
    uint32_t fits = 0;
    EACH (given, givens) {
        Types found = {0};
        if (type_match(arena, wanted, *given, sought, &found)) {
            values = found;
            fits++;
        }
    }
    return anchored && fits == 1 ? values : (Types){0};
}

void gradual_recover_types(Program *program, const Definition *definition, Term *name) {
    Arena *arena = program->arena;
    const Scheme *scheme = program_scheme(program, name->as.name.entity);
    const Types arguments = name->as.name.type_arguments;
    if (scheme->vars.count != arguments.count) {
        return;
    }
    EACH (constraint, scheme->context) {
        if (presence_states_constraint(program, *constraint)) {
            continue;
        }
        TypeVars sought = {0};
        Types known = {0};
        for (uint32_t i = 0; i < arguments.count; i++) {
            const bool unknown = type_expand(arguments.items[i])->kind == TYPE_UNKNOWN;
            const TypeVar *var = scheme->vars.items[i];
            vec_push(arena, &sought, type_var_new(arena, var->name, var->kind));
            vec_push(arena, &known, unknown ? vec_last(sought)->type : arguments.items[i]);
        }
        const Types values = match_given(arena, type_substitute(arena, *constraint, scheme->vars, known),
                                         sought, program_scheme(program, definition->entity)->context);
        for (uint32_t i = 0; i < values.count; i++) {
            arguments.items[i] = values.items[i] ? values.items[i] : arguments.items[i];
        }
    }
}
