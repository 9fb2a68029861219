#include "daemon/build/survey.h"

#include "daemon/build/answers.h"
#include "daemon/build/caveats.h"
#include "daemon/build/inputs.h"
#include "daemon/build/messages.h"
#include "daemon/build/modules.h"
#include "daemon/build/probing.h"
#include "daemon/project/layout.h"
#include "daemon/theorems/judge.h"
#include "daemon/theorems/qualified.h"
#include "support/words.h"

#include <stdlib.h>
#include <string.h>

/* A module that may have theorems. */
typedef struct {
    Module *module;
    Outline outline;
    MAP(const Declaration *) declarations; /* By name. */
    Set translated;                        /* Those that stand for Haskell. */
    Hearings hearings;                     /* From inside first, if it has enclosures. */
} Subject;

typedef struct {
    Providers providers;
    Attempt *attempt;
    NameTable *names; /* Not the attempt's, which lasts as long as a daemon. */
    VEC(Subject *) subjects;
    Judge *judge;
    CaveatIndex *caveats;
} Survey;

/* A theorem, and where it came from. */
typedef struct {
    Theorem theorem;
    const Finding *finding;
    const Declaration *declaration; /* Its own, or that of what made it; or NULL. */
} Case;
typedef VEC(Case) Cases;

static bool is_compiled(const Attempt *attempt, const Module *module) {
    return module->compilation.state == STEP_DONE && module->coq_name && module_is_own(attempt, module);
}

void survey_admissions(Attempt *attempt, Outcome *out) {
    EACH (module, attempt->modules) {
        out->admitted += (*module)->admissions && is_compiled(attempt, *module) ? (*module)->admissions : 0;
    }
    if (out->admitted && !attempt->request->proved && !attempt->request->theorems) {
        diag_warning(&attempt->diags, (Span){0}, "%u %s admitted; `hs2coq theorems` shows what rests on %s",
                     out->admitted, out->admitted == 1 ? "proof is" : "proofs are",
                     out->admitted == 1 ? "it" : "them");
    }
}

/* Choosing the subjects */

static bool read_outline(Attempt *attempt, Module *module, Outline *out) {
    Arena *arena = attempt->arena;
    LoadedTexts loaded = {0};
    Bytes text;
    bool read = disk_read(attempt->disk, module_text(attempt, module), arena, &text);
    EACH (named, module->files) {
        if (named->loaded_as) {
            LoadedText script = {
                .name = named->loaded_as,
                .preloaded = words_contain(module_options(attempt, module)->scripts, named->loaded_as)};
            read = read && disk_read(attempt->disk, named->file, arena, &script.text);
            vec_push(arena, &loaded, script);
        }
    }
    *out = read ? outline_read(arena, module->coq_name->text, text, loaded)
                : (Outline){.problem = "it cannot be read"};
    if (out->problem) {
        diag_error(&module->diags, messages_place(attempt, module, out->problem_line, 1),
                   "cannot find the theorems of `%s`: %s", module->name->text, out->problem);
    }
    return !out->problem;
}

/* The translator writes these of its own accord. */
static bool has_no_record(const Declaration *declaration) {
    const char *name = qualified_base(declaration->name);
    return (declaration->kind == DECLARED_INSTANCE && text_starts_with(name, "Default__")) ||
           (declaration->kind == DECLARED_MODULE && strcmp(name, "Notations") == 0);
}

/* Whether a translation also holds Coq that someone wrote: in a preamble, a midamble or an edit. */
static bool find_translated(Survey *survey, Subject *subject) {
    Attempt *attempt = survey->attempt;
    Bytes bytes;
    Records records = {0};
    if (!product_load(attempt, subject->module, PRODUCT_REPORT, &bytes)) {
        attempt->lost = true;
        return false;
    }
    report_decode(attempt->arena, bytes, &records);
    uint32_t last = 0;
    EACH (record, records) {
        last = record->coq_last > last ? record->coq_last : last;
    }
    bool *is_translation = NEW_ARRAY(attempt->arena, bool, last + 1);
    EACH (record, records) {
        bool added = !record->line && record->role == ROLE_FUNCTION;
        for (uint32_t line = record->coq_first; !added && line && line <= record->coq_last; line++) {
            is_translation[line] = true;
        }
    }
    bool written = subject->module->admissions;
    EACH (declaration, subject->outline.declarations) {
        if ((declaration->line <= last && is_translation[declaration->line]) || has_no_record(declaration)) {
            set_add(attempt->arena, &subject->translated, declaration);
        } else {
            written = true;
        }
    }
    return written;
}

static bool may_have_theorems(Attempt *attempt, const Module *module) {
    if (module->coq || module->admissions) {
        return true;
    }
    Inputs inputs = inputs_of(attempt, module);
    return inputs.preamble.file || inputs.midamble.file || inputs.edits.count;
}

