/* An analysis. Whether the calls from one member to another decrease depends on the arguments of those two
 * alone. So pairs are checked as they are needed, and a backtracking search combines them.
 *
 * Invariants:
 * - Between checks every position is GUARD_IGNORED, so a verdict concerns one pair and can be kept.
 * - Candidates are tried from the left, so the result is the first that works, as Coq's own guess is.
 * - A choice counts only once each member has been checked with all the positions set. */
#include "translate/recursion/search.h"

#include "translate/recursion/group.h"

typedef struct {
    int32_t position;
    uint32_t member;
    bool excluded;
} Candidate;
typedef VEC(Candidate) Candidates;

typedef struct {
    Resolver *resolver;
    Functions block;
    Indices *callees;
    Indices *callers;
    Candidates *candidates;
    int32_t *positions; /* All GUARD_IGNORED between checks. */
    Positions by_var;
    MAP(Verdict *) verdicts; /* By the caller's candidate and the callee's. */
    const Candidate **chosen;
} Searcher;

bool binder_may_decrease(const Binder *binder) {
    Type *type = term_haskell_type(binder->type);
    if (!type || type_expand(type)->kind == TYPE_UNKNOWN) {
        return true;
    }
    const Entity *data = type_head(type);
    if (data && data->kind == ENTITY_DATA) {
        return data->as.data.constructors.count > 0 && !data->coq.coinductive;
    }
    /* A type variable may be refined by a GADT, but Coq needs an inductive type here. */
    return false;
}

static Candidates candidates_of(Arena *arena, const Function *function, uint32_t member) {
    Candidates candidates = {0};
    const Binders binders = binders_explicit(arena, function->binders);
    const int32_t given = function_decreasing(function);
    for (int32_t i = 0; i < (int32_t)binders.count; i++) {
        if (given >= 0 ? i == given : binder_may_decrease(&binders.items[i])) {
            vec_push(arena, &candidates, (Candidate){.position = i, .member = member});
        }
    }
    return candidates;
}

static const Verdict *judge(Searcher *searcher, const Candidate *caller, const Candidate *callee) {
    Verdict *verdict = map_get2(&searcher->verdicts, caller, callee);
    if (!verdict) {
        Arena *arena = searcher->resolver->notes;
        verdict = NEW_ARRAY(arena, Verdict, 1);
        searcher->positions[callee->member] = callee->position;
        *verdict = guard_check(searcher->resolver, &searcher->by_var, &searcher->block.items[caller->member],
                               caller->position);
        searcher->positions[callee->member] = GUARD_IGNORED;
        map_put2(arena, &searcher->verdicts, caller, callee, verdict);
    }
    return verdict;
}

/* The best that `caller` can do in its calls to one member. NULL if that has no candidate left. */
static const Verdict *best_verdict(Searcher *searcher, const Candidate *caller, uint32_t member) {
    if (member == caller->member) {
        return judge(searcher, caller, caller);
    }
    const Verdict *best = NULL;
    EACH (callee, searcher->candidates[member]) {
        const Verdict *verdict = callee->excluded ? NULL : judge(searcher, caller, callee);
        if (verdict && (!best || verdict->faults < best->faults)) {
            best = verdict;
        }
        if (best && best->faults == 0) {
            break;
        }
    }
    return best;
}

/* Counts the calls that a candidate cannot make decrease. */
static uint32_t count_faults(Searcher *searcher, const Candidate *candidate, const Term **call) {
    uint32_t faults = 0;
    EACH (callee, searcher->callees[candidate->member]) {
        const Verdict *verdict = best_verdict(searcher, candidate, *callee);
        if (verdict && verdict->faults > 0 && faults == 0) {
            *call = verdict->call;
        }
        faults += verdict ? verdict->faults : 1;
    }
    return faults;
}

