# `make` builds build/bin/hs2coq and build/bin/hs2coqd, and installs nothing. See README.md for the rest.

BUILD ?= build
CFLAGS ?= -O2 -g
WARNINGS := -Wall -Wextra -Wshadow -Wconversion -Wstrict-prototypes -Wmissing-prototypes -Wformat=2 \
            -Wwrite-strings -Wvla -Werror
ALL_CFLAGS = -std=gnu11 -D_GNU_SOURCE -I. -I$(BUILD) -pthread $(WARNINGS) $(CPPFLAGS) $(CFLAGS)

sources_in = $(sort $(shell find $(1) -name '*.c' 2>/dev/null))
objects_in = $(patsubst %.c,$(BUILD)/obj/%.o,$(call sources_in,$(1)))

.PHONY: all clean
all:

$(BUILD)/obj/%.o: %.c
	@mkdir -p $(@D)
	$(CC) $(ALL_CFLAGS) -MMD -MP -c $< -o $@

$(BUILD)/libsupport.a: $(call objects_in,support)
$(BUILD)/libtranslate.a: $(call objects_in,translate)
$(BUILD)/%.a:
	@rm -f $@
	$(AR) rcs $@ $^

clean:
	rm -rf $(BUILD)

-include $(shell find $(BUILD)/obj -name '*.d' 2>/dev/null)
