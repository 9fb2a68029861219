/* terminal.h: writing for people. */
#pragma once

#include "support/diag.h"

/* Whether standard error is a terminal that can redraw a line. */
bool terminal_is_live(void);
/* Writes to standard error, in colour on a live terminal unless $NO_COLOR is set. Relative paths get
 * `prefix`. */
void terminal_print_diags(const Diags *diags, const char *prefix);
void terminal_print_error(const char *format, ...) __attribute__((format(printf, 1, 2)));
/* Redraws the last line of standard error, cut to the width; "" clears it. */
void terminal_show_line(const char *text);
