#include "translate/finish/polykinds.h"

#include "translate/entities/kind_variable.h"
#include "translate/gallina/term.h"
#include "translate/types/kind.h"

/* Data types */

/* NULL unless it is made of arrows, `Type` and the variables. */
static Type *kind_of_term(Program *program, const Term *term, Names variables) {
    World *world = program->world;
    if (term->kind == TERM_ARROW) {
        Type *from = kind_of_term(program, term->as.arrow.from, variables);
        Type *to = kind_of_term(program, term->as.arrow.to, variables);
        return from && to ? type_function(world, from, to) : NULL;
    }
    if (term_is_global(term, NULL, "Type")) {
        return type_con(program->arena, world_known(world, KNOWN_KIND_TYPE));
    }
    const bool is_variable = term->kind == TERM_GLOBAL && names_contain(variables, term->as.name.name.base);
    return is_variable ? kind_variable_new(world, term->as.name.name.base, KIND_BOUND) : NULL;
}

static void declare_data(Program *program, const DeclHead *head) {
    bool renamed = false;
    const CoqName name = program_rename(program, head->name.entity, (CoqName){0}, &renamed);
    const Edit *general = edits_find(program->edits, EDIT_POLYKINDS, name, name);
    const Edit *kinds = general ? edits_find(program->edits, EDIT_DATA_KINDS, name, name) : NULL;
    for (uint32_t i = 0; kinds && i < kinds->terms.count && i < head->parameters.count; i++) {
        Type *kind = kind_of_term(program, kinds->terms.items[i], general->words);
        Types variables = {0};
        kind_find_variables(program->arena, kind, KIND_BOUND, &variables);
        head->parameters.items[i].general_kind = variables.count ? kind : NULL;
    }
}

void polykinds_declare(Program *program) {
    if (!edits_of_kind(program->edits, EDIT_POLYKINDS).count) {
        return;
    }
    EACH (decl, program->syntax->decls) {
        if ((*decl)->kind == DECL_DATA && (*decl)->as.data.head.name.entity) {
            declare_data(program, &(*decl)->as.data.head);
        }
    }
}

/* Functions and instances */

/* A function, or an instance with its methods. */
typedef struct {
    Definitions members;
    TypeVars vars;
    Types variables; /* Its own, of which those that are still bound will be arguments. */
} Family;
typedef VEC(Family) Families;

static Family family_of(Program *program, Definition *owner, Types found) {
    Arena *arena = program->arena;
    Family family = {VEC_OF(arena, Definitions, owner), program_scheme(program, owner->entity)->vars, {0}};
    Set used = {0};
    EACH (variable, found) {
        Name name = kind_variable_name(program->world, *variable);
        while (!set_add(arena, &used, name)) {
            name = name_format(program->names, "%s'", name->text);
        }
        vec_push(arena, &family.variables, kind_variable_new(program->world, name, KIND_BOUND));
    }
    EACH (var, family.vars) {
        (*var)->kind = kind_substitute(arena, (*var)->kind, found, family.variables);
    }
    if (owner->entity->kind == ENTITY_INSTANCE) {
        EACH (lifted, owner->entity->as.instance.methods) {
            if (program_find(*lifted)) {
                vec_push(arena, &family.members, program_find(*lifted));
            }
        }
    }
    return family;
}

static Families find_families(Program *program) {
    Families families = {0};
    EACH (definition, program->definitions) {
        const Entity *entity = (*definition)->entity;
        if (!entity || !entity->type || (entity->kind != ENTITY_VALUE && entity->kind != ENTITY_INSTANCE)) {
            continue;
        }
        Types found = {0};
        EACH (var, program_scheme(program, entity)->vars) {
            kind_find_variables(program->arena, (*var)->kind, KIND_CANDIDATE, &found);
        }
        if (found.count) {
            vec_push(program->arena, &families, family_of(program, *definition, found));
        }
    }
    return families;
}

static Binder *binder_of(const Function *function, const TypeVar *var) {
    EACH (binder, function->binders) {
        if (binder->type_var == var) {
            return binder;
        }
    }
    return NULL;
}

