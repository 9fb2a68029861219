/* syntax.h: Gallina, as lowering builds it and as edits spell it.
 *
 * Terms form a tree in the translation's arena, and passes change them in place, so a node is never shared:
 * use term_copy. A local is a Var, and its identity is the pointer. So moving or substituting terms cannot
 * capture; locals_assign_names settles the spelling last. Until the `finish` pass, terms also carry Haskell's
 * entities and types, which this folder never looks into.
 *
 * compact.c must keep each field of a Term or a Pattern that printing reads. */
#pragma once

#include "support/diag.h"
#include "translate/gallina/name.h"
#include "translate/haskell/ast.h"

typedef struct Term Term;
typedef struct Pattern Pattern;
typedef VEC(Term *) Terms;
typedef VEC(Pattern *) Patterns;

typedef struct {
    Name name; /* The preferred spelling. */
    Entity
        *entity; /* The Haskell local. A pattern's variable has one only if it is polymorphic or respelt. */
    Type *type;  /* Its Haskell type, or NULL. */
    TypeVar *type_var; /* In a pattern: the Haskell type variable that it binds. */
} Var;
typedef VEC(Var *) Vars;

typedef enum {
    BINDER_EXPLICIT,             /* x   (x : T) */
    BINDER_IMPLICIT,             /* {x}   {x : T} */
    BINDER_GENERALIZED,          /* `{T}   `{x : T} */
    BINDER_GENERALIZED_EXPLICIT, /* `(T) */
} BinderKind;

typedef struct {
    BinderKind kind;
    bool joined;       /* Written in one group with the binder before it: (x y : T). */
    Var *var;          /* NULL for `_`, and for a constraint without a name. */
    Term *type;        /* Or NULL. */
    TypeVar *type_var; /* The Haskell type variable that it binds. `finish` makes its Var and its kind. */
} Binder;
typedef VEC(Binder) Binders;

typedef enum {
    PATTERN_WILD,
    PATTERN_VAR,
    PATTERN_CON, /* In an edit, any name: only Coq can tell a variable from a constructor. */
    PATTERN_AS,
    PATTERN_NUMBER,
} PatternKind;

struct Pattern {
    PatternKind kind;
    bool explicit_form; /* CON: `@C`, with patterns for the implicit arguments too. */
    bool textual;       /* CON: as for a name in a term. */
    bool lazy;          /* It is a whole pattern binding, which Haskell matches only on need. */
    Var *var;           /* VAR, AS */
    CoqName name;       /* CON */
    Entity *entity;     /* CON, or NULL */
    Types existentials; /* CON: the type arguments of a constructor that binds types. */
    Patterns arguments; /* CON; one for AS */
    const char *digits; /* NUMBER */
};

typedef struct {
    Patterns patterns; /* One per scrutinee. */
    Term *body;
} Branch;
typedef VEC(Branch) Branches;

typedef enum { DECREASE_GUESS, DECREASE_STRUCT, DECREASE_MEASURE, DECREASE_WF } DecreaseKind;

typedef struct {
    DecreaseKind kind;
    Term *subject;  /* The argument, or the measure. */
    Term *relation; /* Or NULL. */
} Decrease;

/* `name binders : type := body`: the shape of a definition, a `let` and a member of a `fix`. */
typedef struct {
    Var *var;     /* If it is local, */
    CoqName name; /* else this. */
    Binders binders;
    Decrease decrease;
    Term *type; /* Or NULL. */
    Term *body;
    Span span;     /* Of the Haskell. */
    bool inferred; /* The Haskell has no signature. */
} Function;
typedef VEC(Function) Functions;

typedef struct {
    Name name; /* (name := value), or NULL. */
    Term *value;
} Argument;
typedef VEC(Argument) Arguments;

typedef struct {
    CoqName field;
    Term *value;
} FieldValue;

typedef enum {
    IF_PLAIN,   /* if c then */
    IF_BOOL,    /* if c : bool then */
    IF_SUMBOOL, /* if Bool.Sumbool.sumbool_of_bool c then */
} IfStyle;

