"""Checks OEIS entries and b-files against the counts, and writes b-files."""
