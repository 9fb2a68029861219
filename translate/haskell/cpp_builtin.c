#include "translate/haskell/cpp_builtin.h"

#include "support/text.h"

#include <string.h>

typedef struct {
    const char *name;
    int version[4];
} Package;

static const Package PACKAGES[] = {
    {"Cabal", {3, 4, 1, 0}},        {"array", {0, 5, 4, 0}},        {"base", {4, 15, 1, 0}},
    {"binary", {0, 8, 8, 0}},       {"bytestring", {0, 10, 12, 1}}, {"containers", {0, 6, 4, 1}},
    {"deepseq", {1, 4, 5, 0}},      {"directory", {1, 3, 6, 2}},    {"exceptions", {0, 10, 4, -1}},
    {"filepath", {1, 4, 2, 1}},     {"ghc", {9, 0, 2, -1}},         {"ghc_bignum", {1, 1, -1, -1}},
    {"ghc_boot", {9, 0, 2, -1}},    {"ghc_boot_th", {9, 0, 2, -1}}, {"ghc_compact", {0, 1, 0, 0}},
    {"ghc_heap", {9, 0, 2, -1}},    {"ghc_prim", {0, 7, 0, -1}},    {"ghci", {9, 0, 2, -1}},
    {"haskeline", {0, 8, 2, -1}},   {"hpc", {0, 6, 1, 0}},          {"integer_gmp", {1, 1, -1, -1}},
    {"mtl", {2, 2, 2, -1}},         {"parsec", {3, 1, 14, 0}},      {"pretty", {1, 1, 3, 6}},
    {"process", {1, 6, 13, 2}},     {"stm", {2, 5, 0, 0}},          {"template_haskell", {2, 17, 0, 0}},
    {"terminfo", {0, 4, 1, 5}},     {"text", {1, 2, 5, 0}},         {"time", {1, 9, 3, -1}},
    {"transformers", {0, 5, 6, 2}}, {"unix", {2, 7, 2, 2}},         {"xhtml", {3000, 2, 2, 1}},
};

static const char *const COMPILER_DEFINES[] = {
    "__GLASGOW_HASKELL__=900",
    "__GLASGOW_HASKELL_FULL_VERSION__=\"9.0.2\"",
    "__GLASGOW_HASKELL_PATCHLEVEL1__=2",
    "MIN_VERSION_GLASGOW_HASKELL(a,b,c,d)=((a)*100+(b)<900||(a)*100+(b)==900&&((c)<2||(c)==2&&(d)<=0))",
    "__GLASGOW_HASKELL_TH__",
    "__IO_MANAGER_MIO__",
    "__SSE__",
    "__SSE2__",
    "linux_BUILD_OS",
    "linux_HOST_OS",
    "x86_64_BUILD_ARCH",
    "x86_64_HOST_ARCH",
};

Strings cpp_builtin_defines(Arena *arena) {
    Strings defines = {0};
    for (size_t i = 0; i < COUNT_OF(COMPILER_DEFINES); i++) {
        vec_push(arena, &defines, COMPILER_DEFINES[i]);
    }
    return defines;
}

static const Package *find_package(const char *name, const char *prefix) {
    for (size_t i = 0; text_starts_with(name, prefix) && i < COUNT_OF(PACKAGES); i++) {
        if (strcmp(PACKAGES[i].name, name + strlen(prefix)) == 0) {
            return &PACKAGES[i];
        }
    }
    return NULL;
}

const char *cpp_builtin_package_macro(Arena *arena, const char *name) {
    const Package *package = find_package(name, "MIN_VERSION_");
    if (package) {
        const int *version = package->version;
        return arena_format(arena, "%s(a,b,c) ((a)<%d||(a)==%d&&((b)<%d||(b)==%d&&(c)<=%d))", name,
                            version[0], version[0], version[1], version[1], version[2] < 0 ? 0 : version[2]);
    }
    package = find_package(name, "VERSION_");
    if (!package) {
        return NULL;
    }
    Buffer text = {.arena = arena};
    buffer_format(&text, "%s \"%d", name, package->version[0]);
    for (size_t i = 1; i < COUNT_OF(package->version) && package->version[i] >= 0; i++) {
        buffer_format(&text, ".%d", package->version[i]);
    }
    buffer_add_char(&text, '"');
    return buffer_text(&text);
}

typedef enum {
    GROUP_C_TYPES = 1 << 0,
    GROUP_HASKELL_TYPES = 1 << 1,
    GROUP_PLATFORM = 1 << 2,
    GROUP_SYSTEM = 1 << 3,
    GROUP_SIGNALS = 1 << 4,
    GROUP_BYTECODES = 1 << 5,
} Group;

