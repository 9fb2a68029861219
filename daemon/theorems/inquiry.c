/* A site is a place where questions are put: after a `Require` of the library, or before the `End` of an
 * enclosure. All the sites of an inquiry go through these rounds together, one script a round:
 *
 *   1. `Print Namespace` lists the constants, from the kernel's own table.
 *   2. Their kinds and sorts say which are theorems. All of them are put to `Print Assumptions` as one group.
 *   3. While a group's answer is not good enough, its names are located, and it is asked again in parts.
 *
 * `Print Assumptions` walks all that a term uses, which is half a second for any proof by `lia`, and keeps
 * nothing. Hence the groups. A group's premises are always a superset of each member's.
 *
 * Whatever is not understood must end as an error or as a premise, never as silence. */
#include "daemon/theorems/inquiry.h"

#include "daemon/theorems/qualified.h"
#include "daemon/theorems/replies.h"
#include "support/coq_scanner.h"
#include "support/digest.h"
#include "support/map.h"
#include "support/words.h"

#include <string.h>

enum { PARTS = 8, LETS_TO_A_TERM = 100 };

/* What Coq says of a constant. */
typedef enum {
    TRAIT_THEOREM = 1 << 0,
    TRAIT_ADMITTED = 1 << 1,
    TRAIT_PROJECTION = 1 << 2,
    TRAIT_PROPOSITION = 1 << 3,
    TRAIT_ALIAS = 1 << 4,
    TRAIT_AXIOM = 1 << 5,
} Trait;

typedef struct {
    Finding finding;
    Strings words; /* Of its type. */
    unsigned traits;
} Constant;
typedef VEC(Constant *) Constants;

typedef struct {
    Constants members;
    Premises premises;
    bool tight; /* Each premise is some member's. */
} Group;

typedef struct {
    const char *name;
    const Enclosure *enclosure; /* NULL outside. */
    Constants constants;
    VEC(Group *) groups;
    Strings blacklist;
    Set libraries;             /* Those that are loaded, and the one being compiled. */
    Set namesakes;             /* The constants of libraries that are named as its parameters are. */
    MAP(Location *) locations; /* By the name as printed. All that are wanted are here, answered or not. */
    Strings unlocated;         /* Those that have not been asked yet. */
    Set located;               /* Those that have been answered. */
    MAP(unsigned *) traits;    /* By the name as printed. */
    MAP(Premise *) premises;   /* By the name as printed, and the remark. */
    Set parameters;            /* Of those premises. */
    VEC(Premise *) unresolved; /* They still have their names as printed. */
} Site;

typedef enum {
    ASK_NOTHING, /* The text before a site, whose output is the file's own. */
    ASK_CONSTANTS,
    ASK_NAMESAKES,
    ASK_LIBRARIES,
    ASK_BLACKLIST,
    ASK_CLEARED,
    ASK_TRAIT,
    ASK_SORT,
    ASK_LOCATION,
    ASK_ASSUMPTIONS,
} Topic;

typedef struct {
    Topic topic;
    Site *site;
    union {
        const char *name;   /* ASK_NAMESAKES, ASK_LOCATION */
        Trait trait;        /* ASK_TRAIT */
        Constant *constant; /* ASK_SORT */
        Group *group;       /* ASK_ASSUMPTIONS */
    } of;
} Question;

typedef enum { ROUND_LIST, ROUND_CLASSIFY, ROUND_REFINE } Round;

struct Inquiry {
    Arena *arena;
    NameTable *names;
    const char *library;
    const Outline *outline;
    MAP(const Declaration *) declarations;
    const char *mark; /* A name that the library cannot have, since it holds the library's digest. */
    VEC(Site) sites;
    Round round;
    Buffer script;
    VEC(Question) questions;
    Strings admitted;
};

