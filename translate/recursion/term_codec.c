/* One walk serves both directions: each `pass_` function writes what it is given, or fills it in. */
#include "translate/recursion/term_codec.h"

#include "support/map.h"
#include "support/numbering.h"
#include "translate/entities/interface.h"
#include "translate/recursion/transform.h"

typedef struct {
    CoqName name;
    Entity *entity;
    uint32_t number;
} Global;

typedef struct {
    Arena *arena;
    Buffer *out; /* NULL when reading. */
    TypeWriter *writer;
    Numbering numbers;           /* Of Vars. */
    MAP(const Global *) written; /* By base name and entity. */
    bool unusable;
    Decoder *in;
    TypeReader *reader;
    Vars vars;
    VEC(const Global *) globals;
} Codec;

static uint32_t pass_below(Codec *codec, uint32_t number, uint32_t limit) {
    if (codec->out) {
        encode_number(codec->out, number);
        return number;
    }
    return decode_below(codec->in, limit);
}

static bool pass_flag(Codec *codec, bool flag) {
    return pass_below(codec, flag, 2) != 0;
}

static uint32_t pass_count(Codec *codec, uint32_t count) {
    return codec->out ? pass_below(codec, count, 0) : decode_count(codec->in);
}

/* Passes the length of a vector, and when reading gives it that many zeroed items. */
#define PASS_LENGTH(codec, vec)                                                                              \
    do {                                                                                                     \
        const uint32_t length_ = pass_count(codec, (vec).count);                                             \
        if (!(codec)->out && length_ > 0) {                                                                  \
            (vec).items = arena_alloc((codec)->arena, length_ * sizeof(__typeof__(*(vec).items)));           \
            (vec).count = (vec).capacity = length_;                                                          \
        }                                                                                                    \
    } while (0)

static void pass_text(Codec *codec, const char **text) {
    if (codec->out) {
        encode_string(codec->out, *text);
    } else {
        *text = decode_string(codec->in);
    }
}

static void pass_name(Codec *codec, Name *name) {
    if (codec->out) {
        write_name(codec->writer, *name);
    } else {
        *name = read_name(codec->reader);
    }
}

static void pass_coq_name(Codec *codec, CoqName *name) {
    pass_name(codec, &name->module);
    pass_name(codec, &name->base);
}

static void pass_type(Codec *codec, Type **type) {
    if (codec->out) {
        write_type(codec->writer, *type);
    } else {
        *type = read_type(codec->reader);
    }
}

static void pass_types(Codec *codec, Types *types) {
    PASS_LENGTH(codec, *types);
    EACH (type, *types) {
        const bool guessed = pass_flag(codec, codec->out && type_holds_guess(*type));
        pass_type(codec, type);
        if (guessed && !codec->out && *type) {
            *type = type_as_guess(codec->arena, *type);
        }
    }
}

static void pass_type_var(Codec *codec, TypeVar **var) {
    if (!pass_flag(codec, *var != NULL)) {
        return;
    }
    if (codec->out) {
        write_type_var(codec->writer, *var);
    } else {
        *var = read_type_var(codec->reader);
    }
}

/* Interfaces outside base leave out private values, which Coq can see all the same. The reader makes a
 * stand-in. */
static void pass_entity(Codec *codec, Entity **entity) {
    const Entity *named = *entity && (*entity)->module ? *entity : NULL;
    const bool is_value = named && named->kind == ENTITY_VALUE && !named->in_base;
    if (codec->out) {
        write_entity(codec->writer, named);
    } else {
        *entity = read_entity(codec->reader);
    }
    if (!pass_flag(codec, is_value)) {
        return;
    }
    Entity *described = codec->out ? *entity : &(Entity){.kind = ENTITY_VALUE};
    pass_name(codec, &described->module);
    pass_name(codec, &described->name);
    pass_coq_name(codec, &described->coq.name);
    pass_type(codec, &described->type);
    described->coq.custom = pass_flag(codec, described->coq.custom);
    if (!*entity && described->module && described->name && described->type) {
        *entity = arena_copy(codec->arena, described, sizeof *described);
    }
}

/* 0 is a new one, and the rest are earlier ones. */
static void pass_global(Codec *codec, CoqName *name, Entity **entity) {
    const Global *global = codec->out ? map_get2(&codec->written, name->base, *entity) : NULL;
    const uint32_t tag =
        pass_below(codec, global && global->name.module == name->module ? global->number + 1 : 0,
                   codec->globals.count + 1);
    if (tag > 0) {
        *name = codec->globals.items[tag - 1]->name;
        *entity = codec->globals.items[tag - 1]->entity;
        return;
    }
    pass_coq_name(codec, name);
    pass_entity(codec, entity);
    vec_push(codec->arena, &codec->globals, NEW(codec->arena, Global, *name, *entity, codec->globals.count));
    if (codec->out) {
        map_put2(codec->arena, &codec->written, name->base, *entity, vec_last(codec->globals));
    }
}

