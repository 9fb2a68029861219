#include "translate/types/fundep.h"

#include "translate/entities/instance.h"
#include "translate/types/class.h"
#include "translate/types/given.h"
#include "translate/types/unify.h"

/* The arguments of a constraint at some positions, as one type, so that they compare and match at once. */
static Type *project(Checker *checker, Type *constraint, Indices positions) {
    Types arguments;
    Type *projection = type_spine(checker->arena, constraint, &arguments);
    EACH (position, positions) {
        if (*position < arguments.count) {
            projection = type_app(checker->arena, projection, arguments.items[*position]);
        }
    }
    return projection;
}

static void agree(Checker *checker, Span span, const Fundep *fundep, Type *known, Type *constraint) {
    Types expected;
    Types found;
    type_spine(checker->arena, known, &expected);
    type_spine(checker->arena, constraint, &found);
    EACH (position, fundep->to) {
        if (*position < expected.count && *position < found.count) {
            unify_guessing(checker, span, expected.items[*position], found.items[*position]);
        }
    }
}

static bool improve_by_any(Checker *checker, Span span, const Fundep *fundep, Types others,
                           Type *constraint) {
    Type *from = project(checker, constraint, fundep->from);
    EACH (other, others) {
        if (type_equal(project(checker, *other, fundep->from), from)) {
            agree(checker, span, fundep, *other, constraint);
            return true;
        }
    }
    return false;
}

static bool has_unusual_kind(TypeVars vars) {
    EACH (var, vars) {
        const Entity *kind = (*var)->kind ? type_head((*var)->kind) : NULL;
        if (!kind || (!name_is(kind->name, "Type") && !name_is(kind->name, "->"))) {
            return true;
        }
    }
    return false;
}

/* An instance that leaves part of the result open is applied once only, since each time makes new metas. */
static bool improve_by_instance(Checker *checker, Wanted *wanted, const Fundep *fundep, Type *constraint) {
    Arena *arena = checker->arena;
    Type *from = project(checker, constraint, fundep->from);
    const Entities instances = world_instances(checker->world, constraint);
    EACH (instance, instances) {
        const Scheme *scheme = class_instance_scheme(checker, *instance);
        Types arguments;
        if (!type_match(arena, project(checker, scheme->body, fundep->from), from, scheme->vars,
                        &arguments)) {
            continue;
        }
        /* In Haskell its kinds may keep it from matching, and we do not know them. */
        checker->unit->doubtful |= (*instance)->problem != NULL || has_unusual_kind(scheme->vars);
        for (uint32_t i = 0; i < arguments.count; i++) {
            if (!arguments.items[i] && wanted->improved) {
                return true;
            }
        }
        for (uint32_t i = 0; i < arguments.count; i++) {
            if (!arguments.items[i]) {
                arguments.items[i] = checker_meta(checker, scheme->vars.items[i]->kind);
                wanted->improved = true;
            }
        }
        agree(checker, wanted->span, fundep, type_substitute(arena, scheme->body, scheme->vars, arguments),
              constraint);
        return true;
    }
    return false;
}

static Types *peers_of(Checker *checker, FundepTable *table, const Fundep *fundep, Type *constraint) {
    const Type *from = project(checker, constraint, fundep->from);
    const Type *head = from->kind == TYPE_APP ? type_spine(NULL, from->as.app.argument, NULL) : NULL;
    const void *key = head && head->kind == TYPE_CON ? (const void *)head->as.con : head;
    Types *peers = map_get2(&table->seen, fundep, key);
    if (!peers) {
        peers = arena_alloc(checker->arena, sizeof *peers);
        map_put2(checker->arena, &table->seen, fundep, key, peers);
    }
    return peers;
}

static void improve(Checker *checker, FundepTable *table, Wanted *wanted, const Fundep *fundep,
                    Type *constraint) {
    if (improve_by_any(checker, wanted->span, fundep, given_constraints(checker, type_head(constraint)),
                       constraint) ||
        improve_by_instance(checker, wanted, fundep, constraint)) {
        return;
    }
    Types *peers = peers_of(checker, table, fundep, constraint);
    /* What holds under a GADT match is no guide to other places. */
    if (!improve_by_any(checker, wanted->span, fundep, *peers, constraint) && !checker->scope->refining) {
        vec_push(checker->arena, peers, constraint);
    }
}

void fundep_improve(Checker *checker, FundepTable *table, Wanted *wanted) {
    const Types implied =
        constraints_closure(checker->arena, VEC_OF(checker->arena, Types, wanted->constraint));
    EACH (constraint, implied) {
        const Entity *class = type_head(*constraint);
        if (class && class->kind == ENTITY_CLASS) {
            EACH (fundep, class->as.class.fundeps) {
                improve(checker, table, wanted, fundep, *constraint);
            }
        }
    }
}
