"""The part of C that the generator writes, and the state that it keeps meanwhile."""
