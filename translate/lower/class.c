#include "translate/lower/class.h"

#include "translate/entities/culprit.h"
#include "translate/gallina/term.h"
#include "translate/lower/override.h"
#include "translate/program/presence.h"
#include "translate/program/signature.h"

#include <stdlib.h>

void class_mentioned_entities(Arena *arena, Type *type, Entities *out) {
    if (!type) {
        return;
    }
    type = type_resolve(type);
    if (type->kind == TYPE_CON) {
        vec_push(arena, out, type->as.con->kind == ENTITY_CONSTRUCTOR ? type->as.con->parent : type->as.con);
    } else if (type->kind == TYPE_APP) {
        class_mentioned_entities(arena, type->as.app.function, out);
        class_mentioned_entities(arena, type->as.app.argument, out);
    } else if (type->kind == TYPE_SYNONYM) {
        vec_push(arena, out, type->as.synonym.entity);
        EACH (argument, type->as.synonym.arguments) {
            class_mentioned_entities(arena, *argument, out);
        }
    } else if (type->kind == TYPE_FORALL) {
        EACH (constraint, type->as.forall.context) {
            class_mentioned_entities(arena, *constraint, out);
        }
        class_mentioned_entities(arena, type->as.forall.body, out);
    }
}

static int compare_methods(const void *left, const void *right) {
    return name_compare((*(Entity *const *)left)->coq.name.base, (*(Entity *const *)right)->coq.name.base);
}

Entities class_fields(Program *program, const Entity *class) {
    Entities fields = {0};
    EACH (method, class->as.class.methods) {
        if ((*method)->coq.presence == COQ_DEFINED && !(*method)->coq.plain) {
            vec_push(program->arena, &fields, *method);
        }
    }
    if (fields.count) {
        qsort(fields.items, fields.count, sizeof(Entity *), compare_methods);
    }
    return fields;
}

CoqName class_field_name(Program *program, const Entity *method) {
    CoqName name = method->coq.name;
    if (!method->parent->coq.plain) {
        name.base = name_format(program->names, "%s__", name.base->text);
    }
    return name;
}

Term *class_dictionary(Program *program, Term *record) {
    Arena *arena = program->arena;
    Var *continuation = var_new(arena, name_of(program->names, "k__"));
    Binders binders =
        VEC_OF(arena, Binders, {.kind = BINDER_EXPLICIT}, {.kind = BINDER_EXPLICIT, .var = continuation});
    return term_fun(arena, binders, term_app(arena, term_local(arena, continuation), record));
}

static Term *method_type(Program *program, const Entity *method) {
    Scheme scheme = signature_own_scheme(program, method);
    return term_forall(program->arena, signature_binders(program, scheme.vars, scheme.context),
                       term_type(program->arena, scheme.body));
}

static bool mentions_cycle(Program *program, const Entity *method, const Set *cycle) {
    Scheme scheme = signature_own_scheme(program, method);
    Entities mentioned = {0};
    class_mentioned_entities(
        program->arena, type_forall(program->arena, scheme.vars, scheme.context, scheme.body), &mentioned);
    EACH (entity, mentioned) {
        if (set_has(cycle, *entity)) {
            return true;
        }
    }
    return false;
}

/* A method that cannot be a field costs only the definitions that use it. */
static void settle_method(Program *program, Entity *method, const Set *cycle) {
    Entity *class = method->parent;
    edits_exempt(program->edits, method->coq.name); /* They concern its default, which only instances use. */
    if (edits_find_skipped_method(program->edits, class->coq.name, method->coq.name.base)) {
        method->coq.plain = program->input->in_base;
        method->coq.presence = program->input->in_base ? COQ_DEFINED : COQ_SKIPPED;
        return;
    }
    const char *obstacle = presence_type_obstacle(program, method->type);
    if (!obstacle && mentions_cycle(program, method, cycle)) {
        obstacle = "its type is recursive through its own class, which Coq cannot express";
    }
    if (obstacle && !program->input->handwritten) {
        Definition *definition = program_add(program, method, method->coq.name, method->span);
        definition->among_types = true;
        program_omit(program, definition, obstacle, false);
    }
}

static Binders parameter_binders(Program *program, const Entity *class) {
    return signature_explicit_binders(program, class->as.class.parameters, (Types){0});
}

static Binders class_binders(Program *program, const Entity *class) {
    Binders binders = parameter_binders(program, class);
    Binders superclasses = signature_binders(program, (TypeVars){0}, class->as.class.superclasses);
    vec_append(program->arena, &binders, superclasses);
    return binders;
}

static Term *applied_to_parameters(Program *program, CoqName name, const Entity *class) {
    Term *term = term_global(program->arena, name);
    EACH (parameter, class->as.class.parameters) {
        term = term_app(program->arena, term, term_type(program->arena, (*parameter)->type));
    }
    return term;
}

