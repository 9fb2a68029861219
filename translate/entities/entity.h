/* entity.h: everything that a name can stand for. There is one Entity for each,
 * so pointers compare. */
#pragma once

#include "support/cause.h"
#include "translate/entities/facts.h"
#include "translate/entities/type.h"
#include "translate/gallina/name.h"

typedef enum { NAMESPACE_VALUE, NAMESPACE_TYPE } Namespace;
enum { NAMESPACE_COUNT = NAMESPACE_TYPE + 1 };

typedef enum {
    ENTITY_LOCAL,
    ENTITY_VALUE,
    ENTITY_FIELD,       /* `parent` is the data type. */
    ENTITY_CONSTRUCTOR, /* `parent` is the data type. */
    ENTITY_METHOD,      /* `parent` is the class. */
    ENTITY_PATTERN,     /* A pattern synonym. As an expression it is its builder. */
    ENTITY_DATA,
    ENTITY_SYNONYM,
    ENTITY_CLASS,
    ENTITY_FAMILY,
    ENTITY_INSTANCE,        /* `parent` is the class. Its name is made up, unique in its
                               module and stable. */
    ENTITY_INSTANCE_METHOD, /* `parent` is the instance. */
    ENTITY_MISSING_VALUE,   /* From a module that we do not have. */
    ENTITY_MISSING_TYPE,
} EntityKind;

/* Haskell source that other modules read again, with the meaning of its free
 * names. */
typedef struct Snippet Snippet;

typedef struct {
    Indices from, to; /* Positions among the class's parameters. */
} Fundep;

typedef enum {
    COQ_DEFINED,
    COQ_SKIPPED,     /* By an edit, and nothing else defines it. */
    COQ_UNAVAILABLE, /* Not even its type can be stated. */
} CoqPresence;

/* What lowering made of an entity, which importers must know. */
typedef struct {
    CoqName name;
    Cause cause; /* Of its absence, or that of its constructors. */
    CoqPresence presence;
    bool custom; /* An edit gave it a definition or a type, so its implicit
                    arguments are unknown. */
    bool plain;  /* A class without a dictionary record; a method that is an
                    ordinary function. */
    bool coinductive;
    bool mutual;          /* Data: one of several in a block, so Coq allows no recursion through it. */
    bool oversized;       /* Data: it is too large for Coq's universes, and is put in Set unchecked. */
    bool guessed_kinds;   /* Data: it is opaque, and only a missing module knows the kind of a parameter. */
    bool defaulted_kinds; /* Data: its declaration leaves the kind of a parameter open. */
    bool packs;           /* Constructor: it holds dictionary records, not classes. */
    bool has_default;     /* Data: there is a Default instance, which needs `defaults`. */
    /* Data, if some parameter follows an index: bit i is set if variable i is a parameter. The inductive then
     * has a name of its own, and takes its parameters first. */
    uint32_t parameter_mask;
    uint32_t index_count; /* Data: how many of its variables are indices; without a mask, the last. */
    Types defaults;       /* Types, over the variables of `type` or `parameters`, that
                             need a Default. */
    Types reaches;        /* See dispatch/reach.h. */
} CoqFacts;

typedef enum { MEMO_UNSET, MEMO_FALSE, MEMO_TRUE } MemoFlag;

struct Entity {
    EntityKind kind;
    bool in_base; /* Defined by the base library. */
    bool in_tree; /* A pattern's variable. It ends with the syntax, and has no fields from `coq` on. */
    bool strict;  /* A local that is computed even where it is not used. Lowering sets it. */
    Name module;  /* Where it is defined; NULL for a local, and for a missing name
                     of unknown origin. */
    Name name;
    Name label; /* A field, as written. Its `name` differs where another value of the module has that. */
    Span span;  /* In this module only. */
    Fixity fixity;
    bool has_declared_fixity; /* It is missing, but an edit gives its fixity. */
    Entity *parent;
    const char *problem; /* Why it cannot be translated, as a noun phrase: "a
                            foreign import". Or NULL. */
    /* A constraint that inference took on trust from a missing class, as a noun phrase. Or NULL. */
    const char *assumption;

    /* The type of a value, or the kind of a type or class. Never NULL after
     * inference. method:          forall class variables. Class variables =>
     * forall its own. its context => type constructor:     forall the type's
     * parameters, then its own. context => fields -> result (in GADT syntax,
     * forall just the variables that it mentions) instance:        forall
     * variables. context => Class types instance method: forall the instance's
     * variables. its context => forall its own. its context => type pattern
     * synonym: that of its builder, whether or not it has one The types inside a
     * definition's body mention these very variables. */
    Type *type;
    Type *as_type; /* Of a type or class: the TYPE_CON that stands for it. */
    CoqFacts coq;
    Facts facts; /* Only the base library has any. */
    /* What later passes have worked out, and nearly every use asks for. Each starts zeroed. */
    struct {
        struct Definition *definition;
        const Scheme *scheme;
        CoqName name;                 /* Outside any `in` edit. */
        MemoFlag retyped, near_alias; /* See lower/retyped.h and elaborate/model_types.c. */
    } memo;

    union {
        struct {
            TypeVars parameters; /* Including those that only a kind signature shows. */
            Entities constructors, fields;
            bool is_newtype;
        } data;
        struct {
            TypeVars parameters;
            Type *expansion;
        } synonym;
        struct {
            uint32_t arity;
            Entities labels; /* One per field, or none. */
            bool infix, gadt_syntax;
        } constructor;
        struct {
            TypeVars parameters;
            Types superclasses;
            Entities methods; /* In source order. */
            VEC(Fundep) fundeps;
        } class;
        struct {
            Snippet *default_body; /* Or NULL. */
            Types
                default_context; /* Of its `default` signature, over the class's parameters. Set by derive. */
            bool scopes_variables; /* Its signature has a `forall`, whose variables its default may use. */
        } method;
        struct {
            uint32_t arity;
            Entities labels;
            Names parameters;
            Snippet *pattern;
            bool has_builder;
        } pattern;
        struct {
            Entities methods; /* ENTITY_INSTANCE_METHODs, one for each of the class's,
                                 in that order. */
            Overlap overlap;
            bool derived;
            Type *forwards; /* With `deriving newtype` or `via`: the constraint whose methods it takes. */
        } instance;
        struct {
            Entity *method;
            bool written; /* By the instance, not copied from the class. */
            Entity *own;  /* If it is written and the method has no field: the function that it defines. */
        } instance_method;
    } as;
};

/* With the default fixity. */
Entity *entity_new(Arena *arena, EntityKind kind, Name module, Name name);
bool entity_is_missing(const Entity *entity);
Namespace entity_namespace(const Entity *entity);

/* The first fact of that kind, or NULL. `entity` may be NULL. */
static inline const Fact *entity_fact(const Entity *entity, FactKind kind) {
    return entity && !entity->in_tree ? facts_find(entity->facts, kind) : NULL;
}

/* Whether it is the `own` of an instance's method, which is then its parent. */
static inline bool entity_is_own_method(const Entity *entity) {
    return entity && entity->kind == ENTITY_VALUE && entity->parent &&
           entity->parent->kind == ENTITY_INSTANCE_METHOD;
}

static inline bool entity_is(const Entity *entity, const char *module, const char *name) {
    return entity && name_is(entity->name, name) && name_is(entity->module, module);
}
