#include "translate/entities/type.h"

#include "translate/entities/world.h"

#include <assert.h>

enum { LONGEST_CHAIN = 8 };

/* Most types are variables and applications, which need only the start of the union. */
static Type *short_type_new(Arena *arena, TypeKind kind, size_t member_size) {
    Type *type = arena_reserve(arena, offsetof(Type, as) + member_size);
    type->kind = kind;
    return type;
}

TypeVar *type_var_new(Arena *arena, Name name, Type *kind) {
    TypeVar *var = NEW(arena, TypeVar, .name = name, .kind = kind);
    var->type = short_type_new(arena, TYPE_VAR, sizeof(TypeVar *));
    var->type->as.var = var;
    return var;
}

Type *type_con(Arena *arena, Entity *entity) {
    return entity->as_type ? entity->as_type : NEW(arena, Type, .kind = TYPE_CON, .as.con = entity);
}

Type *type_app(Arena *arena, Type *function, Type *argument) {
    Type *type = short_type_new(arena, TYPE_APP, sizeof type->as.app);
    type->as.app.function = function;
    type->as.app.argument = argument;
    return type;
}

Type *type_apply(Arena *arena, Type *function, Types arguments) {
    EACH (argument, arguments) {
        function = type_app(arena, function, *argument);
    }
    return function;
}

Type *type_function(World *world, Type *from, Type *to) {
    Type *arrow = type_con(world->arena, world_known(world, KNOWN_ARROW));
    return type_app(world->arena, type_app(world->arena, arrow, from), to);
}

Type *type_forall(Arena *arena, TypeVars vars, Types context, Type *body) {
    if (vars.count == 0 && context.count == 0) {
        return body;
    }
    return NEW(arena, Type, .kind = TYPE_FORALL, .as.forall = {vars, context, body});
}

Type *type_unknown(Arena *arena, const char *why) {
    return NEW(arena, Type, .kind = TYPE_UNKNOWN, .as.unknown = why);
}

Types type_vars_types(Arena *arena, TypeVars vars) {
    Types types = {0};
    EACH (var, vars) {
        vec_push(arena, &types, (*var)->type);
    }
    return types;
}

int32_t type_vars_index(TypeVars vars, const TypeVar *var) {
    for (uint32_t i = 0; i < vars.count; i++) {
        if (vars.items[i] == var) {
            return (int32_t)i;
        }
    }
    return -1;
}

/* Looking at types */

static Type *link_of(const Type *type) {
    if (type->kind == TYPE_META) {
        return type->as.meta.link;
    }
    return type->kind == TYPE_VAR ? type->as.var->link : NULL;
}

static bool is_plain_link(const Type *type) {
    return type->kind == TYPE_META && type->as.meta.link && !type->as.meta.guessed;
}

/* Halves the path as it goes, but never steps over a guessed meta, which lowering must still find. */
Type *type_follow_links(Type *type) {
    for (Type *next = link_of(type); next; next = link_of(type)) {
        if (type->kind == TYPE_META && is_plain_link(next)) {
            next = type->as.meta.link = next->as.meta.link;
        }
        type = next;
    }
    return type;
}

Type *type_spine(Arena *arena, Type *type, Types *arguments) {
    uint32_t count = 0;
    Type *head = type_expand(type);
    for (; head->kind == TYPE_APP; head = type_expand(head->as.app.function)) {
        count++;
    }
    if (arguments) {
        *arguments = (Types){count ? NEW_ARRAY(arena, Type *, count) : NULL, count, count};
        for (type = type_expand(type); count > 0; type = type_expand(type->as.app.function)) {
            arguments->items[--count] = type->as.app.argument;
        }
    }
    return head;
}

bool type_is_function(Type *type, Type **from, Type **to) {
    const Type *outer = type_expand(type);
    if (outer->kind != TYPE_APP) {
        return false;
    }
    const Type *inner = type_expand(outer->as.app.function);
    if (inner->kind != TYPE_APP) {
        return false;
    }
    const Type *head = type_expand(inner->as.app.function);
    if (head->kind != TYPE_CON || !name_is(head->as.con->name, "->")) {
        return false;
    }
    if (from) {
        *from = inner->as.app.argument;
    }
    if (to) {
        *to = outer->as.app.argument;
    }
    return true;
}

Scheme type_scheme(Arena *arena, Type *type) {
    Scheme scheme = {.body = type};
    for (const Type *layer = type_expand(type); layer->kind == TYPE_FORALL;
         layer = type_expand(scheme.body)) {
        vec_join(arena, &scheme.vars, layer->as.forall.vars);
        vec_join(arena, &scheme.context, layer->as.forall.context);
        scheme.body = layer->as.forall.body;
    }
    return scheme;
}

/* Substitution */

typedef struct {
    Arena *arena;
    TypeVars vars;
    Types replacements;
    bool fresh_binders;
} Substitution;

static Type *substitute(const Substitution *substitution, Type *type);

