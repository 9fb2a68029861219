#include "daemon/project/yaml_tree.h"

#include "support/encoding.h"
#include "support/file.h"
#include "support/library.h"
#include "support/map.h"
#include "support/path.h"
#include "support/words.h"

#include <string.h>
#include <strings.h>
#include <yaml.h>

#define FUNCTIONS(X)                                                                                         \
    X(yaml_parser_initialize)                                                                                \
    X(yaml_parser_set_input_string) X(yaml_parser_parse) X(yaml_event_delete) X(yaml_parser_delete)

typedef struct {
    YamlReader *reader;
    Arena *arena;
    Source *source;
    NameTable *names;
    MAP(const YamlNode *) anchors;
    struct {
        FUNCTIONS(LIBRARY_FIELD)
    } call;
    yaml_parser_t state;
    yaml_event_t event; /* The current one. */
} Parser;

static Span place_of(const Parser *parser, yaml_mark_t mark) {
    return (Span){parser->source, (uint32_t)mark.line + 1, (uint32_t)mark.column + 1};
}

static void report_syntax(const Parser *parser) {
    const yaml_parser_t *state = &parser->state;
    Diags *diags = parser->reader->diags;
    Span place = place_of(parser, state->problem_mark);
    if (state->error == YAML_READER_ERROR) {
        place.line =
            1 + (uint32_t)bytes_count_lines((Bytes){parser->source->text.data, state->problem_offset});
    }
    uint32_t line_count = (uint32_t)bytes_count_lines(parser->source->text);
    if (place.line > line_count) { /* What is left open is better shown where it starts. */
        place = state->context ? place_of(parser, state->context_mark) : place;
        place.line = place.line > line_count ? line_count : place.line;
    }
    diag_error(diags, place, "this is not valid YAML: %s%s%s",
               state->problem ? state->problem : "out of memory", state->context ? ", " : "",
               state->context ? state->context : "");
}

static bool advance(Parser *parser) {
    parser->call.yaml_event_delete(&parser->event);
    if (!parser->call.yaml_parser_parse(&parser->state, &parser->event)) {
        report_syntax(parser);
        return false;
    }
    return true;
}

static bool check_depth(const Parser *parser, Span span, size_t depth) {
    if (depth > YAML_DEEPEST) {
        diag_error(parser->reader->diags, span, "lists and maps are nested over %d deep", YAML_DEEPEST);
    }
    return depth <= YAML_DEEPEST;
}

/* Counts `child` as a part of `node`. */
static bool adopt(const Parser *parser, YamlNode *node, const YamlNode *child) {
    node->weight += child->weight;
    node->height = child->height >= node->height ? child->height + 1 : node->height;
    if (node->weight > YAML_LARGEST) {
        diag_error(parser->reader->diags, node->span, "with its aliases written out, this holds over %d MB",
                   YAML_LARGEST >> 20);
        return false;
    }
    return check_depth(parser, node->span, node->height);
}

static const YamlNode *read_node(Parser *parser, unsigned depth);

static const YamlNode *read_scalar(Parser *parser, YamlNode *node) {
    static const char *const nulls[] = {"", "~", "null", "Null", "NULL"};
    const yaml_event_t *event = &parser->event;
    node->text =
        arena_substring(parser->arena, (const char *)event->data.scalar.value, event->data.scalar.length);
    node->weight += (uint32_t)event->data.scalar.length;
    if (strlen(node->text) != event->data.scalar.length) {
        diag_error(parser->reader->diags, node->span, "this text holds a NUL");
        return NULL;
    }
    const char *tag = (const char *)event->data.scalar.tag;
    bool plain = !tag && event->data.scalar.style == YAML_PLAIN_SCALAR_STYLE;
    node->kind = plain && text_is_among(node->text, nulls, COUNT_OF(nulls)) ? YAML_NULL : YAML_TEXT;
    return tag && strcmp(tag, "!include") == 0 ? yaml_tree_include(parser->reader, node) : node;
}

static const YamlNode *read_list(Parser *parser, YamlNode *node, unsigned depth) {
    node->kind = YAML_LIST;
    while (advance(parser)) {
        if (parser->event.type == YAML_SEQUENCE_END_EVENT) {
            return node;
        }
        const YamlNode *item = read_node(parser, depth + 1);
        if (!item || !adopt(parser, node, item)) {
            break;
        }
        vec_push(parser->arena, &node->items, item);
    }
    return NULL;
}

