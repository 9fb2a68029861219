/* read.c: Read, which must accept just what GHC's does (Haskell Report, section 11.4). The combinators are
 * those of the base library's GHC.Read. Each is given the parser that follows it, so that the types which
 * Coq infers stay small however many fields there are. */
#include "translate/derive/code.h"
#include "translate/entities/instance.h"

enum { APPLICATION_PRECEDENCE = 10 };

/* The tokens of a name where it is not infix, with a space between each two. */
static const char *tokens_of(Arena *arena, Name name) {
    if (is_operator(name)) {
        return arena_format(arena, "( %s )", name->text);
    }
    return text_ends_with(name->text, "#") ? arena_format(arena, "%.*s #", (int)name->length - 1, name->text)
                                           : name->text;
}

static void add_call(Code *code, const char *combinator, const char *tokens) {
    code_add(code, "%s ", combinator);
    code_string(code, tokens);
}

/* Whether its lists are read as `list` reads them, whatever the instance for lists goes on to call. */
static bool has_plain_lists(const Request *request, Type *type) {
    const Entity *instance = instance_find(request->world, request_constraint(request, type)).instance;
    return instance && instance->as.instance.derived && !instance->as.instance.forwards;
}

/* `list readPrec` keeps `readListPrec` out of a recursive group, which is then much smaller. */
static const char *field_parser(const Request *request, Type *field) {
    World *world = request->world;
    Type *type = type_expand(field);
    if (type->kind != TYPE_APP || type_head(type) != world_known(world, KNOWN_LIST) ||
        !request_is_recursive_in(request, type) || !has_plain_lists(request, type->as.app.argument)) {
        return "readPrec";
    }
    const Entity *instance = instance_find(world, request_constraint(request, type)).instance;
    return instance && instance->in_base ? "(list readPrec)" : "readPrec";
}

static void add_field(Code *code, const Alternative *alternative, uint32_t index) {
    code_add(code, " %s (\\a%u -> ", field_parser(code->request, alternative->fields.items[index]),
             index + 1);
}

/* Gives the value, and closes the parentheses that are open. */
static void add_result(Code *code, const Alternative *alternative, const char *tokens, uint32_t open) {
    if (tokens) {
        add_call(code, "readConstant", tokens);
    } else {
        code_add(code, "readResult");
    }
    code_add(code, " ");
    code_constructor(code, alternative, "a");
    for (uint32_t i = 0; i < open; i++) {
        code_add(code, ")");
    }
}

static void read_infix(Code *code, const Alternative *alternative) {
    Name name = alternative->constructor->name;
    code_add(code, "prec %u (readArgument", (unsigned)alternative->constructor->fixity.precedence);
    add_field(code, alternative, 0);
    add_call(code, "readWords",
             is_operator(name) ? name->text
                               : arena_format(code->arena, "` %s `", tokens_of(code->arena, name)));
    code_add(code, " (readArgument");
    add_field(code, alternative, 1);
    add_result(code, alternative, NULL, 4);
}

static void read_prefix(Code *code, const Alternative *alternative) {
    code_add(code, "prec %d (", APPLICATION_PRECEDENCE);
    add_call(code, "readWords", tokens_of(code->arena, alternative->constructor->name));
    code_add(code, " (");
    for (uint32_t i = 0; i < alternative->fields.count; i++) {
        code_add(code, "readArgument");
        add_field(code, alternative, i);
    }
    add_result(code, alternative, NULL, alternative->fields.count + 2);
}

static void read_record(Code *code, const Alternative *alternative) {
    Arena *arena = code->arena;
    const Entity *constructor = alternative->constructor;
    code_add(code, "prec %d (", APPLICATION_PRECEDENCE + 1);
    for (uint32_t i = 0; i < alternative->fields.count; i++) {
        const char *before = i ? "," : arena_format(arena, "%s {", tokens_of(arena, constructor->name));
        Name label = constructor->as.constructor.labels.items[i]->label;
        add_call(code, "readComponent", arena_format(arena, "%s %s =", before, tokens_of(arena, label)));
        add_field(code, alternative, i);
    }
    add_result(code, alternative, "}", alternative->fields.count + 1);
}

/* An operator gets its parentheses from `parens`. Among several constants GHC looks for one token, and so
 * never reads a name that ends in `#`. */
static void read_constant(Code *code, const Alternative *alternative, bool is_only) {
    Name name = alternative->constructor->name;
    add_result(code, alternative, is_only && !is_operator(name) ? tokens_of(code->arena, name) : name->text,
               0);
}

static void read_constructor(Code *code, const Alternative *alternative) {
    const Entity *constructor = alternative->constructor;
    if (constructor->as.constructor.labels.count) {
        read_record(code, alternative);
    } else if (constructor->as.constructor.infix && alternative->fields.count == 2) {
        read_infix(code, alternative);
    } else {
        read_prefix(code, alternative);
    }
}

void derive_read(Request *request) {
    want_fields(request);
    if (!request->class->in_base) {
        request_give_up(request, "a derived instance of a `Read` that is not the base library's");
        return;
    }
    Code code = code_begin(request);
    uint32_t constants = 0;
    EACH (alternative, request->alternatives) {
        constants += !alternative->fields.count;
    }
    const char *separator = "";
    code_add(&code, "readPrec = %sreadConstructors [", request->cycle ? "readDelayed (\\_ -> " : "");
    /* GHC tries the constants first, which shows in the order of results. */
    EACH (alternative, request->alternatives) {
        if (!alternative->fields.count) {
            code_add(&code, "%s", separator);
            read_constant(&code, alternative, constants == 1);
            separator = ", ";
        }
    }
    EACH (alternative, request->alternatives) {
        if (alternative->fields.count) {
            code_add(&code, "%s", separator);
            read_constructor(&code, alternative);
            separator = ", ";
        }
    }
    code_add(&code, "]%s\nreadListPrec = list readPrec\n", request->cycle ? ")" : "");
    code_end(&code);
}
