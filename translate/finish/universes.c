/* A type is large if a constructor quantifies over types: it lies above all that the quantifier ranges over.
 * So the quantifier cannot be instantiated with that type itself, or range over whatever a class's methods
 * do while the type is an instance of the class.
 *
 * Where the type's own module shows such a use, the type is declared to be in Set, and then no use of it can
 * fail. A use that only another module makes leaves just that definition unchecked. */
#include "translate/finish/universes.h"

#include "translate/gallina/term.h"
#include "translate/program/signature.h"
#include "translate/program/towering.h"

/* What a quantifier in a field must be like to count. */
typedef enum {
    QUANTIFIER_ANY,
    QUANTIFIER_APPLIED,     /* A variable is applied under it. */
    QUANTIFIER_CONSTRAINED, /* It has a context. */
} Quantifier;

static bool applies_variable(Type *type) {
    type = type_expand(type);
    if (type->kind == TYPE_FORALL) {
        return applies_variable(type->as.forall.body);
    }
    return type->kind == TYPE_APP &&
           (type_expand(type->as.app.function)->kind == TYPE_VAR || applies_variable(type->as.app.function) ||
            applies_variable(type->as.app.argument));
}

static bool is_quantified(Type *type, Quantifier wanted) {
    type = type_expand(type);
    if (type->kind == TYPE_FORALL) {
        return wanted == QUANTIFIER_ANY || (wanted == QUANTIFIER_APPLIED && applies_variable(type)) ||
               (wanted == QUANTIFIER_CONSTRAINED && type->as.forall.context.count) ||
               is_quantified(type->as.forall.body, wanted);
    }
    return type->kind == TYPE_APP &&
           (is_quantified(type->as.app.function, wanted) || is_quantified(type->as.app.argument, wanted));
}

static bool has_quantified_field(Program *program, const Entity *type, Quantifier wanted) {
    EACH (constructor, type->as.data.constructors) {
        if ((*constructor)->type && is_quantified(program_scheme(program, *constructor)->body, wanted)) {
            return true;
        }
    }
    return false;
}

/* A type in `type` that has a polymorphic field and is still large, or NULL. */
static Entity *find_large_type(Program *program, Type *type) {
    type = type_expand(type);
    if (type->kind == TYPE_APP) {
        Entity *found = find_large_type(program, type->as.app.function);
        return found ? found : find_large_type(program, type->as.app.argument);
    }
    if (type->kind == TYPE_FORALL) {
        return find_large_type(program, type->as.forall.body);
    }
    Entity *entity = type->kind == TYPE_CON ? type->as.con : NULL;
    return entity && entity->kind == ENTITY_DATA && !entity->coq.oversized &&
                   has_quantified_field(program, entity, QUANTIFIER_ANY)
               ? entity
               : NULL;
}

static bool is_ours(const Definition *definition) {
    return definition && definition->entity && !definition->hidden && !definition->from_edit;
}

static void leave_unchecked(Program *program, Definition *definition, const Entity *culprit) {
    const char *reason = arena_format(
        program->arena, "`%s` is too large for Coq's universes here, so they are not checked (unsound)",
        culprit->name->text);
    if (definition->entity->kind != ENTITY_INSTANCE_METHOD && definition->record.standing < STANDING_AXIOM) {
        diag_warning(program->diags, definition->span, "`%s` rests on an assumption: %s",
                     definition->record.haskell, reason);
        program_blame(program, definition, reason);
        program_attribute(program, definition);
    }
    program_mark(definition, STANDING_AXIOM, reason, false);
    definition->unchecked = true;
}

static bool declares(const Sentence *sentence, Program *program, const Entity *type) {
    for (uint32_t i = 0; sentence && i < sentence->inductives.count; i++) {
        if (coq_name_equal(sentence->inductives.items[i].name,
                           signature_inductive_name(program, type, type->coq.name))) {
            return true;
        }
    }
    return false;
}

/* The definition whose sentence declares the type: its own, or that of the first of its block. */
static Definition *declarer_of(Program *program, const Entity *type) {
    Definition *own = program_find(type);
    if (!is_ours(own) || !type->coq.mutual) {
        return is_ours(own) && declares(own->sentence, program, type) ? own : NULL;
    }
    EACH (other, program->definitions) {
        if (declares((*other)->sentence, program, type)) {
            return *other;
        }
    }
    return NULL;
}

