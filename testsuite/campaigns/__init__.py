"""Test campaigns, each of which compares the plugin with plain GCC."""