/* Whether some binder's kind is, or starts with, an earlier binder. */
static bool binds_a_kind(const Function *function) {
    EACH (binder, function->binders) {
        const Term *kind = binder->kind == BINDER_IMPLICIT ? binder->type : NULL;
        if (kind && (kind->kind == TERM_ARROW ? kind->as.arrow.from : kind)->kind == TERM_LOCAL) {
            return true;
        }
    }
    return false;
}

static bool can_be_general(const Family *family, const Definition *member) {
    const Function *function =
        member->sentence && member->sentence->functions.count == 1 ? member->sentence->functions.items : NULL;
    if (function && (member->from_edit || member->entity->coq.custom)) {
        return binds_a_kind(function);
    }
    EACH (var, family->vars) {
        if (!function || !binder_of(function, *var)) {
            return false;
        }
    }
    return true;
}

/* Infers the kinds of the types in a family's text, with a meta for each of its bound variables. */
typedef struct {
    TermVisitor visitor;
    Program *program;
    Arena *arena;
    const Family *family;
    Types bound, metas;
} KindSolver;

static Type *new_meta(KindSolver *solver) {
    return NEW(solver->arena, Type, .kind = TYPE_META);
}

static Types metas_for(KindSolver *solver, Types variables) {
    Types metas = {0};
    while (metas.count < variables.count) {
        vec_push(solver->arena, &metas, new_meta(solver));
    }
    return metas;
}

static Type *infer(KindSolver *solver, Type *type);

static Type *infer_application(KindSolver *solver, Type *function_kind, Type *argument) {
    Type *result = new_meta(solver);
    kind_unify(function_kind, type_function(solver->program->world, infer(solver, argument), result));
    return result;
}

static Type *infer(KindSolver *solver, Type *type) {
    type = type_resolve(type);
    Type *kind = NULL;
    if (type->kind == TYPE_VAR) {
        const bool own = type_vars_index(solver->family->vars, type->as.var) >= 0;
        kind = kind_substitute(solver->arena, type->as.var->kind, own ? solver->bound : (Types){0},
                               solver->metas);
    } else if (type->kind == TYPE_CON) {
        Types variables = {0};
        kind_find_variables(solver->arena, type->as.con->type, KIND_BOUND, &variables);
        kind = kind_substitute(solver->arena, type->as.con->type, variables, metas_for(solver, variables));
    } else if (type->kind == TYPE_APP) {
        kind = infer_application(solver, infer(solver, type->as.app.function), type->as.app.argument);
    } else if (type->kind == TYPE_SYNONYM) {
        kind = type->as.synonym.entity->type;
        EACH (argument, type->as.synonym.arguments) {
            kind = infer_application(solver, kind ? kind : new_meta(solver), *argument);
        }
    } else if (type->kind == TYPE_FORALL) {
        EACH (constraint, type->as.forall.context) {
            infer(solver, *constraint);
        }
        kind = infer(solver, type->as.forall.body);
    }
    return kind ? kind : new_meta(solver);
}

static void visit_kinds(TermVisitor *visitor, Term *term) {
    KindSolver *solver = (KindSolver *)visitor;
    if (term->kind == TERM_TYPE) {
        infer(solver, term->as.type);
    } else if (term_is_name(term) && term->as.name.entity && term->as.name.entity->type) {
        const TypeVars vars = type_scheme(solver->arena, term->as.name.entity->type).vars;
        const Types arguments = term->as.name.type_arguments;
        const Types variables =
            term->kind == TERM_GLOBAL ? kind_bound_variables(solver->arena, vars) : (Types){0};
        const Types metas = metas_for(solver, variables);
        for (uint32_t i = 0; i < vars.count && i < arguments.count; i++) {
            Type *kind = kind_substitute(solver->arena, vars.items[i]->kind, variables, metas);
            kind_unify(kind ? kind : new_meta(solver), infer(solver, arguments.items[i]));
        }
    }
    term_visit_children(visitor, term);
}

typedef enum { FIXED_BY_TYPE, FIXED_BY_TEXT, FIXED_ALL } Fixed;

