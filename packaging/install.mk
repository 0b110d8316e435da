# `make install`, `make uninstall` and `make dist`. docs/installing.md has the layout.

PREFIX ?= $(or $(prefix),/usr/local)
# -fplugin=era.so goes to dlopen as it is, which looks only in the system's library folders.
LIB = lib/$(shell $(HOST_CC) -print-multi-os-directory 2>/dev/null)
SYSTEM_LIBDIR = /usr/$(or $(addprefix lib/,$(shell $(HOST_CC) -print-multiarch 2>/dev/null)),$(LIB))
LIBDIR ?= $(if $(filter /usr /usr/,$(PREFIX)),$(SYSTEM_LIBDIR),$(PREFIX)/$(LIB))
BINDIR ?= $(PREFIX)/bin
INCLUDEDIR ?= $(PREFIX)/include
DATADIR ?= $(PREFIX)/share
DOCDIR ?= $(DATADIR)/doc/era
# Installing under the same name replaces a build, as is right after an upgrade of the compiler.
BUILD_NAME ?= $(GCC_TARGET)-$(if $(GCC_VERSION),$(shell $(CC) -dumpversion))

INSTALL_TARGETS := install uninstall uninstall-all

.PHONY: $(INSTALL_TARGETS) dist

# These reach the script in its environment, so that no name needs quoting.
$(foreach name,VERSION BUILD BUILD_NAME PLUGIN_DIR DESTDIR PREFIX LIBDIR BINDIR INCLUDEDIR DATADIR \
               DOCDIR SYSTEM_LIBDIR,$(eval $(INSTALL_TARGETS): export ERA_$(name) = $$($(name))))

install: $(BUILD)/era.so $(BUILD)/loader.so $(BUILD)/compiler

$(INSTALL_TARGETS):
	@packaging/install $@

DIST ?= era-$(VERSION).tar.gz

dist:
	@test -e .git || { echo "make dist works only in a git checkout" >&2; exit 1; }
	@git diff --quiet HEAD || echo "make dist: uncommitted changes are left out" >&2
	git archive --format=tar.gz --prefix=era-$(VERSION)/ --output='$(DIST)' HEAD
