#include "translate/lower/data.h"

#include "translate/entities/culprit.h"
#include "translate/entities/instance.h"
#include "translate/gallina/term.h"
#include "translate/lower/override.h"
#include "translate/lower/packing.h"
#include "translate/lower/positivity.h"
#include "translate/program/presence.h"
#include "translate/program/signature.h"

static Edit *find_edit(Program *program, EditKind kind, const Entity *entity) {
    return edits_find(program->edits, kind, entity->coq.name, entity->coq.name);
}

/* Parameters and indices */

enum { WIDEST_MASK = 31 };

static uint32_t parameter_count(const Entity *type) {
    return type->as.data.parameters.count - type->coq.index_count;
}

/* The parameters end where some constructor's result has anything but a new variable. */
static void count_indices(Program *program, Entity *type) {
    uint32_t count = type->as.data.parameters.count;
    EACH (constructor, type->as.data.constructors) {
        Types arguments = signature_constructor(program, *constructor).parameters;
        TypeVars seen = {0};
        for (uint32_t i = 0; i < count && i < arguments.count; i++) {
            Type *argument = type_expand(arguments.items[i]);
            if (argument->kind != TYPE_VAR || type_vars_index(seen, argument->as.var) >= 0) {
                count = i;
            } else {
                vec_push(program->arena, &seen, argument->as.var);
            }
        }
    }
    const Edit *edit = find_edit(program, EDIT_DATA_TYPE_ARGUMENTS, type);
    if (edit && edit->words.count < count) {
        count = edit->words.count;
    }
    type->coq.index_count = type->as.data.parameters.count - count;
}

/* Whether every constructor's result has a variable at that position, and not at an earlier one. */
static bool is_uniform(Program *program, const Entity *type, uint32_t position) {
    EACH (constructor, type->as.data.constructors) {
        Types arguments = {0};
        type_spine(program->arena, signature_constructor(program, *constructor).result, &arguments);
        if (position >= arguments.count || type_expand(arguments.items[position])->kind != TYPE_VAR ||
            constraints_contain(VEC_SLICE(arguments, 0U, position), arguments.items[position])) {
            return false;
        }
    }
    return true;
}

/* In `Vec n a`, only `n` varies. Were `a` an index too, a vector of vectors would be too large a type. */
static void find_late_parameters(Program *program, Entity *type) {
    uint32_t total = type->as.data.parameters.count;
    if (type->coq.index_count < 2 || total > WIDEST_MASK ||
        find_edit(program, EDIT_DATA_TYPE_ARGUMENTS, type) || find_edit(program, EDIT_DATA_KINDS, type) ||
        find_edit(program, EDIT_POLYKINDS, type)) {
        return;
    }
    uint32_t mask = 0;
    uint32_t index_count = total;
    for (uint32_t i = 0; i < total; i++) {
        if (is_uniform(program, type, i)) {
            mask |= 1U << i;
            index_count--;
        }
    }
    if (index_count < type->coq.index_count) {
        type->coq.parameter_mask = mask;
        type->coq.index_count = index_count;
    }
}

static TypeVars select_variables(Arena *arena, const Entity *type, bool want_indices) {
    Types parts[2];
    signature_split_arguments(arena, type, type_vars_types(arena, type->as.data.parameters), &parts[0],
                              &parts[1]);
    TypeVars vars = {0};
    EACH (var, parts[want_indices]) {
        vec_push(arena, &vars, (*var)->as.var);
    }
    return vars;
}

/* Coq wants the members of a mutual block to have the same parameters. The rest become indices. */
static void share_parameters(Entities group) {
    TypeVars first = group.items[0]->as.data.parameters;
    uint32_t count = first.count;
    EACH (member, group) {
        count = parameter_count(*member) < count ? parameter_count(*member) : count;
        for (uint32_t i = 0; i < count; i++) {
            if (!type_equal(first.items[i]->kind, (*member)->as.data.parameters.items[i]->kind)) {
                count = i;
            }
        }
    }
    EACH (member, group) {
        (*member)->coq.index_count = (*member)->as.data.parameters.count - count;
        (*member)->coq.mutual = group.count > 1;
    }
}

