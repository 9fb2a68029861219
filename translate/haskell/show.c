#include "translate/haskell/show.h"

/* Shows each item of `vec` with `show_item`, which takes a pointer to it. */
#define SHOW_EACH(out, vec, separator, show_item)                                                            \
    EACH (each_, vec) {                                                                                      \
        buffer_add_text(out, each_ == (vec).items ? "" : (separator));                                       \
        show_item(out, each_);                                                                               \
    }

static void show_type(Buffer *out, TypeExpr *const *slot);
static void show_pat(Buffer *out, Pat *const *slot);
static void show_expr(Buffer *out, Expr *const *slot);
static void show_block(Buffer *out, const Block *block);
static void show_decl(Buffer *out, Decl *const *slot);

static Buffer *put(Buffer *out, const char *text) {
    buffer_add_text(out, text);
    return out;
}

static void show_name(Buffer *out, const Name *name) {
    put(out, (*name)->text);
}

static void show_ref(Buffer *out, const Ref *ref) {
    if (ref->qualifier) {
        buffer_format(out, "%s/", ref->qualifier->text);
    }
    put(out, ref->name->text);
}

static void show_literal(Buffer *out, const Literal *literal) {
    put(out, literal->negative ? "-" : "");
    if (literal->kind == LITERAL_INTEGER) {
        put(out, literal->digits);
    } else if (literal->kind == LITERAL_FRACTION) {
        buffer_format(out, "%se%d", literal->digits, literal->exponent);
    } else {
        const char *quote = literal->kind == LITERAL_CHAR ? "'" : "\"";
        put(out, quote);
        EACH (code, literal->characters) {
            buffer_format(out, *code >= ' ' && *code <= '~' ? "%c" : "<%u>", *code);
        }
        put(out, quote);
    }
    put(out, literal->unboxed ? "#" : "");
}

static void show_binder(Buffer *out, const TypeBinder *binder) {
    put(put(out, binder->inferred ? "?" : ""), binder->name->text);
    if (binder->kind) {
        show_type(put(out, "::"), &binder->kind);
    }
}

static void show_quantifiers(Buffer *out, bool explicit_binders, TypeBinders binders, TypeExprs context) {
    put(out, explicit_binders ? "forall " : "");
    SHOW_EACH(out, binders, " ", show_binder);
    put(out, explicit_binders ? ". " : "");
    SHOW_EACH(out, context, ", ", show_type);
    put(out, context.count ? " => " : "");
}

static void show_type(Buffer *out, TypeExpr *const *slot) {
    const TypeExpr *type = *slot;
    switch (type->kind) {
    case TYPE_EXPR_VAR:
        put(out, type->as.var->text);
        return;
    case TYPE_EXPR_CON:
        show_ref(put(out, type->as.con.promoted ? "'" : ""), &type->as.con.ref);
        return;
    case TYPE_EXPR_WILD:
        put(out, "_");
        return;
    case TYPE_EXPR_UNSUPPORTED:
        buffer_format(out, "<%s>", type->as.unsupported);
        return;
    case TYPE_EXPR_LIST:
        show_type(put(out, "["), &type->as.element);
        put(out, "]");
        return;
    case TYPE_EXPR_APP:
        show_type(put(out, "("), &type->as.app.function);
        show_type(put(out, " "), &type->as.app.argument);
        break;
    case TYPE_EXPR_FUNCTION:
        show_type(put(out, "("), &type->as.function.from);
        show_type(put(out, " -> "), &type->as.function.to);
        break;
    case TYPE_EXPR_TUPLE:
        put(out, "(");
        SHOW_EACH(out, type->as.tuple, ", ", show_type);
        break;
    case TYPE_EXPR_FORALL:
        show_quantifiers(put(out, "("), type->as.forall.explicit_binders, type->as.forall.binders,
                         type->as.forall.context);
        show_type(out, &type->as.forall.body);
        break;
    case TYPE_EXPR_KINDED:
        show_type(put(out, "("), &type->as.kinded.type);
        show_type(put(out, " :: "), &type->as.kinded.kind);
        break;
    case TYPE_EXPR_OPERATORS:
        put(out, "(ops ");
        SHOW_EACH(out, type->as.operators, " ", show_type);
        break;
    }
    put(out, ")");
}

