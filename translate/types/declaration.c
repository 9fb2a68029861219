/* Implements infer_declarations of infer.h. Declarations that mention each other have their kinds
 * inferred together, after those of everything else that they mention. */
#include "support/graph.h"
#include "translate/types/circular.h"
#include "translate/types/convert.h"
#include "translate/types/data.h"
#include "translate/types/infer.h"
#include "translate/types/kind.h"
#include "translate/types/reified.h"

typedef struct {
    Decl *decl;
    Entity *entity;
    uint32_t index;
    const TypeExpr *kind_signature; /* Or NULL. */
    Type *result_kind;              /* What is left after the written parameters. */
    TypeVars parameters;
    Unit *unit;
} Declared;

typedef struct {
    Checker *checker;
    VEC(Declared *) all;
    MAP(Declared *) by_entity;
    Indices *mentions;
} Declarations;

static DeclHead *head_of(Decl *decl) {
    if (decl->kind == DECL_DATA) {
        return &decl->as.data.head;
    }
    if (decl->kind == DECL_SYNONYM) {
        return &decl->as.synonym.head;
    }
    return decl->kind == DECL_CLASS ? &decl->as.class.head : NULL;
}

/* Order */

static void note_mentions(Declarations *all, Indices *mentions, const TypeExpr *expr) {
    if (!expr) {
        return;
    }
    const Entity *entity = expr->kind == TYPE_EXPR_CON ? expr->as.con.ref.entity : NULL;
    if (entity && entity->kind == ENTITY_CONSTRUCTOR) {
        entity = entity->parent;
    }
    const Declared *other = entity ? map_get(&all->by_entity, entity) : NULL;
    if (other) {
        vec_push(all->checker->arena, mentions, other->index);
    }
    const TypeExprs children = convert_children(all->checker->arena, expr);
    EACH (child, children) {
        note_mentions(all, mentions, *child);
    }
}

static TypeExprs parts_of(Arena *arena, Decl *decl) {
    TypeExprs parts = VEC_OF(arena, TypeExprs, head_of(decl)->kind);
    EACH (parameter, head_of(decl)->parameters) {
        vec_push(arena, &parts, parameter->kind);
    }
    if (decl->kind == DECL_SYNONYM) {
        vec_push(arena, &parts, decl->as.synonym.type);
    } else if (decl->kind == DECL_CLASS) {
        vec_append(arena, &parts, decl->as.class.context);
        EACH (signature, decl->as.class.body.signatures) {
            vec_push(arena, &parts, signature->type);
        }
    } else {
        EACH (constructor, decl->as.data.constructors) {
            const TypeExprs more = data_constructor_parts(arena, constructor);
            vec_append(arena, &parts, more);
        }
    }
    return parts;
}

static void gather(Declarations *all, const Module *module) {
    Arena *arena = all->checker->arena;
    EACH (decl, module->decls) {
        const DeclHead *head = head_of(*decl);
        if (head && head->name.entity) {
            Declared *declared =
                NEW(arena, Declared, .decl = *decl, .entity = head->name.entity, .index = all->all.count);
            declared->unit = checker_begin_unit(all->checker, declared->entity, NULL);
            vec_push(arena, &all->all, declared);
            map_put(arena, &all->by_entity, declared->entity, declared);
        }
    }
    EACH (decl, module->decls) {
        const Entity *entity =
            (*decl)->kind == DECL_KIND_SIGNATURE ? (*decl)->as.signature.name.entity : NULL;
        Declared *declared = entity ? map_get(&all->by_entity, entity) : NULL;
        if (declared) {
            declared->kind_signature = (*decl)->as.signature.type;
        }
    }
    all->mentions = NEW_ARRAY(arena, Indices, all->all.count);
    for (uint32_t i = 0; i < all->all.count; i++) {
        const TypeExprs parts = parts_of(arena, all->all.items[i]->decl);
        EACH (part, parts) {
            note_mentions(all, &all->mentions[i], *part);
        }
        note_mentions(all, &all->mentions[i], all->all.items[i]->kind_signature);
    }
}

/* Heads */

