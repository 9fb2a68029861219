#include "translate/types/reading.h"

static void follow(Checker *checker, Extensions extensions) {
    checker->scoped_variables = extension_on(extensions, EXTENSION_SCOPED_TYPE_VARIABLES);
    checker->overloaded_strings = extension_on(extensions, EXTENSION_OVERLOADED_STRINGS);
}

Reading reading_begin(Checker *checker, Extensions extensions) {
    follow(checker, extensions);
    checker->locals.count = 0;
    /* An edition leaves alone the extensions that were named. */
    extensions_apply(&extensions, "Haskell2010");
    const bool assumed =
        checker->scoped_variables && !extension_on(extensions, EXTENSION_SCOPED_TYPE_VARIABLES);
    return (Reading){.may_retry = assumed && !checker->unit->failure,
                     .before = *checker->unit,
                     .wanted_count = checker->wanteds.count,
                     .group_count = checker->local_groups.count};
}

static void restore_verdict(Unit *unit, const Unit *earlier) {
    const Types metas = unit->metas;
    *unit = *earlier;
    unit->metas = metas;
}

bool reading_again(Checker *checker, Reading *reading) {
    Unit *unit = checker->unit;
    if (unit->failure && reading->may_retry && !reading->retried) {
        reading->retried = true;
        reading->first = *unit;
        restore_verdict(unit, &reading->before);
        EACH (local, checker->locals) {
            (*local)->type = NULL;
            map_put(checker->scratch, &checker->variables, *local, NULL);
        }
        checker->wanteds.count = reading->wanted_count;
        checker->local_groups.count = reading->group_count;
        checker->scoped_variables = false;
        return true;
    }
    if (reading->retried && (unit->failure || unit->problem)) {
        restore_verdict(unit, &reading->first);
    }
    follow(checker, checker->module->extensions);
    return false;
}
