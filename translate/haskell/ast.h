/* ast.h: Haskell's syntax, as parsed.
 *
 * Nodes are never shared, and but for the Module they die once lowering is done. Fields marked "resolve" or
 * "infer" start zeroed and are filled by that pass. Special names are spelled `()`, `[]`, `:`, `(,)`, `(,,)`
 * and `->`. Syntax that we parse but cannot translate becomes an UNSUPPORTED node that names the feature. */
#pragma once

#include "support/diag.h"
#include "support/name.h"
#include "translate/haskell/extensions.h"

typedef struct Entity Entity;
typedef struct Type Type;
typedef struct TypeVar TypeVar;
typedef VEC(Entity *) Entities;
typedef VEC(Type *) Types;
typedef VEC(TypeVar *) TypeVars;

typedef struct TypeExpr TypeExpr;
typedef struct Pat Pat;
typedef struct Expr Expr;
typedef struct Stmt Stmt;
typedef struct Binding Binding;
typedef struct Decl Decl;
typedef VEC(TypeExpr *) TypeExprs;
typedef VEC(Pat *) Pats;
typedef VEC(Expr *) Exprs;
typedef VEC(Stmt *) Stmts;
typedef VEC(Binding *) Bindings;
typedef VEC(Decl *) Decls;

/* An occurrence of a name, binding or bound. */
typedef struct {
    Name qualifier; /* Or NULL. */
    Name name;
    Span span;
    Entity *entity; /* resolve */
} Ref;
typedef VEC(Ref) Refs;

typedef enum { LITERAL_INTEGER, LITERAL_FRACTION, LITERAL_CHAR, LITERAL_STRING } LiteralKind;

typedef struct {
    LiteralKind kind;
    bool negative;      /* In patterns, and under NegativeLiterals. */
    bool negated;       /* The minus sign of a pattern is a token of its own, as in `(- 1)`. */
    bool unboxed;       /* 1#, 'c'# */
    const char *digits; /* Numbers: decimal, of any length, whatever base the source used. */
    int32_t exponent;   /* A fraction is digits * 10^exponent. */
    Indices characters; /* Code points. */
} Literal;

/* Types */

typedef struct {
    Name name;
    Span span;
    TypeExpr *kind;     /* Or NULL. */
    Type *general_kind; /* What a `polykinds` edit puts in its place, or NULL. */
    bool inferred;      /* {a} */
} TypeBinder;
typedef VEC(TypeBinder) TypeBinders;

typedef enum {
    TYPE_EXPR_VAR,
    TYPE_EXPR_CON, /* Also `*` as a kind, which resolves to `Type`, and `~`. */
    TYPE_EXPR_APP,
    TYPE_EXPR_FUNCTION,
    TYPE_EXPR_LIST,
    TYPE_EXPR_TUPLE,  /* Of no, two or more types; boxed or not. */
    TYPE_EXPR_FORALL, /* Binders, a context or both. */
    TYPE_EXPR_KINDED,
    TYPE_EXPR_WILD,
    TYPE_EXPR_OPERATORS, /* Until resolve turns it into applications. */
    TYPE_EXPR_UNSUPPORTED,
} TypeExprKind;

struct TypeExpr {
    TypeExprKind kind;
    Span span;
    union {
        Name var;
        struct {
            Ref ref;
            bool promoted;
        } con;
        struct {
            TypeExpr *function, *argument;
        } app;
        struct {
            TypeExpr *from, *to;
        } function;
        TypeExpr *element;
        TypeExprs tuple;
        struct {
            bool explicit_binders;
            TypeBinders binders;
            TypeExprs context;
            TypeExpr *body;
        } forall;
        struct {
            TypeExpr *type, *kind;
        } kinded;
        TypeExprs operators; /* Operands, with a VAR or CON between each two. */
        const char *unsupported;
    } as;
};

/* Patterns */

typedef struct {
    Ref field;
    Pat *pat; /* For a pun, the parser supplies the variable. */
} FieldPat;

/* What a match on a GADT constructor teaches: `var` is `type` to the right of it. */
typedef struct {
    TypeVar *var;
    Type *type;
} Refinement;
typedef VEC(Refinement) Refinements;

