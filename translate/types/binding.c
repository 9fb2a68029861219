#include "translate/types/binding.h"

#include "support/graph.h"
#include "translate/types/convert.h"
#include "translate/types/expression.h"
#include "translate/types/generalise.h"
#include "translate/types/pattern.h"
#include "translate/types/reading.h"
#include "translate/types/scheme.h"
#include "translate/types/solve.h"
#include "translate/types/survey.h"
#include "translate/types/unify.h"

typedef struct {
    Checker *checker;
    Bindings bindings;
    Unit **units; /* One per binding at the top level; otherwise NULL. */
} BlockCheck;

static bool has_closed_type(Checker *checker, const Entity *entity) {
    const Survey survey = survey_type(checker, entity->type, NULL);
    return survey.var_level == 0 && !survey.has_metas;
}

static void declare(Checker *checker, Entity *entity, TypeExpr *signature) {
    Variable *variable = entity && signature ? checker_variable(checker, entity) : NULL;
    if (variable && !variable->signature) {
        variable->signature = signature;
        entity->type = convert_signature(checker, signature);
        variable->closed = has_closed_type(checker, entity);
    }
}

static bool is_declared(Checker *checker, const Binding *binding) {
    return !binding->pat && binding->name.entity &&
           checker_variable(checker, binding->name.entity)->signature;
}

static Binding *visit(const BlockCheck *check, uint32_t index) {
    if (check->units) {
        check->checker->unit = check->units[index];
    }
    return check->bindings.items[index];
}

static void check_declared(Checker *checker, const Binding *binding) {
    Entity *entity = binding->name.entity;
    const ScopeMark mark = checker_mark(checker);
    checker_name_vars(
        checker, convert_scoped_vars(checker, checker_variable(checker, entity)->signature, entity->type));
    expression_check_clauses(checker, binding->clauses, scheme_assume(checker, entity->type));
    checker_restore(checker, mark);
}

static void infer_body(Checker *checker, const Binding *binding) {
    Type *type = !binding->pat && binding->name.entity ? binding->name.entity->type : NULL;
    type = type ? type : checker_meta(checker, checker->star);
    if (binding->pat) {
        const ScopeMark mark = checker_mark(checker);
        pattern_check(checker, binding->pat, type);
        checker_restore(checker, mark);
    }
    expression_check_clauses(checker, binding->clauses, type);
}

/* `Main.main` has a type `IO t`, which settles a monad that its body leaves open: Haskell 2010, chapter 5. */
static void settle_main(Checker *checker, const Binding *binding) {
    const Entity *entity = binding->pat ? NULL : binding->name.entity;
    if (!entity || !name_is(entity->name, "main") || !name_is(checker->module->name, "Main")) {
        return;
    }
    Type *type = type_expand(entity->type);
    if (type->kind == TYPE_APP && type_expand(type->as.app.function)->kind == TYPE_META) {
        NameTable *names = checker->world->names;
        Entity *io = world_entity(checker->world, (EntityKey){name_of(names, "GHC.Types"),
                                                              name_of(names, "IO"), NAMESPACE_TYPE, false});
        unify(checker, binding->span, type_con(checker->arena, io), type->as.app.function);
    }
}

/* Haskell 2010, section 4.5.5. */
static bool is_restricted(const Checker *checker, const Binding *binding) {
    const bool is_variable = binding->clauses.count > 0 && binding->clauses.items[0].pats.count == 0;
    const bool is_builder = binding->name.entity && binding->name.entity->kind == ENTITY_PATTERN;
    return is_variable && !is_builder && checker_has(checker, EXTENSION_MONOMORPHISM_RESTRICTION);
}

static Group *open_group(const BlockCheck *check, Indices members) {
    Checker *checker = check->checker;
    Group *group = NEW(checker->scratch, Group, .scope = checker_enter(checker), .open = true);
    EACH (index, members) {
        const Binding *binding = visit(check, *index);
        EACH (entity, binding->defines) {
            Variable *variable = checker_variable(checker, *entity);
            if (!variable->signature) {
                *variable = (Variable){.level = group->scope->level, .group = group};
                (*entity)->type = checker_meta(checker, checker->star);
                vec_push(checker->arena, &group->members, *entity);
            }
        }
    }
    return group;
}

/* A failed inference may have missed constraints, and an axiom of too general a type is false. */
static void abandon_group(Checker *checker, const Group *group) {
    EACH (member, group->members) {
        Type *unknown = type_unknown(checker->arena, "a type that could not be inferred");
        survey_taint(checker, (*member)->type, unknown->as.unknown);
        (*member)->type = unknown;
    }
}

