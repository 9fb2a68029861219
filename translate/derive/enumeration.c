/* enumeration.c: Enum, Bounded and Ix. Ranges filter the list of all constructors, so they cannot fail. */
#include "translate/derive/code.h"

enum { LONGEST_CHAIN = 16 };

static bool is_enumeration(const Request *request) {
    EACH (alternative, request->alternatives) {
        if (alternative->fields.count || !alternative->is_plain) {
            return false;
        }
    }
    return request->alternatives.count > 0;
}

static const char *nth(Code *code, uint32_t position) {
    return code_alias(code, code->request->alternatives.items[position].constructor);
}

static void add_failure(Code *code, const char *method) {
    code_add(code, "error ");
    code_string(code,
                arena_format(code->arena, "%s.%s: bad argument", code->request->data->name->text, method));
}

static void add_all(Code *code) {
    for (uint32_t i = 0; i < code->request->alternatives.count; i++) {
        code_add(code, "%s%s", i ? ", " : "[", nth(code, i));
    }
    code_add(code, "]");
}

/* The constructor at position `n`, among those from `first` up to `end`. */
static void add_search(Code *code, uint32_t first, uint32_t end) {
    if (end - first > LONGEST_CHAIN) {
        uint32_t middle = first + (end - first) / 2;
        code_add(code, "if n < %u then (", middle);
        add_search(code, first, middle);
        code_add(code, ") else ");
        add_search(code, middle, end);
        return;
    }
    for (uint32_t i = first; i < end; i++) {
        code_add(code, "if n == %u then %s else ", i, nth(code, i));
    }
    add_failure(code, "toEnum");
}

static void add_neighbours(Code *code) {
    uint32_t last = code->request->alternatives.count - 1;
    for (uint32_t i = 0; i < last; i++) {
        code_add(code, "succ %s = %s\n", nth(code, i), nth(code, i + 1));
    }
    code_add(code, "succ %s = ", nth(code, last));
    add_failure(code, "succ");
    code_add(code, "\npred %s = ", nth(code, 0));
    add_failure(code, "pred");
    code_add(code, "\n");
    for (uint32_t i = 0; i < last; i++) {
        code_add(code, "pred %s = %s\n", nth(code, i + 1), nth(code, i));
    }
}

void derive_enum(Request *request) {
    if (!is_enumeration(request)) {
        request_reject(request, "it must have constructors, and none with fields");
        return;
    }
    Code code = code_begin(request);
    for (uint32_t i = 0; i < request->alternatives.count; i++) {
        code_add(&code, "fromEnum %s = %u\n", nth(&code, i), i);
    }
    code_add(&code, "toEnum n = ");
    add_search(&code, 0, request->alternatives.count);
    code_add(&code, "\n");
    add_neighbours(&code);
    code_add(&code, "enumFrom a = [c | c <- ");
    add_all(&code);
    code_add(&code, ", fromEnum a <= fromEnum c]\nenumFromTo a b = [c | c <- ");
    add_all(&code);
    code_add(&code, ", fromEnum a <= fromEnum c && fromEnum c <= fromEnum b]\n");
    code_end(&code);
}

static bool check_enumeration_or_product(Request *request) {
    if (!is_enumeration(request) && request->alternatives.count != 1) {
        request_reject(request, "it must have one constructor, or several without fields");
        return false;
    }
    want_fields(request);
    return true;
}

static void add_bound(Code *code, const char *method, const Alternative *alternative) {
    code_add(code, "%s = %s", method, code_alias(code, alternative->constructor));
    for (uint32_t i = 0; i < alternative->fields.count; i++) {
        code_add(code, " %s", method);
    }
    code_add(code, "\n");
}

void derive_bounded(Request *request) {
    if (check_enumeration_or_product(request)) {
        Code code = code_begin(request);
        add_bound(&code, "minBound", &request->alternatives.items[0]);
        add_bound(&code, "maxBound", &vec_last(request->alternatives));
        code_end(&code);
    }
}

static void add_enumeration_ix(Code *code) {
    code_add(code, "range (a, b) = [c | c <- ");
    add_all(code);
    code_add(code, ", inRange (a, b) c]\ninRange (a, b) c = inRange (");
    code_tag(code, "a");
    code_add(code, ", ");
    code_tag(code, "b");
    code_add(code, ") ");
    code_tag(code, "c");
    code_add(code, "\nindex (a, b) c = index (");
    code_tag(code, "a");
    code_add(code, ", ");
    code_tag(code, "b");
    code_add(code, ") ");
    code_tag(code, "c");
    code_add(code, "\n");
}

static void add_bounds_pattern(Code *code, const char *method, const Alternative *product) {
    code_add(code, "%s (", method);
    code_constructor(code, product, "a");
    code_add(code, ", ");
    code_constructor(code, product, "b");
    code_add(code, ") ");
}

static void add_product_ix(Code *code, const Alternative *product) {
    uint32_t count = product->fields.count;
    add_bounds_pattern(code, "range", product);
    code_add(code, "= [");
    code_constructor(code, product, "c");
    for (uint32_t i = 1; i <= count; i++) {
        code_add(code, "%s c%u <- range (a%u, b%u)", i > 1 ? "," : " |", i, i, i);
    }
    code_add(code, "]\n");
    add_bounds_pattern(code, "inRange", product);
    code_constructor(code, product, "c");
    for (uint32_t i = 1; i <= count; i++) {
        code_add(code, " %s inRange (a%u, b%u) c%u", i > 1 ? "&&" : "=", i, i, i);
    }
    code_add(code, "\n");
    add_bounds_pattern(code, "index", product);
    code_constructor(code, product, "c");
    code_add(code, " = ");
    for (uint32_t i = count; i > 1; i--) {
        code_add(code, "index (a%u, b%u) c%u + rangeSize (a%u, b%u) * (", i, i, i, i, i);
    }
    code_add(code, "index (a1, b1) c1");
    for (uint32_t i = count; i > 1; i--) {
        code_add(code, ")");
    }
    code_add(code, "\n");
}

void derive_ix(Request *request) {
    if (!check_enumeration_or_product(request)) {
        return;
    }
    Code code = code_begin(request);
    if (request->alternatives.items[0].fields.count) {
        add_product_ix(&code, &request->alternatives.items[0]);
    } else {
        add_enumeration_ix(&code);
    }
    code_end(&code);
}
