#include "daemon/theorems/replies.h"

#include "support/coq_scanner.h"
#include "support/words.h"
#include "translate/gallina/name.h"

#include <string.h>

/* Coq indents all but the first line of an item. */
static Strings items_of(Arena *arena, const char *reply) {
    Strings items = {0};
    for (const char *end = reply; *reply; reply = end) {
        do {
            end += strcspn(end, "\n");
            end += *end == '\n';
        } while (*end == ' ' || *end == ':');
        size_t length = (size_t)(end - reply);
        while (length && strchr(" \n", reply[length - 1])) {
            length--;
        }
        if (length) {
            vec_push(arena, &items, arena_substring(arena, reply, length));
        }
    }
    return items;
}

/* The name that the text starts with, if it does, and the rest. */
static Item split_item(Arena *arena, const char *text) {
    CoqScanner tokens = coq_scanner_start(bytes_of(text));
    if (tokens.kind != COQ_WORD) {
        return (Item){NULL, text};
    }
    return (Item){arena_substring(arena, tokens.text.data, tokens.text.size),
                  tokens.at + strspn(tokens.at, " \n")};
}

bool reply_namespace(Arena *arena, const char *reply, Items *out) {
    Strings items = items_of(arena, reply);
    *out = (Items){0};
    EACH (text, items) {
        Item item = split_item(arena, *text);
        if (!item.name || *item.rest != ':') {
            return false;
        }
        if (text != items.items) { /* The first is a heading. */
            vec_push(arena, out, item);
        }
    }
    return items.count;
}

Strings reply_names(Arena *arena, const char *reply) {
    Strings lines = words_split_at(arena, reply, '\n');
    Strings names = {0};
    EACH (line, lines) {
        Item item = split_item(arena, *line);
        if (item.name && !*item.rest) {
            vec_push(arena, &names, item.name);
        }
    }
    return names;
}

Strings reply_blacklist(Arena *arena, const char *reply) {
    const char *at = strchr(reply, ':');
    Strings words = {0};
    /* Only a list that has entries ends with a full stop of its own, except in Coq's later wording. */
    const char *end = strrchr(reply, '.');
    if (!at || !end || end < at || text_starts_with(at + 1 + strspn(at + 1, " "), "is empty.")) {
        return words;
    }
    for (at++; (at += strspn(at, " \n")) < end;) {
        size_t length = strcspn(at, " \n");
        length = at + length > end ? (size_t)(end - at) : length;
        vec_push(arena, &words, arena_substring(arena, at, length));
        at += length;
    }
    return words;
}

const char *locatable_name(const char *name) {
    const char *dot = strchr(name, '.');
    return dot && coq_word_is_reserved((Bytes){name, (size_t)(dot - name)}) ? locatable_name(dot + 1) : name;
}

/* kind full ["(shorter name to refer to it in current context is" name ")"] ["(alias of" name ")"] */
Location reply_location(Arena *arena, const char *reply, const char *name) {
    static const char *const kinds[] = {"Constant", "Inductive", "Constructor"};
    static const char shorter[] = "in current context is";
    Strings items = items_of(arena, reply);
    Location found = {0};
    EACH (text, items) {
        Item kind = split_item(arena, *text);
        Item object = split_item(arena, kind.rest);
        if (!kind.name || !text_is_among(kind.name, kinds, COUNT_OF(kinds)) || !object.name) {
            continue;
        }
        const char *other = strstr(object.rest, shorter);
        Location location = {object.name, other ? split_item(arena, other + strlen(shorter)).name : name,
                             strstr(object.rest, "(alias of") != NULL};
        if (strcmp(object.name, name) == 0) {
            return location;
        }
        /* The reply gives no shorter name for what the name that was asked means. */
        const bool meant =
            other ? location.shortest && strcmp(location.shortest, name) == 0 : locatable_name(name) == name;
        found = meant && !found.full ? location : found;
    }
    return found;
}

bool reply_assumptions(Arena *arena, const char *reply, Dependencies *out) {
    Strings items = items_of(arena, reply);
    *out = (Dependencies){0};
    if (items.count == 1 && strcmp(items.items[0], "Closed under the global context") == 0) {
        return true;
    }
    const char *heading = "";
    EACH (text, items) {
        Item item = split_item(arena, *text);
        bool axioms = strcmp(heading, "Axioms:") == 0;
        if (text_is_among(*text, (const char *const[]){"Section Variables:", "Axioms:", "Theory:"}, 3)) {
            heading = *text;
        } else if (!*heading) {
            return false;
        } else if (item.name && *item.rest == ':' && strcmp(heading, "Theory:") != 0) {
            vec_push(arena, axioms ? &out->axioms : &out->variables, item.name);
        } else if (!axioms || !text_starts_with(*text, "used in ")) {
            item = axioms ? item : (Item){NULL, *text};
            size_t length = strlen(item.rest);
            item.rest = arena_substring(arena, item.rest, length - text_ends_with(item.rest, "."));
            vec_push(arena, &out->remarks, item);
        }
    }
    return out->variables.count || out->axioms.count || out->remarks.count;
}
