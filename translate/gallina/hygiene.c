/* One walk numbers the sentence, so that a scope is an interval and each variable has a sorted list of uses.
 * Then binders are spelled from the outside in. A spelling is safe if whatever holds it so far has no use
 * within the new scope: holders further out cannot have one, or this holder would have been refused. */
#include "translate/gallina/hygiene.h"

#include "translate/gallina/prelude.h"
#include "translate/gallina/term.h"

typedef enum {
    ROLE_VARIABLE,
    ROLE_PATTERN_VARIABLE,
    ROLE_UNBOUND,  /* Left for a generalising binder to bind, so it must not be a global's name. */
    ROLE_GLOBAL,   /* This and the rest keep their spelling. */
    ROLE_FIX_NAME, /* A member of a `fix` that goes by a global's name. */
    ROLE_EDIT_PATTERN,
} Role;

typedef struct {
    uint32_t time;
    const Term *term; /* NULL for a global that the printer adds. */
} Use;

typedef struct Variable Variable;
struct Variable {
    Role role;
    const void *place;
    const Var *var;
    Name preferred;
    uint32_t start, end;
    uint32_t group;    /* Binders of one list or pattern must differ. */
    bool must_respell; /* Its preferred name will not do, whatever the other variables are called. */
    VEC(Use) uses;
    Variable *outer_of_var, *outer_of_name, *outer_rigid, *outer_holder;
};
typedef VEC(Variable *) Variables;

typedef struct {
    TermVisitor visitor;
    Arena *arena;
    NameTable *names;
    Globals *globals;
    Locals locals;
    uint32_t time;
    bool equations;
    Variables unbound, bound, open;
    MAP(Variable *) by_var, by_name, rigid_by_name; /* The innermost, during the walk. */
    MAP(Variable *) holders;
    Set rigid_names;
    MAP(uint32_t *) suffixes;
} Hygiene;

static bool is_rigid(const Variable *variable) {
    return variable->role >= ROLE_GLOBAL;
}

static Name usable_name(const Hygiene *hygiene, Name name) {
    if (!name || name_is(name, "_")) {
        return name_of(hygiene->names, "x");
    }
    return coq_is_reserved(name) ? name_format(hygiene->names, "%s_", name->text) : name;
}

static void enter(Hygiene *hygiene, Variable *variable) {
    Arena *arena = hygiene->arena;
    variable->start = ++hygiene->time;
    variable->outer_of_name = map_get(&hygiene->by_name, variable->preferred);
    map_put(arena, &hygiene->by_name, variable->preferred, variable);
    if (variable->var) {
        variable->outer_of_var = map_get(&hygiene->by_var, variable->var);
        map_put(arena, &hygiene->by_var, variable->var, variable);
    } else {
        variable->outer_rigid = map_get(&hygiene->rigid_by_name, variable->preferred);
        map_put(arena, &hygiene->rigid_by_name, variable->preferred, variable);
        set_add(arena, &hygiene->rigid_names, variable->preferred);
    }
    vec_push(arena, &hygiene->bound, variable);
    vec_push(arena, &hygiene->open, variable);
}

static void bind_var(Hygiene *hygiene, Role role, const void *place, const Var *var, uint32_t group) {
    if (var) {
        enter(hygiene, NEW(hygiene->arena, Variable, .role = role, .place = place, .var = var,
                           .preferred = usable_name(hygiene, var->name), .group = group));
    }
}

static void bind_rigid(Hygiene *hygiene, Role role, Name name, uint32_t group) {
    enter(hygiene, NEW(hygiene->arena, Variable, .role = role, .preferred = name, .group = group));
}

/* Ends the scopes that were entered since `open.count` was `depth`. */
static void leave(Hygiene *hygiene, uint32_t depth) {
    while (hygiene->open.count > depth) {
        Variable *variable = hygiene->open.items[--hygiene->open.count];
        variable->end = ++hygiene->time;
        map_put(hygiene->arena, &hygiene->by_name, variable->preferred, variable->outer_of_name);
        if (variable->var) {
            map_put(hygiene->arena, &hygiene->by_var, variable->var, variable->outer_of_var);
        } else {
            map_put(hygiene->arena, &hygiene->rigid_by_name, variable->preferred, variable->outer_rigid);
        }
    }
}

