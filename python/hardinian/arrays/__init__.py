"""Single Hardinian arrays: the rules, all arrays of a size, a random one, paths and pictures."""
