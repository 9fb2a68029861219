#include "translate/program/presence.h"

#include "support/coq_scanner.h"
#include "translate/entities/culprit.h"
#include "translate/entities/instance.h"
#include "translate/entities/quantified.h"

enum { DEEPEST_ABSENT_CLASS = 8, WIDEST_NAMED_TUPLE = 7 };

/* Any unqualified word outside comments may be a definition. Mistaking a use for one only leaves the
 * verdict to Coq. */
static void read_words(Program *program, Bytes text) {
    for (CoqScanner scanner = coq_scanner_start(text); scanner.kind != COQ_END;
         coq_scanner_advance(&scanner)) {
        if (scanner.kind == COQ_WORD) {
            Name word = name_intern(program->names, scanner.text);
            set_add(program->arena, &program->supplied, word);
            program->supplies_instances |= name_is(word, "Instance") || name_is(word, "Require");
        }
    }
}

static void read_additions(Program *program, EditKind kind) {
    EditList additions = edits_of_kind(program->edits, kind);
    EACH (edit, additions) {
        if ((*edit)->name.base != program->module) {
            continue;
        }
        const Sentence *sentence = (*edit)->sentence;
        program->supplies_instances |= sentence->kind == SENTENCE_INSTANCE;
        EACH (function, sentence->functions) {
            set_add(program->arena, &program->supplied, function->name.base);
        }
        EACH (inductive, sentence->inductives) {
            set_add(program->arena, &program->supplied, inductive->name.base);
            EACH (member, inductive->members) {
                set_add(program->arena, &program->supplied, member->name.base);
            }
        }
    }
}

void presence_read_supplies(Program *program) {
    read_words(program, program->preamble);
    read_words(program, program->midamble);
    read_additions(program, EDIT_ADD);
    read_additions(program, EDIT_ADD_TYPE);
    const EditList skips = edits_of_kind(program->edits, EDIT_SKIP_MODULE);
    EACH (edit, skips) {
        program->skips_modules |= !(*edit)->built_in;
    }
    program->supplies_instances &= !program->input->in_base;
}

bool presence_is_ours(const Program *program, CoqName name) {
    return name.module ? name.module == program->module : !program->input->in_base;
}

bool presence_lacks_tuple(const Entity *entity) {
    uint32_t arity = 0;
    return entity_is_tuple(entity, &arity) && arity > WIDEST_NAMED_TUPLE;
}

bool presence_is_in_skipped_module(Program *program, CoqName name) {
    const Edit *edit = name.module ? edits_find_module(program->edits, EDIT_SKIP_MODULE, name.module) : NULL;
    return edit && !edit->built_in;
}

static bool names_module(Bytes text, Name module) {
    for (CoqScanner scanner = coq_scanner_start(text); scanner.kind != COQ_END;
         coq_scanner_advance(&scanner)) {
        if (scanner.kind == COQ_WORD && bytes_equal(scanner.text, bytes_of(module->text))) {
            return true;
        }
    }
    return false;
}

/* `skip module` drops a `Require`, but the module's own Coq or another import may load the library. */
static bool is_loaded_anyway(Program *program, const Entity *entity) {
    const Name library = entity->coq.name.module;
    const bool *known = map_get(&program->loaded, library);
    if (!known) {
        const Name import = world_import_leading_to(program->world, entity->module);
        const bool by_hand = names_module(program->preamble, library);
        if (import && !by_hand) {
            vec_push(program->arena, &program->loaders, edits_rename_module(program->edits, import));
        }
        known = NEW(program->arena, bool, import || by_hand);
        map_put(program->arena, &program->loaded, library, known);
    }
    /* Where the alternative is an error, Coq may as well have the last word. */
    return *known || (program->input->strict && !entity->in_base && entity->kind != ENTITY_CLASS);
}

