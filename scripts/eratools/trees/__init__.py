"""scripts/with-gcc: a cached Debian tree for each release of GCC."""
