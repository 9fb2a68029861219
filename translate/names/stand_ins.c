/* stand_ins.c: the names, fixities and types that edits give to modules that we do not have. */
#include "translate/names/resolver.h"

static Entity *add_name(Resolver *resolver, Exports *exports, EntityKey key) {
    vec_push(resolver->arena, &exports->list,
             export_missing(resolver->arena, key.module, key.space, key.name, (EntityKey){0}));
    return world_entity(resolver->world, key);
}

static void add_declaration(Resolver *resolver, Exports *exports, const Declaration *declaration) {
    const ParseContext context = snippet_context(resolver->world);
    const Block *block = parse_snippet(&context, resolver->scratch, (Excerpt){declaration->text, 1},
                                       resolver->module_extensions, declaration->span);
    if (!block) {
        return;
    }
    if (block->bindings.count) {
        diag_error(resolver->diags, declaration->span,
                   "expected a signature or a fixity declaration, found a definition");
    }
    EntityKey key = {.module = declaration->module, .space = NAMESPACE_VALUE, .missing = true};
    EACH (fixity, block->fixities) {
        key.name = fixity->name.name;
        Entity *entities[] = {add_name(resolver, exports, key),
                              world_missing(resolver->world, key.module, NAMESPACE_TYPE, key.name)};
        for (size_t i = 0; i < COUNT_OF(entities); i++) {
            entities[i]->fixity = fixity->fixity;
            entities[i]->has_declared_fixity = true;
        }
    }
    EACH (signature, block->signatures) {
        key.name = signature->name.name;
        signature->name.entity = add_name(resolver, exports, key);
        vec_push(resolver->scratch, &resolver->stand_ins, *signature);
    }
}

bool stand_ins_replace(World *world, Name module) {
    bool described = set_has(&world->unwanted_modules, module);
    EACH (key, world->renamed) {
        described = described || key->module == module;
    }
    EACH (declaration, world->declarations) {
        described = described || declaration->module == module;
    }
    return described && !world->in_base && world_is_library(world, module);
}

void add_stand_ins(Resolver *resolver, Name module, Exports *exports) {
    EACH (key, resolver->world->renamed) {
        if (key->module == module) {
            add_name(resolver, exports, *key);
        }
    }
    /* Of two that disagree, the earlier wins. */
    EACH_REVERSED (declaration, resolver->world->declarations) {
        if (declaration->module == module) {
            add_declaration(resolver, exports, declaration);
        }
    }
}

void resolve_stand_ins(Resolver *resolver) {
    EACH (signature, resolver->stand_ins) {
        if (set_has(&resolver->used_missing, signature->name.entity)) {
            resolve_type(resolver, signature->type);
            vec_push(resolver->arena, &resolver->world->declared, *signature);
        }
    }
}
