/* infer_fixture.h: runs the passes up to inference over the real base library, and verifies what
 * inference promises of every node. Run the tests from the root of the repository. */
#pragma once

#include "support/map.h"
#include "translate/derive/derive.h"
#include "translate/entities/interface.h"
#include "translate/haskell/parse.h"
#include "translate/names/resolve.h"
#include "translate/types/infer.h"

#include <stdio.h>

typedef struct {
    World *world;
    Module *module;
    Diags diags;
    bool ok;
    const char *flaw;  /* The first broken promise, or NULL. */
    Bindings bindings; /* All of them, local ones and methods included. */
    Exprs expressions;
} Checked;

typedef struct {
    Host host;
    Arena *arena;
    NameTable *names;
    MAP(Bytes *) interfaces;
} Library;

static void verify_expr(Checked *checked, Expr *expr);
static void verify_block(Checked *checked, const Block *block);

static void flaw(Checked *checked, Span span, const char *what) {
    if (!checked->flaw) {
        checked->flaw = arena_format(checked->world->arena, "%u:%u: %s", span.line, span.column, what);
    }
}

static void verify_type(Checked *checked, Span span, Type *type) {
    type = type ? type_expand(type) : NULL;
    if (!type || type->kind == TYPE_META) {
        flaw(checked, span, type ? "an unsolved meta" : "no type");
    } else if (type->kind == TYPE_APP) {
        verify_type(checked, span, type->as.app.function);
        verify_type(checked, span, type->as.app.argument);
    } else if (type->kind == TYPE_FORALL) {
        verify_type(checked, span, type->as.forall.body);
    }
}

static void verify_pat(Checked *checked, const Pat *pat) {
    verify_type(checked, pat->span, pat->type);
    Pats children = {0};
    if (pat->kind == PAT_CON) {
        children = pat->as.con.arguments;
    } else if (pat->kind == PAT_TUPLE || pat->kind == PAT_LIST) {
        children = pat->as.items;
    } else if (pat->kind == PAT_VAR) {
        verify_type(checked, pat->span, pat->as.var.entity->type);
    } else if (pat->kind == PAT_AS) {
        verify_pat(checked, pat->as.as.pat);
    } else if (pat->kind == PAT_LAZY || pat->kind == PAT_BANG) {
        verify_pat(checked, pat->as.inner);
    } else if (pat->kind == PAT_TYPED) {
        verify_pat(checked, pat->as.typed.pat);
    } else if (pat->kind == PAT_VIEW) {
        verify_expr(checked, pat->as.view.function);
        verify_pat(checked, pat->as.view.pat);
    }
    EACH (child, children) {
        verify_pat(checked, *child);
    }
}

static void verify_stmts(Checked *checked, Stmts stmts) {
    EACH (stmt, stmts) {
        if ((*stmt)->kind == STMT_BIND) {
            verify_pat(checked, (*stmt)->pat);
        }
        verify_expr(checked, (*stmt)->expr);
        verify_block(checked, (*stmt)->block);
    }
}

static void verify_clauses(Checked *checked, Clauses clauses) {
    EACH (clause, clauses) {
        EACH (pat, clause->pats) {
            verify_pat(checked, *pat);
        }
        EACH (guarded, clause->bodies) {
            verify_stmts(checked, guarded->guards);
            verify_expr(checked, guarded->body);
        }
        verify_block(checked, clause->where);
    }
}

static void verify_block(Checked *checked, const Block *block) {
    for (uint32_t i = 0; block && i < block->bindings.count; i++) {
        Binding *binding = block->bindings.items[i];
        vec_push(checked->world->arena, &checked->bindings, binding);
        EACH (entity, binding->defines) {
            verify_type(checked, binding->span, (*entity)->type);
        }
        if (binding->pat) {
            verify_pat(checked, binding->pat);
        }
        verify_clauses(checked, binding->clauses);
    }
}

static void verify_name(Checked *checked, const Expr *expr) {
    const Scheme scheme = type_scheme(checked->world->arena, expr->as.name.ref.entity->type);
    if (scheme.vars.count != expr->as.name.type_arguments.count) {
        flaw(checked, expr->span, "the wrong number of type arguments");
    }
    EACH (argument, expr->as.name.type_arguments) {
        verify_type(checked, expr->span, *argument);
    }
}

