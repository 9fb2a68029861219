/* functor.c: Functor, Foldable and Traversable, which follow the last parameter through each field's type. */
#include "translate/derive/code.h"

#include "translate/entities/regular.h"

typedef enum {
    PLACE_NONE,
    PLACE_ELEMENT,
    PLACE_CONTAINER, /* `parts` is its last argument. */
    PLACE_TUPLE,
    PLACE_FUNCTION, /* `parts` are its argument and its result. */
} PlaceKind;

/* Where the elements are in a value. */
typedef struct Place Place;
typedef VEC(const Place *) Places;
struct Place {
    PlaceKind kind;
    Places parts;
    Type *container; /* Of PLACE_CONTAINER. */
};

typedef struct {
    Request *request;
    Arena *arena;
    const TypeVar *element;
} Survey;

static const Place nowhere = {.kind = PLACE_NONE};

static const Place *survey_type(const Survey *survey, Type *type, bool covariant);

static const Place *place_of_parts(Arena *arena, PlaceKind kind, Places parts) {
    EACH (part, parts) {
        if ((*part)->kind != PLACE_NONE) {
            return NEW(arena, Place, .kind = kind, .parts = parts);
        }
    }
    return &nowhere;
}

static void want_container(const Survey *survey, Type *container) {
    Request *request = survey->request;
    TypeVars free = {0};
    type_free_vars(survey->arena, container, &free);
    EACH (var, free) {
        if (type_vars_index(request->vars, *var) < 0) {
            return; /* The constructor's own context must provide it. */
        }
    }
    vec_push(survey->arena, &request->wanted, request_constraint(request, container));
}

static const Place *survey_application(const Survey *survey, Type *type, bool covariant) {
    Arena *arena = survey->arena;
    Request *request = survey->request;
    Types arguments = {0};
    const Type *head = type_spine(arena, type, &arguments);
    Type *from = NULL;
    Type *to = NULL;
    uint32_t arity = 0;
    Places parts = {0};
    if (type_is_function(type, &from, &to)) {
        vec_push(arena, &parts, survey_type(survey, from, !covariant));
        vec_push(arena, &parts, survey_type(survey, to, covariant));
        const Place *place = place_of_parts(arena, PLACE_FUNCTION, parts);
        if (place->kind != PLACE_NONE && request->stock != STOCK_FUNCTOR) {
            request_reject(request, "a field is a function that mentions the last parameter");
        }
        return place;
    }
    if (head->kind == TYPE_CON && entity_is_tuple(head->as.con, &arity) && arity == arguments.count) {
        EACH (argument, arguments) {
            vec_push(arena, &parts, survey_type(survey, *argument, covariant));
        }
        return place_of_parts(arena, PLACE_TUPLE, parts);
    }
    if (type_mentions(arena, type->as.app.function, survey->element)) {
        if (head->kind != TYPE_CON || !entity_is_missing(head->as.con)) {
            request_reject(request, "its last parameter may be only the last argument of a field's type");
        }
        request_give_up(request, "a field whose type comes from a missing module");
    }
    vec_push(arena, &parts, survey_type(survey, type->as.app.argument, covariant));
    if (parts.items[0]->kind == PLACE_NONE) {
        return &nowhere;
    }
    want_container(survey, type->as.app.function);
    return NEW(arena, Place, PLACE_CONTAINER, parts, type->as.app.function);
}

static const Place *survey_type(const Survey *survey, Type *type, bool covariant) {
    type = type_expand(type);
    switch (type->kind) {
    case TYPE_VAR:
        if (type->as.var != survey->element) {
            return &nowhere;
        }
        if (!covariant) {
            request_reject(survey->request, "its last parameter is the argument of a function");
        }
        return NEW(survey->arena, Place, .kind = PLACE_ELEMENT);
    case TYPE_APP:
        return survey_application(survey, type, covariant);
    case TYPE_FORALL:
        return survey_type(survey, type->as.forall.body, covariant);
    case TYPE_UNKNOWN:
        request_give_up(survey->request, type->as.unknown);
        return &nowhere;
    case TYPE_CON:
    case TYPE_SYNONYM:
    case TYPE_META:
        return &nowhere;
    }
    UNREACHABLE();
}

/* A constructor or a tuple that has been matched: its parts, and the variables that hold them. */
typedef struct {
    const char *constructor; /* NULL for a tuple. */
    Places places;
    Strings variables;
} Product;

