#include "translate/totality/estimate.h"

#include "translate/gallina/term.h"
#include "translate/program/facts.h"
#include "translate/recursion/unfoldings.h"
#include "translate/totality/guards.h"
#include "translate/totality/numbers.h"

enum { MOST_STEPS = 1500, MOST_STEPS_FOR_CONSTANTS = 60, DEEPEST_CONSTANT = 16, HIGHEST_SMALL_POWER = 3 };

static Program *program_of(const Estimator *estimator) {
    return estimator->flow.table->program;
}

/* Domains */

/* `type` may be NULL. */
static Domain domain_of(Estimator *estimator, Type *type) {
    Domain domain = {.type = type, .number = NO_NUMBER};
    if (!type) {
        return domain;
    }
    Type *inside = type_representation(program_of(estimator)->arena, type);
    domain.number = number_type(inside);
    domain.whole = number_is_whole(domain.number);
    if (inside->kind != TYPE_VAR || estimator->constant_depth) {
        return domain;
    }
    domain.variable = dictionary_hidden();
    premises_close(estimator->givens);
    EACH_REVERSED (given, estimator->givens->closure) {
        const Type *constraint = given->constraint;
        if (constraint->kind == TYPE_APP && constraint->as.app.function->kind == TYPE_CON &&
            constraint->as.app.argument == inside->as.var->type) {
            domain.variable = given->dictionary;
            domain.whole |= entity_fact(constraint->as.app.function->as.con, FACT_NUMBER) != NULL;
        }
    }
    return domain;
}

static Domain argument_domain(Estimator *estimator, const Term *name, uint32_t position) {
    return domain_of(estimator, argument_type(program_of(estimator), name, position));
}

static bool is_number(const Domain *domain) {
    return domain->variable || domain->number.kind != NUMBER_NONE;
}

static Estimate within(const Domain *domain, Range range) {
    Estimate estimate = ESTIMATE_OF(range);
    estimate.type = domain->variable;
    return estimate;
}

static Estimate any_of(const Domain *domain) {
    return within(domain, domain->number.bounds);
}

/* A number from outside the domain's own arithmetic. */
static Estimate constant(const Domain *domain, Range range) {
    if (!is_number(domain) || !range_is_within(range, domain->number.bounds)) {
        return any_of(domain);
    }
    Estimate estimate = within(domain, range);
    estimate.range.without &= WITHOUT_ZERO | WITHOUT_MINUS_ONE;
    estimate.constants = domain->variable ? range : RANGE_EMPTY;
    return estimate;
}

Estimate estimate_relying(Estimate estimate, Estimate other) {
    estimate.constants = range_join(estimate.constants, other.constants);
    estimate.computed |= other.computed;
    return estimate;
}

/* The estimate of another number than the parameter or constant that it was made from. */
static Estimate derived_from(Estimate estimate) {
    estimate.parameter = 0;
    estimate.global = NULL;
    return estimate;
}

static Estimate either(Estimate left, Estimate right) {
    left.parameter = left.parameter == right.parameter ? left.parameter : 0;
    left.global = NULL;
    left.range = range_join(left.range, right.range);
    return estimate_relying(left, right);
}

bool estimate_trusts(Estimator *estimator, Term *call, const Domain *domain) {
    const Entity *entity = term_head(call)->as.name.entity;
    World *world = program_of(estimator)->world;
    if (!is_number(domain)) {
        return false;
    }
    if (entity->kind != ENTITY_METHOD) {
        return instance_is_standard(world, world_known(world, KNOWN_NUM), domain->type);
    }
    /* The call may be at a newtype around the domain's type, with an instance of its own. */
    const Types types = term_head(call)->as.name.type_arguments;
    return instance_is_standard(world, entity->parent, domain->type) &&
           (!types.count || instance_is_standard(world, entity->parent, types.items[0]));
}

/* Arithmetic */

