#include "translate/derive/strategy.h"

#include "translate/entities/instance.h"

typedef struct {
    const char *name;
    Stock stock;
    void (*derive)(Request *request);
} StockClass;

static const StockClass stock_classes[] = {
    {"Eq", STOCK_EQ, derive_eq},
    {"Ord", STOCK_ORD, derive_ord},
    {"Enum", STOCK_ENUM, derive_enum},
    {"Bounded", STOCK_BOUNDED, derive_bounded},
    {"Ix", STOCK_IX, derive_ix},
    {"Show", STOCK_SHOW, derive_show},
    {"Functor", STOCK_FUNCTOR, derive_functor},
    {"Foldable", STOCK_FOLDABLE, derive_foldable},
    {"Traversable", STOCK_TRAVERSABLE, derive_traversable},
    {"Read", STOCK_READ, derive_read},
    {"Data", STOCK_UNMODELLED, NULL},
    {"Generic", STOCK_UNMODELLED, NULL},
    {"Generic1", STOCK_UNMODELLED, NULL},
    {"Lift", STOCK_UNMODELLED, NULL},
};

/* A project may supply GHC's own modules, so these are told by their names too. */
static const StockClass *find_stock(const Entity *class) {
    static const char *const homes[] = {"GHC.Classes",   "GHC.Enum",         "GHC.Ix",
                                        "GHC.Arr",       "GHC.Show",         "GHC.Base",
                                        "Data.Foldable", "Data.Traversable", "GHC.Read",
                                        "Data.Data",     "GHC.Generics",     "Language.Haskell.TH.Syntax"};
    if (!class->in_base && !text_is_among(class->module->text, homes, COUNT_OF(homes))) {
        return NULL;
    }
    for (size_t i = 0; i < COUNT_OF(stock_classes); i++) {
        if (name_is(class->name, stock_classes[i].name)) {
            return &stock_classes[i];
        }
    }
    return NULL;
}

static bool prefers_newtype(const Request *request, Extensions extensions) {
    Stock stock = request->stock;
    if (stock == STOCK_SHOW || stock == STOCK_READ || stock == STOCK_TRAVERSABLE ||
        stock == STOCK_UNMODELLED || !newtype_representation(request)) {
        return false;
    }
    /* For a recursive type the stock code means the same, and Coq can see that it ends. */
    if (request->cycle && stock != STOCK_NONE && stock != STOCK_ENUM) {
        return false;
    }
    return stock == STOCK_EQ || stock == STOCK_ORD || stock == STOCK_IX || stock == STOCK_BOUNDED ||
           (extension_on(extensions, EXTENSION_NEWTYPE_DERIVING) &&
            !extension_on(extensions, EXTENSION_DERIVE_ANY_CLASS));
}

static DeriveStrategy choose_strategy(const Request *request, Extensions extensions) {
    if (prefers_newtype(request, extensions)) {
        return DERIVE_NEWTYPE;
    }
    return request->stock == STOCK_NONE && extension_on(extensions, EXTENSION_DERIVE_ANY_CLASS)
               ? DERIVE_ANYCLASS
               : DERIVE_STOCK;
}

static void derive_stock(Request *request, const StockClass *stock) {
    const Entity *data = request->data;
    if (!stock) {
        request_reject(
            request,
            data->as.data.is_newtype
                ? "that takes GeneralizedNewtypeDeriving, and a field whose type ends in the parameters that "
                  "the class leaves open"
                : "that takes DeriveAnyClass, since it is not one of the standard derivable classes");
        return;
    }
    if (data->in_base && !request->world->in_base && !data->as.data.constructors.count) {
        request_give_up(request,
                        arena_format(request->world->arena, "the constructors of the primitive type `%s`",
                                     data->name->text));
    }
    if (stock->stock == STOCK_UNMODELLED) {
        request_give_up(request, arena_format(request->world->arena, "a derived `%s` instance", stock->name));
    }
    if (stock->derive) {
        stock->derive(request);
    }
}

static void derive_newtype(Request *request) {
    Type *representation = newtype_representation(request);
    if (representation) {
        derive_via(request, representation);
    } else if (!request->data->as.data.is_newtype) {
        request_reject(request, "it is not a newtype");
    } else {
        request_reject(request, "its field's type does not end in the parameters that the class leaves open");
    }
}

static void want_default_contexts(Request *request) {
    Arena *arena = request->world->arena;
    Types arguments = {0};
    type_spine(arena, request_constraint(request, request->subject), &arguments);
    EACH (method, request->class->as.class.methods) {
        EACH (constraint, (*method)->as.method.default_context) {
            vec_push(arena, &request->wanted,
                     type_substitute(arena, *constraint, request->class->as.class.parameters, arguments));
        }
    }
}

/* A missing type could be a synonym for anything. */
static bool has_unknown_representation(const Request *request) {
    if (!request->data->as.data.is_newtype || newtype_representation(request) ||
        !request->alternatives.count) {
        return false;
    }
    Types fields = request->alternatives.items[0].fields;
    Type *head = fields.count ? type_spine(request->world->arena, fields.items[0], NULL) : NULL;
    return !head || head->kind == TYPE_UNKNOWN ||
           (head->kind == TYPE_CON && head->as.con->kind != ENTITY_DATA);
}

void derive_note_forwarding(Request *request, DeriveStrategy strategy, Type *via, Extensions extensions) {
    const StockClass *stock = find_stock(request->class);
    request->stock = stock ? stock->stock : STOCK_NONE;
    if (strategy != DERIVE_VIA && request->data && request->data->kind == ENTITY_DATA &&
        (strategy == DERIVE_ANY_WAY ? choose_strategy(request, extensions) : strategy) == DERIVE_NEWTYPE) {
        via = newtype_representation(request);
    }
    request->instance->as.instance.forwards = via ? request_constraint(request, via) : NULL;
}

void derive_methods(Request *request, DeriveStrategy strategy, Type *via, Extensions extensions) {
    Arena *arena = request->world->arena;
    const StockClass *stock = find_stock(request->class);
    bool needs_data = strategy != DERIVE_VIA && strategy != DERIVE_ANYCLASS;
    if (needs_data && (!request->data || request->data->kind != ENTITY_DATA)) {
        request_give_up(request, "a derived instance for a type whose constructors are not known");
        return;
    }
    if (needs_data && has_unknown_representation(request)) {
        request_give_up(request, "a field whose type is not known");
        return;
    }
    switch (strategy == DERIVE_ANY_WAY ? choose_strategy(request, extensions) : strategy) {
    case DERIVE_ANY_WAY:
    case DERIVE_STOCK:
        derive_stock(request, stock);
        break;
    case DERIVE_NEWTYPE:
        derive_newtype(request);
        break;
    case DERIVE_ANYCLASS:
        want_default_contexts(request);
        break;
    case DERIVE_VIA:
        derive_via(request, via);
        break;
    }
    Types superclasses = constraint_superclasses(arena, request_constraint(request, request->subject));
    vec_append(arena, &request->wanted, superclasses);
}