/* Puts the type and the rest of its block in Set. False if its declaration is not ours to change. */
static bool shrink(Program *program, Entity *type) {
    Definition *declarer = type->coq.oversized ? NULL : declarer_of(program, type);
    if (!declarer) {
        return type->coq.oversized;
    }
    EACH (inductive, declarer->sentence->inductives) {
        Term *sort = inductive->arity;
        sort = sort->kind == TERM_FORALL ? sort->as.binder.body : sort;
        *sort = *program_constant(program, "Set");
        const Definition *member = map_get(&program->by_name, inductive->name.base);
        if (member && member->entity) {
            member->entity->coq.oversized = true;
        }
    }
    type->coq.oversized = true;
    leave_unchecked(program, declarer, type);
    return true;
}

/* For a large type that a constructor stores in one of the library's containers, the constructor's type. */
typedef MAP(Type *) Keepers;

typedef struct {
    TermVisitor visitor;
    Program *program;
    TypeVars method_variables; /* Those of the lifted method being read, beyond its instance's. */
    const Entity *culprit;     /* A type of another module. */
    const Set *mapped;         /* Types with an instance whose methods have type variables of their own. */
    const Keepers *keepers;
    MAP(Type *) fields; /* The same, for each variable that a pattern binds to a field of a stored type. */
    Set boxed;          /* Vars. */
    Towering *towering;
} LevelCheck;

static bool mentions_entity(Type *type, const Entity *entity) {
    type = type_expand(type);
    return type->kind == TYPE_APP ? mentions_entity(type->as.app.function, entity) ||
                                        mentions_entity(type->as.app.argument, entity)
                                  : type->kind == TYPE_CON && type->as.con == entity;
}

/* What a use of a constructor gives for its existential variables and indices. */
static Types own_arguments(Program *program, const Term *term) {
    const Entity *entity = term->kind == TERM_GLOBAL ? term->as.name.entity : NULL;
    Types arguments = {0};
    if (!entity || entity->kind != ENTITY_CONSTRUCTOR || entity->in_base || !entity->parent ||
        program_scheme(program, entity)->vars.count != term->as.name.type_arguments.count) {
        return arguments;
    }
    TypeVars own = signature_constructor(program, entity).own;
    EACH (var, own) {
        vec_push(
            program->arena, &arguments,
            term->as.name.type_arguments.items[type_vars_index(program_scheme(program, entity)->vars, *var)]);
    }
    return arguments;
}

static void blame(LevelCheck *check, Entity *culprit) {
    if (culprit && !shrink(check->program, culprit) && !check->culprit) {
        check->culprit = culprit;
    }
}

static void note_fields(LevelCheck *check, const Pattern *pattern) {
    Type *keeper =
        pattern->entity && pattern->entity->parent ? map_get(check->keepers, pattern->entity->parent) : NULL;
    EACH (argument, pattern->arguments) {
        if (keeper && (*argument)->var) {
            map_put(check->program->scratch, &check->fields, (*argument)->var, keeper);
        }
        note_fields(check, *argument);
    }
}

/* The quantifier of a stored type lies below the library's universe, and `f a` does not once `f` is known.
 * The types that are stored beside it are apt to share that quantifier. */
static void examine_stored(LevelCheck *check, const Term *head) {
    const Entity *entity = head->kind == TERM_GLOBAL ? head->as.name.entity : NULL;
    Type *keeper = head->kind == TERM_LOCAL   ? map_get(&check->fields, head->as.name.var)
                   : entity && entity->parent ? map_get(check->keepers, entity->parent)
                                              : NULL;
    Entity *large = keeper ? find_large_type(check->program, keeper) : NULL;
    while (large && shrink(check->program, large)) {
        large = find_large_type(check->program, keeper);
    }
    blame(check, large);
}

static void examine_application(LevelCheck *check, const Term *term) {
    const Entity *head = term->as.app.head->kind == TERM_GLOBAL ? term->as.app.head->as.name.entity : NULL;
    EACH (argument, term->as.app.arguments) {
        if (argument->value->kind != TERM_TYPE) {
            continue;
        }
        if (head && head->coq.packs) {
            blame(check, mentions_entity(argument->value->as.type, head->parent) ? head->parent : NULL);
        } else {
            blame(check, find_large_type(check->program, argument->value->as.type));
            if (applies_variable(argument->value->as.type)) {
                examine_stored(check, term->as.app.head);
            }
        }
    }
}