static void add_subject(Survey *survey, Module *module) {
    Arena *arena = survey->attempt->arena;
    Subject *subject = NEW(arena, Subject, .module = module);
    if (!read_outline(survey->attempt, module, &subject->outline) ||
        (!module->coq && !find_translated(survey, subject))) {
        return;
    }
    EACH (declaration, subject->outline.declarations) {
        map_put(arena, &subject->declarations, name_of(survey->names, declaration->name), declaration);
    }
    const char *library = module->coq_name->text;
    if (subject->outline.enclosures.count) {
        vec_push(arena, &subject->hearings,
                 NEW(arena, Hearing, module, inquiry_from_inside(arena, library, &subject->outline),
                     .inside = true));
    }
    vec_push(arena, &subject->hearings,
             NEW(arena, Hearing, .module = module,
                 .inquiry = inquiry_from_outside(arena, library, &subject->outline)));
    vec_push(arena, &survey->subjects, subject);
}

static int compare_subjects(const void *left, const void *right) {
    return name_compare((*(Subject *const *)left)->module->coq_name,
                        (*(Subject *const *)right)->module->coq_name);
}

/* Judging */

static uint32_t count_libraries(Attempt *attempt, Mappings mappings, const char *library) {
    Files found = {0};
    toolchain_find_libraries(attempt->arena, attempt->disk, mappings, &(Requirement){.name = library},
                             MATCH_EXACT, &found);
    return found.count;
}

static Provider provider_of(Providers *providers, const char *library) {
    const Survey *survey = (Survey *)providers;
    Attempt *attempt = survey->attempt;
    const Module *asker = survey->subjects.items[0]->module;
    Name name = name_of(attempt->names, library);
    const Module *module = modules_find(attempt, asker, name);
    module = module ? module : map_get(&attempt->catalog.own.by_coq_name, name);
    Mappings all = outside_mappings(module_setting(attempt, asker)->outside);
    uint32_t outside = count_libraries(attempt, all, library);
    if (module) {
        return module->origin == ORIGIN_BASE && !outside ? PROVIDER_BASE : PROVIDER_OTHER;
    }
    Mappings standard = VEC_SLICE(all, all.count - 1, all.count);
    return outside == 1 && count_libraries(attempt, standard, library) ? PROVIDER_COQ : PROVIDER_OTHER;
}

static const Declaration *find_declaration(const Survey *survey, const Subject *subject, Bytes name) {
    Name known = name_find(survey->names, name);
    return known ? map_get(&subject->declarations, known) : NULL;
}

/* For `f_obligation_1` or `f_equation` that is `f`, and for a copy the module that it was copied into. */
static const Declaration *find_maker(const Survey *survey, const Subject *subject, const char *name) {
    const Declaration *found = NULL;
    for (size_t length = strlen(name); length && !found; length--) {
        if (!name[length] || name[length] == '.' || name[length] == '_') {
            found = find_declaration(survey, subject, (Bytes){name, length});
        }
    }
    return found;
}

/* In a translation, the obligations and instances that stand for Haskell matter only if they are given up. */
static bool is_written(const Subject *subject, const Case *entry) {
    return subject->module->coq || entry->finding->admitted ||
           (entry->declaration ? !set_has(&subject->translated, entry->declaration)
                               : entry->finding->claim >= CLAIM_PROPOSITION);
}

static int compare_cases(const void *left, const void *right) {
    const Case *one = left;
    const Case *other = right;
    uint32_t line = one->declaration ? one->declaration->line : UINT32_MAX;
    uint32_t other_line = other->declaration ? other->declaration->line : UINT32_MAX;
    return line != other_line ? (line < other_line ? -1 : 1) : strcmp(one->theorem.name, other->theorem.name);
}

/* In the order of the file. The theorems live in `arena`. */
static Cases judge_subject(Survey *survey, const Subject *subject, Arena *arena) {
    Arena *scratch = survey->attempt->arena;
    Cases cases = {0};
    Set seen = {0};
    EACH (hearing, subject->hearings) {
        Findings findings = (*hearing)->failed ? (Findings){0} : inquiry_findings((*hearing)->inquiry);
        EACH (finding, findings) {
            Case entry = {.finding = *finding, .declaration = find_maker(survey, subject, (*finding)->name)};
            if (is_written(subject, &entry) &&
                judge_finding(survey->judge, *finding, arena, &entry.theorem) &&
                set_add(scratch, &seen, name_of(survey->names, (*finding)->name))) {
                vec_push(scratch, &cases, entry);
            }
        }
    }
    if (cases.count) {
        qsort(cases.items, cases.count, sizeof(Case), compare_cases);
    }
    return cases;
}

static bool is_listed(const Attempt *attempt, const Subject *subject) {
    return attempt->request->theorems && subject->module->target;
}

