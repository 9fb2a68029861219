/* comparison.c: Eq and Ord. Coq expands a match on two values into one branch for each pair of constructors,
 * so a large type compares the positions of its constructors instead. */
#include "translate/derive/code.h"

#include "translate/entities/regular.h"

enum { FEW_FOR_EQ = 16, FEW_FOR_ORD = 8 };
/* With more constructors than this, and some fields, GHC derives only `compare`. */
enum { MOST_FOR_LESS = 3 };

static void equal_fields(Code *code, const Alternative *alternative) {
    for (uint32_t i = 1; i <= alternative->fields.count; i++) {
        code_add(code, "%sa%u == b%u", i > 1 ? " && " : "", i, i);
    }
    code_add(code, "%s", alternative->fields.count ? "" : "True");
}

static uint32_t count_nullary(const Request *request) {
    uint32_t count = 0;
    EACH (alternative, request->alternatives) {
        count += !alternative->fields.count;
    }
    return count;
}

/* Defines `method` by `same_constructor` where there are fields to look at, and otherwise on the tags. */
static void compare_by_tags(Code *code, const char *method,
                            void (*same_constructor)(Code *, const Alternative *)) {
    const Request *request = code->request;
    uint32_t nullary = count_nullary(request);
    code_add(code, "%s a b = let {by_tag = %s ", method, method);
    code_tag(code, "a");
    code_add(code, " ");
    code_tag(code, "b");
    if (nullary == request->alternatives.count) {
        code_add(code, "} in by_tag\n");
        return;
    }
    code_add(code, "} in case a of {");
    EACH (alternative, request->alternatives) {
        if (alternative->fields.count) {
            code_constructor(code, alternative, "a");
            code_add(code, " -> case b of {");
            code_constructor(code, alternative, "b");
            code_add(code, " -> ");
            same_constructor(code, alternative);
            code_add(code, "; _ -> by_tag}; ");
        }
    }
    code_add(code, "%s}\n", nullary ? "_ -> by_tag" : "");
}

void derive_eq(Request *request) {
    Code code = code_begin(request);
    want_fields(request);
    if (count_nullary(request) > FEW_FOR_EQ) {
        compare_by_tags(&code, "(==)", equal_fields);
        code_end(&code);
        return;
    }
    EACH (alternative, request->alternatives) {
        code_add(&code, "(==) ");
        code_constructor(&code, alternative, "a");
        code_add(&code, " ");
        code_constructor(&code, alternative, "b");
        code_add(&code, " = ");
        equal_fields(&code, alternative);
        code_add(&code, "\n");
    }
    if (request->alternatives.count != 1) {
        code_add(&code, "(==) _ _ = %s\n", request->alternatives.count ? "False" : "True");
    }
    code_end(&code);
}

/* What a method gives for each outcome. */
typedef struct {
    const char *method, *less, *equal, *greater;
} Outcomes;

static const Outcomes of_compare = {"compare", "LT", "EQ", "GT"};
static const Outcomes of_less = {"(<)", "True", "False", "False"};

static Regularity regularity(const Request *request) {
    return constraint_regularity(request->world, request_constraint(request, request->subject));
}

/* `<` leaves recursion to `compare`, which Coq follows more easily, unless the two may disagree. */
static bool is_less_at(const Request *request, Type *field) {
    return !request_is_recursive_in(request, field) ||
           (type_equal(field, request->subject) && regularity(request) == IRREGULAR);
}

/* The last field goes to the method itself, as in GHC. */
static void order_fields(Code *code, const Alternative *alternative, const Outcomes *outcomes) {
    uint32_t count = alternative->fields.count;
    bool delegates =
        count && (outcomes == &of_compare || is_less_at(code->request, vec_last(alternative->fields)));
    uint32_t tested = delegates ? count - 1 : count;
    for (uint32_t i = 1; i <= tested; i++) {
        code_add(code, "case compare a%u b%u of {LT -> %s; EQ -> ", i, i, outcomes->less);
    }
    if (delegates) {
        code_add(code, "%s a%u b%u", outcomes->method, count, count);
    } else {
        code_add(code, "%s", outcomes->equal);
    }
    for (uint32_t i = 1; i <= tested; i++) {
        code_add(code, "; GT -> %s}", outcomes->greater);
    }
}

static void compare_fields(Code *code, const Alternative *alternative) {
    order_fields(code, alternative, &of_compare);
}

static void order_by_cases(Code *code, const Outcomes *outcomes) {
    const Alternative *alternatives = code->request->alternatives.items;
    uint32_t count = code->request->alternatives.count;
    code_add(code, "%s a b = case a of {", outcomes->method);
    for (uint32_t i = 0; i < count; i++) {
        bool is_last = i + 1 == count;
        code_constructor(code, &alternatives[i], "a");
        code_add(code, " -> case b of {");
        for (uint32_t earlier = 0; earlier < i && !is_last; earlier++) {
            code_constructor(code, &alternatives[earlier], NULL);
            code_add(code, " -> %s; ", outcomes->greater);
        }
        code_constructor(code, &alternatives[i], "b");
        code_add(code, " -> ");
        order_fields(code, &alternatives[i], outcomes);
        if (count > 1) {
            code_add(code, "; _ -> %s", is_last ? outcomes->greater : outcomes->less);
        }
        code_add(code, "}%s", is_last ? "" : "; ");
    }
    code_add(code, "}\n");
}

void derive_ord(Request *request) {
    Code code = code_begin(request);
    want_fields(request);
    /* At regular fields the operators mean the same either way. */
    const bool defaults = request->alternatives.count > MOST_FOR_LESS && regularity(request) != REGULAR;
    if (!request->alternatives.count) {
        code_add(&code, "compare _ _ = EQ\n");
    } else if (request->alternatives.count > FEW_FOR_ORD) {
        compare_by_tags(&code, "compare", compare_fields);
    } else {
        order_by_cases(&code, &of_compare);
        if (!defaults) {
            order_by_cases(&code, &of_less);
        }
    }
    code_add(&code, "%s", defaults ? "" : "a <= b = not (b < a)\na > b = b < a\na >= b = not (a < b)\n");
    code_end(&code);
}
