/* resolver.h: the state of name resolution, and the parts of the pass. Private to this folder.
 *
 * The pass recurses on the syntax, and rewrites nodes in place. */
#pragma once

#include "translate/entities/world.h"
#include "translate/haskell/parse.h"
#include "translate/haskell/subpatterns.h"
#include "translate/names/fixity.h"
#include "translate/names/scope.h"
#include "translate/names/shape.h"

typedef struct Local Local;
struct Local {
    Name name;
    Entity *entity;
    Local *shadowed;
    uint32_t position; /* On the stack. */
    bool used;
};

/* Whose text is being read: the module's, or a snippet's. */
typedef struct {
    Scope *scope;
    Extensions extensions;
    uint32_t floor;     /* Locals below this position belong to another text. */
    Snippet *recording; /* Collects the top-level names that are used, or NULL. */
    Set recorded;
} Frame;

/* The top-level binding or method that is being read. */
typedef struct {
    const char *problem;
    bool lenient; /* It has a pattern that binds we know not what, so an unknown name is no error. */
    uint32_t fresh_names, expansions;
} Owner;

typedef struct Dependencies Dependencies;

/* Where an entity is bound. */
typedef struct {
    Dependencies *block;
    uint32_t binding;
} Slot;

typedef enum { SYNONYM_WAITING, SYNONYM_RESOLVING, SYNONYM_RESOLVED } SynonymState;

/* A pattern synonym of this module. */
typedef struct {
    Decl *decl;
    TypeExpr *signature;
    SynonymState state;
} OwnSynonym;

/* A module that is read on its own or merged with others. The resolver holds the current one's state. */
typedef struct {
    Module *module;
    Scope *scope;
    Exports exports;
    bool has_unknown_definitions;
} PartScope;

typedef struct {
    World *world;
    Arena *arena;
    Arena *scratch; /* For scopes, and all else that ends with the pass. */
    Diags *diags;
    VEC(PartScope) parts;
    Scope *module_scope;
    Extensions module_extensions;
    ExportList own;               /* What the module defines. */
    bool has_unknown_definitions; /* Through a splice, say. */

    Frame frame;
    Owner owner;
    VEC(Local *) stack;
    MAP(Local *) locals;
    uint32_t group_start; /* Locals from here on are bound together, so their names must differ. */
    uint32_t reach;       /* One past the highest position among the locals used since this was reset. */
    uint32_t view_count;

    Set warned;               /* Omitted entities that have had their warning. */
    VEC(Signature) stand_ins; /* Unresolved, but for their names. */
    Set used_missing;
    MAP(Slot *) slots;
    MAP(Scope *) snippet_scopes;
    MAP(OwnSynonym *) synonyms;
} Resolver;

/* frames.c */
/* Keeps the owner's first problem only. */
void note_problem(Resolver *resolver, const char *problem);
/* Starts a group of binders, and returns the height to give to unbind_locals. */
uint32_t begin_binders(Resolver *resolver);
void bind_local(Resolver *resolver, Ref *ref, bool in_tree);
void unbind_locals(Resolver *resolver, uint32_t height);
Local *find_local(const Resolver *resolver, Name name);
ParseContext snippet_context(const World *world);
/* Both return the frame to put back afterwards. */
Frame enter_snippet(Resolver *resolver, const Snippet *snippet);
Frame enter_recording(Resolver *resolver, Snippet *snippet);
/* Notes that `ref`, or if that is NULL just its being in scope, matters to the text being read. */
Entity *use_export(Resolver *resolver, const Ref *ref, const Export *export);
/* Whether that field can be named here at all. */
bool field_is_visible(Resolver *resolver, const Entity *field);

/* lookup.c */
/* Whether it is one of base's names that older GHCs lack, and so older programs may define themselves. */
bool export_is_recent(Resolver *resolver, const Export *export);
/* The top-level meanings of `ref`, leaving out missing and recent ones if there is another. */
ExportList lookup_all(Resolver *resolver, const Ref *ref, Namespace space, bool fields);
/* The one top-level meaning. After reporting an error, it is a missing name. */
const Export *lookup_export(Resolver *resolver, const Ref *ref, Namespace space);
void resolve_value_ref(Resolver *resolver, Ref *ref);
void resolve_type_ref(Resolver *resolver, Ref *ref, bool promoted);
/* The family that an equation in the body of a class or instance is for. Like a method, it is found through
 * the class, however it was imported. `ref` and `class` may be NULL. */
