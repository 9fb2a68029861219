/* facts.c: gives the base library's FACT pragmas to the entities that they name. */
#include "translate/names/resolver.h"

static Entity *find_subject(World *world, const Entity *instance, FactSubject subject) {
    if (!instance) {
        return world_find(world, world->module, subject.is_type ? NAMESPACE_TYPE : NAMESPACE_VALUE,
                          subject.name);
    }
    EACH (method, instance->as.instance.methods) {
        if ((*method)->as.instance_method.method->name == subject.name) {
            return *method;
        }
    }
    return NULL;
}

void resolve_facts(Resolver *resolver, const Block *block, const Entity *instance) {
    World *world = resolver->world;
    EACH (annotation, block->annotations) {
        FactPragma pragma;
        const char *problem = facts_read_pragma(world->arena, world->names, annotation->text, &pragma);
        if (problem) {
            diag_error(resolver->diags, annotation->span, "%s", problem);
            continue;
        }
        EACH (subject, pragma.subjects) {
            Entity *entity = find_subject(world, instance, *subject);
            if (entity) {
                vec_append(world->arena, &entity->facts, pragma.facts);
            } else {
                diag_error(resolver->diags, annotation->span, "this %s does not define `%s`",
                           instance ? "instance" : "module", subject->name->text);
            }
        }
    }
}