/* For `--proved`, it is enough that nothing wrong lies under all of a module's theorems together. */
static bool needs_exact_answers(Survey *survey, const Subject *subject) {
    Cases cases = survey->attempt->request->proved ? judge_subject(survey, subject, survey->attempt->arena)
                                                   : (Cases){0};
    EACH (entry, cases) {
        if (entry->theorem.status != PROOF_PROVED) {
            return true;
        }
    }
    return is_listed(survey->attempt, subject);
}

static bool hear_all(Run *run, Survey *survey) {
    Attempt *attempt = survey->attempt;
    Hearings all = {0};
    EACH (subject, survey->subjects) {
        vec_append(attempt->arena, &all, (*subject)->hearings);
    }
    if (!probing_run(run, all)) {
        return false;
    }
    survey->judge = judge_open(attempt->arena, &survey->providers);
    EACH (subject, survey->subjects) {
        EACH (hearing, (*subject)->hearings) {
            if (!(*hearing)->failed) {
                judge_hear(survey->judge, (*hearing)->inquiry, &(*subject)->outline);
            }
        }
    }
    judge_deliberate(survey->judge, attempt->project.own->config.assume,
                     (Span){.source = &(Source){.path = CONFIG_FILE}}, &attempt->diags);
    EACH (subject, survey->subjects) {
        bool exact = needs_exact_answers(survey, *subject);
        EACH (hearing, (*subject)->hearings) {
            (*hearing)->exact = exact;
        }
    }
    return probing_run(run, all);
}

/* Reporting */

static Span place_of(Attempt *attempt, const Subject *subject, const Case *entry) {
    const Declaration *declaration = entry->declaration;
    return messages_place(attempt, subject->module, declaration ? declaration->line : 0,
                          declaration ? declaration->column : 0);
}

static void refuse(Attempt *attempt, const Subject *subject, const Case *entry) {
    const Theorem *theorem = &entry->theorem;
    bool admitted = theorem->status == PROOF_ADMITTED;
    bool itself = false;
    Buffer causes = {.arena = attempt->arena};
    EACH (assumption, theorem->assumptions) {
        if (admitted ? assumption->kind != ASSUMPTION_ADMITTED : assumption->allowed) {
            continue;
        }
        itself = itself || (admitted && strcmp(assumption->name, theorem->name) == 0);
        buffer_format(&causes, "%s%s%s%s%s%s", causes.size ? ", " : "",
                      assumption->remark ? ""
                      : admitted         ? "it rests on the admitted "
                                         : "it rests on the axiom ",
                      assumption->name ? "`" : "", assumption->name ? assumption->name : "",
                      assumption->name ? assumption->remark ? "` " : "`" : "",
                      assumption->remark ? assumption->remark : "");
    }
    /* The errors of a test or a benchmark may be excused, and these must not be. */
    Diags *diags = subject->module->incidental ? &attempt->diags : &subject->module->diags;
    diag_error(diags, place_of(attempt, subject, entry), "`%s` is not proved: %s", theorem->name,
               itself || !causes.size ? "it is admitted" : buffer_text(&causes));
}

static void list(Survey *survey, const Subject *subject, Case *entry, Outcome *out) {
    Attempt *attempt = survey->attempt;
    Arena *arena = out->diags.arena;
    Span place = place_of(attempt, subject, entry);
    entry->theorem.module = arena_string(arena, subject->module->name->text);
    entry->theorem.path = arena_string(arena, place.source->path);
    entry->theorem.line = place.line;
    entry->theorem.caveats = caveats_find(survey->caveats, subject->module, entry->finding, arena);
    vec_push(arena, &out->theorems, entry->theorem);
}

void survey_theorems(Run *run, const Trust *trust, Outcome *out) {
    Attempt *attempt = run->attempt;
    Survey survey = {.providers = {provider_of},
                     .attempt = attempt,
                     .names = name_table_new(attempt->arena),
                     .caveats = caveats_index(trust)};
    EACH (module, attempt->modules) {
        if (is_compiled(attempt, *module) && may_have_theorems(attempt, *module)) {
            add_subject(&survey, *module);
        }
    }
    if (!survey.subjects.count) {
        return;
    }
    qsort(survey.subjects.items, survey.subjects.count, sizeof(Subject *), compare_subjects);
    if (!hear_all(run, &survey)) {
        return;
    }
    EACH (subject, survey.subjects) {
        Cases cases = judge_subject(&survey, *subject, out->diags.arena);
        EACH (entry, cases) {
            if (attempt->request->proved && entry->theorem.status != PROOF_PROVED) {
                refuse(attempt, *subject, entry);
            }
            if (is_listed(attempt, *subject)) {
                list(&survey, *subject, entry, out);
            }
        }
    }
}