static void use(Hygiene *hygiene, Variable *variable, const Term *term) {
    vec_push(hygiene->arena, &variable->uses, (Use){++hygiene->time, term});
}

static void use_bare_global(Hygiene *hygiene, Name base, const Term *term) {
    Variable *variable = map_get(&hygiene->holders, base);
    if (!variable) {
        variable = NEW(hygiene->arena, Variable, .role = ROLE_GLOBAL, .preferred = base, .end = UINT32_MAX);
        map_put(hygiene->arena, &hygiene->holders, base, variable);
    }
    use(hygiene, variable, term);
}

static void use_local(Hygiene *hygiene, const Term *term) {
    const Var *var = term->as.name.var;
    Variable *variable = map_get(&hygiene->by_var, var);
    if (!variable) {
        variable = NEW(hygiene->arena, Variable, .role = ROLE_UNBOUND, .var = var,
                       .preferred = usable_name(hygiene, var->name), .end = UINT32_MAX, .group = UINT32_MAX);
        map_put(hygiene->arena, &hygiene->by_var, var, variable);
        vec_push(hygiene->arena, &hygiene->unbound, variable);
    }
    const Variable *rigid = map_get(&hygiene->rigid_by_name, variable->preferred);
    variable->must_respell |= rigid && rigid->start > variable->start;
    use(hygiene, variable, term);
}

static void use_global(Hygiene *hygiene, const Term *term) {
    CoqName name = term->as.name.name;
    bool textual = term->textual && !name.module;
    Variable *local = textual ? map_get(&hygiene->by_name, name.base) : NULL;
    if (local) {
        use(hygiene, local, term);
        return;
    }
    if (!globals_spell(hygiene->globals, name, textual)->bare) {
        return;
    }
    Variable *rigid = map_get(&hygiene->rigid_by_name, name.base);
    if (rigid && rigid->role == ROLE_FIX_NAME) {
        use(hygiene, rigid, term);
    } else if (rigid && name.module) {
        Name qualified = name_of(hygiene->names, coq_name_text(hygiene->arena, name));
        map_put(hygiene->arena, &hygiene->locals.spellings, term, qualified);
    } else {
        use_bare_global(hygiene, name.base, term);
    }
}

static void walk(TermVisitor *visitor, Term *term);

static void walk_optional(Hygiene *hygiene, Term *term) {
    if (term) {
        walk(&hygiene->visitor, term);
    }
}

/* After `{`, these words start a termination annotation. */
static bool reads_as_annotation(const Binder *binder) {
    return binder->kind == BINDER_IMPLICIT && binder->var &&
           (name_is(binder->var->name, "struct") || name_is(binder->var->name, "wf") ||
            name_is(binder->var->name, "measure"));
}

static void enter_binders(Hygiene *hygiene, Binders binders) {
    uint32_t group = ++hygiene->time;
    EACH (binder, binders) {
        walk_optional(hygiene, binder->type);
        /* The clauses of Equations repeat the binders as patterns. */
        bind_var(hygiene, hygiene->equations ? ROLE_PATTERN_VARIABLE : ROLE_VARIABLE, binder, binder->var,
                 group);
        if (reads_as_annotation(binder)) {
            vec_last(hygiene->open)->must_respell = true;
        }
    }
}

static void enter_pattern(Hygiene *hygiene, const Pattern *pattern, uint32_t group) {
    if (pattern->kind == PATTERN_VAR || pattern->kind == PATTERN_AS) {
        bind_var(hygiene, ROLE_PATTERN_VARIABLE, pattern, pattern->var, group);
    } else if (pattern->kind == PATTERN_CON && pattern_may_be_variable(pattern) &&
               !globals_is_constructor(hygiene->globals, pattern->name.base)) {
        bind_rigid(hygiene, ROLE_EDIT_PATTERN, pattern->name.base, group);
    }
    EACH (argument, pattern->arguments) {
        enter_pattern(hygiene, *argument, group);
    }
}

