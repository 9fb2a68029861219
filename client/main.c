/* hs2coq: the command-line client. */
#include "client/command.h"
#include "daemon/project/layout.h"
#include "support/file.h"
#include "support/path.h"
#include "support/process.h"
#include "support/terminal.h"
#include "support/version.h"
#include "support/words.h"

#include <stdio.h>
#include <string.h>

static bool enter_project(Invocation *invocation) {
    Arena *arena = invocation->arena;
    const char *here = path_real(arena, ".");
    invocation->root = here ? layout_enter_root(arena, here) : NULL;
    if (!invocation->root) {
        terminal_print_error("cannot find the current folder: %s", file_error(arena));
        return false;
    }
    Buffer to_root = {.arena = arena};
    for (; strcmp(here, invocation->root) != 0; here = path_folder(arena, here)) {
        buffer_add_text(&to_root, "../");
    }
    invocation->to_root = buffer_text(&to_root);
    return true;
}

static Status dispatch(Arena *arena, Strings arguments) {
    if (!arguments.count) {
        fputs(command_help(arena, NULL), stderr);
        return STATUS_BAD_SETUP;
    }
    if (words_contain(arguments, "--version")) {
        printf("hs2coq %s (build %.12s)\n", version_number, version_build);
        return STATUS_SUCCESS;
    }
    const Command *command = command_find(arguments.items[0]);
    bool help_first = strcmp(arguments.items[0], "help") == 0;
    if (help_first || words_contain(arguments, "--help") || words_contain(arguments, "-h")) {
        fputs(command_help(arena,
                           help_first && arguments.count > 1 ? command_find(arguments.items[1]) : command),
              stdout);
        return STATUS_SUCCESS;
    }
    if (!command) {
        terminal_print_error("unknown command `%s`; see `hs2coq --help`", arguments.items[0]);
        return STATUS_BAD_SETUP;
    }
    Invocation invocation = {.arena = arena, .to_root = ""};
    if (!command_parse(command, VEC_SLICE(arguments, 1, arguments.count), &invocation) ||
        (command->operands != OPERANDS_RAW && !enter_project(&invocation))) {
        return STATUS_BAD_SETUP;
    }
    return command->run(&invocation);
}

int main(int count, char **values) {
    process_keep_freed_memory();
    Arena *arena = arena_open();
    Strings arguments = {0};
    for (int i = 1; i < count; i++) {
        vec_push(arena, &arguments, values[i]);
    }
    Status status = dispatch(arena, arguments);
    if (fflush(stdout) != 0 || ferror(stdout)) {
        terminal_print_error("cannot write the output: %s", file_error(arena));
        status = STATUS_BAD_SETUP;
    }
    arena_close(arena);
    return (int)status;
}