/* Such as `[a] -> [a]`, which Coq is apt to infer at the level of the library's combinators. */
static bool is_open_compound(Arena *arena, Type *type) {
    TypeVars vars = {0};
    type_free_vars(arena, type, &vars);
    return vars.count && type_expand(type)->kind == TYPE_APP;
}

/* A polymorphic function that Coq's termination checker does not accept is itself an argument of the library.
 */
static bool is_boxed(const Function *local) {
    const Term *head = term_head(local->body);
    return local->binders.count && head->kind == TERM_GLOBAL &&
           name_is(head->as.name.name.module, "HsToCoq.Mutual");
}

static void examine_term(TermVisitor *visitor, Term *term) {
    LevelCheck *check = (LevelCheck *)visitor;
    Program *program = check->program;
    if (term->kind == TERM_APP) {
        examine_application(check, term);
    } else if (term->kind == TERM_LET && is_boxed(term->as.let.definition)) {
        set_add(program->scratch, &check->boxed, term->as.let.definition->var);
    } else if (term->kind == TERM_LOCAL && set_has(&check->boxed, term->as.name.var)) {
        EACH (argument, term->as.name.type_arguments) {
            blame(check, find_large_type(program, *argument));
        }
    } else if (term->kind == TERM_MATCH) {
        EACH (branch, term->as.match.branches) {
            EACH (pattern, branch->patterns) {
                note_fields(check, *pattern);
            }
        }
    }
    Types arguments = own_arguments(program, term);
    EACH (argument, arguments) {
        Entity *type = term->as.name.entity->parent;
        if (mentions_entity(*argument, type)) {
            blame(check, type);
        } else if (type_mentions_any(program->arena, *argument, check->method_variables) ||
                   (set_has(check->mapped, type) && is_open_compound(program->arena, *argument))) {
            shrink(program, type);
        }
    }
    term_visit_children(visitor, term);
}

/* The type of this module that a lifted method's instance is for, or NULL. */
static Entity *instance_type(Program *program, const Entity *method) {
    if (method->kind != ENTITY_INSTANCE_METHOD) {
        return NULL;
    }
    Type *head = type_expand(program_scheme(program, method->parent)->body);
    Entity *type = head->kind == TYPE_APP ? type_head(head->as.app.argument) : NULL;
    return type && type->kind == ENTITY_DATA && program_find(type) ? type : NULL;
}

/* Whether a constructor hides a type constructor together with its instance of some class. */
static bool packs_higher_class(Program *program, const Entity *type) {
    EACH (constructor, type->as.data.constructors) {
        const ConstructorShape shape = signature_constructor(program, *constructor);
        EACH (var, shape.own) {
            if (shape.context.count && (*var)->kind && type_is_function((*var)->kind, NULL, NULL)) {
                return true;
            }
        }
    }
    return false;
}

static void examine_instance(Program *program, Entity *type, const Entity *method, Set *mapped) {
    const bool maps = signature_own_scheme(program, method).vars.count > 0;
    if (maps) {
        set_add(program->arena, mapped, type);
    }
    if (has_quantified_field(program, type, QUANTIFIER_CONSTRAINED) ||
        (maps &&
         (has_quantified_field(program, type, QUANTIFIER_APPLIED) || packs_higher_class(program, type)))) {
        shrink(program, type);
    }
}

static bool mentions_oversized(Type *type) {
    type = type_expand(type);
    return type->kind == TYPE_APP
               ? mentions_oversized(type->as.app.function) || mentions_oversized(type->as.app.argument)
               : type->kind == TYPE_CON && type->as.con->coq.oversized;
}

/* An existential beside an oversized type, as in a view of one, takes its types from that. */
static bool follows_oversized(Program *program, const Entity *type) {
    EACH (constructor, type->as.data.constructors) {
        if (signature_constructor(program, *constructor).own.count &&
            mentions_oversized(program_scheme(program, *constructor)->body)) {
            return true;
        }
    }
    return false;
}

/* Whether a constructor holds an instance for one of the type's own parameters that is a type constructor. */
static bool constrains_constructor(Program *program, const Entity *type) {
    EACH (constructor, type->as.data.constructors) {
        const ConstructorShape shape = signature_constructor(program, *constructor);
        TypeVars constrained = {0};
        for (uint32_t i = 0; shape.own.count && i < shape.context.count; i++) {
            type_free_vars(program->arena, shape.context.items[i], &constrained);
        }
        EACH (var, constrained) {
            if (type_vars_index(shape.own, *var) < 0 && (*var)->kind &&
                type_is_function((*var)->kind, NULL, NULL)) {
                return true;
            }
        }
    }
    return false;
}

