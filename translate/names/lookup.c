/* lookup.c: from a name to its entity, through the local variables and then the top-level scope. */
#include "support/suggest.h"
#include "translate/entities/culprit.h"
#include "translate/haskell/characters.h"
#include "translate/names/resolver.h"

bool export_is_recent(Resolver *resolver, const Export *export) {
    return !export->key.missing &&
           (export->optional || entity_fact(world_entity(resolver->world, export->key), FACT_RECENT));
}

/* In a valid program, a missing name that clashes with another is that other, exported again. */
typedef enum { CLAIM_NONE, CLAIM_RECENT, CLAIM_MISSING, CLAIM_FULL } Claim;

static Claim claim_of(Resolver *resolver, const Export *export, bool fields) {
    if (export->key.missing) {
        return CLAIM_MISSING;
    }
    if (fields ? !export->is_field : export->no_selector) {
        return CLAIM_NONE;
    }
    return export_is_recent(resolver, export) ? CLAIM_RECENT : CLAIM_FULL;
}

ExportList lookup_all(Resolver *resolver, const Ref *ref, Namespace space, bool fields) {
    ExportList all = table_find(scope_table(resolver->frame.scope, ref->qualifier), space, ref->name);
    if (all.count == 1 && !fields && !all.items[0]->no_selector) {
        return all;
    }
    ExportList strongest = {0};
    Claim best = CLAIM_RECENT;
    EACH (item, all) {
        Claim claim = claim_of(resolver, *item, fields);
        if (claim > best) {
            best = claim;
            strongest.count = 0;
        }
        if (claim == best && !(claim == CLAIM_MISSING && strongest.count)) {
            vec_push(resolver->arena, &strongest, *item);
        }
    }
    return strongest;
}

bool may_suggest(const Resolver *resolver) {
    return resolver->diags->list.count <= SUGGESTION_LIMIT;
}

const char *suggestion_text(Resolver *resolver, Name wanted, Names candidates) {
    Name closest = suggest_closest(wanted, candidates);
    return closest ? arena_format(resolver->arena, "; did you mean `%s`?", closest->text) : "";
}

const char *suggestion_from_table(Resolver *resolver, Name wanted, const ExportTable *table,
                                  Namespace space) {
    return may_suggest(resolver)
               ? suggestion_text(resolver, wanted, table_names(resolver->arena, table, space))
               : "";
}

static const char *spelling(Resolver *resolver, const Ref *ref) {
    return ref->qualifier ? arena_format(resolver->arena, "%s.%s", ref->qualifier->text, ref->name->text)
                          : ref->name->text;
}

static const char *advice(Resolver *resolver, const Ref *ref, Namespace space) {
    Scope *scope = resolver->frame.scope;
    const ExportTable *table = scope_table(scope, ref->qualifier);
    if (!table) {
        return arena_format(resolver->arena, ": no module is imported as `%s`", ref->qualifier->text);
    }
    if (!may_suggest(resolver)) {
        return "";
    }
    Names candidates = table_names(resolver->arena, table, space);
    if (!ref->qualifier && space == NAMESPACE_VALUE) {
        for (uint32_t i = resolver->frame.floor; i < resolver->stack.count; i++) {
            vec_push(resolver->arena, &candidates, resolver->stack.items[i]->name);
        }
    }
    if (!ref->qualifier && !table_find(table, space, ref->name).count &&
        table_find(&scope->all, space, ref->name).count) {
        return "; it is imported, but only with a qualifier";
    }
    Ref closest = {.qualifier = ref->qualifier, .name = suggest_closest(ref->name, candidates)};
    return closest.name ? arena_format(resolver->arena, "; did you mean `%s`?", spelling(resolver, &closest))
                        : "";
}

