#include "translate/program/program.h"

#include "translate/entities/culprit.h"
#include "translate/entities/readers.h"
#include "translate/gallina/term.h"
#include "translate/program/presence.h"

static Role role_of(const Entity *entity) {
    if (!entity) {
        return ROLE_FUNCTION;
    }
    if (entity->kind == ENTITY_CLASS) {
        return ROLE_CLASS;
    }
    if (entity->kind == ENTITY_INSTANCE) {
        return ROLE_INSTANCE;
    }
    if (entity->kind == ENTITY_INSTANCE_METHOD) {
        return ROLE_METHOD;
    }
    return entity_namespace(entity) == NAMESPACE_TYPE ? ROLE_TYPE : ROLE_FUNCTION;
}

static const char *describe(Program *program, const Entity *entity) {
    Arena *arena = program->arena;
    entity = entity_is_own_method(entity) ? entity->parent : entity;
    if (entity->kind == ENTITY_INSTANCE_METHOD) {
        const Definition *instance = program_find(entity->parent);
        return ARENA_JOIN(arena, entity->as.instance_method.method->name->text, " in ",
                          instance ? instance->record.haskell : describe(program, entity->parent));
    }
    if (entity->kind == ENTITY_INSTANCE && entity->type) {
        return arena_format(arena, "instance %s", type_show(arena, program_scheme(program, entity)->body));
    }
    return entity->name->text;
}

Definition *program_add(Program *program, Entity *entity, CoqName name, Span span) {
    Arena *arena = program->arena;
    bool placed = entity && entity->module == program->world->module; /* Lines are those of our own file. */
    Definition *definition = NEW(arena, Definition, .entity = entity, .name = name, .span = span,
                                 .number = program->definitions.count);
    definition->record = (Record){.name = coq_name_text(arena, name),
                                  .haskell = entity ? describe(program, entity) : name.base->text,
                                  .role = role_of(entity),
                                  .line = placed ? span.line : 0,
                                  .column = placed ? span.column : 0};
    definition->hidden = entity && !presence_is_ours(program, name);
    definition->paragraph.defines = definition->operators = (CoqNames){&definition->name, 1, 1};
    vec_push(arena, &program->definitions, definition);
    if (entity) {
        entity->memo.definition = definition;
    }
    if (!definition->hidden) {
        map_put(arena, &program->by_name, name.base, definition);
    }
    return definition;
}

Term *program_reference(Program *program, Entity *entity, Types type_arguments) {
    Term *term = term_global(program->arena, program_name(program, entity, (CoqName){0}));
    term->as.name.entity = entity;
    term->as.name.type_arguments = type_arguments;
    return term;
}

Term *program_constant(Program *program, const char *qualified_name) {
    return term_global(program->arena, coq_name_parse(program->names, qualified_name));
}

Term *program_failure(Program *program, Arena *arena, Type *type) {
    Entity *failure = world_known(program->world, KNOWN_PATTERN_FAILURE);
    Term *term = term_global(arena, program_name(program, failure, (CoqName){0}));
    term->as.name.entity = failure;
    term->as.name.type_arguments =
        VEC_OF(arena, Types, type ? type : type_unknown(program->arena, "an unknown type"));
    return term;
}

/* The head gets an entity of its own, which demands a Default for its one type argument. */
Term *program_needs_default(Program *program, Term *term, Type *type) {
    Arena *arena = program->arena;
    Term *head = term_head(term);
    if (head->kind != TERM_GLOBAL || !type) {
        return term;
    }
    TypeVar *var = type_var_new(arena, name_of(program->names, "r"), NULL);
    head->as.name.entity =
        NEW(arena, Entity, .kind = ENTITY_VALUE, .name = head->as.name.name.base,
            .type = type_forall(arena, VEC_OF(arena, TypeVars, var), (Types){0},
                                type_unknown(arena, "a constant")),
            .coq = {.name = head->as.name.name, .custom = true, .defaults = VEC_OF(arena, Types, var->type)});
    head->as.name.type_arguments = VEC_OF(arena, Types, type);
    return term;
}

const Scheme *program_scheme(Program *program, const Entity *entity) {
    Arena *arena = program->arena;
    if (!entity->memo.scheme) {
        const Scheme scheme =
            type_scheme(arena, entity->type ? entity->type : type_unknown(arena, "an unknown type"));
        ((Entity *)entity)->memo.scheme = arena_copy(arena, &scheme, sizeof scheme);
    }
    return entity->memo.scheme;
}

void program_mark(Definition *definition, Standing standing, const char *reason, bool asked) {
    Record *record = &definition->record;
    if (standing > record->standing) {
        record->standing = standing;
        record->reason = reason;
        record->asked = asked;
    }
}

