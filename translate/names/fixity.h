/* fixity.h: decides how a chain of operators nests (Haskell Report, section 10.6). */
#pragma once

#include "translate/entities/entity.h"

/* An operand and what stands before it. */
typedef struct {
    const Ref *op; /* Ignored in the first link. Without an entity it has the default fixity. */
    bool negated;
    Span minus;
} Link;
typedef VEC(Link) Links;

typedef enum { STEP_OPERAND, STEP_NEGATE, STEP_APPLY } StepKind;

typedef struct {
    StepKind kind;
    uint32_t link;
} Step;

typedef struct {
    VEC(Step) steps;       /* In postfix order. They build one tree, even after an error. */
    const Entity *guessed; /* A missing operator whose fixity could change that tree, or NULL. */
    const Link *root;      /* The link of the outermost operator, or NULL if that is a negation. */
} Nesting;

Nesting fixity_nest(Arena *arena, Diags *diags, Links links);

/* Reports a section whose operand, a chain, binds less tightly than `op`. */
void fixity_check_section(Arena *arena, Diags *diags, const Ref *op, Associativity side, Nesting operand);