static void show_field_pat(Buffer *out, const FieldPat *field) {
    show_ref(out, &field->field);
    show_pat(put(out, " = "), &field->pat);
}

static void show_pat(Buffer *out, Pat *const *slot) {
    const Pat *pat = *slot;
    switch (pat->kind) {
    case PAT_WILD:
        put(out, "_");
        return;
    case PAT_VAR:
        show_ref(out, &pat->as.var);
        return;
    case PAT_LITERAL:
        show_literal(out, &pat->as.literal);
        return;
    case PAT_UNSUPPORTED:
        buffer_format(out, "<%s>", pat->as.unsupported);
        return;
    case PAT_LIST:
        put(out, "[");
        SHOW_EACH(out, pat->as.items, ", ", show_pat);
        put(out, "]");
        return;
    case PAT_AS:
        show_ref(out, &pat->as.as.var);
        show_pat(put(out, "@"), &pat->as.as.pat);
        return;
    case PAT_LAZY:
    case PAT_BANG:
        show_pat(put(out, pat->kind == PAT_LAZY ? "~" : "!"), &pat->as.inner);
        return;
    case PAT_RECORD:
        show_ref(out, &pat->as.record.ref);
        put(out, "{");
        SHOW_EACH(out, pat->as.record.fields, ", ", show_field_pat);
        put(out, pat->as.record.wildcard ? "..}" : "}");
        return;
    case PAT_CON:
        show_ref(put(out, "("), &pat->as.con.ref);
        EACH (type, pat->as.con.type_patterns) {
            show_type(put(out, " @"), type);
        }
        EACH (argument, pat->as.con.arguments) {
            show_pat(put(out, " "), argument);
        }
        break;
    case PAT_TUPLE:
        put(out, "(");
        SHOW_EACH(out, pat->as.items, ", ", show_pat);
        break;
    case PAT_VIEW:
        show_expr(put(out, "("), &pat->as.view.function);
        show_pat(put(out, " -> "), &pat->as.view.pat);
        break;
    case PAT_TYPED:
        show_pat(put(out, "("), &pat->as.typed.pat);
        show_type(put(out, " :: "), &pat->as.typed.type);
        break;
    case PAT_OPERATORS:
        show_pat(put(out, "(ops "), pat->as.operators.operands.items);
        for (uint32_t i = 0; i < pat->as.operators.operators.count; i++) {
            show_ref(put(out, " "), &pat->as.operators.operators.items[i]);
            show_pat(put(out, " "), &pat->as.operators.operands.items[i + 1]);
        }
        break;
    }
    put(out, ")");
}

static void show_stmt(Buffer *out, Stmt *const *slot) {
    const Stmt *stmt = *slot;
    if (stmt->kind == STMT_LET) {
        show_block(put(out, "let "), stmt->block);
        return;
    }
    if (stmt->kind == STMT_BIND) {
        show_pat(out, &stmt->pat);
        put(out, " <- ");
    }
    show_expr(out, &stmt->expr);
}

static void show_clause(Buffer *out, const Clause *clause) {
    EACH (pat, clause->pats) {
        show_pat(out, pat);
        put(out, " ");
    }
    EACH (guarded, clause->bodies) {
        put(put(out, guarded == clause->bodies.items ? "" : " "), guarded->guards.count ? "| " : "");
        SHOW_EACH(out, guarded->guards, ", ", show_stmt);
        show_expr(put(out, guarded->guards.count ? " = " : "= "), &guarded->body);
    }
    if (clause->where) {
        show_block(put(out, " where "), clause->where);
    }
}

static void show_clauses(Buffer *out, Clauses clauses) {
    put(out, "{");
    SHOW_EACH(out, clauses, "; ", show_clause);
    put(out, "}");
}