static void describe_var(Codec *codec, Var *var) {
    pass_name(codec, &var->name);
    pass_type(codec, &var->type);
    if (pass_flag(codec, var->type_var != NULL)) {
        pass_type_var(codec, &var->type_var);
    }
    if (pass_flag(codec, var->entity != NULL)) {
        if (!codec->out) {
            var->entity = NEW(codec->arena, Entity, .kind = ENTITY_LOCAL, .name = var->name);
        }
        pass_type(codec, &var->entity->type);
    }
}

/* 0 is no variable, 1 a new one, and the rest are earlier ones. */
static void pass_var(Codec *codec, Var **var) {
    const uint32_t *number = numbering_find(&codec->numbers, *var);
    const uint32_t tag = pass_below(codec, number ? *number + 2 : *var != NULL, codec->vars.count + 2);
    if (tag >= 2) {
        *var = codec->vars.items[tag - 2];
    } else if (tag == 1) {
        if (!codec->out) {
            *var = var_new(codec->arena, NULL);
        } else {
            numbering_add(&codec->numbers, *var, codec->vars.count);
        }
        vec_push(codec->arena, &codec->vars, *var);
        describe_var(codec, *var);
    }
}

static void pass_term(Codec *codec, Term **slot);

static void pass_binders(Codec *codec, Binders *binders) {
    PASS_LENGTH(codec, *binders);
    EACH (binder, *binders) {
        binder->kind = (BinderKind)pass_below(codec, binder->kind, BINDER_GENERALIZED_EXPLICIT + 1);
        binder->joined = pass_flag(codec, binder->joined);
        pass_var(codec, &binder->var);
        pass_type_var(codec, &binder->type_var);
        pass_term(codec, &binder->type);
    }
}

static void pass_pattern(Codec *codec, Pattern **slot) {
    if (!codec->out) {
        *slot = pattern_wild(codec->arena);
    }
    Pattern *pattern = *slot;
    pattern->kind = (PatternKind)pass_below(codec, pattern->kind, PATTERN_NUMBER + 1);
    pass_var(codec, &pattern->var);
    if (pattern->kind == PATTERN_CON) {
        pass_global(codec, &pattern->name, &pattern->entity);
        pattern->explicit_form = pass_flag(codec, pattern->explicit_form);
        pattern->textual = pass_flag(codec, pattern->textual);
        pass_types(codec, &pattern->existentials);
    } else if (pattern->kind == PATTERN_NUMBER) {
        pass_text(codec, &pattern->digits);
    }
    PASS_LENGTH(codec, pattern->arguments);
    EACH (argument, pattern->arguments) {
        pass_pattern(codec, argument);
    }
}

static void pass_function(Codec *codec, Function *function) {
    pass_var(codec, &function->var);
    pass_binders(codec, &function->binders);
    function->decrease.kind = (DecreaseKind)pass_below(codec, function->decrease.kind, DECREASE_WF + 1);
    pass_term(codec, &function->decrease.subject);
    pass_term(codec, &function->decrease.relation);
    pass_term(codec, &function->type);
    pass_term(codec, &function->body);
}

static void pass_functions(Codec *codec, Functions *functions) {
    PASS_LENGTH(codec, *functions);
    EACH (function, *functions) {
        pass_function(codec, function);
    }
}

static void pass_match(Codec *codec, Term *term) {
    PASS_LENGTH(codec, term->as.match.scrutinees);
    EACH (scrutinee, term->as.match.scrutinees) {
        pass_term(codec, scrutinee);
    }
    if (pass_flag(codec, term->as.match.in != NULL)) {
        pass_pattern(codec, &term->as.match.in);
    }
    pass_term(codec, &term->as.match.returns);
    PASS_LENGTH(codec, term->as.match.branches);
    EACH (branch, term->as.match.branches) {
        PASS_LENGTH(codec, branch->patterns);
        EACH (pattern, branch->patterns) {
            pass_pattern(codec, pattern);
        }
        pass_term(codec, &branch->body);
    }
}

static void pass_reference(Codec *codec, Term *term) {
    if (term->kind == TERM_LOCAL) {
        pass_var(codec, &term->as.name.var);
        if (pass_flag(codec, term->as.name.entity != NULL) && !codec->out && term->as.name.var) {
            term->as.name.entity = term->as.name.var->entity;
        }
    } else {
        pass_global(codec, &term->as.name.name, &term->as.name.entity);
        codec->unusable |= term->textual && !term->as.name.name.module;
    }
    pass_types(codec, &term->as.name.type_arguments);
    term->explicit_form = pass_flag(codec, term->explicit_form);
    term->textual = pass_flag(codec, term->textual);
}

