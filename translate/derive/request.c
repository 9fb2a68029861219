#include "translate/derive/request.h"

Type *request_constraint(const Request *request, Type *type) {
    Arena *arena = request->world->arena;
    return type_app(arena, type_apply(arena, type_con(arena, request->class), request->class_arguments),
                    type);
}

void request_update_type(Request *request) {
    request->instance->type = type_forall(request->world->arena, request->vars, request->context,
                                          request_constraint(request, request->subject));
}

void request_give_up(Request *request, const char *problem) {
    if (!request->instance->problem) {
        request->instance->problem = problem;
    }
}

void request_reject(Request *request, const char *reason) {
    if (!request->instance->problem) {
        diag_error(request->world->diags, request->span, "cannot derive `%s` for `%s`: %s",
                   request->class->name->text, type_show(request->world->arena, request->subject), reason);
    }
    request_give_up(request, "an instance that cannot be derived");
}

bool type_match_partly(Arena *arena, Type *pattern, Type *type, TypeVars vars, Types *replacements) {
    if (!type_match(arena, pattern, type, vars, replacements)) {
        return false;
    }
    for (uint32_t i = 0; i < replacements->count; i++) {
        replacements->items[i] = replacements->items[i] ? replacements->items[i] : vars.items[i]->type;
    }
    return true;
}

bool type_mentions(Arena *arena, Type *type, const TypeVar *var) {
    TypeVars free = {0};
    type_free_vars(arena, type, &free);
    return type_vars_index(free, var) >= 0;
}

static void add_constructors(Arena *arena, Type *type, Set *seen, Entities *out) {
    type = type_expand(type);
    if (type->kind == TYPE_CON && set_add(arena, seen, type->as.con)) {
        vec_push(arena, out, type->as.con);
    } else if (type->kind == TYPE_APP && set_add(arena, seen, type)) {
        add_constructors(arena, type->as.app.function, seen, out);
        add_constructors(arena, type->as.app.argument, seen, out);
    } else if (type->kind == TYPE_FORALL) {
        add_constructors(arena, type->as.forall.body, seen, out);
    }
}

Entities type_constructors(Arena *arena, Type *type) {
    Entities found = {0};
    add_constructors(arena, type, &(Set){0}, &found);
    return found;
}

bool request_is_recursive_in(const Request *request, Type *type) {
    Entities mentioned = request->cycle ? type_constructors(request->world->arena, type) : (Entities){0};
    EACH (entity, mentioned) {
        if (set_has(request->cycle, *entity)) {
            return true;
        }
    }
    return false;
}

void want_fields(Request *request) {
    EACH (alternative, request->alternatives) {
        EACH (field, alternative->fields) {
            if (alternative->is_plain) {
                vec_push(request->world->arena, &request->wanted, request_constraint(request, *field));
            }
        }
        if (!alternative->is_plain && !request->has_context) {
            request_reject(
                request,
                arena_format(request->world->arena,
                             "`%s` has a type of its own, so it takes a standalone `deriving instance`",
                             alternative->constructor->name->text));
        }
    }
}
