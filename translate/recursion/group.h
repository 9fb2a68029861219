/* group.h: sets of closed functions that refer to each other by their Vars. */
#pragma once

#include "support/graph.h"
#include "translate/recursion/signature.h"

/* A copy whose members have new Vars. */
Functions group_copy(Arena *arena, Functions group);
/* The same for a group of one that is to be specialised, but `body` itself, which stands for the member's,
 * becomes the copy's. */
Functions group_move(Arena *arena, const Function *member, Term *body);
/* For each member, the members that it mentions. */
Indices *group_edges(Arena *arena, Functions group);
/* The members that `term` needs, directly or not. */
Functions group_reachable(Arena *arena, Functions group, Term *term);
Functions group_select(Arena *arena, Functions group, Indices members);
/* The first mention of a member in `term`, with its arguments, or NULL. */
const Term *group_first_call(Arena *arena, Functions group, Term *term);

bool group_has_generics(Functions group);
/* Whether, entered at `root`, each member is used at one type only, so that it needs no generics. */
bool group_is_monomorphic(Arena *arena, Functions group, uint32_t root);
/* Changes a fresh copy of such a group to those types, without generics. Returns the root's. */
Binders group_specialize(Arena *arena, Arena *scratch, Functions copy, uint32_t root);
