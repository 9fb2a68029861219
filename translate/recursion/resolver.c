#include "translate/recursion/resolver.h"

#include "translate/gallina/term.h"

Definition *resolver_owner(const Resolver *resolver, const Function *function) {
    Definition *definition = map_get(&resolver->owners, function->var);
    return definition ? definition : resolver->current;
}

Var *resolver_add_member(Resolver *resolver, const Function *member, const char *suffix) {
    Program *program = resolver->program;
    Var *var =
        var_new(resolver->arena, name_format(program->names, "%s_%s", member->var->name->text, suffix));
    const Definition *sibling = map_get(&resolver->owners, member->var);
    if (sibling) {
        while (map_get(&program->by_name, var->name)) {
            var->name = name_format(program->names, "%s_", var->name->text);
        }
        const CoqName name = {program->module, var->name};
        Definition *definition = program_add(program, NULL, name, sibling->span);
        definition->sentence = program_sentence(
            program, SENTENCE_DEFINITION,
            (Function){.name = name, .span = sibling->span, .body = term_hole(resolver->arena)});
        definition->hidden = sibling->hidden;
        definition->among_types = sibling->among_types;
        definition->record.line = sibling->record.line;
        definition->record.column = sibling->record.column;
        map_put(resolver->notes, &resolver->owners, var, definition);
    }
    return var;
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
    entity = entity_is_own_method(entity) ? entity->parent : entity;
    if (entity && entity->kind == ENTITY_INSTANCE_METHOD) {
        entity = entity->as.instance_method.method;
    }
    return entity && entity->name ? entity->name->text : function->var->name->text;
}

const char *resolver_edit_text(const Resolver *resolver, const Function *function, const char *edit) {
    const char *owner = coq_name_text(resolver->notes, resolver_owner(resolver, function)->name);
    if (map_get(&resolver->owners, function->var)) {
        return arena_format(resolver->notes, "%s %s", edit, owner);
    }
    return arena_format(resolver->notes, "in %s %s %s", owner, edit, function->var->name->text);
}

const Edit *resolver_edit(const Resolver *resolver, const Function *function, EditKind kind) {
    const Definition *owner = resolver_owner(resolver, function);
    const bool top_level = map_get(&resolver->owners, function->var) != NULL;
    const CoqName name = top_level ? owner->name : (CoqName){.base = function->var->name};
    return edits_find(resolver->program->edits, kind, name, owner->name);
}