/* Such a type lies above all that the parameter can be applied to, so `m (Ref m a)` is refused. */
static void examine_operands(Program *program, Type *type, bool is_operand) {
    type = type_expand(type);
    if (type->kind == TYPE_FORALL) {
        examine_operands(program, type->as.forall.body, is_operand);
    } else if (type->kind == TYPE_APP) {
        examine_operands(program, type->as.app.function, is_operand);
        examine_operands(program, type->as.app.argument,
                         is_operand || type_spine(NULL, type, NULL)->kind == TYPE_VAR);
    } else if (is_operand && type->kind == TYPE_CON && type->as.con->kind == ENTITY_DATA &&
               program_find(type->as.con) && constrains_constructor(program, type->as.con)) {
        shrink(program, type->as.con);
    }
}

static void examine_signatures(Program *program) {
    bool any = false;
    EACH (entity, program->world->defined) {
        any = any || ((*entity)->kind == ENTITY_CONSTRUCTOR && (*entity)->type &&
                      program_scheme(program, *entity)->context.count);
    }
    EACH (entity, program->world->defined) {
        if (any && (*entity)->type && (*entity)->coq.presence == COQ_DEFINED) {
            examine_operands(program, (*entity)->type, false);
        }
    }
}

static void find_stored(Program *program, Type *keeper, Type *type, bool in_container, Keepers *keepers) {
    const Entity *head = type_head(type);
    const bool is_data = head && head->kind == ENTITY_DATA && !type_is_function(type, NULL, NULL);
    if (in_container && is_data && !head->in_base &&
        has_quantified_field(program, head, QUANTIFIER_APPLIED)) {
        map_put(program->arena, keepers, head, keeper);
    }
    for (type = type_expand(type); type->kind == TYPE_APP; type = type_expand(type->as.app.function)) {
        find_stored(program, keeper, type->as.app.argument, in_container || (is_data && head->in_base),
                    keepers);
    }
}

static Keepers find_keepers(Program *program) {
    Keepers keepers = {0};
    EACH (entity, program->world->defined) {
        if ((*entity)->kind == ENTITY_CONSTRUCTOR && (*entity)->type) {
            Type *keeper = program_scheme(program, *entity)->body;
            find_stored(program, keeper, keeper, false, &keepers);
        }
    }
    return keepers;
}

static bool has_body(const Definition *definition) {
    return is_ours(definition) && definition->sentence && definition->sentence->functions.count;
}

/* `check` has what is known of the whole module. */
static void examine_definition(LevelCheck check, Definition *definition) {
    Program *program = check.program;
    arena_clear(program->scratch);
    if (instance_type(program, definition->entity)) {
        check.method_variables = signature_own_scheme(program, definition->entity).vars;
    }
    if (has_body(definition)) {
        sentence_visit(&check.visitor, definition->sentence);
    }
    const Entities causes = towering_causes(check.towering, definition);
    EACH (cause, causes) {
        blame(&check, *cause);
    }
    if (check.culprit) {
        leave_unchecked(program, definition, check.culprit);
    }
}

void universes_relax(Program *program) {
    if (program->input->in_base || program->silent) {
        return;
    }
    examine_signatures(program);
    Set mapped = {0};
    EACH (each, program->definitions) {
        Entity *type = has_body(*each) ? instance_type(program, (*each)->entity) : NULL;
        if (type) {
            examine_instance(program, type, (*each)->entity, &mapped);
        }
    }
    Towering towering = {.program = program};
    const Keepers keepers = find_keepers(program);
    const LevelCheck check = {.visitor = {examine_term},
                              .program = program,
                              .mapped = &mapped,
                              .keepers = &keepers,
                              .towering = &towering};
    EACH (each, program->definitions) {
        if (is_ours(*each) && (*each)->sentence) {
            examine_definition(check, *each);
        }
    }
    EACH (each, program->definitions) {
        Entity *type = is_ours(*each) ? (*each)->entity : NULL;
        if (type && type->kind == ENTITY_DATA && follows_oversized(program, type)) {
            shrink(program, type);
        }
    }
}