static const Export *choose(Resolver *resolver, const Ref *ref, ExportList candidates) {
    const Export *first = candidates.items[0];
    if (candidates.count == 1) {
        return first;
    }
    const Export *second = candidates.items[1];
    if (first->is_field && second->is_field &&
        extension_on(resolver->frame.extensions, EXTENSION_DUPLICATE_RECORD_FIELDS)) {
        note_problem(resolver, arena_format(resolver->arena, "the selector `%s`, which several records have",
                                            ref->name->text));
        EACH (candidate, candidates) {
            use_export(resolver, ref, *candidate);
        }
    } else {
        diag_error(resolver->diags, ref->span, "`%s` is ambiguous: it could be `%s.%s` or `%s.%s`",
                   spelling(resolver, ref), first->key.module->text, first->name->text,
                   second->key.module->text, second->name->text);
    }
    return first;
}

static bool is_special_syntax(Name name) {
    return name->text[0] == '(' || name->text[0] == '[' || name_is(name, ":") || name_is(name, "->");
}

/* Beyond special syntax, built-in names yield to whatever is in scope. */
static Entity *find_built_in(Resolver *resolver, const Ref *ref, Namespace space) {
    World *world = resolver->world;
    bool allowed = is_special_syntax(ref->name) || name_is(ref->name, "~") || world->in_base;
    return allowed ? world_built_in(world, space, ref->name) : NULL;
}

/* Type variables are not scoped until inference, so any unknown variable may be one. */
static bool may_be_type_argument(Resolver *resolver, const Ref *ref) {
    return extension_on(resolver->frame.extensions, EXTENSION_REQUIRED_TYPE_ARGUMENTS) &&
           (lookup_all(resolver, ref, NAMESPACE_TYPE, false).count ||
            (!ref->qualifier && character_at(ref->name->text).class == CHARACTER_LOWER));
}

/* Notes on a name of unknown origin which of the missing modules may have it. */
static void note_suspects(Resolver *resolver, const Ref *ref, const Export *guess) {
    Entity *entity = world_entity(resolver->world, guess->key);
    if (!entity->module && entity->coq.cause.kind == CAUSE_NONE) {
        const char *suspects = scope_suspects(resolver->arena, resolver->frame.scope, ref, guess->key.space);
        entity->coq.cause = suspects ? (Cause){.kind = CAUSE_MODULE, .text = suspects} : (Cause){0};
    }
}

const Export *lookup_export(Resolver *resolver, const Ref *ref, Namespace space) {
    ExportList candidates = lookup_all(resolver, ref, space, false);
    if (candidates.count) {
        return choose(resolver, ref, candidates);
    }
    const Entity *built_in = find_built_in(resolver, ref, space);
    if (built_in) {
        Export export = *export_of(resolver->arena, built_in);
        export.name = ref->name;
        return arena_copy(resolver->arena, &export, sizeof export);
    }
    const Export *guess = scope_guess(resolver->arena, resolver->frame.scope, ref, space, false);
    if (guess) {
        note_suspects(resolver, ref, guess);
        return guess;
    }
    if (space == NAMESPACE_VALUE && may_be_type_argument(resolver, ref)) {
        note_problem(resolver,
                     arena_format(resolver->arena, "`%s`, which is taken for a required type argument",
                                  spelling(resolver, ref)));
        return export_missing(resolver->arena, NULL, space, ref->name, (EntityKey){0});
    }
    /* The base library does not list GHC's hundreds of primitives. */
    bool is_primitive =
        ref->name->length > 1 && text_ends_with(ref->name->text, "#") && !resolver->world->in_base;
    bool may_be_local = resolver->owner.lenient && space == NAMESPACE_VALUE && !ref->qualifier;
    guess = may_be_local ? NULL : scope_guess(resolver->arena, resolver->frame.scope, ref, space, true);
    if (guess && set_add(resolver->arena, &resolver->warned, world_entity(resolver->world, guess->key))) {
        diag_warning(resolver->diags, ref->span,
                     "`%s` is not in scope, but hs2coq's version of %s is partial, so what needs it becomes "
                     "an axiom%s",
                     spelling(resolver, ref),
                     guess->key.module ? arena_format(resolver->arena, "`%s`", guess->key.module->text)
                                       : "an imported module",
                     advice(resolver, ref, space));
        const Cause cause = culprit_lacking(resolver->world, space, guess->key.module, ref->name);
        world_entity(resolver->world, guess->key)->coq.cause = cause;
        diag_attribute(resolver->diags, cause, NULL);
    } else if (!guess && space == NAMESPACE_TYPE &&
               scope_guess(resolver->arena, resolver->frame.scope, ref, NAMESPACE_VALUE, false)) {
        /* The `(..)` of a missing class brings its associated types too. */
        return export_missing(resolver->arena, NULL, space, ref->name, (EntityKey){0});
    } else if (!guess && !is_primitive && !may_be_local) {
        diag_error(resolver->diags, ref->span, "%s`%s` is not in scope%s",
                   space == NAMESPACE_TYPE ? "the type or class " : "", spelling(resolver, ref),
                   advice(resolver, ref, space));
    }
    return guess ? guess : export_missing(resolver->arena, NULL, space, ref->name, (EntityKey){0});
}

