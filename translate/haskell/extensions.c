#include "translate/haskell/extensions.h"

#include "support/suggest.h"
#include "support/text.h"

#include <string.h>

#define BIT(name) (UINT64_C(1) << EXTENSION_##name)
#define EVERY_EDITION                                                                                        \
    (BIT(IMPLICIT_PRELUDE) | BIT(MONOMORPHISM_RESTRICTION) | BIT(FIELD_SELECTORS) | BIT(STAR_IS_TYPE))
#define NO_EDITION (EVERY_EDITION | BIT(SCOPED_TYPE_VARIABLES) | BIT(NEWTYPE_DERIVING) | BIT(BINARY_LITERALS))
#define GHC2021 (NO_EDITION | BIT(POLY_KINDS))

enum { WORD_ON, WORD_NAMED };
_Static_assert(EXTENSION_COUNT <= 64, "each extension is a bit of one word");

typedef struct {
    const char *name;
    uint64_t own;
    uint64_t implied_on, implied_off; /* The `No` form does not undo these. */
} Switch;

static const Switch EDITIONS[] = {
    {"Haskell98", .own = EVERY_EDITION | BIT(N_PLUS_K_PATTERNS)},
    {"Haskell2010", .own = EVERY_EDITION},
    {"GHC2021", .own = GHC2021},
    {"GHC2024", .own = GHC2021 | BIT(DATA_KINDS) | BIT(MONO_LOCAL_BINDS) | BIT(LAMBDA_CASE)},
};