static void walk_function(Hygiene *hygiene, const Function *function) {
    uint32_t depth = hygiene->open.count;
    enter_binders(hygiene, function->binders);
    walk_optional(hygiene, function->decrease.subject);
    walk_optional(hygiene, function->decrease.relation);
    walk_optional(hygiene, function->type);
    walk_optional(hygiene, function->body);
    leave(hygiene, depth);
}

static void enter_recursive(Hygiene *hygiene, Functions functions) {
    uint32_t group = ++hygiene->time;
    EACH (function, functions) {
        if (function->var) {
            bind_var(hygiene, ROLE_VARIABLE, function, function->var, group);
        } else {
            bind_rigid(hygiene, ROLE_FIX_NAME, function->name.base, group);
        }
    }
    EACH (function, functions) {
        walk_function(hygiene, function);
    }
}

static void walk_match(Hygiene *hygiene, const Term *term) {
    EACH (scrutinee, term->as.match.scrutinees) {
        walk(&hygiene->visitor, *scrutinee);
    }
    uint32_t depth = hygiene->open.count;
    if (term->as.match.in) {
        uint32_t group = ++hygiene->time;
        EACH (index, term->as.match.in->arguments) {
            enter_pattern(hygiene, *index, group);
        }
    }
    walk_optional(hygiene, term->as.match.returns);
    leave(hygiene, depth);
    EACH (branch, term->as.match.branches) {
        uint32_t group = ++hygiene->time;
        EACH (pattern, branch->patterns) {
            enter_pattern(hygiene, *pattern, group);
        }
        walk(&hygiene->visitor, branch->body);
        leave(hygiene, depth);
    }
}

static void walk(TermVisitor *visitor, Term *term) {
    Hygiene *hygiene = (Hygiene *)visitor;
    uint32_t depth = hygiene->open.count;
    if (term->kind == TERM_LOCAL) {
        use_local(hygiene, term);
    } else if (term->kind == TERM_GLOBAL) {
        use_global(hygiene, term);
    } else if (term->kind == TERM_FUN || term->kind == TERM_FORALL) {
        enter_binders(hygiene, term->as.binder.binders);
        walk(visitor, term->as.binder.body);
    } else if (term->kind == TERM_LET) {
        const Function *definition = term->as.let.definition;
        walk_function(hygiene, definition);
        bind_var(hygiene, ROLE_VARIABLE, definition, definition->var, ++hygiene->time);
        walk(visitor, term->as.let.body);
    } else if (term->kind == TERM_LETREC) {
        enter_recursive(hygiene, term->as.letrec.functions);
        walk(visitor, term->as.letrec.body);
    } else if (term->kind == TERM_FIX) {
        enter_recursive(hygiene, term->as.fix.functions);
    } else if (term->kind == TERM_MATCH) {
        walk_match(hygiene, term);
    } else {
        if (term->kind == TERM_IF && term->as.branch.style == IF_BOOL) {
            use_bare_global(hygiene, name_of(hygiene->names, "bool"), NULL);
        }
        term_visit_children(visitor, term);
    }
    leave(hygiene, depth);
}

/* Coq wants the parameters of a mutual block to be spelled alike. So each must avoid every global of the
 * whole block. */
static void align_parameters(Hygiene *hygiene, Variables parameters) {
    EACH (parameter, parameters) {
        (*parameter)->must_respell |= map_get(&hygiene->holders, (*parameter)->preferred) != NULL;
    }
}

static void walk_inductives(Hygiene *hygiene, const Sentence *sentence) {
    Variables parameters = {0};
    EACH (inductive, sentence->inductives) {
        enter_binders(hygiene, inductive->parameters);
        vec_append(hygiene->arena, &parameters, hygiene->open);
        walk_optional(hygiene, inductive->arity);
        EACH (member, inductive->members) {
            if (sentence->kind == SENTENCE_RECORD || sentence->kind == SENTENCE_CLASS) {
                use_bare_global(hygiene, member->name.base, NULL); /* Bound beside the parameters. */
            }
            walk_function(hygiene, &(Function){.binders = member->binders, .type = member->type});
        }
        use_bare_global(hygiene, inductive->name.base, NULL);
        leave(hygiene, 0);
    }
    align_parameters(hygiene, parameters);
}

