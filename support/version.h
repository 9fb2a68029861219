/* version.h: which hs2coq this is. The Makefile generates the definitions. */
#pragma once

extern const char version_number[];
/* A digest of the programs' sources. Translations are keyed on it, and a daemon serves only its like. */
extern const char version_build[];
