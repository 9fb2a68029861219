#include "daemon/build/verify.h"

#include "daemon/build/compilation_run.h"
#include "daemon/build/renderings.h"
#include "support/file.h"
#include "support/process.h"
#include "support/words.h"

#include <poll.h>

static void await_process(Attempt *attempt, Process *process) {
    while (!process_advance(process)) {
        struct pollfd descriptors[] = {{attempt->observer->descriptor, POLLIN, 0},
                                       {process->pipes[STREAM_OUTPUT], POLLIN, 0},
                                       {process->pipes[STREAM_ERROR], POLLIN, 0}};
        poll(descriptors, COUNT_OF(descriptors), -1);
        if (descriptors[0].revents && attempt->observer->attend(attempt->observer)) {
            attempt->interrupted = true;
            process_kill(process);
        }
    }
}

static Strings command_line(Attempt *attempt, const char *coqchk, Strings libraries) {
    Arena *arena = attempt->arena;
    Strings arguments = VEC_OF(arena, Strings, coqchk, "-silent");
    if (words_contain(attempt->project.own->coq.arguments, "-impredicative-set")) {
        vec_push(arena, &arguments, "-impredicative-set");
    }
    if (attempt->project.own->coq.library) {
        vec_push(arena, &arguments, "-coqlib");
        vec_push(arena, &arguments, attempt->project.own->coq.library);
    }
    Mappings mappings = project_load_path(arena, &attempt->project);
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

void verify_libraries(Run *run) {
    Attempt *attempt = run->attempt;
    Arena *arena = attempt->arena;
    Strings libraries = {0};
    renderings_compare(run);
    EACH (module, attempt->modules) {
        if ((*module)->compilation.state == STEP_DONE && (*module)->coq_name) {
            vec_push(arena, &libraries, (*module)->coq_name->text);
        }
    }
    if (!libraries.count || attempt_must_stop(attempt)) {
        return;
    }
    const char *coqchk = toolchain_find_checker(arena, &attempt->toolchain);
    if (!coqchk) {
        diag_error(&attempt->diags, (Span){0}, "cannot find coqchk beside coqc or in $PATH");
        attempt->status = STATUS_BAD_SETUP;
        return;
    }
    Process process;
    if (!process_start(arena, ".", command_line(attempt, coqchk, libraries), &process)) {
        diag_error(&attempt->diags, (Span){0}, "cannot run %s: %s", coqchk, file_error(arena));
        return;
    }
    attempt->observer->progress(
        attempt->observer,
        (Progress){attempt->plan.finished.count, attempt->plan.steps.count + 1, "running coqchk"});
    await_process(attempt, &process);
    if (process.exit_code && !attempt->interrupted) {
        EACH (module, attempt->modules) { /* It does not say which. */
            if ((*module)->compilation.state == STEP_DONE && (*module)->coq_name) {
                compilation_refute(run, *module);
            }
        }
        diag_error(&attempt->diags, (Span){0}, "coqchk rejects the libraries: %s%s",
                   buffer_text(&process.text[STREAM_ERROR]), buffer_text(&process.text[STREAM_OUTPUT]));
    }
}
