/* A query walks a path backwards and meets what each step allows. At the entry of a local it joins the paths
 * of the local's uses. A branch that cannot be taken on the way to the place of the query allows nothing. */
#include "translate/totality/guards.h"

#include "translate/gallina/term.h"
#include "translate/totality/numbers.h"

/* That a value has this constructor. If that is impossible, the number is in `otherwise`. */
typedef struct {
    Identity value;
    Name constructor;
    Range otherwise;
} Case;

typedef struct {
    Estimator *estimator;
    Flow *flow;
    const Domain *domain;
    Path *place;
    uint32_t number;
    Identity subject;
    Identity subtrahend;     /* Or NULL. */
    Identity list;           /* If the subject is its length, or is a text. */
    const Entity *container; /* That of the length. */
    Case cases[2];
    Estimate start; /* It gathers what the answer rests on. */
} GuardQuery;

static bool spend(const GuardQuery *query) {
    return --query->estimator->steps > 0;
}

/* Patterns */

static const Pattern *without_alias(const Pattern *pattern) {
    while (pattern->kind == PATTERN_AS) {
        pattern = pattern->arguments.items[0];
    }
    return pattern;
}

static Name find_constructor(GuardQuery *query, const Pattern *pattern, KnownValue place, Identity value) {
    pattern = without_alias(pattern);
    if (pattern->kind != PATTERN_CON || !spend(query)) {
        return NULL;
    }
    Name found = NULL;
    for (uint32_t i = 0; !found && i < pattern->arguments.count; i++) {
        found = find_constructor(query, pattern->arguments.items[i],
                                 flow_field(query->flow, place, pattern, i), value);
    }
    const bool wraps = pattern->arguments.count == 1 &&
                       flow_field(query->flow, place, pattern, 0).identity == place.identity;
    return !found && !wraps && place.identity == value ? pattern->name.base : found;
}

/* The constructor that the value has at the place of the query, or NULL. `supposed` may be NULL. */
static Name constructor_of(GuardQuery *query, Identity value, const Case *supposed) {
    Name found = supposed && supposed->value == value ? supposed->constructor : NULL;
    for (const Path *path = query->place; path && !found && spend(query); path = path->before) {
        for (uint32_t i = 0; path->kind == PATH_BRANCH && !found && i < path->scrutinees.count; i++) {
            const Patterns row = path->term->as.match.branches.items[path->branch].patterns;
            found = find_constructor(query, row.items[i], path->scrutinees.items[i], value);
        }
    }
    return found;
}

typedef enum { MATCHES_NEVER, MATCHES_PERHAPS, MATCHES_ALWAYS } MatchOutcome;

static bool is_only_constructor(const Pattern *pattern) {
    const Entity *type = pattern->entity ? pattern->entity->parent : NULL;
    return type ? type->kind == ENTITY_DATA && type->as.data.constructors.count == 1
                : !pattern->name.module && name_is(pattern->name.base, "pair");
}

static MatchOutcome match_pattern(GuardQuery *query, const Pattern *pattern, KnownValue place,
                                  const Case *supposed) {
    pattern = without_alias(pattern);
    if (pattern->kind != PATTERN_CON) {
        return pattern->kind == PATTERN_NUMBER ? MATCHES_PERHAPS : MATCHES_ALWAYS;
    }
    const Name known =
        is_only_constructor(pattern) ? pattern->name.base : constructor_of(query, place.identity, supposed);
    if (known != pattern->name.base) {
        return known ? MATCHES_NEVER : MATCHES_PERHAPS;
    }
    MatchOutcome least = MATCHES_ALWAYS;
    for (uint32_t i = 0; i < pattern->arguments.count; i++) {
        const MatchOutcome field = match_pattern(query, pattern->arguments.items[i],
                                                 flow_field(query->flow, place, pattern, i), supposed);
        least = field < least ? field : least;
    }
    return least;
}

static MatchOutcome match_row(GuardQuery *query, const Path *path, uint32_t branch, const Case *supposed) {
    const Patterns row = path->term->as.match.branches.items[branch].patterns;
    MatchOutcome least = MATCHES_ALWAYS;
    for (uint32_t i = 0; i < path->scrutinees.count; i++) {
        const MatchOutcome column = match_pattern(query, row.items[i], path->scrutinees.items[i], supposed);
        least = column < least ? column : least;
    }
    return least;
}