static Inquiry *open_inquiry(Arena *arena, const char *library, const Outline *outline) {
    Inquiry *inquiry =
        NEW(arena, Inquiry, .arena = arena, .names = name_table_new(arena), .library = library,
            .outline = outline,
            .mark = arena_format(arena, "hs2coq_%.12s", digest_hex(arena, digest_of(outline->text))));
    EACH (declaration, outline->declarations) {
        map_put(arena, &inquiry->declarations, name_of(inquiry->names, declaration->name), declaration);
    }
    return inquiry;
}

Inquiry *inquiry_from_outside(Arena *arena, const char *library, const Outline *outline) {
    Inquiry *inquiry = open_inquiry(arena, library, outline);
    vec_push(arena, &inquiry->sites, (Site){.name = library});
    return inquiry;
}

Inquiry *inquiry_from_inside(Arena *arena, const char *library, const Outline *outline) {
    Inquiry *inquiry = open_inquiry(arena, library, outline);
    EACH (enclosure, outline->enclosures) {
        vec_push(arena, &inquiry->sites, (Site){.name = enclosure->name, .enclosure = enclosure});
    }
    return inquiry;
}

/* Asking */

/* Ends a question whose sentences have been written. The mark will end its reply. */
static void expect(Inquiry *inquiry, Question question) {
    buffer_format(&inquiry->script, "\nLocate %s.\n", inquiry->mark);
    vec_push(inquiry->arena, &inquiry->questions, question);
}

static void want_location(Inquiry *inquiry, Site *site, const char *name) {
    Name key = name_of(inquiry->names, name);
    if (!map_get(&site->locations, key)) {
        map_put(inquiry->arena, &site->locations, key, NEW_ARRAY(inquiry->arena, Location, 1));
        vec_push(inquiry->arena, &site->unlocated, name);
    }
}

static void ask_locations(Inquiry *inquiry, Site *site) {
    EACH (name, site->unlocated) {
        buffer_format(&inquiry->script, "Locate Term %s.", locatable_name(*name));
        expect(inquiry, (Question){ASK_LOCATION, site, .of.name = *name});
    }
    site->unlocated = (Strings){0};
}

/* A group is a term that names every member, in a section, which leaves nothing behind. The term also names a
 * variable, in the same way: if the reply lacks that, then Coq did not see what we meant. */
static void ask_assumptions(Inquiry *inquiry, Site *site, Group *group) {
    Buffer *out = &inquiry->script;
    const char *mark = inquiry->mark;
    if (group->members.count == 1) {
        buffer_format(out, "Print Assumptions %s.", group->members.items[0]->finding.name);
    } else {
        buffer_format(out, "Section %s_group. Variable %s_0 : Prop.\n", mark, mark);
        uint32_t terms = 0;
        for (uint32_t i = 0; i < group->members.count; terms++) {
            buffer_format(out, "Let %s_%u := let _ := @%s_%u in\n", mark, terms + 1, mark, terms);
            do {
                buffer_format(out, "let _ := @%s in\n", group->members.items[i]->finding.name);
            } while (++i < group->members.count && i % LETS_TO_A_TERM);
            buffer_add_text(out, "Prop.\n");
        }
        buffer_format(out, "Print Assumptions %s_%u. End %s_group.", mark, terms, mark);
    }
    group->tight = true;
    expect(inquiry, (Question){ASK_ASSUMPTIONS, site, .of.group = group});
}

static void ask_for_list(Inquiry *inquiry, Site *site) {
    buffer_format(&inquiry->script, "Print Libraries.");
    expect(inquiry, (Question){.topic = ASK_LIBRARIES, .site = site});
    buffer_format(&inquiry->script, "Print Namespace %s.", site->name);
    expect(inquiry, (Question){.topic = ASK_CONSTANTS, .site = site});
    buffer_format(&inquiry->script, "Print Table Search Blacklist.");
    expect(inquiry, (Question){.topic = ASK_BLACKLIST, .site = site});
    Strings parameters = site->enclosure ? site->enclosure->parameters : (Strings){0};
    EACH (parameter, parameters) {
        buffer_format(&inquiry->script, "Print Namespace %s.", *parameter);
        expect(inquiry, (Question){ASK_NAMESAKES, site, .of.name = *parameter});
    }
}

