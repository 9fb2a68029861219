/* wildcard.h: git's patterns for paths, as gitignore(5) gives them. Bytes are characters. */
#pragma once

#include <stdbool.h>

/* A malformed pattern matches nothing. The time is polynomial, however many stars there are. */
bool wildcard_matches(const char *pattern, const char *path, bool ignore_case);
