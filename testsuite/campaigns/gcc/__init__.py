"""The campaign on GCC's own test suites."""
