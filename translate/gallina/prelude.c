#include "translate/gallina/prelude.h"

#include <stdlib.h>
#include <string.h>

/* The binary numbers come into scope with the notation for literals. */
typedef enum { DATATYPES, LOGIC, SPECIF, PEANO, WF, NUMBERS } Library;

typedef struct {
    const char *name;
    Library library;
    bool constructor;
} PreludeName;

/* In byte order. */
static const PreludeName prelude[] = {
    {"Acc", WF, false},
    {"Acc_intro", WF, true},
    {"CompOpp", DATATYPES, false},
    {"Empty_set", DATATYPES, false},
    {"Eq", DATATYPES, true},
    {"False", LOGIC, false},
    {"False_rect", LOGIC, false},
    {"Fix", WF, false},
    {"Gt", DATATYPES, true},
    {"I", LOGIC, true},
    {"ID", DATATYPES, false},
    {"Lt", DATATYPES, true},
    {"N", NUMBERS, false},
    {"N0", NUMBERS, true},
    {"None", DATATYPES, true},
    {"Npos", NUMBERS, true},
    {"O", DATATYPES, true},
    {"S", DATATYPES, true},
    {"Some", DATATYPES, true},
    {"True", LOGIC, false},
    {"Z", NUMBERS, false},
    {"Z0", NUMBERS, true},
    {"Zneg", NUMBERS, true},
    {"Zpos", NUMBERS, true},
    {"absurd", LOGIC, false},
    {"all", LOGIC, false},
    {"and", LOGIC, false},
    {"andb", DATATYPES, false},
    {"app", DATATYPES, false},
    {"bool", DATATYPES, false},
    {"comparison", DATATYPES, false},
    {"conj", LOGIC, true},
    {"cons", DATATYPES, true},
    {"curry", DATATYPES, false},
    {"eq", LOGIC, false},
    {"eq_rect", LOGIC, false},
    {"eq_refl", LOGIC, true},
    {"eq_sym", LOGIC, false},
    {"eq_trans", LOGIC, false},
    {"eq_true", DATATYPES, false},
    {"error", SPECIF, false},
    {"ex", LOGIC, false},
    {"ex2", LOGIC, false},
    {"ex_intro", LOGIC, true},
    {"ex_intro2", LOGIC, true},
    {"except", SPECIF, false},
    {"exist", SPECIF, true},
    {"exist2", SPECIF, true},
    {"existT", SPECIF, true},
    {"existT2", SPECIF, true},
    {"f_equal", LOGIC, false},
    {"false", DATATYPES, true},
    {"fst", DATATYPES, false},
    {"ge", PEANO, false},
    {"gt", PEANO, false},
    {"id", DATATYPES, false},
    {"idProp", DATATYPES, false},
    {"identity", DATATYPES, false},
    {"identity_refl", DATATYPES, true},
    {"iff", LOGIC, false},
    {"implb", DATATYPES, false},
    {"inhabited", LOGIC, false},
    {"inhabits", LOGIC, true},
    {"inl", DATATYPES, true},
    {"inleft", SPECIF, true},
    {"inr", DATATYPES, true},
    {"inright", SPECIF, true},
    {"is_eq_true", DATATYPES, true},
    {"is_true", DATATYPES, false},
    {"le", PEANO, false},
    {"le_S", PEANO, true},
    {"le_n", PEANO, true},
    {"left", SPECIF, true},
    {"length", DATATYPES, false},
    {"list", DATATYPES, false},
    {"lt", PEANO, false},
    {"max", PEANO, false},
    {"min", PEANO, false},
    {"minus", PEANO, false},
    {"mult", PEANO, false},
    {"nat", DATATYPES, false},
    {"negb", DATATYPES, false},
    {"nil", DATATYPES, true},
    {"not", LOGIC, false},
    {"option", DATATYPES, false},
    {"option_map", DATATYPES, false},
    {"or", LOGIC, false},
    {"or_introl", LOGIC, true},
    {"or_intror", LOGIC, true},
    {"orb", DATATYPES, false},
    {"pair", DATATYPES, true},
    {"plus", PEANO, false},
    {"positive", NUMBERS, false},
    {"pred", PEANO, false},
    {"prod", DATATYPES, false},
    {"proj1", LOGIC, false},
    {"proj1_sig", SPECIF, false},
    {"proj2", LOGIC, false},
    {"proj2_sig", SPECIF, false},
    {"projT1", SPECIF, false},
    {"projT2", SPECIF, false},
    {"refl_equal", LOGIC, true},
    {"refl_id", DATATYPES, true},
    {"right", SPECIF, true},
    {"sig", SPECIF, false},
    {"sig2", SPECIF, false},
    {"sigT", SPECIF, false},
    {"sigT2", SPECIF, false},
    {"snd", DATATYPES, false},
    {"sum", DATATYPES, false},
    {"sumbool", SPECIF, false},
    {"sumor", SPECIF, false},
    {"true", DATATYPES, true},
    {"tt", DATATYPES, true},
    {"uncurry", DATATYPES, false},
    {"unique", LOGIC, false},
    {"unit", DATATYPES, false},
    {"value", SPECIF, false},
    {"well_founded", WF, false},
    {"xH", NUMBERS, true},
    {"xI", NUMBERS, true},
    {"xO", NUMBERS, true},
    {"xorb", DATATYPES, false},
};

static int compare_with_entry(const void *text, const void *entry) {
    return strcmp(text, ((const PreludeName *)entry)->name);
}

static const PreludeName *find(Name name) {
    return bsearch(name->text, prelude, COUNT_OF(prelude), sizeof *prelude, compare_with_entry);
}

const char *prelude_library(Name name) {
    static const char *const libraries[] = {
        [DATATYPES] = "Coq.Init.Datatypes", [LOGIC] = "Coq.Init.Logic", [SPECIF] = "Coq.Init.Specif",
        [PEANO] = "Coq.Init.Peano",         [WF] = "Coq.Init.Wf",       [NUMBERS] = "Coq.Numbers.BinNums",
    };
    const PreludeName *entry = find(name);
    return entry ? libraries[entry->library] : NULL;
}

bool prelude_is_constructor(Name name) {
    const PreludeName *entry = find(name);
    return entry && entry->constructor;
}
