/* types.c: lint_types, for lint.h. Each name has the type arguments that it carries, and only the types of
 * binders without annotations are inferred. Unlike Coq, it tells Int from Integer. */
#include "translate/elaborate/typing.h"
#include "translate/gallina/term.h"
#include "translate/lint/lint.h"

typedef struct {
    Typing typing;
    Fault fault;
} TypeCheck;

static Types instantiate(Typing *typing, const Term *name, const Scheme *scheme) {
    (void)typing, (void)scheme;
    return name->as.name.type_arguments;
}

/* A missing type may be a synonym, and a family may stand for anything. We do not follow what a match on
 * a GADT makes of a variable. */
static bool fits_anything(const Typing *typing, Type *type) {
    const Type *head = type_spine(NULL, type, NULL);
    return head->kind == TYPE_UNKNOWN || (head->kind == TYPE_VAR && typing->refinements) ||
           (head->kind == TYPE_CON &&
            (entity_is_missing(head->as.con) || head->as.con->kind == ENTITY_FAMILY));
}

static bool unify(Typing *typing, Type *left, Type *right) {
    left = typing_view(typing, left);
    right = typing_view(typing, right);
    if (left == right) {
        return true;
    }
    if (left->kind == TYPE_META || right->kind == TYPE_META) {
        Type *meta = left->kind == TYPE_META ? left : right;
        Type *other = meta == left ? right : left;
        meta->as.meta.link = typing_occurs(meta, other) ? NULL : other;
        return meta->as.meta.link != NULL;
    }
    if (fits_anything(typing, left) || fits_anything(typing, right)) {
        return true;
    }
    if (left->kind == TYPE_FORALL && right->kind == TYPE_FORALL) {
        Type *var = left->as.forall.vars.items[0]->type;
        return unify(typing, typing_apply_forall(typing, left, var), typing_apply_forall(typing, right, var));
    }
    if (left->kind == TYPE_APP && right->kind == TYPE_APP) {
        return unify(typing, left->as.app.function, right->as.app.function) &&
               unify(typing, left->as.app.argument, right->as.app.argument);
    }
    return type_equal(left, right);
}

static void unify_at(Typing *typing, const Term *at, Type *found, Type *expected) {
    TypeCheck *check = (TypeCheck *)typing;
    if (!check->fault.text && !unify(typing, found, expected)) {
        const Strings shown = type_show_all(typing->arena, VEC_OF(typing->arena, Types, found, expected));
        check->fault =
            (Fault){arena_format(typing->arena, "`%s` does not match `%s`, at `%.200s`", shown.items[0],
                                 shown.items[1], term_show(typing->arena, typing->program->module, at)),
                    at->span};
    }
}

typedef struct {
    TermVisitor visitor;
    TypeCheck *check;
} ArityCheck;

/* A local has no arguments where its function has been specialised, and `@f` has them as terms. */
static void count_arguments(TermVisitor *visitor, Term *term) {
    TypeCheck *check = ((ArityCheck *)visitor)->check;
    const Entity *entity = term_is_name(term) && !term->explicit_form ? term->as.name.entity : NULL;
    const uint32_t count = entity ? term->as.name.type_arguments.count : 0;
    if (entity && !check->fault.text && (count || term->kind == TERM_GLOBAL)) {
        const Scheme *scheme = program_scheme(check->typing.program, entity);
        if (count != scheme->vars.count && type_expand(scheme->body)->kind != TYPE_UNKNOWN) {
            check->fault =
                (Fault){arena_format(check->typing.arena, "`%s` has %u type arguments for %u variables",
                                     entity->name->text, count, scheme->vars.count),
                        term->span};
        }
    }
    term_visit_children(visitor, term);
}

Fault lint_types(Program *program, Arena *arena, Sentence *sentence) {
    TypeCheck check = {.typing = {program, arena, instantiate, unify_at, .sees_quantifiers = true}};
    sentence_visit(&(ArityCheck){{count_arguments}, &check}.visitor, sentence);
    typing_check(&check.typing, sentence);
    return check.fault;
}