static bool substitute_all(const Substitution *substitution, Types *types) {
    const Types old = *types;
    for (uint32_t i = 0; i < old.count; i++) {
        Type *changed = substitute(substitution, old.items[i]);
        if (changed == old.items[i]) {
            continue;
        }
        if (types->items == old.items) {
            types->items = arena_copy(substitution->arena, old.items, old.count * sizeof(Type *));
            types->capacity = old.count;
        }
        types->items[i] = changed;
    }
    return types->items != old.items;
}

static Type *substitute_forall(const Substitution *outer, Type *type) {
    Arena *arena = outer->arena;
    Substitution inner = {.arena = arena, .fresh_binders = outer->fresh_binders};
    TypeVars vars = type->as.forall.vars;
    for (uint32_t i = 0; i < outer->vars.count; i++) {
        if (type_vars_index(vars, outer->vars.items[i]) < 0) {
            vec_push(arena, &inner.vars, outer->vars.items[i]);
            vec_push(arena, &inner.replacements, outer->replacements.items[i]);
        }
    }
    if (outer->fresh_binders) {
        vars = (TypeVars){0};
        EACH (var, type->as.forall.vars) {
            TypeVar *copy = type_var_new(arena, (*var)->name, (*var)->kind);
            copy->inferred = (*var)->inferred;
            vec_push(arena, &vars, copy);
            vec_push(arena, &inner.vars, *var);
            vec_push(arena, &inner.replacements, copy->type);
        }
    }
    Types context = type->as.forall.context;
    const bool context_changed = substitute_all(&inner, &context);
    Type *body = substitute(&inner, type->as.forall.body);
    if (!outer->fresh_binders && !context_changed && body == type->as.forall.body) {
        return type;
    }
    return type_forall(arena, vars, context, body);
}

static Type *substitute_link(const Substitution *substitution, Type *type, Type *link) {
    Type *changed = substitute(substitution, link);
    if (changed == link) {
        return type;
    }
    if (type->kind != TYPE_META || !type->as.meta.guessed) {
        return changed;
    }
    Type *guess = arena_copy(substitution->arena, type, sizeof *type);
    guess->as.meta.link = changed;
    return guess;
}

static Type *substitute(const Substitution *substitution, Type *type) {
    switch (type->kind) {
    case TYPE_VAR: {
        const int32_t index = type_vars_index(substitution->vars, type->as.var);
        if (index >= 0 && substitution->replacements.items[index]) {
            return substitution->replacements.items[index];
        }
        return type->as.var->link ? substitute_link(substitution, type, type->as.var->link) : type;
    }
    case TYPE_APP: {
        Type *function = substitute(substitution, type->as.app.function);
        Type *argument = substitute(substitution, type->as.app.argument);
        const bool same = function == type->as.app.function && argument == type->as.app.argument;
        return same ? type : type_app(substitution->arena, function, argument);
    }
    case TYPE_SYNONYM: {
        Types arguments = type->as.synonym.arguments;
        if (!substitute_all(substitution, &arguments) && !substitution->fresh_binders) {
            return type;
        }
        Type *expansion = substitute(substitution, type->as.synonym.expansion);
        return NEW(substitution->arena, Type, .kind = TYPE_SYNONYM,
                   .as.synonym = {type->as.synonym.entity, arguments, expansion});
    }
    case TYPE_FORALL:
        return substitute_forall(substitution, type);
    case TYPE_META:
        return type->as.meta.link ? substitute_link(substitution, type, type->as.meta.link) : type;
    case TYPE_CON:
    case TYPE_UNKNOWN:
        return type;
    }
    UNREACHABLE();
}

Type *type_substitute(Arena *arena, Type *type, TypeVars vars, Types replacements) {
    assert(vars.count <= replacements.count);
    return vars.count == 0 ? type : substitute(&(Substitution){arena, vars, replacements, false}, type);
}

Type *type_refresh(Arena *arena, Type *type, TypeVars vars, Types replacements) {
    assert(vars.count <= replacements.count);
    return substitute(&(Substitution){arena, vars, replacements, true}, type);
}

Type *type_synonym(Arena *arena, Entity *synonym, Types arguments) {
    Type *expansion =
        type_refresh(arena, synonym->as.synonym.expansion, synonym->as.synonym.parameters, arguments);
    /* Each use holds the whole chain of synonyms that stand for synonyms, so a long one is cut short. */
    uint32_t links = 0;
    for (Type *link = expansion; link->kind == TYPE_SYNONYM; link = link->as.synonym.expansion) {
        links++;
    }
    return NEW(
        arena, Type, .kind = TYPE_SYNONYM,
        .as.synonym = {synonym, arguments, links > LONGEST_CHAIN ? type_expand(expansion) : expansion});
}

/* Comparison */

/* The variables of two quantifiers that are being compared, and those around them. */
typedef struct Renaming {
    TypeVars left, right;
    const struct Renaming *outer;
} Renaming;

typedef struct {
    TypeVars vars;
    Types replacements;
} Matcher;

static bool same_var(const Renaming *renaming, const TypeVar *left, const TypeVar *right) {
    for (; renaming; renaming = renaming->outer) {
        const int32_t left_index = type_vars_index(renaming->left, left);
        const int32_t right_index = type_vars_index(renaming->right, right);
        if (left_index >= 0 || right_index >= 0) {
            return left_index == right_index;
        }
    }
    return left == right;
}