bool presence_has(Program *program, Entity *entity) {
    bool missing = entity_is_missing(entity);
    bool defined = !missing && entity->coq.presence == COQ_DEFINED;
    if (defined &&
        (!program->skips_modules || entity->kind == ENTITY_INSTANCE ||
         !presence_is_in_skipped_module(program, entity->coq.name) || is_loaded_anyway(program, entity))) {
        return entity != world_known(program->world, KNOWN_EQUALITY);
    }
    bool renamed = false;
    CoqName name = program_rename(program, entity, (CoqName){0}, &renamed);
    if ((renamed && (missing || !coq_name_equal(name, entity->coq.name))) ||
        (defined && name.module != entity->module)) {
        return true;
    }
    if (!missing && entity->coq.presence == COQ_UNAVAILABLE) {
        return false;
    }
    if (!name.module || presence_is_in_skipped_module(program, name)) {
        return set_has(&program->supplied, name.base);
    }
    if (entity->kind == ENTITY_INSTANCE && !entity->in_base) {
        return program->supplies_instances;
    }
    return missing && world_module_status(program->world, name.module) == MODULE_COQ_ONLY;
}

bool presence_is_retyped(Program *program, Type *type) {
    type = type_resolve(type);
    if (type->kind == TYPE_APP) {
        return presence_is_retyped(program, type->as.app.function) ||
               presence_is_retyped(program, type->as.app.argument);
    }
    Entity *entity = type->kind == TYPE_SYNONYM ? type->as.synonym.entity : type_head(type);
    return entity && entity->kind != ENTITY_CLASS && entity->coq.name.base &&
           (!coq_name_equal(program_name(program, entity, (CoqName){0}), entity->coq.name) ||
            (entity->coq.custom && entity->coq.name.module != entity->module));
}

static const char *explain(Program *program, const Entity *entity) {
    Arena *arena = program->arena;
    const char *name = entity->name->text;
    if (entity_is_missing(entity)) {
        return entity->module ? arena_format(arena, "it uses `%s`, which we do not have from module %s", name,
                                             entity->module->text)
                              : arena_format(arena, "it uses `%s`, which comes from a missing module", name);
    }
    if (entity->kind == ENTITY_INSTANCE && entity->type) {
        name = arena_format(arena, "instance %s", type_show(arena, program_scheme(program, entity)->body));
    }
    if (entity->coq.presence == COQ_DEFINED && presence_is_in_skipped_module(program, entity->coq.name)) {
        return arena_format(arena, "it uses `%s`, whose module %s is skipped by an edit", name,
                            entity->coq.name.module->text);
    }
    if (entity->in_base) {
        return arena_format(arena, "it uses `%s`, which the base library leaves out", name);
    }
    return arena_format(arena, "it uses `%s`, which is %s", name,
                        entity->coq.presence == COQ_SKIPPED ? "skipped by an edit" : "not translated");
}

/* The base library leaves out an instance along with its class or its type. */
static const Entity *culprit_for(Program *program, const Entity *entity) {
    if (!entity->in_base || entity->kind != ENTITY_INSTANCE || !entity->type) {
        return entity;
    }
    if (entity->parent && !presence_has(program, entity->parent)) {
        return entity->parent;
    }
    const Type *head = type_expand(program_scheme(program, entity)->body);
    Entity *type = head->kind == TYPE_APP ? type_head(head->as.app.argument) : NULL;
    return type && !presence_has(program, type) ? type : entity;
}

const char *presence_explain(Program *program, const Entity *entity) {
    return culprit_note(program->world, explain(program, entity), culprit_for(program, entity));
}

bool presence_states_constraint(Program *program, Type *constraint) {
    Entity *class = type_head(quantified_conclusion(constraint));
    return !class || class == world_known(program->world, KNOWN_EQUALITY) ||
           (class != world_known(program->world, KNOWN_COERCIBLE) && presence_has(program, class));
}

static const char *first_obstacle(Program *program, Types types) {
    const char *obstacle = NULL;
    for (uint32_t i = 0; i < types.count && !obstacle; i++) {
        obstacle = presence_type_obstacle(program, types.items[i]);
    }
    return obstacle;
}

static bool has_unstatable_argument(Program *program, Type *constraint) {
    Types arguments = {0};
    type_spine(program->arena, constraint, &arguments);
    return first_obstacle(program, arguments) != NULL;
}

static void add_stated(Program *program, Type *constraint, Types *out, uint32_t depth) {
    if (presence_states_constraint(program, constraint)) {
        vec_push(program->arena, out, constraint);
        return;
    }
    const Types implied = constraint_superclasses(program->arena, constraint);
    for (uint32_t i = 0; i < implied.count && depth < DEEPEST_ABSENT_CLASS; i++) {
        /* A superclass such as `Ord (Token s)` may be the very reason why the class is absent. */
        if (!has_unstatable_argument(
                program, type_head(quantified_conclusion(constraint))->as.class.superclasses.items[i])) {
            add_stated(program, implied.items[i], out, depth + 1);
        }
    }
}