typedef enum {
    PAT_WILD,
    PAT_VAR,
    PAT_LITERAL,
    PAT_CON,
    PAT_TUPLE, /* Of no, two or more patterns; boxed or not. */
    PAT_LIST,
    PAT_AS,
    PAT_LAZY,
    PAT_BANG,
    PAT_VIEW,
    PAT_TYPED,
    PAT_RECORD,    /* Until resolve turns it into a positional PAT_CON. */
    PAT_OPERATORS, /* Until resolve turns it into PAT_CONs. */
    PAT_UNSUPPORTED,
} PatKind;

struct Pat {
    PatKind kind;
    Span span;
    Type *type; /* infer */
    union {
        Ref var;
        Literal literal;
        struct {
            Ref ref;
            Pats arguments;
            TypeExprs type_patterns;
            Types
                type_arguments; /* infer: one per variable of its type; existential ones are new TYPE_VARs. */
            Refinements refinements; /* infer */
        } con;
        Pats items;
        struct {
            Ref var;
            Pat *pat;
        } as;
        Pat *inner;
        struct {
            Expr *function;
            Pat *pat;
        } view;
        struct {
            Pat *pat;
            TypeExpr *type;
        } typed;
        struct {
            Ref ref;
            VEC(FieldPat) fields;
            bool wildcard;
        } record;
        struct {
            Pats operands;
            Refs operators;
        } operators;
        const char *unsupported;
    } as;
};

/* Bindings */

typedef enum { ASSOCIATE_LEFT, ASSOCIATE_RIGHT, ASSOCIATE_NONE } Associativity;

typedef struct {
    Associativity associativity;
    uint8_t precedence;
} Fixity;

typedef struct {
    Ref name;
    Fixity fixity;
} FixityDecl;

/* `f, g :: T` gives one for each name, and each has its own copy of the type. */
typedef struct {
    Ref name;
    TypeExpr *type;
    bool is_default; /* `default m :: T` in a class. */
} Signature;

/* A FACT pragma of the base library: see entities/facts.h. */
typedef struct {
    Span span;
    Bytes text; /* After `FACT`, and before `#-}`. */
} Annotation;

/* The value declarations of a module, `let`, `where`, class or instance, in source order. */
typedef struct {
    Bindings bindings;
    VEC(Signature) signatures;
    VEC(FixityDecl) fixities;
    VEC(Annotation) annotations;
} Block;

typedef struct {
    Stmts guards; /* None for a plain right-hand side. */
    Expr *body;
} Guarded;

/* An equation, or an alternative of a `case`. */
typedef struct {
    Span span;
    Pats pats;
    VEC(Guarded) bodies;
    Block *where; /* Or NULL. */
} Clause;
typedef VEC(Clause) Clauses;

/* Source text that can be parsed again by itself: see parse_snippet. */
typedef struct {
    Bytes text;      /* Preprocessed. */
    uint32_t column; /* The layout column of its first character. */
} Excerpt;

struct Binding {
    Span span;
    Ref name;        /* A function or variable; unused if there is a `pat`. */
    Pat *pat;        /* A pattern binding, which has one clause without patterns. `!x = e` is a variable. */
    Clauses clauses; /* Adjacent equations of one function. */
    Excerpt excerpt; /* All of its equations. Local bindings have none. */

    Entities defines;    /* resolve: the function, or the pattern's variables. */
    Indices uses;        /* resolve: the bindings of the same block that it mentions. */
    TypeExpr *signature; /* resolve: of `name`, or NULL. */
    bool from_default;   /* resolve: an instance's copy of its class's default. */
    const char *problem; /* resolve, infer: why this top-level binding or method cannot be translated. */
};

typedef enum { STMT_EXPR, STMT_BIND, STMT_LET } StmtKind;

/* In `do`, in a comprehension or in a guard. */
struct Stmt {
    StmtKind kind;
    Span span;
    Pat *pat;
    Expr *expr;
    Block *block;
};

/* Expressions */

typedef struct {
    Ref field;
    Expr *value; /* For a pun, the parser supplies the variable. */
} FieldExpr;
typedef VEC(FieldExpr) FieldExprs;