typedef enum {
    TERM_LOCAL,
    TERM_GLOBAL,
    TERM_HOLE,
    TERM_NUMBER, /* Coq's own numeral. `GHC.Num.fromInteger` applied to one prints as `#n`. */
    TERM_STRING,
    TERM_APP, /* The head is never an application. An operator with two arguments prints infix. */
    TERM_FUN,
    TERM_FORALL,
    TERM_ARROW,
    TERM_LET,    /* A `fix` that only defines the same name prints as `let fix`. */
    TERM_LETREC, /* Recursive locals, until the recursion pass decides how Coq gets them. */
    TERM_FIX,
    TERM_MATCH,
    TERM_IF,
    TERM_CAST,
    TERM_SCOPE,
    TERM_INFIX,  /* One of Coq's own operators: `*`, `=`, `/\`. */
    TERM_RECORD, /* {| f := v |} */
    TERM_TYPE,   /* A Haskell type or constraint, until `finish`. */
} TermKind;

struct Term {
    TermKind kind;
    /* Of a name. They stand here, and not in `as.name`, to keep every term small. */
    bool explicit_form; /* `@f` */
    bool textual;       /* A name from an edit. If bare, it means whatever is so spelled there. */
    bool loaded;        /* The module's own Coq provides it, so it needs no `Require`. */
    bool unreachable;   /* A `patternFailure` that no argument leads to, though Coq needs the branch. */
    Span span;          /* Of the Haskell, or none. */
    union {
        struct {
            Var *var;             /* LOCAL */
            CoqName name;         /* GLOBAL */
            Entity *entity;       /* Or NULL, as in text from edits. */
            Types type_arguments; /* One per variable of the entity's scheme. They decide the instances. */
        } name;
        const char *digits;
        Bytes string;
        struct {
            Term *head;
            Arguments arguments;
        } app;
        struct {
            Binders binders;
            Term *body;
        } binder; /* FUN, FORALL */
        struct {
            Term *from, *to;
        } arrow;
        struct {
            Function *definition;
            Term *body;
        } let;
        struct {
            Functions functions;
            Term *body;
        } letrec;
        struct {
            Functions functions;
            uint32_t chosen;
            bool corecursive;
        } fix;
        struct {
            Terms scrutinees;
            Pattern *in;   /* `in T _ i`, on the one scrutinee, or NULL. */
            Term *returns; /* Or NULL. */
            Branches branches;
        } match;
        struct {
            IfStyle style;
            Term *condition, *then, *otherwise;
        } branch;
        struct {
            Term *term, *type;
        } cast;
        struct {
            Term *term;
            Name scope;
        } scope;
        struct {
            Name symbol;
            Term *left, *right;
        } infix;
        VEC(FieldValue) record;
        Type *type;
    } as;
};

/* A constructor, or a field of a record or class. */
typedef struct {
    CoqName name;
    Binders binders;
    Term *type; /* Or NULL. */
} Member;
typedef VEC(Member) Members;

typedef struct {
    CoqName name;
    Binders parameters;
    Term *arity; /* Or NULL. */
    Members members;
    CoqName builder; /* Of a record. */
} Inductive;

typedef enum {
    SENTENCE_DEFINITION,
    SENTENCE_LET,
    SENTENCE_FIXPOINT, /* Several functions are joined by `with`. */
    SENTENCE_COFIXPOINT,
    SENTENCE_EQUATIONS, /* Printed with a clause for each branch of the body's top match. */
    SENTENCE_INSTANCE,  /* Without a body it is admitted. A record as its body prints in braces. */
    SENTENCE_AXIOM,
    SENTENCE_THEOREM, /* `keyword` and `text`: the proof, from `Proof.` to its closing word and dot. */
    SENTENCE_INDUCTIVE,
    SENTENCE_COINDUCTIVE,
    SENTENCE_RECORD,
    SENTENCE_CLASS,
    SENTENCE_TEXT, /* `text`, verbatim; it may be empty, leaving just the comment. */
} SentenceKind;

typedef enum { LOCALITY_NONE, LOCALITY_LOCAL, LOCALITY_GLOBAL } Locality;

typedef struct {
    SentenceKind kind;
    Locality locality;
    bool program;
    bool polymorphic, cumulative; /* Universes. */
    Functions functions;          /* From DEFINITION to THEOREM. */
    VEC(Inductive) inductives;    /* From INDUCTIVE to CLASS. */
    const char *keyword, *text;
    const char *comment;     /* Printed before it, made safe. Or NULL. */
    const char *obligations; /* The tactic that follows it, or NULL. `admit` gives `Admit Obligations`. */
    Name notation;           /* TEXT: the operator whose bare notation it declares, or NULL. */
    const char *compact;     /* Its nodes, if it is compact: see compact.h. */
} Sentence;
typedef VEC(Sentence *) Sentences;
