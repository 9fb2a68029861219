# `make` builds build/bin/hs2coq and build/bin/hs2coqd, and installs nothing. See README.md for the rest.

VERSION := 0.1.0
BUILD ?= build
CFLAGS ?= -O2 -g
WARNINGS := -Wall -Wextra -Wshadow -Wconversion -Wstrict-prototypes -Wmissing-prototypes -Wformat=2 \
            -Wwrite-strings -Wvla -Werror
LANGUAGE = -std=gnu11 -D_GNU_SOURCE -I. -I$(BUILD) -pthread
ALL_CFLAGS = $(LANGUAGE) $(WARNINGS) $(CPPFLAGS) $(CFLAGS)
# libgit2, libcurl and libyaml are missing here because they are loaded on first use: see support/library.h.
LIBS := -Wl,--as-needed -lsqlite3 -lzstd -lxxhash -ljansson -linih -linotifytools -lutf8proc -lmd -ldl -lm

FOLDERS := client daemon cache translate support
files_in = $(sort $(shell find $(1) -name '$(2)' -not -path '*/_hs2coq/*' 2>/dev/null))
objects_in = $(patsubst %.c,$(BUILD)/obj/%.o,$(filter-out %/main.c,$(call files_in,$(1),*.c)))
ARCHIVES := $(FOLDERS:%=$(BUILD)/lib%.a)
PROGRAMS := $(BUILD)/bin/hs2coq $(BUILD)/bin/hs2coqd
BASE_TRANSLATIONS := $(BUILD)/share/hs2coq/base.db

.PHONY: all clean test test-long test-programs test-coq-8.20 demo bench fuzz lint lint-c lint-scripts format \
        install uninstall deb
.SECONDARY:
.DELETE_ON_ERROR:
all: $(PROGRAMS) $(BASE_TRANSLATIONS)

$(BUILD)/obj/%.o: %.c
	@mkdir -p $(@D)
	$(CC) $(ALL_CFLAGS) -MMD -MP -c $< -o $@

# Two sources are generated: the programs' identity, and the schema as a string.
$(BUILD)/generated/version.c: $(call files_in,$(FOLDERS),*.[ch])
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
$(BUILD)/faulty/bin/hs2coq: $(BUILD)/obj/tests/checks/faulty.o $(BUILD)/obj/client/main.o $(ARCHIVES)
	$(LINK) -Wl,--wrap=endless_bound,--wrap=model_decide,--wrap=comparison_copy

# So that a first build need not translate the base library. Without this file it would.
$(BASE_TRANSLATIONS): $(BUILD)/bin/hs2coq $(call files_in,translate/base,*.*) translate/base/edits
	packaging/translate-base $< translate/base $@

# A fresh checkout may lack packages, so these goals install what is missing and then run make again.

JOBS ?= $(shell nproc)
AGAIN = $(MAKE) --no-print-directory -j$(JOBS)
UNIT_TESTS := $(patsubst tests/unit/%.c,$(BUILD)/tests/%,$(call files_in,tests/unit,*_test.c))
ASAN := -O1 -g -fsanitize=address,undefined -fno-sanitize-recover=all -fno-omit-frame-pointer

test-programs: all $(UNIT_TESTS) $(BUILD)/faulty/bin/hs2coq

test:
	@packaging/require build coq test
	@$(AGAIN) -s test-programs
	@$(AGAIN) -s test-programs BUILD=$(BUILD)/asan CFLAGS='$(ASAN)'
	@$(AGAIN) -s all BUILD=$(BUILD)/tsan CFLAGS='-O1 -g -fsanitize=thread'
	@tests/run $(BUILD) $(JOBS)

test-long:
	@packaging/require build coq test
	@$(AGAIN) -s all
	@tests/run --long $(BUILD) $(JOBS)

test-coq-8.20:
	@packaging/require build coq test chroot
	@$(AGAIN) -s all
	@tests/tools/coq-8.20 $(or $(TRIXIE),$(BUILD)/trixie) $(BUILD)

demo:
	@packaging/require build coq
	@$(AGAIN) -s all
	cd docs/examples/stack-machine && $(abspath $(BUILD))/bin/hs2coq build --proved && $(abspath $(BUILD))/bin/hs2coq audit

bench:
	@packaging/require build coq test
	@$(AGAIN) -s all
	tests/bench/service.py $(BUILD)/bin
	tests/bench/proved.py $(BUILD)/bin
	tests/bench/translator.py $(BUILD)/bin $(CORPUS)

