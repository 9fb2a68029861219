#include "support/terminal.h"

#include "support/file.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

enum { USUAL_WIDTH = 80 };

bool terminal_is_live(void) {
    const char *kind = getenv("TERM");
    return isatty(STDERR_FILENO) && !(kind && strcmp(kind, "dumb") == 0);
}

void terminal_print_diags(const Diags *diags, const char *prefix) {
    if (!diags->list.count) {
        return;
    }
    const char *no_colour = getenv("NO_COLOR");
    bool colour = terminal_is_live() && !(no_colour && *no_colour);
    Arena *arena = arena_open();
    Buffer out = {.arena = arena};
    EACH (each, diags->list) {
        Diag diag = *each;
        diag.path =
            diag.path && *diag.path != '/' ? arena_format(arena, "%s%s", prefix, diag.path) : diag.path;
        diag_render(&out, &diag, colour);
    }
    file_write_all(STDERR_FILENO, buffer_bytes(&out));
    arena_close(arena);
}

void terminal_print_error(const char *format, ...) {
    Diags diags = {.arena = arena_open()};
    va_list arguments;
    va_start(arguments, format);
    diag_error(&diags, (Span){0}, "%s", arena_vformat(diags.arena, format, arguments));
    va_end(arguments);
    terminal_print_diags(&diags, "");
    arena_close(diags.arena);
}

void terminal_show_line(const char *text) {
    struct winsize size;
    int width = ioctl(STDERR_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col ? size.ws_col : USUAL_WIDTH;
    fprintf(stderr, "\r%.*s\033[K", width - 1, text);
}
