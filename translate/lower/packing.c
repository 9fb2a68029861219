#include "translate/lower/packing.h"

#include "translate/lower/class.h"
#include "translate/program/signature.h"

static Types dictionaries_of(Program *program, Types context) {
    Types dictionaries = {0};
    EACH (constraint, context) {
        signature_dictionaries(program, *constraint, &dictionaries);
    }
    return dictionaries;
}

static bool is_instance_at(Program *program, const Entity *instance, const Entity *class,
                           const Entity *type) {
    Entities mentioned = {0};
    if (instance->kind == ENTITY_INSTANCE && instance->parent == class) {
        class_mentioned_entities(program->arena, program_scheme(program, instance)->body, &mentioned);
    }
    EACH (entity, mentioned) {
        if (*entity == type) {
            return true;
        }
    }
    return false;
}

static bool needs_packing(Program *program, const Entity *constructor) {
    Types dictionaries = dictionaries_of(program, signature_constructor(program, constructor).context);
    bool needed = false;
    EACH (dictionary, dictionaries) {
        const Entity *class = type_head(*dictionary);
        if (!class || class->kind != ENTITY_CLASS || class->coq.custom ||
            (class->coq.plain && class->as.class.superclasses.count)) {
            return false; /* It has no record, or one that depends on a class. */
        }
        for (uint32_t i = 0; i < program->world->defined.count && !needed && !class->coq.plain; i++) {
            needed = is_instance_at(program, program->world->defined.items[i], class, constructor->parent);
        }
    }
    return needed;
}

void packing_decide(Program *program, const Entity *type) {
    EACH (constructor, type->as.data.constructors) {
        (*constructor)->coq.packs = needs_packing(program, *constructor);
    }
}

static Term *record_type(Program *program, Type *constraint) {
    Arena *arena = program->arena;
    Types arguments = {0};
    Entity *class = type_spine(arena, constraint, &arguments)->as.con;
    CoqName name = class->coq.name;
    if (!class->coq.plain) {
        name.base = name_format(program->names, "%s__Dict", name.base->text);
    }
    Term *term = term_global(arena, name);
    EACH (argument, arguments) {
        term = term_app(arena, term, term_type(arena, *argument));
    }
    return term;
}

static Var *named(Program *program, const char *name) {
    return var_new(program->arena, name_of(program->names, name));
}

Binders packing_binders(Program *program, Types context) {
    Binders binders = {0};
    Types dictionaries = dictionaries_of(program, context);
    EACH (dictionary, dictionaries) {
        Var *var = var_new(program->arena, name_format(program->names, "dict_%u__", binders.count));
        vec_push(program->arena, &binders,
                 (Binder){.kind = BINDER_IMPLICIT, .var = var, .type = record_type(program, *dictionary)});
    }
    return binders;
}

Term *packing_constructor(Lowerer *lowerer, Entity *constructor, Types type_arguments, Span span) {
    Arena *arena = lowerer->arena;
    Term *term = lower_global(lowerer, constructor, (Types){0}, span);
    term->explicit_form = true;
    Slots slots = signature_slots(lowerer->program, constructor, type_arguments);
    EACH (slot, slots) {
        Term *argument = term_type(arena, slot->type);
        if (slot->kind == SLOT_DICTIONARY) {
            argument = term_cast(arena, term_hole(arena), argument);
        }
        if (slot->kind == SLOT_DICTIONARY && !type_head(slot->type)->coq.plain) {
            Var *record = named(lowerer->program, "dict__");
            argument = term_apply(arena, argument,
                                  VEC_OF(arena, Terms, term_hole(arena),
                                         lower_lambda(lowerer, record, term_local(arena, record))));
        }
        term = term_app(arena, term, argument);
    }
    return term;
}

/* `let H : C a := fun _ k__ => k__ record in` */
static void add_instance(Lowerer *lowerer, Type *constraint, Var *record, Steps *steps) {
    Arena *arena = lowerer->arena;
    steps_add_let(lowerer, steps, named(lowerer->program, "H"),
                  class_dictionary(lowerer->program, term_local(arena, record)));
    vec_last(*steps).functions.items[0].type = term_type(arena, constraint);
}

void packing_pattern(Lowerer *lowerer, const Pat *pat, Pattern *pattern, Steps *steps) {
    Arena *arena = lowerer->arena;
    Patterns arguments = {0};
    Slots slots = signature_slots(lowerer->program, pat->as.con.ref.entity,
                                  lower_types(lowerer, pat->as.con.type_arguments));
    EACH (slot, slots) {
        if (slot->kind != SLOT_DICTIONARY || type_head(slot->type)->coq.plain) {
            vec_push(arena, &arguments, pattern_wild(arena));
            continue;
        }
        Var *record = named(lowerer->program, "dict__");
        vec_push(arena, &arguments, pattern_var(arena, record));
        add_instance(lowerer, slot->type, record, steps);
    }
    vec_append(arena, &arguments, pattern->arguments);
    pattern->arguments = arguments;
    pattern->explicit_form = true;
}