/* Of a map's own pairs the last wins. Then come those of `<<`, of which the first wins. */
static bool settle_pairs(Parser *parser, YamlNode *node) {
    Arena *scratch = arena_open_scratch();
    MAP(YamlPair *) own = {0};
    YamlNodes merged = {0};
    uint32_t count = 0;
    EACH (pair, node->pairs) {
        Name key = name_of(parser->names, pair->key->text);
        if (name_is(key, "<<")) {
            YamlNodes maps = yaml_tree_items(scratch, pair->value);
            vec_append(scratch, &merged, maps);
        } else if (map_get(&own, key)) {
            *map_get(&own, key) = *pair;
        } else {
            node->pairs.items[count] = *pair;
            map_put(scratch, &own, key, &node->pairs.items[count++]);
        }
    }
    node->pairs.count = count;
    bool ok = true;
    EACH (map, merged) {
        ok = ok && yaml_tree_expect(parser->reader->diags, *map, YAML_MAP, "`<<`");
        EACH (pair, (*map)->pairs) {
            Name key = name_of(parser->names, pair->key->text);
            if (!map_get(&own, key)) {
                map_put(scratch, &own, key, pair);
                vec_push(parser->arena, &node->pairs, *pair);
            }
        }
    }
    arena_close(scratch);
    return ok;
}

/* A merge copies pairs, so a chain of merges could take more room than any one of its maps. */
static bool charge(YamlReader *reader, Span span, size_t size) {
    reader->size += size;
    if (reader->size > YAML_LARGEST) {
        diag_error(reader->diags, span, "this is too large: YAML may hold %d MB, with all that it includes",
                   YAML_LARGEST >> 20);
    }
    return reader->size <= YAML_LARGEST;
}

static const YamlNode *read_map(Parser *parser, YamlNode *node, unsigned depth) {
    node->kind = YAML_MAP;
    while (advance(parser)) {
        if (parser->event.type == YAML_MAPPING_END_EVENT) {
            return settle_pairs(parser, node) ? node : NULL;
        }
        const YamlNode *key = read_node(parser, depth + 1);
        if (!key || (!key->text && !yaml_tree_expect(parser->reader->diags, key, YAML_TEXT, "a key"))) {
            break;
        }
        const YamlNode *value = advance(parser) ? read_node(parser, depth + 1) : NULL;
        if (!value || !adopt(parser, node, key) || !adopt(parser, node, value) ||
            (strcmp(key->text, "<<") == 0 && !charge(parser->reader, key->span, value->weight))) {
            break;
        }
        vec_push(parser->arena, &node->pairs, (YamlPair){key, value});
    }
    return NULL;
}

/* Reads the node that the current event starts, and stops at its last. */
static const YamlNode *read_node(Parser *parser, unsigned depth) {
    const yaml_event_t *event = &parser->event;
    Span span = place_of(parser, event->start_mark);
    yaml_event_type_t type = event->type;
    const yaml_char_t *written = type == YAML_ALIAS_EVENT            ? event->data.alias.anchor
                                 : type == YAML_SCALAR_EVENT         ? event->data.scalar.anchor
                                 : type == YAML_SEQUENCE_START_EVENT ? event->data.sequence_start.anchor
                                                                     : event->data.mapping_start.anchor;
    Name anchor = written ? name_of(parser->names, (const char *)written) : NULL;
    if (type == YAML_ALIAS_EVENT) {
        const YamlNode *known = map_get(&parser->anchors, anchor);
        if (!known) {
            diag_error(parser->reader->diags, span, "no value before this has the anchor `&%s`",
                       (const char *)written);
        }
        return known;
    }
    if (!check_depth(parser, span, depth)) {
        return NULL;
    }
    YamlNode *fresh = NEW(parser->arena, YamlNode, .span = span, .weight = 1);
    const YamlNode *node = type == YAML_SCALAR_EVENT           ? read_scalar(parser, fresh)
                           : type == YAML_SEQUENCE_START_EVENT ? read_list(parser, fresh, depth)
                                                               : read_map(parser, fresh, depth);
    if (anchor && node) {
        map_put(parser->arena, &parser->anchors, anchor, node);
    }
    return node;
}