/* An operand and what stands before it. The first has no operator. */
typedef struct {
    Expr *op; /* EXPR_VAR or EXPR_CON */
    bool negated;
    Span minus;
    Expr *operand;
} Operand;

typedef enum {
    EXPR_VAR,
    EXPR_CON,
    EXPR_LITERAL,
    EXPR_APP, /* Also what resolve makes of an infix operator: two applications. */
    EXPR_TYPE_APP,
    EXPR_NEGATE,
    EXPR_PARENS,
    EXPR_LEFT_SECTION,
    EXPR_RIGHT_SECTION,
    EXPR_LAMBDA, /* Also \case and \cases. */
    EXPR_LET,
    EXPR_IF,
    EXPR_MULTI_IF, /* One clause without patterns. */
    EXPR_CASE,
    EXPR_DO,
    EXPR_COMPREHENSION,
    EXPR_TUPLE, /* Of no, two or more items; boxed or not. A section has NULL items. */
    EXPR_LIST,
    EXPR_RANGE,
    EXPR_TYPED,
    EXPR_RECORD, /* Until resolve turns it into applications of the constructor. */
    EXPR_UPDATE,
    EXPR_SELECTION,     /* record.field */
    EXPR_OMITTED_FIELD, /* Made by resolve. */
    EXPR_OPERATORS,     /* Until resolve applies fixities. */
    EXPR_UNSUPPORTED,
} ExprKind;

struct Expr {
    ExprKind kind;
    Span span;
    Type *type; /* infer: after instantiation, and inside `abstraction`. */
    /* infer: where a polymorphic value is expected, the TYPE_FORALL that this was checked against. Its
     * variables are the very ones that the types inside mention. */
    Type *abstraction;
    union {
        /* infer: one type argument for each variable of the entity's leading quantifiers, outermost first. */
        struct {
            Ref ref;
            Types type_arguments;
        } name;
        Literal literal;
        struct {
            Expr *function, *argument;
        } app;
        struct {
            Expr *function;
            TypeExpr *type;
        } type_app;
        Expr *inner;
        struct {
            Expr *op, *operand;
        } section;
        Clauses clauses;
        struct {
            Block *block;
            Expr *body;
        } let;
        struct {
            Expr *condition, *then, *otherwise;
        } branch;
        struct {
            Expr *scrutinee;
            Clauses clauses;
        } match;
        Stmts stmts;
        struct {
            Expr *head;
            Stmts stmts;
        } comprehension;
        Exprs items;
        struct {
            Expr *from, *then, *to;
        } range; /* The last two are optional. */
        struct {
            Expr *expr;
            TypeExpr *type;
        } typed;
        struct {
            Ref ref;
            FieldExprs fields;
            bool wildcard;
        } record;
        struct {
            Expr *record;
            FieldExprs fields;
        } update;
        struct {
            Expr *record;
            Expr *selector;      /* An EXPR_VAR, whose entity infer chooses */
            Entities candidates; /* from these, the visible fields of that name: resolve. */
        } selection;
        VEC(Operand) operators;
        const char *unsupported;
    } as;
};

/* Declarations */

typedef struct {
    Ref label;      /* Its name is NULL for a positional field. */
    TypeExpr *type; /* Without its `!` or `~`, which change nothing about a value that is defined. */
} FieldDecl;

/* `A, B :: T` gives one for each name. */
typedef struct {
    Ref name;
    bool explicit_binders;
    TypeBinders binders;
    TypeExprs context;
    VEC(FieldDecl) fields;
    TypeExpr *result; /* GADT syntax only. */
    bool record, infix;
} ConstructorDecl;

typedef enum {
    OVERLAP_NONE,
    OVERLAP_OVERLAPPABLE,
    OVERLAP_OVERLAPPING,
    OVERLAP_BOTH,
    OVERLAP_INCOHERENT
} Overlap;

typedef enum { DERIVE_ANY_WAY, DERIVE_STOCK, DERIVE_NEWTYPE, DERIVE_ANYCLASS, DERIVE_VIA } DeriveStrategy;

