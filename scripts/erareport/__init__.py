"""Reads the reports that -fplugin-arg-era-report writes; docs/reports.md has their format."""