static void ask_traits(Inquiry *inquiry, Site *site) {
    static const struct {
        Trait trait;
        const char *query;
    } searches[] = {
        {TRAIT_ADMITTED, "is:Conjecture"},
        {TRAIT_THEOREM, "[is:Theorem | is:Lemma | is:Fact | is:Remark | is:Corollary | is:Proposition | "
                        "is:Property | is:Example]"},
        {TRAIT_PROJECTION, "[is:Field | is:Method]"},
    };
    Buffer *out = &inquiry->script;
    buffer_add_text(out, "Remove Search Blacklist \"\"");
    EACH (word, site->blacklist) {
        if (!strchr(*word, '"')) {
            buffer_format(out, " \"%s\"", *word);
        }
    }
    buffer_add_text(out, ". Print Table Search Blacklist.");
    expect(inquiry, (Question){.topic = ASK_CLEARED, .site = site});
    for (size_t i = 0; i < COUNT_OF(searches); i++) {
        /* `inside` cannot name a module that is open, and admitted proofs matter wherever they are. */
        bool everywhere = site->enclosure || searches[i].trait == TRAIT_ADMITTED;
        buffer_format(out, "Search %s%s%s.", searches[i].query, everywhere ? "" : " inside ",
                      everywhere ? "" : site->name);
        expect(inquiry, (Question){ASK_TRAIT, site, .of.trait = searches[i].trait});
    }
}

static void ask_to_classify(Inquiry *inquiry, Site *site) {
    ask_traits(inquiry, site);
    EACH (constant, site->constants) {
        want_location(inquiry, site, (*constant)->finding.name);
        EACH (word, (*constant)->words) {
            if (strchr(*word, '.')) { /* Any other may be a keyword. */
                want_location(inquiry, site, *word);
            }
        }
        buffer_format(
            &inquiry->script,
            "Check ltac:(let hs2coq_type := type of (@%s) in let hs2coq_sort := type of hs2coq_type in "
            "let hs2coq_sort := eval hnf in hs2coq_sort in idtac hs2coq_sort; exact Prop).",
            (*constant)->finding.name);
        expect(inquiry, (Question){ASK_SORT, site, .of.constant = *constant});
    }
    ask_locations(inquiry, site);
    vec_push(inquiry->arena, &site->groups, NEW(inquiry->arena, Group, .members = site->constants));
    ask_assumptions(inquiry, site, site->groups.items[0]);
}

static bool rests_on_anything(const Site *site, const Group *group) {
    EACH (premise, group->premises) {
        if (!set_has(&site->parameters, *premise)) {
            return true;
        }
    }
    return false;
}

static void ask_in_parts(Inquiry *inquiry, Site *site, Group *group) {
    Constants all = group->members;
    uint32_t size = (all.count + PARTS - 1) / PARTS;
    for (uint32_t from = 0; from < all.count; from += size) {
        Group *part = from ? NEW_ARRAY(inquiry->arena, Group, 1) : group;
        part->members = VEC_SLICE(all, from, from + size < all.count ? from + size : all.count);
        if (from) {
            vec_push(inquiry->arena, &site->groups, part);
        }
        ask_assumptions(inquiry, site, part);
    }
}

static void ask_to_refine(Inquiry *inquiry, Site *site, bool exact) {
    /* Until names are located, a premise may yet turn out to be a parameter. */
    bool located = !site->unlocated.count;
    ask_locations(inquiry, site);
    for (uint32_t i = 0, count = site->groups.count; i < count; i++) {
        Group *group = site->groups.items[i];
        if (!rests_on_anything(site, group)) {
            continue;
        }
        if (!group->tight) {
            ask_assumptions(inquiry, site, group);
        } else if (exact && located && group->members.count > 1) {
            ask_in_parts(inquiry, site, group);
        }
    }
}

