#include "translate/lower/block.h"

#include "support/graph.h"
#include "translate/lower/class.h"
#include "translate/lower/match.h"
#include "translate/lower/pattern.h"
#include "translate/program/signature.h"

static TypeVar *find_type_var(TypeVars vars, Name name) {
    EACH (var, vars) {
        if ((*var)->name == name) {
            return *var;
        }
    }
    return NULL;
}

static Name spelling_of(const Term *term) {
    if (term->kind == TERM_LOCAL) {
        return term->as.name.var->name;
    }
    return term->kind == TERM_GLOBAL ? term->as.name.name.base : NULL;
}

void block_note_defaults(Program *program, Entity *entity, Binders binders) {
    EACH (binder, binders) {
        const Term *type = binder->type;
        if (type && type->kind == TERM_APP && name_is(spelling_of(type->as.app.head), "Default")) {
            TypeVar *var = find_type_var(program_scheme(program, entity)->vars,
                                         spelling_of(type->as.app.arguments.items[0].value));
            if (var) {
                vec_push(program->arena, &entity->coq.defaults, var->type);
            }
        }
    }
}

/* The leading quantifiers of the edit's type become the function's binders. */
static void apply_set_type(Lowerer *lowerer, Function *function, Entity *entity, const Edit *edit) {
    lowerer->edited = true;
    entity->coq.custom = true;
    if (!edit->terms.count) {
        return;
    }
    function->type = term_copy(lowerer->arena, edit->terms.items[0]);
    for (; function->type->kind == TERM_FORALL; function->type = function->type->as.binder.body) {
        vec_append(lowerer->arena, &function->binders, function->type->as.binder.binders);
    }
    block_note_defaults(lowerer->program, entity, function->binders);
}

static TypeVars used_variables(Arena *arena, Scheme scheme) {
    TypeVars used = {0};
    type_free_vars(arena, type_forall(arena, (TypeVars){0}, scheme.context, scheme.body), &used);
    TypeVars vars = {0};
    EACH (var, scheme.vars) {
        if (type_vars_index(used, *var) >= 0) {
            vec_push(arena, &vars, *var);
        }
    }
    return vars;
}

Type *block_declare(Lowerer *lowerer, Function *function, Entity *entity, CoqName name) {
    Edits *edits = lowerer->program->edits;
    Scheme scheme = type_scheme(lowerer->arena, lower_type(lowerer, entity->type));
    vec_append(lowerer->scratch, &lowerer->givens, scheme.context);
    const Edit *edit = edits_find(edits, EDIT_SET_TYPE, name, lowerer->within);
    if (edit) {
        apply_set_type(lowerer, function, entity, edit);
        return scheme.body;
    }
    if (edits_find(edits, EDIT_DELETE_UNUSED_TYPE_VARIABLES, name, lowerer->within)) {
        TypeVars used = used_variables(lowerer->arena, scheme);
        entity->coq.custom |= used.count != scheme.vars.count;
        scheme.vars = used;
    }
    function->binders = signature_binders(lowerer->program, scheme.vars, scheme.context);
    function->type = term_type(lowerer->arena, scheme.body);
    return scheme.body;
}

static bool has_equality(Lowerer *lowerer, Type *type) {
    Entities mentioned = {0};
    class_mentioned_entities(lowerer->scratch, type, &mentioned);
    EACH (entity, mentioned) {
        if (*entity == world_known(lowerer->world, KNOWN_EQUALITY)) {
            return true;
        }
    }
    return false;
}

static Function lower_local(Lowerer *lowerer, const Binding *binding, Var *var) {
    Function function = {.var = var, .span = binding->span, .inferred = !binding->signature};
    CoqName name = {.base = var->name};
    uint32_t given_count = lowerer->givens.count;
    Type *type = block_declare(lowerer, &function, var->entity, name);
    if (binding->signature && !var->entity->coq.custom && has_equality(lowerer, var->entity->type)) {
        lower_unsupported(lowerer, binding->span, "a local definition with an equality constraint");
    }
    function.body = match_function(lowerer, binding->clauses, type, name, binding->span);
    lowerer->givens.count = given_count;
    /* Coq infers the type of a plain value, but needs help with a function's arguments. */
    bool helps = function.body->kind == TERM_FUN && !lowerer->edited;
    if (!helps && !binding->signature && !function.binders.count && !var->entity->coq.custom) {
        function.type = NULL;
    }
    return function;
}

static bool has_signature(const Block *block, const Binding *binding) {
    EACH (signature, block->signatures) {
        EACH (entity, binding->defines) {
            if (signature->name.name == (*entity)->name) {
                return true;
            }
        }
    }
    return false;
}

static void lower_pattern_binding(Lowerer *lowerer, const Block *block, const Binding *binding,
                                  Steps *steps) {
    EACH (entity, binding->defines) {
        if ((*entity)->type && type_expand((*entity)->type)->kind == TYPE_FORALL &&
            type_expand((*entity)->type)->as.forall.context.count) {
            lower_unsupported(lowerer, binding->span, "an overloaded pattern binding");
        }
    }
    Term *value = match_function(lowerer, binding->clauses, binding->pat->type, (CoqName){0}, binding->span);
    if (has_signature(block, binding) && !lowerer->edited) {
        value = term_cast(lowerer->arena, value,
                          term_type(lowerer->arena, lower_type(lowerer, binding->pat->type)));
    }
    pattern_bind_lazily(lowerer, value, binding->pat, steps);
}

static void lower_component(Lowerer *lowerer, const Block *block, const Component *component, Steps *steps) {
    Arena *arena = lowerer->arena;
    Bindings bindings = {0};
    Vars vars = {0};
    EACH_REVERSED (node, component->nodes) {
        Binding *binding = block->bindings.items[block->bindings.count - 1 - *node];
        if (binding->pat && component->cyclic) {
            lower_unsupported(lowerer, binding->span, "a recursive pattern binding");
            return;
        }
        if (binding->pat) {
            lower_pattern_binding(lowerer, block, binding, steps);
            return;
        }
        vec_push(lowerer->scratch, &bindings, binding);
        vec_push(lowerer->scratch, &vars, lower_bind(lowerer, binding->name.entity));
        binding->name.entity->strict |= extension_on(lowerer->module->extensions, EXTENSION_STRICT);
        set_add(lowerer->scratch, &lowerer->let_bound, vec_last(vars));
        if (type_expand(vec_last(vars)->type)->kind == TYPE_FORALL) {
            set_add(lowerer->scratch, &lowerer->polymorphic_names, vec_last(vars)->name);
        }
    }
    Step step = {.kind = component->cyclic ? STEP_LETREC : STEP_LET};
    for (uint32_t i = 0; i < bindings.count; i++) {
        vec_push(arena, &step.functions, lower_local(lowerer, bindings.items[i], vars.items[i]));
    }
    vec_push(lowerer->scratch, steps, step);
}

/* Nodes are numbered from the last binding, so that independent ones nest in reverse source order. */
void block_lower(Lowerer *lowerer, const Block *block, Steps *steps) {
    uint32_t count = block->bindings.count;
    Indices *edges = NEW_ARRAY(lowerer->arena, Indices, count);
    for (uint32_t i = 0; i < count; i++) {
        EACH (used, block->bindings.items[i]->uses) {
            vec_push(lowerer->arena, &edges[count - 1 - i], count - 1 - *used);
        }
    }
    Components components = graph_components(lowerer->arena, edges, count);
    EACH (component, components) {
        lower_component(lowerer, block, component, steps);
    }
}
