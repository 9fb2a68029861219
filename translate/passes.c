/* A pass either analyses or rewrites. An analysis records what it finds, in entities and audit records, and
 * changes no term. A pass works on the whole module, or on one definition at a time; neighbours of that
 * second kind all run on a definition while it is in the processor's cache, and share `program->scratch`. */
#include "translate/passes.h"

#include "translate/dispatch/dispatch.h"
#include "translate/dispatch/reach.h"
#include "translate/dump.h"
#include "translate/elaborate/comparison.h"
#include "translate/elaborate/model.h"
#include "translate/elaborate/render.h"
#include "translate/entities/interface.h"
#include "translate/finish/assemble.h"
#include "translate/finish/availability.h"
#include "translate/finish/compaction.h"
#include "translate/finish/convert.h"
#include "translate/finish/defaults.h"
#include "translate/finish/polykinds.h"
#include "translate/finish/universes.h"
#include "translate/finish/uses.h"
#include "translate/finish/wrapping.h"
#include "translate/front_end.h"
#include "translate/lint/lint.h"
#include "translate/recursion/endless.h"
#include "translate/recursion/recursion.h"
#include "translate/totality/axioms.h"
#include "translate/totality/calls.h"

#include <string.h>

typedef enum { ANALYSES, REWRITES } Effect;

typedef struct {
    const char *name;
    Effect effect;
    const char *summary;
    void (*module)(Program *program);
    void (*definition)(Program *program, Definition *definition);
    bool needs_success; /* It does not run after an error, which the passes before it can go past. */
    bool ends_typing;   /* From here on, names need not carry their types. */
} Pass;

static void write_interface(Program *program) {
    program->output->interface = interface_encode(program->world);
}

/* clang-format off */
static const Pass PASSES[] = {
    {"parse", REWRITES, "decoding, literate text, CPP, layout and grammar", .module = front_end_parse},
    {"resolve", REWRITES, "gives each name its entity, applies fixities, copies class defaults",
     .module = front_end_resolve},
    {"polykinds", ANALYSES, "the kinds that edits make general", .module = polykinds_declare},
    {"declare", ANALYSES, "kinds, and the types of constructors, methods and instances",
     .module = front_end_declare},
    {"derive", REWRITES, "writes derived instances", .module = front_end_derive},
    {"name", ANALYSES, "gives each entity its name in Coq", .module = program_assign_names},
    {"infer", ANALYSES, "the type of each binding, and the type arguments of each name",
     .module = front_end_infer},
    {"lower", REWRITES, "Haskell to Gallina, with the edits that concern one definition",
     .module = front_end_lower},
    {"reach", ANALYSES, "the calls, through dictionaries, of methods that have no field", .module = reach_analyse},
    {"dispatch", REWRITES, "gives such a call the instance's own method", .module = dispatch_calls},
    {"endless", REWRITES, "bounds endless lists", .module = endless_bound},
    {"availability", REWRITES, "makes an axiom of what needs something that Coq will not have",
     .module = availability_enforce},
    {"calls", ANALYSES, "what each definition may call, and what is known of the numbers that it passes",
     .module = calls_summarise},
    {"collapse", REWRITES, "applies `collapse let`", .module = recursion_collapse},
    {"sources", ANALYSES, "keeps the bodies that importers may inline", .module = recursion_keep_sources},
    {"untie", REWRITES, "takes instances out of cycles", .module = recursion_untie},
    {"recursion", REWRITES, "picks the fixpoint for each recursive group", .module = recursion_resolve},
    {"unfoldings", ANALYSES, "encodes the bodies that importers may inline or unfold",
     .module = recursion_write_unfoldings},
    {"fixpoints", REWRITES, "writes `Fixpoint` sentences and `struct` annotations", .module = recursion_finish},
    {"wrapping", REWRITES, "makes conversions to `Word` wrap around", .module = wrapping_convert},
    {"universes", REWRITES, "turns off the universe check where Haskell needs that", .module = universes_relax,
     .needs_success = true},
    {"defaults", REWRITES, "gives partial functions their Default constraints", .module = defaults_provide},
    {"kinds", REWRITES, "gives functions and instances the variables of those kinds", .module = polykinds_generalise},
    {"axioms", ANALYSES, "looks for a value of each axiom's type", .definition = axioms_note_inhabited},
    {"instances", ANALYSES, "records the instances that each definition rests on",
     .definition = uses_note_instances},
    {"elaborate", ANALYSES, "finds the dictionary for each constraint", .definition = elaborate_definition},
    {"model", ANALYSES, "decides which types and dictionaries Coq would not find by itself",
     .definition = model_decide},
    {"copy", ANALYSES, "for `--verify`, makes a fully explicit copy", .definition = comparison_copy},
    {"render", REWRITES, "writes those types and dictionaries", .definition = render_readable,
     .ends_typing = true},
    {"proxies", REWRITES, "states the type of a constructor of a general kind", .definition = polykinds_state_types},
    {"convert", REWRITES, "replaces Haskell's types by Gallina", .definition = convert_types},
    {"sorts", REWRITES, "states the kind where Coq would take it for Set", .definition = polykinds_state_kinds},
    {"uses", ANALYSES, "records the names that each definition rests on", .definition = uses_note_names},
    {"paragraph", ANALYSES, "gathers the sentences that stay together", .definition = assemble_paragraph},
    {"compact", REWRITES, "holds them in less memory until they are printed", .definition = compaction_run},
    {"print", ANALYSES, "order, imports, names of locals and layout", .module = assemble_file},
    {"drop", REWRITES, "drops the sentences, now that their text is written", .module = compaction_drop},
    {"report", ANALYSES, "encodes the source map and the audit records", .module = assemble_report},
    {"interface", ANALYSES, "encodes what importers need", .module = write_interface},
};
/* clang-format on */