/* Brings the true result of an operation into the domain. */
static Estimate fit(const Domain *domain, Estimate result, Operation operation) {
    const NumberType type = domain->number;
    const bool may_wrap = operation < OPERATION_SHIFT_RIGHT;
    result = derived_from(result);
    result.range.without &= WITHOUT_ZERO | WITHOUT_MINUS_ONE;
    if (domain->variable) {
        const bool exact = range_is_point(result.range) && !result.computed;
        result.constants = exact ? range_join(result.constants, result.range) : result.constants;
        result.computed |= may_wrap && !exact;
        return result;
    }
    if (type.kind == NUMBER_ROUNDED && operation != OPERATION_NEGATE && may_wrap) {
        return any_of(domain);
    }
    const bool drops_bits = operation == OPERATION_SHIFT_LEFT || operation == OPERATION_BIT;
    const Range inside = range_meet(result.range, type.bounds);
    const bool wraps = type.kind == NUMBER_WRAPPING || (type.kind == NUMBER_MACHINE && drops_bits);
    if (!range_is_within(result.range, type.bounds) && (wraps || range_is_empty(inside))) {
        return any_of(domain);
    }
    result.range = inside;
    return result;
}

static Range power_of_two(Range exponent) {
    return range_power(range_between(2, 2), exponent);
}

static Range mask(Range left, Range right) {
    Range result = left.low >= 0 ? range_between(0, left.high) : RANGE_ALL;
    return right.low >= 0 ? range_meet(result, range_between(0, right.high)) : result;
}

static Range common_divisor(Range left, Range right) {
    const Range magnitudes = range_join(range_abs(left), range_abs(right));
    return range_between(range_has(left, 0) && range_has(right, 0) ? 0 : 1, magnitudes.high);
}

static Range calculate(Operation operation, Range left, Range right) {
    const Range one = range_between(1, 1);
    const Range natural = range_meet(right, range_between(0, RANGE_LIMIT));
    switch (operation) {
    case OPERATION_ADD:
        return range_add(left, right);
    case OPERATION_SUBTRACT:
        return range_subtract(left, right);
    case OPERATION_MULTIPLY:
        return range_multiply(left, right);
    case OPERATION_POWER:
        return range_power(left, natural);
    case OPERATION_NEGATE:
        return range_negate(left);
    case OPERATION_ABS:
        return range_abs(left);
    case OPERATION_SUCC:
        return range_add(left, one);
    case OPERATION_PRED:
        return range_subtract(left, one);
    case OPERATION_SHIFT_LEFT:
        return range_multiply(left, power_of_two(natural));
    case OPERATION_BIT:
        return power_of_two(range_meet(left, range_between(0, RANGE_LIMIT)));
    case OPERATION_SHIFT_RIGHT:
        return range_divide(left, power_of_two(natural), true);
    case OPERATION_MASK:
        return mask(left, right);
    case OPERATION_QUOT:
    case OPERATION_DIV:
        return range_divide(left, right, operation == OPERATION_DIV);
    case OPERATION_REM:
    case OPERATION_MOD:
        return range_remainder(left, right, operation == OPERATION_MOD);
    case OPERATION_GCD:
        return common_divisor(left, right);
    case OPERATION_MAX:
        return range_maximum(left, right);
    case OPERATION_MIN:
        return range_negate(range_maximum(range_negate(left), range_negate(right)));
    default:
        return RANGE_ALL;
    }
}

/* What is known of a number in another domain, without regard to which type a variable stands for. */
static Range estimate_apart(Estimator *estimator, Term *call, uint32_t position, Path *path) {
    const Domain domain = argument_domain(estimator, call->as.app.head, position);
    const Estimate estimate = estimate_term(estimator, term_operand(call, position), path, &domain);
    const bool general = !estimate.computed && range_is_within(estimate.constants, SMALL_NUMBERS);
    Range range = !estimate.type || general ? estimate.range : RANGE_ALL;
    range.without &= WITHOUT_ZERO | WITHOUT_MINUS_ONE;
    return range;
}