/* The library may have set any of these, even for those who only require it. */
static const char settings[] =
    "Set Warnings \"-all\". Set Debug \"-all\". Unset Default Timeout. Unset Ltac Debug.\n"
    "Unset Universe Polymorphism. Unset Program Mode. Set Search Output Name Only. Set Printing All.\n"
    "Unset Printing Universes. Set Printing Width 1000000. Set Printing Depth 1000000.";

static void ask_at(Inquiry *inquiry, Site *site, bool exact) {
    buffer_add_text(&inquiry->script, settings);
    expect(inquiry, (Question){.topic = ASK_NOTHING});
    if (inquiry->round == ROUND_LIST) {
        ask_for_list(inquiry, site);
    } else if (inquiry->round == ROUND_REFINE) {
        ask_to_refine(inquiry, site, exact);
    } else if (site->constants.count) {
        ask_to_classify(inquiry, site);
    }
}

bool inquiry_next_script(Inquiry *inquiry, bool exact, Bytes *script) {
    Bytes text = inquiry->outline->text;
    inquiry->script = (Buffer){.arena = inquiry->arena};
    inquiry->questions.count = 0;
    size_t copied = 0;
    EACH (site, inquiry->sites) {
        if (site->enclosure) {
            buffer_add(&inquiry->script, text.data + copied, site->enclosure->end - copied);
            copied = site->enclosure->end;
        } else {
            buffer_format(&inquiry->script, "Set Warnings \"-all\". Require %s.\n", site->name);
        }
        ask_at(inquiry, site, exact);
    }
    if (copied) {
        buffer_add(&inquiry->script, text.data + copied, text.size - copied);
    }
    buffer_add_char(&inquiry->script, '\n');
    *script = buffer_bytes(&inquiry->script);
    return inquiry->questions.count > inquiry->sites.count;
}

/* Reading */

static Strings words_of(Inquiry *inquiry, const char *type) {
    Strings words = {0};
    Set seen = {0};
    for (CoqScanner tokens = coq_scanner_start(bytes_of(type)); tokens.kind != COQ_END;
         coq_scanner_advance(&tokens)) {
        /* A number is one word too, with its point. */
        Name word = tokens.kind == COQ_WORD && !strchr("0123456789", *tokens.text.data)
                        ? name_intern(inquiry->names, tokens.text)
                        : NULL;
        if (word && set_add(inquiry->arena, &seen, word)) {
            vec_push(inquiry->arena, &words, word->text);
        }
    }
    return words;
}

static void take_libraries(Inquiry *inquiry, Site *site, const char *reply) {
    Strings libraries = reply_names(inquiry->arena, reply);
    vec_push(inquiry->arena, &libraries, inquiry->library);
    EACH (library, libraries) {
        set_add(inquiry->arena, &site->libraries, name_of(inquiry->names, *library));
    }
}

/* Appends the libraries whose names are the start of `name`, shortest first, up to `end` within it. */
static void find_libraries(Inquiry *inquiry, const Site *site, const char *name, const char *end,
                           Strings *out) {
    for (const char *dot = strchr(name, '.'); dot && dot < end; dot = strchr(dot + 1, '.')) {
        Name library = name_intern(inquiry->names, (Bytes){name, (size_t)(dot - name)});
        if (set_has(&site->libraries, library)) {
            vec_push(inquiry->arena, out, library->text);
        }
    }
}

/* The namespace of `A` also holds the library `A.B`. */
static bool is_anothers(Inquiry *inquiry, const Site *site, const char *name) {
    Strings libraries = {0};
    find_libraries(inquiry, site, name, qualified_base(name), &libraries);
    return strlen(vec_last(libraries)) > strlen(site->name);
}

