"""The mathematics. Nothing here knows of Lean, files or the command line."""