/* `sum` less `term`, if `sum` is that term with something added or taken away. */
static Estimate offset_from(Estimator *estimator, Term *sum, Term *term, Path *path, const Domain *domain) {
    Flow *flow = &estimator->flow;
    sum = flow_resolve(flow, sum);
    const Operation operation = operation_of(sum);
    const bool commutes =
        operation == OPERATION_ADD || operation == OPERATION_MAX || operation == OPERATION_MIN;
    const bool steps = operation == OPERATION_SUCC || operation == OPERATION_PRED;
    const bool divides = operation >= OPERATION_QUOT && operation <= OPERATION_MOD;
    for (uint32_t i = 0; (commutes || steps || divides || operation == OPERATION_SUBTRACT) && i <= commutes;
         i++) {
        if (flow_identity(flow, term_operand(sum, i)) != flow_identity(flow, term) ||
            !estimate_trusts(estimator, sum, domain)) {
            continue;
        }
        if (divides) {
            const bool natural = domain->number.bounds.low == 0;
            return within(domain, natural ? range_between(-RANGE_LIMIT, 0) : RANGE_ALL);
        }
        if (operation == OPERATION_MAX || operation == OPERATION_MIN) {
            return within(domain, calculate(operation, range_between(0, 0), RANGE_ALL));
        }
        Estimate offset =
            steps ? any_of(domain) : estimate_term(estimator, term_operand(sum, 1 - i), path, domain);
        offset.range = calculate(operation, range_between(0, 0), offset.range);
        offset = derived_from(offset);
        if (!steps && (domain->variable || domain->number.kind == NUMBER_WRAPPING)) {
            /* The sum may wrap around, which leaves only whether the two are equal. */
            offset.range = (Range){-RANGE_LIMIT, RANGE_LIMIT, range_has(offset.range, 0) ? 0 : WITHOUT_ZERO};
        }
        return offset;
    }
    return within(domain, RANGE_ALL);
}

/* The true difference, as far as it does not follow from the ranges of the two. */
static Estimate estimate_gap(Estimator *estimator, Term *left, Term *right, Path *path,
                             const Domain *domain) {
    const Estimate above = offset_from(estimator, left, right, path, domain);
    const Estimate below = offset_from(estimator, right, left, path, domain);
    Estimate gap = estimate_relying(above, below);
    gap.range = range_meet(range_meet(above.range, range_negate(below.range)),
                           guards_compare(estimator, left, right, path, domain));
    gap.range.without &= WITHOUT_ZERO;
    return gap;
}

/* The true result, which may be outside the domain. */
static Estimate compute_exactly(Estimator *estimator, Term *call, Operation operation, Path *path,
                                const Domain *domain) {
    const bool binary = call->as.app.arguments.count == 2;
    const bool counts = operation == OPERATION_POWER || operation == OPERATION_SHIFT_LEFT ||
                        operation == OPERATION_SHIFT_RIGHT;
    const Estimate left = operation == OPERATION_BIT
                              ? ESTIMATE_OF(estimate_apart(estimator, call, 0, path))
                              : estimate_term(estimator, term_operand(call, 0), path, domain);
    Estimate right = ESTIMATE_OF(RANGE_ALL);
    if (binary) {
        right = counts ? ESTIMATE_OF(estimate_apart(estimator, call, 1, path))
                       : estimate_term(estimator, term_operand(call, 1), path, domain);
    }
    Estimate result = estimate_relying(estimate_relying(any_of(domain), left), right);
    result.range = calculate(operation, left.range, right.range);
    if (operation == OPERATION_SUBTRACT && path) {
        const Estimate gap =
            estimate_gap(estimator, term_operand(call, 0), term_operand(call, 1), path, domain);
        result = estimate_relying(result, gap);
        result.range = range_meet(result.range, gap.range);
    } else if (operation == OPERATION_MULTIPLY &&
               flow_identity(&estimator->flow, term_operand(call, 0)) ==
                   flow_identity(&estimator->flow, term_operand(call, 1))) {
        result.range = range_power(left.range, range_between(2, 2));
    } else if (operation == OPERATION_GCD) {
        /* The magnitude of a signed type's minimum wraps around. */
        const bool wraps =
            domain->variable || (domain->number.kind == NUMBER_WRAPPING && domain->number.bounds.low < 0);
        result.computed |= wraps;
        result.range.low = wraps && !domain->variable ? -RANGE_LIMIT : result.range.low;
    }
    return result;
}

static Range numeral(const Term *term) {
    const char *digits = term->as.digits;
    const Bound number = bound_read(&digits);
    return *digits ? RANGE_ALL : range_between(number, number);
}

/* A fractional literal is `fromRational (Qmake n d)`. */
static Estimate fraction(const Domain *domain, const Term *ratio) {
    const Range top = numeral(term_operand(ratio, 0));
    const Range bottom = numeral(term_operand(ratio, 1));
    Range range = range_between(0, RANGE_LIMIT);
    if (range_is_point(top) && range_is_point(bottom)) {
        range = range_between(top.low / bottom.low, (top.low + bottom.low - 1) / bottom.low);
    }
    range.without = top.low > 0 && domain->number.kind != NUMBER_ROUNDED ? WITHOUT_ZERO : 0;
    Estimate estimate = constant(domain, range);
    estimate.computed = domain->variable && range.low == 0;
    return estimate;
}