static const struct {
    const char *name;
    unsigned groups;
} HEADERS[] = {
    {"MachDeps.h", GROUP_C_TYPES | GROUP_HASKELL_TYPES},
    {"ghcautoconf.h", GROUP_C_TYPES},
    {"ghcplatform.h", GROUP_PLATFORM},
    {"ghcconfig.h", GROUP_C_TYPES | GROUP_PLATFORM},
    {"HsBaseConfig.h", GROUP_SYSTEM},
    {"EventConfig.h", GROUP_SYSTEM},
    {"rts/Signals.h", GROUP_SIGNALS},
    {"rts/Bytecodes.h", GROUP_BYTECODES},
    /* What these two define is always defined. */
    {"ghcversion.h", 0},
    {"cabal_macros.h", 0},
};

/* Each word of `names`, after each word of `prefixes`, is defined as `value`. With no value, the words are
 * numbered from 1. */
static const struct {
    Group group;
    const char *prefixes, *names, *value;
} DEFINITIONS[] = {
    {GROUP_C_TYPES, "SIZEOF_ ALIGNMENT_", "CHAR UNSIGNED_CHAR INT8_T UINT8_T", "1"},
    {GROUP_C_TYPES, "SIZEOF_ ALIGNMENT_", "SHORT UNSIGNED_SHORT INT16_T UINT16_T", "2"},
    {GROUP_C_TYPES, "SIZEOF_ ALIGNMENT_", "INT UNSIGNED_INT FLOAT INT32_T UINT32_T", "4"},
    {GROUP_C_TYPES, "SIZEOF_ ALIGNMENT_",
     "LONG UNSIGNED_LONG LONG_LONG UNSIGNED_LONG_LONG DOUBLE VOID_P INT64_T UINT64_T", "8"},
    {GROUP_C_TYPES, "", "TABLES_NEXT_TO_CODE", "1"},
    {GROUP_HASKELL_TYPES, "SIZEOF_ ALIGNMENT_", "INT8 WORD8", "1"},
    {GROUP_HASKELL_TYPES, "SIZEOF_ ALIGNMENT_", "INT16 WORD16", "2"},
    {GROUP_HASKELL_TYPES, "SIZEOF_ ALIGNMENT_", "INT32 WORD32 HSCHAR HSFLOAT", "4"},
    {GROUP_HASKELL_TYPES, "SIZEOF_ ALIGNMENT_",
     "INT64 WORD64 HSINT HSWORD HSDOUBLE HSPTR HSFUNPTR HSSTABLEPTR", "8"},
    {GROUP_HASKELL_TYPES, "", "WORD_SIZE_IN_BITS", "64"},
    {GROUP_HASKELL_TYPES, "", "WORD_SIZE_IN_BITS_FLOAT", "64.0"},
    {GROUP_HASKELL_TYPES, "", "TAG_BITS", "3"},
    {GROUP_HASKELL_TYPES, "", "TAG_MASK", "7"},
    {GROUP_PLATFORM, "", "GHC_STAGE", "2"},
    {GROUP_PLATFORM, "BUILD_ HOST_", "ARCH", "\"x86_64\""},
    {GROUP_PLATFORM, "BUILD_ HOST_", "OS", "\"linux\""},
    {GROUP_PLATFORM, "BUILD_ HOST_", "VENDOR", "\"unknown\""},
    {GROUP_PLATFORM, "x86_64_unknown_linux_", "BUILD HOST", "1"},
    {GROUP_SYSTEM, "HAVE_",
     "CLOCK_GETTIME EPOLL EVENTFD FLOCK LANGINFO_H OFD_LOCKING POLL SIGNAL_H TERMIOS_H UNSETENV", "1"},
    {GROUP_SYSTEM, "", "SIZEOF_STRUCT_MD5CONTEXT", "88"},
    {GROUP_SYSTEM, "HTYPE_", "CHAR SIGNED_CHAR", "Int8"},
    {GROUP_SYSTEM, "HTYPE_", "BOOL CC_T UNSIGNED_CHAR", "Word8"},
    {GROUP_SYSTEM, "HTYPE_", "SHORT", "Int16"},
    {GROUP_SYSTEM, "HTYPE_", "UNSIGNED_SHORT", "Word16"},
    {GROUP_SYSTEM, "HTYPE_", "INT CLOCKID_T KEY_T PID_T SIG_ATOMIC_T WCHAR_T", "Int32"},
    {GROUP_SYSTEM, "HTYPE_", "UNSIGNED_INT GID_T ID_T MODE_T SOCKLEN_T SPEED_T TCFLAG_T UID_T USECONDS_T",
     "Word32"},
    {GROUP_SYSTEM, "HTYPE_",
     "LONG LONG_LONG BLKCNT_T BLKSIZE_T CLOCK_T INTMAX_T INTPTR_T OFF_T PTRDIFF_T SSIZE_T SUSECONDS_T TIME_T",
     "Int64"},
    {GROUP_SYSTEM, "HTYPE_",
     "UNSIGNED_LONG UNSIGNED_LONG_LONG DEV_T INO_T NFDS_T NLINK_T RLIM_T SIZE_T UINTMAX_T UINTPTR_T",
     "Word64"},
    {GROUP_SYSTEM, "HTYPE_", "FLOAT", "Float"},
    {GROUP_SYSTEM, "HTYPE_", "DOUBLE", "Double"},
    {GROUP_SYSTEM, "CONST_", "SIGINT", "2"},
    {GROUP_SYSTEM, "CONST_", "O_BINARY", "0"},
    {GROUP_SIGNALS, "STG_SIG_", "DFL", "(-1)"},
    {GROUP_SIGNALS, "STG_SIG_", "IGN", "(-2)"},
    {GROUP_SIGNALS, "STG_SIG_", "ERR", "(-3)"},
    {GROUP_SIGNALS, "STG_SIG_", "HAN", "(-4)"},
    {GROUP_SIGNALS, "STG_SIG_", "RST", "(-5)"},
    {GROUP_BYTECODES, "bci_",
     "STKCHECK PUSH_L PUSH_LL PUSH_LLL PUSH8 PUSH16 PUSH32 PUSH8_W PUSH16_W PUSH32_W PUSH_G PUSH_ALTS "
     "PUSH_ALTS_P PUSH_ALTS_N PUSH_ALTS_F PUSH_ALTS_D PUSH_ALTS_L PUSH_ALTS_V PUSH_PAD8 PUSH_PAD16 "
     "PUSH_PAD32 PUSH_UBX8 PUSH_UBX16 PUSH_UBX32 PUSH_UBX PUSH_APPLY_N PUSH_APPLY_F PUSH_APPLY_D "
     "PUSH_APPLY_L PUSH_APPLY_V PUSH_APPLY_P PUSH_APPLY_PP PUSH_APPLY_PPP PUSH_APPLY_PPPP "
     "PUSH_APPLY_PPPPP PUSH_APPLY_PPPPPP UNUSED SLIDE ALLOC_AP ALLOC_AP_NOUPD ALLOC_PAP MKAP MKPAP UNPACK "
     "PACK TESTLT_I TESTEQ_I TESTLT_F TESTEQ_F TESTLT_D TESTEQ_D TESTLT_P TESTEQ_P CASEFAIL JMP CCALL "
     "SWIZZLE ENTER RETURN RETURN_P RETURN_N RETURN_F RETURN_D RETURN_L RETURN_V BRK_FUN TESTLT_W TESTEQ_W",
     NULL},
    {GROUP_BYTECODES, "bci_", "FLAG_LARGE_ARGS", "0x8000"},
    {GROUP_BYTECODES, "", "INTERP_STACK_CHECK_THRESH", "50"},
};