# `make fuzz FUZZ=cabal FUZZ_SECONDS=60` runs one target. What they find is left in build/fuzz.
FUZZ ?= $(patsubst tests/fuzz/%_fuzz.c,%,$(call files_in,tests/fuzz,*_fuzz.c))
FUZZ_SECONDS ?= 600

$(BUILD)/tests/%_fuzz: $(BUILD)/obj/tests/fuzz/%_fuzz.o $(ARCHIVES)
	$(LINK) -fsanitize=fuzzer

fuzz:
	@packaging/require build fuzz
	@$(AGAIN) -s $(FUZZ:%=$(BUILD)/fuzz/tests/%_fuzz) BUILD=$(BUILD)/fuzz CC=clang WARNINGS= \
	    CFLAGS='$(ASAN) -fsanitize=fuzzer-no-link'
	tests/fuzz/run $(BUILD)/fuzz $(FUZZ_SECONDS) $(FUZZ)

# Lint. `make build/tidy/support/map.ok` checks one C file.

C_FILES = $(call files_in,$(FOLDERS) tests,*.[ch])
scripts_for = $(shell grep -rlE '^\#!.*($(1))' --exclude-dir=_hs2coq --exclude-dir=__pycache__ .ci packaging tests docs)
PYTHON_FILES = $(sort $(call files_in,tests,*.py) $(call scripts_for,python))

$(BUILD)/tidy/%.ok: %.c $(BUILD)/obj/%.o .clang-tidy
	@clang-tidy --quiet $< -- $(LANGUAGE) 2>/dev/null
	@mkdir -p $(@D) && touch $@

lint-c: $(patsubst %.c,$(BUILD)/tidy/%.ok,$(filter %.c,$(C_FILES)))
	@clang-format --dry-run --Werror $(C_FILES)

# Each folder of Python is a program of its own.
lint-scripts:
	@shellcheck --external-sources $(sort $(call scripts_for,sh|bats) $(call files_in,tests packaging,*.bash))
	@flake8 --max-line-length=120 $(PYTHON_FILES)
	@$(foreach folder,$(sort $(dir $(PYTHON_FILES))),mypy --strict --scripts-are-modules --no-error-summary \
	    --cache-dir=$(BUILD)/mypy $(foreach file,$(PYTHON_FILES),$(if $(filter $(folder),$(dir $(file))),$(file))) &&) true

lint:
	@packaging/require build lint
	@$(AGAIN) -s -k lint-c lint-scripts

format:
	clang-format -i $(C_FILES)

# The programs find the base library at ../share/hs2coq/base from their own folder.

PREFIX ?= /usr/local
SHARE = $(DESTDIR)$(PREFIX)/share

install: all
	install -D -m 755 -t '$(DESTDIR)$(PREFIX)/bin' $(PROGRAMS)
	install -D -m 644 -t '$(SHARE)/man/man1' packaging/hs2coq.1 packaging/hs2coqd.1
	install -D -m 644 packaging/completion.bash '$(SHARE)/bash-completion/completions/hs2coq'
	ln -sf hs2coq '$(SHARE)/bash-completion/completions/hs2coqd'
	install -D -m 644 packaging/completion.zsh '$(SHARE)/zsh/$(ZSH_FOLDER)/_hs2coq'
	rm -rf '$(SHARE)/hs2coq' '$(SHARE)/doc/hs2coq'
	@packaging/copy-tree translate/base '$(SHARE)/hs2coq/base'
	install -m 644 $(BASE_TRANSLATIONS) '$(SHARE)/hs2coq'
	@packaging/copy-tree docs '$(SHARE)/doc/hs2coq'

ZSH_FOLDER = $(if $(filter /usr,$(PREFIX)),vendor-completions,site-functions)

uninstall:
	rm -f $(foreach name,hs2coq hs2coqd,'$(DESTDIR)$(PREFIX)/bin/$(name)' '$(SHARE)/man/man1/$(name).1' \
	    '$(SHARE)/bash-completion/completions/$(name)') '$(SHARE)/zsh/$(ZSH_FOLDER)/_hs2coq'
	rm -rf '$(SHARE)/hs2coq' '$(SHARE)/doc/hs2coq'

deb:
	@packaging/require build deb
	rm -rf $(BUILD)/deb
	@$(AGAIN) -s install DESTDIR=$(abspath $(BUILD))/deb/root PREFIX=/usr
	@packaging/make-deb $(BUILD)/deb $(VERSION) $(BUILD)

clean:
	rm -rf $(BUILD)

-include $(shell find $(BUILD)/obj -name '*.d' 2>/dev/null)
