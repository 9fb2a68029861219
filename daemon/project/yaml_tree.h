/* yaml_tree.h: YAML as hpack and Stack read it, with aliases, `<<` and `!include` followed.
 *
 * libyaml is loaded on first use. Aliases make the tree a graph without cycles. The limits count a shared
 * node each time that it is reached, so a reader may walk it as a tree. */
#pragma once

#include "daemon/project/includer.h"
#include "support/name.h"

enum { YAML_LARGEST = 1 << 20, YAML_DEEPEST = 100, YAML_MOST_FILES = 200 };

typedef enum { YAML_NULL, YAML_TEXT, YAML_LIST, YAML_MAP } YamlKind;

typedef struct YamlNode YamlNode;
typedef VEC(const YamlNode *) YamlNodes;
typedef struct {
    const YamlNode *key, *value; /* The key is text. */
} YamlPair;

struct YamlNode {
    YamlKind kind;
    Span span;
    const char *text;
    YamlNodes items;
    VEC(YamlPair) pairs; /* No two have one key. */
    uint32_t weight, height;
};

/* Reads one file and all that it leads to, which share the limits. Start one with its first three fields. */
typedef struct {
    Arena *arena;
    Diags *diags;
    Includer *includer;
    size_t size, file_count;
    Strings open_files;
} YamlReader;

/* These two give NULL after an error. An empty file is YAML_NULL. */
const YamlNode *yaml_tree_read(YamlReader *reader, InputFile file);
/* Reads the file that `name` names from the folder of its own. */
const YamlNode *yaml_tree_include(YamlReader *reader, const YamlNode *name);

/* NULL if `map` is NULL or no map, or if the value is missing or null. */
const YamlNode *yaml_tree_get(const YamlNode *map, const char *key);
/* The items of a list and of the lists in it. Any other value is a list of one, and NULL or null of none. */
YamlNodes yaml_tree_items(Arena *arena, const YamlNode *node);
/* These two report a value of the wrong kind, as that of `what`. */
bool yaml_tree_expect(Diags *diags, const YamlNode *node, YamlKind kind, const char *what);
bool yaml_tree_boolean(Diags *diags, const YamlNode *node, const char *what, bool *out);