static void show_field(Buffer *out, const FieldExpr *field) {
    show_ref(out, &field->field);
    show_expr(put(out, " = "), &field->value);
}

static void show_operand(Buffer *out, const Operand *operand) {
    if (operand->op) {
        show_expr(out, &operand->op);
        put(out, " ");
    }
    show_expr(put(out, operand->negated ? "negate " : ""), &operand->operand);
}

/* Shows the kinds that need no parentheses around them, and is false for the others. */
static bool show_atom(Buffer *out, const Expr *expr) {
    switch (expr->kind) {
    case EXPR_VAR:
    case EXPR_CON:
        show_ref(out, &expr->as.name.ref);
        return true;
    case EXPR_LITERAL:
        show_literal(out, &expr->as.literal);
        return true;
    case EXPR_PARENS:
        show_expr(out, &expr->as.inner);
        return true;
    case EXPR_UNSUPPORTED:
        buffer_format(out, "<%s>", expr->as.unsupported);
        return true;
    case EXPR_LIST:
        put(out, "[");
        SHOW_EACH(out, expr->as.items, ", ", show_expr);
        return put(out, "]");
    case EXPR_COMPREHENSION:
        show_expr(put(out, "["), &expr->as.comprehension.head);
        put(out, " | ");
        SHOW_EACH(out, expr->as.comprehension.stmts, ", ", show_stmt);
        return put(out, "]");
    case EXPR_RANGE:
        show_expr(put(out, "["), &expr->as.range.from);
        show_expr(put(out, ","), &expr->as.range.then);
        show_expr(put(out, ".."), &expr->as.range.to);
        return put(out, "]");
    case EXPR_RECORD:
        show_ref(out, &expr->as.record.ref);
        put(out, "{");
        SHOW_EACH(out, expr->as.record.fields, ", ", show_field);
        return put(out, expr->as.record.wildcard ? "..}" : "}");
    default:
        return false;
    }
}

static void show_expr(Buffer *out, Expr *const *slot) {
    const Expr *expr = *slot;
    if (!expr || show_atom(out, expr)) {
        return;
    }
    put(out, "(");
    switch (expr->kind) {
    case EXPR_APP:
        show_expr(out, &expr->as.app.function);
        show_expr(put(out, " "), &expr->as.app.argument);
        break;
    case EXPR_TYPE_APP:
        show_expr(out, &expr->as.type_app.function);
        show_type(put(out, " @"), &expr->as.type_app.type);
        break;
    case EXPR_NEGATE:
        show_expr(put(out, "negate "), &expr->as.inner);
        break;
    case EXPR_LEFT_SECTION:
    case EXPR_RIGHT_SECTION:
        show_expr(put(out, expr->kind == EXPR_LEFT_SECTION ? "left " : "right "), &expr->as.section.op);
        show_expr(put(out, " "), &expr->as.section.operand);
        break;
    case EXPR_LAMBDA:
    case EXPR_MULTI_IF:
        show_clauses(put(out, expr->kind == EXPR_LAMBDA ? "fun " : "if "), expr->as.clauses);
        break;
    case EXPR_LET:
        show_block(put(out, "let "), expr->as.let.block);
        show_expr(put(out, " in "), &expr->as.let.body);
        break;
    case EXPR_IF:
        show_expr(put(out, "if "), &expr->as.branch.condition);
        show_expr(put(out, " then "), &expr->as.branch.then);
        show_expr(put(out, " else "), &expr->as.branch.otherwise);
        break;
    case EXPR_CASE:
        show_expr(put(out, "case "), &expr->as.match.scrutinee);
        show_clauses(put(out, " "), expr->as.match.clauses);
        break;
    case EXPR_DO:
        put(out, "do ");
        SHOW_EACH(out, expr->as.stmts, "; ", show_stmt);
        break;
    case EXPR_TUPLE:
        SHOW_EACH(out, expr->as.items, ", ", show_expr);
        break;
    case EXPR_TYPED:
        show_expr(out, &expr->as.typed.expr);
        show_type(put(out, " :: "), &expr->as.typed.type);
        break;
    case EXPR_UPDATE:
        show_expr(out, &expr->as.update.record);
        put(out, " with ");
        SHOW_EACH(out, expr->as.update.fields, ", ", show_field);
        break;
    case EXPR_SELECTION:
        show_expr(out, &expr->as.selection.record);
        show_expr(put(out, "."), &expr->as.selection.selector);
        break;
    case EXPR_OPERATORS:
        put(out, "ops ");
        SHOW_EACH(out, expr->as.operators, " ", show_operand);
        break;
    default:
        UNREACHABLE();
    }
    put(out, ")");
}