static bool take_namespace(Inquiry *inquiry, const Question *question, const char *reply) {
    Arena *arena = inquiry->arena;
    Site *site = question->site;
    Items items;
    if (!reply_namespace(arena, reply, &items)) {
        return false;
    }
    EACH (item, items) {
        const char *name = ARENA_JOIN(
            arena, question->topic == ASK_NAMESAKES ? question->of.name : site->name, ".", item->name);
        if (question->topic == ASK_NAMESAKES) {
            set_add(arena, &site->namesakes, name_of(inquiry->names, name));
        } else if (!is_anothers(inquiry, site, name)) {
            vec_push(arena, &site->constants,
                     NEW(arena, Constant, .finding.name = name, .words = words_of(inquiry, item->rest)));
        }
    }
    return true;
}

static void add_trait(Inquiry *inquiry, Site *site, const char *printed, Trait trait) {
    Name key = name_of(inquiry->names, printed);
    if (!map_get(&site->traits, key)) {
        map_put(inquiry->arena, &site->traits, key, NEW_ARRAY(inquiry->arena, unsigned, 1));
    }
    *map_get(&site->traits, key) |= trait;
}

static unsigned traits_of(const Inquiry *inquiry, const Site *site, const char *printed) {
    const unsigned *traits = map_get(&site->traits, name_of(inquiry->names, printed));
    return traits ? *traits : 0;
}

static void take_trait(Inquiry *inquiry, Site *site, Trait trait, const char *reply) {
    Strings names = reply_names(inquiry->arena, reply);
    EACH (name, names) {
        add_trait(inquiry, site, *name, trait);
    }
    if (trait == TRAIT_ADMITTED) {
        vec_append(inquiry->arena, &inquiry->admitted, names);
    }
}

static const Premise *premise_of(Inquiry *inquiry, Site *site, const char *printed, const char *remark) {
    Name name = name_of(inquiry->names, printed ? printed : "");
    Name said = remark ? name_of(inquiry->names, remark) : NULL;
    Premise *premise = map_get2(&site->premises, name, said);
    if (premise) {
        return premise;
    }
    premise = NEW(inquiry->arena, Premise, .name = printed, .remark = remark,
                  .admitted = !remark && (traits_of(inquiry, site, printed) & TRAIT_ADMITTED));
    map_put2(inquiry->arena, &site->premises, name, said, premise);
    if (printed) {
        want_location(inquiry, site, printed);
        vec_push(inquiry->arena, &site->unresolved, premise);
    }
    return premise;
}

static bool take_assumptions(Inquiry *inquiry, Site *site, Group *group, const char *reply) {
    Dependencies found;
    if (!reply_assumptions(inquiry->arena, reply, &found) ||
        found.variables.count != (group->members.count > 1)) {
        return false;
    }
    group->premises = (Premises){0};
    EACH (axiom, found.axioms) {
        add_trait(inquiry, site, *axiom, TRAIT_AXIOM);
        vec_push(inquiry->arena, &group->premises, premise_of(inquiry, site, *axiom, NULL));
    }
    EACH (remark, found.remarks) {
        vec_push(inquiry->arena, &group->premises, premise_of(inquiry, site, remark->name, remark->rest));
    }
    return true;
}

static Location *location_of(const Inquiry *inquiry, const Site *site, const char *name) {
    return map_get(&site->locations, name_of(inquiry->names, name));
}