static Estimate convert(Estimator *estimator, Term *call, Path *path, const Domain *domain) {
    Term *operand = term_operand(call, 0);
    if (operand->kind == TERM_NUMBER) {
        return constant(domain, numeral(operand));
    }
    if (operand->kind == TERM_APP &&
        term_is_global(operand->as.app.head, "Coq.QArith.QArith_base", "Qmake")) {
        return fraction(domain, operand);
    }
    const Domain source = argument_domain(estimator, call->as.app.head, 0);
    const bool faithful = (source.whole || !domain->whole) && domain->number.kind != NUMBER_ROUNDED;
    if (!faithful || !estimate_trusts(estimator, call, &source)) {
        return any_of(domain);
    }
    Estimate estimate = constant(domain, estimate_apart(estimator, call, 0, path));
    estimate.computed = domain->variable && !source.whole;
    return estimate;
}

/* One that readily overflows Int or Word: `2 ^ n` is 0 from 64 on. */
static bool is_large_power(Estimator *estimator, Term *call, Path *path, Range result, const Domain *domain) {
    return domain->number.kind == NUMBER_MACHINE && !range_is_within(result, domain->number.bounds) &&
           estimate_apart(estimator, call, 1, path).high > HIGHEST_SMALL_POWER;
}

static Estimate compute(Estimator *estimator, Term *call, Path *path, const Domain *domain) {
    const Operation operation = operation_of(call);
    const Range bounds = domain->number.bounds;
    if (operation > OPERATION_CONVERT || !estimate_trusts(estimator, call, domain)) {
        return any_of(domain);
    }
    if (operation == OPERATION_CONVERT) {
        return convert(estimator, call, path, domain);
    }
    if (operation == OPERATION_MIN_BOUND || operation == OPERATION_MAX_BOUND) {
        const Bound bound = operation == OPERATION_MIN_BOUND ? bounds.low : bounds.high;
        return range_is_point(range_between(bound, bound)) ? ESTIMATE_OF(range_between(bound, bound))
                                                           : any_of(domain);
    }
    const Term *operand = term_operand(call, 0);
    if (operation == OPERATION_NEGATE && operation_of(operand) == OPERATION_CONVERT &&
        term_operand(operand, 0)->kind == TERM_NUMBER) {
        return constant(domain, range_negate(numeral(term_operand(operand, 0))));
    }
    if ((operation == OPERATION_SUCC || operation == OPERATION_PRED) && !domain->whole) {
        return any_of(domain);
    }
    const Estimate exact = compute_exactly(estimator, call, operation, path, domain);
    if (operation == OPERATION_POWER && is_large_power(estimator, call, path, exact.range, domain)) {
        return any_of(domain);
    }
    return fit(domain, exact, operation);
}

/* Lists */

static Estimate estimate_elements(Estimator *estimator, Term *list, Path *path, const Domain *domain) {
    Program *program = program_of(estimator);
    list = flow_resolve(&estimator->flow, list);
    const Term *head = term_head(list);
    if (--estimator->steps <= 0 || head->kind != TERM_GLOBAL) {
        return any_of(domain);
    }
    if (list == head) {
        return head->as.name.entity == world_known(program->world, KNOWN_NIL) ? within(domain, RANGE_EMPTY)
                                                                              : any_of(domain);
    }
    const uint32_t count = list->as.app.arguments.count;
    const Operation operation = operation_of(list);
    if ((operation == OPERATION_RANGE || operation == OPERATION_STEPS) && domain->whole &&
        estimate_trusts(estimator, list, domain)) {
        const Estimate first = estimate_term(estimator, term_operand(list, 0), path, domain);
        const Estimate last = estimate_term(estimator, term_operand(list, count - 1), path, domain);
        const Range step =
            operation == OPERATION_RANGE
                ? range_between(1, 1)
                : range_subtract(estimate_term(estimator, term_operand(list, 1), path, domain).range,
                                 first.range);
        Estimate all = derived_from(either(first, last));
        all.range = range_between(all.range.low, all.range.high);
        if (operation == OPERATION_RANGE || (step.low >= 0 && !domain->variable)) {
            all.range = range_between(first.range.low, last.range.high);
        } else if (!domain->variable &&
                   estimate_gap(estimator, term_operand(list, 0), term_operand(list, 1), path, domain)
                           .range.low > 0) {
            all.range = range_between(last.range.low, first.range.high);
        }
        return all;
    }
    const Entity *holder = term_fact_holder(program, head);
    const bool conses = head->as.name.entity == world_known(program->world, KNOWN_CONS);
    if (count == 2 && (conses || entity_fact(holder, FACT_APPENDS))) {
        return either(conses ? estimate_term(estimator, term_operand(list, 0), path, domain)
                             : estimate_elements(estimator, term_operand(list, 0), path, domain),
                      estimate_elements(estimator, term_operand(list, 1), path, domain));
    }
    const bool selects = entity_fact(holder, FACT_SELECTS) || entity_fact(holder, FACT_FILTERS);
    return selects && count == list_arguments(program, holder).arity
               ? estimate_elements(estimator, term_operand(list, count - 1), path, domain)
               : any_of(domain);
}