static void infer_group(const BlockCheck *check, Indices members) {
    Checker *checker = check->checker;
    const ScopeMark mark = checker_mark(checker);
    const uint32_t first_wanted = checker->wanteds.count;
    const uint32_t outer_open_level = checker->open_level;
    checker->open_level = UINT32_MAX;
    Group *group = open_group(check, members);
    Generality generality = GENERALISE_FULLY;
    bool failed = false;
    EACH (index, members) {
        const Binding *binding = visit(check, *index);
        infer_body(checker, binding);
        if (check->units) {
            settle_main(checker, binding);
        }
        failed |= check->units && (checker->unit->failure || checker->unit->problem);
        if (binding->pat) {
            generality = GENERALISE_PATTERN;
        } else if (generality == GENERALISE_FULLY && is_restricted(checker, binding)) {
            generality = GENERALISE_UNCONSTRAINED;
        }
    }
    checker_restore(checker, mark);
    group->open = false;
    const bool closed = check->units || checker->open_level > checker->scope->level;
    if (!closed && checker_has(checker, EXTENSION_MONO_LOCAL_BINDS)) {
        generality = GENERALISE_NOTHING;
    }
    if (failed) {
        abandon_group(checker, group);
    }
    generalise_group(checker, group, generality, first_wanted);
    if (!check->units && group->vars.count > 0) {
        vec_push(checker->arena, &checker->local_groups, group);
    }
    EACH (member, group->members) {
        Variable *variable = checker_variable(checker, *member);
        variable->level = checker->scope->level;
        variable->closed = check->units || (closed && has_closed_type(checker, *member));
    }
    if (outer_open_level < checker->open_level) {
        checker->open_level = outer_open_level;
    }
}

/* A signature breaks a dependency: Haskell 2010, section 4.5.1. */
static void check_bindings(const BlockCheck *check) {
    Checker *checker = check->checker;
    const Bindings bindings = check->bindings;
    Indices *edges = NEW_ARRAY(checker->scratch, Indices, bindings.count);
    for (uint32_t i = 0; i < bindings.count; i++) {
        EACH (use, bindings.items[i]->uses) {
            if (!is_declared(checker, bindings.items[*use])) {
                vec_push(checker->scratch, &edges[i], *use);
            }
        }
    }
    const Components components = graph_components(checker->scratch, edges, bindings.count);
    EACH (component, components) {
        const Binding *binding = visit(check, component->nodes.items[0]);
        const uint32_t first_wanted = checker->wanteds.count;
        if (!is_declared(checker, binding)) {
            infer_group(check, component->nodes);
        } else if (check->units) {
            Reading reading = reading_begin(checker, module_at(checker->module, binding->span)->extensions);
            do {
                check_declared(checker, binding);
                solve_wanteds(checker, first_wanted);
            } while (reading_again(checker, &reading));
        } else {
            check_declared(checker, binding);
        }
    }
}

void binding_check_block(Checker *checker, Block *block) {
    EACH (signature, block->signatures) {
        declare(checker, signature->name.entity, signature->type);
    }
    check_bindings(&(BlockCheck){checker, block->bindings, NULL});
}

typedef MAP(Unit *) UnitsByEntity;

static void declare_top_level(Checker *checker, const UnitsByEntity *units, const Signature *signature) {
    if (signature->name.entity) {
        Unit *unit = map_get(units, signature->name.entity);
        checker->unit = unit ? unit : checker_begin_unit(checker, signature->name.entity, NULL);
        declare(checker, signature->name.entity, signature->type);
    }
}

void binding_check_top_level(Checker *checker, Block *block, Decls extra) {
    const BlockCheck check = {checker, block->bindings,
                              NEW_ARRAY(checker->scratch, Unit *, block->bindings.count + 1)};
    UnitsByEntity units = {0};
    for (uint32_t i = 0; i < block->bindings.count; i++) {
        Binding *binding = block->bindings.items[i];
        check.units[i] =
            checker_begin_unit(checker, binding->defines.count ? binding->defines.items[0] : NULL, binding);
        EACH (entity, binding->defines) {
            map_put(checker->scratch, &units, *entity, check.units[i]);
        }
    }
    EACH (signature, block->signatures) {
        declare_top_level(checker, &units, signature);
    }
    EACH (decl, extra) {
        if ((*decl)->kind == DECL_FOREIGN || (*decl)->kind == DECL_PATTERN_SIGNATURE) {
            declare_top_level(checker, &units, &(*decl)->as.signature);
        }
    }
    check_bindings(&check);
}
