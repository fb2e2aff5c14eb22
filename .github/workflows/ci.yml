name: CI

on: [push, pull_request]

permissions:
  contents: read

jobs:
  lean:
    name: The official Lean
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: leanprover/lean-action@v1
        with:
          build-args: --wfail
          leanchecker: true
          leanchecker-args: Hardinian Certificates Extended
          axiom-audit: true
          axiom-audit-root: Hardinian
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      - name: Audit the certificates too, through the elan driver
        run: make verify-extended
        env:
          HARDINIAN_TOOLCHAIN: elan

  python:
    name: The tests, with the embedded Lean
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      - run: .ci/run