/* Arguments */

static Estimate estimate_operand(Estimator *estimator, const Actual *operand, const Domain *domain);

static bool is_variable(Type *type, const TypeVar *var) {
    type = type_expand(type);
    return type->kind == TYPE_VAR && type->as.var == var;
}

/* Whether a function of this type can only be given values of the variable. */
static bool only_takes(Arena *arena, Type *type, TypeVars var) {
    Type *from = NULL;
    while (type_is_function(type, &from, &type)) {
        if (!is_variable(from, var.items[0]) && type_mentions_any(arena, from, var)) {
            return false;
        }
    }
    return !type_mentions_any(arena, type, var);
}

static bool is_container_of(Arena *arena, Type *type, TypeVars var) {
    type = type_expand(type);
    return type->kind == TYPE_APP && !type_is_function(type, NULL, NULL) &&
           is_variable(type->as.app.argument, var.items[0]) &&
           !type_mentions_any(arena, type->as.app.function, var);
}

/* The type variable that the function in a call takes at that position, if the callee knows nothing of it. */
static TypeVar *parametric_variable(Arena *arena, const Scheme *scheme, const Actual *operand) {
    Type *type = scheme->body;
    Type *from = NULL;
    bool found = true;
    for (uint32_t i = 0; found && i <= operand->argument; i++) {
        found = type_is_function(type, &from, &type);
    }
    type = from;
    for (uint32_t i = 0; found && i <= operand->position; i++) {
        found = type_is_function(type, &from, &type);
    }
    TypeVar *var = found && type_expand(from)->kind == TYPE_VAR ? type_expand(from)->as.var : NULL;
    EACH (constraint, scheme->context) {
        var = var && type_mentions_any(arena, *constraint, (TypeVars){&var, 1, 1}) ? NULL : var;
    }
    return var && type_vars_index(scheme->vars, var) >= 0 ? var : NULL;
}

/* A polymorphic function can give its argument only such values as it was given itself: `map f [1 .. n]`. */
static Estimate estimate_supplied(Estimator *estimator, const Actual *operand, const Domain *domain) {
    Program *program = program_of(estimator);
    Arena *arena = estimator->flow.arena;
    const Term *name = operand->term;
    const Entity *callee = name->as.name.entity ? name->as.name.entity : term_fact_holder(program, name);
    const Scheme *scheme = callee ? program_scheme(program, callee) : NULL;
    TypeVar *variable = scheme ? parametric_variable(arena, scheme, operand) : NULL;
    if (!variable) {
        return any_of(domain);
    }
    const TypeVars var = {&variable, 1, 1};
    Estimate all = within(domain, RANGE_EMPTY);
    Type *type = scheme->body;
    Type *from = NULL;
    for (uint32_t i = 0; type_is_function(type, &from, &type); i++) {
        const Actual *source = flow_operand(&estimator->flow, operand->call, i);
        if (is_variable(from, variable)) {
            all = either(all, estimate_operand(estimator, source, domain));
        } else if (is_container_of(arena, from, var) && source && source->kind == ACTUAL_TERM) {
            all = either(all, estimate_elements(estimator, source->term, source->path, domain));
        } else if (!only_takes(arena, from, var)) {
            return any_of(domain);
        }
    }
    const bool takes_more = type_mentions_any(arena, type, var) && !is_variable(type, variable) &&
                            type_head(type) != world_known(program->world, KNOWN_LIST) &&
                            type_head(type) != world_known(program->world, KNOWN_MAYBE);
    return takes_more ? any_of(domain) : all;
}

