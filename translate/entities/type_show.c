/* Implements type_show of type.h. */
#include "translate/entities/world.h"

#include <string.h>

/* A message quotes no more of a type than this many bytes. */
enum { SHOWN_LIMIT = 400 };

typedef enum { PLACE_TOP, PLACE_OPERAND, PLACE_ARGUMENT } Place;

typedef struct {
    Buffer out;
    Types metas; /* Numbered in order of appearance. */
} Shower;

static void show(Shower *shower, Type *type, Place place);

static void add_if(Shower *shower, bool condition, const char *text) {
    if (condition) {
        buffer_add_text(&shower->out, text);
    }
}

static bool is_operator(Name name) {
    return strchr("!#$%&*+./<=>?@\\^|-~:", name->text[0]) != NULL;
}

static void show_commas(Shower *shower, Types types, bool parenthesised) {
    add_if(shower, parenthesised, "(");
    EACH (type, types) {
        add_if(shower, type != types.items, ", ");
        show(shower, *type, PLACE_TOP);
    }
    add_if(shower, parenthesised, ")");
}

static void show_forall(Shower *shower, const Type *type, Place place) {
    const Types context = type->as.forall.context;
    add_if(shower, place > PLACE_TOP, "(");
    add_if(shower, type->as.forall.vars.count > 0, "forall");
    EACH (var, type->as.forall.vars) {
        buffer_format(&shower->out, " %s", (*var)->name->text);
    }
    add_if(shower, type->as.forall.vars.count > 0, ". ");
    show_commas(shower, context, context.count > 1);
    add_if(shower, context.count > 0, " => ");
    show(shower, type->as.forall.body, PLACE_TOP);
    add_if(shower, place > PLACE_TOP, ")");
}

static void show_meta(Shower *shower, Type *meta) {
    uint32_t number = 0;
    while (number < shower->metas.count && shower->metas.items[number] != meta) {
        number++;
    }
    if (number == shower->metas.count) {
        vec_push(shower->out.arena, &shower->metas, meta);
    }
    buffer_format(&shower->out, "t%u", number);
}

static void show_head(Shower *shower, Type *head) {
    switch (head->kind) {
    case TYPE_VAR:
        buffer_add_text(&shower->out, head->as.var->name->text);
        return;
    case TYPE_CON:
    case TYPE_SYNONYM: {
        const Name name = (head->kind == TYPE_CON ? head->as.con : head->as.synonym.entity)->name;
        buffer_format(&shower->out, is_operator(name) ? "(%s)" : "%s", name->text);
        return;
    }
    case TYPE_META:
        show_meta(shower, head);
        return;
    case TYPE_UNKNOWN:
        buffer_add_char(&shower->out, '_');
        return;
    case TYPE_APP:
    case TYPE_FORALL:
        show(shower, head, PLACE_ARGUMENT);
        return;
    }
}

/* Lists, tuples and operators. */
static bool show_special(Shower *shower, const Entity *con, Types arguments, Place place) {
    uint32_t arity = 0;
    if (name_is(con->name, "[]") && arguments.count == 1) {
        buffer_add_char(&shower->out, '[');
        show(shower, arguments.items[0], PLACE_TOP);
        buffer_add_char(&shower->out, ']');
        return true;
    }
    if (entity_is_tuple(con, &arity) && arity == arguments.count) {
        show_commas(shower, arguments, true);
        return true;
    }
    if (!is_operator(con->name) || arguments.count != 2) {
        return false;
    }
    add_if(shower, place > PLACE_TOP, "(");
    show(shower, arguments.items[0], PLACE_OPERAND);
    buffer_format(&shower->out, " %s ", con->name->text);
    show(shower, arguments.items[1], name_is(con->name, "->") ? PLACE_TOP : PLACE_OPERAND);
    add_if(shower, place > PLACE_TOP, ")");
    return true;
}

/* Like type_spine, but synonyms stay folded. */
static Type *folded_spine(Arena *arena, Type *type, Types *arguments) {
    type = type_resolve(type);
    if (type->kind == TYPE_SYNONYM) {
        vec_append(arena, arguments, type->as.synonym.arguments);
    }
    if (type->kind != TYPE_APP) {
        return type;
    }
    Type *head = folded_spine(arena, type->as.app.function, arguments);
    vec_push(arena, arguments, type->as.app.argument);
    return head;
}

static void show(Shower *shower, Type *type, Place place) {
    if (shower->out.size > SHOWN_LIMIT) {
        buffer_add_text(&shower->out, "...");
        return;
    }
    Types arguments = {0};
    Type *head = folded_spine(shower->out.arena, type, &arguments);
    if (head->kind == TYPE_FORALL && arguments.count == 0) {
        show_forall(shower, head, place);
        return;
    }
    if (head->kind == TYPE_CON && show_special(shower, head->as.con, arguments, place)) {
        return;
    }
    const bool parenthesised = place == PLACE_ARGUMENT && arguments.count > 0;
    add_if(shower, parenthesised, "(");
    show_head(shower, head);
    EACH (argument, arguments) {
        buffer_add_char(&shower->out, ' ');
        show(shower, *argument, PLACE_ARGUMENT);
    }
    add_if(shower, parenthesised, ")");
}

Strings type_show_all(Arena *arena, Types types) {
    Shower shower = {0};
    Strings texts = {0};
    EACH (type, types) {
        shower.out = (Buffer){.arena = arena};
        show(&shower, *type, PLACE_TOP);
        vec_push(arena, &texts, buffer_text(&shower.out));
    }
    return texts;
}

const char *type_show(Arena *arena, Type *type) {
    Shower shower = {.out.arena = arena};
    show(&shower, type, PLACE_TOP);
    return buffer_text(&shower.out);
}
