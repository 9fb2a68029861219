#include "translate/finish/convert.h"

#include "translate/gallina/term.h"
#include "translate/program/erasure.h"
#include "translate/program/evidence.h"
#include "translate/program/presence.h"
#include "translate/program/signature.h"

typedef struct {
    TypeVar *var;
    Var *previous;
} Shadowed;

typedef struct {
    TermVisitor visitor;
    Program *program;
    Arena *scratch;
    CoqName within;
    const Entity *defining;
    MAP(Var *) in_scope;
    VEC(Shadowed) trail;
    bool edited;     /* The kinds that we do not know may be the user's own. */
    bool everything; /* Nothing is left to Coq's instance search. */
    Set mentioned;   /* Vars of types. */
} Converter;

static void convert_into(Converter *converter, Type *type, Term *out);

static Term *convert_type(Converter *converter, Type *type) {
    Term *term = term_hole(converter->program->arena);
    convert_into(converter, type, term);
    return term;
}

static void bind(Converter *converter, TypeVar *type_var, Var *var) {
    Arena *arena = converter->scratch;
    vec_push(arena, &converter->trail, (Shadowed){type_var, map_get(&converter->in_scope, type_var)});
    map_put(arena, &converter->in_scope, type_var, var);
}

static void unbind_to(Converter *converter, uint32_t depth) {
    while (converter->trail.count > depth) {
        Shadowed shadowed = converter->trail.items[--converter->trail.count];
        map_put(converter->scratch, &converter->in_scope, shadowed.var, shadowed.previous);
    }
}

static void convert_optional(Converter *converter, Term *term) {
    if (term) {
        converter->visitor.visit(&converter->visitor, term);
    }
}

/* From `m unit`, Coq would take the unknown kind of the argument for Set. */
static void complete_kind(Program *program, Term *kind) {
    for (; kind->kind == TERM_ARROW; kind = kind->as.arrow.to) {
        if (kind->as.arrow.from->kind == TERM_HOLE) {
            kind->as.arrow.from = program_constant(program, "Type");
        }
    }
}

static bool has_twins(Converter *converter, Types dictionaries) {
    EACH (one, dictionaries) {
        for (Type **other = dictionaries.items; other < one; other++) {
            if (type_head(*one) == type_head(*other) && !type_equal(*one, *other) &&
                erasure_equal(converter->program->world, converter->scratch, *one, *other)) {
                return true;
            }
        }
    }
    return false;
}

/* The superclasses of a dictionary that is bound by name are the binders just before it. Coq's search finds
 * them, unless two are twins. */
static void name_superclasses(Converter *converter, Binders binders, Binder *binder) {
    Program *program = converter->program;
    Arena *arena = program->arena;
    Type *constraint = binder->kind == BINDER_GENERALIZED ? NULL : evidence_binder(program, binder);
    Entity *class = constraint ? type_head(constraint) : NULL;
    Types dictionaries = {0};
    if (class && class->kind == ENTITY_CLASS && !class->coq.custom) {
        signature_dictionaries_in(program, converter->scratch, constraint, &dictionaries);
    }
    if (dictionaries.count < 2 || dictionaries.count - 1 > binder - binders.items ||
        !(converter->everything || has_twins(converter, dictionaries))) {
        return;
    }
    Term *type = program_reference(program, class, (Types){0});
    type->explicit_form = true;
    Types arguments = {0};
    type_spine(converter->scratch, constraint, &arguments);
    EACH (argument, arguments) {
        type = term_app(arena, type, term_type(arena, *argument));
    }
    for (const Binder *superclass = binder - (dictionaries.count - 1); superclass < binder; superclass++) {
        type = term_app(arena, type, superclass->var ? term_local(arena, superclass->var) : term_hole(arena));
    }
    binder->type = type;
}

