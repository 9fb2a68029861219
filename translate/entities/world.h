/* world.h: the entities that one translation knows: its module's, and imported
 * ones, decoded on demand. */
#pragma once

#include "support/map.h"
#include "translate/entities/export.h"
#include "translate/haskell/ast.h"
#include "translate/host.h"

/* What syntax and the passes refer to, by the module that defines it in the
 * base library. */
#define KNOWN_ENTITIES(X)                                                                                    \
    X(KIND_TYPE, TYPE, "GHC.Types", "Type")                                                                  \
    X(KIND_CONSTRAINT, TYPE, "GHC.Types", "Constraint")                                                      \
    X(ARROW, TYPE, "GHC.Prim", "->")                                                                         \
    X(EQUALITY, TYPE, "GHC.Types", "~")                                                                      \
    X(LIST, TYPE, "GHC.Types", "[]")                                                                         \
    X(NIL, VALUE, "GHC.Types", "[]")                                                                         \
    X(CONS, VALUE, "GHC.Types", ":")                                                                         \
    X(BOOL, TYPE, "GHC.Types", "Bool")                                                                       \
    X(TRUE, VALUE, "GHC.Types", "True")                                                                      \
    X(FALSE, VALUE, "GHC.Types", "False")                                                                    \
    X(CHAR, TYPE, "GHC.Types", "Char")                                                                       \
    X(INT, TYPE, "GHC.Types", "Int")                                                                         \
    X(WORD, TYPE, "GHC.Types", "Word")                                                                       \
    X(DOUBLE, TYPE, "GHC.Types", "Double")                                                                   \
    X(COERCIBLE, TYPE, "GHC.Types", "Coercible")                                                             \
    X(INTEGER, TYPE, "GHC.Num.Integer", "Integer")                                                           \
    X(NATURAL, TYPE, "GHC.Num.Natural", "Natural")                                                           \
    X(MAYBE, TYPE, "GHC.Maybe", "Maybe")                                                                     \
    X(SEQ, VALUE, "GHC.Prim", "seq")                                                                         \
    X(COERCE, VALUE, "GHC.Prim", "coerce")                                                                   \
    X(EQ, TYPE, "GHC.Classes", "Eq")                                                                         \
    X(EQUALS, VALUE, "GHC.Classes", "==")                                                                    \
    X(AND, VALUE, "GHC.Classes", "&&")                                                                       \
    X(STRING, TYPE, "GHC.Base", "String")                                                                    \
    X(OTHERWISE, VALUE, "GHC.Base", "otherwise")                                                             \
    X(APPEND, VALUE, "GHC.Base", "++")                                                                       \
    X(DOLLAR, VALUE, "GHC.Base", "$")                                                                        \
    X(MONOID, TYPE, "GHC.Base", "Monoid")                                                                    \
    X(APPLICATIVE, TYPE, "GHC.Base", "Applicative")                                                          \
    X(MONAD, TYPE, "GHC.Base", "Monad")                                                                      \
    X(BIND, VALUE, "GHC.Base", ">>=")                                                                        \
    X(THEN, VALUE, "GHC.Base", ">>")                                                                         \
    X(MONAD_FAIL, TYPE, "Control.Monad.Fail", "MonadFail")                                                   \
    X(FAIL, VALUE, "Control.Monad.Fail", "fail")                                                             \
    X(NUM, TYPE, "GHC.Num", "Num")                                                                           \
    X(FROM_INTEGER, VALUE, "GHC.Num", "fromInteger")                                                         \
    X(NEGATE, VALUE, "GHC.Num", "negate")                                                                    \
    X(FRACTIONAL, TYPE, "GHC.Real", "Fractional")                                                            \
    X(FROM_RATIONAL, VALUE, "GHC.Real", "fromRational")                                                      \
    X(RATIO, TYPE, "GHC.Real", "Ratio")                                                                      \
    X(NEGATIVE_LITERAL, VALUE, "HsToCoq.Exact.Numbers", "negativeLiteral")                                   \
    X(ENUM, TYPE, "GHC.Enum", "Enum")                                                                        \
    X(ENUM_FROM, VALUE, "GHC.Enum", "enumFrom")                                                              \
    X(ENUM_FROM_TO, VALUE, "GHC.Enum", "enumFromTo")                                                         \
    X(ENUM_FROM_THEN, VALUE, "GHC.Enum", "enumFromThen")                                                     \
    X(ENUM_FROM_THEN_TO, VALUE, "GHC.Enum", "enumFromThenTo")                                                \
    X(IS_STRING, TYPE, "Data.String", "IsString")                                                            \
    X(FROM_STRING, VALUE, "Data.String", "fromString")                                                       \
    X(ERROR, VALUE, "GHC.Err", "error")                                                                      \
    X(PATTERN_FAILURE, VALUE, "GHC.Err", "patternFailure")

