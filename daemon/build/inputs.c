#include "daemon/build/inputs.h"

#include "daemon/build/facts.h"
#include "support/version.h"

Inputs inputs_of(Pass *pass, const Module *module) {
    return unit_inputs(pass->arena, pass->disk, &pass->project, module->haskell, module->name, module->coq);
}

static void add_file_fact(Pass *pass, Buffer *facts, Input input, const char *role) {
    if (input.file) {
        facts_add(facts, (Fact){FACT_FILE, input.path, role, disk_digest(pass->disk, input.file)});
    }
}

Bytes inputs_facts(Pass *pass, const Module *module, const Inputs *inputs, Buffer *facts) {
    TranslateInput settings = inputs->settings;
    unsigned switches = settings.recursion << 4U | (unsigned)settings.dependency << 3U |
                        (unsigned)settings.in_base << 2U | (unsigned)settings.handwritten << 1U |
                        settings.strict;
    facts->size = 0;
    add_file_fact(pass, facts, inputs->source, NULL);
    EACH (edits, inputs->edits) {
        add_file_fact(pass, facts, *edits, NULL);
    }
    add_file_fact(pass, facts, inputs->preamble, "preamble");
    add_file_fact(pass, facts, inputs->midamble, "midamble");
    add_file_fact(pass, facts, inputs->base_edits, NULL);
    facts_add(facts, (Fact){.kind = FACT_SETTINGS,
                            .digest = digest_mix_number(module->haskell->dialect->digest, switches)});
    facts_add(facts, (Fact){.kind = FACT_TRANSLATOR, .digest = digest_of(bytes_of(version_build))});
    return buffer_bytes(facts);
}

Digest inputs_digest(Pass *pass, const Module *module) {
    Inputs inputs = inputs_of(pass, module);
    return digest_of(inputs_facts(pass, module, &inputs, &(Buffer){.arena = pass->arena}));
}