static void pass_parts(Codec *codec, Term *term) {
    switch (term->kind) {
    case TERM_LOCAL:
    case TERM_GLOBAL:
        pass_reference(codec, term);
        break;
    case TERM_HOLE:
        break;
    case TERM_NUMBER:
        pass_text(codec, &term->as.digits);
        break;
    case TERM_STRING:
        if (codec->out) {
            encode_bytes(codec->out, term->as.string);
        } else {
            term->as.string = decode_bytes(codec->in);
        }
        break;
    case TERM_APP:
        pass_term(codec, &term->as.app.head);
        PASS_LENGTH(codec, term->as.app.arguments);
        EACH (argument, term->as.app.arguments) {
            pass_name(codec, &argument->name);
            pass_term(codec, &argument->value);
        }
        break;
    case TERM_FUN:
    case TERM_FORALL:
        pass_binders(codec, &term->as.binder.binders);
        pass_term(codec, &term->as.binder.body);
        break;
    case TERM_ARROW:
        pass_term(codec, &term->as.arrow.from);
        pass_term(codec, &term->as.arrow.to);
        break;
    case TERM_LET:
        if (!codec->out) {
            term->as.let.definition = NEW_ARRAY(codec->arena, Function, 1);
        }
        pass_function(codec, term->as.let.definition);
        pass_term(codec, &term->as.let.body);
        break;
    case TERM_LETREC:
        pass_functions(codec, &term->as.letrec.functions);
        pass_term(codec, &term->as.letrec.body);
        break;
    case TERM_FIX:
        pass_functions(codec, &term->as.fix.functions);
        term->as.fix.chosen = pass_below(codec, term->as.fix.chosen, term->as.fix.functions.count);
        term->as.fix.corecursive = pass_flag(codec, term->as.fix.corecursive);
        break;
    case TERM_MATCH:
        pass_match(codec, term);
        break;
    case TERM_IF:
        term->as.branch.style = (IfStyle)pass_below(codec, term->as.branch.style, IF_SUMBOOL + 1);
        pass_term(codec, &term->as.branch.condition);
        pass_term(codec, &term->as.branch.then);
        pass_term(codec, &term->as.branch.otherwise);
        break;
    case TERM_CAST:
        pass_term(codec, &term->as.cast.term);
        pass_term(codec, &term->as.cast.type);
        break;
    case TERM_SCOPE:
        pass_term(codec, &term->as.scope.term);
        pass_name(codec, &term->as.scope.scope);
        break;
    case TERM_INFIX:
        pass_name(codec, &term->as.infix.symbol);
        pass_term(codec, &term->as.infix.left);
        pass_term(codec, &term->as.infix.right);
        break;
    case TERM_RECORD:
        PASS_LENGTH(codec, term->as.record);
        EACH (field, term->as.record) {
            pass_coq_name(codec, &field->field);
            pass_term(codec, &field->value);
        }
        break;
    case TERM_TYPE:
        pass_type(codec, &term->as.type);
        break;
    }
}

static void pass_term(Codec *codec, Term **slot) {
    const uint32_t tag = pass_below(codec, *slot ? (*slot)->kind + 1 : 0, TERM_TYPE + 2);
    if (tag == 0) {
        return;
    }
    if (!codec->out) {
        *slot = term_hole(codec->arena);
        (*slot)->kind = (TermKind)(tag - 1);
    }
    pass_parts(codec, *slot);
}

static void pass_unfolding(Codec *codec, Unfolding *unfolding) {
    PASS_LENGTH(codec, unfolding->variables);
    EACH (variable, unfolding->variables) {
        pass_type_var(codec, variable);
    }
    pass_type(codec, &unfolding->type);
    pass_term(codec, &unfolding->body);
}

Bytes unfolding_encode(Arena *arena, const Unfolding *unfolding) {
    Arena *scratch = arena_open_scratch();
    Buffer out = {.arena = scratch};
    Codec codec = {
        .arena = scratch, .out = &out, .writer = type_writer_new(scratch, &out), .numbers.arena = scratch};
    Unfolding written = *unfolding;
    pass_unfolding(&codec, &written);
    const Bytes bytes =
        codec.unusable ? (Bytes){0} : (Bytes){arena_copy(arena, out.data, out.size), out.size};
    arena_close(scratch);
    return bytes;
}

Unfolding unfolding_decode(World *world, Bytes bytes) {
    Decoder in = {.rest = bytes};
    Codec codec = {.arena = world->arena, .in = &in, .reader = type_reader_new(world, &in)};
    Unfolding unfolding = {0};
    pass_unfolding(&codec, &unfolding);
    return in.failed ? (Unfolding){0} : unfolding;
}