#define KNOWN_ENUMERATOR(id, space, module, name) KNOWN_##id,
typedef enum { KNOWN_ENTITIES(KNOWN_ENUMERATOR) KNOWN_COUNT } Known;

typedef struct WorldTables WorldTables;

/* A signature or a fixity declaration that an edit gives for a missing module. */
typedef struct {
    Name module;
    Bytes text;
    Span span;
} Declaration;

struct World {
    Arena *arena;
    Arena *tree; /* For syntax. NULL once that is lowered. */
    NameTable *names;
    Diags *diags;
    Host *host;
    Name module;          /* The one being translated. */
    const Module *merged; /* It, if it has parts: their entities are this translation's too. Else NULL. */
    Set unwanted_modules; /* Edits skip these, so it is no news if they are missing. */
    VEC(Declaration) declarations;
    VEC(EntityKey) renamed;       /* By edits. If its module is missing, that has such a name. */
    VEC(Signature) declared;      /* Set by resolve: those of `declarations` that the module uses. */
    Names imports;                /* Set by resolve: those outside the base library. */
    bool has_import_folders;      /* They, and not a project's packages, are where modules are sought. */
    const char *missing_imports;  /* Set by resolve, with spaces between. Or NULL. */
    MAP(const Entity *) culprits; /* By reason: see culprit.h. */
    bool in_base, in_library;
    bool has_splices; /* Set by resolve. */
    Entities defined; /* Its top-level entities, instances and their methods
                         included, in source order. */
    Exports exports;  /* Set by resolve. */
    WorldTables *tables;
};

World *world_new(Arena *arena, Arena *tree, NameTable *names, Diags *diags, Host *host, Name module,
                 bool in_base);

/* Whether `module` is the one being translated, or is merged with it. */
bool world_owns(const World *world, Name module);

/* The entity that `module` itself defines under that name, or NULL. */
Entity *world_find(World *world, Name module, Namespace space, Name name);
/* The entity of `module` that has facts and is called `name` in Coq. NULL if there is none, or unless
 * `module` is among the base modules that this one imports, directly or through others of them. */
const Entity *world_find_fact_holder(World *world, Name module, CoqName name);
/* Never NULL: where the base library is absent, the result is a missing entity.
 * What has no declaration in Haskell (`Type`, `Constraint`, `->`, `~`, lists,
 * tuples) is built in, and needs no interface. */
Entity *world_known(World *world, Known known);
/* Goes by the name alone, and so reads no interface. `entity` may be NULL. */
bool entity_is_known(const Entity *entity, Known known);
/* `()` for arity 0. Their module is GHC.Tuple. */
Entity *world_tuple(World *world, Namespace space, uint32_t arity);
/* True for the types and the constructors of tuples and `()`. */
bool entity_is_tuple(const Entity *entity, uint32_t *arity);
ModuleStatus world_module_status(World *world, Name module);

/* Whether the module that defines `entity` has a top-level splice, which may declare any instance. */
bool world_is_spliced(World *world, const Entity *entity);

/* The one entity that stands for a name that we have no definition of. `module` may be NULL. */
Entity *world_missing(World *world, Name module, Namespace space, Name name);
/* Never NULL: what no interface has is a missing entity. */
Entity *world_entity(World *world, EntityKey key);
/* What is built in under that name, such as `Type` or `(,)`, or NULL. */
Entity *world_built_in(World *world, Namespace space, Name name);
bool world_is_built_in(World *world, const Entity *entity);
/* The modules that define known entities, with repeats. */
const char *known_module(Known known);

/* The module that a definition at `span` belongs to. */
Name world_module_at(const World *world, Span span);
/* Adds a top-level entity to this module. Its name must be new. */
Entity *world_define(World *world, EntityKind kind, Name name, Span span);

typedef struct {
    ModuleStatus status;
    bool in_base;
    Exports exports;
} ImportedModule;

/* Whether the module is of a library that we ship. */
bool world_is_library(World *world, Name module);
/* Makes the instances of `module` and of all that it imports visible. */
ImportedModule world_import(World *world, Name module);

/* The first of this module's imports, other than an unwanted one, that imports `module` in turn, directly or
 * not. Or NULL. */
Name world_import_leading_to(World *world, Name module);

/* Makes an instance of this module visible, once its type is known. */
void world_add_instance(World *world, Entity *instance);
/* Every visible instance that could match: those of the class in this module,
 * in the modules that define the class or a type in `constraint`, and in
 * imported modules that have orphans. */
Entities world_instances(World *world, Type *constraint);
