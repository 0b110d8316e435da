# `make check`: the tests of the C core, the DejaGnu suites and the suites in Python.
# testsuite/README.md has more.
#   make -j2 check                        everything
#   make -j2 check-basic                  without the packages, a cross compiler and the browser
#   make -j2 check-dejagnu                the folders of testsuite/era
#   make check-order TESTS='search*'      one folder of testsuite/era, or some files of it
#   make check PLUGIN=/path/to/era.so     a plugin that is already built

PLUGIN ?= $(BUILD)/era.so
RESULTS ?= $(BUILD)/check
RUNTEST ?= runtest
TESTS ?= *
# The .sum files of an earlier run, as for another compiler, that are to be counted too.
OTHER_RESULTS ?=

SUITES := $(notdir $(patsubst %/,%,$(wildcard testsuite/era/*/)))
SUITE_RESULTS := $(SUITES:%=$(RESULTS)/%/era.sum)
PYTHON_SUITES := packaging install report trees
PYTHON_RESULTS := $(PYTHON_SUITES:%=$(RESULTS)/%.sum)

# What runtest is to run for the suite $(1).
suite_scripts = $(if $(filter interface,$(1)), \
                  $(notdir $(wildcard testsuite/era/interface/$(TESTS:.exp=).exp)), \
                  'sources.exp=$(1)/$(TESTS)')

.PHONY: check check-basic check-dejagnu $(PYTHON_SUITES:%=check-%) $(SUITES:%=check-%)

# check-trees is left out: it downloads whole Debian systems.
check: $(filter-out %/trees.sum,$(PYTHON_RESULTS)) $(RESULTS)/core.sum $(SUITE_RESULTS)
check-basic: $(RESULTS)/install.sum $(RESULTS)/core.sum $(SUITE_RESULTS)
check-dejagnu: $(SUITE_RESULTS)

check check-basic check-dejagnu:
	@testsuite/summarize $^ $(wildcard $(OTHER_RESULTS))

$(SUITES:%=check-%): check-%: $(RESULTS)/%/era.sum
	@testsuite/summarize $^

$(PYTHON_SUITES:%=check-%): check-%: $(RESULTS)/%.sum
	@testsuite/summarize $^

# These recipes succeed whatever the tests do, so that all suites run and the count comes last.
$(RESULTS)/core.sum: $(CORE_TESTS) FORCE
	@mkdir -p $(@D)
	@echo "Testing core"
	@$(MAKE) --no-print-directory check-core >$@ 2>&1 || grep -q '^FAIL:' $@ || \
	  echo "ERROR: the tests of the core did not finish" >>$@

$(PYTHON_RESULTS): $(RESULTS)/%.sum: $(PLUGIN) FORCE
	@mkdir -p $(@D)
	@echo "Testing $*"
	@ERA_CC='$(CC)' ERA_PLUGIN='$(abspath $(PLUGIN))' testsuite/run-python $* '$(TESTS)' >$@ 2>&1 || \
	  grep -q '^FAIL:' $@ || echo "ERROR: the tests in testsuite/$* did not finish" >>$@

# These two run `make install`, which must find nothing left to build.
$(RESULTS)/install.sum $(RESULTS)/packaging.sum: $(BUILD)/era.so $(BUILD)/loader.so $(BUILD)/compiler

$(SUITE_RESULTS): $(RESULTS)/%/era.sum: $(PLUGIN) FORCE
	@command -v $(RUNTEST) >/dev/null || \
	  { echo "$(RUNTEST) is missing: install dejagnu, or run scripts/test, which does" >&2; exit 1; }
	@rm -rf $(@D) && mkdir -p $(@D)
	@echo "Testing $*"
	@cd $(@D) && ulimit -c 0 && \
	  DEJAGNU=/dev/null $(RUNTEST) --tool era --srcdir '$(CURDIR)/testsuite' ERA_CC='$(CC)' \
	    ERA_PLUGIN='$(abspath $(PLUGIN))' $(call suite_scripts,$*) </dev/null >runtest.out 2>&1 || \
	  grep -Eqs '^(FAIL|UNRESOLVED|ERROR):' era.sum || \
	  echo "ERROR: runtest did not finish; see $(@D)/runtest.out" >>era.sum