typedef struct {
    DeriveStrategy strategy;
    TypeExpr *via;
    TypeExpr *type; /* In a clause, the class short of its last argument; else the instance's type. */
    Overlap overlap;
} Deriving;

typedef struct {
    Ref name;
    TypeBinders parameters;
    TypeExpr *kind; /* After `::`, or NULL. */
} DeclHead;

typedef struct {
    DeclHead head;
    bool is_newtype;
    VEC(ConstructorDecl) constructors;
    VEC(Deriving) deriving;
} DataDecl;

typedef struct {
    Names from, to;
} FundepDecl;

typedef struct {
    DeclHead head;
    TypeExprs context;
    VEC(FundepDecl) fundeps;
    Block body;
    Decls families; /* DECL_FAMILY */
} ClassDecl;

typedef struct {
    TypeExpr *type; /* With its context. NULL if `derive` made the instance and set its entity's type. */
    Overlap overlap;
    Block body;
    Decls families; /* DECL_FAMILY_INSTANCE */
    Entity *entity; /* resolve */
    /* derive: derived instances come first. Between these the tree holds only their bodies, up to this one's,
     * so lowering can release them as it goes. Both are zero for a written instance. */
    ArenaMark start, end;
} InstanceDecl;

typedef struct {
    Ref name;
    Refs parameters;
    bool record, infix;
    Pat *pat;
    bool implicit_builder; /* Declared with `=`. */
    Binding *builder;      /* Its `where` clause as a function of the synonym's name, or NULL. */
    Excerpt excerpt;       /* Of `pat`. */
} PatternSynonymDecl;

typedef enum {
    DECL_DATA,
    DECL_SYNONYM,
    DECL_CLASS,
    DECL_INSTANCE,
    DECL_DERIVING,
    DECL_KIND_SIGNATURE,
    DECL_PATTERN_SYNONYM,
    DECL_PATTERN_SIGNATURE,
    DECL_DEFAULT,
    DECL_FOREIGN, /* An import: a name and a type. */
    DECL_FAMILY,  /* Of types or data. */
    DECL_FAMILY_INSTANCE,
    DECL_SPLICE, /* Template Haskell, which may define any name. */
} DeclKind;

struct Decl {
    DeclKind kind;
    Span span;
    union {
        DataDecl data;
        struct {
            DeclHead head;
            TypeExpr *type;
        } synonym;
        ClassDecl class;
        InstanceDecl instance;
        Deriving deriving;
        Signature signature; /* KIND_SIGNATURE, PATTERN_SIGNATURE, FOREIGN */
        PatternSynonymDecl pattern;
        struct {
            TypeExprs types;
            bool names_class; /* `default C (...)` */
        } defaults;
        DeclHead family;
        struct {
            TypeExpr *left, *right;            /* `right` is NULL for a data instance, */
            VEC(ConstructorDecl) constructors; /* which has these. */
        } family_instance;
    } as;
};

/* Modules */

typedef enum { ITEM_VALUE, ITEM_TYPE, ITEM_PATTERN, ITEM_MODULE } ItemKind;

/* An entry of an import or export list. */
typedef struct {
    ItemKind kind;
    Ref ref;
    bool all_children; /* T(..) */
    Refs children;
} Item;
typedef VEC(Item) Items;

typedef struct {
    Span span;
    Name module, alias; /* `alias` may be NULL. */
    Name package;       /* `import "name" M`, or NULL. */
    bool qualified, boot, has_list, hiding;
    Items items;
} Import;

typedef struct Module Module;
struct Module {
    Span span;
    Name name;
    Extensions extensions;
    bool headerless; /* It is `Main` for want of a header. */
    bool has_exports;
    Items exports;
    VEC(Import) imports; /* As written: the Prelude is not added. */
    Decls decls;
    Block values;
    /* The modules that were merged into this one, if any. resolve gathers their declarations. */
    VEC(Module *) parts;
    const Module *boot; /* Of a part: its .hs-boot file, or NULL. */
};

/* The part whose text holds `span`, else `module` itself. */
static inline const Module *module_at(const Module *module, Span span) {
    EACH (part, module->parts) {
        if ((*part)->span.source == span.source) {
            return *part;
        }
    }
    return module;
}
