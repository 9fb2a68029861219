#include "translate/derive/code.h"

#include "translate/haskell/characters.h"

#include <string.h>

typedef struct {
    const char *module, *names;
} LibraryNames;

/* Their modules are among those that resolve_implied_imports lists. */
static const LibraryNames library_values[] = {
    {"GHC.Types", "True False LT EQ GT"},
    {"GHC.Classes", "== < <= >= > && not compare"},
    {"GHC.Base", ". fmap <$ pure <*> liftA2 mempty mappend"},
    {"GHC.Num", "+ - *"},
    {"GHC.Enum", "fromEnum minBound maxBound"},
    {"GHC.Err", "error"},
    {"GHC.Ix", "range index inRange rangeSize"},
    {"GHC.Show", "showsPrec showParen showString"},
    {"GHC.Read", "readPrec readConstructors readConstant readWords readArgument readComponent readResult "
                 "readDelayed list"},
    {"Text.ParserCombinators.ReadPrec", "prec"},
    {"Data.Foldable", "foldr foldMap null all"},
    {"Data.Traversable", "traverse"},
};

static void add_name(Code *code, Name name, EntityKey key) {
    vec_push(code->arena, &code->snippet->names,
             (SnippetName){NULL, NEW(code->arena, Export, .name = name, .key = key)});
}

Code code_begin(Request *request) {
    Arena *arena = request->world->tree;
    return (Code){.request = request,
                  .arena = arena,
                  .text = {.arena = arena},
                  .snippet = NEW(arena, Snippet, .extensions = extensions_default())};
}

void code_end(Code *code) {
    World *world = code->request->world;
    for (size_t i = 0; i < COUNT_OF(library_values); i++) {
        Name module = name_of(world->names, library_values[i].module);
        for (const char *word = library_values[i].names; *word; word += strspn(word, " ")) {
            Name name = name_intern(world->names, (Bytes){word, strcspn(word, " ")});
            if (strstr(buffer_text(&code->text), name->text)) {
                add_name(code, name, (EntityKey){module, name, NAMESPACE_VALUE, false});
            }
            word += name->length;
        }
    }
    add_name(code, name_of(world->names, "Int"), entity_key(world_known(world, KNOWN_INT)));
    code->snippet->excerpt = (Excerpt){buffer_bytes(&code->text), 1};
    code->request->body = code->text.size ? code->snippet : NULL;
}

const char *code_alias(Code *code, const Entity *entity) {
    const char *alias = map_get(&code->aliases, entity);
    if (!alias) {
        Name name = name_format(code->request->world->names, "%s%u",
                                entity->kind == ENTITY_METHOD ? "method" : "C", code->snippet->names.count);
        add_name(code, name, entity_key(entity));
        alias = name->text;
        map_put(code->arena, &code->aliases, entity, alias);
    }
    return alias;
}

const char *code_fresh_variable(Code *code) {
    return arena_format(code->arena, "x%u", ++code->variable_count);
}

void code_constructor(Code *code, const Alternative *alternative, const char *prefix) {
    uint32_t arity = alternative->fields.count;
    code_add(code, "%s%s", arity ? "(" : "", code_alias(code, alternative->constructor));
    for (uint32_t i = 1; i <= arity; i++) {
        if (prefix) {
            code_add(code, " %s%u", prefix, i);
        } else {
            code_add(code, " _");
        }
    }
    code_add(code, "%s", arity ? ")" : "");
}

void code_tag(Code *code, const char *variable) {
    code_add(code, "((case %s of {", variable);
    for (uint32_t i = 0; i < code->request->alternatives.count; i++) {
        code_add(code, "%s", i ? "; " : "");
        code_constructor(code, &code->request->alternatives.items[i], NULL);
        code_add(code, " -> %u", i);
    }
    code_add(code, "}) :: Int)");
}

void code_string(Code *code, const char *text) {
    buffer_add_char(&code->text, '"');
    for (; *text; text++) {
        if (*text == '\\' || *text == '"') {
            buffer_add_char(&code->text, '\\');
        }
        buffer_add_char(&code->text, *text);
    }
    buffer_add_char(&code->text, '"');
}

bool is_operator(Name name) {
    return character_at(name->text).class == CHARACTER_SYMBOL;
}

const char *prefix_form(Arena *arena, Name name) {
    return is_operator(name) ? arena_format(arena, "(%s)", name->text) : name->text;
}
