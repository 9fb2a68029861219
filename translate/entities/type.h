/* type.h: Haskell's types, kinds and constraints, with names resolved.
 *
 * A constraint is a class applied to types. Functions, lists and tuples are
 * applications of their constructors. Subtrees may be shared. Inference solves
 * in place, so look at a type through type_resolve or type_expand, never
 * directly. */
#pragma once

#include "translate/haskell/ast.h"

typedef struct World World;

/* A rigid variable. Identity is the pointer; names may repeat. */
struct TypeVar {
    Name name;
    Type *kind;
    Type *type;     /* The TYPE_VAR that stands for it. */
    Type *link;     /* Set when a local binding turns out to need it at one type only.
                     */
    bool inferred;  /* Not open to type application. */
    uint32_t level; /* For inference. */
};

typedef enum {
    TYPE_VAR,
    TYPE_CON, /* A type, a class, or a promoted constructor. */
    TYPE_APP,
    TYPE_SYNONYM,
    TYPE_FORALL, /* Variables, a context or both. */
    TYPE_META,
    TYPE_UNKNOWN, /* Unifies with anything. */
} TypeKind;

/* A type has room only for its own member of the union, so it is never copied or assigned whole. */
struct Type {
    TypeKind kind;
    union {
        TypeVar *var;
        Entity *con;
        struct {
            Type *function, *argument;
        } app;
        struct {
            Entity *entity;
            Types arguments;
            Type *expansion;
        } synonym; /* Saturated. */
        struct {
            TypeVars vars;
            Types context;
            Type *body;
        } forall;
        struct {
            Type *link; /* NULL until solved. */
            Type *kind;
            uint32_t level;
            /* Solved by something that Coq cannot see: defaulting, a functional
             * dependency, a type application, `coerce`, or an arbitrary choice where
             * nothing constrains it. */
            bool guessed;
            /* For inference: why it must become unknown, not be chosen, if nothing solves it. Or NULL. */
            const char *taint;
        } meta;
        const char *unknown; /* Why, as a noun phrase: "a type-level literal". */
    } as;
};

TypeVar *type_var_new(Arena *arena, Name name, Type *kind);
Type *type_con(Arena *arena, Entity *entity);
Type *type_app(Arena *arena, Type *function, Type *argument);
Type *type_apply(Arena *arena, Type *function, Types arguments);
Type *type_function(World *world, Type *from, Type *to);
/* `body` itself if there are neither variables nor constraints. */
Type *type_forall(Arena *arena, TypeVars vars, Types context, Type *body);
Type *type_unknown(Arena *arena, const char *why);
/* A synonym at one argument per parameter. Quantifiers in its expansion get new variables. */
Type *type_synonym(Arena *arena, Entity *synonym, Types arguments);
/* The TYPE_VAR of each. */
Types type_vars_types(Arena *arena, TypeVars vars);
/* -1 if it is absent. */
int32_t type_vars_index(TypeVars vars, const TypeVar *var);

/* For type_resolve. */
Type *type_follow_links(Type *type);

/* Follows the links of solved metas and of variables. */
static inline Type *type_resolve(Type *type) {
    const bool linked =
        type->kind == TYPE_META ? type->as.meta.link != NULL : type->kind == TYPE_VAR && type->as.var->link;
    return linked ? type_follow_links(type) : type;
}

/* The same, and looks through synonyms. */
static inline Type *type_expand(Type *type) {
    type = type_resolve(type);
    while (type->kind == TYPE_SYNONYM) {
        type = type_resolve(type->as.synonym.expansion);
    }
    return type;
}

/* The head of an application, looking through synonyms. `arguments` may be
 * NULL. */
Type *type_spine(Arena *arena, Type *type, Types *arguments);
/* The constructor or class at the head, or NULL. */
static inline Entity *type_head(Type *type) {
    for (type = type_expand(type); type->kind == TYPE_APP;) {
        type = type_expand(type->as.app.function);
    }
    return type->kind == TYPE_CON ? type->as.con : NULL;
}
/* Looks through synonyms. `from` and `to` may be NULL. */
bool type_is_function(Type *type, Type **from, Type **to);

/* Leading quantifiers and contexts, however nested, looking through synonyms
 * that hide one. The vectors may share storage with the type. */
typedef struct {
    TypeVars vars;
    Types context;
    Type *body;
} Scheme;
Scheme type_scheme(Arena *arena, Type *type);

/* Unchanged subtrees are shared. Quantifiers inside keep their variables. */
Type *type_substitute(Arena *arena, Type *type, TypeVars vars, Types replacements);
/* The same, but quantifiers inside get new variables. */
Type *type_refresh(Arena *arena, Type *type, TypeVars vars, Types replacements);
/* Up to synonyms and the names of bound variables. An unknown type equals
 * nothing. */
bool type_equal(Type *left, Type *right);
/* Appends the free variables that `vars` lacks, in order of first occurrence.
 */
void type_free_vars(Arena *arena, Type *type, TypeVars *vars);
/* Whether one of `vars` is free in `type`. */
bool type_mentions_any(Arena *arena, Type *type, TypeVars vars);
/* Finds the `replacements` (one per variable, NULL if unconstrained) that make
 * `pattern` equal `type`. */
bool type_match(Arena *arena, Type *pattern, Type *type, TypeVars vars, Types *replacements);
/* The kind of a type, or an unknown type. */
Type *type_kind(World *world, Type *type);
/* In Haskell's syntax, for messages. */
const char *type_show(Arena *arena, Type *type);
/* The same, with one numbering of the unsolved metas. */
Strings type_show_all(Arena *arena, Types types);