/* Unbinds the variables that are fixed in that way. False if there were none. */
static bool narrow(Program *program, const Family *family, Fixed fixed) {
    arena_clear(program->scratch);
    KindSolver solver = {
        .visitor = {visit_kinds}, .program = program, .arena = program->scratch, .family = family};
    solver.bound = kind_bound_variables(solver.arena, family->vars);
    solver.metas = metas_for(&solver, solver.bound);
    infer(&solver, family->members.items[0]->entity->type);
    bool all = fixed == FIXED_ALL;
    EACH (member, family->members) {
        all |= fixed == FIXED_BY_TEXT && !can_be_general(family, *member);
        if (fixed == FIXED_BY_TEXT && !all && solver.bound.count) {
            sentence_visit(&solver.visitor, (*member)->sentence);
        }
    }
    bool changed = false;
    Set free = {0};
    for (uint32_t i = 0; i < solver.bound.count; i++) {
        const Type *solution = type_resolve(solver.metas.items[i]);
        if (all || solution->kind != TYPE_META || !set_add(solver.arena, &free, solution)) {
            kind_variable_unbind(program->world, solver.bound.items[i]);
            changed = true;
        }
    }
    return changed;
}

static Term *term_of_kind(Program *program, Type *kind, Types variables, Binders binders) {
    Type *from = NULL;
    Type *to = NULL;
    if (type_is_function(kind, &from, &to)) {
        Term *domain = term_of_kind(program, from, variables, binders);
        return term_arrow(program->arena, domain, term_of_kind(program, to, variables, binders));
    }
    for (uint32_t i = 0; i < variables.count; i++) {
        if (type_resolve(kind) == variables.items[i]) {
            return term_local(program->arena, binders.items[i].var);
        }
    }
    return term_type(program->arena, kind);
}

static void add_binders(Program *program, const Family *family, const Definition *member) {
    Arena *arena = program->arena;
    const Types variables = kind_bound_variables(arena, family->vars);
    if (!variables.count || member->from_edit || member->entity->coq.custom) {
        return;
    }
    Function *function = member->sentence->functions.items;
    const char *prefix = member->entity->kind == ENTITY_INSTANCE_METHOD ? "inst_" : "";
    Binders binders = {0};
    EACH (variable, variables) {
        const Name name = kind_variable_name(program->world, *variable);
        vec_push(arena, &binders,
                 (Binder){.kind = BINDER_IMPLICIT,
                          .var = var_new(arena, name_format(program->names, "%s%s", prefix, name->text)),
                          .type = program_constant(program, "Type")});
    }
    EACH (var, family->vars) {
        if (kind_bound_variables(arena, (TypeVars){var, 1, 1}).count) {
            binder_of(function, *var)->type = term_of_kind(program, (*var)->kind, variables, binders);
        }
    }
    vec_append(arena, &binders, function->binders);
    function->binders = binders;
}

void polykinds_generalise(Program *program) {
    const Families families = find_families(program);
    EACH (family, families) {
        narrow(program, family, FIXED_BY_TYPE);
    }
    /* The text does not show which instances it needs. So if one of them stays at `Type`, everything does. */
    for (bool changed = true, all = false; changed;) {
        changed = false;
        EACH (family, families) {
            const Definition *owner = family->members.items[0];
            const bool narrowed = narrow(program, family, all ? FIXED_ALL : FIXED_BY_TEXT);
            all |= narrowed && owner->entity->kind == ENTITY_INSTANCE &&
                   owner->entity->coq.presence == COQ_DEFINED;
            changed |= narrowed;
        }
    }
    EACH (family, families) {
        EACH (member, family->members) {
            add_binders(program, family, *member);
        }
    }
}

/* The base library's general types */

typedef struct {
    TermVisitor visitor;
    Program *program;
    Set proper; /* The Vars of type variables of kind `Type`. */
} Stater;

/* Always the same universe, that of every functor's argument. Coq would otherwise equate those that it meets.
 */
static Term *proper_kind(Program *program) {
    return term_global(program->arena,
                       (CoqName){.base = name_of(program->names, "Type@{Datatypes.list.u0}")});
}