bool translate_describe_pass(uint32_t position, PassDescription *out) {
    if (position >= COUNT_OF(PASSES)) {
        return false;
    }
    *out = (PassDescription){PASSES[position].name, PASSES[position].summary,
                             PASSES[position].effect == REWRITES};
    return true;
}

static bool is_dumped(const Program *program, const Pass *pass) {
    return program->input->dump_after && strcmp(program->input->dump_after, pass->name) == 0;
}

static bool leaves_types(const Pass *pass) {
    const Pass *earlier = PASSES;
    while (earlier <= pass && !earlier->ends_typing) {
        earlier++;
    }
    return earlier > pass;
}

/* `before` is the definition's fingerprint from before an analysis. */
static void lint_after(Program *program, const Pass *pass, Definition *definition, uint64_t before) {
    if (pass->effect == REWRITES) {
        lint_definition(program, definition, pass->name, leaves_types(pass));
    } else if (lint_fingerprint(definition) != before) {
        lint_report_change(program, definition, pass->name);
    }
}

static void run_on_module(Program *program, const Pass *pass, Buffer *dump) {
    const uint32_t count = program->input->lint ? program->definitions.count : 0;
    uint64_t *before = NEW_ARRAY(program->arena, uint64_t, count);
    for (uint32_t i = 0; i < count && pass->effect == ANALYSES; i++) {
        before[i] = lint_fingerprint(program->definitions.items[i]);
    }
    pass->module(program);
    if (!program->stopped && is_dumped(program, pass)) {
        dump_module(dump, program);
    }
    for (uint32_t i = 0; program->input->lint && i < program->definitions.count; i++) {
        lint_after(program, pass, program->definitions.items[i], i < count ? before[i] : 0);
    }
}

static void run_on_definitions(Program *program, const Pass *first, const Pass *end, Buffer *dump) {
    EACH (definition, program->definitions) {
        arena_clear(program->scratch);
        for (const Pass *pass = first; pass < end; pass++) {
            const uint64_t before = program->input->lint ? lint_fingerprint(*definition) : 0;
            pass->definition(program, *definition);
            if (is_dumped(program, pass)) {
                dump_definition(dump, program, *definition);
            }
            if (program->input->lint) {
                lint_after(program, pass, *definition, before);
            }
        }
    }
}

void passes_run(Program *program) {
    const uint32_t error_count = program->diags->error_count;
    const Pass *const last = PASSES + COUNT_OF(PASSES);
    Buffer dump = {.arena = program->arena};
    for (const Pass *pass = PASSES, *end; pass < last && !program->stopped; pass = end) {
        end = pass + 1;
        if (pass->needs_success && program->diags->error_count > error_count) {
            program->stopped = true;
        } else if (pass->module) {
            run_on_module(program, pass, &dump);
        } else {
            while (end < last && end->definition) {
                end++;
            }
            run_on_definitions(program, pass, end, &dump);
        }
    }
    recursion_close(program);
    program->output->dump = buffer_bytes(&dump);
}
