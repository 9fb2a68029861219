#include "translate/finish/finish.h"

#include "translate/finish/convert.h"
#include "translate/finish/defaults.h"
#include "translate/finish/explicit.h"
#include "translate/finish/universes.h"
#include "translate/finish/uses.h"

void finish_definitions(Program *program) {
    universes_excuse(program);
    defaults_provide(program);
    /* The other steps need only one definition, so they all run while that is in the processor's cache. */
    Speller *speller = explicit_new(program);
    EACH (definition, program->definitions) {
        arena_clear(program->scratch);
        uses_note_instances(program, *definition);
        explicit_spell(speller, *definition);
        convert_types(program, *definition);
        uses_note_names(program, *definition);
    }
}
