#include "translate/program/evidence.h"

#include "translate/entities/quantified.h"
#include "translate/gallina/term.h"
#include "translate/program/presence.h"
#include "translate/program/signature.h"

/* Undecidable instances can go on for ever. */
enum { MOST_INSTANCES = 512 };
/* Later variables stand for themselves, which only makes for less sharing. */
enum { MOST_RENAMED = 16 };

static void collect(Program *program, Type *constraint, Evidences *out, Types *seen) {
    Types dictionaries = {0};
    signature_dictionaries(program, constraint, &dictionaries);
    EACH (dictionary, dictionaries) {
        if (seen->count > MOST_INSTANCES || constraints_contain(*seen, *dictionary)) {
            continue;
        }
        vec_push(program->arena, seen, *dictionary);
        Evidence evidence = instance_find(program->world, quantified_conclusion(*dictionary));
        if (evidence.instance) {
            vec_push(program->arena, out, evidence);
            EACH (needed, evidence.context) {
                collect(program, *needed, out, seen);
            }
        }
    }
}

Evidences evidence_collect(Program *program, Types constraints) {
    Evidences evidences = {0};
    EACH (constraint, constraints) {
        collect(program, *constraint, &evidences, &(Types){0});
    }
    return evidences;
}

/* NULL unless the name has constraints, and types for them. */
static const Scheme *constrained_scheme(Program *program, const Term *name) {
    const Entity *entity = name->as.name.entity;
    if (!entity || !entity->type || type_expand(entity->type)->kind != TYPE_FORALL) {
        return NULL;
    }
    const Scheme *scheme = program_scheme(program, entity);
    return scheme->context.count && scheme->vars.count == name->as.name.type_arguments.count ? scheme : NULL;
}

Types evidence_constraints(Program *program, const Term *term) {
    Types constraints = {0};
    const Scheme *scheme = term_is_name(term) ? constrained_scheme(program, term) : NULL;
    const Types stated = scheme ? presence_stated_constraints(program, scheme->context) : (Types){0};
    EACH (constraint, stated) {
        vec_push(program->arena, &constraints,
                 type_substitute(program->arena, *constraint, scheme->vars, term->as.name.type_arguments));
    }
    if (evidence_hole(term)) {
        vec_push(program->arena, &constraints, evidence_hole(term));
    }
    return constraints;
}

/* Outlines: types without synonyms, whose variables are numbered as they occur. Equal ones are shared. */

struct Outlines {
    Type *variables[MOST_RENAMED];
    MAP(Type *) applications; /* By function and argument. */
    MAP(Needs *) needs;       /* By the last constraint, and the Needs of those before it. */
};

typedef struct {
    Program *program;
    const TypeVar *met[MOST_RENAMED];
    uint32_t met_count;
} Outliner;

static Type *outline_variable(Outliner *outliner, Type *type) {
    uint32_t number = 0;
    while (number < outliner->met_count && outliner->met[number] != type->as.var) {
        number++;
    }
    if (number == MOST_RENAMED) {
        return type;
    }
    outliner->met[number] = type->as.var;
    outliner->met_count += number == outliner->met_count;
    Type **variable = &outliner->program->outlines->variables[number];
    if (!*variable) {
        *variable = type_var_new(outliner->program->arena, type->as.var->name, NULL)->type;
    }
    return *variable;
}

/* Of `type` with `arguments` for `vars`. */
static Type *outline(Outliner *outliner, Type *type, TypeVars vars, Types arguments) {
    Program *program = outliner->program;
    const int32_t position = type->kind == TYPE_VAR ? type_vars_index(vars, type->as.var) : -1;
    if (position >= 0 && arguments.items[position]) {
        return outline(outliner, arguments.items[position], (TypeVars){0}, (Types){0});
    }
    Type *expanded = type_expand(type);
    if (expanded != type) {
        return outline(outliner, expanded, vars, arguments);
    }
    if (type->kind == TYPE_VAR) {
        return outline_variable(outliner, type);
    }
    if (type->kind != TYPE_APP) {
        return type->kind == TYPE_FORALL ? type_substitute(program->arena, type, vars, arguments) : type;
    }
    Type *function = outline(outliner, type->as.app.function, vars, arguments);
    Type *argument = outline(outliner, type->as.app.argument, vars, arguments);
    Type *application = map_get2(&program->outlines->applications, function, argument);
    if (!application) {
        application = type_app(program->arena, function, argument);
        map_put2(program->arena, &program->outlines->applications, function, argument, application);
    }
    return application;
}