static const Switch SWITCHES[] = {
    {"ApplicativeDo", .own = BIT(APPLICATIVE_DO)},
    {"Arrows", .own = BIT(ARROWS)},
    {"BinaryLiterals", .own = BIT(BINARY_LITERALS)},
    {"BlockArguments", .own = BIT(BLOCK_ARGUMENTS)},
    {"CPP", .own = BIT(CPP)},
    {"DataKinds", .own = BIT(DATA_KINDS)},
    {"DeriveAnyClass", .own = BIT(DERIVE_ANY_CLASS)},
    {"DoRec", .own = BIT(RECURSIVE_DO)},
    {"DuplicateRecordFields", .own = BIT(DUPLICATE_RECORD_FIELDS)},
    {"ExtendedDefaultRules", .own = BIT(EXTENDED_DEFAULT_RULES)},
    {"ExtendedLiterals", .own = BIT(EXTENDED_LITERALS)},
    {"FieldSelectors", .own = BIT(FIELD_SELECTORS)},
    {"GADTs", .implied_on = BIT(MONO_LOCAL_BINDS)},
    {"GeneralisedNewtypeDeriving", .own = BIT(NEWTYPE_DERIVING)},
    {"GeneralizedNewtypeDeriving", .own = BIT(NEWTYPE_DERIVING)},
    {"HexFloatLiterals", .own = BIT(HEX_FLOAT_LITERALS)},
    {"ImplicitParams", .own = BIT(IMPLICIT_PARAMS)},
    {"ImplicitPrelude", .own = BIT(IMPLICIT_PRELUDE)},
    {"IncoherentInstances", .own = BIT(INCOHERENT_INSTANCES)},
    {"LambdaCase", .own = BIT(LAMBDA_CASE)},
    {"LexicalNegation", .own = BIT(LEXICAL_NEGATION)},
    {"LinearTypes", .own = BIT(LINEAR_TYPES)},
    {"MagicHash", .own = BIT(MAGIC_HASH)},
    {"MonadComprehensions", .own = BIT(MONAD_COMPREHENSIONS)},
    {"MonoLocalBinds", .own = BIT(MONO_LOCAL_BINDS)},
    {"MonomorphismRestriction", .own = BIT(MONOMORPHISM_RESTRICTION)},
    {"MultilineStrings", .own = BIT(MULTILINE_STRINGS)},
    {"NPlusKPatterns", .own = BIT(N_PLUS_K_PATTERNS)},
    {"NamedWildCards", .own = BIT(NAMED_WILDCARDS)},
    {"NegativeLiterals", .own = BIT(NEGATIVE_LITERALS)},
    {"NumDecimals", .own = BIT(NUM_DECIMALS)},
    {"OrPatterns", .own = BIT(OR_PATTERNS)},
    {"OverlappingInstances", .own = BIT(OVERLAPPING_INSTANCES)},
    {"OverloadedLabels", .own = BIT(OVERLOADED_LABELS)},
    {"OverloadedLists", .own = BIT(OVERLOADED_LISTS)},
    {"OverloadedRecordDot", .own = BIT(RECORD_DOT)},
    {"OverloadedRecordUpdate", .own = BIT(RECORD_UPDATE)},
    {"OverloadedStrings", .own = BIT(OVERLOADED_STRINGS)},
    {"PatternSignatures", .own = BIT(SCOPED_TYPE_VARIABLES)},
    {"PatternSynonyms", .own = BIT(PATTERN_SYNONYMS)},
    {"PolyKinds", .own = BIT(POLY_KINDS)},
    {"QualifiedDo", .own = BIT(QUALIFIED_DO)},
    {"QuasiQuotes", .own = BIT(QUASI_QUOTES)},
    {"RebindableSyntax", .own = BIT(REBINDABLE_SYNTAX), .implied_off = BIT(IMPLICIT_PRELUDE)},
    {"RecursiveDo", .own = BIT(RECURSIVE_DO)},
    {"RequiredTypeArguments", .own = BIT(REQUIRED_TYPE_ARGUMENTS)},
    {"ScopedTypeVariables", .own = BIT(SCOPED_TYPE_VARIABLES)},
    {"StarIsType", .own = BIT(STAR_IS_TYPE)},
    {"StaticPointers", .own = BIT(STATIC_POINTERS)},
    {"Strict", .own = BIT(STRICT)},
    {"TemplateHaskell", .own = BIT(TEMPLATE_HASKELL), .implied_on = BIT(TEMPLATE_QUOTES)},
    {"TemplateHaskellQuotes", .own = BIT(TEMPLATE_QUOTES)},
    {"TransformListComp", .own = BIT(TRANSFORM_LIST_COMP)},
    {"TypeFamilies", .implied_on = BIT(MONO_LOCAL_BINDS)},
    {"TypeFamilyDependencies", .implied_on = BIT(MONO_LOCAL_BINDS)},
    {"TypeInType", .implied_on = BIT(DATA_KINDS) | BIT(POLY_KINDS)},
    {"UnboxedSums", .own = BIT(UNBOXED_SUMS)},
    {"UnboxedTuples", .own = BIT(UNBOXED_TUPLES)},
    {"UnicodeSyntax", .own = BIT(UNICODE_SYNTAX)},
    {"UnliftedDatatypes", .implied_on = BIT(DATA_KINDS)},
};

/* These only let GHC accept more programs, or fewer, or change when it evaluates. */
static const char IGNORED[] =
    " AllowAmbiguousTypes AlternativeLayoutRule AlternativeLayoutRuleTransitional AutoDeriveTypeable"
    " BangPatterns CApiFFI CUSKs ConstrainedClassMethods ConstraintKinds DatatypeContexts DeepSubsumption"
    " DefaultSignatures DeriveDataTypeable DeriveFoldable DeriveFunctor DeriveGeneric DeriveLift"
    " DeriveTraversable DerivingStrategies DerivingVia DisambiguateRecordFields DoAndIfThenElse EmptyCase"
    " EmptyDataDecls EmptyDataDeriving ExistentialQuantification ExplicitForAll ExplicitLevelImports"
    " ExplicitNamespaces FlexibleContexts FlexibleInstances ForeignFunctionInterface FunctionalDependencies"
    " GADTSyntax GHCForeignImportPrim ImplicitStagePersistence ImportQualifiedPost ImpredicativeTypes"
    " InstanceSigs InterruptibleFFI JavaScriptFFI KindSignatures LiberalTypeSynonyms ListTuplePuns"
    " MonadFailDesugaring MonoPatBinds MultiParamTypeClasses MultiWayIf NamedDefaults NamedFieldPuns"
    " NondecreasingIndentation NullaryTypeClasses NumericUnderscores PackageImports"
    " ParallelArrays ParallelListComp PartialTypeSignatures PatternGuards PolymorphicComponents"
    " PostfixOperators QuantifiedConstraints Rank2Types RankNTypes RecordPuns RecordWildCards RelaxedLayout"
    " RelaxedPolyRec RoleAnnotations Safe StandaloneDeriving StandaloneKindSignatures StrictData"
    " TraditionalRecordSyntax Trustworthy TupleSections TypeAbstractions TypeApplications TypeData"
    " TypeOperators TypeSynonymInstances UndecidableInstances UndecidableSuperClasses UnliftedFFITypes"
    " UnliftedNewtypes Unsafe ViewPatterns ";