static bool is_impossible(GuardQuery *query, const Path *path, const Case *supposed) {
    for (uint32_t i = 0; i < path->branch && spend(query); i++) {
        if (match_row(query, path, i, supposed) == MATCHES_ALWAYS) {
            return true;
        }
    }
    return match_row(query, path, path->branch, supposed) == MATCHES_NEVER;
}

/* Tests */

static Range restrict_by(GuardQuery *query, Range range, Relation relation, Term *other, Path *path) {
    const Domain *domain = query->domain;
    const Operation bound = operation_of(flow_resolve(query->flow, other));
    if (domain->variable && !(relation & RELATION_EQUAL)) {
        range.without |= bound == OPERATION_MIN_BOUND ? WITHOUT_MINIMUM : 0;
        range.without |= bound == OPERATION_MAX_BOUND ? WITHOUT_MAXIMUM : 0;
    }
    const Estimate limit = estimate_term(query->estimator, other, path, domain);
    query->start = estimate_relying(query->start, limit);
    return range_restrict(range, relation, limit.range, domain->whole);
}

static bool is_nil(const GuardQuery *query, Term *term) {
    term = flow_resolve(query->flow, term);
    return term->kind == TERM_GLOBAL &&
           term->as.name.entity == world_known(query->flow->table->program->world, KNOWN_NIL);
}

static Range not_empty(Range range) {
    return range_meet(range, range_between(1, RANGE_LIMIT));
}

/* The type constructor that a call of `length` or `null` is at, or NULL. */
static const Entity *container_of(const GuardQuery *query, const Term *call) {
    const Term *function = call->as.app.head;
    const Types types = function->as.name.type_arguments;
    Type *measured = types.count ? types.items[0] : NULL;
    if (function->as.name.entity->kind != ENTITY_METHOD) {
        Arena *arena = query->flow->table->program->world->arena;
        type_is_function(type_scheme(arena, function->as.name.entity->type).body, &measured, NULL);
    }
    return measured ? type_head(measured) : NULL;
}

/* Whether a call of `length` or `null` is about the query's list, and not about a newtype around it: no
 * `Identity xs` is null. */
static bool measures(const GuardQuery *query, const Term *call) {
    if (flow_identity(query->flow, term_operand(call, 0)) != query->list) {
        return false;
    }
    const Entity *container = container_of(query, call);
    return query->domain->number.kind != NUMBER_TEXT
               ? container == query->container
               : call->as.app.head->as.name.entity->kind != ENTITY_METHOD ||
                     container == world_known(query->flow->table->program->world, KNOWN_LIST);
}

/* Whether `term` is the length of the subject, a text, and that relation to `other` rules out 0. */
static bool has_length(GuardQuery *query, Term *term, Relation relation, Term *other) {
    if (query->domain->number.kind != NUMBER_TEXT || operation_of(term) != OPERATION_LENGTH ||
        !measures(query, term) || operation_of(other) != OPERATION_CONVERT ||
        term_operand(other, 0)->kind != TERM_NUMBER) {
        return false;
    }
    const char *digits = term_operand(other, 0)->as.digits;
    const Bound limit = bound_read(&digits);
    return !*digits && limit <= INT64_MAX && !(range_compare(range_between(0, 0), limit) & relation);
}

/* The operands of `call` stand in that relation. */
static Range assume_relation(GuardQuery *query, Range range, Term *call, Relation relation, Path *path) {
    for (uint32_t side = 0; side < 2; side++, relation = relation_flip(relation)) {
        const Identity identity = flow_identity(query->flow, term_operand(call, side));
        Term *other = term_operand(call, 1 - side);
        if ((identity == query->list && !(relation & RELATION_EQUAL) && is_nil(query, other)) ||
            has_length(query, term_operand(call, side), relation, other)) {
            return not_empty(range);
        }
        const bool on_magnitude =
            !query->subtrahend && operation_of(term_operand(call, side)) == OPERATION_ABS &&
            flow_identity(query->flow, term_operand(term_operand(call, side), 0)) == query->subject;
        if ((identity != query->subject && !on_magnitude) ||
            !estimate_trusts(query->estimator, call, query->domain)) {
            continue;
        }
        if (on_magnitude) {
            const Range magnitude = restrict_by(query, RANGE_ALL, relation, other, path);
            range.without |= range_has(magnitude, 0) ? 0 : WITHOUT_ZERO;
        } else if (!query->subtrahend) {
            range = restrict_by(query, range, relation, other, path);
        } else if (flow_identity(query->flow, other) == query->subtrahend) {
            range = range_restrict(range, relation, range_between(0, 0), query->domain->whole);
        }
    }
    return range;
}

