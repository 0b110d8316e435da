# `make check`: the tests of the C core, the DejaGnu suites and the tests of era-report.
# testsuite/README.md has more.
#   make -j2 check                        everything
#   make check-order TESTS='search*'      one folder of testsuite/era, or some files of it
#   make check PLUGIN=/path/to/era.so     a plugin that is already built

PLUGIN ?= $(BUILD)/era.so
RESULTS ?= $(BUILD)/check
RUNTEST ?= runtest
TESTS ?= *

SUITES := $(notdir $(patsubst %/,%,$(wildcard testsuite/era/*/)))
SUITE_RESULTS := $(SUITES:%=$(RESULTS)/%/era.sum)

# What runtest is to run for the suite $(1).
suite_scripts = $(if $(filter interface,$(1)), \
                  $(notdir $(wildcard testsuite/era/interface/$(TESTS:.exp=).exp)), \
                  'sources.exp=$(1)/$(TESTS)')

.PHONY: check check-report $(SUITES:%=check-%)

check: $(RESULTS)/core.sum $(RESULTS)/report.sum $(SUITE_RESULTS)
	@testsuite/summarize $^

$(SUITES:%=check-%): check-%: $(RESULTS)/%/era.sum
	@testsuite/summarize $^

check-report: $(RESULTS)/report.sum
	@testsuite/summarize $^

# These recipes succeed whatever the tests do, so that all suites run and the count comes last.
$(RESULTS)/core.sum: $(CORE_TESTS) FORCE
	@mkdir -p $(@D)
	@echo "Testing core"
	@$(MAKE) --no-print-directory check-core >$@ 2>&1 || grep -q '^FAIL:' $@ || \
	  echo "ERROR: the tests of the core did not finish" >>$@

$(RESULTS)/report.sum: $(PLUGIN) FORCE
	@mkdir -p $(@D)
	@echo "Testing report"
	@ERA_CC='$(CC)' ERA_PLUGIN='$(abspath $(PLUGIN))' testsuite/report/run '$(TESTS)' >$@ 2>&1 || \
	  grep -q '^FAIL:' $@ || echo "ERROR: the tests of era-report did not finish" >>$@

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