Sentence *program_sentence(Program *program, SentenceKind kind, Function function) {
    return NEW(program->arena, Sentence, .kind = kind, .locality = LOCALITY_GLOBAL,
               .functions = VEC_OF(program->arena, Functions, function));
}

Sentence *program_text(Program *program, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *text = arena_vformat(program->arena, format, arguments);
    va_end(arguments);
    return NEW(program->arena, Sentence, .kind = SENTENCE_TEXT, .text = text);
}

void program_blame(Program *program, Definition *definition, const char *reason) {
    definition->record.cause = culprit_cause(program->world, reason);
}

void program_attribute(Program *program, const Definition *definition) {
    diag_attribute(program->diags, definition->record.cause, definition->record.name);
}

/* Tells those who cannot do without the entity, in any module, what its cause is. */
static void pass_cause_on(Definition *definition) {
    if (definition->entity) {
        definition->entity->coq.cause = definition->record.cause;
        definition->entity->coq.cause.indirect = true;
    }
}

static void complain(Program *program, const Definition *definition, Span at, const char *what,
                     const char *reason) {
    if (program->silent || definition->hidden) {
        return;
    }
    Span span = at.source ? at : definition->span;
    const Entity *entity = definition->entity;
    const bool optional =
        entity_is_own_method(entity) || entity_is_reader(entity) || entity_is_read_instance(entity);
    if (program->input->strict && !optional) {
        diag_error(program->diags, span, "`%s` cannot be translated: %s", definition->record.haskell, reason);
    } else {
        diag_warning(program->diags, span, "`%s` is %s: %s", definition->record.haskell, what, reason);
        program_attribute(program, definition);
    }
}

static void leave_comment(Program *program, Definition *definition, const char *reason, bool asked) {
    program_mark(definition, STANDING_SKIPPED, reason, asked);
    definition->sentence = program_text(program, "%s", "");
    definition->sentence->comment =
        arena_format(program->arena, "Skipped %s: %s.", definition->name.base->text, reason);
    definition->paragraph.sentences = (Sentences){0};
    definition->paragraph.defines = definition->operators = (CoqNames){0};
    definition->from_edit = true;
    if (definition->entity) {
        definition->entity->coq.presence = asked ? COQ_SKIPPED : COQ_UNAVAILABLE;
    }
    pass_cause_on(definition);
}

void program_omit(Program *program, Definition *definition, const char *reason, bool asked) {
    program_blame(program, definition, reason);
    if (!asked) {
        complain(program, definition, definition->span, "skipped", reason);
    }
    leave_comment(program, definition, reason, asked);
}

void program_pass_over(Program *program, Definition *definition, const char *reason) {
    program_blame(program, definition, reason);
    if (!program->silent && !definition->hidden) {
        diag_warning(program->diags, definition->span, "`%s` is skipped: %s", definition->record.haskell,
                     reason);
        program_attribute(program, definition);
    }
    leave_comment(program, definition, reason, false);
}

void program_assume(Program *program, Definition *definition, const char *reason, bool asked) {
    Function function = definition->sentence->functions.items[0];
    bool instance = definition->sentence->kind == SENTENCE_INSTANCE;
    if (!function.type) {
        Var *any = var_new(program->arena, name_of(program->names, "A"));
        function.binders =
            VEC_OF(program->arena, Binders,
                   {.kind = BINDER_IMPLICIT, .var = any, .type = program_constant(program, "Type")});
        function.type = term_local(program->arena, any);
    }
    function.body = NULL;
    function.decrease = (Decrease){0};
    definition->sentence = program_sentence(program, instance ? SENTENCE_INSTANCE : SENTENCE_AXIOM, function);
    definition->sentence->locality = instance ? LOCALITY_GLOBAL : LOCALITY_NONE;
    definition->sentence->comment = asked ? NULL : arena_format(program->arena, "An axiom: %s.", reason);
    definition->record.standing = STANDING_TOTAL;
    program_mark(definition, STANDING_AXIOM, reason, asked);
}

void program_axiomatize(Program *program, Definition *definition, Span at, const char *reason) {
    Entity *entity = definition->entity;
    if (definition->hidden || program->input->handwritten) {
        definition->sentence = NULL; /* Somebody else's Coq defines it. */
    } else if (!definition->sentence || !definition->sentence->functions.count ||
               (entity && !entity->coq.custom && presence_type_obstacle(program, entity->type))) {
        program_omit(program, definition, reason, false);
    } else {
        program_blame(program, definition, reason);
        if (entity && entity->kind == ENTITY_DATA) {
            pass_cause_on(definition);
        }
        complain(program, definition, at, "an axiom", reason);
        program_assume(program, definition, reason, false);
    }
}