static void resolve_global(Resolver *resolver, Ref *ref, Namespace space) {
    ref->entity = is_special_syntax(ref->name) ? world_built_in(resolver->world, space, ref->name) : NULL;
    if (!ref->entity) {
        ref->entity = use_export(resolver, ref, lookup_export(resolver, ref, space));
    }
}

void resolve_value_ref(Resolver *resolver, Ref *ref) {
    if (!ref->entity) {
        Local *local = ref->qualifier ? NULL : find_local(resolver, ref->name);
        if (local) {
            local->used = true;
            resolver->reach = local->position < resolver->reach ? resolver->reach : local->position + 1;
            ref->entity = local->entity;
        } else {
            resolve_global(resolver, ref, NAMESPACE_VALUE);
        }
    }
    note_use(resolver, ref->entity);
}

void resolve_type_ref(Resolver *resolver, Ref *ref, bool promoted) {
    if (ref->entity) {
        return;
    }
    if (!ref->qualifier && (name_is(ref->name, "*") || name_is(ref->name, "★")) &&
        extension_on(resolver->frame.extensions, EXTENSION_STAR_IS_TYPE)) {
        ref->entity = world_known(resolver->world, KNOWN_KIND_TYPE);
        return;
    }
    if (!promoted && !lookup_all(resolver, ref, NAMESPACE_TYPE, false).count &&
        !find_built_in(resolver, ref, NAMESPACE_TYPE) &&
        extension_on(resolver->frame.extensions, EXTENSION_DATA_KINDS)) {
        ExportList values = lookup_all(resolver, ref, NAMESPACE_VALUE, false);
        /* A missing module may well have a type of that name, which would win. */
        bool may_be_type =
            scope_guess(resolver->arena, resolver->frame.scope, ref, NAMESPACE_TYPE, false) != NULL;
        promoted =
            name_is(ref->name, ":") ||
            (values.count && (!may_be_type || values.items[0]->key.module == resolver->world->module) &&
             world_entity(resolver->world, values.items[0]->key)->kind != ENTITY_VALUE &&
             world_entity(resolver->world, values.items[0]->key)->kind != ENTITY_METHOD);
    }
    resolve_global(resolver, ref, promoted ? NAMESPACE_VALUE : NAMESPACE_TYPE);
}

void resolve_associated_ref(Resolver *resolver, Ref *ref, const Entity *class) {
    if (!ref || ref->entity || !class) {
        return;
    }
    const ExportList visible = table_find(&resolver->frame.scope->all, NAMESPACE_TYPE, ref->name);
    EACH (export, visible) {
        Entity *family = world_entity(resolver->world, (*export)->key);
        if (family->parent == class) {
            ref->entity = family;
            return;
        }
    }
    if (entity_is_missing(class)) {
        ref->entity = world_missing(resolver->world, class->module, NAMESPACE_TYPE, ref->name);
    }
}

Nesting nest_operators(Resolver *resolver, Links links) {
    Nesting nesting = fixity_nest(resolver->scratch, resolver->diags, links);
    const Entity *op = nesting.guessed;
    if (op) {
        const char *origin =
            op->module ? arena_format(resolver->arena, "`%s`", op->module->text) : "a missing module";
        const char *problem = arena_format(
            resolver->arena, "the operator `%s` from %s, whose fixity is not known", op->name->text, origin);
        note_problem(resolver, culprit_note(resolver->world, problem, op));
    }
    return nesting;
}