static const char *product_text(Arena *arena, const Product *product, Strings parts) {
    Buffer out = {.arena = arena};
    buffer_format(&out, "(%s", product->constructor ? product->constructor : "");
    EACH (part, parts) {
        const char *separator = part == parts.items ? "" : ", ";
        buffer_format(&out, "%s%s", product->constructor ? " " : separator, *part);
    }
    buffer_add_char(&out, ')');
    return product->constructor && !parts.count ? product->constructor : buffer_text(&out);
}

/* Starts a line `head (C a1 a2) = `. */
static Product begin_equation(Code *code, const char *head, const Alternative *alternative) {
    Survey survey = {code->request, code->arena, alternative->element};
    Product product = {.constructor = code_alias(code, alternative->constructor)};
    if (!alternative->element && code->request->stock != STOCK_FOLDABLE) {
        request_reject(code->request, "a constructor fixes its last parameter");
    }
    for (uint32_t i = 0; i < alternative->fields.count; i++) {
        vec_push(code->arena, &product.places, survey_type(&survey, alternative->fields.items[i], true));
        vec_push(code->arena, &product.variables, arena_format(code->arena, "a%u", i + 1));
    }
    code_add(code, "%s %s = ", head, product_text(code->arena, &product, product.variables));
    return product;
}

/* Starts `(case value of {(x1, x2) -> `, which end_tuple ends. */
static Product begin_tuple(Code *code, const Place *place, const char *value) {
    Product product = {.places = place->parts};
    for (uint32_t i = 0; i < place->parts.count; i++) {
        vec_push(code->arena, &product.variables, code_fresh_variable(code));
    }
    code_add(code, "(case %s of {%s -> ", value, product_text(code->arena, &product, product.variables));
    return product;
}

static void end_tuple(Code *code) {
    code_add(code, "})");
}

/* Writes, in parentheses, what a method does to the elements at `place` in `value`. */
typedef void Visit(Code *code, const Place *place, const char *value);

/* `(method g value)`, where `g` visits one item of the container. */
static void visit_container(Code *code, const char *method, Visit *visit, const Place *place,
                            const char *value) {
    const Place *item = place->parts.items[0];
    if (item->kind == PLACE_ELEMENT) {
        code_add(code, "(%s f %s)", method, value);
        return;
    }
    const char *variable = code_fresh_variable(code);
    code_add(code, "(%s (\\%s -> ", method, variable);
    visit(code, item, variable);
    code_add(code, ") %s)", value);
}

/* Whether every value has an element there. */
static bool is_never_empty(const Place *place) {
    bool found = place->kind == PLACE_ELEMENT;
    for (uint32_t i = 0; place->kind == PLACE_TUPLE && i < place->parts.count; i++) {
        found = found || is_never_empty(place->parts.items[i]);
    }
    return found;
}

/* GHC derives `<$` and `null` from those of the innermost containers. The class's default does as well,
 * unless one of these may have its own. */
static bool hands_on(const Request *request, const char *method, Places places) {
    EACH (each, places) {
        const Place *place = *each;
        const bool innermost = place->kind == PLACE_CONTAINER && is_never_empty(place->parts.items[0]);
        if (innermost ? constraint_regularity_in(
                            request->world, request_constraint(request, place->container), method) != REGULAR
                      : hands_on(request, method, place->parts)) {
            return true;
        }
    }
    return false;
}

static Visit map_place, replace_place;

static void map_product(Code *code, Visit *visit, const Product *product) {
    code_add(code, "%s", product->constructor ? product->constructor : "(");
    for (uint32_t i = 0; i < product->places.count; i++) {
        code_add(code, "%s", product->constructor || !i ? " " : ", ");
        visit(code, product->places.items[i], product->variables.items[i]);
    }
    code_add(code, "%s", product->constructor ? "" : ")");
}

static void map_function(Code *code, Visit *visit, const Place *place, const char *value) {
    const char *argument = code_fresh_variable(code);
    code_add(code, "(\\%s -> ", argument);
    Buffer outer = code->text;
    code->text = (Buffer){.arena = code->arena};
    visit(code, place->parts.items[0], argument);
    const char *result = arena_format(code->arena, "(%s %s)", value, buffer_text(&code->text));
    code->text = outer;
    visit(code, place->parts.items[1], result);
    code_add(code, ")");
}