static Bytes take_word(const char **words) {
    const Bytes word = {*words, strcspn(*words, " ")};
    *words += word.size + ((*words)[word.size] == ' ');
    return word;
}

static void define_each(Buffer *out, Bytes prefix, const char *names, const char *value) {
    for (size_t number = 1; *names; number++) {
        const Bytes name = take_word(&names);
        buffer_add_text(out, "#define ");
        buffer_add(out, prefix.data, prefix.size);
        buffer_add(out, name.data, name.size);
        buffer_add_char(out, ' ');
        buffer_add_text(out, value ? value : arena_decimal(out->arena, number));
        buffer_add_char(out, '\n');
    }
}

static const char *header_text(Arena *arena, unsigned groups) {
    Buffer text = {.arena = arena};
    for (size_t i = 0; i < COUNT_OF(DEFINITIONS); i++) {
        if (DEFINITIONS[i].group & groups) {
            const char *prefixes = DEFINITIONS[i].prefixes;
            do {
                define_each(&text, take_word(&prefixes), DEFINITIONS[i].names, DEFINITIONS[i].value);
            } while (*prefixes);
        }
    }
    return buffer_text(&text);
}

const char *cpp_builtin_header(Arena *arena, const char *name) {
    for (size_t i = 0; i < COUNT_OF(HEADERS); i++) {
        if (strcmp(HEADERS[i].name, name) == 0) {
            return header_text(arena, HEADERS[i].groups);
        }
    }
    return NULL;
}
