"""The campaigns on generated code: random programs and very large functions."""
