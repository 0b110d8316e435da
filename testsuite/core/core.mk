# Tests of domain/ and passes/ under the sanitizers. They need GMP, and no GCC header.
# Each program takes a first seed and a count, for longer runs: test_flows 100000 50000

CORE_BUILD := $(BUILD)/core
SANITIZERS := -fsanitize=address,undefined -fno-sanitize-recover=all
CORE_TEST_FLAGS := -std=c11 -I. -O1 -g -MMD -MP $(SANITIZERS) $(WARNINGS)

CORE_TEST_MAINS := $(sort $(wildcard testsuite/core/test_*.c))
CORE_TEST_SUPPORT := $(filter-out $(CORE_TEST_MAINS),$(wildcard testsuite/core/*.c))
CORE_TEST_OBJECTS := $(patsubst %.c,$(CORE_BUILD)/%.o,$(CORE_SOURCES) $(CORE_TEST_SUPPORT))
CORE_TESTS := $(CORE_TEST_MAINS:testsuite/core/%.c=$(CORE_BUILD)/%)

.PHONY: core-tests check-core

core-tests: $(CORE_TESTS)

check-core: $(CORE_TESTS)
	@status=0; for test in $^; do \
	  $$test || { echo "FAIL: $${test##*/}: exit status $$?"; status=1; }; \
	done; exit $$status

$(CORE_TESTS): $(CORE_BUILD)/%: $(CORE_BUILD)/testsuite/core/%.o $(CORE_TEST_OBJECTS)
	$(HOST_CC) $(SANITIZERS) -o $@ $^ -lgmp

$(CORE_BUILD)/%.o: %.c
	@mkdir -p $(@D)
	$(HOST_CC) $(CORE_TEST_FLAGS) -c -o $@ $<

-include $(CORE_TEST_OBJECTS:.o=.d) $(CORE_TEST_MAINS:%.c=$(CORE_BUILD)/%.d)