/* Constructors */

static Type *expand_synonyms(Arena *arena, Type *type, const Set *synonyms) {
    type = type_resolve(type);
    if (type->kind == TYPE_APP) {
        return type_app(arena, expand_synonyms(arena, type->as.app.function, synonyms),
                        expand_synonyms(arena, type->as.app.argument, synonyms));
    }
    if (type->kind == TYPE_FORALL) {
        return type_forall(arena, type->as.forall.vars, type->as.forall.context,
                           expand_synonyms(arena, type->as.forall.body, synonyms));
    }
    if (type->kind != TYPE_SYNONYM) {
        return type;
    }
    if (set_has(synonyms, type->as.synonym.entity)) {
        return expand_synonyms(arena, type->as.synonym.expansion, synonyms);
    }
    Types arguments = {0};
    EACH (argument, type->as.synonym.arguments) {
        vec_push(arena, &arguments, expand_synonyms(arena, *argument, synonyms));
    }
    return type_synonym(arena, type->as.synonym.entity, arguments);
}

typedef struct {
    Program *program;
    const Set *synonyms;
    TypeVars parameters; /* Of the whole block. */
    TypeVars renamed;    /* The current constructor's variables for them. */
} MutualBlock;

static Type *block_type(const MutualBlock *block, Type *type) {
    Arena *arena = block->program->arena;
    type = type_substitute(arena, type, block->renamed, type_vars_types(arena, block->parameters));
    return block->synonyms->raw.count ? expand_synonyms(arena, type, block->synonyms) : type;
}

static Member lower_constructor(MutualBlock *block, const Entity *constructor, bool kinds_edited) {
    Program *program = block->program;
    Arena *arena = program->arena;
    ConstructorShape shape = signature_constructor(program, constructor);
    block->renamed = (TypeVars){0};
    EACH (parameter, shape.parameters) {
        type_free_vars(arena, *parameter, &block->renamed);
    }
    Types context = {0};
    EACH (constraint, shape.context) {
        vec_push(arena, &context, block_type(block, *constraint));
    }
    Member member = {.name = constructor->coq.name,
                     .binders =
                         signature_binders(program, shape.own, constructor->coq.packs ? (Types){0} : context),
                     .type = term_type(arena, block_type(block, shape.result))};
    Binders records = constructor->coq.packs ? packing_binders(program, context) : (Binders){0};
    vec_append(arena, &member.binders, records);
    for (uint32_t i = 0; kinds_edited && i < shape.own.count; i++) {
        member.binders.items[i].type = term_hole(arena);
    }
    Entities labels = constructor->as.constructor.labels;
    if (labels.count) {
        for (uint32_t i = 0; i < shape.fields.count; i++) {
            vec_push(arena, &member.binders,
                     (Binder){.kind = BINDER_EXPLICIT,
                              .var = var_new(arena, labels.items[i]->coq.name.base),
                              .type = term_type(arena, block_type(block, shape.fields.items[i]))});
        }
    } else {
        EACH_REVERSED (field, shape.fields) {
            member.type = term_arrow(arena, term_type(arena, block_type(block, *field)), member.type);
        }
        member.type = term_forall(arena, member.binders, member.type);
        member.binders = (Binders){0};
    }
    const Edit *scope = find_edit(program, EDIT_SCOPE_CONSTRUCTOR, constructor);
    if (scope) {
        member.type = term_scope(arena, member.type, scope->word);
    }
    return member;
}

static void add_arguments_sentence(Program *program, Definition *definition, Name name, uint32_t implicit,
                                   uint32_t explicit) {
    Buffer text = {.arena = program->arena};
    for (uint32_t i = 0; i < implicit + explicit; i++) {
        buffer_add_text(&text, i < implicit ? " {_}" : " _");
    }
    vec_push(program->arena, &definition->paragraph.sentences,
             program_text(program, "Arguments %s%s.", name->text, buffer_text(&text)));
}

