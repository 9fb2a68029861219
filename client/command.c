#include "client/command.h"

#include "client/doctor.h"
#include "client/housekeeping.h"
#include "client/queries.h"
#include "client/translate.h"
#include "support/path.h"
#include "support/terminal.h"

#include <string.h>

static const Command commands[] = {
    {"build", run_build,
     OPTION_JOBS | OPTION_NO_COQ | OPTION_TOTAL | OPTION_PROVED | OPTION_JSON | OPTION_NO_CACHE |
         OPTION_VERIFY | OPTION_VERBOSE,
     OPERANDS_MODULES,
     "[MODULE...] [-j N] [--no-coq] [--total] [--proved] [--verbose] [--json] [--no-cache] [--verify]",
     "translate and check what is stale",
     "  MODULE      build only this module, or this file, and what it needs\n"
     "  -j N        run N jobs at once (default: one for each processor)\n"
     "  --no-coq    only translate\n"
     "  --total     fail on a partial, deferred or fuelled definition, or an axiom, that no edit asked for\n"
     "  --proved    fail unless every theorem is proved: see `hs2coq theorems`\n"
     "  --verbose   list every warning, and not just each root cause\n"
     "  --json      print the result as one JSON object\n"
     "  --no-cache  build everything, neither reading nor writing any cache\n"
     "  --verify    build everything from source, replace what the cache holds, have Coq confirm\n"
     "              the types and instances, and run coqchk\n"
     "\nexamples:\n  hs2coq build\n  hs2coq build Data.Queue --no-coq\n"},
    {"stale", run_stale, OPTION_NO_COQ | OPTION_SINCE | OPTION_CHECK | OPTION_JSON, OPERANDS_MODULES,
     "[MODULE...] [--no-coq] [--since REV] [--check] [--json]", "list what a build may redo, and why",
     "  --no-coq     consider only translations\n"
     "  --since REV  list what the changes since that git revision affect, built or not\n"
     "  --check      exit with 1 if anything is listed\n"
     "  --json       print one JSON object\n"
     "\nexample:\n  hs2coq stale --since origin/main\n"},
    {"why", run_why, OPTION_NO_COQ | OPTION_SINCE, OPERANDS_MODULE, "MODULE [--no-coq] [--since REV]",
     "show the chain from a changed file to a module", "example:\n  hs2coq why QueueProofs\n"},
    {"graph", run_graph, OPTION_DOT | OPTION_JSON, OPERANDS_MODULES, "[MODULE...] [--dot|--json]",
     "print what each module needs", "example:\n  hs2coq graph --dot | dot -Tsvg > graph.svg\n"},
    {"audit", run_audit, OPTION_JOBS | OPTION_JSON, OPERANDS_MODULES, "[MODULE...] [--json]",
     "show what each definition rests on",
     "A definition is total, partial, fuelled, deferred, an axiom or skipped: the worst of all that it "
     "uses.\n"
     "\nexample:\n  hs2coq audit | grep -v '^total'\n"},
    {"theorems", run_theorems, OPTION_JOBS | OPTION_JSON | OPTION_VERBOSE, OPERANDS_MODULES,
     "[MODULE...] [-j N] [--verbose] [--json]", "build, and show what each theorem rests on",
     "A line has the verdict, the theorem, what it rests on, and the Haskell definitions in its statement\n"
     "that are not total.\n\n"
     "  admitted  it, or something under it, is admitted\n"
     "  assumes   it rests on an axiom that is not allowed, or on a check that was turned off\n"
     "  proved    neither\n"
     "\nexample:\n  hs2coq theorems | grep -v '^proved'\n"},
    {"coqflags", run_coqflags, 0, OPERANDS_NONE, "", "print the load-path flags for coqc",
     "The flags are quoted for a shell.\n\nexample:\n  eval coqc \"$(hs2coq coqflags)\" /tmp/Scratch.v\n"},
    {"translate", run_translate, 0, OPERANDS_RAW, "[OPTION...] FILE...",
     "translate files once, with hs-to-coq's flags",
     "  -o, --output DIR       write DIR/A/B.v and DIR/A/B.h2ci (default: standard output)\n"
     "  -e, --edits FILE       repeatable; earlier files win\n"
     "  -p, --preamble FILE    Coq text to put before the `Require`s\n"
     "  -m, --midamble FILE    Coq text to put between the types and the values\n"
     "  -R, --recursive        also write the imported modules that are found as source (default)\n"
     "  -N, --nonrecursive     write only the files that are named\n"
     "  -S, --strict           fail on a definition that cannot be translated (default)\n"
     "  -P, --permissive       make it an axiom instead\n"
     "  -i, --import-dir DIR   where to find imported sources\n"
     "  -I, --include-dir DIR  where to find included headers\n"
     "  -X EXT, -D NAME[=TEXT] a language extension; a macro\n"
     "  --iface-dir DIR        where to find the .h2ci files of imports\n"
     "  --dependency-dir DIR   with -o, write DIR/A.B.mk for make\n"
     "  --ghc ARG              one argument for GHC, of which -X, -D, -I and -i count\n"
     "  --ghc-tree DIR         the same as -i DIR/compiler\n"
     "  --modules FILE         a list of inputs, under -d, --modules-dir DIR\n"
     "  --recursion MODE       deferred (default), fuel or reject\n"
     "  --compat NAME          none (default), or hs-to-coq for its term shapes\n"
     "  --dump-after PASS      print each named file as that pass leaves it; `help` lists the passes\n"
     "  --parse-only           only check the syntax\n"
     "  --no-base              turn the built-in edits off\n"
     "\nexample:\n  hs2coq translate -e edits -N -o lib src/Queue.hs\n"},
    {"status", run_status, OPTION_WAIT | OPTION_VERBOSE, OPERANDS_NONE, "[--wait [--verbose]]",
     "ask the daemon how it is doing",
     "  --wait     return once all earlier changes are built, with that build's exit status\n"
     "  --verbose  list every warning of that build\n"},
    {"stop", run_stop, 0, OPERANDS_NONE, "", "end the daemon", ""},
    {"init", run_init, 0, OPERANDS_NONE, "", "write hs2coq.ini, and a _CoqProject for your editor",
     "An existing hs2coq.ini is left alone, and an existing _CoqProject only gains lines.\n"},
    {"doctor", run_doctor, 0, OPERANDS_NONE, "", "check Coq, the caches and the rest of the set-up", ""},
    {"clean", run_clean, 0, OPERANDS_NONE, "", "remove _hs2coq/; the cache stays", ""},
    {"cache", run_cache, 0, OPERANDS_WORD, "stats|gc|verify|path", "look after the cache",
     "  stats   show its size and contents\n"
     "  gc      forget projects that are gone, and evict down to `max_size`\n"
     "  verify  check every entry and remove the damaged ones; exit with 1 if there were any\n"
     "  path    print where its database is\n"},
};