static void show_signature(Buffer *out, const Signature *signature) {
    show_ref(put(out, signature->is_default ? "default " : ""), &signature->name);
    show_type(put(out, " :: "), &signature->type);
}

static void show_binding(Buffer *out, Binding *const *slot) {
    const Binding *binding = *slot;
    if (binding->pat) {
        show_pat(out, &binding->pat);
    } else {
        show_ref(out, &binding->name);
    }
    put(out, " ");
    SHOW_EACH(out, binding->clauses, " & ", show_clause);
}

void show_values(Buffer *out, const Block *block, const char *separator) {
    EACH (fixity, block->fixities) {
        buffer_format(out, "infix%c %d %s%s", "lrn"[fixity->fixity.associativity],
                      fixity -> fixity.precedence, fixity->name.name->text, separator);
    }
    SHOW_EACH(out, block->signatures, separator, show_signature);
    put(out, block->signatures.count && block->bindings.count ? separator : "");
    SHOW_EACH(out, block->bindings, separator, show_binding);
}

static void show_block(Buffer *out, const Block *block) {
    show_values(put(out, "{"), block, "; ");
    put(out, "}");
}

static void show_head(Buffer *out, const DeclHead *head) {
    show_ref(out, &head->name);
    EACH (parameter, head->parameters) {
        show_binder(put(out, " "), parameter);
    }
    if (head->kind) {
        show_type(put(out, " :: "), &head->kind);
    }
}

static void show_constructor(Buffer *out, const ConstructorDecl *constructor) {
    show_quantifiers(out, constructor->explicit_binders, constructor->binders, constructor->context);
    show_ref(put(out, constructor->infix ? "infix " : ""), &constructor->name);
    EACH (field, constructor->fields) {
        buffer_format(out, " %s%s", field->label.name ? field->label.name->text : "",
                      constructor->record ? ":" : "");
        show_type(out, &field->type);
    }
    if (constructor->result) {
        show_type(put(out, " gives "), &constructor->result);
    }
}

static void show_deriving(Buffer *out, const Deriving *deriving) {
    static const char *const STRATEGIES[] = {"", "stock ", "newtype ", "anyclass ", ""};
    show_type(put(put(out, "deriving "), STRATEGIES[deriving->strategy]), &deriving->type);
    if (deriving->via) {
        show_type(put(out, " via "), &deriving->via);
    }
}

static void show_members(Buffer *out, Decls families, const Block *body) {
    EACH (family, families) {
        show_decl(put(out, " with "), family);
    }
    show_block(put(out, " "), body);
}

static void show_class(Buffer *out, const ClassDecl *class) {
    show_quantifiers(put(out, "class "), false, (TypeBinders){0}, class->context);
    show_head(out, &class->head);
    EACH (fundep, class->fundeps) {
        put(out, " | ");
        SHOW_EACH(out, fundep->from, " ", show_name);
        put(out, " -> ");
        SHOW_EACH(out, fundep->to, " ", show_name);
    }
    show_members(out, class->families, &class->body);
}

static void show_synonym(Buffer *out, const PatternSynonymDecl *synonym) {
    show_ref(put(out, synonym->infix    ? "infix pattern "
                      : synonym->record ? "record pattern "
                                        : "pattern "),
             &synonym->name);
    EACH (parameter, synonym->parameters) {
        show_ref(put(out, " "), parameter);
    }
    show_pat(put(out, synonym->implicit_builder ? " = " : " <- "), &synonym->pat);
    if (synonym->builder) {
        show_binding(put(out, " where "), &synonym->builder);
    }
}