static void make_parameters_implicit(Program *program, Definition *definition, const Entity *constructor,
                                     uint32_t count) {
    ConstructorShape shape = signature_constructor(program, constructor);
    Types dictionaries = {0};
    EACH (constraint, shape.context) {
        signature_dictionaries(program, *constraint, &dictionaries);
    }
    add_arguments_sentence(program, definition, constructor->coq.name.base,
                           count + shape.own.count + dictionaries.count, shape.fields.count);
}

/* The inductive */

static Binders lower_variables(Program *program, const Entity *type, TypeVars vars, uint32_t first_position) {
    const Edit *kinds = find_edit(program, EDIT_DATA_KINDS, type);
    Binders binders = {0};
    for (uint32_t i = 0; i < vars.count; i++) {
        uint32_t position = first_position + i;
        Term *kind = kinds && position < kinds->terms.count
                         ? term_copy(program->arena, kinds->terms.items[position])
                         : NULL;
        vec_push(program->arena, &binders,
                 (Binder){.kind = BINDER_EXPLICIT, .type = kind, .type_var = vars.items[i]});
    }
    return binders;
}

Binders data_kind_parameters(Program *program, const Entity *type) {
    const Edit *edit = find_edit(program, EDIT_POLYKINDS, type);
    Binders binders = {0};
    for (uint32_t i = 0; edit && i < edit->words.count; i++) {
        vec_push(program->arena, &binders,
                 (Binder){.kind = BINDER_IMPLICIT,
                          .var = var_new(program->arena, edit->words.items[i]),
                          .type = program_constant(program, "Type")});
    }
    return binders;
}

/* Left to itself, Coq would put a type with at most one value in Prop. */
static const char *sort_of(Program *program, const Inductive *inductive, const Entity *type) {
    bool has_arguments = false;
    EACH (constructor, type->as.data.constructors) {
        ConstructorShape shape = signature_constructor(program, *constructor);
        has_arguments |= shape.fields.count || shape.context.count || shape.own.count;
    }
    return inductive->members.count > 1 || has_arguments || type->coq.index_count ? "Type" : "Set";
}

static Inductive lower_inductive(MutualBlock *block, Definition *owner, Entity *type) {
    Program *program = block->program;
    Arena *arena = program->arena;
    Inductive inductive = {.name = signature_inductive_name(program, type, type->coq.name),
                           .parameters = data_kind_parameters(program, type)};
    packing_decide(program, type);
    bool polykinded = inductive.parameters.count > 0;
    Binders parameters = lower_variables(program, type, block->parameters, 0);
    vec_append(arena, &inductive.parameters, parameters);
    bool kinds_edited = find_edit(program, EDIT_DATA_KINDS, type) != NULL;
    EACH (constructor, type->as.data.constructors) {
        if ((*constructor)->coq.presence != COQ_DEFINED) {
            continue;
        }
        (*constructor)->coq.custom = polykinded;
        vec_push(arena, &inductive.members, lower_constructor(block, *constructor, kinds_edited));
        vec_push(arena, &owner->paragraph.defines, (*constructor)->coq.name);
        vec_push(arena, &owner->operators, (*constructor)->coq.name);
        if (inductive.parameters.count) {
            make_parameters_implicit(program, owner, *constructor, inductive.parameters.count);
        }
    }
    Binders indices =
        lower_variables(program, type, select_variables(arena, type, true), block->parameters.count);
    inductive.arity =
        term_forall(arena, indices, program_constant(program, sort_of(program, &inductive, type)));
    return inductive;
}

static void apply_universe_edit(Program *program, Sentence *sentence, const Entity *type) {
    const Edit *edit = find_edit(program, EDIT_UNIVERSE, type);
    sentence->polymorphic |= edit != NULL;
    sentence->cumulative |= edit && edit->cumulative;
}