static const struct {
    const char *name;
    Option option;
} options[] = {
    {"-j", OPTION_JOBS},           {"--jobs", OPTION_JOBS},         {"--no-coq", OPTION_NO_COQ},
    {"--total", OPTION_TOTAL},     {"--json", OPTION_JSON},         {"--dot", OPTION_DOT},
    {"--since", OPTION_SINCE},     {"--check", OPTION_CHECK},       {"--wait", OPTION_WAIT},
    {"--verify", OPTION_VERIFY},   {"--no-cache", OPTION_NO_CACHE}, {"--proved", OPTION_PROVED},
    {"--verbose", OPTION_VERBOSE},
};

const Command *command_find(const char *name) {
    for (size_t i = 0; i < COUNT_OF(commands); i++) {
        if (strcmp(name, commands[i].name) == 0) {
            return &commands[i];
        }
    }
    return NULL;
}

const char *command_help(Arena *arena, const Command *command) {
    Buffer out = {.arena = arena};
    if (command) {
        buffer_format(&out, "usage: hs2coq %s %s\n\n%s: %s.\n%s%s", command->name, command->synopsis,
                      command->name, command->summary, *command->details ? "\n" : "", command->details);
        return buffer_text(&out);
    }
    buffer_add_text(&out,
                    "usage: hs2coq COMMAND [OPTION...]\n\n"
                    "Translates a project's Haskell to Coq, and checks it with the proofs beside it.\n\n");
    for (size_t i = 0; i < COUNT_OF(commands); i++) {
        buffer_format(&out, "  %-11s%s\n", commands[i].name, commands[i].summary);
    }
    buffer_add_text(
        &out, "\n`hs2coq COMMAND --help` lists a command's options; `hs2coq --version` names this build.\n"
              "Exit status: 0 for success, 1 if the build or check failed, 2 for wrong usage or set-up.\n"
              "\nexample:\n"
              "  hs2coq init && hs2coq build   # in a folder of .hs and .v files\n"
              "  hs2coqd watch .               # rebuild on every save\n");
    return buffer_text(&out);
}

