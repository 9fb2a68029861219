/* blocks.c: groups of bindings that see each other, their signatures, and which of them uses which. */
#include "translate/names/resolver.h"

struct Dependencies {
    Binding *current;    /* The one being read, or NULL. */
    Binding **last_user; /* For each binding, so that a use is listed once. */
};

void note_use(Resolver *resolver, const Entity *entity) {
    const Slot *slot = map_get(&resolver->slots, entity);
    Binding *user = slot ? slot->block->current : NULL;
    if (user && slot->block->last_user[slot->binding] != user) {
        slot->block->last_user[slot->binding] = user;
        vec_push(resolver->world->tree, &user->uses, slot->binding);
    }
}

static Dependencies *track_uses(Resolver *resolver, const Block *block) {
    Arena *arena = resolver->scratch;
    Dependencies *dependencies =
        NEW(arena, Dependencies, NULL, NEW_ARRAY(arena, Binding *, block->bindings.count + 1));
    for (uint32_t i = 0; i < block->bindings.count; i++) {
        EACH (entity, block->bindings.items[i]->defines) {
            map_put(arena, &resolver->slots, *entity, NEW(arena, Slot, dependencies, i));
        }
    }
    return dependencies;
}

static void resolve_binding(Resolver *resolver, Binding *binding) {
    if (binding->pat) {
        resolve_pat(resolver, binding->pat);
    }
    EACH (clause, binding->clauses) {
        resolve_clause(resolver, clause);
    }
}

void resolve_top_binding(Resolver *resolver, Binding *binding) {
    Owner outer = resolver->owner;
    resolver->owner = (Owner){.problem = binding->problem};
    resolve_binding(resolver, binding);
    binding->problem = resolver->owner.problem;
    resolver->owner = outer;
}

static void report_lone_signature(Resolver *resolver, const Block *block, const Ref *name) {
    Names defined = {0};
    for (uint32_t i = 0; i < block->bindings.count && may_suggest(resolver); i++) {
        EACH (entity, block->bindings.items[i]->defines) {
            vec_push(resolver->world->tree, &defined, (*entity)->name);
        }
    }
    diag_error(resolver->diags, name->span, "`%s` has a type signature but no definition%s", name->name->text,
               suggestion_text(resolver, name->name, defined));
}

/* Each signature's `name.entity` is already looked up, or NULL. Those without a definition are dropped. */
static void attach_signatures(Resolver *resolver, Block *block, const Dependencies *dependencies,
                              bool lenient) {
    Set seen = {0};
    uint32_t kept = 0;
    EACH (signature, block->signatures) {
        const Entity *entity = signature->name.entity;
        const Slot *slot = entity ? map_get(&resolver->slots, entity) : NULL;
        bool is_primitive = entity && entity->kind == ENTITY_VALUE && entity->in_base && !slot;
        resolve_type(resolver, signature->type);
        if (!is_primitive && (!slot || slot->block != dependencies)) {
            if (!lenient) {
                report_lone_signature(resolver, block, &signature->name);
            }
            continue;
        }
        if (!set_add(resolver->scratch, &seen, entity)) {
            diag_error(resolver->diags, signature->name.span, "`%s` has more than one type signature",
                       entity->name->text);
        }
        if (slot && !block->bindings.items[slot->binding]->pat) {
            block->bindings.items[slot->binding]->signature = signature->type;
        }
        block->signatures.items[kept++] = *signature;
    }
    block->signatures.count = kept;
}

Block resolve_top_blocks(Resolver *resolver) {
    World *world = resolver->world;
    Block whole = {0};
    EACH (part, resolver->parts) {
        vec_append(resolver->world->tree, &whole.bindings, part->module->values.bindings);
        vec_append(resolver->world->tree, &whole.fixities, part->module->values.fixities);
    }
    Dependencies *dependencies = track_uses(resolver, &whole);
    EACH (part, resolver->parts) {
        enter_part(resolver, part);
        Block view = {.bindings = whole.bindings, .signatures = part->module->values.signatures};
        EACH (signature, view.signatures) {
            signature->name.entity = world_find(world, world->module, NAMESPACE_VALUE, signature->name.name);
        }
        attach_signatures(resolver, &view, dependencies, resolver->has_unknown_definitions);
        vec_append(resolver->world->tree, &whole.signatures, view.signatures);
        EACH (binding, part->module->values.bindings) {
            dependencies->current = *binding;
            resolve_top_binding(resolver, *binding);
        }
        dependencies->current = NULL;
    }
    return whole;
}

static Entity *bound_since(const Resolver *resolver, uint32_t height, Name name) {
    const Local *local = find_local(resolver, name);
    return local && local->position >= height ? local->entity : NULL;
}

static void bind_block(Resolver *resolver, Block *block) {
    uint32_t height = begin_binders(resolver);
    EACH (item, block->bindings) {
        Binding *binding = *item;
        Binders binders = {0};
        if (binding->pat) {
            collect_binders(resolver, binding->pat, &binders);
        } else {
            vec_push(resolver->world->tree, &binders, &binding->name);
        }
        EACH (binder, binders) {
            bind_local(resolver, *binder, false);
            vec_push(resolver->world->tree, &binding->defines, (*binder)->entity);
        }
    }
    EACH (decl, block->fixities) {
        decl->name.entity = bound_since(resolver, height, decl->name.name);
        if (decl->name.entity) {
            decl->name.entity->fixity = decl->fixity;
        } else if (!resolver->owner.lenient) {
            diag_error(resolver->diags, decl->name.span,
                       "`%s` has a fixity declaration but is not defined here", decl->name.name->text);
        }
    }
    EACH (signature, block->signatures) {
        signature->name.entity = bound_since(resolver, height, signature->name.name);
    }
}

void resolve_local_block(Resolver *resolver, Block *block) {
    bind_block(resolver, block);
    Dependencies *dependencies = track_uses(resolver, block);
    attach_signatures(resolver, block, dependencies, resolver->owner.lenient);
    EACH (binding, block->bindings) {
        dependencies->current = *binding;
        resolve_binding(resolver, *binding);
    }
    dependencies->current = NULL;
}