Types presence_stated_constraints(Program *program, Types context) {
    uint32_t plain = 0;
    while (plain < context.count && presence_states_constraint(program, context.items[plain])) {
        plain++;
    }
    Types stated = VEC_SLICE(context, 0U, plain);
    for (uint32_t i = plain; i < context.count; i++) {
        add_stated(program, context.items[i], &stated, 0);
    }
    return stated;
}

/* Coq can state a constraint only with the dictionaries of its superclasses. */
static const char *instance_obstacle(Program *program, Types constraints, uint32_t depth) {
    const char *obstacle = NULL;
    for (uint32_t i = 0; i < constraints.count && !obstacle && depth < DEEPEST_ABSENT_CLASS; i++) {
        const Evidence evidence = instance_find(program->world, constraints.items[i]);
        if (evidence.instance && presence_states_constraint(program, constraints.items[i])) {
            obstacle = presence_has(program, evidence.instance)
                           ? instance_obstacle(program, evidence.context, depth + 1)
                           : presence_explain(program, evidence.instance);
        }
    }
    return obstacle;
}

static const char *argument_obstacle(Program *program, Type *application) {
    Type *argument = application->as.app.argument;
    const char *obstacle = presence_type_obstacle(program, argument);
    const Entity *class = type_head(argument);
    if (obstacle || !class || class->kind != ENTITY_CLASS) {
        return obstacle;
    }
    EACH (parameter, class->as.class.parameters) {
        if (entity_is_tuple(type_head(application), NULL) && (*parameter)->kind &&
            type_is_function((*parameter)->kind, NULL, NULL)) {
            return arena_format(program->arena,
                                "its type has `%s` in a tuple, where it is too large for Coq's universes",
                                class->name->text);
        }
    }
    return instance_obstacle(program, constraint_superclasses(program->arena, argument), 0);
}

static const char *forall_obstacle(Program *program, Type *type) {
    const char *obstacle =
        first_obstacle(program, presence_stated_constraints(program, type->as.forall.context));
    return obstacle ? obstacle : presence_type_obstacle(program, type->as.forall.body);
}

static const char *synonym_obstacle(Program *program, Type *type) {
    Entity *synonym = type->as.synonym.entity;
    if (presence_has(program, synonym)) {
        return first_obstacle(program, type->as.synonym.arguments);
    }
    const char *obstacle = presence_type_obstacle(program, type->as.synonym.expansion);
    /* Only the synonym's own module knows which imports a name in it may be from. */
    return obstacle && synonym->coq.cause.kind == CAUSE_MODULE
               ? culprit_note(program->world, arena_string(program->arena, obstacle), synonym)
               : obstacle;
}

const char *presence_type_obstacle(Program *program, Type *type) {
    if (!type) {
        return "its type is unknown";
    }
    type = type_resolve(type);
    switch (type->kind) {
    case TYPE_VAR:
        return NULL;
    case TYPE_CON:
        if (type->as.con == world_known(program->world, KNOWN_EQUALITY)) {
            return "its type has an equality constraint";
        }
        if (presence_lacks_tuple(type->as.con)) {
            return "its type has a tuple of more than seven parts without all of them";
        }
        return presence_has(program, type->as.con) ? NULL : presence_explain(program, type->as.con);
    case TYPE_APP: {
        Types items = {0};
        uint32_t arity = 0;
        if (presence_lacks_tuple(type_head(type)) &&
            entity_is_tuple(type_spine(program->arena, type, &items)->as.con, &arity) &&
            items.count == arity) {
            return first_obstacle(program, items);
        }
        const char *obstacle = presence_type_obstacle(program, type->as.app.function);
        return obstacle ? obstacle : argument_obstacle(program, type);
    }
    case TYPE_SYNONYM:
        return synonym_obstacle(program, type);
    case TYPE_FORALL:
        return forall_obstacle(program, type);
    case TYPE_META:
        return "its type is unknown";
    case TYPE_UNKNOWN:
        return culprit_restate(program->world, "its type involves ",
                               type->as.unknown ? type->as.unknown : "something unknown");
    }
    UNREACHABLE();
}
