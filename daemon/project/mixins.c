#include "daemon/project/mixins.h"

#include <ctype.h>
#include <string.h>

typedef struct {
    Arena *arena;
    const char *rest;
    const char *expected; /* At `rest`, after a failure. */
} Reader;

#define SPACES " \t"
#define DELIMITERS SPACES ",()"

static bool accept(Reader *reader, const char *token) {
    reader->rest += strspn(reader->rest, SPACES);
    size_t length = strlen(token);
    bool found = text_starts_with(reader->rest, token) &&
                 (!isalpha((unsigned char)*token) || strcspn(reader->rest, DELIMITERS) == length);
    reader->rest += found ? length : 0;
    return found;
}

static bool fail(Reader *reader, const char *expected) {
    reader->expected = expected;
    return false;
}

static const char *read_word(Reader *reader) {
    size_t length = strcspn(reader->rest, DELIMITERS);
    reader->rest += length;
    return arena_substring(reader->arena, reader->rest - length, length);
}

static bool read_module(Reader *reader, const char **out) {
    reader->rest += strspn(reader->rest, SPACES);
    if (!isupper((unsigned char)*reader->rest) && isascii(*reader->rest)) {
        return fail(reader, "a module");
    }
    *out = read_word(reader);
    return true;
}

/* [hiding] ( M [as N], ... ), or nothing. */
static bool read_renaming(Reader *reader, Mixin *mixin) {
    mixin->hiding = accept(reader, "hiding");
    if (!accept(reader, "(")) {
        bool bare = !mixin->hiding;
        mixin->hiding = true;
        return bare || fail(reader, "`(`");
    }
    while (!accept(reader, ")")) {
        MixinItem item;
        if (mixin->items.count && !accept(reader, ",")) {
            return fail(reader, "`,` or `)`");
        }
        if (!read_module(reader, &item.module)) {
            return false;
        }
        item.name = item.module;
        if (!mixin->hiding && accept(reader, "as") && !read_module(reader, &item.name)) {
            return false;
        }
        vec_push(reader->arena, &mixin->items, item);
    }
    return true;
}

/* package[:library] renaming [requires renaming] */
static bool read_mixin(Reader *reader, Mixin *mixin, Mixin *signatures) {
    const char *word = read_word(reader);
    mixin->package = arena_substring(reader->arena, word, strcspn(word, ":"));
    if (!*mixin->package) {
        return fail(reader, "a package");
    }
    return read_renaming(reader, mixin) && (!accept(reader, "requires") || read_renaming(reader, signatures));
}

bool mixins_parse(Arena *arena, const char *text, Span span, Diags *diags, Mixins *out) {
    Reader reader = {.arena = arena, .rest = text};
    while (*(reader.rest += strspn(reader.rest, SPACES ","))) {
        Mixin mixin = {0};
        Mixin signatures = {0};
        if (!read_mixin(&reader, &mixin, &signatures)) {
            diag_error(diags, span, "cannot read this mixin: expected %s, found %s", reader.expected,
                       *reader.rest ? arena_format(arena, "`%.20s`", reader.rest) : "its end");
            return false;
        }
        if (signatures.items.count) {
            diag_warning(diags, span, "`requires` is not applied: a signature of `%s` is a missing import",
                         mixin.package);
        }
        vec_push(arena, out, mixin);
    }
    return true;
}

bool mixins_mention(Mixins mixins, const char *package, const char *module) {
    EACH (mixin, mixins) {
        EACH (item, mixin->items) {
            if (strcmp(item->module, module) == 0 && strcmp(mixin->package, package) == 0) {
                return true;
            }
        }
    }
    return false;
}

bool mixins_hide(Mixins mixins, const char *package, const char *module) {
    bool mentioned = false;
    EACH (mixin, mixins) {
        if (strcmp(mixin->package, package) != 0) {
            continue;
        }
        mentioned = true;
        bool listed = false;
        EACH (item, mixin->items) {
            listed = listed || (strcmp(item->module, module) == 0 && strcmp(item->name, module) == 0);
        }
        if (listed != mixin->hiding) {
            return false;
        }
    }
    return mentioned;
}