static bool take_reply(Inquiry *inquiry, const Question *question, const char *reply) {
    Site *site = question->site;
    switch (question->topic) {
    case ASK_NOTHING:
        return true;
    case ASK_CONSTANTS:
    case ASK_NAMESAKES:
        return take_namespace(inquiry, question, reply);
    case ASK_LIBRARIES:
        take_libraries(inquiry, site, reply);
        return true;
    case ASK_BLACKLIST:
        site->blacklist = reply_blacklist(inquiry->arena, reply);
        return true;
    case ASK_CLEARED:
        return !reply_blacklist(inquiry->arena, reply).count;
    case ASK_TRAIT:
        take_trait(inquiry, site, question->of.trait, reply);
        return true;
    case ASK_SORT:
        if (text_starts_with(reply, "Prop\n") || text_starts_with(reply, "SProp\n")) {
            question->of.constant->traits |= TRAIT_PROPOSITION;
        }
        return true;
    case ASK_LOCATION:
        *location_of(inquiry, site, question->of.name) =
            reply_location(inquiry->arena, reply, question->of.name);
        set_add(inquiry->arena, &site->located, name_of(inquiry->names, question->of.name));
        return true;
    case ASK_ASSUMPTIONS:
        return take_assumptions(inquiry, site, question->of.group, reply);
    }
    UNREACHABLE();
}

/* Concluding */

/* Whoever applies the functor, or implements the module type, must supply it. */
static bool is_parameter(const Inquiry *inquiry, const Site *site, const Premise *premise) {
    if (!site->enclosure || premise->remark) {
        return false;
    }
    EACH (parameter, site->enclosure->parameters) {
        if (qualified_rest(premise->name, *parameter)) {
            return !set_has(&site->namesakes, name_of(inquiry->names, premise->name));
        }
    }
    EACH (signature, site->enclosure->signatures) {
        if (qualified_rest(premise->name, *signature)) {
            return !premise->admitted;
        }
    }
    return false;
}

/* What a sealed module hides cannot be located, and Coq prints its full name. That may happen to be the short
 * name of something else, so both readings count among its libraries. */
static void resolve_premise(Inquiry *inquiry, Site *site, Premise *premise) {
    const char *printed = premise->name;
    const char *full = location_of(inquiry, site, printed)->full;
    premise->name = full ? full : printed;
    find_libraries(inquiry, site, premise->name, qualified_base(premise->name), &premise->libraries);
    if (strchr(printed, '.') && strcmp(premise->name, printed) != 0) {
        find_libraries(inquiry, site, printed, qualified_base(printed) - 1, &premise->libraries);
    }
    if (full && is_parameter(inquiry, site, premise)) {
        set_add(inquiry->arena, &site->parameters, premise);
    }
}

static void resolve_premises(Inquiry *inquiry, Site *site) {
    uint32_t left = 0;
    EACH (premise, site->unresolved) {
        if (set_has(&site->located, name_of(inquiry->names, (*premise)->name))) {
            resolve_premise(inquiry, site, *premise);
        } else {
            site->unresolved.items[left++] = *premise;
        }
    }
    site->unresolved.count = left;
}

static Claim claim_of(const Constant *constant, const Declaration *declaration) {
    const char *name = constant->finding.name;
    unsigned traits = constant->traits;
    if (traits & TRAIT_ADMITTED) {
        return CLAIM_THEOREM;
    }
    if (traits & TRAIT_AXIOM) {
        return CLAIM_AXIOM;
    }
    if ((traits & TRAIT_THEOREM) || (declaration && declaration->kind == DECLARED_PROOF)) {
        return CLAIM_THEOREM;
    }
    /* Coq derives the first two from a type, and an alias is judged where its original is. */
    bool scheme = text_ends_with(name, "_ind") || text_ends_with(name, "_sind");
    if (!declaration && (scheme || (traits & (TRAIT_PROJECTION | TRAIT_ALIAS)))) {
        return CLAIM_NONE;
    }
    if (traits & TRAIT_PROPOSITION) {
        return CLAIM_PROPOSITION;
    }
    /* `Search is:Instance` finds nothing. */
    bool instance = declaration ? declaration->kind == DECLARED_INSTANCE : strstr(name, "_instance_") != NULL;
    return instance ? CLAIM_INSTANCE : CLAIM_NONE;
}