void resolve_associated_ref(Resolver *resolver, Ref *ref, const Entity *class);
/* Whether to gather candidates at all: see SUGGESTION_LIMIT. */
bool may_suggest(const Resolver *resolver);
/* `; did you mean ...?` or nothing. */
const char *suggestion_text(Resolver *resolver, Name wanted, Names candidates);
const char *suggestion_from_table(Resolver *resolver, Name wanted, const ExportTable *table, Namespace space);
/* Applies fixities, and notes a problem if one had to be guessed. */
Nesting nest_operators(Resolver *resolver, Links links);

/* rebinding.c: under RebindableSyntax, notes a problem unless the name of `known` has its usual meaning. */
void check_rebinding(Resolver *resolver, Known known);
void check_literal_rebinding(Resolver *resolver, const Literal *literal);

/* resolve.c */
void enter_part(Resolver *resolver, const PartScope *part);

/* imports.c, exports.c, boot.c */
Exports boot_exports(Arena *arena, const Module *module);
void resolve_imports(Resolver *resolver, const Module *module);
void resolve_exports(Resolver *resolver, Module *module);

/* stand_ins.c: what edits say of missing modules. */
/* Whether they take the place of a module of a library that we ship. */
bool stand_ins_replace(World *world, Name module);
/* Adds the names that edits give `module`, with their fixities. */
void add_stand_ins(Resolver *resolver, Name module, Exports *exports);
/* Resolves the signatures of those that the module has used, in its scope. */
void resolve_stand_ins(Resolver *resolver);

/* declare.c: makes the module's top-level entities, but for instances, and brings them into scope. */
void declare_module(Resolver *resolver, Module *module);

/* types.c. The type may be NULL. */
void resolve_type(Resolver *resolver, TypeExpr *type);
void resolve_types(Resolver *resolver, TypeExprs types);
void resolve_binders(Resolver *resolver, TypeBinders binders);

/* patterns.c */
typedef VEC(Ref *) Binders;
/* Appends the variables of an unresolved pattern. resolve_pat binds only those that have no entity yet. */
void collect_binders(Resolver *resolver, Pat *pat, Binders *binders);
void resolve_pat(Resolver *resolver, Pat *pat);
void give_up_on_pat(Resolver *resolver, Pat *pat, const char *feature);

/* records.c */
void expand_wildcard_pat(Resolver *resolver, Pat *pat);
/* Resolves the parts too, and leaves a PAT_CON or a PAT_UNSUPPORTED. */
void resolve_record_pat(Resolver *resolver, Pat *pat);
void resolve_record_expr(Resolver *resolver, Expr *expr);
void resolve_update(Resolver *resolver, Expr *expr);
void resolve_selection(Resolver *resolver, Expr *expr);
/* Of a constructor or a pattern synonym. */
uint32_t constructor_arity(const Entity *constructor);

/* expressions.c */
void resolve_expr(Resolver *resolver, Expr *expr);
void resolve_clause(Resolver *resolver, Clause *clause);
Expr *expr_apply(Arena *arena, Span span, Expr *function, Expr *argument);

/* blocks.c */
/* Binds the block's names, which the caller unbinds. */
void resolve_local_block(Resolver *resolver, Block *block);
/* After declare_module. The values of all parts see each other, and are returned as one block. */
Block resolve_top_blocks(Resolver *resolver);
/* The body of a binding that has an Owner of its own. */
void resolve_top_binding(Resolver *resolver, Binding *binding);
void note_use(Resolver *resolver, const Entity *entity);

/* synonyms.c */
void resolve_synonym(Resolver *resolver, Entity *synonym);
/* `pat` is a PAT_CON of a pattern synonym, with resolved arguments. */
void expand_synonym(Resolver *resolver, Pat *pat, bool arguments_have_views);

/* builders.c: appends the builder and the selectors of a pattern synonym, unresolved. */
void add_synonym_bindings(Resolver *resolver, const OwnSynonym *synonym, Block *values);

/* facts.c: `instance` is the one whose body `block` is, or NULL. */
void resolve_facts(Resolver *resolver, const Block *block, const Entity *instance);

/* classes.c */
void resolve_class(Resolver *resolver, ClassDecl *class);
void resolve_instance(Resolver *resolver, Decl *decl);