static bool match(const Matcher *matcher, const Renaming *renaming, Type *pattern, Type *type);

static bool match_forall(const Matcher *matcher, const Renaming *outer, const Type *pattern,
                         const Type *type) {
    const Renaming renaming = {pattern->as.forall.vars, type->as.forall.vars, outer};
    const Types context = pattern->as.forall.context;
    if (renaming.left.count != renaming.right.count || context.count != type->as.forall.context.count) {
        return false;
    }
    for (uint32_t i = 0; i < context.count; i++) {
        if (!match(matcher, &renaming, context.items[i], type->as.forall.context.items[i])) {
            return false;
        }
    }
    return match(matcher, &renaming, pattern->as.forall.body, type->as.forall.body);
}

static bool match(const Matcher *matcher, const Renaming *renaming, Type *pattern, Type *type) {
    pattern = type_expand(pattern);
    const int32_t index = pattern->kind == TYPE_VAR ? type_vars_index(matcher->vars, pattern->as.var) : -1;
    if (index >= 0) {
        Type **replacement = &matcher->replacements.items[index];
        if (*replacement) {
            return type_equal(*replacement, type);
        }
        *replacement = type;
        return true;
    }
    type = type_expand(type);
    if (pattern->kind != type->kind) {
        return false;
    }
    switch (pattern->kind) {
    case TYPE_VAR:
        return same_var(renaming, pattern->as.var, type->as.var);
    case TYPE_CON:
        return pattern->as.con == type->as.con;
    case TYPE_APP:
        return match(matcher, renaming, pattern->as.app.function, type->as.app.function) &&
               match(matcher, renaming, pattern->as.app.argument, type->as.app.argument);
    case TYPE_FORALL:
        return match_forall(matcher, renaming, pattern, type);
    case TYPE_META:
        return pattern == type;
    case TYPE_SYNONYM:
    case TYPE_UNKNOWN:
        return false;
    }
    UNREACHABLE();
}

bool type_equal(Type *left, Type *right) {
    return match(&(Matcher){0}, NULL, left, right);
}

bool type_match(Arena *arena, Type *pattern, Type *type, TypeVars vars, Types *replacements) {
    *replacements = (Types){vars.count ? NEW_ARRAY(arena, Type *, vars.count) : NULL, vars.count, vars.count};
    return match(&(Matcher){vars, *replacements}, NULL, pattern, type);
}

static void free_vars_of_forall(Arena *arena, const Type *type, TypeVars *vars) {
    TypeVars inside = {0};
    EACH (constraint, type->as.forall.context) {
        type_free_vars(arena, *constraint, &inside);
    }
    type_free_vars(arena, type->as.forall.body, &inside);
    EACH (var, inside) {
        if (type_vars_index(type->as.forall.vars, *var) < 0 && type_vars_index(*vars, *var) < 0) {
            vec_push(arena, vars, *var);
        }
    }
}

void type_free_vars(Arena *arena, Type *type, TypeVars *vars) {
    type = type_resolve(type);
    switch (type->kind) {
    case TYPE_VAR:
        if (type_vars_index(*vars, type->as.var) < 0) {
            vec_push(arena, vars, type->as.var);
        }
        return;
    case TYPE_APP:
        type_free_vars(arena, type->as.app.function, vars);
        type_free_vars(arena, type->as.app.argument, vars);
        return;
    case TYPE_SYNONYM:
        EACH (argument, type->as.synonym.arguments) {
            type_free_vars(arena, *argument, vars);
        }
        return;
    case TYPE_FORALL:
        free_vars_of_forall(arena, type, vars);
        return;
    case TYPE_CON:
    case TYPE_META:
    case TYPE_UNKNOWN:
        return;
    }
}

/* Kinds */

static Type *kind_after_argument(World *world, Type *kind) {
    Type *result = NULL;
    return kind && type_is_function(kind, NULL, &result) ? result
                                                         : type_unknown(world->arena, "an unknown kind");
}

Type *type_kind(World *world, Type *type) {
    type = type_expand(type);
    Type *kind = NULL;
    switch (type->kind) {
    case TYPE_VAR:
        kind = type->as.var->kind;
        break;
    case TYPE_CON:
        kind = type->as.con->type;
        break;
    case TYPE_APP:
        return kind_after_argument(world, type_kind(world, type->as.app.function));
    case TYPE_FORALL:
        return type_kind(world, type->as.forall.body);
    case TYPE_META:
        kind = type->as.meta.kind;
        break;
    case TYPE_SYNONYM:
    case TYPE_UNKNOWN:
        break;
    }
    return kind ? kind : type_unknown(world->arena, "an unknown kind");
}

bool type_mentions_any(Arena *arena, Type *type, TypeVars vars) {
    TypeVars free = {0};
    if (vars.count > 0) {
        type_free_vars(arena, type, &free);
    }
    EACH (var, free) {
        if (type_vars_index(vars, *var) >= 0) {
            return true;
        }
    }
    return false;
}