static bool is_used_within(const Variable *holder, const Variable *scope) {
    uint32_t low = 0;
    uint32_t high = holder->uses.count;
    while (low < high) {
        uint32_t middle = low + ((high - low) / 2);
        if (holder->uses.items[middle].time < scope->start) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low < holder->uses.count && holder->uses.items[low].time < scope->end;
}

/* Variables are spelled in order of their start, so a holder that has ended is forgotten for good. */
static Variable *current_holder(Hygiene *hygiene, Name spelling, uint32_t time) {
    Variable *first = map_get(&hygiene->holders, spelling);
    Variable *holder = first;
    while (holder && holder->end < time) {
        holder = holder->outer_holder;
    }
    if (holder != first) {
        map_put(hygiene->arena, &hygiene->holders, spelling, holder);
    }
    return holder;
}

static bool is_available(Hygiene *hygiene, const Variable *variable, Name spelling) {
    const Globals *globals = hygiene->globals;
    if (variable->role == ROLE_PATTERN_VARIABLE && globals_is_constructor(globals, spelling)) {
        return false;
    }
    if (variable->role == ROLE_UNBOUND &&
        (prelude_library(spelling) || set_has(&globals->defined, spelling) ||
         set_has(&globals->defined_bare, spelling) || map_get(&globals->imported, spelling))) {
        return false;
    }
    const Variable *holder = current_holder(hygiene, spelling, variable->start);
    return !holder || (holder->group != variable->group && !is_used_within(holder, variable));
}

/* `x_`, or else the next of `x_1`, `x_2`, ... that the sentence has not tried. */
static Name respell(Hygiene *hygiene, const Variable *variable) {
    uint32_t *suffix = map_get(&hygiene->suffixes, variable->preferred);
    if (!suffix) {
        suffix = NEW(hygiene->arena, uint32_t, 0);
        map_put(hygiene->arena, &hygiene->suffixes, variable->preferred, suffix);
    }
    Name spelling = name_format(hygiene->names, "%s_", variable->preferred->text);
    while (set_has(&hygiene->rigid_names, spelling) || !is_available(hygiene, variable, spelling)) {
        spelling = name_format(hygiene->names, "%s_%u", variable->preferred->text, ++*suffix);
    }
    return spelling;
}

static void assign(Hygiene *hygiene, Variable *variable) {
    Name spelling = variable->preferred;
    if (!is_rigid(variable) && (variable->must_respell || !is_available(hygiene, variable, spelling))) {
        spelling = respell(hygiene, variable);
    }
    variable->outer_holder = current_holder(hygiene, spelling, variable->start);
    map_put(hygiene->arena, &hygiene->holders, spelling, variable);
    bool usual = variable->var && spelling == variable->var->name;
    if (variable->place && !usual) {
        map_put(hygiene->arena, &hygiene->locals.spellings, variable->place, spelling);
    }
    EACH (occurrence, variable->uses) {
        if (!usual || occurrence->term->kind == TERM_GLOBAL) {
            map_put(hygiene->arena, &hygiene->locals.spellings, occurrence->term, spelling);
        }
    }
    if (variable->role == ROLE_VARIABLE && variable->uses.count == 1) {
        set_add(hygiene->arena, &hygiene->locals.used_once, variable->place);
    }
}

Locals locals_assign_names(Arena *arena, NameTable *names, Globals *globals, Sentence *sentence) {
    Hygiene hygiene = {.visitor = {walk},
                       .arena = arena,
                       .names = names,
                       .globals = globals,
                       .equations = sentence->kind == SENTENCE_EQUATIONS};
    EACH (function, sentence->functions) {
        walk_function(&hygiene, function);
    }
    walk_inductives(&hygiene, sentence);
    EACH (variable, hygiene.unbound) {
        assign(&hygiene, *variable);
    }
    EACH (variable, hygiene.bound) {
        assign(&hygiene, *variable);
    }
    return hygiene.locals;
}