static void enter_binders(Converter *converter, Binders binders) {
    Program *program = converter->program;
    EACH (binder, binders) {
        TypeVar *type_var = binder->type_var;
        name_superclasses(converter, binders, binder);
        Type *constraint = binder->kind == BINDER_GENERALIZED ? evidence_binder(program, binder) : NULL;
        if (constraint && type_head(constraint) &&
            facts_find(type_head(constraint)->facts, FACT_TAKES_KINDS)) {
            binder->kind = BINDER_IMPLICIT; /* A generalising binder would want the kinds to be written. */
        }
        if (type_var && !binder->type) {
            binder->type =
                type_var->kind ? convert_type(converter, type_var->kind) : program_constant(program, "Type");
        }
        convert_optional(converter, binder->type);
        if (type_var && !converter->edited) {
            complete_kind(program, binder->type);
        }
        if (binder->type && binder->type->kind == TERM_HOLE && binder->kind != BINDER_GENERALIZED) {
            binder->type = NULL;
        }
        if (type_var && !binder->var) {
            CoqName name = {.base = coq_mangle(program->names, type_var->name, true)};
            binder->var =
                var_new(program->arena,
                        edits_rename(program->edits, EDIT_RENAME_TYPE, name, converter->within, NULL).base);
        }
        if (type_var) {
            bind(converter, type_var, binder->var);
        }
    }
}

/* A variable that only an absent class constrains has an unknown kind, and no use from which Coq could infer
 * it. */
static void settle_unused(Converter *converter, Binders binders) {
    EACH (binder, binders) {
        if (binder->type_var && !binder->type && !set_has(&converter->mentioned, binder->var)) {
            binder->type = program_constant(converter->program, "Type");
        }
    }
}

static void convert_entity(Converter *converter, Entity *entity, Term *out) {
    Program *program = converter->program;
    *out =
        presence_has(program, entity)
            ? (Term){.kind = TERM_GLOBAL,
                     .as.name = {.name = program_name(program, entity, converter->within), .entity = entity}}
            : (Term){.kind = TERM_HOLE};
}

/* Inside its own declaration, a type whose arguments are reordered has only the inductive's name. */
static Term *apply_inductive(Converter *converter, const Entity *type, Terms reversed) {
    Arena *arena = converter->program->arena;
    Term *term = term_global(arena, signature_inductive_name(converter->program, type, type->coq.name));
    for (uint32_t parameters = 2; parameters-- > 0;) {
        for (uint32_t i = 0; i < reversed.count; i++) {
            if (((type->coq.parameter_mask >> i) & 1) == parameters) {
                term = term_app(arena, term, reversed.items[reversed.count - 1 - i]);
            }
        }
    }
    return term;
}

static bool is_base_functor_kind(Program *program, Type *type) {
    const Entity *star = world_known(program->world, KNOWN_KIND_TYPE);
    Type *from, *to;
    return program->input->in_base && type_is_function(type, &from, &to) && type_head(from) == star &&
           type_head(to) == star;
}

/* Coq makes the domains of all functors equal to that of `list`. If it has to find that out, it does so again
 * whenever the library is loaded. */
static Term *functor_domain(Program *program) {
    return term_global(program->arena, (CoqName){.base = name_of(program->names, "Type@{list.u0}")});
}

/* Applies `term` where it is, unless it is a hole. */
static void apply_in_place(Arena *arena, Term *term, Terms reversed) {
    if (term->kind == TERM_HOLE || !reversed.count) {
        return;
    }
    if (term->kind != TERM_APP) {
        const Arguments room = {NEW_ARRAY(arena_annex(arena), Argument, reversed.count), 0, reversed.count};
        *term =
            (Term){.kind = TERM_APP, .as.app = {arena_copy(arena_annex(arena), term, sizeof *term), room}};
    }
    EACH_REVERSED (argument, reversed) {
        term_app(arena, term, *argument);
    }
}

