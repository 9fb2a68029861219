#include "daemon/theorems/judge.h"

#include "daemon/theorems/qualified.h"
#include "support/map.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    Set members;
    Names list;
} NameSet;

struct Judge {
    Arena *arena;
    NameTable *names;
    Providers *providers;
    NameSet admitted; /* Full names. */
    NameSet sources;  /* Those, and the short names of others: what a module may have copied. */
    NameSet axioms;   /* All that any theorem rests on. */
    Set assumed;
    VEC(const Declaration *) copies;
};

static void add(Judge *judge, NameSet *set, const char *text) {
    Name name = name_of(judge->names, text);
    if (set_add(judge->arena, &set->members, name)) {
        vec_push(judge->arena, &set->list, name);
    }
}

static void add_admitted(Judge *judge, const char *name) {
    add(judge, &judge->admitted, name);
    add(judge, &judge->sources, name);
}

Judge *judge_open(Arena *arena, Providers *providers) {
    Judge *judge = NEW(arena, Judge, .arena = arena, .names = name_table_new(arena), .providers = providers);
    add_admitted(judge, "Coq.Compat.AdmitAxiom.proof_admitted"); /* It makes `admit` a proof of anything. */
    return judge;
}

void judge_hear(Judge *judge, const Inquiry *inquiry, const Outline *outline) {
    Findings findings = inquiry_findings(inquiry);
    EACH (finding, findings) {
        if ((*finding)->admitted) {
            add_admitted(judge, (*finding)->name);
        }
        EACH (premise, (*finding)->premises) {
            if (!(*premise)->remark) {
                add(judge, &judge->axioms, (*premise)->name);
            }
        }
    }
    Strings printed = inquiry_admitted(inquiry);
    EACH (name, printed) {
        add(judge, &judge->sources, *name);
    }
    EACH (declaration, outline->declarations) {
        if (declaration->copies.count) {
            vec_push(judge->arena, &judge->copies, declaration);
        }
    }
}

/* After `Module M : S := N`, Coq calls `M.t` an axiom and no longer knows that `N.t` was admitted. A wrong
 * guess here can only turn one axiom into an admitted one. */
static void spread_admitted(Judge *judge) {
    for (uint32_t i = 0; i < judge->sources.list.count; i++) {
        const char *name = judge->sources.list.items[i]->text;
        EACH (module, judge->copies) {
            EACH (copy, (*module)->copies) {
                for (const char *part = name; strchr(part, '.'); part = strchr(part, '.') + 1) {
                    const char *rest = qualified_rest(part, qualified_base(*copy));
                    if (rest && !qualified_rest(name, (*module)->name)) {
                        add_admitted(judge, ARENA_JOIN(judge->arena, (*module)->name, ".", rest));
                    }
                }
            }
        }
    }
}

/* A name may be short of its first parts, as long as that leaves only one axiom that it could mean. */
static void assume_one(Judge *judge, const char *wanted, Span setting, Diags *diags) {
    Name whole = name_of(judge->names, wanted);
    Names matches = {0};
    EACH (axiom, judge->axioms.list) {
        if (qualified_ends_with((*axiom)->text, wanted)) {
            vec_push(judge->arena, &matches, *axiom);
        }
    }
    if (matches.count == 1 || names_contain(matches, whole)) {
        set_add(judge->arena, &judge->assumed, matches.count == 1 ? matches.items[0] : whole);
    } else if (matches.count) {
        names_sort(matches);
        diag_warning(diags, setting,
                     "`%s` in `assume` could be `%s` or `%s`, so it allows neither; give the full name",
                     wanted, matches.items[0]->text, matches.items[1]->text);
    }
}

void judge_deliberate(Judge *judge, Strings assume, Span setting, Diags *diags) {
    spread_admitted(judge);
    EACH (name, assume) {
        assume_one(judge, *name, setting, diags);
    }
}

/* Logic, the reals, and machine values with their specifications. Coq's other axioms are for extraction, or
 * are cheats. */
static bool is_logical(const char *name) {
    static const char *const places[] = {"Coq.Logic",
                                         "Coq.Sets.Ensembles",
                                         "Coq.Reals",
                                         "Coq.Floats",
                                         "Coq.Numbers.Cyclic.Int63",
                                         "Coq.Array",
                                         "Coq.Strings.PrimString",
                                         "Coq.Strings.PrimStringAxioms"};
    for (size_t i = 0; i < COUNT_OF(places); i++) {
        if (qualified_rest(name, places[i])) {
            return true;
        }
    }
    return false;
}

static bool is_allowed(Judge *judge, const Premise *premise) {
    if (set_has(&judge->assumed, name_of(judge->names, premise->name))) {
        return true;
    }
    bool logical = is_logical(premise->name);
    if (premise->libraries.count != 1 ||
        !(logical || text_starts_with(qualified_base(premise->name), "deferredFix"))) {
        return false;
    }
    return judge->providers->of(judge->providers, premise->libraries.items[0]) ==
           (logical ? PROVIDER_COQ : PROVIDER_BASE);
}

static bool is_admitted(const Judge *judge, const char *name) {
    return set_has(&judge->admitted.members, name_of(judge->names, name));
}

static Assumption judge_premise(Judge *judge, const Premise *premise, Arena *arena) {
    Assumption assumption = {.name = premise->name ? arena_string(arena, premise->name) : NULL};
    if (premise->remark) {
        assumption.kind = ASSUMPTION_UNCHECKED;
        assumption.remark = arena_string(arena, premise->remark);
    } else if (premise->admitted || is_admitted(judge, premise->name)) {
        assumption.kind = ASSUMPTION_ADMITTED;
    } else {
        assumption.allowed = is_allowed(judge, premise);
    }
    return assumption;
}

static int compare_texts(const char *left, const char *right) {
    return strcmp(left ? left : "", right ? right : "");
}

static int compare_assumptions(const void *left, const void *right) {
    const Assumption *one = left;
    const Assumption *other = right;
    int order = compare_texts(one->name, other->name);
    return order ? order : compare_texts(one->remark, other->remark);
}

bool judge_finding(Judge *judge, const Finding *finding, Arena *arena, Theorem *out) {
    if (finding->claim == CLAIM_NONE ||
        (finding->claim == CLAIM_AXIOM && !is_admitted(judge, finding->name))) {
        return false;
    }
    *out = (Theorem){.name = arena_string(arena, finding->name),
                     .status = finding->admitted ? PROOF_ADMITTED : PROOF_PROVED};
    if (finding->claim == CLAIM_AXIOM) {
        vec_push(arena, &out->assumptions, (Assumption){.kind = ASSUMPTION_ADMITTED, .name = out->name});
    }
    EACH (premise, finding->premises) {
        vec_push(arena, &out->assumptions, judge_premise(judge, *premise, arena));
    }
    EACH (assumption, out->assumptions) {
        ProofStatus status = assumption->kind == ASSUMPTION_ADMITTED ? PROOF_ADMITTED
                             : assumption->allowed                   ? PROOF_PROVED
                                                                     : PROOF_ASSUMES;
        out->status = status > out->status ? status : out->status;
    }
    if (out->assumptions.count) {
        qsort(out->assumptions.items, out->assumptions.count, sizeof(Assumption), compare_assumptions);
    }
    /* An instance that is a plain term states nothing, unless a proof in it is missing. */
    return finding->claim != CLAIM_INSTANCE || out->status != PROOF_PROVED;
}
