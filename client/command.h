/* command.h: a parsed command line, and the table of commands. */
#pragma once

#include "daemon/build/request.h"

typedef enum {
    OPTION_JOBS = 1 << 0,
    OPTION_NO_COQ = 1 << 1,
    OPTION_TOTAL = 1 << 2,
    OPTION_JSON = 1 << 3,
    OPTION_DOT = 1 << 4,
    OPTION_SINCE = 1 << 5,
    OPTION_CHECK = 1 << 6,
    OPTION_WAIT = 1 << 7,
    OPTION_NO_CACHE = 1 << 8,
    OPTION_VERIFY = 1 << 9,
    OPTION_PROVED = 1 << 10,
    OPTION_VERBOSE = 1 << 11,
} Option;

typedef struct {
    Arena *arena;
    const char *root;    /* It is also the current folder. NULL for a command that has no project. */
    const char *to_root; /* From where the user is: "" or some `../`. */
    unsigned options;
    Strings operands;
    Request request; /* With what the options and operands set. */
} Invocation;

typedef enum {
    OPERANDS_NONE,
    OPERANDS_MODULES,
    OPERANDS_MODULE,
    OPERANDS_WORD,
    OPERANDS_RAW, /* The command reads all its arguments itself, and has no project. */
} Operands;

typedef struct {
    const char *name;
    Status (*run)(Invocation *invocation);
    unsigned options;
    Operands operands;
    const char *synopsis, *summary, *details;
} Command;

const Command *command_find(const char *name);
/* Prints what is wrong, if anything is. */
bool command_parse(const Command *command, Strings arguments, Invocation *out);
/* The overview if `command` is NULL. */
const char *command_help(Arena *arena, const Command *command);
