"""Turns Lean modules into verdicts. Nothing here knows any mathematics."""