static void map_by(Code *code, Visit *visit, const Place *place, const char *value) {
    switch (place->kind) {
    case PLACE_NONE:
        code_add(code, "%s", value);
        break;
    case PLACE_ELEMENT:
        code_add(code, "(f %s)", value);
        break;
    case PLACE_CONTAINER:
        visit_container(code, "fmap", visit, place, value);
        break;
    case PLACE_TUPLE: {
        Product tuple = begin_tuple(code, place, value);
        map_product(code, visit, &tuple);
        end_tuple(code);
        break;
    }
    case PLACE_FUNCTION:
        map_function(code, visit, place, value);
        break;
    }
}

static void map_place(Code *code, const Place *place, const char *value) {
    map_by(code, map_place, place, value);
}

static void replace_place(Code *code, const Place *place, const char *value) {
    if (place->kind == PLACE_ELEMENT) {
        code_add(code, "z");
    } else if (place->kind == PLACE_CONTAINER && place->parts.items[0]->kind == PLACE_ELEMENT) {
        code_add(code, "(z <$ %s)", value);
    } else {
        map_by(code, replace_place, place, value);
    }
}

void derive_functor(Request *request) {
    Code code = code_begin(request);
    bool replaces = false;
    EACH (alternative, request->alternatives) {
        Product product = begin_equation(&code, "fmap f", alternative);
        map_product(&code, map_place, &product);
        code_add(&code, "\n");
        replaces = replaces || hands_on(request, "<$", product.places);
    }
    for (uint32_t i = 0; replaces && i < request->alternatives.count; i++) {
        Product product = begin_equation(&code, "(<$) z", &request->alternatives.items[i]);
        map_product(&code, replace_place, &product);
        code_add(&code, "\n");
    }
    code_add(&code, "%s", request->alternatives.count ? "" : "fmap _ a = case a of {}\n");
    code_end(&code);
}

/* The positions of the parts that hold elements. */
static Indices occupied(Arena *arena, const Product *product) {
    Indices positions = {0};
    for (uint32_t i = 0; i < product->places.count; i++) {
        if (product->places.items[i]->kind != PLACE_NONE) {
            vec_push(arena, &positions, i);
        }
    }
    return positions;
}

static void visit_part(Code *code, Visit *visit, const Product *product, uint32_t position) {
    visit(code, product->places.items[position], product->variables.items[position]);
}

static Visit fold_map_place;

static void fold_map_product(Code *code, const Product *product) {
    Indices positions = occupied(code->arena, product);
    code_add(code, "%s", positions.count ? "" : "mempty");
    for (uint32_t i = 0; i < positions.count; i++) {
        code_add(code, "%s", i + 1 < positions.count ? "(mappend " : "");
        visit_part(code, fold_map_place, product, positions.items[i]);
        code_add(code, " ");
    }
    for (uint32_t i = 1; i < positions.count; i++) {
        code_add(code, ")");
    }
}

static void fold_map_place(Code *code, const Place *place, const char *value) {
    if (place->kind == PLACE_CONTAINER) {
        visit_container(code, "foldMap", fold_map_place, place, value);
    } else if (place->kind == PLACE_TUPLE) {
        Product tuple = begin_tuple(code, place, value);
        fold_map_product(code, &tuple);
        end_tuple(code);
    } else {
        code_add(code, "(f %s)", value);
    }
}

/* Folds the parts from `first` on, onto `rest`. */
static void fold_product(Code *code, const Product *product, uint32_t first, const char *rest);

static const char *fold_product_text(Code *code, const Product *product, uint32_t first, const char *rest) {
    Buffer outer = code->text;
    code->text = (Buffer){.arena = code->arena};
    fold_product(code, product, first, rest);
    const char *text = buffer_text(&code->text);
    code->text = outer;
    return text;
}

