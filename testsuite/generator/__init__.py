"""A seeded generator of C programs that exercise equality and order reasoning."""