static Estimate estimate_uses(Estimator *estimator, const Actual *operand, bool recursive,
                              const Domain *domain) {
    Estimate all = within(domain, RANGE_EMPTY);
    EACH (use, operand->local->uses) {
        if (--estimator->steps <= 0) {
            return any_of(domain);
        }
        if (use->recursive == recursive) {
            const Actual *passed = flow_operand(&estimator->flow, use->operands, operand->position);
            all = either(all, estimate_operand(estimator, passed, domain));
        }
    }
    return all;
}

/* What the uses of a local pass. For a recursive one, a range counts if the recursive calls stay in it. */
static Estimate estimate_passed(Estimator *estimator, const Actual *operand, const Domain *domain) {
    EACH (assumption, estimator->assumptions) {
        if (assumption->operand->local == operand->local &&
            assumption->operand->position == operand->position) {
            return assumption->estimate;
        }
    }
    if (operand->local->mutual || operand->local->function->binders.count) {
        return any_of(domain);
    }
    const Estimate first = estimate_uses(estimator, operand, false, domain);
    const Range bounds = domain->number.bounds;
    const Range guesses[] = {first.range, range_between(first.range.low, bounds.high),
                             range_between(0, bounds.high)};
    for (size_t i = 0; i < COUNT_OF(guesses) && !range_is_empty(first.range); i++) {
        Estimate guess = first;
        guess.range = guesses[i];
        vec_push(estimator->flow.arena, &estimator->assumptions, (Assumption){operand, guess});
        const Estimate all = either(first, estimate_uses(estimator, operand, true, domain));
        estimator->assumptions.count--;
        if (range_is_within(all.range, guess.range) && !(guess.range.without & ~all.range.without)) {
            return all;
        }
    }
    return any_of(domain);
}

static Estimate estimate_operand(Estimator *estimator, const Actual *operand, const Domain *domain) {
    Estimate estimate = any_of(domain);
    switch (operand ? operand->kind : ACTUAL_UNKNOWN) {
    case ACTUAL_UNKNOWN:
        break;
    case ACTUAL_TERM:
        return estimate_term(estimator, operand->term, operand->path, domain);
    case ACTUAL_PARAMETER:
        estimate.parameter = (uint8_t)(operand->position < ESTIMATED_ARGUMENTS ? operand->position + 1 : 0);
        break;
    case ACTUAL_OF_LOCAL:
        return estimate_passed(estimator, operand, domain);
    case ACTUAL_OF_CALL:
        return estimate_supplied(estimator, operand, domain);
    }
    return estimate;
}

/* Terms */

static Estimate estimate_global(Estimator *estimator, Entity *entity, const Domain *domain) {
    if (entity->kind == ENTITY_CONSTRUCTOR && entity->parent && entity->parent->kind == ENTITY_DATA) {
        const Entities siblings = entity->parent->as.data.constructors;
        for (uint32_t i = 0; i < siblings.count; i++) {
            if (siblings.items[i] == entity) {
                return constant(domain, range_between(i, i));
            }
        }
    }
    if (entity->kind != ENTITY_VALUE || !is_number(domain) || estimator->constant_depth == DEEPEST_CONSTANT) {
        return any_of(domain);
    }
    const Definition *definition = program_find(entity);
    const Function *function = definition ? definition_function(definition) : NULL;
    if (!function) {
        /* The audit looks it up, so that this module does not depend on another's bodies. */
        Estimate estimate = any_of(domain);
        estimate.global = definition ? NULL : coq_name_text(estimator->flow.arena, entity->coq.name);
        return estimate;
    }
    estimator->constant_depth++;
    const Estimate estimate = estimate_term(estimator, function->body, NULL, domain);
    estimator->constant_depth--;
    return estimate;
}