static void convert_application(Converter *converter, Type *type, Term *out) {
    Program *program = converter->program;
    Arena *arena = program->arena;
    Type *whole = type;
    Terms reversed = {0};
    for (; type->kind == TYPE_APP; type = type_resolve(type->as.app.function)) {
        vec_push(converter->scratch, &reversed, convert_type(converter, type->as.app.argument));
    }
    const Entity *head = type->kind == TYPE_CON ? type->as.con : NULL;
    uint32_t arity = 0;
    if (head == world_known(program->world, KNOWN_ARROW) && reversed.count == 2) {
        Term *from = is_base_functor_kind(program, whole) ? functor_domain(program) : reversed.items[1];
        *out = (Term){.kind = TERM_ARROW, .as.arrow = {from, reversed.items[0]}};
    } else if (head && entity_is_tuple(head, &arity) && arity == reversed.count) {
        Term *product = NULL;
        EACH_REVERSED (item, reversed) {
            product = product ? term_infix(arena, name_of(program->names, "*"), product, *item) : *item;
        }
        *out = (Term){.kind = TERM_SCOPE, .as.scope = {product, name_of(program->names, "type")}};
    } else if (head && head == converter->defining && head->coq.parameter_mask) {
        *out = *apply_inductive(converter, head, reversed);
    } else {
        convert_into(converter, type, out);
        apply_in_place(arena, out, reversed);
    }
}

static void convert_synonym(Converter *converter, const Type *type, Term *out) {
    convert_entity(converter, type->as.synonym.entity, out);
    if (out->kind == TERM_HOLE) {
        convert_into(converter, type->as.synonym.expansion, out);
        return;
    }
    Terms reversed = {0};
    EACH_REVERSED (argument, type->as.synonym.arguments) {
        vec_push(converter->scratch, &reversed, convert_type(converter, *argument));
    }
    apply_in_place(converter->program->arena, out, reversed);
}

static void convert_into(Converter *converter, Type *type, Term *out) {
    Program *program = converter->program;
    type = type_resolve(type);
    *out = (Term){.kind = TERM_HOLE};
    switch (type->kind) {
    case TYPE_VAR: {
        Var *var = map_get(&converter->in_scope, type->as.var);
        if (var) {
            set_add(converter->scratch, &converter->mentioned, var);
            *out = (Term){.kind = TERM_LOCAL, .as.name.var = var};
        }
        break;
    }
    case TYPE_CON:
        convert_entity(converter, type->as.con, out);
        break;
    case TYPE_APP:
        convert_application(converter, type, out);
        break;
    case TYPE_SYNONYM:
        convert_synonym(converter, type, out);
        break;
    case TYPE_FORALL:
        *out =
            *term_forall(program->arena,
                         signature_explicit_binders(program, type->as.forall.vars, type->as.forall.context),
                         term_type(program->arena, type->as.forall.body));
        convert_optional(converter, out);
        break;
    case TYPE_META:
    case TYPE_UNKNOWN:
        break;
    }
}

static void convert_function(Converter *converter, Function *function) {
    uint32_t depth = converter->trail.count;
    enter_binders(converter, function->binders);
    convert_optional(converter, function->type);
    convert_optional(converter, function->body);
    settle_unused(converter, function->binders);
    if (function->type && function->type->kind == TERM_HOLE) {
        function->type = NULL;
    }
    unbind_to(converter, depth);
}

/* A type that a constructor's pattern can name: `@C t _ x`. */
typedef struct {
    Pattern *pattern;
    uint32_t position, implicit_count;
    Var *var;
} Existential;
typedef VEC(Existential) Existentials;

static void enter_existentials(Converter *converter, Pattern *pattern, Existentials *out) {
    Program *program = converter->program;
    const Entity *constructor = pattern->entity;
    if (!constructor || constructor->kind != ENTITY_CONSTRUCTOR || constructor->coq.custom ||
        !pattern->existentials.count ||
        pattern->existentials.count != program_scheme(program, constructor)->vars.count) {
        return;
    }
    ConstructorShape shape = signature_constructor(program, constructor);
    Slots slots = shape.own.count ? signature_slots(program, constructor, pattern->existentials) : (Slots){0};
    for (uint32_t i = shape.parameters.count; i < shape.parameters.count + shape.own.count; i++) {
        const Type *type = type_resolve(slots.items[i].type);
        if (type->kind == TYPE_VAR && !map_get(&converter->in_scope, type->as.var)) {
            Var *var =
                var_new(program->arena, name_format(program->names, "type_%s", type->as.var->name->text));
            bind(converter, type->as.var, var);
            vec_push(program->arena, out, (Existential){pattern, i, slots.count, var});
        }
    }
}

