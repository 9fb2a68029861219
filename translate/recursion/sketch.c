#include "translate/recursion/sketch.h"

#include "translate/recursion/transform.h"

#include <ctype.h>
#include <string.h>

enum { DEPTH_LIMIT = 3, LENGTH_LIMIT = 60 };

static const char *spelling(const Term *name) {
    const Entity *entity = name_entity(name);
    if (entity && entity->kind == ENTITY_INSTANCE_METHOD) {
        entity = entity->as.instance_method.method;
    }
    if (entity && entity->name) {
        return entity->name->text;
    }
    if (name->kind == TERM_LOCAL) {
        return name->as.name.var->name->text;
    }
    return term_is_global(name, NULL, "cons")  ? ":"
           : term_is_global(name, NULL, "nil") ? "[]"
                                               : name->as.name.name.base->text;
}

static bool is_operator(const char *name) {
    return ispunct((unsigned char)name[0]) && name[0] != '_' && name[0] != '[' && name[0] != '(';
}

static void sketch(Buffer *out, const Term *term, uint32_t depth);

static void sketch_call(Buffer *out, const char *function, Terms arguments, uint32_t depth) {
    const bool is_pair = strcmp(function, "pair") == 0 && arguments.count == 2;
    const bool bracketed = depth > 0 || is_pair;
    buffer_add_text(out, bracketed ? "(" : "");
    if (is_pair || (arguments.count == 2 && is_operator(function))) {
        sketch(out, arguments.items[0], depth + 1);
        buffer_format(out, "%s%s ", is_pair ? "" : " ", is_pair ? "," : function);
        sketch(out, arguments.items[1], depth + 1);
    } else {
        buffer_format(out, is_operator(function) ? "(%s)" : "%s", function);
        EACH (argument, arguments) {
            buffer_add_char(out, ' ');
            sketch(out, *argument, depth + 1);
        }
    }
    buffer_add_text(out, bracketed ? ")" : "");
}

static void sketch(Buffer *out, const Term *term, uint32_t depth) {
    const Terms arguments = term_arguments(out->arena, term);
    if (term_is_name(term)) {
        buffer_format(out, is_operator(spelling(term)) ? "(%s)" : "%s", spelling(term));
    } else if (arguments.count == 1 && arguments.items[0]->kind == TERM_NUMBER) {
        buffer_add_text(out, arguments.items[0]->as.digits);
    } else if (term->kind == TERM_CAST) {
        sketch(out, term->as.cast.term, depth);
    } else if (term->kind == TERM_APP && term_is_name(term->as.app.head) && depth < DEPTH_LIMIT &&
               out->size < LENGTH_LIMIT) {
        sketch_call(out, spelling(term->as.app.head), arguments, depth);
    } else {
        buffer_add_text(out, "...");
    }
}

const char *call_sketch(Arena *arena, const char *function, const Term *call) {
    Buffer out = {.arena = arena};
    sketch_call(&out, function, term_arguments(arena, call), 0);
    return buffer_text(&out);
}
