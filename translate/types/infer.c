#include "translate/types/infer.h"

#include "translate/types/ambiguity.h"
#include "translate/types/binding.h"
#include "translate/types/given.h"
#include "translate/types/kind.h"
#include "translate/types/method.h"
#include "translate/types/narrow.h"
#include "translate/types/reified.h"

static bool defers_errors(ErrorPolicy *policy, const Unit *unit) {
    if (policy && unit->binding) {
        EACH (entity, unit->binding->defines) {
            if (policy->defers(policy, *entity)) {
                return true;
            }
        }
    }
    return policy && unit->entity && policy->defers(policy, unit->entity);
}

bool infer_values(World *world, Module *module, ErrorPolicy *policy) {
    Checker *checker = checker_new(world, arena_open_scratch(), module);
    binding_check_top_level(checker, &module->values, module->decls);
    EACH (item, module->decls) {
        const Decl *decl = *item;
        if (decl->kind == DECL_CLASS) {
            method_check_defaults(checker, &decl->as.class);
        } else if (decl->kind == DECL_INSTANCE && decl->as.instance.entity) {
            method_check_instance(checker, &decl->as.instance, decl->span);
        }
    }
    EACH (entity, world->defined) {
        if ((*entity)->kind == ENTITY_DATA) {
            kind_close(world->arena, *entity);
        }
    }
    ambiguity_resolve(checker);
    narrow_locals(checker);
    reified_check_uses(checker);
    /* What is met on the way is no binding's fault. */
    checker->unit = NEW(checker->scratch, Unit, .doubtful = true);
    given_finish(checker);
    EACH (entity, world->defined) {
        if (!(*entity)->type) {
            const char *why = (*entity)->kind == ENTITY_FAMILY ? "a type family" : (*entity)->problem;
            (*entity)->type = type_unknown(world->arena, why ? why : "a type that is not declared");
        }
    }
    bool ok = true;
    EACH (item, checker->units) {
        Unit *unit = *item;
        unit->doubtful |= unit->failure && defers_errors(policy, unit);
        ok &= checker_conclude(checker, unit);
    }
    arena_close(checker->scratch);
    return ok;
}
