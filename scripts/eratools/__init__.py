"""Tools that measure and test the ERA plugin against plain GCC."""
