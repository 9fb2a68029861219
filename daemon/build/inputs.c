#include "daemon/build/inputs.h"

#include "daemon/build/facts.h"
#include "support/version.h"

Inputs inputs_of(Attempt *attempt, const Module *module) {
    Inputs inputs = unit_inputs(attempt->arena, attempt->disk, &attempt->project, module->haskell,
                                module->name, module->coq);
    inputs.header_name = module->header_name;
    inputs.library = module->header_name ? module->name : NULL;
    return inputs;
}

static void add_file_fact(Attempt *attempt, Buffer *facts, Input input, const char *role) {
    if (input.file) {
        facts_add(facts, (Fact){FACT_FILE, input.path, role, disk_digest(attempt->disk, input.file)});
    }
}

Bytes inputs_facts(Attempt *attempt, const Module *module, const Inputs *inputs, Buffer *facts) {
    TranslateInput settings = inputs->settings;
    unsigned switches = (unsigned)settings.in_library << 12U | settings.compat << 8U |
                        settings.recursion << 4U | (unsigned)settings.dependency << 3U |
                        (unsigned)settings.in_base << 2U | (unsigned)settings.handwritten << 1U |
                        settings.strict;
    facts->size = 0;
    add_file_fact(attempt, facts, inputs->source, NULL);
    EACH (edits, inputs->edits) {
        add_file_fact(attempt, facts, *edits, NULL);
    }
    add_file_fact(attempt, facts, inputs->preamble, "preamble");
    add_file_fact(attempt, facts, inputs->midamble, "midamble");
    add_file_fact(attempt, facts, inputs->base_edits, NULL);
    add_file_fact(attempt, facts, inputs->exports, NULL);
    Digest digest = digest_mix_number(module->haskell->dialect->digest, switches);
    facts_add(facts,
              (Fact){.kind = FACT_SETTINGS,
                     .digest = inputs->library ? digest_mix_text(digest, inputs->library->text) : digest});
    facts_add(facts, (Fact){.kind = FACT_TRANSLATOR, .digest = digest_of(bytes_of(version_build))});
    return buffer_bytes(facts);
}

Digest inputs_digest(Attempt *attempt, const Module *module) {
    Inputs inputs = inputs_of(attempt, module);
    return digest_of(inputs_facts(attempt, module, &inputs, &(Buffer){.arena = attempt->arena}));
}