/* A test of one argument. */
static Range assume_predicate(GuardQuery *query, Range range, Term *test, bool truth) {
    const Term *head = test->as.app.head;
    const Identity argument = flow_identity(query->flow, term_operand(test, 0));
    const Fact *accepts = head->kind == TERM_GLOBAL ? entity_fact(head->as.name.entity, FACT_ACCEPTS) : NULL;
    if (accepts && truth && argument == query->subject && !query->subtrahend) {
        return range_meet(range, range_of_fact(accepts->text->text));
    }
    return operation_of(test) == OPERATION_NULL && !truth && measures(query, test) ? not_empty(range) : range;
}

static Range assume(GuardQuery *query, Range range, Term *test, bool truth, Path *path) {
    test = flow_resolve(query->flow, test);
    if (test->kind != TERM_APP || !spend(query)) {
        return range;
    }
    const Operation operation = operation_of(test);
    if (operation == OPERATION_NOT) {
        return assume(query, range, term_operand(test, 0), !truth, path);
    }
    if (operation == OPERATION_AND || operation == OPERATION_OR) {
        const Range first = assume(query, range, term_operand(test, 0), truth, path);
        return truth == (operation == OPERATION_AND)
                   ? assume(query, first, term_operand(test, 1), truth, path)
                   : range_join(first, assume(query, range, term_operand(test, 1), truth, path));
    }
    if (operation == OPERATION_TEST) {
        const char *name = test->as.app.head->as.name.entity->name->text;
        const Relation relation = relation_read(&name);
        return assume_relation(query, range, test, truth ? relation : RELATION_ANY & ~relation, path);
    }
    return test->as.app.arguments.count == 1 ? assume_predicate(query, range, test, truth) : range;
}

/* A match on a test, or on the result of `compare`. */
static Range assume_outcome(GuardQuery *query, Range range, const Path *path, KnownValue scrutinee) {
    static const char *const orderings[] = {"Lt", "Eq", "Gt"};
    NameTable *names = query->flow->table->program->names;
    Term *term = flow_resolve(query->flow, scrutinee.term);
    const Operation operation = operation_of(term);
    Case supposed = {.value = scrutinee.identity};
    if (operation == OPERATION_COMPARE) {
        Relation relation = 0;
        for (uint32_t i = 0; i < COUNT_OF(orderings); i++) {
            supposed.constructor = name_of(names, orderings[i]);
            relation |= is_impossible(query, path, &supposed) ? 0 : 1U << i;
        }
        return assume_relation(query, range, term, relation, path->before);
    }
    for (uint32_t truth = 0; operation >= OPERATION_TEST && operation <= OPERATION_OR && truth < 2; truth++) {
        supposed.constructor = name_of(names, truth ? "false" : "true");
        range =
            is_impossible(query, path, &supposed) ? assume(query, range, term, truth, path->before) : range;
    }
    return range;
}

/* Paths */

static Range assume_branch(GuardQuery *query, Range range, const Path *path, bool direct) {
    if (!direct && is_impossible(query, path, NULL)) {
        return RANGE_EMPTY;
    }
    for (size_t i = 0; i < COUNT_OF(query->cases) && query->cases[i].value; i++) {
        if (is_impossible(query, path, &query->cases[i])) {
            range = range_meet(range, query->cases[i].otherwise);
        }
    }
    EACH (scrutinee, path->scrutinees) {
        range = assume_outcome(query, range, path, *scrutinee);
    }
    return range;
}

static Range follow(GuardQuery *query, Path *path, const Path *end, bool direct);