static void fold_product(Code *code, const Product *product, uint32_t first, const char *rest) {
    while (first < product->places.count && product->places.items[first]->kind == PLACE_NONE) {
        first++;
    }
    if (first == product->places.count) {
        code_add(code, "%s", rest);
        return;
    }
    const Place *place = product->places.items[first];
    const char *value = product->variables.items[first];
    if (place->kind == PLACE_TUPLE) {
        const char *later = fold_product_text(code, product, first + 1, rest);
        Product tuple = begin_tuple(code, place, value);
        fold_product(code, &tuple, 0, later);
        end_tuple(code);
        return;
    }
    bool is_container = place->kind == PLACE_CONTAINER;
    if (!is_container) {
        code_add(code, "(f %s ", value);
    } else if (place->parts.items[0]->kind == PLACE_ELEMENT) {
        code_add(code, "(foldr f ");
    } else {
        Product item = {.places = place->parts,
                        .variables = VEC_OF(code->arena, Strings, code_fresh_variable(code))};
        const char *later = code_fresh_variable(code);
        code_add(code, "(foldr (\\%s %s -> ", item.variables.items[0], later);
        fold_product(code, &item, 0, later);
        code_add(code, ") ");
    }
    fold_product(code, product, first + 1, rest);
    code_add(code, " %s)", is_container ? value : "");
}

static Visit null_place;

static void null_product(Code *code, const Product *product) {
    if (is_never_empty(&(Place){.kind = PLACE_TUPLE, .parts = product->places})) {
        code_add(code, "False");
        return;
    }
    Indices positions = occupied(code->arena, product);
    code_add(code, "%s", positions.count ? "" : "True");
    for (uint32_t i = 0; i < positions.count; i++) {
        code_add(code, "%s", i ? " && " : "");
        visit_part(code, null_place, product, positions.items[i]);
    }
}

static void null_place(Code *code, const Place *place, const char *value) {
    if (place->kind == PLACE_TUPLE) {
        Product tuple = begin_tuple(code, place, value);
        null_product(code, &tuple);
        end_tuple(code);
    } else if (place->kind == PLACE_CONTAINER && !is_never_empty(place->parts.items[0])) {
        visit_container(code, "all", null_place, place, value);
    } else {
        code_add(code, "(null %s)", value);
    }
}

void derive_foldable(Request *request) {
    Code code = code_begin(request);
    bool tests = false;
    EACH (alternative, request->alternatives) {
        Product product = begin_equation(&code, "foldMap f", alternative);
        fold_map_product(&code, &product);
        code_add(&code, "\n");
    }
    EACH (alternative, request->alternatives) {
        Product product = begin_equation(&code, "foldr f z", alternative);
        fold_product(&code, &product, 0, "z");
        code_add(&code, "\n");
        tests = tests || hands_on(request, "null", product.places);
    }
    for (uint32_t i = 0; tests && i < request->alternatives.count; i++) {
        Product product = begin_equation(&code, "null", &request->alternatives.items[i]);
        null_product(&code, &product);
        code_add(&code, "\n");
    }
    code_add(&code, "%s", request->alternatives.count ? "" : "foldMap _ _ = mempty\n");
    code_end(&code);
}

static Visit traverse_place;

static void traverse_product(Code *code, const Product *product) {
    Indices positions = occupied(code->arena, product);
    Strings results = {0};
    vec_append(code->arena, &results, product->variables);
    if (!positions.count) {
        code_add(code, "pure %s", product_text(code->arena, product, results));
        return;
    }
    code_add(code, "%s (\\", positions.count == 1 ? "fmap" : "liftA2");
    EACH (position, positions) {
        results.items[*position] = code_fresh_variable(code);
        code_add(code, "%s ", results.items[*position]);
    }
    code_add(code, "-> %s)", product_text(code->arena, product, results));
    for (uint32_t i = 0; i < positions.count; i++) {
        code_add(code, "%s", i < 2 ? " " : " <*> ");
        visit_part(code, traverse_place, product, positions.items[i]);
    }
}

static void traverse_place(Code *code, const Place *place, const char *value) {
    if (place->kind == PLACE_CONTAINER) {
        visit_container(code, "traverse", traverse_place, place, value);
    } else if (place->kind == PLACE_TUPLE) {
        Product tuple = begin_tuple(code, place, value);
        traverse_product(code, &tuple);
        end_tuple(code);
    } else {
        code_add(code, "(f %s)", value);
    }
}

void derive_traversable(Request *request) {
    Code code = code_begin(request);
    EACH (alternative, request->alternatives) {
        Product product = begin_equation(&code, "traverse f", alternative);
        traverse_product(&code, &product);
        code_add(&code, "\n");
    }
    code_add(&code, "%s", request->alternatives.count ? "" : "traverse _ a = pure (case a of {})\n");
    code_end(&code);
}
