#include "translate/program/evidence.h"

#include "translate/gallina/term.h"
#include "translate/program/signature.h"

/* Undecidable instances can go on for ever. */
enum { MOST_INSTANCES = 512 };

static void collect(Program *program, Type *constraint, Evidences *out, Types *seen) {
    Types dictionaries = {0};
    signature_dictionaries(program, constraint, &dictionaries);
    EACH (dictionary, dictionaries) {
        if (seen->count > MOST_INSTANCES || constraints_contain(*seen, *dictionary)) {
            continue;
        }
        vec_push(program->arena, seen, *dictionary);
        Evidence evidence = instance_find(program->world, *dictionary);
        if (evidence.instance) {
            vec_push(program->arena, &out->list, evidence);
            EACH (needed, evidence.context) {
                collect(program, *needed, out, seen);
            }
        }
    }
}

void evidence_collect(Program *program, Type *constraint, Evidences *out) {
    Types seen = {0};
    const Type *applied = type_expand(constraint);
    const Type *class = applied->kind == TYPE_APP ? type_expand(applied->as.app.function) : NULL;
    const Type *argument = class && class->kind == TYPE_CON ? type_expand(applied->as.app.argument) : NULL;
    if (!argument || (argument->kind != TYPE_CON && argument->kind != TYPE_VAR)) {
        collect(program, constraint, out, &seen);
        return;
    }
    const void *key =
        argument->kind == TYPE_CON ? (const void *)argument->as.con : (const void *)argument->as.var;
    const Evidences *known = map_get2(&program->evidence, class->as.con, key);
    if (!known) {
        Evidences *found = NEW_ARRAY(program->arena, Evidences, 1);
        collect(program, constraint, found, &seen);
        map_put2(program->arena, &program->evidence, class->as.con, key, found);
        known = found;
    }
    vec_append(program->arena, &out->list, known->list);
}

static Evidences collect_all(Program *program, Types constraints) {
    Evidences evidences = {0};
    EACH (constraint, constraints) {
        evidence_collect(program, *constraint, &evidences);
    }
    return evidences;
}

Type *evidence_hole(const Term *term) {
    bool hole = term->kind == TERM_CAST && term->as.cast.term->kind == TERM_HOLE &&
                term->as.cast.type->kind == TERM_TYPE;
    return hole ? term->as.cast.type->as.type : NULL;
}

Evidences evidence_of_term(Program *program, const Term *term) {
    if (term_is_name(term)) {
        return collect_all(program, program_constraints(program, term));
    }
    Type *constraint = evidence_hole(term);
    return collect_all(program, (Types){&constraint, constraint != NULL, 1});
}

Evidences evidence_of_superclasses(Program *program, const Entity *instance) {
    return collect_all(program,
                       constraint_superclasses(program->arena, program_scheme(program, instance)->body));
}
