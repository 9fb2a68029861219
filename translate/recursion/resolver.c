#include "translate/recursion/resolver.h"

Definition *resolver_owner(const Resolver *resolver, const Function *function) {
    Definition *definition = map_get(&resolver->owners, function->var);
    return definition ? definition : resolver->current;
}

bool resolver_is_printed(const Resolver *resolver, const Definition *definition) {
    return !resolver->program->input->handwritten && !definition->hidden &&
           !set_has(&resolver->abandoned, definition);
}

void resolver_abandon(Resolver *resolver, Definition *definition, Span at, const char *reason) {
    if (set_add(resolver->arena, &resolver->abandoned, definition)) {
        program_axiomatize(resolver->program, definition, at, reason);
    }
}

const char *resolver_function_name(const Resolver *resolver, const Function *function) {
    const Definition *definition = map_get(&resolver->owners, function->var);
    const Entity *entity = definition ? definition->entity : function->var->entity;
    if (entity && entity->kind == ENTITY_INSTANCE_METHOD) {
        entity = entity->as.instance_method.method;
    }
    return entity && entity->name ? entity->name->text : function->var->name->text;
}

const char *resolver_edit_text(const Resolver *resolver, const Function *function, const char *edit) {
    const char *owner = coq_name_text(resolver->arena, resolver_owner(resolver, function)->name);
    if (map_get(&resolver->owners, function->var)) {
        return arena_format(resolver->arena, "%s %s", edit, owner);
    }
    return arena_format(resolver->arena, "in %s %s %s", owner, edit, function->var->name->text);
}

const Edit *resolver_edit(const Resolver *resolver, const Function *function, EditKind kind) {
    const Definition *owner = resolver_owner(resolver, function);
    const bool top_level = map_get(&resolver->owners, function->var) != NULL;
    const CoqName name = top_level ? owner->name : (CoqName){.base = function->var->name};
    return edits_find(resolver->program->edits, kind, name, owner->name);
}
