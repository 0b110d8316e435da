# Builds era.so for the GCC that CC and CXX name. See README.md for the other targets.

VERSION := 0.1.0

ifeq ($(origin CC),default)
CC := gcc
endif
ifeq ($(origin CXX),default)
CXX := $(subst gcc,g++,$(CC))
endif
CFLAGS ?= -O2 -g
CXXFLAGS ?= -O2 -g

PLUGIN_HEADERS := $(shell $(CC) -print-file-name=plugin)/include
GCC_VERSION := $(shell $(CC) -dumpfullversion)
BUILD := build/$(shell $(CC) -dumpmachine)-$(GCC_VERSION)

WARNINGS := -Wall -Wextra $(WERROR)
COMMON := -I. -MMD -MP -fPIC -fvisibility=hidden $(WARNINGS) $(CPPFLAGS)
CORE_FLAGS := -std=c11 $(COMMON)
PLUGIN_FLAGS := -std=c++14 -fno-rtti -fno-exceptions -isystem $(PLUGIN_HEADERS) \
                -DERA_VERSION='"$(VERSION)"' $(COMMON)
# Loading the shared libstdc++ would cost every compilation four million instructions.
PLUGIN_LIBRARIES ?= -static-libstdc++ -static-libgcc -Wl,--gc-sections -lgmp
# The core's small functions call one another across files.
LTO ?= -flto=auto

CORE_SOURCES := $(wildcard domain/*.c passes/*.c)
PLUGIN_SOURCES := $(wildcard plugin/*.cc)
OBJECTS := $(CORE_SOURCES:%=$(BUILD)/%.o) $(PLUGIN_SOURCES:%=$(BUILD)/%.o)

.PHONY: all bench clean FORCE
.DELETE_ON_ERROR:

all: era.so

# Each compiler has its own build folder; the root holds a copy of the one last asked for.
era.so: $(BUILD)/era.so FORCE
	@cmp -s $< $@ || { cp $< $@.new && mv $@.new $@ && echo "era.so: built for GCC $(GCC_VERSION)"; }

$(BUILD)/era.so: $(OBJECTS) plugin/exports.map
	$(CXX) -shared $(CFLAGS) $(LTO) $(LDFLAGS) -Wl,--version-script=plugin/exports.map -o $@ \
	  $(OBJECTS) $(PLUGIN_LIBRARIES)

$(BUILD)/%.c.o: %.c | $(PLUGIN_HEADERS)/gcc-plugin.h
	@mkdir -p $(@D)
	$(CC) $(CORE_FLAGS) $(CFLAGS) $(LTO) -c -o $@ $<

$(BUILD)/%.cc.o: %.cc | $(PLUGIN_HEADERS)/gcc-plugin.h
	@mkdir -p $(@D)
	$(CXX) $(PLUGIN_FLAGS) $(CXXFLAGS) -c -o $@ $<

$(PLUGIN_HEADERS)/gcc-plugin.h:
	$(error $(CC) has no plugin headers: install gcc-$(firstword $(subst ., ,$(GCC_VERSION)))-plugin-dev \
	  and libgmp-dev, or run scripts/demo, which does)

# Long runs beside plain GCC; see docs/benchmarks.md and docs/testing.md.
bench: era.so
	scripts/bench --cc '$(CC)' $(ARGS)

campaign-%: era.so
	scripts/campaign $* --cc '$(CC)' $(ARGS)

clean:
	rm -rf build era.so

include testsuite/core/core.mk
include testsuite/check.mk

-include $(OBJECTS:.o=.d)
