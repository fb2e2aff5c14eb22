module

public import Extended.Border
public import Extended.BorderedSum3
public import Extended.BorderedSum4
public import Extended.BorderedSum5
public import Extended.Pascal

/-!
# All modules of `Extended`

Written by `hardinian generate`, in certificate format 1.
Do not edit. `hardinian check` checks this file again.
-/
