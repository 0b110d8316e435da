# Builds era.so for the GCC that CC names. See README.md for the other targets.

VERSION := 0.1.0

ifeq ($(origin CC),default)
CC := gcc
endif
ifeq ($(origin CXX),default)
cxx_for = $(if $(findstring /,$(1)),$(dir $(1)))$(patsubst cc,c++,$(subst gcc,g++,$(notdir $(1))))
CXX := $(foreach part,$(CC),$(call cxx_for,$(part)))
endif
CFLAGS ?= -O2 -g
CXXFLAGS ?= -O2 -g

GCC_VERSION := $(shell $(CC) -dumpfullversion 2>/dev/null)
ifneq ($(GCC_VERSION),)
GCC_TARGET := $(shell $(CC) -dumpmachine)
PLUGIN_DIR := $(shell $(CC) -print-file-name=plugin)
else ifneq ($(filter-out clean distclean dist uninstall-all,$(or $(MAKECMDGOALS),all)),)
$(error CC=$(CC) is not a working GCC; name one, as in make CC=gcc-12)
endif

# The plugin may compile for a new release that has changed what a statement means.
TESTED_GCCS := 11 12 13 14 15 16
GCC_MAJOR := $(firstword $(subst ., ,$(GCC_VERSION)))
ifneq ($(filter-out clean distclean dist uninstall uninstall-all,$(or $(MAKECMDGOALS),all)),)
ifeq ($(filter $(GCC_MAJOR),$(TESTED_GCCS))$(filter yes 1,$(ALLOW_UNTESTED_GCC)),)
$(error $(CC) is GCC $(GCC_VERSION), but ERA is tested only with GCC $(firstword $(TESTED_GCCS)) to \
  $(lastword $(TESTED_GCCS)), and may miscompile under another. Name one of those, as in \
  make CC=gcc-14, or go ahead with make ALLOW_UNTESTED_GCC=yes)
endif
endif

PLUGIN_HEADERS := $(PLUGIN_DIR)/include
BUILD := build/$(GCC_TARGET)-$(GCC_VERSION)

# The plugin runs inside the compiler, so a cross compiler cannot build its own.
IS_CROSS := $(filter-out $(GCC_TARGET),$(shell gcc -dumpmachine 2>/dev/null))
HOST_CC ?= $(if $(IS_CROSS),gcc,$(CC))
HOST_CXX ?= $(if $(IS_CROSS),g++,$(CXX))

COMMA := ,
WARNINGS := -Wall -Wextra $(WERROR)
COMMON := -I. -MMD -MP -fPIC -fvisibility=hidden $(WARNINGS) $(CPPFLAGS)
CORE_FLAGS := -std=c11 $(COMMON)
PLUGIN_FLAGS := -std=c++14 -fno-rtti -fno-exceptions -isystem $(PLUGIN_HEADERS) \
                -DERA_VERSION='"$(VERSION)"' $(COMMON)
# Loading the shared libstdc++ would cost every compilation four million instructions.
PLUGIN_LIBRARIES ?= -static-libstdc++ -static-libgcc -Wl,--gc-sections -lgmp
# The core's small functions call one another across files.
LTO ?= -flto=auto

CORE_SOURCES := $(sort $(shell find domain passes -name '*.c'))
PLUGIN_SOURCES := $(sort $(shell find plugin -name '*.cc')) plugin/loader/mismatch.c
OBJECTS := $(CORE_SOURCES:%=$(BUILD)/%.o) $(PLUGIN_SOURCES:%=$(BUILD)/%.o)
LOADER_OBJECTS := $(BUILD)/plugin/loader/loader.c.o $(BUILD)/plugin/loader/mismatch.c.o

.PHONY: all bench clean distclean FORCE
.DELETE_ON_ERROR:

all: era.so $(BUILD)/loader.so $(BUILD)/compiler

# Each compiler has its own build folder; the root holds a copy of the one last asked for.
era.so: $(BUILD)/era.so FORCE
	@cmp -s $< $@ || \
	  { cp $< $<.copy && mv $<.copy $@ && echo "era.so: built for GCC $(GCC_VERSION)"; }

$(BUILD)/era.so: $(OBJECTS) plugin/exports.map
	$(HOST_CXX) -shared $(CFLAGS) $(LTO) $(LDFLAGS) -Wl,--version-script=plugin/exports.map -o $@ \
	  $(OBJECTS) $(PLUGIN_LIBRARIES)
	$(CC) -fplugin=$@ -fsyntax-only -x c /dev/null

$(BUILD)/loader.so: $(LOADER_OBJECTS)
	$(HOST_CC) -shared $(CFLAGS) $(LTO) $(LDFLAGS) -o $@ $^ -ldl

# A package's headers keep their old dates, so only their contents show that GCC was upgraded.
STAMP := $(BUILD)/stamp-$(VERSION)-$(firstword $(shell cat $(PLUGIN_HEADERS)/configargs.h \
                                       $(PLUGIN_HEADERS)/plugin-version.h 2>/dev/null | cksum))
$(STAMP): | $(PLUGIN_HEADERS)/gcc-plugin.h
	@mkdir -p $(@D) && rm -f $(BUILD)/stamp-* && touch $@

$(BUILD)/compiler: plugin/loader/identify.c plugin/loader/abi.h $(STAMP)
	$(HOST_CC) -I. -isystem $(PLUGIN_HEADERS) -D_GNU_SOURCE $(WARNINGS) $(CPPFLAGS) $(CFLAGS) \
	  $(LDFLAGS) -o $(BUILD)/identify $<
	$(BUILD)/identify >$@

$(LOADER_OBJECTS): CORE_FLAGS += -D_GNU_SOURCE

$(BUILD)/%.c.o: %.c | $(PLUGIN_HEADERS)/gcc-plugin.h
	@mkdir -p $(@D)
	$(HOST_CC) $(CORE_FLAGS) $(CFLAGS) $(LTO) -c -o $@ $<

$(BUILD)/%.cc.o: %.cc $(BUILD)/headers.h.gch
	@mkdir -p $(@D)
	$(HOST_CXX) $(PLUGIN_FLAGS) $(CXXFLAGS) -include $(BUILD)/headers.h -c -o $@ $<

# Parsing GCC's headers would take most of the time.
$(BUILD)/headers.h.gch: $(BUILD)/headers.h $(STAMP)
	$(HOST_CXX) $(PLUGIN_FLAGS) $(CXXFLAGS) -x c++-header -o $@ $<

$(BUILD)/headers.h:
	@mkdir -p $(@D)
	echo '#include <plugin/compat/gcc.h>' >$@

$(PLUGIN_HEADERS)/gcc-plugin.h:
	$(error $(CC) has no plugin headers: install libgmp-dev and \
	  gcc-$(GCC_MAJOR)-plugin-dev$(if $(IS_CROSS),-$(GCC_TARGET),$(COMMA) or run \
	  scripts/demo$(COMMA) which does))

# Long runs beside plain GCC; see docs/benchmarks.md and docs/testing.md.
bench: $(BUILD)/era.so
	scripts/bench --cc '$(CC)' $(ARGS)

campaign-%: $(BUILD)/era.so
	scripts/campaign $* --cc '$(CC)' $(ARGS)

clean distclean:
	rm -rf build era.so

include packaging/install.mk
include testsuite/core/core.mk
include testsuite/check.mk

-include $(OBJECTS:.o=.d) $(LOADER_OBJECTS:.o=.d) $(BUILD)/headers.h.d
