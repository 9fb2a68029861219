#include "translate/names/fixity.h"

static const Fixity negation_fixity = {ASSOCIATE_LEFT, 6};
static const Fixity default_fixity = {ASSOCIATE_LEFT, 9};

/* Here and below, a NULL operator is the prefix minus. */
static Fixity fixity_of(const Ref *op) {
    if (!op) {
        return negation_fixity;
    }
    return op->entity ? op->entity->fixity : default_fixity;
}

static bool lacks_fixity(const Ref *op) {
    return op && op->entity && entity_is_missing(op->entity) && !op->entity->has_declared_fixity;
}

static const char *describe(Arena *arena, const Ref *op) {
    static const char *const keywords[] = {
        [ASSOCIATE_LEFT] = "infixl", [ASSOCIATE_RIGHT] = "infixr", [ASSOCIATE_NONE] = "infix"};
    Fixity fixity = fixity_of(op);
    return arena_format(arena, "%s`%s` (%s %u)", op ? "" : "prefix ", op ? op->name->text : "-",
                        keywords[fixity.associativity], fixity.precedence);
}

static bool is_loosest(const Ref *op, Associativity associativity) {
    Fixity fixity = fixity_of(op);
    return !lacks_fixity(op) && fixity.precedence == 0 && fixity.associativity == associativity;
}

/* In `f $ a <?> b` the last operator takes `a` whatever its fixity, if the chain is legal at all. */
static const Entity *find_guess(Links links) {
    for (uint32_t i = 1; i < links.count; i++) {
        const Link *link = &links.items[i];
        if (!lacks_fixity(link->op)) {
            continue;
        }
        bool left_clear = !link[-1].negated && (i == 1 || is_loosest(link[-1].op, ASSOCIATE_RIGHT));
        bool right_clear = i + 1 == links.count || is_loosest(link[1].op, ASSOCIATE_LEFT);
        if (!left_clear || !right_clear) {
            return link->op->entity;
        }
    }
    return NULL;
}

typedef struct {
    Arena *arena;
    Diags *diags;
    Links links;
    VEC(Step) waiting;
    bool quiet; /* One message is enough for a chain, and a guess deserves none. */
    Nesting result;
} Yard;

static const Ref *operator_of(const Yard *yard, Step step) {
    return step.kind == STEP_NEGATE ? NULL : yard->links.items[step.link].op;
}

static void report_clash(Yard *yard, Span at, const Ref *left, const Ref *right) {
    if (!yard->quiet && !lacks_fixity(left) && !lacks_fixity(right)) {
        diag_error(yard->diags, at, "cannot mix %s and %s without parentheses", describe(yard->arena, left),
                   describe(yard->arena, right));
        yard->quiet = true;
    }
}

static void emit_waiting(Yard *yard) {
    vec_push(yard->arena, &yard->result.steps, yard->waiting.items[--yard->waiting.count]);
}

static void push_operator(Yard *yard, uint32_t link) {
    const Ref *op = yard->links.items[link].op;
    Fixity right = fixity_of(op);
    while (yard->waiting.count) {
        const Ref *earlier = operator_of(yard, vec_last(yard->waiting));
        Fixity left = fixity_of(earlier);
        bool tied = left.precedence == right.precedence;
        if (tied && (left.associativity != right.associativity || left.associativity == ASSOCIATE_NONE)) {
            report_clash(yard, op->span, earlier, op);
        }
        if (left.precedence < right.precedence || (tied && left.associativity == ASSOCIATE_RIGHT)) {
            break;
        }
        emit_waiting(yard);
    }
    vec_push(yard->arena, &yard->waiting, (Step){STEP_APPLY, link});
}

Nesting fixity_nest(Arena *arena, Diags *diags, Links links) {
    const Entity *guessed = find_guess(links);
    Yard yard = {arena, diags, links, .quiet = guessed != NULL, .result.guessed = guessed};
    for (uint32_t i = 0; i < links.count; i++) {
        const Link *link = &links.items[i];
        if (i > 0) {
            push_operator(&yard, i);
        }
        if (link->negated) {
            if (i > 0 && fixity_of(link->op).precedence >= negation_fixity.precedence) {
                report_clash(&yard, link->minus, link->op, NULL);
            }
            vec_push(arena, &yard.waiting, (Step){STEP_NEGATE, i});
        }
        vec_push(arena, &yard.result.steps, (Step){STEP_OPERAND, i});
    }
    while (yard.waiting.count) {
        emit_waiting(&yard);
    }
    Step last = vec_last(yard.result.steps);
    yard.result.root = last.kind == STEP_APPLY ? &links.items[last.link] : NULL;
    return yard.result;
}

void fixity_check_section(Arena *arena, Diags *diags, const Ref *op, Associativity side, Nesting operand) {
    const Ref *inner = operand.root ? operand.root->op : NULL;
    if (operand.steps.count < 2 || operand.guessed || lacks_fixity(op) || lacks_fixity(inner)) {
        return;
    }
    Fixity outside = fixity_of(op);
    Fixity inside = fixity_of(inner);
    bool associates = inside.associativity == side && outside.associativity == side;
    if (inside.precedence < outside.precedence || (inside.precedence == outside.precedence && !associates)) {
        diag_error(diags, op->span, "the operand of this section of %s needs parentheses, since it uses %s",
                   describe(arena, op), describe(arena, inner));
    }
}