static Range enter(GuardQuery *query, Path *entry) {
    if (entry->query == query->number) {
        return entry->answer;
    }
    Range answer = RANGE_EMPTY;
    bool used = false;
    EACH (use, entry->local->uses) {
        if (!spend(query)) {
            return RANGE_ALL;
        }
        if (!use->recursive) {
            answer = range_join(answer, follow(query, use->path, entry->before, false));
            used = true;
        }
    }
    entry->query = query->number;
    entry->answer = used ? answer : RANGE_ALL;
    return entry->answer;
}

/* `direct` says that the path is the query's own, and not that of a use. */
static Range follow(GuardQuery *query, Path *path, const Path *end, bool direct) {
    Range range = query->start.range;
    for (; path && path != end && spend(query); path = path->before) {
        if (path->kind == PATH_TEST) {
            range = assume(query, range, path->term, path->truth, path->before);
        } else if (path->kind == PATH_BRANCH) {
            range = assume_branch(query, range, path, direct);
        } else if (!path->local->mutual && !path->local->strict) {
            range = range_meet(range, enter(query, path));
        }
    }
    return query->domain->whole ? range_tighten(range) : range;
}

/* A long path takes at most half of the steps, so that the rest of the expression is still estimated. */
static Range resolve_query(GuardQuery *query) {
    const Set *tested = &query->flow->tested;
    if (!query->cases[0].value && !query->list &&
        !(set_has(tested, query->subject) && (!query->subtrahend || set_has(tested, query->subtrahend)))) {
        return query->start.range;
    }
    const int32_t kept = query->estimator->steps / 2;
    query->estimator->steps -= kept;
    const Range range = follow(query, query->place, NULL, true);
    query->estimator->steps += kept;
    return range;
}

static GuardQuery query_of(Estimator *estimator, Estimate start, Term *term, Path *path,
                           const Domain *domain) {
    return (GuardQuery){.estimator = estimator,
                        .flow = &estimator->flow,
                        .domain = domain,
                        .place = path,
                        .number = ++estimator->queries,
                        .subject = flow_identity(&estimator->flow, term),
                        .start = start};
}

static void add_cases(GuardQuery *query, Term *term) {
    World *world = query->flow->table->program->world;
    const Entity *type = type_head(query->domain->type);
    term = flow_resolve(query->flow, term);
    if (query->domain->number.kind == NUMBER_TEXT) {
        query->list = query->subject;
        query->cases[0] = (Case){query->list, name_of(world->names, "nil"), not_empty(RANGE_ALL)};
    } else if (operation_of(term) == OPERATION_LENGTH && query->start.range.low >= 0 &&
               query->domain->number.kind != NUMBER_WRAPPING) {
        query->list = flow_identity(query->flow, term_operand(term, 0));
        query->container = container_of(query, term);
        /* Another container's constructors say nothing of its length. */
        if (query->container == world_known(world, KNOWN_LIST)) {
            query->cases[0] = (Case){query->list, name_of(world->names, "nil"), not_empty(RANGE_ALL)};
        }
    } else if (query->domain->number.kind == NUMBER_EXACT && type && type->kind == ENTITY_DATA &&
               type->as.data.constructors.count > 1 && query->domain->number.bounds.high < RANGE_LIMIT) {
        const Entities constructors = type->as.data.constructors;
        query->cases[0] = (Case){query->subject, constructors.items[0]->coq.name.base, not_empty(RANGE_ALL)};
        query->cases[1] = (Case){query->subject, vec_last(constructors)->coq.name.base,
                                 range_between(0, constructors.count - 2)};
    }
}

Estimate guards_narrow(Estimator *estimator, Estimate estimate, Term *term, Path *path,
                       const Domain *domain) {
    if (!path || range_is_point(estimate.range)) {
        return estimate;
    }
    GuardQuery query = query_of(estimator, estimate, term, path, domain);
    add_cases(&query, term);
    const Range range = resolve_query(&query);
    query.start.range = range;
    return query.start;
}

Range guards_compare(Estimator *estimator, Term *left, Term *right, Path *path, const Domain *domain) {
    GuardQuery query = query_of(estimator, ESTIMATE_OF(RANGE_ALL), left, path, domain);
    query.subtrahend = flow_identity(query.flow, right);
    return query.subject == query.subtrahend ? range_between(0, 0) : resolve_query(&query);
}
