# `make` builds build/bin/hs2coq and build/bin/hs2coqd, and installs nothing. See README.md for the rest.

VERSION := 0.1.0
BUILD ?= build
CFLAGS ?= -O2 -g
WARNINGS := -Wall -Wextra -Wshadow -Wconversion -Wstrict-prototypes -Wmissing-prototypes -Wformat=2 \
            -Wwrite-strings -Wvla -Werror
LANGUAGE = -std=gnu11 -D_GNU_SOURCE -I. -I$(BUILD) -pthread
ALL_CFLAGS = $(LANGUAGE) $(WARNINGS) $(CPPFLAGS) $(CFLAGS)
# libgit2 and libcurl are missing here because they are loaded on first use: see support/library.h.
LIBS := -Wl,--as-needed -lsqlite3 -lzstd -lxxhash -ljansson -linih -linotifytools -lutf8proc -lmd -ldl -lm

FOLDERS := client daemon cache translate support
files_in = $(sort $(shell find $(1) -name '$(2)' -not -path '*/_hs2coq/*' 2>/dev/null))
objects_in = $(patsubst %.c,$(BUILD)/obj/%.o,$(filter-out %/main.c,$(call files_in,$(1),*.c)))
ARCHIVES := $(FOLDERS:%=$(BUILD)/lib%.a)
PROGRAMS := $(BUILD)/bin/hs2coq $(BUILD)/bin/hs2coqd

.PHONY: all clean lint format
.SECONDARY:
.DELETE_ON_ERROR:
all: $(PROGRAMS)

$(BUILD)/obj/%.o: %.c
	@mkdir -p $(@D)
	$(CC) $(ALL_CFLAGS) -MMD -MP -c $< -o $@

# Two sources are generated: the programs' identity, and the schema as a string.
$(BUILD)/generated/version.c: $(call files_in,$(FOLDERS),*.[ch]) Makefile
	@mkdir -p $(@D)
	@printf 'const char version_number[] = "%s", version_build[] = "%.32s";\n' \
	    $(VERSION) "$$(cat $^ | sha256sum)" > $@
$(BUILD)/generated/schema.c: schema.sql
	@mkdir -p $(@D)
	@{ echo 'const char database_schema[] ='; sed 's/ *--.*//; s/["\\]/\\&/g; s/.*/"&\\n"/' $<; echo ';'; } > $@
$(BUILD)/generated/%.o: $(BUILD)/generated/%.c
	$(CC) $(CFLAGS) -c $< -o $@
$(BUILD)/libsupport.a: $(BUILD)/generated/version.o
$(BUILD)/libcache.a: $(BUILD)/generated/schema.o

$(foreach folder,$(FOLDERS),$(eval $(BUILD)/lib$(folder).a: $(call objects_in,$(folder))))
$(BUILD)/%.a:
	@mkdir -p $(@D) && rm -f $@
	$(AR) qcs $@ $^

LINK = mkdir -p $(@D) && $(CC) $(CFLAGS) $(LDFLAGS) -pthread -o $@ $(filter %.o %.a,$^) $(LIBS)

$(BUILD)/bin/hs2coq: $(BUILD)/obj/client/main.o $(ARCHIVES)
	$(LINK)
$(BUILD)/bin/hs2coqd: $(BUILD)/obj/daemon/main.o $(ARCHIVES)
	$(LINK)
$(BUILD)/tests/%_test: $(BUILD)/obj/tests/unit/%_test.o $(ARCHIVES)
	$(LINK) -lcmocka

# Lint. `make build/tidy/support/map.ok` checks one file.

C_FILES = $(call files_in,$(FOLDERS) tests,*.[ch])

$(BUILD)/tidy/%.ok: %.c $(BUILD)/obj/%.o .clang-tidy
	clang-tidy --quiet $< -- $(LANGUAGE) 2>/dev/null
	@mkdir -p $(@D) && touch $@

lint: $(patsubst %.c,$(BUILD)/tidy/%.ok,$(filter %.c,$(C_FILES)))
	clang-format --dry-run --Werror $(C_FILES)

format:
	clang-format -i $(C_FILES)

clean:
	rm -rf $(BUILD)

-include $(shell find $(BUILD)/obj -name '*.d' 2>/dev/null)