bool extension_on(Extensions extensions, Extension extension) {
    return extensions.bits[WORD_ON] >> extension & 1;
}

Extensions extensions_default(void) {
    return (Extensions){.bits = {[WORD_ON] = NO_EDITION}};
}

Extensions extensions_unite(Extensions left, Extensions right) {
    return (Extensions){.bits = {[WORD_ON] = left.bits[WORD_ON] | right.bits[WORD_ON],
                                 [WORD_NAMED] = left.bits[WORD_NAMED] | right.bits[WORD_NAMED]}};
}

static const Switch *find_switch(const Switch *table, size_t count, const char *name) {
    for (size_t i = 0; i < count; i++) {
        if (strcmp(table[i].name, name) == 0) {
            return &table[i];
        }
    }
    return NULL;
}

static bool is_ignored(const char *name) {
    const size_t length = strlen(name);
    if (length == 0 || strchr(name, ' ')) {
        return false;
    }
    for (const char *at = strstr(IGNORED, name); at; at = strstr(at + 1, name)) {
        if (at[-1] == ' ' && at[length] == ' ') {
            return true;
        }
    }
    return false;
}

static void set_named(Extensions *extensions, uint64_t on, uint64_t off) {
    extensions->bits[WORD_ON] = (extensions->bits[WORD_ON] | on) & ~off;
    extensions->bits[WORD_NAMED] |= on | off;
}

bool extensions_apply(Extensions *extensions, const char *name) {
    const Switch *found = find_switch(EDITIONS, COUNT_OF(EDITIONS), name);
    if (found) {
        const uint64_t named = extensions->bits[WORD_NAMED];
        extensions->bits[WORD_ON] = (extensions->bits[WORD_ON] & named) | (found->own & ~named);
        return true;
    }
    found = find_switch(SWITCHES, COUNT_OF(SWITCHES), name);
    if (found) {
        set_named(extensions, found->own | found->implied_on, found->implied_off);
        return true;
    }
    if (is_ignored(name)) {
        return true;
    }
    if (!text_starts_with(name, "No")) {
        return false;
    }
    const char *positive = name + strlen("No");
    found = find_switch(SWITCHES, COUNT_OF(SWITCHES), positive);
    if (found) {
        set_named(extensions, 0, found->own);
    }
    return found || is_ignored(positive);
}

const char *extensions_explain_unknown(Arena *arena, const char *name) {
    NameTable *names = name_table_new(arena);
    Names known = {0};
    for (size_t i = 0; i < COUNT_OF(EDITIONS); i++) {
        vec_push(arena, &known, name_of(names, EDITIONS[i].name));
    }
    for (size_t i = 0; i < COUNT_OF(SWITCHES); i++) {
        vec_push(arena, &known, name_of(names, SWITCHES[i].name));
    }
    for (const char *word = IGNORED + 1; *word; word = strchr(word, ' ') + 1) {
        vec_push(arena, &known, name_intern(names, (Bytes){word, strcspn(word, " ")}));
    }
    const char *sign = text_starts_with(name, "No") && !text_starts_with(name, "Non") ? "No" : "";
    const Name near = suggest_closest(name_of(names, name + strlen(sign)), known);
    return arena_format(arena, "unknown language extension `%s`%s", name,
                        near ? arena_format(arena, "; did you mean `%s%s`?", sign, near->text) : "");
}
