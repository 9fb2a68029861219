/* frames.c: the local variables in scope, and whose text is being read. */
#include "translate/names/resolver.h"

void note_problem(Resolver *resolver, const char *problem) {
    if (!resolver->owner.problem) {
        resolver->owner.problem = problem;
    }
}

uint32_t begin_binders(Resolver *resolver) {
    resolver->group_start = resolver->stack.count;
    return resolver->stack.count;
}

static Entity *pattern_variable_new(Resolver *resolver, Name name) {
    Entity *whole = entity_new(resolver->scratch, ENTITY_LOCAL, NULL, name);
    whole->in_tree = true;
    Entity *entity = arena_copy_start(resolver->world->tree, whole, offsetof(Entity, coq), sizeof *whole);
    arena_release(resolver->scratch, whole, sizeof *whole);
    return entity;
}

void bind_local(Resolver *resolver, Ref *ref, bool in_tree) {
    Local *shadowed = map_get(&resolver->locals, ref->name);
    if (shadowed && shadowed->position >= resolver->group_start) {
        diag_error(resolver->diags, ref->span, "`%s` is bound more than once here", ref->name->text);
        diag_note(resolver->diags, shadowed->entity->span, "it is also bound here");
    }
    ref->entity = in_tree ? pattern_variable_new(resolver, ref->name)
                          : entity_new(resolver->arena, ENTITY_LOCAL, NULL, ref->name);
    ref->entity->span = ref->span;
    Local *local =
        NEW(resolver->scratch, Local, ref->name, ref->entity, shadowed, resolver->stack.count, false);
    vec_push(resolver->scratch, &resolver->stack, local);
    map_put(resolver->scratch, &resolver->locals, ref->name, local);
}

void unbind_locals(Resolver *resolver, uint32_t height) {
    while (resolver->stack.count > height) {
        const Local *local = resolver->stack.items[--resolver->stack.count];
        map_put(resolver->scratch, &resolver->locals, local->name, local->shadowed);
    }
}

Local *find_local(const Resolver *resolver, Name name) {
    Local *local = map_get(&resolver->locals, name);
    return local && local->position >= resolver->frame.floor ? local : NULL;
}

/* A field that only had to be in scope is recorded under a qualifier that no text can spell. */
static Name unspoken_qualifier(const Resolver *resolver) {
    return name_of(resolver->world->names, "");
}

ParseContext snippet_context(const World *world) {
    return (ParseContext){.arena = world->arena,
                          .tree = world->tree,
                          .names = world->names,
                          .diags = world->diags,
                          .host = world->host};
}

Frame enter_snippet(Resolver *resolver, const Snippet *snippet) {
    Scope *scope = map_get(&resolver->snippet_scopes, snippet);
    if (!scope) {
        scope = NEW_ARRAY(resolver->scratch, Scope, 1);
        EACH (name, snippet->names) {
            scope_add(resolver->scratch, scope, (Visibility){name->qualifier, !name->qualifier},
                      name->meaning);
        }
        map_put(resolver->scratch, &resolver->snippet_scopes, snippet, scope);
    }
    Frame outer = resolver->frame;
    resolver->frame =
        (Frame){.scope = scope, .extensions = snippet->extensions, .floor = resolver->stack.count};
    return outer;
}

Frame enter_recording(Resolver *resolver, Snippet *snippet) {
    Frame outer = resolver->frame;
    resolver->frame = (Frame){.scope = resolver->module_scope,
                              .extensions = resolver->module_extensions,
                              .floor = resolver->stack.count,
                              .recording = snippet};
    return outer;
}

Entity *use_export(Resolver *resolver, const Ref *ref, const Export *export) {
    Frame *frame = &resolver->frame;
    Entity *entity = world_entity(resolver->world, export->key);
    if (export->key.missing) {
        set_add(resolver->scratch, &resolver->used_missing, entity);
    }
    if (frame->recording) {
        Name qualifier = ref ? ref->qualifier : unspoken_qualifier(resolver);
        if (!raw_map_get(&frame->recorded.raw, entity, qualifier)) {
            raw_map_put(resolver->arena, &frame->recorded.raw, entity, qualifier, entity);
            vec_push(resolver->arena, &frame->recording->names, (SnippetName){qualifier, export});
        }
    }
    return entity;
}

bool field_is_visible(Resolver *resolver, const Entity *field) {
    ExportList candidates = table_find(&resolver->frame.scope->all, NAMESPACE_VALUE, field->label);
    EACH (candidate, candidates) {
        if (entity_key_equal((*candidate)->key, entity_key(field))) {
            use_export(resolver, NULL, *candidate);
            return true;
        }
    }
    return false;
}