static bool is_proper_kind(Program *program, Type *kind) {
    return kind && !kind_is_bound_variable(kind) &&
           type_head(kind) == world_known(program->world, KNOWN_KIND_TYPE);
}

static void note_binders(Stater *stater, Binders binders) {
    EACH (binder, binders) {
        if (binder->var && binder->type_var && is_proper_kind(stater->program, binder->type_var->kind)) {
            set_add(stater->program->scratch, &stater->proper, binder->var);
        }
    }
}

static void note_functions(Stater *stater, Functions functions) {
    EACH (function, functions) {
        note_binders(stater, function->binders);
    }
}

static bool is_proper_type(Stater *stater, Term *type) {
    if (type->kind == TERM_LOCAL) {
        return set_has(&stater->proper, type->as.name.var);
    }
    const Term *head = term_head(type);
    if (head->kind != TERM_GLOBAL) {
        return type->kind == TERM_ARROW || type->kind == TERM_SCOPE;
    }
    Type *kind = head->as.name.entity ? head->as.name.entity->type : NULL;
    for (uint32_t i = 0; kind && type != head && i < type->as.app.arguments.count; i++) {
        type_is_function(kind, NULL, &kind);
    }
    return is_proper_kind(stater->program, kind);
}

/* Whether it has one parameter, of any kind. */
static bool is_general(const Entity *data) {
    return data && data->kind == ENTITY_DATA && data->in_base && data->as.data.parameters.count == 1 &&
           kind_is_bound_variable(data->as.data.parameters.items[0]->kind);
}

static void state_types(TermVisitor *visitor, Term *term) {
    Program *program = ((Stater *)visitor)->program;
    Arena *arena = program->arena;
    const Entity *entity = term->kind == TERM_GLOBAL ? term->as.name.entity : NULL;
    term_visit_children(visitor, term);
    if (!entity || entity->kind != ENTITY_CONSTRUCTOR || entity->as.constructor.arity ||
        !is_general(entity->parent) || term->as.name.type_arguments.count != 1) {
        return;
    }
    Type *argument = term->as.name.type_arguments.items[0];
    const bool is_proper = is_proper_kind(program, type_kind(program->world, argument));
    Term *name = arena_copy(arena, term, sizeof *term);
    name->explicit_form = true;
    *term = *term_apply(arena, name,
                        VEC_OF(arena, Terms, is_proper ? proper_kind(program) : term_hole(arena),
                               term_type(arena, argument)));
}

static void state_kinds(TermVisitor *visitor, Term *term) {
    Stater *stater = (Stater *)visitor;
    Program *program = stater->program;
    if (term->kind == TERM_FUN || term->kind == TERM_FORALL) {
        note_binders(stater, term->as.binder.binders);
    } else if (term->kind == TERM_LET) {
        note_binders(stater, term->as.let.definition->binders);
    } else if (term->kind == TERM_FIX) {
        note_functions(stater, term->as.fix.functions);
    }
    term_visit_children(visitor, term);
    Term *head = term_head(term);
    if (head == term || head->kind != TERM_GLOBAL || !is_general(head->as.name.entity) ||
        head->explicit_form) {
        return;
    }
    Term *argument = term->as.app.arguments.items[0].value;
    if (is_proper_type(stater, argument)) {
        head->explicit_form = true;
        *term =
            *term_apply(program->arena, head, VEC_OF(program->arena, Terms, proper_kind(program), argument));
    }
}

static void visit_under_overlay(Program *program, Definition *definition, TermVisitor visitor) {
    if (!definition->sentence || program->input->compat != COMPAT_HS_TO_COQ) {
        return;
    }
    Stater stater = {.visitor = visitor, .program = program};
    note_functions(&stater, definition->sentence->functions);
    EACH (inductive, definition->sentence->inductives) {
        note_binders(&stater, inductive->parameters);
    }
    sentence_visit(&stater.visitor, definition->sentence);
}

void polykinds_state_types(Program *program, Definition *definition) {
    visit_under_overlay(program, definition, (TermVisitor){state_types});
}

void polykinds_state_kinds(Program *program, Definition *definition) {
    visit_under_overlay(program, definition, (TermVisitor){state_kinds});
}