/* `Vec n a := Vec__ a n` */
static void restore_order(Program *program, Definition *owner, Entity *type) {
    Arena *arena = program->arena;
    TypeVars vars = type->as.data.parameters;
    Function function = {
        .name = type->coq.name,
        .binders = signature_explicit_binders(program, vars, (Types){0}),
        .body = term_type(arena, type_apply(arena, type_con(arena, type), type_vars_types(arena, vars)))};
    vec_push(arena, &owner->paragraph.sentences, program_sentence(program, SENTENCE_DEFINITION, function));
}

/* Coq may take exponential time to infer a universe for each type of a block, so a large one states its own.
 */
enum { MOST_UNIVERSES = 12 };

static void share_universe(Program *program, Definition *owner) {
    owner->universe = name_format(program->names, "%s__u", owner->name.base->text);
    const Name shared = name_format(program->names, "Type@{%s}", owner->universe->text);
    EACH (inductive, owner->sentence->inductives) {
        Term *sort =
            inductive->arity->kind == TERM_FORALL ? inductive->arity->as.binder.body : inductive->arity;
        if (term_is_global(sort, NULL, "Type")) {
            sort->as.name.name.base = shared;
        }
    }
}

static void lower_block(Program *program, Entities group, const Set *synonyms) {
    Definition *owner = program_find(group.items[0]);
    MutualBlock block = {.program = program,
                         .synonyms = synonyms,
                         .parameters = select_variables(program->arena, group.items[0], false)};
    Sentence *sentence = NEW(program->arena, Sentence, .kind = SENTENCE_INDUCTIVE);
    EACH (member, group) {
        vec_push(program->arena, &sentence->inductives, lower_inductive(&block, owner, *member));
        apply_universe_edit(program, sentence, *member);
        if (find_edit(program, EDIT_COINDUCTIVE, *member)) {
            sentence->kind = SENTENCE_COINDUCTIVE;
        }
    }
    EACH (member, group) {
        (*member)->coq.coinductive = sentence->kind == SENTENCE_COINDUCTIVE;
    }
    owner->sentence = sentence;
    if (group.count > MOST_UNIVERSES && !sentence->polymorphic) {
        share_universe(program, owner);
    }
    if (group.items[0]->coq.parameter_mask) {
        restore_order(program, owner, group.items[0]);
    }
}

/* What edits or Coq's limits make of a type */

static uint32_t count_leading_implicits(const Member *member) {
    uint32_t count = 0;
    Binders binders = member->binders;
    for (const Term *rest = member->type;; rest = rest->as.binder.body) {
        EACH (binder, binders) {
            if (binder->kind != BINDER_IMPLICIT) {
                return count;
            }
            count++;
        }
        if (!rest || rest->kind != TERM_FORALL) {
            return count;
        }
        binders = rest->as.binder.binders;
    }
}

static void adopt_redefinition(Program *program, Definition *definition, Entity *type) {
    Sentence *sentence = definition->sentence;
    EACH (constructor, type->as.data.constructors) {
        override_member(program, *constructor);
    }
    if (!sentence->inductives.count) {
        return;
    }
    apply_universe_edit(program, sentence, type);
    type->coq.coinductive = sentence->kind == SENTENCE_COINDUCTIVE;
    const Inductive *inductive = &sentence->inductives.items[0];
    Set names = {0};
    EACH (member, inductive->members) {
        set_add(program->arena, &names, member->name.base);
        vec_push(program->arena, &definition->operators, member->name);
        if (inductive->parameters.count) {
            add_arguments_sentence(program, definition, member->name.base,
                                   inductive->parameters.count + count_leading_implicits(member), 0);
        }
    }
    EACH (constructor, type->as.data.constructors) {
        if ((*constructor)->coq.presence != COQ_DEFINED) {
            (*constructor)->coq.presence =
                set_has(&names, (*constructor)->coq.name.base) ? COQ_DEFINED : COQ_SKIPPED;
        }
    }
}

/* Where nothing in the module shows the kind of a parameter, its name is the best sign. A use at another kind
 * can only be in an importer, whose inference sees the choice. */