static const YamlNode *read_stream(Parser *parser) {
    const YamlNode *top = NEW(parser->arena, YamlNode, .span = {parser->source, 1, 1}, .weight = 1);
    bool found = false;
    while (top && advance(parser)) {
        if (parser->event.type == YAML_STREAM_END_EVENT) {
            return top;
        }
        if (parser->event.type != YAML_DOCUMENT_START_EVENT) {
            continue;
        }
        const YamlNode *document = advance(parser) ? read_node(parser, 0) : NULL;
        if (document && found && document->kind != YAML_NULL) {
            diag_error(parser->reader->diags, document->span, "expected one YAML document, found a second");
            return NULL;
        }
        top = document && document->kind == YAML_NULL ? top : document;
        found = top && top->kind != YAML_NULL;
    }
    return NULL;
}

const YamlNode *yaml_tree_read(YamlReader *reader, InputFile file) {
    static const char *const names[] = {FUNCTIONS(LIBRARY_NAME)};
    Arena *arena = reader->arena;
    Parser parser = {.reader = reader, .arena = arena, .names = name_table_new(arena)};
    Span whole = {.source = &(Source){.path = file.path}};
    if (!encoding_decode(arena, reader->diags, file.path, file.text, &parser.source) ||
        !charge(reader, whole, parser.source->text.size)) {
        return NULL;
    }
    const char *failure = library_load(arena, "libyaml-0.so.2", names, COUNT_OF(names), &parser.call);
    if (failure || !parser.call.yaml_parser_initialize(&parser.state)) {
        diag_error(reader->diags, whole, "cannot read this without libyaml: %s",
                   failure ? failure : "out of memory");
        return NULL;
    }
    parser.call.yaml_parser_set_input_string(&parser.state, (const unsigned char *)parser.source->text.data,
                                             parser.source->text.size);
    vec_push(arena, &reader->open_files, file.path);
    const YamlNode *top = read_stream(&parser);
    reader->open_files.count--;
    parser.call.yaml_event_delete(&parser.event);
    parser.call.yaml_parser_delete(&parser.state);
    return top;
}

const YamlNode *yaml_tree_include(YamlReader *reader, const YamlNode *name) {
    Arena *arena = reader->arena;
    InputFile file = {.path = path_join(arena, path_folder(arena, name->span.source->path), name->text)};
    if (words_contain(reader->open_files, file.path) || ++reader->file_count > YAML_MOST_FILES) {
        diag_error(reader->diags, name->span, "files include each other in a cycle, or over %d times",
                   YAML_MOST_FILES);
        return NULL;
    }
    if (!reader->includer->read(reader->includer, file.path, &file.text)) {
        diag_error(reader->diags, name->span, "cannot read `%s`: %s", file.path, file_error(arena));
        return NULL;
    }
    return yaml_tree_read(reader, file);
}

const YamlNode *yaml_tree_get(const YamlNode *map, const char *key) {
    for (uint32_t i = 0; map && i < map->pairs.count; i++) {
        const YamlPair *pair = &map->pairs.items[i];
        if (strcmp(pair->key->text, key) == 0) {
            return pair->value->kind == YAML_NULL ? NULL : pair->value;
        }
    }
    return NULL;
}

static void add_items(Arena *arena, const YamlNode *node, YamlNodes *out) {
    EACH (item, node->items) {
        add_items(arena, *item, out);
    }
    if (node->kind != YAML_LIST && node->kind != YAML_NULL) {
        vec_push(arena, out, node);
    }
}

YamlNodes yaml_tree_items(Arena *arena, const YamlNode *node) {
    YamlNodes items = {0};
    if (node) {
        add_items(arena, node, &items);
    }
    return items;
}

bool yaml_tree_expect(Diags *diags, const YamlNode *node, YamlKind kind, const char *what) {
    static const char *const kinds[] = {"nothing", "text", "a list", "a map"};
    if (node->kind != kind) {
        diag_error(diags, node->span, "expected %s for %s, found %s", kinds[kind], what, kinds[node->kind]);
    }
    return node->kind == kind;
}

bool yaml_tree_boolean(Diags *diags, const YamlNode *node, const char *what, bool *out) {
    static const char *const spellings[] = {"false", "true", "no", "yes", "off", "on", "n", "y"};
    for (size_t i = 0; node->kind == YAML_TEXT && i < COUNT_OF(spellings); i++) {
        if (strcasecmp(node->text, spellings[i]) == 0) {
            *out = i % 2;
            return true;
        }
    }
    diag_error(diags, node->span, "expected `true` or `false` for %s", what);
    return false;
}
