/* checker.h: the state that the parts of inference share.
 *
 * Metas are solved in place. Every scope has a level, one more than the scope around it. A meta may
 * mention only rigid variables of its own level or lower, and can be generalised when its level is
 * higher than that of the binding, so no environment is ever searched.
 *
 * Nothing stops at a failure. It is noted in the current Unit, the types involved are tainted, and at
 * the end the unit decides whether that is the user's error or our own limit. */
#pragma once

#include "support/map.h"
#include "translate/entities/world.h"

/* The most nodes that one type may have, counting a shared subtree as often as it occurs. */
enum { TYPE_SIZE_LIMIT = 50000 };

/* What succeeds or fails as one: a top-level binding, a method or a declaration. */
typedef struct {
    Entity *entity;      /* Or NULL. */
    Binding *binding;    /* Or NULL. */
    const char *failure; /* The first type error. */
    Span failure_span;
    const char *problem;    /* The first thing that is beyond us. */
    const char *assumption; /* See Entity. */
    bool doubtful;          /* Something unknown or approximated could explain a failure. */
    Types metas;
    uint32_t subgoals;
} Unit;

typedef struct {
    Type *left, *right;
} Equation;

/* What may be assumed under a signature, a constructor pattern or an inferred context. */
typedef struct Assumptions Assumptions;
struct Assumptions {
    Assumptions *outer;
    Assumptions *refining; /* The nearest one, this included, that has equalities. Or NULL. */
    uint32_t level;
    uint32_t touchable_level; /* Metas below it must be solved from outside, where the equalities fail. */
    Types givens;             /* Class constraints, with their superclasses. */
    Refinements *refinements; /* Or NULL. */
    VEC(Equation) pending;    /* Equalities that wait for a meta. */
    bool absurd;              /* Its equalities, or those around it, cannot hold. */
    bool opaque;              /* It, or one around it, assumes something unknown. */
};

/* A constraint to be solved. */
typedef struct Wanted Wanted;
struct Wanted {
    Type *constraint;
    Span span;
    Assumptions *scope;
    Unit *unit;
    const Wanted *parent; /* What asked for it. Or NULL. */
    Type *origin;         /* Or else the type in whose context it is. Or NULL. */
    uint32_t depth;
    uint32_t postponed_in; /* For an equality that unification put off, the solver's round. Else 0. */
    bool improved;         /* An instance's functional dependency has been applied. */
    bool contested;        /* Which instance or given applies depends on its metas. */
};
typedef VEC(Wanted *) Wanteds;

typedef struct {
    Expr *expr;
    Assumptions *scope;
} Use;

/* Bindings without signatures that are inferred together. */
typedef struct {
    Entities members;
    Assumptions *scope; /* That of their bodies. */
    TypeVars vars;
    Types context;
    Exprs recursive_uses;
    VEC(Use) uses;
    bool open;       /* Their bodies are being inferred. */
    bool incoherent; /* They use an instance that another could replace if their variables were known. */
} Group;

/* What inference knows of a variable of this module, beyond its type. */
typedef struct {
    uint32_t level;
    bool closed;         /* In the sense of MonoLocalBinds. */
    bool doubtful;       /* Haskell may give it a more general type. */
    TypeExpr *signature; /* Or NULL. */
    Group *group;        /* Or NULL. */
} Variable;

typedef struct {
    Name name;
    Type *type;
} NamedType;
typedef VEC(NamedType) NamedTypes;

/* A polymorphic type and its arguments, of which one is a constraint. */
typedef struct {
    Unit *unit;
    Scheme scheme;
    Types arguments;
} ReifyingUse;

typedef struct ClassFacts ClassFacts;

typedef struct {
    Arena *arena;
    Arena *scratch; /* For what ends with inference, as types do not. */
    World *world;
    const Module *module;
    Type *star, *constraint_kind, *arrow;
    bool scoped_variables, overloaded_strings; /* Borrowed code does not follow the module's pragmas. */

    Unit *unit;
    VEC(Unit *) units;
    Assumptions *scope;
    NamedTypes type_names; /* Innermost last. */
    MAP(Variable *) variables;
    Entities locals;                   /* Those met in the current reading. */
    VEC(Assumptions *) waiting_scopes; /* Those that began with pending equalities. */
    VEC(Group *) local_groups;         /* The generalised ones, in the order in which they were finished. */
    uint32_t open_level;               /* The lowest level of a variable that was used and is not closed. */
    VEC(ReifyingUse) reifying_uses;

    Types kind_metas;
    NamedTypes kind_names;
    bool loose_kinds;   /* Kind polymorphism could explain a kind that does not fit. */
    bool guessed_kinds; /* One of those types has a kind that was guessed. */

    Wanteds wanteds;
    uint32_t round;
    uint64_t progress; /* Counts what could let a stuck constraint move. */
    bool guessing;     /* Metas solved now are solved by something that Coq cannot see. */
    bool forcing;      /* Nothing more will be learnt, so nothing is put off. */
    MAP(ClassFacts *) classes;
    MAP(Scheme *) instance_schemes;
    MAP(Entity *) plain_instances; /* By class and type constructor: those without a context. */
    Types found;                   /* Storage that is used again and again, as by survey_metas. */
} Checker;

Checker *checker_new(World *world, Arena *scratch, const Module *module);
bool checker_has(const Checker *checker, Extension extension);
Type *checker_known(Checker *checker, Known known);
Type *checker_function(Checker *checker, Type *from, Type *to);
Type *checker_list(Checker *checker, Type *element);
Type *checker_tuple(Checker *checker, Types items);
Type *checker_string(Checker *checker);
Type *checker_meta(Checker *checker, Type *kind);
/* Made on first use. */
Variable *checker_variable(Checker *checker, Entity *entity);
/* Asks for a constraint in the current scope. */
Wanted *checker_want(Checker *checker, Span span, Type *constraint);
void checker_want_class(Checker *checker, Span span, Known class, Type *type);

/* Makes a new unit the current one. */
Unit *checker_begin_unit(Checker *checker, Entity *entity, Binding *binding);
/* Notes a type error, which is definite unless the unit is or becomes doubtful. */
void checker_fail(Checker *checker, Span span, const char *format, ...) __attribute__((format(printf, 3, 4)));
void checker_doubt(Checker *checker);
/* Doubt on meeting an unknown type, unless the unit has failed: that leaves unknown types of its own. */
void checker_meet_unknown(Checker *checker);
/* Notes that the unit is beyond us, and returns an unknown type. `why` is a noun phrase. */
Type *checker_give_up(Checker *checker, const char *why);
Type *checker_too_large(Checker *checker);
/* Reports the unit's error and returns false, or else records its problem, if any. */
bool checker_conclude(Checker *checker, const Unit *unit);

typedef struct {
    Assumptions *scope;
    uint32_t type_name_count;
} ScopeMark;

ScopeMark checker_mark(const Checker *checker);
/* Enters a scope, which lasts until an earlier mark is restored. */
Assumptions *checker_enter(Checker *checker);
void checker_restore(Checker *checker, ScopeMark mark);
void checker_name_vars(Checker *checker, TypeVars vars);
