#include "daemon/build/verify.h"

#include "support/file.h"
#include "support/process.h"
#include "support/words.h"

#include <poll.h>

static void await_process(Pass *pass, Process *process) {
    while (!process_advance(process)) {
        struct pollfd descriptors[] = {{pass->observer->descriptor, POLLIN, 0},
                                       {process->pipes[STREAM_OUTPUT], POLLIN, 0},
                                       {process->pipes[STREAM_ERROR], POLLIN, 0}};
        poll(descriptors, COUNT_OF(descriptors), -1);
        if (descriptors[0].revents && pass->observer->attend(pass->observer)) {
            pass->interrupted = true;
            process_kill(process);
        }
    }
}

static Strings command_line(Pass *pass, const char *coqchk, Strings libraries) {
    Arena *arena = pass->arena;
    Strings arguments = VEC_OF(arena, Strings, coqchk, "-silent");
    if (words_contain(pass->project.own->coq.arguments, "-impredicative-set")) {
        vec_push(arena, &arguments, "-impredicative-set");
    }
    Mappings mappings = project_load_path(arena, &pass->project);
    EACH (mapping, mappings) {
        if (file_is_folder(mapping->folder)) {
            mapping_add_flags(arena, mapping, ".", &arguments);
        }
    }
    EACH (library, libraries) {
        vec_push(arena, &arguments, "-norec"); /* Outside libraries are the user's to trust. */
        vec_push(arena, &arguments, *library);
    }
    return arguments;
}

void verify_libraries(Pass *pass) {
    Arena *arena = pass->arena;
    Strings libraries = {0};
    EACH (module, pass->modules) {
        if ((*module)->compilation.state == STEP_DONE && (*module)->coq_name) {
            vec_push(arena, &libraries, (*module)->coq_name->text);
        }
    }
    if (!libraries.count) {
        return;
    }
    const char *coqchk = toolchain_find_checker(arena, &pass->toolchain);
    if (!coqchk) {
        diag_error(&pass->diags, (Span){0}, "cannot find coqchk beside coqc or in $PATH");
        pass->status = STATUS_BAD_SETUP;
        return;
    }
    Process process;
    if (!process_start(arena, ".", command_line(pass, coqchk, libraries), &process)) {
        diag_error(&pass->diags, (Span){0}, "cannot run %s: %s", coqchk, file_error(arena));
        return;
    }
    pass->observer->progress(
        pass->observer, (Progress){pass->plan.finished.count, pass->plan.steps.count + 1, "running coqchk"});
    await_process(pass, &process);
    if (process.exit_code) {
        diag_error(&pass->diags, (Span){0}, "coqchk rejects the libraries: %s%s",
                   buffer_text(&process.text[STREAM_ERROR]), buffer_text(&process.text[STREAM_OUTPUT]));
    }
}