static Estimate estimate_application(Estimator *estimator, Term *call, Path *path, const Domain *domain) {
    const Term *head = call->as.app.head;
    const Term *operand = term_operand(call, 0);
    if (head->kind != TERM_GLOBAL) {
        return any_of(domain);
    }
    if (term_is_global(head, "GHC.Char", "hs_char__") && operand->kind == TERM_STRING) {
        return constant(domain, range_between(operand->as.string.data[0], operand->as.string.data[0]));
    }
    if (term_is_global(head, "GHC.Char", "chr") && !head->as.name.entity &&
        operation_of(operand) == OPERATION_CONVERT && term_operand(operand, 0)->kind == TERM_NUMBER) {
        return constant(domain, numeral(term_operand(operand, 0)));
    }
    const Fact *gives = entity_fact(head->as.name.entity, FACT_GIVES);
    if (gives) {
        return within(domain, range_meet(range_of_fact(gives->text->text), domain->number.bounds));
    }
    if (operation_of(call) == OPERATION_LENGTH) {
        const Entity *function = head->as.name.entity;
        const Types types = head->as.name.type_arguments;
        const bool standard = function->kind != ENTITY_METHOD ||
                              (types.count && instance_is_standard(program_of(estimator)->world,
                                                                   function->parent, types.items[0]));
        return standard ? constant(domain, range_between(0, INT64_MAX)) : any_of(domain);
    }
    return head->as.name.entity && operation_of(call) ? compute(estimator, call, path, domain)
                                                      : any_of(domain);
}

/* Whether a text, or the list that it is packed from, is empty: as far as its outermost form shows. */
static Estimate estimate_text(Estimator *estimator, Term *term, Path *path, const Domain *domain) {
    World *world = program_of(estimator)->world;
    const Term *head = term_head(term);
    const Range filled = range_between(1, RANGE_LIMIT);
    if (term->kind == TERM_GLOBAL) {
        return head->as.name.entity == world_known(world, KNOWN_NIL) ? ESTIMATE_OF(range_between(0, 0))
                                                                     : any_of(domain);
    }
    Term *first = term_operand(term, 0);
    if (term_is_global(head, "GHC.Base", "hs_string__") && first->kind == TERM_STRING) {
        return ESTIMATE_OF(first->as.string.size ? filled : range_between(0, 0));
    }
    if (operation_of(term) == OPERATION_PACK && estimate_trusts(estimator, term, domain)) {
        return derived_from(estimate_term(estimator, first, path, domain));
    }
    const bool appends = entity_fact(term_fact_holder(program_of(estimator), head), FACT_APPENDS) &&
                         estimate_term(estimator, first, path, domain).range.low > 0;
    return appends || head->as.name.entity == world_known(world, KNOWN_CONS) ? ESTIMATE_OF(filled)
                                                                             : any_of(domain);
}

static Estimate estimate_form(Estimator *estimator, Term *term, Path *path, const Domain *domain) {
    Flow *flow = &estimator->flow;
    if (term->kind == TERM_NUMBER) {
        return constant(domain, numeral(term));
    }
    if (term->kind == TERM_LOCAL) {
        const ValueOrigin *origin = map_get(&flow->origins, term->as.name.var);
        return estimate_operand(estimator, origin ? origin->operand : NULL, domain);
    }
    if (domain->number.kind == NUMBER_TEXT && term_head(term)->kind == TERM_GLOBAL) {
        const Estimate estimate = estimate_text(estimator, term, path, domain);
        if (estimate.range.low > 0 || estimate.range.high == 0) {
            return estimate;
        }
    }
    if (term->kind == TERM_GLOBAL && term->as.name.entity) {
        return operation_of(term) ? compute(estimator, term, path, domain)
                                  : estimate_global(estimator, term->as.name.entity, domain);
    }
    if (term->kind == TERM_APP) {
        return estimate_application(estimator, term, path, domain);
    }
    if (term->kind == TERM_LET) {
        if (estimator->constant_depth && !map_get(&flow->origins, term->as.let.definition->var)) {
            LocalValue *local = NEW(flow->arena, LocalValue, .function = term->as.let.definition);
            map_put(flow->arena, &flow->origins, local->function->var,
                    NEW(flow->arena, ValueOrigin, .local = local));
        }
        return estimate_term(estimator, term->as.let.body, path, domain);
    }
    if (term->kind != TERM_IF) {
        return any_of(domain);
    }
    Path *then = NEW(flow->arena, Path, PATH_TEST, path, term->as.branch.condition, .truth = true);
    Path *otherwise = NEW(flow->arena, Path, PATH_TEST, path, term->as.branch.condition, .truth = false);
    return either(estimate_term(estimator, term->as.branch.then, then, domain),
                  estimate_term(estimator, term->as.branch.otherwise, otherwise, domain));
}

