/* request.h: one instance to derive, and the parts of the pass. Private to this folder. */
#pragma once

#include "support/map.h"
#include "translate/entities/world.h"

typedef enum {
    STOCK_NONE,
    STOCK_EQ,
    STOCK_ORD,
    STOCK_ENUM,
    STOCK_BOUNDED,
    STOCK_IX,
    STOCK_SHOW,
    STOCK_READ,
    STOCK_FUNCTOR,
    STOCK_FOLDABLE,
    STOCK_TRAVERSABLE,
    STOCK_UNMODELLED, /* GHC derives it, and we do not. */
} Stock;

/* A constructor at the instance's type. */
typedef struct {
    Entity *constructor;
    Types fields;
    TypeVar *element; /* What the last parameter is in `fields`, where the class is of type constructors. */
    bool is_plain;    /* It has no variables, context or result type of its own. */
} Alternative;

typedef struct Request Request;
typedef VEC(Request *) Requests;

struct Request {
    World *world;
    Span span;
    Entity *instance, *class;
    Stock stock;
    TypeVars vars;
    Types class_arguments; /* All but the last, */
    Type *subject;         /* which is this. */
    Entity *data;          /* The head of `subject`. */
    VEC(Alternative) alternatives;
    const Set *cycle; /* The types that `data` is mutually recursive with, or NULL if it is not recursive. */

    Snippet *body; /* Or NULL. */
    Types wanted;  /* What the body needs. */
    bool has_context;
    Types context;

    Requests users; /* Those whose context was computed from this one's. */
    bool queued;
};

/* The class applied to its other arguments and `type`. */
Type *request_constraint(const Request *request, Type *type);
void request_update_type(Request *request);
/* Keeps the first problem. */
void request_give_up(Request *request, const char *problem);
/* Reports a request that GHC would reject too. */
void request_reject(Request *request, const char *reason);
bool request_is_recursive_in(const Request *request, Type *type);
/* Like type_match, but a variable that `pattern` lacks is replaced by itself. */
bool type_match_partly(Arena *arena, Type *pattern, Type *type, TypeVars vars, Types *replacements);
bool type_mentions(Arena *arena, Type *type, const TypeVar *var);
/* The constructors and classes in a type, without repeats. */
Entities type_constructors(Arena *arena, Type *type);

/* Each of these sets `body` and `wanted`, or gives up. */
void derive_eq(Request *request);
void derive_ord(Request *request);
void derive_enum(Request *request);
void derive_bounded(Request *request);
void derive_ix(Request *request);
void derive_show(Request *request);
void derive_read(Request *request);
void derive_functor(Request *request);
void derive_foldable(Request *request);
void derive_traversable(Request *request);
/* From the instance for a type with the same representation. */
void derive_via(Request *request, Type *via);
/* The newtype's field at the subject, or NULL if the missing parameters cannot be dropped from it. */
Type *newtype_representation(const Request *request);
/* Wants the class of every field. */
void want_fields(Request *request);

/* Solves the contexts that were not given, and checks those that were. */
void infer_contexts(World *world, Requests requests);
