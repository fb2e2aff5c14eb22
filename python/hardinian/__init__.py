"""Counts, recurrences and Lean-checked certificates for Hardinian arrays."""