Estimate estimate_term(Estimator *estimator, Term *term, Path *path, const Domain *domain) {
    if (--estimator->steps <= 0) {
        return any_of(domain);
    }
    term = flow_resolve(&estimator->flow, term);
    const Estimate estimate = estimate_form(estimator, term, path, domain);
    return is_number(domain) ? guards_narrow(estimator, estimate, term, path, domain) : estimate;
}

/* `toInteger x` is estimated as `x`, which keeps its type variable and tells if it is a parameter. */
static Estimate estimate_argument(Estimator *estimator, const Actual *operand, const Domain *domain) {
    estimator->steps = MOST_STEPS;
    Term *term =
        operand && operand->kind == ACTUAL_TERM ? flow_resolve(&estimator->flow, operand->term) : NULL;
    if (term && domain->type && operation_of(term) == OPERATION_CONVERT &&
        type_head(domain->type) == world_known(program_of(estimator)->world, KNOWN_INTEGER)) {
        const Domain source = argument_domain(estimator, term->as.app.head, 0);
        if (source.variable) {
            return estimate_term(estimator, term_operand(term, 0), operand->path, &source);
        }
    }
    return estimate_operand(estimator, operand, domain);
}

Estimate *estimate_call(Estimator *estimator, Term *name) {
    Flow *flow = &estimator->flow;
    const CallSite *site = map_get(&flow->sites, name);
    Estimate *estimates = NEW_ARRAY(flow->arena, Estimate, ESTIMATE_COUNT);
    const Actual *operands[ESTIMATED_ARGUMENTS];
    Domain domains[ESTIMATED_ARGUMENTS];
    for (uint32_t i = 0; i < ESTIMATED_ARGUMENTS; i++) {
        operands[i] = flow_operand(flow, site ? site->operands : NULL, i);
        domains[i] = argument_domain(estimator, name, i);
        estimates[i] =
            domains[i].type ? estimate_argument(estimator, operands[i], &domains[i]) : ESTIMATE_OF(RANGE_ALL);
    }
    estimates[ESTIMATE_GAP] = ESTIMATE_OF(RANGE_ALL);
    if (operands[0] && operands[0]->kind == ACTUAL_TERM && operands[1] && operands[1]->kind == ACTUAL_TERM &&
        domains[1].type && is_number(&domains[0]) && type_equal(domains[0].type, domains[1].type)) {
        estimator->steps = MOST_STEPS;
        estimates[ESTIMATE_GAP] =
            estimate_gap(estimator, operands[0]->term, operands[1]->term, site->path, domains);
    }
    return estimates;
}

const Estimate *estimate_constant(Estimator *estimator, Entity *entity) {
    const Scheme *scheme = program_scheme(program_of(estimator), entity);
    if (entity->kind != ENTITY_VALUE || scheme->vars.count || type_is_function(scheme->body, NULL, NULL)) {
        return NULL;
    }
    const Domain domain = domain_of(estimator, scheme->body);
    estimator->steps = MOST_STEPS;
    const Estimate estimate = estimate_global(estimator, entity, &domain);
    return is_number(&domain) ? arena_copy(estimator->flow.arena, &estimate, sizeof estimate) : NULL;
}

static bool is_huge(Range range) {
    return range_is_point(range) && range_abs(range).low > UINT32_MAX;
}

bool estimate_overflows(Estimator *estimator, Term *call) {
    const Operation operation = operation_of(call);
    const Domain domain = argument_domain(estimator, call->as.app.head, 0);
    if (domain.number.kind != NUMBER_MACHINE) {
        return false;
    }
    estimator->steps = MOST_STEPS_FOR_CONSTANTS;
    const Range result = compute_exactly(estimator, call, operation, NULL, &domain).range;
    if (range_is_empty(range_meet(result, domain.number.bounds))) {
        return !range_is_empty(result);
    }
    estimator->steps = MOST_STEPS_FOR_CONSTANTS;
    if (operation == OPERATION_POWER) {
        return is_large_power(estimator, call, NULL, result, &domain);
    }
    return operation == OPERATION_MULTIPLY && !range_is_within(result, domain.number.bounds) &&
           (is_huge(estimate_term(estimator, term_operand(call, 0), NULL, &domain).range) ||
            is_huge(estimate_term(estimator, term_operand(call, 1), NULL, &domain).range));
}