static Type *kind_over(Checker *checker, TypeVars parameters, Type *result) {
    EACH_REVERSED (parameter, parameters) {
        result = checker_function(checker, (*parameter)->kind, result);
    }
    return result;
}

static void add_unnamed_parameters(Checker *checker, Declared *declared) {
    Type *from = NULL;
    Type *rest = declared->result_kind;
    while (type_is_function(rest, &from, &rest)) {
        const Name name = name_format(checker->world->names, "i%u", declared->parameters.count);
        vec_push(checker->arena, &declared->parameters, type_var_new(checker->arena, name, from));
    }
    kind_unify(rest, checker->star);
}

static void declare_head(Checker *checker, Declared *declared) {
    const DeclHead *head = head_of(declared->decl);
    Entity *entity = declared->entity;
    const ScopeMark mark = checker_mark(checker);
    checker->unit = declared->unit;
    checker->kind_names.count = 0;
    declared->parameters = convert_binders(checker, head->parameters);
    checker_restore(checker, mark);
    if (declared->decl->kind == DECL_CLASS) {
        declared->result_kind = checker->constraint_kind;
    } else {
        declared->result_kind = head->kind ? kind_convert(checker, head->kind) : kind_meta(checker);
    }
    entity->type = kind_over(checker, declared->parameters, declared->result_kind);
    Type *stated = declared->kind_signature ? kind_convert(checker, declared->kind_signature) : entity->type;
    if (!kind_unify(stated, entity->type)) {
        kind_mismatch(checker, head->name.span, type_con(checker->arena, entity), stated, entity->type);
    }
    if (declared->decl->kind == DECL_DATA) {
        add_unnamed_parameters(checker, declared);
        entity->as.data.parameters = declared->parameters;
    } else if (declared->decl->kind == DECL_SYNONYM) {
        entity->as.synonym.parameters = declared->parameters;
    } else {
        entity->as.class.parameters = declared->parameters;
    }
}

/* Classes */

static Indices positions_of(Checker *checker, const ClassDecl *class, Names names) {
    Indices positions = {0};
    EACH (name, names) {
        uint32_t position = 0;
        while (position < class->head.parameters.count &&
               class->head.parameters.items[position].name != *name) {
            position++;
        }
        if (position < class->head.parameters.count) {
            vec_push(checker->arena, &positions, position);
        } else {
            checker->unit->doubtful |= checker->loose_kinds; /* It may be a kind variable. */
            checker_fail(checker, class->head.name.span,
                         "`%s` in a functional dependency is not a parameter of `%s`", (*name)->text,
                         class->head.name.name->text);
        }
    }
    return positions;
}

static void define_class(Checker *checker, const ClassDecl *class, Entity *entity) {
    Arena *arena = checker->arena;
    const TypeVars parameters = entity->as.class.parameters;
    checker_name_vars(checker, parameters);
    entity->as.class.superclasses = convert_context(checker, class->context);
    EACH (superclass, entity->as.class.superclasses) {
        reified_forbid(checker, *superclass);
    }
    EACH (fundep, class->fundeps) {
        vec_push(
            arena, &entity->as.class.fundeps,
            (Fundep){positions_of(checker, class, fundep->from), positions_of(checker, class, fundep->to)});
    }
    Type *self = type_apply(arena, type_con(arena, entity), type_vars_types(arena, parameters));
    EACH (signature, class->body.signatures) {
        if (!signature->is_default && signature->name.entity) {
            Type *own =
                reified_close_method(checker, convert_quantified(checker, signature->type, checker->star));
            signature->name.entity->type = type_forall(arena, parameters, VEC_OF(arena, Types, self), own);
            signature->name.entity->as.method.scopes_variables =
                convert_scoped_vars(checker, signature->type, own).count > 0;
        }
    }
}

/* Groups */

static void define(Checker *checker, const Declared *declared) {
    const ScopeMark mark = checker_mark(checker);
    checker->unit = declared->unit;
    if (declared->decl->kind == DECL_DATA) {
        data_define(checker, &declared->decl->as.data, declared->entity);
    } else if (declared->decl->kind == DECL_CLASS) {
        define_class(checker, &declared->decl->as.class, declared->entity);
    } else {
        checker_name_vars(checker, declared->parameters);
        declared->entity->as.synonym.expansion =
            convert_type(checker, declared->decl->as.synonym.type, declared->result_kind);
        if (!type_equal(declared->result_kind, checker->constraint_kind)) {
            reified_forbid(checker, declared->entity->as.synonym.expansion);
        }
    }
    checker_restore(checker, mark);
}