static void choose_unknown_kinds(Program *program, Entity *type) {
    Type *star = type_con(program->arena, world_known(program->world, KNOWN_KIND_TYPE));
    const TypeVars parameters = type->as.data.parameters;
    EACH (parameter, parameters) {
        Type *kind = type_expand((*parameter)->kind);
        const bool functor = *parameter != vec_last(parameters) &&
                             (name_is((*parameter)->name, "m") || name_is((*parameter)->name, "f"));
        if (kind->kind == TYPE_UNKNOWN) {
            *kind = functor ? *type_function(program->world, star, star) : *star;
            type->coq.guessed_kinds = true;
        }
    }
}

/* Signatures can still mention an opaque type, so that their definitions become axioms and not gaps. */
static void make_opaque(Program *program, Entity *type, const char *reason) {
    Definition *definition = program_find(type);
    choose_unknown_kinds(program, type);
    Function function = {.name = definition->name, .type = term_type(program->arena, type->type)};
    definition->sentence = program_sentence(program, SENTENCE_DEFINITION, function);
    program_axiomatize(program, definition, type->span, reason);
    type->coq.index_count = 0;
    EACH (constructor, type->as.data.constructors) {
        (*constructor)->coq.presence = COQ_UNAVAILABLE;
    }
}

static const char *find_obstacle(Towering *towering, const Set *group, const Set *synonyms,
                                 const Entity *type) {
    Program *program = towering->program;
    if (type->problem) {
        return culprit_restate(program->world, "it uses ", type->problem);
    }
    const char *obstacle = NULL;
    EACH (constructor, type->as.data.constructors) {
        if (!obstacle && (*constructor)->coq.presence == COQ_DEFINED) {
            /* The cycle's synonyms are written out, and have not been checked yet. */
            Type *written = (*constructor)->type;
            written =
                written && synonyms->raw.count ? expand_synonyms(program->arena, written, synonyms) : written;
            obstacle = (*constructor)->problem
                           ? culprit_restate(program->world, "it uses ", (*constructor)->problem)
                           : presence_type_obstacle(program, written);
            obstacle = obstacle ? obstacle : towering_type_obstacle(towering, written);
        }
    }
    if (!obstacle && !find_edit(program, EDIT_DATA_KINDS, type)) {
        obstacle = presence_type_obstacle(program, type->type);
    }
    return obstacle ? obstacle : positivity_obstacle(program, group, type);
}

/* Makes one member opaque and drops it from the group, if there is one that Coq would refuse. */
static bool drop_refused_member(Towering *towering, Entities *group, const Set *synonyms) {
    Program *program = towering->program;
    Set members = {0};
    arena_clear(program->scratch);
    EACH (member, *group) {
        set_add(program->scratch, &members, *member);
    }
    for (uint32_t i = 0; i < group->count; i++) {
        const char *obstacle = find_obstacle(towering, &members, synonyms, group->items[i]);
        if (obstacle) {
            make_opaque(program, group->items[i], obstacle);
            for (group->count--; i < group->count; i++) {
                group->items[i] = group->items[i + 1];
            }
            return true;
        }
    }
    return false;
}

void data_lower_group(Program *program, Towering *towering, Entities group, const Set *synonyms) {
    Entities ours = {0};
    EACH (each, group) {
        Entity *type = *each;
        Definition *definition = program_add(program, type, type->coq.name, type->span);
        definition->among_types = true;
        if (override_apply(program, definition)) {
            adopt_redefinition(program, definition, type);
            continue;
        }
        count_indices(program, type);
        EACH (constructor, type->as.data.constructors) {
            if (find_edit(program, EDIT_SKIP_CONSTRUCTOR, *constructor)) {
                (*constructor)->coq.presence = COQ_SKIPPED;
            }
        }
        if (!definition->hidden) {
            vec_push(program->arena, &ours, type);
        }
    }
    while (!program->input->handwritten && drop_refused_member(towering, &ours, synonyms)) {
    }
    if (ours.count) {
        share_parameters(ours);
        if (ours.count == 1) {
            find_late_parameters(program, ours.items[0]);
        }
        lower_block(program, ours, synonyms);
    }
}