static const Needs *extend(Program *program, const Needs *before, Type *constraint) {
    Arena *arena = program->arena;
    Needs *needs = map_get2(&program->outlines->needs, constraint, before);
    if (needs) {
        return needs;
    }
    needs = NEW(arena, Needs,
                .first = before ? before->first : instance_find(program->world, constraint).instance);
    if (before) {
        vec_join(arena, &needs->constraints, before->constraints);
        vec_join(arena, &needs->instances, before->instances);
    }
    vec_push(arena, &needs->constraints, constraint);
    const Evidences evidences = evidence_collect(program, (Types){&constraint, 1, 1});
    EACH (evidence, evidences) {
        vec_push(arena, &needs->instances, evidence->instance);
    }
    map_put2(arena, &program->outlines->needs, constraint, before, needs);
    return needs;
}

static const Needs *needs_of(Program *program, Types constraints, TypeVars vars, Types arguments) {
    if (!program->outlines) {
        program->outlines = NEW_ARRAY(program->arena, Outlines, 1);
    }
    Outliner outliner = {.program = program};
    const Needs *needs = NULL;
    EACH (constraint, constraints) {
        needs = extend(program, needs, outline(&outliner, *constraint, vars, arguments));
    }
    return needs;
}

const Needs *evidence_constraint_needs(Program *program, Type *constraint) {
    return needs_of(program, (Types){&constraint, 1, 1}, (TypeVars){0}, (Types){0});
}

const Needs *evidence_needs(Program *program, const Term *term) {
    if (term->kind == TERM_TYPE) {
        Types constraints = {0};
        constraints_within(program->arena, term->as.type, &constraints);
        return constraints.count ? needs_of(program, constraints, (TypeVars){0}, (Types){0}) : NULL;
    }
    if (!term_is_name(term)) {
        Type *constraint = evidence_hole(term);
        return constraint ? evidence_constraint_needs(program, constraint) : NULL;
    }
    const Scheme *scheme = constrained_scheme(program, term);
    return scheme ? needs_of(program, presence_stated_constraints(program, scheme->context), scheme->vars,
                             term->as.name.type_arguments)
                  : NULL;
}

const Needs *evidence_superclass_needs(Program *program, const Entity *instance) {
    return needs_of(program, constraint_superclasses(program->arena, program_scheme(program, instance)->body),
                    (TypeVars){0}, (Types){0});
}

Type *evidence_constraint(Program *program, const Term *type) {
    if (!type || type->kind != TERM_TYPE) {
        return NULL;
    }
    Type *body = type_expand(type->as.type);
    while (body->kind == TYPE_FORALL) {
        body = type_expand(body->as.forall.body);
    }
    const Entity *head = type_head(body);
    const bool constraint =
        head && !entity_is_missing(head)
            ? head->kind == ENTITY_CLASS
            : body->kind != TYPE_UNKNOWN && type_head(type_kind(program->world, body)) ==
                                                world_known(program->world, KNOWN_KIND_CONSTRAINT);
    return constraint ? type->as.type : NULL;
}

Type *evidence_binder(Program *program, const Binder *binder) {
    const bool generalized =
        binder->kind == BINDER_GENERALIZED && binder->type && binder->type->kind == TERM_TYPE;
    return generalized        ? binder->type->as.type
           : binder->type_var ? NULL
                              : evidence_constraint(program, binder->type);
}