/* A synonym is expanded where it is used, so those that it mentions come first. */
static void define_synonym(Declarations *all, Declared *declared, Set *started) {
    Checker *checker = all->checker;
    if (declared->decl->kind != DECL_SYNONYM || declared->entity->as.synonym.expansion) {
        return;
    }
    if (!set_add(checker->arena, started, declared)) {
        checker->unit = declared->unit;
        checker_fail(checker, declared->decl->span, "the type synonym `%s` is defined in terms of itself",
                     declared->entity->name->text);
        return;
    }
    EACH (index, all->mentions[declared->index]) {
        define_synonym(all, all->all.items[*index], started);
    }
    define(checker, declared);
}

static void define_group(Declarations *all, Indices members) {
    EACH (index, members) {
        declare_head(all->checker, all->all.items[*index]);
    }
    Set started = {0};
    EACH (index, members) {
        define_synonym(all, all->all.items[*index], &started);
    }
    EACH (index, members) {
        if (all->all.items[*index]->decl->kind != DECL_SYNONYM) {
            define(all->checker, all->all.items[*index]);
        }
    }
    EACH (index, members) {
        if (all->all.items[*index]->decl->kind == DECL_DATA) {
            kind_leave_open(all->all.items[*index]->entity);
        }
    }
    kind_settle(all->checker);
    EACH (index, members) {
        const Declared *declared = all->all.items[*index];
        if (!declared->entity->problem) {
            declared->entity->problem = declared->unit->problem;
        }
    }
}

static void define_instance(Checker *checker, const InstanceDecl *instance) {
    checker_begin_unit(checker, instance->entity, NULL);
    instance->entity->type = convert_quantified(checker, instance->type, checker->constraint_kind);
    kind_settle(checker);
    const Entity *class = type_head(type_scheme(checker->arena, instance->entity->type).body);
    if (class && class == instance->entity->parent) {
        world_add_instance(checker->world, instance->entity);
    } else {
        checker_doubt(checker);
        checker_fail(checker, instance->type->span, "the head of the instance is not a class");
    }
}

/* What an instance must assume depends on the other instances. */
static void settle_context(Checker *checker, Unit *unit) {
    Entity *instance = unit->entity;
    checker->unit = unit;
    circular_simplify(checker->world, instance);
    Type *closed = reified_close(checker, instance->type);
    instance->type = closed->kind == TYPE_UNKNOWN ? instance->type : closed;
}

bool infer_declarations(World *world, Module *module) {
    Checker *checker = checker_new(world, world->tree, module);
    Declarations all = {.checker = checker};
    gather(&all, module);
    const Components groups = graph_components(world->arena, all.mentions, all.all.count);
    EACH (group, groups) {
        define_group(&all, group->nodes);
    }
    EACH (decl, module->decls) {
        if ((*decl)->kind == DECL_INSTANCE && (*decl)->as.instance.type && (*decl)->as.instance.entity) {
            define_instance(checker, &(*decl)->as.instance);
        }
    }
    EACH (signature, world->declared) {
        checker_begin_unit(checker, NULL, NULL);
        signature->name.entity->type = convert_signature(checker, signature->type);
        signature->name.entity->coq.custom = true;
    }
    bool ok = true;
    EACH (unit, checker->units) {
        if ((*unit)->entity && (*unit)->entity->kind == ENTITY_INSTANCE) {
            settle_context(checker, *unit);
        }
        ok &= checker_conclude(checker, *unit);
    }
    return ok;
}

Type *infer_closed_type(World *world, const Module *module, TypeExpr *type) {
    Checker *checker = checker_new(world, world->tree, module);
    const Unit *unit = checker_begin_unit(checker, NULL, NULL);
    Type *converted = convert_quantified(checker, type, kind_meta(checker));
    kind_settle(checker);
    checker_conclude(checker, unit);
    return converted;
}