static bool classify_constant(Inquiry *inquiry, const Site *site, Constant *constant) {
    Finding *finding = &constant->finding;
    const Location *location = location_of(inquiry, site, finding->name);
    if (!location->full || !location->shortest || strcmp(location->full, finding->name) != 0) {
        return false;
    }
    constant->traits |= traits_of(inquiry, site, location->shortest) | (location->alias ? TRAIT_ALIAS : 0);
    finding->claim =
        claim_of(constant, map_get(&inquiry->declarations, name_of(inquiry->names, finding->name)));
    finding->enclosed = site->enclosure;
    finding->admitted = constant->traits & TRAIT_ADMITTED;
    EACH (word, constant->words) {
        const char *full = strchr(*word, '.') ? location_of(inquiry, site, *word)->full : NULL;
        if (full) {
            vec_push(inquiry->arena, &finding->mentions, full);
        } else {
            vec_push(inquiry->arena, &finding->words, *word);
        }
    }
    return true;
}

/* Leaves in the group only those whose premises matter. An admitted one goes by itself: that costs little,
 * and the rest may then need no parting. */
static const char *classify(Inquiry *inquiry, Site *site) {
    Group *all = site->groups.items[0];
    Group *rest = NEW(inquiry->arena, Group, .premises = all->premises);
    site->groups.count = 0;
    EACH (each, site->constants) {
        Constant *constant = *each;
        if (!classify_constant(inquiry, site, constant)) {
            return arena_format(inquiry->arena, "`%s` cannot be named", constant->finding.name);
        }
        if (constant->finding.admitted) {
            vec_push(inquiry->arena, &site->groups,
                     NEW(inquiry->arena, Group, VEC_OF(inquiry->arena, Constants, constant), all->premises,
                         false));
        } else if (constant->finding.claim > CLAIM_AXIOM) {
            vec_push(inquiry->arena, &rest->members, constant);
        }
    }
    rest->tight = rest->members.count == all->members.count;
    if (rest->members.count) {
        vec_push(inquiry->arena, &site->groups, rest);
    }
    return NULL;
}

const char *inquiry_take_output(Inquiry *inquiry, Bytes output) {
    Arena *arena = inquiry->arena;
    const char *mark = arena_format(arena, "No object of basename %s\n", inquiry->mark);
    const char *end = output.data + output.size;
    const char *at = output.data;
    EACH (question, inquiry->questions) {
        const char *next = output.size ? memmem(at, (size_t)(end - at), mark, strlen(mark)) : NULL;
        if (!next) {
            return "coqc left a question unanswered";
        }
        const char *reply = arena_substring(arena, at, (size_t)(next - at));
        if (!take_reply(inquiry, question, reply)) {
            return arena_format(arena, "hs2coq does not understand this answer: %.300s", reply);
        }
        at = next + strlen(mark);
    }
    EACH (site, inquiry->sites) {
        const char *problem =
            inquiry->round == ROUND_CLASSIFY && site->constants.count ? classify(inquiry, site) : NULL;
        if (problem) {
            return problem;
        }
        resolve_premises(inquiry, site);
    }
    inquiry->round = inquiry->round == ROUND_LIST ? ROUND_CLASSIFY : ROUND_REFINE;
    return NULL;
}

static void give_premises(Arena *arena, const Site *site, const Group *group) {
    Premises premises = {0};
    EACH (premise, group->premises) {
        if (!set_has(&site->parameters, *premise)) {
            vec_push(arena, &premises, *premise);
        }
    }
    EACH (member, group->members) {
        (*member)->finding.premises = premises;
    }
}

Findings inquiry_findings(const Inquiry *inquiry) {
    Findings findings = {0};
    EACH (site, inquiry->sites) {
        EACH (group, site->groups) {
            give_premises(inquiry->arena, site, *group);
        }
        EACH (constant, site->constants) {
            vec_push(inquiry->arena, &findings, &(*constant)->finding);
        }
    }
    return findings;
}

Strings inquiry_admitted(const Inquiry *inquiry) {
    return inquiry->admitted;
}
