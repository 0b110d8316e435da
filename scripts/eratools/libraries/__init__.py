"""The third-party libraries that the benchmark and the campaign of that name build."""
