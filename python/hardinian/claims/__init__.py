"""Claims: typed values that hold a statement and its witness, and their Lean text."""