static Exprs children_of(Arena *arena, const Expr *expr) {
    switch (expr->kind) {
    case EXPR_APP:
        return VEC_OF(arena, Exprs, expr->as.app.function, expr->as.app.argument);
    case EXPR_TYPE_APP:
        return VEC_OF(arena, Exprs, expr->as.type_app.function);
    case EXPR_NEGATE:
    case EXPR_PARENS:
        return VEC_OF(arena, Exprs, expr->as.inner);
    case EXPR_LEFT_SECTION:
    case EXPR_RIGHT_SECTION:
        return VEC_OF(arena, Exprs, expr->as.section.op, expr->as.section.operand);
    case EXPR_LET:
        return VEC_OF(arena, Exprs, expr->as.let.body);
    case EXPR_IF:
        return VEC_OF(arena, Exprs, expr->as.branch.condition, expr->as.branch.then,
                      expr->as.branch.otherwise);
    case EXPR_CASE:
        return VEC_OF(arena, Exprs, expr->as.match.scrutinee);
    case EXPR_COMPREHENSION:
        return VEC_OF(arena, Exprs, expr->as.comprehension.head);
    case EXPR_TUPLE:
    case EXPR_LIST:
        return expr->as.items;
    case EXPR_RANGE:
        return VEC_OF(arena, Exprs, expr->as.range.from, expr->as.range.then, expr->as.range.to);
    case EXPR_TYPED:
        return VEC_OF(arena, Exprs, expr->as.typed.expr);
    case EXPR_UPDATE: {
        Exprs children = VEC_OF(arena, Exprs, expr->as.update.record);
        EACH (field, expr->as.update.fields) {
            vec_push(arena, &children, field->value);
        }
        return children;
    }
    default:
        return (Exprs){0};
    }
}

static void verify_expr(Checked *checked, Expr *expr) {
    if (!expr) {
        return;
    }
    vec_push(checked->world->arena, &checked->expressions, expr);
    verify_type(checked, expr->span, expr->type);
    if (expr->kind == EXPR_VAR || expr->kind == EXPR_CON) {
        verify_name(checked, expr);
    } else if (expr->kind == EXPR_LAMBDA || expr->kind == EXPR_MULTI_IF) {
        verify_clauses(checked, expr->as.clauses);
    } else if (expr->kind == EXPR_CASE) {
        verify_clauses(checked, expr->as.match.clauses);
    } else if (expr->kind == EXPR_LET) {
        verify_block(checked, expr->as.let.block);
    } else if (expr->kind == EXPR_DO || expr->kind == EXPR_COMPREHENSION) {
        verify_stmts(checked, expr->kind == EXPR_DO ? expr->as.stmts : expr->as.comprehension.stmts);
    }
    const Exprs children = children_of(checked->world->arena, expr);
    EACH (child, children) {
        verify_expr(checked, *child);
    }
}

static void verify_module(Checked *checked) {
    verify_block(checked, &checked->module->values);
    EACH (decl, checked->module->decls) {
        if ((*decl)->kind == DECL_CLASS) {
            verify_block(checked, &(*decl)->as.class.body);
        } else if ((*decl)->kind == DECL_INSTANCE) {
            verify_block(checked, &(*decl)->as.instance.body);
        }
    }
}

static Checked *check_file(Arena *arena, Host *host, InputFile file, const LanguageOptions *language,
                           bool in_base, ErrorPolicy *policy) {
    Checked *checked = NEW(arena, Checked, .diags.arena = arena);
    const ParseContext context = {.arena = arena,
                                  .tree = arena,
                                  .names = name_table_new(arena),
                                  .diags = &checked->diags,
                                  .host = host,
                                  .in_base = in_base};
    Module *module = parse_module(&context, file, language);
    if (!module) {
        return checked;
    }
    World *world = world_new(arena, arena, context.names, &checked->diags, host, module->name, in_base);
    checked->module = module;
    checked->world = world;
    if (resolve_module(world, module) && infer_declarations(world, module) &&
        derive_instances(world, module)) {
        checked->ok = infer_values(world, module, policy);
        verify_module(checked);
    }
    return checked;
}

static bool read_whole_file(Arena *arena, const char *path, InputFile *out) {
    FILE *file = fopen(path, "rb");
    if (!file) {
        return false;
    }
    Buffer text = {.arena = arena};
    char block[BUFSIZ];
    for (size_t size = 0; (size = fread(block, 1, sizeof block, file)) > 0;) {
        buffer_add(&text, block, size);
    }
    fclose(file);
    *out = (InputFile){path, buffer_bytes(&text)};
    return true;
}

static const char *module_path(Arena *arena, const char *root, const char *module) {
    char *relative = arena_string(arena, module);
    for (char *c = relative; *c; c++) {
        if (*c == '.') {
            *c = '/';
        }
    }
    return arena_format(arena, "%s/%s.hs", root, relative);
}

static bool read_no_include(Host *host, const char *from, const char *name, InputFile *out) {
    (void)host, (void)from, (void)name, (void)out;
    return false;
}

static ModuleStatus read_base_module(Host *host, const char *module, ModulePart part, Bytes *out) {
    (void)part;
    Library *library = (Library *)host;
    Arena *arena = library->arena;
    const Name name = name_of(library->names, module);
    Bytes *interface = map_get(&library->interfaces, name);
    if (!interface) {
        interface = NEW(arena, Bytes, .size = 0);
        map_put(arena, &library->interfaces, name, interface);
        InputFile file;
        if (read_whole_file(arena, module_path(arena, "translate/base", module), &file)) {
            const Checked *checked = check_file(arena, host, file, &(LanguageOptions){0}, true, NULL);
            *interface = checked->ok ? interface_encode(checked->world) : (Bytes){0};
        }
    }
    *out = *interface;
    return interface->size ? MODULE_FOUND : MODULE_MISSING;
}

static Library *library_new(Arena *arena) {
    return NEW(arena, Library, .host = {read_no_include, read_base_module}, .arena = arena,
               .names = name_table_new(arena));
}