/* `forall r__, (C__Dict a -> r__) -> r__` */
static Sentence *continuation_type(Program *program, const Entity *class, CoqName dictionary) {
    Arena *arena = program->arena;
    Var *result = var_new(arena, name_of(program->names, "r__"));
    Term *continuation =
        term_arrow(arena, applied_to_parameters(program, dictionary, class), term_local(arena, result));
    Term *body = term_forall(arena, VEC_OF(arena, Binders, {.kind = BINDER_EXPLICIT, .var = result}),
                             term_arrow(arena, continuation, term_local(arena, result)));
    return program_sentence(
        program, SENTENCE_DEFINITION,
        (Function){.name = class->coq.name, .binders = class_binders(program, class), .body = body});
}

/* `m {a} `{g__0__ : C a} : T := g__0__ _ (m__ a)` */
static Sentence *selector(Program *program, const Entity *class, const Entity *method) {
    Arena *arena = program->arena;
    Var *given = var_new(arena, name_of(program->names, "g__0__"));
    Function function = {.name = method->coq.name,
                         .binders = signature_binders(program, class->as.class.parameters, (Types){0}),
                         .type = method_type(program, method)};
    vec_push(arena, &function.binders,
             (Binder){.kind = BINDER_GENERALIZED,
                      .var = given,
                      .type = applied_to_parameters(program, class->coq.name, class)});
    Term *field = applied_to_parameters(program, class_field_name(program, method), class);
    function.body =
        term_apply(arena, term_local(arena, given), VEC_OF(arena, Terms, term_hole(arena), field));
    return program_sentence(program, SENTENCE_DEFINITION, function);
}

/* With `&`, Coq takes a dictionary's types from its context before it reads the fields. */
static Sentence *direct_inference(Program *program, const Entity *class, CoqName builder) {
    Buffer parameters = {.arena = program->arena};
    for (uint32_t i = 0; i < class->as.class.parameters.count; i++) {
        buffer_add_text(&parameters, " _");
    }
    return program_text(program, "Arguments %s%s & _.", builder.base->text, buffer_text(&parameters));
}

static void lower_declaration(Program *program, Definition *definition, const Entity *class) {
    Arena *arena = program->arena;
    Paragraph *paragraph = &definition->paragraph;
    CoqName name = class->coq.name;
    Inductive record = {.name = name, .parameters = class_binders(program, class)};
    Entities fields = class_fields(program, class);
    EACH (method, fields) {
        vec_push(arena, &record.members,
                 (Member){.name = class_field_name(program, *method), .type = method_type(program, *method)});
        vec_push(arena, &paragraph->defines, (*method)->coq.name);
        vec_push(arena, &definition->operators, (*method)->coq.name);
    }
    if (!class->coq.plain) {
        record.name.base = name_format(program->names, "%s__Dict", name.base->text);
        record.builder =
            (CoqName){name.module, name_format(program->names, "%s__Dict_Build", name.base->text)};
        record.parameters = parameter_binders(program, class);
        if (fields.count) {
            vec_push(arena, &paragraph->sentences, direct_inference(program, class, record.builder));
        }
        vec_push(arena, &paragraph->sentences, continuation_type(program, class, record.name));
        vec_push(arena, &paragraph->sentences, program_text(program, "Existing Class %s.", name.base->text));
        EACH (method, fields) {
            vec_push(arena, &paragraph->sentences, selector(program, class, *method));
        }
    }
    definition->sentence = NEW(arena, Sentence, .kind = class->coq.plain ? SENTENCE_CLASS : SENTENCE_RECORD);
    vec_push(arena, &definition->sentence->inductives, record);
}

static const char *find_obstacle(Program *program, const Entity *class) {
    if (class->problem) {
        return culprit_restate(program->world, "it uses ", class->problem);
    }
    const char *obstacle = presence_type_obstacle(program, class->type);
    const Types superclasses = presence_stated_constraints(program, class->as.class.superclasses);
    EACH (superclass, superclasses) {
        obstacle = obstacle ? obstacle : presence_type_obstacle(program, *superclass);
    }
    return obstacle;
}

void class_lower(Program *program, Entity *class, const Set *cycle) {
    CoqName name = class->coq.name;
    Definition *definition = program_add(program, class, name, class->span);
    definition->among_types = true;
    class->coq.plain = edits_find(program->edits, EDIT_SIMPLE_CLASS, name, name) != NULL;
    const char *obstacle = find_obstacle(program, class);
    if (edits_find(program->edits, EDIT_SKIP_CLASS, name, name)) {
        override_skip(program, definition, "an edit asks for that");
    } else if (!override_apply(program, definition) && obstacle) {
        program_omit(program, definition, obstacle, false);
    }
    EACH (method, class->as.class.methods) {
        if (definition->sentence) {
            override_member(program, *method);
        } else {
            settle_method(program, *method, cycle);
        }
    }
    if (!definition->sentence && !definition->hidden) {
        lower_declaration(program, definition, class);
    }
}