/* Reads the option at `*index`, and moves past a separate value. */
static bool parse_option(const Command *command, Strings arguments, uint32_t *index, Invocation *out) {
    const char *argument = arguments.items[*index];
    size_t length = argument[1] == '-' ? strcspn(argument, "=") : 2;
    const char *value = argument[length] ? argument + length + (argument[1] == '-') : NULL;
    unsigned option = 0;
    for (size_t i = 0; i < COUNT_OF(options); i++) {
        option |= bytes_equal((Bytes){argument, length}, bytes_of(options[i].name))
                      ? options[i].option & command->options
                      : 0;
    }
    bool takes_value = option & (OPTION_JOBS | OPTION_SINCE);
    if (takes_value && !value && *index + 1 < arguments.count) {
        value = arguments.items[++*index];
    }
    if (!option || takes_value != (value != NULL)) {
        terminal_print_error("%s `%s`; see `hs2coq %s --help`",
                             option && takes_value ? "no value after" : "unknown option", argument,
                             command->name);
        return false;
    }
    out->options |= option;
    out->request.since = option == OPTION_SINCE ? value : out->request.since;
    return option != OPTION_JOBS || request_set_jobs(&out->request, value);
}

static bool check_combination(const Command *command, const Invocation *invocation) {
    static const struct {
        unsigned options;
        const char *names;
    } conflicts[] = {{OPTION_DOT | OPTION_JSON, "`--dot` and `--json`"},
                     {OPTION_VERIFY | OPTION_NO_COQ, "`--verify` and `--no-coq`"},
                     {OPTION_PROVED | OPTION_NO_COQ, "`--proved` and `--no-coq`"}};
    for (size_t i = 0; i < COUNT_OF(conflicts); i++) {
        if ((invocation->options & conflicts[i].options) == conflicts[i].options) {
            terminal_print_error("%s cannot go together", conflicts[i].names);
            return false;
        }
    }
    uint32_t wanted = command->operands == OPERANDS_NONE ? 0 : 1;
    if (command->operands != OPERANDS_MODULES && invocation->operands.count != wanted) {
        terminal_print_error("usage: hs2coq %s %s", command->name, command->synopsis);
        return false;
    }
    return true;
}

/* The engine runs in the root, so it gets a file by its full path. */
static const char *name_module(Arena *arena, const char *operand) {
    static const char *const extensions[] = {".hs", ".lhs", ".v"};
    const char *real = text_is_among(path_extension(operand), extensions, COUNT_OF(extensions))
                           ? path_real(arena, operand)
                           : NULL;
    return real ? real : operand;
}

bool command_parse(const Command *command, Strings arguments, Invocation *out) {
    if (command->operands == OPERANDS_RAW) {
        out->operands = arguments;
        return true;
    }
    for (uint32_t i = 0; i < arguments.count; i++) {
        const char *argument = arguments.items[i];
        if (argument[0] != '-' || !argument[1]) {
            vec_push(out->arena, &out->operands, argument);
            vec_push(out->arena, &out->request.modules, name_module(out->arena, argument));
        } else if (!parse_option(command, arguments, &i, out)) {
            return false;
        }
    }
    out->request.no_coq = out->options & OPTION_NO_COQ;
    out->request.total = out->options & OPTION_TOTAL;
    out->request.proved = out->options & OPTION_PROVED;
    return check_combination(command, out);
}