static void find_culprits(Searcher *searcher, DecreasingArguments *search) {
    for (uint32_t i = 0; i < searcher->block.count; i++) {
        uint32_t fewest = UINT32_MAX;
        const Term *shown = NULL;
        for (uint32_t c = 0; c < searcher->candidates[i].count && fewest > 0; c++) {
            const Term *call = NULL;
            const uint32_t faults = count_faults(searcher, &searcher->candidates[i].items[c], &call);
            if (faults < fewest) {
                fewest = faults;
                shown = call;
            }
        }
        if (fewest > 0) {
            if (search->culprits.count == 0) {
                search->call = shown;
                search->caller = i;
            }
            vec_push(searcher->resolver->notes, &search->culprits, i);
        }
    }
}

static void exclude_hopeless(Searcher *searcher) {
    for (bool changed = true; changed && searcher->resolver->effort > 0;) {
        changed = false;
        for (uint32_t i = 0; i < searcher->block.count; i++) {
            EACH (candidate, searcher->candidates[i]) {
                const Term *call = NULL;
                if (!candidate->excluded && count_faults(searcher, candidate, &call) > 0) {
                    candidate->excluded = changed = true;
                }
            }
        }
    }
}

/* Whether the choice for `member` agrees with those before it. */
static bool is_consistent(Searcher *searcher, uint32_t member) {
    const Candidate *const *chosen = searcher->chosen;
    EACH (callee, searcher->callees[member]) {
        if (*callee <= member && judge(searcher, chosen[member], chosen[*callee])->faults > 0) {
            return false;
        }
    }
    EACH (caller, searcher->callers[member]) {
        if (*caller < member && judge(searcher, chosen[*caller], chosen[member])->faults > 0) {
            return false;
        }
    }
    return true;
}

static bool choose_from(Searcher *searcher, uint32_t member) {
    if (member == searcher->block.count) {
        return true;
    }
    EACH (candidate, searcher->candidates[member]) {
        searcher->chosen[member] = candidate;
        searcher->resolver->effort -= searcher->callees[member].count + searcher->callers[member].count;
        if (searcher->resolver->effort > 0 && !candidate->excluded && is_consistent(searcher, member) &&
            choose_from(searcher, member + 1)) {
            return true;
        }
    }
    return false;
}

static bool confirm(Searcher *searcher, DecreasingArguments *search) {
    Arena *arena = searcher->resolver->notes;
    const Functions block = searcher->block;
    for (uint32_t i = 0; i < block.count; i++) {
        searcher->positions[i] = searcher->chosen[i]->position;
    }
    for (uint32_t i = 0; i < block.count; i++) {
        const Verdict verdict = block.count == 1 ? *judge(searcher, searcher->chosen[0], searcher->chosen[0])
                                                 : guard_check(searcher->resolver, &searcher->by_var,
                                                               &block.items[i], searcher->positions[i]);
        if (verdict.faults > 0) {
            return false;
        }
        vec_append(arena, &search->obstacles, verdict.obstacles);
    }
    search->positions = searcher->positions;
    return true;
}

DecreasingArguments search_arguments(Resolver *resolver, Functions block) {
    Arena *arena = resolver->notes;
    Searcher searcher = {.resolver = resolver,
                         .block = block,
                         .callees = group_edges(arena, block),
                         .callers = NEW_ARRAY(arena, Indices, block.count),
                         .candidates = NEW_ARRAY(arena, Candidates, block.count),
                         .positions = NEW_ARRAY(arena, int32_t, block.count),
                         .chosen = NEW_ARRAY(arena, const Candidate *, block.count)};
    DecreasingArguments search = {0};
    for (uint32_t i = 0; i < block.count; i++) {
        searcher.candidates[i] = candidates_of(arena, &block.items[i], i);
        searcher.positions[i] = GUARD_IGNORED;
        map_put(arena, &searcher.by_var, block.items[i].var, &searcher.positions[i]);
        EACH (callee, searcher.callees[i]) {
            vec_push(arena, &searcher.callers[*callee], i);
        }
        if (searcher.candidates[i].count == 0) {
            vec_push(arena, &search.culprits, i);
        }
    }
    if (search.culprits.count > 0) {
        search.caller = search.culprits.items[0];
        return search;
    }
    find_culprits(&searcher, &search);
    if (search.culprits.count == 0) {
        if (block.count > 1) {
            exclude_hopeless(&searcher);
        }
        search.found = choose_from(&searcher, 0) && confirm(&searcher, &search);
    }
    return search;
}