static void show_decl(Buffer *out, Decl *const *slot) {
    static const char *const OVERLAPS[] = {"", "overlappable ", "overlapping ", "overlaps ", "incoherent "};
    const Decl *decl = *slot;
    switch (decl->kind) {
    case DECL_DATA:
        show_head(put(out, decl->as.data.is_newtype ? "newtype " : "data "), &decl->as.data.head);
        put(out, decl->as.data.constructors.count ? " = " : "");
        SHOW_EACH(out, decl->as.data.constructors, " | ", show_constructor);
        EACH (deriving, decl->as.data.deriving) {
            show_deriving(put(out, " "), deriving);
        }
        break;
    case DECL_SYNONYM:
        show_head(put(out, "type "), &decl->as.synonym.head);
        show_type(put(out, " = "), &decl->as.synonym.type);
        break;
    case DECL_CLASS:
        show_class(out, &decl->as.class);
        break;
    case DECL_INSTANCE:
        show_type(put(put(out, "instance "), OVERLAPS[decl->as.instance.overlap]), &decl->as.instance.type);
        show_members(out, decl->as.instance.families, &decl->as.instance.body);
        break;
    case DECL_DERIVING:
        show_deriving(out, &decl->as.deriving);
        break;
    case DECL_KIND_SIGNATURE:
        show_signature(put(out, "type "), &decl->as.signature);
        break;
    case DECL_PATTERN_SIGNATURE:
        show_signature(put(out, "pattern "), &decl->as.signature);
        break;
    case DECL_FOREIGN:
        show_signature(put(out, "foreign "), &decl->as.signature);
        break;
    case DECL_PATTERN_SYNONYM:
        show_synonym(out, &decl->as.pattern);
        break;
    case DECL_DEFAULT:
        put(out, "default ");
        SHOW_EACH(out, decl->as.defaults.types, ", ", show_type);
        break;
    case DECL_FAMILY:
        show_head(put(out, "family "), &decl->as.family);
        break;
    case DECL_FAMILY_INSTANCE:
        show_type(put(out, "equation "), &decl->as.family_instance.left);
        put(out, " = ");
        if (decl->as.family_instance.right) {
            show_type(out, &decl->as.family_instance.right);
        }
        SHOW_EACH(out, decl->as.family_instance.constructors, " | ", show_constructor);
        break;
    case DECL_SPLICE:
        put(out, "splice");
        break;
    }
}

static void show_item(Buffer *out, const Item *item) {
    static const char *const KINDS[] = {"", "type ", "pattern ", "module "};
    show_ref(put(out, KINDS[item->kind]), &item->ref);
    put(out, item->all_children ? " .." : "");
    EACH (child, item->children) {
        show_ref(put(out, " "), child);
    }
}

static void show_import(Buffer *out, const Import *import) {
    buffer_format(out, "import %s%s%s%s%s%s", import->boot ? "boot " : "",
                  import->qualified ? "qualified " : "", import->module->text, import->alias ? " as " : "",
                  import->alias ? import->alias->text : "", import->hiding ? " hiding" : "");
    put(out, import->has_list ? " (" : "");
    SHOW_EACH(out, import->items, ", ", show_item);
    put(out, import->has_list ? ")" : "");
}

void show_module(Buffer *out, const Module *module, const char *separator) {
    if (module->has_exports) {
        buffer_format(out, "module %s (", module->name->text);
        SHOW_EACH(out, module->exports, ", ", show_item);
        put(put(out, ")"), separator);
    }
    EACH (import, module->imports) {
        show_import(out, import);
        put(out, separator);
    }
    SHOW_EACH(out, module->decls, separator, show_decl);
    put(out, module->decls.count && module->values.bindings.count ? separator : "");
    show_values(out, &module->values, separator);
}