static void enter_pattern(Converter *converter, Pattern *pattern, Existentials *out) {
    if (pattern->var && pattern->var->type_var) {
        bind(converter, pattern->var->type_var, pattern->var);
    }
    enter_existentials(converter, pattern, out);
    EACH (argument, pattern->arguments) {
        enter_pattern(converter, *argument, out);
    }
}

static void name_existential(Arena *arena, const Existential *existential) {
    Pattern *pattern = existential->pattern;
    pattern_show_implicits(arena, pattern, existential->implicit_count);
    pattern->arguments.items[existential->position] = pattern_var(arena, existential->var);
}

static void convert_under(Converter *converter, Patterns patterns, Term *term) {
    uint32_t depth = converter->trail.count;
    Existentials existentials = {0};
    EACH (pattern, patterns) {
        enter_pattern(converter, *pattern, &existentials);
    }
    convert_optional(converter, term);
    EACH (existential, existentials) {
        if (set_has(&converter->mentioned, existential->var)) {
            name_existential(converter->program->arena, existential);
        }
    }
    unbind_to(converter, depth);
}

static void convert_match(Converter *converter, Term *term) {
    EACH (scrutinee, term->as.match.scrutinees) {
        convert_optional(converter, *scrutinee);
    }
    convert_under(converter, (Patterns){&term->as.match.in, term->as.match.in != NULL, 1},
                  term->as.match.returns);
    EACH (branch, term->as.match.branches) {
        convert_under(converter, branch->patterns, branch->body);
    }
}

static void convert_term(TermVisitor *visitor, Term *term) {
    Converter *converter = (Converter *)visitor;
    if (term->kind == TERM_TYPE) {
        convert_into(converter, term->as.type, term);
    } else if (term->kind == TERM_FUN || term->kind == TERM_FORALL) {
        uint32_t depth = converter->trail.count;
        enter_binders(converter, term->as.binder.binders);
        convert_term(visitor, term->as.binder.body);
        settle_unused(converter, term->kind == TERM_FORALL ? term->as.binder.binders : (Binders){0});
        unbind_to(converter, depth);
    } else if (term->kind == TERM_LET) {
        convert_function(converter, term->as.let.definition);
        convert_term(visitor, term->as.let.body);
    } else if (term->kind == TERM_FIX) {
        EACH (function, term->as.fix.functions) {
            convert_function(converter, function);
        }
    } else if (term->kind == TERM_MATCH) {
        convert_match(converter, term);
    } else {
        term_visit_children(visitor, term);
    }
}

static void convert_sentence(Converter *converter, Sentence *sentence) {
    EACH (function, sentence->functions) {
        convert_function(converter, function);
        if (sentence->kind == SENTENCE_AXIOM) {
            Term *type = function->type ? function->type : term_hole(converter->program->arena);
            function->type = term_forall(converter->program->arena, function->binders, type);
            function->binders = (Binders){0};
        }
    }
    EACH (inductive, sentence->inductives) {
        enter_binders(converter, inductive->parameters);
        convert_optional(converter, inductive->arity);
        EACH (member, inductive->members) {
            Function function = {.binders = member->binders, .type = member->type};
            convert_function(converter, &function);
        }
        unbind_to(converter, 0);
    }
}

static Converter converter_new(Program *program, const Definition *definition) {
    return (Converter){.visitor = {convert_term},
                       .program = program,
                       .scratch = program->scratch,
                       .within = definition->name,
                       .defining = definition->entity,
                       .edited = definition->edited};
}

void convert_types(Program *program, Definition *definition) {
    Converter converter = converter_new(program, definition);
    if (definition->sentence) {
        convert_sentence(&converter, definition->sentence);
    }
    EACH (sentence, definition->paragraph.sentences) {
        convert_sentence(&converter, *sentence);
    }
    if (definition->explicit_copy) {
        converter.everything = true;
        convert_sentence(&converter, definition->explicit_copy);
    }
}
